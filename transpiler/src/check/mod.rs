//! The syntax tree to the typed program: names, types, constants and overloads.
//!
//! Declarations are resolved when first needed, so their order is free and a build sees only what its program reaches.

mod bodies;
mod configuration;
mod declarations;
mod doubts;
mod expressions;
#[cfg(feature = "cli")]
pub(crate) mod inquiry;
mod values;

pub(crate) use configuration::{Selection, runs_listing};

use crate::dialect::Profile;
use crate::library::BuiltIn;
use crate::names::{ScopeId, register};
use crate::options::{Dialect, Options};
use crate::source::{Checked, Code, Reporter};
use crate::syntax::ast;
use crate::typed::{Program, Representation};
use bodies::{
    call_init_slots, evaluate_constant, finish_initialisation, finish_what_is_reached, reach_init_slots,
    set_instance_paths,
};
use configuration::{
    GlobalScopes, Planner, SuiteReports, build_configuration, choose_tests, keep_task_info, report_idle_programs,
    retain_located_members, warn_of_ignored_priorities,
};
use declarations::{Layouts, Pous, Resolver, Site, Variables, check_containment};

/// The program has error nodes where a diagnostic is an error. It fails as a whole only if its types have no end.
pub(crate) fn check(
    unit: &ast::Unit,
    options: &Options,
    selection: Selection<'_>,
    runs_listing: bool,
    reporter: &Reporter<'_>,
) -> Checked<Program> {
    with_resolver(unit, options, selection, reporter, |mut resolver, unit| {
        check_all(&mut resolver, unit, selection, runs_listing).map(|()| resolver.program)
    })
}

/// Gives `work` a resolver that knows every declared name, and has resolved none.
fn with_resolver<T>(
    unit: &ast::Unit,
    options: &Options,
    selection: Selection<'_>,
    reporter: &Reporter<'_>,
    work: impl for<'a> FnOnce(Resolver<'a>, &'a ast::Unit) -> T,
) -> T {
    let rules = Profile::of(options.dialect.unwrap_or(Dialect::Iec));
    let (built_in, mut program) = (BuiltIn::new(rules, reporter.sources), Program::new());
    program.declared.representation =
        Representation { short_times: rules.counted_times, zero_ends_text: rules.zero_ends_text, ..Default::default() };
    unit.errors.iter().chain(&unit.warnings).for_each(|it| _ = reporter.add(it.clone()));
    let with_tests = matches!(selection, Selection::Everything | Selection::Tests { .. });
    let symbols = register(unit, &built_in, rules, with_tests, &mut program.declared, reporter);
    work(Resolver::new(symbols, program, options, reporter, evaluate_constant), unit)
}

fn check_all<'a>(
    resolver: &mut Resolver<'a>,
    unit: &'a ast::Unit,
    selection: Selection<'_>,
    runs_listing: bool,
) -> Checked<()> {
    let reporter = resolver.reporter;
    let site = &mut Site::new(resolver, ScopeId::ROOT, None);
    unit.extensions.iter().for_each(|&(span, extension)| _ = site.extension(span, extension));

    let selection = choose_tests(site, selection);
    let plan = if runs_listing { None } else { Planner::new(site).plan(unit, selection) };
    if plan.is_none() || matches!(selection, Selection::Everything) || selection.is_covered() {
        unit.recovered.iter().for_each(|error| _ = reporter.add(error.clone()));
        reach_everything(site);
    }
    // The host may use any global variable, so only constants wait for a use.
    reach_globals(site, |block| !block.constant);
    if plan.is_some() {
        reach_init_slots(site);
    }
    finish_what_is_reached(site);
    check_containment(site)?;
    // A test belongs to no resource, and may use the globals of each.
    let is_configured = !site.runs_tests && plan.as_ref().is_some_and(|plan| plan.is_configured);
    if let Some(plan) = plan {
        build_configuration(site, plan, selection);
    }
    finish_what_is_reached(site);
    finish_initialisation(site);
    keep_task_info(site);
    if let (Selection::Suites { .. }, false) = (selection, reporter.has_errors()) {
        add_suite_reports(site);
    }
    check_containment(site)?;
    set_instance_paths(site);
    call_init_slots(site);
    Layouts(site).lay_out_all();
    values::report_uncalled_checks(site);
    GlobalScopes(site).check_global_scopes(is_configured);
    retain_located_members(site);
    for (input, error) in std::mem::take(&mut site.called_inputs) {
        if !site.derived_inputs.contains(&input) {
            reporter.add(error);
        }
    }
    if !matches!(selection, Selection::Tests { .. }) {
        report_idle_programs(site, is_configured);
        warn_of_ignored_priorities(site);
        doubts::report_doubts(site);
    }
    Ok(())
}

fn add_suite_reports(site: &mut Site<'_, '_>) {
    let Some(plc) = site.configuration.as_ref().map(|it| it.record) else {
        site.report(Code::NoProgram, None, "no program runs TcUnit's suites").help("call `TcUnit.RUN()` in a PROGRAM");
        return;
    };
    let suites = SuiteReports(site).add_reports(plc).ok();
    finish_what_is_reached(site);
    site.configuration.iter_mut().zip(suites).for_each(|(configuration, suites)| configuration.suites = Some(suites));
}

fn reach_everything(site: &mut Site<'_, '_>) {
    site.symbols.broken.values().for_each(|&error| _ = site.reporter.add(error.clone()));
    for item in site.symbols.own_items() {
        let span = site.symbols[item].source.name().span;
        _ = Pous(site).meaning(item, span);
    }
    reach_globals(site, |_| true);
}

fn reach_globals(site: &mut Site<'_, '_>, is_wanted: impl Fn(&ast::VariableBlock) -> bool) {
    for global in Vec::from_iter(site.symbols.all_globals().filter(|&it| is_wanted(site.symbols[it].block))) {
        _ = Variables(site).binding_of(global);
    }
}
