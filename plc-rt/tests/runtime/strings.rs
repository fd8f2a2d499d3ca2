use crate::{SITE, config, edgy, fault, or_range};
use plc_rt::*;
use proptest::prelude::*;

const CAPACITY: usize = 8;

/// Few distinct characters, so that strings match often; zero is among them.
fn characters(longest: usize) -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(prop::sample::select(vec![0, b'a', b'b', 0xFF]), 0..=longest)
}

fn count() -> impl Strategy<Value = i64> {
    prop_oneof![4 => -1..11_i64, 1 => edgy()]
}

/// The characters of `text` whose positions pass `keep`.
fn positions(text: &[u8], keep: impl Fn(i128) -> bool) -> Vec<u8> {
    text.iter().zip(1..).filter(|&(_, position)| keep(position)).map(|(&character, _)| character).collect()
}

/// Holds the three forms of one function against `expected`.
fn check(
    text: &[u8],
    expected: Vec<u8>,
    free: Vec<u8>,
    (checked, allowed): (Result<Vec<u8>, Fault>, bool),
    in_place: impl FnOnce(&mut Str<CAPACITY>),
) {
    assert_eq!(free, expected);
    assert_eq!(checked, or_range(allowed.then(|| expected.clone())));
    let mut variable = Str::new(b"leftover");
    variable.assign(text);
    in_place(&mut variable);
    assert_eq!(*variable, expected[..expected.len().min(CAPACITY)]);
    assert_eq!(variable.byte(variable.len()), 0);
}

proptest! {
    #![proptest_config(config())]

    /// Long enough for the code that takes eight characters at a time.
    #[test]
    fn long_strings_are_searched_and_moved(text in "[ab]{0,50}c?[ab]{0,9}", needle in "[abc]{1,5}", l in 0..30_usize, p in 0..60_usize) {
        let mut long = Str::<60>::new(text.as_bytes());
        prop_assert_eq!(find(&long, needle.as_bytes()), text.find(&needle).map_or(0, |at| at as i32 + 1));
        long.replace(needle.as_bytes(), l as i32, p as i32 + 1);
        let mut expected = text.clone();
        expected.replace_range(p.min(text.len())..(p + l).min(text.len()), &needle);
        expected.truncate(60);
        prop_assert_eq!(&*long, expected.as_bytes());
    }

    #[test]
    fn parts_agree_with_a_filter_on_positions(
        (s, other) in (characters(CAPACITY), characters(10)),
        (l, p) in (count(), count()),
    ) {
        let (len, length, first) = (s.len() as i128, i128::from(l.max(0)), i128::from(p.max(1)));
        let has_length = l >= 0 && length <= len;
        let has_span = l >= 0 && p >= 1 && first + length - 1 <= len;
        let (before, after) = (positions(&s, |at| at < first), positions(&s, |at| at >= first + length));

        let checked = (checked::left(&s, l, SITE).map(Vec::from), has_length);
        check(&s, positions(&s, |at| at <= length), left(&s, l).into(), checked, |s| s.keep_left(l));

        let checked = (checked::right(&s, l, SITE).map(Vec::from), has_length);
        check(&s, positions(&s, |at| at > len - length), right(&s, l).into(), checked, |s| s.keep_right(l));

        let checked = (checked::mid(&s, l, p, SITE).map(Vec::from), has_span);
        let expected = positions(&s, |at| (first..first + length).contains(&at));
        check(&s, expected, mid(&s, l, p).into(), checked, |s| s.keep_mid(l, p));

        let checked = (checked::insert(&s, &other, l, SITE).map(|parts| parts.concat()), has_length);
        let expected = [positions(&s, |at| at <= length), other.clone(), positions(&s, |at| at > length)].concat();
        check(&s, expected, insert(&s, &other, l).concat(), checked, |s| s.insert(&other, l));

        let checked = (checked::delete(&s, l, p, SITE).map(|parts| parts.concat()), has_span);
        check(&s, [&before[..], &after].concat(), delete(&s, l, p).concat(), checked, |s| s.delete(l, p));

        let checked = (checked::replace(&s, &other, l, p, SITE).map(|parts| parts.concat()), has_span);
        let expected = [&before[..], &other, &after].concat();
        check(&s, expected, replace(&s, &other, l, p).concat(), checked, |s| s.replace(&other, l, p));
    }

    #[test]
    fn joining_cuts_at_the_capacity(a in characters(10), b in characters(4), c in characters(4)) {
        let mut expected = [&a[..], &b, &c].concat();
        expected.truncate(CAPACITY);
        prop_assert_eq!(&*Str::<CAPACITY>::from_parts([&a, &b, &c]), &expected);
        let mut appended = Str::<CAPACITY>::new(&a);
        appended.append(&b);
        appended.append(&c);
        prop_assert_eq!(&*appended, &expected);
    }

    #[test]
    fn comparison_pads_with_zeros(a in characters(3), b in characters(3), c in characters(3)) {
        let padded = |text: &[u8]| [text, &[0; 3][text.len()..]].concat();
        prop_assert_eq!(compare(&a, &b), padded(&a).cmp(&padded(&b)));
        prop_assert_eq!(Str::<3>::new(&a) == Str::<9>::new(&b), padded(&a) == padded(&b));
        prop_assert_eq!(padded(limit_text(&a, &b, &c)), padded(&b).max(padded(&a)).min(padded(&c)));
    }

    #[test]
    fn find_agrees_with_str(text in "[ab]{0,9}", needle in "[ab]{1,3}") {
        prop_assert_eq!(find(text.as_bytes(), needle.as_bytes()), text.find(&needle).map_or(0, |at| at as i32 + 1));
    }

    #[test]
    fn find_tells_neighbouring_codes_apart(text in prop::collection::vec(0..=255_u8, 0..40), mask: u8, wanted: u8) {
        let (text, wanted) = (Vec::from_iter(text.iter().map(|it| it & mask & 0x83)), wanted & mask & 0x83);
        let expected = text.iter().position(|&it| it == wanted).map_or(0, |at| at as i32 + 1);
        prop_assert_eq!(find(&text, &[wanted]), expected);
    }

    #[test]
    fn only_an_existing_character_can_be_reached(mut s in characters(CAPACITY), position in count()) {
        let mut variable = Str::<CAPACITY>::new(&s);
        let outcomes = (char_at(&s, position, SITE), variable.set_char(position, b'!', SITE));
        if (1..=s.len() as i64).contains(&position) {
            prop_assert_eq!(outcomes, (Ok(std::mem::replace(&mut s[position as usize - 1], b'!')), Ok(())));
        } else {
            prop_assert_eq!(outcomes, (fault(FaultKind::Index), fault(FaultKind::Index)));
        }
        prop_assert_eq!(&*variable, &s);
    }

    #[test]
    fn a_wide_literal_is_utf16(text in ".{0,9}") {
        prop_assert_eq!(&*WStr::<CAPACITY>::literal(&text), &Vec::from_iter(text.encode_utf16().take(CAPACITY)));
    }
}

#[test]
fn the_empty_string() {
    let empty = Str::<0>::new(b"cut");
    assert_eq!((len(&empty), first_char(&empty), find(b"abc", &empty)), (0, 0, 0));
    assert_eq!(
        [checked::first_char(&empty, SITE), checked::first_char(b"ab", SITE)],
        [fault(FaultKind::Range), Ok(b'a')]
    );
}

#[test]
fn debug_shows_the_literal() {
    const NARROW: Str<9> = Str::new(b"it's $5\n");
    const WIDE: WStr<9> = WStr::literal("α\"'");
    assert_eq!(format!("{NARROW:?} {WIDE:?}"), r#"'it$'s $$5$0A' "$03B1$"'""#);
}

#[test]
fn windows_1252_converts_both_ways() {
    for byte in 0..=255 {
        let wide = widen_char(byte, &WINDOWS_1252);
        assert_eq!(checked::narrow_char(wide, &WINDOWS_1252, SITE), Ok(byte));
        assert!((0x80..0xA0).contains(&byte) || wide == byte.into());
    }
    assert_eq!(widen::<4>(b"5\x80\x99\xE4 cut", &WINDOWS_1252), WStr::<9>::literal("5€™ä"));
    let greek = WStr::<9>::literal("€α");
    assert_eq!(*narrow::<9>(&greek, &WINDOWS_1252), *b"\x80?");
    assert_eq!(checked::narrow::<9>(&greek, &WINDOWS_1252, SITE), fault(FaultKind::Range));
}
