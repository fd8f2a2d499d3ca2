//! The answer to each request, from a project that has been checked.

mod actions;
mod colours;
mod completion;
mod navigation;
mod outline;
mod places;
mod rename;
mod rust;

pub(super) use actions::code_actions;
pub(super) use colours::{legend, semantic_tokens};
pub(super) use completion::{completions, signature_help};
pub(super) use navigation::{definition, hover, references};
pub(super) use outline::{document_symbols, workspace_symbols};
pub(super) use places::Places;
pub(super) use rename::{prepare_rename, rename};
pub(super) use rust::rust;

use lsp_types::TextDocumentPositionParams;

use super::workspace::{Project, Workspace};
use crate::check::inquiry::Occurrence;
use crate::pipeline::Analysis;
use crate::source::Diagnostic;

/// The error is for the user to read.
pub(super) type Answer<T> = Result<T, String>;

/// All that an answer can draw on.
pub(super) struct Scene<'s, 'r, 'a> {
    pub analysis: &'s mut Analysis<'r, 'a>,
    pub workspace: &'s Workspace,
    pub project: &'s Project,
    pub diagnostics: &'s [Diagnostic],
}

impl<'s, 'r: 's> Scene<'s, 'r, '_> {
    fn places(&self) -> Places<'s> {
        Places::new(self.analysis.sources, self.workspace)
    }

    /// The name at a position.
    fn occurrence(&self, position: &TextDocumentPositionParams) -> Option<Occurrence> {
        self.analysis.inquiry.occurrences().at(self.places().cursor(position)?).copied()
    }
}
