//! What stops a scan, and where.

use core::fmt;

/// A position in the PLC source: file, line and column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Site(pub &'static str, pub u32, pub u32);

/// Why a scan stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FaultKind {
    /// An integer or a duration was divided by zero.
    DivisionByZero,
    /// An array index, string index or `MUX` selector was out of bounds.
    Index,
    /// A value was outside its subrange type.
    Subrange,
    /// A null reference or an unassigned interface was used.
    Null,
    /// A pointer was used outside the variable that it was taken from, or after `__DELETE`.
    Pointer,
    /// A loop exceeded the iteration limit, or its step was zero.
    EndlessLoop,
    /// Dynamically bound calls nested deeper than the limit.
    CallDepth,
    /// The program asked to stop.
    Stop,
    /// A function in [`checked`](crate::checked) met what the standard calls an error.
    Range,
}

impl FaultKind {
    /// The spelling used in messages, such as `division-by-zero`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::DivisionByZero => "division-by-zero",
            Self::Index => "index",
            Self::Subrange => "subrange",
            Self::Null => "null",
            Self::Pointer => "pointer",
            Self::EndlessLoop => "endless-loop",
            Self::CallDepth => "call-depth",
            Self::Stop => "stop",
            Self::Range => "range",
        }
    }
}

/// A run-time error of the PLC program. It displays as `pump.st:31:5: fault[division-by-zero]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fault {
    /// What went wrong.
    pub kind: FaultKind,
    /// Where in the source.
    pub site: &'static Site,
}

impl Fault {
    /// A fault of `kind` at `site`.
    // Every fault is made here, so `cold` moves all fault paths out of line.
    #[cold]
    #[inline]
    pub const fn new(kind: FaultKind, site: &'static Site) -> Self {
        Self { kind, site }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Site(file, line, column) = self.site;
        write!(f, "{file}:{line}:{column}: fault[{}]", self.kind.name())
    }
}

impl core::error::Error for Fault {}

/// Runs `operation` and turns its fault into `None`, for a call whose `ENO` is connected.
#[inline]
pub fn attempt<T>(operation: impl FnOnce() -> Result<T, Fault>) -> Option<T> {
    operation().ok()
}

#[inline(always)]
pub(crate) fn or_fault<T>(value: Option<T>, kind: FaultKind, site: &'static Site) -> Result<T, Fault> {
    match value {
        Some(value) => Ok(value),
        None => Err(Fault::new(kind, site)),
    }
}
