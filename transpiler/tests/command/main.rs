//! The `st2rs` binary, as a user or a script meets it.

#![cfg(test)]

mod attributes;
mod audit;
mod build;
mod check;
mod editor4;
mod explain;
mod files;
mod interpret;
mod lcov;
#[cfg(target_os = "linux")]
mod limits;
mod manual;
mod mistakes;
mod neighbours;
mod new;
mod passed_over;
mod projects;
mod retain;
mod run;
#[cfg(target_os = "linux")]
mod serve;
mod slips;
mod stimulus;
mod suites;
mod system;
mod test;
mod verify;
mod waveforms;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::TempDir;

const PUMP: &str = "\
PROGRAM main
VAR start, running : BOOL; level : REAL; divisor : INT := 1; share : INT; wait : TIME := T#20ms; delay : TON; END_VAR
delay(IN := start, PT := wait, Q => running);
share := 100 / divisor;
END_PROGRAM
";

const TYPO: &str = "PROGRAM main\nVAR speed : INT; END_VAR\n  sped := 1;\nEND_PROGRAM\n";

/// A working folder that starts with `pump.st` and `typo.st` in it.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("pump.st", PUMP);
        folder.write("typo.st", TYPO);
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_st2rs"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.env("ST2RS_CACHE_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        command
    }

    /// Runs the command, and checks its exit status. Tests that leave no files must give the same when interpreted.
    #[track_caller]
    fn st2rs(&self, arguments: &str, status: i32) -> Said {
        let run = |arguments: &str| Said::checked(self.command(arguments).output().unwrap(), status);
        let is_repeatable =
            arguments.starts_with("test ") && !["--files", "--optimise"].iter().any(|it| arguments.contains(it));
        let interpreted = is_repeatable.then(|| run(&format!("{arguments} --interpret")));
        let said = run(arguments);
        // Only the Rust's coverage counts a chart's transitions among the branches.
        let common = |said: &Said| {
            let has_chart = said.out.contains(" steps\n");
            let parts = said.out.split(", ").filter(|it| !(has_chart && it.ends_with(" branches")));
            (Vec::from_iter(parts).join(", "), said.err.clone())
        };
        interpreted.inspect(|it| assert_eq!(common(it), common(&said), "interpreted, and compiled"));
        said
    }
}

struct Said {
    out: String,
    err: String,
}

impl Said {
    #[track_caller]
    fn checked(output: Output, status: i32) -> Self {
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "{err}");
        Self { out, err }
    }

    #[track_caller]
    fn assert_mentions(&self, text: &str) -> &Self {
        assert!(self.err.contains(text), "no `{text}` in:\n{}", self.err);
        self
    }
}
