//! The `st2rs` command.

mod arguments;
mod audit;
mod build;
mod carried;
mod console;
mod evidence;
mod explain;
mod failure;
mod interpreted;
mod json;
mod lsp;
mod markup;
mod new;
mod package;
mod project;
mod run;
mod serve;
mod test;
mod verify;

pub use console::Console;
pub use failure::Status;
pub use run::{Runtime, Simulation};
pub use verify::Verification;

use crate::pipeline::Goal;
use arguments::{Action, Arguments};
use clap::{CommandFactory, Parser};
use failure::Failure;
use project::Project;
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::process::ExitCode;

/// How far a command line gets without rustc.
pub enum Started {
    Finished(Status),
    /// A `run`, translated and with its stimulus read.
    Ready(Box<Simulation>),
    /// A `verify`, likewise.
    ReadyToVerify(Box<Verification>),
}

pub fn main() -> ExitCode {
    let (mut out, mut err) = (io::stdout().lock(), io::stderr());
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let colour = err.is_terminal() && !is_set("NO_COLOR") && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
    let mut console = Console::new(&mut out, &mut err).with_colour(colour);
    let status = match start(std::env::args_os(), &mut console) {
        Started::Finished(status) => status,
        Started::Ready(simulation) => simulation.build_and_execute(&mut console),
        Started::ReadyToVerify(verification) => verification.build_and_execute(&mut console),
    };
    ExitCode::from(status as u8)
}

/// Carries out a command line, whose first word is the command's name, up to where it would need rustc.
pub fn start(words: impl IntoIterator<Item = OsString>, console: &mut Console) -> Started {
    let arguments = match Arguments::try_parse_from(words) {
        Ok(arguments) => arguments,
        Err(usage) => return Started::Finished(console.usage(&usage)),
    };
    console.format = arguments.message_format;
    act(arguments.action, console).unwrap_or_else(|failure| Started::Finished(console.failure(failure)))
}

fn act(action: Action, console: &mut Console) -> Result<Started, Failure> {
    match action {
        Action::Check(arguments) if arguments.guidelines => audit::check_guidelines(&arguments, console)?,
        Action::Check(arguments) => Project::load(&arguments.input, console)?.check(&Goal::Check, console)?,
        Action::Audit(arguments) => audit::write_report(&arguments, console)?,
        Action::Build(arguments) => {
            let mut project = Project::load(&arguments.input, console)?;
            arguments.add_to(&mut project.options);
            let output = project.accept(project.compile(&Goal::Build), console)?;
            build::deliver(&output.rust, &arguments, &project, console)?;
        }
        Action::Serve(arguments) => return serve::execute(&arguments, console).map(Started::Finished),
        Action::Explain { code } => explain::execute(code.as_deref(), console)?,
        Action::Lsp { .. } => return Ok(Started::Finished(lsp::serve(console))),
        Action::New(arguments) => new::write_project(&arguments, console)?,
        Action::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "st2rs", &mut script);
            console.out.write_all(&script).map_err(|error| Failure::of_output(&error, "-".as_ref()))?;
        }
        Action::Test(arguments) => return test::execute(&arguments, console).map(Started::Finished),
        Action::Run(arguments) if arguments.list => run::list_names(arguments, console)?,
        Action::Run(arguments) if arguments.interpret => {
            return Ok(Started::Finished(Simulation::prepare(arguments, console)?.interpret(console)));
        }
        Action::Run(arguments) => return Ok(Started::Ready(Box::new(Simulation::prepare(arguments, console)?))),
        Action::Verify(arguments) => {
            return Ok(Started::ReadyToVerify(Box::new(Verification::prepare(arguments, console)?)));
        }
    }
    Ok(Started::Finished(Status::Success))
}
