//! Reads, writes and borrows of places, whichever form their storage has.

use proc_macro2::Ident;

use super::body::Body;
use crate::analysis::Mode;
use crate::codegen::rust::build::{self, borrow, call, ident, integer, named, propagate, send, variable};
use crate::codegen::rust::lints::Oddity;
use crate::model::*;

/// The Rust for a place.
#[derive(Clone)]
pub(in crate::codegen) struct Access {
    expr: syn::Expr,
    pub form: Form,
    pub ty: TypeId,
    /// Whether `expr` is a reference to it.
    is_reference: bool,
    /// Set while it is a trait object or a generic instance.
    pub polymorphic: Option<RecordId>,
    /// The way on from a `Cell` to a part of its value, which no reference can follow.
    inside: Vec<Projection>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::codegen) enum Form {
    Owned,
    /// In a `Cell`. A variable-length array has one for each element.
    Cell,
    /// A type whose own fields are `Cell`s.
    Shared,
}

#[derive(Clone)]
enum Projection {
    Field(Ident),
    Index(Box<syn::Expr>),
}

/// What a place is found for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::codegen) enum Purpose {
    Read,
    Write,
    /// Its subscripts are evaluated beforehand, so that it can be used twice, or beside other borrows.
    Hold,
}

impl Access {
    fn project(mut self, projection: Projection) -> Self {
        if self.form == Form::Cell {
            self.inside.push(projection);
            return self;
        }
        Self { expr: projected(self.expr, [projection]), is_reference: false, ..self }
    }

    /// For a method call, which borrows by itself.
    pub fn receiver(self) -> syn::Expr {
        self.expr
    }

    pub fn borrowed(self) -> syn::Expr {
        if self.is_reference { self.expr } else { borrow(self.expr, self.form == Form::Owned) }
    }

    /// For reading through a shared reference. A value in a `Cell` is copied.
    pub fn viewed(self) -> syn::Expr {
        match self.form {
            Form::Cell => borrow(self.read(), false),
            _ if self.is_reference => self.expr,
            _ => borrow(self.expr, false),
        }
    }

    pub fn read(self) -> syn::Expr {
        match self.form {
            Form::Owned => self.place(),
            Form::Cell => projected(send(self.expr, "get", []), self.inside),
            Form::Shared => send(self.expr, "clone", []),
        }
    }

    fn place(self) -> syn::Expr {
        if self.is_reference { build::dereference(self.expr) } else { self.expr }
    }

    pub fn write(self, value: syn::Expr) -> syn::Expr {
        match self.form {
            Form::Cell if self.inside.is_empty() => send(self.expr, "set", [value]),
            Form::Shared => call(named("rt::Assign::assign"), [self.borrowed(), borrow(value, false)]),
            Form::Owned | Form::Cell => self.change(|owned| build::assign(owned.place(), value)),
        }
    }

    /// Does something to a plain value, which is taken out of its `Cell` for that if it is in one.
    pub fn change(mut self, action: impl FnOnce(Self) -> syn::Expr) -> syn::Expr {
        if self.form != Form::Cell {
            return action(self);
        }
        let (value, inside) = (ident("it"), std::mem::take(&mut self.inside));
        let owned = Self {
            is_reference: inside.is_empty(),
            expr: projected(variable(&value), inside),
            form: Form::Owned,
            ..self.clone()
        };
        call(named("rt::update"), [self.borrowed(), build::closure(Some(&value), action(owned))])
    }

    /// A local that holds a value, or with `is_reference` refers to one.
    pub fn of_local(name: &Ident, form: Form, ty: TypeId, is_reference: bool) -> Self {
        Self { expr: variable(name), form, ty, is_reference, polymorphic: None, inside: Vec::new() }
    }

    /// The same storage, reached through another reference.
    pub fn through(self, reference: syn::Expr, form: Form) -> Self {
        Self { expr: reference, form, is_reference: true, ..self }
    }
}

fn projected(base: syn::Expr, projections: impl IntoIterator<Item = Projection>) -> syn::Expr {
    projections.into_iter().fold(base, |base, projection| match projection {
        Projection::Field(name) => build::field(base, &name),
        Projection::Index(index) => build::index(base, *index),
    })
}

impl Body<'_> {
    /// Finds a place. This may add statements, which must come first.
    pub fn access(&mut self, place: &Place, purpose: Purpose) -> Access {
        if let Some(holder) = self.holder_of(place) {
            return Access::of_local(holder, Form::Owned, place.ty(), true);
        }
        // A value is copied out of its `Cell` before it is indexed, so a subscript that may change it comes first.
        let runs_code = |step: &Step| matches!(&step.kind, StepKind::Index(index) if Node::Expr(index).runs_code());
        let is_early = (purpose == Purpose::Write || place.path.iter().any(runs_code)) && self.is_inside_cell(place);
        let root = self.root(place, if is_early && purpose == Purpose::Read { Purpose::Hold } else { purpose });
        let is_through_accessor = root.polymorphic.is_some() && root.form == Form::Owned;
        if is_through_accessor || purpose == Purpose::Hold || is_early {
            self.evaluate_subscripts(place);
        }
        self.follow(root, &place.path, purpose)
    }

    /// As `access`, for a place that is used as its declared type.
    pub fn concrete_access(&mut self, place: &Place, purpose: Purpose) -> Access {
        let access = self.access(place, purpose);
        match self.model.as_record(access.ty) {
            Some(record) => self.as_base(access, record, purpose),
            None => access,
        }
    }

    pub fn is_in_cells(&self, place: &Place) -> bool {
        self.generator.facts.sharing.is_in_cells(self.model, place)
    }

    /// Whether a place is a part of a plain record that sits in a `Cell`.
    pub fn is_inside_cell(&self, place: &Place) -> bool {
        let sharing = &self.generator.facts.sharing;
        let is_plain = |field| matches!(self.model[field as VariableId].owner, Owner::Record(owner) if !sharing.is_shared_record(owner));
        sharing.is_in_cells(self.model, place) && place.fields().any(is_plain)
    }

    fn form_in_cells(&self, ty: TypeId) -> Form {
        if self.generator.is_shared(ty) { Form::Shared } else { Form::Cell }
    }

    fn root(&mut self, place: &Place, purpose: Purpose) -> Access {
        let (facts, ty) = (self.generator.facts, place.root_type);
        let mut polymorphic = facts.dispatch.polymorphic_root(self.model, place);
        let (expr, is_reference) = match &place.root {
            Root::Variable(local) => (
                variable(&self.local(*local)),
                self.model[*local].is_by_reference()
                    || self.is_view(*local)
                    || self.part.lent.contains(local)
                    || self.model.memory.lasting.contains_key(local),
            ),
            Root::This => {
                polymorphic = polymorphic.filter(|_| facts.dispatch.is_open(self.routine));
                (named(if polymorphic.is_some() { "this" } else { "self" }), true)
            }
            Root::Area(area) => return self.area(*area, ty),
            Root::Target(reference) => {
                let target = propagate(call(named("rt::present"), [self.value(reference), self.site(reference.span)]));
                (if purpose == Purpose::Read { target } else { variable(&self.store("target", false, target)) }, true)
            }
        };
        let form = if facts.sharing.is_in_cells(self.model, place) { self.form_in_cells(ty) } else { Form::Owned };
        Access { expr, form, ty, is_reference, polymorphic, inside: Vec::new() }
    }

    /// The globals or the process image: a parameter, except in the PLC, which holds them.
    pub fn area(&mut self, area: RecordId, ty: TypeId) -> Access {
        let form = if self.generator.facts.sharing.is_shared_record(area) { Form::Shared } else { Form::Owned };
        let parameter = Access::of_local(&ident(area_name(area)), form, ty, true);
        if self.model.plc.as_ref().is_none_or(|plc| self.model[self.routine].owner != Some(plc.record)) {
            return parameter;
        }
        Access { expr: build::field(named("self"), &ident(area_name(area))), is_reference: false, ..parameter }
    }

    /// Evaluates and checks the subscripts now. `follow` then finds the results.
    pub fn evaluate_subscripts(&mut self, place: &Place) {
        let mut array = place.root_type;
        for step in &place.path {
            let first = match &step.kind {
                StepKind::Index(index) if index.value().is_none() => Some(&**index),
                StepKind::OpenIndex(subscripts, _) => subscripts.first(),
                StepKind::Index(_) | StepKind::Field(_) => None,
            };
            if let Some(first) = first.filter(|first| !self.evaluated.contains_key(&std::ptr::from_ref(*first))) {
                let is_open = matches!(step.kind, StepKind::OpenIndex(..));
                let slice = is_open.then(|| self.access(&Place::new(place.root.clone(), array), Purpose::Read).expr);
                let position = self.position(array, step, slice);
                let name = self.store("position", false, position);
                self.evaluated.insert(first, name);
            }
            array = step.ty;
        }
    }

    /// Where an element stands in its array, counted from 0.
    fn position(&mut self, array: TypeId, step: &Step, slice: Option<syn::Expr>) -> syn::Expr {
        let first = match &step.kind {
            StepKind::Index(index) => Some(&**index),
            StepKind::OpenIndex(subscripts, _) => subscripts.first(),
            StepKind::Field(_) => None,
        };
        if let Some(name) = first.and_then(|first| self.evaluated.get(&std::ptr::from_ref(first))) {
            return variable(name);
        }
        match (&step.kind, self.model[array], first.zip(slice)) {
            (StepKind::Index(index), Type::Array { low, high, .. }, _) => match index.as_integer() {
                Some(number) => integer(number - i128::from(low)),
                None => self.proven_position(index, low, high).unwrap_or_else(|| {
                    let arguments = [self.value(index), integer(low), integer(high), self.site(index.span)];
                    propagate(call(named("rt::index"), arguments))
                }),
            },
            (StepKind::OpenIndex(subscripts, bounds), _, Some((first, slice))) => {
                let subscripts =
                    build::array(subscripts.iter().map(|subscript| self.value(subscript)).collect::<Vec<_>>());
                let arguments =
                    [variable(&self.local(*bounds)), subscripts, send(slice, "len", []), self.site(first.span)];
                propagate(call(named("rt::open_index"), arguments))
            }
            _ => integer(0),
        }
    }

    pub fn follow(&mut self, mut access: Access, path: &[Step], purpose: Purpose) -> Access {
        for step in path {
            access = match &step.kind {
                StepKind::Field(field) => {
                    let Owner::Record(owner) = self.model[*field].owner else { continue };
                    let record = self.as_base(access, owner, purpose);
                    let form = if record.form == Form::Shared { self.form_in_cells(step.ty) } else { record.form };
                    Access { form, ..record.project(Projection::Field(self.generator.names.fields[field].clone())) }
                }
                StepKind::Index(_) | StepKind::OpenIndex(..) => {
                    let is_open = matches!(step.kind, StepKind::OpenIndex(..));
                    let position = self.position(access.ty, step, is_open.then(|| access.expr.clone()));
                    if access.form == Form::Cell && access.inside.is_empty() {
                        let cells = if is_open { access.expr } else { send(access.expr, "as_array_of_cells", []) };
                        Access { expr: build::index(cells, position), is_reference: false, ..access }
                    } else {
                        access.project(Projection::Index(Box::new(position)))
                    }
                }
            };
            access.ty = step.ty;
        }
        access
    }

    /// The part of an instance that one of its own or its bases' types declares.
    pub fn as_base(&mut self, access: Access, base: RecordId, purpose: Purpose) -> Access {
        if access.polymorphic.is_some() {
            let (shared, exclusive) = &self.generator.names.accessors[&base];
            let accessor = if access.form == Form::Owned && purpose != Purpose::Read { exclusive } else { shared };
            return Access {
                expr: build::method(access.expr, accessor, []),
                is_reference: true,
                polymorphic: None,
                ..access
            };
        }
        let Some(record) = self.model.as_record(access.ty) else { return access };
        self.generator.bases_between(record, base).fold(access, |access, hop| access.project(Projection::Field(hop)))
    }

    /// Writes `place = value`, with the value evaluated first.
    pub fn assign(&mut self, place: &Place, value: &Expr) {
        let ty = place.ty();
        let is_owned = !self.is_in_cells(place);
        if is_owned && matches!(self.model[ty], Type::String { .. }) && self.assign_text(place, value) {
            return;
        }
        let mut code = self.value_as(value, ty);
        code = self.unwrapped(code);
        let (statements, access) = self.collect(|body| body.concrete_access(place, Purpose::Write));
        let is_delicate = || Node::Expr(value).any(|node| node.faults_by_itself() || node.as_call().is_some());
        let place_comes_first = !statements.is_empty() || access.form != Form::Owned && !place.is_fixed();
        let place_runs_code = || Node::Place(place, Usage::Read).runs_code();
        if value.value().is_none()
            && (place_comes_first && place_runs_code()
                || (place_comes_first || !access.inside.is_empty()) && is_delicate())
        {
            code = variable(&self.store("value", false, code));
        }
        self.statements.extend(statements);
        let is_direct = is_owned && self.generator.facts.dispatch.polymorphic_root(self.model, place).is_none();
        if is_direct && value.as_place().is_some_and(|own| own.is_same(place)) {
            self.oddities.insert(Oddity::SelfAssignment);
        }
        let assignment = access.write(code);
        self.push(if is_direct && self.changes_in_place(place, value) { compound(assignment) } else { assignment });
    }

    /// Whether a value is an operation on the place itself. The compound form evaluates its right side first.
    fn changes_in_place(&self, place: &Place, value: &Expr) -> bool {
        let (left, right) = match &value.kind {
            ExprKind::Binary(_, left, right) => (&**left, &**right),
            ExprKind::Runtime(call) if call.arguments.len() == 2 => (&call.arguments[0], &call.arguments[1]),
            _ => return false,
        };
        left.as_place().is_some_and(|own| own.is_same(place)) && !Node::Expr(right).runs_code()
    }

    pub fn mode_of(&self, parameter: Option<VariableId>, place: &Place) -> Mode {
        match parameter {
            Some(parameter) => self.mode(parameter),
            None if self.generator.is_shared(place.ty()) => Mode::Shared,
            None => Mode::Exclusive,
        }
    }
}

pub(in crate::codegen) fn area_name(area: RecordId) -> &'static str {
    match area {
        RecordId::IO => "io",
        RecordId::MEMORY => "memory",
        _ => "globals",
    }
}

/// `x += y` for `x = x + y`.
fn compound(assignment: syn::Expr) -> syn::Expr {
    use syn::BinOp::*;
    let syn::Expr::Assign(syn::ExprAssign { left: place, right: value, .. }) = &assignment else { return assignment };
    let syn::Expr::Binary(syn::ExprBinary { op, right, .. }) = &**value else { return assignment };
    let op = match op {
        Add(_) => AddAssign(Default::default()),
        Sub(_) => SubAssign(Default::default()),
        Mul(_) => MulAssign(Default::default()),
        Div(_) => DivAssign(Default::default()),
        Rem(_) => RemAssign(Default::default()),
        BitAnd(_) => BitAndAssign(Default::default()),
        BitOr(_) => BitOrAssign(Default::default()),
        BitXor(_) => BitXorAssign(Default::default()),
        Shl(_) => ShlAssign(Default::default()),
        Shr(_) => ShrAssign(Default::default()),
        _ => return assignment,
    };
    let right = if let syn::Expr::Paren(inside) = &**right { &inside.expr } else { right };
    build::operation((**place).clone(), op, (**right).clone())
}
