//! Sequential Function Charts as state machines: the order of one call.

mod actions;
mod evolution;
mod state;
mod stepwise;

use std::rc::Rc;

pub(super) use state::ChartFields;

use super::access::Access;
use super::expressions::Expressions;
use super::places::Places;
use super::statements::Statements;
use crate::dialect::ChartOrder;
use crate::job::job;
use crate::lower::state::{ChartState, Emitter, Emitting, Lowerer};
use crate::model::{
    BinaryOp, Counter, Expr, ExprKind, Heading, Intrinsic, Match, Model, Pattern, Place, Statement, TypeId, VariableId,
    binary, runtime,
};
use crate::source::{Checked, Span, Sure};
use crate::typed::{Chart, ChartBody, Qualifier};
use actions::Actions;
use evolution::Evolution;
use stepwise::Stepwise;

job!(pub(super) Charts(Emitter<'l, 'p>));

const RUN_ACTIONS: &str = "Works out which actions are on, and runs them.";

/// One call of a chart, while its statements are written.
struct Run<'c> {
    chart: &'c Chart,
    body: &'c ChartBody,
    state: Rc<ChartState>,
    this: Place,
    /// The time since the last call, if anything is timed.
    elapsed: Option<Expr>,
    /// For each step that needs them: whether this call activated it, and whether it deactivated it.
    entered: Vec<Option<Place>>,
    left: Vec<Option<Place>>,
    /// For each step that stepwise actions ask about: whether it was active as the call began.
    was_active: Vec<Option<Place>>,
    /// Where each sequence's next step waits. Empty if transitions can change the step at once.
    next: Vec<Place>,
    /// Whether a transition has cleared in this call, if the program asks for that.
    passed: Option<Place>,
    /// Every field that a reset puts back.
    fields: Vec<VariableId>,
}

fn read(place: &Place) -> Expr {
    Expr::read(place.clone(), Span::NOWHERE)
}

fn set(place: &Place, truth: bool) -> Statement {
    Statement::Assign(place.clone(), Expr::bool(truth, Span::NOWHERE))
}

fn when(condition: Expr, statements: Vec<Statement>) -> Statement {
    Statement::If(vec![(condition, statements)], Vec::new())
}

fn join(op: BinaryOp, left: Expr, right: Expr) -> Expr {
    Expr { span: left.span, kind: ExprKind::Binary(op, Box::new(left), Box::new(right)), ty: TypeId::BOOL }
}

/// `None` for no operands.
fn joined(op: BinaryOp, operands: impl IntoIterator<Item = Expr>) -> Option<Expr> {
    operands.into_iter().reduce(|left, right| join(op, left, right))
}

fn no_time() -> Expr {
    Expr::integer(0, TypeId::TIME, Span::NOWHERE)
}

impl Run<'_> {
    fn field(&self, model: &Model, field: VariableId) -> Place {
        model.field(self.this.clone(), field)
    }

    fn is_active(&self, model: &Model, step: usize, span: Span) -> Expr {
        state::is_active(model, &self.this, &self.state, step, span)
    }

    fn step_time(&self, model: &Model, step: usize) -> Option<Place> {
        Some(self.field(model, self.state.steps[step].time?))
    }

    fn advance(&self, time: &Place) -> Option<Statement> {
        Some(Statement::Assign(time.clone(), binary(BinaryOp::Add, read(time), self.elapsed.clone()?, TypeId::TIME)))
    }

    /// Runs the statements of whichever of a sequence's steps is active.
    fn by_step(
        &self,
        model: &Model,
        sequence: usize,
        mut arms: Vec<(Vec<usize>, Vec<Statement>)>,
    ) -> Option<Statement> {
        arms.retain(|(_, statements)| !statements.is_empty());
        if let [(steps, _)] = &*arms
            && let [step] = **steps
        {
            return arms.pop().map(|(_, statements)| when(self.is_active(model, step, Span::NOWHERE), statements));
        }
        let pattern = |&step: &usize| Pattern {
            low: self.state.steps[step].value,
            high: self.state.steps[step].value,
            name: None,
        };
        let covered = Some(arms.iter().map(|(steps, _)| steps.len()).sum::<usize>()).filter(|&it| it > 0)?;
        let sequence = &self.state.sequences[sequence];
        let otherwise = (sequence.can_rest || covered < sequence.steps.len()).then(Vec::new);
        let arms =
            arms.into_iter().map(|(steps, statements)| (steps.iter().map(pattern).collect(), statements)).collect();
        Some(Statement::Match(Box::new(Match { selector: read(&self.field(model, sequence.field)), arms, otherwise })))
    }

    /// A field that a reset puts back.
    fn remember(&mut self, lowerer: &mut Lowerer<'_>, name: &str, initial: Expr, comment: String) -> Place {
        let field =
            lowerer.memory((self.chart.record, self.chart.span, self.fields.len() + 1), name, initial.ty, comment);
        initial.value().into_iter().for_each(|value| lowerer.model[field].initial = value.clone());
        self.fields.push(field);
        self.field(&lowerer.model, field)
    }

    fn remember_flag(&mut self, lowerer: &mut Lowerer<'_>, name: &str, comment: String) -> Place {
        self.remember(lowerer, name, Expr::bool(false, Span::NOWHERE), comment)
    }
}

impl Charts<'_, '_, '_> {
    pub fn chart(&mut self, body: &ChartBody) -> Checked<()> {
        let (chart, state) =
            (self.program.charts.get(&body.chart).sure(self.diagnostics)?, ChartFields(self).chart_state(body.chart)?);
        let fields =
            state.sequences.iter().map(|it| it.field).chain(state.steps.iter().filter_map(|it| it.time)).collect();
        let (this, entered, left, next) = (self.model.this(chart.record), Vec::new(), Vec::new(), Vec::new());
        let run = &mut Run {
            chart,
            body,
            state,
            this,
            elapsed: None,
            entered,
            left,
            was_active: Vec::new(),
            next,
            passed: None,
            fields,
        };
        self.measure_elapsed(run);
        let counters = self.step_counters(run);
        let started = run.remember_flag(self, "chart_started", "Whether the chart has been called.".into());
        match body.order {
            ChartOrder::TransitionsLast => self.call_with_transitions_last(run, &started)?,
            order => self.call_with_transitions_first(run, &started, order == ChartOrder::TransitionsAtOnce)?,
        }
        self.statements.extend(counters);
        Ok(())
    }

    /// For coverage: what ends a call by counting the steps that were active at its start, or are now.
    fn step_counters(&mut self, run: &Run<'_>) -> Vec<Statement> {
        let is_counted =
            self.model.suite.is_covered && self.program.bodies.get(&self.source).is_some_and(|it| !it.is_test);
        let counters = run.chart.steps.iter().enumerate().filter(|_| is_counted).map(|(number, step)| {
            let is_active = run.is_active(&self.model, number, Span::NOWHERE);
            let was_active = read(&self.temporary("was_active", is_active.clone()));
            let name = format!("{}.{}", self.model[run.chart.record].heading.name, step.name);
            when(
                join(BinaryOp::Or, was_active, is_active),
                vec![self.model.suite.count(Counter::Step(step.span, name))],
            )
        });
        counters.collect()
    }

    fn call_with_transitions_first(&mut self, run: &mut Run<'_>, started: &Place, in_first_call: bool) -> Checked<()> {
        Evolution(self).declare_events(run, Some(started));
        if run.body.is_stepwise {
            Stepwise(self).note_active_steps(run);
        }
        let mut later = self.advance_step_times(run)?;
        let mut evolution =
            self.phase("take_transitions", "Moves on from each step whose transition is open.", |emitter| {
                Evolution(emitter).declare_next_steps(run);
                Evolution(emitter).test_transitions(run)?;
                Evolution(emitter).take_next_steps(run)
            })?;
        if !in_first_call {
            later.append(&mut evolution);
        }
        self.statements.extend((!later.is_empty()).then(|| when(read(started), later)));
        self.emit(set(started, true));
        self.statements.extend(evolution);
        let actions = self.phase("run_actions", RUN_ACTIONS, |emitter| Actions(emitter).run_actions(run))?;
        self.statements.extend(actions);
        Ok(())
    }

    /// The statements that `work` emits, as a part of the call.
    fn phase(
        &mut self,
        name: &str,
        comment: &str,
        work: impl FnOnce(&mut Self) -> Checked<()>,
    ) -> Checked<Vec<Statement>> {
        let (statements, label) = (self.block(work)?, self.model.new_label());
        Ok(self.part(label, Heading::generated(name, comment), statements))
    }

    fn advance_step_times(&mut self, run: &Run<'_>) -> Checked<Vec<Statement>> {
        self.phase("advance_step_times", "Adds the time since the last call to each active step's.", |emitter| {
            let times = Evolution(emitter).advanced_step_times(run);
            emitter.statements.extend(times);
            Ok(())
        })
    }

    fn call_with_transitions_last(&mut self, run: &mut Run<'_>, started: &Place) -> Checked<()> {
        Evolution(self).declare_events(run, None);
        Evolution(self).declare_next_steps(run);
        let flags = &run.body.flags;
        run.passed = flags.passed.as_ref().map(|_| self.temporary("has_cleared", Expr::bool(false, Span::NOWHERE)));
        let call = self.block(|emitter| {
            let times = emitter.advance_step_times(run)?;
            emitter.statements.extend((!times.is_empty()).then(|| when(read(started), times)));
            emitter.emit(set(started, true));
            let steps =
                emitter.phase("enter_next_steps", "Activates the steps that the last call chose.", |emitter| {
                    Evolution(emitter).take_next_steps(run)
                })?;
            let reports = Statements(emitter).nested(&flags.reports)?;
            let actions = emitter.phase("run_actions", RUN_ACTIONS, |emitter| {
                Actions(emitter).run_step_actions(run)?;
                Actions(emitter).run_actions(run)?;
                let events = run.entered.iter().chain(&run.left).flatten();
                emitter.statements.extend(events.map(|event| set(event, false)));
                Ok(())
            })?;
            let tests = emitter.phase("test_transitions", "Chooses the steps of the next call.", |emitter| {
                Evolution(emitter).test_transitions(run)
            })?;
            emitter.statements.extend([steps, reports, actions, tests].into_iter().flatten());
            let Some((flag, passed)) = flags.passed.as_ref().zip(run.passed.as_ref()) else { return Ok(()) };
            let target = Places(emitter).target(flag, run.chart.span)?;
            Access(emitter).write(target, read(passed))
        })?;
        let [init, reset, pause, quit] = [&flags.init, &flags.reset, &flags.pause, &flags.quit]
            .map(|flag| flag.as_ref().map(|it| Expressions(self).expression(it)).transpose());
        let (init, quit) = (init?, quit?);
        if let Some(condition) = joined(BinaryOp::Or, init.clone().into_iter().chain(reset?)) {
            let restore = |&field: &VariableId| {
                Statement::Assign(
                    run.field(&self.model, field),
                    Expr::constant(self.model[field].initial.clone(), self.model[field].ty, Span::NOWHERE),
                )
            };
            let mut restored = Vec::from_iter(run.fields.iter().map(restore));
            restored.extend(Statements(self).nested(&flags.on_reset)?);
            self.emit(when(condition, restored));
        }
        if let Some(quit) = quit.clone() {
            let mut statements = Statements(self).nested(&flags.on_quit)?;
            statements.extend(Evolution(self).restarted_step_times(run).into_iter().chain([set(started, false)]));
            self.emit(when(quit, statements));
        }
        match joined(BinaryOp::And, init.into_iter().chain(pause?).chain(quit).map(Expr::negated)) {
            Some(condition) => self.emit(when(condition, call)),
            None => self.statements.extend(call),
        }
        Ok(())
    }

    /// Times are summed from call to call, so that they survive a warm restart, where the clock starts again.
    fn measure_elapsed(&mut self, run: &mut Run<'_>) {
        let mut qualifiers = run.chart.steps.iter().flat_map(|step| &step.qualifiers);
        if run.state.steps.iter().all(|it| it.time.is_none())
            && !qualifiers.any(|it| matches!(it, Qualifier::Sd | Qualifier::Sl))
        {
            return;
        }
        let last = self.memory(
            (run.chart.record, run.chart.span, 0),
            "last_call",
            TypeId::TIME,
            "When the chart was last called.".into(),
        );
        let (last, now) = (run.field(&self.model, last), Expr::new(ExprKind::Clock, TypeId::TIME, Span::NOWHERE));
        let difference = binary(BinaryOp::Subtract, now.clone(), read(&last), TypeId::TIME);
        run.elapsed = Some(read(&self.temporary(
            "elapsed",
            runtime(Intrinsic::LaterTime, vec![difference, no_time()], TypeId::TIME, Span::NOWHERE),
        )));
        self.assign(last, now);
    }
}
