//! The fields that hold a chart's steps, times and flags, and how a program reads them.

use std::rc::Rc;

use crate::job::job;
use crate::lower::code::places::Places;
use crate::lower::state::{ChartState, Emitter, Sequence, StepState};
use crate::model::{BinaryOp, Enumeration, Expr, Heading, Model, Place, Type, TypeId, Value, binary};
use crate::source::{Checked, Span, Sure};
use crate::typed::{Chart, ChartId, Flag, FlagKind, Qualifier};

job!(pub(crate) ChartFields(Emitter<'l, 'p>));

pub(super) const NEXT_STEP: &str = "The step of the next call.";

pub(super) fn step_value(model: &Model, state: &ChartState, sequence: usize, value: i128) -> Expr {
    Expr::integer(value, model[state.sequences[sequence].field].ty, Span::NOWHERE)
}

pub(super) fn is_active(model: &Model, instance: &Place, state: &ChartState, step: usize, span: Span) -> Expr {
    let StepState { sequence, value, .. } = state.steps[step];
    let current = Expr::read(model.field(instance.clone(), state.sequences[sequence].field), span);
    binary(BinaryOp::Equal, current, Expr { span, ..step_value(model, state, sequence, value) }, TypeId::BOOL)
}

fn describe_sequence(chart: &Chart, members: &[usize]) -> String {
    const MOST_NAMES: usize = 8;
    if chart.sequences.len() == 1 {
        return "The active step.".into();
    }
    let names = Vec::from_iter(members.iter().take(MOST_NAMES).map(|&step| format!("`{}`", chart.steps[step].name)));
    let rest = if members.len() > MOST_NAMES { " and more" } else { "" };
    format!("The active step among {}{rest}.", names.join(", "))
}

impl ChartFields<'_, '_, '_> {
    pub fn flag(&mut self, flag: &Flag, span: Span) -> Checked<Expr> {
        let (instance, state) = (Places(self).place(&flag.instance, span)?, self.chart_state(flag.chart)?);
        let field = match flag.kind {
            FlagKind::Active(step) => return Ok(is_active(&self.model, &instance, &state, step, span)),
            FlagKind::Next(step) => {
                let StepState { sequence, value, .. } = state.steps[step];
                let next = self.model.field(instance, state.sequences[sequence].next.sure(self.diagnostics)?);
                let value = Expr { span, ..step_value(&self.model, &state, sequence, value) };
                return Ok(binary(BinaryOp::Equal, Expr::read(next, span), value, TypeId::BOOL));
            }
            FlagKind::Running(action) => state.running_flags[action],
            FlagKind::Time(step) => state.steps[step].time,
            FlagKind::Action(action) => state.action_flags[action],
        };
        Ok(Expr::read(self.model.field(instance, field.sure(self.diagnostics)?), span))
    }

    pub(super) fn chart_state(&mut self, id: ChartId) -> Checked<Rc<ChartState>> {
        if let Some(state) = self.charts.get(&id) {
            return Ok(Rc::clone(state));
        }
        let (chart, flags) = (self.program.charts.get(&id).sure(self.diagnostics)?, &self.plan.uses.chart_flags);
        let mut steps = vec![StepState::default(); chart.steps.len()];
        for (sequence, members) in chart.sequences.iter().enumerate() {
            members.iter().zip(0..).for_each(|(&step, value)| steps[step] = StepState { sequence, value, time: None });
        }
        let sequences = chart.sequences.iter().enumerate().map(|(number, members)| {
            let shows_next = members.iter().any(|&step| flags.contains(&(id, FlagKind::Next(step))));
            self.add_sequence(chart, number, &steps, shows_next)
        });
        let sequences = sequences.collect();
        for (number, (step, state)) in chart.steps.iter().zip(&mut steps).enumerate() {
            if step.qualifiers.iter().any(|it| matches!(it, Qualifier::L | Qualifier::D | Qualifier::Ds))
                || flags.contains(&(id, FlagKind::Time(number)))
            {
                state.time = Some(self.add_field(
                    chart.record,
                    &format!("{}_time", step.name),
                    TypeId::TIME,
                    format!("`{}.T`", step.name),
                ));
            }
        }
        let action_flags = chart.actions.iter().enumerate().map(|(number, name)| {
            flags
                .contains(&(id, FlagKind::Action(number)))
                .then(|| self.add_field(chart.record, &format!("{name}_q"), TypeId::BOOL, format!("`{name}.Q`")))
        });
        let action_flags = action_flags.collect();
        let running_flags = chart.actions.iter().enumerate().map(|(number, name)| {
            flags
                .contains(&(id, FlagKind::Running(number)))
                .then(|| self.add_field(chart.record, &format!("{name}_runs"), TypeId::BOOL, format!("`_{name}.x`")))
        });
        let state = Rc::new(ChartState { sequences, steps, action_flags, running_flags: running_flags.collect() });
        self.charts.insert(id, Rc::clone(&state));
        Ok(state)
    }

    fn add_sequence(&mut self, chart: &Chart, number: usize, steps: &[StepState], shows_next: bool) -> Sequence {
        let (members, touches) =
            (&chart.sequences[number], |ends: &[usize]| ends.iter().any(|&step| steps[step].sequence == number));
        let initial = members.iter().position(|&step| chart.steps[step].is_initial);
        let can_rest = initial.is_none() || chart.links.iter().any(|link| touches(&link.from) && !touches(&link.to));
        let names =
            members.iter().map(|&step| Rc::clone(&chart.steps[step].name)).chain(can_rest.then(|| "Inactive".into()));
        let (name, owner) = (
            if number == 0 { "step".into() } else { format!("step_{}", number + 1) },
            &self.model[chart.record].heading,
        );
        let comment = format!("Steps of `{}` that are never active together.", owner.name);
        let heading =
            Heading { module: owner.module, ..Heading::generated(&format!("{}_{name}", owner.name), &comment) };
        let enumeration = self.model.add(Enumeration {
            heading,
            values: names.zip(0..).collect(),
            initial: initial.unwrap_or(members.len()) as i128,
            spans: Vec::new(),
            base: None,
            constants: Vec::new(),
        });
        let ty = self.model.intern(Type::Enumeration(enumeration));
        let field = self.add_field(chart.record, &name, ty, describe_sequence(chart, members));
        let next = shows_next.then(|| self.add_field(chart.record, &format!("next_{name}"), ty, NEXT_STEP.into()));
        for field in next.into_iter().chain([field]) {
            self.model[field].initial = Value::Integer(initial.unwrap_or(members.len()) as i128);
        }
        Sequence { field, next, steps: members.clone(), can_rest }
    }
}
