//! The lints that generated items allow.
//!
//! The Rust must mirror the source, even where Rust's style would say it otherwise. What clippy finds there changes with each
//! of its versions, so the lists are fixed, and say nothing about the item below them.

use proc_macro2::TokenStream;
use quote::quote;

/// Stands at the top of the file.
pub(in crate::codegen) const EXPLANATION: &str =
    "// Each item allows the same lints: they would judge the PLC program, which this code must mirror.";

/// For an item that holds the user's statements.
pub(in crate::codegen) fn for_logic() -> TokenStream {
    quote!(#[allow(clippy::all, unused_assignments, unused_comparisons, unused_variables)])
}

/// For an item that holds only the user's names or numbers.
pub(in crate::codegen) fn for_declaration() -> TokenStream {
    quote!(#[allow(clippy::all)])
}

/// What rustc always warns of, and few programs have. The function that has it says so.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::codegen) enum Oddity {
    SelfAssignment,
    ComparisonWithNan,
}

impl Oddity {
    pub fn allowance(self) -> TokenStream {
        match self {
            Self::SelfAssignment => quote!(#[allow(dead_code)]),
            Self::ComparisonWithNan => quote!(#[allow(invalid_nan_comparisons)]),
        }
    }
}
