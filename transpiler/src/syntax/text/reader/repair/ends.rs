//! Finds where a missing `END_…` belongs.

use super::words::Word;
use super::{Patch, Repair};
use crate::source::{Diagnostic, Mend};
use crate::syntax::text::reader::tokens::{is_keyword, is_letter, is_name, margin};

/// The statements that hold others: the first word, the one that ends the heading, and those that may follow.
const COMPOUNDS: [(&str, &str, &[&str]); 5] = [
    ("IF", "THEN", &["THEN", "ELSIF", "ELSE"]),
    ("CASE", "OF", &["OF", "ELSE"]),
    ("FOR", "DO", &["DO"]),
    ("WHILE", "DO", &["DO"]),
    ("REPEAT", "REPEAT", &["UNTIL"]),
];
const IF: usize = 0;
const CASE: usize = 1;

/// How far to look for the end of a heading, a label or a declaration's names.
const SIGHT: usize = 400;

#[derive(Clone, Copy)]
struct Open<'t> {
    kind: usize,
    word: Word<'t>,
    /// The position of the first word after its heading.
    inside: usize,
    /// Whether what it holds is set off from it, so that the layout shows its end.
    is_indented: bool,
}

fn kind_named(name: &str) -> Option<usize> {
    COMPOUNDS.iter().position(|it| it.0 == name)
}

fn opened(body: &[Word<'_>], at: usize) -> Option<usize> {
    let word = body[at];
    kind_named(word.text)
        .filter(|_| word.follows_end || word.starts_line || body[..at].last().is_some_and(|it| it.text == ":"))
}

fn closed(word: &Word<'_>) -> Option<usize> {
    kind_named(word.text.strip_prefix("END_")?)
}

/// Whether the words begin as a label of a `CASE` or a declaration does.
fn leads_to_colon(words: &[Word<'_>]) -> bool {
    let is_part =
        |it: &&Word<'_>| it.text.starts_with(|it| is_letter(it) || ",.#-%*".contains(it)) && !is_keyword(it.text);
    words.iter().take(SIGHT).find(|it| !is_part(it)).is_some_and(|it| it.text == ":")
}

fn is_else_if(pair: &[Word<'_>]) -> bool {
    matches!(pair, [first, second, ..] if first.text == "ELSE" && second.text == "IF" && !second.starts_line)
}

impl Repair<'_, '_> {
    pub(super) fn end_statements(&mut self, body: &[Word<'_>]) {
        let mut lacking = [0_isize; COMPOUNDS.len()];
        for (at, word) in body.iter().enumerate() {
            opened(body, at).into_iter().for_each(|kind| lacking[kind] += 1);
            closed(word).into_iter().for_each(|kind| lacking[kind] -= 1);
        }
        let means_elsif = body.windows(2).filter(|it| is_else_if(it)).count() as isize <= lacking[IF];
        let (mut open, mut at) = (Vec::<Open<'_>>::new(), 0);
        while let Some(word) = body.get(at).filter(|_| lacking.iter().any(|&count| count > 0)) {
            let is_label = word.starts_line && open.iter().any(|it| it.kind == CASE) && leads_to_colon(&body[at..]);
            let mut closes = closed(word);
            while let Some(&last) = open.last().filter(|it| lacking[it.kind] > 0 && it.inside <= at) {
                let name = COMPOUNDS[last.kind].0;
                if let Some(other) = closes.filter(|&kind| lacking[kind] < 0) {
                    let message = format!("{} cannot end a {name}; write `END_{name}`", word.text);
                    self.replace(word.start..word.end, &format!("END_{name}"), message);
                    (lacking[other], lacking[last.kind], closes) =
                        (lacking[other] + 1, lacking[last.kind] - 1, Some(last.kind));
                    break;
                }
                let is_own = closes == Some(last.kind)
                    || COMPOUNDS[last.kind].2.contains(&word.text)
                    || is_label && last.kind == CASE;
                let is_level = word.indent == last.word.indent && last.is_indented && !is_own;
                let is_outside = word.starts_line && (word.indent < last.word.indent || is_level);
                if !(is_outside || !is_own && (closes.is_some() || is_label)) {
                    break;
                }
                self.supply_end(&last.word, &body[at - 1], &format!("END_{name};"), last.is_indented);
                lacking[last.kind] -= 1;
                open.pop();
            }
            if closes.is_some() {
                open.pop();
            } else if means_elsif && is_else_if(&body[at..]) {
                let message = "`ELSE IF` opens a second IF, which has no END_IF; write `ELSIF` to go on with the first";
                self.replace(word.start..body[at + 1].end, "ELSIF", message.into());
                (lacking[IF], at) = (lacking[IF] - 1, at + 1);
            } else if let Some(kind) = opened(body, at) {
                match heading(body, at, kind) {
                    None if lacking[kind] > 0 && self.drop_unfinished(&body[at..], kind) => lacking[kind] -= 1,
                    known => open.push(known.unwrap_or(Open { kind, word: *word, inside: at + 1, is_indented: false })),
                }
            }
            at += 1;
        }
        for (last, previous) in open.iter().rev().filter(|it| lacking[it.kind] > 0).zip(body.last().into_iter().cycle())
        {
            self.supply_end(&last.word, previous, &format!("END_{};", last.word.text), last.is_indented);
        }
    }

    /// Takes out a line such as `IF x`, which is still being typed.
    fn drop_unfinished(&mut self, words: &[Word<'_>], kind: usize) -> bool {
        let line = &words[..1 + words[1..].iter().take_while(|it| !it.starts_line).count()];
        let has_body = words.get(line.len()).is_some_and(|next| next.indent > words[0].indent);
        if has_body || line[1..].iter().any(|it| it.text == ";" || is_keyword(it.text)) {
            return false;
        }
        let (range, (name, middle, _)) = (words[0].start..line[line.len() - 1].end, COMPOUNDS[kind]);
        let message = format!("this {name} has no {middle} and no END_{name}");
        let error = Diagnostic::new(self.code, self.reader.span_of(range.start, range.end), message);
        let error = Some(error.with_help(format!("write it as `{name} … {middle} … END_{name};`")));
        self.patches.push(Patch { code: " ".repeat(range.len()), range, error });
        true
    }

    /// Without its OF, a `CASE` would lose its first label, and with that its end.
    pub(super) fn end_selectors(&mut self, words: &[Word<'_>]) {
        for start in (0..words.len()).filter(|&at| opened(words, at) == Some(CASE)) {
            let length = words[start + 1..].iter().take_while(|it| !it.starts_line && !is_keyword(it.text)).count();
            let (end, rest) = (words[start + length].end, &words[start + length + 1..]);
            if length > 0 && rest.first().is_some_and(|it| it.starts_line) && leads_to_colon(rest) {
                let place = self.reader.span_of(end, end);
                let error = Diagnostic::new(self.code, place, "expected OF before the first label");
                let error = Some(error.with_mend(Mend::write(place, " OF")));
                self.patches.push(Patch { range: end..end, code: " OF ".into(), error });
            }
        }
    }

    /// A section without its end goes as far as there are declarations.
    pub(super) fn end_sections(&mut self, words: &[Word<'_>]) {
        for (start, opening) in words.iter().enumerate().filter(|(_, it)| it.opens_section()) {
            let rest = &words[start + 1..];
            let length = rest.iter().position(Word::parts_bodies).unwrap_or(rest.len());
            if rest.get(length).is_some_and(|it| it.text == "END_VAR") {
                continue;
            }
            let is_declaration = |it: &&[Word<'_>]| {
                it[0].text == "END_STRUCT" || !is_keyword(it[0].text) && it.iter().any(|word| word.text == ":")
            };
            let is_qualifier = |it: &&Word<'_>| matches!(it.text, "CONSTANT" | "RETAIN" | "NON_RETAIN" | "PERSISTENT");
            let qualifiers = rest.iter().take_while(is_qualifier).count();
            let pieces = rest[qualifiers..length].split_inclusive(|it| it.text == ";").take_while(is_declaration);
            let declared = &words[start..=start + qualifiers + pieces.flatten().count()];
            // The last declaration may be unfinished, and so run into the first statement.
            let runs_on = |it: &[Word<'_>]| {
                (it[0].text == ":" || is_name(it[0].text))
                    && it[1].starts_line
                    && is_name(it[1].text)
                    && it[2].text == ":="
            };
            let cut = declared.windows(3).position(runs_on);
            self.supply_end(opening, &declared[cut.unwrap_or(declared.len() - 1)], "END_VAR", cut.is_none());
        }
    }

    pub(super) fn end_pou(&mut self, words: &[Word<'_>]) {
        let is_end = |it: &Word<'_>| it.text.starts_with("END_FUNCTION") || it.text == "END_PROGRAM";
        if let [first, name, .., last] = words
            && matches!(first.text, "PROGRAM" | "FUNCTION" | "FUNCTION_BLOCK")
            && is_name(name.text)
            && !words.iter().any(is_end)
        {
            self.supply_end(first, last, &format!("END_{}", first.text), true);
        }
    }

    fn supply_end(&mut self, opening: &Word<'_>, previous: &Word<'_>, end: &str, is_certain: bool) {
        let (reader, keyword) = (self.reader, end.trim_end_matches(';'));
        let rest = &reader.code[previous.end..];
        let line_end = previous.end + rest.find('\n').unwrap_or(rest.len());
        let has_own_line = reader.code[opening.start..previous.end].contains('\n')
            && reader.code[previous.end..line_end].trim_ascii().is_empty()
            && !reader.remarks.iter().take_while(|it| it.whole.start < line_end).any(|it| it.whole.end > line_end);
        let (at, text) = match has_own_line {
            true => (line_end, format!("\n{}{end}", margin(reader.text, opening.start))),
            false => (previous.end, format!(" {end}")),
        };
        let mend = Mend { title: format!("Write `{keyword}`"), edits: vec![(reader.span_of(at, at), text)] };
        let message = format!("this {} has no {keyword}", opening.text);
        let mut error = Diagnostic::new(self.code, reader.span_of(opening.start, opening.end), message);
        let label = format!("{keyword} belongs after this{}", if is_certain { "" } else { ", or earlier" });
        error.related(reader.span_of(previous.start, previous.end), label);
        error.help(format!(
            "write `{end}` after its last {}",
            if keyword == "END_VAR" { "declaration" } else { "statement" }
        ));
        let error = Some(error.with_mend(is_certain.then_some(mend)));
        self.patches.push(Patch { range: previous.end..previous.end, code: format!(" {end} "), error });
    }
}

/// `None` if the heading of the statement that starts here has no end.
fn heading<'t>(body: &[Word<'t>], start: usize, kind: usize) -> Option<Open<'t>> {
    let (word, middle) = (body[start], COMPOUNDS[kind].1);
    let mut following = body.iter().enumerate().skip(start).take(SIGHT);
    let (end, _) = following
        .find(|(at, it)| it.text == middle || *at > start && (it.text == ";" || is_keyword(it.text)))
        .filter(|(_, it)| it.text == middle)?;
    // The labels of a `CASE` may stand level with it.
    let last = if kind == CASE { following.find(|(_, it)| it.text == ":").map_or(end, |it| it.0) } else { end };
    let is_indented = body.get(last + 1).is_some_and(|it| !it.starts_line || it.indent > word.indent);
    Some(Open { kind, word, inside: end + 1, is_indented })
}
