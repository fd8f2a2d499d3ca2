//! Where a name is declared, where it is used, and what it is.

use lsp_types::{
    GotoDefinitionResponse, Hover, HoverContents, Location, MarkupContent, MarkupKind, ReferenceParams,
    TextDocumentPositionParams,
};

use super::Scene;

pub(in crate::cli::lsp) fn definition(
    scene: &Scene<'_, '_, '_>,
    position: &TextDocumentPositionParams,
) -> Option<GotoDefinitionResponse> {
    scene.places().location(scene.occurrence(position)?.declaration?).map(GotoDefinitionResponse::Scalar)
}

pub(in crate::cli::lsp) fn references(scene: &Scene<'_, '_, '_>, asked: &ReferenceParams) -> Option<Vec<Location>> {
    let (places, occurrence) = (scene.places(), scene.occurrence(&asked.text_document_position)?);
    let fellows = scene.analysis.inquiry.occurrences().fellows(&occurrence);
    let wanted = fellows.filter(|it| asked.context.include_declaration || it.declaration != Some(it.span));
    Some(wanted.filter_map(|it| places.location(it.span)).collect())
}

pub(in crate::cli::lsp) fn hover(scene: &Scene<'_, '_, '_>, position: &TextDocumentPositionParams) -> Option<Hover> {
    let occurrence = scene.occurrence(position)?;
    let symbol = scene.analysis.inquiry.symbol(&occurrence);
    // A fence is longer than any row of backticks inside it, so that the user's text stays text.
    let longest = symbol.declaration.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    let mut value = format!("{fence}st\n{}\n{fence}\n", symbol.declaration);
    for line in symbol.comments.iter().map(|line| line.trim()) {
        value.push('\n');
        for letter in line.chars() {
            value.extend("\\`*_[]<>#|~&!$".contains(letter).then_some('\\').into_iter().chain([letter]));
        }
    }
    let contents = HoverContents::Markup(MarkupContent { kind: MarkupKind::Markdown, value });
    Some(Hover { contents, range: Some(scene.places().range(occurrence.span)) })
}
