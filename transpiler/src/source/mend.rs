//! A change to the user's text that removes a finding.

use super::Span;

/// It is given only where it is certain.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Mend {
    /// As a menu shows it: "Write `END_IF`".
    pub title: String,
    /// Each text replaces its span, so an empty span inserts. They are in order, and none overlap.
    pub edits: Vec<(Span, String)>,
}

impl Mend {
    /// Puts `text` in the place of `span`.
    pub fn write(span: Span, text: impl Into<String>) -> Self {
        let text = text.into();
        Self { title: format!("Write `{}`", text.trim()), edits: vec![(span, text)] }
    }
}
