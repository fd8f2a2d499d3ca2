//! Runs `plc/kiln.st` in a task of RTIC's, and traces its outputs on the UART. A less urgent task logs its variables.
//!
//! The kiln's `Plc` is in the plain form, so it is `Send` and can be a shared resource.

#![no_std]
#![no_main]

use plc_rt::Time;
use plc_rt::board::Ticks;
use rtic_monotonics::systick::prelude::*;
use {defmt_rtt as _, panic_halt as _};

pub mod plc {
    include!(concat!(env!("OUT_DIR"), "/kiln.rs"));
}

systick_monotonic!(Mono, 1_000);

/// The monotonic wraps after 49 days, and a board's clock must not.
fn clock() -> impl FnMut() -> Time {
    let mut ticks = Ticks::<1_000>::new();
    move || ticks.time(Mono::now().as_ticks())
}

/// When the monotonic has reached this time on the board's clock.
fn instant(time: Time) -> <Mono as Timebase>::Instant {
    <Mono as Timebase>::Instant::from_ticks(time.as_nanos().cast_unsigned().div_ceil(1_000_000) as u32)
}

#[rtic::app(device = lm3s6965, dispatchers = [GPIOA, GPIOB])]
mod app {
    use cortex_m_plc::{CORE_HERTZ, console::Console};
    use plc_rt::board::{Board, Cycle, Stop};

    use super::*;

    #[shared]
    struct Shared {
        plc: plc::Plc,
    }

    #[local]
    struct Local {}

    #[init]
    fn init(cx: init::Context) -> (Shared, Local) {
        Mono::start(cx.core.SYST, CORE_HERTZ);
        // Only a task that is running already cannot be spawned.
        let _ = (scan::spawn(), log::spawn());
        (Shared { plc: plc::Plc::new() }, Local {})
    }

    #[idle]
    fn idle(_: idle::Context) -> ! {
        loop {
            cortex_m::asm::wfi();
        }
    }

    #[task(priority = 2, shared = [plc])]
    async fn scan(cx: scan::Context) {
        let mut board = Console::start(clock());
        if let Err(stop) = run(cx.shared.plc, &mut board).await {
            defmt::error!("{}", stop);
            board.report(stop);
        }
    }

    async fn run(mut plc: impl rtic::Mutex<T = plc::Plc>, board: &mut impl Board) -> Result<(), Stop> {
        let mut cycle = plc.lock(|mut plc| Cycle::start(&mut plc, board))?;
        loop {
            let due = plc.lock(|mut plc| cycle.poll(&mut plc, board))?;
            Mono::delay_until(instant(due)).await;
        }
    }

    #[task(priority = 1, shared = [plc])]
    async fn log(mut cx: log::Context) {
        loop {
            // A copy, so that no scan waits for the log.
            let kiln = cx.shared.plc.lock(|plc| plc.kiln);
            defmt::info!("{}", kiln);
            Mono::delay(500.millis()).await;
        }
    }
}
