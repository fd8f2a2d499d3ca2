//! Strings of fixed capacity.

pub(crate) mod code_page;
pub(crate) mod decimal;
pub(crate) mod functions;
pub(crate) mod host;
pub(crate) mod read;
pub(crate) mod read_time;
pub(crate) mod write;

mod big;

use crate::bytes::locate;
use crate::fault::or_fault;
use crate::{Bytes, Fault, FaultKind, Integer, Site, compare};
use core::cell::Cell;
use core::fmt::{self, Write};
use core::ops::Deref;
use functions::{offset_of, span};

/// `u8` or `u16`: `CHAR` or `WCHAR`.
pub trait Character: Integer + Into<u16> {}

impl Character for u8 {}
impl Character for u16 {}

/// `STRING[N]`.
pub type Str<const N: usize> = Text<u8, N>;

/// `WSTRING[N]`.
pub type WStr<const N: usize> = Text<u16, N>;

/// The characters that a string's own count covers.
const COUNTED: usize = u16::MAX as usize;

/// A string of up to `N` characters. Whatever does not fit is cut off.
///
/// It dereferences to its characters, which may include zeros among the first 65535.
#[derive(Clone, Copy)]
pub struct Text<C, const N: usize> {
    /// At its greatest, the text goes on to the next zero. So a short string pays nothing for the long ones.
    len: u16,
    /// A zero follows the last character if there is room. What lies beyond it shows only through [`Bytes`].
    characters: [C; N],
}

impl<C: Character, const N: usize> Text<C, N> {
    const EMPTY: Self = Self { len: 0, characters: [C::ZERO; N] };

    #[inline]
    const fn counted(len: usize) -> u16 {
        if N > COUNTED && len > COUNTED { u16::MAX } else { len as u16 }
    }

    /// A string of these characters.
    #[inline]
    pub const fn new(characters: &[C]) -> Self {
        let mut text = Self::EMPTY;
        text.len = Self::counted(copy(&mut text.characters, characters));
        text
    }

    /// Ends it at the zero that follows `position` characters. What follows stays among its bytes.
    #[doc(hidden)]
    #[must_use]
    pub const fn ended_at_zero(mut self, position: u16) -> Self {
        if position < self.len {
            self.len = position;
        }
        self
    }

    /// The parts, joined.
    #[inline]
    pub fn from_parts<const K: usize>(parts: [&[C]; K]) -> Self {
        let mut text = Self::EMPTY;
        text.assign_parts(parts);
        text
    }

    /// Replaces the contents.
    #[inline]
    pub fn assign(&mut self, characters: &[C]) {
        let len = copy(&mut self.characters, characters);
        self.set_len(len);
    }

    /// Replaces the contents with the parts, joined.
    #[inline]
    pub fn assign_parts<const K: usize>(&mut self, parts: [&[C]; K]) {
        let len = parts.iter().fold(0, |len, part| copy_at(&mut self.characters, len, part));
        self.set_len(len);
    }

    /// Overwrites the character at `position`, counted from 1. The length stays, even for a zero.
    #[inline]
    pub fn set_char(&mut self, position: impl Integer, character: C, site: &'static Site) -> Result<(), Fault> {
        let len = self.used_len();
        let slot = self.characters.get_mut(..len).and_then(|used| used.get_mut(offset_of(position)?));
        *or_fault(slot, FaultKind::Index, site)? = character;
        Ok(())
    }

    /// `self := CONCAT(self, characters)`.
    #[inline]
    pub fn append(&mut self, characters: &[C]) {
        let end = self.used_len();
        let len = copy_at(&mut self.characters, end, characters);
        self.set_len(len);
    }

    /// `self := LEFT(self, l)`.
    #[inline]
    pub fn keep_left(&mut self, l: impl Integer) {
        self.set_len(l.as_count().min(self.len()));
    }

    /// `self := RIGHT(self, l)`.
    #[inline]
    pub fn keep_right(&mut self, l: impl Integer) {
        self.keep(self.len().saturating_sub(l.as_count()), self.len());
    }

    /// `self := MID(self, l, p)`.
    #[inline]
    pub fn keep_mid(&mut self, l: impl Integer, p: impl Integer) {
        let (start, end) = span(self.len(), l, p);
        self.set_len(end);
        self.keep(start, end);
    }

    #[inline]
    fn keep(&mut self, start: usize, end: usize) {
        let cells = Cell::from_mut(&mut self.characters).as_array_of_cells();
        let kept = cells.get(start..end).unwrap_or_default();
        move_down(cells.get(..kept.len()).unwrap_or_default(), kept);
        let len = kept.len();
        self.set_len(len);
    }

    /// `self := INSERT(self, characters, p)`.
    #[inline]
    pub fn insert(&mut self, characters: &[C], p: impl Integer) {
        let at = p.as_count().min(self.len());
        self.splice(at, at, characters);
    }

    /// `self := DELETE(self, l, p)`.
    #[inline]
    pub fn delete(&mut self, l: impl Integer, p: impl Integer) {
        self.replace(&[], l, p);
    }

    /// `self := REPLACE(self, characters, l, p)`.
    #[inline]
    pub fn replace(&mut self, characters: &[C], l: impl Integer, p: impl Integer) {
        let (start, end) = span(self.len(), l, p);
        self.splice(start, end, characters);
    }

    #[inline]
    fn splice(&mut self, start: usize, end: usize, characters: &[C]) {
        let len = self.used_len();
        let len = splice(&mut self.characters, len, start, end, characters);
        self.set_len(len);
    }

    #[inline]
    fn used_len(&self) -> usize {
        match self.characters.get(COUNTED..) {
            Some(rest) if self.len == u16::MAX => COUNTED + rest.iter().take_while(|&&it| it != C::ZERO).count(),
            _ => self.len.into(),
        }
    }

    #[inline]
    fn set_len(&mut self, len: usize) {
        self.len = Self::counted(len);
        if let Some(terminator) = self.characters.get_mut(len) {
            *terminator = C::ZERO;
        }
    }

    /// The characters, each passed through `convert`.
    #[inline]
    fn mapped<S: Copy>(source: &[S], convert: impl Fn(S) -> C) -> Self {
        let mut text = Self::EMPTY;
        text.characters.iter_mut().zip(source).for_each(|(slot, &character)| *slot = convert(character));
        text.len = Self::counted(source.len().min(N));
        text
    }
}

impl<const N: usize> Text<u16, N> {
    /// A Rust string as UTF-16.
    pub const fn literal(literal: &str) -> Self {
        let mut text = Self::EMPTY;
        let (mut rest, mut code) = (literal.as_bytes(), 0_u32);
        while let [byte, tail @ ..] = rest {
            rest = tail;
            code = match *byte {
                0x80..0xC0 => code << 6 | (*byte & 0x3F) as u32,
                lead => (lead & (0x7F >> lead.leading_ones())) as u32,
            };
            if matches!(rest, [0x80..0xC0, ..]) {
                continue;
            }
            let len = text.len as usize;
            text.len = match code.checked_sub(0x1_0000) {
                None => copy_at(&mut text.characters, len, &[code as u16]),
                Some(pair) => {
                    copy_at(&mut text.characters, len, &[0xD800 | (pair >> 10) as u16, 0xDC00 | (pair & 0x3FF) as u16])
                }
            } as u16;
        }
        text
    }
}

impl<C: Character, const N: usize> Deref for Text<C, N> {
    type Target = [C];

    #[inline]
    fn deref(&self) -> &[C] {
        self.characters.get(..self.used_len()).unwrap_or(&self.characters)
    }
}

impl<C: Character, const N: usize> Default for Text<C, N> {
    #[inline]
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<C: Character, const N: usize, const M: usize> PartialEq<Text<C, M>> for Text<C, N> {
    #[inline]
    fn eq(&self, other: &Text<C, M>) -> bool {
        compare(self, other).is_eq()
    }
}

impl<C: Character, const N: usize> Eq for Text<C, N> {}

/// Shows the IEC literal, with `$` escapes for all but printable ASCII.
impl<C: Character, const N: usize> fmt::Debug for Text<C, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quote = if C::SIZE == 1 { '\'' } else { '"' };
        f.write_char(quote)?;
        for &character in self.iter() {
            let code: u16 = character.into();
            match char::from_u32(code.into()) {
                Some(special) if special == quote || special == '$' => write!(f, "${special}")?,
                Some(plain @ ' '..='~') => f.write_char(plain)?,
                _ if C::SIZE == 1 => write!(f, "${code:02X}")?,
                _ => write!(f, "${code:04X}")?,
            }
        }
        f.write_char(quote)
    }
}

/// `N + 1` characters, the last of which is always zero. Writing a zero character inside the string ends it there,
/// and overwriting the zero that ends it extends it to the next one.
impl<C: Character, const N: usize> Bytes for Text<C, N> {
    const SIZE: usize = (N + 1) * C::SIZE;

    #[inline]
    fn used(&self) -> usize {
        (self.len() + 1) * size_of::<C>()
    }

    #[inline]
    fn byte(&self, offset: usize) -> u8 {
        self.characters.byte(offset)
    }

    fn set_byte(&mut self, offset: usize, value: u8) {
        let Some((at, within)) = locate::<C>(offset) else { return };
        let Some([character, following @ ..]) = self.characters.get_mut(at..) else { return };
        character.set_byte(within, value);
        if *character == C::ZERO {
            self.len = self.len.min(Self::counted(at));
        } else if at == self.len.into() {
            self.len = Self::counted(at + 1 + following.iter().take_while(|&&next| next != C::ZERO).count());
        }
    }
}

// These work on slices, so that all capacities share their code.

/// Copies as much of `source` as fits, and returns how much that is.
#[inline]
const fn copy<C: Copy>(mut target: &mut [C], mut source: &[C]) -> usize {
    let count = if source.len() < target.len() { source.len() } else { target.len() };
    while let ([slot, slots @ ..], [character, characters @ ..]) = (target, source) {
        *slot = *character;
        (target, source) = (slots, characters);
    }
    count
}

/// Copies as much of `source` as fits from `start` on, and returns where it ends.
#[inline]
const fn copy_at<C: Copy>(target: &mut [C], start: usize, source: &[C]) -> usize {
    match target.split_at_mut_checked(start) {
        Some((_, room)) => start + copy(room, source),
        None => target.len(),
    }
}

/// Puts `insertion` in the place of `start..end` among the first `len` characters, and returns the new length.
fn splice<C: Copy>(buffer: &mut [C], len: usize, start: usize, end: usize, insertion: &[C]) -> usize {
    let destination = (start + insertion.len()).min(buffer.len());
    // Cells let the tail overlap its destination without `copy_within`, which can panic.
    let cells = Cell::from_mut(&mut *buffer).as_slice_of_cells();
    let (to, from) = (cells.get(destination..).unwrap_or_default(), cells.get(end..len).unwrap_or_default());
    let moved = to.len().min(from.len());
    if destination < end {
        move_down(to.get(..moved).unwrap_or_default(), from);
    } else if destination > end {
        to.iter().zip(from).rev().for_each(|(to, from)| to.set(from.get()));
    }
    copy_at(buffer, start, insertion) + moved
}

/// Copies to an equally long place that starts earlier, eight characters at a time.
#[inline]
fn move_down<C: Copy>(to: &[Cell<C>], from: &[Cell<C>]) {
    let read = |group: &[Cell<C>; 8]| group.each_ref().map(Cell::get);
    let write = |group: &[Cell<C>; 8], values: [C; 8]| group.iter().zip(values).for_each(|(to, value)| to.set(value));
    // The last eight take in what the whole groups leave over, so they are read before those overwrite them.
    let Some((last, values)) = to.last_chunk().zip(from.last_chunk().map(read)) else {
        return to.iter().zip(from).for_each(|(to, from)| to.set(from.get()));
    };
    to.as_chunks().0.iter().zip(from.as_chunks().0).for_each(|(to, from)| write(to, read(from)));
    write(last, values);
}
