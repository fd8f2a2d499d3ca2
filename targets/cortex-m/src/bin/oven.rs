//! Runs `plc/oven.st`, and traces its outputs on the UART.

#![no_std]
#![no_main]

use cortex_m_plc::{clock::Clock, console::Console};
use plc_rt::board::{Board, Cycle, Program, Stop};

pub mod plc {
    include!(concat!(env!("OUT_DIR"), "/oven.rs"));
}

fn run(mut program: impl Program, board: &mut impl Board) -> Result<(), Stop> {
    let mut cycle = Cycle::start(&mut program, board)?;
    loop {
        cycle.scan(&mut program, board)?;
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: nothing else takes the core's peripherals.
    let timer = unsafe { cortex_m::Peripherals::steal() }.SYST;
    let mut clock = Clock::start(timer);
    let mut board = Console::start(|| clock.now());
    if let Err(stop) = run(plc::Plc::new().program(), &mut board) {
        board.report(stop);
    }
    halt()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halt()
}

fn halt() -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}
