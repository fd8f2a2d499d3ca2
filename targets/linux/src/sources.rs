//! This crate's own text, which the `st2rs` command builds on the user's machine.

/// A manifest that needs no workspace, for a folder beside `plc-rt` and `plc-sim`.
pub const MANIFEST: &str = concat!(
    "[package]\nname = \"plc-linux\"\nversion = \"",
    env!("CARGO_PKG_VERSION"),
    r#""
edition = "2024"

[features]
default = ["host"]
host = []
sources = []

[dependencies]
plc-rt = { path = "../plc-rt", features = ["embedded-hal"] }
plc-sim = { path = "../plc-sim" }
embedded-hal = { version = "1" }
gpiocdev = "0.8"
rustix = { version = "1", features = ["mm", "thread", "time"] }
signal-hook = { version = "0.4", default-features = false }
thread-priority = { version = "3" }
tokio = { version = "1", features = ["io-util", "net", "rt", "sync", "time"] }
tokio-modbus = { version = "0.17", default-features = false, features = ["tcp-server"] }
tz-rs = { version = "0.7" }
"#
);

macro_rules! files {
    ($($path:literal,)*) => { &[$(($path, include_str!($path))),*] };
}

/// Each file's path under `src`, and its text. A test of the command checks that none is missing.
pub const FILES: &[(&str, &str)] = files![
    "host/board.rs",
    "host/clocks.rs",
    "host/command.rs",
    "host/gpio.rs",
    "host/live.rs",
    "host/mod.rs",
    "host/modbus/image.rs",
    "host/modbus/mod.rs",
    "host/modbus/relay.rs",
    "host/modbus/service.rs",
    "host/run.rs",
    "host/saver.rs",
    "host/timing.rs",
    "host/watchdog.rs",
    "lib.rs",
    "map.rs",
    "settings.rs",
    "sources.rs",
];
