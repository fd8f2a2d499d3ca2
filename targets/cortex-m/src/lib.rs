//! The parts of an LM3S6965 that a PLC needs. For another chip, take them from its HAL.

#![no_std]

#[cfg(feature = "clock")]
pub mod clock;
pub mod console;
pub mod gpio;
pub mod uart;

/// What QEMU's model runs at after a reset.
pub const CORE_HERTZ: u32 = 12_500_000;

/// A register of a peripheral.
#[derive(Clone, Copy)]
struct Register(usize);

impl Register {
    fn read(self) -> u32 {
        // SAFETY: this crate makes registers only from the addresses in the data sheet.
        unsafe { (self.0 as *const u32).read_volatile() }
    }

    fn write(self, value: u32) {
        // SAFETY: as for `read`.
        unsafe { (self.0 as *mut u32).write_volatile(value) }
    }

    fn set(self, bits: u32) {
        self.write(self.read() | bits);
    }
}
