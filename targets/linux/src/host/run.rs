//! A run from start to stop.

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::thread::{self, Scope};
use std::time::Instant;

use plc_rt::board::{Cycle, Io, Program, Statistics, Stop};
use plc_sim::system::Host;
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

use super::board::Linux;
use super::clocks::Clocks;
use super::gpio::{self, Gpio};
use super::modbus::{self, Port};
use super::timing::{self, Report};
use super::watchdog::Watchdog;
use super::{locked, saver};
use crate::Settings;

/// Why a run did not end cleanly. The outputs are in their safe state.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// Something in the settings cannot be had, such as a port, a line or the retain file.
    Setup(String),
    /// The program has stopped. The retain file stays as it was last saved.
    Stopped {
        /// Why.
        stop: Stop,
        /// How many scans had finished.
        scans: u64,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Setup(problem) => formatter.write_str(problem),
            Self::Stopped { stop, scans } => write!(formatter, "{stop}: in scan {scans}"),
        }
    }
}

impl std::error::Error for Error {}

/// Scans on the calling thread, with the GPIO lines of the settings, until SIGTERM, SIGINT or SIGHUP.
///
/// ```
/// use plc_linux::{Error, Settings};
/// use plc_rt::board::Program;
///
/// // Call it as `serve(plc.program())`.
/// fn serve(program: impl Program) -> Result<(), Error> {
///     let mut settings = Settings::default();
///     settings.retain = Some("plant.retain".into());
///     println!("{}", plc_linux::run(program, &settings)?);
///     Ok(())
/// }
/// ```
pub fn run(program: impl Program, settings: &Settings) -> Result<Report, Error> {
    run_with(program, settings, Gpio::open(&settings.lines, gpio::request).map_err(Error::Setup)?)
}

/// As [`run`], with inputs and outputs of your own in the place of the GPIO lines.
pub fn run_with<P: Program>(program: P, settings: &Settings, wiring: impl Io + Send) -> Result<Report, Error> {
    run_observed(program, settings, wiring, |_, _, _| {})
}

/// Is called after each scan, with why the program has stopped if it has.
type Observer<P> = fn(&mut P, &Statistics, Option<Stop>);

pub(super) fn run_observed<P: Program>(
    mut program: P,
    settings: &Settings,
    wiring: impl Io + Send,
    observe: Observer<P>,
) -> Result<Report, Error> {
    let should_end = Arc::new(AtomicBool::new(false));
    for signal in [SIGTERM, SIGINT, SIGHUP] {
        signal_hook::flag::register(signal, Arc::clone(&should_end)).map_err(|it| Error::Setup(it.to_string()))?;
    }
    let (wiring, watchdog) = (Mutex::new(wiring), Watchdog::new(timing::duration(P::PERIOD) + settings.watchdog));
    // A context may be kept for ever, so its system is never dropped.
    let system = Box::leak(Box::new(Host::new(Clocks::new(), settings.files.as_deref()).map_err(Error::Setup)?));
    let mut board = Linux { wiring: &wiring, watchdog: &watchdog, modbus: Port::new(settings.layout), system };
    let cycle = Cycle::start(&mut program, &mut board).map_err(|stop| Error::Stopped { stop, scans: 0 })?;
    if let Some(file) = &settings.retain {
        saver::restore(&mut program, file).map_err(Error::Setup)?;
        // A file that cannot be written is better found now than after a shift.
        saver::write(file, saver::image_of(&mut program)).map_err(Error::Setup)?;
    }
    let report = thread::scope(|scope| {
        let outcome = scan_until(&should_end, scope, cycle, &mut program, &mut board, settings, observe);
        board.make_safe();
        outcome
    })?;
    if let Some(file) = &settings.retain {
        saver::write(file, saver::image_of(&mut program)).map_err(Error::Setup)?;
    }
    Ok(report)
}

/// Each helper thread ends when its channel is dropped, at the end of this function.
fn scan_until<'s, 'b: 's, P: Program>(
    should_end: &AtomicBool,
    scope: &'s Scope<'s, '_>,
    mut cycle: Cycle,
    program: &mut P,
    board: &mut Linux<'b, impl Io + Send>,
    settings: &'s Settings,
    observe: Observer<P>,
) -> Result<Report, Error> {
    let server = settings.modbus.map(|address| modbus::start(scope, address, settings.connections, &board.modbus));
    let _server = server.transpose().map_err(Error::Setup)?;
    let saves = settings.retain.as_deref().map(|file| {
        let (sender, images) = mpsc::sync_channel(1);
        scope.spawn(|| saver::write_each(file, images));
        sender
    });
    // A thread inherits its maker's priority, so only the watchdog starts after this.
    timing::raise(settings.priority).map_err(Error::Setup)?;
    let (wiring, watchdog, (_watching, lifetime)) = (board.wiring, board.watchdog, mpsc::channel());
    watchdog.feed();
    scope.spawn(move || {
        let _ = timing::raise(settings.priority.map(|priority| priority.saturating_add(1)));
        watchdog.watch(wiring, &lifetime);
    });
    // Should an external block panic, the outputs still end up safe.
    let _guard = SafeOnUnwinding(wiring);
    let (mut report, mut saved) = (Report::new(), Instant::now());
    if settings.priority.is_some() {
        timing::lock_memory();
    }
    while !should_end.load(Ordering::Relaxed) && settings.scans != Some(cycle.statistics().scans) {
        let outcome = cycle.scan(program, board);
        observe(program, cycle.statistics(), outcome.err());
        outcome.map_err(|stop| Error::Stopped { stop, scans: cycle.statistics().scans })?;
        report.note(cycle.statistics());
        if let Some(saves) = saves.as_ref().filter(|_| saved.elapsed() >= settings.save_every) {
            // While the disk is busy, this image is dropped and a later one takes its place.
            let _ = saves.try_send(saver::image_of(program));
            saved = Instant::now();
        }
    }
    Ok(report)
}

struct SafeOnUnwinding<'a, W: Io>(&'a Mutex<W>);

impl<W: Io> Drop for SafeOnUnwinding<'_, W> {
    fn drop(&mut self) {
        if thread::panicking() {
            locked(self.0).make_safe();
        }
    }
}
