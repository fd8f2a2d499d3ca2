//! STEP 5 listings and their symbol tables.

mod blocks;
mod body;
mod layout;
mod mnemonics;
mod operands;
mod statements;
mod symbols;

pub(crate) use super::tree::step5::*;
pub(crate) use body::BRACKET_LIMIT;
pub(crate) use operands::{address, format_name, spelling};

use super::parsers::step5::{Rule, parse};
use super::tree::ast::Unit;
use crate::options::Mnemonics;
use crate::source::{Code, Diagnostic, FileId, SourceFile, Sources, Span, has_extension};
use blocks::Reader;
use layout::Layout;
use symbols::Symbols;

pub(crate) fn is_step5(file: &SourceFile) -> bool {
    has_extension(&file.name, "awl") || has_extension(&file.name, "seq")
}

pub(super) fn read(sources: &Sources, chosen: Option<Mnemonics>, unit: &mut Unit) {
    let files = |extension| sources.iter().filter(move |(_, file)| has_extension(&file.name, extension));
    let mut symbols = Symbols::default();
    files("seq").for_each(|(file, source)| symbols.read(file, &source.text, &mut unit.errors));
    unit.step5.language = chosen;
    for (file, source) in files("awl") {
        let layout = Layout::of(&source.text);
        let in_language = |language| Reader::read(file, &source.text, layout.as_ref(), language, &symbols);
        let mut reader = in_language(chosen.unwrap_or(Mnemonics::German));
        if chosen.is_none() {
            let english = in_language(Mnemonics::English);
            let language = match misfit(&english).cmp(&misfit(&reader)) {
                std::cmp::Ordering::Less => Some(Mnemonics::English),
                std::cmp::Ordering::Greater => Some(Mnemonics::German),
                std::cmp::Ordering::Equal => None,
            };
            match language {
                Some(Mnemonics::English) => reader = english,
                None if reader.errors.is_empty() => unit.errors.extend(doubt(&reader.blocks, &english.blocks)),
                _ => {}
            }
            unit.step5.language = unit.step5.language.or(language);
        }
        unit.errors.extend(reader.errors);
        unit.step5.blocks.extend(reader.blocks);
    }
    unit.step5.symbols = symbols.into_list(unit.step5.language.unwrap_or(Mnemonics::German));
}

/// How badly a language fits. An error that names its reason shows that the line was understood.
fn misfit(reader: &Reader<'_>) -> (usize, usize) {
    (reader.errors.len(), reader.errors.iter().filter(|error| error.code == Code::Syntax).count())
}

/// A warning where a file is sound in both languages, and means something else in each.
fn doubt(german: &[Block], english: &[Block]) -> Option<Diagnostic> {
    let (block, other) = german.iter().zip(english).find(|(one, other)| one != other)?;
    let statement = block.statements.iter().zip(&other.statements).find(|(one, other)| one != other);
    let message = "this is read as German, but would mean something else in English";
    let warning = Diagnostic::new(Code::DoubtfulMnemonics, statement.map_or(block.span, |(it, _)| it.span), message);
    Some(warning.with_help("choose with `--mnemonics de` or `--mnemonics en`"))
}

/// Statements on one line, without their addresses, colons and comments.
pub(crate) fn condensed(text: &str) -> String {
    let statement = |(position, line): (usize, &str)| {
        let (text, _) = without_comment(line);
        let rest = if position == 0 { text } else { Line::of(text)?.rest };
        Some(rest.split_whitespace().collect::<Vec<_>>().join(" ")).filter(|it| !it.is_empty())
    };
    lines(text).enumerate().filter_map(statement).take(40).collect::<Vec<_>>().join("; ")
}

/// A line of a code block.
#[derive(Clone, Copy)]
struct Line<'t> {
    has_address: bool,
    /// Whether its file has the layout of a printout.
    is_printed: bool,
    label: Option<&'t str>,
    has_colon: bool,
    rest: &'t str,
}

impl<'t> Line<'t> {
    fn of(text: &'t str) -> Option<Self> {
        let mut line = Self { has_address: false, is_printed: false, label: None, has_colon: false, rest: text };
        for part in parse(Rule::line, text)?.find(|node| node.as_rule() == Rule::code)?.into_inner() {
            match part.as_rule() {
                Rule::address => line.has_address = true,
                Rule::label => line.label = Some(part.as_str()),
                Rule::colon => line.has_colon = true,
                _ => line.rest = part.as_str(),
            }
        }
        Some(line)
    }
}

/// The text of each part of a rule.
fn parts(rule: Rule, text: &str) -> Option<Vec<&str>> {
    let parts = parse(rule, text)?.flatten().filter(|part| part.as_rule() != rule && part.as_rule() != Rule::EOI);
    Some(parts.map(|part| part.as_str()).collect())
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n')
}

/// Parts a line at a `;` outside quotes.
fn without_comment(line: &str) -> (&str, &str) {
    let mut is_quoted = false;
    let semicolon = line.char_indices().find(|&(at, letter)| {
        is_quoted ^= letter == '\'' && (is_quoted || line[at + 1..].contains('\''));
        letter == ';' && !is_quoted
    });
    semicolon.map_or((line, ""), |(at, _)| (&line[..at], &line[at + 1..]))
}

/// What follows a word that text starts with, in any letter case and with any blanks.
fn after<'t>(text: &'t str, word: &str) -> Option<&'t str> {
    word.chars().filter(|letter| *letter != ' ').try_fold(text, |rest, letter| {
        rest.trim_start_matches([' ', '\t']).strip_prefix(|found: char| found.eq_ignore_ascii_case(&letter))
    })
}

/// `part` is a slice of `text`.
fn span_of(file: FileId, text: &str, part: &str) -> Span {
    let start = part.as_ptr().addr().saturating_sub(text.as_ptr().addr()).min(text.len());
    Span::new(file, start, start + part.len())
}
