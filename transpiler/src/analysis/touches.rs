//! What each routine may reach and change, with everything that it calls.

use std::collections::BTreeSet;

use super::Dispatch;
use super::call_graph::CallGraph;
use crate::model::*;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Touched {
    /// Global and located variables.
    pub globals: BTreeSet<VariableId>,
    /// The types that it reaches through references.
    pub referred: BTreeSet<TypeId>,
    pub follows_pointers: bool,
    /// The host may write through any reference that it has ever been given.
    pub calls_host: bool,
    changes: Changes,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Changes {
    locals: bool,
    /// Its instance, or its in-outs and outputs.
    lent: bool,
    /// Globals, what references lead to, or the host.
    surroundings: bool,
}

pub(crate) struct Touches(Vec<Touched>);

impl Touches {
    pub(super) fn of(model: &Model, dispatch: &Dispatch, graph: &CallGraph<'_>) -> Self {
        let mut touches = Self(model.routines().map(|(routine, _)| own_touches(model, dispatch, routine)).collect());
        for (&local, &(field, _)) in &model.memory.lasting {
            if let Owner::Routine(routine) = model[local].owner {
                touches.0[routine.index()].globals.insert(field);
            }
        }
        graph.propagate(|routine| {
            let mut touched = touches.0[routine.index()].clone();
            for call in graph.calls(routine) {
                touched.calls_host |= may_reach_host(model, call);
                for callee in dispatch.callees(model, call) {
                    let callee = &touches.0[callee.index()];
                    touched.globals.extend(&callee.globals);
                    touched.referred.extend(&callee.referred);
                    touched.follows_pointers |= callee.follows_pointers;
                    touched.calls_host |= callee.calls_host;
                }
                touches.note_call(model, dispatch, call, &mut touched.changes);
            }
            std::mem::replace(&mut touches.0[routine.index()], touched) != touches.0[routine.index()]
        });
        touches
    }

    pub fn of_routine(&self, routine: RoutineId) -> &Touched {
        &self.0[routine.index()]
    }

    fn note_call(&self, model: &Model, dispatch: &Dispatch, call: &Call, changes: &mut Changes) {
        changes.surroundings |= may_reach_host(model, call);
        for callee in dispatch.callees(model, call) {
            let callee = self.0[callee.index()].changes;
            changes.surroundings |= callee.surroundings;
            call.places().filter(|_| callee.lent).for_each(|place| changes.note_write(model, place));
        }
    }

    /// Whether evaluating an expression may change a variable.
    pub fn changes_something(&self, model: &Model, dispatch: &Dispatch, expr: &Expr) -> bool {
        let mut changes = Changes::default();
        Node::Expr(expr).walk(&mut |node| {
            changes.note(model, node);
            node.as_call().inspect(|call| self.note_call(model, dispatch, call, &mut changes));
        });
        changes != Changes::default()
    }
}

impl Changes {
    fn note(&mut self, model: &Model, node: Node<'_>) {
        match node {
            Node::Place(place, Usage::Write) => self.note_write(model, place),
            Node::Expr(Expr { kind: ExprKind::Runtime(call), .. }) => {
                self.surroundings |= call.function.writes_through_pointer() || call.function.uses_system()
            }
            _ => {}
        }
    }

    fn note_write(&mut self, model: &Model, place: &Place) {
        match place.root {
            Root::Variable(variable) if model[variable].is_by_reference() => self.lent = true,
            Root::Variable(variable) => self.locals |= model[variable].role != Role::Generated,
            Root::This => self.lent = true,
            Root::Area(_) | Root::Target(_) => self.surroundings = true,
        }
    }
}

/// The host may implement an interface in any way.
pub(super) fn may_reach_host(model: &Model, call: &Call) -> bool {
    model[call.routine].owner.is_some_and(|owner| model[owner].kind == RecordKind::Interface)
}

fn own_touches(model: &Model, dispatch: &Dispatch, id: RoutineId) -> Touched {
    let routine = &model[id];
    let mut touched = Touched::default();
    touched.changes.lent = !matches!(routine.implementation, Implementation::Body);
    touched.calls_host = routine.implementation == Implementation::External;
    touched.changes.surroundings = touched.calls_host;
    Node::Statements(model.body(id)).walk(&mut |node| {
        touched.changes.note(model, node);
        match node {
            Node::Place(place @ Place { root: Root::Area(_), .. }, _) => touched.globals.extend(place.fields().next()),
            Node::Place(Place { root: Root::Target(_), root_type, .. }, _) => {
                let derived =
                    model.as_record(*root_type).into_iter().flat_map(|record| dispatch.implementers(model, record));
                touched
                    .referred
                    .extend(derived.filter_map(|record| model.types.find(Type::Record(record))).chain([*root_type]));
            }
            Node::Expr(Expr { kind: ExprKind::Runtime(call), .. }) => {
                touched.follows_pointers |= call.follows_pointer(model)
            }
            _ => {}
        }
    });
    touched
}
