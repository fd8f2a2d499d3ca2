//! The pass before the grammar: it sets comments and pragmas aside, evens out case and blanks, and bounds the nesting.
//!
//! Every byte keeps its offset, so a position in the result is a position in the source.

mod conditions;
mod labels;

use std::ops::Range;

use crate::dialect::Feature;
use crate::source::Code;
use crate::syntax::Extension;
use crate::syntax::ast::Defines;
pub(in crate::syntax) use conditions::listed_defines;
use conditions::{Conditions, Outcome};

/// How deep brackets and statements may nest. The parser and every later stage recurse that far.
const NESTING_LIMIT: usize = 256;

/// Stands for a string that its line does not close. No rule reads it, so it costs what any other gap does.
pub(super) const OPEN_STRING: char = '\u{2}';

pub(super) struct Scanned {
    pub code: String,
    pub remarks: Vec<Remark>,
    pub errors: Vec<ScanError>,
    pub extensions: Vec<(Range<usize>, Extension)>,
    /// False after an error that leaves the rest of the text in doubt.
    pub is_usable: bool,
}

pub(super) const C_CODE: &str = "this pragma holds C code; declare the POU `{external}` and write it in Rust";

/// A comment or a pragma.
pub(in crate::syntax) struct Remark {
    pub whole: Range<usize>,
    pub inner: Range<usize>,
    pub is_pragma: bool,
    /// Why a pragma cannot be followed.
    pub refusal: Option<&'static str>,
}

pub(super) struct ScanError {
    pub code: Code,
    pub range: Range<usize>,
    pub message: String,
    pub help: &'static str,
}

pub(in crate::syntax) fn scan(text: &str, defines: &Defines) -> Scanned {
    let mut scanner = Scanner {
        text,
        depth: 0,
        type_depth: 0,
        conditions: Conditions::new(defines),
        is_in_declarations: false,
        is_in_expression: false,
        open_brackets: 0,
        words: Vec::new(),
        result: Scanned {
            code: String::with_capacity(text.len()),
            remarks: vec![],
            errors: vec![],
            extensions: vec![],
            is_usable: true,
        },
    };
    while scanner.result.is_usable && scanner.result.code.len() < text.len() {
        scanner.step();
    }
    if scanner.result.is_usable && scanner.conditions.is_open() {
        scanner.give_up(Code::Unclosed, 0, "an `{IF}` is still open here".into(), "end it with `{END_IF}`");
    }
    if scanner.result.code.contains("JMP") {
        labels::mark(&mut scanner.result.code, &scanner.words);
    }
    scanner.result
}

struct Scanner<'t> {
    text: &'t str,
    depth: usize,
    /// The `ARRAY`s and references in this declaration, which nest without brackets.
    type_depth: usize,
    conditions: Conditions<'t>,
    is_in_declarations: bool,
    /// After an assignment's `=` or a heading's keyword, until that ends.
    is_in_expression: bool,
    open_brackets: usize,
    words: Vec<Range<usize>>,
    result: Scanned,
}

impl Scanner<'_> {
    fn step(&mut self) {
        let rest = &self.text[self.result.code.len()..];
        match rest.as_bytes() {
            [b'(', b'*', ..] if is_editors_line(rest) => {
                self.remark(2, 2, rest.lines().next().map(|it| it.trim_end().len()))
            }
            [b'(', b'*', ..] => self.remark(2, 2, block_comment_length(rest, "(*", "*)")),
            [b'/', b'*', ..] => self.remark(2, 2, block_comment_length(rest, "/*", "*/")),
            [b'/', b'/', ..] => self.remark(2, 0, Some(rest.find('\n').unwrap_or(rest.len()))),
            [b'{', b'{', ..] => self.remark(1, 1, rest.find("}}").map(|end| end + 2)),
            [b'{', ..] => self.remark(1, 1, pragma_length(rest)),
            [b'\'' | b'"', ..] if !self.conditions.is_active() => self.blank(string_length(rest).unwrap_or(1)),
            [b'E' | b'e', ..] if !self.conditions.is_active() && starts_with_word(rest, "END_VAR") => {
                self.blank("END_VAR".len());
                self.end_section();
            }
            _ if !self.conditions.is_active() => self.blank(rest.chars().next().map_or(1, char::len_utf8)),
            [b'\'' | b'"', ..] => self.string(rest),
            [byte, ..] if byte.is_ascii_alphanumeric() || *byte == b'_' => self.word(rest),
            _ => self.symbol(rest.chars().next().unwrap_or(' ')),
        }
    }

    fn remark(&mut self, opening: usize, closing: usize, length: Option<usize>) {
        let start = self.result.code.len();
        let is_pragma = opening == 1;
        let Some(length) = length else {
            let (what, help) = if is_pragma { ("pragma", "end it with `}`") } else { ("comment", "close it") };
            return self.give_up(Code::Unclosed, opening, format!("this {what} never ends"), help);
        };
        let whole = start..start + length;
        self.blank(length);
        let inner = start + opening..whole.end - closing;
        let (text, was_active) = (self.text[inner.clone()].trim(), self.conditions.is_active());
        let is_at_statement = is_pragma && self.is_at_statement(text);
        let outcome = is_pragma.then(|| self.conditions.follow(&self.text[inner.clone()], is_at_statement));
        let refusal = match outcome.unwrap_or(Outcome::OtherPragma) {
            Outcome::OtherPragma if !was_active => return,
            Outcome::OtherPragma if is_pragma && is_c_code(text) => Some(C_CODE),
            Outcome::OtherPragma => None,
            Outcome::Followed { warning, code } => return self.note_condition(whole, text, warning, code),
            Outcome::Refused(reason) => Some(reason),
        };
        self.result.remarks.push(Remark { inner, whole, is_pragma, refusal });
    }

    fn is_at_statement(&self, pragma: &str) -> bool {
        (pragma.starts_with("IF") || pragma.starts_with("ELSIF"))
            && !(self.is_in_declarations || self.is_in_expression || self.open_brackets > 0)
            && !starts_section(after_remarks(&self.text[self.result.code.len()..]))
    }

    fn note_condition(&mut self, whole: Range<usize>, pragma: &str, doubt: Option<&'static str>, code: Option<String>) {
        if let Some(code) = code {
            self.result.code.replace_range(whole.clone(), &code);
            match &code[1..] {
                kept if kept.starts_with("IF") => self.nest(),
                kept if kept.starts_with("END_IF") => self.unnest(),
                _ => {}
            }
        }
        let misplaced = ((self.is_in_expression || self.open_brackets > 0) && pragma.starts_with("IF")).then_some(
            "this `{IF}` chooses a branch, but CODESYS follows it only where a statement may start, and takes both here",
        );
        let needed = Extension::Needs(Feature::ConditionalCompilation, "conditional compilation");
        let extensions = std::iter::once(needed).chain(doubt.into_iter().chain(misplaced).map(Extension::Doubtful));
        self.result.extensions.extend(extensions.map(|extension| (whole.clone(), extension)));
    }

    /// The declarations end with the last of their sections.
    fn end_section(&mut self) {
        if self.conditions.has_defines() && !starts_section(after_remarks(&self.text[self.result.code.len()..])) {
            self.conditions.end_declarations();
        }
    }

    fn string(&mut self, rest: &str) {
        match string_length(rest) {
            Some(length) => self.result.code.push_str(&rest[..length]),
            None => {
                let line = rest.lines().next().unwrap_or(rest);
                let length = line.find(';').map_or(line.len(), |at| at + 1);
                self.result.code.push(OPEN_STRING);
                // Its statement ends at the first `;`, or else with the line.
                self.blank(length.saturating_sub(2));
                if length > 1 {
                    self.symbol(';');
                }
            }
        }
    }

    fn word(&mut self, rest: &str) {
        let length = rest.bytes().position(|byte| !byte.is_ascii_alphanumeric() && byte != b'_').unwrap_or(rest.len());
        let start = self.result.code.len();
        self.result.code.push_str(&rest[..length]);
        self.words.push(start..start + length);
        let word = &mut self.result.code[start..];
        word.make_ascii_uppercase();
        self.is_in_expression = match &*word {
            "IF" | "ELSIF" | "CASE" | "FOR" | "WHILE" | "UNTIL" => true,
            "THEN" | "OF" | "DO" => false,
            other => self.is_in_expression && !other.starts_with("END_"),
        };
        self.is_in_declarations = match &*word {
            "STRUCT" | "UNION" if self.open_brackets == 0 && !self.is_in_expression => true,
            other => {
                self.is_in_declarations && !other.starts_with("END_")
                    || other.starts_with("VAR") && starts_section(other)
            }
        };
        match &*word {
            "IF" | "CASE" | "FOR" | "WHILE" | "REPEAT" | "STRUCT" | "UNION" | "__TRY" => self.nest(),
            "__ENDTRY" => self.unnest(),
            "END_IF" | "END_CASE" | "END_FOR" | "END_WHILE" | "END_REPEAT" | "END_STRUCT" | "END_UNION" => {
                self.unnest()
            }
            "ARRAY" | "REF_TO" | "POINTER" | "REFERENCE" => {
                self.type_depth += 1;
                if self.type_depth > NESTING_LIMIT {
                    let message = format!("types nest more than {NESTING_LIMIT} deep here");
                    self.give_up(Code::Limit, 0, message, "declare the inner parts beside the outer ones");
                }
            }
            "END_FUNCTION" | "END_FUNCTION_BLOCK" | "END_PROGRAM" | "END_METHOD" => {
                self.depth = 0;
                self.conditions.end_body();
            }
            "END_ACTION" | "END_GET" | "END_SET" | "END_TYPE" => self.conditions.end_body(),
            "END_VAR" => self.end_section(),
            _ => {}
        }
    }

    fn symbol(&mut self, symbol: char) {
        if symbol.is_whitespace() || symbol == '\u{feff}' || symbol == '\u{200b}' {
            return self.blank(symbol.len_utf8());
        }
        if !symbol.is_ascii_graphic() && !symbol.is_alphanumeric() {
            let (message, help) = match symbol {
                '‘' | '’' | '‚' | '“' | '”' | '„' | '´' => {
                    (format!("`{symbol}` is a typographic quote"), "use the straight quotes ' or \"")
                }
                '–' | '—' | '−' => (format!("`{symbol}` is a typographic dash"), "use the minus sign -"),
                _ => {
                    let message = format!("the character U+{:04X} cannot stand here", u32::from(symbol));
                    (message, "remove it, or put it in a comment or a string")
                }
            };
            return self.give_up(Code::BadCharacter, symbol.len_utf8(), message, help);
        }
        match symbol {
            '(' | '[' => self.nest(),
            ')' | ']' => self.unnest(),
            ';' | ':' => self.type_depth = 0,
            _ => {}
        }
        match symbol {
            ';' => (self.is_in_expression, self.open_brackets) = (false, 0),
            '=' if self.open_brackets == 0 => self.is_in_expression = true,
            '(' | '[' => self.open_brackets += 1,
            ')' | ']' => self.open_brackets = self.open_brackets.saturating_sub(1),
            _ => {}
        }
        self.result.code.push(symbol);
    }

    fn blank(&mut self, length: usize) {
        let start = self.result.code.len();
        let bytes = &self.text.as_bytes()[start..start + length];
        self.result.code.extend(bytes.iter().map(|&byte| if byte == b'\n' { '\n' } else { ' ' }));
    }

    fn nest(&mut self) {
        self.depth += 1;
        if self.depth > NESTING_LIMIT {
            let message = format!("brackets and statements nest more than {NESTING_LIMIT} deep");
            self.give_up(Code::Limit, 0, message, "move the inner part into a variable or a function");
        }
    }

    fn unnest(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    fn give_up(&mut self, code: Code, length: usize, message: String, help: &'static str) {
        let start = self.result.code.len();
        self.result.errors.push(ScanError { code, range: start..start + length, message, help });
        self.result.is_usable = false;
    }
}

fn starts_with_word(text: &str, word: &str) -> bool {
    text.split_at_checked(word.len()).is_some_and(|(start, rest)| {
        start.eq_ignore_ascii_case(word) && !rest.starts_with(|it: char| it.is_alphanumeric() || it == '_')
    })
}

fn starts_section(text: &str) -> bool {
    const SECTIONS: &str =
        "VAR VAR_INPUT VAR_OUTPUT VAR_IN_OUT VAR_TEMP VAR_EXTERNAL VAR_GLOBAL VAR_STAT VAR_INST VAR_GENERIC";
    SECTIONS.split(' ').any(|word| starts_with_word(text, word))
}

fn after_remarks(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|it: char| it.is_whitespace() || it == ';');
        let length = match text.as_bytes() {
            [b'(', b'*', ..] => block_comment_length(text, "(*", "*)"),
            [b'/', b'*', ..] => block_comment_length(text, "/*", "*/"),
            [b'/', b'/', ..] => text.find('\n'),
            [b'{', ..] => pragma_length(text),
            _ => None,
        };
        let Some(length) = length else { return text };
        text = &text[length..];
    }
}

/// The OpenPLC Editor appends C to its ST, a line to a comment, and that C may itself hold `*)`.
fn is_editors_line(text: &str) -> bool {
    (text.starts_with("(*DBG:") || text.starts_with("(*FILE:"))
        && text.lines().next().is_some_and(|it| it.trim_end().ends_with("*)"))
}

/// Comments nest, as in edition 3. One that would then never end is read as edition 2 does.
pub(crate) fn block_comment_length(text: &str, opening: &str, closing: &str) -> Option<usize> {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 {
        match text.as_bytes().get(at..at + 2) {
            Some(pair) if pair == closing.as_bytes() => (depth, at) = (depth - 1, at + 2),
            Some(pair) if pair == opening.as_bytes() => (depth, at) = (depth + 1, at + 2),
            Some(_) => at += 1,
            None => return text[2..].find(closing).map(|end| end + 4),
        }
    }
    Some(at)
}

/// matiec copies a pragma in a body to its output, so C statements there are part of the program.
fn is_c_code(pragma: &str) -> bool {
    pragma.starts_with('{') || pragma.ends_with(';') && pragma.contains(['=', '(']) && !pragma.starts_with("attribute")
}

fn pragma_length(text: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        at += text[at..].find(['}', '\''])?;
        if text[at..].starts_with('}') {
            return Some(at + 1);
        }
        // A quoted brace does not end the pragma, but an apostrophe quotes nothing.
        at += string_length(&text[at..]).filter(|_| text[..at].ends_with([' ', '='])).unwrap_or(1);
    }
}

pub(super) fn string_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = 1;
    loop {
        match *bytes.get(at)? {
            b'\n' => return None,
            b'$' => at += 2,
            byte if byte == bytes[0] => return Some(at + 1),
            _ => at += 1,
        }
    }
}
