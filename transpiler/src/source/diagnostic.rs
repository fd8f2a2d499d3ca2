//! One finding about the user's files.

use super::{Code, Mend, Span};

const DID_YOU_MEAN: &str = "; did you mean";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Diagnostic {
    pub code: Code,
    pub message: String,
    /// `None` for what concerns no place in a file, such as a name on the command line.
    pub span: Option<Span>,
    /// How to mend it.
    pub help: Option<String>,
    /// The same as edits. It is boxed since a finding is often the error of a `Result`.
    pub mend: Option<Box<Mend>>,
    /// Other places that explain it.
    pub related: Vec<(Span, String)>,
    /// Whether it is left out where an earlier place has it too, as for what a missing library would declare.
    pub is_shown_once: bool,
    /// Whether it says that a name is not declared, which a library may explain.
    pub is_of_missing_name: bool,
    /// The name from the command line or a stimulus that it is about, as written there.
    pub subject: Option<Box<str>>,
}

impl Diagnostic {
    pub fn new(code: Code, span: impl Into<Option<Span>>, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
            span: span.into(),
            help: None,
            mend: None,
            related: Vec::new(),
            subject: None,
            is_shown_once: false,
            is_of_missing_name: false,
        }
    }

    /// `problem` follows the name in the message.
    pub fn of_variable_path(path: &str, problem: &str) -> Self {
        Self { subject: Some(path.into()), ..Self::new(Code::UnknownVariablePath, None, format!("`{path}` {problem}")) }
    }

    pub fn of_wildcards(pattern: &str) -> Self {
        Self::of_variable_path(pattern, "matches no variable").with_help("`st2rs run --list` prints the names")
    }

    /// Says what a trace leaves out, where no variable was named for it.
    pub fn of_columns(left_out: &str) -> Self {
        Self::new(Code::ColumnsLeftOut, None, format!("the trace leaves out {left_out}"))
            .with_help("name what you need with `--watch`")
    }

    pub fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.help = Some(help.into());
        self
    }

    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help(help);
        self
    }

    pub fn with_mend(self, mend: impl Into<Option<Mend>>) -> Self {
        Self { mend: mend.into().map(Box::new), ..self }
    }

    pub fn related(&mut self, span: Span, label: impl Into<String>) -> &mut Self {
        self.related.push((span, label.into()));
        self
    }

    /// Adds "did you mean", if one of the candidates is near enough. It is the mend if no other is as near.
    pub fn suggest<'a>(&mut self, written: &str, candidates: impl IntoIterator<Item = &'a str>) -> &mut Self {
        let near = near_names(written, candidates);
        if let Some(&(distance, name)) = near.iter().min() {
            self.propose(written, &[name]);
            if near.iter().any(|it| it.0 == distance && !it.1.eq_ignore_ascii_case(name)) {
                self.mend = None;
            }
        }
        self
    }

    /// Adds "did you mean" with these names. A single one is the mend.
    pub fn propose(&mut self, written: &str, names: &[&str]) {
        self.message += &format!("{DID_YOU_MEAN} `{}`?", names.join("` or `"));
        let place = self.span.filter(|span| span.range().len() == written.len() && names.len() == 1);
        self.mend = place.map(|span| Mend::write(span, names[0]).into());
    }

    pub fn has_suggestion(&self) -> bool {
        self.message.contains(DID_YOU_MEAN)
    }

    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    pub fn is_error(&self) -> bool {
        self.severity() == Severity::Error
    }
}

/// The candidate that a typo most likely stands for.
pub(crate) fn closest<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    near_names(written, candidates).into_iter().min().map(|(_, name)| name)
}

/// Each with its distance.
fn near_names<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Vec<(usize, &'a str)> {
    let written = written.to_uppercase();
    let tolerance = (written.len() / 3).max(1).min(written.len().saturating_sub(1));
    candidates
        .into_iter()
        .filter(|name| name.len().abs_diff(written.len()) <= tolerance)
        .map(|name| (strsim::osa_distance(&written, &name.to_uppercase()), name))
        .filter(|&(distance, _)| (1..=tolerance).contains(&distance))
        .collect()
}
