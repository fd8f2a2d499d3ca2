//! An enumeration without numbers as an enum, with the traits that a host can ask for.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::attributes::Declared;
use crate::codegen::Generator;
use crate::codegen::rust::lints;
use crate::model::*;

impl Generator<'_> {
    pub(super) fn enumeration(self, id: EnumerationId) -> TokenStream {
        let (enumeration, (name, variants)) = (&self.model[id], &self.names.enumerations[&id]);
        let docs = self.docs(&enumeration.heading, "TYPE");
        let allowed = lints::for_declaration();
        let added = self.attributes.of(Declared::Enumeration(id));
        let default: &[&str] = if self.attributes.enum_traits { &["Default"] } else { &[] };
        let attributes = added.deriving(&[&["Clone", "Copy", "Debug"], default, &["PartialEq", "Eq"]].concat(), &[]);
        let default = self.attributes.enum_traits.then(|| quote!(#[default]));
        let default = default.unwrap_or_else(|| added.where_derived(&["Default"], quote!(default)));
        let variants = variants.iter().zip(&enumeration.values).map(|(variant, (_, number))| {
            let default = (*number == enumeration.initial).then_some(&default);
            quote!(#default #variant)
        });
        let conversions = self.attributes.enum_traits.then(|| self.conversions(id));
        quote!(#docs #attributes #allowed pub enum #name { #(#variants),* } #conversions)
    }

    /// To a value's name as the source spells it, and from its position. A user's type may be called `TryFrom`.
    fn conversions(self, id: EnumerationId) -> TokenStream {
        let (values, (name, variants)) = (&self.model[id].values, &self.names.enumerations[&id]);
        let spellings = values.iter().map(|(spelling, _)| Literal::string(spelling));
        let numbers = values.iter().map(|&(_, number)| Literal::i128_unsuffixed(number));
        let integer = if i16::try_from(values.len() - 1).is_ok() { quote!(i16) } else { quote!(i32) };
        quote! {
            impl core::fmt::Display for #name {
                fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                    let name = match self { #(Self::#variants => #spellings,)* };
                    f.pad(name)
                }
            }
            impl core::convert::TryFrom<#integer> for #name {
                type Error = rt::NoSuchValue;
                fn try_from(number: #integer) -> Result<Self, rt::NoSuchValue> {
                    match number { #(#numbers => Ok(Self::#variants),)* _ => Err(rt::NoSuchValue) }
                }
            }
        }
    }
}
