//! The model to facts: how calls bind, what each routine touches and needs, and what must be shared.

mod call_graph;
mod dispatch;
mod limits;
mod locals;
mod loops;
mod needs;
mod regions;
mod sharing;
mod touches;

pub(crate) use dispatch::Dispatch;
pub(crate) use limits::check_limits;
pub(crate) use locals::{Duty, Locals};
pub(crate) use loops::Loops;
pub(crate) use needs::{Needs, RoutineNeeds};
pub(crate) use regions::SpaceSize;
pub(crate) use sharing::{Mode, Sharing};
pub(crate) use touches::Touches;

use crate::model::{Implementation, Model, Owner, VariableId};
use crate::source::{Code, Diagnostic};
use call_graph::CallGraph;

pub(crate) struct Facts {
    pub dispatch: Dispatch,
    pub touches: Touches,
    pub sharing: Sharing,
    pub loops: Loops,
    pub needs: RoutineNeeds,
    pub space: SpaceSize,
    /// The locals that need lasting storage and have none yet, each with whether calls of its routine can nest.
    pub escaping_locals: Vec<(VariableId, bool)>,
}

pub(crate) fn analyse(model: &Model, diagnostics: &mut Vec<Diagnostic>) -> Facts {
    let dispatch = Dispatch::of(model);
    let graph = CallGraph::of(model, &dispatch, diagnostics);
    let touches = Touches::of(model, &dispatch, &graph);
    let sharing = Sharing::of(model, &dispatch, &touches, diagnostics);
    let loops = Loops::of(model, &dispatch, &touches, &sharing);
    let needs = RoutineNeeds::of(model, &dispatch, &graph, &touches, &loops);
    let escaping_locals = model.variables().filter_map(|(local, variable)| {
        let Owner::Routine(routine) = variable.owner else { return None };
        let escapes = !variable.is_by_reference()
            && sharing.mode(model, local) == Mode::Lasting
            && !model.memory.lasting.contains_key(&local);
        escapes.then(|| (local, graph.is_in_cycle(model, &dispatch, routine)))
    });
    let (escaping_locals, space) = (escaping_locals.collect(), SpaceSize::of(model));
    Facts { dispatch, touches, sharing, loops, needs, space, escaping_locals }
}

/// The simulator has no host, so it cannot run a program that reaches code written in Rust.
pub(crate) fn missing_externals(model: &Model) -> impl Iterator<Item = Diagnostic> {
    model.routines().filter(|(_, routine)| routine.implementation == Implementation::External).map(|(_, routine)| {
        let message = format!("`{}` is external, and the simulator has no Rust for it", routine.heading.name);
        Diagnostic::new(Code::MissingExternal, routine.heading.span, message)
            .with_help("to simulate, give a file that declares it with a body in its place")
    })
}
