//! Reading a target, writing it, and taking its address.

use super::numbers::Numbers;
use crate::job::job;
use crate::lower::state::{Emitter, Memory, Overlaid, Property, Target};
use crate::model::{
    Argument, BinaryOp, Call, Elementary, Expr, ExprKind, Intrinsic, Node, Operation, Place, Root, Statement, StepKind,
    Type, TypeId, binary, runtime,
};
use crate::source::{Checked, Span, Sure};

job!(pub(crate) Access(Emitter<'l, 'p>));

impl Access<'_, '_, '_> {
    /// The place that a target is, or a temporary that holds its value.
    pub fn place_of(&mut self, target: Target, span: Span) -> Checked<Place> {
        match target {
            Target::Place(place) => Ok(place),
            other => self.read(other, span).map(|value| self.temporary("value", value)),
        }
    }

    /// The array and the offset in it, or else the pointer.
    pub fn locate_bytes(&mut self, overlaid: Overlaid, span: Span) -> Result<(Place, Expr), Expr> {
        let fixed = Expr::integer(overlaid.byte.into(), TypeId::OFFSET, span);
        match overlaid.memory {
            Memory::Bytes(place, None) => Ok((place, fixed)),
            Memory::Bytes(place, Some(offset)) if overlaid.byte == 0 => Ok((place, offset)),
            Memory::Bytes(place, Some(offset)) => Ok((place, binary(BinaryOp::Add, offset, fixed, TypeId::OFFSET))),
            Memory::Pointer(pointer) => {
                let pointer = self.advanced_pointer(pointer, fixed, 0, 1);
                Err(Numbers(self).as_pointer(pointer))
            }
        }
    }

    fn as_base(&self, value: Expr) -> Expr {
        Expr { ty: self.model.elementary(value.ty).map_or(value.ty, Elementary::id), ..value }
    }

    pub fn read(&mut self, target: Target, span: Span) -> Checked<Expr> {
        let ty = target.ty();
        Ok(match target {
            Target::Place(place) => Expr::read(place, span),
            Target::Value(value) => *value,
            Target::Overlaid(overlaid) => {
                let blank = Expr::constant(self.model.default_value(ty), ty, span);
                match self.locate_bytes(*overlaid, span) {
                    Ok((place, offset)) => {
                        runtime(Intrinsic::Load, vec![Expr::read(place, span), offset, blank], ty, span)
                    }
                    Err(pointer) => runtime(Intrinsic::ReadPointer, vec![pointer, blank], ty, span),
                }
            }
            Target::Part(whole, shift, _) => {
                let whole = self.read(*whole, span)?;
                let (whole, count) = (self.as_base(whole), Expr::integer(shift.into(), Elementary::Udint.id(), span));
                if ty == TypeId::BOOL {
                    return Ok(runtime(Intrinsic::Operation(Operation::Bit), vec![whole, count], ty, span));
                }
                let base = whole.ty;
                let shifted = if shift == 0 {
                    whole
                } else {
                    runtime(Intrinsic::Operation(Operation::ShiftRight), vec![whole, count], base, span)
                };
                Expr::new(ExprKind::Cast(Box::new(shifted)), ty, span)
            }
            Target::Character(text, index, _) => {
                runtime(Intrinsic::Operation(Operation::CharacterAt), vec![self.read(*text, span)?, *index], ty, span)
            }
            Target::Property(property) => self.access_property(*property, None, span)?,
        })
    }

    /// Emits the assignment of a value that has the target's type.
    pub fn write(&mut self, target: Target, value: Expr) -> Checked<()> {
        let span = value.span;
        if let Target::Place(place) = target {
            self.assign(place, value);
            return Ok(());
        }
        let value = self.fitted(value, target.ty());
        let (value, target) = if self.is_in_order(&target, &value) {
            (value, target)
        } else if Node::Expr(&value).runs_code() || !target.is_fixed() {
            (self.keep("value", value), self.fix(target))
        } else {
            (value, self.fix(target))
        };
        match target {
            Target::Overlaid(overlaid) => {
                let value = if self.capacity(overlaid.ty).is_some() {
                    Expr::new(ExprKind::Cast(Box::new(value)), overlaid.ty, span)
                } else {
                    value
                };
                match self.locate_bytes(*overlaid, span) {
                    Ok((place, offset)) => self.modify(place, Intrinsic::Store, vec![offset, value], span),
                    Err(pointer) => self.emit(Statement::Evaluate(runtime(
                        Intrinsic::WritePointer,
                        vec![pointer, value],
                        TypeId::VOID,
                        span,
                    ))),
                }
            }
            Target::Part(whole, shift, ty) => {
                let (old, shift) =
                    (self.read((*whole).clone(), span)?, Expr::integer(shift.into(), Elementary::Udint.id(), span));
                let (old, function) =
                    (self.as_base(old), if ty == TypeId::BOOL { Intrinsic::WithBit } else { Intrinsic::WithPart });
                let base = old.ty;
                let new = self.within(runtime(function, vec![old, shift, value], base, span), whole.ty());
                self.write(*whole, new)?;
            }
            Target::Character(text, index, _) => {
                let place = self.place_of((*text).clone(), span)?;
                self.modify(place.clone(), Intrinsic::SetCharacter, vec![*index, value], span);
                if !matches!(*text, Target::Place(_)) {
                    self.write(*text, Expr::read(place, span))?;
                }
            }
            Target::Property(property) => {
                let call = self.access_property(*property, Some(value), span)?;
                self.emit(Statement::Evaluate(call));
            }
            Target::Place(_) | Target::Value(_) => return self.diagnostics.impossible(),
        }
        Ok(())
    }

    /// Whether an assignment needs no temporaries, since nothing could show that its value does not come first.
    fn is_in_order(&self, target: &Target, value: &Expr) -> bool {
        let is_written_last = matches!(target, Target::Overlaid(whole)
            if matches!(&whole.memory, Memory::Pointer(pointer) if matches!(self.model[pointer.ty], Type::Pointer(_))));
        self.model.elementary(target.ty()).is_some()
            && target.is_found_plainly()
            && !Node::Expr(value).runs_code()
            && (is_written_last || !Node::Expr(value).any(Node::faults_by_itself))
    }

    /// An integer as a value of a type. It faults outside a subrange.
    pub fn within(&self, value: Expr, ty: TypeId) -> Expr {
        match self.model[ty] {
            Type::Subrange { base, low, high, is_guarded: true, .. } if base.range() != (low..=high) => {
                let (span, value) = (value.span, Expr { ty: base.id(), ..value });
                let limits = [low, high].map(|limit| Expr::integer(limit, base.id(), span));
                runtime(
                    Intrinsic::Operation(Operation::Subrange),
                    [value].into_iter().chain(limits).collect(),
                    ty,
                    span,
                )
            }
            _ => Expr { ty, ..value },
        }
    }

    /// Calls a property's setter with a value, or its getter without.
    fn access_property(&mut self, property: Property, value: Option<Expr>, span: Span) -> Checked<Expr> {
        let (accessor, ty) =
            if value.is_some() { (property.setter, TypeId::VOID) } else { (property.getter, property.ty) };
        let routine = accessor.sure(self.diagnostics)?;
        let eno = self
            .plan
            .has_implicit_eno(routine)
            .then(|| Argument::Place(self.temporary("ENO", Expr::bool(false, span))));
        let arguments = value.map(Argument::Value).into_iter().chain(eno).collect();
        let call =
            Call { routine, receiver: Some(property.receiver), binds_late: property.binds_late, arguments, span };
        Ok(Expr::new(ExprKind::Call(Box::new(call)), ty, span))
    }

    /// Evaluates a target's subscripts and references now, so that it stays the same storage.
    pub fn fix(&mut self, target: Target) -> Target {
        match target {
            Target::Place(place) => Target::Place(self.fix_place(place)),
            Target::Value(value) => Target::Value(Box::new(self.keep("value", *value))),
            Target::Overlaid(mut overlaid) => {
                overlaid.memory = match overlaid.memory {
                    Memory::Bytes(place, offset) => {
                        Memory::Bytes(self.fix_place(place), offset.map(|it| self.keep("offset", it)))
                    }
                    Memory::Pointer(pointer) => Memory::Pointer(self.keep("pointer", pointer)),
                };
                Target::Overlaid(overlaid)
            }
            Target::Part(whole, shift, ty) => Target::Part(Box::new(self.fix(*whole)), shift, ty),
            Target::Character(text, index, ty) => {
                Target::Character(Box::new(self.fix(*text)), Box::new(self.keep("position", *index)), ty)
            }
            Target::Property(property) => {
                Target::Property(Box::new(Property { receiver: self.fix_place(property.receiver), ..*property }))
            }
        }
    }

    pub fn fix_place(&mut self, mut place: Place) -> Place {
        if let Root::Target(reference) = &mut place.root {
            **reference = self.keep("target", (**reference).clone());
        }
        for step in &mut place.path {
            let subscripts = match &mut step.kind {
                StepKind::Field(_) => &mut [][..],
                StepKind::Index(index) => std::slice::from_mut(&mut **index),
                StepKind::OpenIndex(subscripts, _) => subscripts,
            };
            subscripts.iter_mut().for_each(|subscript| *subscript = self.keep("index", subscript.clone()));
        }
        place
    }
}
