//! A typed program and its storage plan to the model. No name is looked up here, and no user's error can arise.

mod code;
mod coverage;
mod plc;
mod state;

use crate::dialect::Profile;
use crate::model::{Declarations, Model};
use crate::options::{Dialect, Options};
use crate::source::{Checked, Reporter};
use crate::storage::Plan;
use crate::typed;
use code::lower_routines;
use coverage::add_counters;
use plc::{build_plc, complete_plc};
use state::{Fields, Lowerer, Version};

/// `add_more` may add to the model before its PLC is completed. The only failure is an internal error.
pub(crate) fn lower(
    plan: &Plan<'_>,
    options: &Options,
    reporter: &Reporter<'_>,
    add_more: impl FnOnce(&mut Model),
) -> Checked<Model> {
    let program = plan.program;
    let mut model = Model::new(program.declared.clone(), options);
    model.memory.keeps_locals = Profile::of(options.dialect.unwrap_or(Dialect::Iec)).references_to_locals;
    model.extensions = reporter.extensions();
    let is_guard = |node: typed::Node<'_>| matches!(node, typed::Node::Statement(typed::Statement::Guard(..)));
    model.catches_faults = program.bodies.values().any(|body| typed::Node::Statements(&body.statements).any(is_guard));
    model.suite.is_run = program.configuration.as_ref().is_some_and(|it| it.tests.is_some());
    model.suite.finished = program.configuration.as_ref().and_then(|it| Some(it.suites.as_ref()?.finished));
    model.suite.is_covered = program.configuration.as_ref().is_some_and(|it| it.is_covered);
    let lowerer = &mut Lowerer::new(plan, model, reporter);
    Fields(lowerer).add_fields(options.pool_size)?;

    let without_bodies =
        program.declared.routines().map(|(routine, _)| routine).filter(|it| !program.bodies.contains_key(it));
    lowerer.unlowered.extend(program.bodies.keys().copied().chain(without_bodies).map(Version::original));
    let mut lowered = lower_routines(lowerer)?;
    if let Some(configuration) = &program.configuration {
        build_plc(lowerer, configuration)?;
        lowered.extend(lower_routines(lowerer)?);
    }
    add_more(&mut lowerer.model);
    complete_plc(lowerer)?;
    if lowerer.model.suite.is_covered {
        add_counters(lowerer, lowered);
    }
    Ok(std::mem::replace(&mut lowerer.model, Model::new(Declarations::new(), options)))
}
