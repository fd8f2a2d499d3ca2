//! Loops. A `FOR` that knows its passes when it starts becomes a `for`, and any other a `while`.

use proc_macro2::Ident;
use quote::quote;
use syn::Stmt;

use super::body::Body;
use super::counters::Counter;
use super::expressions::operator;
use super::places::Purpose;
use crate::codegen::data::types::Life;
use crate::codegen::rust::build::{self, call, expression, integer, named, propagate, send, variable};
use crate::model::*;
use crate::source::Span;

impl Body<'_> {
    pub fn open_loop(&mut self, repetition: &Loop) {
        // The scan's own loop ends by itself, since each turn takes a task off the waiting ones.
        let is_scan = self.model.plc.as_ref().is_some_and(|plc| plc.scan == self.routine);
        let count = (!is_scan).then(|| self.pass_counter(repetition.span));
        let condition = repetition.condition.as_ref().map(|condition| self.value(condition));
        let (label, body) = self.enclosed(repetition.label, true, |body| {
            count.into_iter().for_each(|count| body.push(count));
            body.write_scope(&repetition.body);
        });
        self.push(repeat(label, condition, body));
    }

    /// A range computes its end once, so it needs no temporary for that. Gives the statements after the two.
    pub fn loop_with_its_end<'s>(&mut self, statements: &'s [Statement]) -> Option<&'s [Statement]> {
        let [Statement::Let(kept, end), repetition @ Statement::For(counting), rest @ ..] = statements else {
            return None;
        };
        // Otherwise it would matter that the loop's variable is set first.
        let is_telling = |node: Node<'_>| match node {
            Node::Place(read, _) if read.meets(&counting.variable) => true,
            Node::Place(read, _) if self.is_in_cells(read) && self.is_in_cells(&counting.variable) => {
                !matches!((&read.root, &counting.variable.root), (Root::This, Root::This)) || !read.is_fixed()
            }
            _ => node.faults_by_itself(),
        };
        let fits = self.generator.facts.loops.is_range(counting)
            && counting.end.as_place().and_then(Place::as_variable) == Some(*kept)
            && self.uses_of(*kept).reads == 1
            && ![end, &counting.start].into_iter().any(|it| Node::Expr(it).runs_code())
            && !Node::Expr(end).any(is_telling);
        fits.then(|| self.holding_fields(repetition, |body| body.for_loop(counting, end))).map(|()| rest)
    }

    pub fn for_loop(&mut self, counting: &ForLoop, end: &Expr) {
        if self.generator.facts.loops.is_range(counting) {
            self.range_loop(counting, end)
        } else {
            self.stepping_loop(counting)
        }
    }

    fn range_loop(&mut self, counting: &ForLoop, end: &Expr) {
        let (place, loops) = (&counting.variable, &self.generator.facts.loops);
        let own = place.as_variable().filter(|&local| loops.is_only_counter(local));
        let storage = own.is_none().then(|| self.access(place, Purpose::Hold));
        let (start, checks) = (self.statements.len(), self.checks);
        let first = match &storage {
            Some(storage) => {
                self.assign(place, &counting.start);
                if counting.start.value().is_some() {
                    self.typed_value(&counting.start)
                } else {
                    storage.clone().read()
                }
            }
            None => self.first_value(counting),
        };
        let count = loops.needs_limit(self.model, counting).then(|| self.pass_counter(counting.span));
        let (passes, is_constant) = self.passes(counting, first, end);
        let name = self.counter_name(place, own);
        let counter = Counter {
            variable: place.clone(),
            name: name.clone(),
            range: self.values_of_counter(counting, end),
            is_constant,
            copies: Vec::new(),
            stands_for_variable: own.is_some() || place.as_variable().is_none(),
        };
        let (range, mut last_value) = (counter.range.clone(), None);
        let (label, body) = self.enclosed(counting.label, true, |body| {
            count.into_iter().for_each(|count| body.push(count));
            body.counters.push(counter);
            match (&*counting.body, body.enclosing.last_mut()) {
                ([Statement::Labelled(pass, statements)], Some(enclosing)) if own.is_some() => {
                    enclosing.pass = Some(*pass);
                    body.write_scope(statements);
                }
                _ => body.write_scope(&counting.body),
            }
            body.counters.pop();
            let Some(storage) = storage else { return };
            if is_constant && body.checks == checks && body.hides_variable(counting) {
                let past = if counting.step.as_integer() > Some(0) { range.end() + 1 } else { range.start() - 1 };
                let past = body.model.elementary(place.ty()).map_or(past, |ty| ty.wrap(past));
                last_value = Some(storage.write(body.generator.constant(&Value::Integer(past), place.ty())));
            } else if !counting.body.last().is_some_and(Statement::diverges) {
                // So the variable is right in each pass, after the last, and where `EXIT` or a fault leaves it.
                let next = body.next_value(counting, variable(&name), range);
                body.push(storage.write(next));
            }
        });
        let is_read =
            Node::Statements(&counting.body).any(|node| matches!(node, Node::Place(it, _) if it.is_same(place)));
        let is_unused = !is_read && (own.is_some() || last_value.is_some());
        let pattern = if is_unused { build::pattern(quote!(_)) } else { build::binding(&name, false) };
        if last_value.is_some() {
            self.statements.truncate(start);
        }
        self.push(build::for_loop(label, pattern, passes, body));
        last_value.into_iter().for_each(|assignment| self.push(assignment));
    }

    /// Whether, short of a fault, nothing can see the storage of the innermost loop's variable until that has ended.
    fn hides_variable(&self, counting: &ForLoop) -> bool {
        let variable = &counting.variable;
        let shows = |node: Node<'_>| match node {
            Node::Statement(Statement::Break(label) | Statement::Continue(label)) => {
                self.enclosing.iter().any(|it| it.label == *label || it.pass == Some(*label))
                    || self.part.label == Some(*label)
            }
            Node::Statement(Statement::Return) => true,
            Node::Place(place, _) => place.meets(variable) && !place.is_same(variable),
            _ => false,
        };
        let is_field = variable.is_fixed() && variable.as_variable().is_none();
        is_field && !self.is_in_cells(variable) && !Node::Statements(&counting.body).any(shows)
    }

    /// The start of a loop whose variable has no storage. A falling range names its end first.
    fn first_value(&mut self, counting: &ForLoop) -> syn::Expr {
        let is_telling = Node::Expr(&counting.start).any(|node| node.faults_by_itself() || node.as_call().is_some());
        let first = self.typed_value(&counting.start);
        if is_telling { variable(&self.store("first", false, first)) } else { self.unwrapped(first) }
    }

    fn counter_name(&mut self, place: &Place, own: Option<VariableId>) -> Ident {
        match (own, place.fields().last()) {
            (Some(local), _) => self.local(local),
            (None, Some(field)) => self.fresh(&self.model[field].name),
            (None, None) => self.fresh("pass"),
        }
    }

    /// What the `for` runs through, and whether that is a range between two numbers.
    fn passes(&mut self, counting: &ForLoop, first: syn::Expr, end: &Expr) -> (syn::Expr, bool) {
        let (ty, step) = (counting.variable.ty(), counting.step.as_integer());
        let own = self.values_of_type(ty);
        let constant = |number| self.generator.constant(&Value::Integer(number), ty);
        let reversed = |range| send(range, "rev", []);
        // LLVM sees through an open range more easily, and so drops more bounds checks.
        match (counting.start.as_integer(), end.as_integer(), step) {
            (Some(start), Some(end), Some(1)) if start <= end && own.contains(&(end + 1)) => {
                return (build::range(first, constant(end + 1), false), true);
            }
            (Some(start), Some(end), Some(-1)) if end <= start && own.contains(&end) && own.contains(&(start + 1)) => {
                let low = self.generator.constant_as(&Value::Integer(end), ty, true);
                return (reversed(build::range(low, constant(start + 1), false)), true);
            }
            _ => {}
        }
        if let (Some(1), ExprKind::Binary(BinaryOp::Subtract, count, one)) = (step, &end.kind)
            && one.as_integer() == Some(1)
            && self.cannot_wrap(BinaryOp::Subtract, count, one)
            && let Some(count) = self.value_within(count, ty)
        {
            return (build::range(first, count, false), false);
        }
        let last = step.filter(|step| step.abs() == 1).and_then(|_| self.value_within(end, ty));
        let passes = match last {
            Some(last) if step == Some(1) => build::range(first, last, true),
            Some(last) => reversed(build::range(last, first, true)),
            None => call(named("rt::steps"), [first, self.typed_value(end), self.value(&counting.step)]),
        };
        (passes, false)
    }

    /// The variable's value after a pass.
    fn next_value(
        &mut self,
        counting: &ForLoop,
        current: syn::Expr,
        values: std::ops::RangeInclusive<i128>,
    ) -> syn::Expr {
        let own = self.values_of_type(counting.variable.ty());
        let Some(step) = counting.step.as_integer().filter(|step| own.contains(&step.abs())) else {
            let advanced = call(named("rt::advance"), [current, self.value(&counting.step)]);
            return expression(quote!(#advanced.0));
        };
        let (op, method) =
            if step > 0 { (BinaryOp::Add, "wrapping_add") } else { (BinaryOp::Subtract, "wrapping_sub") };
        if own.contains(&(values.start() + step)) && own.contains(&(values.end() + step)) {
            build::operation(current, operator(op, false), integer(step.abs()))
        } else {
            send(current, method, [integer(step.abs())])
        }
    }

    fn stepping_loop(&mut self, counting: &ForLoop) {
        let (place, loops) = (&counting.variable, &self.generator.facts.loops);
        let (own, step) = (self.values_of_type(place.ty()), counting.step.as_integer());
        let stays_in_range = loops.is_steady(counting)
            && step.is_some_and(|step| {
                let ends = self.values_of(&counting.end);
                [*ends.start(), *ends.end(), ends.start() + step, ends.end() + step, step.abs()]
                    .iter()
                    .all(|it| own.contains(it))
            });
        let storage = self.access(place, Purpose::Hold);
        self.assign(place, &counting.start);
        let count = loops.needs_limit(self.model, counting).then(|| self.pass_counter(counting.span));
        let condition = self.for_condition(counting, storage.clone().read());
        let (label, body) = self.enclosed(counting.label, true, |body| {
            count.into_iter().for_each(|count| body.push(count));
            body.write_scope(&counting.body);
            if counting.body.last().is_some_and(Statement::diverges) {
                return;
            }
            let current = storage.clone().read();
            if stays_in_range {
                let next = body.next_value(counting, current, own);
                return body.push(storage.write(next));
            }
            let (next, has_wrapped) = (body.fresh("next"), body.fresh("has_wrapped"));
            let advanced = call(named("rt::advance"), [current, body.value(&counting.step)]);
            body.statements.push(build::declare(build::pattern(quote!((#next, #has_wrapped))), None, advanced));
            body.push(storage.write(variable(&next)));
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

    /// Declares a loop's count of passes, and gives what counts one.
    fn pass_counter(&mut self, span: Span) -> syn::Expr {
        let limit = self.generator.constant(&Value::Integer(self.model.loop_limit.into()), Elementary::Udint.id());
        let passes = self.store("passes", true, call(named("rt::Passes::new"), [limit]));
        propagate(send(variable(&passes), "count", [self.site(span)]))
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
