//! Runs a generated program on a virtual clock. This is the process that `st2rs run` builds and starts.
//!
//! The process knows columns only by number: it reads a `protocol::Plan` from standard input, and answers with
//! `protocol::Event`s on standard output. It is released in step with the command, and has no stable interface.

#[doc(hidden)]
pub mod live;
mod process;
#[doc(hidden)]
pub mod protocol;
#[doc(hidden)]
pub mod restart;
mod sample;
mod simulator;
#[cfg(feature = "sources")]
#[doc(hidden)]
pub mod sources;
#[doc(hidden)]
pub mod system;
#[doc(hidden)]
pub mod testing;

#[doc(hidden)]
pub use process::{main, on_large_stack};
#[doc(hidden)]
pub use sample::Sample;
#[doc(hidden)]
pub use simulator::{Simulate, Simulator};
#[doc(hidden)]
pub use system::context;
