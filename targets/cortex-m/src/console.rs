//! A board whose outputs are one line of text on the UART for each scan.

use core::fmt::Write;

use plc_rt::Time;
use plc_rt::board::{Address, Board, Io, IoError, Stop};

use crate::uart::Uart;

pub struct Console<C> {
    clock: C,
    uart: Uart,
}

impl<C: FnMut() -> Time> Console<C> {
    pub fn start(clock: C) -> Self {
        Self { clock, uart: Uart::start() }
    }

    pub fn report(&mut self, stop: Stop) {
        let _ = writeln!(self.uart, "{stop}");
    }
}

impl<C> Io for Console<C> {
    fn read(&mut self, _: Address) -> Result<Option<u64>, IoError> {
        Ok(None)
    }

    fn write(&mut self, address: Address, value: u64) -> Result<(), IoError> {
        write!(self.uart, "{address}={value:X} ").map_err(|_| IoError::Failed(address))
    }

    fn flush(&mut self) -> Result<(), IoError> {
        writeln!(self.uart).map_err(|_| IoError::Bus)
    }

    fn make_safe(&mut self) {
        let _ = writeln!(self.uart, "outputs off");
    }
}

impl<C: FnMut() -> Time> Board for Console<C> {
    fn now(&mut self) -> Time {
        (self.clock)()
    }

    fn sleep_until(&mut self, _: Time) {
        cortex_m::asm::wfi();
    }
}
