//! What the command and the simulator say to each other, in little-endian binary.
//!
//! The simulator reads the whole plan before it writes its first event, so neither side can wait for the other on a
//! full pipe.

use plc_rt::{Fault, Site};
use std::io::{self, Read, Write};

/// The value of any variable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// Also a `BOOL`, a character, a position in an enumeration, or a time in nanoseconds.
    Integer(i128),
    /// The bits of an `f64`, so that a NaN that stays is no change and a zero that changes sign is one.
    Real(u64),
    /// The code units of a string of either width.
    Text(Vec<u16>),
}

/// A whole run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    pub period_nanos: i64,
    pub scans: u64,
    /// In the order of their scans.
    pub inputs: Vec<Input>,
    /// Set if the retained variables are to be saved: the image to start from, or no bytes for a cold start.
    pub retained: Option<Vec<u8>>,
}

/// A value to write before a scan.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Input {
    pub scan: u64,
    pub column: u32,
    pub value: Value,
}

/// What happens in a run. `Finished` or `Faulted` comes last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A watched variable differs from the scan before. In the first scan, all do.
    Changed {
        column: u32,
        value: Value,
    },
    ScanEnded,
    /// A sentence about a saved value that no longer fits.
    NotRestored(String),
    /// The image of the retained variables after the last scan.
    Saved(Vec<u8>),
    Tested(Outcome),
    /// Comes before the end of its scan.
    Noted(Note),
    /// The counters of coverage after the last scan, if any is not zero.
    Counted(Vec<Count>),
    Faulted(FaultReport),
    Finished,
}

/// What a test library that runs in the scans has noted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub event: u32,
    /// The place from which the library was last called.
    pub call: u32,
    pub nanos: i64,
    pub values: Vec<Value>,
    /// The fault that was caught since the note before.
    pub fault: Option<FaultReport>,
}

/// How one test ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    /// The test's clock at its end.
    pub nanos: i64,
    pub failures: Vec<FailedAssertion>,
    pub fault: Option<FaultReport>,
    /// The counters of coverage that are not zero.
    pub counts: Vec<Count>,
}

impl FaultReport {
    pub fn of(Fault { kind, site: &Site(file, line, column), .. }: Fault, scan: Option<u64>) -> Self {
        Self { kind: kind.name().into(), file: file.into(), line, column, scan }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FailedAssertion {
    pub assertion: u32,
    pub nanos: i64,
    pub values: Vec<Value>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count {
    pub counter: u32,
    pub times: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FaultReport {
    pub kind: String,
    pub file: String,
    pub line: u32,
    pub column: u32,
    /// `None` if the program faulted while it was initialised.
    pub scan: Option<u64>,
}

/// Something that travels between the two processes.
pub trait Wire: Sized {
    fn write(&self, out: &mut impl Write) -> io::Result<()>;
    fn read(from: &mut impl Read) -> io::Result<Self>;
}

macro_rules! numbers {
    ($($number:ty),*) => {$(
        impl Wire for $number {
            fn write(&self, out: &mut impl Write) -> io::Result<()> {
                out.write_all(&self.to_le_bytes())
            }

            fn read(from: &mut impl Read) -> io::Result<Self> {
                let mut bytes = [0; size_of::<Self>()];
                from.read_exact(&mut bytes)?;
                Ok(Self::from_le_bytes(bytes))
            }
        }
    )*};
}
numbers!(u8, u16, u32, u64, i64, i128);

macro_rules! records {
    ($($record:ident { $($field:ident),* })*) => {$(
        impl Wire for $record {
            fn write(&self, out: &mut impl Write) -> io::Result<()> {
                $(self.$field.write(out)?;)*
                Ok(())
            }

            fn read(from: &mut impl Read) -> io::Result<Self> {
                Ok(Self { $($field: Wire::read(from)?),* })
            }
        }
    )*};
}
pub(crate) use records;
records! {
    Plan { period_nanos, scans, inputs, retained }
    Input { scan, column, value }
    Outcome { nanos, failures, fault, counts }
    FailedAssertion { assertion, nanos, values }
    Note { event, call, nanos, values, fault }
    Count { counter, times }
    FaultReport { kind, file, line, column, scan }
}

impl<T: Wire> Wire for Vec<T> {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        write_list(self, out)
    }

    fn read(from: &mut impl Read) -> io::Result<Self> {
        (0..u64::read(from)?).map(|_| T::read(from)).collect()
    }
}

impl<T: Wire> Wire for Option<T> {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        write_list(self.as_slice(), out)
    }

    fn read(from: &mut impl Read) -> io::Result<Self> {
        Ok(Vec::read(from)?.pop())
    }
}

impl Wire for String {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        write_list(self.as_bytes(), out)
    }

    fn read(from: &mut impl Read) -> io::Result<Self> {
        Self::from_utf8(Wire::read(from)?).map_err(io::Error::other)
    }
}

impl Wire for Value {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Integer(number) => write_tagged(b'i', number, out),
            Self::Real(bits) => write_tagged(b'r', bits, out),
            Self::Text(units) => write_tagged(b't', units, out),
        }
    }

    fn read(from: &mut impl Read) -> io::Result<Self> {
        match u8::read(from)? {
            b'i' => Wire::read(from).map(Self::Integer),
            b'r' => Wire::read(from).map(Self::Real),
            b't' => Wire::read(from).map(Self::Text),
            _ => Err(io::ErrorKind::InvalidData.into()),
        }
    }
}

impl Wire for Event {
    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Changed { column, value } => write_tagged(b'c', column, out).and_then(|()| value.write(out)),
            Self::ScanEnded => b's'.write(out),
            Self::NotRestored(loss) => write_tagged(b'n', loss, out),
            Self::Saved(image) => write_tagged(b'r', image, out),
            Self::Tested(outcome) => write_tagged(b't', outcome, out),
            Self::Noted(note) => write_tagged(b'o', note, out),
            Self::Counted(counts) => write_tagged(b'u', counts, out),
            Self::Faulted(report) => write_tagged(b'f', report, out),
            Self::Finished => b'.'.write(out),
        }
    }

    fn read(from: &mut impl Read) -> io::Result<Self> {
        match u8::read(from)? {
            b'c' => Ok(Self::Changed { column: Wire::read(from)?, value: Wire::read(from)? }),
            b's' => Ok(Self::ScanEnded),
            b'n' => Wire::read(from).map(Self::NotRestored),
            b'r' => Wire::read(from).map(Self::Saved),
            b't' => Wire::read(from).map(Self::Tested),
            b'o' => Wire::read(from).map(Self::Noted),
            b'u' => Wire::read(from).map(Self::Counted),
            b'f' => Wire::read(from).map(Self::Faulted),
            b'.' => Ok(Self::Finished),
            _ => Err(io::ErrorKind::InvalidData.into()),
        }
    }
}

fn write_tagged(tag: u8, content: &impl Wire, out: &mut impl Write) -> io::Result<()> {
    tag.write(out)?;
    content.write(out)
}

fn write_list(items: &[impl Wire], out: &mut impl Write) -> io::Result<()> {
    (items.len() as u64).write(out)?;
    items.iter().try_for_each(|item| item.write(out))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plan_reads_back_and_a_cut_one_is_an_error() {
        let values = [Value::Integer(u64::MAX.into()), Value::Real(f64::NAN.to_bits()), Value::Text(vec![0xD800, 65])];
        let inputs = values.into_iter().map(|value| Input { scan: 7, column: 2, value }).collect();
        let plan = Plan { period_nanos: 10, scans: 9, inputs, retained: Some(vec![1, 2]) };
        let mut bytes = Vec::new();
        plan.write(&mut bytes).unwrap();
        assert_eq!(Plan::read(&mut &bytes[..]).unwrap(), plan);
        assert!((0..bytes.len()).all(|length| Plan::read(&mut &bytes[..length]).is_err()));
    }
}
