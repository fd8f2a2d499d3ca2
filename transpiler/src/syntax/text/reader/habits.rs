//! Operators and literals as other languages write them.

use std::ops::Range;

use super::Reader;
use super::tokens::{Token, is_keyword, is_letter, is_name, is_number, line_start, tokens};
use crate::source::{Code, Diagnostic, Mend};
use crate::syntax::Literal;

/// Each with what takes its place.
const OPERATORS: [(&str, &str); 9] = [
    ("==", "="),
    ("!=", "<>"),
    ("><", "<>"),
    ("=<", "<="),
    ("&&", "AND"),
    ("||", "OR"),
    ("|", "OR"),
    ("!", "NOT"),
    ("% ", "MOD"),
];

/// Each with what to write, which is more than a change of the operator.
const OTHER_OPERATORS: [(&str, &str); 5] = [
    ("<<", "`SHL(x, n)`"),
    (">>", "`SHR(x, n)`"),
    ("++", "`x := x + 1;` as a statement of its own"),
    ("+=", "`x := x + …;` as a statement of its own"),
    ("-=", "`x := x - …;` as a statement of its own"),
];

struct Habit {
    range: Range<usize>,
    message: String,
    /// What takes its place, if that is certain.
    standard: Option<String>,
}

impl Habit {
    fn new(range: Range<usize>, problem: &str, standard: String) -> Self {
        Self { range, message: format!("{problem}; write `{}`", standard.trim()), standard: Some(standard) }
    }
}

impl Reader<'_> {
    /// The error for a habit at which the parser has stopped. Its mend covers the rest of the statement too, since that
    /// gets no other error.
    pub(super) fn habit_error(&self, construct: usize, at: usize) -> Option<Diagnostic> {
        // The parser stops before the signs of an operand that it cannot read.
        let operand = tokens(self.code, at).find(|it| !matches!(it.text, "NOT" | "-")).map_or(at, |it| it.start);
        let statement = tokens(self.code, construct.max(line_start(self.code, at)))
            .take_while(|it| it.start <= at || it.text != ";" && !is_keyword(it.text));
        let (mut habits, mut depth) = (Vec::<Habit>::new(), 0);
        for token in statement {
            let Some(last) = habits.last() else {
                if token.start > operand {
                    break;
                }
                let is_cause = |it: &Habit| {
                    it.range.contains(&at) || it.range.start == operand || it.range.end == at && it.standard.is_none()
                };
                habits.extend(self.decimal_comma(token).or_else(|| self.habit(token)).filter(is_cause));
                continue;
            };
            depth += i32::from(matches!(token.text, "(" | "[")) - i32::from(matches!(token.text, ")" | "]"));
            let comma =
                self.decimal_comma(token).filter(|_| depth <= 0 && self.code[habits[0].range.clone()].contains(','));
            let end = last.range.end;
            habits.extend(comma.or_else(|| self.habit(token)).filter(|it| it.range.start >= end));
        }
        let first = habits.first()?;
        let span = |habit: &Habit| self.span_of(habit.range.start, habit.range.end);
        let edits: Option<Vec<_>> = habits.iter().map(|it| Some((span(it), it.standard.clone()?))).collect();
        let mend = edits.map(|edits| match edits[0].1.trim() {
            "" => Mend { title: format!("Remove `{}`", &self.text[first.range.clone()]), edits },
            text => Mend { title: format!("Write `{text}`"), edits },
        });
        Some(Diagnostic::new(Code::Syntax, span(first), &first.message).with_mend(mend))
    }

    fn habit(&self, token: Token<'_>) -> Option<Habit> {
        let (before, after) = (&self.code[..token.start], &self.code[token.end..]);
        match token.text {
            "#" if !before.ends_with(is_letter) && is_name(after) => {
                let name = &self.text[token.end..token.end + self.token_at(token.end).len()];
                let message = format!("a local name has no `#` before it here; write `{name}`");
                Some(Habit { range: token.start..token.end, message, standard: Some(String::new()) })
            }
            "S5T" | "S5TIME" if after.starts_with('#') => {
                let duration = self.duration(token.end + 1)?;
                let standard = format!("T#{}", duration.1);
                Some(Habit::new(
                    token.start..duration.0,
                    "S5TIME is Siemens's, and a timer takes a TIME here",
                    standard,
                ))
            }
            text if text.starts_with('\'') && before.ends_with('\'') => {
                let problem = "a quote inside a string is not doubled";
                Some(Habit::new(token.start - 1..token.start + 1, problem, "$'".into()))
            }
            text if text.starts_with(|it: char| it.is_ascii_digit()) => {
                self.foreign_number(token).filter(|_| !before.ends_with(['#', '.']))
            }
            _ => self.foreign_operator(token.start),
        }
    }

    fn foreign_number(&self, token: Token<'_>) -> Option<Habit> {
        let digits = |prefix: &str, base| {
            let digits = token.text.strip_prefix(prefix)?;
            (!digits.is_empty() && digits.chars().all(|it| it.is_digit(base))).then(|| format!("{base}#{digits}"))
        };
        if let Some(standard) = digits("0X", 16).or_else(|| digits("0B", 2)) {
            return Some(Habit::new(token.start..token.end, "a number has its base and `#` before it", standard));
        }
        let (end, duration) = self.duration(token.start)?;
        Some(Habit::new(token.start..end, "a time starts with `T#`", format!("T#{duration}")))
    }

    /// Where a duration without its `T#` ends, and how it is written after one.
    fn duration(&self, start: usize) -> Option<(usize, String)> {
        let rest = &self.code[start..];
        let mut end = self.code.len() - rest.trim_start_matches(|it| is_letter(it) || it == '.').len();
        let unit = tokens(self.code, end).next().filter(|it| it.start == end + 1 && self.code[end..].starts_with(' '));
        if let Some(unit) = unit.filter(|it| matches!(it.text, "MS" | "S" | "SEC" | "MIN" | "H"))
            && !self.code[unit.end..].trim_ascii_start().starts_with([':', '=', '('])
        {
            end = unit.end;
        }
        let written = self.text[start..end].to_lowercase().replace(' ', "").replace("sec", "s").replace("min", "m");
        (written.ends_with(char::is_alphabetic) && Literal::parse(&format!("T#{written}")).is_ok())
            .then_some((end, written))
    }

    /// `token` is the whole part of the number.
    fn decimal_comma(&self, token: Token<'_>) -> Option<Habit> {
        let (before, comma) = (&self.code[..token.start], token.end);
        if !is_number(token.text) || !self.code[comma..].starts_with(',') || before.ends_with('.') {
            return None;
        }
        let fraction = self.token_at(comma + 1);
        let end = comma + 1 + fraction.len();
        let standard = self.text[token.start..end].replace(',', ".");
        let problem = "a number has a decimal point, not a comma";
        if before.ends_with("T#") && Literal::parse(&format!("T#{standard}")).is_ok() {
            return Some(Habit::new(token.start..end, problem, standard));
        }
        let message = format!("{problem}; write `{standard}`");
        is_number(fraction).then(|| Habit { range: comma..comma + 1, message, standard: Some(".".into()) })
    }

    fn foreign_operator(&self, start: usize) -> Option<Habit> {
        let stands_here = |it: &&(&str, &str)| self.code[start..].starts_with(it.0);
        if let Some((written, advice)) = OTHER_OPERATORS.iter().find(stands_here) {
            let message = format!("Structured Text has no `{written}`; write {advice}");
            return Some(Habit { range: start..start + written.len(), message, standard: None });
        }
        let (written, standard) = OPERATORS.iter().find(stands_here).map(|it| (it.0.trim_end(), it.1))?;
        let end = start + written.len();
        let blank = |is_needed: bool| if is_needed && is_name(standard) { " " } else { "" };
        let before = blank(self.code[..start].ends_with(|it| !matches!(it, ' ' | '\n' | '(')));
        let after = blank(!self.code[end..].starts_with([' ', '\n']));
        Some(Habit::new(
            start..end,
            &format!("Structured Text has no `{written}`"),
            format!("{before}{standard}{after}"),
        ))
    }
}
