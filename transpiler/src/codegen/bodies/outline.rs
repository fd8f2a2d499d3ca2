//! What stands around a routine's statements: its parameters, its locals and its result.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use rustc_hash::{FxHashMap, FxHashSet};
use syn::Stmt;

use super::body::Body;
use crate::analysis::Mode;
use crate::codegen::rust::build::{self, call, integer, named, variable};
use crate::model::*;

impl Body<'_> {
    pub fn write_routine(&mut self) {
        let routine = &self.model[self.routine];
        if routine.implementation == Implementation::External {
            return self.call_host();
        }
        let mut statements = self.model.body(self.routine);
        if let [rest @ .., Statement::Return] = statements {
            statements = rest;
        }
        let last = statements.iter().rposition(|statement| !matches!(statement, Statement::Comment(_)));
        // A pointer may read a lasting result after the call, so that must be stored.
        let fleeting_result = routine.result.filter(|it| !self.model.memory.lasting.contains_key(it));
        let tail = last.and_then(|last| match &statements[last] {
            Statement::Assign(place, value)
                if place.as_variable().is_some() && place.as_variable() == fleeting_result =>
            {
                Some((last, value))
            }
            _ => None,
        });
        let diverges = last.is_some_and(|last| statements[last].diverges());
        if let Some(result) = routine.result {
            let returns = Node::Statements(statements).any(|node| matches!(node, Node::Statement(Statement::Return)));
            let uses = self.uses.entry(result).or_default();
            uses.writes -= u32::from(tail.is_some());
            uses.reads += u32::from(returns || tail.is_none() && !diverges);
        }
        let end = tail.map_or(statements.len(), |(last, _)| last);
        let first_assignments = self.first_assignments(&statements[..end]);
        first_assignments.keys().for_each(|local| _ = self.uses.entry(*local).and_modify(|uses| uses.writes -= 1));
        routine.parameters.iter().for_each(|&parameter| self.receive(parameter));
        for &local in routine.locals.iter().chain(&routine.result) {
            let uses = self.uses_of(local);
            if uses.reads + uses.writes + uses.loans > 0 && !first_assignments.contains_key(&local) {
                self.declare(local, self.generator.constant(&self.model[local].initial, self.model[local].ty), true);
            }
        }
        for (position, statement) in statements.iter().enumerate() {
            match statement {
                Statement::Assign(Place { root: Root::Variable(local), .. }, value)
                    if first_assignments.get(local) == Some(&position) =>
                {
                    self.declare_as(*local, value)
                }
                _ if position == end => {}
                _ => self.statement(statement),
            }
        }
        let outcome = match tail.zip(routine.result) {
            Some(((_, value), result)) => {
                let value = self.value_as(value, self.model[result].ty);
                let value = self.unwrapped(value);
                Some(if self.faults { build::success(value) } else { value })
            }
            None if diverges => None,
            None => self.outcome(),
        };
        self.statements.extend(outcome.map(|outcome| Stmt::Expr(outcome, None)));
    }

    /// The locals that can be declared by the statement that first mentions them, and where that stands.
    fn first_assignments(&self, statements: &[Statement]) -> FxHashMap<VariableId, usize> {
        let routine = &self.model[self.routine];
        let mut unmentioned: FxHashSet<VariableId> = routine
            .locals
            .iter()
            .chain(&routine.result)
            .copied()
            .filter(|it| !self.model.memory.lasting.contains_key(it))
            .collect();
        let mut found = FxHashMap::default();
        for (position, statement) in
            statements.iter().enumerate().take_while(|_| !routine.locals.is_empty() || routine.result.is_some())
        {
            let (assigned, rest) = match statement {
                Statement::Assign(place, value) if place.as_variable().is_some() => {
                    (place.as_variable(), Node::Expr(value))
                }
                other => (None, Node::Statement(other)),
            };
            rest.walk(&mut |node| match node {
                Node::Place(place, _) => _ = place.root_variable().map(|local| unmentioned.remove(&local)),
                Node::Statement(Statement::Return) => _ = routine.result.map(|result| unmentioned.remove(&result)),
                _ => {}
            });
            found.extend(assigned.filter(|local| unmentioned.remove(local)).map(|local| (local, position)));
        }
        found
    }

    /// Whether an input is declared again, as a string, in a `Cell`, or with a shorter life.
    fn is_redeclared(&self, parameter: VariableId) -> bool {
        let (variable, uses) = (&self.model[parameter], self.uses_of(parameter));
        let is_special = matches!(self.model[variable.ty], Type::String { .. })
            || self.mode(parameter) != Mode::Exclusive && !self.generator.is_shared(variable.ty)
            || self.model.memory.lasting.contains_key(&parameter)
            || uses.writes > 0 && self.generator.facts.sharing.is_transient(self.model, parameter);
        !variable.is_by_reference() && is_special && uses.reads + uses.writes + uses.loans > 0
    }

    fn receive(&mut self, parameter: VariableId) {
        if !self.is_redeclared(parameter) {
            return;
        }
        let (name, ty) = (variable(&self.local(parameter)), self.model[parameter].ty);
        let value = match self.model[ty] {
            Type::String { capacity, .. } if self.is_view(parameter) => {
                call(named("rt::left"), [name, integer(capacity)])
            }
            Type::String { .. } => call(self.generator.associated(ty, "new"), [name]),
            _ => name,
        };
        self.declare(parameter, value, false);
    }

    pub fn parameter_binding(&mut self, parameter: VariableId) -> TokenStream {
        let (name, uses) = (self.local(parameter), self.uses_of(parameter));
        if uses.reads + uses.writes + uses.loans == 0 && self.model[self.routine].implementation == Implementation::Body
        {
            return quote::ToTokens::into_token_stream(format_ident!("_{}", name));
        }
        let is_mutable =
            self.is_mutated(parameter) && !self.model[parameter].is_by_reference() && !self.is_redeclared(parameter);
        if is_mutable { quote!(mut #name) } else { quote!(#name) }
    }

    fn call_host(&mut self) {
        let routine = &self.model[self.routine];
        let instance = routine.owner.map(|_| named("self"));
        let parameters: Vec<syn::Expr> =
            routine.parameters.iter().map(|&parameter| variable(&self.local(parameter))).collect();
        let arguments = [named("cx")].into_iter().chain(instance).chain(parameters);
        self.statements.push(Stmt::Expr(
            build::method(named("host"), &self.generator.names.externals[&self.routine], arguments),
            None,
        ));
    }
}
