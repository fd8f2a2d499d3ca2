//! Text out of UART 0.

use core::fmt;

use crate::{CORE_HERTZ, Register};

const BAUD: u32 = 115_200;
const UART: usize = 0x4000_C000;
const PORT_A: usize = 0x4000_4000;
const DATA: Register = Register(UART);
const FLAGS: Register = Register(UART + 0x18);
const QUEUE_IS_FULL: u32 = 1 << 5;

pub struct Uart(());

impl Uart {
    pub fn start() -> Self {
        let divisor_in_64ths = (4 * CORE_HERTZ + BAUD / 2) / BAUD;
        // The clocks of the UART and its port, then its two pins.
        [0x400F_E104, 0x400F_E108].into_iter().for_each(|gates| Register(gates).set(1));
        cortex_m::asm::delay(3);
        [0x420, 0x51C].into_iter().for_each(|offset| Register(PORT_A + offset).set(0b11));
        // The divisor, eight bits with a queue, and on.
        for (offset, value) in
            [(0x24, divisor_in_64ths / 64), (0x28, divisor_in_64ths % 64), (0x2C, 0x70), (0x30, 0x301)]
        {
            Register(UART + offset).write(value);
        }
        Self(())
    }
}

impl fmt::Write for Uart {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            while FLAGS.read() & QUEUE_IS_FULL != 0 {}
            DATA.write(byte.into());
        }
        Ok(())
    }
}
