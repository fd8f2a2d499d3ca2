//! Routines that read and write operands by name, for the simulator.

use std::collections::BTreeSet;

use super::Translation;
use super::expressions::{ask, change, function};
use super::operands::Mention;
use crate::model::*;
use crate::options::Mnemonics;
use crate::source::{Diagnostic, Span, Wildcards};
use crate::step5::machine::access::{block_number, value_type};
use crate::syntax::step5::{self, Area, BlockId, BlockKind, Operand, Part, Size};

const DEFAULT_COLUMN_LIMIT: usize = 256;
const SPAN: Span = Span::NOWHERE;
const WORD: TypeId = Elementary::Word.id();

enum Subject {
    Cpu(Operand),
    /// Its first and its last word.
    Data([Place; 2], Part),
}

impl Translation<'_, '_> {
    /// The default columns are the operands of the blocks that are `running`.
    pub fn probes(
        &mut self,
        watch: &[String],
        stimulate: &[String],
        running: &BTreeSet<Mention>,
        mentions: &BTreeSet<Mention>,
    ) -> (Vec<Probe>, Vec<Probe>) {
        let name = |it: Operand| self.symbol_of(it).map_or_else(|| self.unmistakable(it), |it| it.name.clone());
        let used: BTreeSet<Operand> = running.iter().map(|it| it.operand).collect();
        let mut defaults: Vec<String> = used.into_iter().map(name).collect();
        let mut named = Vec::new();
        for name in watch {
            // A symbol may have any character.
            match Wildcards::new(name)
                .filter(|_| !self.listing.symbols.iter().any(|it| it.name.eq_ignore_ascii_case(name)))
            {
                Some(wildcards) if defaults.iter().any(|it| wildcards.matches(it)) => {
                    let new = defaults.iter().filter(|it| wildcards.matches(it) && !named.contains(*it));
                    named.extend(Vec::from_iter(new.cloned()));
                }
                Some(_) => self.diagnostics.push(Diagnostic::of_wildcards(name)),
                None => named.push(name.clone()),
            }
        }
        if let Some(first) = defaults.get(DEFAULT_COLUMN_LIMIT).filter(|_| watch.is_empty()) {
            let left_out = format!("all after its first {DEFAULT_COLUMN_LIMIT} operands, from `{first}` on");
            self.diagnostics.push(Diagnostic::of_columns(&left_out));
        }
        defaults.truncate(DEFAULT_COLUMN_LIMIT);
        let mut columns = |names: &[String], writes: bool| -> Vec<Probe> {
            names.iter().enumerate().filter_map(|(column, name)| self.probe(name, column, writes, mentions)).collect()
        };
        (columns(if watch.is_empty() { &defaults } else { &named }, false), columns(stimulate, true))
    }

    /// A blank keeps an address apart from a symbol that is spelled like it.
    fn unmistakable(&self, operand: Operand) -> String {
        let mut name = step5::spelling(operand, self.language());
        if self.listing.symbols.iter().any(|symbol| symbol.name.eq_ignore_ascii_case(&name)) {
            name.insert(1, ' ');
        }
        name
    }

    fn probe(&mut self, name: &str, column: usize, writes: bool, mentions: &BTreeSet<Mention>) -> Option<Probe> {
        let heading = Heading::generated(&format!("{}_{column}", if writes { "stimulate" } else { "watch" }), "");
        let subject = self.subject(name, mentions);
        let size = match &subject {
            Some(Subject::Cpu(Operand::Timer(_))) if !writes => Some(Size::Bit),
            Some(Subject::Cpu(Operand::Counter(_))) if !writes => Some(Size::Word),
            Some(Subject::Cpu(operand)) => operand.size(),
            Some(Subject::Data(_, part)) => Operand::Data(0, *part).size(),
            None => None,
        };
        let Some((subject, size)) = subject.zip(size) else {
            let help =
                "write a symbol, an operand such as `A4.0` or `MW10`, or a data word that exists, such as `DB10.DW3`";
            let error = Diagnostic::of_variable_path(name, "cannot be used");
            self.diagnostics.push(error.with_help(help));
            return None;
        };
        let ty = match subject {
            Subject::Cpu(Operand::Counter(_)) => value_type(size),
            _ => [Elementary::Bool, Elementary::Byte, Elementary::Word, Elementary::Dword][size as usize],
        };
        let (routine, ty) = (self.entry(heading, RoutineKind::Probe), ty.id());
        if writes {
            return Some(self.writing_probe(name, routine, subject, ty));
        }
        let result = self.model.new_variable("result", ty, Owner::Routine(routine), Role::Internal);
        self.model[routine].result = Some(result);
        let value = self.read_for_probe(subject, ty, mentions);
        *self.model.body_mut(routine) = vec![Statement::Assign(self.model.local(result), value)];
        Some(Probe { name: name.into(), ty, routine })
    }

    /// A word or a double word may be given with a sign or without.
    fn writing_probe(&mut self, name: &str, routine: RoutineId, subject: Subject, stored: TypeId) -> Probe {
        let bits = self.model.elementary(stored).map(Elementary::bits).filter(|&bits| bits >= 16);
        let either = |bits: u32| Type::Subrange {
            base: Elementary::Lint,
            low: -(1 << (bits - 1)),
            high: (1 << bits) - 1,
            starts_at_zero: false,
            is_guarded: true,
        };
        let ty = bits.map_or(stored, |bits| self.model.intern(either(bits)));
        let parameter = self.parameter(routine, "value", ty, Role::Input);
        let value = Expr::read(self.model.local(parameter), SPAN);
        let value = if ty == stored { value } else { Expr::new(ExprKind::Cast(Box::new(value)), stored, SPAN) };
        *self.model.body_mut(routine) = self.write_for_probe(subject, value);
        Probe { name: name.into(), ty, routine }
    }

    /// A symbol comes before an address that is spelled like it.
    fn named(&self, name: &str, language: Mnemonics) -> Option<Operand> {
        let name = name.trim().trim_start_matches('-');
        let symbols = || self.listing.symbols.iter();
        let symbol =
            || symbols().find(|it| it.name == name).or_else(|| symbols().find(|it| it.name.eq_ignore_ascii_case(name)));
        symbol().map(|symbol| symbol.operand).or_else(|| step5::address(name, language))
    }

    fn subject(&mut self, name: &str, mentions: &BTreeSet<Mention>) -> Option<Subject> {
        // `QW6` is an output in English, and the extended periphery in German.
        let is_extended = |it: &Mention| matches!(it.operand, Operand::Memory { area: Area::Extended, .. });
        let language = if mentions.iter().any(is_extended) { self.language() } else { Mnemonics::English };
        match self.named(name, language) {
            Some(Operand::Data(..)) => return None,
            Some(Operand::Word(area, number, part)) => {
                let word = self.data_word(block_number(area), number.into())?;
                return Some(Subject::Data([word.clone(), word], part));
            }
            Some(operand) => return Some(Subject::Cpu(operand.as_value())),
            None => {}
        }
        let (block, word) = name.split_once('.')?;
        let (Operand::Block(BlockId(BlockKind::Data, block)), Operand::Data(number, part)) =
            (self.named(block, language)?, self.named(word, language)?)
        else {
            return None;
        };
        let (block, last) = (block.into(), i128::from(number) + i128::from(part == Part::Double));
        Some(Subject::Data([self.data_word(block, number.into())?, self.data_word(block, last)?], part))
    }

    fn read_for_probe(&mut self, subject: Subject, ty: TypeId, mentions: &BTreeSet<Mention>) -> Expr {
        let ([first, last], part) = match subject {
            Subject::Data(words, part) => (words.map(|word| Expr::read(word, SPAN)), part),
            Subject::Cpu(operand) => {
                let method = match operand {
                    Operand::Timer(_) => CpuMethod::IsOn,
                    Operand::Counter(_) => CpuMethod::Value,
                    _ if mentions.iter().any(|it| it.writes && shares_module(it.operand, operand)) => CpuMethod::Output,
                    _ => CpuMethod::Get,
                };
                return ask(&self.own_cpu(), method, vec![self.operand(operand, SPAN)], ty, SPAN);
            }
        };
        match part {
            Part::Bit(bit) => function(Step5Function::Bit, vec![first, Expr::integer(bit.into(), WORD, SPAN)], ty),
            Part::Left => function(Step5Function::LeftByte, vec![first], ty),
            Part::Right => Expr::new(ExprKind::Cast(Box::new(first)), ty, SPAN),
            Part::Word => first,
            Part::Double => function(Step5Function::Join, vec![first, last], ty),
        }
    }

    fn write_for_probe(&mut self, subject: Subject, value: Expr) -> Vec<Statement> {
        let ([first, last], part) = match subject {
            Subject::Data(words, part) => (words, part),
            Subject::Cpu(operand) => {
                return vec![change(
                    &self.own_cpu(),
                    CpuMethod::SetInput,
                    vec![self.operand(operand, SPAN), value],
                    SPAN,
                )];
            }
        };
        let (old, mut statements) = (Expr::read(first.clone(), SPAN), Vec::new());
        let word = match part {
            Part::Bit(bit) => {
                function(Step5Function::WithBit, vec![old, Expr::integer(bit.into(), WORD, SPAN), value], WORD)
            }
            Part::Left => function(Step5Function::WithLeftByte, vec![old, value], WORD),
            Part::Right => function(Step5Function::WithRightByte, vec![old, value], WORD),
            Part::Word => value,
            Part::Double => {
                statements.push(Statement::Assign(first, function(Step5Function::HighWord, vec![value.clone()], WORD)));
                Expr::new(ExprKind::Cast(Box::new(value)), WORD, SPAN)
            }
        };
        statements.push(Statement::Assign(last, word));
        statements
    }
}

/// Whether two operands have a byte of the periphery in common.
fn shares_module(one: Operand, other: Operand) -> bool {
    let bytes = |operand| match operand {
        Operand::Memory { area: area @ (Area::Periphery | Area::Extended), byte, size, .. } => {
            Some((area, byte, byte + u8::from(size == Size::Word)))
        }
        _ => None,
    };
    bytes(one).zip(bytes(other)).is_some_and(|(one, other)| one.0 == other.0 && one.1 <= other.2 && other.1 <= one.2)
}
