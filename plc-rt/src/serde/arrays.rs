//! Arrays of any length, in the form that serde gives those of up to 32 elements.

use core::cell::Cell;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{DeserializeSeed, Error, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// For `#[serde(with = "plc_rt::serde::As::<[[(); 40]; 3]>")]`, which st2rs writes above a field with a long array.
///
/// `S` is the field's type, with `()` in the place of the element.
pub struct As<S>(PhantomData<S>);

impl<S> As<S> {
    /// Writes the field.
    pub fn serialize<T, W: Serializer>(value: &T, serializer: W) -> Result<W::Ok, W::Error>
    where
        S: Shape<T, Element: Serialize>,
    {
        S::write(value, serializer)
    }

    /// Reads the field.
    pub fn deserialize<'de, T, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error>
    where
        S: Shape<T, Element: Deserialize<'de>>,
    {
        S::read(deserializer)
    }
}

/// The arrays and cells that lie around the elements of a `T`.
#[doc(hidden)]
pub trait Shape<T> {
    type Element;

    fn write<W: Serializer>(value: &T, serializer: W) -> Result<W::Ok, W::Error>
    where
        Self::Element: Serialize;

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error>
    where
        Self::Element: Deserialize<'de>;
}

impl<T> Shape<T> for () {
    type Element = T;

    fn write<W: Serializer>(value: &T, serializer: W) -> Result<W::Ok, W::Error>
    where
        T: Serialize,
    {
        value.serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error>
    where
        T: Deserialize<'de>,
    {
        T::deserialize(deserializer)
    }
}

impl<T: Copy, S: Shape<T>> Shape<Cell<T>> for Cell<S> {
    type Element = S::Element;

    fn write<W: Serializer>(cell: &Cell<T>, serializer: W) -> Result<W::Ok, W::Error>
    where
        S::Element: Serialize,
    {
        S::write(&cell.get(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Cell<T>, D::Error>
    where
        S::Element: Deserialize<'de>,
    {
        S::read(deserializer).map(Cell::new)
    }
}

impl<T: Clone, S: Shape<T>, const N: usize> Shape<[T; N]> for [S; N] {
    type Element = S::Element;

    fn write<W: Serializer>(array: &[T; N], serializer: W) -> Result<W::Ok, W::Error>
    where
        S::Element: Serialize,
    {
        let mut tuple = serializer.serialize_tuple(N)?;
        array.iter().try_for_each(|part| tuple.serialize_element(&Written::<T, S>(part, PhantomData)))?;
        tuple.end()
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<[T; N], D::Error>
    where
        S::Element: Deserialize<'de>,
    {
        deserializer.deserialize_tuple(N, Parts::<T, S, N>(PhantomData))
    }
}

struct Written<'a, T, S>(&'a T, PhantomData<S>);

impl<T, S: Shape<T, Element: Serialize>> Serialize for Written<'_, T, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        S::write(self.0, serializer)
    }
}

struct Part<T, S>(PhantomData<(T, S)>);

impl<'de, T, S: Shape<T, Element: Deserialize<'de>>> DeserializeSeed<'de> for Part<T, S> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        S::read(deserializer)
    }
}

struct Parts<T, S, const N: usize>(PhantomData<(T, S)>);

impl<'de, T: Clone, S: Shape<T, Element: Deserialize<'de>>, const N: usize> Visitor<'de> for Parts<T, S, N> {
    type Value = [T; N];

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "an array of length {N}")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut parts: A) -> Result<[T; N], A::Error> {
        if let Ok(empty) = <&[T; N]>::try_from([].as_slice()) {
            return Ok(empty.clone());
        }
        let mut next = |read| {
            parts.next_element_seed(Part::<T, S>(PhantomData))?.ok_or_else(|| Error::invalid_length(read, &self))
        };
        // Not every element has a default, so copies of the first fill the array until the others are read.
        let first = next(0)?;
        let mut array = core::array::from_fn(|_| first.clone());
        for (read, part) in array.iter_mut().enumerate().skip(1) {
            *part = next(read)?;
        }
        Ok(array)
    }
}
