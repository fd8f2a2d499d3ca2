//! Semantic tokens: names by what they stand for, and the rest by their spelling.

use lsp_types::{
    SemanticToken, SemanticTokenModifier, SemanticTokenType, SemanticTokens, SemanticTokensLegend,
    SemanticTokensResult, TextDocumentIdentifier,
};

use super::Scene;
use crate::check::inquiry::Kind;
use crate::cli::lsp::text::{Token, TokenKind, is_keyword, tokens, width};
use crate::source::Span;
use crate::typed::Elementary;

const TYPES: &str = "variable parameter property function method class interface struct enum type enumMember event namespace keyword \
     number string comment macro";
const DECLARATION: u32 = 1;
const READ_ONLY: u32 = 2;

pub(in crate::cli::lsp) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TYPES.split(' ').map(SemanticTokenType::new).collect(),
        token_modifiers: vec![SemanticTokenModifier::DECLARATION, SemanticTokenModifier::READONLY],
    }
}

fn type_of_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Variable | Kind::Constant => "variable",
        Kind::Parameter => "parameter",
        Kind::Member | Kind::Property => "property",
        Kind::Function => "function",
        Kind::Method => "method",
        Kind::Block => "class",
        Kind::Interface => "interface",
        Kind::Structure => "struct",
        Kind::Enumeration => "enum",
        Kind::Type => "type",
        Kind::Value => "enumMember",
        Kind::Step => "event",
        Kind::Namespace => "namespace",
    }
}

fn type_of_spelling(token: &Token<'_>) -> Option<&'static str> {
    let is_type = |key: String| Elementary::from_name(&key).is_some() || key == "STRING" || key == "WSTRING";
    match token.kind {
        TokenKind::Word if is_keyword(token.text) => Some("keyword"),
        TokenKind::Word => is_type(token.text.to_uppercase()).then_some("type"),
        TokenKind::Number => Some("number"),
        TokenKind::Text => Some("string"),
        TokenKind::Comment => Some("comment"),
        TokenKind::Pragma => Some("macro"),
        TokenKind::Sign => None,
    }
}

pub(in crate::cli::lsp) fn semantic_tokens(
    scene: &Scene<'_, '_, '_>,
    document: &TextDocumentIdentifier,
) -> Option<SemanticTokensResult> {
    let (file, inquiry) = (scene.places().file(document)?, &scene.analysis.inquiry);
    let (text, mut data, mut previous) = (&scene.analysis.sources[file].text, Vec::new(), 0);
    for token in tokens(text) {
        let span = Span::new(file, token.start, token.end());
        let name = inquiry.occurrences().at(span).filter(|it| it.span == span).map(|it| {
            let (kind, is_declaration) = (inquiry.kind(it), it.declaration == Some(span));
            (
                type_of_name(kind),
                DECLARATION * u32::from(is_declaration) + READ_ONLY * u32::from(kind == Kind::Constant),
            )
        });
        let Some((ty, token_modifiers_bitset)) = name.or_else(|| Some((type_of_spelling(&token)?, 0))) else {
            continue;
        };
        let token_type = TYPES.split(' ').position(|it| it == ty)? as u32;
        // Not every editor takes a token of several lines.
        let mut start = token.start;
        for line in token.text.split('\n') {
            if !line.is_empty() {
                let passed = &text[std::mem::replace(&mut previous, start)..start];
                let delta_line = passed.matches('\n').count() as u32;
                let delta_start = width(passed.rsplit('\n').next().unwrap_or_default());
                data.push(SemanticToken {
                    delta_line,
                    delta_start,
                    length: width(line),
                    token_type,
                    token_modifiers_bitset,
                });
            }
            start += line.len() + 1;
        }
    }
    Some(SemanticTokens { result_id: None, data }.into())
}
