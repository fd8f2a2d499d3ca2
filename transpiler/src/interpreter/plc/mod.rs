//! A whole IEC program: its start, its scans, and its variables by number.

mod columns;
mod retain;
mod survey;

pub(crate) use survey::Constants;

use super::controller::{Controller, Coverage, Fault, Point, Sample};
use super::host::{Host, Report};
use super::image::Entry;
use super::machine::{Calls, Places, Scheduler};
use super::state::{Machine, Run};
use super::values::Datum;
use crate::options::Options;
use crate::source::Span;
use crate::typed::{Configuration, Program};
use columns::Columns;

pub(crate) struct Plc<'p> {
    machine: Machine<'p>,
    configuration: &'p Configuration,
    /// Set where the program has an inventory, which then stands for the watched variables.
    columns: Option<Columns>,
}

impl<'p> Plc<'p> {
    /// `None` for a library.
    pub fn new(program: &'p Program, options: &'p Options, host: Box<dyn Host>) -> Option<Self> {
        let configuration = program.configuration.as_ref()?;
        let machine = Machine::new(program, options, configuration.init, host);
        Some(Self { machine, configuration, columns: None })
    }

    /// Completes the globals, then the programs that others name, then the rest. The configuration comes last.
    fn initialise(&mut self) -> Run<()> {
        let (program, machine) = (self.machine.program, &mut self.machine);
        program.init_globals.iter().try_for_each(|&it| Calls(machine).call_plainly(it, None, Vec::new()).map(drop))?;
        let named = machine.facts.named_programs.clone();
        let running = program.instances.iter().enumerate().map(|(position, it)| (it.record, Some(position)));
        let idle =
            named.iter().filter(|&&it| program.instances.iter().all(|own| own.record != it)).map(|&it| (it, None));
        let (first, last): (Vec<_>, Vec<_>) = running.partition(|(record, _)| named.contains(record));
        for (record, position) in first.into_iter().chain(idle).chain(last) {
            let Some(init) = program.blocks.get(&record).and_then(|it| it.init) else { continue };
            let instance = if let Some(it) = position { machine.instance(it) } else { machine.named_program(record) };
            machine.swaps = position.map_or(&[], |it| &program.instances[it].swaps);
            Calls(machine).call_plainly(init, Some(instance), Vec::new())?;
            machine.swaps = &[];
        }
        Calls(machine).call_plainly(self.configuration.init, None, Vec::new())?;
        for job in self.configuration.jobs.iter().filter(|it| !it.place.path.is_empty()) {
            let block = Places(machine).cell(&job.place, job.span)?;
            machine.with_tasks.push(block.start());
        }
        Ok(())
    }

    /// Runs one of the POUs marked `{test}` in a new PLC. Gives the test's clock at its end too.
    pub fn test(&mut self, number: usize) -> (Run<()>, i64) {
        let tests = self.configuration.tests.as_deref().unwrap_or_default();
        let outcome =
            self.start().and_then(|()| Calls(&mut self.machine).call_plainly(tests[number].routine, None, Vec::new()));
        (outcome.map(drop), self.machine.now as i64)
    }

    pub fn take_reports(&mut self) -> Vec<Report> {
        std::mem::take(&mut self.machine.reports)
    }

    /// Whether the program runs TcUnit's suites, and all of them have finished.
    pub fn has_finished(&mut self) -> bool {
        let mut suites = self.configuration.suites.iter();
        suites.any(|it| Calls(&mut self.machine).call_plainly(it.finished, None, Vec::new()).is_ok_and(|it| it.truth()))
    }
}

impl Controller for Plc<'_> {
    fn start(&mut self) -> Result<(), Fault> {
        self.machine.clear();
        match (&mut self.columns, &self.configuration.inventory) {
            (Some(columns), _) => columns.forget(),
            (None, inventory) => {
                self.columns = inventory.as_ref().map(|it| Columns::of(&mut self.machine, it)).transpose()?
            }
        }
        self.initialise()
    }

    fn scan(&mut self, nanos: i64) -> Result<(), Fault> {
        self.machine.now = nanos.into();
        Scheduler(&mut self.machine).scan(self.configuration)
    }

    /// A probe cannot fault.
    fn write(&mut self, column: usize, value: &Sample) {
        let probe = &self.configuration.stimulated[column];
        let value = Datum::of_sample(value, self.machine.program.declared.elementary(probe.ty));
        self.machine.source = Span::NOWHERE;
        _ = Calls(&mut self.machine).call_plainly(probe.routine, None, vec![value]);
    }

    fn read(&mut self, column: usize) -> Sample {
        let value = match &self.columns {
            Some(columns) => columns.read(&mut self.machine, column),
            None => Calls(&mut self.machine).call_plainly(self.configuration.watched[column].routine, None, Vec::new()),
        };
        value.map_or(Sample::Integer(0), |it| it.sample())
    }

    fn may_have_changed(&mut self) -> Option<Vec<usize>> {
        self.columns.as_mut().map(|it| it.may_have_changed(&self.machine))
    }

    fn may_be_address(&self, number: i128) -> bool {
        self.machine.space.may_be_address(number)
    }

    fn points(&self) -> Vec<Point> {
        survey::points(self.machine.program)
    }

    fn coverage(&mut self) -> &mut Coverage {
        &mut self.machine.coverage
    }

    fn follow(&mut self, column: usize) {
        self.machine.followed = self.columns.as_ref().and_then(|it| it.bytes(column)).map(|bytes| (bytes, None));
    }

    fn last_store(&mut self, _: usize) -> Option<Span> {
        self.machine.followed.take()?.1.filter(|&it| it != Span::NOWHERE)
    }

    fn save(&mut self) -> Vec<Entry> {
        retain::save(&mut self.machine)
    }

    fn restore(&mut self, entries: &[Entry]) -> Vec<String> {
        retain::restore(&mut self.machine, entries)
    }
}
