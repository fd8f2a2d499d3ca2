//! Traits: for interfaces, for classes that others extend, and for what the host supplies.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::routines::Signature;
use crate::analysis::{Facts, Mode, Needs};
use crate::codegen::Generator;
use crate::codegen::bodies::body::Body;
use crate::codegen::data::types::{Life, borrowed};
use crate::codegen::rust::build::{ident, joined};
use crate::codegen::rust::lints;
use crate::codegen::rust::markers::Remark;
use crate::model::*;

/// The optional parts of traits and records that the program uses.
#[derive(Default)]
pub(in crate::codegen) struct Uses {
    /// The traits whose instances are compared.
    compared: BTreeSet<RecordId>,
    /// The shared records that are assigned whole.
    pub assigned: BTreeSet<RecordId>,
}

impl Uses {
    pub fn of(model: &Model, facts: &Facts) -> Self {
        let mut uses = Self::default();
        let mut assigned = Vec::new();
        for (routine, _) in model.routines() {
            Node::Statements(model.body(routine)).walk(&mut |node| match node {
                Node::Expr(Expr { kind: ExprKind::Binary(_, left, right), .. })
                    if left.value().is_none() && right.value().is_none() =>
                {
                    uses.compared.extend(model.referred_record(left.ty));
                }
                Node::Place(place, Usage::Write) => assigned.extend(model.as_record(model.innermost(place.ty()))),
                _ => {}
            });
        }
        assigned
            .extend(model.memory.lasting.keys().filter_map(|&local| model.as_record(model.innermost(model[local].ty))));
        while let Some(record) = assigned.pop() {
            if facts.sharing.is_shared_record(record) && uses.assigned.insert(record) {
                assigned.extend(model.parts(record));
            }
        }
        uses
    }
}

impl Generator<'_> {
    /// The signature of a trait's method, with the names of its parameters.
    fn trait_signature(self, declared: RoutineId, owner: RecordId, is_used: impl Fn(&Ident) -> bool) -> Signature {
        let (facts, mut body) = (self.facts, Body::new(self, declared));
        let needs = facts.needs.of_trait_method(self.model, &facts.dispatch, declared);
        let surroundings = self
            .surroundings(declared, needs)
            .into_iter()
            .map(|(name, ty)| (if is_used(&name) { name } else { format_ident!("_{name}") }, ty));
        let own = self.model[declared]
            .parameters
            .iter()
            .map(|&parameter| (body.local(parameter), self.parameter_type(parameter)));
        let borrowed = borrowed(facts.sharing.trait_receiver_mode(self.model, &facts.dispatch, declared));
        Signature {
            name: self.names.routines[&declared].clone(),
            receiver: Some(quote!(#borrowed self)),
            parameters: surroundings.chain(own).map(|(name, ty)| (quote!(#name), ty)).collect(),
            result: self.result_type(declared, needs.faults),
            has_lifetime: facts.sharing.trait_has_lifetime(owner),
            is_generic: false,
        }
    }

    fn trait_methods(self, record: RecordId) -> impl Iterator<Item = RoutineId> {
        self.model[record]
            .methods
            .iter()
            .copied()
            .filter(move |&routine| self.facts.dispatch.is_in_trait(self.model, routine))
    }

    /// The methods that give a class's fields, each with its name and the borrow that it takes.
    fn accessors(self, record: RecordId) -> Vec<(Ident, TokenStream, TokenStream)> {
        let Some((shared, exclusive)) =
            self.names.accessors.get(&record).filter(|_| self.model[record].kind != RecordKind::Interface)
        else {
            return Vec::new();
        };
        let ty = self.record_type(record, Life::Named);
        let exclusive = (!self.facts.sharing.is_shared_record(record))
            .then(|| (exclusive.clone(), quote!(fn #exclusive(&mut self) -> &mut #ty), quote!(&mut)));
        [(shared.clone(), quote!(fn #shared(&self) -> &#ty), quote!(&))].into_iter().chain(exclusive).collect()
    }

    fn casts_from(self, record: RecordId) -> impl Iterator<Item = (RecordId, TokenStream)> {
        self.facts.dispatch.casts.iter().filter(move |(from, _)| *from == record).filter_map(move |&(_, to)| {
            let (name, target) = (
                &self.names.casts[&to],
                self.referred_type(self.model.types.find(Type::Record(to))?, Mode::Shared, Life::Named),
            );
            Some((to, quote!(fn #name(&'p self) -> Option<&'p #target>)))
        })
    }

    pub fn trait_declaration(self, id: RecordId) -> TokenStream {
        let record = &self.model[id];
        let is_interface = record.kind == RecordKind::Interface;
        let docs = match is_interface {
            true => self.docs(&record.heading, "INTERFACE"),
            false => self.above(Remark::Doc(format!(
                "What an instance of `{}`, or of a type that extends it, can do.",
                self.names.records[&id]
            ))),
        };
        let parents = if is_interface { &record.interfaces[..] } else { record.base.as_slice() };
        let parents: Vec<TokenStream> = parents.iter().map(|&parent| self.trait_type(parent, Life::Named)).collect();
        let is_addressed = self.model.memory.addressed == Some(id);
        let parents = if is_addressed { vec![quote!(rt::Memory)] } else { parents };
        let blocks = is_addressed.then(|| self.addressed_blocks(id));
        let colon = parents.first().map(|_| quote!(:));
        let accessors = self.accessors(id);
        let (allowed, accessors) = (lints::for_declaration(), accessors.iter().map(|(_, signature, _)| signature));
        let methods = self.trait_methods(id).map(|routine| {
            if let Some(provided) = self.provided_method(id, routine) {
                return provided;
            }
            let signature = self.trait_signature(routine, id, |_| true);
            let docs = is_interface.then(|| self.docs(&self.model[routine].heading, "METHOD"));
            let signature = signature.tokens();
            quote!(#docs #signature;)
        });
        let methods: TokenStream = methods.collect();
        let casts = self.casts_from(id).map(|(_, signature)| signature);
        let identity = self.uses.compared.get(&id).map(|_| {
            quote!(
                fn identity(&self) -> *const u8 {
                    core::ptr::from_ref(self).cast()
                }
            )
        });
        let (name, lifetime) =
            (&self.names.traits[&id], Life::Named.argument(self.facts.sharing.trait_has_lifetime(id)));
        quote!(#docs #allowed pub trait #name #lifetime #colon #(#parents)+* { #(#accessors;)* #methods #(#casts { None })* #identity } #blocks)
    }

    /// The standard blocks that can be found by their addresses. Several of them may be one type in Rust.
    fn addressed_blocks(self, addressed: RecordId) -> TokenStream {
        let (rust_type, mut done) = (|block| self.record_type(block, Life::Named).to_string(), BTreeSet::new());
        let blocks = self.model.memory.addressed_blocks.iter().filter(|&&block| done.insert(rust_type(block)));
        let implementations = blocks.map(|&block| {
            let casts = self
                .casts_from(addressed)
                .filter(|(to, _)| rust_type(*to) == rust_type(block))
                .map(|(_, signature)| signature);
            let (bound, ty) = (self.trait_type(addressed, Life::Named), self.record_type(block, Life::Named));
            quote!(impl<'p> #bound for Cell<#ty> { #(#casts { Some(self) })* })
        });
        implementations.collect()
    }

    /// Every trait of a type that has instances.
    pub fn trait_implementations(self, id: RecordId) -> TokenStream {
        let traits = self
            .model
            .ancestors(id)
            .into_iter()
            .filter(|&ancestor| !self.model[id].is_abstract && self.facts.dispatch.is_polymorphic(ancestor));
        traits.map(|implemented| self.trait_implementation(id, implemented)).collect()
    }

    fn trait_implementation(self, id: RecordId, implemented: RecordId) -> TokenStream {
        let bases: Vec<Ident> = self.bases_between(id, implemented).collect();
        let accessors = self.accessors(implemented).into_iter().map(|(_, signature, borrowed)| {
            let borrowed = bases.first().map(|_| borrowed);
            quote!(#signature { #borrowed self #(.#bases)* })
        });
        let is_inherited =
            |declared| self.is_provided(declared) && self.model.implementation(id, declared) == Some(declared);
        let methods = self.trait_methods(implemented).filter(|&declared| !is_inherited(declared));
        let methods = methods.filter_map(|declared| self.delegation(id, implemented, declared, None));
        let casts =
            self.casts_from(implemented).filter(|(to, _)| self.model.conforms(id, *to)).map(|(to, signature)| {
                // A structure is a part of those that extend it, not a trait of theirs.
                let bases =
                    Vec::from_iter(self.bases_between(id, to).filter(|_| !self.facts.dispatch.is_polymorphic(to)));
                let borrowed = bases.first().map(|_| quote!(&));
                quote!(#signature { Some(#borrowed self #(.#bases)*) })
            });
        let identity = self
            .model
            .lineage(id)
            .find_map(|record| self.model[record].identity)
            .filter(|_| self.uses.compared.contains(&implemented));
        let identity = identity
            .map(|field| self.field_path(id, field))
            .map(|path| quote!(fn identity(&self) -> *const u8 { self #(.#path)*.as_ptr() }));
        let lifetime = Life::Named.argument(self.facts.sharing.trait_has_lifetime(implemented));
        let (bound, ty) = (self.trait_type(implemented, Life::Named), self.record_type(id, Life::Named));
        let allowed = lints::for_declaration();
        quote!(#allowed impl #lifetime #bound for #ty { #(#accessors)* #(#methods)* #(#casts)* #identity })
    }

    /// Whether a class's trait has a default for a method. An open one needs a sized type, which a default has not.
    fn is_provided(self, declared: RoutineId) -> bool {
        let Routine { owner, implementation, .. } = self.model[declared];
        owner.is_some_and(|owner| self.model[owner].kind != RecordKind::Interface)
            && implementation == Implementation::Body
            && !self.facts.dispatch.is_open(declared)
            && !self.names.is_contested(declared)
    }

    /// What a type inherits unless it overrides it.
    fn provided_method(self, record: RecordId, declared: RoutineId) -> Option<TokenStream> {
        let (accessor, ..) = self.accessors(record).pop().filter(|_| self.is_provided(declared))?;
        self.delegation(record, record, declared, Some(&accessor))
    }

    /// A trait's method, as a call of the routine that a type has for it. In the trait itself, an accessor gives the type.
    fn delegation(
        self,
        id: RecordId,
        implemented: RecordId,
        declared: RoutineId,
        accessor: Option<&Ident>,
    ) -> Option<TokenStream> {
        let target = self.model.implementation(id, declared)?;
        let (needs, owner) = (self.facts.needs.of_routine(target), self.model[target].owner?);
        let surroundings: Vec<Ident> = self.surroundings(target, needs).into_iter().map(|(name, _)| name).collect();
        let signature = self.trait_signature(declared, implemented, |name| surroundings.contains(name));
        let own = signature
            .parameters
            .iter()
            .skip(signature.parameters.len() - self.model[declared].parameters.len())
            .map(|(name, _)| name);
        let arguments = quote!(#(#surroundings,)* #(#own),*);
        let (name, bases) = (&self.names.routines[&target], self.bases_between(id, owner));
        let call = match self.names.open_bodies.get(&target) {
            Some(body) => {
                let owner = joined(self.record_path(owner));
                quote!(#owner::#body(self, #arguments))
            }
            None if accessor.is_some() => quote!(self.#accessor().#name(#arguments)),
            None if owner == id => quote!(Self::#name(self, #arguments)),
            None if self.names.is_contested(target) => {
                let borrowed = borrowed(self.facts.sharing.receiver_mode(self.model, target));
                let owner = joined(self.record_path(owner));
                quote!(#owner::#name(#borrowed self #(.#bases)*, #arguments))
            }
            None => quote!(self #(.#bases)*.#name(#arguments)),
        };
        let must_wrap =
            self.facts.needs.of_trait_method(self.model, &self.facts.dispatch, declared).faults && !needs.faults;
        let body = match (must_wrap, self.model[target].result) {
            (false, _) => call,
            (true, Some(_)) => quote!(Ok(#call)),
            (true, None) => quote!(#call; Ok(())),
        };
        let signature = signature.tokens();
        Some(quote!(#signature { #body }))
    }

    pub fn externals(self) -> TokenStream {
        let routines = self.model.routines().filter(|(_, routine)| routine.implementation == Implementation::External);
        let methods: Vec<TokenStream> = routines.map(|(id, routine)| self.external(id, routine)).collect();
        let docs = methods
            .first()
            .map(|_| self.above(Remark::Doc("The functions and blocks that are written in Rust.".into())));
        let allowed = lints::for_declaration();
        docs.map(|docs| quote!(#docs #allowed pub trait Externals { #(#methods)* })).unwrap_or_default()
    }

    fn external(self, id: RoutineId, routine: &Routine) -> TokenStream {
        let mut body = Body::new(self, id);
        let instance = routine.owner.map(|owner| {
            let (borrowed, ty) =
                (borrowed(self.facts.sharing.receiver_mode(self.model, id)), self.record_type(owner, Life::Named));
            (ident("this"), quote!(#borrowed #ty))
        });
        let own = routine.parameters.iter().map(|&parameter| (body.local(parameter), self.parameter_type(parameter)));
        let parameters =
            self.surroundings(id, Needs::default().with_context(true)).into_iter().chain(instance).chain(own);
        let signature = Signature {
            name: self.names.externals[&id].clone(),
            receiver: Some(quote!(&mut self)),
            parameters: parameters.map(|(name, ty)| (quote!(#name), ty)).collect(),
            result: self.result_type(id, false),
            has_lifetime: false,
            is_generic: false,
        };
        let docs = self.docs(&routine.heading, routine.owner.map_or("FUNCTION", |_| "FUNCTION_BLOCK"));
        let signature = signature.tokens();
        quote!(#docs #signature;)
    }
}
