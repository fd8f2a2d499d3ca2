//! Strings. They are read as slices and changed in place, so that an operation costs their length, not their capacity.

use super::body::Body;
use super::places::Purpose;
use crate::codegen::rust::build::{self, borrow, call, named, propagate, send, variable};
use crate::model::*;

impl Body<'_> {
    /// A string as a slice. This may add statements, unless it is inside `scoped`.
    pub fn view(&mut self, text: &Expr) -> syn::Expr {
        let (statements, view) = self.collect(|body| body.view_after_statements(text));
        if statements.is_empty() {
            return view;
        }
        // A slice cannot leave the block that its statements need.
        borrow(build::after(statements, call(self.generator.associated(text.ty, "new"), [view])), false)
    }

    fn view_after_statements(&mut self, text: &Expr) -> syn::Expr {
        if let Some(name) = self.evaluated.get(&std::ptr::from_ref(text)) {
            return borrow(variable(name), false);
        }
        match (&text.kind, self.model[text.ty]) {
            (ExprKind::Constant(Value::Text(units), _), Type::String { wide, .. }) => {
                self.generator.text_view(self.model.text_in(units), wide)
            }
            (ExprKind::Read(place), _) => self.access(place, Purpose::Read).viewed(),
            (ExprKind::Runtime(runtime), _) if runtime.function.gives() == Gives::View => {
                self.runtime(runtime, text.ty)
            }
            (ExprKind::Cast(character), _) if self.model.elementary(character.ty).is_some() => {
                borrow(build::array([self.value(character)]), false)
            }
            _ => borrow(self.value(text), false),
        }
    }

    /// A string as a value of a given capacity. This may add statements.
    pub fn owned_text(&mut self, text: &Expr, ty: TypeId) -> syn::Expr {
        let is_evaluated = self.evaluated.contains_key(&std::ptr::from_ref(text));
        let is_owned = match &text.kind {
            _ if is_evaluated => true,
            ExprKind::Constant(value, _) => return self.generator.constant(value, ty),
            ExprKind::Runtime(runtime) if runtime.function.gives() == Gives::Pieces => {
                return call(self.generator.associated(ty, "from_parts"), [self.runtime(runtime, text.ty)]);
            }
            ExprKind::Block(statements, value) => {
                self.write_statements(statements);
                return self.owned_text(value, ty);
            }
            ExprKind::Cast(inner) if self.model.elementary(inner.ty).is_none() => return self.owned_text(inner, ty),
            ExprKind::Runtime(runtime) => runtime.function.gives() != Gives::View,
            ExprKind::Read(place) => !place.as_variable().is_some_and(|variable| self.is_view(variable)),
            ExprKind::Cast(_) => false,
            _ => true,
        };
        let own_type = text.as_place().map_or(text.ty, Place::ty);
        if is_owned && own_type == ty {
            return self.plain_value(text);
        }
        call(self.generator.associated(ty, "new"), [self.view_after_statements(text)])
    }

    pub fn compare_texts(&mut self, op: BinaryOp, left: &Expr, right: &Expr) -> syn::Expr {
        let test = match op {
            BinaryOp::Equal => "is_eq",
            BinaryOp::Unequal => "is_ne",
            BinaryOp::Less => "is_lt",
            BinaryOp::AtMost => "is_le",
            BinaryOp::Greater => "is_gt",
            _ => "is_ge",
        };
        send(call(named("rt::compare"), [self.view(left), self.view(right)]), test, [])
    }

    /// Assigns to an owned string without a copy, if Rust's borrows allow that.
    pub fn assign_text(&mut self, place: &Place, text: &Expr) -> bool {
        let is_direct = self.generator.facts.dispatch.polymorphic_root(self.model, place).is_none();
        if !is_direct || Node::Expr(text).runs_code() || Node::Place(place, Usage::Write).runs_code() {
            return false;
        }
        // What follows a zero in a constant is stored too, though no view has it.
        if matches!(text.value(), Some(Value::Text(units)) if self.model.text_in(units).len() < units.len()) {
            return false;
        }
        let mentions =
            |value: &Expr| Node::Expr(value).any(|node| matches!(node, Node::Place(other, _) if other.meets(place)));
        // A fault in the value comes before one in the place.
        if !place.is_fixed() && Node::Expr(text).any(Node::faults_by_itself) {
            return false;
        }
        let runtime = if let ExprKind::Runtime(runtime) = &text.kind { Some(&**runtime) } else { None };
        if !mentions(text) {
            let is_in_pieces = runtime.filter(|runtime| runtime.function.gives() == Gives::Pieces);
            let value = match is_in_pieces {
                Some(runtime) => self.runtime(runtime, text.ty),
                None => self.view_after_statements(text),
            };
            let target = self.access(place, Purpose::Write).receiver();
            self.push(send(target, if is_in_pieces.is_some() { "assign_parts" } else { "assign" }, [value]));
            return true;
        }
        let Some((runtime, [first, rest @ ..])) = runtime.map(|runtime| (runtime, &*runtime.arguments)) else {
            return false;
        };
        let method = match runtime.function.operation() {
            Some(Operation::Concat) => "append",
            Some(Operation::Left) => "keep_left",
            Some(Operation::Right) => "keep_right",
            Some(Operation::Mid) => "keep_mid",
            Some(Operation::Insert | Operation::Delete | Operation::Replace) => runtime.function.path(),
            _ => return false,
        };
        let is_own = first.as_place().is_some_and(|own| own.is_same(place));
        if runtime.function.faults()
            || !is_own
            || rest.iter().any(|it| mentions(it) || Node::Expr(it).any(Node::faults_by_itself))
        {
            return false;
        }
        let arguments = self.runtime_arguments(runtime, text.ty).split_off(1);
        let calls = if runtime.function == Intrinsic::Operation(Operation::Concat) {
            arguments.into_iter().map(|piece| vec![piece]).collect()
        } else {
            vec![arguments]
        };
        for arguments in calls {
            let target = self.access(place, Purpose::Write).receiver();
            self.push(send(target, method, arguments));
        }
        true
    }

    /// A method of the runtime that changes a string, or `store` on an overlay's bytes.
    pub fn modify(&mut self, place: &Place, runtime: &RuntimeCall) {
        let function = runtime.function;
        let is_in_cells = self.is_in_cells(place);
        // A method call borrows its receiver only after plain arguments are read.
        let is_late = is_in_cells || self.model.is_standard_record(place.ty()) && place.path.is_empty();
        let is_in_the_way = |node: Node<'_>| {
            node.as_call().is_some()
                || is_in_cells && node.faults_by_itself()
                || matches!(node, Node::Place(other, _) if !is_late && Place::new(place.root.clone(), place.root_type).meets(other))
        };
        if runtime.arguments.iter().any(|argument| Node::Expr(argument).any(is_in_the_way)) {
            runtime.arguments.iter().for_each(|argument| self.evaluate(argument, "value"));
        }
        let mut arguments = self.runtime_arguments(runtime, TypeId::VOID);
        if let (Intrinsic::Store, Some(offset)) = (function, runtime.arguments.first()) {
            arguments[0] = self.value(offset);
        }
        arguments.extend(function.faults().then(|| self.site(runtime.span)));
        let code = self.access(place, Purpose::Write).change(|owned| match function.form() {
            CallForm::Method => send(owned.receiver(), function.path(), arguments),
            _ => call(named(&format!("rt::{}", function.path())), [owned.borrowed()].into_iter().chain(arguments)),
        });
        self.push(if function.faults() { propagate(code) } else { code });
    }
}
