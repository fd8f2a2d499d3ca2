//! Implicit conversions, and the types that untyped values take from their context.

use super::conversions::Conversions;
use super::enumerations::ValueNames;
use super::implicit_checks::ImplicitChecks;
use super::operators::Operators;
use super::promotion::cut_to;
use super::references::References;
use super::typer::{Drafting, Typer};
use super::vendor::Structures;
use crate::job::job;
use crate::source::{Checked, Code, Sure};
use crate::typed::{
    Elementary, Expr, ExprKind, Family, Function, Node, Operation, Place, Type, TypeId, Value, applied,
};

job!(pub(crate) Coercion(Typer<'r, 'a>));

impl Coercion<'_, '_, '_> {
    /// Converts a value implicitly. A string keeps its own capacity, and is cut where it is stored.
    pub fn coerce(&mut self, value: Expr, to: TypeId) -> Checked<Expr> {
        if let Type::Subrange { base, low, high, .. } = self.declared[to] {
            return self.coerce_to_subrange(value, to, base, (low, high));
        }
        if value.ty == TypeId::UNTYPED_NAME {
            let chosen = ValueNames(self).choose_value(&value, Some(to))?;
            return self.coerce(chosen, to);
        }
        match (self.declared[value.ty], self.declared[to]) {
            (_, Type::Reference { .. } | Type::Pointer(_)) => return References(self).coerce_to_reference(value, to),
            (Type::Reference { .. } | Type::Pointer(_), Type::Elementary(_))
                if References(self).is_pointer(value.ty) =>
            {
                return References(self).coerce_to_integer(value, to);
            }
            (Type::Record(_), Type::Elementary(_)) if References(self).is_own_pointer(&value) => {
                return References(self).coerce_to_integer(value, to);
            }
            (Type::String { wide, .. }, Type::String { wide: wanted, capacity }) if wide == wanted => {
                return Ok(self.cut_text(value, capacity));
            }
            (Type::Record(derived), Type::Record(base)) if Structures(self).extends(derived, base) => {
                return Structures(self).as_base_structure(value, base, to);
            }
            (Type::Elementary(Elementary::Char), Type::String { wide: false, .. })
            | (Type::Elementary(Elementary::Wchar), Type::String { wide: true, .. }) => {
                return Ok(self.one_character_text(value));
            }
            (Type::String { wide, capacity: 1 }, Type::Elementary(character))
                if character == if wide { Elementary::Wchar } else { Elementary::Char } =>
            {
                if let Some(Value::Text(text)) = value.value()
                    && let [code] = **text
                {
                    return Ok(Expr::integer(code.into(), to, value.span));
                }
                // A choice among literals of one character is a character too.
                if let ExprKind::Apply(call) = &value.kind
                    && matches!(call.function.operation(), Operation::Select | Operation::Multiplex)
                {
                    let mut arguments = call.arguments.clone();
                    let inputs = self.all(arguments.split_off(1), |checker, input| checker.coerce(input, to))?;
                    arguments.extend(inputs);
                    return Ok(applied(call.function, arguments, to, value.span));
                }
            }
            _ => {}
        }
        if value.ty == to
            && !matches!(value.kind, ExprKind::Cut { .. })
            && !matches!(self.declared[to], Type::OpenArray { .. })
        {
            return Ok(value);
        }
        [to, value.ty].into_iter().for_each(|ty| self.allow_numbers(ty));
        let Some(wanted) = self.declared.elementary(to) else { return self.mismatch(&value, to) };
        let converted = match self.declared.elementary(value.ty) {
            None if value.ty.is_untyped_number() => self.give_type(value, wanted)?,
            None => return self.mismatch(&value, to),
            Some(from) if from.widens_to(wanted) => Conversions(self).convert(value.widened(), wanted)?,
            Some(from) if self.rules.lenient_numbers && is_number(from) && is_number(wanted) => {
                let is_lossy = from.bits() > wanted.bits() && !wanted.is_real() || from.is_real();
                if is_lossy && value.as_integer().is_none_or(|number| !wanted.range().contains(&number)) {
                    let message =
                        format!("{} is converted to {}, which may lose information", from.name(), wanted.name());
                    self.reporter.discourage(
                        Code::Narrowing,
                        value.span,
                        message,
                        &format!("write {}_TO_{} to say that this is meant", from.name(), wanted.name()),
                    );
                } else {
                    self.beyond_standard(value.span, "this implicit conversion");
                }
                Conversions(self).convert(value.widened(), wanted)?
            }
            Some(_) => return self.mismatch(&value, to),
        };
        Ok(Expr { ty: to, ..converted })
    }

    /// The result of `LEN` or its kin, which has the vendors' type or else takes one from its context.
    pub fn integer_result(&self, integer: Expr, vendors: Elementary) -> Expr {
        if self.rules.fixed_integer_results { cut_to(integer, Some(vendors.id())) } else { any_integer_result(integer) }
    }

    /// Evaluates a value now, so that it can be used later or more than once.
    pub fn keep(&mut self, name: &str, value: Expr) -> Checked<Expr> {
        if value.as_place().is_some_and(Place::is_held) || value.value().is_some() {
            return Ok(value);
        }
        let (span, value) = (value.span, self.with_default_type(value)?);
        Ok(Expr::read(self.hold(name, value)?, span))
    }

    /// An integer of any type.
    pub fn any_integer(&mut self, value: Expr) -> Checked<Expr> {
        let value = self.with_default_type(value.widened())?;
        let value = self.as_number(value)?;
        match self.declared.elementary(value.ty) {
            Some(base) if base.is_integer() || base.is_integral() && self.rules.lenient_numbers => {
                Ok(self.as_base(value))
            }
            _ => self.fail(
                Code::TypeMismatch,
                value.span,
                format!("expected an integer, found {}", self.describe(value.ty)),
            ),
        }
    }

    fn coerce_to_subrange(
        &mut self,
        value: Expr,
        to: TypeId,
        base: Elementary,
        (low, high): (i128, i128),
    ) -> Checked<Expr> {
        let (span, source) = (value.span, value.ty);
        let is_inside = match self.declared[value.ty] {
            Type::Subrange { low: least, high: greatest, .. } => low <= least && greatest <= high,
            _ => base.range() == (low..=high),
        };
        let is_guarded = matches!(self.declared[to], Type::Subrange { is_guarded: true, .. });
        let value = self.coerce(value, base.id())?;
        let value = if is_guarded || is_inside { value } else { self.spare_check(value) };
        let chosen = ImplicitChecks(self).in_range(&value, base, (low, high))?;
        let (is_inside, value) = (is_inside && chosen.is_none(), chosen.unwrap_or(value));
        match value.as_integer() {
            Some(number) if !(low..=high).contains(&number) => {
                self.fail(Code::CertainFault, span, format!("{number} is outside {low}..{high}"))
            }
            None if !is_guarded => Ok(Expr { ty: to, ..value }),
            None if is_inside && base.range() != (low..=high) && self.declared.elementary(source) == Some(base) => {
                Ok(Expr::new(ExprKind::Within(Box::new(Expr { ty: source, ..value })), to, span))
            }
            known if known.is_some() || is_inside => Ok(Expr { ty: to, ..value }),
            _ => Ok(Self::guarded(Expr { span, ..value }, to, (low, high))),
        }
    }

    /// A value of a subrange's base type, which faults outside the limits.
    pub fn guarded(value: Expr, to: TypeId, (low, high): (i128, i128)) -> Expr {
        let (base, span) = (value.ty, value.span);
        let arguments = vec![value, Expr::integer(low, base, span), Expr::integer(high, base, span)];
        applied(Function::Plain(Operation::Subrange), arguments, to, span)
    }

    fn cut_text(&mut self, mut value: Expr, capacity: u32) -> Expr {
        if let ExprKind::Constant(Value::Text(text), _) = &mut value.kind
            && text.len() > capacity as usize
        {
            let message = format!("this has {} characters, and is cut to {capacity}", text.len());
            *text = text[..capacity as usize].into();
            self.report(Code::StringCut, value.span, message);
        }
        value
    }

    pub fn one_character_text(&mut self, character: Expr) -> Expr {
        let (ty, span) = (self.declared.string_type(character.ty == Elementary::Wchar.id(), 1), character.span);
        match character.as_integer() {
            Some(code) => Expr::constant(Value::Text([code as u16].into()), ty, span),
            None => Expr::new(ExprKind::Cast(Box::new(character)), ty, span),
        }
    }

    /// Gives a value that has no context its default type.
    pub fn with_default_type(&mut self, value: Expr) -> Checked<Expr> {
        match (self.declared[value.ty], &value.kind) {
            (Type::UntypedName, _) => ValueNames(self).choose_value(&value, None),
            (Type::UntypedInteger | Type::UntypedReal, _) => self.give_type(value.clone(), default_type(&value)),
            (Type::Null, _) => {
                self.fail(Code::TypeMismatch, value.span, "NULL needs a reference to be assigned to or compared with")
            }
            (Type::OpenArray { .. }, _) => self.mismatch(&value, value.ty),
            (Type::Elementary(own), ExprKind::Cut { .. }) => Conversions(self).convert(value.widened(), own),
            _ => Ok(value),
        }
    }

    /// Gives an untyped number a type, and with it every untyped operand inside it.
    pub fn give_type(&mut self, value: Expr, to: Elementary) -> Checked<Expr> {
        let (span, is_real) = (value.span, value.ty == TypeId::UNTYPED_REAL);
        if is_real && !to.is_real() && self.rules.lenient_numbers || !is_real && to.is_real() && value.value().is_none()
        {
            let own = self.give_type(value.clone(), default_type(&value))?;
            return if is_real { self.coerce(own, to.id()) } else { Conversions(self).convert(own, to) };
        }
        if is_real && !to.is_real() || !is_number(to) && to != Elementary::Bool {
            return self.mismatch(&value, to.id());
        }
        let mut operand =
            |operand: Expr| if operand.ty.is_untyped_number() { self.give_type(operand, to) } else { Ok(operand) };
        let settled = match value.kind {
            ExprKind::Constant(number, _) => return self.type_constant(Expr::constant(number, value.ty, span), to),
            ExprKind::Not(inner) => operand(*inner).and_then(|inner| Operators(self).not(inner)),
            ExprKind::Negate(inner) => operand(*inner).and_then(|inner| Operators(self).negate(inner)),
            ExprKind::Binary(op, left, right) => {
                let (left, right) = (operand(*left)?, operand(*right)?);
                Operators(self).operator(op, left, right)
            }
            ExprKind::Apply(mut call) => {
                call.arguments = call.arguments.into_iter().map(operand).collect::<Checked<_>>()?;
                self.folded(Expr::new(ExprKind::Apply(call), to.id(), span))
            }
            ExprKind::Block(statements, inner) => {
                operand(*inner).map(|inner| Expr::new(ExprKind::Block(statements, Box::new(inner)), to.id(), span))
            }
            // An integer in a computation with real literals.
            ExprKind::Cast(inner) if is_real => self.coerce(*inner, to.id()),
            // The result of a function that gives any integer type.
            ExprKind::Cast(inner) if to != Elementary::Bool => Conversions(self).convert(*inner, to),
            _ => self.fail(Code::TypeMismatch, span, format!("expected {}, found an integer", to.name())),
        };
        self.with_default_type(settled?)
    }

    fn type_constant(&mut self, number: Expr, to: Elementary) -> Checked<Expr> {
        let value = match *number.value().sure(self.reporter)? {
            Value::Integer(whole) if to == Elementary::Bool => {
                matches!(whole, 0 | 1).then_some(Value::Bool(whole == 1))
            }
            Value::Integer(whole) if to == Elementary::Real => Some(Value::Real((whole as f32).into())),
            Value::Integer(whole) if to == Elementary::Lreal => Some(Value::Real(whole as f64)),
            Value::Integer(whole) if to.range().contains(&whole) => Some(Value::Integer(whole)),
            Value::Integer(whole)
                if self.rules.lenient_numbers && (-(1 << (to.bits() - 1))..1 << to.bits()).contains(&whole) =>
            {
                let message = format!("{whole} does not fit {}, and becomes {}", to.name(), to.wrap(whole));
                self.reporter.discourage(Code::Narrowing, number.span, message, "write the value that is meant");
                Some(Value::Integer(to.wrap(whole)))
            }
            Value::Real(real) if to == Elementary::Real => {
                ((real as f32).is_finite() || !real.is_finite()).then_some(Value::Real((real as f32).into()))
            }
            Value::Real(real) => Some(Value::Real(real)),
            _ => None,
        };
        let Some(value) = value else {
            let range = if to.is_real() {
                String::new()
            } else {
                format!(", which holds {} to {}", to.range().start(), to.range().end())
            };
            return self.fail(
                Code::OutOfRange,
                number.span,
                format!("{} does not fit {}{range}", self.quote(number.span), to.name()),
            );
        };
        Ok(Expr::constant(value, to.id(), number.span))
    }

    /// Prepares a value for arithmetic: a name gets its type, and in some dialects an enumeration its numbers.
    pub fn as_number(&mut self, value: Expr) -> Checked<Expr> {
        let value = if value.ty == TypeId::UNTYPED_NAME { ValueNames(self).choose_value(&value, None)? } else { value };
        self.allow_numbers(value.ty);
        Ok(self.as_base(value))
    }

    /// The type that operands of one kind all convert to. It is untyped if nothing decides it.
    fn common_type(&mut self, operands: &[Expr]) -> Option<TypeId> {
        let mut typed = operands.iter().map(|operand| operand.ty).filter(|ty| !ty.is_untyped());
        let has_real = operands.iter().any(|operand| operand.ty == TypeId::UNTYPED_REAL);
        let Some(first) = typed.next() else {
            return Some(if has_real { TypeId::UNTYPED_REAL } else { operands.first()?.ty });
        };
        let common = typed.try_fold(first, |one, other| self.join(one, other))?;
        let untyped = operands.iter().filter(|operand| operand.ty == TypeId::UNTYPED_INTEGER);
        let Some(mut base) = self.declared.elementary(common).filter(|base| base.is_integral()) else {
            return Some(common);
        };
        if has_real {
            return Some(TypeId::UNTYPED_REAL);
        }
        for operand in untyped {
            let needed = match operand.as_integer() {
                Some(number) if self.rules.lenient_numbers && !base.range().contains(&number) => Elementary::ALL
                    .iter()
                    .copied()
                    .find(|it| it.is_integer() && it.bits() > base.bits() && it.range().contains(&number)),
                // A length or a year does not fit eight bits.
                None if base.bits() == 8 && base.is_integer() && Node::Expr(operand).any(is_any_integer_result) => {
                    Some(Elementary::Int)
                }
                _ => None,
            };
            base = needed.unwrap_or(base);
        }
        Some(if self.declared.elementary(common) == Some(base) { common } else { base.id() })
    }

    fn join(&mut self, one: TypeId, other: TypeId) -> Option<TypeId> {
        let text = |ty| match self.declared[ty] {
            Type::String { wide, capacity } => Some((wide, capacity)),
            Type::Elementary(Elementary::Char) => Some((false, 1)),
            Type::Elementary(Elementary::Wchar) => Some((true, 1)),
            _ => None,
        };
        if one == other {
            return Some(one);
        }
        if let Some(((wide, first), (other_wide, second))) = text(one).zip(text(other)) {
            return (wide == other_wide).then(|| self.declared.string_type(wide, first.max(second) as usize));
        }
        [one, other].into_iter().for_each(|ty| self.allow_numbers(ty));
        let (one, other) = (self.declared.elementary(one)?, self.declared.elementary(other)?);
        let exact = Elementary::ALL.iter().copied().find(|&wider| one.widens_to(wider) && other.widens_to(wider));
        if !self.rules.lenient_numbers || !is_number(one) || !is_number(other) {
            return exact.map(Elementary::id);
        }
        if self.rules.promotes_integers
            && one.is_integral()
            && other.is_integral()
            && one.is_signed() != other.is_signed()
        {
            return Some(Elementary::of(Family::Signed, one.bits().max(other.bits())).id());
        }
        let rank = |it: &Elementary| (it.is_real(), it.bits(), it.is_signed());
        [one, other].into_iter().max_by_key(rank).map(Elementary::id)
    }

    /// Converts operands of one kind to their common type. `what` names the operation.
    pub fn unified(&mut self, operands: Vec<Expr>, what: &str) -> Checked<Vec<Expr>> {
        let common = self.require_common_type(&operands, what)?;
        self.all(operands, |checker, operand| checker.coerce_operand(operand, common))
    }

    pub fn require_common_type(&mut self, operands: &[Expr], what: &str) -> Checked<TypeId> {
        if let Some(common) = self.common_type(operands) {
            return Ok(common);
        }
        let (first, last) = (operands.first().sure(self.reporter)?, operands.last().sure(self.reporter)?);
        let other = operands.iter().find(|operand| operand.ty != first.ty && !operand.ty.is_untyped()).unwrap_or(last);
        let message = format!("{what} cannot combine {} and {}", self.describe(first.ty), self.describe(other.ty));
        let advice = self.advice(other, first.ty).filter(|_| !self.declared.is_standard_record(first.ty));
        let help = Some("convert one of them with a function such as TO_DINT".into());
        let error = (Code::BadOperand, first.span.to(last.span), message);
        self.fail_with_advice(error, advice.or_else(|| self.advice(first, other.ty)), help)
    }

    /// As `coerce`, but the type may be untyped or a subrange that the value need not be in.
    pub fn coerce_operand(&mut self, operand: Expr, common: TypeId) -> Checked<Expr> {
        match self.declared[common] {
            Type::UntypedName => self.with_default_type(operand),
            Type::UntypedReal if !operand.ty.is_untyped_number() => {
                let operand = self.as_base(operand.widened());
                let span = operand.span;
                Ok(Expr::new(ExprKind::Cast(Box::new(operand)), common, span))
            }
            Type::UntypedInteger | Type::UntypedReal if operand.ty.is_untyped_number() => Ok(operand),
            Type::Subrange { base, .. } => self.coerce(operand, base.id()),
            Type::String { wide, .. } => {
                let longest = self.declared.string_type(wide, usize::MAX);
                self.coerce(operand, longest)
            }
            _ => self.coerce(operand, common),
        }
    }
}

pub(crate) fn is_number(elementary: Elementary) -> bool {
    elementary.is_integral() || elementary.is_real()
}

/// Whether it is the result of a function such as `LEN`, which takes the integer type that its context needs.
pub(crate) fn is_any_integer_result(node: Node<'_>) -> bool {
    matches!(node, Node::Expr(Expr { kind: ExprKind::Cast(_), ty: TypeId::UNTYPED_INTEGER, .. }))
}

/// Lets an integer take the type that its context needs.
pub(crate) fn any_integer_result(integer: Expr) -> Expr {
    let span = integer.span;
    match integer.as_integer() {
        Some(number) => Expr::integer(number, TypeId::UNTYPED_INTEGER, span),
        None => Expr::new(ExprKind::Cast(Box::new(integer)), TypeId::UNTYPED_INTEGER, span),
    }
}

/// The type of an untyped number that no context decides.
pub(crate) fn default_type(untyped: &Expr) -> Elementary {
    if untyped.ty == TypeId::UNTYPED_REAL {
        return Elementary::Lreal;
    }
    let (mut least, mut greatest, mut works_on_bits) = (0, 0, false);
    Node::Expr(untyped).walk(&mut |node| match node {
        Node::Expr(part) if part.ty == TypeId::UNTYPED_INTEGER => {
            let number = part.as_integer().unwrap_or(0);
            (least, greatest) = (least.min(number), greatest.max(number));
            works_on_bits |= match &part.kind {
                ExprKind::Binary(op, ..) => op.is_logic(),
                ExprKind::Apply(call) => call.function.operation().is_shift(),
                other => matches!(other, ExprKind::Not(_)),
            };
        }
        _ => {}
    });
    let candidates: &[Elementary] = if works_on_bits {
        &[Elementary::Dword, Elementary::Lword]
    } else {
        &[Elementary::Dint, Elementary::Lint, Elementary::Ulint]
    };
    candidates
        .iter()
        .copied()
        .find(|it| it.range().contains(&least) && it.range().contains(&greatest))
        .unwrap_or(Elementary::Lint)
}
