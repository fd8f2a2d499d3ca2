//! XML as a tree of elements, whose text remembers where it stands in the file.

use std::cell::Cell;
use std::ops::Range;

use pest::iterators::Pair;

use crate::source::{Code, Diagnostic, FileId, Span};
use crate::syntax::parsers::xml::{self as parser, Rule};

const DEPTH_LIMIT: usize = 256;

/// An element. Asking for a part by its name notes that part as used, so that the rest can be reported.
pub(super) struct Tag<'x> {
    /// Without its prefix.
    pub name: &'x str,
    /// From the start tag to the end tag.
    pub span: Span,
    /// The name as written in the start tag.
    pub head: Span,
    attributes: Vec<Attribute<'x>>,
    pub children: Vec<Tag<'x>>,
    /// The runs of its own text, each with whether it is CDATA.
    runs: Vec<(Range<usize>, bool)>,
    source: &'x str,
    usage: Cell<Usage>,
}

struct Attribute<'x> {
    /// As written.
    name: &'x str,
    /// Between its quotes.
    value: Range<usize>,
    is_used: Cell<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Usage {
    Unused,
    /// The element is known, and each of its parts answers for itself.
    Met,
    Whole,
}

/// Text with its entities replaced.
#[derive(Clone, Debug)]
pub(in crate::syntax) struct Text {
    pub text: String,
    /// Pairs of an offset here and the offset in the file, from which on the two advance together.
    pub origins: Vec<(usize, usize)>,
    pub span: Span,
}

impl Text {
    /// Text that stands for something written otherwise.
    pub fn standing_for(text: String, span: Span) -> Self {
        let mut origins: Vec<(usize, usize)> = (0..text.len()).map(|at| (at, span.start as usize)).collect();
        origins.push((text.len(), span.end as usize));
        Self { text, origins, span }
    }

    fn empty(span: Span) -> Self {
        Self { text: String::new(), origins: vec![(0, span.start as usize)], span }
    }

    fn push(&mut self, source: &str, range: Range<usize>, is_literal: bool) {
        let mut at = range.start;
        while at < range.end {
            let rest = &source[at..range.end];
            self.origins.push((self.text.len(), at));
            match entity(rest).filter(|_| !is_literal) {
                Some((character, length)) => {
                    // A line break written as a reference may still carry its `\r`.
                    self.text.push(if character == '\r' { ' ' } else { character });
                    at += length;
                }
                None => {
                    let length = rest.match_indices('&').map(|(at, _)| at).find(|&at| at > 0).unwrap_or(rest.len());
                    self.text += &rest[..length];
                    at += length;
                }
            }
        }
        self.origins.push((self.text.len(), range.end));
    }

    pub fn trimmed(&self) -> &str {
        self.text.trim()
    }

    pub fn is_name(&self) -> bool {
        self.trimmed().starts_with(|first: char| !first.is_ascii_digit())
            && self.trimmed().chars().all(|it| it.is_alphanumeric() || it == '_')
    }

    /// With blanks in place of the quotes around it, so that nothing moves.
    pub fn unquoted(mut self) -> Self {
        if let Some(inner) = self.text.strip_prefix('"').and_then(|it| it.strip_suffix('"')) {
            self.text = format!(" {inner} ");
            self.span = Span::new(self.span.file, self.span.start as usize + 1, self.span.end as usize - 1);
        }
        self
    }

    /// Its first word, and the text with blanks in place of that.
    pub fn split_first_word(&self) -> (&str, Self) {
        let word = self.text.split_whitespace().next().unwrap_or_default();
        (word, Self { text: self.text.replacen(word, &" ".repeat(word.len()), 1), ..self.clone() })
    }

    /// Goes on in a new line, which stands elsewhere in the file.
    pub fn with_line(mut self, line: Self) -> Self {
        self.text.push('\n');
        self.origins.extend(line.origins.iter().map(|(here, there)| (self.text.len() + here, *there)));
        Self { text: self.text + &line.text, origins: self.origins, span: self.span.to(line.span) }
    }
}

/// The character that the text begins with a reference to, and that reference's length.
fn entity(text: &str) -> Option<(char, usize)> {
    let length = text.strip_prefix('&')?.bytes().take(12).position(|byte| byte == b';')?;
    let character = match &text[1..=length] {
        "lt" => '<',
        "gt" => '>',
        "amp" => '&',
        "quot" => '"',
        "apos" => '\'',
        other => {
            let number = other.strip_prefix('#')?;
            let (digits, radix) = number.strip_prefix('x').map_or((number, 10), |digits| (digits, 16));
            char::from_u32(u32::from_str_radix(digits, radix).ok().filter(|&code| code > 0)?)?
        }
    };
    Some((character, length + 2))
}

/// A piece of an XML file as its author typed it.
pub(crate) fn unescaped(raw: &str) -> String {
    let mut text = Text::empty(Span::NOWHERE);
    text.push(raw, 0..raw.len(), false);
    text.text
}

impl<'x> Tag<'x> {
    /// As written, which is enough for flags and numbers.
    pub fn raw(&self, name: &str) -> Option<&'x str> {
        self.used_value(name).map(|range| self.source[range].trim())
    }

    /// As `raw`, for a search that may not end here.
    pub fn peek(&self, name: &str) -> Option<&'x str> {
        self.attributes.iter().find(|it| it.name == name).map(|it| self.source[it.value.clone()].trim())
    }

    fn used_value(&self, name: &str) -> Option<Range<usize>> {
        let attribute = self.attributes.iter().find(|it| it.name == name)?;
        attribute.is_used.set(true);
        self.meet();
        Some(attribute.value.clone())
    }

    /// Notes that the element itself means something, whatever it holds.
    pub fn meet(&self) -> &Self {
        self.usage.set(self.usage.get().max(Usage::Met));
        self
    }

    /// Notes that all in it is accounted for.
    pub fn settle(&self) {
        self.usage.set(Usage::Whole);
    }

    pub fn is_settled(&self) -> bool {
        self.usage.get() == Usage::Whole
    }

    pub fn is_used(&self) -> bool {
        self.holds(&|tag| tag.usage.get() != Usage::Unused)
    }

    /// Each name and value, with the value's span and whether it was used.
    pub fn all_attributes(&self) -> impl Iterator<Item = (&'x str, &'x str, Span, bool)> {
        self.attributes.iter().map(|Attribute { name, value, is_used }| {
            (*name, self.source[value.clone()].trim(), Span::new(self.span.file, value.start, value.end), is_used.get())
        })
    }

    /// The first of its own text that is not blank, as written. This does not use it.
    pub fn own_text(&self) -> Option<&'x str> {
        self.runs.iter().map(|(range, _)| self.source[range.clone()].trim()).find(|text| !text.is_empty())
    }

    pub fn flag(&self, name: &str) -> bool {
        self.raw(name).is_some_and(|value| value.eq_ignore_ascii_case("true") || value == "1")
    }

    /// `None` if it is missing or blank.
    pub fn attribute(&self, name: &str) -> Option<Text> {
        let range = self.used_value(name)?;
        let mut text = Text::empty(Span::new(self.span.file, range.start, range.end));
        text.push(self.source, range, false);
        Some(text).filter(|text| !text.trimmed().is_empty())
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name).map(Self::meet)
    }

    pub fn each<'t>(&'t self, name: &'t str) -> impl Iterator<Item = &'t Self> {
        self.children.iter().filter(move |child| child.name == name).map(Self::meet)
    }

    /// The elements at the end of a path of names, where `*` is any name.
    pub fn below(&self, path: &[&str]) -> Vec<&Self> {
        path.iter().fold(vec![self], |tags, name| {
            let children = tags.into_iter().flat_map(|tag| &tag.children);
            if *name == "*" {
                children.collect()
            } else {
                children.filter(|it| it.name == *name).map(Self::meet).collect()
            }
        })
    }

    /// What vendors add to it.
    pub fn additions(&self) -> Vec<&Self> {
        self.below(&["addData", "data", "*"])
    }

    pub fn addition(&self, name: &str) -> Option<&Self> {
        self.additions().into_iter().find(|it| it.name == name).map(Self::meet)
    }

    pub fn holds(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.children.iter().any(|child| child.holds(test))
    }

    /// All the text inside it, with a line for each paragraph.
    pub fn text(&self) -> Text {
        self.settle();
        let mut text = Text::empty(self.head);
        self.gather(&mut text);
        if let [_, (_, start), .., (_, end)] = *text.origins {
            text.span = Span::new(self.span.file, start, end);
        }
        text
    }

    fn gather(&self, text: &mut Text) {
        if self.name == "br" || matches!(self.name, "p" | "div") && !text.trimmed().is_empty() {
            text.text.push('\n');
        }
        let mut children = self.children.iter().peekable();
        for (range, is_literal) in &self.runs {
            while let Some(child) = children.next_if(|child| (child.span.start as usize) < range.start) {
                child.gather(text);
            }
            text.push(self.source, range.clone(), *is_literal);
        }
        children.for_each(|child| child.gather(text));
    }
}

/// Each token with the offset that its positions count from. They end before the first thing that is not one.
fn tokens(source: &str) -> impl Iterator<Item = (usize, Pair<'_, Rule>)> {
    let mut next = 0;
    let batches = std::iter::from_fn(move || {
        let (origin, batch) = (next, parser::parse(Rule::tokens, &source[next..])?);
        next += batch.clone().next_back()?.as_span().end();
        Some(batch.map(move |token| (origin, token)))
    });
    batches.flatten()
}

pub(super) fn parse(file: FileId, source: &str) -> Result<Tag<'_>, Diagnostic> {
    let error = |range: Range<usize>, message: &str| {
        Diagnostic::new(Code::BadXml, Span::new(file, range.start, range.end), message)
    };
    let check_entities = |range: &Range<usize>| {
        let mut starts = source[range.clone()].match_indices('&').map(|(at, _)| range.start + at);
        let stray = starts.find(|&at| entity(&source[at..range.end]).is_none());
        stray.map_or(Ok(()), |at| {
            Err(error(at..at + 1, "this `&` starts no known entity").with_help("write it as `&amp;`"))
        })
    };
    let (mut open, mut root, mut end): (Vec<Tag<'_>>, _, _) = (Vec::new(), None, 0);
    for (origin, token) in tokens(source) {
        let place = |part: pest::Span<'_>| origin + part.start()..origin + part.end();
        let (rule, range) = (token.as_rule(), place(token.as_span()));
        end = range.end;
        match (rule, open.last_mut()) {
            (Rule::remark, _) => continue,
            (Rule::text, None) if token.as_str().trim().is_empty() => continue,
            (Rule::text, Some(tag)) => check_entities(&range).map(|()| tag.runs.push((range.clone(), false)))?,
            (Rule::cdata, Some(tag)) => tag.runs.push((range.start + "<![CDATA[".len()..end - "]]>".len(), true)),
            (Rule::end_tag, Some(tag)) => {
                let expected = &source[tag.head.range()];
                if token.into_inner().as_str() != expected {
                    let mut problem = error(range, &format!("`</{expected}>` must come first"));
                    problem.related(tag.head, "it is opened here");
                    return Err(problem);
                }
            }
            (Rule::start_tag, _) if root.is_none() => {
                let mut parts = token.into_inner().map(|part| part.as_span());
                let Some(head) = parts.next() else { continue };
                let mut attributes: Vec<Attribute<'_>> = Vec::with_capacity(parts.len() / 2);
                while let (Some(name), Some(value)) = (parts.next(), parts.next()) {
                    if attributes.iter().take(DEPTH_LIMIT).any(|earlier| earlier.name == name.as_str()) {
                        return Err(error(place(name), "this attribute is given twice"));
                    }
                    let value = place(value);
                    check_entities(&value)?;
                    let value = value.start + 1..value.end - 1;
                    attributes.push(Attribute { name: name.as_str(), value, is_used: Cell::new(false) });
                }
                let (name, span) =
                    (head.as_str().rsplit(':').next().unwrap_or_default(), Span::new(file, range.start, end));
                open.push(Tag {
                    name,
                    span,
                    head: Span::new(file, place(head).start, place(head).end),
                    attributes,
                    children: Vec::new(),
                    runs: Vec::new(),
                    source,
                    usage: Cell::new(Usage::Unused),
                });
                if open.len() > DEPTH_LIMIT {
                    return Err(error(range, &format!("elements nest deeper than {DEPTH_LIMIT} here")));
                }
            }
            _ => return Err(error(range, "this stands outside the document's one root element")),
        }
        if let Some(mut tag) =
            open.pop_if(|_| rule == Rule::end_tag || rule == Rule::start_tag && source[..end].ends_with("/>"))
        {
            tag.span.end = end as u32;
            // `shrink_to_fit` may leave a block that is up to twice as large as it is.
            (tag.children, tag.runs) = (Vec::from_iter(tag.children.drain(..)), tag.runs.to_vec());
            match open.last_mut() {
                Some(parent) => parent.children.push(tag),
                None => root = Some(tag),
            }
        }
    }
    match (root, open.last()) {
        _ if source[end..].starts_with("<!DOCTYPE") => {
            Err(error(end..end + 9, "a DTD is not read").with_help("remove the DOCTYPE; no PLC editor writes one"))
        }
        _ if end < source.len() => {
            Err(error(end..end + 1, "this tag is malformed or cut off").with_help("in text, write `<` as `&lt;`"))
        }
        (Some(root), _) => Ok(root),
        (None, Some(tag)) => Err(error(tag.head.range(), "this element is never closed")
            .with_help("the file may be cut off; export it again")),
        (None, None) => Err(error(0..0, "this XML has no element")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_agrees(ours: &Tag<'_>, theirs: roxmltree::Node<'_, '_>) {
        assert_eq!(ours.name, theirs.tag_name().name());
        let attributes = ours.attributes.iter().filter(|it| !it.name.starts_with("xmlns"));
        let spaced = |text: &str| text.replace(['\n', '\t', '\r'], " ");
        let attributes: Vec<String> = attributes.map(|it| spaced(&unescaped(&ours.source[it.value.clone()]))).collect();
        assert_eq!(attributes, theirs.attributes().map(|it| spaced(it.value())).collect::<Vec<_>>());
        let mut text = Text::empty(ours.span);
        ours.runs.iter().for_each(|(range, is_literal)| text.push(ours.source, range.clone(), *is_literal));
        let their_text: String = theirs.children().filter(|it| it.is_text()).filter_map(|it| it.text()).collect();
        assert_eq!(text.text, their_text.replace('\r', " "));
        let children: Vec<_> = theirs.children().filter(|it| it.is_element()).collect();
        assert_eq!(ours.children.len(), children.len());
        ours.children.iter().zip(children).for_each(|(ours, theirs)| assert_agrees(ours, theirs));
    }

    fn compare(source: &str) {
        match (parse(FileId::default(), source), roxmltree::Document::parse(source)) {
            (Ok(ours), Ok(theirs)) => assert_agrees(&ours, theirs.root_element()),
            (ours, theirs) => assert_eq!(ours.is_ok(), theirs.is_ok(), "{source}"),
        }
    }

    fn random_element(random: &mut fastrand::Rng, depth: u32) -> String {
        const TEXTS: [&str; 9] =
            ["a := b;", "&lt;&gt;", "&amp;lt;", "&#228;&#x20AC;", "é\n", " > ", "&quot;&apos;", "/", ""];
        const OTHERS: [&str; 5] =
            ["<![CDATA[a<b & &lt; ]] >]]>", "<![CDATA[]]>", "<!-- <x> & -->", "<?tool a='>'?>", "&nbsp;"];
        let name = ["a", "p:b", "c-d.e", "ü"][random.usize(..4)];
        let attribute = |key| format!(" {key} = {0}{1}{0}", ["'", "\""][random.usize(..2)], TEXTS[random.usize(..9)]);
        let attributes: String = ["k", "p:l"].map(attribute).concat();
        let part = |_| match random.u8(..8) {
            0..3 if depth < 3 => random_element(random, depth + 1),
            3 => OTHERS[random.usize(..61) / 15].into(),
            _ => TEXTS[random.usize(..9)].into(),
        };
        match (0..(attributes.len() % 5)).map(part).collect::<String>() {
            content if content.is_empty() => format!("<{name} xmlns:p='urn:p'{attributes}/>"),
            content => format!("<{name} xmlns:p='urn:p'{attributes}>{content}</{name} >"),
        }
    }

    #[test]
    fn random_documents_agree_with_roxmltree() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let source = format!("<?xml version='1.0'?>\n{}\n", random_element(&mut random, 0));
            compare(&source);
            compare(&source[..source.floor_char_boundary(random.usize(..source.len()))]);
        }
    }

    /// `ST2RS_XML` names another folder to compare.
    #[test]
    fn projects_agree_with_roxmltree() {
        let folder =
            std::env::var("ST2RS_XML").unwrap_or(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/cases").into());
        let files = walkdir::WalkDir::new(folder)
            .into_iter()
            .flatten()
            .filter(|it| it.path().extension().is_some_and(|it| it == "xml"));
        let text = |path| crate::source::decode("", &std::fs::read(path).ok()?, encoding_rs::WINDOWS_1252).ok();
        let sources = files.filter_map(|it| text(it.into_path())).filter(|it| it.contains("plcopen.org"));
        let count = sources.map(|source| compare(&source)).count();
        println!("{count} projects agree");
        assert!(count > 30, "only {count} projects");
    }

    #[test]
    fn a_dtd_is_refused() {
        let error = parse(FileId::default(), "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>").err().unwrap();
        assert!(error.message.contains("DTD"));
    }
}
