//! The sources and options of one command line.

use super::arguments::Input;
use super::console::Console;
use super::failure::{Failure, our_bug};
use crate::disk::{self, Loaded};
use crate::options::Options;
use crate::pipeline::{self, Compiled, Goal, Output};
use crate::source::Sources;
use std::path::PathBuf;

pub(super) struct Project {
    pub sources: Sources,
    /// The canonical path of each source.
    pub files: Vec<PathBuf>,
    pub options: Options,
}

impl Project {
    pub fn load(input: &Input, console: &mut Console) -> Result<Self, Failure> {
        let options = input.language.options();
        match disk::load(&input.sources, options.code_page) {
            Ok(Loaded { sources, files }) => Ok(Self { sources, files, options }),
            Err(problems) => Err(console.reject(&problems, &Sources::default())),
        }
    }

    pub fn check(&self, goal: &Goal, console: &mut Console) -> Result<(), Failure> {
        console.report(&self.compile(goal).diagnostics, &self.sources)
    }

    pub fn compile(&self, goal: &Goal) -> Compiled {
        pipeline::compile(&self.sources, &self.options, goal)
    }

    /// Prints a translation's diagnostics, and gives its output unless one is an error.
    pub fn accept(&self, compiled: Compiled, console: &mut Console) -> Result<Output, Failure> {
        console.report(&compiled.diagnostics, &self.sources)?;
        Ok(compiled.output.ok_or_else(|| our_bug("the translation gave neither Rust nor an error", ""))?)
    }
}
