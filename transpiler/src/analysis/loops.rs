//! Which `FOR` loops certainly end in time, and which know all their passes when they start.

use rustc_hash::{FxHashMap, FxHashSet};

use super::touches::may_reach_host;
use super::{Dispatch, Sharing, Touches};
use crate::model::*;

pub(crate) struct Loops {
    /// The loops whose variable no statement changes. They may go without a limit, which a signature can show.
    bounded: FxHashSet<Label>,
    /// Those of them whose variable has no second way to it, and is out of the host's reach.
    steady: FxHashSet<Label>,
    /// Those of them whose end stays the same, too.
    ranges: FxHashSet<Label>,
    /// The locals that nothing but such loops, and their bodies, mention.
    counters: FxHashSet<VariableId>,
    limit: u32,
}

/// Tells what a statement may change.
#[derive(Clone, Copy)]
struct Effects<'e> {
    model: &'e Model,
    dispatch: &'e Dispatch,
    touches: &'e Touches,
    sharing: &'e Sharing,
}

impl Loops {
    pub(super) fn of(model: &Model, dispatch: &Dispatch, touches: &Touches, sharing: &Sharing) -> Self {
        let effects = Effects { model, dispatch, touches, sharing };
        let (bounded, steady, ranges, counters) = Default::default();
        let mut loops = Self { bounded, steady, ranges, counters, limit: model.loop_limit };
        for (id, routine) in model.routines() {
            // For each local: how often the ranges that it counts mention it.
            let mut mentions: FxHashMap<VariableId, usize> = FxHashMap::default();
            let body = Node::Statements(model.body(id));
            body.walk(&mut |node| {
                let Node::Statement(Statement::For(counting)) = node else { return };
                if !effects.is_bounded(counting) {
                    return;
                }
                loops.bounded.insert(counting.label);
                if !effects.is_steady(counting) {
                    return;
                }
                loops.steady.insert(counting.label);
                if effects.is_range(counting) {
                    loops.ranges.insert(counting.label);
                    if let Some(local) = counting.variable.as_variable() {
                        *mentions.entry(local).or_default() += 1 + Node::Statements(&counting.body).mentions(local);
                    }
                }
            });
            loops.counters.extend(mentions.into_iter().filter_map(|(local, count)| {
                let is_plain = routine.locals.contains(&local) && !sharing.is_in_cells(model, &model.local(local));
                (is_plain && body.mentions(local) == count).then_some(local)
            }));
        }
        loops
    }

    pub fn is_steady(&self, counting: &ForLoop) -> bool {
        self.steady.contains(&counting.label)
    }

    pub fn is_range(&self, counting: &ForLoop) -> bool {
        self.ranges.contains(&counting.label)
    }

    /// Whether a local has no use outside the ranges that it counts, and so needs no storage.
    pub fn is_only_counter(&self, local: VariableId) -> bool {
        self.counters.contains(&local)
    }

    /// The most passes that a loop can make, if that is known.
    pub fn bound(&self, model: &Model, counting: &ForLoop) -> Option<u128> {
        let range =
            model.elementary(counting.variable.ty()).filter(|_| self.bounded.contains(&counting.label))?.range();
        let Some(step) = counting.step.as_integer() else { return Some(range.end().abs_diff(*range.start()) + 1) };
        let (first, last) = if step > 0 { (*range.start(), *range.end()) } else { (*range.end(), *range.start()) };
        let distance = counting.end.as_integer().unwrap_or(last) - counting.start.as_integer().unwrap_or(first);
        Some(if distance.signum() == -step.signum() { 0 } else { (distance / step).unsigned_abs() + 1 })
    }

    pub fn needs_limit(&self, model: &Model, counting: &ForLoop) -> bool {
        self.bound(model, counting).is_none_or(|passes| passes > self.limit.into())
    }
}

impl Effects<'_> {
    fn is_bounded(self, counting: &ForLoop) -> bool {
        let changes_step = |node: Node<'_>| match (node, counting.step.as_place()) {
            (Node::Place(written, Usage::Write | Usage::Lend), Some(step)) => written.meets(step),
            _ => false,
        };
        let disturbs = |node: Node<'_>| self.may_change(node, &counting.variable) || changes_step(node);
        !Node::Statements(&counting.body).any(disturbs) && !Node::Expr(&counting.end).any(disturbs)
    }

    /// For a loop that is bounded.
    fn is_steady(self, counting: &ForLoop) -> bool {
        let disturbs = |node: Node<'_>| self.may_change_unseen(node, &counting.variable);
        !Node::Statements(&counting.body).any(disturbs) && !Node::Expr(&counting.end).any(disturbs)
    }

    /// For a loop that is steady.
    fn is_range(self, counting: &ForLoop) -> bool {
        let range = |ty| self.model.elementary(ty).map(Elementary::range);
        let Some((own, wide)) = range(counting.variable.ty()).zip(range(counting.end.ty)) else { return false };
        let disturbs = |node: Node<'_>, read: &Place| self.may_change(node, read) || self.may_change_unseen(node, read);
        let is_disturbed = |read: &Place| Node::Statements(&counting.body).any(|node| disturbs(node, read));
        let varies = |node: Node<'_>| match node {
            Node::Place(read, _) => disturbs(Node::Place(&counting.variable, Usage::Write), read) || is_disturbed(read),
            Node::Expr(Expr { kind: ExprKind::Runtime(call), .. }) => {
                call.function.operation().is_none() || call.function.uses_system() || call.follows_pointer(self.model)
            }
            Node::Expr(expr) => matches!(expr.kind, ExprKind::Call(_) | ExprKind::Clock),
            Node::Statements(_) | Node::Statement(_) => true,
        };
        wide.contains(own.start()) && wide.contains(own.end()) && !Node::Expr(&counting.end).any(varies)
    }

    /// Whether a place is reached through a reference or an in-out.
    fn is_foreign(self, place: &Place) -> bool {
        matches!(place.root, Root::Target(_))
            || place.root_variable().is_some_and(|it| self.model[it].is_by_reference())
    }

    /// Whether this very node may change a place.
    fn may_change(self, node: Node<'_>, place: &Place) -> bool {
        let is_exposed = self.sharing.is_in_cells(self.model, place);
        match node {
            Node::Place(written, Usage::Write | Usage::Lend) => {
                written.meets(place)
                    || is_exposed
                        && (self.is_foreign(written) || self.is_foreign(place))
                        && self.sharing.is_in_cells(self.model, written)
            }
            Node::Expr(Expr { kind: ExprKind::Runtime(call), .. }) => {
                is_exposed && call.function.writes_through_pointer()
            }
            Node::Expr(Expr { kind: ExprKind::Call(call), .. }) => {
                self.dispatch.callees(self.model, call).iter().any(|&callee| {
                    let touched = self.touches.of_routine(callee);
                    place.fields().next().is_some_and(|field| touched.globals.contains(&field))
                        || is_exposed
                            && (touched.follows_pointers || !touched.referred.is_empty() || !touched.globals.is_empty())
                })
            }
            _ => false,
        }
    }

    fn may_change_unseen(self, node: Node<'_>, place: &Place) -> bool {
        let calls_host = |call: &Call| {
            let callees = self.dispatch.callees(self.model, call);
            may_reach_host(self.model, call) || callees.iter().any(|&it| self.touches.of_routine(it).calls_host)
        };
        self.has_second_way(node, place)
            || node.as_call().is_some_and(calls_host) && self.sharing.is_in_cells(self.model, place)
    }

    /// Whether a node may change a place in an instance that is both the routine's own and a global.
    fn has_second_way(self, node: Node<'_>, place: &Place) -> bool {
        let Node::Place(written, Usage::Write | Usage::Lend) = node else { return false };
        let (own, global) = match (&place.root, &written.root) {
            (Root::This, Root::Area(_)) => (place, written),
            (Root::Area(_), Root::This) => (written, place),
            _ => return false,
        };
        let Some(this) = self.model.as_record(own.root_type).filter(|_| self.sharing.is_in_cells(self.model, own))
        else {
            return false;
        };
        let record_of = |ty| self.model.as_record(self.model.innermost(ty));
        let is_instance = |step: &Step| record_of(step.ty).is_some_and(|it| self.model.conforms(it, this));
        global.path.iter().any(is_instance) || record_of(global.ty()).is_some_and(|it| self.model.holds(it, this))
    }
}
