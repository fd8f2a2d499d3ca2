//! Embassy's clock, from SysTick. For another chip, its Embassy HAL has one.

use core::cell::RefCell;
use core::task::Waker;

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_plc::CORE_HERTZ;
use critical_section::Mutex;
use embassy_time_driver::{Driver, TICK_HZ, time_driver_impl};
use embassy_time_queue_utils::Queue;

struct Timers {
    ticks: u64,
    queue: Queue,
}

struct SysTickDriver(Mutex<RefCell<Timers>>);

time_driver_impl!(
    static DRIVER: SysTickDriver = SysTickDriver(Mutex::new(RefCell::new(Timers { ticks: 0, queue: Queue::new() })))
);

impl SysTickDriver {
    fn with<T>(&self, work: impl FnOnce(&mut Timers) -> T) -> T {
        critical_section::with(|section| work(&mut self.0.borrow_ref_mut(section)))
    }
}

impl Driver for SysTickDriver {
    fn now(&self) -> u64 {
        self.with(|timers| timers.ticks)
    }

    fn schedule_wake(&self, at: u64, waker: &Waker) {
        self.with(|timers| {
            timers.queue.schedule_wake(at, waker);
            timers.queue.next_expiration(timers.ticks);
        });
    }
}

#[cortex_m_rt::exception]
fn SysTick() {
    DRIVER.with(|timers| {
        timers.ticks += 1;
        timers.queue.next_expiration(timers.ticks);
    });
}

pub fn start(mut timer: SYST) {
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(CORE_HERTZ / TICK_HZ as u32 - 1);
    timer.clear_current();
    timer.enable_interrupt();
    timer.enable_counter();
}
