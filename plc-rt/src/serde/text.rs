//! Strings as text. Windows-1252 has a character for every byte, so a `STRING` in any code page comes back whole.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use crate::{Str, Text, TextError, WStr};

impl<const N: usize> Serialize for Str<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.as_str() {
            Some(ascii) => serializer.serialize_str(ascii),
            None => serializer.collect_str(self),
        }
    }
}

impl<const N: usize> Serialize for WStr<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if char::decode_utf16(self.iter().copied()).any(|character| character.is_err()) {
            return Err(ser::Error::custom("a WSTRING holds half a surrogate pair"));
        }
        serializer.collect_str(self)
    }
}

impl<'de, C, const N: usize> Deserialize<'de> for Text<C, N>
where
    Self: for<'t> TryFrom<&'t str, Error = TextError>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Characters(PhantomData))
    }
}

struct Characters<T>(PhantomData<T>);

impl<T: for<'t> TryFrom<&'t str, Error = TextError>> Visitor<'_> for Characters<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a string")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        T::try_from(text).map_err(E::custom)
    }
}
