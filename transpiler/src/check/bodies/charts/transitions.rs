//! The priorities and conditions of transitions.

use indexmap::IndexMap;

use super::exclusion::can_both_hold;
use crate::check::bodies::check_body;
use crate::check::bodies::instructions::{Jumps, bracketed_value};
use crate::check::expressions::{BodyChecker, Expressions};
use crate::check::values::{Coercion, Drafting, Operators};
use crate::job::job;
use crate::source::{Checked, Code};
use crate::syntax::ast::{self, Instruction, InstructionKind};
use crate::typed::{BinaryOp, Expr, Node, Statement, Transition, TypeId, Usage};

job!(pub(super) Transitions(BodyChecker<'r, 'a>));

/// `step.T >= minimum`, for a step that has a minimum time.
fn has_lasted(step: &ast::Step) -> Option<ast::Expr> {
    let minimum = step.minimum_time.clone()?;
    let span = minimum.span;
    let name = ast::Expr::named(ast::Name { span, ..step.name.clone() });
    let time = ast::Expr { kind: ast::ExprKind::Member(Box::new(name), ast::Name::new("T", span)), span };
    Some(ast::Expr { kind: ast::ExprKind::Binary(ast::BinaryOp::AtLeast, Box::new(time), Box::new(minimum)), span })
}

impl Transitions<'_, '_, '_> {
    pub fn transitions(&mut self, chart: &ast::Chart) -> Checked<Vec<Transition>> {
        let timed = Vec::from_iter(chart.steps.iter().filter(|step| step.minimum_time.is_some()));
        self.all(&chart.transitions, |checker, written| {
            let priority = written.priority.as_ref().map_or(Ok(i128::MAX), |it| checker.constant_integer(it));
            let waits = Vec::from_iter(
                timed
                    .iter()
                    .copied()
                    .filter(|step| written.from.iter().any(|it| it.key == step.name.key))
                    .filter_map(has_lasted),
            );
            let is_negated = written.negated && waits.is_empty();
            let condition = checker.with_statements(|checker| {
                let mut condition = checker.transition_condition(written)?;
                if written.negated && !is_negated {
                    condition = Operators(checker).not(condition)?;
                }
                waits.iter().try_fold(condition, |condition, wait| {
                    let is_over = Expressions(checker).condition(wait)?;
                    Operators(checker).operator(BinaryOp::And, condition, is_over)
                })
            })?;
            Ok(Transition { priority: priority?, condition, is_negated, span: written.span })
        })
    }

    /// Warns once for each step that two transitions can leave at once.
    pub fn warn_of_rivals(&mut self, chart: &ast::Chart, checked: &[Transition]) {
        let mut leaving: IndexMap<&str, Vec<(&ast::Name, &Transition)>> = IndexMap::new();
        for (written, transition) in chart.transitions.iter().zip(checked) {
            written.from.iter().for_each(|step| leaving.entry(&step.key).or_default().push((step, transition)));
        }
        let are_rivals = |one: &Transition, other: &Transition| {
            one.priority.max(other.priority) == i128::MAX
                && can_both_hold((&one.condition, !one.is_negated), (&other.condition, !other.is_negated))
        };
        for all in leaving.values() {
            let mut pairs = all.iter().enumerate().flat_map(|(at, later)| all[..at].iter().map(move |it| (it, later)));
            if let Some(((_, first), (step, second))) = pairs.find(|(one, other)| are_rivals(one.1, other.1)) {
                let message =
                    format!("if two transitions from `{step}` are true, the runtime clears both; here one clears");
                self.report(Code::RuntimeDiffers, second.span, message)
                    .related(first.span, "this can be true as well")
                    .help("give each a priority, or make the conditions exclude each other");
            }
        }
    }

    fn transition_condition(&mut self, transition: &ast::Transition) -> Checked<Expr> {
        let (name, body, span) = match &transition.condition {
            ast::Condition::Value(value) => return Expressions(self).condition(value),
            ast::Condition::Body(name, body) => (name.as_ref(), body, transition.span),
        };
        let is_named = |target: &ast::Expr| match &target.kind {
            ast::ExprKind::Name(it) => name.is_some_and(|name| it.key == name.key),
            _ => false,
        };
        let stores = |it: &Instruction| matches!(&it.kind, InstructionKind::Store { target, .. } if is_named(target));
        // Such a list ends with the condition as its current result.
        let list = if let ast::Body::Instructions(list) = body {
            Some(list).filter(|list| !list.iter().any(stores))
        } else {
            None
        };
        let jumps = |it: &Instruction| matches!(it.kind, InstructionKind::Jump { .. } | InstructionKind::Return { .. });
        if let Some(list) = list.filter(|list| !list.iter().any(jumps)) {
            let value = bracketed_value(self, list, span)?;
            return Coercion(self).coerce(value, TypeId::BOOL);
        }
        let (result, outer) =
            (self.hold(name.map_or("condition", |name| &name.text), Expr::bool(false, span))?, self.aliases.len());
        self.aliases.extend(name.map(|name| (name.clone(), result.clone())));
        let statements = self.draft(|checker| {
            let Some(list) = list else {
                check_body(checker, body);
                return Ok(());
            };
            Jumps(checker).instruction_list(list, Some(&result))
        });
        self.aliases.truncate(outer);
        let sets = |node: Node<'_>| match node {
            Node::Place(place, usage) => usage != Usage::Read && place.is_same(&result),
            _ => false,
        };
        if let Some(name) = name.filter(|_| !Node::Statements(&statements).any(sets) && !self.reporter.has_errors()) {
            return self.fail_with_help(
                Code::BadChart,
                name.span,
                format!("the transition `{name}` never sets its condition"),
                "assign the condition to its name",
            );
        }
        self.emit(Statement::Inner(statements));
        Ok(Expr::read(result, span))
    }
}
