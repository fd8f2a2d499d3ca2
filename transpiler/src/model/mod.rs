//! The model: a program as plain statements over chosen storage, with no trace of its language or dialect.

mod code;
pub(crate) mod flow;
mod intrinsic;
mod memory;
mod plc;
mod step5_call;
mod suite;
mod visit;

pub(crate) use code::*;
pub(crate) use intrinsic::{CallForm, FaultKind, Gives, Intrinsic, SimulatorCall};
pub(crate) use memory::{Memory, SpaceCall};
pub(crate) use plc::*;
pub(crate) use step5_call::{CpuMethod, Step5Call, Step5Fault, Step5Function};
pub(crate) use suite::{Assertion, Counter, Suite};
pub(crate) use visit::{Node, Usage};

pub(crate) use crate::typed::{
    Address, BinaryOp, Constant, ConstantId, Declarations, Elementary, Enumeration, EnumerationId, Family, FormerPiece,
    FormerUnion, Heading, Implementation, Manner, Member, ModuleId, Offset, Operation, Owner, Pattern, PieceContent,
    Probe, Reach, Record, RecordId, RecordKind, RetainedCounts, Role, Routine, RoutineId, RoutineKind, RuntimeRecord,
    Slot, StandardBlock, SystemOperation, Test, TickUnit, TimeKind, Type, TypeId, Value, Variable, VariableId,
    VendorOperation, push_run,
};

use std::collections::BTreeMap;

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use crate::options::Options;
use crate::source::Span;

pub(crate) struct Model {
    declarations: Declarations,
    /// By the index of the routine, as far as any has been set.
    bodies: Vec<Vec<Statement>>,
    labels: u32,
    /// `None` for a library.
    pub plc: Option<Plc>,
    pub suite: Suite,
    pub memory: Memory,
    /// The characters 128 to 255 of a `STRING`.
    pub code_page: [u16; 128],
    /// The first use of each extension of the standard.
    pub extensions: BTreeMap<&'static str, Span>,
    /// Whether anything goes on after a fault.
    pub catches_faults: bool,
    /// The labelled blocks that are worth a function of their own. No `Break` leads out of one.
    pub parts: IndexMap<Label, Part>,
    /// The sources that start a branch and quote its condition: each `ELSIF`, and each transition.
    pub conditions: FxHashSet<Span>,
    pub loop_limit: u32,
    pub call_depth_limit: u16,
}

impl Model {
    pub fn new(declarations: Declarations, options: &Options) -> Self {
        let &Options { loop_limit, call_depth_limit, .. } = options;
        let character =
            |index: usize| options.code_page.decode_without_bom_handling(&[128 + index as u8]).0.encode_utf16().next();
        let code_page = std::array::from_fn(|index| character(index).unwrap_or(0xFFFD));
        Self {
            declarations,
            bodies: Vec::new(),
            labels: 0,
            plc: None,
            suite: Suite::default(),
            memory: Memory::default(),
            code_page,
            extensions: BTreeMap::new(),
            catches_faults: false,
            parts: IndexMap::new(),
            conditions: FxHashSet::default(),
            loop_limit,
            call_depth_limit,
        }
    }

    /// Empty if none has been set.
    pub fn body(&self, routine: RoutineId) -> &[Statement] {
        self.bodies.get(routine.index()).map_or(&[], Vec::as_slice)
    }

    pub fn body_mut(&mut self, routine: RoutineId) -> &mut Vec<Statement> {
        if self.bodies.len() <= routine.index() {
            self.bodies.resize_with(routine.index() + 1, Vec::new);
        }
        &mut self.bodies[routine.index()]
    }

    pub fn new_label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels)
    }

    pub fn local(&self, variable: VariableId) -> Place {
        Place::new(Root::Variable(variable), self[variable].ty)
    }

    pub fn this(&mut self, record: RecordId) -> Place {
        Place::new(Root::This, self.intern(Type::Record(record)))
    }

    pub fn area(&mut self, record: RecordId) -> Place {
        Place::new(Root::Area(record), self.intern(Type::Record(record)))
    }

    pub fn field(&self, of: Place, field: VariableId) -> Place {
        of.then(StepKind::Field(field), self[field].ty)
    }
}

impl std::ops::Deref for Model {
    type Target = Declarations;

    fn deref(&self) -> &Declarations {
        &self.declarations
    }
}

impl std::ops::DerefMut for Model {
    fn deref_mut(&mut self) -> &mut Declarations {
        &mut self.declarations
    }
}
