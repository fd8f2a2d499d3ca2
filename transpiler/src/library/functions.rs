//! The table of standard functions.

use self::Class::*;
use self::Rule::*;
use crate::dialect::Feature;
use crate::typed::Elementary::{self, Bool, Date, Dt, Ldate, Ldt, Ltime, Ltod, Time, Tod};
use crate::typed::{BinaryOp, Operation, SystemOperation};

pub(crate) struct Function {
    pub name: &'static str,
    pub inputs: &'static [(&'static str, Class)],
    /// Whether more inputs like the last may follow, numbered on from it.
    pub is_extensible: bool,
    pub rule: Rule,
    #[cfg_attr(not(any(test, feature = "cli")), expect(dead_code, reason = "only the manual and editors show it"))]
    pub summary: &'static str,
}

impl Function {
    pub fn class(&self, position: usize) -> Class {
        self.inputs.get(position).or(self.inputs.last()).map_or(Class::Any, |(_, class)| *class)
    }
}

/// The types that an input takes: a generic type of figure 5, or one type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Any,
    AnyElementary,
    AnyMagnitude,
    AnyNum,
    AnyReal,
    AnyInt,
    AnyBit,
    AnyString,
    AnyChars,
    Is(Elementary),
    /// Not evaluated: the function is about the variable itself.
    Variable,
}

/// What a call becomes.
#[derive(Clone, Copy)]
pub(crate) enum Rule {
    /// The operator, applied from left to right; a comparison must hold for each neighbouring pair.
    Operator(BinaryOp),
    Not,
    Move,
    Abs,
    Mathematics(Operation),
    Shift(Operation),
    /// Picks among inputs of one type. The second operation is for strings.
    Extreme(Operation, Operation),
    Select,
    Multiplex,
    /// Gives an integer of whatever type the context needs.
    Count(Operation),
    Edit(Operation),
    Concatenate,
    Compose(Operation, Elementary),
    Split(&'static [(&'static str, Operation)]),
    Endian {
        swaps: bool,
    },
    Test(Operation),
    Bound {
        upper: bool,
    },
    /// Its name gives its types.
    Conversion,
    Reference,
    Vendor(Vendor),
}

/// The operators that CODESYS adds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Vendor {
    Address,
    Size,
    Clock(Elementary),
    IsValidReference,
    Query,
    Memory(Operation),
    SameMemory,
    PouName,
    VariableInfo,

    /// The grammar reads a call of it, since its first argument is a type.
    New,
    Delete,
    IsAllocated,

    System(SystemOperation),
    /// The most tasks that there can be, as a constant.
    TaskCount,
}

impl Vendor {
    pub fn feature(self) -> Feature {
        match self {
            Self::PouName | Self::VariableInfo | Self::System(_) | Self::TaskCount => Feature::Operators,

            Self::Address | Self::Memory(_) | Self::SameMemory | Self::New | Self::Delete | Self::IsAllocated => {
                Feature::Pointers
            }
            Self::Size | Self::Clock(_) | Self::IsValidReference | Self::Query => Feature::Operators,
        }
    }
}

pub(super) const fn fixed(
    name: &'static str,
    inputs: &'static [(&'static str, Class)],
    rule: Rule,
    summary: &'static str,
) -> Function {
    Function { name, inputs, is_extensible: false, rule, summary }
}

const fn extensible(
    name: &'static str,
    inputs: &'static [(&'static str, Class)],
    rule: Rule,
    summary: &'static str,
) -> Function {
    Function { is_extensible: true, ..fixed(name, inputs, rule, summary) }
}

macro_rules! one {
    ($class:expr) => {
        &[("IN", $class)]
    };
}

macro_rules! two {
    ($class:expr) => {
        two!($class, $class)
    };
    ($first:expr, $second:expr) => {
        &[("IN1", $first), ("IN2", $second)]
    };
}

macro_rules! integers {
    ($($name:literal),*) => {
        &[$(($name, AnyInt)),*]
    };
}

const SHIFT: &[(&str, Class)] = &[("IN", AnyBit), ("N", AnyInt)];
const CLOCK_PARTS: &[(&str, Class)] = integers!("HOUR", "MINUTE", "SECOND", "MILLISECOND");
const ALL_PARTS: &[(&str, Class)] = integers!("YEAR", "MONTH", "DAY", "HOUR", "MINUTE", "SECOND", "MILLISECOND");
const DAY: &[(&str, Operation)] = &[("YEAR", Operation::Year), ("MONTH", Operation::Month), ("DAY", Operation::Day)];
const CLOCK: &[(&str, Operation)] = &[
    ("HOUR", Operation::Hour),
    ("MINUTE", Operation::Minute),
    ("SECOND", Operation::Second),
    ("MILLISECOND", Operation::Millisecond),
];
const MOMENT: &[(&str, Operation)] = &[
    ("YEAR", Operation::Year),
    ("MONTH", Operation::Month),
    ("DAY", Operation::Day),
    ("HOUR", Operation::Hour),
    ("MINUTE", Operation::Minute),
    ("SECOND", Operation::Second),
    ("MILLISECOND", Operation::Millisecond),
];
const ADD: Rule = Operator(BinaryOp::Add);
const SUB: Rule = Operator(BinaryOp::Subtract);
const MUL: Rule = Operator(BinaryOp::Multiply);
const DIV: Rule = Operator(BinaryOp::Divide);

pub(crate) static CONVERSION: Function = fixed("a conversion", one!(Any), Conversion, "");

#[rustfmt::skip]
pub(crate) static FUNCTIONS: &[Function] = &[
    fixed("ABS", one!(AnyMagnitude), Abs, "The value without its sign."),
    fixed("SQRT", one!(AnyReal), Mathematics(Operation::Sqrt), "The square root."),
    fixed("LN", one!(AnyReal), Mathematics(Operation::Ln), "The logarithm to base e."),
    fixed("LOG", one!(AnyReal), Mathematics(Operation::Log), "The logarithm to base 10."),
    fixed("EXP", one!(AnyReal), Mathematics(Operation::Exp), "e to the power of IN."),
    fixed("SIN", one!(AnyReal), Mathematics(Operation::Sin), "The sine of an angle in radians."),
    fixed("COS", one!(AnyReal), Mathematics(Operation::Cos), "The cosine of an angle in radians."),
    fixed("TAN", one!(AnyReal), Mathematics(Operation::Tan), "The tangent of an angle in radians."),
    fixed("ASIN", one!(AnyReal), Mathematics(Operation::Asin), "The angle with this sine."),
    fixed("ACOS", one!(AnyReal), Mathematics(Operation::Acos), "The angle with this cosine."),
    fixed("ATAN", one!(AnyReal), Mathematics(Operation::Atan), "The angle with this tangent."),
    fixed("ATAN2", &[("Y", AnyReal), ("X", AnyReal)], Mathematics(Operation::Atan2), "The angle of the point (X, Y)."),
    extensible("ADD", two!(AnyElementary, AnyMagnitude), ADD, "The sum, as `+`."),
    extensible("MUL", two!(AnyMagnitude), MUL, "The product, as `*`."),
    fixed("SUB", two!(AnyElementary), SUB, "The difference, as `-`."),
    fixed("DIV", two!(AnyMagnitude, AnyNum), DIV, "The quotient, as `/`."),
    fixed("MOD", two!(AnyNum), Operator(BinaryOp::Modulo), "The remainder of integers, with the sign of IN1; 0 if IN2 is 0."),
    fixed("EXPT", two!(AnyNum), Operator(BinaryOp::Power), "IN1 to the power of IN2, as `**`. The result is real."),
    fixed("MOVE", one!(Any), Move, "IN itself."),
    fixed("SHL", SHIFT, Shift(Operation::ShiftLeft), "Shifts left by N bits."),
    fixed("SHR", SHIFT, Shift(Operation::ShiftRight), "Shifts right by N bits."),
    fixed("ROL", SHIFT, Shift(Operation::RotateLeft), "Rotates left by N bits."),
    fixed("ROR", SHIFT, Shift(Operation::RotateRight), "Rotates right by N bits."),
    extensible("AND", two!(AnyBit), Operator(BinaryOp::And), "The bits that are set in every input."),
    extensible("OR", two!(AnyBit), Operator(BinaryOp::Or), "The bits that are set in any input."),
    extensible("XOR", two!(AnyBit), Operator(BinaryOp::Xor), "The bits that are set in an odd number of inputs."),
    fixed("NOT", one!(AnyBit), Not, "Every bit inverted."),
    fixed("SEL", &[("G", Is(Bool)), ("IN0", Any), ("IN1", Any)], Select, "IN1 if G is true, else IN0."),
    extensible("MAX", two!(AnyElementary), Extreme(Operation::Max, Operation::MaxText), "The greatest input."),
    extensible("MIN", two!(AnyElementary), Extreme(Operation::Min, Operation::MinText), "The least input."),
    fixed("LIMIT", &[("MN", AnyElementary), ("IN", AnyElementary), ("MX", AnyElementary)], Extreme(Operation::Limit, Operation::LimitText), "`MIN(MAX(IN, MN), MX)`."),
    extensible("MUX", &[("K", AnyInt), ("IN0", Any), ("IN1", Any)], Multiplex, "Input number K, from 0. Any other K faults."),
    extensible("GT", two!(AnyElementary), Operator(BinaryOp::Greater), "Whether each input is greater than the next."),
    extensible("GE", two!(AnyElementary), Operator(BinaryOp::AtLeast), "Whether each input is at least the next."),
    extensible("EQ", two!(Any), Operator(BinaryOp::Equal), "Whether all inputs are equal."),
    extensible("LE", two!(AnyElementary), Operator(BinaryOp::AtMost), "Whether each input is at most the next."),
    extensible("LT", two!(AnyElementary), Operator(BinaryOp::Less), "Whether each input is less than the next."),
    fixed("NE", two!(Any), Operator(BinaryOp::Unequal), "Whether the inputs differ."),
    fixed("LEN", one!(AnyString), Count(Operation::Length), "The number of characters."),
    fixed("LEFT", &[("IN", AnyString), ("L", AnyInt)], Edit(Operation::Left), "The first L characters."),
    fixed("RIGHT", &[("IN", AnyString), ("L", AnyInt)], Edit(Operation::Right), "The last L characters."),
    fixed("MID", &[("IN", AnyString), ("L", AnyInt), ("P", AnyInt)], Edit(Operation::Mid), "L characters from position P."),
    extensible("CONCAT", two!(AnyChars), Concatenate, "The inputs joined."),
    fixed("INSERT", &[("IN1", AnyString), ("IN2", AnyChars), ("P", AnyInt)], Edit(Operation::Insert), "IN1 with IN2 after position P."),
    fixed("DELETE", &[("IN", AnyString), ("L", AnyInt), ("P", AnyInt)], Edit(Operation::Delete), "IN without L characters from position P."),
    fixed("REPLACE", &[("IN1", AnyString), ("IN2", AnyChars), ("L", AnyInt), ("P", AnyInt)], Edit(Operation::Replace), "IN1 with IN2 for L characters from position P."),
    fixed("FIND", two!(AnyString, AnyChars), Count(Operation::Find), "The position of the first IN2 in IN1, or 0."),
    fixed("ADD_TOD_TIME", two!(Is(Tod), Is(Time)), ADD, "A later time of day; it wraps at midnight."),
    fixed("ADD_LTOD_LTIME", two!(Is(Ltod), Is(Ltime)), ADD, "A later time of day; it wraps at midnight."),
    fixed("ADD_DT_TIME", two!(Is(Dt), Is(Time)), ADD, "A later date and time."),
    fixed("ADD_LDT_LTIME", two!(Is(Ldt), Is(Ltime)), ADD, "A later date and time."),
    fixed("SUB_DATE_DATE", two!(Is(Date)), SUB, "The duration from IN2 to IN1."),
    fixed("SUB_LDATE_LDATE", two!(Is(Ldate)), SUB, "The duration from IN2 to IN1."),
    fixed("SUB_TOD_TIME", two!(Is(Tod), Is(Time)), SUB, "An earlier time of day; it wraps at midnight."),
    fixed("SUB_LTOD_LTIME", two!(Is(Ltod), Is(Ltime)), SUB, "An earlier time of day; it wraps at midnight."),
    fixed("SUB_TOD_TOD", two!(Is(Tod)), SUB, "The duration from IN2 to IN1."),
    fixed("SUB_LTOD_LTOD", two!(Is(Ltod)), SUB, "The duration from IN2 to IN1."),
    fixed("SUB_DT_TIME", two!(Is(Dt), Is(Time)), SUB, "An earlier date and time."),
    fixed("SUB_LDT_LTIME", two!(Is(Ldt), Is(Ltime)), SUB, "An earlier date and time."),
    fixed("SUB_DT_DT", two!(Is(Dt)), SUB, "The duration from IN2 to IN1."),
    fixed("SUB_LDT_LDT", two!(Is(Ldt)), SUB, "The duration from IN2 to IN1."),
    fixed("MUL_TIME", two!(Is(Time), AnyNum), MUL, "A duration times a number."),
    fixed("MUL_LTIME", two!(Is(Ltime), AnyNum), MUL, "A duration times a number."),
    fixed("MULTIME", two!(Is(Time), AnyNum), MUL, "Edition 2's name for MUL_TIME."),
    fixed("DIV_TIME", two!(Is(Time), AnyNum), DIV, "A duration divided by a number."),
    fixed("DIV_LTIME", two!(Is(Ltime), AnyNum), DIV, "A duration divided by a number."),
    fixed("DIVTIME", two!(Is(Time), AnyNum), DIV, "Edition 2's name for DIV_TIME."),
    fixed("CONCAT_DATE_TOD", &[("DATE", Is(Date)), ("TOD", Is(Tod))], Compose(Operation::ConcatDateTod, Dt), "That time on that day."),
    fixed("CONCAT_DATE_LTOD", &[("DATE", Is(Ldate)), ("LTOD", Is(Ltod))], Compose(Operation::ConcatDateTod, Ldt), "That time on that day."),
    fixed("CONCAT_DATE", integers!("YEAR", "MONTH", "DAY"), Compose(Operation::ConcatDate, Date), "A date from its parts."),
    fixed("CONCAT_TOD", CLOCK_PARTS, Compose(Operation::ConcatTod, Tod), "A time of day from its parts."),
    fixed("CONCAT_LTOD", CLOCK_PARTS, Compose(Operation::ConcatTod, Ltod), "A time of day from its parts."),
    fixed("CONCAT_DT", ALL_PARTS, Compose(Operation::ConcatDt, Dt), "A date and time from its parts."),
    fixed("CONCAT_LDT", ALL_PARTS, Compose(Operation::ConcatDt, Ldt), "A date and time from its parts."),
    fixed("SPLIT_DATE", one!(Is(Ldate)), Split(DAY), "The parts of a date."),
    fixed("SPLIT_TOD", one!(Is(Tod)), Split(CLOCK), "The parts of a time of day."),
    fixed("SPLIT_LTOD", one!(Is(Ltod)), Split(CLOCK), "The parts of a time of day."),
    fixed("SPLIT_DT", one!(Is(Dt)), Split(MOMENT), "The parts of a date and time."),
    fixed("SPLIT_LDT", one!(Is(Ldt)), Split(MOMENT), "The parts of a date and time."),
    fixed("DAY_OF_WEEK", one!(Is(Ldate)), Count(Operation::DayOfWeek), "0 for Sunday, up to 6 for Saturday."),
    fixed("TO_BIG_ENDIAN", one!(Any), Endian { swaps: true }, "Each number in it with its bytes reversed."),
    fixed("FROM_BIG_ENDIAN", one!(Any), Endian { swaps: true }, "Each number in it with its bytes reversed."),
    fixed("BIG_ENDIAN_TO", one!(Any), Endian { swaps: true }, "Another name for FROM_BIG_ENDIAN."),
    fixed("TO_LITTLE_ENDIAN", one!(Any), Endian { swaps: false }, "IN itself, since storage is little-endian on every target."),
    fixed("FROM_LITTLE_ENDIAN", one!(Any), Endian { swaps: false }, "IN itself, since storage is little-endian on every target."),
    fixed("LITTLE_ENDIAN_TO", one!(Any), Endian { swaps: false }, "Another name for FROM_LITTLE_ENDIAN."),
    fixed("IS_VALID", one!(AnyReal), Test(Operation::IsValid), "False for NaN and the infinities."),
    fixed("IS_VALID_BCD", one!(AnyBit), Test(Operation::IsValidBcd), "False if any four bits are above 9."),
    fixed("LOWER_BOUND", &[("ARR", Variable), ("DIM", AnyInt)], Bound { upper: false }, "An array's least subscript in a dimension, counted from 1."),
    fixed("UPPER_BOUND", &[("ARR", Variable), ("DIM", AnyInt)], Bound { upper: true }, "An array's greatest subscript in a dimension, counted from 1."),
    fixed("REF", one!(Variable), Reference, "A reference to a variable."),
    fixed("ADR", one!(Variable), Vendor(Vendor::Address), "A pointer to a variable."),
    fixed("SIZEOF", one!(Variable), Vendor(Vendor::Size), "The bytes in a variable or a type."),
    fixed("XSIZEOF", one!(Variable), Vendor(Vendor::Size), "Another name for SIZEOF."),
    fixed("TIME", &[], Vendor(Vendor::Clock(Time)), "The scan's clock."),
    fixed("LTIME", &[], Vendor(Vendor::Clock(Ltime)), "The scan's clock."),
    fixed("__POUNAME", &[], Vendor(Vendor::PouName), "The name of the POU that it stands in, and of its method."),
    fixed("__VARINFO", one!(Variable), Vendor(Vendor::VariableInfo), "A variable's name, type and size."),
    fixed("__ISVALIDREF", one!(Variable), Vendor(Vendor::IsValidReference), "Whether a REFERENCE TO is bound."),
    fixed("__QUERYINTERFACE", two!(Variable), Vendor(Vendor::Query), "`IN2 ?= IN1`, and whether that succeeded."),
    fixed("__QUERYPOINTER", two!(Variable), Vendor(Vendor::Query), "`IN2 ?= IN1`, and whether that succeeded."),
    fixed("MEMCPY", &[("DESTADDR", Any), ("SRCADDR", Any), ("N", AnyInt)], Vendor(Vendor::Memory(Operation::CopyMemory)), "Copies N bytes, and gives N."),
    fixed("MEMMOVE", &[("DESTADDR", Any), ("SRCADDR", Any), ("N", AnyInt)], Vendor(Vendor::Memory(Operation::CopyMemory)), "Copies N bytes that may overlap, and gives N."),
    fixed("MEMSET", &[("DESTADDR", Any), ("FILLBYTE", AnyInt), ("N", AnyInt)], Vendor(Vendor::Memory(Operation::FillMemory)), "Sets N bytes, and gives N."),
    fixed("MEMCMP", &[("PBUF1", Any), ("PBUF2", Any), ("N", AnyInt)], Vendor(Vendor::Memory(Operation::CompareValidMemory)), "-1, 0 or 1, by the first of N bytes that differs; 255 for a null pointer or no bytes."),
    fixed("SYSMEMCMP", &[("PBUF1", Any), ("PBUF2", Any), ("N", AnyInt)], Vendor(Vendor::Memory(Operation::CompareMemory)), "-1, 0 or 1, by the first of N bytes that differs."),
    fixed("MEMUTILS.MEMCMP", &[("PBUF1", Any), ("PBUF2", Any), ("N", AnyInt)], Vendor(Vendor::SameMemory), "Whether N bytes are equal."),
    fixed("__NEW", &[("TYPE", Variable), ("N", AnyInt)], Vendor(Vendor::New), "A pointer to a new value or to N of them, or 0 if the pool is used up."),
    fixed("__DELETE", one!(Variable), Vendor(Vendor::Delete), "Gives back what __NEW has made, and clears the pointer."),
    fixed("__ISALLOCATED", one!(Variable), Vendor(Vendor::IsAllocated), "Whether a pointer leads into something that __NEW has made."),
];
