//! `st2rs run`: translates, has rustc compile, and turns what the simulator process says into a trace.

mod cache;
mod curve;
mod process;
mod retain;
mod stimulus;
mod timing_diagram;
mod toolchain;
mod trace;
mod value_text;
mod vcd;

pub(super) use process::start_simulator;
pub(super) use retain::read as read_retained;
pub(super) use stimulus::Stimulus;
pub(super) use stimulus::cell::read_typed;
pub use toolchain::Runtime;
pub(super) use toolchain::{LINUX, LIVE};
pub(super) use value_text::write_value;

use super::arguments::{Files, Format, Run};
use super::console::Console;
use super::failure::{Failure, Status, our_bug};
use super::interpreted::{Interpretation, cannot_interpret};
use super::project::Project;
use crate::disk;
use crate::pipeline::{self, Goal, Output};
use crate::source::{Code, Diagnostic, Level, Message, Sources, Span, inert};
use plc_sim::protocol::{FaultReport, Plan};
use process::{Ending, Interruption};
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use timing_diagram::TimingDiagram;
use trace::{Layout, Recorder, Trace};
use vcd::Vcd;

/// How long a run of no stated length goes on after the stimulus's last row.
pub(super) const SETTLING_SCANS: u64 = 100;

/// Up to here, the optimiser tends to cost more time than it saves.
const MOST_UNOPTIMISED_SCANS: u64 = 10_000;

const MOST_LOSSES_SHOWN: usize = 50;

/// What carries out the plan, and gives each scan to a trace.
trait Simulate: FnOnce(&mut dyn Recorder) -> Result<Ending, Interruption> {}

impl<T: FnOnce(&mut dyn Recorder) -> Result<Ending, Interruption>> Simulate for T {}

/// A run that lacks only its executable.
pub struct Simulation {
    project: Project,
    module: String,
    source_map: Vec<(u32, Span)>,
    goal: Goal,
    simulation: pipeline::Simulation,
    plan: Plan,
    is_optimised: bool,
    /// Whether the user has named what to watch.
    has_names: bool,
    trace: Option<PathBuf>,
    retain: Option<PathBuf>,
    files: Files,
    /// Kept because tests execute on another console than they started on.
    format: Format,
}

impl Simulation {
    pub(super) fn prepare(arguments: Run, console: &mut Console) -> Result<Self, Failure> {
        let mut project = Project::load(&arguments.input, console)?;
        project.options.invents_externals = arguments.invent_externals;
        if let Some(trace) = arguments.trace.as_deref().filter(|&trace| trace != "-") {
            let stimulus = arguments.inputs.iter().flat_map(fs::canonicalize);
            disk::refuse_to_overwrite(trace, &project.files.iter().cloned().chain(stimulus).collect::<Vec<_>>())?;
        }
        if let Some(file) = &arguments.retain {
            disk::refuse_to_overwrite(file, &project.files)?;
            let whole = |path: &Path| fs::canonicalize(path).or_else(|_| std::path::absolute(path)).ok();
            if arguments.trace.as_deref().is_some_and(|trace| whole(trace) == whole(file)) {
                return Err(
                    Diagnostic::new(Code::BadOption, None, "`--trace` and `--retain` name the same file").into()
                );
            }
        }
        let retained = arguments.retain.as_deref().map(retain::read).transpose()?;
        let stimulus = arguments.inputs.as_deref().map(|path| Stimulus::read(path, &project, console));
        let stimulus = stimulus.transpose()?;

        let stimulate = stimulus.as_ref().map(Stimulus::names).unwrap_or_default();
        let goal = Goal::Simulate { watch: arguments.watch.clone(), stimulate };
        let mut compiled = project.compile(&goal);
        let header = stimulus.as_ref().map_or(Ok(()), |it| it.report_bad_names(&mut compiled.diagnostics, console));
        if let Err(failure) = header {
            console.report(&compiled.diagnostics, &project.sources)?;
            return Err(failure);
        }
        let Output { rust, source_map, simulation, .. } = project.accept(compiled, console)?;
        let simulation = simulation.ok_or_else(|| our_bug("the translation has no simulation", ""))?;

        let period_nanos = simulation.period_nanos.max(1);
        let inputs = match &stimulus {
            Some(stimulus) => stimulus.inputs(&simulation.stimulated, period_nanos, console)?,
            None => Vec::new(),
        };
        let scans = scan_count(&arguments, period_nanos, inputs.last().map_or(0, |input| input.scan))?;
        Ok(Self {
            project,
            module: format!("{rust}\n{}", simulation.harness),
            source_map,
            goal,
            simulation,
            plan: Plan { period_nanos, scans, inputs, retained },
            is_optimised: arguments.optimise.applies(scans > MOST_UNOPTIMISED_SCANS),
            has_names: !arguments.watch.is_empty(),
            retain: arguments.retain,
            files: arguments.files,
            trace: arguments.trace,
            format: console.format,
        })
    }

    /// A Rust module with the function `simulate`, which is for `plc_sim::main`.
    pub fn module(&self) -> &str {
        &self.module
    }

    /// Starts a process whose `main` simulates [`Self::module`], and writes the trace.
    pub fn execute(&self, simulator: &mut Command, console: &mut Console) -> Status {
        console.format = self.format;
        simulator.args(self.files.arguments());
        self.carry_out(|trace| process::simulate(simulator, &self.plan, trace), console)
    }

    pub(super) fn interpret(&self, console: &mut Console) -> Status {
        let Self { project, goal, simulation, files, plan, .. } = self;
        let interpretation = Interpretation { project, goal, simulation, files: files.folder.as_deref() };
        let simulate = |trace: &mut dyn Recorder| {
            let (ending, outcome) = interpretation.run(plan, |events| process::follow(events, trace));
            let ending = ending.map_err(Interruption::Trace)?;
            outcome.and_then(|_| ending.ok_or_else(cannot_interpret)).map_err(Interruption::Simulator)
        };
        self.carry_out(simulate, console)
    }

    fn carry_out(&self, simulate: impl Simulate, console: &mut Console) -> Status {
        match self.record(simulate, console.out).and_then(|ending| self.conclude(ending, console)) {
            Ok(None) => Status::Success,
            Ok(Some(fault)) => self.report_fault(&fault, console),
            Err(failure) => console.failure(failure),
        }
    }

    pub(super) fn build_and_execute(&self, console: &mut Console) -> Status {
        let executable = Runtime::open_default()
            .and_then(|runtime| runtime.executable(&self.module, self.is_optimised, &self.source_map));
        match executable {
            Ok(executable) => self.execute(&mut Command::new(executable), console),
            Err(problem) => {
                console.say(&(&problem).into(), &self.project.sources);
                Status::CannotSimulate
            }
        }
    }

    /// Reports what could not be restored, and saves the retained variables.
    fn conclude(&self, ending: Ending, console: &mut Console) -> Result<Option<FaultReport>, Failure> {
        let warning = |text: &String| Diagnostic::new(Code::NotRestored, None, text);
        let mut warnings: Vec<Diagnostic> = ending.losses.iter().take(MOST_LOSSES_SHOWN).map(warning).collect();
        if ending.losses.len() > MOST_LOSSES_SHOWN {
            let rest = ending.losses.len() - MOST_LOSSES_SHOWN;
            warnings.push(warning(&format!("{rest} more saved values are not restored")));
        }
        console.report(&warnings, &self.project.sources)?;
        if let Some(path) = self.retain.as_deref().filter(|_| ending.fault.is_none()) {
            let image = ending.image.ok_or_else(|| disk::cannot_write(path, "the retained variables exceed 4 GiB"))?;
            plc_sim::restart::write_file(path, &image).map_err(|error| disk::cannot_write(path, error))?;
        }
        Ok(ending.fault)
    }

    fn record(&self, simulate: impl Simulate, standard_output: &mut dyn Write) -> Result<Ending, Failure> {
        let path = self.trace.as_deref().unwrap_or(Path::new("-"));
        let unwritable = |error| Failure::of_output(&error, path);
        let mut file = (path != "-").then(|| File::create(path)).transpose().map_err(unwritable)?;
        let out: &mut dyn Write = match &mut file {
            Some(file) => file,
            None => standard_output,
        };
        let layout = if self.trace.is_some() { Layout::Csv } else { Layout::Changes };
        let (probes, plan, code_page) = (&self.simulation.watched, &self.plan, self.project.options.code_page);
        let is = |kind| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(kind));
        let mut trace: Box<dyn Recorder> = if is("vcd") {
            Box::new(Vcd::new(out, probes, plan, code_page))
        } else if is("svg") {
            Box::new(TimingDiagram::new(out, probes, plan, code_page))
        } else if layout == Layout::Changes && !self.has_names {
            Box::new(Trace::new(out, layout, probes, plan, code_page).without_elapsed_times())
        } else {
            Box::new(Trace::new(out, layout, probes, plan, code_page))
        };
        simulate(&mut *trace).map_err(|interruption| match interruption {
            Interruption::Trace(error) => unwritable(error),
            Interruption::Simulator(problem) => problem.into(),
        })
    }

    fn report_fault(&self, fault: &FaultReport, console: &mut Console) -> Status {
        let sources = &self.project.sources;
        let text = &fault.scan.map_or_else(|| "before scan 0".into(), |scan| format!("in scan {scan}"));
        let span = fault_span(fault, sources);
        console.say(
            &Message { level: Level::Fault, code: &fault.kind, text, span, help: None, mend: None, related: &[] },
            sources,
        );
        Status::Fault
    }
}

/// `run --list`
pub(super) fn list_names(arguments: Run, console: &mut Console) -> Result<(), Failure> {
    let mut project = Project::load(&arguments.input, console)?;
    // Nothing runs, so no external needs a body.
    project.options.invents_externals = true;
    let watch = if arguments.watch.is_empty() { vec!["*".into()] } else { arguments.watch };
    let output = project.accept(project.compile(&Goal::Simulate { watch, stimulate: Vec::new() }), console)?;
    let names: String =
        output.simulation.iter().flat_map(|it| &it.watched).map(|it| format!("{}\n", inert(&it.name))).collect();
    console.out.write_all(names.as_bytes()).map_err(|error| Failure::of_output(&error, Path::new("-")))
}

fn scan_count(arguments: &Run, period_nanos: i64, last_input: u64) -> Result<u64, Diagnostic> {
    let lasting = arguments.duration_nanos.map(|nanos| nanos.div_ceil(period_nanos.unsigned_abs()));
    let most = (i64::MAX / period_nanos).unsigned_abs() + 1;
    match arguments.scans.or(lasting) {
        Some(scans) if scans > most => {
            let message = format!("the clock ends after 292 years, which is {most} scans of this program");
            Err(Diagnostic::new(Code::BadOption, None, message))
        }
        Some(scans) => Ok(scans),
        None => Ok(last_input.saturating_add(SETTLING_SCANS).min(most)),
    }
}

/// A fault knows only where its cause starts, so the span is the word or sign that stands there.
pub(super) fn fault_span(fault: &FaultReport, sources: &Sources) -> Option<Span> {
    let (id, file) = sources.iter().chain(sources.shipped()).find(|(_, file)| file.name == fault.file)?;
    let line_start = file.line_start(fault.line) as usize;
    let line = file.text.get(line_start..)?.lines().next().unwrap_or_default();
    let (start, first) = line.char_indices().nth(fault.column.saturating_sub(1) as usize).unwrap_or((0, ' '));
    let rest = &line[start..];
    let word = rest.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap_or(rest.len());
    Some(Span::new(id, line_start + start, line_start + start + word.max(first.len_utf8())))
}
