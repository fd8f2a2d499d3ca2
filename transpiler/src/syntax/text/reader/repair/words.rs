//! The words of a text with their layout, and keywords as other languages spell them.

use std::ops::Range;

use super::{Patch, Repair};
use crate::source::{Diagnostic, Mend, closest};
use crate::syntax::text::reader::tokens::{ENDS, indent, is_keyword, is_name, tokens};

#[derive(Clone, Copy)]
pub(super) struct Word<'t> {
    pub text: &'t str,
    pub start: usize,
    pub end: usize,
    /// That of its line.
    pub indent: usize,
    pub starts_line: bool,
    /// Whether what stands before it ends a statement or a heading.
    pub follows_end: bool,
}

impl Word<'_> {
    pub fn opens_section(&self) -> bool {
        const KINDS: &str = " _INPUT _OUTPUT _IN_OUT _TEMP _EXTERNAL _GLOBAL _STAT _INST _GENERIC _CONFIG _ACCESS";
        self.text.strip_prefix("VAR").is_some_and(|kind| KINDS.split(' ').any(|it| it == kind))
    }

    pub fn parts_bodies(&self) -> bool {
        let is_member = self.starts_line && matches!(self.text, "METHOD" | "PROPERTY" | "ACTION");
        is_member || self.opens_section() || ENDS[5..].contains(&self.text) && self.text != "END_STRUCT"
    }
}

impl<'t> Repair<'_, 't> {
    /// Each misspelt keyword is patched, and comes as the word that it stands for.
    pub(super) fn words(&mut self, part: Range<usize>) -> Vec<Word<'t>> {
        let (text, code) = (self.reader.text, self.reader.code);
        let mut written = Vec::<Word<'t>>::new();
        for token in tokens(&code[..part.end], part.start) {
            let same_line = written.last().filter(|last| !code[last.end..token.start].contains('\n'));
            let (indent, starts_line) =
                (same_line.map_or_else(|| indent(text, token.start), |it| it.indent), same_line.is_none());
            written.push(Word {
                text: token.text,
                start: token.start,
                end: token.end,
                indent,
                starts_line,
                follows_end: true,
            });
        }
        let (mut words, mut at) = (Vec::<Word<'t>>::new(), 0);
        while let Some(&(mut word)) = written.get(at) {
            let ends =
                |it: &Word<'_>| matches!(it.text, ";" | "THEN" | "ELSE" | "DO" | "REPEAT") || ENDS.contains(&it.text);
            word.follows_end = words.last().is_none_or(ends);
            if let Some((keyword, length)) = meant_keyword(&written[at..], word.follows_end) {
                at += length - 1;
                word = Word { text: keyword, end: written[at].end, ..word };
                let message = format!("`{}` is no keyword; write `{keyword}`", &text[word.start..word.end]);
                self.replace(word.start..word.end, keyword, message);
            }
            words.push(word);
            at += 1;
        }
        words
    }

    pub(super) fn replace(&mut self, range: Range<usize>, keyword: &str, message: String) {
        let span = self.reader.span_of(range.start, range.end);
        let error = Diagnostic::new(self.code, span, message).with_mend(Mend::write(span, keyword));
        self.patches.push(Patch { code: format!("{keyword:0$}", range.len()), range, error: Some(error) });
    }

    /// After an unfinished `timer.`, the grammar would take the next keyword for the member.
    pub(super) fn end_members(&mut self, words: &[Word<'_>]) {
        for pair in words.windows(2).filter(|pair| pair[0].text == "." && pair[0].end < pair[1].start) {
            if is_keyword(pair[1].text) && !matches!(pair[1].text, "THEN" | "DO" | "OF") {
                self.patches.push(Patch { range: pair[0].end..pair[0].end, code: ";".into(), error: None });
            }
        }
    }
}

/// The keyword that the first words stand for, and how many they are.
fn meant_keyword(words: &[Word<'_>], follows_end: bool) -> Option<(&'static str, usize)> {
    let first =
        words.first().filter(|it| (follows_end || it.starts_line) && is_name(it.text) && !is_keyword(it.text))?;
    let on_line = |at: usize| words.get(at).filter(|it| !it.starts_line).map_or("", |it| it.text);
    let end_of = |name: &str| ENDS.into_iter().find(|it| it["END_".len()..].replace('_', "") == name.replace('_', ""));
    let is_alone = matches!(on_line(1), "" | ";");
    let keyword = match first.text {
        "END" if on_line(1) == "-" => return Some((end_of(on_line(2))?, 3)),
        "END" if (on_line(1), on_line(2)) == ("FUNCTION", "BLOCK") => return Some(("END_FUNCTION_BLOCK", 3)),
        "END" => return Some((end_of(on_line(1))?, 2)),
        _ if matches!(on_line(1), ":=" | ":" | "," | "." | "[" | "=") => return None,
        "ELSEIF" | "ELSE_IF" | "ELIF" | "ELSIFF" | "ELESIF" | "ESLIF" | "ELSF" => "ELSIF",
        "FI" if is_alone && follows_end => "END_IF",
        "WEND" if is_alone && follows_end => "END_WHILE",
        "NEXT" if is_alone && follows_end => "END_FOR",
        "END_FUNCTIONBLOCK" | "END_STEP" | "END_CLASS" => return None,
        other => {
            let misspelt = || closest(other, ENDS).filter(|_| is_alone && follows_end);
            end_of(other.strip_prefix("END").unwrap_or_default()).or_else(misspelt)?
        }
    };
    Some((keyword, 1))
}
