//! The editor's settings. Those of the language are the command's options, and go through the same parser.

use std::path::{Path, PathBuf};

use clap::Parser;
use heck::ToKebabCase;
use serde_json::Value;

use crate::cli::arguments::Language;
use crate::disk;
use crate::options::Options;

/// The editor's own, which it sends along with the others.
const NOT_OURS: [&str; 2] = ["path", "trace"];

#[derive(Default)]
pub(super) struct Settings {
    pub options: Options,
    /// Empty if each document's project is to be found.
    pub sources: Vec<PathBuf>,
    /// Added to every project.
    pub libraries: Vec<PathBuf>,
}

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Flags {
    #[arg(long)]
    sources: Vec<PathBuf>,
    #[arg(long)]
    libraries: Vec<PathBuf>,
    #[command(flatten)]
    language: Language,
}

impl Settings {
    /// They may stand under the key `st2rs`. Paths start from `folder`.
    pub fn read(given: &Value, folder: &Path) -> Result<Self, String> {
        let mut words = Vec::new();
        for (key, value) in given.get("st2rs").unwrap_or(given).as_object().into_iter().flatten() {
            let flag = format!("--{}", key.to_kebab_case());
            for value in value.as_array().map_or(std::slice::from_ref(value), |all| all) {
                words.extend(match value {
                    _ if NOT_OURS.contains(&&**key) => None,
                    Value::Null | Value::Bool(false) => None,
                    Value::Bool(true) => Some(flag.clone()),
                    Value::String(text) => (!text.is_empty()).then(|| format!("{flag}={text}")),
                    other => Some(format!("{flag}={other}")),
                });
            }
        }
        let summary = |error: clap::Error| {
            let text = error.to_string();
            let lines = text.trim_start_matches("error: ").lines().take_while(|line| !line.starts_with("Usage"));
            Vec::from_iter(lines.flat_map(str::split_whitespace)).join(" ")
        };
        let Flags { sources, libraries, language } = Flags::try_parse_from(words).map_err(summary)?;
        let [sources, libraries] =
            [sources, libraries].map(|all| all.iter().map(|it| disk::identity(&folder.join(it))).collect());
        Ok(Self { options: language.options(), sources, libraries })
    }
}
