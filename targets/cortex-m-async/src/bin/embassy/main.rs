//! Runs the oven in a task of Embassy's, and traces its outputs on the UART.
//!
//! The oven keeps an interface, so its `Plc` is in the shared form: it is not `Send`, and cannot move once it runs.
//! So it is a local of the task that scans it.

#![no_std]
#![no_main]

mod time_driver;

use cortex_m_plc::console::Console;
use embassy_executor::Spawner;
use embassy_time::{Instant, Timer};
use plc_rt::Time;
use plc_rt::board::{Board, Cycle, Program, Stop};
use {lm3s6965 as _, panic_halt as _};

pub mod plc {
    include!(concat!(env!("OUT_DIR"), "/oven.rs"));
}

fn now() -> Time {
    Time::from_millis(Instant::now().as_millis().cast_signed())
}

async fn run(mut program: impl Program, board: &mut impl Board) -> Result<(), Stop> {
    let mut cycle = Cycle::start(&mut program, board)?;
    loop {
        let due = cycle.poll(&mut program, board)?;
        Timer::at(Instant::from_millis(due.as_nanos().cast_unsigned().div_ceil(1_000_000))).await;
    }
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let Some(core) = cortex_m::Peripherals::take() else { return };
    time_driver::start(core.SYST);
    let (plc, mut board) = (plc::Plc::new(), Console::start(now));
    if let Err(stop) = run(plc.program(), &mut board).await {
        board.report(stop);
    }
}
