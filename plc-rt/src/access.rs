//! Reaching variables: subscripts, subranges, references and cells.

use crate::fault::or_fault;
use crate::{Fault, FaultKind, Integer, Site};
use core::cell::Cell;
use core::ops::{Deref, DerefMut};

/// The offset of subscript `i` in a dimension `low..=high`.
// Always inlined, so that the optimiser sees the range and drops the bounds check of the access that follows.
#[inline(always)]
pub fn index(i: impl Integer, low: i64, high: i64, site: &'static Site) -> Result<usize, Fault> {
    let offset = i.as_i64().wrapping_sub(low) as u64;
    if i.fits_i64() && low <= high && offset <= high.wrapping_sub(low) as u64 && offset <= usize::MAX as u64 {
        Ok(offset as usize)
    } else {
        Err(Fault::new(FaultKind::Index, site))
    }
}

/// The row-major offset, below `len`, into a variable-length array with these `[low, high]` bounds.
#[inline(always)]
pub fn open_index<const D: usize>(
    bounds: [[i32; 2]; D],
    subscripts: [i64; D],
    len: usize,
    site: &'static Site,
) -> Result<usize, Fault> {
    let mut offset = 0_usize;
    for (&[low, high], &subscript) in bounds.iter().zip(&subscripts) {
        let within = index(subscript, low.into(), high.into(), site)?;
        let extent = (high.abs_diff(low) as usize).saturating_add(1);
        offset = offset.saturating_mul(extent).saturating_add(within);
    }
    if offset < len { Ok(offset) } else { Err(Fault::new(FaultKind::Index, site)) }
}

/// `value`, if it lies in `low..=high`.
#[inline]
pub fn subrange<T: Integer>(value: T, low: T, high: T, site: &'static Site) -> Result<T, Fault> {
    if low <= value && value <= high { Ok(value) } else { Err(Fault::new(FaultKind::Subrange, site)) }
}

/// The target of a reference or interface, unless it is null.
#[inline]
pub fn present<T>(reference: Option<T>, site: &'static Site) -> Result<T, Fault> {
    or_fault(reference, FaultKind::Null, site)
}

/// Whether two references hold the same address, or are both null.
#[inline]
pub fn same<T: ?Sized>(a: Option<&T>, b: Option<&T>) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => core::ptr::addr_eq(a, b),
        (a, b) => a.is_none() && b.is_none(),
    }
}

/// Calls `change` on a copy of the cell's value, and stores the copy back.
#[inline]
pub fn update<T: Copy, O>(cell: &Cell<T>, change: impl FnOnce(&mut T) -> O) -> O {
    let mut value = cell.get();
    let outcome = change(&mut value);
    cell.set(value);
    outcome
}

/// Assignment between variables that are made of cells.
pub trait Assign {
    /// Copies the value of `from`, which may be `self`.
    fn assign(&self, from: &Self);
}

impl<T: Copy> Assign for Cell<T> {
    #[inline]
    fn assign(&self, from: &Self) {
        self.set(from.get());
    }
}

impl<T: Assign, const N: usize> Assign for [T; N] {
    #[inline]
    fn assign(&self, from: &Self) {
        for (target, source) in self.iter().zip(from) {
            target.assign(source);
        }
    }
}

/// A copy of a variable, which goes back when this is dropped, after a fault too.
///
/// A loop works on such a copy, since the optimiser cannot tell a field from the elements of an array beside it.
pub struct Held<'v, T: Copy> {
    value: T,
    variable: &'v mut T,
}

/// Keeps a variable in a register until the result is dropped.
#[inline(always)]
pub fn hold<T: Copy>(variable: &mut T) -> Held<'_, T> {
    Held { value: *variable, variable }
}

impl<T: Copy> Deref for Held<'_, T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: Copy> DerefMut for Held<'_, T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl<T: Copy> Drop for Held<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.variable = self.value;
    }
}
