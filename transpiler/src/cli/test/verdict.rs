//! How a test ended, and how that is told.

use plc_sim::protocol::FaultReport;

use crate::cli::console::Console;
use crate::cli::run::fault_span;
use crate::source::{Code, Level, Message, Sources, Span, inert};

pub(super) struct Verdict {
    /// Set for a test of TcUnit: the path of the instance that it is in.
    pub suite: Option<String>,
    pub name: String,
    pub span: Span,
    pub seconds: f64,
    pub is_skipped: bool,
    pub problems: Vec<Problem>,
}

pub(super) struct Problem {
    pub level: Level,
    pub code: String,
    pub text: String,
    pub span: Option<Span>,
}

impl Problem {
    pub fn failure(text: String, span: Option<Span>) -> Self {
        Self { level: Level::Error, code: Code::AssertionFailed.id().into(), text, span }
    }

    pub fn fault(fault: &FaultReport, text: String, sources: &Sources) -> Self {
        Self { level: Level::Fault, code: fault.kind.clone(), text, span: fault_span(fault, sources) }
    }

    pub fn say(&self, help: Option<&str>, sources: &Sources, console: &mut Console) {
        let Self { level, code, text, span } = self;
        console.say(&Message { level: *level, code, text, span: *span, help, mend: None, related: &[] }, sources);
    }
}

impl Verdict {
    pub fn full_name(&self) -> String {
        self.suite.as_ref().map_or_else(|| self.name.clone(), |suite| format!("{suite}.{}", self.name))
    }

    pub fn announce(&self, sources: &Sources, console: &mut Console) {
        let word = match (self.problems.is_empty(), self.is_skipped) {
            (false, _) => "FAILED",
            (true, true) => "skip",
            (true, false) => "ok",
        };
        // The name of a test that is a POU leads to it by itself.
        let file = &sources[self.span.file];
        let place = self.suite.as_ref().map(|_| format!("  ({}:{})", file.name, file.line(self.span.start)));
        let _ = writeln!(console.out, "{word:6}  {}", inert(&(self.full_name() + &place.unwrap_or_default())));
        self.problems.iter().for_each(|problem| problem.say(None, sources, console));
    }
}

pub(super) fn summary(verdicts: &[Verdict]) -> String {
    let failed = verdicts.iter().filter(|it| !it.problems.is_empty()).count();
    let skipped = verdicts.iter().filter(|it| it.problems.is_empty() && it.is_skipped).count();
    let rest = if skipped > 0 { format!(", {skipped} skipped") } else { String::new() };
    format!("{} passed, {failed} failed{rest}", verdicts.len() - failed - skipped)
}
