//! What runs: the configuration, or what stands in for it, and the routines through which the outside reaches it.

mod access;
mod globals;
mod idle;
mod plan;
mod probes;
mod retention;
mod settings;
mod suites;
mod task_info;
mod tasks;
mod tests;

pub(super) use globals::GlobalScopes;
pub(super) use idle::report_idle_programs;
pub(super) use plan::Planner;
pub(crate) use plan::runs_listing;
pub(super) use retention::retain_located_members;
pub(super) use suites::SuiteReports;
pub(super) use task_info::keep_task_info;
pub(super) use tasks::warn_of_ignored_priorities;
pub(super) use tests::choose_tests;

use super::bodies::checker_at;
use super::declarations::{Resolver, Site};
use super::expressions::{Assignments, BodyChecker, PathStart};
use super::values::Drafting;
use crate::job::extends;
use crate::names::ScopeId;
use crate::source::{Checked, Span};
use crate::typed::{
    Body, Configuration, Expr, Heading, Owner, Place, RecordId, Role, Root, Routine, RoutineId, RoutineKind, Statement,
    Wire,
};
use access::AccessPaths;
use plan::Plan;
use probes::Probes;
use settings::Settings;
use tasks::Schedule;
use tests::TestRoutines;

/// What to check besides all that the program reaches.
#[derive(Clone, Copy)]
pub(crate) enum Selection<'s> {
    Everything,
    Program,
    /// Access to these variables for the simulator.
    Probes {
        watch: &'s [String],
        stimulate: &'s [String],
    },
    /// Access to all variables for `verify`, and to these for its stimuli.
    Inventory {
        stimulate: &'s [String],
    },
    /// Access to all variables for the live view. A listing has none but those that are named.
    Live {
        is_writable: bool,
        watch: &'s [String],
        stimulate: &'s [String],
    },
    /// The tests that the filter chooses, in place of a program.
    Tests {
        filter: &'s [String],
        is_covered: bool,
    },
    /// The program, with reports on its TcUnit suites. It stands for `Tests` where there are only those.
    Suites {
        is_covered: bool,
    },
}

impl Selection<'_> {
    pub fn is_covered(self) -> bool {
        matches!(self, Self::Tests { is_covered: true, .. } | Self::Suites { is_covered: true })
    }
}

/// Checks the code of the PLC itself, which may touch any variable.
pub(super) struct PlcChecker<'r, 'a> {
    checker: BodyChecker<'r, 'a>,
    record: RecordId,
}

extends!(PlcChecker<'r, 'a>.checker: BodyChecker<'r, 'a>);

impl PlcChecker<'_, '_> {
    /// Adds a routine whose statements `work` emits.
    fn add_routine<T>(
        &mut self,
        heading: Heading,
        kind: RoutineKind,
        work: impl FnOnce(&mut Self, RoutineId) -> Checked<T>,
    ) -> Checked<(RoutineId, T)> {
        let record = self.record;
        let routine = self.declared.add(Routine::new(heading, kind, Some(record)));
        self.declared[record].methods.push(routine);
        let outer = self.routine.replace(routine);
        let (mut statements, result) = self.collect(|checker| work(checker, routine));
        self.routine = outer;
        statements.extend(result.as_ref().err().copied().map(Statement::Error));
        self.bodies.insert(routine, Body { statements, is_privileged: true, ..Body::default() });
        Ok((routine, result?))
    }

    /// Makes the current routine give a value.
    fn give_result(&mut self, routine: RoutineId, name: &str, value: Expr) {
        let result = self.declared.new_variable(name, value.ty, Owner::Routine(routine), Role::Internal);
        self.declared[routine].result = Some(result);
        let place = self.local(result);
        self.emit(Statement::Assign(place, value));
    }

    /// Makes the current routine take a value, and store it.
    fn take_value(&mut self, routine: RoutineId, target: Place, span: Span) -> Checked<()> {
        let value = self.declared.new_variable("value", target.ty(), Owner::Routine(routine), Role::Input);
        self.declared[routine].parameters.push(value);
        let value = Expr::read(self.local(value), span);
        Assignments(self).write(target, value)
    }

    /// The address behind a variable at `*`, which is what counts between runs. Any other place stays.
    fn through_wire(&self, place: Place) -> Place {
        let holds = |wire: &&Wire| wire.variable.path.len() <= place.path.len() && wire.variable.overlaps(&place);
        let Some(Wire { variable, location, .. }) = self.wires.iter().find(holds) else { return place };
        Place {
            root: Root::Located(*location),
            root_type: variable.ty(),
            path: place.path[variable.path.len()..].to_vec(),
        }
    }
}

/// A routine of the PLC that the host calls.
fn declare_entry(resolver: &mut Resolver<'_>, record: RecordId, name: &str, comment: &str) -> RoutineId {
    let routine =
        resolver.declared.add(Routine::new(Heading::generated(name, comment), RoutineKind::Entry, Some(record)));
    resolver.declared[record].methods.push(routine);
    routine
}

pub(super) fn build_configuration<'a>(site: &mut Site<'_, 'a>, plan: Plan<'a>, selection: Selection<'_>) {
    let record = plan.record.unwrap_or_else(|| site.declared.add(Configuration::new_record()));
    let comment = "Sets the initial values that are not constants. Call it once, before the first scan.";
    let init = declare_entry(site, record, "init", comment);
    let checker = &mut PlcChecker { checker: checker_at(site, ScopeId::ROOT, init), record };
    (checker.is_privileged, checker.path_start) = (true, PathStart::Configuration);
    let (statements, ()) = checker.collect(|checker| Settings(checker).configure_instances(&plan));
    checker.bodies.insert(init, Body { statements, is_privileged: true, ..Body::default() });

    let period_nanos = plan.period_nanos();
    let tasks = Vec::from_iter(plan.tasks.iter().map(|task| Schedule(checker).task(task, period_nanos)));
    let needs_scheduler =
        plan.jobs.len() > 1 || plan.jobs.iter().filter_map(|job| job.task).any(|it| !tasks[it].is_due_in_each_scan);
    let scheduler = (needs_scheduler && checker.test_scan.is_none()).then(|| {
        let release =
            declare_entry(checker, record, "release", "Samples the tasks' inputs, and notes what has become due.");
        let comment = "Runs the most urgent program or block. False if none was waiting.";
        (release, declare_entry(checker, record, "run_next", comment))
    });
    let scan = declare_entry(checker, record, "scan", "Runs every program that is due.");
    let jobs = Vec::from_iter(plan.jobs.iter().filter_map(|job| Schedule(checker).job(job).ok()));
    AccessPaths(checker).access_paths(&plan);
    checker.scope = ScopeId::ROOT;
    let (watched, stimulated, inventory) = match selection {
        Selection::Probes { watch, stimulate } => {
            (Probes(checker).watch(watch), Probes(checker).stimulate(stimulate), None)
        }
        Selection::Inventory { stimulate } => {
            let (inventory, stimulated) = Probes(checker).inventory(stimulate, &jobs);
            (Vec::new(), stimulated, Some(inventory))
        }
        Selection::Live { is_writable, .. } => {
            let (inventory, stimulated) = Probes(checker).live(is_writable, &jobs);
            (Vec::new(), stimulated, Some(inventory))
        }
        _ => (Vec::new(), Vec::new(), None),
    };
    let tests = if let Selection::Tests { filter, .. } = selection {
        Some(TestRoutines(checker).test_routines(filter))
    } else {
        None
    };
    let test_scan = TestRoutines(checker).scan_routine(&jobs);
    let is_covered = selection.is_covered();
    let counts_bytes = checker.rules.overlaid_image && checker.options.byte_addresses;
    checker.configuration = Some(Configuration {
        record,
        init,
        scan,
        scheduler,
        tasks,
        jobs,
        period_nanos,
        counts_bytes,
        watched,
        stimulated,
        inventory,
        tests,
        test_scan,
        suites: None,
        is_covered,
    });
}
