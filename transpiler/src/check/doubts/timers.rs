//! Timers that can never do their work.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Spot;
use super::restarts::is_entered_again;
use crate::check::declarations::Resolver;
use crate::source::{Code, Span};
use crate::typed::{
    Argument, Call, Expr, ExprKind, Node, Owner, Parameter, Place, RecordId, RecordKind, Role, RoutineId, RoutineKind,
    RuntimeRecord, StandardBlock, Statement, Usage, Value, VariableId,
};

/// What the code does with one declared timer, in all instances and elements together.
#[derive(Default)]
struct Uses<'p> {
    calls: Vec<(Spot, &'p Call)>,
    /// Where an output is first read.
    read: Option<Span>,
    has_preset: bool,
    is_started: bool,
    /// Whether its `IN` is given anything but `TRUE`.
    may_stop: bool,
    /// Whether it is passed on, referred to or copied, so that anything may happen to it.
    escapes: bool,
}

pub(super) struct Timers<'p, 'a> {
    resolver: &'p Resolver<'a>,
    uses: BTreeMap<VariableId, Uses<'p>>,
    /// The instance of the latest call, which the walk visits next.
    receiver: Option<&'p Place>,
    /// Whose code has errors, and so may have more uses than can be seen.
    broken: FxHashSet<RoutineId>,
}

impl<'p, 'a> Timers<'p, 'a> {
    pub fn new(resolver: &'p Resolver<'a>) -> Self {
        Self { resolver, uses: BTreeMap::new(), receiver: None, broken: FxHashSet::default() }
    }

    fn kind_of(&self, variable: VariableId) -> Option<StandardBlock> {
        let declared = &self.resolver.declared;
        match declared[declared.as_record(declared.innermost(declared[variable].ty))?].kind {
            RecordKind::Standard(RuntimeRecord::Block(block), _) if block.is_timer() => Some(block),
            _ => None,
        }
    }

    /// The uses of the timer that a place is or lies in, and the member that it names.
    fn uses_of(&mut self, place: &Place) -> Option<(&mut Uses<'p>, Option<&'p str>)> {
        let mut variables = place.variables();
        let timer = variables.find(|&it| self.kind_of(it).is_some())?;
        let resolver = self.resolver;
        Some((self.uses.entry(timer).or_default(), variables.next().map(|it| &*resolver.declared[it].name)))
    }

    pub fn visit(&mut self, spot: Spot, node: Node<'p>) {
        match node {
            Node::Statement(Statement::Error(_)) => _ = self.broken.insert(spot.routine),
            Node::Statement(Statement::Disable(instance, _)) => self.receiver = Some(instance),
            Node::Call(call) => self.note_call(spot, call),
            Node::Expr(Expr { kind: ExprKind::Read(place), span, .. }) if spot.is_judged => {
                if let Some((uses, Some("Q" | "ET"))) = self.uses_of(place) {
                    uses.read.get_or_insert(*span);
                }
            }
            Node::Place(place, usage) if !self.receiver.is_some_and(|it| std::ptr::eq(it, place)) => {
                match self.uses_of(place) {
                    Some((uses, None)) => uses.escapes = true,
                    Some((uses, Some("PT"))) => uses.has_preset |= usage != Usage::Read,
                    Some((uses, Some("IN"))) => uses.may_stop |= usage != Usage::Read,
                    _ => {}
                }
            }
            _ => {}
        }
    }

    fn note_call(&mut self, spot: Spot, call: &'p Call) {
        self.receiver = call.receiver.as_ref();
        let declared = &self.resolver.declared;
        let Some((uses, _)) = call.receiver.as_ref().and_then(|it| self.uses_of(it)) else { return };
        uses.calls.push((spot, call));
        for argument in &call.arguments {
            match argument {
                Argument::Input(Parameter::Variable(input), _) if &*declared[*input].name == "PT" => {
                    uses.has_preset = true
                }
                Argument::Input(_, value) if value.is_always(true) => uses.is_started = true,
                Argument::Output(_, delivery) => _ = uses.read.get_or_insert(delivery.span),
                _ => uses.may_stop = true,
            }
        }
    }

    /// Whether nothing can reach a timer but the code that has been seen.
    fn is_known(&self, timer: VariableId) -> bool {
        let declared = &self.resolver.declared;
        let is_whole = |record: RecordId| {
            let mut owners = self.broken.iter().filter_map(|&it| declared[it].owner);
            !declared[record].is_abstract && !owners.any(|it| declared.conforms(it, record))
        };
        declared[timer].role == Role::Internal
            && match declared[timer].owner {
                Owner::Routine(routine) => !self.broken.contains(&routine),
                Owner::Record(record) if declared[record].kind.is_instance() => is_whole(record),
                Owner::Record(record) => record == RecordId::GLOBALS && !self.resolver.reporter.has_errors(),
            }
    }

    pub fn report(&self) {
        let (declared, reporter) = (&self.resolver.declared, self.resolver.reporter);
        let mut initialised = FxHashSet::default();
        declared.variables().for_each(|(_, it)| note_members(&it.initial, &mut initialised));
        for (&timer, uses) in self.uses.iter().filter(|(timer, uses)| !uses.escapes && self.is_known(**timer)) {
            let (variable, name) = (&declared[timer], &declared[timer].name);
            let Some(&(spot, first)) = uses.calls.first() else {
                if let Some(read) = uses.read {
                    reporter
                        .report(
                            Code::UncalledTimer,
                            read,
                            format!("the timer `{name}` is read but never called, so it never runs"),
                        )
                        .help(format!("call it in every scan, as in `{name}(IN := …, PT := …);`"))
                        .related(variable.span, "declared here");
                }
                continue;
            };
            let is_initialised =
                initialised.contains(&timer) || variable.initial != declared.default_value(variable.ty);
            match variable.owner {
                _ if !spot.is_judged => {}
                Owner::Routine(routine) => self.report_short_life(timer, routine),
                _ if uses.read.is_none() => {}
                // An initial value with an error may have set it.
                _ if !uses.has_preset && !is_initialised && !reporter.has_errors() => {
                    let message = format!("the timer `{name}` is never given a PT, so its time is 0");
                    reporter
                        .report(Code::TimerWithoutPreset, first.span, message)
                        .help("give it one, as in `PT := T#1s`");
                }
                _ if uses.is_started && !uses.may_stop && self.kind_of(timer) != Some(StandardBlock::Tof) => {
                    self.report_no_reset(name, uses);
                }
                _ => {}
            }
        }
    }

    fn report_short_life(&self, timer: VariableId, routine: RoutineId) {
        let variable = &self.resolver.declared[timer];
        let (place, help) = match self.resolver.declared[routine].kind {
            RoutineKind::Function => ("a FUNCTION", "make this a FUNCTION_BLOCK, or pass the timer in as a VAR_IN_OUT"),
            RoutineKind::Method => ("a METHOD", "declare it in the block's VAR"),
            _ => ("VAR_TEMP", "declare it in VAR"),
        };
        let message = format!(
            "the timer `{}` lives in {place}, so it starts anew in each call and never runs out",
            variable.name
        );
        self.resolver.reporter.report(Code::ShortLivedTimer, variable.span, message).help(help);
    }

    fn report_no_reset(&self, name: &str, uses: &Uses<'_>) {
        let declared = &self.resolver.declared;
        // A test of TcUnit runs once.
        let is_suite = |it: RecordId| declared[it].heading.name.eq_ignore_ascii_case("FB_TestSuite");
        if let [(spot, first), ..] = *uses.calls
            && !declared[spot.routine].owner.is_some_and(|it| declared.lineage(it).any(is_suite))
            && uses.calls.iter().all(|(spot, call)| is_entered_again(self.resolver, spot.routine, call))
        {
            let message = format!(
                "the timer `{name}` is only ever called with IN := TRUE, so it never resets and works only once"
            );
            let help = "call it in every scan, outside this branch, with the branch's condition as IN";
            self.resolver.reporter.report(Code::TimerNeverReset, first.span, message).help(help);
        }
    }
}

/// Notes the members that an initial value sets.
fn note_members(value: &Value, members: &mut FxHashSet<VariableId>) {
    match value {
        Value::Array(runs) => runs.iter().for_each(|(_, it)| note_members(it, members)),
        Value::Record(fields) => {
            for (field, value) in fields.iter() {
                members.insert(*field);
                note_members(value, members);
            }
        }
        _ => {}
    }
}
