//! Finds the storage that a typed place stands for.

use super::access::Access;
use super::expressions::Expressions;
use super::numbers::Numbers;
use crate::job::job;
use crate::lower::state::{Bounds, Emitter, Memory, Overlaid, Property, Target};
use crate::model::{
    BinaryOp, Expr, ExprKind, Intrinsic, Offset, Owner, Place, RecordId, Role, Root, StepKind, Type, TypeId,
    VariableId, binary, runtime,
};
use crate::source::{Checked, Span, Sure};
use crate::typed;

job!(pub(crate) Places(Emitter<'l, 'p>));

impl Places<'_, '_, '_> {
    /// May emit temporaries. Subscripts and references are evaluated only when the target is used.
    pub fn target(&mut self, place: &typed::Place, span: Span) -> Checked<Target> {
        let (root, steps) = match (&place.root, &*place.path) {
            (typed::Root::This, [typed::Step { kind: typed::StepKind::InOut(in_out), .. }, rest @ ..])
                if !self.plan.is_kept(*in_out) =>
            {
                (self.variable(*in_out, span)?, rest)
            }
            _ => (self.root(place, span)?, &*place.path),
        };
        self.part_of(root, steps, span)
    }

    pub fn part_of(&mut self, whole: Target, steps: &[typed::Step], span: Span) -> Checked<Target> {
        steps.iter().try_fold(whole, |target, step| self.step(target, step, span))
    }

    /// A place that is a whole variable however it is stored, such as an instance.
    pub fn place(&mut self, place: &typed::Place, span: Span) -> Checked<Place> {
        let target = self.target(place, span)?;
        Access(self).place_of(target, span)
    }

    /// A parameter, a local, or a block's temporary.
    pub fn variable(&mut self, variable: VariableId, span: Span) -> Checked<Target> {
        let place = match (self.variables.get(&variable), self.model[variable].owner) {
            (Some(Target::Place(place)), _) => place.clone(),
            (Some(target), _) => return Ok(target.clone()),
            (None, Owner::Routine(_)) => self.model.local(variable),
            (None, Owner::Record(_)) => self.own_instance()?.then(StepKind::Field(variable), self.model[variable].ty),
        };
        Ok(self.followed(place, variable, span))
    }

    /// What a kept parameter leads to, or any other variable as it is.
    fn followed(&self, place: Place, variable: VariableId, span: Span) -> Target {
        match self.model[place.ty()] {
            _ if self.program.declared[variable].role == Role::Internal || !self.plan.is_kept(variable) => {
                Target::Place(place)
            }
            Type::Reference { target, .. } => {
                Target::Place(Place::new(Root::Target(Box::new(Expr::read(place, span))), target))
            }
            Type::Pointer(target) => match self.bounds_fields.get(&variable) {
                Some(&bounds) => {
                    let instance = Place { path: place.path[..place.path.len() - 1].to_vec(), ..place.clone() };
                    Target::array_behind(
                        Expr::read(place, span),
                        target,
                        Bounds::Given(self.model.field(instance, bounds)),
                    )
                }
                None => Target::behind(Expr::read(place, span), target),
            },
            _ => Target::Place(place),
        }
    }

    /// Where the bounds of a variable-length array are: in a second parameter, or if it is kept in a second field.
    pub fn bounds_beside(&self, array: &Place) -> Option<Place> {
        if let Some(parameter) = array.as_variable() {
            return self.bounds.get(&parameter).map(|&bounds| self.model.local(bounds));
        }
        let Place { root: Root::Target(reference), path, .. } = array else { return None };
        let mut instance = reference.as_place().filter(|_| path.is_empty())?.clone();
        let StepKind::Field(in_out) = instance.path.pop()?.kind else { return None };
        Some(self.model.field(instance, *self.bounds_fields.get(&in_out)?))
    }

    fn root(&mut self, place: &typed::Place, span: Span) -> Checked<Target> {
        let (ty, diagnostics) = (place.root_type, self.diagnostics);
        Ok(Target::Place(match &place.root {
            &typed::Root::Local(variable) => return self.variable(variable, span),
            typed::Root::Held(held) => self.held.get(held).sure(diagnostics)?.clone(),
            typed::Root::This => Place::new(Root::This, ty),
            &typed::Root::Global(global) => {
                let global = self.program.meant_global(self.source, global);
                let swapped = self
                    .swaps
                    .iter()
                    .find_map(|&(one, other)| (global == one).then_some(other).or((global == other).then_some(one)));
                self.global(swapped.unwrap_or(global))
            }
            typed::Root::Located(location) => return Ok(self.locations[location.0].clone()),
            typed::Root::Program(record) => self.named_programs.get(record).sure(diagnostics)?.clone(),
            &typed::Root::Instance(instance) => self.instances[instance].clone(),
            typed::Root::Eno => self.model.local(self.eno.sure(diagnostics)?),
            typed::Root::Edge(input) => {
                let (this, detector) = (self.own_instance()?, *self.detectors.get(input).sure(diagnostics)?);
                self.detector_pin(self.model.field(this, detector), Role::Output)?
            }
            typed::Root::Memory(element, number, name) => {
                let (this, record) = (self.own_instance()?, self.model[self.routine].owner.sure(diagnostics)?);
                let file = &self.diagnostics.sources[element.file];
                let position = format!("{}:{}", file.name, file.line(element.start)).replace('`', "'");
                let comment = format!("What the element at `{position}` had in the previous evaluation.");
                let field = self.memory((record, *element, *number), name, ty, comment);
                self.model.field(this, field)
            }
            typed::Root::Target(reference) => {
                let is_named = matches!(reference.kind, typed::ExprKind::Read(_))
                    || self.model.is_implicit_reference(reference.ty);
                let reference = if is_named {
                    Expressions(self).bare_expression(reference)?
                } else {
                    Expressions(self).expression(reference)?
                };
                if !matches!(self.model[reference.ty], Type::Reference { .. }) {
                    return Ok(Numbers(self).found(Target::behind(reference, ty)));
                }
                Place::new(Root::Target(Box::new(reference)), ty)
            }
            typed::Root::Pointee(pointer) => {
                return Ok(Target::array_behind(self.pointer(pointer)?, ty, Bounds::Variable));
            }
            typed::Root::Value(value) => {
                let is_property =
                    matches!(value.kind, typed::ExprKind::Read(typed::Place { root: typed::Root::Property(_), .. }));
                return Ok(Target::Value(Box::new(if is_property {
                    Expressions(self).bare_expression(value)?
                } else {
                    Expressions(self).expression(value)?
                })));
            }
            typed::Root::Property(property) => {
                let typed::Property { getter, setter, binds_late, .. } = **property;
                let receiver = self.place(&property.receiver, span)?;
                return Ok(Target::Property(Box::new(Property { receiver, getter, setter, binds_late, ty })));
            }
        }))
    }

    fn pointer(&mut self, pointer: &typed::Expr) -> Checked<Expr> {
        if matches!(pointer.kind, typed::ExprKind::Read(_)) {
            Expressions(self).bare_expression(pointer)
        } else {
            Expressions(self).expression(pointer)
        }
    }

    pub fn global(&mut self, global: VariableId) -> Place {
        let globals = self.model.area(RecordId::GLOBALS);
        self.model.field(globals, global)
    }

    fn step(&mut self, whole: Target, step: &typed::Step, span: Span) -> Checked<Target> {
        let (ty, record, diagnostics) = (step.ty, self.model.as_record(whole.ty()), self.diagnostics);
        Ok(match (&step.kind, whole) {
            (&typed::StepKind::Field(field), Target::Overlaid(whole)) => {
                let offset = record.and_then(|record| self.model.offset_of(record, field)).sure(diagnostics)?;
                Target::overlaid(whole.memory, Offset { byte: whole.byte + offset.byte, ..offset }, ty)
            }
            (&(typed::StepKind::Field(field) | typed::StepKind::InOut(field)), whole) => {
                let mut whole = Access(self).place_of(whole, span)?;
                if self.bounds_fields.contains_key(&field) {
                    whole = Access(self).fix_place(whole);
                }
                self.followed(self.model.field(whole, field), field, span)
            }
            (typed::StepKind::Eno, whole) => {
                let (whole, eno) = (
                    Access(self).place_of(whole, span)?,
                    record.and_then(|record| self.eno_field(record)).sure(diagnostics)?,
                );
                Target::Place(self.model.field(whole, eno))
            }
            (&typed::StepKind::Overlaid(offset), Target::Overlaid(whole)) => {
                Target::overlaid(whole.memory, Offset { byte: whole.byte + offset.byte, ..offset }, ty)
            }
            (&typed::StepKind::Overlaid(offset), whole) => {
                let (whole, bytes) = (
                    Access(self).place_of(whole, span)?,
                    record.and_then(|record| self.model[record].fields.first().copied()).sure(diagnostics)?,
                );
                Target::overlaid(Memory::Bytes(self.model.field(whole, bytes), None), offset, ty)
            }
            (typed::StepKind::Index(index), whole) => {
                let index = Expressions(self).expression(index)?;
                let element = self.element(whole, index)?;
                Numbers(self).found(element)
            }
            (typed::StepKind::OpenIndex(subscripts), whole) => {
                let subscripts =
                    subscripts.iter().map(|it| Expressions(self).expression(it)).collect::<Checked<Vec<_>>>()?;
                match whole {
                    Target::Place(array) if matches!(self.model[array.ty()], Type::OpenArray { .. }) => {
                        let mut bounds = self.bounds_beside(&array).sure(diagnostics)?;
                        if bounds.as_variable().is_none() {
                            bounds = self.temporary("bounds", Expr::read(bounds, span));
                        }
                        Target::Place(
                            array.then(StepKind::OpenIndex(subscripts, bounds.as_variable().sure(diagnostics)?), ty),
                        )
                    }
                    Target::Overlaid(array) if matches!(array.bounds, Bounds::Given(_)) => {
                        self.open_element(*array, subscripts, ty)?
                    }
                    fixed => subscripts.into_iter().try_fold(fixed, |array, index| self.element(array, index))?,
                }
            }
            (typed::StepKind::Unit(index), text) => {
                let (index, capacity) =
                    (Expressions(self).expression(index)?, self.capacity(text.ty()).sure(diagnostics)?);
                let units =
                    self.model.intern(Type::Array { element: ty, low: 0, high: capacity.into(), continues: false });
                let storage = match text {
                    Target::Overlaid(overlaid) => {
                        Target::Overlaid(Box::new(Overlaid { ty: units, bounds: Bounds::Variable, ..*overlaid }))
                    }
                    other => {
                        let (text, pointer) =
                            (Access(self).place_of(other, span)?, self.model.intern(Type::Pointer(ty)));
                        Target::array_behind(Expr::new(ExprKind::Address(text), pointer, span), units, Bounds::Variable)
                    }
                };
                self.element(storage, index)?
            }
            (typed::StepKind::Character(index), text) => {
                Target::Character(Box::new(text), Box::new(Expressions(self).expression(index)?), ty)
            }
            (&typed::StepKind::Part(shift), whole) => Target::Part(Box::new(whole), shift, ty),
        })
    }

    fn element(&mut self, array: Target, mut index: Expr) -> Checked<Target> {
        let Type::Array { element, low, high, .. } = self.model[array.ty()] else {
            return self.diagnostics.impossible();
        };
        let span = index.span;
        // A member with one element is the usual way to declare an array of any length.
        let is_pointed_at = matches!(&array, Target::Overlaid(it) if matches!(it.memory, Memory::Pointer(_)) && (low == high || matches!(it.bounds, Bounds::Variable)));
        // Only a variant of a routine knows such bounds, so this is a fault at run time as it is in the others.
        if !is_pointed_at && index.as_integer().is_some_and(|number| !(low.into()..=high.into()).contains(&number)) {
            index = Expr::read(self.temporary("index", index), span);
        }
        let Target::Overlaid(mut overlaid) = array else {
            return Ok(Target::Place(
                Access(self).place_of(array, span)?.then(StepKind::Index(Box::new(index)), element),
            ));
        };
        let (size, _) = self.model.size_of(element).sure(self.diagnostics)?;
        match (&mut overlaid.memory, index.as_integer()) {
            (Memory::Pointer(pointer), None) if !is_pointed_at => {
                *pointer = self.advanced_pointer(pointer.clone(), self.checked_position(index, low, high), 0, size)
            }
            (Memory::Pointer(pointer), _) => *pointer = self.advanced_pointer(pointer.clone(), index, low, size),
            (Memory::Bytes(..), Some(number)) => overlaid.byte += (number - i128::from(low)) as u64 * size,
            (Memory::Bytes(_, earlier), None) => {
                let mut offset = self.checked_position(index, low, high);
                if size > 1 {
                    offset = binary(
                        BinaryOp::Multiply,
                        offset,
                        Expr::integer(size.into(), TypeId::OFFSET, span),
                        TypeId::OFFSET,
                    );
                }
                *earlier = Some(
                    earlier
                        .take()
                        .into_iter()
                        .fold(offset, |offset, earlier| binary(BinaryOp::Add, earlier, offset, TypeId::OFFSET)),
                );
            }
        }
        overlaid.ty = element;
        Ok(Target::Overlaid(overlaid))
    }

    /// An element of a variable-length array that is a pointer.
    fn open_element(&mut self, array: Overlaid, subscripts: Vec<Expr>, element: TypeId) -> Checked<Target> {
        let (Memory::Pointer(pointer), Bounds::Given(bounds)) = (array.memory, array.bounds) else {
            return self.diagnostics.impossible();
        };
        let (pair, mut position) = (self.model.dimensions(bounds.ty()).1, None);
        for (subscript, dimension) in subscripts.into_iter().zip(1..) {
            let span = subscript.span;
            let at = |number| StepKind::Index(Box::new(Expr::integer(number, TypeId::DINT, span)));
            let [low, high] = [0, 1].map(|side| {
                self.as_lint(Expr::read(bounds.clone().then(at(dimension), pair).then(at(side), TypeId::DINT), span))
            });
            let length = binary(BinaryOp::Subtract, high.clone(), low.clone(), TypeId::LINT);
            let length = binary(BinaryOp::Add, length, Expr::integer(1, TypeId::LINT, span), TypeId::LINT);
            let own = self.as_lint(runtime(Intrinsic::Index, vec![subscript, low, high], TypeId::OFFSET, span));
            let earlier = position.map(|earlier| binary(BinaryOp::Multiply, earlier, length, TypeId::LINT));
            position =
                Some(earlier.into_iter().fold(own, |own, earlier| binary(BinaryOp::Add, earlier, own, TypeId::LINT)));
        }
        let (position, (size, _)) = position.zip(self.model.size_of(element)).sure(self.diagnostics)?;
        Ok(Target::behind(self.advanced_pointer(pointer, position, 0, size), element))
    }
}
