//! What the traits of generated enums need.

use core::fmt;

/// The error of a generated enum's `try_from`: no value has that number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoSuchValue;

impl fmt::Display for NoSuchValue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the enumeration has no value with this number")
    }
}

impl core::error::Error for NoSuchValue {}
