//! The live view. The PLC is a process of its own, so nothing that a browser does can hold up a scan.

mod guard;
mod http;
mod outline;
mod plant;

use std::fs::File;
use std::io::{self, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use plc_sim::live::{Order, View};
use plc_sim::protocol::Wire;

use super::cannot_start;
use crate::cli::failure::{Failure, Status};
use crate::cli::project::Project;
use crate::interpreter::Survey;
use crate::pipeline::{self, Checked, Goal, Simulation};
use crate::source::{Code, Diagnostic};
use http::Site;
use plant::Plant;

/// Lists of orders that may wait for the PLC.
const MOST_WAITING: usize = 64;

/// A listing declares no variables, so it shows the operands that it uses.
pub(super) fn goal(project: &Project, is_writable: bool) -> Goal {
    let survey = pipeline::with_checked(&project.sources, &project.options, &Goal::Build, |checked, _| match checked {
        Checked::Listing(listing) => Some(Survey::of(listing)),
        Checked::Program(_) => None,
    });
    let mut watch = survey.flatten().map(|it| [it.inputs, it.written].concat()).unwrap_or_default();
    watch.sort();
    watch.dedup();
    let mut stimulate = if is_writable { watch.clone() } else { Vec::new() };
    if !stimulate.is_empty() {
        let trial = project.compile(&Goal::Simulate { watch: watch.clone(), stimulate: watch.clone() });
        stimulate.retain(|name| trial.diagnostics.iter().all(|it| it.subject.as_deref() != Some(name)));
    }
    Goal::Live { is_writable, watch, stimulate }
}

pub(super) fn serve(
    address: SocketAddr,
    mut plc: Command,
    project: &Project,
    simulation: Simulation,
    allows_forcing: bool,
) -> Result<Status, Failure> {
    let refused =
        |error| Diagnostic::new(Code::Toolchain, None, format!("cannot serve the page on {address}: {error}"));
    let (listener, token) = (TcpListener::bind(address).map_err(refused)?, token().map_err(refused)?);
    let url = format!("http://{}/?token={token}", listener.local_addr().map_err(refused)?);
    let should_end = Arc::new(AtomicBool::new(false));
    for signal in [signal_hook::consts::SIGTERM, signal_hook::consts::SIGINT] {
        signal_hook::flag::register(signal, Arc::clone(&should_end)).map_err(refused)?;
    }
    let (mut outline, (orders, waiting)) = (outline::of(project, &simulation), mpsc::sync_channel(MOST_WAITING));
    let plant = Plant::new(simulation, project.options.code_page, allows_forcing, orders);
    outline["variables"] = plant.variables();
    outline["allows_forcing"] = allows_forcing.into();
    let plant = Arc::new(Mutex::new(plant));
    http::start(listener, Site { token, outline: outline.to_string().into(), plant: Arc::clone(&plant) })
        .map_err(refused)?;
    let child = plc.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().map_err(cannot_start)?;
    say(&format!("live view on {url}"));
    Ok(match accompany(child, &plant, waiting, &should_end).map_err(cannot_start)?.code() {
        Some(0) => Status::Success,
        Some(3) => Status::Fault,
        _ => Status::CannotSimulate,
    })
}

fn token() -> io::Result<String> {
    let mut bytes = [0; 16];
    File::open("/dev/urandom")?.read_exact(&mut bytes)?;
    Ok(format!("{:032x}", u128::from_le_bytes(bytes)))
}

/// Passes orders and views on until the PLC ends. After a fault, the page stays until a signal.
fn accompany(
    mut plc: Child,
    plant: &Mutex<Plant>,
    waiting: mpsc::Receiver<Vec<Order>>,
    should_end: &AtomicBool,
) -> io::Result<ExitStatus> {
    let (mut input, output) = plc.stdin.take().zip(plc.stdout.take()).ok_or(io::ErrorKind::BrokenPipe)?;
    let pause = Duration::from_millis(20);
    thread::scope(|scope| {
        let reader = scope.spawn(|| {
            let mut output = BufReader::new(output);
            while let Ok(view) = View::read(&mut output) {
                locked(plant).take(view);
            }
        });
        while !should_end.load(Ordering::Relaxed) && !reader.is_finished() {
            let mut bytes = Vec::new();
            if let Ok(orders) = waiting.recv_timeout(pause) {
                _ = orders.write(&mut bytes).and_then(|()| input.write_all(&bytes));
            }
        }
        // The end of its input stops the PLC as a signal does.
        drop(input);
    });
    let status = plc.wait()?;
    if locked(plant).has_stopped() && !should_end.load(Ordering::Relaxed) {
        say("the live view keeps the last values; Ctrl-C ends it");
        while !should_end.load(Ordering::Relaxed) {
            thread::sleep(pause);
        }
    }
    Ok(status)
}

fn locked(plant: &Mutex<Plant>) -> MutexGuard<'_, Plant> {
    plant.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Unlike `eprintln!`, this survives a closed terminal.
fn say(line: &str) {
    _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}
