//! Values in terms of what a piece starts with and reads. Each is simplified as it is made.

use super::registers::{self, Register, Set};
use crate::model::BinaryOp;
use crate::model::Elementary::{self, Bool, Dword, Uint};
use crate::model::{CpuMethod, Step5Function};
use crate::source::Span;
use crate::syntax::step5::Operand;

/// A term comes after its arguments.
pub(in crate::step5) type TermId = usize;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::step5) enum Kind {
    Constant(i128),
    Operand(Operand),
    /// Its value at the start of the piece.
    Register(Register),
    Parameter(usize),
    Not,
    Binary(BinaryOp),
    Cast,
    Select,
    Function(Step5Function),
    /// A method that reads the processor.
    Cpu(CpuMethod),
    /// An operand with its number replaced. It may fault.
    Indexed(Span),
    /// These two take the numbers of a data block and of a word.
    DataWord,
    HasDataWord,
}

pub(in crate::step5) struct Term {
    pub kind: Kind,
    pub arguments: Vec<TermId>,
    /// `None` for an operand.
    pub ty: Option<Elementary>,
    /// What it depends on, through its arguments too.
    pub reads: Set,
    pub depth: u32,
    /// How many actions come before it.
    pub time: usize,
}

#[derive(Default)]
pub(in crate::step5) struct Terms {
    pub all: Vec<Term>,
    pub time: usize,
}

const JOIN: Kind = Kind::Function(Step5Function::Join);
const HIGH_WORD: Kind = Kind::Function(Step5Function::HighWord);

impl Terms {
    pub fn add(&mut self, kind: Kind, arguments: &[TermId], ty: impl Into<Option<Elementary>>) -> TermId {
        let own = match kind {
            Kind::Register(register) => register.bit(),
            Kind::Cpu(_) => registers::MEMORY,
            Kind::DataWord => registers::DATA,
            _ => 0,
        };
        let reads = arguments.iter().fold(own, |reads, &argument| reads | self.all[argument].reads);
        let depth = arguments.iter().map(|&argument| self.all[argument].depth).max().unwrap_or(0) + 1;
        self.all.push(Term { kind, arguments: arguments.into(), ty: ty.into(), reads, depth, time: self.time });
        self.all.len() - 1
    }

    pub fn constant(&mut self, value: impl Into<i128>, ty: Elementary) -> TermId {
        self.add(Kind::Constant(value.into()), &[], ty)
    }

    pub fn function(&mut self, function: Step5Function, arguments: &[TermId], ty: Elementary) -> TermId {
        self.add(Kind::Function(function), arguments, ty)
    }

    pub fn value(&self, term: TermId) -> Option<i128> {
        if let Kind::Constant(value) = self.all[term].kind { Some(value) } else { None }
    }

    /// Whether two terms certainly have the same value.
    pub fn are_same(&self, one: TermId, other: TermId) -> bool {
        let kind = self.all[one].kind;
        one == other || matches!(kind, Kind::Constant(_) | Kind::Parameter(_)) && kind == self.all[other].kind
    }

    pub fn ty(&self, term: TermId) -> Elementary {
        self.all[term].ty.unwrap_or(Uint)
    }

    pub fn not(&mut self, term: TermId) -> TermId {
        match (self.all[term].kind, self.ty(term)) {
            (Kind::Constant(value), ty) => self.constant(ty.wrap(!value), ty),
            (Kind::Not, _) => self.all[term].arguments[0],
            (_, ty) => self.add(Kind::Not, &[term], ty),
        }
    }

    pub fn and(&mut self, one: TermId, other: TermId) -> TermId {
        self.logic(BinaryOp::And, 0, one, other)
    }

    pub fn and_not(&mut self, one: TermId, other: TermId) -> TermId {
        let other = self.not(other);
        self.and(one, other)
    }

    pub fn or(&mut self, one: TermId, other: TermId) -> TermId {
        self.logic(BinaryOp::Or, 1, one, other)
    }

    fn logic(&mut self, op: BinaryOp, deciding: i128, one: TermId, other: TermId) -> TermId {
        match (self.value(one), self.value(other)) {
            (Some(value), _) => [other, one][usize::from(value == deciding)],
            (_, Some(value)) => [one, other][usize::from(value == deciding)],
            _ if one == other => one,
            _ => self.add(Kind::Binary(op), &[one, other], Bool),
        }
    }

    /// Arithmetic, word logic or a comparison.
    pub fn binary(&mut self, op: BinaryOp, one: TermId, other: TermId) -> TermId {
        use BinaryOp::*;
        let is_comparison = matches!(op, Equal | Unequal | Less | AtMost | Greater | AtLeast);
        let ty = if is_comparison { Bool } else { self.ty(one) };
        let Some((left, right)) = self.value(one).zip(self.value(other)).filter(|_| !ty.is_real()) else {
            return self.add(Kind::Binary(op), &[one, other], ty);
        };
        let value = match op {
            Add => left + right,
            Subtract => left - right,
            Multiply => left * right,
            And => left & right,
            Or => left | right,
            Xor => left ^ right,
            Equal => (left == right).into(),
            Unequal => (left != right).into(),
            Less => (left < right).into(),
            AtMost => (left <= right).into(),
            Greater => (left > right).into(),
            AtLeast => (left >= right).into(),
            _ => return self.add(Kind::Binary(op), &[one, other], ty),
        };
        self.constant(ty.wrap(value), ty)
    }

    pub fn compare_with(&mut self, op: BinaryOp, term: TermId, value: i128) -> TermId {
        let value = self.constant(value, self.ty(term));
        self.binary(op, term, value)
    }

    pub fn select(&mut self, condition: TermId, then: TermId, otherwise: TermId) -> TermId {
        match self.value(condition) {
            Some(value) => [otherwise, then][usize::from(value != 0)],
            None => self.add(Kind::Select, &[condition, otherwise, then], self.ty(then)),
        }
    }

    pub fn cast(&mut self, term: TermId, to: Elementary) -> TermId {
        let (from, Term { kind, arguments, .. }) = (self.ty(term), &self.all[term]);
        let cuts = |ty: Elementary| !to.is_real() && to.bits() <= ty.bits();
        match (*kind, &**arguments) {
            _ if !to.is_real() && from.range() == to.range() => term,
            (Kind::Constant(value), _) => self.constant(if to.is_real() { value } else { to.wrap(value) }, to),
            (Kind::Cast, &[inner]) if cuts(from) => self.cast(inner, to),
            (JOIN, &[_, low]) if cuts(Uint) => self.cast(low, to),
            _ => self.add(Kind::Cast, &[term], to),
        }
    }

    /// The low and the high word of a double word.
    pub fn split(&mut self, double: TermId) -> [TermId; 2] {
        let double = self.cast(double, Dword);
        let high = match (self.all[double].kind, &*self.all[double].arguments) {
            (Kind::Constant(value), _) => self.constant(value >> 16, Elementary::Word),
            (JOIN, &[high, _]) => high,
            _ => self.add(HIGH_WORD, &[double], Uint),
        };
        [self.cast(double, Uint), high]
    }

    pub fn join(&mut self, [low, high]: [TermId; 2]) -> TermId {
        let (low_term, high_term) = (&self.all[low], &self.all[high]);
        if high_term.kind == HIGH_WORD && low_term.kind == Kind::Cast {
            let (whole, cut) = (high_term.arguments[0], low_term.arguments[0]);
            if whole == cut || self.all[whole].kind == Kind::Cast && self.all[whole].arguments == [cut] {
                return whole;
            }
        }
        match (self.value(low), self.value(high)) {
            (Some(low), Some(high)) => self.constant(high << 16 | low, Dword),
            (_, Some(0)) => self.cast(low, Dword),
            _ => self.add(JOIN, &[high, low], Dword),
        }
    }
}
