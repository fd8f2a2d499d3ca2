//! The standard function blocks of tables 43 to 46.

use crate::dialect::Profile;
use crate::source::Span;
use crate::syntax::ast::{Declaration, Name, Notes, Pou, PouKind, Section, TypeExpr, TypeExprKind, VariableBlock};
use crate::typed::{Elementary, RecordKind, RuntimeRecord, StandardBlock};

pub(crate) struct Block {
    pub name: &'static str,
    pub runtime: StandardBlock,
    pub inputs: &'static [&'static str],
    pub outputs: &'static [&'static str],
    /// The types that may follow its name. It has the first when none does.
    pub types: &'static [Elementary],
    pub summary: &'static str,
}

/// Whether a pin has the type that may follow its block's name. The others are `BOOL`.
pub(super) fn has_blocks_type(pin: &str) -> bool {
    matches!(pin, "PV" | "CV" | "PT" | "ET")
}

const COUNTS: &[Elementary] =
    &[Elementary::Int, Elementary::Dint, Elementary::Lint, Elementary::Uint, Elementary::Udint, Elementary::Ulint];
const DURATIONS: &[Elementary] = &[Elementary::Time, Elementary::Ltime];

const fn block(
    (name, runtime): (&'static str, StandardBlock),
    inputs: &'static [&'static str],
    outputs: &'static [&'static str],
    types: &'static [Elementary],
    summary: &'static str,
) -> Block {
    Block { name, runtime, inputs, outputs, types, summary }
}

pub(crate) const BLOCKS: &[Block] = &[
    block(("SR", StandardBlock::Sr), &["S1", "R"], &["Q1"], &[], "A latch; setting wins."),
    block(("RS", StandardBlock::Rs), &["S", "R1"], &["Q1"], &[], "A latch; resetting wins."),
    block(("R_TRIG", StandardBlock::RTrig), &["CLK"], &["Q"], &[], "True for one call when CLK rises."),
    block(
        ("F_TRIG", StandardBlock::FTrig),
        &["CLK"],
        &["Q"],
        &[],
        "True for one call when CLK falls, and in the first call if CLK is false.",
    ),
    block(
        ("CTU", StandardBlock::Ctu),
        &["CU", "R", "PV"],
        &["Q", "CV"],
        COUNTS,
        "Counts rising edges up, as far as its type allows.",
    ),
    block(
        ("CTD", StandardBlock::Ctd),
        &["CD", "LD", "PV"],
        &["Q", "CV"],
        COUNTS,
        "Counts rising edges down, as far as its type allows.",
    ),
    block(
        ("CTUD", StandardBlock::Ctud),
        &["CU", "CD", "R", "LD", "PV"],
        &["QU", "QD", "CV"],
        COUNTS,
        "Counts both ways; R wins over LD.",
    ),
    block(
        ("TP", StandardBlock::Tp),
        &["IN", "PT"],
        &["Q", "ET"],
        DURATIONS,
        "A pulse of length PT from a rising edge.",
    ),
    block(("TON", StandardBlock::Ton), &["IN", "PT"], &["Q", "ET"], DURATIONS, "Follows IN up after PT."),
    block(("TOF", StandardBlock::Tof), &["IN", "PT"], &["Q", "ET"], DURATIONS, "Follows IN down after PT."),
];

pub(crate) const LONG_NAMES: [(&str, &str); 5] =
    [("SET1", "S1"), ("RESET", "R"), ("SET", "S"), ("RESET1", "R1"), ("LOAD", "LD")];

/// The name under which a block's parameter is declared.
pub(crate) fn parameter_key(block: RecordKind, key: &str) -> &str {
    let long = LONG_NAMES.iter().find(|(long, _)| *long == key && matches!(block, RecordKind::Standard(..)));
    long.map_or(key, |(_, short)| short)
}

/// The blocks as if the user had declared them.
pub(crate) fn standard_blocks(profile: &Profile) -> Vec<(Pou, RecordKind)> {
    let variants = BLOCKS.iter().flat_map(|block| {
        let typed = block.types.iter().map(move |ty| (block, format!("{}_{}", block.name, ty.name()), Some(*ty)));
        let is_unsigned = profile.unsigned_counters && block.types == COUNTS;
        let plain = if is_unsigned { Some(Elementary::Uint) } else { block.types.first().copied() };
        typed.chain([(block, block.name.to_owned(), plain)])
    });
    let declared = variants.map(|(block, name, ty)| {
        let is_quiet = profile.quiet_falling_edge && block.runtime == StandardBlock::FTrig;
        let runtime = if is_quiet { StandardBlock::QuietFTrig } else { block.runtime };
        let kind = RecordKind::Standard(RuntimeRecord::Block(runtime), ty.filter(|ty| ty.is_integer()));
        (declaration(block, &name, ty.unwrap_or(Elementary::Bool)), kind)
    });
    declared.collect()
}

fn declaration(block: &Block, name: &str, own_type: Elementary) -> Pou {
    let name_of = |text: &str| Name::new(text, Span::NOWHERE);
    let variable = |name: &&str| {
        let ty = if has_blocks_type(name) { own_type } else { Elementary::Bool };
        let ty = TypeExpr { kind: TypeExprKind::Named(name_of(ty.name()).into(), Vec::new()), span: Span::NOWHERE };
        Declaration {
            names: vec![name_of(name)],
            subject: None,
            location: None,
            ty,
            edge: None,
            is_writable: false,
            initial: None,
            notes: Notes::default(),
        }
    };
    let section = |section, names: &[&str]| VariableBlock {
        declarations: names.iter().map(variable).collect(),
        ..VariableBlock::new(section, Span::NOWHERE)
    };
    Pou {
        variables: vec![section(Section::Input, block.inputs), section(Section::Output, block.outputs)],
        notes: Notes { comments: vec![block.summary.into()], pragmas: Vec::new() },
        ..Pou::new(PouKind::FunctionBlock, name_of(name))
    }
}
