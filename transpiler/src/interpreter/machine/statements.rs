//! Statements.

use super::calls::Calls;
use super::charts::Charts;
use super::expressions::Expressions;
use super::loops::Loops;
use super::places::Places;
use super::scheduler::Scheduler;
use crate::interpreter::controller::{Fault, FaultKind, Point, Sample};
use crate::interpreter::host::Report;
use crate::interpreter::state::{Machine, Run, Slot, Storage, fault};
use crate::interpreter::values::Datum;
use crate::job::job;
use crate::source::Span;
use crate::typed::{Assertion, Branch, Case, Expr, Fate, Held, Statement};

/// Where control goes after a statement.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::interpreter) enum Next {
    Onward,
    Exit,
    Continue,
    Return,
    Label(usize),
}

job!(pub(in crate::interpreter) Statements(Machine<'p>));

impl<'p> Statements<'_, 'p> {
    pub fn run(&mut self, statements: &'p [Statement]) -> Run<Next> {
        for statement in statements {
            match self.statement(statement)? {
                Next::Onward => {}
                other => return Ok(other),
            }
        }
        Ok(Next::Onward)
    }

    fn statement(&mut self, statement: &'p Statement) -> Run<Next> {
        match statement {
            Statement::Comment(_) => {}
            &Statement::Source(span) => self.announce(span),
            Statement::Hold(held, value) => {
                let value = Expressions(self).evaluate(value)?;
                self.hold(held, &value)?;
            }
            Statement::Assign(place, value) => Places(self).assign(place, value)?,
            Statement::Evaluate(value) | Statement::Show(value) => _ = Expressions(self).evaluate(value)?,
            Statement::Call(call, fate) => {
                let stored = if let Fate::Stored(delivery) = &**fate { Some(delivery) } else { None };
                let result = Calls(self).call(call, stored)?;
                if let Fate::Held(held) = &**fate {
                    self.hold(held, &result)?;
                }
            }
            Statement::Disable(instance, span) => {
                let instance = Places(self).cell(instance, *span)?;
                Calls(self).set_eno(instance, false)?;
            }
            Statement::Attempt(held, value, success, failure) => {
                return match Expressions(self).evaluate(value) {
                    Ok(result) => self.hold(held, &result).and_then(|()| self.take(value.span, 0, success)),
                    Err(fault) if fault.kind.is_programs() => self.take(value.span, 1, failure),
                    Err(fault) => Err(fault),
                };
            }
            Statement::Guard(held, body) => {
                let code = self.guard(body)?;
                self.hold(held, &Datum::Integer(code))?;
            }
            Statement::If(branches, otherwise) => return self.choose(branches, otherwise),
            Statement::Case(case) => return self.case(case),
            Statement::For(counting) => return Loops(self).count(counting),
            Statement::While(condition, body, span) => return Loops(self).repeat(Some(condition), body, None, *span),
            Statement::Repeat(body, until, span) => return Loops(self).repeat(None, body, Some(until), *span),
            Statement::Exit => return Ok(Next::Exit),
            Statement::Continue => return Ok(Next::Continue),
            Statement::Return => return Ok(Next::Return),
            Statement::Inner(body) | Statement::Action(.., body) => {
                return self.run(body).map(|it| if it == Next::Return { Next::Onward } else { it });
            }
            Statement::Labelled(stretches, span) => return Loops(self).labelled(stretches, *span),
            &Statement::Jump(label, _) => return Ok(Next::Label(label)),
            Statement::Flow(blocks) => return Loops(self).flow(blocks),
            Statement::Chart(chart) => Charts(self).call(chart)?,
            // An input that is its caller's instance is complete already.
            Statement::Initialise(variable, _) if self.frame.bound.iter().any(|(it, _)| it == variable) => {}
            Statement::Initialise(_, statements) => return self.run(statements),
            Statement::Assert(assertion) => self.assert(assertion)?,
            Statement::Report(event, values) => {
                let values = self.samples(values)?;
                let report = Report::Event { event: *event, call: self.suite_call, values, fault: self.caught.take() };
                self.reports.push(report);
            }
            Statement::Advance(duration) => {
                let duration = Expressions(self).integer(duration)?;
                self.now = (self.now + duration.max(0)).min(i64::MAX.into());
            }
            Statement::Scan(_) => {
                let program = self.program;
                program.configuration.iter().try_for_each(|it| Scheduler(self).scan(it))?;
            }
            Statement::Error(_) => return fault(FaultKind::Internal, self.source),
        }
        Ok(Next::Onward)
    }

    pub fn announce(&mut self, span: Span) {
        self.source = span;
        self.coverage.count(Point::Statement(span));
    }

    fn hold(&mut self, held: &Held, value: &Datum) -> Run<()> {
        let slot = Slot::Held(self.frame.routine, self.frame.depth, held.id);
        Storage(self).put_aside(slot, held.ty, value).map(drop)
    }

    /// Takes one way out of the decision at a span.
    fn take(&mut self, decision: Span, way: usize, body: &'p [Statement]) -> Run<Next> {
        self.coverage.count(Point::Branch(decision, way));
        self.run(body)
    }

    fn choose(&mut self, branches: &'p [Branch], otherwise: &'p [Statement]) -> Run<Next> {
        let decision = branches.first().map_or(Span::NOWHERE, |it| it.condition.span);
        for (way, branch) in branches.iter().enumerate() {
            if Expressions(self).truth(&branch.condition)? {
                return self.take(decision, way, &branch.body);
            }
        }
        self.take(decision, branches.len(), otherwise)
    }

    fn case(&mut self, case: &'p Case) -> Run<Next> {
        let selector = Expressions(self).integer(&case.selector)?;
        let arm =
            case.arms.iter().position(|(labels, _)| labels.iter().any(|it| (it.low..=it.high).contains(&selector)));
        let body = arm.map_or(&case.otherwise, |arm| &case.arms[arm].1);
        self.take(case.selector.span, arm.unwrap_or(case.arms.len()), body)
    }

    /// `__TRY`. Gives the vendor's code for the fault, or 0.
    fn guard(&mut self, body: &'p [Statement]) -> Run<i128> {
        let Err(fault @ Fault { kind, .. }) = self.run(body) else { return Ok(0) };
        self.caught = Some(fault);
        match kind {
            FaultKind::Null | FaultKind::Pointer => Ok(0x51),
            FaultKind::CallDepth => Ok(0x54),
            FaultKind::Index => Ok(0x101),
            FaultKind::DivisionByZero => Ok(0x102),
            FaultKind::Subrange | FaultKind::Range => Ok(0x103),
            _ => Err(fault),
        }
    }

    fn samples(&mut self, values: impl IntoIterator<Item = &'p Expr>) -> Run<Vec<Sample>> {
        values.into_iter().map(|it| Ok(Expressions(self).evaluate(it)?.sample())).collect()
    }

    /// Of an assertion in a loop, only the first failure is kept.
    fn assert(&mut self, Assertion { holds, shown, span, .. }: &'p Assertion) -> Run<()> {
        if !Expressions(self).truth(holds)? {
            let (values, nanos) = (self.samples(shown.iter().map(|(_, value)| value))?, self.now as i64);
            if !self.reports.iter().any(|it| matches!(it, Report::Failure { assertion, .. } if assertion == span)) {
                self.reports.push(Report::Failure { assertion: *span, nanos, values });
            }
        }
        Ok(())
    }
}
