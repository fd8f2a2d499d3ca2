//! What the parsers are made of: pest's operations, each behind a look at the next byte, which settles most attempts.
//!
//! They take plain functions, so that each is compiled once for a grammar and not once for each use.

use std::cell::Cell;

use pest::iterators::Pairs;
use pest::{Atomicity, ParseResult, ParserState, RuleType};

pub(super) type State<'t, R> = Box<ParserState<'t, R>>;
pub(super) type Outcome<'t, R> = ParseResult<State<'t, R>>;
type Parser<'t, R> = fn(State<'t, R>) -> Outcome<'t, R>;

/// The characters that a parser can start with, if it needs one.
type Gate = Option<&'static Set>;

/// Sequences inside each other. Only broken text gets near it, such as `IF ) IF ) …`, which the scan takes for flat.
const DEPTH_LIMIT: u32 = 20_000;

thread_local! {
    /// Stays past the limit once it has got there.
    static DEPTH: Cell<u32> = const { Cell::new(0) };
}

/// Characters, by their bytes in UTF-8.
pub(super) struct Set([bool; 256]);

impl Set {
    /// A bit for each character of ASCII, and whether all the others are in it.
    pub const fn new(ascii: u128, others: bool) -> Self {
        let (mut bytes, mut byte) = ([others; 256], 0);
        while byte < 128 {
            bytes[byte] = ascii >> byte & 1 == 1;
            byte += 1;
        }
        Self(bytes)
    }

    #[inline]
    fn starts(&self, text: &[u8]) -> bool {
        matches!(text, [first, ..] if self.0[*first as usize])
    }
}

/// Leaves the block with this outcome if it is a success, and otherwise gives the state for the next choice.
macro_rules! or {
    ($block:lifetime, $outcome:expr) => {
        match $outcome {
            Ok(state) => break $block Ok(state),
            Err(state) => state,
        }
    };
}
pub(super) use or;

pub(super) fn run<'t, R: RuleType>(
    text: &'t str,
    parser: impl FnOnce(State<'t, R>) -> Outcome<'t, R>,
) -> Option<Pairs<'t, R>> {
    DEPTH.set(0);
    pest::state(text, parser).ok().filter(|_| DEPTH.get() <= DEPTH_LIMIT)
}

#[inline]
fn rest<'t, R: RuleType>(state: &ParserState<'t, R>) -> &'t [u8] {
    let position = state.position();
    &position.span(position).get_input().as_bytes()[position.pos()..]
}

#[inline]
fn is_shut<R: RuleType>(state: &ParserState<'_, R>, gate: Gate) -> bool {
    matches!(gate, Some(set) if !set.starts(rest(state)))
}

#[inline]
pub(super) fn node<'t, R: RuleType>(state: State<'t, R>, rule: R, gate: Gate, inner: Parser<'t, R>) -> Outcome<'t, R> {
    if is_shut(&state, gate) { Err(state) } else { state.rule(rule, inner) }
}

/// A node without children.
#[inline]
pub(super) fn atom<'t, R: RuleType>(state: State<'t, R>, rule: R, gate: Gate, inner: Parser<'t, R>) -> Outcome<'t, R> {
    if is_shut(&state, gate) { Err(state) } else { state.rule(rule, |state| state.atomic(Atomicity::Atomic, inner)) }
}

#[inline]
pub(super) fn sequence<'t, R: RuleType>(state: State<'t, R>, gate: Gate, inner: Parser<'t, R>) -> Outcome<'t, R> {
    if is_shut(&state, gate) { Err(state) } else { deeper(state, inner) }
}

/// No rule starts with itself, so every recursion comes through here.
fn deeper<'t, R: RuleType>(state: State<'t, R>, inner: Parser<'t, R>) -> Outcome<'t, R> {
    let depth = DEPTH.get();
    DEPTH.set(DEPTH_LIMIT.min(depth) + 1);
    if depth >= DEPTH_LIMIT {
        return Err(state);
    }
    let outcome = state.sequence(inner);
    if DEPTH.get() <= DEPTH_LIMIT {
        DEPTH.set(depth);
    }
    outcome
}

#[inline]
pub(super) fn optional<'t, R: RuleType>(state: State<'t, R>, gate: Gate, inner: Parser<'t, R>) -> Outcome<'t, R> {
    if is_shut(&state, gate) { Ok(state) } else { inner(state).or_else(Ok) }
}

#[inline]
pub(super) fn repeat<'t, R: RuleType>(mut state: State<'t, R>, gate: Gate, inner: Parser<'t, R>) -> Outcome<'t, R> {
    // Past the limit, a look ahead may let a rule succeed that takes nothing.
    while !is_shut(&state, gate) && DEPTH.get() <= DEPTH_LIMIT {
        match inner(state) {
            Ok(next) => state = next,
            Err(last) => return Ok(last),
        }
    }
    Ok(state)
}

#[inline]
pub(super) fn ahead<'t, R: RuleType>(
    state: State<'t, R>,
    is_wanted: bool,
    gate: Gate,
    inner: Parser<'t, R>,
) -> Outcome<'t, R> {
    if is_shut(&state, gate) { passed(state, !is_wanted) } else { state.lookahead(is_wanted, inner) }
}

#[inline]
pub(super) fn next_is<'t, R: RuleType>(state: State<'t, R>, is_wanted: bool, set: &Set) -> Outcome<'t, R> {
    let is_next = set.starts(rest(&state));
    passed(state, is_next == is_wanted)
}

#[inline]
fn passed<R: RuleType>(state: State<'_, R>, has_passed: bool) -> Outcome<'_, R> {
    if has_passed { Ok(state) } else { Err(state) }
}

#[inline]
pub(super) fn exactly<'t, R: RuleType>(state: State<'t, R>, text: &str) -> Outcome<'t, R> {
    if rest(&state).first() == text.as_bytes().first() || text.is_empty() {
        state.match_string(text)
    } else {
        Err(state)
    }
}

#[inline]
pub(super) fn one_of<'t, R: RuleType>(state: State<'t, R>, set: &Set) -> Outcome<'t, R> {
    if set.starts(rest(&state)) { state.skip(1) } else { Err(state) }
}

pub(super) fn any_of<'t, R: RuleType>(state: State<'t, R>, set: &Set) -> Outcome<'t, R> {
    let (mut rest, mut characters) = (rest(&state), 0);
    while let [first, others @ ..] = rest
        && set.0[*first as usize]
    {
        (rest, characters) = (others, characters + usize::from(*first & 0xC0 != 0x80));
    }
    if characters == 0 { Ok(state) } else { state.skip(characters) }
}

pub(super) fn end<R: RuleType>(state: State<'_, R>, rule: R) -> Outcome<'_, R> {
    node(state, rule, None, ParserState::end_of_input)
}
