//! Renaming. The new text is checked before it is offered, and every name in it must mean what it meant before.

use std::collections::BTreeSet;

use lsp_types::{PrepareRenameResponse, RenameParams, TextDocumentPositionParams, WorkspaceEdit};

use super::{Answer, Scene};
use crate::check::inquiry::{Kind, Occurrence, Occurrences};
use crate::cli::lsp::text::{TokenKind, is_keyword, tokens};
use crate::pipeline::{Analysis, with_analysis};
use crate::source::{Diagnostic, Sources, Span};
use crate::syntax::ast::{ItemKind, PouKind};
use crate::typed::Elementary;

/// Declaring one of these changes what a program does, though nothing mentions it.
const TELLING_NAMES: &str = "EN ENO FB_INIT FB_REINIT FB_EXIT CHECKBOUNDS CHECKPOINTER CHECKDIVDINT CHECKDIVLINT \
    CHECKDIVREAL CHECKDIVLREAL CHECKRANGESIGNED CHECKRANGEUNSIGNED CHECKLRANGESIGNED CHECKLRANGEUNSIGNED SFCINIT SFCRESET \
    SFCPAUSE SFCERROR SFCQUITERROR SFCENABLELIMIT SFCERRORSTEP SFCERRORPOU SFCTRANS SFCCURRENTSTEP SFCTIP SFCTIPMODE";

fn refuse_if_telling(name: &str) -> Answer<()> {
    let is_telling = TELLING_NAMES.split(' ').any(|it| it.eq_ignore_ascii_case(name));
    if is_telling { Err(format!("the name `{name}` has a meaning of its own")) } else { Ok(()) }
}

/// Some names count by their spelling alone, beside others.
fn refuse_if_tied(scene: &Scene<'_, '_, '_>, occurrence: &Occurrence, key: &str) -> Answer<()> {
    let Analysis { sources, unit, inquiry, .. } = &*scene.analysis;
    let names = || inquiry.occurrences().all().iter().map(|it| (it, sources.text(it.span).to_uppercase()));
    let is_step = |it: &Occurrence| inquiry.kind(it) == Kind::Step;
    let has_time = is_step(occurrence) && names().any(|(_, name)| name.strip_prefix("_TIME") == Some(key));
    if has_time || key.strip_prefix("_TIME").is_some_and(|step| names().any(|(it, name)| name == step && is_step(it))) {
        return Err("a step's time goes to the variable that is named after it; rename the two by hand".into());
    }
    let programs =
        unit.items.iter().filter(|it| matches!(&it.kind, ItemKind::Pou(pou) if pou.kind == PouKind::Program));
    let is_configured = unit.items.iter().any(|it| matches!(it.kind, ItemKind::Configuration(_)));
    let is_entry = ["MAIN", "PLC_PRG"].contains(&key) && inquiry.kind(occurrence) == Kind::Block;
    if is_entry && !is_configured && programs.count() > 1 {
        return Err(format!("without a configuration, the name `{key}` says which program runs"));
    }
    Ok(())
}

/// The name at a position, and all that must change with it.
fn renamed(scene: &Scene<'_, '_, '_>, position: &TextDocumentPositionParams) -> Answer<(Occurrence, Vec<Span>)> {
    let occurrence = scene.occurrence(position).ok_or("there is no declared name here")?;
    let name = scene.analysis.sources.text(occurrence.span);
    let spans = Vec::from_iter(scene.analysis.inquiry.occurrences().fellows(&occurrence).map(|it| it.span));
    if occurrence.declaration.is_none() || spans.iter().any(|it| it.file.is_shipped()) {
        return Err(format!("`{name}` is a namespace or comes with st2rs, so it cannot be renamed here"));
    }
    refuse_if_telling(name).map(|()| (occurrence, spans))
}

pub(in crate::cli::lsp) fn prepare_rename(
    scene: &Scene<'_, '_, '_>,
    position: &TextDocumentPositionParams,
) -> Answer<PrepareRenameResponse> {
    renamed(scene, position).map(|(it, _)| PrepareRenameResponse::Range(scene.places().range(it.span)))
}

pub(in crate::cli::lsp) fn rename(scene: &Scene<'_, '_, '_>, asked: &RenameParams) -> Answer<WorkspaceEdit> {
    let ((occurrence, spans), new) = (renamed(scene, &asked.text_document_position)?, &*asked.new_name);
    let (sources, occurrences) = (scene.analysis.sources, scene.analysis.inquiry.occurrences());
    let is_word = matches!(&*tokens(new), [only] if only.kind == TokenKind::Word && only.text == new);
    if !is_word || is_keyword(new) || Elementary::from_name(&new.to_uppercase()).is_some() {
        return Err(format!("`{new}` cannot be a name"));
    }
    refuse_if_telling(new)?;
    let old = sources.text(occurrence.span);
    [old, new].into_iter().try_for_each(|name| refuse_if_tied(scene, &occurrence, &name.to_uppercase()))?;
    if let Some(span) = unchecked_word(scene, old) {
        return Err(format!("`{old}` also stands at {}, in code that could not be checked", place(sources, span)));
    }
    let declarations = spans.iter().filter(|&&it| occurrences.at(it).is_some_and(|it| it.declaration == Some(it.span)));
    let titles = Vec::from_iter(declarations.filter_map(|&it| title_of(sources, it)));
    let edits =
        Vec::from_iter(BTreeSet::from_iter(spans.into_iter().chain(titles)).into_iter().map(|it| (it, new.into())));
    confirm(scene, &edits).map_err(|reason| format!("`{old}` cannot become `{new}`: {reason}"))?;
    scene.places().edit(&edits).ok_or("a file has no name that the editor could be given".into())
}

fn place(sources: &Sources, span: Span) -> String {
    format!("{}:{}", sources[span.file].name, sources[span.file].line(span.start))
}

/// A word that may be a use of the name, where an error or an `{IF}` has kept the checker away.
fn unchecked_word(scene: &Scene<'_, '_, '_>, name: &str) -> Option<Span> {
    let (occurrences, key) = (scene.analysis.inquiry.occurrences(), name.to_uppercase());
    let has_errors = scene.diagnostics.iter().any(Diagnostic::is_error);
    scene.analysis.sources.iter().find_map(|(file, source)| {
        let (mut open, mut found) = (0_u32, None);
        for token in tokens(&source.text) {
            let span = Span::new(file, token.start, token.end());
            let is_unchecked = match token.kind {
                TokenKind::Word if has_errors || open > 0 => {
                    token.text.to_uppercase() == key && occurrences.at(span).is_none()
                }
                TokenKind::Pragma => {
                    let words = Vec::from_iter(tokens(&token.text[1..]).iter().map(|it| it.text.to_uppercase()));
                    let first = words.first().map_or("", |it| it);
                    open = (open + u32::from(first == "IF")).saturating_sub((first == "END_IF").into());
                    matches!(first, "IF" | "ELSIF") && words.contains(&key)
                }
                _ => false,
            };
            found = found.or(is_unchecked.then_some(span));
        }
        found
    })
}

/// TwinCAT repeats the name of a POU, method, property or type in the element around its declaration.
fn title_of(sources: &Sources, declaration: Span) -> Option<Span> {
    let before = sources[declaration.file].text.get(..declaration.start as usize)?;
    let element = before[..before.rfind("<Declaration>")?].rfind('<')?;
    let is_titled =
        ["<POU ", "<Itf ", "<DUT ", "<Method ", "<Property "].iter().any(|it| before[element..].starts_with(it));
    let start = element + before[element..].find(" Name=\"").filter(|_| is_titled)? + " Name=\"".len();
    let title = Span::new(declaration.file, start, start + before[start..].find('"')?);
    // A variable may have its POU's name too, but the POU's comes first.
    let is_first = || {
        let code = &before[before.rfind("<![CDATA[")? + "<![CDATA[".len()..];
        Some(!tokens(code).iter().any(|it| it.text.eq_ignore_ascii_case(sources.text(title))))
    };
    (sources.text(title).eq_ignore_ascii_case(sources.text(declaration)) && is_first()?).then_some(title)
}

/// For each name in turn, the position among them of its declaration, and of the first that must have its name.
fn bindings(occurrences: &Occurrences) -> Vec<[Option<usize>; 2]> {
    let all = occurrences.all();
    let own = all.iter().filter(|it| !it.span.file.is_shipped());
    let position = |declaration: Span| all.binary_search_by_key(&declaration, |it| it.span).ok();
    let bound = own.map(|it| [it.declaration, occurrences.group_of(it)]);
    bound.map(|both| both.map(|it| it.filter(|it| !it.file.is_shipped()).and_then(position))).collect()
}

/// `edits` are in order.
fn confirm(scene: &Scene<'_, '_, '_>, edits: &[(Span, String)]) -> Answer<()> {
    let (sources, places) = (scene.analysis.sources, scene.places());
    let changed = Vec::from_iter(edits.chunk_by(|one, other| one.0.file == other.0.file).map(|edits| {
        let mut text = sources[edits[0].0.file].text.clone();
        edits.iter().rev().for_each(|(span, new)| text.replace_range(span.range(), new));
        (places.path(edits[0].0.file), text)
    }));
    let first_message =
        |problems: Vec<Diagnostic>| problems.into_iter().next().map(|it| it.message).unwrap_or_default();
    let renamed = scene.workspace.load(scene.project, &changed).map_err(first_message)?;
    let (errors, bound, action_orders) = with_analysis(&renamed, scene.analysis.options, |after| {
        (after.early_diagnostics(), bindings(after.inquiry.occurrences()), after.inquiry.action_orders())
    })
    .map_err(|it| it.message)?;
    let position = |sources: &Sources, it: &Diagnostic| (it.code, it.span.map(|span| place(sources, span)));
    let earlier = Vec::from_iter(scene.diagnostics.iter().map(|it| position(sources, it)));
    if let Some(error) = errors.iter().find(|it| it.is_error() && !earlier.contains(&position(&renamed, it))) {
        let at = error.span.map(|span| format!(", at {}", place(&renamed, span)));
        return Err(format!("{}{}", error.message, at.unwrap_or_default()));
    }
    if action_orders != scene.analysis.inquiry.action_orders() {
        return Err("a chart's actions run in the order of their names, which would change".into());
    }
    let occurrences = scene.analysis.inquiry.occurrences();
    let before = bindings(occurrences);
    match (0..before.len().max(bound.len())).find(|&at| before.get(at) != bound.get(at)) {
        Some(at) => {
            let at = occurrences.all().get(at).map(|it| format!(" at {}", place(sources, it.span)));
            Err(format!("the name{} would mean something else", at.unwrap_or_default()))
        }
        None => Ok(()),
    }
}
