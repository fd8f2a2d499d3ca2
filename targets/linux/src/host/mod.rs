//! The soft PLC. One thread scans; the watchdog, the saver and the Modbus server have one each.

mod board;
mod clocks;
mod command;
mod gpio;
mod live;
mod modbus;
mod run;
mod saver;
mod timing;
mod watchdog;

pub use command::main;
pub use live::run_live;
pub use run::{Error, run, run_with};
pub use timing::Report;

use std::io::Write;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The exit status for a program that has stopped.
const STOPPED: u8 = 3;

/// A thread's panic must not keep the others from making the outputs safe.
fn locked<T: ?Sized>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Unlike `eprintln!`, this survives a closed terminal.
fn say(line: impl std::fmt::Display) {
    let _ = std::io::stderr().write_all(format!("{line}\n").as_bytes());
}
