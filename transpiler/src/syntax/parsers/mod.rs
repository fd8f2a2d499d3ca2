//! A parser for each grammar, which `cargo run -p st2rs-parsers` writes.
//!
//! They are checked in because `pest_derive` and all that it needs would be compiled for every build script.

#[rustfmt::skip]
pub(crate) mod editor4;
#[rustfmt::skip]
pub(crate) mod step5;
mod steps;
#[rustfmt::skip]
pub(crate) mod text;
#[rustfmt::skip]
pub(crate) mod xml;
