//! The stages as far as an editor needs them. It runs on its caller's stack, which must be large.

use super::{analyse, is_sound, keep_what_helps, lower_program, parse, put_in_order};
use crate::check::inquiry::{Inquiry, inquire};
use crate::check::{Selection, runs_listing};
use crate::options::Options;
use crate::source::{Diagnostic, Reporter, Sources};
use crate::step5::Purpose;
use crate::storage;
use crate::syntax::{self, ast};

/// Sources that have been checked.
pub(crate) struct Analysis<'r, 'a> {
    pub sources: &'r Sources,
    pub unit: &'r ast::Unit,
    pub inquiry: &'r mut Inquiry<'a>,
    /// As the user gave them.
    pub options: &'r Options,
    /// As the sources have settled them.
    settled: &'r Options,
    reporter: &'r Reporter<'r>,
    runs_listing: bool,
    findings: Vec<Diagnostic>,
}

/// The error is for sources that are too large.
pub(crate) fn with_analysis<T>(
    sources: &Sources,
    options: &Options,
    work: impl FnOnce(&mut Analysis<'_, '_>) -> T,
) -> Result<T, Diagnostic> {
    syntax::excess(sources).map_or(Ok(()), Err)?;
    let (unit, settled) = &parse(sources, options);
    let reporter = &Reporter::new(sources, options.strict);
    let runs_listing = runs_listing(unit, Selection::Everything, reporter);
    Ok(inquire(unit, settled, runs_listing, reporter, |inquiry| {
        let findings = reporter.take();
        work(&mut Analysis { sources, unit, inquiry, options, settled, reporter, runs_listing, findings })
    }))
}

impl Analysis<'_, '_> {
    /// What the stages as far as `check` have found, which is nearly always all.
    pub fn early_diagnostics(&self) -> Vec<Diagnostic> {
        self.shown(self.findings.clone())
    }

    /// The same as the command `check` gives.
    pub fn all_diagnostics(&self) -> Vec<Diagnostic> {
        let program = self.inquiry.program();
        let needs_wide_addresses =
            program.is_some_and(|it| it.has_short_addresses && storage::has_addresses_in_bytes(it));
        if needs_wide_addresses || self.inquiry.is_disturbed {
            return super::run_stages(self.sources, self.options, &super::Goal::Check).diagnostics;
        }
        self.findings.iter().for_each(|it| _ = self.reporter.add(it.clone()));
        let purpose = if self.runs_listing { Purpose::Everything } else { Purpose::CheckOnly };
        let (mut model, mut diagnostics) =
            lower_program(program, &self.unit.step5, purpose, self.settled, self.reporter);
        if is_sound(&diagnostics) {
            analyse(&mut model, &mut diagnostics);
        }
        self.shown(diagnostics)
    }

    fn shown(&self, mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
        keep_what_helps(&mut diagnostics, self.sources);
        put_in_order(&mut diagnostics, self.sources, self.unit);
        diagnostics
    }
}
