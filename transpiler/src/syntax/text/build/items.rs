//! Reads a file item by item, and resumes at the next item after an error that costs a whole one.

use std::rc::Rc;

use crate::dialect::Feature;
use crate::source::{Code, Diagnostic};
use crate::syntax::Extension;
use crate::syntax::ast::{Access, Item, ItemKind, Name, Section, Surroundings};
use crate::syntax::text::reader::{Children, Node, Reader, Rule};

/// Each broken item can cost a pass over the rest of the file, and so many say enough.
const ERROR_LIMIT: usize = 100;
const NAMESPACE_LIMIT: usize = 32;

const ITEM_KEYWORDS: [&str; 10] = [
    "FUNCTION",
    "FUNCTION_BLOCK",
    "FUNCTIONBLOCK",
    "PROGRAM",
    "CLASS",
    "INTERFACE",
    "TYPE",
    "CONFIGURATION",
    "NAMESPACE",
    "END_NAMESPACE",
];

impl Reader<'_> {
    pub(in crate::syntax) fn items(&mut self) -> Option<()> {
        let mut open = vec![Rc::new(Surroundings::default())];
        let (mut at, mut errors) = (0, 0);
        loop {
            at = self.code.len() - self.code[at..].trim_start_matches([' ', '\n', ';']).len();
            if at == self.code.len() {
                break;
            }
            let mark = self.unit.mark();
            let is_library = is_library(self.token_at(at));
            let parsed = self.parse(Rule::item, at);
            let next = parsed.as_ref().map_or_else(|(_, gap)| self.next_item(at, *gap), |node| self.end(node));
            let repaired = self.read_repaired(Rule::item, at..next, |reader, node| {
                reader.item(node, &mut open);
                // The errors of such an item stop every build, so they need no place in it.
                if !is_library {
                    reader.unit.recovered.append(&mut reader.slips);
                }
                Some(())
            });
            match parsed {
                _ if repaired.is_some() => {}
                Ok(node) => _ = self.item(node, &mut open),
                Err((error, _)) => self.error = Some(*error),
            }
            let drawn = self.unit.has_recovered_since(mark).then(|| self.drawn_body(at, next)).flatten();
            let error = self.error.take().or(drawn);
            if let Some(error) = error {
                errors += 1;
                self.unit.forget_item(mark);
                let error = self.drawn_body(at, next).unwrap_or(error);
                let kind = self.broken_item(at, next, error);
                self.unit.items.push(Item { surroundings: Rc::clone(open.last()?), kind });
            }
            self.unit.end_item(mark, is_library);
            if errors == ERROR_LIMIT {
                return self.fail(
                    Code::Limit,
                    self.span_of(next, next),
                    "too many errors; the rest of the file was not read",
                );
            }
            at = next;
        }
        self.notes_before(self.code.len());
        let (unclosed, _) = open.last()?.namespaces.last()?;
        self.fail(Code::Unclosed, unclosed.span, "this NAMESPACE has no END_NAMESPACE")
    }

    fn item(&mut self, node: Node<'_>, open: &mut Vec<Rc<Surroundings>>) -> Option<()> {
        let surroundings = Rc::clone(open.last()?);
        let span = self.span(&node);
        self.begin_part(self.start(&node));
        let kinds = match node.as_rule() {
            Rule::pou => self.pous(node)?.into_iter().map(ItemKind::Pou).collect(),
            Rule::type_block => self.type_block(node)?.into_iter().map(ItemKind::Type).collect(),
            Rule::configuration => vec![ItemKind::Configuration(self.configuration(node)?)],
            Rule::variable_block => {
                let block = self.variable_block(node)?;
                if !matches!(block.section, Section::Global | Section::Config) {
                    return self.fail(
                        Code::Syntax,
                        block.span,
                        "only VAR_GLOBAL and VAR_CONFIG can stand outside a POU",
                    );
                }
                let name = match block.section {
                    Section::Config => "VAR_CONFIG outside a configuration",
                    _ => "VAR_GLOBAL outside a configuration",
                };
                self.unit.extensions.push((block.span, Extension::Neutral(name)));
                vec![ItemKind::Globals(block)]
            }
            Rule::namespace_start => {
                let mut children = Children::of(node);
                let is_internal = self.modifiers(&mut children).access == Some(Access::Internal);
                let path = self.path(children.next()?)?;
                let mut inner = Surroundings::clone(&surroundings);
                inner.namespaces.extend(path.qualifiers.into_iter().map(|name| (name, false)));
                inner.namespaces.push((path.name, is_internal));
                if inner.namespaces.len() > NAMESPACE_LIMIT {
                    open.push(surroundings);
                    return self.fail(Code::Limit, span, format!("namespaces nest more than {NAMESPACE_LIMIT} deep"));
                }
                open.push(Rc::new(inner));
                Vec::new()
            }
            Rule::namespace_end if open.len() == 1 => {
                return self.fail(Code::Syntax, span, "no NAMESPACE is open here");
            }
            Rule::namespace_end => return open.pop().map(drop),
            Rule::using => {
                drop(surroundings);
                let paths = self.paths(node);
                Rc::make_mut(open.last_mut()?).usings.extend(paths);
                return Some(());
            }
            _ => return self.detached_member(node),
        };
        if self.error.is_none() {
            self.unit.items.extend(kinds.into_iter().map(|kind| Item { surroundings: Rc::clone(&surroundings), kind }));
        }
        Some(())
    }

    /// CODESYS exports an action or method after the POU that it belongs to.
    fn detached_member(&mut self, node: Node<'_>) -> Option<()> {
        let members = self.pous(node)?;
        let span = members.first()?.name.span;
        self.unit
            .extensions
            .push((span, Extension::Needs(Feature::DetachedMembers, "an action or method after the end of its POU")));
        match self.unit.items.last_mut().map(|item| &mut item.kind) {
            Some(ItemKind::Pou(owner)) if owner.name.span.file == span.file => owner.members.extend(members),
            Some(ItemKind::Broken { .. }) => {}
            _ => return self.fail(Code::Syntax, span, "this belongs inside a FUNCTION_BLOCK, a PROGRAM or a CLASS"),
        }
        Some(())
    }

    /// Where the item that starts at `start` and goes wrong at `gap` probably ends.
    fn next_item(&self, start: usize, gap: usize) -> usize {
        let opening = self.token_at(start);
        let closing = if opening.starts_with("VAR") { "END_VAR".into() } else { format!("END_{opening}") };
        let mut at = gap.max(start + opening.len());
        while at < self.code.len() {
            let token = self.token_at(at);
            let end = at + token.len();
            if token == closing {
                return end;
            }
            let starts_line = || self.code[..at].trim_end_matches(' ').ends_with('\n');
            let is_instance = token == "PROGRAM" && opening == "CONFIGURATION";
            let is_variable = || self.code[end..].trim_ascii_start().starts_with([':', ',', '.']);
            if ITEM_KEYWORDS.contains(&token) && !is_instance && starts_line() && !is_variable() {
                break;
            }
            at = end;
        }
        at
    }

    /// The error for a body that CoDeSys 2.3 has exported in a format of its own, if the item has one.
    fn drawn_body(&self, start: usize, end: usize) -> Option<Diagnostic> {
        let marks = ["\n_LD_BODY", "\n_FBD_BODY", "\n_CFC_BODY"];
        let (at, mark) = marks.iter().find_map(|mark| Some((start + self.code.get(start..end)?.find(mark)?, mark)))?;
        let message = "CoDeSys 2.3 exports a drawn body in a format of its own";
        let help = "convert this POU to IL in the editor, or open the project in CODESYS 3 and export PLCopen XML";
        Some(Diagnostic::new(Code::Unsupported, self.span_of(at + 1, at + mark.len()), message).with_help(help))
    }

    fn broken_item(&mut self, start: usize, end: usize, error: Diagnostic) -> ItemKind {
        self.notes_before(end);
        self.error = None;
        let opening = self.token_at(start);
        let declares_many = matches!(opening, "TYPE" | "VAR_GLOBAL" | "CONFIGURATION");
        let mut names = Vec::new();
        let mut at = start + opening.len();
        while at < end && (declares_many || names.is_empty()) {
            let token = self.token_at(at);
            let next = at + token.len();
            let is_word = token.starts_with(|letter: char| letter.is_alphabetic() || letter == '_');
            let is_modifier = matches!(token, "PUBLIC" | "INTERNAL" | "ABSTRACT" | "FINAL");
            let is_declared = || self.code[next..].trim_ascii_start().starts_with([':', ',', ')']);
            if is_word && !is_modifier && (!declares_many || is_declared() || self.code[next..].starts_with(" AT ")) {
                names.push(Name::new(&self.text[at..next], self.span_of(at, next)));
            }
            at = next;
        }
        ItemKind::Broken { names, is_library: is_library(opening), error }
    }
}

fn is_library(opening: &str) -> bool {
    opening.starts_with("FUNCTION") || matches!(opening, "CLASS" | "INTERFACE")
}
