//! What the heading of a stimulus's column says: a name, and perhaps a unit.

const COMMENTS: [&str; 11] = [
    "comment",
    "comments",
    "note",
    "notes",
    "remark",
    "remarks",
    "description",
    "kommentar",
    "bemerkung",
    "beschreibung",
    "commentaire",
];

/// Each unit of a duration's literal, and its other spellings.
const TIME_UNITS: [(&str, &[&str]); 7] = [
    ("d", &["day", "days"]),
    ("h", &["hr", "hour", "hours"]),
    ("m", &["min", "mins", "minute", "minutes"]),
    ("s", &["sec", "secs", "sek", "second", "seconds"]),
    ("ms", &["msec", "millisecond", "milliseconds"]),
    ("us", &["µs", "μs", "usec", "µsec", "microsecond", "microseconds"]),
    ("ns", &["nsec", "nanosecond", "nanoseconds"]),
];

pub(super) fn is_named(heading: &str, name: &str) -> bool {
    name_and_unit(heading).0.eq_ignore_ascii_case(name)
}

/// Whether the column is for people, unless a variable has its name.
pub(super) fn suggests_comment(heading: &str) -> bool {
    heading.starts_with('#') || heading.starts_with("//") || COMMENTS.iter().any(|it| heading.eq_ignore_ascii_case(it))
}

/// Splits `delay [ms]`, `flow (l/min)` or `delay/ms`. In `table[2]` there is no unit, and in `table[N]` there may be none.
pub(super) fn name_and_unit(heading: &str) -> (&str, Option<&str>) {
    let enclosed = |open, close| heading.strip_suffix(close)?.rsplit_once(open);
    let is_unit = |unit: &str| !unit.contains(|it: char| it.is_ascii_digit()) || unit.contains(['/', '^']);
    let split = enclosed('[', ']').or(enclosed('(', ')')).or(heading.split_once('/').filter(|it| !it.0.contains('[')));
    match split.filter(|(name, unit)| !name.is_empty() && (is_unit(unit) || unit.starts_with(char::is_alphabetic))) {
        Some((name, unit)) => (name.trim_end(), Some(unit.trim())),
        None => (heading, None),
    }
}

pub(super) fn without_brackets(unit: &str) -> &str {
    unit.trim_start_matches(['[', '(']).trim_end_matches([']', ')']).trim()
}

/// The unit as a duration's literal spells it.
pub(super) fn time_unit(written: &str) -> Option<&'static str> {
    let written = without_brackets(written).to_lowercase();
    TIME_UNITS.iter().find(|(unit, others)| *unit == written || others.contains(&&*written)).map(|(unit, _)| *unit)
}
