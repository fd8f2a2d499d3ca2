//! Statements.

use std::rc::Rc;

use super::access::Access;
use super::calls::Calls;
use super::charts::Charts;
use super::expressions::Expressions;
use super::jumps::Jumps;
use super::loops::Loops;
use super::places::Places;
use crate::job::job;
use crate::lower::state::{Emitter, Emitting, Target};
use crate::model::{
    Assertion, Elementary, Expr, ExprKind, Heading, Label, Match, Pattern, Role, SimulatorCall, Statement, Value,
};
use crate::source::{Checked, Span, Sure};
use crate::typed;

job!(pub(crate) Statements(Emitter<'l, 'p>));

impl Statements<'_, '_, '_> {
    /// Leaves out what control never reaches.
    pub fn statement_list(&mut self, statements: &[typed::Statement]) -> Checked<()> {
        for statement in statements {
            self.statement(statement)?;
            if self.statements.last().is_some_and(Statement::diverges) {
                break;
            }
        }
        Ok(())
    }

    pub fn nested(&mut self, statements: &[typed::Statement]) -> Checked<Vec<Statement>> {
        self.block(|emitter| emitter.statement_list(statements))
    }

    fn statement(&mut self, statement: &typed::Statement) -> Checked<()> {
        let lowered = match statement {
            typed::Statement::Comment(text) => Statement::Comment(text.clone()),
            typed::Statement::Source(span) => Statement::Source(*span),
            typed::Statement::Hold(held, value) => {
                let value = Expressions(self).expression(value)?;
                let place = self.temporary(&held.name, value);
                self.held.insert(held.id, place);
                return Ok(());
            }
            typed::Statement::Assign(place, value) => return self.assignment(place, value),
            typed::Statement::Evaluate(value) => Statement::Evaluate(Expressions(self).expression(value)?),
            typed::Statement::Call(call, fate) => return Calls(self).call_statement(call, fate),
            typed::Statement::Disable(instance, span) => {
                let Some(eno) = self.model.as_record(instance.ty()).and_then(|record| self.eno_field(record)) else {
                    return Ok(());
                };
                let instance = Places(self).place(instance, *span)?;
                Statement::Assign(self.model.field(instance, eno), Expr::bool(false, *span))
            }
            typed::Statement::Attempt(held, value, success, failure) => {
                let value = Expressions(self).expression(value)?;
                let result = self.new_local(&held.name, value.ty, Role::Generated);
                let variable = result.as_variable().sure(self.diagnostics)?;
                self.held.insert(held.id, result);
                Statement::Attempt(variable, value, self.nested(success)?, self.nested(failure)?)
            }
            typed::Statement::Guard(held, body) => {
                let code = self.new_local(&held.name, held.ty, Role::Generated);
                let variable = code.as_variable().sure(self.diagnostics)?;
                self.held.insert(held.id, code);
                Statement::Guard(variable, self.nested(body)?)
            }
            typed::Statement::If(branches, otherwise) => Statement::If(
                branches.iter().map(|it| self.branch(it)).collect::<Checked<_>>()?,
                self.nested(otherwise)?,
            ),
            typed::Statement::Case(case) => self.case(case)?,
            typed::Statement::For(counting) => return Loops(self).for_loop(counting),
            typed::Statement::While(condition, body, span) => Loops(self).while_loop(condition, body, *span)?,
            typed::Statement::Repeat(body, until, span) => Loops(self).repeat_loop(body, until, *span)?,
            typed::Statement::Exit => self.loops.last().sure(self.diagnostics)?.exit.clone(),
            typed::Statement::Continue => self.loops.last().sure(self.diagnostics)?.next_pass.clone(),
            typed::Statement::Return => self.return_statement(),
            typed::Statement::Inner(body) => return self.inner(body),
            typed::Statement::Action(name, span, body) => return self.action(name, *span, body),
            typed::Statement::Labelled(stretches, span) => return Jumps(self).labelled(stretches, *span),
            typed::Statement::Jump(label, span) => return Jumps(self).jump(*label, *span),
            typed::Statement::Flow(blocks) => return Jumps(self).flow(blocks),
            typed::Statement::Chart(chart) => return Charts(self).chart(chart),
            // A kept input is a reference to what is complete already. A kept temporary is completed after the locals.
            typed::Statement::Initialise(variable, _) if self.plan.is_kept(*variable) => return Ok(()),
            typed::Statement::Initialise(_, statements) => return self.statement_list(statements),
            typed::Statement::Assert(assertion) => self.assertion(assertion)?,
            typed::Statement::Report(event, values) => {
                for value in values {
                    let value = Expressions(self).expression(value)?;
                    let shown = self.shown(value);
                    self.emit(shown);
                }
                let event = Expr::integer(*event as i128, Elementary::Udint.id(), Span::NOWHERE);
                Statement::for_simulator(SimulatorCall::Report, event)
            }
            typed::Statement::Show(value) => {
                let value = Expressions(self).expression(value)?;
                self.shown(value)
            }
            typed::Statement::Advance(duration) => {
                Statement::for_simulator(SimulatorCall::Advance, Expressions(self).expression(duration)?)
            }
            // `plc/` writes the body of its function.
            typed::Statement::Scan(_) => return Ok(()),
            typed::Statement::Error(_) => return self.diagnostics.impossible(),
        };
        self.emit(lowered);
        Ok(())
    }

    fn assignment(&mut self, place: &typed::Place, value: &typed::Expr) -> Checked<()> {
        let (mut target, lowered) = (Places(self).target(place, value.span)?, Expressions(self).expression(value)?);
        // What is held must not cut a string that an in-out has made longer.
        if let (typed::Root::Held(held), Target::Place(holder)) = (&place.root, &mut target)
            && let Some(variable) = holder.as_variable()
            && lowered.ty != value.ty
            && self.capacity(lowered.ty) > self.capacity(holder.ty())
        {
            (self.model[variable].ty, holder.root_type) = (lowered.ty, lowered.ty);
            self.held.insert(*held, holder.clone());
        }
        Access(self).write(target, lowered)
    }

    fn branch(&mut self, branch: &typed::Branch) -> Checked<(Expr, Vec<Statement>)> {
        let (condition, mut body) = (Expressions(self).expression(&branch.condition)?, self.nested(&branch.body)?);
        if let Some(heading) = branch.heading {
            self.headings.insert(heading);
            self.model.conditions.insert(heading);
            body.insert(0, Statement::Source(heading));
        }
        Ok((condition, body))
    }

    fn case(&mut self, case: &typed::Case) -> Checked<Statement> {
        let (selector, mut arms) = (Expressions(self).expression(&case.selector)?, Vec::new());
        for (patterns, body) in &case.arms {
            let named = |it: &Pattern| Pattern {
                name: it.name.or_else(|| {
                    Expressions(self).name_of_value(&Value::Integer(it.low), selector.ty).filter(|_| it.low == it.high)
                }),
                ..*it
            };
            arms.push((patterns.iter().map(named).collect(), self.nested(body)?));
        }
        let otherwise = Some(self.nested(&case.otherwise)?).filter(|_| !case.is_complete(&self.model));
        Ok(Statement::Match(Box::new(Match { selector, arms, otherwise })))
    }

    /// A body inside the routine's own, which `RETURN` leaves alone.
    fn inner(&mut self, body: &[typed::Statement]) -> Checked<()> {
        let label = self.model.new_label();
        let statements = self.left_at(label, body)?;
        self.statements.extend(Statement::labelled_if_left(label, statements));
        Ok(())
    }

    fn left_at(&mut self, label: Label, body: &[typed::Statement]) -> Checked<Vec<Statement>> {
        let outer = self.inner_body.replace(label);
        let statements = self.nested(body);
        self.inner_body = outer;
        statements
    }

    fn action(&mut self, name: &Rc<str>, span: Span, body: &[typed::Statement]) -> Checked<()> {
        let key = (Rc::clone(name), span);
        let label = self.actions.get(&key).copied().unwrap_or_else(|| self.model.new_label());
        self.actions.insert(key, label);
        let statements = self.left_at(label, body)?;
        let heading = Heading { span: Some(span), comments: Vec::new(), ..Heading::generated(name, "") };
        let part = self.part(label, heading, statements);
        self.statements.extend(part);
        Ok(())
    }

    /// Adds a value to the failure or the report that comes next.
    fn shown(&self, value: Expr) -> Statement {
        match (self.capacity(value.ty), self.model.elementary(value.ty), value.span) {
            (Some(_), ..) => Statement::for_simulator(SimulatorCall::ShowText, value),
            (_, Some(_), _) => Statement::for_simulator(SimulatorCall::Show, value),
            (None, None, span) => Statement::for_simulator(
                SimulatorCall::Show,
                Expr::new(ExprKind::Cast(Box::new(value)), Elementary::Udint.id(), span),
            ),
        }
    }

    fn assertion(&mut self, assertion: &typed::Assertion) -> Checked<Statement> {
        let (holds, mut shown, mut failure) = (Expressions(self).expression(&assertion.holds)?, Vec::new(), Vec::new());
        for (name, value) in &assertion.shown {
            let value = Expressions(self).expression(value)?;
            shown.push((*name, value.ty));
            failure.push(self.shown(value));
        }
        failure.push(self.model.suite.fail(Assertion {
            span: assertion.span,
            is_condition: assertion.is_condition,
            shown,
        }));
        Ok(Statement::If(vec![(holds.negated(), failure)], Vec::new()))
    }
}
