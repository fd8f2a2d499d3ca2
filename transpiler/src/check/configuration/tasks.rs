//! Tasks, and the programs and blocks that they run.

use std::rc::Rc;

use super::PlcChecker;
use super::plan::PlannedJob;
use crate::check::declarations::{Site, Variables, Wanted};
use crate::check::expressions::{Actual, BlockCalls, Expressions};
use crate::check::values::Drafting;
use crate::job::job;
use crate::names::{Meant, ScopeId};
use crate::source::{Checked, Code, Sure};
use crate::syntax::ast::{self, Name};
use crate::syntax::{Literal, TimeKind};
use crate::typed::{Configuration, Elementary, Expr, Fate, Job, Place, RecordKind, Statement, Task, TypeId};

job!(pub(super) TaskSettings(Site<'r, 'a>));

pub(super) struct PlannedTask<'a> {
    name: &'a Name,
    scope: ScopeId,
    single: Option<&'a ast::Expr>,
    pub variable_interval: Option<&'a ast::Expr>,
    /// For a variable interval, its initial value.
    pub interval_nanos: i64,
    priority: i128,
}

impl<'a> TaskSettings<'_, '_, 'a> {
    /// A task is known even after an error, so that its uses cause no more.
    pub fn declare_task(&mut self, written: &'a ast::Task) -> PlannedTask<'a> {
        const SETTINGS: [&str; 3] = ["SINGLE", "INTERVAL", "PRIORITY"];
        let (mut values, name) = ([None; 3], &written.name);
        for setting in &written.settings {
            let position = setting.name.as_ref().and_then(|name| SETTINGS.iter().position(|key| name.is(key)));
            let (Some(position), Some(value), false) = (position, &setting.value, setting.is_output) else {
                self.report(Code::BadConfiguration, setting.span, "a task has only SINGLE, INTERVAL and PRIORITY")
                    .help("write it like `TASK fast(INTERVAL := T#10ms, PRIORITY := 1);`");
                continue;
            };
            if values[position].replace(value).is_some() {
                self.report(Code::Duplicate, setting.span, format!("{} is given twice", SETTINGS[position]));
            }
        }
        let [single, interval, priority] = values;
        let priority = self.priority(name, priority).unwrap_or(0);
        let (is_constant, nanos) = interval.map_or((true, Some(0)), |interval| self.first_interval(interval));
        if let Some(interval) = interval.filter(|_| is_constant && nanos.is_some_and(|nanos| nanos < 0)) {
            self.report(Code::BadConfiguration, interval.span, "an INTERVAL cannot be negative");
        }
        if single.is_none() && is_constant && nanos == Some(0) {
            self.report(Code::NeverRuns, name.span, format!("the task `{name}` never runs"))
                .help("give it a SINGLE, or an INTERVAL above zero");
        }
        PlannedTask {
            name,
            scope: self.scope,
            single,
            variable_interval: interval.filter(|_| !is_constant),
            interval_nanos: nanos.unwrap_or(0) as i64,
            priority,
        }
    }

    fn priority(&mut self, task: &Name, written: Option<&ast::Expr>) -> Checked<i128> {
        let Some(written) = written else {
            return self.fail_with_help(
                Code::BadConfiguration,
                task.span,
                format!("the task `{task}` has no PRIORITY"),
                "add `PRIORITY := 1`; 0 is the highest",
            );
        };
        match self.constant_integer(written)? {
            priority if Elementary::Uint.range().contains(&priority) => Ok(priority),
            _ => self.fail(Code::OutOfRange, written.span, "a PRIORITY is from 0, the highest, to 65535"),
        }
    }

    /// Whether an interval is constant, and the value that it starts with if that is known.
    fn first_interval(&mut self, written: &ast::Expr) -> (bool, Option<i128>) {
        // A task's cycle may be finer than the dialect's `TIME`.
        if let ast::ExprKind::Literal(literal) = &written.kind
            && let Literal::Time { kind: TimeKind::Duration, nanos, .. } = **literal
        {
            return (true, Some(nanos));
        }
        let global = if let ast::ExprKind::Name(name) = &written.kind { self.find_global(name) } else { None };
        global.into_iter().for_each(|global| self.symbols.mentions.note(written.span, Meant::Variable(global)));
        if let Some(place) = global.and_then(|it| Variables(self).binding(it, written.span).ok()?.as_global()) {
            return (false, self.initial_of(&place).and_then(|it| it.as_integer()));
        }
        if matches!(written.kind, ast::ExprKind::Member(..) | ast::ExprKind::Index(..) | ast::ExprKind::Address(_)) {
            return (false, None);
        }
        (
            true,
            self.constant(Wanted::As(written, Elementary::Ltime.id())).ok().and_then(|interval| interval.as_integer()),
        )
    }

    /// The instance that `block WITH task` names.
    pub fn task_block(&mut self, program: &Place, written: &ast::Expr) -> Checked<Place> {
        let place = self.inner_instance(program, written)?;
        let kind = self.declared.as_record(place.ty()).map(|record| self.declared[record].kind);
        if !matches!(kind, Some(RecordKind::Block | RecordKind::Standard(..))) {
            let message =
                format!("{} is no function block instance, so it cannot have a task", self.quote(written.span));
            return self.fail(Code::BadConfiguration, written.span, message);
        }
        Ok(place)
    }

    fn inner_instance(&mut self, program: &Place, written: &ast::Expr) -> Checked<Place> {
        let found = match &written.kind {
            ast::ExprKind::Name(name) => Some((program.clone(), name)),
            ast::ExprKind::Member(base, name) => Some((self.inner_instance(program, base)?, name)),
            _ => None,
        };
        if let Some((owner, name)) = found
            && let Some(record) = self.declared.as_record(owner.ty())
        {
            let decl = self.find_field(record, name)?;
            if let Some(field) = Variables(self).binding(decl, name.span)?.as_field() {
                return Ok(self.field(owner, field));
            }
        }
        let help = "name a block instance that the program declares itself, outside any array";
        self.fail_with_help(
            Code::BadConfiguration,
            written.span,
            format!("{} cannot have a task", self.quote(written.span)),
            help,
        )
    }
}

/// Warns of each program that its task puts before one that is declared earlier.
pub(crate) fn warn_of_ignored_priorities(site: &Site<'_, '_>) {
    let Some(Configuration { tasks, jobs, .. }) = site.configuration.as_ref().filter(|_| site.rules.ignores_priorities)
    else {
        return;
    };
    let mut latest = None;
    for job in jobs {
        let turn =
            Some(job.task.map_or((i128::MAX, 0), |task| (tasks[task].inputs[2].as_integer().unwrap_or(0), task)));
        if turn < latest {
            let message = "its task runs this program before one that is declared earlier; the vendor ignores priorities, \
                           and runs them in the order of their declarations";
            site.report(Code::DialectsDiffer, job.span, message)
                .help("declare the programs in the order of their priorities");
        }
        latest = latest.max(turn);
    }
}

job!(pub(super) Schedule(PlcChecker<'r, 'a>));

impl Schedule<'_, '_, '_> {
    /// After an error an input is a constant, so that the task keeps its position.
    pub fn task(&mut self, task: &PlannedTask<'_>, period_nanos: i64) -> Task {
        self.scope = task.scope;
        let (span, long) = (task.name.span, Elementary::Ltime.id());
        let single = task.single.and_then(|it| Expressions(self).expression_as(it, TypeId::BOOL).ok());
        let interval = task.variable_interval.and_then(|it| Expressions(self).expression_as(it, long).ok());
        let is_due_in_each_scan = single.is_none() && interval.is_none() && task.interval_nanos == period_nanos;
        let inputs = [
            single.unwrap_or(Expr::bool(false, span)),
            interval.unwrap_or(Expr::integer(task.interval_nanos.into(), long, span)),
            Expr::integer(task.priority, Elementary::Uint.id(), span),
        ];
        Task { name: Rc::clone(&task.name.text), inputs, is_due_in_each_scan }
    }

    pub fn job(&mut self, job: &PlannedJob<'_>) -> Checked<Job> {
        let &PlannedJob { instance, task, span, .. } = job;
        self.scope = self.instance_names[instance].scope;
        let routine = self
            .declared
            .as_record(job.place.ty())
            .and_then(|record| self.declared.body_of(record))
            .sure(self.reporter)?;
        let body = self.draft(|checker| {
            let call = BlockCalls(checker).call_instance(
                job.place.clone(),
                routine,
                &Vec::from_iter(job.connections.iter().map(Actual::of)),
                span,
            )?;
            checker.emit(Statement::Call(Box::new(call), Box::new(Fate::Dropped)));
            Ok(())
        });
        Ok(Job { instance, place: job.place.clone(), task, body, routine, span })
    }
}
