//! The two latches.

use crate::bytes::packed_bytes;

/// `SR`: a latch on which set wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sr {
    /// Input: set.
    pub s1: bool,
    /// Input: reset.
    pub r: bool,
    /// Output: the state.
    pub q1: bool,
}

impl Sr {
    /// A latch that is reset.
    pub const fn new() -> Self {
        Self { s1: false, r: false, q1: false }
    }

    /// Runs the block once.
    #[inline]
    pub fn call(&mut self) {
        self.q1 = self.s1 || (self.q1 && !self.r);
    }
}

packed_bytes!(Sr { s1: bool, r: bool, q1: bool });

/// `RS`: a latch on which reset wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rs {
    /// Input: set.
    pub s: bool,
    /// Input: reset.
    pub r1: bool,
    /// Output: the state.
    pub q1: bool,
}

impl Rs {
    /// A latch that is reset.
    pub const fn new() -> Self {
        Self { s: false, r1: false, q1: false }
    }

    /// Runs the block once.
    #[inline]
    pub fn call(&mut self) {
        self.q1 = !self.r1 && (self.s || self.q1);
    }
}

packed_bytes!(Rs { s: bool, r1: bool, q1: bool });
