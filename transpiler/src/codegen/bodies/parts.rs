//! The phases and actions of a chart, each as a private method.

use indexmap::IndexMap;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use rustc_hash::FxHashSet;
use syn::Stmt;

use super::body::Body;
use super::places::Purpose;
use crate::analysis::{Mode, Needs};
use crate::codegen::data::types::Life;
use crate::codegen::rust::build::{self, call, expression, ident, named, propagate, variable};
use crate::model::*;
use crate::source::FileId;

/// With more of its caller's locals than this, a part reads better where it is.
const MOST_PARAMETERS: usize = 6;

/// A part that has been written as a method.
pub(in crate::codegen) struct Method {
    pub needs: Needs,
    pub parameters: Vec<(Ident, TokenStream)>,
    pub statements: Vec<Stmt>,
    pub file: Option<FileId>,
}

/// The part that is being written.
#[derive(Default)]
pub(in crate::codegen) struct OpenPart {
    pub label: Option<Label>,
    /// The caller's locals that it changes, and so has a reference to.
    pub lent: Vec<VariableId>,
}

impl Body<'_> {
    /// Writes a call of a part, and the part itself if it is new. False if it must stay in its place.
    pub fn call_part(&mut self, label: Label, statements: &[Statement]) -> bool {
        let facts = self.generator.facts;
        let Some(name) = self.generator.names.parts.get(&label) else { return false };
        let Some(locals) = self.outer_locals(statements) else { return false };
        let needs = facts.needs.of_part(self.model, &facts.dispatch, &facts.loops, statements);
        if !self.methods.contains_key(&label) {
            // Its place in the order comes before those of the parts inside it.
            self.methods.insert(label, None);
            let method = self.write_part(label, statements, needs, &locals);
            self.methods.insert(label, Some(method));
        }
        let mut arguments = Vec::from_iter(needs.context.then(|| named("cx")));
        arguments.extend(Vec::from_iter(needs.areas().map(|area| self.area(area, TypeId::VOID).borrowed())));
        arguments.extend(needs.host.then(|| named("host")));
        for (&local, &is_changed) in &locals {
            let place = self.model.local(local);
            arguments.push(match self.access(&place, Purpose::Write) {
                _ if self.model[local].is_by_reference() => variable(&self.local(local)),
                access if is_changed => access.borrowed(),
                access => access.read(),
            });
        }
        let code = if facts.dispatch.is_open(self.routine) {
            call(build::path([ident("Self"), name.clone()]), [named("this")].into_iter().chain(arguments))
        } else {
            build::method(named("self"), name, arguments)
        };
        self.push(if needs.faults { propagate(code) } else { code });
        true
    }

    fn write_part(
        &mut self,
        label: Label,
        statements: &[Statement],
        needs: Needs,
        locals: &IndexMap<VariableId, bool>,
    ) -> Method {
        let is_lent = |(&local, &is_changed): (&VariableId, &bool)| is_changed.then_some(local);
        let part = OpenPart { label: Some(label), lent: locals.iter().filter_map(is_lent).collect() };
        let outer_part = std::mem::replace(&mut self.part, part);
        let outer_faults = std::mem::replace(&mut self.faults, needs.faults);
        let (outer_file, enclosing) = (self.file.take(), std::mem::take(&mut self.enclosing));
        let depth = std::mem::replace(&mut self.depth, 1);
        let (mut written, ()) = self.collect(|body| body.write_scope(statements));
        self.depth = depth;
        if needs.faults && !statements.iter().rfind(|it| !it.is_remark()).is_some_and(Statement::diverges) {
            written.push(Stmt::Expr(expression(quote!(Ok(()))), None));
        }
        let file = std::mem::replace(&mut self.file, outer_file);
        (self.part, self.faults, self.enclosing) = (outer_part, outer_faults, enclosing);
        let parameters = locals.iter().map(|(&local, &is_changed)| {
            let ty = match self.generator.value_type(self.model[local].ty, Life::Named) {
                _ if self.model[local].is_by_reference() => self.generator.parameter_type(local),
                ty if is_changed => quote!(&mut #ty),
                ty => ty,
            };
            (self.local(local), ty)
        });
        Method { needs, parameters: parameters.collect(), statements: written, file }
    }

    /// The locals from outside that some statements use, each with whether they change it. `None` if a method could
    /// not simply be given those.
    fn outer_locals(&self, statements: &[Statement]) -> Option<IndexMap<VariableId, bool>> {
        let (mut inner, mut outer, mut returns) = (FxHashSet::default(), IndexMap::new(), false);
        Node::Statements(statements).walk(&mut |node| match node {
            Node::Statement(Statement::Let(it, _) | Statement::Attempt(it, ..) | Statement::Guard(it, _)) => {
                inner.insert(*it);
            }
            Node::Statement(statement @ Statement::Assign(place, _)) if self.outline.duty(statement).is_some() => {
                inner.extend(place.as_variable());
            }
            Node::Statement(Statement::Return) => returns = true,
            Node::Place(place, usage) => {
                for step in &place.path {
                    if let StepKind::OpenIndex(_, bounds) = step.kind {
                        outer.entry(bounds).or_insert(false);
                    }
                }
                if let Some(local) = place.root_variable() {
                    *outer.entry(local).or_insert(false) |= usage != Usage::Read;
                }
            }
            _ => {}
        });
        let has_lasting = inner.iter().chain(outer.keys()).any(|it| self.model.memory.lasting.contains_key(it));
        outer.retain(|&local, _| !inner.contains(&local) && !self.generator.facts.loops.is_only_counter(local));
        let is_simple = |&local: &VariableId| {
            let ty = self.model[local].ty;
            let is_scalar = self.model.elementary(ty).is_some() || matches!(self.model[ty], Type::Enumeration(_));
            self.model[local].is_by_reference() || is_scalar && self.mode(local) == Mode::Exclusive
        };
        let fits = !returns && !has_lasting && outer.len() <= MOST_PARAMETERS && outer.keys().all(is_simple);
        fits.then_some(outer)
    }
}
