//! Structured Text, statement by statement.

mod assertions;
mod case;
mod conditionals;
mod exceptions;
mod loops;

use crate::check::expressions::{
    AsOperand, Assignments, BodyChecker, Calls, Destination, Expressions, Lookup, Operand, Resolved,
};
use crate::check::values::Drafting;
use crate::dialect::Feature;
use crate::job::job;
use crate::source::{Checked, Code, Span};
use crate::syntax::Extension;
use crate::syntax::ast::{self, Name, StatementKind};
use crate::typed::{Branch, Expr, Node, Statement, Usage};
use assertions::Assertions;
pub(crate) use assertions::SCANNING_WORDS;
use case::Cases;
use conditionals::Conditionals;
use exceptions::Exceptions;
use loops::Loops;

job!(pub(super) Statements(BodyChecker<'r, 'a>));

fn label_of(statement: &ast::Statement) -> Option<&Name> {
    if let StatementKind::Label(name) = &statement.kind { Some(name) } else { None }
}

impl Statements<'_, '_, '_> {
    pub fn statement_list(&mut self, statements: &[ast::Statement]) {
        if let Some(first) = statements.iter().find_map(label_of) {
            return self.labelled_statements(statements, first.span);
        }
        let mut rest = statements.iter();
        for statement in rest.by_ref() {
            self.statement(statement);
            if self.statements.last().is_some_and(|it| it.diverges(&self.declared)) {
                break;
            }
        }
        if let Some(first) = rest.clone().find(|statement| !matches!(statement.kind, StatementKind::Comment(_))) {
            self.report(Code::NeverRuns, first.span, "this never runs")
                .help("remove it, or the RETURN, EXIT or CONTINUE before it");
        }
        // What control never reaches is checked, and left out.
        self.collect(|checker| rest.for_each(|statement| checker.statement(statement)));
    }

    /// A nested list of statements. It is empty if constants rule it out and it could not run without a fault.
    fn nested(&mut self, statements: &[ast::Statement], is_ruled_out: bool) -> Vec<Statement> {
        self.unless_ruled_out(is_ruled_out, |checker| checker.collect(|checker| checker.statement_list(statements)).0)
            .unwrap_or_default()
    }

    fn statement(&mut self, statement: &ast::Statement) {
        let span = statement.span;
        if let StatementKind::Comment(text) = &statement.kind {
            return self.emit(Statement::Comment(text.clone()));
        }
        self.emit(Statement::Source(span));
        let outcome = match &statement.kind {
            _ if Exceptions(self).postpones(statement) => Ok(()),
            StatementKind::Try(parts) => Exceptions(self).try_statement(parts, span),
            StatementKind::Assign(targets, value) => match &**targets {
                [(target, kind)] => Assignments(self).assignment(target, *kind, &value.operand()),
                _ => Assignments(self)
                    .chain(&Vec::from_iter(targets.iter().map(|(target, kind)| (target, *kind))), &value.operand()),
            },
            // Whatever the name is, the one error is that it stands alone.
            StatementKind::Call(call)
                if !matches!(call.kind, ast::ExprKind::Call(..)) && !self.rules.has(Feature::Statements) =>
            {
                self.extension(call.span, Extension::BARE_CALL)
            }
            StatementKind::Call(call) => self.call_statement(&call.operand()),
            StatementKind::If(branches, otherwise) => self.if_statement(branches, otherwise),
            StatementKind::Case(selector, arms, otherwise) => Cases(self).case_statement(selector, arms, otherwise),
            StatementKind::For(counting) => Loops(self).for_loop(counting, span),
            StatementKind::While(condition, body) => Loops(self).while_loop(condition, body, span),
            StatementKind::Repeat(body, condition) => Loops(self).repeat_loop(body, condition, span),
            StatementKind::Exit => Loops(self).leave_pass(Statement::Exit, "EXIT", span),
            StatementKind::Continue => Loops(self).leave_pass(Statement::Continue, "CONTINUE", span),
            StatementKind::Return => return self.emit(Statement::Return),
            StatementKind::Jump(label) => self.jump_to(label),
            StatementKind::Conditional(branches) => Conditionals(self).conditional(branches),
            StatementKind::Broken(error) => self.broken(error),
            StatementKind::Comment(_) | StatementKind::Label(_) => Ok(()),
        };
        self.statements.extend(outcome.err().map(Statement::Error));
    }

    pub fn call_statement(&mut self, call: &Operand<'_>) -> Checked<()> {
        if let Some((callee, arguments)) = call.as_call() {
            return Assertions(self).test_statement(callee, &arguments, call.span).unwrap_or_else(|| {
                Calls(self).call_into(&callee.operand(), &arguments, &mut Destination::Nowhere, call.span)
            });
        }
        // CODESYS calls a block or an action that is only named, and ignores any other variable.
        match Lookup(self).resolve(call, true)? {
            Resolved::Variable(variable) if self.declared.as_instance(variable.place.ty()).is_none() => {
                if Node::Place(&variable.place, Usage::Read).any(|node| node.callees().next().is_some()) {
                    let message =
                        format!("{} stands alone, so no property or function in it runs", self.quote(call.span));
                    self.report(Code::PassedOver, call.span, message).help("assign it to a variable, or remove it");
                }
                Ok(())
            }
            _ => Calls(self).call_into(call, &[], &mut Destination::Nowhere, call.span),
        }
    }

    fn if_statement(&mut self, branches: &[ast::Branch], otherwise: &[ast::Statement]) -> Checked<()> {
        let mut is_decided = false;
        let branches = self.all(branches.iter().enumerate(), |checker, (position, branch)| {
            let condition =
                checker.unless_ruled_out(is_decided, |checker| Expressions(checker).condition(&branch.condition));
            let condition = condition.unwrap_or(Ok(Expr::bool(false, branch.condition.span)));
            let is_always = |truth| condition.as_ref().is_ok_and(|it| it.is_always(truth));
            let body = checker.nested(&branch.body, is_decided || is_always(false));
            is_decided |= is_always(true);
            Ok(Branch { heading: (position > 0).then_some(branch.heading), condition: condition?, body })
        });
        let otherwise = self.nested(otherwise, is_decided);
        self.emit(Statement::If(branches?, otherwise));
        Ok(())
    }

    /// CODESYS's labels in Structured Text.
    fn labelled_statements(&mut self, statements: &[ast::Statement], span: Span) {
        let outer = self.labels.len();
        for name in statements.iter().filter_map(label_of) {
            if let Some(earlier) = self.labels.iter().find(|it| it.key == name.key) {
                self.duplicate(name, earlier.span);
            }
            self.labels.push(name.clone());
        }
        let stretches =
            statements.split(|it| label_of(it).is_some()).map(|stretch| self.nested(stretch, false)).collect();
        self.labels.truncate(outer);
        self.emit(Statement::Labelled(stretches, span));
    }

    fn jump_to(&mut self, name: &Name) -> Checked<()> {
        let Some(position) = self.labels.iter().position(|it| it.key == name.key) else {
            let help = "JMP can leave an IF, a CASE or a loop, but cannot enter one";
            return self.fail_with_help(Code::Undeclared, name.span, format!("no label `{name}` is in reach"), help);
        };
        self.emit(Statement::Jump(position, name.span));
        Ok(())
    }
}
