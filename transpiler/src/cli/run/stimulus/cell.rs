//! The value of one cell of a stimulus: an IEC literal, or what a spreadsheet makes of one.

use crate::pipeline::ProbeKind;
use crate::source::closest;
use crate::syntax::{Character, LONG_DURATION, Literal, TimeKind, encode_text};
use encoding_rs::Encoding;
use plc_sim::protocol::Value;

/// False and true, as people write them and as spreadsheets translate them.
const TRUTHS: [[&str; 2]; 10] = [
    ["OFF", "ON"],
    ["NO", "YES"],
    ["LOW", "HIGH"],
    ["FALSCH", "WAHR"],
    ["AUS", "EIN"],
    ["NEIN", "JA"],
    ["FAUX", "VRAI"],
    ["FALSO", "VERDADERO"],
    ["FALSO", "VERO"],
    ["ONWAAR", "WAAR"],
];

/// How a column writes its values.
#[derive(Clone, Copy)]
pub(in crate::cli::run) struct Notation<'a> {
    pub code_page: &'static Encoding,
    /// The unit of durations that are plain numbers.
    pub unit: Option<&'a str>,
    /// Whether a comma in a number is the decimal sign, and a point may therefore group thousands.
    pub decimal_commas: bool,
}

impl Notation<'_> {
    pub fn plain(code_page: &'static Encoding) -> Self {
        Self { code_page, unit: None, decimal_commas: false }
    }
}

/// A value as a user types it, outside any sheet.
pub(in crate::cli) fn read_typed(text: &str, kind: &ProbeKind, code_page: &'static Encoding) -> Result<Value, String> {
    read_value(text.trim(), kind, &Notation::plain(code_page))
}

/// The error says what is wrong, and leaves the place to the caller.
pub(in crate::cli::run) fn read_value(text: &str, kind: &ProbeKind, notation: &Notation) -> Result<Value, String> {
    let time = |kind| read_time(text, kind, notation).map(i128::from);
    let number = match kind {
        ProbeKind::Real | ProbeKind::LongReal => {
            return read_real(text, matches!(kind, ProbeKind::Real), notation).map(|real| Value::Real(real.to_bits()));
        }
        &ProbeKind::String { wide, capacity } => {
            let units = read_text(text, wide, notation)?;
            if units.len() > capacity as usize {
                return Err(format!("this string is {} long, and the variable holds {capacity}", units.len()));
            }
            return Ok(Value::Text(units));
        }
        ProbeKind::NamedValues { names, base } => {
            let position = find_name(text, names.iter().map(|(name, _)| name.as_str()));
            match position {
                Ok(position) => Ok(names[position].1),
                Err(problem) if without_type(text).starts_with(char::is_alphabetic) => Err(problem),
                Err(_) => return read_value(text, base, notation),
            }
        }
        ProbeKind::Enumeration(names) => find_name(text, names.iter().map(String::as_str)).map(|at| at as i128),
        ProbeKind::Bool => match Literal::parse(without_type(text)) {
            Ok(Literal::Bool(truth)) => Ok(truth.into()),
            _ => (TRUTHS.iter().find_map(|words| words.iter().position(|word| text.eq_ignore_ascii_case(word))))
                .map(|bit| bit as i128)
                .or_else(|| read_integer(text, 0, 1, notation).ok())
                .ok_or_else(|| format!("`{text}` is not a BOOL; write TRUE, FALSE, 1 or 0")),
        },
        &ProbeKind::Integer { min, max } => read_integer(text, min, max, notation),
        ProbeKind::Bits { width } => read_integer(text, 0, (1 << width) - 1, notation),
        &ProbeKind::Char { wide } => match read_text(text, wide, notation)?[..] {
            [unit] => Ok(unit.into()),
            _ => Err(format!("`{text}` is not a single character")),
        },
        ProbeKind::Duration => time(TimeKind::Duration),
        ProbeKind::UnsignedDuration => read_nanos(text, TimeKind::Duration, notation).map(|it| (it as i64).into()),
        ProbeKind::Date => time(TimeKind::Date),
        ProbeKind::TimeOfDay => time(TimeKind::TimeOfDay),
        ProbeKind::DateTime => time(TimeKind::DateTime),
    };
    number.map(Value::Integer)
}

pub(super) fn read_integer(text: &str, min: i128, max: i128, notation: &Notation) -> Result<i128, String> {
    let digits = with_decimal_point(without_type(text), notation)?;
    // A spreadsheet shows a whole number as `5.00` if its column is formatted so.
    let whole = digits.split_once('.').filter(|(_, fraction)| fraction.bytes().all(|digit| digit == b'0'));
    match Literal::parse(whole.map_or(&digits, |(whole, _)| whole)) {
        Ok(Literal::Integer(number)) if (min..=max).contains(&number) => Ok(number),
        Ok(Literal::Integer(_)) => Err(format!("{text} is outside the range {min}..{max}")),
        _ => Err(format!("`{text}` is not a whole number of at most 64 bits")),
    }
}

/// In nanoseconds. The prefix, such as `T#`, may be left out.
pub(super) fn read_time(text: &str, kind: TimeKind, notation: &Notation) -> Result<i64, String> {
    read_nanos(text, kind, notation)?.try_into().map_err(|_| LONG_DURATION.into())
}

fn read_nanos(text: &str, kind: TimeKind, notation: &Notation) -> Result<i128, String> {
    let (prefix, noun) = match kind {
        TimeKind::Duration => ("T", "a duration"),
        TimeKind::Date => ("D", "a date"),
        TimeKind::TimeOfDay => ("TOD", "a time of day"),
        TimeKind::DateTime => ("DT", "a date and time"),
    };
    let literal = match kind {
        _ if text.contains('#') => text.to_owned(),
        TimeKind::Duration if text.contains(':') => format!("{prefix}#{}", from_clock(text)?),
        TimeKind::Duration => format!("{prefix}#{}", with_unit(text, notation)?),
        _ => format!("{prefix}#{}", with_year_first(text).replace([' ', 'T'], "-").replace(',', ".")),
    };
    match Literal::parse(&literal)? {
        Literal::Time { kind: found, nanos, .. } if found == kind => Ok(nanos),
        _ => Err(format!("`{text}` is not {noun}")),
    }
}

/// `29.02.2024` and `2024/02/29` as `2024-02-29`. With slashes and the year last, the order is in doubt.
fn with_year_first(text: &str) -> String {
    let (date, rest) = text.split_at(text.find([' ', 'T']).unwrap_or(text.len()));
    match Vec::from_iter(date.split(['.', '/']))[..] {
        [year, month, day] if year.len() == 4 => format!("{year}-{month}-{day}{rest}"),
        [day, month, year] if year.len() == 4 && !date.contains('/') => format!("{year}-{month}-{day}{rest}"),
        _ => text.into(),
    }
}

/// `0:01:30.5` as `0h01m30.5s`.
fn from_clock(text: &str) -> Result<String, String> {
    let is_below = |part: &str, limit| part.parse::<u32>().is_ok_and(|number| number < limit);
    let whole = |seconds| str::split(seconds, ['.', ',']).next().unwrap_or_default();
    match Vec::from_iter(text.split(':'))[..] {
        [hours, minutes, seconds]
            if is_below(hours, u32::MAX) && is_below(minutes, 60) && is_below(whole(seconds), 60) =>
        {
            Ok(format!("{hours}h{minutes}m{}s", seconds.replace(',', ".")))
        }
        [_, _] => Err(format!("`{text}` may start with hours or with minutes; write all three parts, as in 00:01:30")),
        _ => Err(format!("`{text}` is not a duration such as 00:01:30.5")),
    }
}

fn with_unit(text: &str, notation: &Notation) -> Result<String, String> {
    let number = with_decimal_point(text, notation)?;
    match (number.parse::<f64>(), notation.unit) {
        (Err(_), _) => Ok(text.replace(' ', "")),
        (Ok(real), Some(unit)) if number.contains(['e', 'E']) => Ok(format!("{real}{unit}")),
        (Ok(_), Some(unit)) => Ok(format!("{number}{unit}")),
        (Ok(0.0), None) => Ok("0s".into()),
        (Ok(_), None) => Err(format!("{text} has no unit; write `{number}ms`, or `[ms]` after the column's name")),
    }
}

fn read_real(text: &str, single: bool, notation: &Notation) -> Result<f64, String> {
    let digits = with_decimal_point(without_type(text), notation)?.replace('_', "");
    // A REAL is read as one, since rounding to LREAL first can change it.
    let real = if single { digits.parse::<f32>().map(f64::from) } else { digits.parse() };
    match real {
        Ok(real) if real.is_finite() || !digits.contains(|letter: char| letter.is_ascii_digit()) => Ok(real),
        Ok(_) => Err(format!("{text} is too large for {}", if single { "REAL" } else { "LREAL" })),
        Err(_) => Err(format!("`{text}` is not a number")),
    }
}

/// Quotes may be left out, since CSV takes away double ones and a spreadsheet the first single one.
fn read_text(text: &str, wide: bool, notation: &Notation) -> Result<Vec<u16>, String> {
    let quoted = [text, without_type(text)].into_iter().find(|text| text.starts_with(['\'', '"']));
    let characters = match quoted.map(Literal::parse).transpose()? {
        Some(Literal::Text { characters, .. }) => characters,
        _ => text.chars().map(Character::Written).collect(),
    };
    let code_page = notation.code_page;
    let units = encode_text(&characters, wide, code_page)
        .map_err(|letter| format!("`{letter}` is not in {}; choose another with --code-page", code_page.name()))?;
    match units.iter().find(|&&unit| !wide && unit > 0xFF) {
        Some(unit) => Err(format!("`${unit:04X}` needs a WSTRING")),
        None => Ok(units),
    }
}

fn find_name<'a>(text: &str, names: impl Iterator<Item = &'a str> + Clone) -> Result<usize, String> {
    const MOST_LISTED: usize = 12;
    let written = text.rsplit(['#', '.']).next().unwrap_or(text);
    let is_name =
        |name: &str| name.chars().flat_map(char::to_uppercase).eq(written.chars().flat_map(char::to_uppercase));
    names.clone().position(is_name).ok_or_else(|| match closest(written, names.clone()) {
        Some(name) => format!("`{text}` is not a value of this variable; did you mean `{name}`?"),
        None => {
            let listed: Vec<_> = names.take(MOST_LISTED).collect();
            format!("`{text}` is not a value of this variable, such as {}", listed.join(", "))
        }
    })
}

/// Without a prefix such as `INT#`. The variable's own type decides what fits.
fn without_type(text: &str) -> &str {
    let is_type = |prefix: &str| {
        prefix.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && prefix.chars().all(|letter| letter.is_alphanumeric() || matches!(letter, '_' | '.'))
    };
    text.split_once('#').filter(|(prefix, _)| is_type(prefix)).map_or(text, |(_, value)| value)
}

pub(super) fn may_be_grouped(text: &str, grouping: char) -> bool {
    text.trim_start_matches(['+', '-', '\u{2212}']).split_once(grouping).is_some_and(|(high, low)| {
        let are_digits = high.bytes().chain(low.bytes()).all(|digit| digit.is_ascii_digit());
        are_digits && (1..=3).contains(&high.len()) && !high.starts_with('0') && low.len() == 3
    })
}

/// Refuses what would be a thousand times more in one country than in another.
fn with_decimal_point(text: &str, notation: &Notation) -> Result<String, String> {
    let grouping = if notation.decimal_commas { '.' } else { ',' };
    let is_number = !text.contains(char::is_alphabetic);
    if may_be_grouped(text, grouping) || (is_number && text.matches(['.', ',']).count() > 1) {
        return Err(format!("`{text}` is ambiguous, since its `{grouping}` may group thousands; save it ungrouped"));
    }
    Ok(text.replace(',', ".").replace('\u{2212}', "-"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const INT: ProbeKind = ProbeKind::Integer { min: -32768, max: 32767 };
    const SHORT_TEXT: ProbeKind = ProbeKind::String { wide: false, capacity: 3 };

    fn plain() -> Notation<'static> {
        Notation::plain(encoding_rs::WINDOWS_1252)
    }

    fn colours() -> ProbeKind {
        ProbeKind::Enumeration(vec!["Red".into(), "Green".into()])
    }

    #[test]
    fn literals_may_be_typed_or_bare() {
        for (text, kind, number) in [
            ("bool#1", ProbeKind::Bool, 1),
            ("INT#-5", INT, -5),
            ("5.00", INT, 5),
            ("WORD#16#FF_FF", ProbeKind::Bits { width: 16 }, 0xFFFF),
            ("Colour#green", colours(), 1),
            ("Colour.Green", colours(), 1),
            ("CHAR#'A'", ProbeKind::Char { wide: false }, 65),
            ("1s 5ms", ProbeKind::Duration, 1_005_000_000),
            ("0", ProbeKind::Duration, 0),
            ("1970-01-01 00:00:02", ProbeKind::DateTime, 2_000_000_000),
        ] {
            assert_eq!(read_value(text, &kind, &plain()), Ok(Value::Integer(number)), "{text}");
        }
        assert_eq!(read_value("a#$", &SHORT_TEXT, &plain()), Ok(Value::Text(vec![97, 35, 36])));
    }

    #[test]
    fn a_spreadsheet_has_units_and_decimal_commas() {
        let german = Notation { unit: Some("s"), decimal_commas: true, ..plain() };
        assert_eq!(read_time("1,500", TimeKind::Duration, &german), Ok(1_500_000_000));
        assert_eq!(read_time("1,0E-3", TimeKind::Duration, &german), Ok(1_000_000));
        assert_eq!(read_real("-0,25", true, &german), Ok(-0.25));
        assert!(read_real("1.500", true, &german).unwrap_err().contains("may group thousands"));
    }

    #[test]
    fn errors_name_the_cause() {
        for (text, kind, cause) in [
            ("2", ProbeKind::Bool, "not a BOOL"),
            ("32768", INT, "outside the range -32768..32767"),
            ("1.5", INT, "not a whole number"),
            ("-1", ProbeKind::Bits { width: 64 }, "outside the range 0..18446744073709551615"),
            ("1e39", ProbeKind::Real, "too large for REAL"),
            ("1,500", ProbeKind::Real, "may group thousands"),
            ("1,234.5", ProbeKind::Real, "may group thousands"),
            ("Gren", colours(), "did you mean `Green`?"),
            ("7", colours(), "such as Red, Green"),
            ("250", ProbeKind::Duration, "has no unit"),
            ("D#2024-02-29", ProbeKind::Duration, "not a duration"),
            ("'four'", SHORT_TEXT, "the variable holds 3"),
            ("'Ж'", SHORT_TEXT, "--code-page"),
            ("\"$0416\"", SHORT_TEXT, "needs a WSTRING"),
            ("ab", ProbeKind::Char { wide: true }, "not a single character"),
        ] {
            let problem = read_value(text, &kind, &plain()).unwrap_err();
            assert!(problem.contains(cause), "{text}: {problem}");
        }
    }
}
