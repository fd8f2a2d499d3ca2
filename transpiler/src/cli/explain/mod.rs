//! `st2rs explain`: what each code means, as Markdown. The manual's page of errors is the same text.

mod entries;
mod topics;

use super::console::Console;
use super::failure::Failure;
use crate::source::{Code, Diagnostic};
use entries::ENTRIES;
use std::path::Path;

const INTRODUCTION: &str = "# Errors and warnings

`st2rs explain CODE` prints one entry, and `st2rs explain` this whole page. A code that starts with E is an error, and one
with W a warning. A code keeps its meaning. After the codes come the rules of the
[coding guidelines](audit.md#findings), such as `CP24`, and the kinds of [fault](language.md#faults), such as `division-by-zero`.
";

struct Entry {
    code: Code,
    text: &'static str,
    /// The command that shows it, without its source.
    command: &'static str,
    /// Both examples at once: `«failing|mended»` stands where they differ. Empty if no source causes it.
    example: &'static str,
}

const fn entry(code: Code, text: &'static str, example: &'static str) -> Entry {
    Entry { code, text, command: "check", example }
}

impl Entry {
    const fn with(self, command: &'static str) -> Self {
        Self { command, ..self }
    }

    fn markdown(&self) -> String {
        let mut text = format!("## {}\n\n{}\n", self.code.id(), self.text);
        if !self.example.is_empty() {
            let language = match self.example {
                example if example.starts_with('<') => "xml",
                example if example.starts_with("{\"") => "json",
                example if example.starts_with("OB ") => "awl",
                _ => "st",
            };
            let [failing, mended] = [0, 1].map(|side| format!("```{language}\n{}```\n", self.source(side)));
            text += &format!("\n`st2rs {}` reports it for:\n\n{failing}\nMended:\n\n{mended}", self.command);
        }
        text
    }

    /// What follows `--` in an example, or all of one that has no POU, is the inside of a program.
    fn source(&self, side: usize) -> String {
        let pieces = self.example.split(['«', '»']).enumerate();
        let chosen =
            pieces.map(|(at, piece)| if at % 2 == 0 { piece } else { piece.split('|').nth(side).unwrap_or("") });
        let text: String = chosen.collect();
        let program = |inside: &str| format!("PROGRAM main\n{inside}\nEND_PROGRAM");
        let whole = match text.split_once("--\n") {
            Some((before, inside)) => format!("{before}{}", program(inside)),
            None if self.example.starts_with("VAR ") => program(&text),
            None => text,
        };
        whole.lines().filter(|line| !line.is_empty()).flat_map(|line| [line, "\n"]).collect()
    }
}

pub(super) fn execute(code: Option<&str>, console: &mut Console) -> Result<(), Failure> {
    let mut entries = Vec::from_iter(ENTRIES.iter().map(|entry| (entry.code.id(), entry.markdown())));
    entries.sort();
    let others = topics::RULES.iter().chain(&topics::FAULTS);
    entries.extend(others.map(|(name, text)| (*name, format!("## {name}\n\n{text}\n"))));
    let text = match code {
        Some(code) => {
            let entry = entries.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(code));
            let unknown = Diagnostic::new(Code::BadOption, None, format!("there is no code `{code}`"));
            entry.ok_or_else(|| unknown.with_help("`st2rs explain` lists them all"))?.1
        }
        None => entries.iter().fold(INTRODUCTION.to_owned(), |page, (_, text)| page + "\n" + text),
    };
    console.out.write_all(text.as_bytes()).map_err(|error| Failure::of_output(&error, Path::new("-")))
}
