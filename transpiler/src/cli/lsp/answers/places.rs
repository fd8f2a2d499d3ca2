//! Spans as the protocol's files and ranges, and back.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, Location, NumberOrString, Range, TextDocumentIdentifier,
    TextDocumentPositionParams, TextEdit, Uri, WorkspaceEdit,
};
use rustc_hash::FxHashMap;

use crate::cli::lsp::text::{offset_of, position_of};
use crate::cli::lsp::workspace::{Workspace, path_of};
use crate::disk;
use crate::source::{Diagnostic, FileId, Sources, Span};

pub(in crate::cli::lsp) struct Places<'p> {
    sources: &'p Sources,
    workspace: &'p Workspace,
    uris: RefCell<FxHashMap<FileId, Option<Uri>>>,
}

impl<'p> Places<'p> {
    pub fn new(sources: &'p Sources, workspace: &'p Workspace) -> Self {
        Self { sources, workspace, uris: RefCell::default() }
    }

    pub fn path(&self, file: FileId) -> PathBuf {
        disk::identity(Path::new(&self.sources[file].path))
    }

    /// `None` for a library that comes with the translator.
    pub fn uri(&self, file: FileId) -> Option<Uri> {
        let find = || self.workspace.uri(Path::new(&self.sources[file].path)).filter(|_| !file.is_shipped());
        self.uris.borrow_mut().entry(file).or_insert_with(find).clone()
    }

    pub fn file(&self, document: &TextDocumentIdentifier) -> Option<FileId> {
        let path = path_of(&document.uri);
        let files = || self.sources.with_projects();
        // Only a link needs the disk.
        let spelled = files().find(|(_, it)| Path::new(&it.path) == path);
        spelled.or_else(|| files().find(|&(file, _)| self.path(file) == path)).map(|(file, _)| file)
    }

    pub fn cursor(&self, position: &TextDocumentPositionParams) -> Option<Span> {
        self.span(&position.text_document, Range::new(position.position, position.position))
    }

    pub fn span(&self, document: &TextDocumentIdentifier, range: Range) -> Option<Span> {
        let file = self.file(document)?;
        let [start, end] = [range.start, range.end].map(|it| offset_of(&self.sources[file], it));
        Some(Span { file, start, end })
    }

    pub fn range(&self, span: Span) -> Range {
        let [start, end] = [span.start, span.end.max(span.start)].map(|it| position_of(&self.sources[span.file], it));
        Range::new(start, end)
    }

    pub fn location(&self, span: Span) -> Option<Location> {
        Some(Location::new(self.uri(span.file)?, self.range(span)))
    }

    /// `None` if one of the edits is in no file of the user's.
    pub fn edit(&self, edits: &[(Span, String)]) -> Option<WorkspaceEdit> {
        let mut changes: HashMap<Uri, Vec<TextEdit>> = HashMap::new();
        for (span, text) in edits {
            changes.entry(self.uri(span.file)?).or_default().push(TextEdit::new(self.range(*span), text.clone()));
        }
        Some(WorkspaceEdit::new(changes))
    }

    pub fn diagnostic(&self, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
        let Diagnostic { code, message, span, help, related, .. } = diagnostic;
        let related = Vec::from_iter(related.iter().filter_map(|(span, label)| {
            Some(DiagnosticRelatedInformation { location: self.location(*span)?, message: label.clone() })
        }));
        lsp_types::Diagnostic {
            range: span.and_then(|span| self.location(span)).map(|it| it.range).unwrap_or_default(),
            severity: Some(if diagnostic.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING }),
            code: Some(NumberOrString::String(code.id().into())),
            source: Some("st2rs".into()),
            message: help.as_ref().map_or(message.clone(), |help| format!("{message}\nhelp: {help}")),
            related_information: (!related.is_empty()).then_some(related),
            ..Default::default()
        }
    }
}
