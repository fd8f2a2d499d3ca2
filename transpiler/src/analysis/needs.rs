//! What each routine must be given, and whether it can fault.

use rustc_hash::FxHashSet;

use super::call_graph::CallGraph;
use super::{Dispatch, Loops, Touches};
use crate::model::*;
use crate::source::Span;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Needs {
    pub faults: bool,
    pub context: bool,
    /// Whether it asks the context for its `System`.
    pub system: bool,
    pub host: bool,
    /// In the order of `RecordId::AREAS`.
    areas: [bool; RecordId::AREAS.len()],
}

impl Needs {
    pub fn areas(self) -> impl Iterator<Item = RecordId> {
        RecordId::AREAS.into_iter().zip(self.areas).filter(|(_, is_needed)| *is_needed).map(|(area, _)| area)
    }

    pub fn with_context(self, context: bool) -> Self {
        Self { context, ..self }
    }

    fn and(self, other: Self) -> Self {
        Self {
            faults: self.faults || other.faults,
            context: self.context || other.context,
            system: self.system || other.system,
            host: self.host || other.host,
            areas: std::array::from_fn(|index| self.areas[index] || other.areas[index]),
        }
    }
}

pub(crate) struct RoutineNeeds {
    needs: Vec<Needs>,
    /// The calls that count towards the limit on nesting.
    limited: FxHashSet<(RoutineId, Span)>,
}

impl RoutineNeeds {
    pub(super) fn of(
        model: &Model,
        dispatch: &Dispatch,
        graph: &CallGraph<'_>,
        touches: &Touches,
        loops: &Loops,
    ) -> Self {
        let mut all = Self { needs: Vec::new(), limited: FxHashSet::default() };
        for (id, _) in model.routines() {
            let uses =
                |area| touches.of_routine(id).globals.iter().any(|&global| model[global].owner == Owner::Record(area));
            let mut needs = Needs { areas: RecordId::AREAS.map(uses), ..own_needs(model, loops, id) };
            for call in graph.calls(id).iter().filter(|call| graph.needs_depth_limit(model, dispatch, id, call)) {
                all.limited.insert((call.routine, call.span));
                (needs.faults, needs.context) = (true, true);
            }
            all.needs.push(needs);
        }
        for (&local, _) in model.memory.lasting.iter().filter(|(_, (_, is_nested))| *is_nested) {
            if let Owner::Routine(routine) = model[local].owner {
                all.needs[routine.index()] =
                    all.of_routine(routine).and(Needs { faults: true, context: true, ..Needs::default() });
            }
        }
        graph.propagate(|routine| {
            let own = all.of_routine(routine);
            let needs =
                graph.calls(routine).iter().fold(own, |needs, call| needs.and(all.of_call(model, dispatch, call)));
            all.needs[routine.index()] = needs;
            needs != own
        });
        all
    }

    pub fn of_routine(&self, routine: RoutineId) -> Needs {
        self.needs[routine.index()]
    }

    /// A trait's method takes what any implementation needs. An interface's also leaves room for the host's.
    pub fn of_trait_method(&self, model: &Model, dispatch: &Dispatch, declared: RoutineId) -> Needs {
        let is_interface = model[declared].owner.is_some_and(|owner| model[owner].kind == RecordKind::Interface);
        let least = Needs { faults: is_interface, context: is_interface, ..Needs::default() };
        dispatch.targets(declared).iter().fold(least, |needs, &target| needs.and(self.of_routine(target)))
    }

    pub fn of_call(&self, model: &Model, dispatch: &Dispatch, call: &Call) -> Needs {
        dispatch
            .through_trait(model, call)
            .map_or(self.of_routine(call.routine), |declared| self.of_trait_method(model, dispatch, declared))
    }

    /// What some of a routine's statements need, if they have no lasting local.
    pub fn of_part(&self, model: &Model, dispatch: &Dispatch, loops: &Loops, statements: &[Statement]) -> Needs {
        let mut needs = needs_of_statements(model, loops, statements);
        Node::Statements(statements).walk(&mut |node| {
            if let Node::Place(Place { root: Root::Area(area), .. }, _) = node {
                needs = needs.and(Needs { areas: RecordId::AREAS.map(|it| it == *area), ..Needs::default() });
            }
            if let Some(call) = node.as_call() {
                let is_limited = self.is_depth_limited(call);
                let limit = Needs { faults: is_limited, context: is_limited, ..Needs::default() };
                needs = needs.and(self.of_call(model, dispatch, call)).and(limit);
            }
        });
        needs
    }

    pub fn is_depth_limited(&self, call: &Call) -> bool {
        self.limited.contains(&(call.routine, call.span))
    }
}

fn own_needs(model: &Model, loops: &Loops, id: RoutineId) -> Needs {
    let routine = &model[id];
    let declared = Needs {
        faults: routine.kind == RoutineKind::Entry || routine.keeps_result,
        context: matches!(
            routine.implementation,
            Implementation::External | Implementation::Runtime { needs_clock: true, .. }
        ),
        host: routine.implementation == Implementation::External,
        ..Needs::default()
    };
    declared.and(needs_of_statements(model, loops, model.body(id)))
}

/// Apart from the areas, and from what they call.
fn needs_of_statements(model: &Model, loops: &Loops, statements: &[Statement]) -> Needs {
    let (mut needs, mut faults, mut caught) = (Needs::default(), 0, 0);
    Node::Statements(statements).walk(&mut |node| {
        faults += usize::from(node.faults_by_itself());
        match node {
            Node::Expr(Expr { kind: ExprKind::Clock, .. }) => needs.context = true,
            Node::Expr(Expr { kind: ExprKind::Runtime(call), .. }) if call.function.uses_system() => {
                (needs.context, needs.system) = (true, true)
            }
            Node::Statement(Statement::Loop(_) | Statement::Guard(..)) => needs.faults = true,
            Node::Statement(Statement::For(counting)) => needs.faults |= loops.needs_limit(model, counting),
            Node::Statement(Statement::Attempt(_, value, ..)) => {
                Node::Expr(value).walk(&mut |node| caught += usize::from(node.faults_by_itself()))
            }
            _ => {}
        }
    });
    needs.faults |= faults > caught;
    needs
}
