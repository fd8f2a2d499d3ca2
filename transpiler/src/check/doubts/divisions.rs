//! Integer divisions whose results silently become real numbers.

use crate::check::declarations::Resolver;
use crate::source::{Code, Span};
use crate::typed::{BinaryOp, Elementary, Expr, ExprKind, Node, Operation, Value};

pub(super) fn visit(resolver: &Resolver<'_>, node: Node<'_>) {
    let Node::Expr(real) = node else { return };
    if !resolver.declared.elementary(real.ty).is_some_and(Elementary::is_real) {
        return;
    }
    let division = match &real.kind {
        // A conversion that the user wrote reaches further than its operand, and says that this is meant.
        ExprKind::Cast(operand) if operand.span == real.span => division_in(resolver, operand),
        ExprKind::Constant(Value::Real(_), None) => {
            has_remainder(resolver.reporter.sources.text(real.span)).then_some(real.span)
        }
        _ => None,
    };
    if let Some(span) = division {
        let message = "this divides integers, so the fraction is lost before the result becomes a real number";
        let help = "convert before dividing, as in `TO_REAL(a) / 10.0`; to keep it so, write `TO_REAL(a / 10)`";
        resolver.reporter.report(Code::IntegerDivision, span, message).help(help);
    }
}

/// The integer division that a value is, or is a multiple of.
fn division_in(resolver: &Resolver<'_>, value: &Expr) -> Option<Span> {
    resolver.declared.elementary(value.ty).filter(|it| it.is_integral())?;
    match (&value.kind, operation(value)) {
        (ExprKind::Cut { wide, .. }, _) => division_in(resolver, wide),
        (_, Some((BinaryOp::Divide, ..))) => Some(value.span),
        (_, Some((BinaryOp::Multiply, left, right))) => {
            // `a / 10 * 10` rounds on purpose.
            let text = |it: &Expr| resolver.reporter.sources.text(it.span);
            let rounds = Node::Expr(left).any(|node| {
                matches!(node, Node::Expr(it) if operation(it).is_some_and(|it| it.0 == BinaryOp::Divide && text(it.2) == text(right)))
            });
            division_in(resolver, left).or_else(|| division_in(resolver, right)).filter(|_| !rounds)
        }
        _ => None,
    }
}

fn operation(value: &Expr) -> Option<(BinaryOp, &Expr, &Expr)> {
    match &value.kind {
        ExprKind::Binary(op, left, right) => Some((*op, left, right)),
        ExprKind::Apply(it) => match (it.function.operation(), &*it.arguments) {
            (Operation::Divide, [left, right]) => Some((BinaryOp::Divide, left, right)),
            (Operation::Multiply, [left, right]) => Some((BinaryOp::Multiply, left, right)),
            _ => None,
        },
        _ => None,
    }
}

/// For `1 / 2`, of which the typed program has only the result.
fn has_remainder(written: &str) -> bool {
    let number = |text: &str| text.trim_matches([' ', '(', ')']).parse::<u64>().ok();
    let operands = written.split_once('/').and_then(|(left, right)| number(left).zip(number(right)));
    operands.and_then(|(left, right)| left.checked_rem(right)).is_some_and(|rest| rest != 0)
}
