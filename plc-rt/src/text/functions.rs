//! The standard's string functions. They return views of their inputs, which the assignment then copies once.
//!
//! Positions count from 1, and a lower one counts as 1. A negative length counts as 0. Both are clamped at the end.

use crate::fault::or_fault;
use crate::{Character, Fault, FaultKind, Integer, Site};
use core::cmp::Ordering;

/// `LEN`.
#[inline]
pub fn len<C: Character>(text: &[C]) -> i32 {
    text.len() as i32
}

/// `FIND`: the position of the first `needle` in `text`; 0 if there is none, or `needle` is empty.
#[inline]
pub fn find<C: Character>(text: &[C], needle: &[C]) -> i32 {
    let Some((&first, others)) = needle.split_first() else { return 0 };
    let mut rest = text;
    while let Some((_, [_, tail @ ..])) = position(rest, first).map(|at| split(rest, at)) {
        if tail.len() >= others.len() && tail.iter().zip(others).all(|(one, other)| one == other) {
            return (text.len() - tail.len()) as i32;
        }
        rest = tail;
    }
    0
}

/// Tests eight bytes at a time, as one number.
#[inline]
fn position<C: Character>(text: &[C], wanted: C) -> Option<usize> {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let first_in = |group: &[C; 8]| {
        let differences = u64::from_le_bytes(group.map(|it| it.byte(0))) ^ ONES.wrapping_mul(wanted.byte(0).into());
        // The lowest mark is at the first byte of zero. A borrow can set false ones only above it.
        let marks = differences.wrapping_sub(ONES) & !differences & ONES << 7;
        (marks != 0).then(|| marks.trailing_zeros() as usize / 8)
    };
    let Some(last) = text.last_chunk().filter(|_| C::SIZE == 1) else {
        return text.iter().position(|&character| character == wanted);
    };
    let mut groups = text.as_chunks().0.iter().enumerate();
    let found = groups.find_map(|(number, group)| Some(8 * number + first_in(group)?));
    found.or_else(|| Some(text.len() - 8 + first_in(last)?))
}

/// Orders by character code, as if the shorter string were padded with zeros.
pub fn compare<C: Character>(a: &[C], b: &[C]) -> Ordering {
    let ((a, a_rest), (b, b_rest)) = (split(a, b.len()), split(b, a.len()));
    let has_content = |rest: &[C]| rest.iter().any(|&character| character != C::ZERO);
    a.cmp(b).then_with(|| has_content(a_rest).cmp(&has_content(b_rest)))
}

/// The character at `position`, which must exist.
#[inline]
pub fn char_at<C: Character>(text: &[C], position: impl Integer, site: &'static Site) -> Result<C, Fault> {
    or_fault(offset_of(position).and_then(|at| text.get(at).copied()), FaultKind::Index, site)
}

/// The first character, or 0.
#[inline]
pub fn first_char<C: Character>(text: &[C]) -> C {
    text.first().copied().unwrap_or(C::ZERO)
}

/// `LEFT`: the first `l` characters.
#[inline]
pub fn left<C: Character>(text: &[C], l: impl Integer) -> &[C] {
    split(text, l.as_count()).0
}

/// `RIGHT`: the last `l` characters.
#[inline]
pub fn right<C: Character>(text: &[C], l: impl Integer) -> &[C] {
    split(text, text.len().saturating_sub(l.as_count())).1
}

/// `MID`: `l` characters from position `p` on.
#[inline]
pub fn mid<C: Character>(text: &[C], l: impl Integer, p: impl Integer) -> &[C] {
    let (start, end) = span(text.len(), l, p);
    text.get(start..end).unwrap_or_default()
}

/// `INSERT`: the parts of `text` with `insertion` after its first `p` characters.
#[inline]
pub fn insert<'a, C: Character>(text: &'a [C], insertion: &'a [C], p: impl Integer) -> [&'a [C]; 3] {
    let (before, after) = split(text, p.as_count());
    [before, insertion, after]
}

/// `DELETE`: the parts of `text` without `l` characters from position `p` on.
#[inline]
pub fn delete<C: Character>(text: &[C], l: impl Integer, p: impl Integer) -> [&[C]; 3] {
    replace(text, &[], l, p)
}

/// `REPLACE`: the parts of `text` with `insertion` instead of `l` characters from position `p` on.
#[inline]
pub fn replace<'a, C: Character>(text: &'a [C], insertion: &'a [C], l: impl Integer, p: impl Integer) -> [&'a [C]; 3] {
    let (start, end) = span(text.len(), l, p);
    [split(text, start).0, insertion, split(text, end).1]
}

/// `MIN` on strings.
#[inline]
pub fn min_text<'a, C: Character>(a: &'a [C], b: &'a [C]) -> &'a [C] {
    if compare(b, a).is_lt() { b } else { a }
}

/// `MAX` on strings.
#[inline]
pub fn max_text<'a, C: Character>(a: &'a [C], b: &'a [C]) -> &'a [C] {
    if compare(b, a).is_gt() { b } else { a }
}

/// `LIMIT` on strings. If the limits cross, `mx` wins.
#[inline]
pub fn limit_text<'a, C: Character>(mn: &'a [C], text: &'a [C], mx: &'a [C]) -> &'a [C] {
    min_text(max_text(text, mn), mx)
}

/// The offset of a position, unless that is below 1.
#[inline]
pub(crate) fn offset_of(position: impl Integer) -> Option<usize> {
    position.as_count().checked_sub(1)
}

/// The start and end offsets of `l` characters from position `p` on, within `len`.
#[inline]
pub(super) fn span(len: usize, l: impl Integer, p: impl Integer) -> (usize, usize) {
    let start = offset_of(p).unwrap_or(0).min(len);
    (start, start + l.as_count().min(len - start))
}

#[inline]
pub(crate) fn split<C>(text: &[C], at: usize) -> (&[C], &[C]) {
    text.split_at_checked(at).unwrap_or((text, &[]))
}
