//! Which actions the steps name, and their bodies.

use std::collections::BTreeSet;
use std::rc::Rc;

use indexmap::IndexMap;

use crate::check::bodies::check_body;
use crate::check::expressions::{
    AsOperand, Assignments, BodyChecker, Calls, Destination, Expressions, Lookup, Operand, OperandKind, Resolved,
};
use crate::check::values::Drafting;
use crate::dialect::ChartOrder;
use crate::job::job;
use crate::source::{Checked, Code};
use crate::syntax::ast::{self, Name};
use crate::typed::{Association, ChartId, Control, Effect, RecordId, RoutineId, Statement, StepActions, TypeId};

job!(pub(super) Actions(BodyChecker<'r, 'a>));

/// What an action's name stands for. Actions run in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum ActionKind {
    Variable,
    /// One of the chart's own actions, by its position.
    Own(usize),
    /// An action or a method of a POU.
    Routine(RoutineId),
}

/// An action, and every association that names it, each with its step.
struct NamedAction<'a> {
    name: String,
    written: &'a ast::Expr,
    kind: ActionKind,
    associations: Vec<(usize, &'a ast::Association)>,
}

impl NamedAction<'_> {
    fn order(&self) -> Option<(u64, u64)> {
        self.associations.iter().filter_map(|(_, association)| association.order).min()
    }
}

impl<'a> Actions<'_, '_, 'a> {
    /// In the order in which they run.
    pub fn controls(&mut self, record: RecordId, chart: ChartId) -> Checked<Vec<Control>> {
        let actions = self.named_actions(record, chart);
        let mut controls = self.all(&actions, |checker, action| checker.control(chart, action));
        for (position, action) in actions.iter().enumerate().filter(|(_, it)| it.kind != ActionKind::Variable) {
            let effect =
                Effect::Run(self.draft(|checker| checker.run_action(record, chart, action.kind, action.written)));
            if let Ok(controls) = &mut controls {
                controls[position].effect = effect;
            }
        }
        self.check_idle_actions(record, chart, &actions);
        controls
    }

    fn named_actions(&mut self, record: RecordId, chart: ChartId) -> Vec<NamedAction<'a>> {
        let mut actions: IndexMap<String, NamedAction<'a>> = IndexMap::new();
        for (number, step) in self.symbols.charts[chart].written.steps.iter().enumerate() {
            for association in &step.associations {
                let written = &association.action;
                let name = written.as_path().map_or_else(
                    || self.reporter.sources.text(written.span).split_whitespace().collect(),
                    |path| path.to_string(),
                );
                let new =
                    NamedAction { name, written, kind: self.kind_of(record, chart, written), associations: Vec::new() };
                actions.entry(new.name.to_uppercase()).or_insert(new).associations.push((number, association));
            }
        }
        if self.rules.chart_order == ChartOrder::TransitionsLast {
            actions.sort_keys();
        } else {
            actions.sort_by_cached_key(|_, action| action.kind);
        }
        if self.rules.stepwise_actions {
            actions.values_mut().for_each(|action| action.associations.sort_by_key(|(_, it)| it.order));
        }
        let is_ordered = self.rules.orders_reads_and_actions || self.rules.stepwise_actions;
        if is_ordered && actions.values().any(|action| action.order().is_some()) {
            // A variable follows its action's state before any body runs, as it does without numbers.
            actions.sort_by_cached_key(|_, it| (it.kind != ActionKind::Variable, it.order().is_none(), it.order()));
        }
        actions.into_values().collect()
    }

    fn own_action(&self, chart: ChartId, name: &Name) -> Option<usize> {
        self.symbols.charts[chart].actions.get(&name.key)?.1
    }

    fn kind_of(&mut self, record: RecordId, chart: ChartId, action: &ast::Expr) -> ActionKind {
        let ast::ExprKind::Name(name) = &action.kind else {
            return match self.trial(|checker| Lookup(checker).resolve(action, true)) {
                Some(Resolved::Method { routine, .. }) => ActionKind::Routine(routine),
                _ => ActionKind::Variable,
            };
        };
        let own = self.own_action(chart, name).map(ActionKind::Own);
        own.or_else(|| self.method_named(record, name).map(ActionKind::Routine)).unwrap_or(ActionKind::Variable)
    }

    /// All but the body.
    fn control(&mut self, chart: ChartId, action: &NamedAction<'_>) -> Checked<Control> {
        let associations =
            self.all(&action.associations, |checker, &(step, written)| checker.association(step, written))?;
        let mut effect = Effect::Run(Vec::new());
        if action.kind == ActionKind::Variable {
            let target = Assignments(self).writable(action.written)?;
            if target.ty() != TypeId::BOOL {
                let message =
                    format!("an action is a body or a BOOL variable, and this is {}", self.describe(target.ty()));
                return self.fail(Code::TypeMismatch, action.written.span, message);
            }
            effect = Effect::Variable(target);
        }
        let position = self.symbols.charts[chart].actions.get_index_of(&*action.name.to_uppercase());
        Ok(Control { name: action.name.clone(), action: position, effect, associations })
    }

    fn association(&mut self, step: usize, written: &ast::Association) -> Checked<Association> {
        let (qualifier, span) = (written.qualifier, written.span);
        self.all(&written.indicators, |checker, it| Expressions(checker).condition(it))?;
        if qualifier.is_timed() && written.duration.is_none() {
            return self.fail_with_help(
                Code::BadChart,
                span,
                "this qualifier needs a duration",
                "write it after the qualifier, as in `Heat(L, T#5s)`",
            );
        }
        let duration = written.duration.as_ref().filter(|_| qualifier.is_timed());
        let duration = duration
            .map(|it| self.with_statements(|checker| Expressions(checker).expression_as(it, TypeId::TIME)))
            .transpose()?;
        let has_computed_duration =
            written.duration.as_ref().is_some_and(|it| !matches!(it.kind, ast::ExprKind::Literal(_)));
        Ok(Association { step, qualifier, duration, has_computed_duration, span })
    }

    fn run_action(&mut self, record: RecordId, chart: ChartId, kind: ActionKind, written: &ast::Expr) -> Checked<()> {
        match kind {
            ActionKind::Own(position) => {
                self.run_own_action(&self.symbols.charts[chart].written.actions[position]);
                Ok(())
            }
            ActionKind::Routine(_) => {
                self.emit(Statement::Source(written.span));
                let callee = match &written.kind {
                    ast::ExprKind::Name(name) => {
                        let this = Operand::resolved(self.this(record).into(), written.span);
                        Operand { kind: OperandKind::Member(Rc::new(this), name), span: written.span }
                    }
                    _ => written.operand(),
                };
                Calls(self).call_into(&callee, &[], &mut Destination::Nowhere, written.span)
            }
            ActionKind::Variable => {
                self.fail(Code::Undeclared, written.span, format!("there is no action {}", self.quote(written.span)))
            }
        }
    }

    fn run_own_action(&mut self, action: &ast::Action) {
        let (body, ()) = self.collect(|checker| check_body(checker, &action.body));
        self.emit(Statement::Action(Rc::clone(&action.name.text), action.name.span, body));
    }

    /// Actions that no step names are checked, and left out.
    fn check_idle_actions(&mut self, record: RecordId, chart: ChartId, named: &[NamedAction<'_>]) {
        let written = self.symbols.charts[chart].written;
        let of_steps = written
            .steps
            .iter()
            .flat_map(|step| [&step.own_actions.entry, &step.own_actions.active, &step.own_actions.exit]);
        let used: BTreeSet<ActionKind> = of_steps
            .flatten()
            .map(|it| self.kind_of(record, chart, it))
            .chain(named.iter().map(|it| it.kind))
            .collect();
        for (position, action) in
            written.actions.iter().enumerate().filter(|(position, _)| !used.contains(&ActionKind::Own(*position)))
        {
            match self.own_action(chart, &action.name).filter(|&first| first != position) {
                Some(first) => _ = self.duplicate(&action.name, written.actions[first].name.span),
                None => _ = self.collect(|checker| checker.run_own_action(action)),
            }
        }
    }

    /// CODESYS runs all exit actions, then all entry actions, then the active ones.
    pub fn step_actions(&mut self, record: RecordId, chart: ChartId) -> Checked<Vec<StepActions>> {
        let steps = &self.symbols.charts[chart].written.steps;
        let mut bodies = |pick: fn(&ast::StepActions) -> &Option<ast::Expr>| {
            Vec::from_iter(steps.iter().map(|step| {
                let written = pick(&step.own_actions).as_ref()?;
                let kind = self.kind_of(record, chart, written);
                Some(self.draft(|checker| checker.run_action(record, chart, kind, written)))
            }))
        };
        let (exits, entries, active) = (bodies(|it| &it.exit), bodies(|it| &it.entry), bodies(|it| &it.active));
        Ok(exits
            .into_iter()
            .zip(entries)
            .zip(active)
            .map(|((exit, entry), active)| StepActions { entry, active, exit })
            .collect())
    }
}
