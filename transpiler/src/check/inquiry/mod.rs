//! An editor's questions about a program that has just been checked, with or without errors.

mod choices;
mod occurrences;
mod symbol;

use std::cell::OnceCell;

pub(crate) use choices::{Choices, Signature};
pub(crate) use occurrences::{Occurrence, Occurrences};
pub(crate) use symbol::{Kind, Symbol};

use super::declarations::Resolver;
use super::{Selection, check_all, with_resolver};
use crate::dialect::ChartOrder;
use crate::names::{ItemId, ItemSource, Meant};
use crate::options::Options;
use crate::source::{Reporter, Span};
use crate::syntax::ast;
use crate::typed::Program;

pub(crate) struct Inquiry<'a> {
    resolver: Resolver<'a>,
    /// False if the program's types have no end.
    is_whole: bool,
    /// Whether a question may have reached a library's declarations, and left them unfinished.
    pub is_disturbed: bool,
    mentions: Vec<(Span, Meant)>,
    /// Diagnostics need none of this, so it waits for the first question.
    occurrences: OnceCell<Occurrences>,
}

/// Where the value of a name is kept.
pub(crate) enum Holder {
    /// That of the POU which declares it.
    Instance,
    /// A global or a program, under this path.
    Plc(String),
}

/// Checks every declaration, and lets `work` ask about them.
pub(crate) fn inquire<T>(
    unit: &ast::Unit,
    options: &Options,
    runs_listing: bool,
    reporter: &Reporter<'_>,
    work: impl FnOnce(&mut Inquiry<'_>) -> T,
) -> T {
    with_resolver(unit, options, Selection::Everything, reporter, |mut resolver, unit| {
        resolver.symbols.mentions.start();
        let is_whole = check_all(&mut resolver, unit, Selection::Everything, runs_listing).is_ok();
        let mentions = resolver.symbols.mentions.finish();
        work(&mut Inquiry { resolver, is_whole, is_disturbed: false, mentions, occurrences: OnceCell::new() })
    })
}

impl<'a> Inquiry<'a> {
    pub fn program(&self) -> Option<&Program> {
        self.is_whole.then_some(&self.resolver.program)
    }

    pub fn occurrences(&self) -> &Occurrences {
        self.occurrences.get_or_init(|| Occurrences::of(&self.resolver, &self.mentions))
    }

    pub fn symbol(&self, occurrence: &Occurrence) -> Symbol {
        Symbol::of(&self.resolver, occurrence.meant, self.resolver.reporter.sources.text(occurrence.span))
    }

    pub fn kind(&self, occurrence: &Occurrence) -> Kind {
        Kind::of(&self.resolver, occurrence.meant)
    }

    /// For each chart whose actions run in the order of their names: its associations, in that order.
    pub fn action_orders(&self) -> Vec<Vec<usize>> {
        let symbols = &self.resolver.symbols;
        let is_by_name = |&item: &ItemId| symbols[symbols[item].scope].rules.chart_order == ChartOrder::TransitionsLast;
        let charts = symbols.own_items().filter(is_by_name).flat_map(|item| symbols.charts.of_item(item));
        let order = |&chart| {
            let associations = symbols.charts[chart].written.steps.iter().flat_map(|step| &step.associations);
            let names =
                Vec::from_iter(associations.map(|it| it.action.as_path().map(|it| it.to_string().to_uppercase())));
            let mut order = Vec::from_iter(0..names.len());
            order.sort_by_key(|&position| &names[position]);
            order
        };
        charts.map(order).collect()
    }

    /// `None` for what the live view cannot show, such as a method's local.
    pub fn holder(&self, occurrence: &Occurrence) -> Option<Holder> {
        let symbols = &self.resolver.symbols;
        match occurrence.meant {
            Meant::Step(_) => Some(Holder::Instance),
            Meant::Item(item) => {
                let ItemSource::Pou(pou) = symbols[item].source else { return None };
                (pou.kind == ast::PouKind::Program).then(|| Holder::Plc(pou.name.to_string()))
            }
            Meant::Variable(decl) => match symbols[decl].block.section {
                ast::Section::Global => Some(Holder::Plc(symbols.global_path(decl))),
                ast::Section::External => Some(Holder::Plc(symbols[decl].name.to_string())),
                _ => symbols[symbols[decl].scope].routine.is_none().then_some(Holder::Instance),
            },
            _ => None,
        }
    }

    /// What could be written at a place.
    pub fn choices_at(&mut self, place: Span) -> Choices<'_, 'a> {
        self.is_disturbed = true;
        Choices::at(&mut self.resolver, place)
    }
}
