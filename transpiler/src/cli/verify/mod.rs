//! `st2rs verify`: runs the compiled Rust beside the interpreter, on given and on made-up stimuli.

mod comparison;
mod invention;
mod process;
mod report;
mod search;
mod shortening;

use std::process::Command;

use plc_sim::protocol::Input;

use super::arguments::{Format, Verify};
use super::console::Console;
use super::failure::{Failure, Status, our_bug};
use super::interpreted::{Interpreter, Machine, cannot_interpret};
use super::project::Project;
use super::run::{Runtime, SETTLING_SCANS, Stimulus};
use crate::disk;
use crate::interpreter::{Constants, Survey};
use crate::options::Options;
use crate::pipeline::{self, Checked, Goal, Output, Simulation};
use crate::source::{Diagnostic, Span};
use comparison::{Bench, Trial};
use invention::Inventor;
use search::{Findings, Search};

/// Gives a process whose `main` simulates [`Verification::module`].
type Simulator<'s> = &'s (dyn Fn() -> Command + Sync);

/// A verification that lacks only its executable.
pub struct Verification {
    arguments: Verify,
    project: Project,
    goal: Goal,
    module: String,
    source_map: Vec<(u32, Span)>,
    simulation: Simulation,
    given: Vec<Trial>,
    /// How many of the stimulated variables the given stimuli name.
    named: usize,
    format: Format,
}

impl Verification {
    pub(super) fn prepare(arguments: Verify, console: &mut Console) -> Result<Self, Failure> {
        let mut project = Project::load(&arguments.input, console)?;
        project.options.invents_externals = true;
        let read = project.files.iter().cloned().chain(arguments.inputs.iter().flat_map(std::fs::canonicalize));
        let read = Vec::from_iter(read);
        arguments.report.iter().chain(&arguments.stimulus).try_for_each(|it| disk::refuse_to_overwrite(it, &read))?;
        let stimuli = arguments.inputs.iter().map(|path| Stimulus::read(path, &project, console));
        let stimuli = stimuli.collect::<Result<Vec<_>, _>>()?;
        let names = Vec::from_iter(stimuli.iter().flat_map(Stimulus::names));

        let mut goal = Goal::Verify { stimulate: names.clone() };
        let mut compiled = project.compile(&goal);
        if let Some(listing) = goal_for_listing(&project, compiled.output.as_ref(), &names) {
            (compiled, goal) = (project.compile(&listing), listing);
        }
        if let Err(failure) = stimuli.iter().try_for_each(|it| it.report_bad_names(&mut compiled.diagnostics, console))
        {
            console.report(&compiled.diagnostics, &project.sources)?;
            return Err(failure);
        }
        let Output { rust, source_map, simulation, .. } = project.accept(compiled, console)?;
        let mut simulation = simulation.ok_or_else(|| our_bug("the translation has no simulation", ""))?;
        simulation.period_nanos = simulation.period_nanos.max(1);

        let (mut given, mut named) = (Vec::new(), 0);
        for stimulus in &stimuli {
            let inputs = stimulus.inputs(&simulation.stimulated[named..], simulation.period_nanos, console)?;
            let inputs = Vec::from_iter(inputs.into_iter().map(|it| Input { column: it.column + named as u32, ..it }));
            let most = (i64::MAX / simulation.period_nanos).unsigned_abs();
            given.push(Trial {
                scans: inputs.last().map_or(0, |it| it.scan).saturating_add(SETTLING_SCANS).min(most),
                inputs,
            });
            named += stimulus.names().len();
        }
        let (module, format) = (format!("{rust}\n{}", simulation.harness), console.format);
        Ok(Self { arguments, project, goal, module, source_map, simulation, given, named, format })
    }

    /// A Rust module with the function `simulate`, which is for `plc_sim::main`.
    pub fn module(&self) -> &str {
        &self.module
    }

    pub fn execute(&self, simulator: Simulator<'_>, console: &mut Console) -> Status {
        console.format = self.format;
        let Project { sources, options, .. } = &self.project;
        let findings = pipeline::with_checked(sources, options, &self.goal, |checked, options| {
            self.search(checked, options, simulator)
        });
        match findings.unwrap_or_else(|| Err(cannot_interpret())) {
            Ok(findings) => {
                report::deliver(self, &findings, console).unwrap_or_else(|failure| console.failure(failure))
            }
            Err(problem) => self.give_up(&problem, console),
        }
    }

    pub(super) fn build_and_execute(&self, console: &mut Console) -> Status {
        match Runtime::open_default().and_then(|runtime| runtime.executable(&self.module, true, &self.source_map)) {
            Ok(executable) => self.execute(&|| Command::new(&executable), console),
            Err(problem) => self.give_up(&problem, console),
        }
    }

    fn give_up(&self, problem: &Diagnostic, console: &mut Console) -> Status {
        console.say(&problem.into(), &self.project.sources);
        Status::CannotSimulate
    }

    fn search(
        &self,
        checked: Checked<'_>,
        options: &Options,
        simulator: Simulator<'_>,
    ) -> Result<Findings, Diagnostic> {
        let constants = match checked {
            Checked::Program(program) => Constants::of(program),
            Checked::Listing(listing) => {
                let Survey { constants, presets, .. } = Survey::of(listing);
                Constants {
                    integers: constants.into_iter().collect(),
                    durations: presets.into_iter().collect(),
                    ..Constants::default()
                }
            }
        };
        let (simulation, sources) = (&self.simulation, &self.project.sources);
        let host = Machine::new(None, false).map_err(|_| cannot_interpret())?;
        let mut interpreter = Interpreter::new(checked, options, simulation, host).ok_or_else(cannot_interpret)?;
        let bench = Bench::new(interpreter.controller(), simulator, simulation, sources);
        let length = self.arguments.duration_nanos.map(|it| it.div_ceil(simulation.period_nanos.unsigned_abs()).max(1));
        Search::new(bench, Inventor::new(self.arguments.seed, simulation, self.named, constants, length))
            .run(&self.given, self.arguments.runs)
    }
}

/// Of a STEP 5 listing, all that it writes is watched, and all its inputs are stimulated.
fn goal_for_listing(project: &Project, output: Option<&Output>, named: &[String]) -> Option<Goal> {
    output?.simulation.as_ref().filter(|it| it.inventory.is_none())?;
    let survey = pipeline::with_checked(&project.sources, &project.options, &Goal::Build, |checked, _| match checked {
        Checked::Listing(listing) => Some(Survey::of(listing)),
        Checked::Program(_) => None,
    });
    let Survey { inputs, written, .. } = survey??;
    Some(Goal::Simulate { watch: written, stimulate: [named, &inputs].concat() })
}
