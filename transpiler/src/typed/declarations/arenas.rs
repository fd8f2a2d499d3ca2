//! What a program declares: its types, records, routines, variables and constants, without any code.

use std::rc::Rc;

use super::{Address, Elementary, Manner, Representation, RuntimeRecord, Slot, Type, TypeId, Types, Value};
use crate::source::Span;

/// The most characters that a string holds.
pub(crate) const STRING_CAPACITY_LIMIT: u32 = 1 << 24;

/// Declares an index into one of the lists.
macro_rules! ids {
    ($($id:ident => $list:ident: $item:ty,)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub(crate) struct $id(u32);

        impl $id {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl Listed for $item {
            type Id = $id;

            fn add_to(self, declarations: &mut Declarations) -> $id {
                declarations.$list.push(self);
                $id(declarations.$list.len() as u32 - 1)
            }
        }

        impl Declarations {
            pub fn $list(&self) -> impl Iterator<Item = ($id, &$item)> + Clone {
                (0..).map($id).zip(&self.$list)
            }
        }

        impl std::ops::Index<$id> for Declarations {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$list[id.index()]
            }
        }

        impl std::ops::IndexMut<$id> for Declarations {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$list[id.index()]
            }
        }
    )*};
}

ids! {
    ModuleId => modules: Module,
    RecordId => records: Record,
    EnumerationId => enumerations: Enumeration,
    RoutineId => routines: Routine,
    VariableId => variables: Variable,
    ConstantId => constants: Constant,
}

pub(crate) trait Listed {
    type Id;

    fn add_to(self, declarations: &mut Declarations) -> Self::Id;
}

impl ModuleId {
    pub const ROOT: Self = Self(0);
}

impl RecordId {
    pub const GLOBALS: Self = Self(0);
    /// The process image: every located variable.
    pub const IO: Self = Self(1);
    /// The pools, the table of addresses, and the locals that outlast their calls.
    pub const MEMORY: Self = Self(2);
    /// The records that reach a routine through a parameter of their own.
    pub const AREAS: [Self; 3] = [Self::GLOBALS, Self::IO, Self::MEMORY];
}

#[derive(Clone)]
pub(crate) struct Declarations {
    pub types: Types,
    pub representation: Representation,
    /// The structure that an `ANY` input is, if there is one.
    pub descriptor: Option<RecordId>,
    modules: Vec<Module>,
    pub(super) records: Vec<Record>,
    enumerations: Vec<Enumeration>,
    routines: Vec<Routine>,
    variables: Vec<Variable>,
    constants: Vec<Constant>,
}

/// A namespace.
#[derive(Clone)]
pub(crate) struct Module {
    pub name: Rc<str>,
    pub parent: Option<ModuleId>,
    /// A library's module is left out if nothing in it is reached.
    pub is_library: bool,
}

/// What every named declaration has.
#[derive(Clone)]
pub(crate) struct Heading {
    pub name: Rc<str>,
    pub module: ModuleId,
    /// `None` for what the compiler adds.
    pub span: Option<Span>,
    pub comments: Vec<String>,
}

impl Heading {
    pub fn generated(name: &str, comment: &str) -> Self {
        Self { name: name.into(), module: ModuleId::ROOT, span: None, comments: vec![comment.into()] }
    }
}

/// Anything with named members: a structure, the instance of a POU, or an interface.
#[derive(Clone)]
pub(crate) struct Record {
    pub heading: Heading,
    pub kind: RecordKind,
    pub base: Option<RecordId>,
    /// Those that it implements or, for an interface, extends.
    pub interfaces: Vec<RecordId>,
    pub fields: Vec<VariableId>,
    /// Its body too.
    pub methods: Vec<RoutineId>,
    pub is_abstract: bool,
    /// Known once something has asked for its size, and in any program that has pointers.
    pub layout: Option<Layout>,
    /// The byte whose address tells instances apart, where they are compared.
    pub identity: Option<VariableId>,
}

impl Record {
    pub fn new(heading: Heading, kind: RecordKind) -> Self {
        let (interfaces, fields, methods) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            heading,
            kind,
            base: None,
            interfaces,
            fields,
            methods,
            is_abstract: false,
            layout: None,
            identity: None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RecordKind {
    Structure,
    /// Members that share storage. Its one field holds their bytes.
    Overlay,
    Block,
    /// A record of the runtime, and its counting type.
    Standard(RuntimeRecord, Option<Elementary>),
    Class,
    Program,
    Interface,
    /// The globals, the process image, or the whole PLC.
    Generated,
}

impl RecordKind {
    /// Whether it has code of its own.
    pub fn is_instance(self) -> bool {
        matches!(self, Self::Block | Self::Standard(..) | Self::Class | Self::Program | Self::Interface)
    }
}

#[derive(Clone)]
pub(crate) struct Layout {
    pub size: u64,
    pub alignment: u64,
    pub offsets: Vec<(VariableId, Offset)>,
    /// Whether generated code reads or writes it whole as bytes.
    pub is_viewed: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Offset {
    pub byte: u64,
    /// Set for a `BOOL` that takes a single bit.
    pub bit: Option<u32>,
}

impl Offset {
    /// Where the member after this one goes, if `free` is the first byte that nothing uses.
    pub fn following(self, free: u64, alignment: u64, is_bit: bool) -> Self {
        match self.bit {
            Some(bit @ ..7) if is_bit => Self { bit: Some(bit + 1), ..self },
            _ => Self { byte: free.next_multiple_of(alignment), bit: is_bit.then_some(0) },
        }
    }
}

#[derive(Clone)]
pub(crate) struct Enumeration {
    pub heading: Heading,
    pub values: Vec<(Rc<str>, i128)>,
    /// The number of the value that the type's declaration starts a variable at.
    pub initial: i128,
    /// Where each value is declared, if it is.
    pub spans: Vec<Span>,
    /// For named values: the type that they are, and a constant for each.
    pub base: Option<Elementary>,
    pub constants: Vec<ConstantId>,
}

#[derive(Clone)]
pub(crate) struct Constant {
    pub heading: Heading,
    pub ty: TypeId,
    pub value: Value,
}

/// A field, a parameter or a local.
#[derive(Clone)]
pub(crate) struct Variable {
    pub name: Rc<str>,
    pub ty: TypeId,
    pub owner: Owner,
    pub role: Role,
    pub initial: Value,
    pub retain: Option<bool>,
    pub location: Option<Address>,
    pub span: Option<Span>,
    pub comments: Vec<String>,
}

impl Variable {
    /// Whether it is a parameter that stands for one of the caller's variables.
    pub fn is_by_reference(&self) -> bool {
        matches!((self.owner, self.role), (Owner::Routine(_), Role::InOut | Role::Output))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    Record(RecordId),
    Routine(RoutineId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Input,
    Output,
    InOut,
    Internal,
    /// Added by the compiler. In a routine, a `Let` declares it.
    Generated,
}

/// A function, a method, or the body of a block or program.
#[derive(Clone)]
pub(crate) struct Routine {
    pub heading: Heading,
    pub kind: RoutineKind,
    pub owner: Option<RecordId>,
    /// Equal for a method and those that override or implement it. `None` if nothing can.
    pub slot: Option<Slot>,
    pub parameters: Vec<VariableId>,
    pub result: Option<VariableId>,
    /// Without the result and the temporaries.
    pub locals: Vec<VariableId>,
    pub implementation: Implementation,
    /// It has an operation that faults in the standard but not in its dialect. Hosts of release 0.1.0 expect a `Result`.
    pub keeps_result: bool,
    /// Calls may come back to it, as deep as the limit on nesting.
    pub may_recurse: bool,
}

impl Routine {
    pub fn new(heading: Heading, kind: RoutineKind, owner: Option<RecordId>) -> Self {
        let (parameters, locals) = (Vec::new(), Vec::new());
        let implementation = Implementation::Body;
        Self {
            heading,
            kind,
            owner,
            slot: None,
            parameters,
            result: None,
            locals,
            implementation,
            keeps_result: false,
            may_recurse: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RoutineKind {
    Function,
    Method,
    Body,
    /// Sets the initial values that are not constants.
    Init,
    /// What the host calls on the PLC. Its signature is the same for every program.
    Entry,
    /// Reads or writes a variable for the simulator.
    Probe,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Implementation {
    Body,
    Abstract,
    /// Supplied by the host.
    External,
    Runtime {
        needs_clock: bool,
        manner: Manner,
    },
}

impl Declarations {
    pub fn new() -> Self {
        let area = |name, comment| Record::new(Heading::generated(name, comment), RecordKind::Generated);
        Self {
            types: Types::new(),
            representation: Representation::default(),
            descriptor: None,
            modules: vec![Module { name: "".into(), parent: None, is_library: false }],
            records: vec![
                area("Globals", "The global variables."),
                area("Io", "The process image."),
                area("Memory", "What pointers need beside the declared variables. It must not move once it is in use."),
            ],
            enumerations: Vec::new(),
            routines: Vec::new(),
            variables: Vec::new(),
            constants: Vec::new(),
        }
    }

    pub fn add<T: Listed>(&mut self, item: T) -> T::Id {
        item.add_to(self)
    }

    pub fn new_variable(&mut self, name: &str, ty: TypeId, owner: Owner, role: Role) -> VariableId {
        let initial = self.default_value(ty);
        let (retain, location, span, comments) = (None, None, None, Vec::new());
        let id = self.add(Variable { name: name.into(), ty, owner, role, initial, retain, location, span, comments });
        if let Owner::Record(record) = owner {
            self[record].fields.push(id);
        }
        id
    }

    pub fn intern(&mut self, ty: Type) -> TypeId {
        self.types.intern(ty)
    }

    pub fn string_type(&mut self, wide: bool, capacity: usize) -> TypeId {
        self.intern(Type::String { wide, capacity: capacity.clamp(1, STRING_CAPACITY_LIMIT as usize) as u32 })
    }

    /// The type of the bounds of a variable-length array: a lower and an upper one for each dimension.
    pub fn bounds_type(&mut self, dimensions: u32) -> TypeId {
        let pair = self.intern(Type::Array { element: TypeId::DINT, low: 0, high: 1, continues: false });
        self.intern(Type::Array { element: pair, low: 1, high: dimensions.into(), continues: false })
    }

    pub fn bytes_type(&mut self, size: u64) -> TypeId {
        self.intern(Type::Array { element: Elementary::Byte.id(), low: 0, high: size as i64 - 1, continues: false })
    }
}

impl std::ops::Index<TypeId> for Declarations {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        self.types.get(id)
    }
}
