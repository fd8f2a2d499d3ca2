//! Statements and declarations that are nearly right, and how to mend them.

use super::expectation::Gap;
use super::tokens::{Token, indent, is_keyword, is_letter, is_name, tokens};
use super::{Reader, Rule};
use crate::source::{Code, Diagnostic, Mend, Span, closest};
use crate::syntax::Address;
use crate::syntax::text::scan::OPEN_STRING;

impl Reader<'_> {
    /// The error for a gap whose cause can be told.
    pub(super) fn slip_error(&self, gap: Gap) -> Option<Diagnostic> {
        let rest = &self.code[gap.at..];
        let is_unassigned = || !self.code[gap.construct..gap.at].contains('=');
        match (gap.rule, gap.within) {
            (Rule::no_assignment, _) | (Rule::no_semicolon, Rule::declaration | Rule::type_declaration)
                if rest.starts_with('=') && !rest.starts_with("=>") =>
            {
                let operator = if rest.starts_with("==") { "==" } else { "=" };
                let span = self.span_of(gap.at, gap.at + operator.len());
                let message = format!("`{operator}` does not assign; write `:=`");
                Some(Diagnostic::new(Code::Syntax, span, message).with_mend(Mend::write(span, ":=")))
            }
            // The grammar has taken the keyword for a member.
            (Rule::no_then | Rule::no_do | Rule::no_of, _) if self.dot_before_keyword(gap.at).is_some() => {
                let dot = self.dot_before_keyword(gap.at)?;
                Some(Diagnostic::new(
                    Code::Syntax,
                    self.span_of(dot, dot + 1),
                    "a member's name is missing after this `.`",
                ))
            }
            (Rule::no_then, _) if rest.starts_with("=>") => {
                let span = self.span_of(gap.at, gap.at + 2);
                Some(
                    Diagnostic::new(Code::Syntax, span, "`=>` does not compare; write `>=`")
                        .with_mend(Mend::write(span, ">=")),
                )
            }
            (Rule::no_semicolon, Rule::jump) if self.token_at(gap.construct) == "RETURN" => self.returned_value(gap),
            (Rule::no_semicolon, Rule::simple_statement) if is_unassigned() => {
                self.compound_assignment(gap).or_else(|| self.idle_value(gap))
            }
            (Rule::no_colon, Rule::declaration) if self.token_at(gap.at) == "AT" => {
                self.bare_address(gap.at + "AT".len())
            }
            _ => None,
        }
    }

    /// The error for a string that the line of a gap leaves open.
    pub(super) fn open_string(&self, gap: Gap) -> Option<Diagnostic> {
        let start = gap.at + self.code[gap.at..].lines().next()?.find(OPEN_STRING)?;
        let help = "end it on the same line; inside a string, write a quote as `$'` and a dollar as `$$`";
        Some(
            Diagnostic::new(Code::Unclosed, self.span_of(start, start + 1), "this string has no closing quote")
                .with_help(help),
        )
    }

    fn dot_before_keyword(&self, at: usize) -> Option<usize> {
        let before = self.code[..at].trim_ascii_end();
        let rest = before.trim_end_matches(is_letter);
        rest.trim_ascii_end().strip_suffix('.').filter(|_| is_keyword(&before[rest.len()..])).map(str::len)
    }

    /// Where the `;` is, if nothing but an expression on this line stands before it.
    fn semicolon_after(&self, at: usize) -> Option<usize> {
        let end = tokens(self.code, at).find(|it| matches!(it.text, ";" | ":=") || is_keyword(it.text))?;
        (self.text[end.start..].starts_with(';') && !self.code[at..end.start].contains('\n')).then_some(end.start)
    }

    fn returned_value(&self, gap: Gap) -> Option<Diagnostic> {
        let end = self.semicolon_after(gap.construct)?;
        let keyword = self.span_of(gap.construct, gap.construct + "RETURN".len());
        let name = self.result_name(gap.construct);
        let error =
            Diagnostic::new(Code::Syntax, keyword, "RETURN takes no value; assign the result to the function's name");
        let mend = name.map(|name| Mend {
            title: format!("Write `{name} := …; RETURN;`"),
            edits: vec![(keyword, format!("{name} :=")), (self.span_of(end + 1, end + 1), " RETURN;".into())],
        });
        let value = self.text[gap.at..end].trim();
        Some(error.with_help(format!("write `{} := {value}; RETURN;`", name.unwrap_or("Name"))).with_mend(mend))
    }

    /// The name of the function or method around an offset, if the text has its heading and that has a result.
    fn result_name(&self, at: usize) -> Option<&str> {
        let start = ["FUNCTION", "METHOD", "PROGRAM"].iter().filter_map(|word| self.code[..at].rfind(word)).max()?;
        let heading = Vec::from_iter(tokens(self.code, start).take(6).take_while(|it| !it.text.starts_with("VAR")));
        let name = heading.windows(2).find(|pair| pair[1].text == ":")?[0];
        let is_routine = matches!(heading[0].text, "FUNCTION" | "METHOD") && !self.code[..start].ends_with(is_letter);
        is_routine.then(|| &self.text[name.start..name.end])
    }

    /// `x += 1;` and `x++;`.
    fn compound_assignment(&self, gap: Gap) -> Option<Diagnostic> {
        let operator = self.code.get(gap.at..gap.at + 2)?;
        let end = self.semicolon_after(gap.at)?;
        let (target, value) = (self.text[gap.construct..gap.at].trim(), self.text.get(gap.at + 2..end)?.trim());
        let value = match operator {
            "++" | "--" if value.is_empty() => "1".into(),
            "+=" | "-=" | "*=" | "/=" if value.chars().all(|it| is_letter(it) || ".#".contains(it)) => value.into(),
            "+=" | "-=" | "*=" | "/=" => format!("({value})"),
            _ => return None,
        };
        let standard = format!("{target} := {target} {} {value}", &operator[..1]);
        let message = format!("Structured Text has no `{operator}`; write `{standard}`");
        // A call in the target would run twice.
        let mend = (!target.contains('(')).then(|| Mend::write(self.span_of(gap.construct, end), standard));
        Some(Diagnostic::new(Code::Syntax, self.span_of(gap.at, gap.at + 2), message).with_mend(mend))
    }

    /// `x + 1;`.
    fn idle_value(&self, gap: Gap) -> Option<Diagnostic> {
        let is_operator =
            matches!(self.token_at(gap.at), "+" | "-" | "*" | "/" | "<" | ">" | "AND" | "OR" | "XOR" | "MOD");
        let end = self.semicolon_after(gap.construct).filter(|_| is_operator)?;
        let message = "this computes a value and stores it nowhere, so it does nothing";
        let error = Diagnostic::new(Code::Syntax, self.span_of(gap.construct, end), message);
        Some(error.with_help("assign it to a variable with `:=`"))
    }

    /// `AT I0.0`.
    fn bare_address(&self, after: usize) -> Option<Diagnostic> {
        let start = tokens(self.code, after).next()?.start;
        let end = self.code.len() - self.code[start..].trim_start_matches(|it| is_letter(it) || it == '.').len();
        foreign_address(Code::Syntax, self.span_of(start, end), &self.code[start..end], "an address starts with `%`")
    }

    /// Supplies a missing `;`, THEN, DO or OF, where nothing else can be meant.
    pub(super) fn omission(&self, gap: Gap) -> Option<Mend> {
        let previous_end = self.code[..gap.at].trim_end().len();
        let (place, found) = (self.span_of(previous_end, previous_end), self.token_at(gap.at));
        let is_on_next_line = self.code[previous_end..gap.at].contains('\n');
        let wanted = match gap.rule {
            Rule::no_semicolon => {
                let written = self.code[gap.construct..gap.at].trim_end();
                let is_whole = gap.within != Rule::simple_statement || written.contains('=') || written.ends_with(')');
                let starts_another = is_on_next_line && indent(self.text, gap.at) <= indent(self.text, gap.construct);
                let is_ended = gap.at == gap.end && !matches!(found, "THEN" | "DO") || starts_another && is_name(found);
                return (is_whole && is_ended).then(|| Mend::write(place, ";"));
            }
            Rule::no_then => "THEN",
            Rule::no_do => "DO",
            Rule::no_of => "OF",
            _ => return None,
        };
        let skipped = Vec::from_iter(tokens(&self.code[..gap.end], gap.at));
        let is_heading_end = |it: &Token<'_>| matches!(it.text, "THEN" | "DO" | "OF");
        let is_misspelt = closest(found, [wanted]).is_some() && skipped.get(1).is_none_or(|it| is_name(it.text));
        if is_misspelt || skipped.first().is_some_and(is_heading_end) {
            return Some(Mend::write(self.span_of(gap.at, gap.at + found.len()), wanted));
        }
        let is_statement = is_on_next_line || skipped.get(1).is_none_or(|it| matches!(it.text, ":=" | ":" | "." | "("));
        let is_body = is_statement && found.starts_with(is_letter) && !skipped.iter().any(is_heading_end);
        is_body.then(|| Mend::write(place, format!(" {wanted}")))
    }
}

/// The error for an address as Siemens writes it, in English or in German, without any `%` before it.
pub(super) fn foreign_address(code: Code, span: Span, written: &str, problem: &str) -> Option<Diagnostic> {
    let (area, rest) = written.strip_prefix('P').unwrap_or(written).split_at_checked(1)?;
    let area = match area {
        "I" | "E" => 'I',
        "Q" | "A" => 'Q',
        "M" => 'M',
        _ => return None,
    };
    let address = Address::parse(&format!("%{area}{rest}"))?;
    let mut error = Diagnostic::new(code, span, format!("{problem}; write `{address}`"));
    if address.width > 8 {
        error.help("if its number counts bytes, as Siemens's do, give `--byte-addresses` too");
    }
    Some(error.with_mend(Mend::write(span, address.to_string())))
}
