//! The command line's grammar. The comments on its items are the text of `--help`.

use crate::audit::RULES;
use crate::options::{DIALECTS, Dialect, EVERY_TYPE, Mnemonics, Options, dialect_named};
use crate::source::code_page_named;
use crate::syntax::{Literal, TimeKind};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use encoding_rs::Encoding;
use std::net::{Ipv4Addr, SocketAddr};
use std::path::PathBuf;

const EXIT_STATUS: &str = "\
Exit status:
  0  success, perhaps with warnings
  1  the sources or input files have errors
  2  wrong usage
  3  the program faulted
  4  the simulation could not be built or run
  5  a test failed
  6  the compiled program differs from the interpreted one";

/// Translates IEC 61131-3 PLC programs to safe, no_std Rust
#[derive(Parser)]
#[command(name = "st2rs", version, after_help = EXIT_STATUS)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub action: Action,
    /// How to print errors, warnings and faults
    #[arg(long, global = true, value_name = "FORMAT", value_enum, default_value_t)]
    pub message_format: Format,
}

#[derive(Subcommand)]
pub(super) enum Action {
    /// Report errors and warnings, and write nothing
    Check(Check),
    /// Translate to one Rust module, or to a crate
    Build(Build),
    /// Compile with rustc, and run on a virtual clock
    Run(Run),
    /// Compile with rustc, and run in real time on Linux, with Modbus TCP and GPIO
    Serve(Serve),
    /// Compile with rustc, and run the POUs marked {test}
    Test(Test),
    /// Run the compiled Rust beside an interpreter of the source, and compare every variable after each scan
    Verify(Verify),
    /// Say what an error, a warning, a guideline or a fault means, with an example
    Explain {
        /// Such as E0204, CP24 or division-by-zero [default: every code]
        code: Option<String>,
    },
    /// Write the evidence for a review of the Rust, as a page and as JSON
    Audit(Audit),
    /// Serve an editor as a language server, on standard input and output
    Lsp {
        /// Some editors give this, and it changes nothing
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Start a Rust project that translates a PLC program in its build script
    New(New),
    /// Print a script that completes these commands in a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub(super) struct New {
    /// A folder that is new or empty
    pub folder: PathBuf,
    /// Where the project gets st2rs from [default: the checkout that this command was built from]
    #[arg(long, value_name = "URL")]
    pub git: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub(super) enum Format {
    /// With source excerpts
    #[default]
    Human,
    /// One line each
    Short,
    /// One JSON object a line
    Json,
}

#[derive(Args)]
pub(super) struct Check {
    /// Also warn of what PLCopen's coding guidelines advise against
    #[arg(long)]
    pub guidelines: bool,
    #[command(flatten)]
    pub allow: Allow,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub(super) struct Audit {
    /// Write the page to this file, and the JSON beside it
    #[arg(short, long, value_name = "FILE", default_value = "report.html")]
    pub output: PathBuf,
    /// Show the coverage in this lcov file
    #[arg(long, value_name = "FILE")]
    pub coverage: Option<PathBuf>,
    /// Show the result in this report of `st2rs verify`
    #[arg(long, value_name = "FILE")]
    pub verification: Option<PathBuf>,
    #[command(flatten)]
    pub allow: Allow,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub(super) struct Allow {
    /// Silence a guideline, such as CP24, or one finding, such as CP24:spare; may be repeated
    #[arg(long = "allow", value_name = "RULE", value_parser = guideline)]
    pub rules: Vec<String>,
}

#[derive(Args)]
pub(super) struct Build {
    /// Write nothing, and fail if the output file differs from what the sources give now
    #[arg(long, requires = "output")]
    pub check: bool,
    /// Write the module to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Write a library crate, with its runtime, to this folder
    #[arg(long = "crate", value_name = "DIR", conflicts_with = "output")]
    pub crate_folder: Option<PathBuf>,
    /// Give every enum Default, Display and TryFrom<i16> [default: only with --crate]
    #[arg(long)]
    enum_traits: bool,
    /// Put attributes above a type, as in 'Mode=#[derive(Hash)]', or without a name above all; may be repeated
    #[arg(long, value_name = "[NAME=]ATTRIBUTES", value_parser = type_attribute, conflicts_with = "crate_folder")]
    type_attribute: Vec<(String, String)>,
    #[command(flatten)]
    pub input: Input,
}

impl Build {
    pub fn add_to(&self, options: &mut Options) {
        // No other crate may implement these for the enums of this one, so none can clash.
        options.enum_traits = self.enum_traits || self.crate_folder.is_some();
        options.type_attributes.clone_from(&self.type_attribute);
    }
}

#[derive(Args)]
pub(super) struct Run {
    /// Run this many scans [default: 100 past the stimulus's last row]
    #[arg(long, value_name = "N")]
    pub scans: Option<u64>,
    /// Run for this long on the virtual clock, such as 5s or 1h30m
    #[arg(long = "for", value_name = "DURATION", conflicts_with = "scans", value_parser = duration_nanos)]
    pub duration_nanos: Option<u64>,
    /// Write variables from this CSV file, which has a column `scan` or `time`
    #[arg(long, value_name = "FILE")]
    pub inputs: Option<PathBuf>,
    /// Show this variable, or all that match a name with * or ?; may be repeated [default: every plain variable]
    #[arg(long, value_name = "NAME")]
    pub watch: Vec<String>,
    /// Run nothing, and print the names of all variables, or of those that --watch matches
    #[arg(long, conflicts_with_all = ["scans", "duration_nanos", "inputs", "trace", "retain"])]
    pub list: bool,
    /// Write each scan to this file: VCD for .vcd, a timing diagram for .svg, otherwise CSV; `-` is standard output
    #[arg(long, value_name = "FILE")]
    pub trace: Option<PathBuf>,
    /// Restore the RETAIN variables from this file if it exists, and save them to it at the end
    #[arg(long, value_name = "FILE")]
    pub retain: Option<PathBuf>,
    /// Interpret the source, which starts at once and needs no rustc, but scans more slowly
    #[arg(long, conflicts_with = "optimise")]
    pub interpret: bool,
    /// Give external POUs the made-up answers that `verify` gives them
    #[arg(long)]
    pub invent_externals: bool,
    /// Whether rustc optimises the program, which takes longer to compile and far less time to run
    #[arg(long, value_name = "WHEN", value_enum, default_value_t)]
    pub optimise: Optimise,
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub(super) struct Serve {
    /// Serve the located variables here; a port alone listens on loopback
    #[arg(long, value_name = "[ADDRESS:]PORT", value_parser = socket_address)]
    pub modbus: Option<SocketAddr>,
    /// How many Modbus clients may be connected at once [default: 16]
    #[arg(long, value_name = "N", requires = "modbus", value_parser = value_parser!(u16).range(1..))]
    pub connections: Option<u16>,
    /// Show the running program in a browser; a port alone listens on loopback
    #[arg(long, value_name = "[ADDRESS:]PORT", value_parser = socket_address)]
    pub web: Option<SocketAddr>,
    /// Let that page write and force variables
    #[arg(long, requires = "web")]
    pub allow_forcing: bool,
    /// Wire a bit to a line, as in %QX0.0=gpiochip0:17[,active-low][,safe-on]; may be repeated
    #[arg(long, value_name = "WIRING", value_parser = gpio_line)]
    pub gpio: Vec<String>,
    /// Restore the RETAIN variables from this file if it exists, and keep saving them to it
    #[arg(long, value_name = "FILE")]
    pub retain: Option<String>,
    /// The time between two saves [default: 1s]
    #[arg(long, value_name = "DURATION", requires = "retain", value_parser = duration_nanos)]
    pub save_every: Option<u64>,
    /// Stop once a scan is this long overdue [default: 1s]
    #[arg(long, value_name = "DURATION", value_parser = duration_nanos)]
    pub watchdog: Option<u64>,
    /// Scan under SCHED_FIFO, with this priority
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(1..=98))]
    pub priority: Option<u8>,
    /// Stop after this many scans [default: at SIGTERM or Ctrl-C]
    #[arg(long, value_name = "N")]
    pub scans: Option<u64>,
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub(super) struct Test {
    /// Run only the tests whose names contain this, in any letter case; may be repeated
    #[arg(long, value_name = "TEXT")]
    pub filter: Vec<String>,
    /// Write the results to this file as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Write the coverage of statements, branches and steps to this file as lcov
    #[arg(long, value_name = "FILE")]
    pub coverage: Option<PathBuf>,
    /// Interpret the source, which starts at once and needs no rustc, but runs more slowly
    #[arg(long, conflicts_with = "optimise")]
    pub interpret: bool,
    /// Stop scanning TcUnit's suites after this long on the virtual clock [default: 10m]
    #[arg(long = "for", value_name = "DURATION", value_parser = duration_nanos)]
    pub duration_nanos: Option<u64>,
    /// Whether rustc optimises the program, which takes longer to compile and far less time to run
    #[arg(long, value_name = "WHEN", value_enum, default_value_t)]
    pub optimise: Optimise,
    #[command(flatten)]
    pub files: Files,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub(super) struct Verify {
    /// Run this stimulus before the made-up ones; may be repeated
    #[arg(long, value_name = "FILE")]
    pub inputs: Vec<PathBuf>,
    /// The same seed gives the same made-up stimuli
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u64,
    /// Let each made-up run last this long on the virtual clock [default: as long as the program's timers need]
    #[arg(long = "for", value_name = "DURATION", value_parser = duration_nanos)]
    pub duration_nanos: Option<u64>,
    /// Make up this many runs [default: as many as keep reaching something new]
    #[arg(long, value_name = "N")]
    pub runs: Option<u64>,
    /// Write the result to this file as JSON, for `audit --verification`
    #[arg(long, value_name = "FILE")]
    pub report: Option<PathBuf>,
    /// Write the stimulus of a difference to this file [default: difference.csv, or a numbered one if that exists]
    #[arg(long, value_name = "FILE")]
    pub stimulus: Option<PathBuf>,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub(super) enum Optimise {
    /// Where the work is likely to repay it
    #[default]
    Auto,
    Always,
    Never,
}

impl Optimise {
    /// `is_heavy` is what counts where the user leaves the choice open.
    pub fn applies(self, is_heavy: bool) -> bool {
        self == Self::Always || self == Self::Auto && is_heavy
    }
}

#[derive(Args)]
pub(super) struct Files {
    /// Let the vendors' file blocks work inside this folder, where `C:\logs` is DIR/C/logs [default: no file opens]
    #[arg(long = "files", value_name = "DIR", value_parser = existing_folder)]
    pub folder: Option<String>,
}

impl Files {
    /// What tells a simulator's process.
    pub fn arguments(&self) -> impl Iterator<Item = &str> {
        self.folder.iter().flat_map(|folder| ["--files", folder])
    }
}

/// The sources, and what they mean.
#[derive(Args)]
pub(super) struct Input {
    /// Files, or folders to search for them
    #[arg(required = true)]
    pub sources: Vec<PathBuf>,
    #[command(flatten)]
    pub language: Language,
}

#[derive(Args)]
pub(super) struct Language {
    /// Whose meaning the program has where vendors differ
    #[arg(long, ignore_case = true, value_parser = dialect(), help_heading = "Language")]
    dialect: Option<Dialect>,
    /// Make every extension of the standard an error
    #[arg(long, help_heading = "Language")]
    strict: bool,
    /// Fault on overflow, lossy conversion and the standard's other run-time errors
    #[arg(long, help_heading = "Language")]
    checked: bool,
    /// In the codesys dialect, start %IW1 at byte 1, as TwinCAT does, rather than at byte 2
    #[arg(long, help_heading = "Language")]
    byte_addresses: bool,
    /// In the codesys dialect, make %IX1.0 a bit of %IW1, as word-addressed devices do, rather than of %IB1
    #[arg(long, conflicts_with = "byte_addresses", help_heading = "Language")]
    word_addresses: bool,
    /// The language of STEP 5 listings [default: the one that fits each]
    #[arg(long, ignore_case = true, value_parser = mnemonics(), help_heading = "Language")]
    mnemonics: Option<Mnemonics>,
    /// The program to instantiate where there is no configuration
    #[arg(long, value_name = "NAME", help_heading = "Language")]
    program: Option<String>,
    /// What a STRING holds, and how to read files that are not Unicode
    #[arg(long, value_name = "NAME", value_parser = code_page_named, help_heading = "Language")]
    #[arg(default_value = Options::default().code_page.name())]
    code_page: &'static Encoding,
    /// How often a loop may repeat before it faults as endless
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..), help_heading = "Language")]
    #[arg(default_value_t = Options::default().loop_limit)]
    loop_limit: u32,
    /// How deep dynamically bound calls may nest before they fault
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..), help_heading = "Language")]
    #[arg(default_value_t = Options::default().call_depth_limit)]
    call_depth_limit: u16,
    /// The bytes in each of the pools that `__NEW` takes from
    #[arg(long, value_name = "BYTES", value_parser = value_parser!(u32).range(1..), help_heading = "Language")]
    #[arg(default_value_t = Options::default().pool_size)]
    pool_size: u32,
}

impl Language {
    pub fn options(&self) -> Options {
        let &Self { dialect, strict, checked, byte_addresses, code_page, loop_limit, call_depth_limit, .. } = self;
        Options {
            dialect,
            strict,
            checked,
            byte_addresses,
            word_addresses: self.word_addresses,
            program: self.program.clone(),
            mnemonics: self.mnemonics,
            code_page,
            loop_limit,
            call_depth_limit,
            pool_size: self.pool_size,
            ..Options::default()
        }
    }
}

fn type_attribute(text: &str) -> Result<(String, String), &'static str> {
    let unnamed = text.trim_start().starts_with('#').then_some((EVERY_TYPE, text));
    let (name, attributes) =
        unnamed.or(text.split_once('=')).ok_or("write it like 'Mode=#[derive(Hash)]' or '#[derive(Hash)]'")?;
    Ok((name.trim().into(), attributes.into()))
}

fn dialect() -> impl TypedValueParser<Value = Dialect> {
    PossibleValuesParser::new(DIALECTS.map(|(name, _)| name)).try_map(|name| dialect_named(&name).ok_or("unknown"))
}

fn mnemonics() -> impl TypedValueParser<Value = Mnemonics> {
    PossibleValuesParser::new(["de", "en"])
        .map(|name| if name.eq_ignore_ascii_case("de") { Mnemonics::German } else { Mnemonics::English })
}

fn socket_address(text: &str) -> Result<SocketAddr, &'static str> {
    let port = text.strip_prefix("localhost:").unwrap_or(text).parse::<u16>();
    let on_loopback = port.map(|port| SocketAddr::from((Ipv4Addr::LOCALHOST, port)));
    on_loopback.or_else(|_| text.parse()).map_err(|_| "write a port such as 5020, or an address such as 127.0.0.1:5020")
}

fn existing_folder(text: &str) -> Result<String, &'static str> {
    std::path::Path::new(text).is_dir().then(|| text.into()).ok_or("there is no such folder; make it first")
}

fn gpio_line(text: &str) -> Result<String, &'static str> {
    text.parse::<plc_linux::Line>().map(|_| text.into())
}

fn guideline(text: &str) -> Result<String, String> {
    let is_known = RULES.iter().any(|rule| text.split(':').next().is_some_and(|it| it.eq_ignore_ascii_case(rule)));
    is_known.then(|| text.into()).ok_or_else(|| format!("the rules are {}", RULES.join(", ")))
}

fn duration_nanos(text: &str) -> Result<u64, &'static str> {
    let literal = if text.contains('#') { text.to_owned() } else { format!("T#{text}") };
    match Literal::parse(&literal) {
        Ok(Literal::Time { kind: TimeKind::Duration, nanos: nanos @ 0.., .. }) if nanos <= i64::MAX.into() => {
            Ok(nanos as u64)
        }
        _ => Err("write a duration such as 5s, 250ms or 1h30m, of at most 106,751 days"),
    }
}
