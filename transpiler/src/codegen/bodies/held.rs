//! Fields that a loop keeps in locals.
//!
//! The optimiser cannot tell a field from an element of an array beside it, so it would store and load it in each pass.

use indexmap::IndexMap;
use proc_macro2::Ident;
use quote::quote;

use super::body::Body;
use super::places::Purpose;
use crate::codegen::rust::build::{self, call, expression, named};
use crate::model::*;

/// A processor has few registers, and a reader little patience.
const MOST_FIELDS: usize = 4;

/// The field of the routine's own instance that a place is.
fn own_field(place: &Place) -> Option<VariableId> {
    place.fields().next().filter(|_| matches!(place.root, Root::This) && place.path.len() == 1)
}

impl Body<'_> {
    /// The local that stands for a place at present.
    pub fn holder_of(&self, place: &Place) -> Option<&Ident> {
        self.held.get(&own_field(place)?)
    }

    /// Writes a loop. The outermost one holds the fields.
    pub fn holding_fields(&mut self, repetition: &Statement, write: impl FnOnce(&mut Self)) {
        let is_outermost = !self.enclosing.iter().any(|it| it.is_loop) && self.held.is_empty();
        let fields = if is_outermost && !repetition.diverges() { self.fields_to_hold(repetition) } else { Vec::new() };
        for (field, place) in &fields {
            let variable = self.access(place, Purpose::Write).borrowed();
            let name = self.store(&self.model[*field].name, true, call(named("rt::hold"), [variable]));
            self.held.insert(*field, name);
        }
        write(self);
        if !fields.is_empty() {
            let names = Vec::from_iter(std::mem::take(&mut self.held).into_values());
            let all = if let [name] = &*names { build::variable(name) } else { expression(quote!((#(#names),*))) };
            self.push(call(named("core::mem::drop"), [all]));
        }
    }

    /// The numbers that a loop changes, if it goes through an array of the same instance, and lends neither.
    fn fields_to_hold<'s>(&self, repetition: &'s Statement) -> Vec<(VariableId, &'s Place)> {
        let (mut written, mut excluded) = (IndexMap::new(), Vec::new());
        let (mut has_array, mut uses_whole) = (false, self.generator.facts.dispatch.is_open(self.routine));
        Node::Statement(repetition).walk(&mut |node| match node {
            Node::Statement(Statement::For(counting)) => excluded.extend(own_field(&counting.variable)),
            Node::Statement(Statement::Labelled(label, _)) => uses_whole |= self.model.parts.contains_key(label),
            Node::Place(place @ Place { root: Root::This, .. }, usage) => {
                has_array |= !place.is_fixed();
                uses_whole |= place.path.is_empty() || self.is_in_cells(place);
                match own_field(place).filter(|_| self.is_primitive(place.ty())) {
                    Some(field) if usage == Usage::Write => _ = written.insert(field, place),
                    Some(field) if usage != Usage::Read => excluded.push(field),
                    _ => {}
                }
            }
            _ => {}
        });
        written.retain(|field, _| !excluded.contains(field));
        let is_worthwhile = has_array && !uses_whole && written.len() <= MOST_FIELDS;
        written.into_iter().filter(|_| is_worthwhile).collect()
    }
}
