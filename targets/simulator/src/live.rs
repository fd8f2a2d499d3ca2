//! What the live view and a running PLC say to each other. Orders go to its standard input, and views come back.

use crate::protocol::{FaultReport, Value, Wire, records};
use std::io::{self, Read, Write};

/// A generated program whose variables can be reached by number.
pub trait Probed {
    /// Every watched value, in the order of the columns.
    fn values(&mut self) -> Vec<Value>;

    /// Does nothing if the value does not fit.
    fn put(&mut self, target: &Target, value: &Value);
}

/// A value that can be written.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Target {
    /// The position among the stimulated variables.
    pub variable: u32,
    /// One for each array around it.
    pub subscripts: Vec<i64>,
}

/// These travel in lists, and those of one list take effect in the same scan.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Order {
    Write(Target, Value),
    Force(Target, Value),
    /// With a value to go back to, unless the board gives one.
    Release(Target, Option<Value>),
}

/// The state at the end of one scan.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct View {
    pub figures: Figures,
    /// What differs from the view before.
    pub changes: Vec<Change>,
    /// Why the program has stopped, in the last view.
    pub stop: Option<String>,
    pub fault: Option<FaultReport>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    pub column: u32,
    pub value: Value,
}

/// The cycle's statistics.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Figures {
    pub scans: u64,
    pub overruns: u64,
    pub skipped: u64,
    pub last_delay_nanos: i64,
    pub longest_delay_nanos: i64,
    pub longest_scan_nanos: i64,
}

records! {
    Target { variable, subscripts }
    View { figures, changes, stop, fault }
    Change { column, value }
    Figures { scans, overruns, skipped, last_delay_nanos, longest_delay_nanos, longest_scan_nanos }
}

impl Wire for Order {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let (tag, target, value) = match self {
            Self::Write(target, value) => (b'w', target, Some(value)),
            Self::Force(target, value) => (b'f', target, Some(value)),
            Self::Release(target, value) => (b'r', target, value.as_ref()),
        };
        tag.write(out).and_then(|()| target.write(out)).and_then(|()| value.cloned().write(out))
    }

    fn read(from: &mut impl Read) -> io::Result<Self> {
        match (u8::read(from)?, Target::read(from)?, Wire::read(from)?) {
            (b'w', target, Some(value)) => Ok(Self::Write(target, value)),
            (b'f', target, Some(value)) => Ok(Self::Force(target, value)),
            (b'r', target, value) => Ok(Self::Release(target, value)),
            _ => Err(io::ErrorKind::InvalidData.into()),
        }
    }
}

/// What the program has shown since the last call.
pub fn take_shown() -> Vec<Value> {
    let mut values = Vec::new();
    crate::testing::take_shown(|value| values.push(value));
    values
}
