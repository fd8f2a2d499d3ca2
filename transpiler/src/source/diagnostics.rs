//! The findings of one translation, and the proof that an error is among them.

use std::cell::RefCell;

use super::{Code, Diagnostic, Mend, Span};

/// Shows that an error has been reported. Only this module can make one, so nothing fails without a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reported(());

/// A caller that gets the error stays silent, so that nothing cascades.
pub(crate) type Checked<T> = Result<T, Reported>;

#[derive(Default)]
pub(crate) struct Diagnostics {
    list: RefCell<Vec<Diagnostic>>,
    /// Takes the findings while it is set.
    aside: RefCell<Option<Vec<Diagnostic>>>,
}

impl Diagnostics {
    pub fn report(&self, code: Code, span: impl Into<Option<Span>>, message: impl Into<String>) -> Report<'_> {
        self.add(Diagnostic::new(code, span, message))
    }

    pub fn add(&self, diagnostic: Diagnostic) -> Report<'_> {
        Report { diagnostics: self, diagnostic: Some(diagnostic) }
    }

    pub fn fail<T>(&self, code: Code, span: Span, message: impl Into<String>) -> Checked<T> {
        self.report(code, span, message).fail()
    }

    pub fn fail_with_help<T>(
        &self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Checked<T> {
        self.report(code, span, message).help(help).fail()
    }

    /// Reports a state that the translator should never be in.
    #[track_caller]
    pub fn impossible<T>(&self) -> Checked<T> {
        let at = std::panic::Location::caller();
        let file = at.file().rsplit_once("src").map_or(at.file(), |(_, file)| file);
        let message = format!("the translator reached an impossible state, in src{file} at line {}", at.line());
        let error =
            Diagnostic::new(Code::Internal, None, message).with_help("this is a bug in st2rs; please report it");
        self.list.borrow_mut().push(error);
        Err(Reported(()))
    }

    /// Sends what follows to another list, or with `None` to the real one. Gives the list that was in use.
    pub fn divert(&self, list: Option<Vec<Diagnostic>>) -> Option<Vec<Diagnostic>> {
        self.aside.replace(list)
    }

    pub fn is_diverted(&self) -> bool {
        self.aside.borrow().is_some()
    }

    pub fn count(&self) -> usize {
        self.list.borrow().len()
    }

    pub fn any(&self, test: impl Fn(&Diagnostic) -> bool) -> bool {
        self.list.borrow().iter().any(test)
    }

    pub fn has_errors(&self) -> bool {
        self.any(Diagnostic::is_error)
    }

    pub fn take(&self) -> Vec<Diagnostic> {
        self.list.take()
    }
}

/// A finding that can still be given details. It is filed when it is dropped.
pub(crate) struct Report<'d> {
    diagnostics: &'d Diagnostics,
    diagnostic: Option<Diagnostic>,
}

impl Report<'_> {
    fn with(mut self, change: impl FnOnce(&mut Diagnostic)) -> Self {
        self.diagnostic.as_mut().map(change);
        self
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        self.with(|it| _ = it.help(help))
    }

    pub fn maybe_help(self, help: Option<String>) -> Self {
        self.with(|it| it.help = help)
    }

    pub fn related(self, span: impl Into<Option<Span>>, label: &str) -> Self {
        self.with(|it| it.related.extend(span.into().map(|span| (span, label.into()))))
    }

    pub fn suggest<'n>(self, written: &str, candidates: impl IntoIterator<Item = &'n str>) -> Self {
        self.with(|it| _ = it.suggest(written, candidates))
    }

    pub fn propose(self, written: &str, names: &[&str]) -> Self {
        self.with(|it| it.propose(written, names))
    }

    pub fn mend(self, mend: impl Into<Option<Mend>>) -> Self {
        self.with(|it| it.mend = mend.into().map(Box::new))
    }

    pub fn of_missing_name(self) -> Self {
        self.with(|it| it.is_of_missing_name = true)
    }

    /// Shows it only at the first place that has it.
    pub fn once(self) -> Self {
        self.with(|it| it.is_shown_once = true)
    }

    #[track_caller]
    pub fn fail<T>(self) -> Checked<T> {
        if self.diagnostic.as_ref().is_some_and(Diagnostic::is_error) {
            Err(Reported(()))
        } else {
            self.diagnostics.impossible()
        }
    }
}

impl Drop for Report<'_> {
    fn drop(&mut self) {
        let (mut aside, mut list) = (self.diagnostics.aside.borrow_mut(), self.diagnostics.list.borrow_mut());
        aside.as_mut().unwrap_or(&mut list).extend(self.diagnostic.take());
    }
}

pub(crate) trait Sure<T> {
    /// A value that earlier work guarantees. Its absence is an internal error.
    fn sure(self, diagnostics: &Diagnostics) -> Checked<T>;
}

impl<T> Sure<T> for Option<T> {
    #[track_caller]
    fn sure(self, diagnostics: &Diagnostics) -> Checked<T> {
        match self {
            Some(value) => Ok(value),
            None => diagnostics.impossible(),
        }
    }
}
