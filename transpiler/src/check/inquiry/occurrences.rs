//! Every word that declares or uses a name, with the declaration that it stands for.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::check::declarations::Resolver;
use crate::names::{DeclId, Meant};
use crate::source::{FileId, Sources, Span};
use crate::syntax::ast::{self, Section};
use crate::typed::{Member, RecordId, RoutineId};

#[derive(Clone, Copy)]
pub(crate) struct Occurrence {
    pub span: Span,
    pub(super) meant: Meant,
    /// Where the name is declared. `None` for what is built in, and for a namespace.
    pub declaration: Option<Span>,
}

pub(crate) struct Occurrences {
    /// In the order of the sources.
    all: Vec<Occurrence>,
    /// Declarations that must have one name, as a method and its overrides. Each leads towards the first of its group.
    links: FxHashMap<Span, Span>,
}

impl Occurrences {
    pub(super) fn of(resolver: &Resolver<'_>, mentions: &[(Span, Meant)]) -> Self {
        let (sources, mut found) = (resolver.reporter.sources, BTreeMap::new());
        for (span, meant) in declarations(resolver).into_iter().chain(mentions.iter().copied()) {
            let declared = declaration_of(resolver, meant);
            let Some(span) = last_word(sources, span) else { continue };
            // The checker also looks up names that it has made itself, with the span of something else.
            if declared.is_none_or(|(name, _)| is_same_name(sources.text(span), name)) {
                let declaration = declared.and_then(|(_, span)| last_word(sources, span));
                found.insert(span, Occurrence { span, meant, declaration });
            }
        }
        let mut occurrences = Self { all: found.into_values().collect(), links: FxHashMap::default() };
        occurrences.link_externals(resolver);
        // A method may implement an interface that only a derived block names.
        for (record, _) in resolver.declared.records() {
            let methods = resolver.declared.lineage(record).flat_map(|level| &resolver.declared[level].methods);
            methods.for_each(|&routine| occurrences.link_overrides(resolver, routine, record));
        }
        occurrences
    }

    /// A use of a `VAR_EXTERNAL` is one of its global.
    fn link_externals(&mut self, resolver: &Resolver<'_>) {
        let symbols = &resolver.symbols;
        for decl in symbols.decls().filter(|&it| symbols[it].block.section == Section::External) {
            let own = symbols[decl].name.span;
            if let Some(global) = self.at(own).and_then(|it| it.declaration) {
                self.link(own, global);
            }
        }
    }

    fn link_overrides(&mut self, resolver: &Resolver<'_>, routine: RoutineId, owner: RecordId) {
        let Some(source) = resolver.routines.get(&routine) else { return };
        let key = &source.pou.name.key;
        // Each block has its own, with its own parameters.
        if key.starts_with("FB_") && ["INIT", "EXIT", "REINIT"].contains(&&key[3..]) {
            return;
        }
        for ancestor in resolver.declared.ancestors(owner) {
            let members = [Member::Method, Member::Getter, Member::Setter].map(|kind| kind(key.clone()));
            let others = members.iter().filter_map(|member| resolver.find_method(ancestor, member));
            for other in others.filter_map(|other| resolver.routines.get(&other)) {
                self.link(source.pou.name.span, other.pou.name.span);
                for (key, &own) in &resolver.symbols[source.scope].variables {
                    let is_parameter = |&&it: &&DeclId| {
                        matches!(resolver.symbols[it].block.section, Section::Input | Section::Output | Section::InOut)
                    };
                    if let Some(&theirs) = resolver.symbols[other.scope].variables.get(key).filter(is_parameter) {
                        self.link(resolver.symbols[own].name.span, resolver.symbols[theirs].name.span);
                    }
                }
            }
        }
    }

    fn link(&mut self, one: Span, other: Span) {
        let (one, other) = (self.first_of_group(one), self.first_of_group(other));
        if one != other {
            self.links.insert(one.max(other), one.min(other));
        }
    }

    fn first_of_group(&self, declaration: Span) -> Span {
        std::iter::successors(Some(declaration), |it| self.links.get(it).copied()).last().unwrap_or(declaration)
    }

    pub fn all(&self) -> &[Occurrence] {
        &self.all
    }

    pub fn in_file(&self, file: FileId) -> &[Occurrence] {
        let start = self.all.partition_point(|it| it.span.file < file);
        &self.all[start..self.all.partition_point(|it| it.span.file <= file)]
    }

    /// The one that a place lies in, or just behind.
    pub fn at(&self, place: Span) -> Option<&Occurrence> {
        let all = self.in_file(place.file);
        all[..all.partition_point(|it| it.span.start <= place.start)].last().filter(|it| place.start <= it.span.end)
    }

    /// The same for all that must have one name.
    pub fn group_of(&self, occurrence: &Occurrence) -> Option<Span> {
        occurrence.declaration.map(|declaration| self.first_of_group(declaration))
    }

    /// All that must have the same name as one, with that one.
    pub fn fellows(&self, of: &Occurrence) -> impl Iterator<Item = &Occurrence> {
        let (group, meant) = (self.group_of(of), of.meant);
        self.all.iter().filter(move |it| match (group, meant, it.meant) {
            (Some(_), ..) => self.group_of(it) == group,
            (None, Meant::Variable(one), Meant::Variable(other)) => one == other,
            (None, Meant::Item(one), Meant::Item(other)) => one == other,
            (None, Meant::Namespace(one), Meant::Namespace(other)) => one == other,
            (None, Meant::Standard(one), Meant::Standard(other)) => std::ptr::eq(one, other),
            _ => false,
        })
    }
}

fn is_same_name(one: &str, other: &str) -> bool {
    one.eq_ignore_ascii_case(other) || !one.is_ascii() && one.to_uppercase() == other.to_uppercase()
}

fn last_word(sources: &Sources, span: Span) -> Option<Span> {
    let text = if span == Span::NOWHERE { "" } else { sources.text(span) };
    let length = text.len() - text.trim_end_matches(|it: char| it.is_alphanumeric() || it == '_').len();
    (length > 0).then(|| Span { start: span.end - length as u32, ..span })
}

/// Its name, and where that stands. `None` for what is built in.
fn declaration_of<'r>(resolver: &'r Resolver<'_>, meant: Meant) -> Option<(&'r str, Span)> {
    let named = |name: &'r ast::Name| (&*name.text, name.span);
    let declared = match meant {
        Meant::Variable(decl) => named(&resolver.symbols[decl].name),
        Meant::Item(item) => named(resolver.symbols[item].source.name()),
        Meant::Routine(routine) => named(&resolver.routines.get(&routine)?.pou.name),
        Meant::Value(id, position) => {
            (&*resolver.declared[id].values[position].0, *resolver.declared[id].spans.get(position)?)
        }
        Meant::Step(span) | Meant::ChartAction(span) => (resolver.reporter.sources.text(span), span),
        Meant::Namespace(_) | Meant::Standard(_) | Meant::Pin => return None,
    };
    Some(declared).filter(|(_, span)| *span != Span::NOWHERE)
}

/// The names in declarations, and those in a chart, which are matched without a lookup.
fn declarations(resolver: &Resolver<'_>) -> Vec<(Span, Meant)> {
    let symbols = &resolver.symbols;
    let mut all = Vec::from_iter(symbols.decls().map(|decl| (symbols[decl].name.span, Meant::Variable(decl))));
    all.extend(resolver.routines.iter().map(|(&routine, source)| (source.pou.name.span, Meant::Routine(routine))));
    for (id, enumeration) in resolver.declared.enumerations() {
        all.extend(enumeration.spans.iter().enumerate().map(|(position, &span)| (span, Meant::Value(id, position))));
    }
    for item in symbols.own_items() {
        all.push((symbols[item].source.name().span, Meant::Item(item)));
        for chart in symbols.charts.of_item(item).iter().map(|&chart| &symbols.charts[chart]) {
            let ast::Chart { steps, transitions, actions, .. } = chart.written;
            let ends = transitions.iter().flat_map(|it| it.from.iter().chain(&it.to));
            for name in steps.iter().map(|step| &step.name).chain(ends) {
                all.extend(chart.steps.get(&name.key).map(|&step| (name.span, Meant::Step(steps[step].name.span))));
            }
            let associated = steps.iter().flat_map(|step| &step.associations).filter_map(|it| match &it.action.kind {
                ast::ExprKind::Name(name) => Some(name),
                _ => None,
            });
            for name in actions.iter().map(|action| &action.name).chain(associated) {
                let declared = chart.actions.get(&name.key).filter(|(_, position)| position.is_some());
                all.extend(declared.map(|(declared, _)| (name.span, Meant::ChartAction(declared.span))));
            }
        }
    }
    all
}
