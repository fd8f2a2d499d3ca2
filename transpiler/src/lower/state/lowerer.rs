//! The model as it grows, and what has been added to it for each part of the typed program.

use std::collections::VecDeque;
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::targets::Target;
use crate::model::{
    Elementary, Heading, Located, Model, Owner, Place, Reach, RecordId, Role, Routine, RoutineId, RoutineKind, Slot,
    StepKind, Type, TypeId, VariableId,
};
use crate::source::{Checked, Reporter, Span, Sure};
use crate::storage::Plan;
use crate::typed::{self, ChartId};

pub(crate) struct Lowerer<'p> {
    pub program: &'p typed::Program,
    pub plan: &'p Plan<'p>,
    pub diagnostics: &'p Reporter<'p>,
    pub model: Model,
    pub unlowered: VecDeque<Version>,
    pub locations: Vec<Target>,
    pub located: Vec<Located>,
    pub instances: Vec<Place>,
    /// The programs that live among the globals.
    pub named_programs: IndexMap<RecordId, Place>,
    /// For each input that detects an edge, its detector.
    pub detectors: FxHashMap<VariableId, VariableId>,
    /// For each block instance that has a task somewhere, the flag beside it.
    pub task_flags: FxHashMap<VariableId, VariableId>,
    /// For each variable-length array that is kept, the field with its bounds.
    pub bounds_fields: FxHashMap<VariableId, VariableId>,
    pub charts: FxHashMap<ChartId, Rc<ChartState>>,
    /// The `ELSIF` headings, which are announced like statements.
    pub headings: FxHashSet<Span>,
    /// The undeclared `ENO` of each first base.
    pub(super) enos: FxHashMap<RecordId, VariableId>,
    /// The fields that belong to a piece of source, so that every version of its routine has the same.
    memories: FxHashMap<(RecordId, Span, usize), VariableId>,
    variants: FxHashMap<(RoutineId, Shapes), RoutineId>,
}

/// A routine of the model, and the one of the typed program that it is made from.
#[derive(Clone)]
pub(crate) struct Version {
    pub routine: RoutineId,
    pub source: RoutineId,
    /// Empty for the routine that the host sees.
    pub shapes: Shapes,
}

/// For each parameter, how it is passed if not as it is declared.
type Shapes = Rc<[Option<Shape>]>;

impl Version {
    pub fn original(routine: RoutineId) -> Self {
        Self { routine, source: routine, shapes: Rc::default() }
    }
}

/// A target with parameters in place of its places and subscripts.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    Whole(TypeId),
    /// An array of bytes, and an offset.
    Bytes {
        bytes: TypeId,
        ty: TypeId,
    },
    Pointer(TypeId),
    Part(Box<Shape>, u32, TypeId),
    /// With a position after the string.
    Character(Box<Shape>, TypeId),
}

/// What an instance remembers of its chart.
pub(crate) struct ChartState {
    pub sequences: Vec<Sequence>,
    pub steps: Vec<StepState>,
    /// The `Q` of each action that needs one kept.
    pub action_flags: Vec<Option<VariableId>>,
    /// The same for whether it runs, be it in its final scan.
    pub running_flags: Vec<Option<VariableId>>,
}

/// Steps of which at most one is active, so that one enumerated variable says which.
pub(crate) struct Sequence {
    pub field: VariableId,
    /// The step of the next call, if the program reads that.
    pub next: Option<VariableId>,
    pub steps: Vec<usize>,
    /// Whether the enumeration has one more value, for when none is active.
    pub can_rest: bool,
}

#[derive(Clone, Default)]
pub(crate) struct StepState {
    pub sequence: usize,
    pub value: i128,
    pub time: Option<VariableId>,
}

impl<'p> Lowerer<'p> {
    pub fn new(plan: &'p Plan<'p>, model: Model, diagnostics: &'p Reporter<'p>) -> Self {
        Self {
            program: plan.program,
            plan,
            diagnostics,
            model,
            unlowered: VecDeque::new(),
            locations: Vec::new(),
            located: Vec::new(),
            instances: Vec::new(),
            named_programs: IndexMap::new(),
            detectors: FxHashMap::default(),
            task_flags: FxHashMap::default(),
            bounds_fields: FxHashMap::default(),
            charts: FxHashMap::default(),
            headings: FxHashSet::default(),
            enos: FxHashMap::default(),
            memories: FxHashMap::default(),
            variants: FxHashMap::default(),
        }
    }

    /// A field that the compiler adds to an instance.
    pub fn add_field(&mut self, record: RecordId, name: &str, ty: TypeId, comment: String) -> VariableId {
        let field = self.model.new_variable(name, ty, Owner::Record(record), Role::Generated);
        self.model[field].comments.push(comment);
        field
    }

    /// Gives a record that has no base the byte whose address tells its instances apart.
    pub fn add_identity(&mut self, record: RecordId) {
        if self.model[record].identity.is_none() {
            let comment = "Its address tells this instance from every other.".into();
            self.model[record].identity = Some(self.add_field(record, "identity", Elementary::Byte.id(), comment));
        }
    }

    /// As `add_field`, but only once for each key: a record, a piece of source, and a number.
    pub fn memory(&mut self, key: (RecordId, Span, usize), name: &str, ty: TypeId, comment: String) -> VariableId {
        let field = self.memories.get(&key).copied().unwrap_or_else(|| self.add_field(key.0, name, ty, comment));
        *self.memories.entry(key).or_insert(field)
    }

    /// A block's `ENO`, if it has one.
    pub fn eno_field(&self, record: RecordId) -> Option<VariableId> {
        let declared = self.program.blocks.get(&record).and_then(|block| block.eno);
        declared.or_else(|| self.enos.get(&self.model.first_base(record)).copied())
    }

    pub fn caller_sets_eno(&self, record: RecordId) -> bool {
        self.plan.uses.enos_set_by_callers.contains(&self.model.first_base(record))
    }

    /// The edge inputs of a block, own or inherited, each with its detector.
    pub fn edge_inputs(&self, record: RecordId) -> Vec<(typed::EdgeInput, VariableId)> {
        let edges =
            self.model.lineage(record).filter_map(|it| self.program.blocks.get(&it)).flat_map(|block| &block.edges);
        edges.filter_map(|edge| Some((*edge, *self.detectors.get(&edge.input)?))).collect()
    }

    /// A detector's only input, or its only output.
    pub fn detector_pin(&self, detector: Place, role: Role) -> Checked<Place> {
        let fields = self.model.as_record(detector.ty()).into_iter().flat_map(|record| &self.model[record].fields);
        let pin = fields.copied().find(|&it| self.model[it].role == role).sure(self.diagnostics)?;
        Ok(self.model.field(detector, pin))
    }

    /// The flag that says whether a task runs this block.
    pub fn task_flag(&self, block: &Place) -> Option<Place> {
        let StepKind::Field(field) = block.path.last()?.kind else { return None };
        let flag = *self.task_flags.get(&field)?;
        Some(self.model.field(Place { path: block.path[..block.path.len() - 1].to_vec(), ..block.clone() }, flag))
    }

    /// The type of what a parameter holds or stands for.
    pub fn value_type(&mut self, parameter: VariableId) -> TypeId {
        let declared = self.program.declared[parameter].ty;
        match (self.model[declared], self.plan.capacity(parameter)) {
            (Type::String { wide, .. }, Some(capacity)) => self.model.intern(Type::String { wide, capacity }),
            _ => declared,
        }
    }

    /// The type of a parameter itself.
    pub fn stored_type(&mut self, parameter: VariableId) -> TypeId {
        let target = self.value_type(parameter);
        match (self.plan.is_kept(parameter), self.plan.is_view(parameter)) {
            (_, true) => self.model.intern(Type::Pointer(target)),
            (true, false) => self.model.intern(Type::Reference { target, reach: Reach::Implicit }),
            (false, false) => target,
        }
    }

    /// A version of a routine that takes its in-outs in other shapes. All that may run in its place get one too.
    pub fn variant(&mut self, routine: RoutineId, shapes: Shapes) -> Checked<RoutineId> {
        if !self.variants.contains_key(&(routine, Rc::clone(&shapes))) {
            let (variant, mut name) = (self.variants.len() as u32 + 1, String::new());
            for (parameter, shape) in self.plan.parameters(routine).into_iter().zip(&*shapes) {
                name.extend(
                    shape.as_ref().map(|shape| format!(" {} {}", self.model[parameter].name, self.describe(shape))),
                );
            }
            for &source in self.plan.families.members(routine) {
                let Routine { heading, kind, owner, slot, implementation, may_recurse, .. } =
                    self.model[source].clone();
                let (own, kind) =
                    if kind == RoutineKind::Body { ("call", RoutineKind::Method) } else { (&*heading.name, kind) };
                let comment =
                    format!("`{}` for a call whose in-out is not a plain variable of its own type.", heading.name);
                let heading = Heading {
                    name: format!("{own}{name}").replace(' ', "_").into(),
                    comments: vec![comment],
                    ..heading.clone()
                };
                let slot = slot.map(|slot| Slot { variant, ..slot });
                let new =
                    self.model.add(Routine { slot, implementation, may_recurse, ..Routine::new(heading, kind, owner) });
                owner.into_iter().for_each(|owner| self.model[owner].methods.push(new));
                self.variants.insert((source, Rc::clone(&shapes)), new);
                self.unlowered.push_back(Version { routine: new, source, shapes: Rc::clone(&shapes) });
            }
        }
        self.variants.get(&(routine, shapes)).copied().sure(self.diagnostics)
    }

    /// Words for the name of a variant.
    fn describe(&self, shape: &Shape) -> String {
        match *shape {
            Shape::Whole(ty) => match self.model[ty] {
                Type::String { capacity, .. } => format!("of {capacity}"),
                _ => "fixed".into(),
            },
            Shape::Bytes { .. } => "in bytes".into(),
            Shape::Pointer(_) => "by pointer".into(),
            Shape::Part(_, shift, _) => format!("at bit {shift}"),
            Shape::Character(..) => "in text".into(),
        }
    }
}
