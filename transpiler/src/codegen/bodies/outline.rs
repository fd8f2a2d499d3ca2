//! What stands around a routine's statements: its parameters, its locals and its result.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Stmt;

use super::body::Body;
use crate::analysis::{Duty, Locals, Mode};
use crate::codegen::rust::build::{self, call, integer, named, variable};
use crate::model::*;

impl Body<'_> {
    pub fn write_routine(&mut self) {
        let routine = &self.model[self.routine];
        if routine.implementation == Implementation::External {
            return self.call_host();
        }
        self.outline = Locals::of(self.model, self.generator.facts, self.routine);
        if let Some(result) = routine.result {
            let uses = self.uses.entry(result).or_default();
            uses.writes -= self.outline.direct_results;
            uses.reads += u32::from(self.outline.returns_variable);
        }
        for &local in &self.outline.declared_late {
            self.uses.entry(local).and_modify(|uses| uses.writes -= 1);
        }
        routine.parameters.iter().for_each(|&parameter| self.receive(parameter));
        for &local in routine.locals.iter().chain(&routine.result) {
            let uses = self.uses_of(local);
            if uses.reads + uses.writes + uses.loans > 0 && !self.outline.declared_late.contains(&local) {
                self.declare(local, self.generator.constant(&self.model[local].initial, self.model[local].ty), true);
            }
        }
        self.write_scope(self.model.body(self.routine));
        if self.outline.falls_through {
            let outcome = self.outcome();
            self.statements.extend(outcome.map(|outcome| Stmt::Expr(outcome, None)));
        }
    }

    /// Writes an assignment that has a duty.
    pub fn fulfil(&mut self, duty: Duty, local: VariableId, value: &Expr) {
        if duty == Duty::Declare {
            return self.declare_as(local, value);
        }
        let value = self.value_as(value, self.model[local].ty);
        let value = self.unwrapped(value);
        let value = if self.faults { build::success(value) } else { value };
        let statement =
            if duty == Duty::Return { build::statement(build::leave(Some(value))) } else { Stmt::Expr(value, None) };
        self.statements.push(statement);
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
