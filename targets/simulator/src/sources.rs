//! This crate's own text, which the `st2rs` command builds on the user's machine.

/// A manifest that needs no workspace, for a folder beside `plc-rt`.
pub const MANIFEST: &str = concat!(
    "[package]\nname = \"plc-sim\"\nversion = \"",
    env!("CARGO_PKG_VERSION"),
    "\"\nedition = \"2024\"\n\n",
    "[features]\nsources = []\n\n",
    "[dependencies]\nplc-rt = { path = \"../plc-rt\" }\n",
);

macro_rules! files {
    ($($path:literal,)*) => { &[$(($path, include_str!($path))),*] };
}

/// Each file's path under `src`, and its text. A test of the command checks that none is missing.
pub const FILES: &[(&str, &str)] = files![
    "lib.rs",
    "live.rs",
    "process.rs",
    "protocol.rs",
    "restart.rs",
    "sample.rs",
    "simulator.rs",
    "sources.rs",
    "system/mod.rs",
    "system/paths.rs",
    "testing.rs",
];
