//! Tells a branch that a program comes back to from one that it passes once, such as a delay after the start.

use crate::typed::{
    BinaryOp, Call, Expr, ExprKind, Node, Place, Program, Role, RoutineId, Statement, Usage, Value, VariableId,
};

/// Whether a call stands in a branch, and the program can come back to every branch around it.
pub(super) fn is_entered_again(program: &Program, routine: RoutineId, call: &Call) -> bool {
    let holds =
        |body: &[Statement]| Node::Statements(body).any(|it| matches!(it, Node::Call(it) if std::ptr::eq(it, call)));
    let mut around = Vec::new();
    program.walk(routine, &mut |node| match node {
        Node::Statement(Statement::If(branches, otherwise)) => {
            let taken = branches.iter().position(|it| holds(&it.body));
            if let Some(taken) = taken.or_else(|| holds(otherwise).then_some(branches.len())) {
                let mut tests = branches.iter().enumerate().take(taken + 1);
                around.push(tests.all(|(at, it)| can_become(program, &it.condition, at == taken)));
            }
        }
        Node::Statement(Statement::Case(case)) => {
            for (patterns, _) in case.arms.iter().filter(|(_, body)| holds(body)) {
                let is_label = |number| patterns.iter().any(|it| (it.low..=it.high).contains(&number));
                around.push(can_be_given(program, &case.selector, &|it| it.as_integer().is_some_and(is_label)));
            }
        }
        _ => {}
    });
    !around.is_empty() && around.iter().all(|&it| it)
}

fn can_become(program: &Program, condition: &Expr, truth: bool) -> bool {
    match &condition.kind {
        // Nothing is known of a call, and a test framework's is true once.
        ExprKind::Constant(..) | ExprKind::Call(_) => false,
        ExprKind::Not(inner) => can_become(program, inner, !truth),
        ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right) => {
            let (left, right) = (can_become(program, left, truth), can_become(program, right, truth));
            if (*op == BinaryOp::And) == truth { left && right } else { left || right }
        }
        ExprKind::Binary(op @ (BinaryOp::Equal | BinaryOp::Unequal), left, right) if right.value().is_some() => {
            let is_equal = (*op == BinaryOp::Equal) == truth;
            can_be_given(program, left, &|it| (Some(it) == right.value()) == is_equal)
        }
        _ => can_be_given(program, condition, &|it| *it == Value::Bool(truth)),
    }
}

/// False for a variable of the program's own that is assigned only constants, of which none is wanted.
fn can_be_given(program: &Program, value: &Expr, is_wanted: &dyn Fn(&Value) -> bool) -> bool {
    let place = match &value.kind {
        ExprKind::Cast(inner) | ExprKind::Cut { wide: inner, .. } => return can_be_given(program, inner, is_wanted),
        ExprKind::Read(place) => place,
        _ => return true,
    };
    let is_own = |&it: &VariableId| matches!(program.declared[it].role, Role::Internal | Role::Output);
    let Some(variable) = place.variables().last().filter(is_own) else { return true };
    let is_it = |place: &Place| place.variables().last() == Some(variable);
    let (mut writes, mut unwanted) = (0, 0);
    program.walk_all(&mut |_, node| match node {
        Node::Place(place, usage) if usage != Usage::Read && is_it(place) => writes += 1,
        Node::Statement(Statement::Assign(place, value)) if is_it(place) => {
            unwanted += usize::from(value.value().is_some_and(|it| !is_wanted(it)));
        }
        _ => {}
    });
    // What no statement writes is the host's or a standard block's to write.
    writes == 0 || writes > unwanted
}
