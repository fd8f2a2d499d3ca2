//! Counters of rising edges. They count past their preset, and saturate at the limits of their type.

use super::edge::rises;
use crate::Integer;
use crate::bytes::packed_bytes;

/// `CTU`: counts up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ctu<T: Integer> {
    /// Input: a rising edge counts up.
    pub cu: bool,
    /// Input: holds the count at 0.
    pub r: bool,
    /// Input: the preset.
    pub pv: T,
    /// Output: the count has reached the preset.
    pub q: bool,
    /// Output: the count.
    pub cv: T,
    previous_cu: bool,
}

impl<T: Integer> Ctu<T> {
    /// A counter at 0.
    pub const fn new() -> Self {
        Self { cu: false, r: false, pv: T::ZERO, q: false, cv: T::ZERO, previous_cu: false }
    }

    /// Runs the block once.
    #[inline]
    pub fn call(&mut self) {
        self.count(true);
    }

    /// Runs the block once, as OpenPLC does: it stops counting at the preset.
    #[inline]
    pub fn call_bounded(&mut self) {
        self.count(self.cv < self.pv);
    }

    #[inline]
    fn count(&mut self, may_rise: bool) {
        let up = rises(self.cu, &mut self.previous_cu);
        self.cv = if self.r { T::ZERO } else { counted(self.cv, up && may_rise, false) };
        self.q = self.cv >= self.pv;
    }
}

packed_bytes!(Ctu<T: Integer> { cu: bool, r: bool, pv: T, q: bool, cv: T, previous_cu: bool });

/// `CTD`: counts down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ctd<T: Integer> {
    /// Input: a rising edge counts down.
    pub cd: bool,
    /// Input: holds the count at the preset.
    pub ld: bool,
    /// Input: the preset.
    pub pv: T,
    /// Output: the count is 0 or less.
    pub q: bool,
    /// Output: the count.
    pub cv: T,
    previous_cd: bool,
}

impl<T: Integer> Ctd<T> {
    /// A counter at 0.
    pub const fn new() -> Self {
        Self { cd: false, ld: false, pv: T::ZERO, q: false, cv: T::ZERO, previous_cd: false }
    }

    /// Runs the block once.
    #[inline]
    pub fn call(&mut self) {
        self.count(true);
    }

    /// Runs the block once, as OpenPLC does: it stops counting at 0.
    #[inline]
    pub fn call_bounded(&mut self) {
        self.count(self.cv > T::ZERO);
    }

    #[inline]
    fn count(&mut self, may_fall: bool) {
        let down = rises(self.cd, &mut self.previous_cd);
        self.cv = if self.ld { self.pv } else { counted(self.cv, false, down && may_fall) };
        self.q = self.cv <= T::ZERO;
    }
}

packed_bytes!(Ctd<T: Integer> { cd: bool, ld: bool, pv: T, q: bool, cv: T, previous_cd: bool });

/// `CTUD`: counts both ways. Two edges in the same call cancel out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ctud<T: Integer> {
    /// Input: a rising edge counts up.
    pub cu: bool,
    /// Input: a rising edge counts down.
    pub cd: bool,
    /// Input: holds the count at 0, and wins over `ld`.
    pub r: bool,
    /// Input: holds the count at the preset.
    pub ld: bool,
    /// Input: the preset.
    pub pv: T,
    /// Output: the count has reached the preset.
    pub qu: bool,
    /// Output: the count is 0 or less.
    pub qd: bool,
    /// Output: the count.
    pub cv: T,
    previous_cu: bool,
    previous_cd: bool,
}

impl<T: Integer> Ctud<T> {
    /// A counter at 0.
    pub const fn new() -> Self {
        Self {
            cu: false,
            cd: false,
            r: false,
            ld: false,
            pv: T::ZERO,
            qu: false,
            qd: false,
            cv: T::ZERO,
            previous_cu: false,
            previous_cd: false,
        }
    }

    /// Runs the block once.
    #[inline]
    pub fn call(&mut self) {
        self.count(true, true);
    }

    /// Runs the block once, as OpenPLC does: it stops counting up at the preset, and down at 0.
    #[inline]
    pub fn call_bounded(&mut self) {
        self.count(self.cv < self.pv, self.cv > T::ZERO);
    }

    #[inline]
    fn count(&mut self, may_rise: bool, may_fall: bool) {
        let (up, down) = (rises(self.cu, &mut self.previous_cu), rises(self.cd, &mut self.previous_cd));
        self.cv = match (self.r, self.ld) {
            (true, _) => T::ZERO,
            (false, true) => self.pv,
            (false, false) => counted(self.cv, up && !down && may_rise, down && !up && may_fall),
        };
        self.qu = self.cv >= self.pv;
        self.qd = self.cv <= T::ZERO;
    }
}

packed_bytes!(Ctud<T: Integer> {
    cu: bool, cd: bool, r: bool, ld: bool, pv: T, qu: bool, qd: bool, cv: T, previous_cu: bool, previous_cd: bool
});

#[inline]
fn counted<T: Integer>(count: T, up: bool, down: bool) -> T {
    let (next, overflowed) = match (up, down) {
        (true, false) => count.overflowing_add(T::ONE),
        (false, true) => count.overflowing_sub(T::ONE),
        _ => return count,
    };
    if overflowed { count } else { next }
}
