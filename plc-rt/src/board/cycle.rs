//! The scan cycle: wait, read the inputs, run what is due, write the outputs.

use core::fmt;

use super::exchange::{Direction, Exchange};
use super::{Board, IoError, Program};
use crate::{Context, Fault, Time};

/// Why a program has stopped. Its outputs are in their safe state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Stop {
    /// The program faulted.
    Fault(Fault),
    /// An input or an output failed.
    Io(IoError),
}

/// How well the cycle has kept its time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Statistics {
    /// The scans that have finished.
    pub scans: u64,
    /// Those that finished after the next was due.
    pub overruns: u64,
    /// The periods that passed without a scan.
    pub skipped: u64,
    /// From when the last scan was due to when it began.
    pub last_delay: Time,
    /// The greatest such delay.
    pub longest_delay: Time,
    /// The greatest time from reading the inputs to having written the outputs.
    pub longest_scan: Time,
}

/// Runs scans on a grid of the program's period. Scan *k* sees *k* periods on the clock, as it does in simulation.
#[derive(Clone, Debug)]
pub struct Cycle {
    /// The board's clock at the first scan.
    origin: Option<i64>,
    /// When the next scan is due, from the origin.
    due: i64,
    stop: Option<Stop>,
    statistics: Statistics,
}

impl Cycle {
    /// Makes the outputs safe, and initialises the program. Restore its retained variables after this.
    pub fn start(program: &mut impl Program, board: &mut impl Board) -> Result<Self, Stop> {
        board.make_safe();
        program.initialise_with(&context(board, Time::ZERO), &mut ()).map_err(Stop::Fault)?;
        Ok(Self { origin: None, due: 0, stop: None, statistics: Statistics::default() })
    }

    /// Waits until a scan is due, and runs it. After a stop, it only makes the outputs safe again.
    pub fn scan(&mut self, program: &mut impl Program, board: &mut impl Board) -> Result<(), Stop> {
        while let Some(due) = self.scan_if_due(program, board)? {
            board.sleep_until(due);
        }
        Ok(())
    }

    /// Runs a scan if one is due, and never waits. Gives the time on the board's clock at which to poll again.
    pub fn poll(&mut self, program: &mut impl Program, board: &mut impl Board) -> Result<Time, Stop> {
        self.scan_if_due(program, board).map(|_| self.next_due())
    }

    fn next_due(&self) -> Time {
        Time::from_nanos(self.origin.unwrap_or(0).saturating_add(self.due))
    }

    /// Gives when the scan is due, if that is still to come.
    fn scan_if_due(&mut self, program: &mut impl Program, board: &mut impl Board) -> Result<Option<Time>, Stop> {
        if self.stop.is_none() {
            let origin = *self.origin.get_or_insert_with(|| board.now().as_nanos());
            let begun = board.now().as_nanos().saturating_sub(origin);
            if begun < self.due {
                return Ok(Some(self.next_due()));
            }
            self.stop = self.try_scan(program, board, origin, begun).err();
        }
        self.stop.inspect(|_| board.make_safe()).map_or(Ok(None), Err)
    }

    /// The figures so far.
    pub const fn statistics(&self) -> &Statistics {
        &self.statistics
    }

    fn try_scan<P: Program, B: Board>(
        &mut self,
        program: &mut P,
        board: &mut B,
        origin: i64,
        begun: i64,
    ) -> Result<(), Stop> {
        let period = P::PERIOD.as_nanos().max(1);
        let clock = |board: &mut B| board.now().as_nanos().saturating_sub(origin);
        let delay = Time::from_nanos(begun.saturating_sub(self.due));
        // Lost periods are not made up for, since timers follow the clock and the inputs of the past are gone.
        while begun.saturating_sub(self.due) >= period {
            self.due = self.due.saturating_add(period);
            self.statistics.skipped = self.statistics.skipped.wrapping_add(1);
        }
        let cx = context(board, Time::from_nanos(self.due));
        self.due = self.due.saturating_add(period);

        board.latch().map_err(Stop::Io)?;
        Exchange::run(board, Direction::FromBoard, |image| program.show_located(image)).map_err(Stop::Io)?;
        program.begin_scan(&cx, &mut ()).map_err(Stop::Fault)?;
        // What still waits when the period is over competes with what the next scan releases.
        while program.continue_scan(&cx, &mut ()).map_err(Stop::Fault)? && clock(board) < self.due {}
        Exchange::run(board, Direction::ToBoard, |image| program.show_located(image)).map_err(Stop::Io)?;
        board.flush().map_err(Stop::Io)?;
        board.feed_watchdog();

        let (ended, statistics) = (clock(board), &mut self.statistics);
        statistics.scans = statistics.scans.wrapping_add(1);
        statistics.overruns = statistics.overruns.wrapping_add((ended > self.due).into());
        statistics.last_delay = delay;
        statistics.longest_delay = statistics.longest_delay.max(delay);
        statistics.longest_scan = statistics.longest_scan.max(Time::from_nanos(ended.saturating_sub(begun)));
        Ok(())
    }
}

fn context(board: &impl Board, now: Time) -> Context {
    let plain = Context::new(now);
    board.system().map_or(plain, |system| plain.with_system(system))
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fault(fault) => fault.fmt(formatter),
            Self::Io(IoError::Unwired(address)) => write!(formatter, "fault[io]: nothing is wired to {address}"),
            Self::Io(IoError::Failed(address)) => write!(formatter, "fault[io]: {address} has failed"),
            Self::Io(IoError::Bus) => formatter.write_str("fault[io]: the bus has failed"),
        }
    }
}

impl core::error::Error for Stop {}
