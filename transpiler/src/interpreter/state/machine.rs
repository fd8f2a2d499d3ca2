//! The state of a running program.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::cells::{Cell, Target};
use super::facts::Facts;
use super::hidden::Hidden;
use super::image;
use super::schedule::Schedule;
use super::storage::Storage;
use crate::interpreter::controller::{Coverage, Fault, FaultKind};
use crate::interpreter::host::{Host, Report};
use crate::interpreter::memory::{Extent, Form, Layouts, Space};
use crate::interpreter::values::{CodePage, Datum};
use crate::options::Options;
use crate::source::Span;
use crate::typed::{HeldId, Program, RecordId, RoutineId, TypeId, Value, VariableId};

pub(in crate::interpreter) type Run<T = Datum> = Result<T, Fault>;

pub(in crate::interpreter) fn fault<T>(kind: FaultKind, span: Span) -> Run<T> {
    Err(Fault { kind, span })
}

/// One call of a routine.
pub(in crate::interpreter) struct Frame {
    pub routine: RoutineId,
    /// How many other calls of the routine are running. Each depth has variables of its own, which outlast the call.
    pub depth: u32,
    pub this: Option<Cell>,
    /// The parameters that are their caller's variables.
    pub bound: Vec<(VariableId, Target)>,
    /// How many labels the lists around the running statement have.
    pub labels: usize,
}

impl Frame {
    pub fn outermost(routine: RoutineId) -> Self {
        Self { routine, depth: 0, this: None, bound: Vec::new(), labels: 0 }
    }
}

/// What has bytes of its own outside any instance.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::interpreter) enum Slot {
    Global(VariableId),
    Program(RecordId),
    Instance(usize),
    /// With the frame's depth, or for a temporary that methods use with the start of its instance.
    Local(VariableId, u32),
    Held(RoutineId, u32, HeldId),
    Eno(RoutineId, u32),
    /// A value that the node of the tree at this address gives, with a depth or an instance.
    Value(usize, u32),
}

pub(in crate::interpreter) struct Machine<'p> {
    pub program: &'p Program,
    pub options: &'p Options,
    pub layouts: Layouts<'p>,
    pub facts: Facts<'p>,
    pub code_page: CodePage,
    pub host: Box<dyn Host>,
    /// The routine that the configuration's own code counts as.
    pub entry: RoutineId,
    /// By the number in an instance's header.
    pub records: Vec<RecordId>,

    pub space: Space,
    pub slots: FxHashMap<Slot, Cell>,
    pub locations: Vec<Cell>,
    /// By the start of an instance or a string.
    pub hidden: BTreeMap<u32, Hidden>,
    /// Whether any string has had a zero among its characters.
    pub has_inner_zeros: bool,
    /// What `__NEW` has made, by its start, each with its pool. Plain data is in the pool `None`.
    pub created: BTreeMap<u32, (Extent, Option<RecordId>)>,
    /// The bytes and the number of things in use, in each pool.
    pub pools: FxHashMap<Option<RecordId>, (u64, u64)>,
    /// The starts of the blocks that only their tasks run.
    pub with_tasks: Vec<u32>,
    pub schedule: Schedule,

    pub now: i128,
    pub frame: Frame,
    /// By routine: how many calls of it are running.
    pub running: Vec<u32>,
    /// How many of the running calls count towards the limit.
    pub nesting: u16,
    /// The globals that have changed places for the running program.
    pub swaps: &'p [(VariableId, VariableId)],
    pub delivered: Datum,
    /// The statement that is running.
    pub source: Span,

    pub coverage: Coverage,
    /// Some bytes, and the statement that last wrote any of them.
    pub followed: Option<(Range<usize>, Option<Span>)>,
    pub reports: Vec<Report>,
    /// Where a suite of TcUnit last began a test or asserted, and the fault that it has caught since its last report.
    pub suite_call: Option<Span>,
    pub caught: Option<Fault>,
}

impl<'p> Machine<'p> {
    /// `entry` stands for whatever calls the program.
    pub fn new(program: &'p Program, options: &'p Options, entry: RoutineId, host: Box<dyn Host>) -> Self {
        Self {
            program,
            options,
            layouts: Layouts::of(&program.declared),
            facts: Facts::of(program),
            code_page: CodePage::of(options.code_page),
            host,
            entry,
            records: program.declared.records().map(|(record, _)| record).collect(),
            space: Space::default(),
            slots: FxHashMap::default(),
            locations: Vec::new(),
            hidden: BTreeMap::new(),
            has_inner_zeros: false,
            created: BTreeMap::new(),
            pools: FxHashMap::default(),
            with_tasks: Vec::new(),
            now: 0,
            frame: Frame::outermost(entry),
            running: vec![0; program.declared.routines().count()],
            nesting: 0,
            swaps: &[],
            delivered: Datum::Integer(0),
            source: Span::NOWHERE,
            coverage: Coverage::default(),
            followed: None,
            schedule: Schedule::default(),
            reports: Vec::new(),
            suite_call: None,
            caught: None,
        }
    }

    /// Gives every lasting variable its constant initial value, at the same address each time.
    pub fn clear(&mut self) {
        (self.space, self.slots, self.hidden, self.created, self.pools, self.with_tasks) = Default::default();
        (self.now, self.swaps, self.has_inner_zeros) = (0, &[], false);
        self.schedule = Schedule::default();
        self.host.close_files();
        let (program, declared) = (self.program, &self.program.declared);
        self.locations = image::locate(&program.image, &self.layouts, &mut self.space);
        for (location, &cell) in program.image.locations.iter().zip(&self.locations.clone()) {
            if !cell.is_shared {
                Storage(self).reset(cell, &declared.default_value(location.ty));
            }
        }
        for setting in &program.image.settings {
            let cell = self.locations[setting.location.0];
            setting.initial.iter().for_each(|initial| Storage(self).reset(cell, initial));
        }
        declared[RecordId::GLOBALS].fields.iter().for_each(|&it| _ = self.variable(Slot::Global(it), it));
        self.facts.named_programs.clone().into_iter().for_each(|record| _ = self.named_program(record));
        (0..program.instances.len()).for_each(|it| _ = self.instance(it));
    }

    /// The bytes of a slot. They are made, with an initial value, when they are first needed.
    pub fn slot(&mut self, slot: Slot, ty: TypeId, initial: &Value) -> Cell {
        self.slots.get(&slot).copied().unwrap_or_else(|| {
            let cell = self.new_slot(slot, ty, self.layouts.form(ty));
            Storage(self).reset(cell, initial);
            cell
        })
    }

    pub fn new_slot(&mut self, slot: Slot, ty: TypeId, form: Form) -> Cell {
        let cell = Cell::variable(self.space.allocate(form.size()), ty, form);
        self.slots.insert(slot, cell);
        cell
    }

    pub fn variable(&mut self, slot: Slot, variable: VariableId) -> Cell {
        let declared = &self.program.declared[variable];
        self.slot(slot, declared.ty, &declared.initial)
    }

    pub fn local(&mut self, variable: VariableId) -> Cell {
        let instance = self.frame.this.filter(|_| self.facts.shared_temporaries.contains(&variable));
        self.variable(Slot::Local(variable, instance.map_or(self.frame.depth, Cell::start)), variable)
    }

    fn program_slot(&mut self, slot: Slot, record: RecordId) -> Cell {
        self.slots.get(&slot).copied().unwrap_or_else(|| {
            let ty = self.layouts.type_of(record);
            self.slot(slot, ty, &Value::Record([].into()))
        })
    }

    pub fn named_program(&mut self, record: RecordId) -> Cell {
        self.program_slot(Slot::Program(record), record)
    }

    /// A program that is used by its name has only that one instance.
    pub fn instance(&mut self, position: usize) -> Cell {
        let record = self.program.instances[position].record;
        let is_named = self.facts.named_programs.contains(&record);
        self.program_slot(if is_named { Slot::Program(record) } else { Slot::Instance(position) }, record)
    }

    pub fn this(&self) -> Run<Cell> {
        self.frame.this.map_or(fault(FaultKind::Internal, self.source), Ok)
    }

    pub fn hidden_of(&mut self, instance: Cell) -> &mut Hidden {
        self.hidden.entry(instance.start()).or_default()
    }

    /// The type that an instance really has.
    pub fn record_of(&self, instance: Cell) -> Option<RecordId> {
        let declared = self.program.declared.as_record(instance.ty)?;
        if !self.layouts.has_header(declared)
            && self.program.declared[declared].kind != crate::typed::RecordKind::Interface
        {
            return Some(declared);
        }
        let header = self.space.bytes.get(instance.address.position()..)?.first_chunk()?;
        self.records.get(usize::try_from(u64::from_le_bytes(*header)).ok()?).copied()
    }

    pub fn member(&self, whole: Cell, field: VariableId) -> Cell {
        let member = whole.part(self.layouts.offset(field), self.program.declared[field].ty, &self.layouts);
        // Each variable of a block is an outermost variable of its own.
        if whole.extent.is_some() && self.layouts.holds_instance(whole.ty) {
            return Cell { bit: member.bit, ..Cell::variable(member.start(), member.ty, member.form) };
        }
        member
    }
}
