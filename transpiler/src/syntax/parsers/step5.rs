// Written from `step5/step5.pest` by `cargo run -p st2rs-parsers`. Do not edit.

use super::steps::*;

#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms, reason = "the grammar names them")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Rule {
    EOI,
    b,
    number,
    signed,
    hex,
    rest,
    word_end,
    line,
    page,
    segment,
    header,
    block_kind,
    data,
    code,
    address,
    label,
    colon,
    place,
    letters,
    whole,
    hexadecimal,
    binary,
    bit,
    two_bytes,
    time,
    real,
}

pub fn parse(rule: Rule, text: &str) -> Option<pest::iterators::Pairs<'_, Rule>> {
    run(text, |s| match rule {
        Rule::EOI => end(s, Rule::EOI),
        Rule::b => r_b(s),
        Rule::number => r_number(s),
        Rule::signed => r_signed(s),
        Rule::hex => r_hex(s),
        Rule::rest => r_rest(s),
        Rule::word_end => r_word_end(s),
        Rule::line => r_line(s),
        Rule::page => r_page(s),
        Rule::segment => r_segment(s),
        Rule::header => r_header(s),
        Rule::block_kind => r_block_kind(s),
        Rule::data => r_data(s),
        Rule::code => r_code(s),
        Rule::address => r_address(s),
        Rule::label => r_label(s),
        Rule::colon => r_colon(s),
        Rule::place => r_place(s),
        Rule::letters => r_letters(s),
        Rule::whole => r_whole(s),
        Rule::hexadecimal => r_hexadecimal(s),
        Rule::binary => r_binary(s),
        Rule::bit => r_bit(s),
        Rule::two_bytes => r_two_bytes(s),
        Rule::time => r_time(s),
        Rule::real => r_real(s),
    })
}

type S<'t> = State<'t, Rule>;
type O<'t> = Outcome<'t, Rule>;

const S0: Set = Set::new(0x100000200, false);
const S1: Set = Set::new(0x3ff000000000000, false);
const S2: Set = Set::new(0x3ff280100000200, false);
const S3: Set = Set::new(0x280000000000, false);
const S4: Set = Set::new(0x7e0000007e03ff000000000000, false);
const S5: Set = Set::new(0xffffffffffffffffffffffffffffffff, true);
const S6: Set = Set::new(0x7fffffe07fffffe03ff000000000000, false);
const S7: Set = Set::new(0x90004000900040000000000000000, false);
const S8: Set = Set::new(0x84000000840000000000000000000, false);
const S9: Set = Set::new(0x98050000980500000000000000000, false);
const S10: Set = Set::new(0x400000100000200, false);
const S11: Set = Set::new(0x400000000000000, false);
const S12: Set = Set::new(0x50000000500000000000000000, false);
const S13: Set = Set::new(0xfffffffffffffffffbffff7efffffdff, true);
const S14: Set = Set::new(0x400100000200, false);
const S15: Set = Set::new(0x400000000000, false);
const S16: Set = Set::new(0x7fffffe07fffffe0000000000000000, false);
const S17: Set = Set::new(0x7fffffe07fffffe0000000100000200, false);
const S18: Set = Set::new(0x100000000, false);
const S19: Set = Set::new(0x3000100000200, false);
const S20: Set = Set::new(0x3000000000000, false);
const S21: Set = Set::new(0x100000000000, false);

fn r_b(s: S<'_>) -> O<'_> { any_of(s, &S0) }
fn r_number(s: S<'_>) -> O<'_> { atom(s, Rule::number, Some(&S1), |s| sequence(s, Some(&S1), |s| { let s = one_of(s, &S1)?; any_of(s, &S1) })) }
fn r_signed(s: S<'_>) -> O<'_> { atom(s, Rule::signed, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = optional(s, Some(&S3), |s| one_of(s, &S3))?; let s = r_b(s)?; let s = one_of(s, &S1)?; any_of(s, &S1) })) }
fn r_hex(s: S<'_>) -> O<'_> { atom(s, Rule::hex, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = one_of(s, &S4)?; any_of(s, &S4) })) }
fn r_rest(s: S<'_>) -> O<'_> { atom(s, Rule::rest, None, |s| any_of(s, &S5)) }
fn r_word_end(s: S<'_>) -> O<'_> { next_is(s, false, &S6) }
fn r_line(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = s.start_of_input()?; let s = r_b(s)?; 'c: { let s = or!('c, r_page(s)); let s = or!('c, r_segment(s)); let s = or!('c, r_header(s)); r_code(s) } }) }
fn r_page(s: S<'_>) -> O<'_> { node(s, Rule::page, Some(&S7), |s| sequence(s, Some(&S7), |s| { let s = 'c: { let s = or!('c, s.match_insensitive("PAGE")); let s = or!('c, s.match_insensitive("BLATT")); s.match_insensitive("SEITE") }?; let s = r_b(s)?; one_of(s, &S1) })) }
fn r_segment(s: S<'_>) -> O<'_> { node(s, Rule::segment, Some(&S8), |s| sequence(s, Some(&S8), |s| { let s = 'c: { let s = or!('c, s.match_insensitive("SEGMENT")); s.match_insensitive("NETZWERK") }?; let s = r_b(s)?; let s = r_number(s)?; r_rest(s) })) }
fn r_header(s: S<'_>) -> O<'_> { node(s, Rule::header, Some(&S9), |s| sequence(s, Some(&S9), |s| { let s = r_block_kind(s)?; let s = r_b(s)?; let s = r_number(s)?; let s = r_word_end(s)?; ahead(s, false, Some(&S10), |s| sequence(s, Some(&S10), |s| { let s = r_b(s)?; one_of(s, &S11) })) })) }
fn r_block_kind(s: S<'_>) -> O<'_> { atom(s, Rule::block_kind, Some(&S9), |s| 'c: { let s = or!('c, sequence(s, Some(&S9), |s| { let s = 'c: { let s = or!('c, s.match_insensitive("O")); let s = or!('c, s.match_insensitive("P")); let s = or!('c, s.match_insensitive("S")); let s = or!('c, s.match_insensitive("F")); s.match_insensitive("D") }?; let s = r_b(s)?; s.match_insensitive("B") })); sequence(s, Some(&S12), |s| { let s = 'c: { let s = or!('c, s.match_insensitive("F")); s.match_insensitive("D") }?; s.match_insensitive("X") }) }) }
fn r_data(s: S<'_>) -> O<'_> { node(s, Rule::data, Some(&S5), |s| sequence(s, Some(&S5), |s| { let s = s.start_of_input()?; let s = r_b(s)?; let s = r_number(s)?; let s = r_b(s)?; let s = one_of(s, &S11)?; r_rest(s) })) }
fn r_code(s: S<'_>) -> O<'_> { node(s, Rule::code, None, |s| sequence(s, None, |s| { let s = optional(s, Some(&S1), |s| sequence(s, Some(&S1), |s| { let s = r_address(s)?; r_b(s) }))?; let s = optional(s, Some(&S5), |s| 'c: { let s = or!('c, sequence(s, Some(&S5), |s| { let s = r_label(s)?; let s = r_b(s)?; r_colon(s) })); r_colon(s) })?; r_rest(s) })) }
fn r_address(s: S<'_>) -> O<'_> { atom(s, Rule::address, Some(&S1), |s| sequence(s, Some(&S1), |s| { let s = one_of(s, &S1)?; let s = one_of(s, &S4)?; let s = one_of(s, &S4)?; one_of(s, &S4) })) }
fn r_label(s: S<'_>) -> O<'_> { atom(s, Rule::label, None, |s| sequence(s, None, |s| { let s = s.match_char_by(pest::unicode::LETTER)?; let s = optional(s, Some(&S5), |s| one_of(s, &S13))?; let s = optional(s, Some(&S5), |s| one_of(s, &S13))?; optional(s, Some(&S5), |s| one_of(s, &S13)) })) }
fn r_colon(s: S<'_>) -> O<'_> { node(s, Rule::colon, Some(&S11), |s| one_of(s, &S11)) }
fn r_place(s: S<'_>) -> O<'_> { sequence(s, Some(&S5), |s| { let s = s.start_of_input()?; let s = r_b(s)?; let s = r_letters(s)?; let s = r_b(s)?; let s = r_number(s)?; let s = optional(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = r_b(s)?; let s = one_of(s, &S15)?; let s = r_b(s)?; r_number(s) }))?; let s = r_b(s)?; end(s, Rule::EOI) }) }
fn r_letters(s: S<'_>) -> O<'_> { atom(s, Rule::letters, Some(&S16), |s| sequence(s, Some(&S16), |s| { let s = one_of(s, &S16)?; optional(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = r_b(s)?; one_of(s, &S16) })) })) }
fn r_whole(s: S<'_>) -> O<'_> { sequence(s, Some(&S5), |s| { let s = s.start_of_input()?; let s = r_b(s)?; let s = r_signed(s)?; let s = r_b(s)?; end(s, Rule::EOI) }) }
fn r_hexadecimal(s: S<'_>) -> O<'_> { sequence(s, Some(&S5), |s| { let s = s.start_of_input()?; let s = r_b(s)?; let s = r_hex(s)?; let s = optional(s, Some(&S18), |s| sequence(s, Some(&S18), |s| { let s = one_of(s, &S18)?; r_hex(s) }))?; let s = r_b(s)?; end(s, Rule::EOI) }) }
fn r_binary(s: S<'_>) -> O<'_> { sequence(s, Some(&S5), |s| { let s = s.start_of_input()?; let s = sequence(s, Some(&S19), |s| { let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; let s = r_bit(s)?; r_bit(s) })?; let s = r_b(s)?; end(s, Rule::EOI) }) }
fn r_bit(s: S<'_>) -> O<'_> { atom(s, Rule::bit, Some(&S19), |s| sequence(s, Some(&S19), |s| { let s = r_b(s)?; one_of(s, &S20) })) }
fn r_two_bytes(s: S<'_>) -> O<'_> { sequence(s, Some(&S5), |s| { let s = s.start_of_input()?; let s = r_b(s)?; let s = r_number(s)?; let s = r_b(s)?; let s = one_of(s, &S21)?; let s = r_b(s)?; let s = r_number(s)?; let s = r_b(s)?; end(s, Rule::EOI) }) }
fn r_time(s: S<'_>) -> O<'_> { sequence(s, Some(&S5), |s| { let s = s.start_of_input()?; let s = r_b(s)?; let s = r_number(s)?; let s = r_b(s)?; let s = one_of(s, &S15)?; let s = r_b(s)?; let s = r_number(s)?; let s = r_b(s)?; end(s, Rule::EOI) }) }
fn r_real(s: S<'_>) -> O<'_> { sequence(s, Some(&S5), |s| { let s = s.start_of_input()?; let s = r_b(s)?; let s = r_signed(s)?; let s = r_b(s)?; let s = next_is(s, true, &S3)?; let s = r_signed(s)?; let s = r_b(s)?; end(s, Rule::EOI) }) }
