//! The routines of the PLC that run programs and blocks when they are due.

use super::jobs::Jobs;
use super::write_entry;
use crate::job::job;
use crate::lower::code::Expressions;
use crate::lower::state::{Emitter, Emitting, Lowerer};
use crate::model::{
    Call, Elementary, Expr, ExprKind, Heading, Intrinsic, Loop, Match, Pattern, Place, Record, RecordId, RecordKind,
    Role, RuntimeRecord, Statement, StepKind, Type, TypeId, runtime,
};
use crate::source::{Checked, Span};
use crate::typed::{Configuration, Job};

job!(Scheduler(Emitter<'l, 'p>));

/// Builds `scan`, and the two steps of it that a board can take by itself.
pub(super) fn build_scan(lowerer: &mut Lowerer<'_>, configuration: &Configuration) -> Checked<()> {
    let Configuration { jobs, scan, scheduler, test_scan, .. } = configuration;
    if let Some((routine, span)) = test_scan.zip(jobs.first().map(|job| job.span)) {
        let states = add_task_states(lowerer, configuration);
        return write_entry(lowerer, configuration, routine, |emitter| {
            Scheduler(emitter).release(configuration, &states)?;
            let body = emitter.block(|emitter| Scheduler(emitter).run_most_urgent(jobs, &states, span))?;
            let label = emitter.model.new_label();
            emitter.emit(Statement::Loop(Box::new(Loop { label, condition: None, body, span })));
            Ok(())
        });
    }
    let Some(((release, next), span)) = scheduler.zip(jobs.first().map(|job| job.span)) else {
        return write_entry(lowerer, configuration, *scan, |emitter| {
            jobs.iter().try_for_each(|job| Jobs(emitter).run_job(job))
        });
    };
    let states = add_task_states(lowerer, configuration);
    write_entry(lowerer, configuration, release, |emitter| Scheduler(emitter).release(configuration, &states))?;
    write_entry(lowerer, configuration, next, |emitter| Scheduler(emitter).run_next(jobs, &states, span))?;
    write_entry(lowerer, configuration, *scan, |emitter| {
        let (this, label) = (emitter.own_instance()?, emitter.model.new_label());
        emitter.call_plainly(release, this.clone(), span);
        let call = Call { routine: next, receiver: Some(this), binds_late: false, arguments: Vec::new(), span };
        let condition = Some(Expr::new(ExprKind::Call(Box::new(call)), TypeId::BOOL, span));
        emitter.emit(Statement::Loop(Box::new(Loop { label, condition, body: Vec::new(), span })));
        Ok(())
    })
}

fn add_task_states(lowerer: &mut Lowerer<'_>, Configuration { record, jobs, test_scan, .. }: &Configuration) -> Place {
    let task =
        lowerer.model.add(Record::new(Heading::generated("Task", ""), RecordKind::Standard(RuntimeRecord::Task, None)));
    let element = lowerer.model.intern(Type::Record(task));
    let ty = lowerer.model.intern(Type::Array { element, low: 0, high: jobs.len() as i64 - 1, continues: false });
    let name = |job: &Job| {
        Vec::from_iter(
            lowerer.instances[job.instance].fields().chain(job.place.variables()).map(|it| &*lowerer.model[it].name),
        )
        .join(".")
    };
    let comment = format!("The schedules of {}.", Vec::from_iter(jobs.iter().map(name)).join(", "));
    let (owner, holder) = match test_scan {
        Some(_) => (RecordId::GLOBALS, lowerer.model.area(RecordId::GLOBALS)),
        None => (*record, lowerer.model.this(*record)),
    };
    let field = lowerer.add_field(owner, "tasks", ty, comment);
    lowerer.model.field(holder, field)
}

impl Scheduler<'_, '_, '_> {
    fn state_at(&self, states: &Place, position: usize) -> Place {
        let index = Expr::integer(position as i128, TypeId::DINT, Span::NOWHERE);
        states.clone().then(StepKind::Index(Box::new(index)), self.model.innermost(states.ty()))
    }

    fn release(&mut self, configuration: &Configuration, states: &Place) -> Checked<()> {
        // A task's input may be a global at `*`.
        let plan = self.plan;
        plan.program
            .wires
            .iter()
            .filter(|wire| plan.is_global(wire))
            .try_for_each(|wire| Jobs(self).copy_wire(wire, false))?;
        for (position, job) in configuration.jobs.iter().enumerate() {
            self.emit(Statement::Source(job.span));
            let inputs = job
                .task
                .iter()
                .flat_map(|&task| &configuration.tasks[task].inputs)
                .map(|it| Expressions(self).expression(it));
            let arguments = [Ok(Expr::new(ExprKind::Clock, TypeId::TIME, job.span))]
                .into_iter()
                .chain(inputs)
                .collect::<Checked<_>>()?;
            let (state, function) = (
                self.state_at(states, position),
                if job.task.is_some() { Intrinsic::Release } else { Intrinsic::ReleaseInBackground },
            );
            self.modify(state, function, arguments, job.span);
        }
        Ok(())
    }

    fn run_next(&mut self, jobs: &[Job], states: &Place, span: Span) -> Checked<()> {
        let (routine, result) = (self.routine, self.new_local("has_run", TypeId::BOOL, Role::Internal));
        self.model[routine].result = result.as_variable();
        self.run_most_urgent(jobs, states, span)?;
        self.assign(result, Expr::bool(true, span));
        Ok(())
    }

    /// Returns if no job is waiting.
    fn run_most_urgent(&mut self, jobs: &[Job], states: &Place, span: Span) -> Checked<()> {
        let mut arms = Vec::new();
        for (position, job) in jobs.iter().enumerate() {
            let state = self.state_at(states, position);
            let body = self.block(|emitter| {
                emitter.modify(state, Intrinsic::StartTask, vec![Expr::new(ExprKind::Clock, TypeId::TIME, span)], span);
                Jobs(emitter).run_job(job)
            })?;
            arms.push((vec![Pattern { low: position as i128, high: position as i128, name: None }], body));
        }
        let selector =
            runtime(Intrinsic::NextTask, vec![Expr::read(states.clone(), span)], Elementary::Udint.id(), span);
        self.emit(Statement::Match(Box::new(Match { selector, arms, otherwise: Some(vec![Statement::Return]) })));
        Ok(())
    }
}
