//! `st2rs serve`: builds the program for Linux, and becomes it. With `--web`, it stays beside the program instead.

mod live;

use super::arguments::Serve;
use super::console::Console;
use super::failure::{Failure, Status};
use super::project::Project;
use super::run::{LINUX, LIVE, Runtime, read_retained};
use crate::disk;

use crate::pipeline::{Goal, LocatedVariable};
use crate::source::{Code, Diagnostic};
use plc_linux::{Layout, map};
use plc_rt::board::{Address, Area};
use std::process::Command;

pub(super) fn execute(arguments: &Serve, console: &mut Console) -> Result<Status, Failure> {
    if !cfg!(target_os = "linux") {
        let refusal = Diagnostic::new(Code::Toolchain, None, "`st2rs serve` runs only on Linux");
        return Err(refusal.with_help("`st2rs run` simulates on any system").into());
    }
    let project = Project::load(&arguments.input, console)?;
    if let Some(file) = &arguments.retain {
        disk::refuse_to_overwrite(file.as_ref(), &project.files)?;
        read_retained(file.as_ref())?;
    }
    // As in a simulation, there must be a program, and it can have no externals.
    let goal = match arguments.web {
        Some(_) => live::goal(&project, arguments.allow_forcing),
        None => Goal::Simulate { watch: Vec::new(), stimulate: Vec::new() },
    };
    let mut compiled = project.compile(&goal);
    // There is no trace, though.
    compiled.diagnostics.retain(|it| it.code != Code::ColumnsLeftOut);
    let simulation = compiled.output.as_ref().and_then(|it| it.simulation.as_ref());
    let layout = match simulation.and_then(|it| it.overlay_counts_bytes) {
        None => Layout::Separate,
        Some(false) => Layout::Words,
        Some(true) => Layout::Bytes,
    };
    let located = simulation.iter().filter(|_| arguments.modbus.is_some()).flat_map(|it| &it.located);
    compiled.diagnostics.extend(located.filter(|it| !is_served(it, layout)).map(not_served));
    let output = project.accept(compiled, console)?;
    let command = |target, module: &str| -> Result<Command, Failure> {
        let mut command = Command::new(Runtime::open_for(target)?.executable(module, true, &output.source_map)?);
        command.args(settings(arguments)).arg(format!("layout={layout:?}"));
        Ok(command)
    };
    let Some((address, simulation)) = arguments.web.zip(output.simulation) else {
        return Err(cannot_start(replace_this_process(&mut command(&LINUX, &output.rust)?)));
    };
    let plc = command(&LIVE, &format!("{}\n{}", output.rust, simulation.harness))?;
    live::serve(address, plc, &project, simulation, arguments.allow_forcing)
}

fn cannot_start(error: std::io::Error) -> Failure {
    Diagnostic::new(Code::Toolchain, None, format!("cannot start the compiled program: {error}")).into()
}

/// Whether the map has a place for each of the addresses that a variable takes.
fn is_served(LocatedVariable { address, size, is_wired, .. }: &LocatedVariable, layout: Layout) -> bool {
    let area = match address.area {
        Some('I') => Area::Input,
        Some('Q') => Area::Output,
        _ => Area::Memory,
    };
    let first = match (address.width, &*address.numbers) {
        (1, &[byte, bit @ 0..8]) => Address::bit(area, byte, bit),
        (width, &[index]) => Address::new(area, width as u8, index),
        _ => return false,
    };
    let (width, mut last) = (u64::from(address.width.div_ceil(8)), first);
    let further = size.div_ceil(width).saturating_sub(1) * if layout == Layout::Bytes { width } else { 1 };
    last.index = first.index.saturating_add(further.try_into().unwrap_or(u32::MAX));
    *is_wired && [first, last].iter().all(|&it| !map::pieces_of(it, layout).is_empty())
}

fn not_served(LocatedVariable { name, address, span, .. }: &LocatedVariable) -> Diagnostic {
    Diagnostic::new(Code::PassedOver, *span, format!("Modbus does not serve `{name}` at {address}"))
        .with_help("its map has %IX and %QX up to byte 1023, and %IW, %QW, %MW, %MD and %ML up to number 1023")
}

fn settings(arguments: &Serve) -> impl Iterator<Item = String> {
    fn word(name: &str, value: Option<impl std::fmt::Display>) -> Option<String> {
        value.map(|value| format!("{name}={value}"))
    }
    let words = [
        word("modbus", arguments.modbus),
        word("connections", arguments.connections),
        word("retain", arguments.retain.as_ref()),
        word("files", arguments.files.folder.as_ref()),
        word("save-every", arguments.save_every),
        word("watchdog", arguments.watchdog),
        word("priority", arguments.priority),
        word("scans", arguments.scans),
    ];
    words.into_iter().flatten().chain(arguments.gpio.iter().map(|line| format!("gpio={line}")))
}

/// A signal to the command then reaches the scans.
#[cfg(unix)]
fn replace_this_process(command: &mut Command) -> std::io::Error {
    std::os::unix::process::CommandExt::exec(command)
}

#[cfg(not(unix))]
fn replace_this_process(_: &mut Command) -> std::io::Error {
    std::io::ErrorKind::Unsupported.into()
}
