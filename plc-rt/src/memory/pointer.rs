//! A vendor's `POINTER TO`, which remembers its variable and so can never leave it.

use core::cmp::Ordering;

use super::view::{Lens, Memory, View};
use crate::fault::or_fault;
use crate::vendor::Unit;
use crate::{Bytes, Fault, FaultKind, Site};

/// A position in a variable. It may stand anywhere, and faults only when it is used outside.
#[derive(Clone, Copy)]
pub struct Pointer<'p> {
    variable: Option<&'p dyn Memory>,
    lens: Option<Lens>,
    pub(super) offset: i64,
}

impl<'p> Pointer<'p> {
    /// Points at nothing.
    pub const NULL: Self = Self { variable: None, lens: None, offset: 0 };

    /// Points at a variable's first byte.
    #[inline]
    pub const fn to(variable: &'p dyn Memory) -> Self {
        Self { variable: Some(variable), lens: None, offset: 0 }
    }

    /// Points at a time, or an array of times, that takes four bytes for each.
    #[doc(hidden)]
    #[inline]
    pub const fn to_ticks(times: &'p dyn Memory, unit: Unit) -> Self {
        Self { variable: Some(times), lens: Some(Lens { unit: Some(unit), member: None }), offset: 0 }
    }

    /// Points at the member of a standard block that has `length` of its bytes, from `start`.
    #[doc(hidden)]
    #[inline]
    pub const fn to_member(block: &'p dyn Memory, start: u8, length: u8, unit: Option<Unit>) -> Self {
        Self { variable: Some(block), lens: Some(Lens { unit, member: Some((start, length)) }), offset: 0 }
    }

    #[inline]
    pub(super) const fn to_view(view: View<'p>) -> Self {
        Self { variable: Some(view.memory), lens: view.lens, offset: 0 }
    }

    #[inline(always)]
    pub(super) fn view(self) -> Option<View<'p>> {
        self.variable.map(|memory| View { memory, lens: self.lens })
    }

    /// Moved by a number of bytes.
    #[inline]
    #[must_use]
    pub const fn offset(self, bytes: i64) -> Self {
        Self { offset: self.offset.wrapping_add(bytes), ..self }
    }

    /// The variable and the offset in it, if `length` bytes from here lie inside.
    #[inline(always)]
    fn reach(self, length: usize, site: &'static Site) -> Result<(View<'p>, usize), Fault> {
        let variable = crate::present(self.view(), site)?;
        let fits = |offset: &usize| offset.checked_add(length).is_some_and(|end| end <= variable.size());
        let offset = usize::try_from(self.offset).ok().filter(fits).ok_or(Fault::new(FaultKind::Pointer, site))?;
        Ok((variable, offset))
    }

    /// The variable and the offset, where a value can pass as one number.
    #[inline(always)]
    fn plain_place_for<T: Bytes>(self, value: &T) -> Option<(&'p dyn Memory, usize)> {
        let is_plain = (1..=8).contains(&T::SIZE) && value.used() == T::SIZE && self.lens.is_none();
        Some((self.variable.filter(|_| is_plain)?, usize::try_from(self.offset).unwrap_or(usize::MAX)))
    }

    /// Fills `blank` from here. A string is read as far as its end.
    #[inline(always)]
    pub fn read<T: Bytes>(self, mut blank: T, site: &'static Site) -> Result<T, Fault> {
        if let Some((memory, offset)) = self.plain_place_for(&blank) {
            let number = or_fault(memory.read_number(offset, T::SIZE), FaultKind::Pointer, site)?;
            (0..T::SIZE).zip(number.to_le_bytes()).for_each(|(at, byte)| blank.set_byte(at, byte));
            return Ok(blank);
        }
        let mut done = 0;
        while done < blank.used() {
            let wanted = blank.used();
            let (variable, start) = self.reach(wanted, site)?;
            (done..wanted).for_each(|at| blank.set_byte(at, variable.read(start.wrapping_add(at))));
            done = wanted;
        }
        Ok(blank)
    }

    /// Writes a value here. A string is written as far as its end.
    #[inline(always)]
    pub fn write<T: Bytes>(self, value: &T, site: &'static Site) -> Result<(), Fault> {
        if let Some((memory, offset)) = self.plain_place_for(value) {
            let number = u64::from_le_bytes(core::array::from_fn(|at| value.byte(at)));
            return or_fault(memory.write_number(offset, T::SIZE, number), FaultKind::Pointer, site);
        }
        let (variable, start) = self.reach(value.used(), site)?;
        (0..value.used()).for_each(|at| variable.write(start.wrapping_add(at), value.byte(at)));
        Ok(())
    }

    /// `MEMCPY` and `MEMMOVE`: the two stretches may overlap. Gives the count, or 0 for a null pointer.
    pub fn copy_from(self, source: Pointer<'_>, count: i64, site: &'static Site) -> Result<i32, Fault> {
        let Some(length) = stretch(count).filter(|_| self.variable.is_some() && source.variable.is_some()) else {
            return Ok(0);
        };
        let ((target, to), (origin, from)) = (self.reach(length, site)?, source.reach(length, site)?);
        let copy = |at: usize| target.write(to.wrapping_add(at), origin.read(from.wrapping_add(at)));
        if self > source {
            (0..length).rev().for_each(copy)
        } else {
            (0..length).for_each(copy)
        }
        Ok(length as i32)
    }

    /// `MEMSET`. Gives the count, or 0 for a null pointer.
    pub fn fill(self, value: u8, count: i64, site: &'static Site) -> Result<i32, Fault> {
        let Some(length) = stretch(count).filter(|_| self.variable.is_some()) else { return Ok(0) };
        let (variable, start) = self.reach(length, site)?;
        (0..length).for_each(|at| variable.write(start.wrapping_add(at), value));
        Ok(length as i32)
    }

    /// `MEMCMP`: -1, 0 or 1, by the first byte that differs.
    pub fn compare(self, other: Pointer<'_>, count: i64, site: &'static Site) -> Result<i32, Fault> {
        let Some(length) = stretch(count) else { return Ok(0) };
        let ((one, first), (other, second)) = (self.reach(length, site)?, other.reach(length, site)?);
        let mut orders =
            (0..length).map(|at| one.read(first.wrapping_add(at)).cmp(&other.read(second.wrapping_add(at))));
        Ok(orders.find(|order| order.is_ne()).map_or(0, |order| order as i32))
    }

    /// As `compare`, but 255 for a null pointer or no bytes.
    #[doc(hidden)]
    pub fn compare_if_valid(self, other: Pointer<'_>, count: i64, site: &'static Site) -> Result<i32, Fault> {
        let is_valid = count > 0 && self.variable.is_some() && other.variable.is_some();
        if is_valid { self.compare(other, count, site) } else { Ok(255) }
    }

    /// The bytes from `origin` to here. Both must point into one variable.
    pub fn distance(self, origin: Pointer<'_>, site: &'static Site) -> Result<i64, Fault> {
        or_fault(self.bytes_from(origin), FaultKind::Pointer, site)
    }

    fn bytes_from(self, origin: Pointer<'_>) -> Option<i64> {
        let start = match (self.view(), origin.view()) {
            (Some(own), Some(other)) => own.start_in(other)?,
            (None, None) => 0,
            _ => return None,
        };
        Some(start.wrapping_add(self.offset).wrapping_sub(origin.offset))
    }
}

/// [`Memory::offset_at`] for a structure, from its members and their offsets.
pub fn offset_among(position: usize, members: &[(usize, Pointer<'_>)]) -> Option<usize> {
    members.iter().find_map(|(start, member)| start.checked_add(member.view()?.offset_at(position)? as usize))
}

fn stretch(count: i64) -> Option<usize> {
    (count > 0).then(|| usize::try_from(count).unwrap_or(usize::MAX))
}

impl PartialEq<Pointer<'_>> for Pointer<'_> {
    fn eq(&self, other: &Pointer<'_>) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

/// Null comes before every variable. Pointers into different variables have no order.
impl PartialOrd<Pointer<'_>> for Pointer<'_> {
    fn partial_cmp(&self, other: &Pointer<'_>) -> Option<Ordering> {
        match (self.variable.is_some(), other.variable.is_some()) {
            (own, others) if own == others => self.bytes_from(*other).map(|bytes| bytes.cmp(&0)),
            (own, others) => Some(own.cmp(&others)),
        }
    }
}
