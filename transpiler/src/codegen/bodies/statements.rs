//! Statements and control flow.

use proc_macro2::Span;
use quote::quote;
use syn::Stmt;

use super::body::{Body, Enclosing};
use super::places::Purpose;
use crate::codegen::rust::build::{self, call, expression, named, propagate};
use crate::codegen::rust::markers::Remark;
use crate::model::*;

impl Body<'_> {
    /// For statements that may end up in the block around them.
    pub fn write_statements(&mut self, mut statements: &[Statement]) {
        while !statements.is_empty() {
            statements = self.write_first(statements);
        }
    }

    /// Writes the first statement, with those that go with it, and gives the others.
    pub fn write_first<'s>(&mut self, statements: &'s [Statement]) -> &'s [Statement] {
        let [first, others @ ..] = statements else { return statements };
        self.loop_with_its_end(statements).or_else(|| self.call_with_its_inputs(statements)).unwrap_or_else(|| {
            self.statement(first);
            others
        })
    }

    fn block(&mut self, statements: &[Statement]) -> Vec<Stmt> {
        self.collect(|body| body.write_scope(statements)).0
    }

    pub fn statement(&mut self, statement: &Statement) {
        self.generator.before_statement(&mut self.statements, self.depth);
        match statement {
            Statement::Comment(text) => self.statements.push(self.generator.remark(Remark::Comment(text.clone()))),
            Statement::Source(span) => self.statements.push(self.generator.remark(Remark::Source(*span))),
            Statement::Let(temporary, value) if self.copies_counter(*temporary, value) => {}
            Statement::Let(temporary, value) => self.declare_as(*temporary, value),
            Statement::Assign(place, value) => match self.outline.duty(statement).zip(place.as_variable()) {
                Some((duty, local)) => self.fulfil(duty, local, value),
                None => self.assign(place, value),
            },
            Statement::Modify(place, runtime) => self.modify(place, runtime),
            Statement::Evaluate(value) => self.discard(value),
            Statement::Attempt(result, value, success, failure) => self.attempt(*result, value, success, failure),
            Statement::Guard(code, body) => self.guard(*code, body),
            Statement::If(branches, otherwise) => self.if_statement(branches, otherwise),
            Statement::Match(choice) => self.match_statement(choice),
            Statement::For(counting) => self.holding_fields(statement, |body| body.for_loop(counting, &counting.end)),
            Statement::Loop(repetition) => self.holding_fields(statement, |body| body.open_loop(repetition)),
            Statement::Labelled(label, statements) => self.labelled(*label, statements),
            Statement::Break(label) if self.part.label == Some(*label) => {
                self.push(build::leave(self.faults.then(|| expression(quote!(Ok(()))))));
            }
            Statement::Break(label) => match self.enclosing.iter().find(|it| it.pass == Some(*label)) {
                Some(&Enclosing { label, .. }) => self.statement(&Statement::Continue(label)),
                None => {
                    let label = self.label_name(*label);
                    self.push(expression(quote!(break #label)));
                }
            },
            Statement::Continue(label) => {
                let label = self.label_name(*label);
                self.push(expression(quote!(continue #label)));
            }
            Statement::Return if self.outline.duty(statement).is_some() => {}
            Statement::Return => {
                let result = self.outcome();
                self.push(build::leave(result));
            }
        }
    }

    fn labelled(&mut self, label: Label, statements: &[Statement]) {
        if self.call_part(label, statements) {
            return;
        }
        if let Some(Part { heading: Heading { name, span: Some(_), .. }, .. }) = self.model.parts.get(&label) {
            self.statements.push(self.generator.remark(Remark::Comment(format!("ACTION {name}"))));
        }
        if !Node::Statements(statements).breaks(label) && self.model.parts.contains_key(&label) {
            return self.write_statements(statements);
        }
        let (label, body) = self.enclosed(label, false, |body| body.write_scope(statements));
        self.push(build::labelled_block(label, body));
    }

    pub fn declare_as(&mut self, local: VariableId, value: &Expr) {
        let code = self.value_as(value, self.model[local].ty);
        self.declare(local, code, matches!(value.kind, ExprKind::Constant(_, None)));
    }

    /// What the function returns.
    pub fn outcome(&mut self) -> Option<syn::Expr> {
        let result = self.model[self.routine].result.map(|result| {
            self.access(&Place::new(Root::Variable(result), self.model[result].ty), Purpose::Read).read()
        });
        if self.faults { Some(build::success(result.unwrap_or_else(|| expression(quote!(()))))) } else { result }
    }

    fn discard(&mut self, value: &Expr) {
        if let ExprKind::Block(statements, last) = &value.kind
            && last.value().is_some()
        {
            return self.write_statements(statements);
        }
        let code = self.value(value);
        match self.unwrapped(code) {
            syn::Expr::Block(empty) if empty.block.stmts.is_empty() => {}
            code @ (syn::Expr::Try(_) | syn::Expr::Call(_) | syn::Expr::MethodCall(_))
                if matches!(value.kind, ExprKind::Call(_)) || value.ty == TypeId::VOID =>
            {
                self.push(code)
            }
            code => self.statements.push(build::declare(build::pattern(quote!(_)), None, code)),
        }
    }

    fn attempt(&mut self, result: VariableId, value: &Expr, success: &[Statement], failure: &[Statement]) {
        let value = self.value(value);
        let attempt = call(named("rt::attempt"), [build::closure(None, build::success(value))]);
        let outcome = self.store("outcome", false, attempt);
        let name = self.local(result);
        let test = if self.uses_of(result).reads == 0 {
            quote!(#outcome.is_some())
        } else {
            quote!(let Some(#name) = #outcome)
        };
        let (success, failure) = (self.block(success), self.block(failure));
        self.push(build::if_else(expression(test), success, Some(build::labelled_block(None, failure))));
    }

    fn guard(&mut self, code: VariableId, body: &[Statement]) {
        let body = build::after(self.block(body), build::success(expression(quote!(()))));
        let mut body = build::closure(None, body);
        if self.model.suite.finished.is_some() {
            body = call(named("plc_sim::testing::keeping_fault"), [body]);
        }
        let caught = propagate(call(named("rt::vendor::catch"), [body]));
        self.declare(code, caught, false);
    }

    fn if_statement(&mut self, branches: &[(Expr, Vec<Statement>)], otherwise: &[Statement]) {
        let mut written: Vec<(syn::Expr, Vec<Stmt>)> = Vec::new();
        for (condition, statements) in branches {
            let condition = self.value(condition);
            let condition = if written.is_empty() { self.unwrapped(condition) } else { condition };
            let statements = match &**statements {
                [Statement::Source(span), rest @ ..] if self.model.conditions.contains(span) => {
                    match written.last_mut() {
                        Some((_, earlier)) => earlier.push(self.generator.remark(Remark::NextBranch(*span))),
                        None => self.statements.push(self.generator.remark(Remark::Source(*span))),
                    }
                    rest
                }
                all => all,
            };
            written.push((condition, self.block(statements)));
        }
        let otherwise = (!otherwise.is_empty()).then(|| build::labelled_block(None, self.block(otherwise)));
        let chain = written
            .into_iter()
            .rev()
            .fold(otherwise, |rest, (condition, then)| Some(build::if_else(condition, then, rest)));
        chain.into_iter().for_each(|chain| self.push(chain));
    }

    fn match_statement(&mut self, choice: &Match) {
        let (generator, ty, depth) = (self.generator, choice.selector.ty, self.depth);
        let selector = self.typed_value(&choice.selector);
        let selector = self.unwrapped(selector);
        let pattern = |pattern: &Pattern| {
            let (low, high) = (
                generator.constant(&Value::Integer(pattern.low), ty),
                generator.constant(&Value::Integer(pattern.high), ty),
            );
            match (pattern.name, generator.model.elementary(ty)) {
                (Some(name), _) => build::joined(
                    generator.path_to(generator.model[name].heading.module, &generator.names.constants[&name]),
                ),
                _ if pattern.low == pattern.high => quote!(#low),
                (None, Some(_)) => quote!(#low..=#high),
                (None, None) => {
                    let variants =
                        (pattern.low..=pattern.high).map(|position| generator.constant(&Value::Integer(position), ty));
                    quote!(#(#variants)|*)
                }
            }
        };
        let arms = choice.arms.iter().map(|(patterns, statements)| {
            let patterns = patterns.iter().map(pattern);
            (quote!(#(#patterns)|*), statements)
        });
        let arms = arms.chain(choice.otherwise.iter().map(|statements| (quote!(_), statements))).map(
            |(patterns, statements)| {
                self.depth += 1;
                let body = Box::new(build::labelled_block(None, self.block(statements)));
                self.depth -= 1;
                syn::Arm {
                    attrs: Vec::new(),
                    pat: build::pattern(patterns),
                    fat_arrow_token: Default::default(),
                    body,
                    comma: None,
                }
            },
        );
        let arms = generator.arms(arms, depth);
        self.push(build::choice(selector, arms));
    }

    /// Writes the inside of a loop or block, and gives the label that it turned out to need.
    pub fn enclosed(
        &mut self,
        label: Label,
        is_loop: bool,
        write: impl FnOnce(&mut Self),
    ) -> (Option<syn::Label>, Vec<Stmt>) {
        self.enclosing.push(Enclosing { label, is_loop, pass: None, name: None });
        let (statements, ()) = self.collect(write);
        let name = self.enclosing.pop().and_then(|enclosing| enclosing.name);
        (name.map(|name| syn::Label { name, colon_token: Default::default() }), statements)
    }

    fn label_name(&mut self, label: Label) -> Option<syn::Lifetime> {
        let depth = self.enclosing.iter().position(|enclosing| enclosing.label == label)?;
        let is_innermost = depth + 1 == self.enclosing.len();
        let enclosing = self.enclosing.get_mut(depth).filter(|enclosing| !(is_innermost && enclosing.is_loop))?;
        let name = format!("'{}_{}", if enclosing.is_loop { "loop" } else { "block" }, depth + 1);
        Some(enclosing.name.get_or_insert_with(|| syn::Lifetime::new(&name, Span::call_site())).clone())
    }
}
