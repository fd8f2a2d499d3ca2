//! Direct addresses, as a board sees them.

use core::fmt;

/// The letter after the `%`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Area {
    /// `%I`
    Input,
    /// `%Q`
    Output,
    /// `%M`
    Memory,
}

/// One bit, byte, word, double word or long word of the process image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Address {
    /// Which part of the image.
    pub area: Area,
    /// The width: 1, 8, 16, 32 or 64.
    pub bits: u8,
    /// The leading numbers of a hierarchical address: `[1, 2]` in `%IW1.2.3`.
    pub levels: &'static [u32],
    /// The last number. Bits are counted through their bytes, so that of `%IX2.3` is 19.
    pub index: u32,
}

impl Address {
    /// `%IW4` is `new(Area::Input, 16, 4)`.
    pub const fn new(area: Area, bits: u8, index: u32) -> Self {
        Self { area, bits, levels: &[], index }
    }

    /// `%QX2.3` is `bit(Area::Output, 2, 3)`.
    pub const fn bit(area: Area, byte: u32, bit: u32) -> Self {
        Self::new(area, 1, byte.wrapping_mul(8).wrapping_add(bit))
    }

    /// `%IW1.2.3` is `new(Area::Input, 16, 3).within(&[1, 2])`.
    #[must_use]
    pub const fn within(self, levels: &'static [u32]) -> Self {
        Self { levels, ..self }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self.area {
            Area::Input => "%I",
            Area::Output => "%Q",
            Area::Memory => "%M",
        })?;
        formatter.write_str(match self.bits {
            1 => "X",
            8 => "B",
            16 => "W",
            32 => "D",
            _ => "L",
        })?;
        self.levels.iter().try_for_each(|level| write!(formatter, "{level}."))?;
        if self.bits == 1 && self.levels.is_empty() {
            write!(formatter, "{}.{}", self.index / 8, self.index % 8)
        } else {
            write!(formatter, "{}", self.index)
        }
    }
}
