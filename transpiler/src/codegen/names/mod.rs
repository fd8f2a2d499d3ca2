//! Every name in generated code: the user's in Rust's casing, kept apart from each other and from Rust's own.
//!
//! A host may use an item's or a method's name, so that never gives way to a local: the local does, or the call says
//! which one it means.

mod namer;

pub(super) use namer::{Case, Namer};

use proc_macro2::Ident;
use rustc_hash::{FxHashMap, FxHashSet};

use super::rust::build::ident;
use crate::analysis::Facts;
use crate::model::*;

/// Generated code uses these, or the host is likely to.
const RESERVED_ITEMS: &str = "Cell Clone Copy Default Err Externals FILE From Globals Io None Ok Option Plc Result Sized Some \
    bool core f32 f64 i16 i32 i64 i8 plc_rt plc_sim rt simulate u16 u32 u64 u8 usize";
/// A call of one of these could find a standard trait's method first.
const RESERVED_METHODS: &str = "clone clone_from default eq identity into ne new to_owned try_into";
/// As those, but a method keeps such a name, and is called by its path.
const CONTESTED_METHODS: &str = "clone_into";
/// A private method of one of these names would hide a trait's, or be hidden by it.
const HIDING_METHODS: &str = "assign byte clone_into read set_byte size write";
/// Generated code has its own use for these.
pub(super) fn reserved_locals(model: &Model) -> &'static str {
    if model[RecordId::MEMORY].fields.is_empty() {
        "cx globals host io it this"
    } else {
        "cx globals host io it memory this"
    }
}

pub(super) struct Names {
    pub modules: FxHashMap<ModuleId, Ident>,
    pub records: FxHashMap<RecordId, Ident>,
    /// The trait of each polymorphic record. An interface is only its trait.
    pub traits: FxHashMap<RecordId, Ident>,
    /// The trait's methods that give a polymorphic record's fields, and that give them mutably.
    pub accessors: FxHashMap<RecordId, (Ident, Ident)>,
    /// The methods that ask an instance whether it is of a type.
    pub casts: FxHashMap<RecordId, Ident>,
    pub enumerations: FxHashMap<EnumerationId, (Ident, Vec<Ident>)>,
    pub constants: FxHashMap<ConstantId, Ident>,
    pub fields: FxHashMap<VariableId, Ident>,
    pub routines: FxHashMap<RoutineId, Ident>,
    /// The functions that hold the code of open methods.
    pub open_bodies: FxHashMap<RoutineId, Ident>,
    /// The private methods for the parts of routines.
    pub parts: FxHashMap<Label, Ident>,
    /// The `init` that takes a context, if it reaches the system.
    pub init_with: Option<Ident>,
    /// The host's methods for external routines.
    pub externals: FxHashMap<RoutineId, Ident>,
    /// A local of one of these names would hide a function.
    functions: FxHashSet<String>,
    /// A name without letter case is the same for a local as for these, and Rust would read that local as a pattern.
    caseless_constants: FxHashSet<(ModuleId, String)>,
    caseless_variants: FxHashSet<String>,
    /// The functions that a reserved local can hide, and the methods that a standard trait's can.
    contested: FxHashSet<RoutineId>,
}

impl Names {
    pub fn of(model: &Model, facts: &Facts) -> Self {
        let mut names = Self {
            modules: FxHashMap::default(),
            records: FxHashMap::default(),
            traits: FxHashMap::default(),
            accessors: FxHashMap::default(),
            casts: FxHashMap::default(),
            enumerations: FxHashMap::default(),
            constants: FxHashMap::default(),
            fields: FxHashMap::default(),
            routines: FxHashMap::default(),
            open_bodies: FxHashMap::default(),
            externals: FxHashMap::default(),
            parts: FxHashMap::default(),
            init_with: None,
            functions: FxHashSet::default(),
            caseless_constants: FxHashSet::default(),
            caseless_variants: FxHashSet::default(),
            contested: FxHashSet::default(),
        };
        names.name_items(model, facts);
        let mut methods: FxHashMap<RecordId, Namer> = FxHashMap::default();
        for record in model.records_inside_out() {
            let inherited = model[record].base.and_then(|base| methods.get(&base)).cloned();
            let mut namer = inherited.unwrap_or_else(|| Namer::reserving(RESERVED_METHODS));
            names.name_members(model, facts, record, &mut namer);
            methods.insert(record, namer);
        }
        let method_names: FxHashSet<String> = names.routines.values().map(Ident::to_string).collect();
        let mut casts = Namer::default();
        for &(_, to) in &facts.dispatch.casts {
            if !names.casts.contains_key(&to) {
                let is_hidden =
                    |name: &str| method_names.contains(name) || names.meets_accessor(model, facts, to, name);
                let name = casts.name_unless(&format!("as_{}", model[to].heading.name), Case::Snake, is_hidden);
                names.casts.insert(to, name);
            }
        }
        let mut externals = Namer::reserving(RESERVED_METHODS);
        for (id, routine) in model.routines().filter(|(_, routine)| routine.implementation == Implementation::External)
        {
            names.externals.insert(id, externals.name(&routine.heading.name, Case::Snake));
        }
        names.name_parts(model, method_names);
        names.note_conflicts(model);
        names
    }

    /// These come last, so that no public name depends on them. They hide no method of a trait or of another type.
    fn name_parts(&mut self, model: &Model, mut taken: FxHashSet<String>) {
        let accessors = self.accessors.values().flat_map(|(shared, exclusive)| [shared, exclusive]);
        taken.extend(accessors.chain(self.casts.values()).chain(self.open_bodies.values()).map(Ident::to_string));
        let mut namers: FxHashMap<Option<RecordId>, Namer> = FxHashMap::default();
        for (&label, part) in &model.parts {
            let namer = namers.entry(model[part.routine].owner).or_insert_with(|| Namer::reserving(RESERVED_METHODS));
            let is_hidden = |name: &str| {
                taken.contains(name)
                    || taken.contains(&format!("r#{name}"))
                    || HIDING_METHODS.split(' ').any(|it| it == name)
            };
            self.parts.insert(label, namer.name_unless(&part.heading.name, Case::Snake, is_hidden));
        }
    }

    /// Whether a local in a module cannot have this name. `ty` is `None` where its type is not known.
    pub fn forbids_local(&self, model: &Model, module: ModuleId, ty: Option<TypeId>, name: &str) -> bool {
        let is_variant = |ty: TypeId| match model[ty] {
            Type::Enumeration(id) => self.enumerations.get(&id).is_some_and(|(_, all)| all.iter().any(|it| it == name)),
            _ => false,
        };
        self.functions.contains(name)
            || !self.caseless_constants.is_empty() && self.caseless_constants.contains(&(module, name.into()))
            || self.caseless_variants.contains(name) && ty.is_none_or(is_variant)
    }

    /// Whether a call of a routine by its name alone could find something else.
    pub fn is_contested(&self, routine: RoutineId) -> bool {
        self.contested.contains(&routine)
    }

    fn note_conflicts(&mut self, model: &Model) {
        let caseless = |name: &Ident| Some(name.to_string()).filter(|name| !name.contains(char::is_uppercase));
        let constants = self.constants.iter();
        self.caseless_constants =
            constants.filter_map(|(&id, name)| Some((model[id].heading.module, caseless(name)?))).collect();
        self.caseless_variants = self.enumerations.values().flat_map(|(_, all)| all).filter_map(caseless).collect();
        let is_contested = |(id, name): &(&RoutineId, &Ident)| {
            let words = if model[**id].owner.is_some() { CONTESTED_METHODS } else { reserved_locals(model) };
            words.split(' ').any(|word| *name == word)
        };
        self.contested = self.routines.iter().filter(is_contested).map(|(&id, _)| id).collect();
    }

    /// Whether a trait that casts to a type, or one above or below it, has an accessor of this name.
    fn meets_accessor(&self, model: &Model, facts: &Facts, target: RecordId, name: &str) -> bool {
        let mut owners = self.accessors.iter().filter(|(_, (shared, exclusive))| shared == name || exclusive == name);
        owners.any(|(&owner, _)| {
            let is_related =
                |from| model.lineage(from).any(|it| it == owner) || model.lineage(owner).any(|it| it == from);
            model[owner].kind != RecordKind::Interface
                && facts.dispatch.casts.iter().any(|&(from, to)| to == target && is_related(from))
        })
    }

    /// Names are handed out in the order of the sources, so they do not depend on what a program reaches first.
    fn name_items(&mut self, model: &Model, facts: &Facts) {
        fn in_source_order<'m, T>(items: impl Iterator<Item = (T, &'m Heading)>) -> Vec<(T, &'m Heading)> {
            let mut items: Vec<_> = items.collect();
            items.sort_by_key(|(_, heading)| (heading.span.is_none(), heading.span));
            items
        }
        let mut namers: Vec<Namer> = model.modules().map(|_| Namer::reserving(RESERVED_ITEMS)).collect();
        for (id, record) in in_source_order(model.records().map(|(id, record)| (id, &record.heading))) {
            let name = match model[id].kind {
                RecordKind::Standard(record, _) => ident(runtime_path(record).last().unwrap_or(&"rt")),
                RecordKind::Generated if id != RecordId::MEMORY || model[id].fields.is_empty() => ident(&record.name),
                _ => namers[record.module.index()].name(&record.name, Case::Camel),
            };
            self.records.insert(id, name);
        }
        let enumerations = model.enumerations().filter(|(_, enumeration)| enumeration.base.is_none());
        for (id, heading) in in_source_order(enumerations.map(|(id, enumeration)| (id, &enumeration.heading))) {
            let mut variants = Namer::default();
            let variants = model[id].values.iter().map(|(name, _)| variants.name(name, Case::Camel)).collect();
            self.enumerations.insert(id, (namers[heading.module.index()].name(&heading.name, Case::Camel), variants));
        }
        for (id, record) in model.records().filter(|(id, _)| facts.dispatch.is_polymorphic(*id)) {
            let mut own =
                || namers[record.heading.module.index()].name(&format!("{}_Methods", record.heading.name), Case::Camel);
            self.traits
                .insert(id, if record.kind == RecordKind::Interface { self.records[&id].clone() } else { own() });
        }
        for (id, heading) in in_source_order(model.constants().map(|(id, constant)| (id, &constant.heading))) {
            self.constants.insert(id, namers[heading.module.index()].name(&heading.name, Case::Shouting));
        }
        for (id, heading) in
            in_source_order(model.routines().filter(|(_, it)| it.owner.is_none()).map(|(id, it)| (id, &it.heading)))
        {
            let name = namers[heading.module.index()].name(&heading.name, Case::Snake);
            self.functions.insert(name.to_string().replace("r#", ""));
            self.routines.insert(id, name);
        }
        for (id, module) in model.modules() {
            let namer = module.parent.map(|parent| &mut namers[parent.index()]);
            self.modules.extend(namer.map(|namer| (id, namer.name(&module.name, Case::Snake))));
        }
    }

    fn name_members(&mut self, model: &Model, facts: &Facts, id: RecordId, methods: &mut Namer) {
        let record = &model[id];
        let mut fields = Namer::reserving(if record.base.is_some() { "base" } else { "" });
        let mut ordered = record.fields.clone();
        // The PLC's areas have the same names in every program.
        ordered.sort_by_key(|&field| (model[field].role == Role::Generated) != (record.kind == RecordKind::Generated));
        self.fields.extend(ordered.into_iter().map(|field| (field, fields.name(&model[field].name, Case::Snake))));
        for &routine in &record.methods {
            let root = facts.dispatch.slot_root(model, routine);
            let wish = match model[routine].implementation {
                Implementation::Runtime { manner: Manner::Bounded, .. } => "call_bounded",
                Implementation::Runtime { manner: Manner::Late, .. } => "call_late",
                _ if model[routine].kind == RoutineKind::Body => "call",
                _ => &model[routine].heading.name,
            };
            let name = self.routines.get(&root).cloned().unwrap_or_else(|| methods.name(wish, Case::Snake));
            if facts.dispatch.is_open(routine) {
                let inherited = self.open_bodies.get(&root).cloned();
                self.open_bodies
                    .insert(routine, inherited.unwrap_or_else(|| methods.name(&format!("{wish}_body"), Case::Snake)));
            }
            self.routines.insert(routine, name);
        }
        if model.plc.as_ref().is_some_and(|plc| plc.record == id && facts.needs.of_routine(plc.init).system) {
            self.init_with = Some(methods.name("init_with", Case::Snake));
        }
        if facts.dispatch.is_polymorphic(id) {
            let name = &record.heading.name;
            self.accessors
                .insert(id, (methods.name(name, Case::Snake), methods.name(&format!("{name}_mut"), Case::Snake)));
        }
    }
}

/// Where a record is in `plc-rt`.
pub(super) fn runtime_path(record: RuntimeRecord) -> &'static [&'static str] {
    match record {
        RuntimeRecord::Block(StandardBlock::Sr) => &["Sr"],
        RuntimeRecord::Block(StandardBlock::Rs) => &["Rs"],
        RuntimeRecord::Block(StandardBlock::RTrig) => &["RTrig"],
        RuntimeRecord::Block(StandardBlock::FTrig | StandardBlock::QuietFTrig) => &["FTrig"],
        RuntimeRecord::Block(StandardBlock::Ctu) => &["Ctu"],
        RuntimeRecord::Block(StandardBlock::Ctd) => &["Ctd"],
        RuntimeRecord::Block(StandardBlock::Ctud) => &["Ctud"],
        RuntimeRecord::Block(StandardBlock::Tp) => &["Tp"],
        RuntimeRecord::Block(StandardBlock::Ton) => &["Ton"],
        RuntimeRecord::Block(StandardBlock::Tof) => &["Tof"],
        RuntimeRecord::Task => &["Task"],
        RuntimeRecord::Space => &["Space"],
        RuntimeRecord::Cpu => &["s5", "Cpu"],
        RuntimeRecord::Bit => &["s5", "Bit"],
        RuntimeRecord::Byte => &["s5", "Byte"],
        RuntimeRecord::Word => &["s5", "Word"],
        RuntimeRecord::Double => &["s5", "Double"],
        RuntimeRecord::Timer => &["s5", "Timer"],
        RuntimeRecord::Counter => &["s5", "Counter"],
    }
}
