//! Durations, dates and times of day, each as signed 64-bit nanoseconds. The long and short IEC types share them.

pub(crate) mod arithmetic;
pub(crate) mod calendar;
pub(crate) mod parts;

mod host;

use crate::bytes::packed_bytes;
use crate::{Endian, time_to_text};
use core::fmt::{self, Write};

pub(crate) const MICROSECOND: i64 = 1_000;
pub(crate) const MILLISECOND: i64 = 1_000 * MICROSECOND;
pub(crate) const SECOND: i64 = 1_000 * MILLISECOND;
pub(crate) const MINUTE: i64 = 60 * SECOND;
pub(crate) const HOUR: i64 = 60 * MINUTE;
pub(crate) const DAY: i64 = 24 * HOUR;

/// The units of a duration literal, largest first.
pub(crate) const UNITS: [(&[u8], i64); 7] =
    [(b"d", DAY), (b"h", HOUR), (b"m", MINUTE), (b"s", SECOND), (b"ms", MILLISECOND), (b"us", MICROSECOND), (b"ns", 1)];

/// [`Time`], [`Date`], [`TimeOfDay`] or [`DateTime`].
pub trait Temporal: Copy + Ord + Default + fmt::Debug + fmt::Display + sealed::Temporal {}

mod sealed {
    #[derive(Clone, Copy, PartialEq)]
    pub enum Kind {
        Time,
        Date,
        TimeOfDay,
        DateTime,
    }

    pub trait Temporal {
        const KIND: Kind;

        fn nanos(self) -> i64;
        fn with_nanos(nanos: i64) -> Self;
        fn exactly(nanos: i64) -> Self;
    }
}

pub(crate) use sealed::Kind;

macro_rules! temporal {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
        pub struct $name(i64);

        impl $name {
            /// The value in nanoseconds.
            #[inline]
            pub const fn as_nanos(self) -> i64 {
                self.0
            }

            /// Neither floors a date nor wraps a time of day.
            #[doc(hidden)]
            #[inline]
            pub const fn from_exact_nanos(nanos: i64) -> Self {
                Self(nanos)
            }
        }

        impl Temporal for $name {}

        impl sealed::Temporal for $name {
            const KIND: Kind = Kind::$name;

            #[inline]
            fn nanos(self) -> i64 {
                self.0
            }

            #[inline]
            fn with_nanos(nanos: i64) -> Self {
                Self::from_nanos(nanos)
            }

            #[inline]
            fn exactly(nanos: i64) -> Self {
                Self(nanos)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                time_to_text(*self).iter().try_for_each(|&character| f.write_char(character.into()))
            }
        }

                impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        // Neither view floors a date or wraps a time of day: that would spoil a value that is half written, or is
        // to be swapped back. So the rest of the crate must cope with any `i64` in these types.
        packed_bytes!($name { 0: i64 });

        impl Endian for $name {
            #[inline]
            fn swapped(self) -> Self {
                Self(self.0.swap_bytes())
            }
        }
    )*};
}

temporal! {
    /// `TIME` and `LTIME`: a duration of up to 292 years either way. It displays as `T#1s500ms`.
    Time,
    /// `DATE` and `LDATE`: a midnight, counted from 1970-01-01. It displays as `D#2024-02-29`.
    Date,
    /// `TOD` and `LTOD`: the time since midnight. It displays as `TOD#08:30:00.25`.
    TimeOfDay,
    /// `DT` and `LDT`: the time since 1970-01-01, without leap seconds. It displays as `DT#2024-02-29-08:30:00`.
    DateTime,
}

impl Time {
    /// `T#0s`.
    pub const ZERO: Self = Self(0);

    /// A duration in nanoseconds.
    #[inline]
    pub const fn from_nanos(nanos: i64) -> Self {
        Self(nanos)
    }

    /// A duration in microseconds, wrapping.
    #[inline]
    pub const fn from_micros(micros: i64) -> Self {
        Self(micros.wrapping_mul(MICROSECOND))
    }

    /// A duration in milliseconds, wrapping.
    #[inline]
    pub const fn from_millis(millis: i64) -> Self {
        Self(millis.wrapping_mul(MILLISECOND))
    }

    /// A duration in seconds, wrapping.
    #[inline]
    pub const fn from_secs(secs: i64) -> Self {
        Self(secs.wrapping_mul(SECOND))
    }

    /// The whole milliseconds, toward zero.
    #[inline]
    pub const fn as_millis(self) -> i64 {
        self.0 / MILLISECOND
    }

    /// The sum, wrapping.
    #[inline]
    pub const fn wrapping_add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }

    /// The difference, wrapping.
    #[inline]
    pub const fn wrapping_sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }

    /// The negation, wrapping.
    #[inline]
    pub const fn wrapping_neg(self) -> Self {
        Self(self.0.wrapping_neg())
    }

    /// The absolute value, wrapping.
    #[inline]
    pub const fn wrapping_abs(self) -> Self {
        Self(self.0.wrapping_abs())
    }
}

impl Date {
    /// The day in which the instant `nanos` lies.
    #[inline]
    pub const fn from_nanos(nanos: i64) -> Self {
        match nanos.checked_sub(nanos.rem_euclid(DAY)) {
            Some(midnight) => Self(midnight),
            // The very first day has no midnight that fits.
            None => Self(i64::MIN / DAY * DAY),
        }
    }

    /// A day of the Gregorian calendar. A month or day out of range carries over.
    pub const fn from_ymd(year: i32, month: u32, day: u32) -> Self {
        parts::concat_date(year as i64, month as i64, day as i64)
    }

    /// A day of the Gregorian calendar, if it exists and lies from 1970-01-01 to 2262-04-11.
    pub const fn checked_from_ymd(year: i32, month: u32, day: u32) -> Option<Self> {
        let (year, month, day) = (year as i64, month as i64, day as i64);
        if year < 1970 || !calendar::exists(year, month, day) {
            return None;
        }
        match calendar::day_number(year, month, day).checked_mul(DAY) {
            Some(nanos) => Some(Self(nanos)),
            None => None,
        }
    }

    /// The year, month and day.
    #[inline]
    pub const fn ymd(self) -> (i32, u32, u32) {
        calendar::ymd(self.0)
    }
}

impl TimeOfDay {
    /// The time `nanos` after midnight, wrapping at midnight in both directions.
    #[inline]
    pub const fn from_nanos(nanos: i64) -> Self {
        Self(nanos.rem_euclid(DAY))
    }

    /// A time on the 24-hour clock. A part out of range carries over.
    pub const fn from_hms_nano(hour: u32, minute: u32, second: u32, nano: u32) -> Self {
        Self::from_nanos(parts::concat_tod(hour as i64, minute as i64, second as i64, 0).0 + nano as i64)
    }

    /// The hour, minute, second and nanosecond.
    #[inline]
    pub const fn hms_nano(self) -> (u32, u32, u32, u32) {
        let nanos = self.0.rem_euclid(DAY);
        let seconds = (nanos / SECOND) as u32;
        (seconds / 3600, seconds / 60 % 60, seconds % 60, (nanos % SECOND) as u32)
    }
}

impl DateTime {
    /// The instant `nanos` after the start of 1970.
    #[inline]
    pub const fn from_nanos(nanos: i64) -> Self {
        Self(nanos)
    }

    /// The instant `time_of_day` on `date`.
    #[inline]
    pub const fn new(date: Date, time_of_day: TimeOfDay) -> Self {
        Self(date.0.wrapping_add(time_of_day.0))
    }

    /// The day.
    #[inline]
    pub const fn date(self) -> Date {
        Date::from_nanos(self.0)
    }

    /// The time since midnight.
    #[inline]
    pub const fn time_of_day(self) -> TimeOfDay {
        TimeOfDay::from_nanos(self.0)
    }
}
