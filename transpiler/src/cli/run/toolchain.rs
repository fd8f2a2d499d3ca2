//! Calls to cargo, which builds the runtime once, and to rustc, which builds each program against it.

use super::cache::Cache;
use crate::cli::carried::{CarriedCrate, RUNTIME, SIMULATOR, SOFT_PLC};
use crate::cli::failure::our_bug;
use crate::disk::write_if_changed;
use crate::source::{Code, Diagnostic, Span};
use indicatif::{ProgressBar, ProgressFinish};
use std::env;
use std::ffi::{OsStr, OsString};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::Duration;

const WITHOUT_TOOLS: &str = "`run` and `test` also take `--interpret`, which needs neither Rust nor a network";

/// What runs a program.
pub(in crate::cli) struct Target {
    crates: &'static [CarriedCrate],
    /// The `main` around the module `program`.
    main: &'static str,
    panic: &'static str,
}

const SIMULATION: Target = Target {
    crates: &[RUNTIME, SIMULATOR],
    main: "mod program;\n\nfn main() -> std::process::ExitCode {\n    plc_sim::main(program::simulate)\n}\n",
    panic: "-Cpanic=abort",
};

pub(in crate::cli) const LINUX: Target = Target {
    crates: &[RUNTIME, SIMULATOR, SOFT_PLC],
    main: "mod program;\n\nuse plc_rt::board::Program;\n\nfn main() -> std::process::ExitCode {\n    \
        plc_linux::main(|settings| plc_linux::run(program::Plc::new().program(), settings))\n}\n",
    // A panic in the network's thread must not end the scans.
    panic: "-Cpanic=unwind",
};

pub(in crate::cli) const LIVE: Target = Target {
    main: "mod program;\n\nuse plc_rt::board::Program;\n\nfn main() -> std::process::ExitCode {\n    \
        plc_linux::main(|settings| plc_linux::run_live(program::Plc::new().program(), settings))\n}\n",
    ..LINUX
};

/// The crates of a target, built by the user's rustc.
pub struct Runtime {
    target: &'static Target,
    cache: Cache,
    /// The cache's entry. Its name stands for the version of rustc and the text of the crates.
    libraries: PathBuf,
}

impl Runtime {
    /// As the command does, with the error as text.
    pub fn in_cache(folder: &Path) -> Result<Self, String> {
        Self::open(folder, &SIMULATION).map_err(|problem| crate::Error::unplaced(problem).to_string())
    }

    /// A call of `compiler`, which takes rustc's arguments, that finds the crates.
    pub fn command(&self, compiler: impl AsRef<OsStr>) -> Command {
        let mut command = in_cache_folder(compiler, &self.cache);
        command.arg("--edition=2024").arg("-L").arg(&self.libraries);
        for name in self.target.crates.iter().map(|it| it.name.replace('-', "_")) {
            let mut library = OsString::from(format!("{name}="));
            library.push(self.libraries.join(format!("lib{name}.rlib")));
            command.arg("--extern").arg(library);
        }
        command
    }

    /// The compiler that built the runtime, and the only one that can use it.
    pub fn rustc() -> OsString {
        env::var_os("RUSTC").unwrap_or_else(|| "rustc".into())
    }

    pub(in crate::cli) fn open_default() -> Result<Self, Diagnostic> {
        Self::open_for(&SIMULATION)
    }

    pub(in crate::cli) fn open_for(target: &'static Target) -> Result<Self, Diagnostic> {
        Self::open(&super::cache::default_folder()?, target)
    }

    fn open(folder: &Path, target: &'static Target) -> Result<Self, Diagnostic> {
        let cache = Cache::open(folder)?;
        let version = output_of(in_cache_folder(Self::rustc(), &cache).arg("-vV"))?;
        let description = String::from_utf8_lossy(&version.stdout);
        let Some(host) = description.lines().find_map(|line| line.strip_prefix("host: ")) else {
            return Err(failed("`rustc -vV` failed", &version));
        };
        let key = (&description, target.crates);
        if let Some(libraries) = cache.existing(key) {
            return Ok(Self { target, cache, libraries });
        }
        let _progress = progress("Building the runtime; later runs reuse it");
        let _lock = cache.lock();
        let libraries = cache.entry(key, |entry| build_runtime(target, &cache, host, entry))?;
        Ok(Self { target, cache, libraries })
    }

    /// Compiles a generated module. `source_map` places an error of rustc's in the user's program.
    pub(in crate::cli) fn executable(
        &self,
        module: &str,
        optimise: bool,
        source_map: &[(u32, Span)],
    ) -> Result<PathBuf, Diagnostic> {
        let name = Path::new("program").with_extension(env::consts::EXE_EXTENSION);
        let level = if optimise { "-Copt-level=2" } else { "-Copt-level=0" };
        let flags = [level, "-Cdebug-assertions=off", self.target.panic, "-Cstrip=symbols", "--cap-lints=allow"];
        let entry = self.cache.entry((&self.libraries, flags, self.target.main, module), |entry| {
            let _progress = progress("Compiling the program");
            let scratch = self.cache.scratch()?;
            write_if_changed(&scratch.path().join("main.rs"), self.target.main)?;
            write_if_changed(&scratch.path().join("program.rs"), module)?;
            let mut rustc = self.command(Self::rustc());
            // With its usual stack, rustc crashes on a POU of 10,000 variables.
            rustc.env("RUST_MIN_STACK", "536870912");
            rustc.current_dir(scratch.path()).args(flags).arg("main.rs").arg("-o").arg(entry.join(&name));
            let output = output_of(&mut rustc)?;
            if output.status.success() { Ok(()) } else { Err(rejection(&output, source_map)) }
        })?;
        Ok(entry.join(name))
    }
}

fn build_runtime(target: &Target, cache: &Cache, host: &str, entry: &Path) -> Result<(), Diagnostic> {
    let workspace = cache.scratch()?;
    let workspace = workspace.path();
    let members: Vec<&str> = target.crates.iter().map(|it| it.name).collect();
    write_if_changed(
        &workspace.join("Cargo.toml"),
        &format!("[workspace]\nresolver = \"3\"\nmembers = {members:?}\n"),
    )?;
    target.crates.iter().try_for_each(|it| it.unpack(workspace))?;
    let cargo = || {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        cargo.current_dir(workspace).env("RUSTC", Runtime::rustc());
        cargo
    };
    let build = |network: &[&str]| {
        let mut cargo = cargo();
        cargo.args(["build", "--release", "--quiet", "--color=never"]).args(network);
        // The user's own settings may aim at a board, or make libraries that a plain rustc cannot link.
        cargo.args(["--target", host, "--target-dir=target", "--config=profile.release.lto=false"]);
        cargo.env("CARGO_ENCODED_RUSTFLAGS", "").env("CARGO_BUILD_BUILD_DIR", "target");
        output_of(cargo.env("RUSTC_WORKSPACE_WRAPPER", ""))
    };
    // Installing the command has fetched what the runtime depends on, unless the binary came from elsewhere.
    if !build(&["--offline"])?.status.success() {
        let fetched = output_of(cargo().args(["fetch", "--quiet", "--color=never", "--target", host]))?;
        if !fetched.status.success() {
            let message = "the first run needs a few crates from cargo's registry, and cargo could not fetch them";
            let help = format!("run it once with a network; {WITHOUT_TOOLS}\n{}", first_lines(&fetched));
            return Err(Diagnostic::new(Code::Toolchain, None, message).with_help(help));
        }
        let output = build(&[])?;
        if !output.status.success() {
            return Err(failed("cargo could not build the runtime", &output));
        }
    }
    let built = workspace.join("target");
    // rustc also loads the procedural macros that the libraries were built with.
    copy_libraries(&built.join(host).join("release"), &["rlib", "rmeta"], entry)
        .and_then(|()| copy_libraries(&built.join("release"), &[env::consts::DLL_EXTENSION], entry))
        .map_err(|error| cache.unusable(&error))
}

/// Gathers the libraries, wherever under `built` cargo keeps those of dependencies.
fn copy_libraries(built: &Path, kinds: &[&str], entry: &Path) -> io::Result<()> {
    for file in walkdir::WalkDir::new(built) {
        let file = file?;
        if file.path().extension().is_some_and(|extension| kinds.iter().any(|kind| extension == *kind)) {
            fs::copy(file.path(), entry.join(file.file_name()))?;
        }
    }
    Ok(())
}

/// rustup picks a toolchain by the working folder, and every call must get the same one.
fn in_cache_folder(program: impl AsRef<OsStr>, cache: &Cache) -> Command {
    let mut command = Command::new(program);
    command.current_dir(&cache.folder);
    command
}

fn output_of(command: &mut Command) -> Result<Output, Diagnostic> {
    command.output().map_err(|error| {
        let message = format!("cannot start `{}`: {error}", command.get_program().display());
        let help = format!(
            "running a program needs rustc and cargo {} or later on the PATH; {WITHOUT_TOOLS}",
            env!("CARGO_PKG_RUST_VERSION")
        );
        Diagnostic::new(Code::Toolchain, None, message).with_help(help)
    })
}

fn failed(what: &str, output: &Output) -> Diagnostic {
    Diagnostic::new(Code::Toolchain, None, what).with_help(format!(
        "{WITHOUT_TOOLS}\n{}\n{}",
        output.status,
        first_lines(output)
    ))
}

/// An error with no place in the generated code is the machine's: no linker, say, or a full disk.
fn rejection(output: &Output, source_map: &[(u32, Span)]) -> Diagnostic {
    let said = String::from_utf8_lossy(&output.stderr);
    let line = said.split_once("--> program.rs:").and_then(|(_, rest)| rest.split(':').next()?.parse::<u32>().ok());
    let Some(line) = line else { return failed("rustc could not build the program", output) };
    let statement = source_map.iter().filter(|(start, _)| *start <= line).max_by_key(|(start, _)| start);
    let problem = our_bug("rustc rejects the generated code", &first_lines(output));
    Diagnostic { span: statement.map(|&(_, span)| span), ..problem }
}

fn first_lines(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).lines().take(40).collect::<Vec<_>>().join("\n")
}

/// A spinner that shows only on a terminal, and leaves no trace once it is dropped.
fn progress(message: &'static str) -> ProgressBar {
    let spinner = ProgressBar::new_spinner().with_message(message).with_finish(ProgressFinish::AndClear);
    spinner.enable_steady_tick(Duration::from_millis(100));
    spinner
}
