//! Which of the POUs marked `{test}` run. Their PLC has tasks only if one of them scans it.

use super::plan::add_instance;
use super::suites::has_suites;
use super::{PlcChecker, Selection};
use crate::check::bodies::SCANNING_WORDS;
use crate::check::declarations::{InstanceName, Meaning, Pous, Resolver, Site};
use crate::job::job;
use crate::names::{ItemId, ItemSource, ScopeId, is_test};
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::ast::{self, Name, PouKind, Section};
use crate::typed::{Body, Call, Fate, Heading, Job, ModuleId, Routine, RoutineId, RoutineKind, Statement, Test};

job!(pub(super) TestRoutines(PlcChecker<'r, 'a>));

/// One with parameters or without a body of its own is a helper for the others.
fn runs_by_itself(pou: &ast::Pou) -> bool {
    matches!(pou.kind, PouKind::Program | PouKind::FunctionBlock | PouKind::Function)
        && !pou.modifiers.is_abstract
        && pou.result.is_none()
        && !pou.variables.iter().any(|block| matches!(block.section, Section::Input | Section::Output | Section::InOut))
}

/// The tests whose names contain one of the words, or all if there are none.
fn chosen_tests(resolver: &Resolver<'_>, filter: &[String]) -> Vec<(ItemId, String, Span)> {
    let symbols = &resolver.symbols;
    let tests = symbols.own_items().filter_map(|item| {
        let ItemSource::Pou(pou) = symbols[item].source else { return None };
        let modules = symbols.enclosing_modules(symbols[symbols[item].scope].module).filter(|&it| it != ModuleId::ROOT);
        let name = modules.fold(pou.name.to_string(), |name, it| format!("{}.{name}", resolver.declared[it].name));
        let is_chosen = filter.is_empty() || filter.iter().any(|it| name.to_uppercase().contains(&it.to_uppercase()));
        (is_test(pou) && runs_by_itself(pou) && is_chosen).then_some((item, name, pou.name.span))
    });
    tests.collect()
}

/// Sources that have no tests of our kind may have TcUnit's.
pub(crate) fn choose_tests<'s>(site: &Site<'_, '_>, selection: Selection<'s>) -> Selection<'s> {
    match selection {
        Selection::Tests { is_covered, .. } if chosen_tests(site, &[]).is_empty() && has_suites(site) => {
            Selection::Suites { is_covered }
        }
        other => other,
    }
}

/// Whether a file with tests calls `SCAN_FOR` or `SCAN_UNTIL`. The programs must be planned before any body is checked,
/// so the text decides. The filter does not, since it must change no test's outcome.
pub(super) fn tests_scan(site: &Site<'_, '_>) -> bool {
    let symbols = &site.symbols;
    let files =
        std::collections::BTreeSet::from_iter(symbols.own_items().filter_map(|item| match symbols[item].source {
            ItemSource::Pou(pou) if is_test(pou) => Some(pou.name.span.file),
            _ => None,
        }));
    let is_free = |word: &&str| !symbols.own_items().any(|item| symbols[item].source.name().is(word));
    files.into_iter().any(|file| {
        let text = site.reporter.sources[file].text.to_ascii_uppercase();
        let is_call = |(start, word): (usize, &str)| {
            !text[..start].ends_with(|it: char| it.is_alphanumeric() || matches!(it, '_' | '.'))
                && text[start + word.len()..].trim_start().starts_with('(')
        };
        SCANNING_WORDS.into_iter().filter(is_free).any(|word| text.match_indices(word).any(is_call))
    })
}

pub(super) fn declare_test_scan(resolver: &mut Resolver<'_>, period_nanos: i64) {
    let heading = Heading::generated("scan_for_test", "Runs every program that is due.");
    resolver.test_scan =
        Some((resolver.declared.add(Routine::new(heading, RoutineKind::Function, None)), period_nanos));
}

pub(super) fn reach_tests(site: &mut Site<'_, '_>, filter: &[String]) {
    site.runs_tests = true;
    let tests = chosen_tests(site, filter);
    if tests.is_empty() && !site.reporter.has_errors() {
        site.report(
            Code::NoProgram,
            None,
            if filter.is_empty() { "there is no test" } else { "no test's name matches `--filter`" },
        )
        .help(
            "a test is a PROGRAM, FUNCTION_BLOCK or FUNCTION without parameters, with `{test}` before it; \
             for TcUnit's suites, give its TcUnit.plcproj too",
        );
    }
    tests.into_iter().for_each(|(item, _, span)| _ = Pous(site).meaning(item, span));
}

impl TestRoutines<'_, '_, '_> {
    /// Gives the function with which tests scan its body, if they do.
    pub fn scan_routine(&mut self, jobs: &[Job]) -> Option<RoutineId> {
        let (routine, _) = self.test_scan?;
        let calls = jobs.iter().filter(|job| job.place.path.is_empty()).flat_map(|job| job.body.clone());
        let statements = vec![Statement::Scan(calls.collect())];
        self.bodies.insert(routine, Body { statements, is_privileged: true, is_test: true, ..Body::default() });
        Some(routine)
    }

    pub fn test_routines(&mut self, filter: &[String]) -> Vec<Test> {
        let tests = chosen_tests(self, filter).into_iter().enumerate();
        tests.filter_map(|(number, (item, name, span))| self.test_routine(number, item, name, span).ok()).collect()
    }

    fn test_routine(&mut self, number: usize, item: ItemId, name: String, span: Span) -> Checked<Test> {
        let call = match Pous(self).meaning(item, span)? {
            Meaning::Function(function) => Call::plain(function, None, span),
            Meaning::Record(record) if !self.in_outs_of(record).is_empty() => {
                return self.fail(Code::BadDeclaration, span, "a test has no caller to give it in-outs");
            }
            Meaning::Record(record) => {
                let named = InstanceName {
                    name: Name::new(&name, span),
                    resource: None,
                    scope: ScopeId::ROOT,
                    homes: Vec::new(),
                };
                let instance = add_instance(self, record, named, None);
                Call::plain(
                    self.declared.body_of(record).sure(self.reporter)?,
                    Some(self.instance_place(instance)),
                    span,
                )
            }
            Meaning::Type(_) => return self.reporter.impossible(),
        };
        let (routine, ()) = self.add_routine(
            Heading::generated(&format!("test_{number}"), &name),
            RoutineKind::Entry,
            |checker, _| {
                checker.emit(Statement::Call(Box::new(call), Box::new(Fate::Dropped)));
                Ok(())
            },
        )?;
        Ok(Test { name, span, routine })
    }
}
