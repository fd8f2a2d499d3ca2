//! The runtime for Rust that st2rs generates from IEC 61131-3 programs: types, standard functions, standard
//! blocks and faults.
//!
//! Nothing here allocates or panics. A function at the crate root wraps, clamps or cuts where the standard speaks
//! of an error; its namesake in [`checked`] faults instead. What this documentation hides is for generated code
//! alone.
//!
//! ```
//! use plc_rt::{Context, FaultKind, Site, Time, Ton};
//!
//! let mut delay = Ton::new();
//! (delay.r#in, delay.pt) = (true, Time::from_millis(30));
//! for scan in 0..4 {
//!     delay.call(&Context::new(Time::from_millis(10 * scan)));
//!     assert_eq!(delay.q, scan == 3);
//! }
//!
//! let fault = plc_rt::div(1_i16, 0, &Site("pump.st", 31, 5)).unwrap_err();
//! assert_eq!(fault.kind, FaultKind::DivisionByZero);
//! assert_eq!(fault.to_string(), "pump.st:31:5: fault[division-by-zero]");
//! ```
#![no_std]
#![warn(missing_docs)]
#![deny(clippy::indexing_slicing, clippy::panic)]

pub mod board;
pub mod checked;
pub mod retain;
pub mod s5;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "sources")]
#[doc(hidden)]
pub mod sources;
pub mod system;
#[doc(hidden)]
pub mod vendor;

mod access;
mod bcd;
mod blocks;
mod bytes;
mod context;
#[cfg(feature = "defmt")]
mod defmt;
mod endian;
mod enumeration;
mod fault;
mod integer;
mod memory;
mod number;
mod real;
mod select;
mod task;
mod text;
mod time;

pub use access::{index, open_index, present, same, subrange};
pub use bcd::{from_bcd, is_valid_bcd, to_bcd};
pub use blocks::{Ctd, Ctu, Ctud, FTrig, RTrig, Rs, Sr, Tof, Ton, Tp};
pub use context::Context;
pub use endian::{Endian, swap_bytes};
pub use enumeration::NoSuchValue;
pub use fault::{Fault, FaultKind, Site};
pub use integer::{bit, div, modulo, rol, ror, shl, shr, with_bit, with_part};
pub use memory::{Address, Pointer};
pub use number::{Integer, Real};
pub use real::{
    acos, asin, atan, atan2, cos, exp, expt, is_valid, ln, log, real_modulo, round, round_away, sin, sqrt, tan, trunc,
};
pub use select::{limit, max, min, mux, sel};
pub use system::System;
pub use task::Task;
pub use text::code_page::{CodePage, WINDOWS_1252, narrow, narrow_char, widen, widen_char};
pub use text::functions::{
    char_at, compare, delete, find, first_char, insert, left, len, limit_text, max_text, mid, min_text, replace, right,
};
pub use text::host::TextError;
pub use text::read::{text_to_bool, text_to_integer, text_to_real};
pub use text::read_time::text_to_time;
pub use text::write::{bits_to_text, bool_to_text, integer_to_text, real_to_text, time_to_text};
pub use text::{Character, Str, Text, WStr};
pub use time::arithmetic::{
    add_time, between, div_time, div_time_real, from_real_units, from_units, mul_time, mul_time_real, sub_time,
    to_real_units, to_units,
};
pub use time::parts::{
    concat_date, concat_date_tod, concat_dt, concat_tod, date_of, day, day_of_week, hour, millisecond, minute, month,
    second, time_of, year,
};
pub use time::{Date, DateTime, Temporal, Time, TimeOfDay};

// Only generated code has a use for these.
#[doc(hidden)]
pub use {
    access::{Assign, Held, hold, update},
    bytes::{Bytes, load, store},
    context::Passes,
    fault::attempt,
    integer::{advance, nonzero_step, steps},
    memory::{Memory, Space, offset_among},
    task::next_task,
};
