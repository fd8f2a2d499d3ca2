//! How the active steps change: transitions, and the times of steps.

use indexmap::IndexMap;
use petgraph::unionfind::UnionFind;

use super::state::{NEXT_STEP, step_value};
use super::{Run, joined, no_time, read, set, when};
use crate::dialect::ChartOrder;
use crate::job::job;
use crate::lower::code::expressions::Expressions;
use crate::lower::state::{Emitter, Emitting, StepState};
use crate::model::{BinaryOp, Expr, Node, Place, Statement, TypeId, Value, Variable, binary};
use crate::source::{Checked, Span, Sure};
use crate::typed::{Chart, Link, Qualifier, Transition};

job!(pub(super) Evolution(Emitter<'l, 'p>));

/// Transitions that compete for steps, and a step that all of them leave, if there is one.
struct Rivals {
    links: Vec<usize>,
    common_step: Option<usize>,
}

fn rivals(Chart { links, steps, .. }: &Chart) -> Vec<Rivals> {
    let mut connected = UnionFind::new(steps.len());
    links.iter().for_each(|link| link.from.iter().for_each(|&step| _ = connected.union(step, link.from[0])));
    let mut groups: IndexMap<usize, Vec<usize>> = IndexMap::new();
    links
        .iter()
        .enumerate()
        .for_each(|(number, link)| groups.entry(connected.find(link.from[0])).or_default().push(number));
    let rivals = groups.into_values().map(|group| {
        let common_step =
            links[group[0]].from.iter().copied().find(|step| group.iter().all(|&it| links[it].from.contains(step)));
        Rivals { links: group, common_step }
    });
    rivals.collect()
}

/// For each step: whether it can be entered though its sequence does not change.
fn reentered(chart: &Chart) -> Vec<bool> {
    let mut is_reentered = vec![chart.may_collide; chart.steps.len()];
    for link in &chart.links {
        link.to.iter().filter(|step| link.from.contains(step)).for_each(|&step| is_reentered[step] = true);
    }
    is_reentered
}

/// Runs the first branch whose condition holds, or that has none.
fn first_of(branches: impl IntoIterator<Item = (Option<Expr>, Vec<Statement>)>) -> Vec<Statement> {
    let mut tested = Vec::new();
    for (condition, statements) in branches {
        match condition {
            Some(condition) => tested.push((condition, statements)),
            None if tested.is_empty() => return statements,
            None => return vec![Statement::If(tested, statements)],
        }
    }
    vec![Statement::If(tested, Vec::new())]
}

/// A drawn condition declares its result first. If only its last statement sets that, this takes both out, and gives the value.
fn take_result(statements: &mut Vec<Statement>, condition: &Expr) -> Option<Expr> {
    let result = condition.as_place()?.as_variable()?;
    let [Statement::Let(declared, initial), .., Statement::Assign(place, value)] = &**statements else { return None };
    let is_only_use = place.as_variable() == Some(result) && Node::Statements(statements).mentions(result) == 1;
    let value = (*declared == result && initial.value().is_some() && is_only_use).then(|| value.clone())?;
    statements.pop();
    statements.remove(0);
    Some(value)
}

/// Whether all transitions must be tested before any step changes.
fn defers_steps(run: &Run<'_>) -> bool {
    run.state.sequences.len() > 1 || run.chart.may_collide || run.body.order == ChartOrder::TransitionsLast
}

impl Evolution<'_, '_, '_> {
    /// Without `started`, the events are fields, since the next call acts on them.
    pub fn declare_events(&mut self, run: &mut Run<'_>, started: Option<&Place>) {
        let (chart, mut is_contested) = (run.chart, vec![false; run.chart.steps.len()]);
        for link in rivals(chart).iter().filter(|it| it.common_step.is_none()).flat_map(|it| &it.links) {
            chart.links[*link].from.iter().for_each(|&step| is_contested[step] = true);
        }
        let is_reentered = reentered(chart);
        for (number, (step, own)) in chart.steps.iter().zip(&run.body.step_actions).enumerate() {
            let uses = |qualifiers: &[Qualifier]| {
                !run.body.is_stepwise && step.qualifiers.iter().any(|it| qualifiers.contains(it))
            };
            let needs_entered = uses(&[Qualifier::P, Qualifier::P1, Qualifier::Sl])
                || own.entry.is_some()
                || chart.may_collide
                || run.state.steps[number].time.is_some() && defers_steps(run) && is_reentered[number];
            let needs_left = uses(&[Qualifier::P0]) || own.exit.is_some() || is_contested[number];
            let mut event = |verb: &str, at_first: bool| {
                let (name, initial) = (format!("{}_{verb}", step.name), Expr::bool(at_first, Span::NOWHERE));
                match started {
                    Some(started) => self.temporary(&name, if at_first { read(started).negated() } else { initial }),
                    None => {
                        run.remember(self, &name, initial, format!("Whether `{}` has just been {verb}.", step.name))
                    }
                }
            };
            let (entered, left) =
                (needs_entered.then(|| event("entered", step.is_initial)), needs_left.then(|| event("left", false)));
            run.entered.push(entered);
            run.left.push(left);
        }
    }

    pub fn declare_next_steps(&mut self, run: &mut Run<'_>) {
        for sequence in 0..if defers_steps(run) { run.state.sequences.len() } else { 0 } {
            let field = run.state.sequences[sequence].field;
            let Variable { name, initial, ty, .. } = &self.model[field];
            let (name, initial) = (format!("next_{name}"), Expr::constant(initial.clone(), *ty, Span::NOWHERE));
            let next = if let Some(next) = run.state.sequences[sequence].next {
                run.fields.push(next);
                run.field(&self.model, next)
            } else if run.body.order == ChartOrder::TransitionsLast {
                run.remember(self, &name, initial, NEXT_STEP.into())
            } else {
                let current = read(&run.field(&self.model, field));
                self.temporary(&name, current)
            };
            run.next.push(next);
        }
    }

    /// Changes the time of each active step that has one.
    fn for_step_times(&self, run: &Run<'_>, change: impl Fn(&Place) -> Option<Statement>) -> Vec<Statement> {
        let changed = run.state.sequences.iter().enumerate().filter_map(|(number, sequence)| {
            let arms = sequence
                .steps
                .iter()
                .filter_map(|&step| Some((vec![step], vec![change(&run.step_time(&self.model, step)?)?])));
            run.by_step(&self.model, number, arms.collect())
        });
        changed.collect()
    }

    pub fn advanced_step_times(&self, run: &Run<'_>) -> Vec<Statement> {
        self.for_step_times(run, |time| run.advance(time))
    }

    pub fn restarted_step_times(&self, run: &Run<'_>) -> Vec<Statement> {
        self.for_step_times(run, |time| Some(Statement::Assign(time.clone(), no_time())))
    }

    fn transition_condition(&mut self, transition: &Transition) -> Checked<Expr> {
        self.with_statements(|emitter| {
            let condition = Expressions(emitter).bare_expression(&transition.condition)?;
            let condition = take_result(&mut emitter.statements, &condition).unwrap_or(condition);
            Ok(if transition.is_negated { condition.negated() } else { condition })
        })
    }

    pub fn test_transitions(&mut self, run: &Run<'_>) -> Checked<()> {
        let transitions = &run.body.transitions;
        let conditions = transitions.iter().map(|it| self.transition_condition(it)).collect::<Checked<Vec<_>>>()?;
        self.model.conditions.extend(transitions.iter().map(|it| it.span));
        let (mut arms, mut tangled) = (vec![Vec::new(); run.state.sequences.len()], Vec::new());
        for Rivals { mut links, common_step } in rivals(run.chart) {
            links.sort_by_key(|&link| transitions[link].priority);
            let branches = links.into_iter().map(|number| {
                let (link, span) = (&run.chart.links[number], transitions[number].span);
                let active = link
                    .from
                    .iter()
                    .filter(|&&step| Some(step) != common_step)
                    .map(|&step| run.is_active(&self.model, step, span));
                let free =
                    link.from.iter().filter(|_| common_step.is_none()).filter_map(|&step| run.left[step].as_ref());
                let tests = active.chain(free.map(|left| read(left).negated())).chain([conditions[number].clone()]);
                (
                    joined(BinaryOp::And, tests.filter(|test| test.value() != Some(&Value::Bool(true)))),
                    self.clear(run, link, span),
                )
            });
            match common_step {
                Some(step) => arms[run.state.steps[step].sequence].push((vec![step], first_of(branches))),
                None => tangled.extend(branches.flat_map(|branch| first_of([branch]))),
            }
        }
        for (sequence, mut arms) in arms.into_iter().enumerate() {
            arms.sort_by_key(|(steps, _)| steps[0]);
            let tests = run.by_step(&self.model, sequence, arms);
            self.statements.extend(tests);
        }
        self.statements.extend(tangled);
        Ok(())
    }

    fn clear(&self, run: &Run<'_>, link: &Link, span: Span) -> Vec<Statement> {
        let (state, model) = (&run.state, &self.model);
        let go = |sequence: usize, value| {
            let holder =
                run.next.get(sequence).cloned().unwrap_or_else(|| run.field(model, state.sequences[sequence].field));
            Statement::Assign(holder, step_value(model, state, sequence, value))
        };
        let mut statements = vec![Statement::Source(span)];
        statements.extend(run.passed.as_ref().map(|passed| set(passed, true)));
        for &step in &link.from {
            let sequence = state.steps[step].sequence;
            if link.to.iter().all(|&it| state.steps[it].sequence != sequence) {
                statements.push(go(sequence, state.sequences[sequence].steps.len() as i128));
            }
            statements.extend(run.left[step].as_ref().map(|left| set(left, true)));
            // Where transitions are tested in the first call, an initial step can be left before it has acted.
            if run.chart.steps[step].is_initial
                && run.body.order == ChartOrder::TransitionsAtOnce
                && !run.chart.may_collide
            {
                statements.extend(run.entered[step].as_ref().map(|entered| set(entered, false)));
            }
        }
        for &step in &link.to {
            statements.push(go(state.steps[step].sequence, state.steps[step].value));
            statements.extend(run.entered[step].as_ref().map(|entered| set(entered, true)));
            statements.extend(
                run.step_time(model, step)
                    .filter(|_| run.next.is_empty())
                    .map(|time| Statement::Assign(time, no_time())),
            );
        }
        statements
    }

    pub fn take_next_steps(&mut self, run: &Run<'_>) -> Checked<()> {
        let (state, model, is_reentered, mut taken) = (&run.state, &self.model, reentered(run.chart), Vec::new());
        let restart = |step: usize| run.step_time(model, step).map(|time| Statement::Assign(time, no_time()));
        for (number, (sequence, next)) in state.sequences.iter().zip(&run.next).enumerate() {
            let current = run.field(model, sequence.field);
            let restarts = sequence
                .steps
                .iter()
                .filter(|&&step| !is_reentered[step])
                .filter_map(|&step| Some((vec![step], vec![restart(step)?])));
            let (changes, change) = (
                binary(BinaryOp::Unequal, read(next), read(&current), TypeId::BOOL),
                Statement::Assign(current, read(next)),
            );
            taken.push(match run.by_step(model, number, restarts.collect()) {
                Some(restarts) => when(changes, vec![change, restarts]),
                None => change,
            });
        }
        for (step, entered) in
            run.entered.iter().enumerate().filter(|(step, _)| !run.next.is_empty() && is_reentered[*step])
        {
            let mut statements = Vec::from_iter(restart(step));
            // A step that is both left and entered stays active.
            if run.chart.may_collide {
                let StepState { sequence, value, .. } = state.steps[step];
                let next = run.next.get(sequence).filter(|next| next.as_variable().is_none()).cloned();
                let holders = [run.field(model, state.sequences[sequence].field)].into_iter().chain(next);
                statements
                    .extend(holders.map(|holder| Statement::Assign(holder, step_value(model, state, sequence, value))));
            }
            if !statements.is_empty() {
                taken.push(when(read(entered.as_ref().sure(self.diagnostics)?), statements));
            }
        }
        self.statements.extend(taken);
        Ok(())
    }
}
