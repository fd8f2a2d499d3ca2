//! Decides which programs run, and makes their instances.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::Selection;
use super::tasks::{PlannedTask, TaskSettings};
use super::tests::{declare_test_scan, reach_tests, tests_scan};
use crate::check::declarations::{InstanceName, Meaning, Pous, Resolver, Site, Variables};
use crate::dialect::Feature;
use crate::job::extends;
use crate::names::{ItemId, ItemSource, ScopeId, check_name, is_test};
use crate::source::{Checked, Code, Diagnostics, Span, Sure};
use crate::syntax::ast::{self, ItemKind, Name, PouKind, Section};
use crate::typed::{Configuration, Instance, Place, RecordId, RecordKind};

const DEFAULT_PERIOD: i64 = 10_000_000;
/// A variable can take any value later, so the period must be fine enough for more than its first.
const VARIABLE_INTERVAL_STEP: i64 = 1_000_000;

/// What the PLC runs, before the code of the configuration is checked.
#[derive(Default)]
pub(crate) struct Plan<'a> {
    pub is_configured: bool,
    pub(super) record: Option<RecordId>,
    pub(super) tasks: Vec<PlannedTask<'a>>,
    /// In the order that settles a tie: by task, then as declared.
    pub(super) jobs: Vec<PlannedJob<'a>>,
    sections: Vec<(ScopeId, &'a ast::VariableBlock)>,
}

pub(super) struct PlannedJob<'a> {
    pub instance: usize,
    pub place: Place,
    pub task: Option<usize>,
    pub connections: &'a [ast::Argument],
    pub span: Span,
}

impl<'a> Plan<'a> {
    pub(super) fn lines(&self, section: Section) -> impl Iterator<Item = (ScopeId, &'a ast::Declaration)> {
        let blocks = self.sections.iter().filter(move |(_, block)| block.section == section);
        blocks.flat_map(|&(scope, block)| block.declarations.iter().map(move |line| (scope, line)))
    }

    pub(super) fn period_nanos(&self) -> i64 {
        fn divisor(one: i64, other: i64) -> i64 {
            if other == 0 { one } else { divisor(other, one % other) }
        }
        let intervals = self.tasks.iter().map(|task| task.interval_nanos).filter(|&nanos| nanos > 0);
        let step = self.tasks.iter().any(|task| task.variable_interval.is_some()).then_some(VARIABLE_INTERVAL_STEP);
        intervals.chain(step).reduce(divisor).unwrap_or(DEFAULT_PERIOD)
    }
}

pub(crate) struct Planner<'p, 'r, 'a> {
    site: &'p mut Site<'r, 'a>,
    plan: Plan<'a>,
}

extends!(Planner<'p, 'r, 'a>.site: Site<'r, 'a>);

/// Whether the PLC runs STEP 5 blocks rather than programs.
pub(crate) fn runs_listing(unit: &ast::Unit, selection: Selection<'_>, diagnostics: &Diagnostics) -> bool {
    let Some(block) = unit.step5.blocks.first().filter(|_| !matches!(selection, Selection::Tests { .. })) else {
        return false;
    };
    let has_program = unit.items.iter().any(|item| match &item.kind {
        ItemKind::Pou(pou) => pou.kind == PouKind::Program,
        kind => matches!(kind, ItemKind::Configuration(_)),
    });
    if has_program && !matches!(selection, Selection::Everything) {
        diagnostics
            .report(Code::BadConfiguration, block.span, "one PLC cannot run both STEP 5 blocks and IEC programs")
            .help("translate each on its own");
    }
    !has_program
}

/// Adds an instance of a program, or of a test.
pub(super) fn add_instance(
    resolver: &mut Resolver<'_>,
    record: RecordId,
    named: InstanceName,
    retain: Option<bool>,
) -> usize {
    let (name, resource) = (Rc::clone(&named.name.text), named.resource.as_ref().map(|it| Rc::clone(&it.text)));
    resolver.instances.push(Instance {
        label: Rc::clone(&name),
        name,
        resource,
        record,
        retain,
        swaps: Vec::new(),
        span: named.name.span,
    });
    resolver.instance_names.push(named);
    resolver.instances.len() - 1
}

impl<'p, 'r, 'a> Planner<'p, 'r, 'a> {
    pub fn new(site: &'p mut Site<'r, 'a>) -> Self {
        Self { site, plan: Plan::default() }
    }

    /// `None` for a library, and after an error.
    pub fn plan(mut self, unit: &'a ast::Unit, selection: Selection<'_>) -> Option<Plan<'a>> {
        if !matches!(selection, Selection::Tests { .. }) {
            self.plan_programs(unit, selection)?;
        } else if tests_scan(self.site) {
            self.plan_programs(unit, selection)?;
            declare_test_scan(self.site, self.plan.period_nanos());
        }
        if let Selection::Tests { filter, .. } = selection {
            reach_tests(self.site, filter);
        }
        Some(self.plan)
    }

    fn plan_programs(&mut self, unit: &'a ast::Unit, selection: Selection<'_>) -> Option<()> {
        let mut configurations = unit
            .items
            .iter()
            .filter_map(|item| if let ItemKind::Configuration(it) = &item.kind { Some(it) } else { None });
        let outcome = match configurations.next().filter(|_| self.options.program.is_none()) {
            Some(configuration) => {
                if let Some(second) = configurations.next() {
                    self.report(Code::BadConfiguration, second.name.span, "there is more than one CONFIGURATION")
                        .related(configuration.name.span, "the first one")
                        .help("translate each on its own");
                }
                self.plan_configuration(configuration)
            }
            None => {
                let item = self.main_program(unit, selection)?;
                let name = self.symbols[item].source.name();
                self.instantiate(item, name, None, None).map(|instance| {
                    let place = self.instance_place(instance);
                    self.plan.jobs.push(PlannedJob { instance, place, task: None, connections: &[], span: name.span });
                })
            }
        };
        self.scope = ScopeId::ROOT;
        self.plan_loose_sections(unit);
        outcome.ok()
    }

    /// CODESYS keeps these sections in lists of their own, outside any configuration.
    fn plan_loose_sections(&mut self, unit: &'a ast::Unit) {
        let scope = self.symbols.configuration.filter(|_| self.plan.is_configured).unwrap_or(ScopeId::ROOT);
        for item in &unit.items {
            if let ItemKind::Globals(block) = &item.kind
                && matches!(block.section, Section::Config | Section::Access)
            {
                self.plan.sections.push((scope, block));
            }
        }
    }

    fn main_program(&self, unit: &ast::Unit, selection: Selection<'_>) -> Option<ItemId> {
        let program = |item: ItemId| match self.symbols[item].source {
            ItemSource::Pou(pou) if pou.kind == PouKind::Program && !is_test(pou) => Some((item, &pou.name)),
            _ => None,
        };
        let mut programs: Vec<(ItemId, &Name)> = self.symbols.own_items().filter_map(program).collect();
        // A library's program runs by itself only if it is asked for.
        programs.sort_by_key(|&(item, _)| self.symbols.is_in_library(item));
        programs.retain(|&(item, _)| self.options.program.is_some() || !self.symbols.is_in_library(item));
        let named = |key: &str| programs.iter().find(|(_, name)| name.is(key)).map(|(item, _)| *item);
        let chosen = match (&self.options.program, &*programs) {
            (Some(wanted), _) => named(&wanted.to_uppercase()),
            (None, [(only, _)]) => Some(*only),
            (None, _) => named("MAIN").or(named("PLC_PRG")),
        };
        let is_library = self.options.program.is_none()
            && (matches!(selection, Selection::Everything)
                || matches!(selection, Selection::Program) && programs.is_empty());
        let is_broken = !unit.errors.is_empty()
            || unit.items.iter().any(|item| matches!(item.kind, ItemKind::Broken { is_library: false, .. }));
        if chosen.is_some() || is_library || is_broken {
            return chosen;
        }
        let names = Vec::from_iter(programs.iter().map(|(_, name)| &*name.text).take(12)).join(", ");
        let (message, help): (String, String) = match &self.options.program {
            _ if programs.is_empty() => {
                ("there is no PROGRAM to run".into(), "add one that calls your blocks and functions".into())
            }
            Some(wanted) => (format!("there is no PROGRAM `{wanted}`"), format!("there are {names}")),
            None => (
                "there are several programs, and none is named `main`".into(),
                format!("choose one of {names} with `--program`"),
            ),
        };
        self.report(Code::NoProgram, programs.first().map(|(_, name)| name.span), message).help(help);
        None
    }

    fn plan_configuration(&mut self, configuration: &'a ast::Configuration) -> Checked<()> {
        self.plan.is_configured = true;
        self.report_duplicates(configuration.resources.iter().filter_map(|resource| resource.name.as_ref()));
        let mut outcome = Ok(());
        for resource in std::iter::once(&configuration.own).chain(&configuration.resources) {
            self.scope = resource
                .name
                .as_ref()
                .map_or(self.symbols.configuration, |it| self.symbols.home_named(it))
                .sure(self.reporter)?;
            outcome = self.plan_resource(resource).and(outcome);
        }
        for (position, InstanceName { name, resource, scope, .. }) in
            self.instance_names.clone().into_iter().enumerate()
        {
            if let Some(resource) =
                resource.filter(|_| self.instance_names.iter().any(|it| it.name.key == name.key && it.scope != scope))
            {
                self.instances[position].label = format!("{resource}.{name}").into();
            }
            self.check_second_instance(position);
        }
        self.plan.jobs.sort_by_key(|job| job.task.unwrap_or(usize::MAX));
        outcome
    }

    fn report_duplicates<'n>(&self, names: impl Iterator<Item = &'n Name>) {
        let mut seen = BTreeMap::new();
        for name in names {
            check_name(name, self.reporter);
            if let Some(first) = seen.insert(&name.key, name.span) {
                self.duplicate(name, first);
            }
        }
    }

    /// Refuses an instance that would share a program's globals with another.
    fn check_second_instance(&self, position: usize) {
        let instance = &self.instances[position];
        if let Some(first) = self.instances[..position].iter().find(|it| it.record == instance.record)
            && let Some(pou) = self.pou_of_record(instance.record)
            && pou.variables.iter().any(|block| block.section == Section::Global && !block.constant)
        {
            self.report(
                Code::BadConfiguration,
                instance.span,
                format!("`{}` can have only one instance, since it has a VAR_GLOBAL", pou.name),
            )
            .related(first.span, "the first one")
            .help("move those variables to the resource, or pass them to its blocks as in-outs");
        }
    }

    fn plan_resource(&mut self, resource: &'a ast::Resource) -> Checked<()> {
        let (scope, reporter) = (self.scope, self.reporter);
        for block in &resource.variables {
            match block.section {
                Section::Global => {}
                Section::Config | Section::Access => self.plan.sections.push((scope, block)),
                Section::External => {
                    let decls = Vec::from_iter(
                        block.declarations.iter().flat_map(|it| self.symbols.declare(block, it, scope, reporter)),
                    );
                    decls.into_iter().for_each(|decl| _ = Variables(self).binding(decl, block.span));
                }
                _ => {
                    _ = self
                        .report(Code::BadDeclaration, block.span, "this section cannot stand in a configuration")
                        .help("use VAR_GLOBAL")
                }
            }
        }
        self.report_duplicates(resource.tasks.iter().map(|task| &task.name));
        let mut called = FxHashSet::default();
        let is_new = |it: &&ast::ProgramInstance| {
            !self.is_own_instance(it) || called.insert(it.program.to_string().to_uppercase())
        };
        self.report_duplicates(resource.programs.iter().filter(is_new).map(|program| &program.name));
        let first_task = self.plan.tasks.len();
        self.plan.tasks.extend(resource.tasks.iter().map(|task| TaskSettings(self.site).declare_task(task)));
        let outcomes =
            Vec::from_iter(resource.programs.iter().map(|program| self.plan_program(program, resource, first_task)));
        outcomes.into_iter().collect()
    }

    /// In CODESYS a task calls a program by its name, so every such call reaches the same instance.
    fn is_own_instance(&self, program: &ast::ProgramInstance) -> bool {
        self.rules.has(Feature::NamedInstances) && program.name.key == program.program.name.key
    }

    fn plan_program(
        &mut self,
        program: &'a ast::ProgramInstance,
        resource: &ast::Resource,
        first_task: usize,
    ) -> Checked<()> {
        let reporter = self.reporter;
        let task_named = |name: &Name| match resource.tasks.iter().position(|task| task.name.key == name.key) {
            Some(position) => Ok(first_task + position),
            None => reporter
                .report(Code::BadConfiguration, name.span, format!("this resource has no task `{name}`"))
                .suggest(&name.text, resource.tasks.iter().map(|task| &*task.name.text))
                .help(format!("declare it, as in `TASK {name}(INTERVAL := T#10ms, PRIORITY := 1);`"))
                .fail(),
        };
        let item = self.find_item(&program.program)?;
        let is_same = |it: &InstanceName| it.name.key == program.name.key && it.scope == self.scope;
        let instance = match self.instance_names.iter().position(is_same).filter(|_| self.is_own_instance(program)) {
            Some(earlier) => earlier,
            None => self.instantiate(item, &program.name, resource.name.as_ref(), program.retain)?,
        };
        let (place, task) = (self.instance_place(instance), program.task.as_ref().map(task_named).transpose()?);
        self.plan.jobs.push(PlannedJob {
            instance,
            place: place.clone(),
            task,
            connections: &program.connections,
            span: program.span,
        });
        let outcomes = Vec::from_iter(program.block_tasks.iter().map(|(written, task)| {
            let (place, span) = (TaskSettings(self).task_block(&place, written)?, written.span.to(task.span));
            if let Some(first) = self.plan.jobs.iter().find(|job| job.place.is_same(&place)) {
                self.report(Code::BadConfiguration, span, "a block can have only one task")
                    .related(first.span, "it has this one");
            }
            self.plan.jobs.push(PlannedJob { instance, place, task: Some(task_named(task)?), connections: &[], span });
            Ok(())
        }));
        outcomes.into_iter().collect()
    }

    fn instantiate(
        &mut self,
        item: ItemId,
        name: &Name,
        resource: Option<&Name>,
        retain: Option<bool>,
    ) -> Checked<usize> {
        let record = match Pous(self).meaning(item, name.span)? {
            Meaning::Record(record) if self.declared[record].kind == RecordKind::Program => record,
            _ => {
                return self.fail(
                    Code::BadConfiguration,
                    name.span,
                    format!("`{name}` must be an instance of a PROGRAM"),
                );
            }
        };
        self.plan.record.get_or_insert_with(|| self.site.declared.add(Configuration::new_record()));
        let homes = self
            .symbols
            .home_named(self.symbols[item].source.name())
            .into_iter()
            .chain(resource.map(|_| self.scope))
            .collect();
        let named = InstanceName { name: name.clone(), resource: resource.cloned(), scope: self.scope, homes };
        Ok(add_instance(self, record, named, retain))
    }
}
