//! Quick fixes, and the offer to show the Rust.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, CodeActionParams, CodeActionResponse, Command,
    TextDocumentPositionParams,
};

use super::Scene;
use super::rust::declaration_at;
use crate::source::Diagnostic;

pub(in crate::cli::lsp) fn code_actions(
    scene: &Scene<'_, '_, '_>,
    asked: &CodeActionParams,
    show_rust: &str,
) -> Option<CodeActionResponse> {
    let places = scene.places();
    let chosen = places.span(&asked.text_document, asked.range)?;
    let fix = |diagnostic: &Diagnostic| {
        let (mend, span) = (diagnostic.mend.as_ref()?, diagnostic.span.filter(|it| it.file == chosen.file)?);
        let lines = places.range(span);
        (lines.start.line <= asked.range.end.line && asked.range.start.line <= lines.end.line).then_some(CodeAction {
            title: mend.title.clone(),
            kind: Some(CodeActionKind::QUICKFIX),
            diagnostics: Some(vec![places.diagnostic(diagnostic)]),
            edit: Some(places.edit(&mend.edits)?),
            is_preferred: Some(true),
            ..Default::default()
        })
    };
    let wants_fixes = asked.context.only.as_ref().is_none_or(|kinds| kinds.contains(&CodeActionKind::QUICKFIX));
    let fixes = scene.diagnostics.iter().filter(|_| wants_fixes).filter_map(fix);
    let mut actions = Vec::from_iter(fixes.map(CodeActionOrCommand::from));
    let can_show = asked.context.only.is_none() && !scene.diagnostics.iter().any(Diagnostic::is_error);
    if let Some(name) = declaration_at(scene.analysis.unit, chosen).filter(|_| can_show) {
        let position = TextDocumentPositionParams::new(asked.text_document.clone(), asked.range.start);
        let arguments = serde_json::to_value(position).ok().map(|it| vec![it]);
        actions.push(Command::new(format!("Show the Rust of {name}"), show_rust.into(), arguments).into());
    }
    Some(actions)
}
