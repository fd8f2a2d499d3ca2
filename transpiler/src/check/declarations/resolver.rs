//! What has been resolved so far, and what is still waiting.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::data_types::DeclaredType;
use super::initial_values::Deferred;
use super::signatures::Formal;
use super::site::{Evaluated, Site, Wanted};
use super::variables::Binding;
use crate::dialect::Feature;
use crate::job::extends;
use crate::names::{DeclId, ItemId, ItemSource, Scope, ScopeId, Symbols, is_test};
use crate::options::Options;
use crate::source::{Checked, Code, Diagnostic, Report, Reporter, Span};
use crate::syntax::ast::{self, Access, Name, PouKind, Section};
use crate::typed::{
    ChartId, Elementary, EnumerationId, LocationId, Member, Offset, Place, Pou, Program, RecordId, RecordKind, Root,
    RoutineId, StepKind, Stretch, Type, TypeId, Value, VariableId,
};

const WAITING_LIMIT: u32 = 5000;

pub(crate) struct Resolver<'a> {
    pub reporter: &'a Reporter<'a>,
    pub options: &'a Options,
    pub symbols: Symbols<'a>,
    pub program: Program,
    pub records: FxHashMap<RecordId, RecordSource<'a>>,
    pub routines: FxHashMap<RoutineId, RoutineSource<'a>>,
    pub(super) unfinished_records: VecDeque<RecordId>,
    pub(super) unfinished_routines: VecDeque<RoutineId>,
    /// The programs that code uses by name.
    pub named_programs: BTreeSet<RecordId>,
    /// Whether resources or programs have globals of one name.
    pub(super) has_rival_globals: bool,
    /// The program instances, as the configuration names them.
    pub instance_names: Vec<InstanceName>,
    pub runs_tests: bool,
    /// Where tests scan the PLC: the function that does it once, and the period in nanoseconds.
    pub test_scan: Option<(RoutineId, i64)>,

    pub global_uses: RefCell<GlobalUses>,
    /// The conversions that have had their warning that vendors differ.
    pub warned_conversions: FxHashSet<(Elementary, Elementary)>,
    pub chart_outcomes: FxHashMap<ChartId, Checked<()>>,
    /// The instance inputs that are given a derived type, and the errors that stand only for the others.
    pub derived_inputs: FxHashSet<VariableId>,
    pub called_inputs: Vec<(VariableId, Diagnostic)>,
    pub held_values: u32,

    /// The enumerations whose values become their names as strings.
    pub shown_by_name: FxHashSet<EnumerationId>,
    pub(super) items: FxHashMap<ItemId, Lazy<Meaning>>,
    /// The type that a generic block is with each list of values.
    pub(super) generic_types: FxHashMap<(ItemId, Vec<i128>), RecordId>,
    pub(super) variables: FxHashMap<DeclId, VariableState<'a>>,
    pub(super) locations: FxHashMap<(Stretch, TypeId), LocationId>,
    /// The resource and the program from which each item was first reached.
    pub(super) item_homes: FxHashMap<ItemId, Vec<ScopeId>>,
    /// A bound or an initial value is an expression, so the checker of bodies lends this.
    pub(super) evaluate: fn(Site<'_, 'a>, Wanted<'_>) -> Evaluated,
    /// How many declarations are waiting for the one that is being resolved.
    waiting: u32,
    speaks_of_pointers: OnceCell<bool>,
}

extends!(Resolver<'a>.program: Program);

/// Where each POU first uses each name of a global, and the global that it was given.
type GlobalUses = BTreeMap<(Pou, Rc<str>), (Span, DeclId)>;

#[derive(Clone, Default)]
pub(crate) enum Lazy<T> {
    #[default]
    Pending,
    InProgress,
    Done(Checked<T>),
}

#[derive(Clone)]
pub(crate) enum Meaning {
    Type(DeclaredType),
    Record(RecordId),
    Function(RoutineId),
}

pub(crate) enum Unfinished {
    Record(RecordId),
    Routine(RoutineId),
}

pub(crate) struct RecordSource<'a> {
    pub scope: ScopeId,
    pub pou: Option<(ItemId, &'a ast::Pou)>,
    /// Its own methods, accessors, actions and body.
    pub methods: IndexMap<Member, RoutineId, FxBuildHasher>,
    /// An error if what it extends is missing.
    pub(super) bases: Checked<()>,
    pub init: Lazy<Option<RoutineId>>,
    /// The part of `init` that is not its base's, where a base's `FB_init` must run between the two.
    pub level_init: Option<RoutineId>,
    pub(super) block_formals: Option<Rc<[Formal]>>,
    pub(super) is_union: bool,
    /// The greatest alignment of a member.
    pub packing: u64,
    pub(super) is_laid_out: bool,
    /// Whether it holds no instance and no reference, once that has been asked.
    pub(super) is_plain: Option<bool>,
    /// For an overlay, the field that holds its bytes.
    pub(super) bytes: Option<Checked<VariableId>>,
}

pub(crate) struct RoutineSource<'a> {
    pub pou: &'a ast::Pou,
    pub item: ItemId,
    /// For a body, it has the block's own in-outs and temporaries.
    pub scope: ScopeId,
    /// The variable that has the routine's own name: its result, or a setter's value.
    pub own_variable: Option<Checked<VariableId>>,
    /// Whether it repeats an interface's prototype that its abstract owner leaves out.
    pub is_implied: bool,
    pub(super) signature: Lazy<Rc<[Formal]>>,
}

#[derive(Default)]
pub(super) struct VariableState<'a> {
    pub binding: Lazy<Binding>,
    /// Where it stands in its structure, once that is laid out.
    pub offset: Offset,
    pub deferred: Vec<Deferred<'a>>,
    /// The initial value of its type, where it has one of its own or shares its declaration.
    pub type_initial: Option<Value>,
    /// What a generic constant is given, and where.
    pub generic_value: Option<(i128, Span)>,
}

#[derive(Clone)]
pub(crate) struct InstanceName {
    pub name: Name,
    pub resource: Option<Name>,
    /// Its resource's.
    pub scope: ScopeId,
    /// The scopes of the globals that it sees before the configuration's.
    pub homes: Vec<ScopeId>,
}

impl<'a> Resolver<'a> {
    pub fn new(
        symbols: Symbols<'a>,
        program: Program,
        options: &'a Options,
        reporter: &'a Reporter<'a>,
        evaluate: fn(Site<'_, 'a>, Wanted<'_>) -> Evaluated,
    ) -> Self {
        let has_rival_globals = !symbols.homes.is_empty() && symbols.globals.values().any(|all| all.len() > 1);
        Self {
            has_rival_globals,
            named_programs: BTreeSet::new(),
            runs_tests: false,
            test_scan: None,
            reporter,
            options,
            symbols,
            program,
            evaluate,
            records: FxHashMap::default(),
            routines: FxHashMap::default(),
            unfinished_records: VecDeque::new(),
            unfinished_routines: VecDeque::new(),
            instance_names: Vec::new(),
            global_uses: RefCell::default(),
            warned_conversions: FxHashSet::default(),
            chart_outcomes: FxHashMap::default(),
            derived_inputs: FxHashSet::default(),
            called_inputs: Vec::new(),
            held_values: 0,

            shown_by_name: FxHashSet::default(),
            items: FxHashMap::default(),
            generic_types: FxHashMap::default(),
            variables: FxHashMap::default(),
            locations: FxHashMap::default(),
            item_homes: FxHashMap::default(),
            waiting: 0,
            speaks_of_pointers: OnceCell::new(),
        }
    }

    pub fn report(&self, code: Code, span: impl Into<Option<Span>>, message: impl Into<String>) -> Report<'a> {
        self.reporter.report(code, span, message)
    }

    pub fn fail<T>(&self, code: Code, span: Span, message: impl Into<String>) -> Checked<T> {
        self.reporter.fail(code, span, message)
    }

    pub fn fail_with_help<T>(
        &self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Checked<T> {
        self.reporter.fail_with_help(code, span, message, help)
    }

    pub fn duplicate(&self, name: &Name, first: Span) -> Report<'a> {
        self.reporter.declared_twice(&name.text, name.span, first)
    }

    pub fn intern(&mut self, ty: Type) -> TypeId {
        self.declared.intern(ty)
    }

    /// A type for a message, in the words of the sources.
    pub fn describe(&self, ty: TypeId) -> String {
        let standard = self.declared.describe(ty);
        if standard.contains("REF_TO ") && self.speaks_of_pointers() {
            standard.replace("REF_TO ", "POINTER TO ")
        } else {
            standard
        }
    }

    /// Whether the sources have `POINTER TO` and `ADR` where the standard has `REF_TO` and `REF`.
    pub fn speaks_of_pointers(&self) -> bool {
        *self.speaks_of_pointers.get_or_init(|| {
            let has_own_word = |text: &str| text.as_bytes().windows(6).any(|it| it.eq_ignore_ascii_case(b"REF_TO"));
            self.symbols[ScopeId::ROOT].rules.has(Feature::Pointers)
                && !self.reporter.sources.iter().any(|(_, file)| has_own_word(&file.text))
        })
    }

    /// Does work that is done only once, so its findings stand even where those of its first user do not.
    pub fn for_good<T>(&mut self, scope: ScopeId, work: impl FnOnce(&mut Site<'_, 'a>) -> T) -> T {
        let aside = self.reporter.divert(None);
        let result = work(&mut Site::new(self, scope, None));
        self.reporter.divert(aside);
        result
    }

    /// Resolves a declaration, which may need others first.
    pub(super) fn in_declaration<T>(
        &mut self,
        scope: ScopeId,
        used_at: Span,
        work: impl FnOnce(&mut Site<'_, 'a>) -> Checked<T>,
    ) -> Checked<T> {
        if self.waiting == WAITING_LIMIT {
            let message = format!("more than {WAITING_LIMIT} declarations each depend on the next");
            return self.for_good(scope, |site| {
                site.fail_with_help(Code::Limit, used_at, message, "define them from a common one")
            });
        }
        self.waiting += 1;
        let result = self.for_good(scope, work);
        self.waiting -= 1;
        result
    }

    /// The next record or routine to finish. Records come first, but whatever knows its resource comes before the rest.
    pub fn next_unfinished(&mut self) -> Option<Unfinished> {
        let is_at_home = |scope| self.item_of(scope).is_some_and(|item| !self.homes_of(item).is_empty());
        let (mut record, mut routine) = (None, None);
        if self.has_rival_globals {
            record = self
                .unfinished_records
                .iter()
                .position(|it| self.records.get(it).is_some_and(|it| is_at_home(it.scope)));
            routine = self
                .unfinished_routines
                .iter()
                .position(|it| self.routines.get(it).is_some_and(|it| is_at_home(it.scope)));
        }
        let record = record.or(routine.is_none().then_some(0)).and_then(|at| self.unfinished_records.remove(at));
        record
            .map(Unfinished::Record)
            .or_else(|| self.unfinished_routines.remove(routine.unwrap_or(0)).map(Unfinished::Routine))
    }

    /// The POU that a scope belongs to.
    pub(super) fn item_of(&self, scope: ScopeId) -> Option<ItemId> {
        let Scope { record, routine, .. } = self.symbols[scope];
        let of_record = record.and_then(|record| self.records.get(&record)?.pou).map(|(item, _)| item);
        of_record.or_else(|| Some(self.routines.get(&routine?)?.item))
    }

    pub(super) fn homes_of(&self, item: ItemId) -> Vec<ScopeId> {
        let own = self.symbols.home_named(self.symbols[item].source.name());
        own.into_iter().chain(self.item_homes.get(&item).into_iter().flatten().copied()).collect()
    }

    pub(super) fn defined_by_itself<T>(&self, name: &Name, used_at: Span) -> Checked<T> {
        self.fail(Code::CyclicDeclaration, used_at, format!("`{name}` is defined by itself"))
    }

    pub fn is_being_resolved(&self, item: ItemId) -> bool {
        matches!(self.items.get(&item), Some(Lazy::InProgress))
    }

    /// An item's routine, if it is a function that has been reached.
    pub fn resolved_function(&self, item: ItemId) -> Option<RoutineId> {
        if let Lazy::Done(Ok(Meaning::Function(routine))) = self.items.get(&item)? { Some(*routine) } else { None }
    }

    /// An item's type, if it is a data type that has been reached.
    pub fn resolved_type(&self, item: ItemId) -> Option<TypeId> {
        if let Lazy::Done(Ok(Meaning::Type(declared))) = self.items.get(&item)? { Some(declared.ty) } else { None }
    }

    pub(super) fn is_being_bound(&self, decl: DeclId) -> bool {
        self.variables.get(&decl).is_some_and(|state| matches!(state.binding, Lazy::InProgress))
    }

    /// A variable's binding, if it has been resolved without an error.
    pub fn resolved(&self, decl: DeclId) -> Option<&Binding> {
        if let Lazy::Done(binding) = &self.variables.get(&decl)?.binding { binding.as_ref().ok() } else { None }
    }

    /// The parts of a variable's initial value that only the running program can give.
    pub fn deferred(&self, decl: DeclId) -> &[Deferred<'a>] {
        self.variables.get(&decl).map_or(&[], |state| &state.deferred)
    }

    /// What a variable would start with if its declaration gave no value.
    pub fn type_initial(&self, decl: DeclId) -> Option<&Value> {
        self.variables.get(&decl)?.type_initial.as_ref()
    }

    pub fn offset(&self, decl: DeclId) -> Offset {
        self.variables.get(&decl).map(|state| state.offset).unwrap_or_default()
    }

    pub fn pou_of_record(&self, record: RecordId) -> Option<&'a ast::Pou> {
        self.records.get(&record)?.pou.map(|(_, pou)| pou)
    }

    pub fn variables_of_record(&self, record: RecordId) -> Vec<DeclId> {
        self.records.get(&record).map(|source| self.symbols.variables_of(source.scope)).unwrap_or_default()
    }

    /// Fails if a base is missing, since that may have any member.
    pub fn unless_base_is_missing(&self, record: RecordId) -> Checked<()> {
        self.declared.ancestors(record).iter().filter_map(|it| self.records.get(it)).try_for_each(|source| source.bases)
    }

    /// A record's own or inherited variable, whoever may use it.
    pub fn visible_field(&self, record: RecordId, key: &str) -> Option<DeclId> {
        self.declared
            .lineage(record)
            .find_map(|record| self.symbols[self.records.get(&record)?.scope].variables.get(key).copied())
    }

    /// A block's own or inherited in-out, or its own temporary.
    pub fn call_variable(&self, record: RecordId, key: &str) -> Option<DeclId> {
        self.declared.lineage(record).find_map(|declarer| {
            let body = self.routines.get(self.records.get(&declarer)?.methods.get(&Member::Body)?)?;
            let decl = *self.symbols[body.scope].variables.get(key)?;
            (declarer == record || self.symbols[decl].block.section == Section::InOut).then_some(decl)
        })
    }

    pub fn find_method(&self, record: RecordId, member: &Member) -> Option<RoutineId> {
        let own = |record: RecordId| self.records.get(&record)?.methods.get(member).copied();
        self.declared
            .lineage(record)
            .find_map(own)
            .or_else(|| self.declared.ancestors(record).into_iter().find_map(own))
    }

    pub fn method_named(&self, record: RecordId, name: &Name) -> Option<RoutineId> {
        self.find_method(record, &Member::Method(Rc::clone(&name.key)))
    }

    /// For suggestions.
    pub fn member_names_of(&self, record: RecordId) -> Vec<&str> {
        let sources = self.declared.ancestors(record).into_iter().filter_map(|record| self.records.get(&record));
        let names = sources.flat_map(|source| {
            let variables = self.symbols[source.scope].variables.values().map(|&decl| &*self.symbols[decl].name.text);
            variables.chain(source.pou.into_iter().flat_map(|(_, pou)| &pou.members).map(|member| &*member.name.text))
        });
        names.collect()
    }

    pub fn is_action(&self, routine: RoutineId) -> bool {
        self.routines.get(&routine).is_some_and(|it| it.pou.kind == PouKind::Action)
    }

    pub fn belongs_to_test(&self, routine: RoutineId) -> bool {
        let item = self.routines.get(&routine).map(|source| self.symbols[source.item].source);
        matches!(item, Some(ItemSource::Pou(pou)) if is_test(pou))
    }

    pub fn access_of(&self, routine: RoutineId) -> Access {
        let is_prototype =
            self.declared[routine].owner.is_some_and(|owner| self.declared[owner].kind == RecordKind::Interface);
        let Some(source) = self.routines.get(&routine).filter(|source| !is_prototype && !source.is_implied) else {
            return Access::Public;
        };
        let is_open = self.symbols[source.scope].rules.open_classes || source.pou.kind != PouKind::Method;
        source.pou.modifiers.access.unwrap_or(if is_open { Access::Public } else { Access::Protected })
    }

    pub fn field(&self, of: Place, field: VariableId) -> Place {
        of.then(StepKind::Field(field), self.declared[field].ty)
    }

    pub fn local(&self, variable: VariableId) -> Place {
        Place::new(Root::Local(variable), self.declared[variable].ty)
    }

    pub fn this(&mut self, record: RecordId) -> Place {
        Place::new(Root::This, self.intern(Type::Record(record)))
    }

    pub fn instance_place(&mut self, instance: usize) -> Place {
        let record = self.instances[instance].record;
        Place::new(Root::Instance(instance), self.intern(Type::Record(record)))
    }

    /// The value that a place with constant subscripts starts with.
    pub fn initial_of(&self, place: &Place) -> Option<Value> {
        let start = match place.root {
            Root::Global(global) => &self.declared[global].initial,
            Root::Located(at) => self
                .image
                .settings
                .iter()
                .rev()
                .find_map(|it| it.initial.as_ref().filter(|_| it.location == at))
                .unwrap_or(&Value::Null),
            _ => &Value::Null,
        };
        let (mut value, mut ty) = (start, place.root_type);
        for step in &place.path {
            value = match (&step.kind, self.declared[ty]) {
                (StepKind::Field(field), _) => value.field(*field).unwrap_or(&self.declared[*field].initial),
                (StepKind::Index(index), Type::Array { low, .. }) => {
                    value.element(u64::try_from(index.as_integer()? - i128::from(low)).ok()?)?
                }
                _ => return None,
            };
            ty = step.ty;
        }
        Some(value.clone())
    }
}
