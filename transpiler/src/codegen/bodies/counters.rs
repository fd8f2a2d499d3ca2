//! The values that integers can have, above all in a `for`. What cannot wrap is an operator, and what cannot leave its
//! array needs no check.

use std::ops::RangeInclusive;

use proc_macro2::Ident;
use quote::quote;

use super::body::{Body, Uses};
use super::expressions::operator;
use crate::codegen::data::types::Life;
use crate::codegen::rust::build::{self, integer, variable};
use crate::model::*;

/// The local of a Rust `for`, which equals the loop's variable in each pass.
pub(in crate::codegen) struct Counter {
    pub variable: Place,
    pub name: Ident,
    pub range: RangeInclusive<i128>,
    /// Whether the range is written as two numbers, so that the optimiser knows it too.
    pub is_constant: bool,
    /// Whether the body reads it in place of the variable.
    pub stands_for_variable: bool,
    /// The temporaries that it stands for too.
    pub copies: Vec<VariableId>,
}

type Values = RangeInclusive<i128>;

fn holds(outer: &Values, inner: &Values) -> bool {
    outer.start() <= inner.start() && inner.end() <= outer.end()
}

impl Body<'_> {
    pub fn counter_of(&self, place: &Place) -> Option<&Counter> {
        let is_copy = |counter: &Counter| place.as_variable().is_some_and(|it| counter.copies.contains(&it));
        self.counters.iter().rfind(|it| it.variable.is_same(place) || is_copy(it))
    }

    /// Lets a counter stand for a temporary that would only copy it.
    pub fn copies_counter(&mut self, temporary: VariableId, value: &Expr) -> bool {
        let Uses { writes, loans, .. } = self.uses_of(temporary);
        let place = value.as_place().filter(|_| writes + loans == 0);
        let is_copied =
            |it: &&mut Counter| it.stands_for_variable && place.is_some_and(|place| it.variable.is_same(place));
        self.counters.iter_mut().rfind(is_copied).map(|counter| counter.copies.push(temporary)).is_some()
    }

    /// A subrange counts as its base, since a host can write any value into it.
    pub fn values_of_type(&self, ty: TypeId) -> Values {
        let integer = self.model.elementary(ty).filter(|it| it.is_integral());
        integer.map_or(i128::MIN..=i128::MAX, Elementary::range)
    }

    pub fn values_of(&self, expr: &Expr) -> Values {
        let all = self.values_of_type(expr.ty);
        let narrower = match &expr.kind {
            // This also bounds the work in a long chain.
            _ if self.is_evaluated(expr) => None,
            ExprKind::Constant(value, _) => value.as_integer().map(|number| number..=number),
            ExprKind::Read(place) => self.counter_of(place).map(|counter| counter.range.clone()),
            ExprKind::Cast(inner) if inner.ty == TypeId::BOOL => Some(0..=1),
            ExprKind::Cast(inner) | ExprKind::Cut(inner) => {
                self.model.elementary(inner.ty).filter(|it| it.is_integral()).map(|_| self.values_of(inner))
            }
            ExprKind::Binary(op, left, right) => self.exact_values(*op, left, right),
            ExprKind::Runtime(call) if call.function == Intrinsic::Operation(Operation::Length) => {
                match call.arguments.first().and_then(Expr::as_place).map(|text| self.model[text.ty()]) {
                    Some(Type::String { capacity, .. }) => Some(0..=capacity.into()),
                    _ => None,
                }
            }
            _ => None,
        };
        narrower.filter(|narrower| holds(&all, narrower)).unwrap_or(all)
    }

    /// The values of an operation on integers, as if nothing wrapped.
    fn exact_values(&self, op: BinaryOp, left: &Expr, right: &Expr) -> Option<Values> {
        self.model.elementary(left.ty).filter(|it| it.is_integral())?;
        let ((low, high), (least, most)) = (self.values_of(left).into_inner(), self.values_of(right).into_inner());
        let corners = |operation: fn(i128, i128) -> Option<i128>| {
            let [a, b, c, d] = [(low, least), (low, most), (high, least), (high, most)].map(|(x, y)| operation(x, y));
            Some(a?.min(b?).min(c?).min(d?)..=a?.max(b?).max(c?).max(d?))
        };
        match op {
            BinaryOp::Add => corners(i128::checked_add),
            BinaryOp::Subtract => corners(i128::checked_sub),
            BinaryOp::Multiply => corners(i128::checked_mul),
            BinaryOp::Divide if least > 0 => corners(i128::checked_div),
            BinaryOp::Modulo if least > 0 => Some(low.clamp(1 - most, 0)..=high.clamp(0, most - 1)),
            BinaryOp::And if least >= 0 => Some(0..=most),
            _ => None,
        }
    }

    pub fn cannot_wrap(&self, op: BinaryOp, left: &Expr, right: &Expr) -> bool {
        self.exact_values(op, left, right).is_some_and(|exact| holds(&self.values_of_type(left.ty), &exact))
    }

    /// An integer in another type, if that holds all its values.
    pub fn value_within(&mut self, mut expr: &Expr, ty: TypeId) -> Option<syn::Expr> {
        let own = self.values_of_type(ty);
        while let ExprKind::Cast(inner) = &expr.kind
            && holds(&self.values_of_type(expr.ty), &self.values_of_type(inner.ty))
        {
            expr = inner;
        }
        if !holds(&own, &self.values_of(expr)) {
            return None;
        }
        Some(match expr.as_integer() {
            _ if self.values_of_type(expr.ty) == own => self.value(expr),
            Some(number) => self.generator.constant(&Value::Integer(number), ty),
            None => build::cast(self.value(expr), self.generator.value_type(ty, Life::Inferred)),
        })
    }

    /// The values that a loop's variable can have in a pass.
    pub fn values_of_counter(&self, counting: &ForLoop, end: &Expr) -> Values {
        let (own, start, end) =
            (self.values_of_type(counting.variable.ty()), self.values_of(&counting.start), self.values_of(end));
        let (low, high) = match counting.step.as_integer() {
            Some(1..) => (start.start(), end.end()),
            Some(_) => (end.start(), start.end()),
            None => return own,
        };
        let (low, high) = (*low.max(own.start()), *high.min(own.end()));
        if low <= high { low..=high } else { own }
    }

    /// The position in an array with these bounds, counted from 0, if it is certainly inside.
    pub fn proven_position(&self, subscript: &Expr, low: i64, high: i64) -> Option<syn::Expr> {
        let (counter, offset) = self.as_counter(subscript)?;
        let (first, last) = (*counter.range.start(), *counter.range.end());
        // A `usize` may have as few as 16 bits.
        if !counter.is_constant
            || first < 0
            || last > u16::MAX.into()
            || first + offset < low.into()
            || last + offset > high.into()
        {
            return None;
        }
        let (position, shift) = (build::cast(variable(&counter.name), quote!(usize)), offset - i128::from(low));
        let op = if shift < 0 { BinaryOp::Subtract } else { BinaryOp::Add };
        Some(if shift == 0 { position } else { build::operation(position, operator(op, false), integer(shift.abs())) })
    }

    /// An expression as a counter plus a number, if nothing on the way wraps.
    fn as_counter(&self, expr: &Expr) -> Option<(&Counter, i128)> {
        let (counter, offset) = match &expr.kind {
            ExprKind::Read(place) => (self.counter_of(place)?, 0),
            ExprKind::Cast(inner) | ExprKind::Cut(inner) => self.as_counter(inner)?,
            ExprKind::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract), left, right) => {
                let ((counter, offset), step) = (self.as_counter(left)?, right.as_integer()?);
                (counter, if *op == BinaryOp::Add { offset + step } else { offset - step })
            }
            _ => return None,
        };
        let values = self.model.elementary(expr.ty).filter(|ty| ty.is_integer())?.range();
        let fits = [counter.range.start(), counter.range.end()].iter().all(|&end| values.contains(&(end + offset)));
        fits.then_some((counter, offset))
    }
}
