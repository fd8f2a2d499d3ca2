//! The items of a module: constants, enumerations, structs and functions, in the order of the sources.

pub(super) mod attributes;
mod bytes;
mod enumerations;
mod plc;
mod routines;
pub(super) mod traits;

use proc_macro2::TokenStream;
use quote::quote;

use super::Generator;
use super::data::types::Life;
use super::rust::build::{self, ident};
use super::rust::lints;
use super::rust::markers::{Landmark, Remark};
use crate::model::*;
use crate::source::Span;
use crate::syntax::quoted_declaration;
use attributes::Declared;

enum Item {
    Constant(ConstantId),
    Enumeration(EnumerationId),
    Record(RecordId),
    Function(RoutineId),
}

fn is_written(id: RecordId, record: &Record) -> bool {
    !(matches!(record.kind, RecordKind::Standard(..)) || RecordId::AREAS.contains(&id) && record.fields.is_empty())
}

impl Generator<'_> {
    /// Those of the module, in the order of the sources.
    fn own_items(self) -> Vec<Item> {
        let model = self.model;
        let constants = model.constants().map(|(id, it)| (&it.heading, Item::Constant(id)));
        let enumerations = model
            .enumerations()
            .filter(|(_, it)| it.base.is_none())
            .map(|(id, it)| (&it.heading, Item::Enumeration(id)));
        let records =
            model.records().filter(|&(id, it)| is_written(id, it)).map(|(id, it)| (&it.heading, Item::Record(id)));
        let functions = model
            .routines()
            .filter(|&(id, it)| it.owner.is_none() && (it.kind == RoutineKind::Function || !model.body(id).is_empty()));
        let functions = functions.map(|(id, it)| (&it.heading, Item::Function(id)));
        let mut items: Vec<_> = constants
            .chain(enumerations)
            .chain(records)
            .chain(functions)
            .filter(|(heading, _)| heading.module == self.module)
            .collect();
        items.sort_by_key(|(heading, _)| (heading.span.is_none(), heading.span));
        items.into_iter().map(|(_, item)| item).collect()
    }

    /// The modules to print inside this one.
    pub fn inner_modules(self) -> Vec<ModuleId> {
        let is_empty = |inner: Self| inner.own_items().is_empty() && inner.inner_modules().is_empty();
        let inner = self.model.modules().filter(|(_, inner)| inner.parent == Some(self.module));
        inner.filter(|&(module, it)| !it.is_library || !is_empty(Self { module, ..self })).map(|(id, _)| id).collect()
    }

    pub fn each_item(self, mut print: impl FnMut(TokenStream) -> syn::Result<()>) -> syn::Result<()> {
        for item in self.own_items() {
            print(match item {
                Item::Constant(id) => self.constant_item(id),
                Item::Enumeration(id) => self.enumeration(id),
                Item::Record(id) if self.model[id].kind == RecordKind::Interface => self.trait_declaration(id),
                Item::Record(id) => self.record(id),
                Item::Function(id) => self.routine(id, false),
            })?;
        }
        if self.module == ModuleId::ROOT { print(self.externals()) } else { Ok(()) }
    }

    /// The user's comments, and where the declaration stands.
    pub fn docs(self, heading: &Heading, keyword: &str) -> TokenStream {
        let Some(span) = heading.span else {
            return heading.comments.iter().map(|line| self.above(Remark::Doc(line.clone()))).collect();
        };
        let comments = heading.comments.iter().map(|line| Remark::UserDoc(line.clone()));
        let gap = heading.comments.first().map(|_| Remark::Doc(String::new()));
        let origin = self.origin(&quoted_declaration(self.sources, keyword, span), span);
        comments.chain(gap).map(|remark| self.above(remark)).chain([origin]).collect()
    }

    /// Quotes a declaration, with its file and line.
    fn origin(self, declaration: &str, span: Span) -> TokenStream {
        let (declaration, position) =
            (declaration.replace('`', "'"), self.position(span).replace(['`', '<', '['], "_"));
        let remarks =
            [Remark::Landmark(Landmark::Declaration(span)), Remark::Doc(format!("`{declaration}`, {position}"))];
        remarks.into_iter().map(|remark| self.above(remark)).collect()
    }

    fn constant_item(self, id: ConstantId) -> TokenStream {
        let Constant { heading, ty, value } = &self.model[id];
        let docs = self.docs(heading, "CONSTANT");
        let allowed = (!matches!(value, Value::Made(..))).then(lints::for_declaration);
        let (name, value) = (&self.names.constants[&id], self.constant(value, *ty));
        let ty = self.value_type(*ty, Life::Named);
        quote!(#docs #allowed pub const #name: #ty = #value;)
    }

    pub fn impl_heading(self, record: RecordId) -> (TokenStream, TokenStream) {
        (Life::Named.argument(self.facts.sharing.has_lifetime(record)), self.record_type(record, Life::Named))
    }

    fn record(self, id: RecordId) -> TokenStream {
        let (record, sharing) = (&self.model[id], &self.facts.sharing);
        let keyword = match record.kind {
            RecordKind::Block => "FUNCTION_BLOCK",
            RecordKind::Class => "CLASS",
            RecordKind::Program => "PROGRAM",
            _ => "TYPE",
        };
        let copy: &[&str] = if sharing.is_shared_record(id) { &[] } else { &["Copy"] };
        // References can form cycles, which these two would follow for ever.
        let comparable: &[&str] = if sharing.has_lifetime(id) { &[] } else { &["Debug", "PartialEq"] };
        let is_blank = |&field: &VariableId| self.is_rusts_default(&self.model[field].initial, self.model[field].ty);
        let derives_default = record.fields.iter().all(is_blank);
        let blank: &[&str] = if derives_default { &["Default"] } else { &[] };
        let derives = [&["Clone"], copy, comparable, blank].concat();
        let attributes = self.attributes.of(Declared::Record(id)).deriving(&derives, &["Default"]);
        let (docs, name, (lifetime, ty)) =
            (self.docs(&record.heading, keyword), &self.names.records[&id], self.impl_heading(id));
        let fields = self.fields(id);
        let constructor = self.constructor(id);
        let is_written = |routine: &&RoutineId| {
            self.model[**routine].kind != RoutineKind::Probe
                && self.model[**routine].implementation != Implementation::Abstract
        };
        let methods = record.methods.iter().filter(is_written).map(|&routine| {
            let (gap, routine) = (self.above(Remark::BlankLine), self.routine(routine, sharing.has_lifetime(id)));
            quote!(#gap #routine)
        });
        let methods: TokenStream = methods.chain(self.retain_method(id)).collect();
        let allowed = if record.methods.is_empty() { lints::for_declaration() } else { lints::for_logic() };
        let own_trait = self.facts.dispatch.is_polymorphic(id).then(|| self.trait_declaration(id));
        let (implementations, assignment, bytes) =
            (self.trait_implementations(id), self.assignment(id), self.byte_view(id));
        let board = self.board_program(id);
        let default = (!derives_default).then(|| {
            let landmark = (!sharing.has_lifetime(id)).then(|| self.landmark(Landmark::Default));
            quote!(#landmark impl #lifetime Default for #ty { fn default() -> Self { Self::new() } })
        });
        quote! {
            #docs
            #attributes
            pub struct #name #lifetime { #fields }
            #allowed impl #lifetime #ty { #constructor #methods }
            #default #own_trait #implementations #assignment #bytes #board
        }
    }

    fn fields(self, id: RecordId) -> TokenStream {
        let record = &self.model[id];
        let mut tokens: TokenStream = record
            .base
            .iter()
            .map(|&base| self.record_type(base, Life::Named))
            .map(|base| quote!(pub base: #base,))
            .collect();
        let mut section = None;
        for (number, &field) in record.fields.iter().enumerate() {
            self.before_field(number, &mut tokens);
            let Variable { ty, role, comments, location, .. } = &self.model[field];
            if record.kind.is_instance() && section.replace(*role) != Some(*role) {
                let heading = match role {
                    Role::Input => "VAR_INPUT",
                    Role::Output => "VAR_OUTPUT",
                    Role::InOut => "VAR_IN_OUT",
                    Role::Internal => "VAR",
                    Role::Generated => "Added by st2rs",
                };
                tokens.extend(self.above(Remark::Comment(heading.into())));
            }
            // An area's fields have the comments of the variables in them.
            let is_ours = *role == Role::Generated && !RecordId::AREAS.contains(&id);
            let docs = comments
                .iter()
                .map(|line| if is_ours { Remark::Doc(line.clone()) } else { Remark::UserDoc(line.clone()) })
                .chain(location.iter().map(|address| Remark::Doc(format!("`AT {address}`"))));
            tokens.extend(docs.map(|remark| self.above(remark)));
            tokens.extend(self.field_attributes(id, *ty));
            let name = &self.names.fields[&field];
            let ty = if self.facts.sharing.is_shared_record(id) {
                self.stored_type(*ty, Life::Named)
            } else {
                self.value_type(*ty, Life::Named)
            };
            tokens.extend(quote!(pub #name: #ty,));
        }
        tokens
    }

    fn constructor(self, id: RecordId) -> TokenStream {
        let record = &self.model[id];
        let initial = |&field: &VariableId| {
            let Variable { ty, initial, .. } = &self.model[field];
            (
                self.names.fields[&field].clone(),
                if self.facts.sharing.is_shared_record(id) {
                    self.stored_constant(initial, *ty)
                } else {
                    self.constant(initial, *ty)
                },
            )
        };
        let base = record.base.map(|base| {
            (ident("base"), build::call(build::path(self.record_path(base).into_iter().chain([ident("new")])), []))
        });
        let values = base.into_iter().chain(record.fields.iter().map(initial));
        let body = self.body(vec![self.own_struct(values.map(|(name, value)| build::field_value(name, value)))]);
        let period = self.model.plc.as_ref().filter(|plc| plc.record == id).map(|plc| {
            let (docs, period) = (
                self.above(Remark::Doc("The time from one scan to the next.".into())),
                self.constant(&Value::Integer(plc.period_nanos.into()), TypeId::TIME),
            );
            let gap = self.above(Remark::BlankLine);
            quote!(#docs pub const PERIOD: rt::Time = #period; #gap)
        });
        let landmark = self.landmark(Landmark::Constructor);
        quote!(#period #landmark pub const fn new() -> Self #body)
    }

    /// How a whole value is assigned to a shared record.
    fn assignment(self, id: RecordId) -> Option<TokenStream> {
        self.uses.assigned.get(&id)?;
        let (record, (lifetime, ty)) = (&self.model[id], self.impl_heading(id));
        let names: Vec<_> = record
            .base
            .map(|_| ident("base"))
            .into_iter()
            .chain(record.fields.iter().map(|field| self.names.fields[field].clone()))
            .collect();
        let from = ident(if names.is_empty() { "_from" } else { "from" });
        Some(
            quote!(impl #lifetime rt::Assign for #ty { fn assign(&self, #from: &Self) { #(rt::Assign::assign(&self.#names, &from.#names);)* } }),
        )
    }
}
