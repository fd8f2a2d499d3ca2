//! What every job on values shares: the statements so far, held values, and the evaluation of constants.

use crate::check::declarations::Site;
use crate::job::extends;
use crate::names::Meant;
use crate::source::{Checked, Code, Diagnostic, Span, Sure};
use crate::typed::{
    Elementary, Expr, ExprKind, Family, Function, Held, HeldId, Outcome, Place, Statement, Type, TypeId, Value,
    applied, evaluate,
};

pub(crate) struct Typer<'r, 'a> {
    site: Site<'r, 'a>,
    pub statements: Vec<Statement>,
    /// Set while a standard function is checked whose `ENO` takes the place of its faults.
    pub has_eno: bool,
}

extends!(Typer<'r, 'a>.site: Site<'r, 'a>);

impl<'r, 'a> Typer<'r, 'a> {
    pub fn new(site: Site<'r, 'a>) -> Self {
        Self { site, statements: Vec::new(), has_eno: false }
    }

    pub fn emit(&mut self, statement: Statement) {
        self.statements.push(statement);
    }

    pub fn new_held(&mut self, name: &str, ty: TypeId) -> Held {
        self.held_values += 1;
        Held { id: HeldId(self.held_values), name: name.into(), ty }
    }

    /// Holds a value that has its type, so that it can also be replaced.
    pub fn hold(&mut self, name: &str, value: Expr) -> Checked<Place> {
        self.running(value.span)?;
        let held = self.new_held(name, value.ty);
        let place = held.place();
        self.emit(Statement::Hold(held, value));
        Ok(place)
    }

    /// Notes a value that the standard would have to check as it runs, and the dialect does not.
    pub fn spare_check(&mut self, value: Expr) -> Expr {
        if let Some(routine) = self.routine.filter(|_| !self.has_eno && value.value().is_none()) {
            self.declared[routine].keeps_result = true;
        }
        value
    }

    pub fn blank(&self, ty: TypeId, span: Span) -> Expr {
        Expr::constant(self.declared.default_value(ty), ty, span)
    }

    /// A subrange or named value as its base type.
    pub fn as_base(&self, value: Expr) -> Expr {
        Expr { ty: self.declared.elementary(value.ty).map_or(value.ty, Elementary::id), ..value }
    }

    /// Where the dialect lets an enumeration stand for its number, makes it able to.
    pub fn allow_numbers(&mut self, ty: TypeId) {
        if self.rules.lenient_numbers {
            self.declared.give_numbers(ty);
        }
    }

    /// An operation that has a variant for `--checked`.
    pub fn checkable(&self, function: Function) -> Function {
        if self.checks_ranges() { Function::Checked(function.operation()) } else { function }
    }

    /// Applies a function, now if its arguments are constants.
    pub fn apply(&self, function: Function, arguments: Vec<Expr>, ty: TypeId) -> Checked<Expr> {
        let (first, last) = arguments.first().zip(arguments.last()).sure(self.reporter)?;
        let span = first.span.to(last.span);
        self.folded(applied(function, arguments, ty, span))
    }

    /// An operation's value if its operands are constants, and otherwise the operation.
    pub fn folded(&self, operation: Expr) -> Checked<Expr> {
        let (ty, span, base) = (operation.ty, operation.span, self.declared.elementary(operation.ty));
        let function = if let ExprKind::Apply(it) = &operation.kind { Some(it.function) } else { None };
        let (goes_to_eno, is_checked) =
            (self.has_eno && function.is_some(), function.is_some_and(Function::is_checked));
        match evaluate(&operation, &self.declared) {
            None => Ok(operation),
            Some(Outcome::Fault(_)) if goes_to_eno => Ok(operation),
            Some(Outcome::Fault(message)) => self.fail(Code::CertainFault, span, message),
            Some(Outcome::Value(Value::Integer(number))) => match base {
                Some(base) if base.range().contains(&number) || !is_checked => {
                    Ok(Expr::integer(base.wrap(number), ty, span))
                }
                Some(_) if goes_to_eno => Ok(operation),
                None if number.unsigned_abs() >> 100 == 0 => Ok(Expr::integer(number, ty, span)),
                _ => self.fail(Code::CertainFault, span, "the result does not fit its type"),
            },
            Some(Outcome::Value(Value::Real(real))) if base == Some(Elementary::Real) => {
                Ok(Expr::constant(Value::Real((real as f32).into()), ty, span))
            }
            Some(Outcome::Value(value)) => Ok(Expr::constant(value, ty, span)),
        }
    }

    pub fn refuse_operand<T>(&self, what: &str, takes: &str, operand: &Expr) -> Checked<T> {
        self.refuse(what, takes, operand, false)
    }

    /// As `refuse_operand`, where a bit string is wanted.
    pub fn refuse_for_bits<T>(&self, what: &str, takes: &str, operand: &Expr) -> Checked<T> {
        self.refuse(what, takes, operand, true)
    }

    fn refuse<T>(&self, what: &str, takes: &str, operand: &Expr, wants_bits: bool) -> Checked<T> {
        let message = format!("{what} takes {takes}, but this is {}", self.describe(operand.ty));
        let vendors =
            self.declared.elementary(operand.ty).filter(|base| base.is_integral() && base.is_integer() == wants_bits);
        let help = vendors.map(|base| {
            let other = Elementary::of(if wants_bits { Family::Bits } else { Family::Unsigned }, base.bits());
            format!(
                "convert it with {}_TO_{}, or translate CODESYS programs with `--dialect codesys`",
                base.name(),
                other.name()
            )
        });
        let advice = self.advice(operand, if wants_bits { TypeId::BOOL } else { TypeId::UNTYPED_INTEGER });
        self.fail_with_advice((Code::BadOperand, operand.span, message), advice, help)
    }

    pub fn mismatch<T>(&self, value: &Expr, to: TypeId) -> Checked<T> {
        if matches!(self.declared[to], Type::OpenArray { .. }) {
            return self.fail(Code::TypeMismatch, value.span, "a variable-length array is used element by element");
        }
        let name = |ty| match self.declared[ty] {
            Type::String { wide, .. } => Some(if wide { "WSTRING" } else { "STRING" }),
            Type::UntypedReal => Some("LREAL"),
            _ => self.declared.elementary(ty).map(Elementary::name),
        };
        let advice = self.advice(value, to);
        let conversion = name(value.ty).zip(name(to)).filter(|(from, to)| from != to && advice.is_none());
        let conversion = conversion.map(|(from, to)| format!("; convert it with {from}_TO_{to}")).unwrap_or_default();
        let message = format!("expected {}, found {}{conversion}", self.describe(to), self.describe(value.ty));
        self.fail_with_advice((Code::TypeMismatch, value.span, message), advice, None)
    }

    /// A type's value of a given name, if it has one.
    pub fn value_named(&self, ty: TypeId, key: &str, span: Span) -> Option<Expr> {
        let Type::Enumeration(id) = self.declared[ty] else { return None };
        let enumeration = &self.declared[id];
        let is_named = |name: &str| name.eq_ignore_ascii_case(key) || !name.is_ascii() && name.to_uppercase() == key;
        let position = enumeration.values.iter().position(|(name, _)| is_named(name))?;
        self.symbols.mentions.note(span, Meant::Value(id, position));
        let value = Value::Integer(enumeration.values[position].1);
        Some(Expr::new(ExprKind::Constant(value, enumeration.constants.get(position).copied()), ty, span))
    }
}

/// Ways to run a piece of checking, for any job that writes statements.
pub(crate) trait Drafting<'r, 'a: 'r>: Sized {
    fn typer(&mut self) -> &mut Typer<'r, 'a>;

    /// The statements that `work` emits.
    fn collect<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (Vec<Statement>, T) {
        let outer = std::mem::take(&mut self.typer().statements);
        let result = work(self);
        let mut statements = std::mem::replace(&mut self.typer().statements, outer);
        statements.shrink_to_fit();
        (statements, result)
    }

    /// As `collect`, with an error node where `work` fails.
    fn draft(&mut self, work: impl FnOnce(&mut Self) -> Checked<()>) -> Vec<Statement> {
        let (mut statements, outcome) = self.collect(work);
        statements.extend(outcome.err().map(Statement::Error));
        statements
    }

    /// A value together with the statements that must run just before it.
    fn with_statements(&mut self, work: impl FnOnce(&mut Self) -> Checked<Expr>) -> Checked<Expr> {
        let (statements, value) = self.collect(work);
        let value = value?;
        let (ty, span) = (value.ty, value.span);
        Ok(if statements.is_empty() {
            value
        } else {
            Expr::new(ExprKind::Block(statements, Box::new(value)), ty, span)
        })
    }

    /// Checks every item, so that each has its error, and gives the results if none has one.
    fn all<T, U>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut check: impl FnMut(&mut Self, T) -> Checked<U>,
    ) -> Checked<Vec<U>> {
        let results: Vec<Checked<U>> = items.into_iter().map(|item| check(self, item)).collect();
        results.into_iter().collect()
    }

    /// Gives the findings of `work` to the caller. Those in declarations that it was first to need are filed as ever.
    fn diverted<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, Vec<Diagnostic>) {
        let outer = self.typer().reporter.divert(Some(Vec::new()));
        let result = work(self);
        (result, self.typer().reporter.divert(outer).unwrap_or_default())
    }

    /// Tries out code that will be checked again, to learn something about it. Nothing of it is kept.
    fn trial<T>(&mut self, work: impl FnOnce(&mut Self) -> Checked<T>) -> Option<T> {
        self.diverted(|this| this.collect(work).1).0.ok()
    }

    /// Checks code that constants may rule out, as in `IF N > 0 THEN x := x / N`. A fault that is certain there is no
    /// error, and the code is left out.
    fn unless_ruled_out<T>(&mut self, is_ruled_out: bool, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if !is_ruled_out {
            return Some(work(self));
        }
        let (result, findings) = self.diverted(work);
        let (faults, others): (Vec<_>, Vec<_>) = findings.into_iter().partition(|it| it.code == Code::CertainFault);
        others.into_iter().for_each(|it| _ = self.typer().reporter.add(it));
        faults.is_empty().then_some(result)
    }
}

impl<'r, 'a> Drafting<'r, 'a> for Typer<'r, 'a> {
    fn typer(&mut self) -> &mut Self {
        self
    }
}

impl<'r, 'a: 'r, Job: std::ops::DerefMut<Target: Drafting<'r, 'a> + Sized>> Drafting<'r, 'a> for Job {
    fn typer(&mut self) -> &mut Typer<'r, 'a> {
        (**self).typer()
    }
}
