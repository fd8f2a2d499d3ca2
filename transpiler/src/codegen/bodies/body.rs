//! The state of one function while its body is written: its locals, and the statements so far.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use proc_macro2::Ident;
use rustc_hash::FxHashMap;
use syn::Stmt;

use super::counters::Counter;
use super::parts::{Method, OpenPart};
use crate::analysis::{Locals, Mode};
use crate::codegen::Generator;
use crate::codegen::data::types::Life;
use crate::codegen::data::values::string;
use crate::codegen::names::{Case, Namer, reserved_locals};
use crate::codegen::rust::build::{self, borrow, call, integer, named};
use crate::codegen::rust::lints::Oddity;
use crate::model::*;
use crate::source::{FileId, Span};

pub(in crate::codegen) struct Body<'g> {
    pub generator: Generator<'g>,
    pub model: &'g Model,
    pub routine: RoutineId,
    pub faults: bool,
    pub uses: FxHashMap<VariableId, Uses>,
    pub outline: Locals,
    pub statements: Vec<Stmt>,
    /// Operands that have been evaluated ahead, by their address in the model.
    pub evaluated: FxHashMap<*const Expr, Ident>,
    /// The loops and blocks around the statement being written.
    pub enclosing: Vec<Enclosing>,
    pub counters: Vec<Counter>,
    /// How deep the statement being written is expected to be indented. A wrong guess costs only time.
    pub depth: usize,
    /// The fields that locals stand for, in the loop being written.
    pub held: IndexMap<VariableId, Ident>,
    /// How many checks and calls that can fault have been written.
    pub checks: usize,
    /// The file that its faults are in, if it has any.
    pub file: Option<FileId>,
    pub part: OpenPart,
    /// `None` while one is being written.
    pub methods: IndexMap<Label, Option<Method>>,
    pub oddities: BTreeSet<Oddity>,
    locals: FxHashMap<VariableId, Ident>,
    namer: Namer,
    /// The names that this stage has made up for the statements being written.
    fleeting: Vec<Ident>,
}

pub(in crate::codegen) struct Enclosing {
    pub label: Label,
    pub is_loop: bool,
    /// A block that is all of the loop's body, and is not written.
    pub pass: Option<Label>,
    /// Set once something needs it by name.
    pub name: Option<syn::Lifetime>,
}

/// How often a local is used in each way.
#[derive(Clone, Copy, Default)]
pub(in crate::codegen) struct Uses {
    pub reads: u32,
    pub writes: u32,
    pub loans: u32,
}

impl<'g> Body<'g> {
    pub fn new(generator: Generator<'g>, routine: RoutineId) -> Self {
        let model = generator.model;
        let mut uses: FxHashMap<VariableId, Uses> = FxHashMap::default();
        Node::Statements(model.body(routine)).walk(&mut |node| {
            let Node::Place(place, usage) = node else { return };
            for step in &place.path {
                if let StepKind::OpenIndex(_, bounds) = step.kind {
                    uses.entry(bounds).or_default().reads += 1;
                }
            }
            if let Root::Variable(variable) = place.root {
                let uses = uses.entry(variable).or_default();
                *match usage {
                    Usage::Read => &mut uses.reads,
                    Usage::Write => &mut uses.writes,
                    Usage::Lend | Usage::Address => &mut uses.loans,
                } += 1;
            }
        });
        uses.retain(|&local, _| !generator.facts.loops.is_only_counter(local));
        let mut body = Self {
            generator,
            model,
            routine,
            faults: generator.facts.needs.of_routine(routine).faults,
            uses,
            outline: Locals::default(),
            statements: Vec::new(),
            evaluated: FxHashMap::default(),
            enclosing: Vec::new(),
            counters: Vec::new(),
            depth: 1 + usize::from(model[routine].owner.is_some()),
            held: IndexMap::new(),
            checks: 0,
            file: None,
            part: OpenPart::default(),
            methods: IndexMap::new(),
            oddities: BTreeSet::new(),
            locals: FxHashMap::default(),
            fleeting: Vec::new(),
            namer: Namer::reserving(reserved_locals(model)),
        };
        // The user's names go first, so that it is a temporary that takes a number.
        let routine = &model[routine];
        routine
            .parameters
            .iter()
            .chain(&routine.locals)
            .chain(&routine.result)
            .for_each(|&variable| _ = body.local(variable));
        body
    }

    pub fn local(&mut self, variable: VariableId) -> Ident {
        if !self.locals.contains_key(&variable) {
            let name = self.name(&self.model[variable].name, Some(self.model[variable].ty));
            self.locals.insert(variable, name);
        }
        self.locals[&variable].clone()
    }

    pub fn fresh(&mut self, wish: &str) -> Ident {
        let name = self.name(wish, None);
        self.fleeting.push(name.clone());
        name
    }

    /// Writes statements that are a block of Rust. A name is free again after the last one that can use it.
    pub fn write_scope(&mut self, statements: &[Statement]) {
        let mut rest = statements;
        while !rest.is_empty() {
            let earlier = self.fleeting.len();
            rest = self.write_first(rest);
            self.fleeting.split_off(earlier).iter().for_each(|name| self.namer.release(name));
        }
        for statement in statements {
            if let Statement::Let(temporary, _) = statement
                && let Some(name) = self.locals.remove(temporary)
            {
                self.namer.release(&name);
            }
        }
    }

    fn name(&mut self, wish: &str, ty: Option<TypeId>) -> Ident {
        let Generator { names, model, module, .. } = self.generator;
        self.namer.name_unless(wish, Case::Snake, |name| names.forbids_local(model, module, ty, name))
    }

    pub fn uses_of(&self, variable: VariableId) -> Uses {
        self.uses.get(&variable).copied().unwrap_or_default()
    }

    pub fn mode(&self, variable: VariableId) -> Mode {
        self.generator.facts.sharing.mode(self.model, variable)
    }

    pub fn is_mutated(&self, variable: VariableId) -> bool {
        let uses = self.uses_of(variable);
        uses.writes + uses.loans > 0 && self.mode(variable) == Mode::Exclusive
    }

    /// Whether a variable is a string input that stays the slice that it came as.
    pub fn is_view(&self, id: VariableId) -> bool {
        let (variable, uses) = (&self.model[id], self.uses_of(id));
        variable.role == Role::Input
            && matches!(self.model[variable.ty], Type::String { .. })
            && uses.writes + uses.loans == 0
            && self.mode(id) == Mode::Exclusive
    }

    pub fn push(&mut self, expr: syn::Expr) {
        self.statements.push(build::statement(expr));
    }

    /// The statements that `write` adds.
    pub fn collect<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> (Vec<Stmt>, T) {
        let outer = std::mem::take(&mut self.statements);
        self.depth += 1;
        let result = write(self);
        self.generator.print_ahead(&mut self.statements, self.depth);
        self.depth -= 1;
        (std::mem::replace(&mut self.statements, outer), result)
    }

    /// A value in a block with the statements that `write` adds for it.
    pub fn scoped(&mut self, write: impl FnOnce(&mut Self) -> syn::Expr) -> syn::Expr {
        let (statements, value) = self.collect(write);
        build::after(statements, value)
    }

    /// Moves a block's statements out, for a value that is the next thing to be evaluated.
    pub fn unwrapped(&mut self, value: syn::Expr) -> syn::Expr {
        let syn::Expr::Block(mut block) = value else { return value };
        match block.block.stmts.pop() {
            Some(Stmt::Expr(value, None)) => {
                self.statements.append(&mut block.block.stmts);
                self.unwrapped(value)
            }
            other => build::labelled_block(None, block.block.stmts.into_iter().chain(other).collect()),
        }
    }

    /// Stores a value in a new local.
    pub fn store(&mut self, wish: &str, is_mutable: bool, value: syn::Expr) -> Ident {
        let (value, name) = (self.unwrapped(value), self.fresh(wish));
        self.statements.push(build::declare(build::binding(&name, is_mutable), None, value));
        name
    }

    /// Declares one of the model's locals. `is_typed` is for a value whose type Rust cannot infer.
    pub fn declare(&mut self, variable: VariableId, value: syn::Expr, is_typed: bool) {
        let (generator, ty) = (self.generator, self.model[variable].ty);
        let value = self.unwrapped(value);
        if let Some(&storage) = self.model.memory.lasting.get(&variable) {
            return self.declare_lasting(variable, storage, value);
        }
        // An enumeration with numbers is an integer, whose literal does not tell its width.
        let is_typed = is_typed
            && !matches!(self.model[ty], Type::String { .. } | Type::Elementary(Elementary::Bool))
            && !matches!(self.model[ty], Type::Enumeration(id) if self.model[id].base.is_none())
            && self
                .model
                .as_record(ty)
                .is_none_or(|record| matches!(self.model[record].kind, RecordKind::Standard(_, Some(_))));
        let (value, ty) = match self.mode(variable) {
            Mode::Exclusive => (value, is_typed.then(|| generator.value_type(ty, Life::Inferred))),
            Mode::Shared | Mode::Lasting => {
                (generator.stored(value, ty), is_typed.then(|| generator.stored_type(ty, Life::Inferred)))
            }
        };
        let binding = build::binding(&self.local(variable), self.is_mutated(variable));
        self.statements.push(build::declare(binding, ty, value));
    }

    /// Where a fault is reported.
    pub fn site(&mut self, span: Span) -> syn::Expr {
        let file = &self.generator.sources[span.file];
        let name = if *self.file.get_or_insert(span.file) == span.file { named("FILE") } else { string(&file.name) };
        self.generator.fault_sites.borrow_mut().insert(span);
        self.checks += 1;
        let (line, column) = file.position(span.start);
        borrow(call(named("rt::Site"), [name, integer(line), integer(column)]), false)
    }
}
