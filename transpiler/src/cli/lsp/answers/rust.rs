//! The Rust of one POU or type, cut from that of the whole project.

use lsp_types::TextDocumentPositionParams;

use super::{Answer, Scene};
use crate::pipeline::{Goal, Output, compile};
use crate::source::Span;
use crate::syntax::ast::{ItemKind, Name, Unit};

/// The name of the POU or type that a place is in.
pub(super) fn declaration_at(unit: &Unit, place: Span) -> Option<&Name> {
    let names = unit.items.iter().filter_map(|item| match &item.kind {
        ItemKind::Pou(pou) => Some(&pou.name),
        ItemKind::Type(declaration) => Some(&declaration.name),
        _ => None,
    });
    let own = names.filter(|name| name.span.file == place.file);
    let earlier = own.clone().filter(|name| name.span.start <= place.start).max_by_key(|name| name.span);
    earlier.or_else(|| own.min_by_key(|name| name.span))
}

/// Gives the name too.
pub(in crate::cli::lsp) fn rust(
    scene: &Scene<'_, '_, '_>,
    position: &TextDocumentPositionParams,
) -> Answer<(String, String)> {
    let (sources, options) = (scene.analysis.sources, scene.analysis.options);
    // The keyword of a heading stands before its name.
    let line_end = lsp_types::Position::new(position.position.line, u32::MAX);
    let place = scene.places().cursor(&TextDocumentPositionParams { position: line_end, ..position.clone() });
    let name = place.and_then(|it| declaration_at(scene.analysis.unit, it)).ok_or("there is no POU or type here")?;
    let mut reason = format!("`{name}` has no Rust of its own");
    // A build leaves out what its program does not reach.
    for goal in [Goal::Build, Goal::Review { allowed: Vec::new() }] {
        let compiled = compile(sources, options, &goal);
        if let Some(rust) = compiled.output.and_then(|output| items_of(&output, name.span)) {
            return Ok((name.to_string(), rust));
        }
        if let Some(error) = compiled.diagnostics.iter().find(|it| it.is_error()) {
            let line = error.span.map(|it| format!("{}:{}: ", sources[it.file].name, sources[it.file].line(it.start)));
            reason = format!("there is no Rust until this is mended: {}{}", line.unwrap_or_default(), error.message);
        }
    }
    Err(reason)
}

/// The item that quotes a declaration, and those after it that have no comment of their own or are its trait.
fn items_of(output: &Output, name: Span) -> Option<String> {
    let lines = Vec::from_iter(output.rust.lines());
    let quote = output.declarations.iter().find(|(_, declared)| *declared == name)?.0 as usize - 1;
    let indentation = |line: &str| line.len() - line.trim_start().len();
    let (depth, is_doc) = (indentation(lines.get(quote)?), |line: &str| line.trim_start().starts_with("///"));
    let start = lines[..quote].iter().rposition(|line| !is_doc(line)).map_or(0, |at| at + 1);
    let starts_other = |at: &usize| {
        let line = lines[*at].trim_start();
        let is_item = lines[at - 1].is_empty() && indentation(lines[*at]) == depth;
        let is_trait = line.starts_with("/// What an instance of");
        is_item && (is_doc(line) && !is_trait || line.starts_with("pub mod "))
            || !line.is_empty() && indentation(lines[*at]) < depth
    };
    let end = (quote + 1..lines.len()).find(starts_other).unwrap_or(lines.len());
    let own = lines[start..end].iter().map(|line| line.get(depth..).unwrap_or_default());
    Some(Vec::from_iter(own).join("\n").trim_end().to_owned() + "\n")
}
