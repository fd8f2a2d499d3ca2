//! Text to one syntax tree for every language.

mod editor4;
mod foreign;
mod libraries;
mod mends;
mod parsers;
pub(crate) mod passed_over;
mod quotation;
mod size;
mod stand_ins;
pub(crate) mod step5;
mod text;
mod tree;
pub(crate) mod xml;

pub(crate) use foreign::{Foreign, name_foreign_sources};
pub(crate) use mends::fit_mends;
pub(crate) use quotation::{is_markup, quoted_declaration, quoted_statement};
pub(crate) use size::excess;
#[cfg(feature = "cli")]
pub(crate) use text::block_comment_length;
pub(crate) use text::export::is_export;
pub(crate) use tree::address::Address;
pub(crate) use tree::ast;
pub(crate) use tree::extension::Extension;
pub(crate) use tree::literal::{Character, LONG_DURATION, Literal, TimeKind, encode_text};

use crate::options::{Dialect, Options};
use crate::source::{Code, Diagnostic, FileId, SourceFile, Sources, Span, has_extension};
use text::export;
use text::reader::{Fragment, Rule, with_reader};

/// A file, as far as it can be read without knowing the dialect.
enum Format<'s> {
    Xml(Result<xml::Document<'s>, Diagnostic>),
    Editor4(editor4::FileKind),
    Export,
    Text,
}

impl<'s> Format<'s> {
    fn of(file: FileId, source: &'s SourceFile, is_editor4: bool) -> Self {
        let text = &*source.text;
        match editor4::FileKind::of(source, is_editor4) {
            Some(kind) => Self::Editor4(kind),
            _ if xml::is_xml(text) => Self::Xml(xml::Document::parse(file, source)),
            _ if is_export(text) => Self::Export,
            _ => Self::Text,
        }
    }

    fn dialect(&self) -> Option<Dialect> {
        match self {
            Self::Xml(document) => document.as_ref().ok()?.dialect,
            Self::Editor4(_) => Some(Dialect::Openplc4),
            Self::Export => Some(Dialect::Codesys),
            Self::Text => None,
        }
    }
}

pub(crate) fn parse(sources: &Sources, options: &Options) -> ast::Unit {
    let mut unit = ast::Unit { dialect: options.dialect, warnings: sources.warnings.clone(), ..ast::Unit::default() };
    unit.warnings.extend(empty_sources(sources));
    let mut settings = xml::Settings::default();
    let read = |(file, project)| xml::read_project(file, project, &mut settings, &mut unit);
    let projects = Vec::from_iter(sources.projects().filter_map(read));
    unit.libraries = libraries::libraries_among(&projects, sources);
    unit.other_libraries = libraries::other_libraries(&projects);
    step5::read(sources, options.mnemonics, &mut unit);
    let has_editor4_project = sources.iter().any(|(_, it)| editor4::is_json(it));
    unit.dialect = unit.dialect.or(has_editor4_project.then_some(Dialect::Openplc4));
    let is_editor4 = has_editor4_project || unit.dialect == Some(Dialect::Openplc4);
    let mut files = sources
        .iter()
        .filter(|(_, source)| !step5::is_step5(source))
        .map(|(file, source)| (file, &*source.text, Format::of(file, source, is_editor4)));
    // The dialect decides how text is read, and a later file may be the one that shows it.
    let mut earlier = Vec::new();
    while unit.dialect.is_none()
        && let Some((file, text, format)) = files.next()
    {
        unit.dialect = format.dialect();
        earlier.push((file, text, format));
    }
    let mut bits = Vec::new();
    for (file, text, format) in earlier.into_iter().chain(files) {
        match format {
            Format::Xml(Ok(document)) => document.read(&mut settings, &mut unit),
            Format::Editor4(kind) => editor4::read(kind, file, sources, &mut unit),
            Format::Xml(Err(error)) => unit.errors.push(error),
            Format::Export => bits.extend(export::read(file, text, &mut unit)),
            Format::Text => _ = with_reader(Fragment { file, text, origins: &[] }, &mut unit, |reader| reader.items()),
        }
    }
    stand_ins::remove_replaced(&mut unit);
    export::add_named_bits(bits, &mut unit);
    settings.parameters.apply(&mut unit);
    unit
}

fn empty_sources(sources: &Sources) -> impl Iterator<Item = Diagnostic> {
    // CoDeSys 2.3 writes an empty file for a part of the project that is not in use.
    let is_unused_part = |name: &str| has_extension(name, "exp") && sources.iter().any(|(_, it)| is_export(&it.text));
    let empty = sources.iter().filter(move |(_, it)| it.text.trim().is_empty() && !is_unused_part(&it.name));
    empty.map(|(file, source)| {
        Diagnostic::new(Code::EmptySource, Span::new(file, 0, 0), format!("`{}` is empty", source.name))
            .with_help("save or export it again, or remove it")
    })
}

/// Reads declarations that no file holds. Every span is `Span::NOWHERE`.
pub(crate) fn parse_built_in(text: &str) -> ast::Unit {
    let origins: Vec<(usize, usize)> = (0..=text.len()).map(|offset| (offset, 0)).collect();
    let mut unit = ast::Unit::default();
    with_reader(Fragment { file: Span::NOWHERE.file, text, origins: &origins }, &mut unit, |reader| reader.items());
    unit
}

/// Reads a file of a library that comes with the translator.
pub(crate) fn parse_shipped(file: FileId, text: &str, unit: &mut ast::Unit) {
    unit.dialect = Some(Dialect::Codesys);
    with_reader(Fragment { file, text, origins: &[] }, unit, |reader| reader.items());
}

/// Reads a variable's path as given on the command line. Its spans mean nothing.
pub(crate) fn parse_variable_path(text: &str) -> Option<ast::Expr> {
    with_reader(Fragment { file: FileId::default(), text, origins: &[] }, &mut ast::Unit::default(), |reader| {
        let node = reader.parse(Rule::lone_expression, 0).ok()?;
        reader.expression(node)
    })
}
