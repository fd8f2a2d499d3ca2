//! Where a routine's locals are declared, and where its result needs no variable.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Facts, Mode};
use crate::model::*;

/// What a statement is written as, where that is not what it says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Duty {
    /// An assignment that is the `let` of its local.
    Declare,
    /// An assignment to the result that ends the routine, and is the value of its block.
    Yield,
    /// An assignment to the result just before a `RETURN`.
    Return,
    /// A `RETURN` that needs no code of its own.
    Nothing,
}

#[derive(Default)]
pub(crate) struct Locals {
    /// By the statement's address in the model.
    duties: FxHashMap<*const Statement, Duty>,
    /// The locals that an assignment declares.
    pub declared_late: FxHashSet<VariableId>,
    /// Whether control reaches the end of the statements, and has no result from them.
    pub falls_through: bool,
    /// Whether the result is read from its variable anywhere.
    pub returns_variable: bool,
    /// How many assignments to the result write no variable.
    pub direct_results: u32,
}

impl Locals {
    pub fn of(model: &Model, facts: &Facts, id: RoutineId) -> Self {
        let (routine, mut statements, mut locals) = (&model[id], model.body(id), Self::default());
        if let [rest @ .., last @ Statement::Return] = statements {
            locals.duties.insert(last, Duty::Nothing);
            statements = rest;
        }
        let is_fleeting = |local: &VariableId| !model.memory.lasting.contains_key(local);
        locals.falls_through = !last_code(statements).is_some_and(Statement::diverges);
        // A pointer may read a lasting result after the call, so that must be stored.
        if let Some(result) = routine.result.filter(is_fleeting) {
            locals.note_results(statements, result);
        }
        let is_plain_return = |node: Node<'_>| match node {
            Node::Statement(statement @ Statement::Return) => locals.duty(statement).is_none(),
            _ => false,
        };
        locals.returns_variable = locals.falls_through || Node::Statements(statements).any(is_plain_return);
        let unmentioned =
            FxHashSet::from_iter(routine.locals.iter().chain(&routine.result).copied().filter(is_fleeting));
        if !unmentioned.is_empty() {
            let (first, open) = Default::default();
            let mut search =
                Search { model, facts, locals: &locals, result: routine.result, unmentioned, first, open, lists: 0 };
            search.note(Node::Statements(statements), false);
            // The routine's own list is the first, and is still open where the result is returned.
            search.open.push(1);
            routine.result.filter(|_| locals.falls_through).into_iter().for_each(|result| search.mention(result));
            for (local, First { assignment, .. }) in search.first {
                locals.duties.insert(assignment, Duty::Declare);
                locals.declared_late.insert(local);
            }
        }
        locals
    }

    pub fn duty(&self, statement: &Statement) -> Option<Duty> {
        self.duties.get(&std::ptr::from_ref(statement)).copied()
    }

    fn note_results(&mut self, statements: &[Statement], result: VariableId) {
        let mut found = Vec::new();
        if self.falls_through && ends_in_results(statements, result, &mut found) {
            self.falls_through = false;
            self.duties.extend(found.into_iter().map(|it| (std::ptr::from_ref(it), Duty::Yield)));
        }
        Node::Statements(statements).walk(&mut |node| {
            let Node::Statements(list) = node else { return };
            let mut code = list.iter().rev().filter(|it| !it.is_remark());
            if let (Some(last @ Statement::Return), Some(before)) = (code.next(), code.next())
                && assigned_local(before) == Some(result)
            {
                self.duties.extend([(std::ptr::from_ref(before), Duty::Return), (last, Duty::Nothing)]);
            }
        });
        self.direct_results = self.duties.values().filter(|it| matches!(it, Duty::Yield | Duty::Return)).count() as u32;
    }
}

fn last_code(statements: &[Statement]) -> Option<&Statement> {
    statements.iter().rfind(|it| !it.is_remark())
}

fn assigned_local(statement: &Statement) -> Option<VariableId> {
    if let Statement::Assign(place, _) = statement { place.as_variable() } else { None }
}

/// Whether each way through the statements returns, or ends by setting the result. Gathers those assignments.
fn ends_in_results<'m>(statements: &'m [Statement], result: VariableId, found: &mut Vec<&'m Statement>) -> bool {
    let ends = |body: &'m Vec<Statement>| ends_in_results(body, result, found);
    match last_code(statements) {
        Some(Statement::If(branches, otherwise)) => branches.iter().map(|(_, body)| body).chain([otherwise]).all(ends),
        Some(Statement::Match(choice)) => choice.arms.iter().map(|(_, body)| body).chain(&choice.otherwise).all(ends),
        Some(last) if assigned_local(last) == Some(result) => {
            found.push(last);
            true
        }
        last => last.is_some_and(Statement::diverges),
    }
}

/// An assignment that is the first mention of its local.
struct First {
    assignment: *const Statement,
    /// The number of its list of statements, and how deep that is.
    list: usize,
    depth: usize,
}

/// Finds the locals that are mentioned only after an assignment, in the same list of statements.
struct Search<'s> {
    model: &'s Model,
    facts: &'s Facts,
    locals: &'s Locals,
    result: Option<VariableId>,
    unmentioned: FxHashSet<VariableId>,
    first: FxHashMap<VariableId, First>,
    /// The numbers of the lists around the present node.
    open: Vec<usize>,
    lists: usize,
}

impl Search<'_> {
    fn note(&mut self, node: Node<'_>, is_in_value: bool) {
        match node {
            Node::Statements(_) => {
                self.lists += 1;
                self.open.push(self.lists);
                node.for_each_child(|child| self.note(child, is_in_value));
                self.open.pop();
            }
            Node::Statement(statement) if self.locals.duty(statement) == Some(Duty::Nothing) => {}
            Node::Statement(Statement::Return) => self.result.into_iter().for_each(|result| self.mention(result)),
            Node::Statement(statement @ Statement::Assign(place, value)) if place.as_variable().is_some() => {
                self.note(Node::Expr(value), true);
                let local = place.as_variable().filter(|_| self.locals.duty(statement).is_none());
                local.into_iter().for_each(|local| self.assign(local, statement, is_in_value));
            }
            _ => {
                if let Node::Place(Place { root: Root::Variable(local), .. }, _) = node {
                    self.mention(*local);
                }
                node.for_each_child(|child| self.note(child, is_in_value || matches!(node, Node::Expr(_))));
            }
        }
    }

    fn assign(&mut self, local: VariableId, assignment: &Statement, is_in_value: bool) {
        // What can be referred to must outlive all that may refer to it.
        let may_be_nested = !is_in_value && self.facts.sharing.mode(self.model, local) == Mode::Exclusive;
        let depth = self.open.len() - 1;
        if (depth == 0 || may_be_nested) && self.unmentioned.remove(&local) {
            self.first.insert(local, First { assignment, list: self.open[depth], depth });
        } else {
            self.mention(local);
        }
    }

    fn mention(&mut self, local: VariableId) {
        self.unmentioned.remove(&local);
        if self.first.get(&local).is_some_and(|first| self.open.get(first.depth) != Some(&first.list)) {
            self.first.remove(&local);
        }
    }
}
