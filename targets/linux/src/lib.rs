//! Runs a generated program in real time on Linux. This is what `st2rs serve` builds and starts.
//!
//! `run(plc.program(), &settings)` scans until a signal ends it or the program stops.
#![warn(missing_docs)]

#[cfg(all(feature = "host", target_os = "linux"))]
mod host;
#[doc(hidden)]
pub mod map;
mod settings;
#[cfg(feature = "sources")]
#[doc(hidden)]
pub mod sources;

#[cfg(all(feature = "host", target_os = "linux"))]
pub use host::{Error, Report, main, run, run_live, run_with};
pub use settings::{Layout, Line, Settings};
