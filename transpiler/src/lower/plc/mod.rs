//! The PLC that holds and runs the program instances.

mod jobs;
mod scan;

use super::code::Places;
use super::state::{Emitter, Emitting, Lowerer};
use crate::model::{Expr, Plc, RoutineId};
use crate::source::{Checked, Span, Sure};
use crate::typed::Configuration;
use jobs::Jobs;

/// Gives a routine of the PLC the statements that `work` emits.
fn write_entry(
    lowerer: &mut Lowerer<'_>,
    configuration: &Configuration,
    routine: RoutineId,
    work: impl FnOnce(&mut Emitter<'_, '_>) -> Checked<()>,
) -> Checked<()> {
    *lowerer.model.body_mut(routine) = Emitter::new(lowerer, routine, configuration.init).block(work)?;
    Ok(())
}

pub(super) fn build_plc<'p>(lowerer: &mut Lowerer<'p>, configuration: &'p Configuration) -> Checked<()> {
    let &Configuration { record, init, scan, scheduler, period_nanos, counts_bytes, .. } = configuration;
    scan::build_scan(lowerer, configuration)?;

    let flags = Emitter::new(lowerer, init, init).block(|emitter| {
        for job in configuration.jobs.iter().filter(|job| !job.place.path.is_empty()) {
            let block = Places(emitter).place(&job.place, job.span)?;
            let flag = emitter.task_flag(&block).sure(emitter.diagnostics)?;
            emitter.assign(flag, Expr::bool(true, job.span));
        }
        Ok(())
    })?;
    lowerer.model.body_mut(init).extend(flags);

    let bodies = configuration.jobs.iter().map(|job| {
        let resource = lowerer.program.instances[job.instance]
            .resource
            .as_ref()
            .map(|name| format!("{name}."))
            .unwrap_or_default();
        (resource + job.task.map_or("background", |task| &configuration.tasks[task].name), job.routine)
    });
    let (bodies, located) = (bodies.collect(), std::mem::take(&mut lowerer.located));
    let (watched, stimulated) = (configuration.watched.clone(), configuration.stimulated.clone());
    lowerer.model.suite.tests = configuration.tests.clone().unwrap_or_default();
    lowerer.model.plc = Some(Plc {
        record,
        areas: Vec::new(),
        init,
        scan,
        scheduler,
        period_nanos,
        bodies,
        located,
        counts_bytes,
        operands: None,
        watched,
        stimulated,
        inventory: configuration.inventory.clone(),
    });
    Ok(())
}

/// Gives the PLC its areas, and lets `init` complete the globals and each program.
pub(super) fn complete_plc(lowerer: &mut Lowerer<'_>) -> Checked<()> {
    let (Some(init), program) = (lowerer.model.plc.as_ref().map(|plc| plc.init), lowerer.program) else {
        return Ok(());
    };
    lowerer.model.add_areas();
    let own = program
        .instances
        .iter()
        .zip(&lowerer.instances)
        .filter(|(it, _)| !lowerer.named_programs.contains_key(&it.record));
    let programs = lowerer
        .named_programs
        .iter()
        .map(|(record, place)| (*record, place.clone()))
        .chain(own.map(|(it, place)| (it.record, place.clone())));
    let programs =
        Vec::from_iter(programs.filter_map(|(record, place)| Some((program.blocks.get(&record)?.init?, place))));
    let statements = Emitter::new(lowerer, init, init).block(|emitter| {
        program.init_globals.into_iter().for_each(|routine| emitter.call_plainly(routine, None, Span::NOWHERE));
        for (routine, place) in programs {
            let instance = emitter.instances.iter().position(|it| it.is_same(&place));
            instance.into_iter().for_each(|it| Jobs(emitter).swap_globals(it));
            emitter.call_plainly(routine, place, Span::NOWHERE);
            instance.into_iter().for_each(|it| Jobs(emitter).swap_globals(it));
        }
        Ok(())
    })?;
    // What the configuration sets comes last, and so prevails.
    lowerer.model.body_mut(init).splice(..0, statements);
    Ok(())
}
