//! A pointer as a number, for the programs that keep one among bytes or free what it points at.

use crate::{Bytes, Fault, FaultKind, Site};

/// No variable lies below this, so a null pointer with an offset is still null.
pub(super) const FIRST_START: u32 = 0x1_0000;
/// Where the bytes that `__NEW` hands out begin.
pub(super) const HEAP_START: u32 = 0x8000_0000;

const INDEX_BITS: u32 = 19;
const GENERATION_BITS: u32 = 12;
/// The most variables that have addresses, and the most blocks on the heap.
pub(super) const MOST_ENTRIES: usize = (1 << INDEX_BITS) - 1;

/// A pointer, a reference or an interface as eight bytes of plain data.
///
/// The low half is the address that a 32-bit controller would have. The high half says which variable it was taken
/// from, so it faults when it is used outside that variable, or after that has been deleted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Address(pub(super) u64);

/// What the high half of an address says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Tag {
    pub is_on_heap: bool,
    pub index: usize,
    /// Counts how often the entry has been deleted.
    pub generation: u16,
}

impl Address {
    /// Points at nothing.
    pub const NULL: Self = Self(0);

    /// The address as an integer.
    #[inline]
    pub const fn number(self) -> u64 {
        self.0
    }

    /// Moved by a number of bytes.
    #[inline]
    #[must_use]
    pub const fn offset(self, bytes: i64) -> Self {
        Self(self.0.wrapping_add_signed(bytes))
    }

    /// The bytes from `origin` to here. Both must point into one variable.
    pub fn distance(self, origin: Self, site: &'static Site) -> Result<i64, Fault> {
        if self.tag() == origin.tag() { Ok(self.bytes_from(origin)) } else { Err(Fault::new(FaultKind::Pointer, site)) }
    }

    #[inline]
    pub(super) const fn bytes_from(self, origin: Self) -> i64 {
        self.0.wrapping_sub(origin.0) as i64
    }

    pub(super) fn new(tag: Tag, low: u32) -> Self {
        let generation = u32::from(tag.generation) % (1 << GENERATION_BITS);
        let high = u32::from(tag.is_on_heap) << 31 | generation << INDEX_BITS | (tag.index as u32).wrapping_add(1);
        Self(u64::from(high) << 32 | u64::from(low))
    }

    #[inline]
    pub(super) const fn low(self) -> u32 {
        self.0 as u32
    }

    /// `None` for null, and for a number that was never an address.
    #[inline]
    pub(super) fn tag(self) -> Option<Tag> {
        let high = (self.0 >> 32) as u32;
        let index = (high as usize & MOST_ENTRIES).checked_sub(1)?;
        let generation = ((high >> INDEX_BITS) % (1 << GENERATION_BITS)) as u16;
        Some(Tag { is_on_heap: high >> 31 == 1, index, generation })
    }

    #[inline]
    pub(super) fn is_null(self) -> bool {
        self.0 < FIRST_START.into()
    }
}

impl Bytes for Address {
    const SIZE: usize = u64::SIZE;

    #[inline]
    fn byte(&self, offset: usize) -> u8 {
        self.0.byte(offset)
    }

    #[inline]
    fn set_byte(&mut self, offset: usize, value: u8) {
        self.0.set_byte(offset, value);
    }
}
