//! What the page shows of the sources: each POU with its instances, and the words that stand for a value.

use std::collections::BTreeMap;

use indexmap::IndexSet;
use serde_json::{Value, json};

use crate::check::inquiry::Holder;
use crate::cli::project::Project;
use crate::pipeline::{Analysis, Goal, Simulation, on_large_stack, with_analysis};
use crate::source::{FileId, Span};
use crate::syntax::ast::{ItemKind, Pou, PouKind, Section, VariableBlock};

pub(super) fn of(project: &Project, simulation: &Simulation) -> Value {
    let audited = project.compile(&Goal::Audit { allowed: Vec::new() }).output;
    let mut evidence = audited.map(|it| it.evidence.facts).unwrap_or_default();
    let analysed = on_large_stack(|| {
        with_analysis(&project.sources, &project.options, |it| (sources(it), pous(it, simulation))).ok()
    });
    let (sources, pous) = analysed.ok().flatten().unwrap_or_default();
    json!({
        "name": evidence["project"]["name"].take(),
        "drawings": evidence["drawings"].take(),
        "period": simulation.period_nanos,
        "left_out": simulation.inventory.as_ref().map_or(0, |it| it.left_out),
        "sources": sources,
        "pous": pous,
    })
}

fn sources(analysis: &Analysis<'_, '_>) -> Vec<Value> {
    let source = |(id, file): (FileId, &crate::source::SourceFile)| {
        let mentions = analysis.inquiry.occurrences().in_file(id).iter().filter_map(|it| {
            let (before, after) = (&file.text[..it.span.start as usize], &file.text[it.span.end as usize..]);
            let is_argument = before.trim_end().ends_with(['(', ','])
                && [":=", "=>"].iter().any(|sign| after.trim_start().starts_with(sign));
            let path = match analysis.inquiry.holder(it)? {
                Holder::Instance if is_argument || before.trim_end().ends_with('.') && !before.ends_with("..") => {
                    return None;
                }
                Holder::Instance => None,
                Holder::Plc(path) => Some(path),
            };
            let line = file.line(it.span.start);
            Some(json!([line, before[file.line_start(line) as usize..].encode_utf16().count(), path]))
        });
        json!({ "name": file.name, "text": file.text, "mentions": mentions.collect::<Value>() })
    };
    analysis.sources.iter().map(source).collect()
}

/// A POU reaches from the line of its name to the next declaration.
fn pous(analysis: &Analysis<'_, '_>, simulation: &Simulation) -> Vec<Value> {
    let (sources, mut starts) = (analysis.sources, BTreeMap::<Span, Option<(&Pou, IndexSet<&str>)>>::new());
    starts.extend(analysis.unit.items.iter().filter_map(|item| match &item.kind {
        ItemKind::Pou(pou) => Some((pou.name.span, Some((pou, IndexSet::new())))),
        ItemKind::Type(it) => Some((it.name.span, None)),
        ItemKind::Globals(it) => Some((it.span, None)),
        ItemKind::Configuration(it) => Some((it.name.span, None)),
        ItemKind::Broken { .. } => None,
    }));
    starts.retain(|span, _| *span != Span::NOWHERE && !span.file.is_shipped());
    let declarations = simulation.inventory.iter().flat_map(|it| &it.declarations);
    for (probe, &declared) in simulation.watched.iter().zip(declarations) {
        if let Some((start, Some((pou, instances)))) = starts.range_mut(..declared).next_back()
            && start.file == declared.file
        {
            instances.extend(instance_in(&probe.name, sources.text(declared), pou));
        }
    }
    let described = |(start, entry): (&Span, &Option<(&Pou, IndexSet<&str>)>)| {
        let ((pou, instances), file) = (entry.as_ref()?, &sources[start.file]);
        let next = starts.range(*start..).nth(1).filter(|(next, _)| next.file == start.file);
        let first = file.line(start.start);
        let last = next.map_or(file.line(file.text.len() as u32), |(next, _)| file.line(next.start) - 1).max(first);
        let instances = Vec::from_iter(instances);
        Some(
            json!({ "name": *pou.name.text, "file": file.name, "first": first, "last": last, "instances": instances, "locals": locals(pou) }),
        )
    };
    starts.iter().filter_map(described).collect()
}

/// The names that have no value between scans.
fn locals(pou: &Pou) -> Vec<&str> {
    let is_local =
        |it: &&VariableBlock| pou.kind == PouKind::Function || matches!(it.section, Section::Temp | Section::InOut);
    let blocks = pou.variables.iter().filter(is_local).chain(pou.members.iter().flat_map(|it| &it.variables));
    let declarations = blocks.filter(|it| it.section != Section::External).flat_map(|it| &it.declarations);
    declarations.flat_map(|it| &it.names).map(|name| &*name.key).collect()
}

/// What stands in a value's path before the variable that a POU declares.
fn instance_in<'p>(path: &'p str, variable: &str, pou: &Pou) -> Option<&'p str> {
    let is_variable = |&(at, _): &(usize, &str)| path[at + 1..].split(['.', '[']).next() == Some(variable);
    let instance = &path[..path.rmatch_indices('.').find(is_variable)?.0];
    // A method's `VAR_INST` has the method's name before its own.
    let is_method = |(_, last): &(&str, &str)| pou.members.iter().any(|it| *it.name.text == **last);
    Some(instance.rsplit_once('.').filter(is_method).map_or(instance, |(outer, _)| outer))
}
