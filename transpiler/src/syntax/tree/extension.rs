//! What a program may use beyond the standard.

use crate::dialect::Feature;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extension {
    /// Cannot change the meaning of a standard program, so only `--strict` refuses it.
    Neutral(&'static str),
    /// Needs a dialect that has the feature.
    Needs(Feature, &'static str),
    /// Its meaning rests on a setting that the sources do not show. The text is a warning.
    Doubtful(&'static str),
}

impl Extension {
    /// A name that is a whole statement.
    pub const BARE_CALL: Self = Self::Needs(Feature::Statements, "a call without parentheses");
}
