//! The stages in order, from decoded sources to Rust. Nothing here touches a file or a process.

#[cfg(feature = "cli")]
mod inquiry;
mod simulation;

#[cfg(feature = "cli")]
pub(crate) use inquiry::{Analysis, with_analysis};
pub(crate) use simulation::*;

use crate::check::Selection;
use crate::codegen::Harness;
use crate::model::{self, Model};
use crate::options::Options;
use crate::source::{Code, Diagnostic, Reporter, Sources, Span};
use crate::{analysis, check, codegen, lower, step5, storage, syntax, typed};

pub(crate) enum Goal {
    /// Report on every declaration, and generate nothing.
    Check,
    /// As `Check`, with the findings under the coding guidelines.
    #[cfg(feature = "cli")]
    Review { allowed: Vec<String> },
    /// As `Build`, with the evidence for an audit.
    #[cfg(feature = "cli")]
    Audit { allowed: Vec<String> },
    /// Generate what the program reaches, or everything if there is no program.
    Build,
    /// As `Build`, with access to variables by name. With nothing to watch, every plain variable is watched.
    Simulate { watch: Vec<String>, stimulate: Vec<String> },
    /// As `Simulate`, with every variable watched, and with those stimulated too that made-up stimuli write.
    Verify { stimulate: Vec<String> },
    /// As `Build`, with every variable within the live view's reach. Those of a listing must be named.
    Live { is_writable: bool, watch: Vec<String>, stimulate: Vec<String> },
    /// Generate the tests whose names contain a word of the filter, and what they reach.
    Test { filter: Vec<String>, is_covered: bool },
}

impl Goal {
    fn is_audited(&self) -> bool {
        !matches!(self, Self::Check | Self::Build) && !self.simulates()
    }

    fn simulates(&self) -> bool {
        matches!(self, Self::Simulate { .. } | Self::Verify { .. } | Self::Live { .. } | Self::Test { .. })
    }

    fn selection(&self) -> Selection<'_> {
        match self {
            Self::Check => Selection::Everything,
            Self::Build => Selection::Program,
            #[cfg(feature = "cli")]
            Self::Review { .. } => Selection::Everything,
            #[cfg(feature = "cli")]
            Self::Audit { .. } => Selection::Program,
            Self::Simulate { watch, stimulate } => Selection::Probes { watch, stimulate },
            Self::Verify { stimulate } => Selection::Inventory { stimulate },
            Self::Live { is_writable, watch, stimulate } => {
                Selection::Live { is_writable: *is_writable, watch, stimulate }
            }
            Self::Test { filter, is_covered } => Selection::Tests { filter, is_covered: *is_covered },
        }
    }
}

pub(crate) struct Compiled {
    pub diagnostics: Vec<Diagnostic>,
    /// `None` after an error, and for `Goal::Check`.
    pub output: Option<Output>,
}

pub(crate) struct Output {
    /// Items for `include!` or `mod`. They need the crate `plc_rt`.
    pub rust: String,
    /// For each comment that announces a statement: its line in `rust`, and the statement's source.
    pub source_map: Vec<(u32, Span)>,
    /// For each comment that quotes a declaration: its line in `rust`, and the declared name.
    #[cfg(feature = "cli")]
    pub declarations: Vec<(u32, Span)>,
    pub simulation: Option<Simulation>,
    /// Empty unless the goal is `Audit` or `Review`.
    #[cfg(feature = "cli")]
    pub evidence: crate::audit::Evidence,
}

/// Every stage recurses over nested source. Memory is taken only as far as the stack is used.
const STACK_SIZE: usize = 1 << 29;

/// Works on a thread of its own, since a build script or a macro has a small stack.
pub(crate) fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> std::io::Result<T> {
    let work = std::sync::Mutex::new(Some(work));
    let run = || work.lock().ok().and_then(|mut it| it.take()).map(|work| work());
    std::thread::scope(|scope| {
        let thread = |size| std::thread::Builder::new().stack_size(size).spawn_scoped(scope, run);
        let joined = thread(STACK_SIZE).or_else(|_| thread(STACK_SIZE / 8))?.join();
        joined.unwrap_or_else(|panic| std::panic::resume_unwind(panic)).ok_or(std::io::ErrorKind::Other.into())
    })
}

pub(crate) fn compile(sources: &Sources, options: &Options, goal: &Goal) -> Compiled {
    if let Some(error) = syntax::excess(sources) {
        return Compiled { diagnostics: vec![error], output: None };
    }
    on_large_stack(|| run_stages(sources, options, goal)).unwrap_or_else(|error| {
        let message = format!("the translator cannot start its thread: {error}");
        Compiled { diagnostics: vec![Diagnostic::new(Code::Limit, None, message)], output: None }
    })
}

/// A program before any choice of storage.
pub(crate) enum Checked<'p> {
    Program(&'p typed::Program),
    Listing(&'p syntax::step5::Listing),
}

/// Checks sources that have been compiled for this goal without an error, and gives `work` the result.
pub(crate) fn with_checked<T: Send>(
    sources: &Sources,
    options: &Options,
    goal: &Goal,
    work: impl FnOnce(Checked<'_>, &Options) -> T + Send,
) -> Option<T> {
    let checked = on_large_stack(|| {
        let (unit, options) = parse(sources, options);
        let (program, _, runs_listing) = check_program(&unit, sources, &options, goal.selection());
        let program = program.ok()?;
        Some(work(if runs_listing { Checked::Listing(&unit.step5) } else { Checked::Program(&program) }, &options))
    });
    checked.ok().flatten()
}

/// The sources settle some options.
fn parse(sources: &Sources, options: &Options) -> (syntax::ast::Unit, Options) {
    let unit = syntax::parse(sources, options);
    let byte_addresses = (options.byte_addresses || unit.is_twincat) && !options.word_addresses;
    let options = Options { byte_addresses, dialect: unit.dialect, ..options.clone() };
    (unit, options)
}

/// Also says whether a STEP 5 listing runs in place of the program.
fn check_program<'s>(
    unit: &syntax::ast::Unit,
    sources: &'s Sources,
    options: &Options,
    selection: Selection<'_>,
) -> (crate::source::Checked<typed::Program>, Reporter<'s>, bool) {
    let reporter = Reporter::new(sources, options.strict);
    let runs_listing = check::runs_listing(unit, selection, &reporter);
    let program = check::check(unit, options, selection, runs_listing, &reporter);
    // Half an address would not lead back to its variable.
    if program.as_ref().is_ok_and(|it| it.has_short_addresses && storage::has_addresses_in_bytes(it)) {
        return check_program(unit, sources, &Options { wide_addresses: true, ..options.clone() }, selection);
    }
    (program, reporter, runs_listing)
}

fn run_stages(sources: &Sources, options: &Options, goal: &Goal) -> Compiled {
    let (mut unit, options) = parse(sources, options);
    let (mut model, mut diagnostics) = build_model(&mut unit, goal.is_audited(), sources, &options, goal.selection());

    let facts = is_sound(&diagnostics).then(|| analyse(&mut model, &mut diagnostics));
    let simulates = goal.simulates();
    // Coverage brings in every declaration, but only what the tests call needs a body.
    let needs_externals = |facts: &analysis::Facts| {
        let mut called =
            model.suite.tests.iter().map(|test| test.routine).chain(model.plc.as_ref().map(|plc| plc.init));
        !model.suite.is_run || called.any(|routine| facts.needs.of_routine(routine).host)
    };
    if simulates && facts.as_ref().is_some_and(needs_externals) {
        diagnostics.extend(analysis::missing_externals(&model));
    }
    keep_what_helps(&mut diagnostics, sources);
    let output = facts.filter(|_| is_sound(&diagnostics) && !matches!(goal, Goal::Check)).and_then(|facts| {
        let harness = if matches!(goal, Goal::Live { .. }) { Harness::Live } else { Harness::Simulation };
        let generated = codegen::generate(&model, &facts, sources, &options, simulates.then_some(harness))
            .map_err(|error| diagnostics.push(error))
            .ok()?;
        #[cfg(feature = "cli")]
        let evidence = audit(
            crate::audit::Auditor { sources, options: &options, unit: &unit, model: &model, facts: &facts },
            goal,
            &generated,
            &diagnostics,
        );
        let simulation =
            generated.harness.and_then(|harness| simulation::describe(&model, harness, unit.rules().overlaid_image));
        Some(Output {
            rust: generated.rust,
            source_map: generated.source_map,
            #[cfg(feature = "cli")]
            declarations: Vec::from_iter(generated.landmarks.iter().filter_map(|&(line, landmark)| match landmark {
                codegen::Landmark::Declaration(name) => Some((line, name)),
                _ => None,
            })),
            simulation,
            #[cfg(feature = "cli")]
            evidence,
        })
    });
    put_in_order(&mut diagnostics, sources, &unit);
    Compiled { diagnostics, output }
}

fn keep_what_helps(diagnostics: &mut Vec<Diagnostic>, sources: &Sources) {
    syntax::name_foreign_sources(sources, diagnostics);
    // The user cannot mend a library.
    diagnostics.retain(|it| it.is_error() || !it.span.is_some_and(|span| span.file.is_shipped()));
}

fn put_in_order(diagnostics: &mut Vec<Diagnostic>, sources: &Sources, unit: &syntax::ast::Unit) {
    diagnostics.sort_by_key(|diagnostic| (diagnostic.span.is_none(), diagnostic.span));
    let mut seen = rustc_hash::FxHashSet::default();
    diagnostics.retain(|diagnostic| {
        seen.insert((
            diagnostic.span.filter(|_| !diagnostic.is_shown_once),
            diagnostic.code,
            diagnostic.message.to_uppercase(),
        ))
    });
    crate::library::trace_missing_names(diagnostics, sources, unit);
    syntax::fit_mends(sources, diagnostics);
    diagnostics.iter_mut().for_each(|it| it.message.extend(it.span.and_then(|span| unit.landmarks_around(span))));
}

/// Only the analysis finds the locals whose addresses outlast their calls. Their storage then changes its facts.
fn analyse(model: &mut Model, diagnostics: &mut Vec<Diagnostic>) -> analysis::Facts {
    loop {
        let mut found = Vec::new();
        let facts = analysis::analyse(model, &mut found);
        if facts.escaping_locals.is_empty() || !is_sound(&found) {
            diagnostics.append(&mut found);
            analysis::check_limits(model, diagnostics);
            return facts;
        }
        facts.escaping_locals.into_iter().for_each(|(local, is_nested)| model.keep_local(local, is_nested));
    }
}

fn is_sound(diagnostics: &[Diagnostic]) -> bool {
    !diagnostics.iter().any(Diagnostic::is_error)
}

/// The model is whole only if no diagnostic is an error. Each form of the program is dropped once it has been used.
fn build_model(
    unit: &mut syntax::ast::Unit,
    keeps_items: bool,
    sources: &Sources,
    options: &Options,
    selection: Selection<'_>,
) -> (Model, Vec<Diagnostic>) {
    let (program, reporter, runs_listing) = check_program(unit, sources, options, selection);
    let purpose = match selection {
        _ if !runs_listing => step5::Purpose::CheckOnly,
        Selection::Everything => step5::Purpose::Everything,
        Selection::Probes { watch, stimulate } | Selection::Live { watch, stimulate, .. } => {
            step5::Purpose::Probes { watch, stimulate }
        }
        Selection::Inventory { stimulate } => step5::Purpose::Probes { watch: &[], stimulate },
        Selection::Program | Selection::Tests { .. } | Selection::Suites { .. } => step5::Purpose::Program,
    };
    if !keeps_items {
        unit.items = Vec::new();
    }
    lower_program(program.as_ref().ok(), &unit.step5, purpose, options, &reporter)
}

/// Gives the reporter's findings too.
fn lower_program(
    program: Option<&typed::Program>,
    listing: &syntax::step5::Listing,
    purpose: step5::Purpose<'_>,
    options: &Options,
    reporter: &Reporter<'_>,
) -> (Model, Vec<Diagnostic>) {
    let plan = program.map(|program| storage::plan(program, reporter));
    let mut diagnostics = reporter.take();
    let plan = plan.filter(|_| is_sound(&diagnostics));
    let mut add_listing =
        |model: &mut Model| step5::translate(model, &mut diagnostics, listing, purpose, options.strict);
    let model =
        plan.and_then(|plan| lower::lower(&plan, options, reporter, &mut add_listing).ok()).unwrap_or_else(|| {
            let mut model = Model::new(model::Declarations::new(), options);
            add_listing(&mut model);
            model
        });
    diagnostics.extend(reporter.take());
    analysis::check_limits(&model, &mut diagnostics);
    (model, diagnostics)
}

#[cfg(feature = "cli")]
fn audit(
    auditor: crate::audit::Auditor<'_>,
    goal: &Goal,
    generated: &codegen::Generated,
    diagnostics: &[Diagnostic],
) -> crate::audit::Evidence {
    let (facts, allowed) = match goal {
        Goal::Audit { allowed } => (auditor.evidence(generated, diagnostics, allowed), allowed),
        Goal::Review { allowed } => (serde_json::Value::Null, allowed),
        _ => return Default::default(),
    };
    crate::audit::Evidence { facts, findings: auditor.findings(diagnostics, allowed) }
}
