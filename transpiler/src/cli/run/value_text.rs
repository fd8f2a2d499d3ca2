//! Values as IEC literals that read back exactly.

use crate::pipeline::ProbeKind;
use crate::source::is_disruptive;
use encoding_rs::Encoding;
use plc_rt::{Date, DateTime, Time, TimeOfDay};
use plc_sim::protocol::Value;
use std::fmt::{self, Debug, Write};

pub(in crate::cli) fn write_value(out: &mut String, value: &Value, kind: &ProbeKind, code_page: &'static Encoding) {
    // Writing to a `String` cannot fail.
    let _ = match (value, kind) {
        (&Value::Integer(number), _) => write_number(out, number, kind, code_page),
        (&Value::Real(bits), ProbeKind::Real) => write_real(out, f64::from_bits(bits) as f32),
        (&Value::Real(bits), _) => write_real(out, f64::from_bits(bits)),
        (Value::Text(units), _) => {
            write_text(out, units, matches!(kind, ProbeKind::String { wide: true, .. }), code_page)
        }
    };
}

fn write_number(out: &mut String, number: i128, kind: &ProbeKind, code_page: &'static Encoding) -> fmt::Result {
    let nanos = number as i64;
    match kind {
        ProbeKind::Bool => out.write_str(if number == 0 { "FALSE" } else { "TRUE" }),
        ProbeKind::Bits { width } => write!(out, "16#{number:0digits$X}", digits = width.div_ceil(4) as usize),
        ProbeKind::UnsignedDuration if nanos < 0 => write_long_duration(out, nanos as u64),
        ProbeKind::Duration | ProbeKind::UnsignedDuration => write!(out, "{}", Time::from_nanos(nanos)),
        ProbeKind::Date => write!(out, "{}", Date::from_nanos(nanos)),
        ProbeKind::TimeOfDay => write!(out, "{}", TimeOfDay::from_nanos(nanos)),
        ProbeKind::DateTime => write!(out, "{}", DateTime::from_nanos(nanos)),
        ProbeKind::Char { wide } => write_text(out, &[number as u16], *wide, code_page),
        ProbeKind::Enumeration(names) => match names.get(number as usize) {
            Some(name) => out.write_str(name),
            None => write!(out, "{number}"),
        },
        ProbeKind::NamedValues { names, base } => match names.iter().find(|(_, named)| *named == number) {
            Some((name, _)) => out.write_str(name),
            None => write_number(out, number, base, code_page),
        },
        ProbeKind::Integer { .. } | ProbeKind::Real | ProbeKind::LongReal | ProbeKind::String { .. } => {
            write!(out, "{number}")
        }
    }
}

/// One that is too long for a `Time`.
fn write_long_duration(out: &mut String, nanos: u64) -> fmt::Result {
    const DAY: u64 = 86_400_000_000_000;
    let rest = (!nanos.is_multiple_of(DAY)).then(|| Time::from_nanos((nanos % DAY) as i64).to_string());
    write!(out, "LTIME#{}d{}", nanos / DAY, rest.unwrap_or_default().trim_start_matches("T#"))
}

/// `Debug` gives the shortest digits that read back, but IEC wants a point before the exponent.
fn write_real(out: &mut String, number: impl Debug) -> fmt::Result {
    let start = out.len();
    write!(out, "{number:?}")?;
    if let Some(exponent) = out[start..].find('e').map(|at| start + at) {
        let has_point = out[start..].contains('.');
        out.replace_range(exponent..=exponent, if has_point { "E" } else { ".0E" });
    } else if out.ends_with("inf") {
        out[start..].make_ascii_uppercase();
    }
    Ok(())
}

fn write_text(out: &mut String, units: &[u16], wide: bool, code_page: &'static Encoding) -> fmt::Result {
    let (quote, digits) = if wide { ('"', 4) } else { ('\'', 2) };
    let letters = if wide { wide_letters(units) } else { narrow_letters(units, code_page) };
    out.push(quote);
    for letter in letters {
        match letter {
            Ok('\n') => out.push_str("$L"),
            Ok('\r') => out.push_str("$R"),
            Ok('\t') => out.push_str("$T"),
            Ok(letter) if letter == '$' || letter == quote => out.extend(['$', letter]),
            Ok(letter) => out.push(letter),
            Err(unit) => write!(out, "${unit:0digits$X}")?,
        }
    }
    out.write_char(quote)
}

/// Each is a character that can be shown, or else a code unit.
type Letters = Vec<Result<char, u16>>;

fn can_show(letter: char) -> bool {
    !is_disruptive(letter) || matches!(letter, '\n' | '\r' | '\t')
}

fn wide_letters(units: &[u16]) -> Letters {
    let letters = char::decode_utf16(units.iter().copied()).map(|letter| match letter {
        Ok(letter) if can_show(letter) => Ok(letter),
        Ok(letter) => Err(letter as u16),
        Err(lone) => Err(lone.unpaired_surrogate()),
    });
    letters.collect()
}

fn narrow_letters(units: &[u16], code_page: &'static Encoding) -> Letters {
    let bytes: Vec<u8> = units.iter().map(|&unit| unit as u8).collect();
    let readable = |bytes: &[u8]| {
        let text = code_page.decode_without_bom_handling_and_without_replacement(bytes)?;
        (text.chars().all(can_show) && *code_page.encode(&text).0 == *bytes).then(|| text.into_owned())
    };
    // A string that was cut inside a character of several bytes is shown byte by byte.
    match readable(&bytes) {
        Some(text) => text.chars().map(Ok).collect(),
        None => {
            bytes.iter().map(|&byte| readable(&[byte]).and_then(|it| it.chars().next()).ok_or(byte.into())).collect()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::stimulus::cell::{Notation, read_value};
    use super::*;
    use encoding_rs::{SHIFT_JIS, WINDOWS_1252};

    fn text_that_reads_back(value: &Value, kind: &ProbeKind, code_page: &'static Encoding) -> String {
        let mut text = String::new();
        write_value(&mut text, value, kind, code_page);
        assert_eq!(read_value(&text, kind, &Notation::plain(code_page)).as_ref(), Ok(value), "{text}");
        text
    }

    #[test]
    fn reals_look_like_reals() {
        let text = |number: f64, kind| text_that_reads_back(&Value::Real(number.to_bits()), &kind, WINDOWS_1252);
        // The last is the one REAL whose digits give another value by way of LREAL.
        let reals = [3.0, 0.1, -0.0, 1e20, 1.5e-7, f32::NEG_INFINITY, f32::NAN, 7.038531e-26];
        let expected = ["3.0", "0.1", "-0.0", "1.0E20", "1.5E-7", "-INF", "NaN", "7.038531E-26"];
        assert_eq!(reals.map(|number| text(number.into(), ProbeKind::Real)), expected);
        assert_eq!(text(0.1 + 0.2, ProbeKind::LongReal), "0.30000000000000004");
    }

    #[test]
    fn numbers_take_the_form_of_their_type() {
        let text = |number, kind| text_that_reads_back(&Value::Integer(number), &kind, WINDOWS_1252);
        let modes =
            || ProbeKind::NamedValues { names: vec![("Auto".into(), 4)], base: ProbeKind::Bits { width: 8 }.into() };
        assert_eq!(text(255, ProbeKind::Bits { width: 16 }), "16#00FF");
        assert_eq!(text(1, ProbeKind::Enumeration(vec!["Red".into(), "Green".into()])), "Green");
        assert_eq!([text(4, modes()), text(5, modes())], ["Auto", "16#05"]);
        assert_eq!(text(39, ProbeKind::Char { wide: false }), "'$''");
        assert_eq!(text(-1_500_000_000, ProbeKind::Duration), "T#-1s500ms");
        assert_eq!(text(-1, ProbeKind::UnsignedDuration), "LTIME#213503d23h34m33s709ms551us615ns");
        assert_eq!(text(86_400_000_000_000, ProbeKind::Date), "D#1970-01-02");
        assert_eq!(text(30_600_000_000_000, ProbeKind::TimeOfDay), "TOD#08:30:00");
        assert_eq!(text(30_600_000_000_000, ProbeKind::DateTime), "DT#1970-01-01-08:30:00");
    }

    #[test]
    fn strings_escape_what_cannot_be_shown() {
        let text = |units: &[u16], wide, code_page| {
            text_that_reads_back(&Value::Text(units.to_vec()), &ProbeKind::String { wide, capacity: 256 }, code_page)
        };
        assert_eq!(text(&[0x80, 0x81, 36, 10, 27, 34], false, WINDOWS_1252), "'€$81$$$L$1B\"'");
        assert_eq!(text(&[0x202E, 0xD800, 34, 0xD83D, 0xDE00], true, WINDOWS_1252), "\"$202E$D800$\"😀\"");
        assert_eq!(text(&[0x82, 0xA0], false, SHIFT_JIS), "'あ'");
        assert_eq!(text(&[65, 0x82], false, SHIFT_JIS), "'A$82'");
        text(&(0..256).collect::<Vec<_>>(), false, WINDOWS_1252);
    }
}
