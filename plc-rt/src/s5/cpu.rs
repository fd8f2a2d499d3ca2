//! The memory of the processor, and what its system program does between scans.

use super::cells::{CounterState, TimerState};
use super::operand::{Area, Operand, Side};
use crate::Time;
use crate::bytes::packed_bytes;

/// The bytes of the periphery that have an image.
const IMAGE: usize = 128;

/// All that a STEP 5 program keeps between scans, apart from its data blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cpu {
    #[cfg_attr(feature = "serde", serde(with = "crate::serde::As::<[(); 256]>"))]
    flags: [u8; 256],
    #[cfg_attr(feature = "serde", serde(with = "crate::serde::As::<[(); 256]>"))]
    pub(super) timers: [TimerState; 256],
    #[cfg_attr(feature = "serde", serde(with = "crate::serde::As::<[(); 256]>"))]
    pub(super) counters: [CounterState; 256],
    /// Retained, and so tells a warm start from a cold one.
    has_ever_run: bool,
    #[cfg_attr(feature = "serde", serde(with = "crate::serde::As::<[(); IMAGE]>"))]
    inputs: [u8; IMAGE],
    #[cfg_attr(feature = "serde", serde(with = "crate::serde::As::<[(); 256]>"))]
    pins: [u8; 256],
    /// The image, then the modules beyond it.
    #[cfg_attr(feature = "serde", serde(with = "crate::serde::As::<[(); 256]>"))]
    outputs: [u8; 256],
    #[cfg_attr(feature = "serde", serde(with = "crate::serde::As::<[(); 256]>"))]
    extended_inputs: [u8; 256],
    #[cfg_attr(feature = "serde", serde(with = "crate::serde::As::<[(); 256]>"))]
    extended_outputs: [u8; 256],
    start: Start,
    manual_restart: ManualRestart,
    /// The clock of the last scan and of this one, in milliseconds.
    clock: [i64; 2],
    alarm_pins: u8,
    waiting_alarms: u8,
    holds_alarms: bool,
    holds_requests: bool,
    freezes_outputs: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Start {
    Awaited,
    Cold,
    Warm,
    Over,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum ManualRestart {
    None,
    Asked,
    InThisScan,
}

// This layout is part of the stored format of retained variables.
packed_bytes!(Cpu { flags: [u8; 256], timers: [TimerState; 256], counters: [CounterState; 256], has_ever_run: bool });

impl Default for Cpu {
    fn default() -> Self {
        Self::new()
    }
}

impl Cpu {
    /// A processor before its cold start.
    pub const fn new() -> Self {
        Self {
            flags: [0; 256],
            timers: [TimerState::NEW; 256],
            counters: [CounterState::NEW; 256],
            has_ever_run: false,
            inputs: [0; IMAGE],
            pins: [0; 256],
            outputs: [0; 256],
            extended_inputs: [0; 256],
            extended_outputs: [0; 256],
            start: Start::Awaited,
            manual_restart: ManualRestart::None,
            clock: [0; 2],
            alarm_pins: 0,
            waiting_alarms: 0,
            holds_alarms: false,
            holds_requests: false,
            freezes_outputs: false,
        }
    }

    /// An operand as the program loads it.
    #[inline]
    pub fn get<O: Operand>(&self, operand: O) -> O::Stored {
        operand.read(self, Side::Program)
    }

    /// Writes an operand as the program does.
    #[inline]
    pub fn set<O: Operand>(&mut self, operand: O, value: O::Stored) {
        operand.write(self, Side::Program, value);
    }

    /// Writes the pins behind an input or a part of the periphery. The next scan copies them to the image.
    #[inline]
    pub fn set_input<O: Operand>(&mut self, operand: O, value: O::Stored) {
        operand.write(self, Side::Plant, value);
    }

    /// What the program has transferred to an output or a part of the periphery.
    #[inline]
    pub fn output<O: Operand>(&self, operand: O) -> O::Stored {
        operand.read(self, Side::Plant)
    }

    /// Clears the outputs, and makes the next scan a manual warm restart, which runs OB 21 and not OB 22. A processor
    /// that has neither run nor been restored still makes its cold start.
    pub fn restart(&mut self) {
        self.manual_restart = ManualRestart::Asked;
        (self.outputs, self.extended_outputs, self.freezes_outputs) = ([0; 256], [0; 256], false);
    }

    #[inline(always)]
    pub(crate) fn byte(&self, area: Area, at: usize, side: Side) -> u8 {
        let bytes: &[u8] = match (area, side) {
            (Area::Flag, _) => &self.flags,
            (Area::Input, Side::Program) => &self.inputs,
            (Area::Input, Side::Plant) | (Area::Periphery, Side::Program) => &self.pins,
            (Area::Output, _) | (Area::Periphery, Side::Plant) => &self.outputs,
            (Area::Extended, Side::Program) => &self.extended_inputs,
            (Area::Extended, Side::Plant) => &self.extended_outputs,
        };
        bytes.get(at).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn byte_mut(&mut self, area: Area, at: usize, side: Side) -> Option<&mut u8> {
        let bytes: &mut [u8] = match (area, side) {
            (Area::Output, Side::Program) if self.freezes_outputs => return None,
            (Area::Flag, _) => &mut self.flags,
            (Area::Input, Side::Program) => &mut self.inputs,
            (Area::Input | Area::Periphery, Side::Plant) => &mut self.pins,
            (Area::Output, _) | (Area::Periphery, Side::Program) => &mut self.outputs,
            (Area::Extended, Side::Plant) => &mut self.extended_inputs,
            (Area::Extended, Side::Program) => &mut self.extended_outputs,
        };
        bytes.get_mut(at)
    }
}

#[doc(hidden)]
impl Cpu {
    pub fn begin_scan(&mut self, now: Time) {
        let now = now.as_nanos() / 1_000_000;
        self.start = match self.start {
            Start::Awaited if self.has_ever_run => Start::Warm,
            Start::Awaited => Start::Cold,
            _ => Start::Over,
        };
        self.manual_restart = match self.manual_restart {
            ManualRestart::Asked if self.has_ever_run => ManualRestart::InThisScan,
            _ => ManualRestart::None,
        };
        self.has_ever_run = true;
        let ([_, last], [alarm_pins, ..]) = (self.clock, self.pins);
        self.clock = [if self.start == Start::Over { last } else { now }, now];
        if self.start == Start::Over {
            self.waiting_alarms |= self.alarm_pins ^ alarm_pins;
            let elapsed = now.saturating_sub(last).clamp(0, u32::MAX.into()) as u32;
            self.timers.iter_mut().for_each(|timer| timer.advance(elapsed));
        }
        self.alarm_pins = alarm_pins;
        self.inputs.iter_mut().zip(self.pins).for_each(|(image, pin)| *image = pin);
    }

    #[inline]
    pub fn is_cold_start(&self) -> bool {
        self.start == Start::Cold
    }

    #[inline]
    pub fn is_warm_start(&self) -> bool {
        self.start == Start::Warm && !self.is_manual_restart()
    }

    #[inline]
    pub fn is_manual_restart(&self) -> bool {
        self.manual_restart == ManualRestart::InThisScan
    }

    /// Whether a period has ended since the last scan.
    #[inline]
    pub fn is_due(&self, milliseconds: u16) -> bool {
        let [last, now] = self.clock.map(|time| time.checked_div(milliseconds.into()));
        last != now
    }

    /// Whether `E 0.bit` has changed, and its block may run.
    #[inline]
    pub fn has_alarm(&self, bit: u8) -> bool {
        !self.holds_alarms && self.waiting_alarms >> (bit & 7) & 1 != 0
    }

    #[inline]
    pub fn clear_alarm(&mut self, bit: u8) {
        self.waiting_alarms &= !(1 << (bit & 7));
    }

    #[inline]
    pub fn hold_alarms(&mut self, holds: bool) {
        self.holds_alarms = holds;
    }

    #[inline]
    pub fn takes_requests(&self) -> bool {
        !self.holds_requests
    }

    #[inline]
    pub fn hold_requests(&mut self, holds: bool) {
        self.holds_requests = holds;
    }

    #[inline]
    pub fn freeze_outputs(&mut self, freezes: bool) {
        self.freezes_outputs = freezes;
    }
}
