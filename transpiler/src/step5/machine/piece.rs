//! Runs the statements from one place up to the next jump, call or label: logic chains and control.

use std::ops::Range;

use super::registers::{self, Known, Register, Set};
use super::terms::{Kind, TermId, Terms};
use crate::model::Elementary::{Bool, Uint, Usint};
use crate::model::{BinaryOp, CpuMethod, Step5Fault};
use crate::source::Span;
use crate::step5::blocks::Blocks;
use crate::step5::blocks::instances::{Instance, Instances, MISSING_BLOCK_HANDLER, Shape};
use crate::syntax::step5::*;

pub(in crate::step5) struct Piece {
    pub terms: Terms,
    pub actions: Vec<Action>,
    /// Their values at the end.
    pub registers: [TermId; registers::COUNT],
    pub exit: Exit,
}

pub(in crate::step5) struct Action {
    pub effect: Effect,
    pub guard: TermId,
    pub arguments: Vec<TermId>,
    /// The statements that it is the first action for.
    pub announces: Range<usize>,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::step5) enum Effect {
    /// A method that changes the processor.
    Cpu(CpuMethod),
    /// Takes the numbers of a data block and of a word, and the value.
    SetDataWord,
    /// Runs the OB of that instance.
    Handle(usize),
    Fault(Step5Fault),
    /// Evaluates its arguments, used or not.
    Keep,
    Store(Register),
}

impl Effect {
    pub fn changes(self) -> Set {
        match self {
            Self::Cpu(_) => registers::MEMORY,
            Self::SetDataWord => registers::DATA,
            Self::Handle(_) => registers::MEMORY | registers::DATA,
            Self::Store(register) => register.bit(),
            Self::Fault(_) | Self::Keep => 0,
        }
    }
}

/// A piece goes by the position of its first statement.
pub(in crate::step5) enum Exit {
    Next(usize),
    /// Without a target, the block is left.
    Branch(TermId, Option<usize>, usize),
    /// To the first of some pieces for a distance of 1, to the next for 2, and so on. There is no other distance.
    Table(TermId, Range<usize>),
    Call(Call),
    Return,
}

pub(in crate::step5) struct Call {
    pub guard: TermId,
    /// The number of the block, if it is indexed.
    pub selector: Option<TermId>,
    pub arguments: Vec<TermId>,
    /// Of the statement.
    pub position: usize,
}

impl Piece {
    /// The terms that its exit evaluates.
    pub fn exit_terms(&self) -> Vec<TermId> {
        match &self.exit {
            Exit::Next(_) | Exit::Return => Vec::new(),
            Exit::Branch(term, ..) | Exit::Table(term, _) => vec![*term],
            Exit::Call(call) => call.arguments.iter().copied().chain(call.selector).chain([call.guard]).collect(),
        }
    }

    pub fn may_skip(&self, call: &Call) -> bool {
        call.selector.is_some() || self.terms.value(call.guard).is_none()
    }
}

pub(in crate::step5) struct Machine<'m, 'a> {
    pub blocks: &'m Blocks<'a>,
    pub instances: &'m Instances<'a>,
    pub instance: usize,
    pub terms: Terms,
    pub always: TermId,
    /// The block and the number of a data word that exists, since the piece would have faulted otherwise.
    pub checked_word: Option<[TermId; 2]>,
    actions: Vec<Action>,
    registers: [TermId; registers::COUNT],
    /// The statements since the last action, up to the one that runs.
    unannounced: Range<usize>,
}

impl<'m, 'a> Machine<'m, 'a> {
    pub fn new(blocks: &'m Blocks<'a>, instances: &'m Instances<'a>, instance: usize, known: &Known) -> Self {
        let (mut terms, mut registers) = (Terms::default(), [0; registers::COUNT]);
        for register in Register::all_in(!0) {
            let kind = known[register.index()].map_or(Kind::Register(register), |value| Kind::Constant(value.into()));
            registers[register.index()] = terms.add(kind, &[], register.ty());
        }
        let always = terms.constant(true, Bool);
        Self {
            blocks,
            instances,
            instance,
            terms,
            always,
            checked_word: None,
            actions: Vec::new(),
            registers,
            unannounced: 0..0,
        }
    }

    pub fn run(mut self, start: usize, is_label: impl Fn(usize) -> bool) -> Piece {
        self.unannounced = start..start;
        let exit = loop {
            let position = self.unannounced.end;
            self.unannounced.end += 1;
            match self.execute(position) {
                Some(exit) => break exit,
                None if is_label(position + 1) => break Exit::Next(position + 1),
                None => {}
            }
        };
        self.act(Effect::Keep, self.always, &[]);
        // Every piece is kept until all are known.
        self.terms.all = Vec::from_iter(self.terms.all.drain(..));
        Piece { terms: self.terms, actions: self.actions, registers: self.registers, exit }
    }

    pub fn current(&self) -> &'m Instance<'a> {
        &self.instances.all[self.instance]
    }

    pub fn statement(&self) -> &'a Statement {
        &self.current().block.statements[self.unannounced.end - 1]
    }

    pub fn get(&self, register: Register) -> TermId {
        self.registers[register.index()]
    }

    pub fn put<const N: usize>(&mut self, registers: [Register; N], values: [TermId; N]) {
        registers.into_iter().zip(values).for_each(|(register, value)| self.registers[register.index()] = value);
    }

    pub fn clear(&mut self, register: Register) {
        self.registers[register.index()] = self.terms.constant(0, register.ty());
    }

    pub fn act(&mut self, effect: Effect, guard: TermId, arguments: &[TermId]) {
        if self.terms.value(guard) != Some(0) {
            let (end, span) = (self.unannounced.end, self.statement().span);
            let announces = std::mem::replace(&mut self.unannounced, end..end);
            self.actions.push(Action { effect, guard, arguments: arguments.into(), announces, span });
            self.terms.time += 1;
        }
    }

    fn result(&mut self) -> TermId {
        self.terms.or(self.get(Register::ALTERNATIVE), self.get(Register::GROUP))
    }

    fn end_chain(&mut self) -> TermId {
        let (result, no) = (self.result(), self.terms.constant(false, Bool));
        self.put(Register::CHAIN, [result, no, no]);
        result
    }

    pub fn test(&mut self, join: Join, value: TermId) {
        let [group, alternative, is_in_chain] = Register::CHAIN.map(|register| self.get(register));
        let no = self.terms.constant(false, Bool);
        let (group, alternative) = match join {
            Join::And => {
                let is_first = self.terms.not(is_in_chain);
                let so_far = self.terms.or(is_first, group);
                (self.terms.and(so_far, value), alternative)
            }
            Join::Or => {
                let so_far = self.groups_so_far();
                (self.terms.or(so_far, value), no)
            }
            Join::Replace => (value, no),
        };
        self.put(Register::CHAIN, [group, alternative, self.always]);
    }

    fn groups_so_far(&mut self) -> TermId {
        let group = self.terms.and(self.get(Register::IS_IN_CHAIN), self.get(Register::GROUP));
        self.terms.or(self.get(Register::ALTERNATIVE), group)
    }

    /// Gives the exit if the statement ends the piece.
    fn execute(&mut self, position: usize) -> Option<Exit> {
        let Statement { operation, operand, depth, .. } = *self.statement();
        match operation {
            Operation::Test(join, state) => {
                let value = self.read_state();
                let value = if state { value } else { self.terms.not(value) };
                self.test(join, value);
            }
            Operation::OrGroup => {
                let (alternative, no) = (self.groups_so_far(), self.terms.constant(false, Bool));
                let group = self.terms.and_not(self.get(Register::GROUP), self.get(Register::IS_IN_CHAIN));
                self.put(Register::CHAIN, [group, alternative, no]);
            }
            Operation::Open(_) => {
                self.put(Register::saved_chain(depth), Register::CHAIN.map(|register| self.get(register)));
                self.end_chain();
            }
            Operation::Close(join) => {
                let inner = self.result();
                self.put(Register::CHAIN, Register::saved_chain(depth - 1).map(|register| self.get(register)));
                self.test(join, inner);
            }
            Operation::Assign
            | Operation::Set
            | Operation::Reset
            | Operation::Force(_)
            | Operation::Start(_)
            | Operation::CountUp
            | Operation::CountDown
            | Operation::Enable => {
                let result = self.end_chain();
                self.store_result(operation, result);
            }
            Operation::HoldAlarms(holds) => {
                let holds = self.terms.constant(holds, Bool);
                self.act(Effect::Cpu(CpuMethod::HoldAlarms), self.always, &[holds]);
            }
            Operation::HoldRequests(holds) if self.instances.serves_requests() => {
                let holds = self.terms.constant(holds, Bool);
                self.act(Effect::Cpu(CpuMethod::HoldRequests), self.always, &[holds]);
            }
            Operation::FreezeOutputs(freezes) => {
                let (result, freezes) = (self.end_chain(), self.terms.constant(freezes, Bool));
                self.act(Effect::Cpu(CpuMethod::FreezeOutputs), result, &[freezes]);
            }
            Operation::Jump(condition) => {
                return match operand {
                    Operand::Label(target) => self.branch(condition, Some(target), position),
                    Operand::Table(length) => Some(self.jump_by_index(length, position)),
                    _ => self.call(condition, position),
                };
            }
            Operation::Process if !matches!(operand, Operand::Formal(it) if self.current().shapes[it] == Shape::DataBlock) =>
            {
                return self.call(Condition::Always, position);
            }
            Operation::OpenData | Operation::Process => {
                let number = self.number(Uint);
                self.put([Register::DATA_BLOCK], [number]);
            }
            Operation::Leave(condition) => return self.branch(condition, None, position),
            Operation::EndBlock => return self.branch(Condition::Always, None, position),
            Operation::Stop => self.act(Effect::Fault(Step5Fault::Stop), self.always, &[]),
            Operation::Nothing | Operation::EndSegment | Operation::HoldRequests(_) => {}
            _ => self.compute(operation),
        }
        None
    }

    fn condition(&mut self, condition: Condition) -> TermId {
        let [zero, non_zero, positive, negative] = Register::CODES;
        let register = match condition {
            Condition::Always => return self.always,
            Condition::Result => {
                let result = self.end_chain();
                self.put([Register::GROUP], [self.always]);
                return result;
            }
            Condition::Zero => zero,
            Condition::NonZero => non_zero,
            Condition::Positive => positive,
            Condition::Negative => negative,
            Condition::Overflow => Register::OVERFLOW,
            Condition::StoredOverflow => Register::STORED_OVERFLOW,
        };
        let value = self.get(register);
        if condition == Condition::StoredOverflow {
            self.clear(register);
        }
        value
    }

    /// What a change of block does, where the guard holds.
    fn change_block(&mut self, guard: TermId) {
        self.end_chain();
        let kept = self.terms.and_not(self.get(Register::STORED_OVERFLOW), guard);
        self.put([Register::STORED_OVERFLOW], [kept]);
    }

    fn branch(&mut self, condition: Condition, target: Option<usize>, position: usize) -> Option<Exit> {
        let guard = self.condition(condition);
        if target.is_none() {
            self.change_block(guard);
        }
        match self.terms.value(guard) {
            Some(0) => None,
            Some(_) => Some(target.map_or(Exit::Return, Exit::Next)),
            None => Some(Exit::Branch(guard, target, position + 1)),
        }
    }

    fn jump_by_index(&mut self, length: usize, position: usize) -> Exit {
        // The distance is a signed byte.
        let (distance, length) = (self.number(Uint), length.min(i8::MAX as usize));
        let stays = self.terms.compare_with(BinaryOp::Equal, distance, 0);
        let is_beyond = self.terms.compare_with(BinaryOp::Greater, distance, length as i128);
        let misses = self.terms.or(stays, is_beyond);
        self.act(Effect::Fault(Step5Fault::NoSuchJump), misses, &[]);
        Exit::Table(distance, position + 1..position + 1 + length.max(1))
    }

    fn call(&mut self, condition: Condition, position: usize) -> Option<Exit> {
        let (statement, guard) = (self.statement(), self.condition(condition));
        let selector = statement.index.map(|_| self.number(Usint));
        self.change_block(guard);
        let Some(callees) = self.current().calls.get(&position).filter(|_| self.terms.value(guard) != Some(0)) else {
            let handler = self.instances.handler(self.instance, MISSING_BLOCK_HANDLER)?;
            self.act(Effect::Handle(handler), guard, &[]);
            return None;
        };
        let callee = callees.iter().find_map(|(_, callee)| *callee);
        let parameters = callee.map_or(&[][..], |callee| &self.instances.all[callee].block.parameters);
        let arguments =
            parameters.iter().zip(&statement.actuals).filter_map(|(it, actual)| self.argument(it, actual.operand));
        Some(Exit::Call(Call { guard, selector, arguments: arguments.collect(), position }))
    }
}
