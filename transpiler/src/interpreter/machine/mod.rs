//! Runs the typed program, statement by statement.

mod calls;
mod charts;
mod expressions;
mod loops;
mod places;
mod pointers;
mod scheduler;
mod statements;

pub(super) use calls::Calls;
pub(super) use charts::read_flag;
pub(super) use expressions::Expressions;
pub(super) use places::Places;
pub(super) use scheduler::Scheduler;
pub(super) use statements::Statements;
