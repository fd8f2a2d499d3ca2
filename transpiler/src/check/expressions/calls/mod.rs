//! Calls of every kind, with `EN` and `ENO`.

mod arguments;
mod blocks;
mod choices;
mod generics;
mod pointers;
mod reflection;
mod routines;
mod slips;
mod specials;
mod standard;

pub(crate) use blocks::BlockCalls;
pub(crate) use routines::RoutineCalls;

use super::assignments::Assignments;
use super::checker::BodyChecker;
use super::expression::Expressions;
use super::names::{Lookup, Members};
use super::operand::{Actual, Operand, Resolved};
use crate::check::declarations::Signatures;
use crate::check::values::{Coercion, Drafting};
use crate::job::job;
use crate::source::{Checked, Code, Span};
use crate::typed::{
    Argument, Call, Delivery, Elementary, Expr, ExprKind, Fate, Held, Implementation, Node, Parameter, Place, Role,
    Statement, TypeId,
};
use arguments::{Arguments, Given};
use standard::StandardCalls;

job!(pub(crate) Calls(BodyChecker<'r, 'a>));

/// Where a call's result goes.
pub(crate) enum Destination {
    Nowhere,
    Target(Place),
    /// A held value, made once its type is known.
    Held(Option<Held>),
}

enum Invocation {
    /// The result of a standard function, whose preparations have been emitted.
    Standard(Expr),
    User(Box<Call>),
}

impl Calls<'_, '_, '_> {
    pub fn call_value(&mut self, callee: &Operand<'_>, arguments: &[Actual<'_>], span: Span) -> Checked<Expr> {
        if arguments.iter().any(Actual::is_control) {
            let mut destination = Destination::Held(None);
            let (statements, outcome) =
                self.collect(|checker| checker.call_into(callee, arguments, &mut destination, span));
            outcome?;
            let Destination::Held(Some(result)) = destination else { return self.reporter.impossible() };
            let (blank, place) = (self.blank(result.ty, span), result.place());
            self.emit(Statement::Hold(result, blank));
            self.statements.extend(statements);
            return Ok(Expr::read(place, span));
        }
        let resolved = Lookup(self).resolve(callee, true)?;
        let value = match self.invoke(resolved, callee.span, arguments, false, span)? {
            Invocation::Standard(value) => value,
            Invocation::User(mut call) => match self.first_output(&mut call) {
                Some(output) => {
                    self.emit(Statement::Call(call, Box::new(Fate::Dropped)));
                    output
                }
                None => {
                    let ty = self.result_type(&call);
                    Expr::new(ExprKind::Call(call), ty, span)
                }
            },
        };
        self.require_result(value.ty, callee.span).map(|_| value)
    }

    fn result_type(&self, call: &Call) -> TypeId {
        self.declared[call.routine].result.map_or(TypeId::VOID, |result| self.declared[result].ty)
    }

    /// Makes a call deliver the output that stands for its result, if one does. Gives its value after the call.
    fn first_output(&mut self, call: &mut Call) -> Option<Expr> {
        let (routine, span) = (&self.declared[call.routine], call.span);
        let output = routine.parameters.iter().copied().find(|&it| self.declared[it].role == Role::Output);
        let output = output.filter(|_| self.rules.first_output_is_result && routine.result.is_none())?;
        let ty = self.declared[output].ty;
        let (held, blank) = (self.new_held("result", ty), self.blank(ty, span));
        let delivery = Delivery { target: held.place(), value: Expr::new(ExprKind::Delivered, ty, span), span };
        let value = Expr::read(held.place(), span);
        self.emit(Statement::Hold(held, blank));
        call.arguments.push(Argument::Output(Parameter::Variable(output), delivery));
        Some(value)
    }

    fn require_result(&self, ty: TypeId, callee: Span) -> Checked<TypeId> {
        if ty != TypeId::VOID {
            return Ok(ty);
        }
        let message = format!("{} gives no result", self.quote(callee));
        self.fail_with_help(Code::NoResult, callee, message, "call it as a statement, and read its outputs with `=>`")
    }

    /// Emits a call. With `EN` false, nothing is written but `ENO`, and in some dialects a function's result.
    pub fn call_into(
        &mut self,
        callee: &Operand<'_>,
        arguments: &[Actual<'_>],
        destination: &mut Destination,
        span: Span,
    ) -> Checked<()> {
        let has_own_en = self.has_ordinary_en() && arguments.iter().any(Actual::is_control) && self.declares_en(callee);
        let (controls, arguments): (Vec<_>, Vec<_>) =
            arguments.iter().cloned().partition(|it| it.is_control() && (it.is_output || !has_own_en));
        let control = |is_output| controls.iter().find(|it| it.is_output == is_output).and_then(|it| Given::of(0, it));
        let (en, eno) = (control(false), control(true));
        if controls.len() > 1 && controls.iter().filter(|it| it.is_output == controls[0].is_output).count() > 1 {
            return self.fail(Code::BadArgument, controls[1].span, "EN and ENO are each given once");
        }
        let enabled = en.map(|en| Expressions(self).condition(&en.value)).transpose();
        let mut result = TypeId::VOID;
        let (statements, block) = self.collect(|checker| {
            let resolved = Lookup(checker).resolve(callee, true)?;
            let block = if let Resolved::Variable(it) = &resolved { Some(it.place.clone()) } else { None };
            match checker.invoke(resolved, callee.span, &arguments, eno.is_some(), span)? {
                Invocation::Standard(value) => {
                    result = value.ty;
                    checker.deliver_standard(value, eno.as_ref(), destination, callee.span)?
                }
                Invocation::User(call) => {
                    result = checker.result_type(&call);
                    checker.deliver(call, eno.as_ref(), destination, callee.span)?
                }
            }
            checker.note_disabled(block.as_ref(), false, span);
            Ok(block)
        });
        let block = block?;
        let Some(enabled) = enabled?.filter(|it| !it.is_always(true)) else {
            self.statements.extend(statements);
            return Ok(());
        };
        let (otherwise, outcome) = self.collect(|checker| {
            checker.note_disabled(block.as_ref(), true, span);
            if let Some(block) = block.filter(|it| checker.declared.as_record(it.ty()).is_some()) {
                checker.emit(Statement::Disable(block, span));
            }
            if let (Destination::Target(target), true) = (destination, checker.rules.disabled_functions_give_defaults) {
                let blank = checker.blank(if result.is_untyped() { target.ty() } else { result }, span);
                // The call itself has had whatever warning storing its result deserves.
                checker.diverted(|checker| Assignments(checker).store(target.clone(), blank)).0?;
            }
            checker.set_eno(eno.as_ref(), false, span)
        });
        self.emit(Statement::when(enabled, statements, otherwise));
        outcome
    }

    fn note_disabled(&mut self, block: Option<&Place>, is_disabled: bool, span: Span) {
        let flag = block.and_then(|block| Members(self).disabled_flag(block));
        self.statements.extend(flag.map(|flag| Statement::Assign(flag, Expr::bool(is_disabled, span))));
    }

    fn declares_en(&mut self, callee: &Operand<'_>) -> bool {
        let formals = match self.collect(|checker| Lookup(checker).resolve(callee, true)).1 {
            Ok(Resolved::Function(routine) | Resolved::Method { routine, .. }) => Signatures(self).signature(routine),
            Ok(Resolved::Variable(instance)) => match self.declared.as_instance(instance.place.ty()) {
                Some(record) => Signatures(self).block_formals(record),
                None => return false,
            },
            Ok(Resolved::Super(record)) => Signatures(self).block_formals(record),
            _ => return false,
        };
        formals.is_ok_and(|formals| formals.iter().any(|formal| formal.name.is("EN")))
    }

    fn set_eno(&mut self, eno: Option<&Given<'_>>, truth: bool, span: Span) -> Checked<()> {
        let Some(eno) = eno else { return Ok(()) };
        let Delivery { target, value, .. } = Arguments(self).output(Expr::bool(truth, span), eno)?;
        Assignments(self).write(target, value)
    }

    /// The place for a result of a type, if it is wanted.
    fn target_in(&mut self, destination: &mut Destination, ty: TypeId) -> Option<Place> {
        match destination {
            Destination::Nowhere => None,
            Destination::Target(target) => Some(target.clone()),
            Destination::Held(held) => Some(held.insert(self.new_held("result", ty)).place()),
        }
    }

    fn deliver(
        &mut self,
        mut call: Box<Call>,
        eno: Option<&Given<'_>>,
        destination: &mut Destination,
        callee: Span,
    ) -> Checked<()> {
        let (ty, span) = (self.result_type(&call), call.span);
        let output = if matches!(destination, Destination::Nowhere) { None } else { self.first_output(&mut call) };
        let target = if output.is_some() { None } else { self.target_in(destination, ty) };
        let fate = match target {
            Some(target) => {
                let result = Expr::new(ExprKind::Delivered, self.require_result(ty, callee)?, span);
                let value = if target.is_held() && target.ty() == ty {
                    result
                } else {
                    Assignments(self).coerce_for(result, &target)?
                };
                Fate::Stored(Delivery { target, value, span })
            }
            None => Fate::Dropped,
        };
        call.eno = eno
            .map(|eno| Arguments(self).output(Expr::new(ExprKind::Delivered, TypeId::BOOL, span), eno))
            .transpose()?;
        self.emit(Statement::Call(call, Box::new(fate)));
        output.map_or(Ok(()), |output| self.store_result(output, destination))
    }

    /// A standard function's `ENO` takes the place of its faults.
    fn deliver_standard(
        &mut self,
        value: Expr,
        eno: Option<&Given<'_>>,
        destination: &mut Destination,
        callee: Span,
    ) -> Checked<()> {
        let span = value.span;
        let value = match destination {
            Destination::Nowhere if value.ty == TypeId::VOID => value,
            Destination::Target(target) if value.ty.is_untyped() => {
                let base = self.declared.elementary(target.ty()).map_or(target.ty(), Elementary::id);
                Coercion(self).coerce(value, base)?
            }
            Destination::Target(_) => self.require_result(value.ty, callee).map(|_| value)?,
            Destination::Nowhere | Destination::Held(_) => {
                self.require_result(value.ty, callee).and_then(|_| Coercion(self).with_default_type(value))?
            }
        };
        if eno.is_none() || !Node::Expr(&value).any(Node::faults_by_itself) {
            self.store_result(value, destination)?;
            return self.set_eno(eno, true, span);
        }
        let result = self.new_held("result", value.ty);
        let success = self.draft(|checker| {
            checker.store_result(Expr::read(result.place(), span), destination)?;
            checker.set_eno(eno, true, span)
        });
        let failure = self.draft(|checker| checker.set_eno(eno, false, span));
        self.emit(Statement::Attempt(result, Box::new(value), success, failure));
        Ok(())
    }

    fn store_result(&mut self, value: Expr, destination: &mut Destination) -> Checked<()> {
        match self.target_in(destination, value.ty) {
            Some(target) if matches!(destination, Destination::Held(_)) => Assignments(self).write(target, value),
            Some(target) => Assignments(self).store(target, value),
            None => {
                let is_idle = value.value().is_some() || value.as_place().is_some_and(Place::is_fixed);
                self.statements.extend((!is_idle).then_some(Statement::Evaluate(value)));
                Ok(())
            }
        }
    }

    /// With `has_eno`, the arguments of a standard function are evaluated apart from it.
    fn invoke(
        &mut self,
        resolved: Resolved,
        callee: Span,
        arguments: &[Actual<'_>],
        has_eno: bool,
        span: Span,
    ) -> Checked<Invocation> {
        let call = match resolved {
            Resolved::Standard(function) => {
                return StandardCalls(self).call_standard(function, arguments, has_eno, span).map(Invocation::Standard);
            }
            Resolved::Function(routine) => {
                self.note_order(callee, self.declared[routine].heading.span.unwrap_or(callee));
                RoutineCalls(self).call_routine(routine, None, false, arguments, span)
            }
            Resolved::Method { receiver, routine, .. } if !arguments.is_empty() && self.is_action(routine) => {
                BlockCalls(self).call_instance(receiver, routine, arguments, span)
            }
            Resolved::Method { routine, binds_late: false, .. }
                if self.declared[routine].implementation == Implementation::Abstract =>
            {
                self.fail(Code::NotCallable, callee, "the base's method is ABSTRACT, so SUPER cannot call it")
            }
            Resolved::Method { receiver, routine, binds_late } => {
                RoutineCalls(self).call_routine(routine, Some(receiver), binds_late, arguments, span)
            }
            Resolved::Super(base) => BlockCalls(self).call_base_body(base, arguments, span),
            Resolved::Variable(instance) => BlockCalls(self).call_block(instance, callee, arguments, span),
            Resolved::Type(ty) if self.declared.as_record(ty).is_some() => {
                let name = self.describe(ty);
                self.fail_with_help(
                    Code::NotCallable,
                    callee,
                    format!("`{name}` is a type"),
                    format!("declare an instance, as in `unit : {name};`, and call that"),
                )
            }
            Resolved::Value(_) | Resolved::Namespace(_) | Resolved::Type(_) => self.not_callable(callee),
        };
        Ok(Invocation::User(Box::new(call?)))
    }
}
