//! Reads the user's text as attributes, and finds what they derive.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Meta, Token};

use crate::source::{Code, Diagnostic};

/// Only what has been parsed is printed, so the text cannot end its attribute and go on as an item.
pub(super) fn parse(text: &str) -> Result<Vec<Meta>, Diagnostic> {
    let refusal = |reason: &str| {
        Diagnostic::new(Code::BadOption, None, format!("`{text}` cannot stand above a type: {reason}"))
            .with_help("write whole attributes, such as `#[derive(Hash)]`")
    };
    let attributes = syn::Attribute::parse_outer.parse_str(text).map_err(|error| refusal(&error.to_string()))?;
    let attributes = Vec::from_iter(attributes.into_iter().map(|it| it.meta));
    let problem = |attribute: &Meta| match attribute {
        // The printer works line by line, and has markers of this form.
        _ if has_line_break(attribute.to_token_stream()) => Some("a string in it has a line break"),
        Meta::Path(path) if path.to_token_stream().to_string().starts_with('_') => Some("no attribute has that name"),
        Meta::NameValue(it) if !matches!(it.value, syn::Expr::Lit(_)) => Some("a literal must follow the `=`"),
        _ if attribute.path().is_ident("derive") && !is_list_of_traits(attribute) => Some("`derive` takes traits"),
        _ => None,
    };
    match attributes.iter().find_map(problem).or(attributes.is_empty().then_some("it has no attribute")) {
        Some(reason) => Err(refusal(reason)),
        None => Ok(attributes),
    }
}

fn is_list_of_traits(derive: &Meta) -> bool {
    let traits = arguments(derive);
    !traits.is_empty() && traits.iter().all(|it| matches!(it, Meta::Path(_)))
}

fn has_line_break(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => has_line_break(group.stream()),
        TokenTree::Literal(literal) => match syn::Lit::new(literal) {
            syn::Lit::Str(text) => text.value().contains(['\n', '\r']),
            other => other.to_token_stream().to_string().contains(['\n', '\r']),
        },
        _ => false,
    })
}

pub(super) fn arguments(attribute: &Meta) -> Vec<Meta> {
    let list = attribute.require_list().and_then(|it| it.parse_args_with(Punctuated::<_, Token![,]>::parse_terminated));
    list.map(Vec::from_iter).unwrap_or_default()
}

/// The last name of each trait that an attribute derives, with the conditions of the `cfg_attr`s around it.
pub(super) fn derives(attribute: &Meta) -> Vec<(Ident, Vec<Meta>)> {
    match &arguments(attribute)[..] {
        traits if attribute.path().is_ident("derive") => {
            traits.iter().filter_map(|it| Some((it.path().segments.last()?.ident.clone(), Vec::new()))).collect()
        }
        [condition, inner @ ..] if attribute.path().is_ident("cfg_attr") => {
            let mut found = Vec::from_iter(inner.iter().flat_map(derives));
            found.iter_mut().for_each(|(_, conditions)| conditions.push(condition.clone()));
            found
        }
        _ => Vec::new(),
    }
}
