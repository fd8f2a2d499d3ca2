//! JSON as a tree of values, whose strings remember where they stand in the file.

use std::iter::Peekable;

use pest::iterators::Pairs;

use super::{Rule, parser};
use crate::source::{Code, Diagnostic, FileId, Span, quoted};
use crate::syntax::xml::Text;

const DEPTH_LIMIT: usize = 256;

pub(super) struct Value<'j> {
    pub span: Span,
    kind: Kind<'j>,
}

enum Kind<'j> {
    Null,
    /// A number, `true` or `false`.
    Plain(&'j str),
    /// As written between its quotes.
    String(&'j str),
    List(Vec<Value<'j>>),
    Object(Vec<(&'j str, Span, Value<'j>)>),
}

pub(super) fn error(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Code::BadJson, span, message).with_help("mend the file, or save the project again in the editor")
}

/// Reads the one value that starts at an offset, and leaves what follows it.
pub(super) fn parse(file: FileId, source: &str, start: usize) -> Result<Value<'_>, Diagnostic> {
    let tokens = parser::parse(Rule::tokens, &source[start..])
        .ok_or_else(|| error(Span::new(file, start, start), "this cannot be read as JSON"))?;
    Parser { file, source, start, end: start, tokens: tokens.peekable() }.value(0)
}

struct Parser<'j> {
    file: FileId,
    source: &'j str,
    start: usize,
    /// Of the last token that was taken.
    end: usize,
    tokens: Peekable<Pairs<'j, Rule>>,
}

impl<'j> Parser<'j> {
    fn take(&mut self, fits: impl Fn(Rule, &str) -> bool) -> Option<(&'j str, Span)> {
        let token = self.tokens.next_if(|it| fits(it.as_rule(), it.as_str()))?.as_span();
        self.end = self.start + token.end();
        Some((token.as_str(), Span::new(self.file, self.start + token.start(), self.end)))
    }

    fn takes(&mut self, mark: &str) -> bool {
        self.take(|_, text| text == mark).is_some()
    }

    fn expected(&mut self, wanted: &str) -> Diagnostic {
        let rest = self.source[self.end..].trim_ascii_start();
        let Some(first) = rest.chars().next() else {
            return error(Span::new(self.file, self.end, self.end), format!("the JSON ends where {wanted} must come"));
        };
        let at = self.source.len() - rest.len();
        let span = Span::new(self.file, at, at + first.len_utf8());
        match first {
            '"' if self.tokens.peek().is_none() => error(span, "this JSON string is not closed, or has a stray `\\`"),
            _ => error(span, format!("the JSON needs {wanted} here")),
        }
    }

    fn value(&mut self, depth: usize) -> Result<Value<'j>, Diagnostic> {
        let (text, span) =
            self.take(|_, text| !matches!(text, "}" | "]" | ":" | ",")).ok_or_else(|| self.expected("a value"))?;
        let kind = match text {
            _ if depth > DEPTH_LIMIT => return Err(error(span, format!("JSON nests deeper than {DEPTH_LIMIT} here"))),
            "[" => Kind::List(self.until("]", |it| it.value(depth + 1))?),
            "{" => Kind::Object(self.until("}", |it| it.member(depth + 1))?),
            "null" => Kind::Null,
            _ if text.starts_with('"') => Kind::String(&text[1..text.len() - 1]),
            _ => Kind::Plain(text),
        };
        if let Kind::Object(members) = &kind {
            let mut keys = rustc_hash::FxHashSet::default();
            if let Some((_, span, _)) = members.iter().find(|(key, ..)| !keys.insert(*key)) {
                return Err(error(*span, "this key is given twice"));
            }
        }
        Ok(Value { span: Span { end: self.end as u32, ..span }, kind })
    }

    fn member(&mut self, depth: usize) -> Result<(&'j str, Span, Value<'j>), Diagnostic> {
        let (key, span) = self.take(|rule, _| rule == Rule::string).ok_or_else(|| self.expected("a key in quotes"))?;
        if !self.takes(":") {
            return Err(self.expected("`:`"));
        }
        Ok((&key[1..key.len() - 1], span, self.value(depth)?))
    }

    fn until<T>(
        &mut self,
        closing: &str,
        read: impl Fn(&mut Self) -> Result<T, Diagnostic>,
    ) -> Result<Vec<T>, Diagnostic> {
        let mut parts = Vec::new();
        while !self.takes(closing) {
            if !parts.is_empty() && !self.takes(",") {
                return Err(self.expected(&format!("`,` or `{closing}`")));
            }
            parts.push(read(self)?);
        }
        Ok(parts)
    }
}

impl<'j> Value<'j> {
    /// Its first character, which is enough to show a value of many lines.
    pub fn head(&self) -> Span {
        Span { end: self.span.start + 1, ..self.span }
    }

    pub fn members(&self) -> &[(&'j str, Span, Self)] {
        if let Kind::Object(members) = &self.kind { members } else { &[] }
    }

    /// The value at the end of keys such as `data.name`, unless it is null or a blank string.
    pub fn get(&self, keys: &str) -> Option<&Self> {
        let member = keys
            .split('.')
            .try_fold(self, |owner, key| owner.members().iter().find(|it| it.0 == key).map(|(.., value)| value))?;
        match member.kind {
            Kind::Null => None,
            Kind::String(text) if text.trim().is_empty() => None,
            _ => Some(member),
        }
    }

    pub fn need(&self, keys: &str) -> Result<&Self, Diagnostic> {
        self.get(keys).ok_or_else(|| error(self.head(), format!("this needs a value for `{keys}`")))
    }

    /// One that is left out is empty.
    pub fn list(&self, keys: &str) -> Result<&[Self], Diagnostic> {
        match self.get(keys) {
            None => Ok(&[]),
            Some(Self { kind: Kind::List(values), .. }) => Ok(values),
            Some(other) => Err(error(other.head(), format!("`{keys}` must be a list"))),
        }
    }

    /// Whether it says nothing, as an unused setting does.
    pub fn is_empty(&self) -> bool {
        match &self.kind {
            Kind::Null | Kind::Plain("false") | Kind::String("") => true,
            Kind::List(values) => values.is_empty(),
            Kind::Object(members) => members.is_empty(),
            Kind::Plain(_) | Kind::String(_) => false,
        }
    }

    /// As written, which is enough for ids, numbers and keywords. It is empty for a list or an object.
    pub fn raw(&self) -> &'j str {
        if let Kind::Plain(text) | Kind::String(text) = self.kind { text } else { "" }
    }

    pub fn word(&self, keys: &str) -> &'j str {
        self.get(keys).map_or("", Self::raw)
    }

    pub fn text(&self) -> Result<Text, Diagnostic> {
        match self.kind {
            Kind::Plain(text) => Ok(decoded(text, self.span)),
            Kind::String(text) => {
                Ok(decoded(text, Span { start: self.span.start + 1, end: self.span.end - 1, ..self.span }))
            }
            _ => Err(error(self.head(), "this must be a string")),
        }
    }

    /// The error for a word that is not among those that the format has.
    pub fn unknown(&self, what: &str) -> Diagnostic {
        Diagnostic::new(Code::Unsupported, self.span, format!("{} is not known as {what}", quoted(self.raw())))
            .with_help("write this part in Structured Text, or remove it")
    }
}

/// A piece of a JSON string as its author typed it.
pub(in crate::syntax) fn unescaped(raw: &str) -> String {
    decoded(raw, Span::NOWHERE).text
}

fn decoded(raw: &str, span: Span) -> Text {
    let (mut text, mut origins, mut at) = (String::new(), vec![(0, span.start as usize)], 0);
    while let Some(length) = raw[at..].find('\\') {
        text += &raw[at..at + length];
        let (character, width) = escape(&raw[at + length..]).unwrap_or(('\\', 1));
        text.push(character);
        at += length + width;
        origins.push((text.len(), span.start as usize + at));
    }
    Text { text: text + &raw[at..], origins, span }
}

/// The character that the text begins with an escape for, and that escape's length.
fn escape(text: &str) -> Option<(char, usize)> {
    let unit = |at: usize| u16::from_str_radix(text.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    let (character, length) = match text.chars().nth(1)? {
        'u' => match char::decode_utf16([unit(0)?].into_iter().chain(unit(6))).next()? {
            Ok(character) => (character, 6 * character.len_utf16()),
            Err(_) => (char::REPLACEMENT_CHARACTER, 6),
        },
        'n' => ('\n', 2),
        't' => ('\t', 2),
        'r' | 'b' | 'f' => (' ', 2),
        other => (other, 1 + other.len_utf8()),
    };
    Some((if character == '\r' { ' ' } else { character }, length))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn converted(value: &Value<'_>) -> serde_json::Value {
        match &value.kind {
            Kind::Null => serde_json::Value::Null,
            Kind::Plain(text) => text.parse().unwrap(),
            Kind::String(_) => value.text().unwrap().text.into(),
            Kind::List(values) => values.iter().map(converted).collect(),
            Kind::Object(members) => members.iter().map(|(key, _, value)| (*key, converted(value))).collect(),
        }
    }

    #[test]
    fn every_cut_and_gap_agrees_with_serde_json() {
        let whole = r#"{"a": [1, -2.5e3, true, null, {}], "b": {"c": "x\n\"\\\/\u00e4é", "d": []}, "e": false}"#;
        for (at, character) in whole.char_indices() {
            for source in [whole[..at].to_owned(), format!("{}{}", &whole[..at], &whole[at + character.len_utf8()..])] {
                let ours = parse(FileId::default(), &source, 0).ok().filter(|it| it.span.end as usize == source.len());
                assert_eq!(ours.as_ref().map(converted), source.parse().ok(), "{source}");
            }
        }
    }

    #[test]
    fn a_pair_of_escapes_can_be_one_character() {
        assert_eq!(unescaped(r"\ud83d\ude00 \ud83d!"), "\u{1F600} \u{FFFD}!");
    }

    #[test]
    fn nesting_has_a_limit() {
        assert!(parse(FileId::default(), &"[".repeat(100_000), 0).err().unwrap().message.contains("deeper"));
    }
}
