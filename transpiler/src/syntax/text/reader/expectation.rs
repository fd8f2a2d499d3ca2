//! Syntax errors in the user's words.

use super::tokens::is_letter;
use super::{Node, Reader, Rule};
use crate::source::{Code, Diagnostic, Mend, closest};

/// Where the grammar has missed something.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    pub rule: Rule,
    pub at: usize,
    /// Where the text that it skips ends.
    pub end: usize,
    /// The rule of the construct around it, and where that starts.
    pub within: Rule,
    pub construct: usize,
}

#[derive(Clone, Copy)]
enum Missing {
    /// A token, and perhaps advice.
    Token(&'static str, Option<&'static str>),
    /// The word that ends the enclosing construct. `None` stands for `END_` and the word that began it.
    End(Option<&'static str>),
    /// A place for what stands here, in a construct that goes on until this word.
    Place(Option<&'static str>),
}

fn missing(rule: Rule) -> Option<Missing> {
    use Missing::{End, Place, Token};
    Some(match rule {
        Rule::no_angle => Token("`>`", None),
        Rule::no_assignment => Token("`:=`", Some("`:=` assigns, and `=` compares")),
        Rule::no_bounds => Token("`[`", Some("write an array like `ARRAY[1..10] OF INT`")),
        Rule::no_bracket => Token("`]`", None),
        Rule::no_colon => Token("`:`", None),
        Rule::no_do => Token("DO", None),
        Rule::no_end => Token("nothing more", None),
        Rule::no_item => Token(
            "a declaration",
            Some("statements and variables stand inside a PROGRAM, FUNCTION_BLOCK or FUNCTION, and types inside TYPE"),
        ),
        Rule::no_from => Token("FROM", None),
        Rule::no_line_end => Token(
            "the end of the line",
            Some("in Instruction List, each instruction has a line of its own, and no `;`"),
        ),
        Rule::no_name => Token("a name", None),
        Rule::no_of => Token("OF", None),
        Rule::no_parenthesis => Token("`)`", None),
        Rule::no_semicolon => Token("`;`", None),
        Rule::no_task_settings => {
            Token("`(`", Some("write a task like `TASK fast(INTERVAL := T#10ms, PRIORITY := 1);`"))
        }
        Rule::no_then => Token("THEN", None),
        Rule::no_to => Token("TO", None),
        Rule::no_type => Token("a type", None),
        Rule::no_upper_limit => Token("`..` and an upper limit", Some("write a range like `1..10`")),
        Rule::no_value => Token("a value", None),
        Rule::no_until => End(Some("UNTIL")),
        Rule::no_end_conditional => End(Some("`{END_IF}`")),
        Rule::no_catch => End(Some("__CATCH")),
        Rule::no_end_try => End(Some("__ENDTRY")),
        Rule::no_end_step => End(Some("END_STEP")),
        Rule::no_end_var => End(Some("END_VAR")),
        Rule::no_end_accessor
        | Rule::no_end_action
        | Rule::no_end_case
        | Rule::no_end_configuration
        | Rule::no_end_for
        | Rule::no_end_if
        | Rule::no_end_method
        | Rule::no_end_pou
        | Rule::no_end_property
        | Rule::no_end_repeat
        | Rule::no_end_resource
        | Rule::no_end_struct
        | Rule::no_end_transition
        | Rule::no_end_type
        | Rule::no_end_while
        | Rule::stray_condition => End(None),
        Rule::stray | Rule::stray_declaration | Rule::stray_line | Rule::misplaced => Place(None),
        _ => return None,
    })
}

const MISSPELT: [&str; 14] = [
    "END_IF",
    "END_CASE",
    "END_FOR",
    "END_WHILE",
    "END_REPEAT",
    "END_VAR",
    "END_PROGRAM",
    "END_FUNCTION",
    "END_FUNCTION_BLOCK",
    "ELSIF",
    "WHILE",
    "THEN",
    "RETURN",
    "PROGRAM",
];

impl Reader<'_> {
    /// The error for a gap in a construct. A list of statements or lines is no construct, unless nothing is around it.
    pub(super) fn gap_error(&self, gap: &Node<'_>, construct: &Node<'_>) -> Option<Diagnostic> {
        let missing = match missing(gap.as_rule())? {
            Missing::Place(_) => match construct.as_rule() {
                Rule::repeat_statement => Missing::Place(Some("UNTIL")),
                Rule::variable_block => Missing::Place(Some("END_VAR")),
                Rule::statements | Rule::body_statements | Rule::whole_body | Rule::instructions | Rule::listing => {
                    missing(Rule::no_end)?
                }
                _ => Missing::Place(None),
            },
            other => other,
        };
        let (at, end, within) = (self.start(gap), self.end(gap), construct.as_rule());
        let gap = Gap { rule: gap.as_rule(), at, end, within, construct: self.start(construct) };
        let cause = match missing {
            Missing::End(_) => None,
            _ => self.slip_error(gap).or_else(|| self.habit_error(gap.construct, at)),
        };
        Some(self.open_string(gap).or(cause).unwrap_or_else(|| self.describe(missing, gap)))
    }

    fn describe(&self, missing: Missing, gap: Gap) -> Diagnostic {
        let Gap { construct, at, .. } = gap;
        let token = self.token_at(at);
        let found = match &self.text[at..at + token.len()] {
            "" => "the end of the text".to_owned(),
            " " => "the end of the line".to_owned(),
            written => format!("`{written}`"),
        };
        let here = self.span_of(at, at + token.len());
        match missing {
            Missing::Token(wanted, help) => {
                let previous_end = self.code[..at].trim_end().len();
                let previous_start = self.code[..previous_end].trim_end_matches(is_letter).len();
                let previous = &self.code[previous_start..previous_end];
                if let Some(keyword) = closest(previous, MISSPELT).filter(|_| previous_start == construct) {
                    let span = self.span_of(previous_start, previous_end);
                    let message = format!("`{previous}` is no keyword; did you mean {keyword}?");
                    let is_certain = keyword.starts_with("END_") || !self.code[previous_end..at].contains('\n');
                    return Diagnostic::new(Code::Syntax, span, message)
                        .with_mend(is_certain.then(|| Mend::write(span, keyword)));
                }
                // What is missing at the end of a line belongs to that line, not to the next one.
                let ends_line = self.code[previous_end..at].contains('\n') && construct < at;
                let span = if ends_line { self.span_of(previous_end, previous_end) } else { here };
                let mut error = Diagnostic::new(Code::Syntax, span, format!("expected {wanted} before {found}"));
                error.help = help.map(String::from);
                error.with_mend(self.omission(gap))
            }
            Missing::End(word) | Missing::Place(word) => {
                let is_end = matches!(missing, Missing::End(_));
                let opening = self.token_at(construct);
                let word = word.map_or_else(|| format!("END_{opening}"), String::from);
                let ends_something = ["END_", "FUNCTION", "PROGRAM", "VAR", "METHOD", "TYPE", "CONFIGURATION", "UNTIL"];
                let opening_span = self.span_of(construct, construct + opening.len());
                let mut error;
                if is_end && (token.is_empty() || ends_something.iter().any(|start| token.starts_with(start))) {
                    error = Diagnostic::new(Code::Unclosed, opening_span, format!("this {opening} has no {word}"));
                    error.related(here, format!("{word} belongs before {found}"));
                } else {
                    error = Diagnostic::new(Code::Syntax, here, format!("{found} cannot stand here"));
                    error.related(opening_span, format!("this {opening} goes on until {word}"));
                }
                if token == "{" {
                    error.help("an `{IF}` about declarations needs a test that can be read, and whole statements in each branch");
                }
                let inside = self.code[construct..at].split_whitespace();
                if is_end && opening == "IF" && inside.clone().zip(inside.skip(1)).any(|pair| pair == ("ELSE", "IF")) {
                    error.help(
                        "ELSE IF opens a second IF, which needs its own END_IF; write ELSIF to go on with the first",
                    );
                }
                error
            }
        }
    }

    /// The word or the single character at an offset.
    pub(in crate::syntax) fn token_at(&self, at: usize) -> &str {
        let rest = &self.code[at..];
        let word = rest.len() - rest.trim_start_matches(is_letter).len();
        &rest[..word.max(rest.chars().next().map_or(0, char::len_utf8))]
    }
}

pub(super) fn is_gap(node: &Node<'_>) -> bool {
    missing(node.as_rule()).is_some()
}
