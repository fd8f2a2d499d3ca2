//! The standard's names for what other languages and controllers call otherwise.

use crate::typed::{RecordKind, RuntimeRecord, StandardBlock};

/// The types that a foreign name may stand for.
pub(crate) fn types_meant_by(key: &str) -> &'static [&'static str] {
    match key {
        "FLOAT" | "SINGLE" | "FLOAT32" | "REAL32" | "F32" => &["REAL"],
        "DOUBLE" | "FLOAT64" | "REAL64" | "F64" => &["LREAL"],
        "BOOLEAN" | "BIT" | "EBOOL" => &["BOOL"],
        "INT8" | "I8" => &["SINT"],
        "INTEGER" | "SHORT" | "INT16" | "I16" => &["INT"],
        "INT32" | "I32" => &["DINT"],
        "INT64" | "I64" => &["LINT"],
        "UINT8" | "U8" => &["USINT"],
        "USHORT" | "UINT16" | "U16" => &["UINT"],
        "UINT32" | "U32" => &["UDINT"],
        "UINT64" | "U64" => &["ULINT"],
        "LONG" => &["DINT", "LINT"],
        "ULONG" => &["UDINT", "ULINT"],
        "STR" | "TEXT" => &["STRING"],
        "S5TIME" | "DURATION" => &["TIME"],
        "DATETIME" => &["DATE_AND_TIME"],
        "TON_TIMER" => &["TON"],
        "TIMER" | "IEC_TIMER" | "FBD_TIMER" => &["TON", "TOF", "TP"],
        "COUNTER" | "IEC_COUNTER" | "FBD_COUNTER" => &["CTU", "CTD", "CTUD"],
        "ONS" | "OSR" | "P_TRIG" => &["R_TRIG"],
        "OSF" | "N_TRIG" => &["F_TRIG"],
        _ => &[],
    }
}

/// What takes the place of a member of Rockwell's timers and counters.
pub(crate) enum Counterpart {
    Member(&'static str),
    Condition(&'static str),
}

pub(crate) fn rockwell_member(block: RecordKind, key: &str) -> Option<Counterpart> {
    use Counterpart::{Condition, Member};
    use StandardBlock::{Ctd, Ctu, Ctud, Tof, Ton, Tp};
    let RecordKind::Standard(RuntimeRecord::Block(block), _) = block else { return None };
    Some(match (block, key) {
        (Ton | Tof | Ctu | Ctd, "DN") | (Tp, "TT") => Member("Q"),
        (Ctud, "DN") => Member("QU"),
        (Ton | Tof | Tp, "ACC") => Member("ET"),
        (Ton | Tof | Tp, "PRE") => Member("PT"),
        (Ton | Tof | Tp, "EN" | "TIMERENABLE") => Member("IN"),
        (Ctu | Ctd | Ctud, "ACC") => Member("CV"),
        (Ctu | Ctd | Ctud, "PRE") => Member("PV"),
        (Ton, "TT") => Condition("timer.IN AND NOT timer.Q"),
        (Tof, "TT") => Condition("timer.Q AND NOT timer.IN"),
        _ => return None,
    })
}
