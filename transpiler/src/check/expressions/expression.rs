//! Checks expressions.

use super::assignments::Assignments;
use super::calls::Calls;
use super::checker::BodyChecker;
use super::literals::Literals;
use super::names::{Designators, Lookup};
use super::operand::{Actual, AsOperand, Designator, Operand, OperandKind, Resolved};
use crate::check::values::{Coercion, Conversions, Drafting, Operators};
use crate::job::job;
use crate::library::{Conversion, StandardFunction, find_function};
use crate::source::{Checked, Code, Span};
use crate::syntax::ast::{self, UnaryOp};
use crate::typed::{BinaryOp, Expr, Family, TypeId};

job!(pub(crate) Expressions(BodyChecker<'r, 'a>));

impl Expressions<'_, '_, '_> {
    /// The result may be untyped, and then needs `coerce` or `with_default_type`.
    pub fn expression(&mut self, operand: &impl AsOperand) -> Checked<Expr> {
        let operand = operand.operand();
        let span = operand.span;
        let value = match &operand.kind {
            OperandKind::Written(written) => self.written_expression(written, &operand),
            OperandKind::Not(inner) => self.unary(UnaryOp::Not, inner, span),
            OperandKind::Binary(op, operands) => self.binary_expression(*op, &operands[0], &operands[1]),
            OperandKind::Call(callee, arguments) => self.call_expression(callee, arguments, span),
            OperandKind::Resolved(_) | OperandKind::Member(..) => self.named_value(&operand),
        };
        value.map(|value| Expr { span, ..value })
    }

    fn written_expression(&mut self, written: &ast::Expr, operand: &Operand<'_>) -> Checked<Expr> {
        let span = operand.span;
        match &written.kind {
            ast::ExprKind::Literal(literal) => Literals(self).literal(literal, None, span),
            ast::ExprKind::Broken(error) => self.broken(error),
            ast::ExprKind::Instructions(instructions) => {
                self.with_statements(|checker| (checker.lent.brackets)(checker, instructions, span))
            }
            ast::ExprKind::New(creation) => (self.lent.creation)(self, creation, span),
            ast::ExprKind::Typed(prefix, value) => Literals(self).typed_literal(prefix, value, span),
            ast::ExprKind::Unary(op, inner) => self.unary(*op, &inner.operand(), span),
            ast::ExprKind::Binary(op, left, right) => self.binary_expression(*op, &left.operand(), &right.operand()),
            ast::ExprKind::Call(callee, arguments) => {
                self.call_expression(callee, &Vec::from_iter(arguments.iter().map(Actual::of)), span)
            }
            ast::ExprKind::Assign(target, value) => {
                self.with_statements(|checker| Assignments(checker).assignment_expression(target, value))
            }
            ast::ExprKind::Name(_)
            | ast::ExprKind::GlobalName(_)
            | ast::ExprKind::PointerTo(_)
            | ast::ExprKind::Address(_)
            | ast::ExprKind::Member(..)
            | ast::ExprKind::Part(..)
            | ast::ExprKind::Index(..)
            | ast::ExprKind::Dereference(_) => self.named_value(operand),
        }
    }

    fn named_value(&mut self, operand: &Operand<'_>) -> Checked<Expr> {
        let resolved = Lookup(self).resolve(operand, false)?;
        Designators(self).value_of(resolved, operand.span)
    }

    fn unary(&mut self, op: UnaryOp, operand: &Operand<'_>, span: Span) -> Checked<Expr> {
        let operand = Expr { span, ..self.expression(operand)? };
        match op {
            UnaryOp::Not => Operators(self).not(operand),
            UnaryOp::Negate => Operators(self).negate(operand),
            UnaryOp::Plus => Operators(self).signed_operand(operand),
        }
    }

    fn binary_expression(&mut self, op: BinaryOp, left: &Operand<'_>, right: &Operand<'_>) -> Checked<Expr> {
        let left = self.expression(left);
        let deciding = match op {
            BinaryOp::And | BinaryOp::AndThen => Some(false),
            BinaryOp::Or | BinaryOp::OrElse => Some(true),
            _ => None,
        };
        let is_decided = left.as_ref().is_ok_and(|left| deciding.is_some_and(|truth| left.is_always(truth)));
        match self.unless_ruled_out(is_decided, |checker| checker.expression(right)) {
            Some(right) => Operators(self).written_operator(op, left?, right?),
            None => left,
        }
    }

    fn call_expression(&mut self, callee: &ast::Expr, arguments: &[Actual<'_>], span: Span) -> Checked<Expr> {
        let result = self.call_result(callee, arguments, span)?;
        Designators(self).value_of(result, span)
    }

    /// A result that is a `REFERENCE TO` stands for its variable, which has members and can be changed.
    pub(super) fn call_result(
        &mut self,
        callee: &ast::Expr,
        arguments: &[Actual<'_>],
        span: Span,
    ) -> Checked<Resolved> {
        let result = self.with_statements(|checker| Calls(checker).call_value(&callee.operand(), arguments, span))?;
        let result = Expr { span, ..result };
        Ok(if self.declared.is_implicit_reference(result.ty) {
            Resolved::Variable(Designator::of_value(result))
        } else {
            Resolved::Value(result)
        })
    }

    pub fn expression_as(&mut self, operand: &impl AsOperand, ty: TypeId) -> Checked<Expr> {
        let operand = operand.operand();
        // Edition 2's `INT_TO_BCD` gives the bit string that is wanted.
        if let Some(wanted) = self.declared.elementary(ty).filter(|it| it.family() == Family::Bits)
            && let Some((ast::Expr { kind: ast::ExprKind::Name(name), .. }, arguments)) = operand.as_call()
            && let Some(
                function @ StandardFunction { conversion: Some(Conversion::ToBcd(None)), operands: Some(_), .. },
            ) = find_function(&name.key)
            && self.sight().find(name).is_none()
        {
            let typed = StandardFunction { conversion: Some(Conversion::ToBcd(Some(wanted))), ..function };
            let value = Calls(self).call_value(
                &Operand::resolved(Resolved::Standard(typed), name.span),
                &arguments,
                operand.span,
            )?;
            return Coercion(self).coerce(value, ty);
        }
        let value = self.expression(&operand)?;
        let value = if operand.is_direct_address() { self.reinterpreted_address(value, ty) } else { value };
        Coercion(self).coerce(value, ty)
    }

    /// Vendors let a direct address stand for any integer of its size.
    pub(super) fn reinterpreted_address(&mut self, value: Expr, ty: TypeId) -> Expr {
        match (self.declared.elementary(value.ty), self.declared.elementary(ty)) {
            (Some(from), Some(to))
                if from != to && from.is_integral() && to.is_integral() && from.bits() == to.bits() =>
            {
                self.beyond_standard(value.span, "a direct address used as an integer");
                Conversions(self).cast(value, to.id())
            }
            _ => value,
        }
    }

    pub fn condition(&mut self, operand: &impl AsOperand) -> Checked<Expr> {
        let value = self.expression(operand)?;
        if value.ty.is_untyped() || value.ty == TypeId::BOOL {
            return Coercion(self).coerce(value, TypeId::BOOL);
        }
        let message = format!("a condition must be BOOL, but this is {}", self.describe(value.ty));
        let (advice, help) = (self.advice(&value, TypeId::BOOL), Some("compare it, as in `count <> 0`".into()));
        self.fail_with_advice((Code::TypeMismatch, value.span, message), advice, help)
    }

    /// An integer of any type.
    pub fn integer_expression(&mut self, operand: &impl AsOperand) -> Checked<Expr> {
        let value = self.expression(operand)?;
        Coercion(self).any_integer(value)
    }

    /// A value that has no context to give it a type.
    pub fn typed_expression(&mut self, operand: &impl AsOperand) -> Checked<Expr> {
        let value = self.expression(operand)?;
        Coercion(self).with_default_type(value)
    }
}
