//! The words and signs of Structured Text. Unlike the parser, this takes any text, however unfinished.

use std::ops::Range;

use crate::syntax::block_comment_length;
use crate::syntax::xml::is_xml;

pub(in crate::cli::lsp) const KEYWORDS: &str = "ABSTRACT ACTION AND AND_THEN ARRAY AT BY CASE CLASS CONFIGURATION \
    CONSTANT CONTINUE DO ELSE ELSIF END_ACTION END_CASE END_CLASS END_CONFIGURATION END_FOR END_FUNCTION \
    END_FUNCTION_BLOCK END_IF END_INTERFACE END_METHOD END_NAMESPACE END_PROGRAM END_PROPERTY END_REPEAT END_RESOURCE \
    END_STEP END_STRUCT END_TRANSITION END_TYPE END_UNION END_VAR END_WHILE EXIT EXTENDS FALSE FINAL FOR FROM FUNCTION \
    FUNCTION_BLOCK F_EDGE IF IMPLEMENTS INITIAL_STEP INTERFACE INTERNAL METHOD MOD NAMESPACE NON_RETAIN NOT NULL OF ON OR \
    OR_ELSE OVERRIDE PERSISTENT POINTER PRIVATE PROGRAM PROPERTY PROTECTED PUBLIC REFERENCE REF_TO REPEAT RESOURCE \
    RETAIN RETURN R_EDGE STEP STRUCT SUPER TASK THEN THIS TO TRANSITION TRUE TYPE UNION UNTIL USING VAR VAR_ACCESS \
    VAR_CONFIG VAR_EXTERNAL VAR_GLOBAL VAR_INPUT VAR_INST VAR_IN_OUT VAR_OUTPUT VAR_STAT VAR_TEMP WHILE WITH XOR";

/// What stands before the `#` of a time or a date.
const TIME_PREFIXES: &str =
    "T LT TIME LTIME D LD DATE LDATE TOD LTOD TIME_OF_DAY LTIME_OF_DAY DT LDT DATE_AND_TIME LDATE_AND_TIME";

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|it| it.eq_ignore_ascii_case(word))
}

pub(in crate::cli::lsp) fn is_keyword(word: &str) -> bool {
    is_among(KEYWORDS, word)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::cli::lsp) enum TokenKind {
    Word,
    /// Also a time, a date or an address.
    Number,
    Text,
    Comment,
    Pragma,
    Sign,
}

#[derive(Clone)]
pub(in crate::cli::lsp) struct Token<'t> {
    pub kind: TokenKind,
    pub text: &'t str,
    pub start: usize,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// Of XML, only the text in `CDATA` sections counts, as TwinCAT and Beremiz write it.
pub(in crate::cli::lsp) fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut found = Vec::new();
    for Range { mut start, end } in code_ranges(text) {
        while let rest = text[start..end].trim_start()
            && !rest.is_empty()
        {
            let (kind, length) = first_token(rest);
            found.push(Token { kind, text: &rest[..length], start: end - rest.len() });
            start = end - rest.len() + length;
        }
    }
    found
}

fn code_ranges(text: &str) -> Vec<Range<usize>> {
    if !is_xml(text) {
        return std::iter::once(0..text.len()).collect();
    }
    let (mut ranges, mut end) = (Vec::new(), 0);
    while let Some(start) = text[end..].find("<![CDATA[").map(|at| end + at + "<![CDATA[".len()) {
        end = text[start..].find("]]>").map_or(text.len(), |length| start + length);
        ranges.push(start..end);
    }
    ranges
}

fn is_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

fn first_token(text: &str) -> (TokenKind, usize) {
    let run = |from: usize, also: &str| {
        text[from..].find(|it| !is_letter(it) && !also.contains(it)).map_or(text.len(), |length| from + length)
    };
    let line = || text.find('\n').unwrap_or(text.len());
    match text.as_bytes() {
        [b'(', b'*', ..] => (TokenKind::Comment, block_comment_length(text, "(*", "*)").unwrap_or(text.len())),
        [b'/', b'*', ..] => (TokenKind::Comment, block_comment_length(text, "/*", "*/").unwrap_or(text.len())),
        [b'/', b'/', ..] => (TokenKind::Comment, line()),
        [b'{', ..] => (TokenKind::Pragma, text.find('}').map_or_else(line, |at| at + 1)),
        [quote @ (b'\'' | b'"'), rest @ ..] => {
            let mut is_escaped = false;
            let ends = |&byte: &u8| {
                let is_plain = !std::mem::take(&mut is_escaped);
                is_escaped = is_plain && byte == b'$';
                byte == b'\n' || is_plain && byte == *quote
            };
            (
                TokenKind::Text,
                rest.iter().position(ends).map_or(text.len(), |at| at + 1 + usize::from(rest[at] != b'\n')),
            )
        }
        [b'%', b'A'..=b'Z' | b'a'..=b'z', ..] => (TokenKind::Number, run(1, ".")),
        [b'0'..=b'9', ..] => {
            let length = run(0, "#.");
            (TokenKind::Number, text[..length].find("..").unwrap_or(length))
        }
        [b':', b'=', ..] | [b'=', b'>', ..] => (TokenKind::Sign, 2),
        _ => match run(0, "") {
            0 => (TokenKind::Sign, text.chars().next().map_or(1, char::len_utf8)),
            length if text[length..].starts_with('#') && is_among(TIME_PREFIXES, &text[..length]) => {
                let is_duration = is_among("T LT TIME LTIME", &text[..length]);
                (TokenKind::Number, run(length + 1, if is_duration { "." } else { ".:-" }))
            }
            length => (TokenKind::Word, length),
        },
    }
}

#[test]
fn tokens_take_unfinished_text() {
    let texts = |text| Vec::from_iter(tokens(text).into_iter().map(|it| it.text));
    assert_eq!(texts("a[1..2]:=T#1s-x;"), ["a", "[", "1", ".", ".", "2", "]", ":=", "T#1s", "-", "x", ";"]);
    assert_eq!(texts("'$'$$' 'é\nx (* (* *) *) %IX0.1 (* ü"), ["'$'$$'", "'é", "x", "(* (* *) *)", "%IX0.1", "(* ü"]);
    assert_eq!(texts("<a b='c'><![CDATA[x.]]><![CDATA[y"), ["x", ".", "y"]);
}
