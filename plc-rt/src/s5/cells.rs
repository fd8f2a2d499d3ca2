//! Timers and counters.

use super::Cpu;
use super::words::{bit, from_digits, to_digits, with_bit};
use crate::bytes::packed_bytes;
use crate::{Fault, Site};

const MAX_COUNT: u16 = 999;
/// The bits of a cell's word that hold its value.
const VALUE: u16 = 0x03FF;

/// `T n`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timer(u8);

/// `Z n`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counter(u8);

/// A [`Timer`] or a [`Counter`].
pub trait Cell: sealed::Cell {}

mod sealed {
    pub trait Cell: Copy {
        fn is_on(self, cpu: &super::Cpu) -> bool;
        /// The value, and what stands above its three digits in BCD.
        fn value(self, cpu: &super::Cpu) -> (u16, u16);
        /// Takes the value in binary, with what stands above it.
        fn replace(self, cpu: &mut super::Cpu, word: u16);
        fn reset(self, cpu: &mut super::Cpu);
        fn edges(self, cpu: &mut super::Cpu) -> Option<&mut super::Edges>;
    }
}

/// The logic result that each operation on a cell saw last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Edges(u8);

packed_bytes!(Edges { 0: u8 });

impl Edges {
    const ENABLE: u8 = 1;
    const START: u8 = 2;
    const UP: u8 = 4;
    const DOWN: u8 = 8;
    /// No edge: it marks a timer that was given a value without being started. The stored format has room only here.
    const RESTS: u8 = 16;

    /// Remembers a result, and gives the one before it.
    #[inline]
    fn replace(&mut self, operation: u8, result: bool) -> bool {
        let earlier = self.0 & operation != 0;
        self.0 = if result { self.0 | operation } else { self.0 & !operation };
        earlier
    }

    #[inline]
    fn rises(&mut self, operation: u8, result: bool) -> bool {
        !self.replace(operation, result) && result
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct TimerState {
    /// Zero unless it runs, or rests with a value.
    milliseconds_left: u32,
    base: u8,
    is_on: bool,
    ends_on: bool,
    edges: Edges,
}

packed_bytes!(TimerState { milliseconds_left: u32, base: u8, is_on: bool, ends_on: bool, edges: Edges });

impl TimerState {
    pub const NEW: Self = Self { milliseconds_left: 0, base: 0, is_on: false, ends_on: false, edges: Edges(0) };

    #[inline]
    pub fn advance(&mut self, milliseconds: u32) {
        if self.runs() {
            self.milliseconds_left = self.milliseconds_left.saturating_sub(milliseconds);
            self.settle();
        }
    }

    #[inline]
    fn runs(&self) -> bool {
        self.milliseconds_left != 0 && self.edges.0 & Edges::RESTS == 0
    }

    fn unit(&self) -> u32 {
        match self.base {
            0 => 10,
            1 => 100,
            2 => 1000,
            _ => 10_000,
        }
    }

    fn start(&mut self, time: u16, is_on: bool, ends_on: bool) {
        (self.base, self.is_on, self.ends_on) = ((time >> 12) as u8 & 3, is_on, ends_on);
        self.milliseconds_left = u32::from(count_in(time)) * self.unit();
        self.edges.replace(Edges::RESTS, false);
        self.settle();
    }

    fn settle(&mut self) {
        if self.milliseconds_left == 0 {
            self.is_on = self.ends_on;
        }
    }

    fn stop(&mut self, is_on: bool) {
        *self = Self { is_on, edges: self.edges, ..Self::NEW };
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct CounterState {
    count: u16,
    edges: Edges,
}

packed_bytes!(CounterState { count: u16, edges: Edges });

impl CounterState {
    pub const NEW: Self = Self { count: 0, edges: Edges(0) };
}

fn count_in(bcd: u16) -> u16 {
    (from_digits((bcd & 0xFFF).into()) as u16).min(MAX_COUNT)
}

macro_rules! numbered {
    ($($name:ident)*) => {$(
        impl $name {
            /// The one of that number.
            pub const fn new(number: u8) -> Self {
                Self(number)
            }

            #[doc(hidden)]
            #[inline]
            pub fn indexed(self, index: u16, _: &'static Site) -> Result<Self, Fault> {
                Ok(Self(index as u8))
            }
        }

        impl Cell for $name {}
    )*};
}

numbered!(Timer Counter);

impl sealed::Cell for Timer {
    #[inline]
    fn is_on(self, cpu: &Cpu) -> bool {
        cpu.timers.get(usize::from(self.0)).is_some_and(|timer| timer.is_on)
    }

    fn value(self, cpu: &Cpu) -> (u16, u16) {
        let timer = cpu.timers.get(usize::from(self.0)).unwrap_or(&TimerState::NEW);
        (timer.milliseconds_left.div_ceil(timer.unit().max(1)) as u16, u16::from(timer.base) << 12)
    }

    fn replace(self, cpu: &mut Cpu, word: u16) {
        cpu.with_timer(self, |timer| {
            let runs = timer.runs();
            timer.edges.replace(Edges::RESTS, !runs);
            timer.base = (word >> 12) as u8 & 3;
            timer.milliseconds_left = u32::from(word & VALUE) * timer.unit();
            if runs {
                timer.settle();
            }
        });
    }

    fn reset(self, cpu: &mut Cpu) {
        cpu.with_timer(self, |timer| timer.stop(false));
    }

    fn edges(self, cpu: &mut Cpu) -> Option<&mut Edges> {
        cpu.timers.get_mut(usize::from(self.0)).map(|timer| &mut timer.edges)
    }
}

impl sealed::Cell for Counter {
    #[inline]
    fn is_on(self, cpu: &Cpu) -> bool {
        cpu.value(self) != 0
    }

    #[inline]
    fn value(self, cpu: &Cpu) -> (u16, u16) {
        (cpu.counters.get(usize::from(self.0)).map_or(0, |counter| counter.count), 0)
    }

    fn replace(self, cpu: &mut Cpu, word: u16) {
        cpu.counters.get_mut(usize::from(self.0)).into_iter().for_each(|counter| counter.count = word & VALUE);
    }

    fn reset(self, cpu: &mut Cpu) {
        self.replace(cpu, 0);
    }

    fn edges(self, cpu: &mut Cpu) -> Option<&mut Edges> {
        cpu.counters.get_mut(usize::from(self.0)).map(|counter| &mut counter.edges)
    }
}

impl Cpu {
    /// A timer's output, or whether a counter is above zero.
    #[inline]
    pub fn is_on(&self, cell: impl Cell) -> bool {
        cell.is_on(self)
    }

    /// The units of time that a timer has left, or a counter's count.
    #[inline]
    pub fn value(&self, cell: impl Cell) -> u16 {
        cell.value(self).0
    }

    #[inline]
    fn with_timer(&mut self, timer: Timer, change: impl FnOnce(&mut TimerState)) {
        if let Some(timer) = self.timers.get_mut(usize::from(timer.0)) {
            change(timer);
        }
    }

    #[inline]
    fn count(&mut self, counter: Counter, operation: u8, result: bool, next: impl FnOnce(u16) -> u16) {
        if let Some(counter) = self.counters.get_mut(usize::from(counter.0))
            && counter.edges.rises(operation, result)
        {
            counter.count = next(counter.count);
        }
    }
}

#[doc(hidden)]
impl Cpu {
    pub fn bcd_value(&self, cell: impl Cell) -> u16 {
        let (value, above) = cell.value(self);
        above | to_digits(value.into()) as u16 & 0x0FFF
    }

    pub fn test_bit(&self, cell: impl Cell, number: u16) -> bool {
        let (value, above) = cell.value(self);
        bit(above | value, number)
    }

    pub fn force_bit(&mut self, cell: impl Cell, number: u16, state: bool) {
        let (value, above) = cell.value(self);
        if bit(above | value, number) != state {
            cell.replace(self, with_bit(above | value, number, state));
        }
    }

    pub fn reset(&mut self, cell: impl Cell) {
        cell.reset(self);
    }

    pub fn enable(&mut self, cell: impl Cell, result: bool) {
        if let Some(edges) = cell.edges(self)
            && edges.rises(Edges::ENABLE, result)
        {
            edges.0 &= Edges::ENABLE | Edges::RESTS;
        }
    }

    pub fn pulse(&mut self, timer: Timer, result: bool, time: u16) {
        self.extended_pulse(timer, result, time);
        if !result {
            self.reset(timer);
        }
    }

    pub fn extended_pulse(&mut self, timer: Timer, result: bool, time: u16) {
        self.with_timer(timer, |timer| {
            if timer.edges.rises(Edges::START, result) {
                timer.start(time, true, false);
            }
        });
    }

    pub fn on_delay(&mut self, timer: Timer, result: bool, time: u16) {
        self.with_timer(timer, |timer| {
            if timer.edges.rises(Edges::START, result) {
                timer.start(time, false, true);
            } else if !result {
                timer.stop(false);
            }
        });
    }

    pub fn stored_on_delay(&mut self, timer: Timer, result: bool, time: u16) {
        self.with_timer(timer, |timer| {
            if timer.edges.rises(Edges::START, result) {
                timer.start(time, timer.is_on, true);
            }
        });
    }

    pub fn off_delay(&mut self, timer: Timer, result: bool, time: u16) {
        self.with_timer(timer, |timer| match (timer.edges.replace(Edges::START, result), result) {
            (_, true) => timer.stop(true),
            (true, false) => timer.start(time, true, false),
            (false, false) => {}
        });
    }

    pub fn set_count(&mut self, counter: Counter, result: bool, count: u16) {
        self.count(counter, Edges::START, result, |_| count_in(count));
    }

    pub fn count_up(&mut self, counter: Counter, result: bool) {
        self.count(counter, Edges::UP, result, |count| if count < MAX_COUNT { count + 1 } else { count });
    }

    pub fn count_down(&mut self, counter: Counter, result: bool) {
        self.count(counter, Edges::DOWN, result, |count| count.saturating_sub(1));
    }
}
