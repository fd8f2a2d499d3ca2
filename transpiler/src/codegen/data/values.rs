//! Constants, as expressions that a `const fn` can evaluate.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Expr;

use super::types::{Life, primitive};
use crate::codegen::Generator;
use crate::codegen::rust::build::{self, call, expression, ident, integer, named, number};
use crate::model::{
    Elementary, Family, Owner, RecordId, RecordKind, RuntimeRecord, StandardBlock, TimeKind, Type, TypeId, Value,
};

/// An array with no more elements than this, or than twice its runs, is written element by element.
const LISTED_ELEMENTS: u64 = 16;
/// A longer array has no `Default`.
const DEFAULT_ELEMENTS: i64 = 32;
const DAY: i64 = 86_400_000_000_000;

impl Generator<'_> {
    pub fn constant(self, value: &Value, ty: TypeId) -> Expr {
        self.constant_as(value, ty, false)
    }

    /// With `is_suffixed`, a number says its type.
    pub fn constant_as(self, value: &Value, ty: TypeId, is_suffixed: bool) -> Expr {
        let base = self.model.elementary(ty);
        let suffix = base.filter(|_| is_suffixed).map(|base| format!("_{}", primitive(base))).unwrap_or_default();
        if let Some((nanos, kind)) = value.as_integer().zip(base.and_then(Elementary::time_kind)) {
            return time(nanos as i64, kind);
        }
        match (value, self.model[ty], base) {
            (Value::Bool(truth), ..) => build::literal(syn::Lit::Bool(syn::LitBool::new(*truth, Span::call_site()))),
            (Value::Integer(code @ 0x20..0x7f), _, Some(Elementary::Char)) => {
                build::literal(syn::Lit::Byte(syn::LitByte::new(*code as u8, Span::call_site())))
            }
            (Value::Integer(bits @ 10..), _, Some(base))
                if matches!(base.family(), Family::Bits | Family::Character) =>
            {
                integer(format!("0x{bits:02X}{suffix}"))
            }
            (Value::Integer(position), Type::Enumeration(id), None) => {
                let (name, variants) = &self.names.enumerations[&id];
                build::path(
                    self.path_to(self.model[id].heading.module, name)
                        .into_iter()
                        .chain(variants.get(*position as usize).cloned()),
                )
            }
            (Value::Integer(whole), ..) => integer(grouped(*whole) + &suffix),
            (Value::Real(real), ..) => real_number(*real, base == Some(Elementary::Real), &suffix),
            (Value::Text(text), Type::String { wide, capacity }, _) => {
                let code = match String::from_utf16(text).ok().filter(|_| wide) {
                    Some(text) => call(self.associated(ty, "literal"), [string(&text)]),
                    None => call(
                        self.associated(ty, "new"),
                        [self.text_view(&text[..text.len().min(capacity as usize)], wide)],
                    ),
                };
                let length = self.model.text_in(text).len();
                if length < text.len() { build::send(code, "ended_at_zero", [integer(length)]) } else { code }
            }
            (Value::Array(runs), Type::Array { element, .. }, _) => self.array_constant(runs, element),
            (Value::Record(_), Type::Record(record), _) => self.record_constant(value, record),
            (Value::Made(constructor, numbers), ..) => {
                call(self.associated(ty, constructor), numbers.iter().map(integer))
            }
            (_, Type::Pointer(_), _) => named("rt::Pointer::NULL"),
            (_, Type::Address, _) => named("rt::Address::NULL"),
            _ => named("None"),
        }
    }

    /// Whether Rust's `Default` for a type is this value.
    pub fn is_rusts_default(self, value: &Value, ty: TypeId) -> bool {
        match (value, self.model[ty]) {
            (Value::Bool(truth), _) => !truth,
            (Value::Integer(number), _) => *number == 0 && self.model.elementary(ty).is_some(),
            (Value::Real(real), _) => real.to_bits() == 0,
            (Value::Text(text), _) => text.is_empty(),
            (Value::Null, Type::Reference { .. }) => true,
            (Value::Array(runs), Type::Array { element, low, high, .. }) => {
                high - low < DEFAULT_ELEMENTS && runs.iter().all(|(_, value)| self.is_rusts_default(value, element))
            }
            (Value::Record(given), Type::Record(record)) => match self.model[record].kind {
                RecordKind::Standard(RuntimeRecord::Block(block), _) => {
                    given.is_empty() && block != StandardBlock::QuietFTrig
                }
                RecordKind::Standard(..) => false,
                _ => given.is_empty(),
            },
            _ => false,
        }
    }

    /// A constant for a variable that is shared.
    pub fn stored_constant(self, value: &Value, ty: TypeId) -> Expr {
        self.stored(self.constant(value, ty), ty)
    }

    pub fn stored(self, value: Expr, ty: TypeId) -> Expr {
        if self.is_shared(ty) { value } else { call(named("Cell::new"), [value]) }
    }

    /// An associated function of a string or primitive type.
    pub fn associated(self, ty: TypeId, function: &str) -> Expr {
        let function = ident(function);
        if let Type::String { wide, capacity } = self.model[ty] {
            let (name, capacity) = (ident(if wide { "WStr" } else { "Str" }), number(capacity));
            return expression(quote!(rt::#name::<#capacity>::#function));
        }
        let ty = self.value_type(ty, Life::Inferred);
        expression(quote!(#ty::#function))
    }

    /// A constant string as a slice.
    pub fn text_view(self, text: &[u16], wide: bool) -> Expr {
        if !wide {
            return build::literal(syn::Lit::ByteStr(syn::LitByteStr::new(
                &text.iter().map(|&unit| unit as u8).collect::<Vec<u8>>(),
                Span::call_site(),
            )));
        }
        let length = number(text.len() as u64);
        let units = match String::from_utf16(text) {
            Ok(text) => call(expression(quote!(rt::WStr::<#length>::literal)), [string(&text)]),
            Err(_) => build::array(text.iter().map(|unit| integer(format!("0x{unit:04X}_u16")))),
        };
        build::borrow(units, false)
    }

    fn array_constant(self, runs: &[(u64, Value)], element: TypeId) -> Expr {
        let length: u64 = runs.iter().map(|(count, _)| count).sum();
        let filled = |value: &Value| {
            let (value, length) = (self.constant(value, element), number(length));
            if self.is_shared(element) { quote!([const { #value }; #length]) } else { quote!([#value; #length]) }
        };
        let Some((_, commonest)) = runs.iter().max_by_key(|(count, _)| *count) else { return build::array([]) };
        if runs.len() == 1 {
            return expression(filled(commonest));
        }
        if length <= LISTED_ELEMENTS.max(2 * runs.len() as u64) {
            return build::array(
                runs.iter()
                    .flat_map(|(count, value)| std::iter::repeat_n(self.constant(value, element), *count as usize)),
            );
        }
        let mut start = 0;
        let mut changes = TokenStream::new();
        for (count, value) in runs {
            let (first, end, item) = (number(start), number(start + count), self.constant(value, element));
            start += count;
            changes.extend(match count {
                _ if std::ptr::eq(value, commonest) => continue,
                1 => quote!(elements[#first] = #item;),
                _ => quote!(let mut index = #first; while index < #end { elements[index] = #item; index += 1; }),
            });
        }
        let filled = filled(commonest);
        expression(quote!({ let mut elements = #filled; #changes elements }))
    }

    fn record_constant(self, value: &Value, record: RecordId) -> Expr {
        let name = build::joined(self.record_path(record));
        let Value::Record(fields) = value else { return named("None") };
        let is_shared = self.facts.sharing.is_shared_record(record);
        let values = fields.iter().map(|(field, value)| {
            if is_shared {
                self.stored_constant(value, self.model[*field].ty)
            } else {
                self.constant(value, self.model[*field].ty)
            }
        });
        let paths = fields.iter().map(|(field, _)| self.field_path(record, *field)).map(|path| quote!(#(#path).*));
        let is_flat = fields.iter().all(|(field, _)| self.model[*field].owner == Owner::Record(record));
        let is_quiet =
            matches!(self.model[record].kind, RecordKind::Standard(RuntimeRecord::Block(StandardBlock::QuietFTrig), _));
        let new = ident(if is_quiet { "quiet" } else { "new" });
        expression(match self.model[record].kind {
            _ if fields.is_empty() => quote!(#name::#new()),
            _ if !is_flat || matches!(self.model[record].kind, RecordKind::Standard(..)) => {
                quote!({ let mut instance = #name::#new(); #(instance.#paths = #values;)* instance })
            }
            _ if fields.len() == self.model[record].fields.len() && self.model[record].base.is_none() => {
                quote!(#name { #(#paths: #values),* })
            }
            _ => quote!(#name { #(#paths: #values,)* ..#name::new() }),
        })
    }
}

pub(in crate::codegen) fn string(text: &str) -> Expr {
    build::literal(syn::Lit::Str(syn::LitStr::new(text, Span::call_site())))
}

fn grouped(whole: i128) -> String {
    let mut text = whole.to_string();
    let (sign, length) = (usize::from(whole < 0), text.len());
    if whole.abs() >= 100_000 {
        (1..=(length - sign - 1) / 3).for_each(|group| text.insert(length - 3 * group, '_'));
    }
    text
}

fn real_number(real: f64, is_short: bool, suffix: &str) -> Expr {
    let ty = if is_short { "f32" } else { "f64" };
    if !real.is_finite() {
        return named(&format!(
            "{ty}::{}",
            if real.is_nan() {
                "NAN"
            } else if real > 0.0 {
                "INFINITY"
            } else {
                "NEG_INFINITY"
            }
        ));
    }
    let digits = if is_short { format!("{:?}", real.abs() as f32) } else { format!("{:?}", real.abs()) };
    let size = build::literal(syn::Lit::Float(syn::LitFloat::new(&(digits + suffix), Span::call_site())));
    if real.is_sign_negative() { build::negate(size) } else { size }
}

fn time(nanos: i64, kind: TimeKind) -> Expr {
    let numbers =
        |numbers: &[i64]| numbers.iter().map(|&number| integer(grouped(number.into()))).collect::<Vec<Expr>>();
    match kind {
        TimeKind::Duration if nanos == 0 => named("rt::Time::ZERO"),
        TimeKind::Duration => {
            let units = [("secs", 1_000_000_000), ("millis", 1_000_000), ("micros", 1_000)];
            let (unit, size) = units.into_iter().find(|(_, size)| nanos % size == 0).unwrap_or(("nanos", 1));
            call(named(&format!("rt::Time::from_{unit}")), numbers(&[nanos / size]))
        }
        TimeKind::Date if nanos % DAY != 0 => call(named("rt::Date::from_exact_nanos"), numbers(&[nanos])),
        TimeKind::TimeOfDay if !(0..DAY).contains(&nanos) => {
            call(named("rt::TimeOfDay::from_exact_nanos"), numbers(&[nanos]))
        }
        TimeKind::Date => {
            let (year, month, day) = plc_rt::Date::from_nanos(nanos).ymd();
            call(named("rt::Date::from_ymd"), numbers(&[year.into(), month.into(), day.into()]))
        }
        TimeKind::TimeOfDay => {
            let (hour, minute, second, nano) = plc_rt::TimeOfDay::from_nanos(nanos).hms_nano();
            call(named("rt::TimeOfDay::from_hms_nano"), numbers(&[hour, minute, second, nano].map(i64::from)))
        }
        TimeKind::DateTime => {
            let clock = nanos.rem_euclid(DAY);
            call(
                named("rt::DateTime::new"),
                [time(nanos.wrapping_sub(clock), TimeKind::Date), time(clock, TimeKind::TimeOfDay)],
            )
        }
    }
}
