//! What every part of the tree builder shares: the text, positions in it, names, and the comments still to be placed.

mod expectation;
mod gaps;
mod habits;
mod repair;
mod slips;
mod tokens;

use std::rc::Rc;

use pest::iterators::{Pair, Pairs};
use rustc_hash::FxHashMap;

use super::scan::{Remark, scan};
use crate::source::{Code, Diagnostic, FileId, Span};
use crate::syntax::ast::{Name, Notes, Path, Unit};
use crate::syntax::parsers::text as parser;
use crate::syntax::passed_over::{is_about_declarations, pragma_warning};
use crate::syntax::text::scan::C_CODE;
use crate::syntax::{Address, Extension};
pub(in crate::syntax) use gaps::is_unclosed;
pub(in crate::syntax) use parser::Rule;

pub(in crate::syntax) type Node<'c> = Pair<'c, Rule>;

/// A node's children, taken in order.
pub(in crate::syntax) struct Children<'c>(std::iter::Peekable<Pairs<'c, Rule>>);

impl<'c> Children<'c> {
    pub fn of(node: Node<'c>) -> Self {
        Self(node.into_inner().peekable())
    }

    /// The children before the first that has one of these rules.
    pub fn until(&mut self, rules: &[Rule]) -> Vec<Node<'c>> {
        std::iter::from_fn(|| self.0.next_if(|node| !rules.contains(&node.as_rule()))).collect()
    }

    pub fn next_if(&mut self, rule: Rule) -> Option<Node<'c>> {
        self.0.next_if(|node| node.as_rule() == rule)
    }
}

impl<'c> Iterator for Children<'c> {
    type Item = Node<'c>;

    fn next(&mut self) -> Option<Node<'c>> {
        self.0.next()
    }
}

/// Text in one of the textual languages.
#[derive(Clone, Copy)]
pub(in crate::syntax) struct Fragment<'t> {
    pub file: FileId,
    pub text: &'t str,
    /// For text inside XML: pairs of an offset here and one in the file, from which on the two advance together.
    pub origins: &'t [(usize, usize)],
}

/// Builds the tree for one fragment. A method gives `None` once it has set `error`.
pub(in crate::syntax) struct Reader<'t> {
    pub text: &'t str,
    /// The text as the grammar sees it.
    pub code: &'t str,
    /// Where in the text the node being read was parsed from.
    pub origin: usize,
    pub unit: &'t mut Unit,
    pub error: Option<Diagnostic>,
    pub xor_binds_like_or: bool,
    /// Where the declarations or the body being read begin, as an editor would part them.
    pub part_start: usize,
    pub statement_start: Option<usize>,
    /// The errors of a repair that have no place in the tree yet.
    pub slips: Vec<Diagnostic>,
    /// The code of the first gap in the latest parse that leaves the nesting in doubt.
    lost_keyword: Option<Code>,
    file: FileId,
    origins: &'t [(usize, usize)],
    remarks: &'t [Remark],
    names: FxHashMap<&'t str, Name>,
    /// The error of each gap in the nodes parsed so far, by its offset.
    gaps: FxHashMap<usize, Diagnostic>,
}

/// Runs `read` on a fragment, unless that cannot even be scanned.
pub(in crate::syntax) fn with_reader<T>(
    fragment: Fragment<'_>,
    unit: &mut Unit,
    read: impl FnOnce(&mut Reader<'_>) -> Option<T>,
) -> Option<T> {
    let scanned = scan(fragment.text, &unit.defines);
    let mut reader = Reader {
        text: fragment.text,
        code: &scanned.code,
        origin: 0,
        part_start: 0,
        statement_start: None,
        xor_binds_like_or: unit.rules().xor_binds_like_or,
        unit,
        error: None,
        slips: Vec::new(),
        lost_keyword: None,
        file: fragment.file,
        origins: fragment.origins,
        remarks: &scanned.remarks,
        names: FxHashMap::default(),
        gaps: FxHashMap::default(),
    };
    for error in scanned.errors {
        let span = reader.span_of(error.range.start, error.range.end);
        reader.unit.errors.push(Diagnostic::new(error.code, span, error.message).with_help(error.help));
    }
    for (range, extension) in scanned.extensions {
        let span = reader.span_of(range.start, range.end);
        reader.unit.extensions.push((span, extension));
    }
    for remark in scanned.remarks.iter().filter(|it| it.is_pragma && it.refusal.is_none()) {
        let (pragma, following) = (&fragment.text[remark.inner.clone()], &scanned.code[remark.whole.end..]);
        let span = reader.span_of(remark.whole.start, remark.whole.end);
        reader.unit.warnings.extend(pragma_warning(pragma, following, span, reader.unit.rules()));
    }
    let result = if scanned.is_usable { read(&mut reader) } else { None };
    // A pragma that is refused may stand after all that was read.
    if result.is_some() {
        reader.notes_before(fragment.text.len());
    }
    reader.unit.errors.extend(reader.error.take());
    result
}

impl<'t> Reader<'t> {
    /// Parses one node at an offset. The error comes with the offset where the text went wrong.
    pub fn parse(&mut self, rule: Rule, at: usize) -> Result<Node<'t>, (Box<Diagnostic>, usize)> {
        (self.origin, self.lost_keyword) = (at, None);
        let code: &'t str = self.code;
        let start = self.span_of(at, at);
        let unreadable = || (Box::new(Diagnostic::new(Code::Syntax, start, "this cannot be read")), at);
        let nodes = parser::parse(rule, &code[at..]).ok_or_else(unreadable)?;
        if nodes.clone().flatten().any(|node| expectation::is_gap(&node)) {
            self.survey(nodes.clone())?;
        }
        nodes.into_iter().next().ok_or_else(unreadable)
    }

    /// Parses a part of the text by itself, and reads it.
    pub fn read_part<T>(
        &mut self,
        rule: Rule,
        part: std::ops::Range<usize>,
        read: impl FnOnce(&mut Self, Node<'t>) -> Option<T>,
    ) -> Option<T> {
        let (code, origin) = (self.code, self.origin);
        self.code = &code[..part.end];
        let result = match self.parse(rule, part.start) {
            Ok(node) => read(self, node),
            Err((error, _)) => {
                self.error.get_or_insert(*error);
                None
            }
        };
        (self.code, self.origin) = (code, origin);
        result
    }

    pub fn start(&self, node: &Node<'_>) -> usize {
        self.origin + node.as_span().start()
    }

    /// Where the next token starts.
    pub fn end(&self, node: &Node<'_>) -> usize {
        self.origin + node.as_span().end()
    }

    pub fn span(&self, node: &Node<'_>) -> Span {
        let start = self.start(node);
        self.span_of(start, start + node.as_str().trim_ascii_end().len())
    }

    pub fn span_of(&self, start: usize, end: usize) -> Span {
        let moved = |at: usize, origin: Option<&(usize, usize)>| origin.map_or(at, |(from, to)| to + (at - from));
        let before = |limit: usize| self.origins.partition_point(|(from, _)| *from < limit);
        let first = moved(start, self.origins[..before(start + 1)].last());
        // Where one run of text ends and another begins, an end belongs to the former.
        let last = moved(
            end,
            self.origins.get(before(end)).filter(|(from, _)| *from == end).or(self.origins[..before(end)].last()),
        );
        Span::new(self.file, first, last.max(first))
    }

    /// Text inside XML is one part already.
    pub fn begin_part(&mut self, at: usize) {
        self.part_start = if self.origins.is_empty() { at } else { 0 };
    }

    /// What `__POSITION()` gives at an offset.
    pub fn position(&self, at: usize) -> String {
        let at = self.statement_start.unwrap_or(at);
        let line = self.text.get(self.part_start..at).unwrap_or_default().matches('\n').count() + 1;
        let column = self.text[..at].chars().rev().take_while(|&it| it != '\n').count() + 1;
        match self.statement_start {
            Some(_) => format!("Line {line}, Column {column} (Impl)"),
            None => format!("Line {line} (Decl)"),
        }
    }

    pub fn written(&self, node: &Node<'_>) -> &'t str {
        let start = self.start(node);
        &self.text[start..start + node.as_str().trim_ascii_end().len()]
    }

    pub fn fail<T>(&mut self, code: Code, span: Span, message: impl Into<String>) -> Option<T> {
        self.error.get_or_insert_with(|| Diagnostic::new(code, span, message));
        None
    }

    pub fn note(&mut self, node: &Node<'_>, extension: Extension) {
        let span = self.span(node);
        self.unit.extensions.push((span, extension));
    }

    pub fn name(&mut self, node: &Node<'_>) -> Name {
        let (text, span) = (self.written(node), self.span(node));
        let known = self.names.entry(text).or_insert_with(|| Name::new(text, span));
        Name { text: Rc::clone(&known.text), key: Rc::clone(&known.key), span }
    }

    pub fn path(&mut self, node: Node<'_>) -> Option<Path> {
        let mut qualifiers: Vec<Name> = node.into_inner().map(|word| self.name(&word)).collect();
        let name = qualifiers.pop()?;
        Some(Path { qualifiers, ..name.into() })
    }

    pub fn paths(&mut self, node: Node<'_>) -> Vec<Path> {
        node.into_inner().filter_map(|path| self.path(path)).collect()
    }

    pub fn address(&mut self, node: &Node<'_>) -> Option<Address> {
        Address::parse(node.as_str()).or_else(|| {
            let (span, problem) = (self.span(node), "an address has I, Q or M after its `%`");
            self.error = self
                .error
                .take()
                .or_else(|| slips::foreign_address(Code::BadLiteral, span, &node.as_str()[1..], problem));
            self.fail(Code::BadLiteral, span, "this is not an address; write it like %IX0.3, %QW2 or %MD10")
        })
    }

    /// The comments and pragmas not yet placed that start before an offset.
    pub fn notes_before(&mut self, offset: usize) -> Notes {
        let mut notes = Notes::default();
        while let Some((remark, rest)) = self.remarks.split_first().filter(|(first, _)| first.whole.start < offset) {
            self.remarks = rest;
            let text = &self.text[remark.inner.clone()];
            if remark.is_pragma {
                self.pragma(text.trim().to_uppercase(), remark, &mut notes);
            } else {
                let lines = text.lines().map(|line| line.trim().trim_matches('*').trim());
                notes.comments.extend(lines.filter(|line| !line.is_empty()).map(String::from));
            }
        }
        notes
    }

    /// Refuses the pragmas in and around a body, where the dialect takes each for C.
    pub fn refuse_code_pragmas(&mut self, body: &Node<'_>) -> Option<()> {
        if !self.unit.rules().pragmas_are_code {
            return Some(());
        }
        let start = self.code[..self.start(body)].trim_ascii_end().len();
        let end = self.code.len() - self.code[self.end(body)..].trim_ascii_start().len();
        let inside = self.remarks.iter().take_while(|it| it.whole.start < end).filter(|it| it.whole.start >= start);
        let Some(remark) =
            inside.filter(|it| it.is_pragma).find(|it| !is_about_declarations(&self.text[it.inner.clone()]))
        else {
            return Some(());
        };
        self.fail(Code::Unsupported, self.span_of(remark.whole.start, remark.whole.end), C_CODE)
    }

    fn pragma(&mut self, pragma: String, remark: &Remark, notes: &mut Notes) {
        if let Some(reason) = remark.refusal {
            self.fail::<()>(Code::Unsupported, self.span_of(remark.whole.start, remark.whole.end), reason);
        }
        notes.pragmas.push(pragma);
    }

    /// The notes before a node and inside it, and those that close its last line.
    pub fn notes_of(&mut self, node: &Node<'_>) -> Notes {
        let end = self.start(node) + node.as_str().trim_ascii_end().len();
        let blanks = &self.code[end..self.end(node)];
        self.notes_before(end + blanks.find('\n').unwrap_or(0))
    }
}
