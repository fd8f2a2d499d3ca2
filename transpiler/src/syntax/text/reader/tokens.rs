//! A rough division of scanned text, for looking at what the grammar could not read.

use crate::syntax::text::scan::string_length;

/// A word or number, a string, `:=`, or any other single character.
#[derive(Clone, Copy)]
pub(super) struct Token<'c> {
    pub text: &'c str,
    pub start: usize,
    pub end: usize,
}

pub(super) fn tokens(code: &str, mut end: usize) -> impl Iterator<Item = Token<'_>> + Clone {
    std::iter::from_fn(move || {
        let rest = code[end..].trim_ascii_start();
        let start = code.len() - rest.len();
        end = start
            + match rest.chars().next()? {
                '\'' | '"' => string_length(rest).unwrap_or(1),
                ':' if rest.starts_with(":=") => 2,
                // The keyword of an `{IF}` is none of the statements'.
                '{' => 1 + word_length(&rest[1..]),
                other => word_length(rest).max(other.len_utf8()),
            };
        Some(Token { text: &code[start..end], start, end })
    })
}

fn word_length(text: &str) -> usize {
    text.len() - text.trim_start_matches(is_letter).len()
}

pub(super) fn is_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

pub(super) fn is_name(text: &str) -> bool {
    text.starts_with(|it: char| it.is_alphabetic() || it == '_')
}

pub(super) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit())
}

/// Whether a word begins, continues or ends a statement that holds others, or ends a declaration.
pub(super) fn is_keyword(text: &str) -> bool {
    const WORDS: &str = "IF THEN ELSIF ELSE CASE OF FOR WHILE DO REPEAT UNTIL";
    WORDS.split(' ').any(|it| it == text) || ENDS.contains(&text)
}

pub(super) const ENDS: [&str; 15] = [
    "END_IF",
    "END_CASE",
    "END_FOR",
    "END_WHILE",
    "END_REPEAT",
    "END_VAR",
    "END_STRUCT",
    "END_TYPE",
    "END_PROGRAM",
    "END_FUNCTION",
    "END_FUNCTION_BLOCK",
    "END_METHOD",
    "END_ACTION",
    "END_GET",
    "END_SET",
];

pub(super) fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |it| it + 1)
}

/// The blanks that begin the line of an offset.
pub(super) fn margin(text: &str, at: usize) -> &str {
    let line = &text[line_start(text, at)..at];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

pub(super) fn indent(text: &str, at: usize) -> usize {
    margin(text, at).bytes().fold(0, |column, blank| if blank == b'\t' { column / 4 * 4 + 4 } else { column + 1 })
}
