//! Operators and conversions on values that have been checked. Nothing here sees syntax.

mod advice;
mod coercion;
mod conversions;
mod distances;
mod enumerations;
mod implicit_checks;
mod operators;
mod promotion;
mod references;
mod typer;
mod value_text;
mod vendor;

pub(crate) use coercion::default_type;
pub(super) use coercion::{Coercion, any_integer_result, is_any_integer_result};
pub(super) use conversions::Conversions;
pub(super) use enumerations::ValueNames;
pub(super) use implicit_checks::{ImplicitChecks, report_uncalled_checks};
pub(super) use operators::Operators;
pub(super) use promotion::{Promotion, cut_shift, cut_to};
pub(super) use references::{References, reinterpreted};
pub(super) use typer::{Drafting, Typer};
pub(super) use value_text::ValueText;
pub(super) use vendor::{CountedTimes, VendorText};
