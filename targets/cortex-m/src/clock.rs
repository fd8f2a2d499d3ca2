//! Milliseconds from SysTick.

use core::sync::atomic::{AtomicU32, Ordering};

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use plc_rt::Time;
use plc_rt::board::Ticks;

use crate::CORE_HERTZ;

/// It wraps a second after the start rather than after 49 days, so that every run tries that out.
static MILLIS: AtomicU32 = AtomicU32::new(0_u32.wrapping_sub(1000));

#[cortex_m_rt::exception]
fn SysTick() {
    MILLIS.fetch_add(1, Ordering::Relaxed);
}

pub struct Clock(Ticks<1000>);

impl Clock {
    pub fn start(mut timer: SYST) -> Self {
        timer.set_clock_source(SystClkSource::Core);
        timer.set_reload(CORE_HERTZ / 1000 - 1);
        timer.clear_current();
        timer.enable_interrupt();
        timer.enable_counter();
        Self(Ticks::new())
    }

    pub fn now(&mut self) -> Time {
        self.0.time(MILLIS.load(Ordering::Relaxed))
    }
}
