//! Reading and writing a statement's operand, wherever a parameter or an index puts it.

use super::piece::{Effect, Machine};
use super::registers::Register;
use super::terms::{Kind, TermId};
use crate::model::BinaryOp;
use crate::model::Elementary::{self, Bool, Dword, Uint, Usint, Word};
use crate::model::{CpuMethod, Step5Fault, Step5Function};
use crate::step5::blocks::instances::{MISSING_DATA_HANDLER, Shape};
use crate::syntax::step5::*;

#[derive(Clone, Copy)]
enum Location {
    Memory(TermId, Size),
    Timer(TermId),
    Counter(TermId),
    /// A timer or a counter, and the number of a bit in its word.
    CellBit(TermId, TermId),
    Data(DataWord),
    Value(TermId),
}

/// The numbers of a block, of a word and of a bit.
#[derive(Clone, Copy)]
struct DataWord {
    block: TermId,
    number: TermId,
    part: Part,
    bit: TermId,
}

/// A word area is reached like a data block, with a number that no `A DB` can open.
pub(in crate::step5) fn block_number(area: WordArea) -> u16 {
    256 + area as u16
}

pub(in crate::step5) fn value_type(size: Size) -> Elementary {
    [Bool, Usint, Uint, Dword][size as usize]
}

/// The type decides only how a constant is written: in decimal or in hexadecimal.
pub(in crate::step5) fn constant_type(format: Format) -> Elementary {
    match format {
        Format::Real | Format::DoubleHex => Dword,
        Format::Byte | Format::SignedByte | Format::Fixed => Uint,
        _ => Word,
    }
}

impl Machine<'_, '_> {
    /// What a call passes for an actual operand.
    pub fn argument(&mut self, parameter: &Parameter, actual: Operand) -> Option<TermId> {
        let operand = match Shape::of(parameter, actual) {
            Shape::Code(_) => return None,
            Shape::DataBlock => actual,
            Shape::Plain | Shape::Data(_) | Shape::Word(..) => actual.as_value(),
        };
        let (Location::Memory(term, _)
        | Location::Timer(term)
        | Location::Counter(term)
        | Location::CellBit(term, _)
        | Location::Data(DataWord { number: term, .. })
        | Location::Value(term)) = self.locate_plain(operand);
        Some(term)
    }

    fn locate_plain(&mut self, operand: Operand) -> Location {
        let name = |machine: &mut Self| machine.terms.add(Kind::Operand(operand), &[], None);
        match operand {
            Operand::Memory { size, .. } => Location::Memory(name(self), size),
            Operand::Timer(_) => Location::Timer(name(self)),
            Operand::Counter(_) => Location::Counter(name(self)),
            Operand::Data(number, part) => {
                let number = self.terms.constant(number, Uint);
                self.data_location(None, number, part)
            }
            Operand::Word(area, number, part) => {
                let number = self.terms.constant(number, Uint);
                self.data_location(Some(area), number, part)
            }
            Operand::TimerBit(number, bit) => self.cell_bit(Operand::Timer(number), bit),
            Operand::CounterBit(number, bit) => self.cell_bit(Operand::Counter(number), bit),
            Operand::Constant(format, value) => Location::Value(self.terms.constant(value, constant_type(format))),
            Operand::Block(BlockId(_, number)) | Operand::Number(number) => {
                Location::Value(self.terms.constant(number, Uint))
            }
            Operand::Formal(position) => self.locate_formal(position),
            Operand::None | Operand::Label(_) | Operand::Table(_) => Location::Value(self.always),
        }
    }

    fn cell_bit(&mut self, cell: Operand, bit: u8) -> Location {
        Location::CellBit(self.terms.add(Kind::Operand(cell), &[], None), self.terms.constant(bit, Uint))
    }

    /// Without an area, in the open data block.
    fn data_location(&mut self, area: Option<WordArea>, number: TermId, part: Part) -> Location {
        let block = area.map_or(self.get(Register::DATA_BLOCK), |area| self.terms.constant(block_number(area), Uint));
        let bit = self.terms.constant(if let Part::Bit(bit) = part { bit } else { 0 }, Uint);
        Location::Data(DataWord { block, number, part, bit })
    }

    fn locate_formal(&mut self, position: usize) -> Location {
        let instance = self.current();
        let mut parameter = |ty| self.terms.add(Kind::Parameter(position), &[], ty);
        match (instance.shapes[position], instance.block.parameters[position].kind) {
            (Shape::Data(part), _) => {
                let number = parameter(Some(Uint));
                self.data_location(None, number, part)
            }
            (Shape::Word(area, part), _) => {
                let number = parameter(Some(Uint));
                self.data_location(Some(area), number, part)
            }
            (_, ParameterKind::Operand(size)) => Location::Memory(parameter(None), size),
            (_, ParameterKind::Timer) => Location::Timer(parameter(None)),
            (_, ParameterKind::Counter) => Location::Counter(parameter(None)),
            (_, ParameterKind::Constant(format)) => Location::Value(parameter(Some(constant_type(format)))),
            (_, ParameterKind::Block) => Location::Value(parameter(Some(Uint))),
        }
    }

    fn locate(&mut self) -> Location {
        let Statement { operand, index, span, .. } = *self.statement();
        let plain = self.locate_plain(operand);
        let Some(index) = index.map(|index| self.locate_plain(index)) else { return plain };
        let index = self.read_at(index);
        let low_byte = self.terms.cast(index, Usint);
        let number = self.terms.cast(low_byte, Uint);
        let mut indexed = |operand| {
            let found = self.terms.add(Kind::Indexed(span), &[operand, index], None);
            self.act(Effect::Keep, self.always, &[found]);
            found
        };
        match plain {
            Location::Memory(operand, size) => Location::Memory(indexed(operand), size),
            Location::Timer(operand) => Location::Timer(indexed(operand)),
            Location::Counter(operand) => Location::Counter(indexed(operand)),
            Location::Data(word) => {
                let (high_byte, mask) =
                    (self.terms.function(Step5Function::LeftByte, &[index], Usint), self.terms.constant(7, Usint));
                let bit = self.terms.binary(BinaryOp::And, high_byte, mask);
                Location::Data(DataWord { number, bit: self.terms.cast(bit, Uint), ..word })
            }
            Location::Value(_) | Location::CellBit(..) => Location::Value(number),
        }
    }

    /// The number of a block, or a count.
    pub fn number(&mut self, ty: Elementary) -> TermId {
        let number = self.read_value();
        self.terms.cast(number, ty)
    }

    pub fn read_state(&mut self) -> TermId {
        match self.locate() {
            Location::Timer(cell) | Location::Counter(cell) => {
                self.terms.add(Kind::Cpu(CpuMethod::IsOn), &[cell], Bool)
            }
            other => self.read_at(other),
        }
    }

    pub fn read_value(&mut self) -> TermId {
        let location = self.locate();
        self.read_at(location)
    }

    fn read_at(&mut self, location: Location) -> TermId {
        let place @ DataWord { block, number, part, bit } = match location {
            Location::Value(value) => return value,
            Location::CellBit(cell, bit) => return self.terms.add(Kind::Cpu(CpuMethod::TestBit), &[cell, bit], Bool),
            Location::Memory(operand, size) => {
                return self.terms.add(Kind::Cpu(CpuMethod::Get), &[operand], value_type(size));
            }
            Location::Timer(cell) | Location::Counter(cell) => {
                let method = if self.statement().operation == Operation::LoadBcd {
                    CpuMethod::BcdValue
                } else {
                    CpuMethod::Value
                };
                return self.terms.add(Kind::Cpu(method), &[cell], Uint);
            }
            Location::Data(place) => place,
        };
        let (last, exists) = self.check_data(place, self.always);
        let (word, zero) = (self.data_word(block, number), self.terms.constant(0, Uint));
        match part {
            Part::Bit(_) => self.terms.function(Step5Function::Bit, &[word, bit], Bool),
            Part::Left => self.terms.function(Step5Function::LeftByte, &[word], Usint),
            Part::Right => self.terms.cast(word, Usint),
            Part::Word => word,
            Part::Double => {
                let words = [self.data_word(block, last), self.terms.select(exists, word, zero)];
                self.terms.join(words)
            }
        }
    }

    fn has_data_word(&mut self, block: TermId, number: TermId) -> TermId {
        let Some(known) = self.terms.value(block) else {
            return self.terms.add(Kind::HasDataWord, &[block, number], Bool);
        };
        let Ok(known) = u8::try_from(known) else { return self.always };
        match self.blocks.get(&BlockId(BlockKind::Data, known)).map_or(0, |block| block.words.len()) {
            0 => self.terms.constant(false, Bool),
            257.. => self.always,
            length => self.terms.compare_with(BinaryOp::Less, number, length as i128),
        }
    }

    fn data_word(&mut self, block: TermId, number: TermId) -> TermId {
        let exists = self.has_data_word(block, number);
        match self.terms.value(exists) {
            Some(0) => self.terms.constant(0, Uint),
            _ => self.terms.add(Kind::DataWord, &[block, number], Uint),
        }
    }

    /// Deals with a word that is missing. Gives the number of the operand's last word, and whether to go on with it.
    fn check_data(&mut self, DataWord { block, number, part, .. }: DataWord, guard: TermId) -> (TermId, TermId) {
        let one = self.terms.constant(1, Uint);
        let last = if part == Part::Double { self.terms.binary(BinaryOp::Add, number, one) } else { number };
        let exists = self.has_data_word(block, last);
        let is_missing = self.terms.and_not(guard, exists);
        let handler = self.instances.handler(self.instance, MISSING_DATA_HANDLER);
        let is_checked = self.checked_word.is_some_and(|word| {
            word.into_iter().zip([block, last]).all(|(earlier, own)| self.terms.are_same(earlier, own))
        });
        if !is_checked {
            self.act(handler.map_or(Effect::Fault(Step5Fault::NoSuchDataWord), Effect::Handle), is_missing, &[]);
        }
        if handler.is_none() && self.terms.value(guard) == Some(1) {
            self.checked_word = Some([block, last]);
        }
        (last, if handler.is_some() || self.terms.value(exists).is_some() { exists } else { self.always })
    }

    fn write_at(&mut self, location: Location, guard: TermId, value: TermId) {
        let place @ DataWord { block, number, part, bit } = match location {
            Location::Data(place) => place,
            Location::CellBit(cell, bit) => {
                return self.act(Effect::Cpu(CpuMethod::ForceBit), guard, &[cell, bit, value]);
            }
            Location::Memory(operand, _) => return self.act(Effect::Cpu(CpuMethod::Set), guard, &[operand, value]),
            _ => return,
        };
        let (last, exists) = self.check_data(place, guard);
        let (guard, old) = (self.terms.and(guard, exists), self.data_word(block, number));
        let word = match part {
            Part::Bit(_) => self.terms.function(Step5Function::WithBit, &[old, bit, value], Uint),
            Part::Left => self.terms.function(Step5Function::WithLeftByte, &[old, value], Uint),
            Part::Right => self.terms.function(Step5Function::WithRightByte, &[old, value], Uint),
            Part::Word => value,
            Part::Double => {
                let [low, high] = self.terms.split(value);
                self.act(Effect::SetDataWord, guard, &[block, number, high]);
                low
            }
        };
        self.act(Effect::SetDataWord, guard, &[block, last, word]);
    }

    pub fn transfer(&mut self) {
        let (location, words) = (self.locate(), self.accumulator(1));
        let value = match location {
            Location::Memory(_, Size::Double) | Location::Data(DataWord { part: Part::Double, .. }) => {
                self.terms.join(words)
            }
            Location::Memory(_, Size::Word) | Location::Data(DataWord { part: Part::Word, .. }) => words[0],
            _ => self.terms.cast(words[0], Usint),
        };
        self.write_at(location, self.always, value);
        self.clear(Register::STORED_OVERFLOW);
    }

    /// The operations that take the logic result to a bit, a timer or a counter.
    pub fn store_result(&mut self, operation: Operation, result: TermId) {
        let (location, [low, _]) = (self.locate(), self.accumulator(1));
        let (Location::Timer(cell) | Location::Counter(cell)) = location else {
            let state = self.terms.constant(matches!(operation, Operation::Set | Operation::Force(true)), Bool);
            return match operation {
                Operation::Assign => self.write_at(location, self.always, result),
                Operation::Force(_) => self.write_at(location, self.always, state),
                _ => self.write_at(location, result, state),
            };
        };
        let (method, arguments) = match operation {
            Operation::Start(timing) => (
                [
                    CpuMethod::Pulse,
                    CpuMethod::ExtendedPulse,
                    CpuMethod::OnDelay,
                    CpuMethod::StoredOnDelay,
                    CpuMethod::OffDelay,
                ][timing as usize],
                3,
            ),
            Operation::Set => (CpuMethod::SetCount, 3),
            Operation::CountUp => (CpuMethod::CountUp, 2),
            Operation::CountDown => (CpuMethod::CountDown, 2),
            Operation::Enable => (CpuMethod::Enable, 2),
            _ => return self.act(Effect::Cpu(CpuMethod::Reset), result, &[cell]),
        };
        self.act(Effect::Cpu(method), self.always, &[cell, result, low][..arguments]);
    }
}
