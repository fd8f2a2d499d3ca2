//! The three timers.
//!
//! A new preset applies at once to a timer that is running, and does not restart one that has run out. A negative
//! preset counts as zero.

use crate::bytes::packed_bytes;
use crate::{Context, Time};

macro_rules! timer {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name {
            /// Input: the signal.
            pub r#in: bool,
            /// Input: the preset time.
            pub pt: Time,
            /// Output: the timed signal.
            pub q: bool,
            /// Output: the elapsed time, up to the preset.
            pub et: Time,
            watch: Stopwatch,
        }

        impl $name {
            /// A timer at rest.
            pub const fn new() -> Self {
                Self { r#in: false, pt: Time::ZERO, q: false, et: Time::ZERO, watch: Stopwatch::RESET }
            }

            /// Runs the block once, as OpenPLC does: it never ends in the call that starts it, even with a preset of 0.
            #[inline]
            pub fn call_late(&mut self, cx: &Context) {
                let preset = self.pt;
                if !self.watch.started {
                    self.pt = Time::from_nanos(1);
                }
                self.call(cx);
                self.pt = preset;
            }
        }

        packed_bytes!($name { r#in: bool, pt: Time, q: bool, et: Time, watch: Stopwatch });
    };
}

timer! {
    /// `TON`: the output turns on once the input has been on for the preset time.
    Ton
}

impl Ton {
    /// Runs the block once.
    #[inline]
    pub fn call(&mut self, cx: &Context) {
        self.et = if self.r#in { self.watch.run(cx.now(), self.pt) } else { self.watch.reset() };
        self.q = self.watch.done;
    }
}

timer! {
    /// `TOF`: the output turns on with the input, and off once the input has been off for the preset time.
    Tof
}

impl Tof {
    /// Runs the block once.
    #[inline]
    pub fn call(&mut self, cx: &Context) {
        if self.r#in {
            self.et = self.watch.reset();
            self.q = true;
        } else if self.q || self.watch.started {
            self.et = self.watch.run(cx.now(), self.pt);
            self.q = !self.watch.done;
        }
    }
}

timer! {
    /// `TP`: a rising edge starts a pulse of the preset time, which the input can neither shorten nor restart.
    Tp
}

impl Tp {
    /// Runs the block once.
    #[inline]
    pub fn call(&mut self, cx: &Context) {
        // The watch is reset only while the input is off, so an input that finds it reset has just risen.
        if self.r#in || self.watch.started {
            self.et = self.watch.run(cx.now(), self.pt);
        }
        if self.watch.done && !self.r#in {
            self.et = self.watch.reset();
        }
        self.q = self.watch.started && !self.watch.done;
    }
}

/// Adds up the clock's progress. A start time would lose its meaning when a retained timer meets a restarted clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Stopwatch {
    started: bool,
    done: bool,
    elapsed: Time,
    last_reading: Time,
}

impl Stopwatch {
    const RESET: Self = Self { started: false, done: false, elapsed: Time::ZERO, last_reading: Time::ZERO };

    /// Returns the elapsed time, which is zero.
    #[inline]
    fn reset(&mut self) -> Time {
        *self = Self::RESET;
        Time::ZERO
    }

    /// Starts or goes on, and returns the elapsed time.
    #[inline]
    fn run(&mut self, now: Time, preset: Time) -> Time {
        let preset = preset.max(Time::ZERO);
        if self.started && !self.done && now > self.last_reading {
            let progress = now.as_nanos().abs_diff(self.last_reading.as_nanos());
            self.elapsed = Time::from_nanos(self.elapsed.as_nanos().saturating_add_unsigned(progress));
        }
        if self.elapsed >= preset {
            (self.done, self.elapsed) = (true, preset);
        }
        (self.started, self.last_reading) = (true, now);
        self.elapsed
    }
}

packed_bytes!(Stopwatch { started: bool, done: bool, elapsed: Time, last_reading: Time });
