// Written from `editor4/files.pest` by `cargo run -p st2rs-parsers`. Do not edit.

use super::steps::*;

#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms, reason = "the grammar names them")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Rule {
    tokens,
    space,
    string,
    escape,
    number,
    word,
    mark,
    heading,
    section,
    end_var,
    letter,
    text,
    comment,
    gap,
    ending,
}

pub fn parse(rule: Rule, text: &str) -> Option<pest::iterators::Pairs<'_, Rule>> {
    run(text, |s| match rule {
        Rule::tokens => r_tokens(s),
        Rule::space => r_space(s),
        Rule::string => r_string(s),
        Rule::escape => r_escape(s),
        Rule::number => r_number(s),
        Rule::word => r_word(s),
        Rule::mark => r_mark(s),
        Rule::heading => r_heading(s),
        Rule::section => r_section(s),
        Rule::end_var => r_end_var(s),
        Rule::letter => r_letter(s),
        Rule::text => r_text(s),
        Rule::comment => r_comment(s),
        Rule::gap => r_gap(s),
        Rule::ending => r_ending(s),
    })
}

type S<'t> = State<'t, Rule>;
type O<'t> = Outcome<'t, Rule>;

const S0: Set = Set::new(0x281040402800000007ff300500000600, false);
const S1: Set = Set::new(0x100000600, false);
const S2: Set = Set::new(0x400000000, false);
const S3: Set = Set::new(0xffffffffffffffffffffffffffffffff, true);
const S4: Set = Set::new(0x100000000000000000000000, false);
const S5: Set = Set::new(0xffffffffeffffffffffffffbfffffbff, true);
const S6: Set = Set::new(0x800000000000, false);
const S7: Set = Set::new(0x4000000000000000000000000, false);
const S8: Set = Set::new(0x40000000000000000000000000, false);
const S9: Set = Set::new(0x4000000000000000000000000000, false);
const S10: Set = Set::new(0x40000000000000000000000000000, false);
const S11: Set = Set::new(0x100000000000000000000000000000, false);
const S12: Set = Set::new(0x200000000000000000000000000000, false);
const S13: Set = Set::new(0x7e0000007e03ff000000000000, false);
const S14: Set = Set::new(0x3ff200000000000, false);
const S15: Set = Set::new(0x200000000000, false);
const S16: Set = Set::new(0x3ff000000000000, false);
const S17: Set = Set::new(0x400000000000, false);
const S18: Set = Set::new(0x20000000200000000000000000, false);
const S19: Set = Set::new(0x280000000000, false);
const S20: Set = Set::new(0x104040000000000000000000000000, false);
const S21: Set = Set::new(0x7fffffe87fffffe03ff000000000000, false);
const S22: Set = Set::new(0x28000000280000000400100000000000, false);
const S23: Set = Set::new(0x8400000004000000000000000000400, false);
const S24: Set = Set::new(0x400, false);
const S25: Set = Set::new(0x8000000000000000000000000000000, false);
const S26: Set = Set::new(0x400000004000000000000000000000, false);
const S27: Set = Set::new(0x800000000000000000000000, false);
const S28: Set = Set::new(0x800000000000000, false);
const S29: Set = Set::new(0x8400000000, false);
const S30: Set = Set::new(0x1000000000, false);
const S31: Set = Set::new(0x10000000000, false);
const S32: Set = Set::new(0x40000000000, false);
const S33: Set = Set::new(0xfffffffffffffffffffffffffffffbff, true);
const S34: Set = Set::new(0x40000000400000000000000000, false);

fn r_tokens(s: S<'_>) -> O<'_> { repeat(s, Some(&S0), |s| sequence(s, Some(&S0), |s| { let s = any_of(s, &S1)?; 'c: { let s = or!('c, r_string(s)); let s = or!('c, r_number(s)); let s = or!('c, r_word(s)); r_mark(s) } })) }
fn r_space(s: S<'_>) -> O<'_> { one_of(s, &S1) }
fn r_string(s: S<'_>) -> O<'_> { atom(s, Rule::string, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; let s = repeat(s, Some(&S3), |s| 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = one_of(s, &S4)?; r_escape(s) })); one_of(s, &S5) })?; one_of(s, &S2) })) }
fn r_escape(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, one_of(s, &S2)); let s = or!('c, one_of(s, &S4)); let s = or!('c, one_of(s, &S6)); let s = or!('c, one_of(s, &S7)); let s = or!('c, one_of(s, &S8)); let s = or!('c, one_of(s, &S9)); let s = or!('c, one_of(s, &S10)); let s = or!('c, one_of(s, &S11)); sequence(s, Some(&S12), |s| { let s = one_of(s, &S12)?; let s = one_of(s, &S13)?; let s = one_of(s, &S13)?; let s = one_of(s, &S13)?; one_of(s, &S13) }) } }
fn r_number(s: S<'_>) -> O<'_> { atom(s, Rule::number, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = optional(s, Some(&S15), |s| one_of(s, &S15))?; let s = sequence(s, Some(&S16), |s| { let s = one_of(s, &S16)?; any_of(s, &S16) })?; let s = optional(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; let s = one_of(s, &S16)?; any_of(s, &S16) }))?; optional(s, Some(&S18), |s| sequence(s, Some(&S18), |s| { let s = s.match_insensitive("e")?; let s = optional(s, Some(&S19), |s| one_of(s, &S19))?; let s = one_of(s, &S16)?; any_of(s, &S16) })) })) }
fn r_word(s: S<'_>) -> O<'_> { atom(s, Rule::word, Some(&S20), |s| sequence(s, Some(&S20), |s| { let s = 'c: { let s = or!('c, exactly(s, "true")); let s = or!('c, exactly(s, "false")); exactly(s, "null") }?; next_is(s, false, &S21) })) }
fn r_mark(s: S<'_>) -> O<'_> { atom(s, Rule::mark, Some(&S22), |s| one_of(s, &S22)) }
fn r_heading(s: S<'_>) -> O<'_> { atom(s, Rule::heading, Some(&S3), |s| sequence(s, Some(&S3), |s| { let s = r_gap(s)?; let s = sequence(s, Some(&S21), |s| { let s = one_of(s, &S21)?; any_of(s, &S21) })?; let s = repeat(s, Some(&S3), |s| sequence(s, Some(&S3), |s| { let s = ahead(s, false, Some(&S23), |s| 'c: { let s = or!('c, one_of(s, &S24)); let s = or!('c, one_of(s, &S25)); s.restore_on_err(r_section) })?; 'c: { let s = or!('c, r_comment(s)); let s = or!('c, sequence(s, Some(&S21), |s| { let s = one_of(s, &S21)?; any_of(s, &S21) })); one_of(s, &S3) } }))?; repeat(s, Some(&S3), |s| s.restore_on_err(|s| sequence(s, Some(&S3), |s| { let s = r_gap(s)?; r_section(s) }))) })) }
fn r_section(s: S<'_>) -> O<'_> { sequence(s, Some(&S26), |s| { let s = s.match_insensitive("VAR")?; let s = optional(s, Some(&S27), |s| sequence(s, Some(&S27), |s| { let s = one_of(s, &S27)?; let s = one_of(s, &S21)?; any_of(s, &S21) }))?; let s = next_is(s, false, &S21)?; let s = repeat(s, Some(&S3), |s| sequence(s, Some(&S3), |s| { let s = ahead(s, false, Some(&S18), r_end_var)?; 'c: { let s = or!('c, r_comment(s)); let s = or!('c, s.restore_on_err(r_text)); let s = or!('c, sequence(s, Some(&S21), |s| { let s = one_of(s, &S21)?; any_of(s, &S21) })); one_of(s, &S3) } }))?; let s = r_end_var(s)?; optional(s, Some(&S28), |s| one_of(s, &S28)) }) }
fn r_end_var(s: S<'_>) -> O<'_> { sequence(s, Some(&S18), |s| { let s = s.match_insensitive("END_VAR")?; next_is(s, false, &S21) }) }
fn r_letter(s: S<'_>) -> O<'_> { one_of(s, &S21) }
fn r_text(s: S<'_>) -> O<'_> { sequence(s, Some(&S29), |s| { let s = s.stack_push(|s| one_of(s, &S29))?; let s = repeat(s, Some(&S3), |s| 'c: { let s = or!('c, sequence(s, Some(&S30), |s| { let s = one_of(s, &S30)?; one_of(s, &S3) })); sequence(s, Some(&S3), |s| { let s = ahead(s, false, None, |s| 'c: { let s = or!('c, s.stack_peek()); one_of(s, &S24) })?; one_of(s, &S3) }) })?; s.stack_pop() }) }
fn r_comment(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S31), |s| { let s = exactly(s, "(*")?; let s = repeat(s, Some(&S3), |s| sequence(s, Some(&S3), |s| { let s = ahead(s, false, Some(&S32), |s| exactly(s, "*)"))?; one_of(s, &S3) }))?; exactly(s, "*)") })); sequence(s, Some(&S6), |s| { let s = exactly(s, "//")?; any_of(s, &S33) }) } }
fn r_gap(s: S<'_>) -> O<'_> { atom(s, Rule::gap, None, |s| repeat(s, None, |s| 'c: { let s = or!('c, s.match_char_by(pest::unicode::WHITE_SPACE)); r_comment(s) })) }
fn r_ending(s: S<'_>) -> O<'_> { atom(s, Rule::ending, Some(&S3), |s| sequence(s, Some(&S3), |s| { let s = r_gap(s)?; let s = s.match_insensitive("END_")?; let s = 'c: { let s = or!('c, s.match_insensitive("PROGRAM")); sequence(s, Some(&S34), |s| { let s = s.match_insensitive("FUNCTION")?; optional(s, Some(&S27), |s| s.match_insensitive("_BLOCK")) }) }?; let s = optional(s, Some(&S28), |s| one_of(s, &S28))?; let s = r_gap(s)?; next_is(s, false, &S3) })) }
