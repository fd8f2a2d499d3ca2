//! Edge detection.

use crate::bytes::packed_bytes;

/// `R_TRIG`: pulses when its input turns true, or is true in the first call.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RTrig {
    /// Input: the signal.
    pub clk: bool,
    /// Output: true for one call.
    pub q: bool,
    was_true: bool,
}

impl RTrig {
    /// A detector that has not been called.
    pub const fn new() -> Self {
        Self { clk: false, q: false, was_true: false }
    }

    /// Runs the block once.
    #[inline]
    pub fn call(&mut self) {
        self.q = rises(self.clk, &mut self.was_true);
    }
}

packed_bytes!(RTrig { clk: bool, q: bool, was_true: bool });

/// `F_TRIG`: pulses when its input turns false, or is false in the first call.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FTrig {
    /// Input: the signal.
    pub clk: bool,
    /// Output: true for one call.
    pub q: bool,
    was_false: bool,
}

impl FTrig {
    /// A detector that has not been called.
    pub const fn new() -> Self {
        Self { clk: false, q: false, was_false: false }
    }

    /// A detector that does not pulse in its first call.
    pub const fn quiet() -> Self {
        Self { was_false: true, ..Self::new() }
    }

    /// Runs the block once.
    #[inline]
    pub fn call(&mut self) {
        self.q = rises(!self.clk, &mut self.was_false);
    }
}

packed_bytes!(FTrig { clk: bool, q: bool, was_false: bool });

/// Whether `signal` has turned true since it was put in `memory`, where it is put again.
#[inline]
pub(super) fn rises(signal: bool, memory: &mut bool) -> bool {
    !core::mem::replace(memory, signal) && signal
}
