//! The statements that only tests have.

use crate::check::expressions::{Actual, BodyChecker, Expressions, Operand};
use crate::check::values::{Coercion, Drafting, Operators, ValueNames};
use crate::job::job;
use crate::source::{Checked, Code, Span};
use crate::syntax::ast;
use crate::typed::{Assertion, BinaryOp, Call, Elementary, Expr, ExprKind, Fate, Statement, Type, TypeId, binary};

job!(pub(super) Assertions(BodyChecker<'r, 'a>));

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Holds,
    Compare(BinaryOp),
    Near,
    Advance,
    ScanFor,
    ScanUntil,
}

pub(crate) const SCANNING_WORDS: [&str; 2] = ["SCAN_FOR", "SCAN_UNTIL"];

/// Each with the names of its arguments. An assertion may have a note after them.
const STATEMENTS: [(&str, Kind, &[&str]); 7] = [
    ("ASSERT", Kind::Holds, &["condition"]),
    ("ASSERT_EQ", Kind::Compare(BinaryOp::Equal), &["actual", "expected"]),
    ("ASSERT_NE", Kind::Compare(BinaryOp::Unequal), &["actual", "unexpected"]),
    ("ASSERT_NEAR", Kind::Near, &["actual", "expected", "tolerance"]),
    ("ADVANCE", Kind::Advance, &["duration"]),
    (SCANNING_WORDS[0], Kind::ScanFor, &["duration"]),
    (SCANNING_WORDS[1], Kind::ScanUntil, &["condition", "limit"]),
];

fn clock(span: Span) -> Expr {
    Expr::new(ExprKind::Clock, Elementary::Ltime.id(), span)
}

impl Assertions<'_, '_, '_> {
    /// Emits an assertion or a statement that moves the clock, if the call is one.
    pub fn test_statement(&mut self, callee: &ast::Expr, arguments: &[Actual<'_>], span: Span) -> Option<Checked<()>> {
        let ast::ExprKind::Name(name) = &callee.kind else { return None };
        let &(word, kind, names) = STATEMENTS.iter().find(|(word, ..)| name.is(word)).filter(|_| self.is_in_test())?;
        // The user's own declarations keep their names.
        let method = self.record().and_then(|record| self.method_named(record, name));
        if method.is_some() || self.find_variable(name).is_some() || self.sight().find(name).is_some() {
            return None;
        }
        let values: Option<Vec<&Operand<'_>>> =
            arguments.iter().map(|it| it.value.as_ref().filter(|_| it.name.is_none())).collect();
        let most = names.len() + usize::from(!matches!(kind, Kind::Advance | Kind::ScanFor));
        let Some(values) = values.filter(|values| (names.len()..=most).contains(&values.len())) else {
            let note = if most > names.len() { ", and perhaps a note" } else { "" };
            return Some(self.fail(
                Code::BadArgument,
                span,
                format!("{word} takes its arguments without names: {}{note}", names.join(", ")),
            ));
        };
        let (operands, note) = values.split_at(names.len());
        let checked = match kind {
            Kind::Advance => return Some(self.duration(operands[0]).map(|it| self.emit(Statement::Advance(it)))),
            Kind::ScanFor => return Some(self.scan_for(operands[0], span)),
            Kind::ScanUntil => self.scan_until(operands[0], operands[1], span).map(|holds| (holds, Vec::new())),
            Kind::Holds => Expressions(self).condition(operands[0]).map(|holds| (holds, Vec::new())),
            Kind::Compare(_) | Kind::Near => self.comparison(word, kind, operands),
        };
        Some(
            checked.and_then(|(holds, values)| {
                self.assert(holds, names.iter().copied().zip(values).collect(), note, span)
            }),
        )
    }

    fn duration(&mut self, written: &Operand<'_>) -> Checked<Expr> {
        let duration = Expressions(self).expression_as(written, Elementary::Ltime.id())?;
        if duration.as_integer().is_some_and(|nanos| nanos < 0) {
            return self.fail(Code::OutOfRange, written.span, "the clock cannot go back");
        }
        Ok(duration)
    }

    /// Runs the scans that start before the time is up.
    fn scan_for(&mut self, duration: &Operand<'_>, span: Span) -> Checked<()> {
        let end = self.deadline(duration, span)?;
        let goes_on = Operators(self).operator(BinaryOp::Less, clock(span), end)?;
        let scan = self.one_scan(span)?;
        self.emit(Statement::While(goes_on, scan, span));
        Ok(())
    }

    /// Gives whether the condition held after a scan. The one that starts just at the limit is the last.
    fn scan_until(&mut self, condition: &Operand<'_>, limit: &Operand<'_>, span: Span) -> Checked<Expr> {
        let (end, holds) = (self.deadline(limit, span)?, self.hold("holds", Expr::bool(false, span))?);
        let mut pass = self.one_scan(span)?;
        let condition = self.with_statements(|checker| Expressions(checker).condition(condition))?;
        pass.push(Statement::Assign(holds.clone(), condition));
        let (holds, is_late) = (Expr::read(holds, span), Operators(self).operator(BinaryOp::Less, end, clock(span))?);
        self.emit(Statement::Repeat(pass, binary(BinaryOp::OrElse, holds.clone(), is_late, TypeId::BOOL), span));
        Ok(holds)
    }

    fn deadline(&mut self, duration: &Operand<'_>, span: Span) -> Checked<Expr> {
        let duration = self.duration(duration)?;
        let end = Operators(self).operator(BinaryOp::Add, clock(span), duration)?;
        Ok(Expr::read(self.hold("end", end)?, span))
    }

    /// Scans, and moves the clock on to the next scan. Where no test runs, there is nothing to call.
    fn one_scan(&mut self, span: Span) -> Checked<Vec<Statement>> {
        let Some((routine, period_nanos)) = self.test_scan else {
            return if self.runs_tests {
                self.fail(
                    Code::BadArgument,
                    span,
                    "write the `(` straight after this word, which nothing else may declare",
                )
            } else {
                Ok(Vec::new())
            };
        };
        let call = Statement::Call(Box::new(Call::plain(routine, None, span)), Box::new(Fate::Dropped));
        Ok(vec![call, Statement::Advance(Expr::integer(period_nanos.into(), Elementary::Ltime.id(), span))])
    }

    fn assert(
        &mut self,
        holds: Expr,
        mut shown: Vec<(&'static str, Expr)>,
        note: &[&Operand<'_>],
        span: Span,
    ) -> Checked<()> {
        let is_condition = shown.is_empty();
        shown.extend(self.all(note, |checker, &it| Ok(("note", Expressions(checker).typed_expression(it)?)))?);
        let is_single = |ty| {
            self.declared.elementary(ty).is_some()
                || matches!(self.declared[ty], Type::String { .. } | Type::Enumeration(_))
        };
        if let Some((_, value)) = shown.iter().find(|(_, value)| !is_single(value.ty)) {
            let message = format!("an assertion shows single values, but this is {}", self.describe(value.ty));
            return self.fail_with_help(Code::BadOperand, value.span, message, "write `ASSERT(a = b)`");
        }
        self.emit(Statement::Assert(Box::new(Assertion { holds, is_condition, shown, span })));
        Ok(())
    }

    /// Whether the assertion holds, and its operands, each evaluated once.
    fn comparison(&mut self, word: &str, kind: Kind, written: &[&Operand<'_>]) -> Checked<(Expr, Vec<Expr>)> {
        let mut values: Vec<Expr> = Vec::new();
        for &operand in written {
            let mut value = Expressions(self).expression(operand)?;
            if value.ty == TypeId::UNTYPED_NAME {
                value = ValueNames(self).choose_value(&value, values.first().map(|first| first.ty))?;
            }
            values.push(if value.ty.is_untyped() { value } else { Coercion(self).keep("operand", value)? });
        }
        if kind == Kind::Near {
            values = Coercion(self).unified(values, word)?;
        }
        let is_number =
            values.first().is_some_and(|it| it.ty.is_untyped_number() || self.declared.elementary(it.ty).is_some());
        if is_number && values.iter().any(|value| value.ty.is_untyped()) {
            values = Coercion(self).unified(values, word)?;
        }
        let values = self.all(values, |checker, it| {
            Coercion(checker).with_default_type(it).and_then(|it| Coercion(checker).keep("operand", it))
        })?;
        let holds = match (kind, &*values) {
            (Kind::Near, [actual, expected, tolerance]) => {
                // The smaller is taken from the greater, so that an unsigned type does not wrap.
                let (above, below) =
                    (self.is_within(actual, expected, tolerance), self.is_within(expected, actual, tolerance));
                binary(BinaryOp::OrElse, above?, below?, TypeId::BOOL)
            }
            (Kind::Compare(op), [actual, other]) => Operators(self).operator(op, actual.clone(), other.clone())?,
            _ => return self.reporter.impossible(),
        };
        Ok((holds, values))
    }

    /// A gap that has wrapped is negative, and so is not within any tolerance.
    fn is_within(&mut self, high: &Expr, low: &Expr, tolerance: &Expr) -> Checked<Expr> {
        let is_ordered = Operators(self).operator(BinaryOp::AtLeast, high.clone(), low.clone())?;
        let (gap, zero) = (
            Operators(self).operator(BinaryOp::Subtract, high.clone(), low.clone())?,
            self.blank(tolerance.ty, tolerance.span),
        );
        let is_positive = Operators(self).operator(BinaryOp::AtLeast, gap.clone(), zero)?;
        let is_small = binary(
            BinaryOp::AndThen,
            is_positive,
            Operators(self).operator(BinaryOp::AtMost, gap, tolerance.clone())?,
            TypeId::BOOL,
        );
        Ok(binary(BinaryOp::AndThen, is_ordered, is_small, TypeId::BOOL))
    }
}
