//! Calls of block instances.

use std::rc::Rc;

use super::arguments::{Arguments, Pin};
use super::slips::Slips;
use crate::check::declarations::{Formal, Signatures};
use crate::check::expressions::checker::BodyChecker;
use crate::check::expressions::expression::Expressions;
use crate::check::expressions::names::Designators;
use crate::check::expressions::operand::{Actual, Designator, Protection};
use crate::check::values::{Coercion, Drafting};
use crate::job::job;
use crate::library::parameter_key;
use crate::source::{Checked, Code, Diagnostic, Span, Sure};
use crate::syntax::ast::Section;
use crate::typed::{
    Argument, Call, CallKind, Elementary, Place, RecordId, RecordKind, RoutineId, RoutineKind, RuntimeRecord,
    StandardBlock, StepKind, Type, TypeId,
};

job!(pub(crate) BlockCalls(BodyChecker<'r, 'a>));

impl BlockCalls<'_, '_, '_> {
    pub(super) fn call_block(
        &mut self,
        instance: Designator,
        callee: Span,
        arguments: &[Actual<'_>],
        span: Span,
    ) -> Checked<Call> {
        let Designator { place, protection, .. } = Designators(self).followed(instance, callee)?;
        let record = self.declared.as_record(place.ty());
        let Some(body) = record.and_then(|record| self.declared.body_of(record)).filter(|_| place.is_whole()) else {
            if record.is_some_and(|record| self.declared[record].kind == RecordKind::Class) {
                return self.fail(Code::NotCallable, callee, "a class has no body to call; call one of its methods");
            }
            if matches!(self.declared[place.ty()], Type::Array { .. } | Type::OpenArray { .. }) {
                return Slips(self).called_array(callee, arguments, span);
            }
            return self.not_callable(callee);
        };
        record.map_or(Ok(()), |record| Slips(self).refuse_compared_inputs(record, arguments))?;
        let counts_down = |it: RecordId| {
            matches!(
                self.declared[it].kind,
                RecordKind::Standard(RuntimeRecord::Block(StandardBlock::Ctd | StandardBlock::Ctud), _)
            )
        };
        if self.rules.falling_count_down && record.is_some_and(counts_down) {
            let message =
                "this counts down when `CD` rises, as the standard says; the library of STruC++ does so when it falls";
            self.report(Code::DialectsDiffer, callee, message);
        }
        if matches!(protection, Protection::OwnInput | Protection::Constant) && !self.rules.open_classes {
            let message = format!("{} is an input, so it can be read but not called", self.quote(callee));
            let error = Diagnostic::new(Code::NotWritable, callee, message).with_help("declare it in VAR_IN_OUT");
            match place.variables().last().filter(|_| protection == Protection::OwnInput) {
                // A call is the only way to run the body of a derived type that the input holds.
                Some(input) => self.called_inputs.push((input, error)),
                None => return self.reporter.add(error).fail(),
            }
        }
        self.call_instance(place, body, arguments, span)
    }

    /// `routine` is the body, or an action, which takes the arguments of its block.
    pub fn call_instance(
        &mut self,
        instance: Place,
        routine: RoutineId,
        arguments: &[Actual<'_>],
        span: Span,
    ) -> Checked<Call> {
        let record = self.declared.as_record(instance.ty()).sure(self.reporter)?;
        let (kind, name) = (self.declared[record].kind, Rc::clone(&self.declared[record].heading.name));
        self.unless_base_is_missing(record)?;
        let formals = Signatures(self).block_formals(record)?;
        let given = Arguments(self).match_arguments(
            &name,
            &Vec::from_iter(formals.iter().map(Pin::from)),
            arguments,
            |key| parameter_key(kind, key),
            span,
        )?;
        let arguments = self.all(&given, |checker, it| {
            let formal = &formals[it.position];
            if !matches!(kind, RecordKind::Standard(..))
                || formal.ty != TypeId::TIME
                || formal.section != Section::Input
            {
                return Arguments(checker).argument(formal, it);
            }
            // The timers are overloaded for both durations.
            let value = Expressions(checker).expression(&it.value)?;
            Ok(Argument::Input(
                formal.parameter,
                if value.ty == Elementary::Ltime.id() { value } else { Coercion(checker).coerce(value, formal.ty)? },
            ))
        })?;
        let is_kept = |formal: &Formal| {
            formal.section == Section::InOut
                || formal.section == Section::Input && self.declared.as_instance(formal.ty).is_some()
        };
        let left_out = formals
            .iter()
            .enumerate()
            .filter(|(position, it)| is_kept(it) && given.iter().all(|it| it.position != *position));
        let left_out = left_out.filter_map(|(_, formal)| formal.variable()).collect();
        let en = formals
            .iter()
            .find(|it| it.name.is("EN") && it.ty == TypeId::BOOL && it.section != Section::InOut)
            .filter(|_| !self.has_ordinary_en())
            .and_then(Formal::variable);
        Ok(Call {
            routine,
            kind: CallKind::Block { en, left_out },
            receiver: Some(instance),
            binds_late: true,
            arguments,
            eno: None,
            span,
        })
    }

    /// `SUPER()`. The in-outs that it does not name are the own ones.
    pub(super) fn call_base_body(&mut self, base: RecordId, arguments: &[Actual<'_>], span: Span) -> Checked<Call> {
        let (caller, is_lenient) = (self.running(span)?, self.rules.open_classes);
        if self.declared[caller].kind != RoutineKind::Body && !is_lenient {
            return self.fail(Code::Misplaced, span, "SUPER() stands only in a block's body");
        }
        let is_repeated = !self.reporter.is_diverted() && std::mem::replace(&mut self.has_called_base, true);
        if !is_lenient && (!self.loops.is_empty() || is_repeated) {
            return self.fail(Code::Misplaced, span, "SUPER() stands once in a body, and not in a loop");
        }
        let Some(routine) = self.declared.body_of(base) else {
            return self.fail(Code::NotCallable, span, "the base is a class, which has no body");
        };
        let (this, formals) = (self.own_instance(span)?, Signatures(self).block_formals(base)?);
        if !arguments.is_empty() && !is_lenient {
            return self.fail(Code::BadArgument, span, "SUPER() takes no arguments");
        }
        let given = Arguments(self).match_arguments(
            "SUPER",
            &Vec::from_iter(formals.iter().map(Pin::from)),
            arguments,
            |key| key,
            span,
        )?;
        let mut arguments = self.all(&given, |checker, it| Arguments(checker).argument(&formals[it.position], it))?;
        for (position, formal) in formals.iter().enumerate() {
            if let (Section::InOut, Some(parameter), true) =
                (formal.section, formal.variable(), given.iter().all(|it| it.position != position))
            {
                let variable = this.clone().then(StepKind::InOut(parameter), formal.ty);
                arguments.push(Argument::InOut { parameter, variable, is_read_only: false, is_input: false, span });
            }
        }
        Ok(Call {
            routine,
            kind: CallKind::Base(base),
            receiver: Some(this),
            binds_late: false,
            arguments,
            eno: None,
            span,
        })
    }
}
