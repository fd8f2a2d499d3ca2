//! What the command must know of a program that it simulates: its variables, its tests and its addresses.

use crate::model::{self, Family, Model, Type, TypeId};
use crate::source::Span;
use crate::syntax::TimeKind;

pub(crate) struct Simulation {
    /// Items that follow `Output::rust` in the same module, and define `simulate`. They need the crate `plc_sim`.
    pub harness: String,
    pub period_nanos: i64,
    /// The trace's columns. An array or structure gives one for each element.
    pub watched: Vec<Probe>,
    /// One for each name to stimulate, in that order.
    pub stimulated: Vec<Probe>,
    /// Set if all the variables of an IEC program are watched.
    pub inventory: Option<Inventory>,
    pub suite: TestSuite,
    pub located: Vec<LocatedVariable>,
    /// Where addresses of all sizes share bytes: whether `%IW1` starts at byte 1.
    pub overlay_counts_bytes: Option<bool>,
}

pub(crate) struct Inventory {
    /// Where each watched variable is declared.
    pub declarations: Vec<Span>,
    /// For each of them that the live view can write.
    pub writers: Vec<Option<Writer>>,
    /// How many values there is no room for.
    pub left_out: u64,
    /// How many of the stimulated variables, after those that the user names, the program never writes.
    pub inputs: usize,
    pub has_short_times: bool,
}

pub(crate) struct Writer {
    /// The position among the stimulated variables.
    pub variable: u32,
    pub subscripts: Vec<i64>,
    pub is_input: bool,
}

pub(crate) struct LocatedVariable {
    pub name: String,
    pub span: Span,
    pub address: model::Address,
    pub size: u64,
    /// False where the address is only a name, which no board can serve.
    pub is_wired: bool,
}

/// What the simulator's reports on tests refer to by number.
pub(crate) struct TestSuite {
    pub tests: Vec<(String, Span)>,
    /// Each with the values that its failure shows.
    pub assertions: Vec<(model::Assertion, Vec<Probe>)>,
    pub counters: Vec<model::Counter>,
    /// Whether the tests are TcUnit's, which the programs run in their scans.
    pub is_scanned: bool,
    /// Where those begin and assert.
    pub calls: Vec<Span>,
}

pub(crate) struct Probe {
    pub name: String,
    pub kind: ProbeKind,
}

/// How to read and write a variable's values as text.
pub(crate) enum ProbeKind {
    Bool,
    Integer {
        min: i128,
        max: i128,
    },
    Bits {
        width: u32,
    },
    Real,
    LongReal,
    Duration,
    /// Travels as the same 64 bits with a sign.
    UnsignedDuration,
    Date,
    TimeOfDay,
    DateTime,
    Char {
        wide: bool,
    },
    String {
        wide: bool,
        capacity: u32,
    },
    /// Travels as the position of the value's name.
    Enumeration(Vec<String>),
    /// Travels as a number; one without a name is shown as that number.
    NamedValues {
        names: Vec<(String, i128)>,
        base: Box<ProbeKind>,
    },
}

/// `None` for a library.
pub(super) fn describe(model: &Model, harness: String, is_overlaid: bool) -> Option<Simulation> {
    let plc = model.plc.as_ref()?;
    let (mut watched, mut declarations, mut writers) = (probes(model, &plc.watched), Vec::new(), Vec::new());
    for compared in plc.inventory.iter().flat_map(|it| &it.compared) {
        for subscripts in compared.subscripts() {
            watched.push(Probe { name: compared.name_with(&subscripts), kind: probe_kind(model, compared.value.ty) });
            declarations.push(compared.span);
            writers.push(compared.writer.map(|variable| Writer { variable, subscripts, is_input: compared.is_input }));
        }
    }
    let has_short_times = model.representation.short_times;
    Some(Simulation {
        harness,
        period_nanos: plc.period_nanos,
        watched,
        stimulated: probes(model, &plc.stimulated),
        inventory: plc.inventory.as_ref().map(|it| Inventory {
            declarations,
            writers,
            left_out: it.left_out,
            inputs: it.inputs,
            has_short_times,
        }),
        suite: test_suite(model),
        located: plc.located.iter().map(located_variable).collect(),
        overlay_counts_bytes: is_overlaid.then_some(plc.counts_bytes),
    })
}

fn located_variable(
    &model::Located { ref name, span, ref address, size, is_wired, .. }: &model::Located,
) -> LocatedVariable {
    LocatedVariable { name: name.clone(), span, address: address.clone(), size, is_wired }
}

fn test_suite(model: &Model) -> TestSuite {
    let model::Suite { tests, assertions, counters, .. } = &model.suite;
    let shown = |&(name, ty): &(&str, TypeId)| Probe { name: name.into(), kind: probe_kind(model, ty) };
    TestSuite {
        tests: tests.iter().map(|test| (test.name.clone(), test.span)).collect(),
        assertions: assertions.iter().map(|it| (it.clone(), it.shown.iter().map(shown).collect())).collect(),
        counters: counters.iter().cloned().collect(),
        is_scanned: model.suite.finished.is_some(),
        calls: model.suite.calls.iter().copied().collect(),
    }
}

fn probes(model: &Model, probes: &[model::Probe]) -> Vec<Probe> {
    probes.iter().map(|probe| Probe { name: probe.name.clone(), kind: probe_kind(model, probe.ty) }).collect()
}

fn probe_kind(model: &Model, ty: TypeId) -> ProbeKind {
    match model[ty] {
        Type::String { wide, capacity } => ProbeKind::String { wide, capacity },
        Type::Subrange { base, is_guarded: false, .. } => probe_kind(model, base.id()),
        Type::Subrange { low, high, .. } => ProbeKind::Integer { min: low, max: high },
        Type::Enumeration(enumeration) => {
            let names = model[enumeration].values.iter().map(|(name, number)| (name.to_string(), *number));
            match model[enumeration].base {
                Some(base) => {
                    ProbeKind::NamedValues { names: names.collect(), base: Box::new(probe_kind(model, base.id())) }
                }
                None => ProbeKind::Enumeration(names.map(|(name, _)| name).collect()),
            }
        }
        Type::Elementary(base) => match base.family() {
            Family::Bool => ProbeKind::Bool,
            Family::Signed | Family::Unsigned => {
                ProbeKind::Integer { min: *base.range().start(), max: *base.range().end() }
            }
            Family::Bits => ProbeKind::Bits { width: base.bits() },
            Family::Real if base.bits() == 32 => ProbeKind::Real,
            Family::Real => ProbeKind::LongReal,
            Family::Time(TimeKind::Duration) if base.is_long_time() && model.representation.short_times => {
                ProbeKind::UnsignedDuration
            }
            Family::Time(TimeKind::Duration) => ProbeKind::Duration,
            Family::Time(TimeKind::Date) => ProbeKind::Date,
            Family::Time(TimeKind::TimeOfDay) => ProbeKind::TimeOfDay,
            Family::Time(TimeKind::DateTime) => ProbeKind::DateTime,
            Family::Character => ProbeKind::Char { wide: base.bits() == 16 },
        },
        // A probe holds a single value, so it has no other type.
        _ => ProbeKind::Bool,
    }
}
