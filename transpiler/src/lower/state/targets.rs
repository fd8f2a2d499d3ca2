//! Everything that can be read and assigned, in terms of the model's places.

use crate::model::{Elementary, Expr, Node, Offset, Place, RoutineId, TypeId};

#[derive(Clone)]
pub(crate) enum Target {
    Place(Place),
    /// A value that is not stored anywhere.
    Value(Box<Expr>),
    Overlaid(Box<Overlaid>),
    /// Some bits of an integer, from the given one up.
    Part(Box<Target>, u32, TypeId),
    Character(Box<Target>, Box<Expr>, TypeId),
    Property(Box<Property>),
}

/// A value that is kept as bytes.
#[derive(Clone)]
pub(crate) struct Overlaid {
    pub memory: Memory,
    pub byte: u64,
    pub ty: TypeId,
    pub bounds: Bounds,
}

/// What the subscripts of an array are checked against.
#[derive(Clone)]
pub(crate) enum Bounds {
    Declared,
    /// A `POINTER TO ARRAY` is often declared with any bounds at all, so only its variable limits it.
    Variable,
    /// Where those of a variable-length array are.
    Given(Place),
}

#[derive(Clone)]
pub(crate) enum Memory {
    /// An array of bytes, and an offset into it that is computed at run time.
    Bytes(Place, Option<Expr>),
    /// A pointer, or an address.
    Pointer(Expr),
}

#[derive(Clone)]
pub(crate) struct Property {
    pub receiver: Place,
    pub getter: Option<RoutineId>,
    pub setter: Option<RoutineId>,
    pub binds_late: bool,
    pub ty: TypeId,
}

impl Target {
    pub fn overlaid(memory: Memory, offset: Offset, ty: TypeId) -> Self {
        let whole = |ty| Self::Overlaid(Box::new(Overlaid { memory, byte: offset.byte, ty, bounds: Bounds::Declared }));
        match offset.bit {
            Some(bit) => Self::Part(Box::new(whole(Elementary::Byte.id())), bit, ty),
            None => whole(ty),
        }
    }

    pub fn behind(pointer: Expr, ty: TypeId) -> Self {
        Self::overlaid(Memory::Pointer(pointer), Offset::default(), ty)
    }

    /// As `behind`, for an array whose declaration does not give its bounds.
    pub fn array_behind(pointer: Expr, ty: TypeId, bounds: Bounds) -> Self {
        Self::Overlaid(Box::new(Overlaid { memory: Memory::Pointer(pointer), byte: 0, ty, bounds }))
    }

    pub fn ty(&self) -> TypeId {
        match self {
            Self::Place(place) => place.ty(),
            Self::Value(value) => value.ty,
            Self::Overlaid(overlaid) => overlaid.ty,
            Self::Part(_, _, ty) | Self::Character(_, _, ty) => *ty,
            Self::Property(property) => property.ty,
        }
    }

    /// Whether its subscripts and pointers run no code and cannot fault, so that they may be computed late, or twice.
    pub fn is_found_plainly(&self) -> bool {
        let is_plain =
            |operand: &Expr| !Node::Expr(operand).runs_code() && !Node::Expr(operand).any(Node::faults_by_itself);
        match self {
            Self::Place(place) => place.operands().all(is_plain),
            Self::Overlaid(overlaid) => matches!(&overlaid.memory, Memory::Pointer(pointer) if is_plain(pointer)),
            Self::Part(whole, ..) => whole.is_found_plainly(),
            Self::Value(_) | Self::Character(..) | Self::Property(_) => false,
        }
    }

    /// Whether it is the same storage at every use, and finding it cannot fault.
    pub fn is_fixed(&self) -> bool {
        match self {
            Self::Place(place) => place.is_fixed(),
            Self::Overlaid(overlaid) => matches!(&overlaid.memory, Memory::Bytes(place, None) if place.is_fixed()),
            Self::Part(whole, ..) => whole.is_fixed(),
            Self::Character(text, index, _) => text.is_fixed() && index.value().is_some(),
            Self::Property(property) => property.receiver.is_fixed(),
            Self::Value(_) => false,
        }
    }
}
