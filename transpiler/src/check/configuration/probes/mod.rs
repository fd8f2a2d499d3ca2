//! Routines that read and write variables by name, for the simulator.

mod inputs;
mod inventory;

use rustc_hash::FxHashSet;

use super::PlcChecker;
use crate::check::declarations::Variables;
use crate::check::expressions::{Designator, Designators, PathStart, Protection};
use crate::check::values::{Coercion, Drafting};
use crate::job::job;
use crate::names::{Decl, DeclId};
use crate::source::{Checked, Code, Diagnostic, Span, Wildcards};
use crate::syntax::ast::{ExprKind, Section};
use crate::syntax::parse_variable_path;
use crate::typed::{
    Heading, Inventory, Job, Node, Probe, RecordId, RecordKind, RoutineId, RoutineKind, Type, TypeId, Usage,
};

use inventory::Stocktaking;

job!(pub(super) Probes(PlcChecker<'r, 'a>));

/// Columns for one name that the user gives.
const COLUMN_LIMIT: usize = 4096;
/// The names that wildcards are tried on.
const NAME_LIMIT: usize = 100_000;
/// With no names given: the columns in all, and the longest array that is shown.
const DEFAULT_COLUMN_LIMIT: usize = 256;
const DEFAULT_ARRAY_LIMIT: i64 = 16;

/// The paths of single values, as far as the limits let them be listed.
struct Columns {
    paths: Vec<String>,
    limit: usize,
    longest_array: i64,
    long_arrays: Vec<String>,
    /// Whether a block gives all its variables, rather than its outputs.
    enters_blocks: bool,
}

impl Columns {
    /// It takes one path too many, which shows that there are more.
    fn new(limit: usize, longest_array: i64) -> Self {
        Self { paths: Vec::new(), limit: limit + 1, longest_array, long_arrays: Vec::new(), enters_blocks: false }
    }
}

impl Probes<'_, '_, '_> {
    pub fn watch(&mut self, names: &[String]) -> Vec<Probe> {
        let defaults = Columns::new(DEFAULT_COLUMN_LIMIT, DEFAULT_ARRAY_LIMIT);
        let (mut columns, mut all) = (if names.is_empty() { self.all_columns(defaults) } else { Vec::new() }, None);
        for name in names {
            // In `table[2*3]` the star multiplies.
            let is_path = || {
                parse_variable_path(name)
                    .is_some_and(|it| matches!(it.kind, ExprKind::Index(..) | ExprKind::Member(..)))
            };
            if let Some(wildcards) = Wildcards::new(name).filter(|_| !is_path()) {
                let every = Columns { enters_blocks: true, ..Columns::new(NAME_LIMIT, COLUMN_LIMIT as i64) };
                let all: &Vec<String> = all.get_or_insert_with(|| self.all_columns(every));
                let matching = self.matching(name, &wildcards, all);
                let known = FxHashSet::from_iter(columns.iter().map(|it| it.to_uppercase()));
                columns.extend(matching.into_iter().filter(|it| !known.contains(&it.to_uppercase())));
                continue;
            }
            let Some(ty) = self.with_path(name, |_, variable| Ok(variable.place.ty())) else { continue };
            let mut parts = Columns::new(COLUMN_LIMIT, i64::MAX);
            self.leaves(name.clone(), ty, &mut parts);
            let problem = match parts.paths.len() {
                0 => "has no value to show".into(),
                1..=COLUMN_LIMIT => {
                    columns.extend(parts.paths);
                    continue;
                }
                _ => format!("has more than {COLUMN_LIMIT} elements; name some of them"),
            };
            self.reporter.add(Diagnostic::of_variable_path(name, &problem));
        }
        self.probes(&columns, "watch", |checker, routine, variable| {
            let value = Designators(checker)
                .read(variable.place, Span::NOWHERE)
                .and_then(|value| Coercion(checker).with_default_type(value))?;
            let ty = value.ty;
            checker.give_result(routine, "result", value);
            Ok(ty)
        })
    }

    /// The variables of the only program match with its name before them too.
    fn matching(&mut self, pattern: &str, wildcards: &Wildcards, all: &[String]) -> Vec<String> {
        let program = (self.instance_names.len() == 1).then(|| format!("{}.", self.instance_path(0)));
        let program = program.filter(|it| pattern.to_uppercase().starts_with(&it.to_uppercase())).unwrap_or_default();
        let paths = all.iter().map(|it| if it.starts_with(&program) { it.clone() } else { format!("{program}{it}") });
        let is_usable = |path: &String| self.diverted(|checker| checker.with_path(path, |_, _| Ok(()))).0.is_some();
        let found = Vec::from_iter(paths.filter(|path| wildcards.matches(path)).filter(is_usable));
        if found.is_empty() && !self.reporter.any(|it| it.is_error() && it.code != Code::UnknownVariablePath) {
            self.reporter.add(Diagnostic::of_wildcards(pattern));
        }
        found
    }

    /// All that `verify` compares, and what it may write: the named variables, then inputs, then states.
    pub fn inventory(&mut self, names: &[String], jobs: &[Job]) -> (Inventory, Vec<Probe>) {
        let mut inventory = Stocktaking(self).inventory(jobs);
        let chosen = inputs::choose(self, jobs, &inventory);
        // Not each variable has a name that a stimulus can use.
        let [inputs, states] = [("input", &chosen[0]), ("state", &chosen[1])].map(|(verb, names)| {
            let usable = Vec::from_iter(names.iter().filter(|it| self.is_writable(it)).cloned());
            self.writers(&usable, verb)
        });
        inventory.inputs = inputs.len();
        (inventory, [self.stimulate(names), inputs, states].concat())
    }

    /// All that the live view shows, and a routine for each variable that it can write.
    pub fn live(&mut self, is_writable: bool, jobs: &[Job]) -> (Inventory, Vec<Probe>) {
        let (mut inventory, mut writers) = (Stocktaking(self).inventory(jobs), Vec::new());
        for compared in inventory.compared.iter_mut().filter(|_| is_writable) {
            if let Some(writer) = Stocktaking(self).writer(compared, writers.len()) {
                compared.writer = Some(writers.len() as u32);
                writers.push(writer);
            }
        }
        (inventory, writers)
    }

    fn is_writable(&mut self, path: &str) -> bool {
        let is_plain =
            |_: &mut Self, it: Designator| Ok(it.protection != Protection::Constant && it.place.as_value().is_none());
        self.diverted(|checker| checker.with_path(path, is_plain)).0 == Some(true)
    }

    pub fn stimulate(&mut self, names: &[String]) -> Vec<Probe> {
        self.writers(names, "stimulate")
    }

    fn writers(&mut self, names: &[String], verb: &str) -> Vec<Probe> {
        self.probes(names, verb, |checker, routine, Designator { place, protection, .. }| {
            let (ty, span) = (place.ty(), Span::NOWHERE);
            if protection == Protection::Constant || place.as_value().is_some() {
                return checker.fail(Code::NotWritable, span, "it cannot be changed");
            }
            if matches!(
                checker.declared[ty],
                Type::Array { .. } | Type::Record(_) | Type::Reference { .. } | Type::Pointer(_)
            ) {
                return checker.fail(
                    Code::NotWritable,
                    span,
                    format!("it is {}; name one element or member in each column", checker.describe(ty)),
                );
            }
            checker.take_value(routine, place, span).map(|()| ty)
        })
    }

    /// Builds a routine around the variable of each path. `work` gives the variable's type.
    fn probes(
        &mut self,
        paths: &[String],
        verb: &str,
        work: fn(&mut PlcChecker<'_, '_>, RoutineId, Designator) -> Checked<TypeId>,
    ) -> Vec<Probe> {
        let probes = paths.iter().enumerate().filter_map(|(column, path)| {
            let heading = Heading::generated(&format!("{verb}_{column}"), path);
            let (routine, ty) = self.with_path(path, |checker, variable| {
                checker.add_routine(heading, RoutineKind::Probe, |checker, routine| work(checker, routine, variable))
            })?;
            Some(Probe { name: path.clone(), ty, routine })
        });
        probes.collect()
    }

    /// Runs `work` on the variable of a path. What goes wrong is reported about the path, since that is in no file.
    fn with_path<T>(&mut self, path: &str, work: impl FnOnce(&mut Self, Designator) -> Checked<T>) -> Option<T> {
        (self.typed_path, self.path_start) = (Some(path.into()), PathStart::CommandLine);
        let (result, findings) = self.diverted(|checker| {
            let unusable = |checker: &Self| {
                checker.fail(
                    Code::UnknownVariablePath,
                    Span::NOWHERE,
                    "write a variable's name, with members and constant subscripts",
                )
            };
            let Some(written) = parse_variable_path(path) else { return unusable(checker) };
            let (statements, variable) = checker.collect(|checker| Designators(checker).variable(&written));
            let variable = variable?;
            let place = checker.through_wire(variable.place);
            let is_delicate = place.as_value().map_or(Node::Place(&place, Usage::Read), Node::Expr).is_delicate();
            if is_delicate || !statements.is_empty() || place.in_out(&checker.declared).is_some() {
                return unusable(checker);
            }
            work(checker, Designator { place, ..variable })
        });
        self.typed_path = None;
        let Some(error) = findings.iter().find(|it| it.is_error()) else { return result.ok() };
        // After an error in the sources, a name may fail for no fault of its own.
        if !self.reporter.any(|it| it.is_error() && it.code != Code::UnknownVariablePath) {
            self.reporter.add(Diagnostic::of_variable_path(path, &format!("cannot be used: {}", error.message)));
        }
        None
    }

    fn instance_path(&self, position: usize) -> String {
        let (programs, program) = (&self.instance_names, &self.instance_names[position]);
        match &program.resource {
            Some(resource) if programs.iter().filter(|other| other.name.key == program.name.key).count() > 1 => {
                format!("{resource}.{}", program.name)
            }
            _ => program.name.to_string(),
        }
    }

    fn global_label(&self, global: DeclId) -> String {
        let key = &self.symbols[global].name.key;
        let is_hidden = matches!(&*self.instances, [only] if self.visible_field(only.record, key).is_some());
        if is_hidden || self.symbols.is_shared_name(key) {
            self.symbols.global_path(global)
        } else {
            self.symbols[global].name.to_string()
        }
    }

    fn all_columns(&mut self, mut columns: Columns) -> Vec<String> {
        let (programs, limit, longest_array) = (self.instance_names.len(), columns.limit - 1, columns.longest_array);
        let has_globals = !self.declared[RecordId::GLOBALS].fields.is_empty() || !self.image.locations.is_empty();
        for position in 0..programs {
            let path = self.instance_path(position);
            let (first, ty) = (columns.paths.len(), self.instance_place(position).ty());
            self.leaves(path.clone(), ty, &mut columns);
            let is_bare = |name: &&str| {
                !has_globals
                    || !self
                        .symbols
                        .globals
                        .contains_key(&*name.split(['.', '[']).next().unwrap_or(name).to_uppercase())
            };
            for column in columns.paths.iter_mut().skip(first).filter(|_| programs == 1) {
                *column = Some(&column[path.len() + 1..]).filter(is_bare).unwrap_or(column).to_owned();
            }
        }
        for global in Vec::from_iter(self.symbols.all_globals().filter(|&it| !self.symbols[it].block.constant)) {
            if let Ok(binding) = Variables(self).binding_of(global) {
                let label = self.global_label(global);
                self.leaves(label, binding.ty, &mut columns);
            }
        }
        let Columns { mut paths, long_arrays, .. } = columns;
        if let Some(first) = long_arrays.first() {
            let others =
                if long_arrays.len() > 1 { format!(" and {} more", long_arrays.len() - 1) } else { String::new() };
            self.reporter.add(Diagnostic::of_columns(&format!(
                "arrays of more than {longest_array} elements: `{first}`{others}"
            )));
        }
        if let Some(first) = paths.get(limit) {
            self.reporter
                .add(Diagnostic::of_columns(&format!("all after its first {limit} variables, from `{first}` on")));
        }
        paths.truncate(limit);
        paths
    }

    /// The paths of the single values in a variable.
    fn leaves(&mut self, path: String, ty: TypeId, found: &mut Columns) {
        match self.declared[ty] {
            _ if found.paths.len() >= found.limit => {}
            Type::Array { element, low, high, continues } if high - low < found.longest_array => {
                for index in (low..=high).take(found.limit) {
                    let (opening, closing) =
                        (if path.ends_with(',') { "" } else { "[" }, if continues { "," } else { "]" });
                    self.leaves(format!("{path}{opening}{index}{closing}"), element, found);
                }
            }
            Type::Record(record) => {
                let is_block = matches!(self.declared[record].kind, RecordKind::Block | RecordKind::Standard(..));
                let levels =
                    Vec::from_iter(self.declared.lineage(record).map(|record| self.variables_of_record(record)));
                for decl in levels.into_iter().rev().flatten() {
                    let Decl { block, declaration, .. } = self.symbols[decl];
                    let is_shown = match block.section {
                        Section::External => false,
                        // It may lead back to its own block.
                        Section::InOut if is_block => false,
                        section => !is_block || found.enters_blocks || section == Section::Output,
                    };
                    if is_shown
                        && !block.constant
                        && !declaration.names.is_empty()
                        && let Ok(binding) = Variables(self).binding_of(decl)
                    {
                        let path = format!("{path}.{}", self.symbols[decl].name);
                        self.leaves(path, binding.ty, found);
                    }
                }
            }
            Type::Array { .. } => {
                // A long inner dimension is met once for each row.
                let name = path.rsplit_once('[').filter(|_| path.ends_with(',')).map_or(&*path, |(name, _)| name);
                if found.long_arrays.last().is_none_or(|last| last != name) {
                    found.long_arrays.push(name.into());
                }
            }
            Type::Reference { .. } | Type::Pointer(_) => {}
            _ => found.paths.push(path),
        }
    }
}
