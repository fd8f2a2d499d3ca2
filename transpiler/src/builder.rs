//! The API for build scripts.

use crate::disk::{self, Loaded};
use crate::error::Error;
use crate::options::{Dialect, Options};
use crate::pipeline::{self, Goal};
use crate::source::{Code, Diagnostic, Message, Sources, code_page_named, inert};
use std::path::{Path, PathBuf};

/// Translates a file, or a folder of them, to a Rust file of the same name in `OUT_DIR`.
///
/// `plc/conveyor.st` gives `conveyor.rs`, and the folder `plc` gives `plc.rs`.
///
/// # Errors
///
/// As for [`Builder::compile`].
pub fn compile(source: impl AsRef<Path>) -> Result<(), Error> {
    let source = source.as_ref();
    let stem = source.file_stem().unwrap_or("plc".as_ref());
    Builder::new().source(source).compile(Path::new(stem).with_added_extension("rs"))
}

/// A translation with several sources, or with options.
///
/// ```no_run
/// # fn main() -> Result<(), st2rs::Error> {
/// st2rs::Builder::new()
///     .source("plc/main.st")
///     .source("plc/library")
///     .dialect(st2rs::Dialect::Codesys)
///     .checked(true)
///     .compile("plant.rs")
/// # }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "nothing happens until `compile` is called"]
pub struct Builder {
    pub(crate) paths: Vec<PathBuf>,
    options: Options,
    /// Looked up late, so that only `compile` can fail.
    code_page: Option<String>,
}

impl Builder {
    /// Starts with no sources, and the command's defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, or a folder with every source below it. The order of sources does not matter.
    pub fn source(mut self, path: impl AsRef<Path>) -> Self {
        self.paths.push(path.as_ref().to_owned());
        self
    }

    /// Chooses whose meaning the program has. Without this, a warning marks where vendors differ.
    pub fn dialect(mut self, dialect: Dialect) -> Self {
        self.options.dialect = Some(dialect);
        self
    }

    /// Says which language STEP 5 listings are in. Without this, each is read in the one that fits it.
    pub fn mnemonics(mut self, mnemonics: crate::Mnemonics) -> Self {
        self.options.mnemonics = Some(mnemonics);
        self
    }

    /// Makes every extension of the standard an error.
    pub fn strict(mut self, strict: bool) -> Self {
        self.options.strict = strict;
        self
    }

    /// In the codesys dialect, starts `%IW1` at byte 1, as TwinCAT does, rather than at byte 2.
    pub fn byte_addresses(mut self, byte_addresses: bool) -> Self {
        self.options.byte_addresses = byte_addresses;
        self
    }

    /// In the codesys dialect, makes `%IX1.0` a bit of `%IW1`, as word-addressed devices do, rather than of `%IB1`.
    /// It overrules [`byte_addresses`](Self::byte_addresses).
    pub fn word_addresses(mut self, word_addresses: bool) -> Self {
        self.options.word_addresses = word_addresses;
        self
    }

    /// Makes overflow, lossy conversion and the standard's other run-time errors fault.
    pub fn checked(mut self, checked: bool) -> Self {
        self.options.checked = checked;
        self
    }

    /// Names the program to instantiate, where there are several and no configuration.
    pub fn program(mut self, name: impl Into<String>) -> Self {
        self.options.program = Some(name.into());
        self
    }

    /// Names what a `STRING` holds, and how to read sources that are not Unicode. The default is `windows-1252`.
    pub fn code_page(mut self, name: impl Into<String>) -> Self {
        self.code_page = Some(name.into());
        self
    }

    /// Sets how often a loop may repeat before it faults as endless. The default is 100 million.
    pub fn loop_limit(mut self, iterations: u32) -> Self {
        self.options.loop_limit = iterations;
        self
    }

    /// Sets how deep dynamically bound calls may nest before they fault. The default is 64.
    pub fn call_depth_limit(mut self, depth: u16) -> Self {
        self.options.call_depth_limit = depth;
        self
    }

    /// The bytes in each of the pools that `__NEW` takes from.
    pub fn pool_size(mut self, bytes: u32) -> Self {
        self.options.pool_size = bytes;
        self
    }

    /// Gives every generated enum `Default`, `Display` and `TryFrom<i16>`.
    pub fn enum_traits(mut self, enum_traits: bool) -> Self {
        self.options.enum_traits = enum_traits;
        self
    }

    /// Puts attributes above the generated struct or enum that has this name, in the source or in Rust.
    ///
    /// `"*"` stands for every type that holds no reference. [`compile`](Self::compile) fails for a name that matches
    /// nothing, and for text that is not attributes.
    ///
    /// ```
    /// let builder = st2rs::Builder::new()
    ///     .type_attribute("*", "#[derive(serde::Serialize, serde::Deserialize)]")
    ///     .type_attribute("Recipe", "#[serde(deny_unknown_fields)]");
    /// ```
    pub fn type_attribute(mut self, name: impl Into<String>, attributes: impl Into<String>) -> Self {
        self.options.type_attributes.push((name.into(), attributes.into()));
        self
    }

    /// Writes the Rust to `output`, which is in `OUT_DIR` unless it is absolute.
    ///
    /// Tells cargo of each warning, and to run the build script again when a source changes.
    ///
    /// # Errors
    ///
    /// If a source has an error or cannot be read, or the output cannot be written. Earlier output is left as it was.
    pub fn compile(&self, output: impl AsRef<Path>) -> Result<(), Error> {
        self.paths.iter().for_each(|path| watch(path));
        let output = in_out_dir(output.as_ref()).map_err(Error::unplaced)?;
        let options = self.options().map_err(Error::unplaced)?;
        let Loaded { sources, files } = disk::load(&self.paths, options.code_page)
            .map_err(|problems| Error::new(&problems, &Sources::default()))?;
        // A POU that is added later is on no list.
        let folders = self.paths.iter().filter_map(|path| disk::folder_of_project(path));
        folders
            .flat_map(|it| ["pous", "datatypes"].map(|name| it.join(name)))
            .filter(|it| it.is_dir())
            .for_each(|it| watch(&it));
        // Cargo looks below a folder by itself, but cannot know what a project lists.
        let watched = Vec::from_iter(self.paths.iter().map(|path| disk::identity(path)));
        files.iter().filter(|file| !watched.iter().any(|path| file.starts_with(path))).for_each(|file| watch(file));
        let compiled = pipeline::compile(&sources, &options, &Goal::Build);
        let Some(generated) = compiled.output else { return Err(Error::new(&compiled.diagnostics, &sources)) };
        for warning in &compiled.diagnostics {
            println!("cargo::warning={}", Message::from(warning).short(&sources));
        }
        disk::refuse_to_overwrite(&output, &files).map_err(Error::unplaced)?;
        disk::write_if_changed(&output, &generated.rust).map_err(Error::unplaced)
    }

    pub(crate) fn options(&self) -> Result<Options, Diagnostic> {
        let named = self.code_page.as_deref().map(code_page_named).transpose();
        let named = named.map_err(|problem| Diagnostic::new(Code::BadOption, None, problem))?;
        Ok(Options { code_page: named.unwrap_or(self.options.code_page), ..self.options.clone() })
    }
}

fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", inert(&path.display().to_string()));
}

fn in_out_dir(output: &Path) -> Result<PathBuf, Diagnostic> {
    match std::env::var_os("OUT_DIR") {
        Some(folder) => Ok(Path::new(&folder).join(output)),
        None if output.is_absolute() => Ok(output.to_owned()),
        None => Err(disk::cannot_write(output, "OUT_DIR is not set")
            .with_help("call this from a build script, or give `Builder::compile` an absolute path")),
    }
}
