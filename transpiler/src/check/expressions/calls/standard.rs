//! Checks a call of a standard function against the table.

use super::arguments::{Arguments, Given, Pin};
use super::choices::{Choices, known_choice};
use super::pointers::Pointers;
use super::specials::Specials;
use crate::check::expressions::checker::BodyChecker;
use crate::check::expressions::expression::Expressions;
use crate::check::expressions::operand::Actual;
use crate::check::values::{
    Coercion, Conversions, CountedTimes, Drafting, Operators, Promotion, References, ValueText, VendorText, cut_shift,
    cut_to,
};
use crate::job::job;
use crate::library::{self, Class, Conversion, Convertible, Rule, StandardFunction};
use crate::names::Meant;
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::ast::{Name, Section};
use crate::typed::{BinaryOp, Elementary, Expr, ExprKind, Family, Function, Node, Operation, Type, TypeId, Value};

const INPUT_LIMIT: usize = 1000;

/// A function's parameters for a call with these arguments.
fn pins_of(function: &library::Function, arguments: &[Actual<'_>]) -> Vec<Pin> {
    let pin = |name: &str, section| Pin { name: name.into(), key: name.into(), section, meant: Meant::Pin };
    let mut pins: Vec<Pin> = function.inputs.iter().map(|(name, _)| pin(name, Section::Input)).collect();
    let number = |key: &str| key.strip_prefix("IN")?.parse::<usize>().ok();
    if let Some(last) = function.inputs.last().and_then(|(name, _)| number(name)).filter(|_| function.is_extensible) {
        let named = arguments.iter().filter_map(|argument| number(&argument.name.as_ref()?.key)).max().unwrap_or(0);
        let highest = named.max(last + arguments.len().saturating_sub(pins.len())).min(INPUT_LIMIT);
        pins.extend((last + 1..=highest).map(|number| pin(&format!("IN{number}"), Section::Input)));
    }
    if let Rule::Split(parts) = function.rule {
        pins.extend(parts.iter().map(|(name, _)| pin(name, Section::Output)));
    }
    pins
}

/// Editors and vendors name the parameters in their own ways: `IN1`, `IN2` and so on by position, `STR`, `LEN`, `POS`.
fn standard_name(pins: &[Pin], arguments: &[Actual<'_>], name: &Name) -> Option<Name> {
    let is_known =
        |argument: &Actual<'_>| argument.name.as_ref().is_none_or(|name| pins.iter().any(|pin| pin.key == name.key));
    if arguments.iter().all(is_known) {
        return None;
    }
    let numbered =
        name.key.strip_prefix("IN").or(name.key.strip_prefix("STR")).and_then(|number| number.parse::<usize>().ok());
    let pin = match &*name.key {
        "STR" | "IN" if pins.iter().all(|pin| pin.key != name.key) => pins.first(),
        "SIZE" | "LEN" | "L" => pins.iter().find(|pin| &*pin.key == "L"),
        "POS" | "P" => pins.iter().find(|pin| &*pin.key == "P"),
        _ => pins.get(numbered?.checked_sub(1)?),
    };
    pin.map(|pin| Name::new(&pin.key, name.span))
}

job!(pub(crate) StandardCalls(BodyChecker<'r, 'a>));

impl StandardCalls<'_, '_, '_> {
    pub fn call_standard<'w>(
        &mut self,
        callee: StandardFunction,
        arguments: &[Actual<'w>],
        has_eno: bool,
        span: Span,
    ) -> Checked<Expr> {
        let function = callee.function;
        Specials(self).check_dialect(function, span)?;
        let pins = pins_of(function, arguments);
        let rename = |it: &Actual<'w>| {
            Some(Actual { name: Some(standard_name(&pins, arguments, it.name.as_ref()?)?), ..it.clone() })
        };
        let renamed: Vec<Actual<'_>> = arguments.iter().filter_map(rename).collect();
        let is_renamed = !self.options.strict && !renamed.is_empty() && renamed.len() == arguments.len();
        let arguments = if is_renamed { &renamed } else { arguments };
        let is_unknown = |name: &Name| pins.iter().all(|pin| *pin.key != *name.key);
        let has_vendors_names = arguments.iter().filter_map(|it| it.name.as_ref()).any(is_unknown);
        let synonyms = if has_vendors_names { self.rules.names.inputs } else { &[] };
        let given = Arguments(self).match_arguments(
            function.name,
            &pins,
            arguments,
            |key| crate::dialect::standard_name(synonyms, key),
            span,
        )?;
        if function.inputs.iter().any(|(_, class)| *class == Class::Variable) || function.inputs.is_empty() {
            return Specials(self).call_on_variables(function, &given, span);
        }
        let (inputs, outputs): (Vec<&Given<'_>>, Vec<_>) =
            given.iter().partition(|it| pins[it.position].section == Section::Input);
        let is_chain = matches!(function.rule, Rule::Operator(op) if op.is_comparison()) && inputs.len() > 2;
        let is_lazy = self.rules.lazy_selection && matches!(function.rule, Rule::Select | Rule::Multiplex);
        let is_reordered =
            !is_lazy && !inputs.is_sorted_by_key(|it| it.position) && inputs.iter().any(|it| it.value.may_call());
        let count = pins.iter().filter(|pin| pin.section == Section::Input).count();
        let mut values: Vec<Option<Expr>> = vec![None; count];
        self.all(inputs, |checker, it| {
            let choice = values[0].as_ref().filter(|_| is_lazy).and_then(|selector| known_choice(selector, count - 1));
            let is_passed_over = choice.is_some_and(|choice| choice + 1 != it.position);
            let value = checker.unless_ruled_out(is_passed_over, |checker| Expressions(checker).expression(&it.value));
            let Some(value) = value.transpose()? else { return Ok(()) };
            let value = match (callee.conversion, callee.operands) {
                (Some(Conversion::Plain(Convertible::String { wide })), None) => {
                    ValueText(checker).named(value, wide)?
                }
                _ => value,
            };
            let value = checker.admit(value, callee, it.position, &pins[it.position].name)?;
            let is_delicate = Node::Expr(&value).is_delicate();
            let is_kept = value.value().is_none() && (is_reordered || (is_chain || has_eno) && is_delicate);
            values[it.position] =
                Some(if is_kept { Coercion(checker).keep(&pins[it.position].name, value)? } else { value });
            Ok(())
        })?;
        let values = self.with_defaults(function, values, &pins, span)?;
        if let Rule::Split(parts) = function.rule {
            let moment = values.into_iter().next().sure(self.reporter)?;
            return Specials(self).split(moment, parts, &outputs, span);
        }
        self.has_eno = has_eno;
        let result = match callee.conversion {
            Some(conversion) => self.conversion(conversion, values.into_iter().next().sure(self.reporter)?),
            None => self.apply_rule(function, values, span),
        };
        self.has_eno = false;
        result.map(|result| Expr { span, ..result })
    }

    /// An input that a formal call leaves out has its type's default value.
    fn with_defaults(
        &mut self,
        function: &library::Function,
        values: Vec<Option<Expr>>,
        pins: &[Pin],
        span: Span,
    ) -> Checked<Vec<Expr>> {
        let like = |class| {
            values
                .iter()
                .enumerate()
                .find_map(|(at, value)| value.as_ref().filter(|_| function.class(at) == class))
                .map(|it| it.ty)
        };
        let types: Vec<Option<TypeId>> = (0..values.len()).map(|at| like(function.class(at))).collect();
        let may_be_bare = self.rules.takes_unwired_functions && matches!(function.rule, Rule::Move);
        let is_bare = values.iter().all(Option::is_none) && !may_be_bare;
        let fill = |checker: &mut Self, (at, (value, like)): (usize, (Option<Expr>, Option<TypeId>))| {
            value.map(Ok).unwrap_or_else(|| match (function.class(at), like.filter(|ty| !ty.is_untyped())) {
                _ if is_bare => checker.fail(
                    Code::BadArgument,
                    span,
                    format!("{} needs its input {}", function.name, pins[at].name),
                ),
                (Class::Is(ty), _) => Ok(Expr::constant(checker.declared.default_value(ty.id()), ty.id(), span)),
                (_, Some(ty)) => Ok(Expr::constant(checker.declared.default_value(ty), ty, span)),
                (Class::AnyString | Class::AnyChars, None) => {
                    Ok(Expr::constant(Value::Text([].into()), checker.declared.string_type(false, 1), span))
                }
                (_, None) => Ok(Expr::integer(0, TypeId::UNTYPED_INTEGER, span)),
            })
        };
        self.all(values.into_iter().zip(types).enumerate(), fill)
    }

    /// Holds an argument against its parameter's class, and against the type that the function's name spells out.
    fn admit(&mut self, mut value: Expr, callee: StandardFunction, position: usize, parameter: &str) -> Checked<Expr> {
        let (function, class) = (callee.function, callee.function.class(position));
        let is_exponent = position == 1 && matches!(function.rule, Rule::Operator(BinaryOp::Power));
        match callee.operands.filter(|_| !matches!(class, Class::AnyInt | Class::Is(_)) && !is_exponent) {
            Some(Convertible::Elementary(ty)) => {
                value = Coercion(self).coerce(value, ty.id()).map(|value| self.as_base(value))?
            }
            Some(Convertible::String { wide }) => {
                let longest = self.declared.string_type(wide, usize::MAX);
                value = Coercion(self).coerce(value, longest)?;
            }
            None => {}
        }
        let what = format!("{parameter} of {}", function.name);
        let (base, is_text) =
            (self.declared.elementary(value.ty), matches!(self.declared[value.ty], Type::String { .. }));
        match class {
            Class::Is(ty) => Coercion(self).coerce(value, ty.id()),
            Class::AnyInt => Coercion(self).any_integer(value),
            Class::AnyReal => Operators(self).any_real(value, &what),
            Class::AnyString | Class::AnyChars if base.is_some_and(|base| base.family() == Family::Character) => {
                Ok(Coercion(self).one_character_text(value))
            }
            Class::AnyString | Class::AnyChars if !is_text => self.refuse_operand(&what, "a string", &value),
            Class::AnyBit => {
                let value = References(self).as_integer(value);
                let value = Coercion(self).as_number(value)?;
                if Operators(self).has_bits(&value) {
                    Ok(value)
                } else {
                    self.refuse_for_bits(&what, "a bit string", &value)
                }
            }
            Class::AnyElementary => {
                let value = if self.rules.lenient_numbers { Coercion(self).as_number(value)? } else { value };
                let is_elementary =
                    self.declared.elementary(value.ty).is_some() || is_text || value.ty.is_untyped_number();
                if is_elementary { Ok(value) } else { self.refuse_operand(&what, "an elementary value", &value) }
            }
            // The operators check their own operands.
            Class::Any | Class::AnyMagnitude | Class::AnyNum | Class::AnyString | Class::AnyChars | Class::Variable => {
                Ok(value)
            }
        }
    }

    fn apply_rule(&mut self, function: &library::Function, mut values: Vec<Expr>, span: Span) -> Checked<Expr> {
        let (name, reporter) = (function.name, self.reporter);
        match function.rule {
            Rule::Operator(op) if op.is_comparison() => {
                let tests = self.all(values.windows(2), |checker, pair| {
                    Operators(checker).operator(op, pair[0].clone(), pair[1].clone())
                })?;
                self.fold_left(BinaryOp::And, tests)
            }
            Rule::Operator(op) => self.fold_left(op, values),
            Rule::Not => Operators(self).not(values.pop().sure(reporter)?),
            Rule::Move | Rule::Endian { swaps: false } => values.pop().sure(reporter),
            Rule::Abs => self.absolute(values.pop().sure(reporter)?),
            Rule::Mathematics(runtime) => {
                let values = Coercion(self).unified(values, name)?;
                let ty = values.first().sure(reporter)?.ty;
                Operators(self).real_function(runtime, values, ty)
            }
            Rule::Shift(runtime) => {
                let (count, bits) = (values.pop().sure(reporter)?, values.pop().sure(reporter)?);
                let (bits, own) = match runtime {
                    _ if bits.ty.is_untyped() => (bits, None),
                    Operation::ShiftLeft | Operation::ShiftRight => {
                        Promotion(self).warn_of_shift_count(bits.ty, &count);
                        Promotion(self).promoted_alone(bits, runtime == Operation::ShiftLeft)?
                    }
                    _ => (Coercion(self).with_default_type(bits)?, None),
                };
                if bits.ty == TypeId::BOOL {
                    return self.refuse_operand(name, "a bit string of 8 bits or more", &bits);
                }
                let ty = bits.ty;
                self.apply(self.checkable(Function::Plain(runtime)), vec![bits, count], ty)
                    .map(|it| cut_shift(runtime, it, own))
            }
            Rule::Extreme(runtime, for_text) => Choices(self).extreme(runtime, for_text, values, name),
            Rule::Select => Choices(self).selection(Operation::Select, values, name),
            Rule::Multiplex => Choices(self).selection(Operation::Multiplex, values, name),
            Rule::Count(runtime) => {
                self.require_one_width(&values, name)?;
                let count = self.apply(Function::Plain(runtime), values, TypeId::DINT)?;
                Ok(Coercion(self).integer_result(count, Elementary::Int))
            }
            Rule::Edit(runtime) => {
                let ty = self.require_one_width(&values, name)?;
                let function = VendorText(self).edit(runtime, &values);
                self.apply(function, values, ty)
            }
            Rule::Concatenate => {
                let ty = self.require_one_width(&values, name)?;
                let pieces = values.into_iter().flat_map(|value| match value.kind {
                    ExprKind::Apply(call) if call.function == Function::Plain(Operation::Concat) => call.arguments,
                    _ => vec![value],
                });
                self.apply(Function::Plain(Operation::Concat), pieces.collect(), ty)
            }
            Rule::Compose(runtime, ty) if function.class(0) == Class::AnyInt => {
                let parts = self.all(values, |checker, it| Conversions(checker).saturated_lint(it))?;
                self.apply(self.checkable(Function::Plain(runtime)), parts, ty.id())
                    .and_then(|it| CountedTimes(self).cut(it))
            }
            Rule::Compose(runtime, ty) => {
                self.apply(Function::Plain(runtime), values, ty.id()).and_then(|it| CountedTimes(self).cut(it))
            }
            Rule::Endian { swaps: true } => Specials(self).swapped(values.pop().sure(reporter)?),
            Rule::Test(runtime) => {
                let value = Coercion(self).with_default_type(values.pop().sure(reporter)?)?;
                if value.ty == TypeId::BOOL {
                    Ok(Expr::bool(true, span))
                } else {
                    self.apply(Function::Plain(runtime), vec![value], TypeId::BOOL)
                }
            }
            Rule::Vendor(library::Vendor::System(operation)) => Specials(self).system_call(operation, values, span),
            Rule::Vendor(vendor) => Pointers(self).memory_function(vendor, values, span),
            Rule::Split(_) | Rule::Bound { .. } | Rule::Conversion | Rule::Reference => self.reporter.impossible(),
        }
    }

    fn fold_left(&mut self, op: BinaryOp, values: Vec<Expr>) -> Checked<Expr> {
        let mut values = values.into_iter();
        let first = values.next().sure(self.reporter)?;
        values.try_fold(first, |left, right| Operators(self).operator(op, left, right))
    }

    /// The type that holds all the string inputs together.
    fn require_one_width(&mut self, values: &[Expr], name: &str) -> Checked<TypeId> {
        values.iter().for_each(|value| VendorText(self).note_input(value, false));
        let texts = values.iter().filter_map(|value| {
            if let Type::String { wide, capacity } = self.declared[value.ty] {
                Some((wide, capacity, value.span))
            } else {
                None
            }
        });
        let texts: Vec<(bool, u32, Span)> = texts.collect();
        let wide = texts.first().is_some_and(|(wide, ..)| *wide);
        if let Some(&(_, _, span)) = texts.iter().find(|(other, ..)| *other != wide) {
            return self.fail(
                Code::BadOperand,
                span,
                format!("{name} cannot mix STRING and WSTRING; convert one with TO_WSTRING"),
            );
        }
        Ok(self.declared.string_type(wide, texts.iter().map(|(_, capacity, _)| *capacity as usize).sum()))
    }

    fn absolute(&mut self, value: Expr) -> Checked<Expr> {
        let value = Operators(self).signed_operand(value)?;
        if let Some(number) = value.as_integer().filter(|_| value.ty.is_untyped()) {
            return Ok(Expr::integer(number.abs(), value.ty, value.span));
        }
        let (value, own) = if value.ty == TypeId::UNTYPED_REAL {
            (value, None)
        } else {
            Promotion(self).promoted_alone(value, false)?
        };
        let (ty, base) = (value.ty, self.declared.elementary(value.ty));
        let function = match base.map_or(Family::Real, Elementary::family) {
            Family::Real => Function::Plain(Operation::Abs),
            Family::Signed if self.checks_ranges() => Function::Checked(Operation::Abs),
            Family::Time(_) if self.rules.counted_times => return Ok(value),
            Family::Signed | Family::Time(_) => Function::Plain(Operation::WrappingAbs),
            _ => return Ok(value),
        };
        self.apply(function, vec![value], ty).map(|it| cut_to(it, own))
    }

    fn conversion(&mut self, conversion: Conversion, value: Expr) -> Checked<Expr> {
        let typed = |checker: &Self, name| checker.checkable(Function::Plain(name));
        if let Conversion::Truncation(target) = conversion {
            let real =
                Operators(self).any_real(value, "TRUNC").and_then(|real| Coercion(self).with_default_type(real))?;
            let ty = target.map_or(TypeId::UNTYPED_INTEGER, Elementary::id);
            let whole = self.apply(
                typed(self, Operation::Truncate),
                vec![real],
                if self.rules.lenient_numbers && target.is_none() { TypeId::DINT } else { ty },
            )?;
            return Ok(if target.is_none() && !whole.ty.is_untyped() {
                Coercion(self).integer_result(whole, Elementary::Dint)
            } else {
                whole
            });
        }
        let value = References(self).as_integer(value);
        let value = Coercion(self).with_default_type(value)?;
        let value = if let Type::Enumeration(id) = self.declared[value.ty]
            && self.declared[id].base.is_none()
        {
            self.beyond_standard(value.span, "a conversion of an enumeration");
            Expr::new(ExprKind::Cast(Box::new(value.clone())), Elementary::Int.id(), value.span)
        } else {
            value
        };
        let base = self.declared.elementary(value.ty).filter(|base| base.is_integral());
        match (conversion, base) {
            (Conversion::Plain(target), _) => Conversions(self).convert_to(value, target),
            (Conversion::FromBcd(target), Some(_)) => {
                self.apply(typed(self, Operation::FromBcd), vec![value], target.id())
            }
            (Conversion::ToBcd(target), Some(base)) => {
                let target = target.unwrap_or(Elementary::of(Family::Bits, base.bits()));
                self.apply(typed(self, Operation::ToBcd), vec![value], target.id())
            }
            _ => self.refuse_operand("a BCD conversion", "an integer or a bit string", &value),
        }
    }
}
