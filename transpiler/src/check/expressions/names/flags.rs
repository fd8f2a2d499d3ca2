//! `Step.X`, `Step.T` and `Action.Q`, and CODESYS's `Step._x`, `_Action.x` and their kin.

use super::lookup::Lookup;
use super::members::Members;
use super::paths::Paths;
use crate::check::declarations::ChartOutlines;
use crate::check::expressions::checker::BodyChecker;
use crate::check::expressions::operand::{Designator, Protection, Resolved};
use crate::dialect::ChartOrder;
use crate::job::job;
use crate::names::Meant;
use crate::source::{Checked, Code};
use crate::syntax::ast::{self, Name};
use crate::typed::{ChartId, Expr, ExprKind, Flag, FlagKind, Place, RecordId, TypeId};

job!(pub(super) Flags(BodyChecker<'r, 'a>));

impl Flags<'_, '_, '_> {
    /// `None` if `base.flag` is none of them.
    pub fn chart_flag(&mut self, base: &ast::Expr, flag: &Name) -> Option<Checked<Resolved>> {
        let (ast::ExprKind::Name(name) | ast::ExprKind::Member(_, name)) = &base.kind else { return None };
        let is_flag =
            matches!(&*flag.key, "X" | "T" | "Q") || self.has_vendors_flags() && matches!(&*flag.key, "_X" | "_T");
        let mut names = [name.clone()].into_iter().chain(self.without_underscore(name));
        if !is_flag || !names.any(|it| self.symbols.charts.is_step_or_action(&it)) {
            return None;
        }
        let ast::ExprKind::Member(owner, _) = &base.kind else {
            if !self.symbols.charts.is_step_or_action(name) && self.find_variable(name).is_some() {
                return None;
            }
            let instance = self.own_chart_owner()?;
            return self.flag_of(instance, name, flag);
        };
        if Paths(self).start_of_path(base).is_some() {
            return None;
        }
        Some(Lookup(self).resolve(&**owner, false).and_then(|resolved| {
            if let Resolved::Variable(Designator { place, .. }) = &resolved
                && let Some(found) = self.flag_of(place.clone(), name, flag)
            {
                return found;
            }
            let member = Members(self).member_of(resolved, owner.span, name, false)?;
            Members(self).member_of(member, base.span, flag, false)
        }))
    }

    /// In CoDeSys 2.3 a step's name is its flag, and `_Step` is that of the next call. `None` for any other name.
    pub fn bare_flag(&mut self, name: &Name) -> Option<Checked<Resolved>> {
        let instance = self.own_chart_owner().filter(|_| self.has_vendors_flags())?;
        let record = self.declared.as_record(instance.ty())?;
        let readings = [(name.clone(), "X")].into_iter().chain(self.without_underscore(name).map(|it| (it, "_X")));
        let is_step =
            |name: &Name| self.charts_of(record).any(|(_, it)| self.symbols.charts[it].steps.contains_key(&name.key));
        let (step, flag) = readings.into_iter().find(|(step, _)| is_step(step))?;
        self.flag_of(instance, &step, &Name::new(flag, name.span))
    }

    fn has_vendors_flags(&self) -> bool {
        self.rules.chart_order == ChartOrder::TransitionsLast
    }

    fn without_underscore(&self, name: &Name) -> Option<Name> {
        name.text.strip_prefix('_').filter(|_| self.has_vendors_flags()).map(|it| Name::new(it, name.span))
    }

    /// The instance whose steps need nothing before them.
    fn own_chart_owner(&mut self) -> Option<Place> {
        match Paths(self).implied_instance() {
            Some(instance) => Some(self.instance_place(instance)),
            None => self.declared[self.routine?].owner.map(|record| self.this(record)),
        }
    }

    /// Each with the type that declares it, which may be a base.
    fn charts_of(&self, record: RecordId) -> impl Iterator<Item = (RecordId, ChartId)> {
        let items = self.declared.lineage(record).filter_map(|it| Some((it, self.records.get(&it)?.pou?.0)));
        items.flat_map(|(record, item)| self.symbols.charts.of_item(item).iter().map(move |&chart| (record, chart)))
    }

    fn flag_of(&mut self, instance: Place, name: &Name, flag: &Name) -> Option<Checked<Resolved>> {
        let (names, record) = (&self.symbols.charts, self.declared.as_record(instance.ty())?);
        let bare = self.without_underscore(name).filter(|_| self.visible_field(record, &name.key).is_none());
        let kind_in = |chart: ChartId| {
            let action = |name: &Name| names[chart].actions.get_index_of(&name.key);
            let step = names[chart].steps.get(&name.key).copied();
            match (&*flag.key, step, action(name), bare.as_ref().and_then(action)) {
                ("X", Some(step), ..) => Some(FlagKind::Active(step)),
                ("_X", Some(step), ..) => Some(FlagKind::Next(step)),
                ("T" | "_T", Some(step), ..) => Some(FlagKind::Time(step)),
                ("X" | "_X" | "Q", _, Some(action), _) | ("_X", .., Some(action)) => Some(FlagKind::Action(action)),
                ("X", .., Some(action)) => Some(FlagKind::Running(action)),
                _ => None,
            }
        };
        let (record, chart, kind) = self.charts_of(record).find_map(|(record, it)| Some((record, it, kind_in(it)?)))?;
        let contents = &names[chart];
        let step = contents.steps.get(&name.key).map(|&step| Meant::Step(contents.written.steps[step].name.span));
        let action = contents.actions.get(&name.key).filter(|(_, position)| position.is_some());
        let meant = step.or(action.map(|(declared, _)| Meant::ChartAction(declared.span)));
        meant.into_iter().for_each(|meant| self.symbols.mentions.note(name.span, meant));
        if flag.is("_T") {
            self.report(
                Code::DoubtfulChart,
                flag.span,
                "CODESYS does not say what `_t` holds; here it is the step's time",
            )
            .help("read `t`");
        }
        let ty = if matches!(kind, FlagKind::Time(_)) { TypeId::TIME } else { TypeId::BOOL };
        let value = Expr::new(ExprKind::Flag(Box::new(Flag { instance, chart, kind })), ty, name.span.to(flag.span));
        Some(
            ChartOutlines(self).outline(record, chart).map(|()| {
                Resolved::Variable(Designator { protection: Protection::Chart, ..Designator::of_value(value) })
            }),
        )
    }
}
