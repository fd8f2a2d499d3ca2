//! The bodies of routines, in every language.

mod charts;
mod diagrams;
mod initialisation;
mod instructions;
mod invented;
mod routines;
mod statements;

pub(super) use initialisation::{call_init_slots, finish_initialisation, reach_init_slots, set_instance_paths};
pub(super) use routines::{checker_at, evaluate_constant, finish_what_is_reached};
pub(super) use statements::SCANNING_WORDS;

use super::expressions::BodyChecker;
use crate::syntax::ast;
use crate::typed::Statement;
use charts::Charts;
use diagrams::Networks;
use instructions::Jumps;
use statements::Statements;

/// Emits a body of any language.
fn check_body(checker: &mut BodyChecker<'_, '_>, body: &ast::Body) {
    let outcome = match body {
        ast::Body::Statements(statements) => return Statements(checker).statement_list(statements),
        ast::Body::Instructions(instructions) => Jumps(checker).instruction_list(instructions, None),
        ast::Body::Diagram(diagram) => Networks(checker).diagram(diagram),
        ast::Body::Chart(chart) => Charts(checker).chart(chart),
    };
    checker.statements.extend(outcome.err().map(Statement::Error));
}
