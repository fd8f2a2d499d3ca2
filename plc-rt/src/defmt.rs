//! Times and strings in a `defmt` log, as their literals. The other types derive `Format`.

use defmt::{Debug2Format, Format, Formatter, write};

use crate::{Character, Date, DateTime, Text, Time, TimeOfDay, time_to_text};

macro_rules! as_literals {
    ($($name:ident)*) => {$(
        impl Format for $name {
            fn format(&self, formatter: Formatter<'_>) {
                write!(formatter, "{=str}", time_to_text(*self).as_str().unwrap_or_default());
            }
        }
    )*};
}
as_literals!(Time Date TimeOfDay DateTime);

impl<C: Character, const N: usize> Format for Text<C, N> {
    fn format(&self, formatter: Formatter<'_>) {
        Debug2Format(self).format(formatter);
    }
}
