// Written from `xml/xml.pest` by `cargo run -p st2rs-parsers`. Do not edit.

use super::steps::*;

#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms, reason = "the grammar names them")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Rule {
    space,
    name,
    value,
    start_tag,
    end_tag,
    cdata,
    remark,
    text,
    token,
    run,
    tokens,
}

pub fn parse(rule: Rule, text: &str) -> Option<pest::iterators::Pairs<'_, Rule>> {
    run(text, |s| match rule {
        Rule::space => r_space(s),
        Rule::name => r_name(s),
        Rule::value => r_value(s),
        Rule::start_tag => r_start_tag(s),
        Rule::end_tag => r_end_tag(s),
        Rule::cdata => r_cdata(s),
        Rule::remark => r_remark(s),
        Rule::text => r_text(s),
        Rule::token => r_token(s),
        Rule::run => r_run(s),
        Rule::tokens => r_tokens(s),
    })
}

type S<'t> = State<'t, Rule>;
type O<'t> = Outcome<'t, Rule>;

const S0: Set = Set::new(0x100002600, false);
const S1: Set = Set::new(0x7fffffe87fffffe0400000000000000, true);
const S2: Set = Set::new(0x7fffffe87fffffe07ff600000000000, true);
const S3: Set = Set::new(0x8400000000, false);
const S4: Set = Set::new(0x400000000, false);
const S5: Set = Set::new(0x8000000000, false);
const S6: Set = Set::new(0x1000000000000000, false);
const S7: Set = Set::new(0x2000000000000000, false);
const S8: Set = Set::new(0x800000000000, false);
const S9: Set = Set::new(0x4000000000000000, false);
const S10: Set = Set::new(0xffffffffffffffffffffffffffffffff, true);

fn r_space(s: S<'_>) -> O<'_> { one_of(s, &S0) }
fn r_name(s: S<'_>) -> O<'_> { atom(s, Rule::name, Some(&S1), |s| sequence(s, Some(&S1), |s| { let s = one_of(s, &S1)?; any_of(s, &S2) })) }
fn r_value(s: S<'_>) -> O<'_> { atom(s, Rule::value, Some(&S3), |s| 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = one_of(s, &S4)?; let s = s.skip_until(&["\"", "<"])?; one_of(s, &S4) })); sequence(s, Some(&S5), |s| { let s = one_of(s, &S5)?; let s = s.skip_until(&["'", "<"])?; one_of(s, &S5) }) }) }
fn r_start_tag(s: S<'_>) -> O<'_> { node(s, Rule::start_tag, Some(&S6), |s| sequence(s, Some(&S6), |s| { let s = one_of(s, &S6)?; let s = r_name(s)?; let s = repeat(s, Some(&S0), |s| sequence(s, Some(&S0), |s| { let s = sequence(s, Some(&S0), |s| { let s = one_of(s, &S0)?; any_of(s, &S0) })?; let s = r_name(s)?; let s = any_of(s, &S0)?; let s = one_of(s, &S7)?; let s = any_of(s, &S0)?; r_value(s) }))?; let s = any_of(s, &S0)?; let s = optional(s, Some(&S8), |s| one_of(s, &S8))?; one_of(s, &S9) })) }
fn r_end_tag(s: S<'_>) -> O<'_> { node(s, Rule::end_tag, Some(&S6), |s| sequence(s, Some(&S6), |s| { let s = exactly(s, "</")?; let s = r_name(s)?; let s = any_of(s, &S0)?; one_of(s, &S9) })) }
fn r_cdata(s: S<'_>) -> O<'_> { atom(s, Rule::cdata, Some(&S6), |s| sequence(s, Some(&S6), |s| { let s = exactly(s, "<![CDATA[")?; let s = s.skip_until(&["]]>"])?; exactly(s, "]]>") })) }
fn r_remark(s: S<'_>) -> O<'_> { atom(s, Rule::remark, Some(&S6), |s| 'c: { let s = or!('c, sequence(s, Some(&S6), |s| { let s = exactly(s, "<!--")?; let s = s.skip_until(&["-->"])?; exactly(s, "-->") })); sequence(s, Some(&S6), |s| { let s = exactly(s, "<?")?; let s = s.skip_until(&["?>"])?; exactly(s, "?>") }) }) }
fn r_text(s: S<'_>) -> O<'_> { atom(s, Rule::text, Some(&S10), |s| sequence(s, Some(&S10), |s| { let s = next_is(s, false, &S6)?; let s = one_of(s, &S10)?; s.skip_until(&["<"]) })) }
fn r_token(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_text(s)); let s = or!('c, r_end_tag(s)); let s = or!('c, r_start_tag(s)); let s = or!('c, r_cdata(s)); r_remark(s) } }
fn r_run(s: S<'_>) -> O<'_> { sequence(s, Some(&S10), |s| { let s = r_token(s)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; let s = optional(s, Some(&S10), r_token)?; optional(s, Some(&S10), r_token) }) }
fn r_tokens(s: S<'_>) -> O<'_> { optional(s, Some(&S10), |s| sequence(s, Some(&S10), |s| { let s = r_run(s)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; let s = optional(s, Some(&S10), r_run)?; optional(s, Some(&S10), r_run) })) }
