//! Statements and control flow.

use proc_macro2::Span;
use quote::quote;
use syn::Stmt;

use super::body::{Body, Enclosing};
use super::counters::Counter;
use super::expressions::operator;
use super::places::Purpose;
use crate::codegen::data::types::Life;
use crate::codegen::rust::build::{self, call, expression, integer, named, propagate, send, variable};
use crate::codegen::rust::markers::Remark;
use crate::model::*;

impl Body<'_> {
    pub fn write_statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn block(&mut self, statements: &[Statement]) -> Vec<Stmt> {
        self.collect(|body| body.write_statements(statements)).0
    }

    pub fn statement(&mut self, statement: &Statement) {
        self.generator.before_statement(&mut self.statements, self.depth);
        match statement {
            Statement::Comment(text) => self.statements.push(self.generator.remark(Remark::Comment(text.clone()))),
            Statement::Source(span) => self.statements.push(self.generator.remark(Remark::Source(*span))),
            Statement::Let(temporary, value) => self.declare_as(*temporary, value),
            Statement::Assign(place, value) => self.assign(place, value),
            Statement::Modify(place, runtime) => self.modify(place, runtime),
            Statement::Evaluate(value) => self.discard(value),
            Statement::Attempt(result, value, success, failure) => self.attempt(*result, value, success, failure),
            Statement::Guard(code, body) => self.guard(*code, body),
            Statement::If(branches, otherwise) => self.if_statement(branches, otherwise),
            Statement::Match(choice) => self.match_statement(choice),
            Statement::For(counting) => self.for_loop(counting),
            Statement::Loop(repetition) => {
                // The scan's own loop ends by itself, since each turn takes a task off the waiting ones.
                let is_scan = self.model.plc.as_ref().is_some_and(|plc| plc.scan == self.routine);
                let count = (!is_scan).then(|| self.pass_counter(repetition.span));
                let condition = repetition.condition.as_ref().map(|condition| self.value(condition));
                let (label, body) = self.enclosed(repetition.label, true, |body| {
                    count.into_iter().for_each(|count| body.push(count));
                    body.write_statements(&repetition.body);
                });
                self.push(repeat(label, condition, body));
            }
            Statement::Labelled(label, statements) => {
                let (label, body) = self.enclosed(*label, false, |body| body.write_statements(statements));
                self.push(build::labelled_block(label, body));
            }
            Statement::Break(label) | Statement::Continue(label) => {
                let label = self.label_name(*label);
                self.push(expression(if matches!(statement, Statement::Break(_)) {
                    quote!(break #label)
                } else {
                    quote!(continue #label)
                }));
            }
            Statement::Return => {
                let result = self.outcome();
                self.push(expression(quote!(return #result)));
            }
        }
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
        let mut written = Vec::new();
        for (condition, statements) in branches {
            let condition = self.value(condition);
            let condition = if written.is_empty() { self.unwrapped(condition) } else { condition };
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

    /// Declares a loop's count of passes, and gives what counts one.
    fn pass_counter(&mut self, span: crate::source::Span) -> syn::Expr {
        let limit = self.generator.constant(&Value::Integer(self.model.loop_limit.into()), Elementary::Udint.id());
        let passes = self.store("passes", true, call(named("rt::Passes::new"), [limit]));
        propagate(send(variable(&passes), "count", [self.site(span)]))
    }

    /// Writes the inside of a loop or block, and gives the label that it turned out to need.
    fn enclosed(
        &mut self,
        label: Label,
        is_loop: bool,
        write: impl FnOnce(&mut Self),
    ) -> (Option<syn::Label>, Vec<Stmt>) {
        self.enclosing.push(Enclosing { label, is_loop, name: None });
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

    fn for_loop(&mut self, counting: &ForLoop) {
        let (generator, place, ty) = (self.generator, &counting.variable, counting.variable.ty());
        let Some(range) = self.model.elementary(ty).map(Elementary::range) else { return };
        let loops = &generator.facts.loops;
        let (step, end) = (counting.step.as_integer(), counting.end.as_integer());
        let stays_in_range = loops.is_steady(counting)
            && end.zip(step).is_some_and(|(end, step)| {
                range.contains(&end) && range.contains(&(end + step)) && range.contains(&step.abs())
            });
        let constant = |number| generator.constant(&Value::Integer(number), ty);
        let variable_access = self.access(place, Purpose::Hold);
        let needs_limit = loops.needs_limit(self.model, counting);
        if let (Some(start), Some(end), Some(1)) = (counting.start.as_integer(), end, step)
            && stays_in_range
            && start <= end
            && !needs_limit
            && !Node::Statements(&counting.body).breaks(counting.label)
        {
            let counter = self.fresh(
                place.fields().last().or(place.root_variable()).map_or("index", |named| &self.model[named].name),
            );
            let (label, body) = self.enclosed(counting.label, true, |body| {
                body.push(variable_access.clone().write(variable(&counter)));
                body.counters.push(Counter { variable: place.clone(), name: counter.clone(), range: start..=end });
                body.write_statements(&counting.body);
                body.counters.pop();
            });
            self.release(&counter);
            let (start, past_end) = (constant(start), constant(end + 1));
            if let syn::Expr::ForLoop(heading) = expression(quote!(for #counter in #start..#past_end {})) {
                self.push(syn::Expr::ForLoop(syn::ExprForLoop { label, body: build::block(body), ..heading }));
            }
            return self.push(variable_access.write(past_end));
        }
        self.assign(place, &counting.start);
        let count = needs_limit.then(|| self.pass_counter(counting.span));
        let condition = self.for_condition(counting, variable_access.clone().read());
        let (label, body) = self.enclosed(counting.label, true, |body| {
            count.into_iter().for_each(|count| body.push(count));
            body.write_statements(&counting.body);
            if counting.body.last().is_some_and(Statement::diverges) {
                return;
            }
            let current = variable_access.clone().read();
            if let Some(step) = step.filter(|_| stays_in_range) {
                let next = send(current, if step > 0 { "wrapping_add" } else { "wrapping_sub" }, [integer(step.abs())]);
                return body.push(variable_access.write(next));
            }
            let (next, has_wrapped) = (body.fresh("next"), body.fresh("has_wrapped"));
            let advanced = call(named("rt::advance"), [current, body.value(&counting.step)]);
            body.statements.push(build::declare(build::pattern(quote!((#next, #has_wrapped))), None, advanced));
            body.push(variable_access.write(variable(&next)));
            body.push(expression(quote!(if #has_wrapped { break; })));
        });
        self.push(repeat(label, condition, body));
    }

    /// `None` where the end is the last value of its type, so that only wrapping ends the loop.
    fn for_condition(&mut self, counting: &ForLoop, mut current: syn::Expr) -> Option<syn::Expr> {
        let (own, wide) = (self.model.elementary(counting.variable.ty())?, self.model.elementary(counting.end.ty)?);
        if own.range() != wide.range() {
            current = build::cast(current, self.generator.value_type(counting.end.ty, Life::Inferred));
        }
        let end = self.value(&counting.end);
        let test = |op| build::operation(current.clone(), operator(op, false), end.clone());
        let Some(step) = counting.step.as_integer() else {
            let is_rising =
                build::operation(self.value(&counting.step), operator(BinaryOp::Greater, false), integer(0));
            let tail = |op| vec![Stmt::Expr(test(op), None)];
            return Some(build::if_else(
                is_rising,
                tail(BinaryOp::AtMost),
                Some(build::labelled_block(None, tail(BinaryOp::AtLeast))),
            ));
        };
        let (op, last) =
            if step > 0 { (BinaryOp::AtMost, *wide.range().end()) } else { (BinaryOp::AtLeast, *wide.range().start()) };
        (counting.end.as_integer() != Some(last) || counting.body.last().is_some_and(Statement::diverges))
            .then(|| test(op))
    }
}

fn repeat(label: Option<syn::Label>, condition: Option<syn::Expr>, body: Vec<Stmt>) -> syn::Expr {
    let (attrs, body) = (Vec::new(), build::block(body));
    match condition {
        Some(condition) => syn::Expr::While(syn::ExprWhile {
            attrs,
            label,
            while_token: Default::default(),
            cond: Box::new(condition),
            body,
        }),
        None => syn::Expr::Loop(syn::ExprLoop { attrs, label, loop_token: Default::default(), body }),
    }
}
