//! What runs when: program instances, tasks, and what the configuration says about single variables.

use std::collections::BTreeSet;
use std::rc::Rc;

use crate::source::Span;
use crate::typed::{
    Address, Expr, Heading, LocationId, Place, Record, RecordId, RecordKind, RoutineId, Statement, TypeId, VariableId,
};

pub(crate) struct Configuration {
    /// Holds the routines that the host and the simulator call.
    pub record: RecordId,
    /// Sets what `VAR_CONFIG` gives.
    pub init: RoutineId,
    /// It runs the jobs, and has no typed body.
    pub scan: RoutineId,
    /// `release` and `run_next`, unless there is at most one job and it is due in each scan.
    pub scheduler: Option<(RoutineId, RoutineId)>,
    pub tasks: Vec<Task>,
    /// In the order that settles a tie: by task, then as declared.
    pub jobs: Vec<Job>,
    pub period_nanos: i64,
    /// Whether the word after `%IW0` is `%IW2`.
    pub counts_bytes: bool,
    pub watched: Vec<Probe>,
    pub stimulated: Vec<Probe>,
    /// Set for `verify`, in place of watched variables.
    pub inventory: Option<super::Inventory>,
    /// `None` unless tests run in place of programs.
    pub tests: Option<Vec<Test>>,
    /// Where tests scan: the function that runs the jobs in place of `scan`.
    pub test_scan: Option<RoutineId>,
    /// Set if the programs run in order to test TcUnit's suites.
    pub suites: Option<Suites>,
    pub is_covered: bool,
}

/// What stands for the names of the device and the application in an instance's path. The sources do not give them.
pub(crate) const INSTANCE_PATH_PREFIX: &str = "Device.Application";

pub(crate) struct Suites {
    /// Says whether all have finished.
    pub finished: RoutineId,
    /// The routines that begin a test or assert. A report names the place from which one was last called.
    pub located: BTreeSet<RoutineId>,
}

impl Configuration {
    /// The record that holds everything else, still empty.
    pub fn new_record() -> Record {
        let heading = Heading::generated("Plc", "The whole PLC. Call `init` once, then `scan` once in each period.");
        Record::new(heading, RecordKind::Generated)
    }
}

pub(crate) struct Instance {
    pub name: Rc<str>,
    /// Its name, after that of its resource if another has the same.
    pub label: Rc<str>,
    pub resource: Option<Rc<str>>,
    pub record: RecordId,
    pub retain: Option<bool>,
    /// The globals that change places while it runs, so that shared POUs see its own.
    pub swaps: Vec<(VariableId, VariableId)>,
    pub span: Span,
}

pub(crate) struct Task {
    pub name: Rc<str>,
    /// `SINGLE`, `INTERVAL` and `PRIORITY`.
    pub inputs: [Expr; 3],
    pub is_due_in_each_scan: bool,
}

/// A program or block that is scheduled by itself.
pub(crate) struct Job {
    /// The program instance that it is, or lies in.
    pub instance: usize,
    pub place: Place,
    pub task: Option<usize>,
    /// Its call, with its connections.
    pub body: Vec<Statement>,
    pub routine: RoutineId,
    pub span: Span,
}

/// A variable declared with `*`, and the address that completes it.
#[derive(Clone)]
pub(crate) struct Wire {
    pub variable: Place,
    pub location: LocationId,
    pub address: Address,
    pub span: Span,
}

impl Wire {
    pub fn is_written(&self) -> bool {
        self.address.area != Some('I')
    }
}

/// A routine that reads or writes a variable for the simulator.
#[derive(Clone)]
pub(crate) struct Probe {
    pub name: String,
    pub ty: TypeId,
    pub routine: RoutineId,
}

#[derive(Clone)]
pub(crate) struct Test {
    /// With its namespaces.
    pub name: String,
    pub span: Span,
    /// The routine of the PLC that runs it.
    pub routine: RoutineId,
}
