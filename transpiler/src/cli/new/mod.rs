//! `st2rs new`: a project whose build script translates a small program.

use super::arguments::New;
use super::console::Console;
use super::failure::Failure;
use super::package::{is_vacant, package_name};
use crate::disk;
use crate::source::{Code, Diagnostic};
use std::path::Path;

const FILES: [(&str, &str); 4] = [
    ("plc/main.st", include_str!("main.st")),
    ("src/main.rs", include_str!("main.rs.txt")),
    ("build.rs", "fn main() -> Result<(), st2rs::Error> {\n    st2rs::compile(\"plc\")\n}\n"),
    (".gitignore", "/target\n"),
];

pub(super) fn write_project(New { folder, git }: &New, console: &mut Console) -> Result<(), Failure> {
    if !is_vacant(folder) {
        return Err(disk::cannot_write(folder, "it exists, and is not empty").with_help("name a new folder").into());
    }
    let [runtime, translator] = ["plc-rt", "transpiler"].map(|member| dependency(git.as_deref(), member));
    let (name, runtime, translator) = (package_name(folder), runtime?, translator?);
    let manifest = format!(
        "[package]\nname = \"{name}\"\nversion = \"0.1.0\"\nedition = \"2024\"\n\n\
        [dependencies]\nplc-rt = {{ {runtime} }}\n\n\
        [build-dependencies]\nst2rs = {{ {translator}, default-features = false }}\n\n\
        # The translator never changes, so it is compiled without what helps to change it.\n\
        [profile.dev.package.st2rs]\nincremental = false\ndebug-assertions = false\ncodegen-units = 16\n\n\
        # To join a workspace, remove this and move the profile there.\n[workspace]\n"
    );
    for (path, text) in FILES.into_iter().chain([("Cargo.toml", &*manifest)]) {
        disk::write_if_changed(&folder.join(path), text)?;
    }
    writeln!(console.out, "Created `{name}`. In its folder, try `cargo run` and `st2rs test plc`.")
        .map_err(|error| Failure::of_output(&error, Path::new("-")))
}

fn dependency(git: Option<&str>, member: &str) -> Result<String, Diagnostic> {
    let in_checkout = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(member);
    // A string of JSON is one of TOML too.
    match git {
        Some(url) => Ok(format!("git = {}", serde_json::Value::from(url))),
        None if in_checkout.join("Cargo.toml").is_file() => {
            Ok(format!("path = {}", serde_json::Value::from(in_checkout.to_string_lossy())))
        }
        None => Err(Diagnostic::new(Code::BadOption, None, "the checkout that this command was built from is gone")
            .with_help("give the URL of st2rs's repository with `--git`")),
    }
}
