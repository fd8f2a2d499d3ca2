//! Running a program on a board: what the board supplies, and the scan cycle.
//!
//! ```
//! use plc_rt::board::{Board, Cycle, Program, Stop};
//!
//! fn run(mut program: impl Program, board: &mut impl Board) -> Result<(), Stop> {
//!     let mut cycle = Cycle::start(&mut program, board)?;
//!     loop {
//!         cycle.scan(&mut program, board)?;
//!     }
//! }
//! ```

mod address;
mod cycle;
mod exchange;
#[cfg(feature = "embedded-storage")]
mod flash;
#[cfg(feature = "embedded-hal")]
mod pins;
mod program;
mod ticks;

pub use address::{Address, Area};
pub use cycle::{Cycle, Statistics, Stop};
pub use exchange::Exchange;
#[cfg(feature = "embedded-storage")]
pub use flash::{Flash, FlashError};
#[cfg(feature = "embedded-hal")]
pub use pins::Pins;
pub use program::{Hosted, Program};
pub use ticks::Ticks;

use crate::retain::Image;
use crate::{System, Time};

/// A clock and a watchdog, beside the inputs and outputs.
pub trait Board: Io {
    /// The time since any fixed moment. [`Ticks`] makes it from a counter that wraps.
    fn now(&mut self) -> Time;

    /// Saves power or gives up the processor until `deadline`. It may return early.
    fn sleep_until(&mut self, _deadline: Time) {}

    /// Called after each whole scan, and never once the program has stopped.
    fn feed_watchdog(&mut self) {}

    /// The log, clocks and files for the vendors' libraries.
    fn system(&self) -> Option<&'static dyn System> {
        None
    }
}

/// Where the located variables are wired to. A value is the variable's bits, as wide as its address.
pub trait Io {
    /// Called before a scan's first `read`, for a bus that moves all inputs at once.
    fn latch(&mut self) -> Result<(), IoError> {
        Ok(())
    }

    /// Called for every address before a scan. `None` leaves the variable as it is.
    fn read(&mut self, address: Address) -> Result<Option<u64>, IoError>;

    /// Called for every address after a scan.
    fn write(&mut self, address: Address, value: u64) -> Result<(), IoError>;

    /// Called after a scan's last `write`.
    fn flush(&mut self) -> Result<(), IoError> {
        Ok(())
    }

    /// Drives every output to its safe state, at once and as far as it can.
    fn make_safe(&mut self);
}

/// Why inputs or outputs cannot be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum IoError {
    /// The program uses an address that the board does not have.
    Unwired(Address),
    /// The hardware behind an address failed.
    Failed(Address),
    /// What carries several addresses failed.
    Bus,
}

/// Keeps an image of the retained variables while the power is off.
pub trait Storage {
    /// Why it failed.
    type Error;

    /// The last image that was stored whole, or `None` if there has been none.
    fn load<'b>(&mut self, buffer: &'b mut [u8]) -> Result<Option<Image<'b>>, Self::Error>;

    /// Replaces the image, so that a power cut leaves either the old one or the new one.
    fn store(&mut self, image: &[u8]) -> Result<(), Self::Error>;
}
