//! Expressions, with their operands evaluated from left to right.

use quote::quote;
use syn::BinOp;

use super::body::Body;
use super::places::{Form, Purpose};
use crate::codegen::data::types::Life;
use crate::codegen::rust::build::{self, borrow, call, expression, ident, joined, named, propagate, send, variable};
use crate::codegen::rust::lints::Oddity;
use crate::model::*;

/// After this many operators in a row, the value so far goes into a local, since rustc recurses over them.
const CHAIN_LIMIT: usize = 64;

impl Body<'_> {
    pub fn value(&mut self, expr: &Expr) -> syn::Expr {
        self.value_as(expr, expr.ty)
    }

    /// `ty` differs from the expression's own only for a string of another capacity.
    pub fn value_as(&mut self, expr: &Expr, ty: TypeId) -> syn::Expr {
        if matches!(self.model[ty], Type::String { .. }) {
            return self.scoped(|body| body.owned_text(expr, ty));
        }
        let is_cut = |part: &&Expr| self.model.elementary(part.ty).is_some();
        let spine = std::iter::successors(Some(expr), |part| first_operand(part).filter(|it| !self.is_evaluated(it)));
        let cuts: Vec<&Expr> = spine.step_by(CHAIN_LIMIT).skip(1).filter(is_cut).collect();
        if cuts.is_empty() || self.is_evaluated(expr) {
            return self.plain_value(expr);
        }
        self.scoped(|body| {
            cuts.into_iter().rev().for_each(|part| body.evaluate(part, "partial"));
            body.plain_value(expr)
        })
    }

    pub fn is_evaluated(&self, expr: &Expr) -> bool {
        self.evaluated.contains_key(&std::ptr::from_ref(expr))
    }

    /// A value whose type Rust knows without a context.
    pub fn typed_value(&mut self, expr: &Expr) -> syn::Expr {
        match &expr.kind {
            ExprKind::Constant(value, None) => self.generator.constant_as(value, expr.ty, true),
            _ => self.value(expr),
        }
    }

    pub fn plain_value(&mut self, expr: &Expr) -> syn::Expr {
        let generator = self.generator;
        if let Some(name) = self.evaluated.get(&std::ptr::from_ref(expr)) {
            return variable(name);
        }
        match &expr.kind {
            ExprKind::Constant(_, Some(name)) => {
                build::path(generator.path_to(self.model[*name].heading.module, &generator.names.constants[name]))
            }
            ExprKind::Constant(value, None) => generator.constant(value, expr.ty),
            ExprKind::Read(place) => match self.counter_of(place).filter(|it| it.stands_for_variable) {
                Some(counter) => variable(&counter.name),
                None => self.scoped(|body| body.concrete_access(place, Purpose::Read).read()),
            },
            ExprKind::Not(operand) => build::not(self.value(operand)),
            ExprKind::Negate(operand) if self.is_real(expr.ty) || !self.is_primitive(expr.ty) => {
                build::negate(self.value(operand))
            }
            ExprKind::Negate(operand) => send(self.typed_value(operand), "wrapping_neg", []),
            ExprKind::Binary(..) => self.scoped(|body| body.chain(expr)),
            ExprKind::Cast(operand) | ExprKind::Cut(operand) => self.cast(operand, expr.ty),
            ExprKind::Runtime(runtime) => self.scoped(|body| body.runtime(runtime, expr.ty)),
            ExprKind::Call(routine) => self.scoped(|body| body.call(routine)),
            ExprKind::Address(place) => self.scoped(|body| body.address(place, expr.ty)),
            ExprKind::Block(statements, value) => self.scoped(|body| {
                body.write_statements(statements);
                let value = body.typed_value(value);
                body.unwrapped(value)
            }),
            ExprKind::Clock if self.model.suite.is_run => call(named("plc_sim::testing::now"), []),
            ExprKind::Clock => send(named("cx"), "now", []),
            ExprKind::CodePage if self.model.code_page == plc_rt::WINDOWS_1252 => {
                borrow(named("rt::WINDOWS_1252"), false)
            }
            ExprKind::CodePage => borrow(
                build::array(self.model.code_page.iter().map(|unit| build::integer(format!("0x{unit:04X}")))),
                false,
            ),
        }
    }

    fn is_real(&self, ty: TypeId) -> bool {
        self.model.elementary(ty).is_some_and(Elementary::is_real)
    }

    /// Whether Rust copies such an operand at once, rather than borrowing it until the operation.
    pub fn is_primitive(&self, ty: TypeId) -> bool {
        self.model.elementary(ty).is_some_and(|base| base.time_kind().is_none())
    }

    /// Evaluates an operand now. Its later use finds the result.
    pub fn evaluate(&mut self, operand: &Expr, wish: &str) {
        if operand.value().is_none() && !self.is_evaluated(operand) {
            let value = self.value(operand);
            let name = self.store(wish, false, value);
            self.evaluated.insert(operand, name);
        }
    }

    /// Evaluates ahead what would otherwise still be borrowed while a later operand runs code.
    pub fn protect<'e>(&mut self, operands: impl DoubleEndedIterator<Item = &'e Expr> + Clone) {
        // Nothing comes before the first, and in a long chain it is the largest by far.
        let others = operands.clone().count().saturating_sub(1);
        let later = operands.clone().rev().take(others).position(|operand| Node::Expr(operand).runs_code());
        let earlier: Vec<&Expr> = operands.rev().skip(later.map_or(usize::MAX, |later| later + 1)).collect();
        if earlier.iter().any(|operand| !self.is_primitive(operand.ty) && operand.value().is_none()) {
            earlier.into_iter().rev().for_each(|operand| self.evaluate(operand, "operand"));
        }
    }

    /// Operators that each have the one before as their left operand.
    fn chain(&mut self, last: &Expr) -> syn::Expr {
        let mut links = Vec::new();
        let mut first = last;
        while let ExprKind::Binary(op, left, right) = &first.kind
            && !self.is_evaluated(first)
        {
            links.push((*op, &**left, &**right));
            first = left;
        }
        let mut code = None;
        for (op, left, right) in links.into_iter().rev() {
            let so_far = code.map(|code| self.unwrapped(code));
            code = Some(self.binary(op, left, so_far, right));
        }
        code.unwrap_or_else(|| self.value(last))
    }

    /// `written` is the left operand's code, if that is written already.
    fn binary(&mut self, op: BinaryOp, left: &Expr, written: Option<syn::Expr>, right: &Expr) -> syn::Expr {
        let ty = left.ty;
        if written.is_none()
            && !self.is_primitive(ty)
            && !matches!(self.model[ty], Type::Reference { .. } | Type::Offset)
        {
            self.protect([left, right].into_iter());
        }
        match self.model[ty] {
            Type::String { .. } => return self.compare_texts(op, left, right),
            Type::Reference { .. } => return self.compare_references(op, left, right),
            _ => {}
        }
        if [left, right]
            .iter()
            .any(|it| matches!(it.kind, ExprKind::Constant(Value::Real(real), None) if real.is_nan()))
        {
            self.oddities.insert(Oddity::ComparisonWithNan);
        }
        let wrapping = match op {
            BinaryOp::Add => "wrapping_add",
            BinaryOp::Subtract => "wrapping_sub",
            BinaryOp::Multiply => "wrapping_mul",
            _ => "",
        };
        // The operators of times wrap by themselves.
        let is_integer = self.model.elementary(ty).is_some_and(|it| !it.is_real() && it.time_kind().is_none());
        if !wrapping.is_empty() && is_integer && ty != TypeId::OFFSET && !self.cannot_wrap(op, left, right) {
            if left.value().is_some() && op != BinaryOp::Subtract {
                return send(build::undereferenced(self.value(right)), wrapping, [self.value(left)]);
            }
            let receiver = written.unwrap_or_else(|| self.typed_value(left));
            return send(build::undereferenced(self.unwrapped(receiver)), wrapping, [self.value(right)]);
        }
        let facts = self.generator.facts;
        let is_lazy = ty == TypeId::BOOL
            && matches!(op, BinaryOp::And | BinaryOp::Or)
            && !facts.touches.changes_something(self.model, &facts.dispatch, right);
        let left = written.unwrap_or_else(|| self.value(left));
        build::operation(self.unwrapped(left), operator(op, is_lazy), self.value(right))
    }

    fn compare_references(&mut self, op: BinaryOp, left: &Expr, right: &Expr) -> syn::Expr {
        let is_equal = op == BinaryOp::Equal;
        if let Some(other) =
            [(left, right), (right, left)].into_iter().find_map(|(null, other)| null.value().map(|_| other))
        {
            return send(self.value(other), if is_equal { "is_none" } else { "is_some" }, []);
        }
        let operands = [self.value(left), self.value(right)];
        let Some(record) = self.polymorphic_target(left.ty) else {
            let same = call(named("rt::same"), operands);
            return if is_equal { same } else { build::not(same) };
        };
        let identity = build::path(self.generator.trait_path(record).into_iter().chain([ident("identity")]));
        let [left, right] = operands.map(|operand| match operand {
            syn::Expr::Call(some) if matches!(&*some.func, syn::Expr::Path(it) if it.path.is_ident("Some")) => {
                call(*some.func, [call(identity.clone(), some.args)])
            }
            _ => send(operand, "map", [identity.clone()]),
        });
        build::operation(left, operator(op, false), right)
    }

    fn polymorphic_target(&self, reference: TypeId) -> Option<RecordId> {
        self.model.referred_record(reference).filter(|&record| self.generator.facts.dispatch.is_polymorphic(record))
    }

    fn cast(&mut self, operand: &Expr, ty: TypeId) -> syn::Expr {
        let (generator, value) = (self.generator, self.typed_value(operand));
        let Some((from, to)) = self.model.referred_record(operand.ty).zip(self.model.referred_record(ty)) else {
            return if operand.ty == TypeId::BOOL {
                call(generator.associated(ty, "from"), [value])
            } else {
                build::cast(value, generator.value_type(ty, Life::Inferred))
            };
        };
        if generator.facts.dispatch.casts.contains(&(from, to)) {
            return send(value, "and_then", [self.cast_method(from, to)]);
        }
        let it = ident("it");
        if self.model.conforms(from, to) {
            return send(value, "map", [build::closure(Some(&it), self.as_trait_object(variable(&it), to))]);
        }
        let target = generator.reference_type(ty, Life::Inferred, Life::Inferred);
        send(value, "and", [expression(quote!(<#target>::None))])
    }

    fn cast_method(&self, from: RecordId, to: RecordId) -> syn::Expr {
        build::path(self.generator.trait_path(from).into_iter().chain([self.generator.names.casts[&to].clone()]))
    }

    fn as_trait_object(&self, reference: syn::Expr, record: RecordId) -> syn::Expr {
        let bound = joined(self.generator.trait_path(record));
        build::cast(reference, quote!(&dyn #bound))
    }

    fn address(&mut self, place: &Place, ty: TypeId) -> syn::Expr {
        if let Type::Pointer(_) = self.model[ty] {
            return self.pointer_to(place);
        }
        let access = self.access(place, Purpose::Read);
        if let (Type::Reference { target, .. }, Type::Array { .. }) = (self.model[ty], self.model[access.ty])
            && matches!(self.model[target], Type::OpenArray { .. })
        {
            let is_cell = access.form == Form::Cell;
            let elements = if is_cell { send(access.receiver(), "as_array_of_cells", []) } else { access.receiver() };
            return call(named("Some"), [send(elements, "as_slice", [])]);
        }
        let reference = match (access.polymorphic, self.polymorphic_target(ty)) {
            (Some(from), Some(to)) if self.generator.facts.dispatch.casts.contains(&(from, to)) => {
                return call(self.cast_method(from, to), [access.borrowed()]);
            }
            (Some(from), Some(to)) if from == to && !matches!(place.root, Root::This) => access.borrowed(),
            (_, Some(to)) => self.as_trait_object(access.borrowed(), to),
            (_, None) => access.borrowed(),
        };
        call(named("Some"), [reference])
    }

    /// A call of the runtime. For a string, it gives what the function gives.
    pub fn runtime(&mut self, runtime: &RuntimeCall, ty: TypeId) -> syn::Expr {
        let function = runtime.function;
        if let Intrinsic::Space(method) = function {
            return self.space_call(method, runtime);
        }
        if let Some(plain) = self.plain_shift(runtime).or_else(|| self.plain_time(runtime)) {
            return plain;
        }
        self.protect(runtime.arguments.iter());
        let mut arguments = self.runtime_arguments(runtime, ty);
        if function == Intrinsic::Operation(Operation::Concat) {
            return build::array(arguments);
        }
        if function == Intrinsic::Operation(Operation::Multiplex) {
            let inputs = arguments.split_off(1);
            arguments.push(build::array(inputs));
        }
        if function.uses_system() {
            // A test moves the clock in the middle of a call.
            let tested = || expression(quote!(&plc_sim::context(plc_sim::testing::now())));
            arguments.insert(0, if self.model.suite.is_run { tested() } else { named("cx") });
        }
        arguments.extend(function.faults().then(|| self.site(runtime.span)));
        let code = match function.form() {
            CallForm::Method if !arguments.is_empty() => send(arguments.remove(0), function.path(), arguments),
            CallForm::Simulator => call(named(&format!("plc_sim::testing::{}", function.path())), arguments),
            CallForm::Associated => call(self.generator.associated(ty, function.path()), arguments),
            _ => call(self.runtime_path(function, ty), arguments),
        };
        let code = if function.faults() { propagate(code) } else { code };
        // The blank value tells what is read: a conversion that changes nothing may have given the call a longer type.
        let is_wrapped = matches!(function, Intrinsic::Load | Intrinsic::ReadPointer)
            && runtime.arguments.last().is_some_and(|blank| self.model.tick_unit(blank.ty).is_some());
        if is_wrapped { expression(quote!(#code.0)) } else { code }
    }

    /// A shift by a constant that is less than the width, as Rust's operator.
    fn plain_shift(&mut self, runtime: &RuntimeCall) -> Option<syn::Expr> {
        let (op, value, count) = match (runtime.function, &*runtime.arguments) {
            (Intrinsic::Operation(Operation::ShiftLeft), [value, count]) => {
                (BinOp::Shl(Default::default()), value, count)
            }
            (Intrinsic::Operation(Operation::ShiftRight), [value, count]) => {
                (BinOp::Shr(Default::default()), value, count)
            }
            _ => return None,
        };
        let width = self.model.elementary(value.ty).filter(|_| value.as_place().is_some())?.bits();
        let count = count.as_integer().filter(|count| (1..width.into()).contains(count))?;
        Some(build::operation(self.value(value), op, build::integer(count)))
    }

    /// What the time types have an operator or a method for.
    fn plain_time(&mut self, runtime: &RuntimeCall) -> Option<syn::Expr> {
        let (Intrinsic::Operation(operation), [time, other]) = (runtime.function, &*runtime.arguments) else {
            return None;
        };
        let kind = self.model.elementary(time.ty)?.time_kind()?;
        let op = match operation {
            Operation::AddTime if kind != TimeKind::Date => BinaryOp::Add,
            Operation::SubtractTime if kind != TimeKind::Date => BinaryOp::Subtract,
            Operation::Between => BinaryOp::Subtract,
            Operation::ToUnits if kind == TimeKind::Duration && other.as_integer() == Some(1_000_000) => {
                return Some(send(self.value(time), "as_millis", []));
            }
            _ => return None,
        };
        let time = self.value(time);
        Some(build::operation(self.unwrapped(time), operator(op, false), self.value(other)))
    }

    pub fn runtime_arguments(&mut self, runtime: &RuntimeCall, result: TypeId) -> Vec<syn::Expr> {
        let function = runtime.function;
        let is_write = matches!(function, Intrinsic::Store | Intrinsic::WritePointer);
        let is_about_bytes = is_write || matches!(function, Intrinsic::Load | Intrinsic::ReadPointer);
        let is_shift = function == Intrinsic::WithPart || function.operation().is_some_and(Operation::is_shift);
        let is_on_record = runtime.arguments.first().is_some_and(|first| self.model.is_standard_record(first.ty));
        let last = runtime.arguments.len().saturating_sub(1);
        let argument = |(position, argument): (usize, &Expr)| {
            if is_about_bytes && position == last {
                let mut value = self.self_describing(argument);
                if self.model.tick_unit(argument.ty).is_some() {
                    value = expression(self.generator.as_bytes(quote!(#value), argument.ty));
                }
                return if is_write { borrow(value, false) } else { value };
            }
            if let Some(place) = argument.as_place().filter(|_| position == 0) {
                if [Intrinsic::Load, Intrinsic::Step5(Step5Call::Function(Step5Function::DataWord))].contains(&function)
                {
                    return self.access(place, Purpose::Read).viewed();
                }
                if place.as_variable().is_some_and(|it| self.model[it].is_by_reference())
                    && self.model.is_standard_record(argument.ty)
                {
                    return self.access(place, Purpose::Read).receiver();
                }
            }
            // The methods of the runtime's own types fix the types of their arguments.
            if is_on_record && position > 0 || matches!(function, Intrinsic::Step5(Step5Call::Function(_))) {
                return self.value(argument);
            }
            if matches!(self.model[argument.ty], Type::String { .. })
                && function != Intrinsic::Operation(Operation::SwapBytes)
            {
                return self.view(argument);
            }
            if function.uses_system() {
                return self.value(argument);
            }
            let has_peer =
                !is_shift && runtime.arguments.iter().any(|other| other.ty == argument.ty && other.value().is_none());
            let is_small = argument.as_integer().is_some_and(|number| i32::try_from(number).is_ok());
            let decides_type = position == 0
                || argument.ty == result && !(is_shift && function != Intrinsic::WithPart)
                || function == Intrinsic::WithPart && position == last;
            let is_inferred = if argument.ty == result { has_peer } else { is_small && position > 0 };
            if (decides_type || !is_small) && !is_inferred || function == Intrinsic::WithPart && position == last {
                self.typed_value(argument)
            } else {
                self.value(argument)
            }
        };
        runtime.arguments.iter().enumerate().map(argument).collect()
    }

    /// A value whose type Rust knows, even if it is an array of plain numbers.
    fn self_describing(&mut self, value: &Expr) -> syn::Expr {
        if value.value().is_none() || !matches!(self.model[value.ty], Type::Array { .. }) {
            return self.typed_value(value);
        }
        let (name, ty) = (self.fresh("blank"), self.generator.value_type(value.ty, Life::Inferred));
        let declaration = build::declare(build::binding(&name, false), Some(ty), self.value(value));
        self.statements.push(declaration);
        variable(&name)
    }

    fn runtime_path(&self, function: Intrinsic, ty: TypeId) -> syn::Expr {
        let module = (function.form() == CallForm::Checked).then(|| ident("checked"));
        let segments = [ident("rt")].into_iter().chain(module).chain(function.path().split("::").map(ident));
        let argument = match (function.gives(), self.model[ty]) {
            (Gives::Typed, Type::String { capacity, .. }) => {
                quote::ToTokens::into_token_stream(build::number(capacity))
            }
            (Gives::Typed, _) => self.generator.value_type(ty, Life::Inferred),
            // Without this, strings of different capacities would be different types.
            (Gives::View, Type::String { .. }) if function == Intrinsic::Operation(Operation::Multiplex) => {
                quote!(&[_], _)
            }
            (Gives::View, Type::String { .. }) if function == Intrinsic::Operation(Operation::Select) => quote!(&[_]),
            _ => return build::path(segments),
        };
        let path = joined(segments);
        expression(quote!(#path::<#argument>))
    }
}

/// The part of an expression that is evaluated before all else.
fn first_operand(expr: &Expr) -> Option<&Expr> {
    match &expr.kind {
        ExprKind::Binary(_, first, _)
        | ExprKind::Not(first)
        | ExprKind::Negate(first)
        | ExprKind::Cast(first)
        | ExprKind::Cut(first) => Some(first),
        ExprKind::Runtime(call) => call.arguments.first(),
        _ => None,
    }
}

pub(super) fn operator(op: BinaryOp, is_lazy: bool) -> BinOp {
    match op {
        BinaryOp::Add => BinOp::Add(Default::default()),
        BinaryOp::Subtract => BinOp::Sub(Default::default()),
        // The checker turns every power into a call.
        BinaryOp::Multiply | BinaryOp::Power => BinOp::Mul(Default::default()),
        BinaryOp::Divide => BinOp::Div(Default::default()),
        BinaryOp::Modulo => BinOp::Rem(Default::default()),
        BinaryOp::Equal => BinOp::Eq(Default::default()),
        BinaryOp::Unequal => BinOp::Ne(Default::default()),
        BinaryOp::Less => BinOp::Lt(Default::default()),
        BinaryOp::AtMost => BinOp::Le(Default::default()),
        BinaryOp::Greater => BinOp::Gt(Default::default()),
        BinaryOp::AtLeast => BinOp::Ge(Default::default()),
        BinaryOp::And if !is_lazy => BinOp::BitAnd(Default::default()),
        BinaryOp::Or if !is_lazy => BinOp::BitOr(Default::default()),
        BinaryOp::And | BinaryOp::AndThen => BinOp::And(Default::default()),
        BinaryOp::Or | BinaryOp::OrElse => BinOp::Or(Default::default()),
        BinaryOp::Xor => BinOp::BitXor(Default::default()),
    }
}
