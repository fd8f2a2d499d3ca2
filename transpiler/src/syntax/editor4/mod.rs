//! The files of OpenPLC Editor 4 to the syntax tree: `project.json`, and the POUs that are not plain text.

mod declarations;
mod drawings;
mod json;
mod pous;
mod project;

use std::rc::Rc;

use json::Value;
pub(super) use json::unescaped;

use super::ast::{Item, ItemKind, Name, Unit};
use super::parsers::editor4::{self as parser, Rule};
use super::passed_over;
use super::xml::{Importer, Text};
use crate::options::Dialect;
use crate::source::{Code, Diagnostic, FileId, SourceFile, Sources, Span, has_extension, quoted};

/// Where a rule that starts at an offset ends.
fn end_of(rule: Rule, text: &str, start: usize) -> Option<usize> {
    let found = parser::parse(rule, &text[start..])?.next()?;
    Some(start + found.as_span().end())
}

fn starts_object(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FileKind {
    /// `project.json`, or one POU as the first versions of the editor kept it.
    Json,
    /// Declarations, and then a drawing as JSON.
    Drawn,
    /// Declarations, and then code in this language.
    Foreign(&'static str),
}

impl FileKind {
    /// Outside a project, a file with any name may hold Structured Text, so its content must show what it is.
    pub fn of(source: &SourceFile, is_in_project: bool) -> Option<Self> {
        let (text, is) = (&*source.text, |extension| has_extension(&source.name, extension));
        let body = || end_of(Rule::gap, text, end_of(Rule::heading, text, 0)?);
        match () {
            () if is("json") => (source.name.ends_with("project.json") || starts_object(text)).then_some(Self::Json),
            () if is("ld") || is("fbd") => {
                (is_in_project || body().is_some_and(|at| starts_object(&text[at..]))).then_some(Self::Drawn)
            }
            () if is_in_project && is("py") => Some(Self::Foreign("Python")),
            () if is_in_project && is("cpp") => Some(Self::Foreign("C++")),
            () => None,
        }
    }
}

pub(crate) fn is_json(source: &SourceFile) -> bool {
    FileKind::of(source, false) == Some(FileKind::Json)
}

pub(super) fn read(kind: FileKind, file: FileId, sources: &Sources, unit: &mut Unit) {
    let (text, mut reading) = (&*sources[file].text, Reading { unit, sources });
    if kind != FileKind::Json {
        reading.headed_file(kind, file, text);
    } else if let Err(error) = reading.json_file(file, text) {
        unit.errors.push(error);
    }
}

/// Reads one file.
struct Reading<'r> {
    unit: &'r mut Unit,
    sources: &'r Sources,
}

impl Reading<'_> {
    fn json_file(&mut self, file: FileId, text: &str) -> Result<(), Diagnostic> {
        let root = json::parse(file, text, 0)?;
        let rest = text[root.span.end as usize..].trim_start();
        if !rest.is_empty() {
            let at = text.len() - rest.len();
            return Err(json::error(Span::new(file, at, at), "this stands after the end of the JSON"));
        }
        if root.get("data.body").is_some() { self.stored_pou(&root) } else { self.project(&root) }
    }

    /// Reads a part that is Structured Text, as it would be read inside XML.
    fn part<T>(&mut self, span: Span, read: impl FnOnce(&mut Importer<'_>) -> Option<T>) -> Result<T, Diagnostic> {
        let errors_before = self.unit.errors.len();
        let result = read(&mut Importer::new(self.unit, Some(Dialect::Openplc4)));
        let error = self.unit.errors.drain(errors_before..).next();
        result.ok_or_else(|| match error {
            Some(error) if error.code == Code::BadXml => Diagnostic { code: Code::BadJson, ..error },
            Some(error) => error,
            None => json::error(span, "this cannot be read"),
        })
    }

    fn string<T>(
        &mut self,
        value: &Value<'_>,
        read: impl FnOnce(&mut Importer<'_>, &Text) -> Option<T>,
    ) -> Result<T, Diagnostic> {
        let text = value.text()?;
        self.part(text.span, |importer| read(importer, &text))
    }

    fn name(&mut self, owner: &Value<'_>, keys: &str) -> Result<Name, Diagnostic> {
        let text = owner.need(keys)?.text()?;
        self.part(text.span, |importer| importer.identifier(&text))
    }

    /// After an error the item's name stays known, so that its uses cause no further errors.
    fn add(&mut self, name: Name, is_library: bool, read: impl FnOnce(&mut Self) -> Result<ItemKind, Diagnostic>) {
        let mark = self.unit.mark();
        let kind = read(self).unwrap_or_else(|error| ItemKind::Broken { names: vec![name], is_library, error });
        self.unit.end_item(mark, is_library);
        self.unit.items.push(Item { surroundings: Rc::default(), kind });
    }

    /// Warns of each key that says something, and is neither read nor harmless.
    fn report_others(&mut self, object: &Value<'_>, read: &str) {
        for (key, span, value) in object.members() {
            if !value.is_empty() && !read.split(' ').any(|it| it == *key) && !passed_over::is_harmless_key(key) {
                self.unit.warnings.push(passed_over::warning(*span, &format!("the setting {}", quoted(key))));
            }
        }
    }
}

fn comments(owner: &Value<'_>, keys: &str) -> Vec<String> {
    let text = unescaped(owner.word(keys));
    text.lines().map(str::trim).filter(|line| !line.is_empty()).map(String::from).collect()
}
