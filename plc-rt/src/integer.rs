//! Division, loop steps, shifts and partial access on integers and bit strings.

use crate::fault::or_fault;
use crate::{Fault, FaultKind, Integer, Site};

/// `a / b`, truncated toward zero. The smallest integer divided by -1 wraps to itself.
#[inline]
pub fn div<T: Integer>(a: T, b: T, site: &'static Site) -> Result<T, Fault> {
    Ok(or_fault(a.quotient(b), FaultKind::DivisionByZero, site)?.0)
}

/// `a MOD b`, with the sign of `a`; 0 if `b` is 0.
#[inline]
pub fn modulo<T: Integer>(a: T, b: T) -> T {
    a.checked_rem(b).unwrap_or(T::ZERO)
}

/// The step of a `FOR` loop, unless it is zero.
#[inline]
pub fn nonzero_step<T: Integer>(step: T, site: &'static Site) -> Result<T, Fault> {
    if step == T::ZERO { Err(Fault::new(FaultKind::EndlessLoop, site)) } else { Ok(step) }
}

/// The wrapped sum of a `FOR` variable and its step, and whether the true sum is outside `T`.
#[inline]
pub fn advance<T: Integer>(value: T, step: i64) -> (T, bool) {
    let (distance, exact) = T::from_magnitude(false, step.unsigned_abs());
    if exact {
        // With a constant step only this remains, in the variable's own width.
        return if step < 0 { value.overflowing_sub(distance) } else { value.overflowing_add(distance) };
    }
    let (sum, overflowed) = value.as_i64().overflowing_add(step);
    let wrapped = T::wrap(sum);
    (wrapped, overflowed || wrapped.as_i64() != sum)
}

/// The values of a `FOR` variable. They end at `last`, or where the next would be outside `T`.
#[inline]
pub fn steps<T: Integer>(first: T, last: impl Integer, step: i64) -> impl Iterator<Item = T> {
    let (mut next, last) = (Some(first), exactly(last));
    core::iter::from_fn(move || {
        let value = next.filter(|&value| if step > 0 { exactly(value) <= last } else { exactly(value) >= last })?;
        let (following, has_wrapped) = advance(value, step);
        next = (!has_wrapped).then_some(following);
        Some(value)
    })
}

#[inline]
fn exactly<T: Integer>(value: T) -> i128 {
    if T::SIGNED { value.as_i64().into() } else { value.pattern().into() }
}

/// `SHL`. A count of the width or more gives 0, and a negative one counts as 0.
#[inline]
pub fn shl<T: Integer>(value: T, count: impl Integer) -> T {
    value.checked_shl(shift_count(count)).unwrap_or(T::ZERO)
}

/// `SHR`, arithmetic on signed types. A count of the width or more gives 0, and a negative one counts as 0.
#[inline]
pub fn shr<T: Integer>(value: T, count: impl Integer) -> T {
    value.checked_shr(shift_count(count)).unwrap_or(T::ZERO)
}

/// `ROL`, modulo the width. A negative count counts as 0.
#[inline]
pub fn rol<T: Integer>(value: T, count: impl Integer) -> T {
    value.rotate_left(rotation_count(count))
}

/// `ROR`, modulo the width. A negative count counts as 0.
#[inline]
pub fn ror<T: Integer>(value: T, count: impl Integer) -> T {
    value.rotate_right(rotation_count(count))
}

/// Bit `n` of `value`; false beyond its width.
#[inline]
pub fn bit<T: Integer>(value: T, n: u32) -> bool {
    shr(value, n).as_i64() & 1 != 0
}

/// `value` with bit `n` set to `state`; unchanged if it has no such bit.
#[inline]
pub fn with_bit<T: Integer>(value: T, n: u32, state: bool) -> T {
    with_field(value, n, 1, state.into())
}

/// `value` with `part` written over its bits from `shift` upward, as far as it has them.
#[inline]
pub fn with_part<T: Integer, P: Integer>(value: T, shift: u32, part: P) -> T {
    with_field(value, shift, P::wrap(-1).pattern(), part.pattern())
}

#[inline]
fn with_field<T: Integer>(value: T, shift: u32, mask: u64, field: u64) -> T {
    let placed = |bits: u64| shl(T::wrap(bits as i64), shift).as_i64();
    T::wrap(value.as_i64() & !placed(mask) | placed(field))
}

#[inline]
fn shift_count(count: impl Integer) -> u32 {
    u32::try_from(count.as_count()).unwrap_or(u32::MAX)
}

#[inline]
fn rotation_count(count: impl Integer) -> u32 {
    // Every width divides 2^32, so the bits cut off are whole turns.
    if count.below_zero() { 0 } else { count.as_i64() as u32 }
}
