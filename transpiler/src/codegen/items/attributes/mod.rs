//! The attributes that the user adds to generated types: which types get them, and what their fields then need.

mod candidates;
mod text;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use rustc_hash::{FxHashMap, FxHashSet};
use syn::Meta;

use crate::analysis::Facts;
use crate::codegen::Generator;
use crate::codegen::names::Names;
use crate::codegen::rust::build::ident;
use crate::model::*;
use crate::options::{EVERY_TYPE, Options};
use crate::source::Diagnostic;
use candidates::{Candidate, generated_types, unmatched};
use text::{arguments, derives, parse};

/// Serde implements its traits for no longer array.
const SERDE_ARRAY_LIMIT: i64 = 32;

/// What becomes a struct or an enum.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Declared {
    Enumeration(EnumerationId),
    Record(RecordId),
}

pub(in crate::codegen) struct Attributes {
    pub(super) enum_traits: bool,
    added: FxHashMap<Declared, Vec<Meta>>,
}

impl Attributes {
    pub fn chosen(options: &Options, model: &Model, facts: &Facts, names: &Names) -> Result<Self, Diagnostic> {
        let mut added: FxHashMap<Declared, Vec<Meta>> = FxHashMap::default();
        let types = if options.type_attributes.is_empty() { Vec::new() } else { generated_types(model, names) };
        for (wanted, text) in &options.type_attributes {
            let attributes = parse(text)?;
            // Few derives can follow a reference, and none a cycle of them.
            let is_wanted = |it: &&Candidate| match it.declared {
                Declared::Record(id) if wanted == EVERY_TYPE => !facts.sharing.has_lifetime(id),
                _ => wanted == EVERY_TYPE || it.is_called(wanted),
            };
            let found = Vec::from_iter(types.iter().filter(is_wanted));
            if found.is_empty() {
                return Err(unmatched(wanted, &types, model));
            }
            for candidate in found {
                let known = added.entry(candidate.declared).or_default();
                let is_new = |it: &&Meta| known.iter().all(|other| spelling(other) != spelling(it));
                known.extend(Vec::from_iter(attributes.iter().filter(is_new).cloned()));
            }
        }
        // An attribute such as `serde` means something only below its derive.
        added.values_mut().for_each(|all| all.sort_by_key(|it| derives(it).is_empty()));
        Ok(Self { enum_traits: options.enum_traits, added })
    }

    pub(super) fn of(&self, declared: Declared) -> Added<'_> {
        Added(self.added.get(&declared).map_or(&[], Vec::as_slice))
    }
}

fn spelling(attribute: &Meta) -> String {
    attribute.to_token_stream().to_string()
}

/// The attributes of one type.
#[derive(Clone, Copy)]
pub(super) struct Added<'a>(&'a [Meta]);

impl Added<'_> {
    /// The generator's own derive, and then all of these, without a second implementation of any trait.
    pub fn deriving(self, derived: &[&str], implemented: &[&str]) -> TokenStream {
        let mut known = FxHashSet::from_iter(derived.iter().chain(implemented).map(|it| it.to_string()));
        let printed = self.0.iter().map(|attribute| {
            if !attribute.path().is_ident("derive") {
                return quote!(#[#attribute]);
            }
            let is_new = |it: &Meta| known.insert(spelling(it));
            let traits = Vec::from_iter(arguments(attribute).into_iter().filter(is_new));
            if traits.is_empty() { TokenStream::new() } else { quote!(#[derive(#(#traits),*)]) }
        });
        let derived = derived.iter().map(|name| ident(name));
        quote!(#[derive(#(#derived),*)] #(#printed)*)
    }

    /// A derive's helper attribute, under the condition on which one of these traits is derived.
    pub fn where_derived(self, traits: &[&str], helper: TokenStream) -> TokenStream {
        let found = self.0.iter().flat_map(derives).filter(|(name, _)| traits.iter().any(|it| name == it));
        let mut conditions = Vec::from_iter(found.map(|(_, conditions)| conditions));
        conditions.dedup_by_key(|all| Vec::from_iter(all.iter().map(spelling)));
        match &conditions[..] {
            [] => TokenStream::new(),
            _ if conditions.iter().any(Vec::is_empty) => quote!(#[#helper]),
            [only] if only.len() == 1 => quote!(#[cfg_attr(#(#only)*, #helper)]),
            _ => quote!(#[cfg_attr(any(#(all(#(#conditions),*)),*), #helper)]),
        }
    }
}

impl Generator<'_> {
    /// Lets a derive of serde's get past a long array.
    pub(super) fn field_attributes(self, record: RecordId, ty: TypeId) -> TokenStream {
        let added = self.attributes.of(Declared::Record(record));
        if added.0.is_empty() {
            return TokenStream::new();
        }
        let (mut lengths, mut inner) = (Vec::new(), ty);
        while let Type::Array { element, low, high, .. } = self.model[inner] {
            lengths.push(high - low + 1);
            inner = element;
        }
        if lengths.iter().all(|&length| length <= SERDE_ARRAY_LIMIT) {
            return TokenStream::new();
        }
        let shape = lengths.iter().rev().fold("()".to_owned(), |inner, length| format!("[{inner}; {length}]"));
        let is_in_cell = self.facts.sharing.is_shared_record(record) && !self.is_shared(ty);
        let adapter = format!("plc_rt::serde::As::<{}>", if is_in_cell { format!("Cell<{shape}>") } else { shape });
        added.where_derived(&["Serialize", "Deserialize"], quote!(serde(with = #adapter)))
    }
}
