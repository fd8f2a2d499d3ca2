//! Tasks (table 62), without preemption.

use super::{Expressions, Places, Statements};
use crate::interpreter::state::{Machine, Run, Storage, Task};
use crate::job::job;
use crate::typed::{Configuration, Job, Reached, Root, Wire};

/// What the program that has no task waits with.
const BACKGROUND: i128 = 1 << 16;

job!(pub(in crate::interpreter) Scheduler(Machine<'p>));

impl<'p> Scheduler<'_, 'p> {
    /// Runs what is due: by priority, then by how long it has waited, then as it is declared.
    pub fn scan(&mut self, configuration: &'p Configuration) -> Run<()> {
        let machine: &mut Machine<'p> = self;
        let (program, now, mut releases) = (machine.program, machine.now, Vec::new());
        if machine.schedule.tasks.is_empty() {
            machine.schedule.tasks = vec![Task::default(); configuration.tasks.len()];
            machine.schedule.references_travel = !program.wires.is_empty() && Reached::references_travel(program);
        }
        let global_wires = program.wires.iter().filter(|it| matches!(it.variable.root, Root::Global(_)));
        global_wires.into_iter().try_for_each(|wire| copy_in(machine, wire).map(drop))?;
        for (position, task) in configuration.tasks.iter().enumerate() {
            let [single, interval, priority] = task.inputs.each_ref().map(|it| Expressions(machine).integer(it));
            releases.push((priority?, machine.schedule.tasks[position].release(now, single? != 0, interval?)));
        }
        let waiting = configuration.jobs.iter().filter_map(|job| {
            let (priority, since) = job.task.map_or((BACKGROUND, Some(now)), |task| releases[task]);
            Some((priority, since?, job))
        });
        let mut waiting = Vec::from_iter(waiting);
        waiting.sort_by_key(|&(priority, since, _)| (priority, since));
        waiting.into_iter().try_for_each(|(.., job)| self.run(job))
    }

    /// A variable at `*` gets its address's value before the program runs, and gives back a new one afterwards.
    fn run(&mut self, job: &'p Job) -> Run<()> {
        let machine: &mut Machine<'p> = self;
        let (program, mut wires) = (machine.program, Vec::new());
        let is_in_reach = |wire: &&Wire| {
            let Root::Instance(it) = wire.variable.root else { return true };
            it == job.instance
                || machine.schedule.references_travel
                || machine.facts.named_programs.contains(&program.instances[it].record)
        };
        for wire in Vec::from_iter(program.wires.iter().filter(is_in_reach)) {
            wires.push((wire, copy_in(machine, wire)?));
        }
        (machine.source, machine.swaps) = (job.span, &program.instances[job.instance].swaps);
        Statements(machine).run(&job.body)?;
        machine.swaps = &[];
        for (wire, before) in wires.into_iter().filter(|(wire, _)| wire.is_written()) {
            let (variable, address) =
                (Places(machine).cell(&wire.variable, wire.span)?, machine.locations[wire.location.0]);
            if machine.space.bytes[variable.start() as usize..].starts_with(&before) {
                continue;
            }
            let value = Storage(machine).load(variable, wire.span)?;
            Storage(machine).store(address, &value, wire.span)?;
        }
        Ok(())
    }
}

/// Gives the bytes that the variable then has.
fn copy_in<'p>(machine: &mut Machine<'p>, wire: &'p Wire) -> Run<Vec<u8>> {
    let (variable, address) = (Places(machine).cell(&wire.variable, wire.span)?, machine.locations[wire.location.0]);
    let value = Storage(machine).load(address, wire.span)?;
    Storage(machine).store(variable, &value, wire.span)?;
    Ok(machine.space.bytes[variable.start() as usize..][..variable.form.size() as usize].to_vec())
}
