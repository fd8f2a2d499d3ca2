//! What can be typed at the cursor, and what the call around it takes.

use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionResponse, Documentation, ParameterInformation, ParameterLabel,
    SignatureHelp, SignatureInformation, TextDocumentPositionParams,
};
use rustc_hash::FxHashSet;

use super::Scene;
use crate::check::inquiry::{Choices, Kind, Signature, Symbol};
use crate::cli::lsp::text::{KEYWORDS, OpenCall, Surroundings, width};
use crate::typed::Elementary;

pub(in crate::cli::lsp) fn completions(
    scene: &mut Scene<'_, '_, '_>,
    position: &TextDocumentPositionParams,
) -> Option<CompletionResponse> {
    let cursor = scene.places().cursor(position)?;
    let at = cursor.start as usize;
    let typed = Surroundings::of(&scene.analysis.sources[cursor.file].text, at).filter(|it| !it.follows_number(at))?;
    let choices = &mut scene.analysis.inquiry.choices_at(cursor);
    let mut items = Vec::new();
    if let Some(owner) = typed.owner() {
        items.extend(choices.members(owner).into_iter().map(item));
    } else {
        let call = typed.open_calls().into_iter().next().filter(|call| call.is_at_start);
        items.extend(call.into_iter().flat_map(|call| parameters(choices, &call)));
        items.extend(choices.names().into_iter().map(item));
        let word =
            |kind| move |word: &str| CompletionItem { label: word.into(), kind: Some(kind), ..Default::default() };
        let types = Elementary::ALL.iter().map(|it| it.name()).chain(["STRING", "WSTRING"]);
        items.extend(types.map(word(CompletionItemKind::TYPE_PARAMETER)));
        items.extend(KEYWORDS.split(' ').map(word(CompletionItemKind::KEYWORD)));
    }
    // The nearest declaration of a name comes first, and hides the others.
    let mut seen = FxHashSet::default();
    items.retain(|it| seen.insert((it.label.to_uppercase(), it.insert_text.is_some())));
    items.iter_mut().enumerate().for_each(|(rank, it)| it.sort_text = Some(format!("{rank:06}")));
    Some(items.into())
}

/// Those that the call has not named yet.
fn parameters(choices: &mut Choices<'_, '_>, call: &OpenCall<'_>) -> Vec<CompletionItem> {
    let all = choices.signature(call.callee).into_iter().flat_map(|it| it.parameters);
    let is_given = |name: &str| call.arguments.iter().flatten().any(|it| it.eq_ignore_ascii_case(name));
    let open = all.filter(|(it, _)| !is_given(&it.name) && it.name != "…").map(|(symbol, is_output)| {
        let insert_text = Some(format!("{} {} ", symbol.name, if is_output { "=>" } else { ":=" }));
        CompletionItem { insert_text, ..item(symbol) }
    });
    open.collect()
}

fn documentation(comments: &[String]) -> Option<Documentation> {
    (!comments.is_empty()).then(|| Documentation::String(comments.join("\n")))
}

fn item(Symbol { name, kind, declaration, comments }: Symbol) -> CompletionItem {
    let kind = match kind {
        Kind::Variable | Kind::Parameter | Kind::Step => CompletionItemKind::VARIABLE,
        Kind::Constant => CompletionItemKind::CONSTANT,
        Kind::Member => CompletionItemKind::FIELD,
        Kind::Function => CompletionItemKind::FUNCTION,
        Kind::Method => CompletionItemKind::METHOD,
        Kind::Property => CompletionItemKind::PROPERTY,
        Kind::Block => CompletionItemKind::CLASS,
        Kind::Interface => CompletionItemKind::INTERFACE,
        Kind::Structure | Kind::Type => CompletionItemKind::STRUCT,
        Kind::Enumeration => CompletionItemKind::ENUM,
        Kind::Value => CompletionItemKind::ENUM_MEMBER,
        Kind::Namespace => CompletionItemKind::MODULE,
    };
    let (documentation, detail) = (documentation(&comments), Some(declaration));
    CompletionItem { label: name, kind: Some(kind), detail, documentation, ..Default::default() }
}

pub(in crate::cli::lsp) fn signature_help(
    scene: &mut Scene<'_, '_, '_>,
    position: &TextDocumentPositionParams,
) -> Option<SignatureHelp> {
    let cursor = scene.places().cursor(position)?;
    let typed = Surroundings::of(&scene.analysis.sources[cursor.file].text, cursor.start as usize)?;
    let choices = &mut scene.analysis.inquiry.choices_at(cursor);
    let (signature, call) =
        typed.open_calls().into_iter().find_map(|call| Some((choices.signature(call.callee)?, call)))?;
    let active_parameter = active_parameter(&signature, &call).map(|it| it as u32);
    let (mut label, mut parameters) = (format!("{}(", signature.name), Vec::new());
    for (symbol, is_output) in &signature.parameters {
        label += if parameters.is_empty() { "" } else { ", " };
        let start = width(&label);
        label += if *is_output { "=> " } else { "" };
        label += &symbol.declaration;
        let label = ParameterLabel::LabelOffsets([start, width(&label)]);
        parameters.push(ParameterInformation { label, documentation: documentation(&symbol.comments) });
    }
    let (label, documentation) = (format!("{label}){}", signature.result), documentation(&signature.comments));
    let shown = SignatureInformation { label, documentation, parameters: Some(parameters), active_parameter };
    Some(SignatureHelp { signatures: vec![shown], active_signature: Some(0), active_parameter })
}

/// The one that is named, or else the next by position, or the first that has not been named.
fn active_parameter(signature: &Signature, call: &OpenCall<'_>) -> Option<usize> {
    let mut names = signature.parameters.iter().map(|(it, _)| &it.name);
    match call.arguments.last()? {
        Some(own) => names.position(|name| name.eq_ignore_ascii_case(own)),
        None if call.arguments.iter().all(Option::is_none) => {
            Some(call.arguments.len().min(names.len()).checked_sub(1)?)
        }
        None => names.position(|name| !call.arguments.iter().flatten().any(|it| it.eq_ignore_ascii_case(name))),
    }
}
