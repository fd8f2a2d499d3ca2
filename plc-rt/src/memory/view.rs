//! Shared variables, seen as bytes.

use core::cell::Cell;
use core::ops::Range;

use super::Address;
use crate::Bytes;
use crate::vendor::Unit;

/// A shared variable, seen as bytes. Unless it says otherwise it has none, so every use of a pointer to it faults.
pub trait Memory {
    /// The number of bytes.
    fn size(&self) -> usize {
        0
    }

    /// The byte at `offset`; 0 beyond the end.
    fn read(&self, _offset: usize) -> u8 {
        0
    }

    /// Writes the byte at `offset`; does nothing beyond the end.
    fn write(&self, _offset: usize, _value: u8) {}

    /// Up to eight bytes as a little-endian number, if all are inside. A pointer then needs one call for a value.
    #[doc(hidden)]
    #[inline]
    fn read_number(&self, offset: usize, length: usize) -> Option<u64> {
        gather(self, offset, length)
    }

    /// Writes the low bytes of a number, if all are inside.
    #[doc(hidden)]
    #[inline]
    fn write_number(&self, offset: usize, length: usize, number: u64) -> Option<()> {
        scatter(self, offset, length, number)
    }

    /// The offset of the part that Rust keeps at `position`, if that is in this variable.
    fn offset_at(&self, _position: usize) -> Option<usize> {
        None
    }

    /// Set for what a [`Space`](super::Space) has made, and so need not look for.
    fn address(&self) -> Option<Address> {
        None
    }
}

#[inline(always)]
fn span(memory: &(impl Memory + ?Sized), offset: usize, length: usize) -> Option<Range<usize>> {
    Some(offset..offset.checked_add(length).filter(|&end| end <= memory.size())?)
}

#[inline(always)]
fn gather(memory: &(impl Memory + ?Sized), offset: usize, length: usize) -> Option<u64> {
    Some(span(memory, offset, length)?.rfold(0, |number, at| number << 8 | u64::from(memory.read(at))))
}

#[inline(always)]
fn scatter(memory: &(impl Memory + ?Sized), offset: usize, length: usize, number: u64) -> Option<()> {
    span(memory, offset, length)?.zip(number.to_le_bytes()).for_each(|(at, byte)| memory.write(at, byte));
    Some(())
}

/// Where Rust keeps a value.
pub(super) fn position_of<T: ?Sized>(value: &T) -> usize {
    core::ptr::from_ref(value).addr()
}

impl<T: Bytes + Copy> Memory for Cell<T> {
    fn size(&self) -> usize {
        T::SIZE
    }

    #[inline]
    fn read(&self, offset: usize) -> u8 {
        self.get().byte(offset)
    }

    #[inline]
    fn write(&self, offset: usize, value: u8) {
        crate::update(self, |whole| whole.set_byte(offset, value));
    }

    // One copy of the value serves all the bytes.
    #[inline]
    fn read_number(&self, offset: usize, length: usize) -> Option<u64> {
        let (bytes, value) = (span(self, offset, length)?, self.get());
        Some(bytes.rfold(0, |number, at| number << 8 | u64::from(value.byte(at))))
    }

    #[inline]
    fn write_number(&self, offset: usize, length: usize, number: u64) -> Option<()> {
        let bytes = span(self, offset, length)?.zip(number.to_le_bytes());
        crate::update(self, |whole| bytes.for_each(|(at, byte)| whole.set_byte(at, byte)));
        Some(())
    }

    // Only an array's elements can be referred to inside a cell, and they are evenly spaced in both layouts.
    fn offset_at(&self, position: usize) -> Option<usize> {
        let within = position.checked_sub(position_of(self)).filter(|&within| within < size_of::<T>())?;
        (within as u64).wrapping_mul(T::SIZE as u64).checked_div(size_of::<T>() as u64).map(|offset| offset as usize)
    }
}

impl<T: Memory + Bytes, const N: usize> Memory for [T; N] {
    fn size(&self) -> usize {
        Self::SIZE
    }

    #[inline]
    fn read(&self, offset: usize) -> u8 {
        let stride = T::SIZE.max(1);
        self.get(offset / stride).map_or(0, |element| element.read(offset % stride))
    }

    #[inline]
    fn write(&self, offset: usize, value: u8) {
        let stride = T::SIZE.max(1);
        if let Some(element) = self.get(offset / stride) {
            element.write(offset % stride, value);
        }
    }

    // With a constant length, a whole element is one load.
    #[inline]
    fn read_number(&self, offset: usize, length: usize) -> Option<u64> {
        match length {
            _ if length == T::SIZE && offset.is_multiple_of(length) => {
                self.get(offset.checked_div(T::SIZE)?)?.read_number(0, T::SIZE)
            }
            1 => gather(self, offset, 1),
            _ => gather(self, offset, length),
        }
    }

    #[inline]
    fn write_number(&self, offset: usize, length: usize, number: u64) -> Option<()> {
        if length == T::SIZE && offset.is_multiple_of(length) {
            return self.get(offset.checked_div(T::SIZE)?)?.write_number(0, T::SIZE, number);
        }
        scatter(self, offset, length, number)
    }

    fn offset_at(&self, position: usize) -> Option<usize> {
        let index = position.checked_sub(position_of(self))?.checked_div(size_of::<T>())?;
        Some(self.get(index)?.offset_at(position)?.wrapping_add(index.wrapping_mul(T::SIZE)))
    }
}

/// How a variable's bytes differ from those of its Rust value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Lens {
    /// Set for times that take four bytes. Their Rust types cannot tell, since the long types share them.
    pub unit: Option<Unit>,
    /// For a member of a standard block, where it starts in the block and how long it is.
    pub member: Option<(u8, u8)>,
}

/// A variable as a pointer sees it.
#[derive(Clone, Copy)]
pub(super) struct View<'p> {
    pub memory: &'p dyn Memory,
    pub lens: Option<Lens>,
}

impl View<'_> {
    #[inline(always)]
    pub fn size(self) -> usize {
        let Some(Lens { unit, member }) = self.lens else { return self.memory.size() };
        member.map_or_else(|| self.memory.size(), |(_, length)| length.into()) >> u8::from(unit.is_some())
    }

    #[inline(always)]
    pub fn read(self, offset: usize) -> u8 {
        match self.lens {
            None => self.memory.read(offset),
            Some(lens) => lens.read(self.memory, offset),
        }
    }

    #[inline(always)]
    pub fn write(self, offset: usize, value: u8) {
        match self.lens {
            None => self.memory.write(offset, value),
            Some(lens) => lens.write(self.memory, offset, value),
        }
    }

    /// Tells variables apart. The size parts a structure from its first member.
    pub fn identity(self) -> (usize, usize, Option<Lens>) {
        (position_of(self.memory), size_of_val(self.memory), self.lens)
    }

    /// How many bytes after another's first this one's first lies, if one of them holds the other.
    pub fn start_in(self, other: View<'_>) -> Option<i64> {
        if self.identity() == other.identity() {
            return Some(0);
        }
        let common = position_of(self.memory).max(position_of(other.memory));
        Some(other.offset_at(common)?.wrapping_sub(self.offset_at(common)?))
    }

    pub fn offset_at(self, position: usize) -> Option<i64> {
        let Lens { unit, member } = self.lens.unwrap_or(Lens { unit: None, member: None });
        let offset = self.memory.offset_at(position).filter(|_| member.is_none())?;
        Some((offset >> u8::from(unit.is_some())) as i64)
    }
}

impl Lens {
    #[inline(never)]
    fn read(self, memory: &dyn Memory, offset: usize) -> u8 {
        let tail = self.tail(memory);
        self.unit.map_or_else(|| tail.read(offset), |unit| unit.read(&tail, offset))
    }

    #[inline(never)]
    fn write(self, memory: &dyn Memory, offset: usize, value: u8) {
        let tail = self.tail(memory);
        self.unit.map_or_else(|| tail.write(offset, value), |unit| unit.write(&tail, offset, value));
    }

    fn tail(self, memory: &dyn Memory) -> Tail<'_> {
        Tail(memory, self.member.map_or(0, |(start, _)| start.into()))
    }
}

/// A variable without its first bytes.
struct Tail<'p>(&'p dyn Memory, usize);

impl Memory for Tail<'_> {
    fn size(&self) -> usize {
        self.0.size().saturating_sub(self.1)
    }

    fn read(&self, offset: usize) -> u8 {
        self.0.read(offset.saturating_add(self.1))
    }

    fn write(&self, offset: usize, value: u8) {
        self.0.write(offset.saturating_add(self.1), value);
    }
}
