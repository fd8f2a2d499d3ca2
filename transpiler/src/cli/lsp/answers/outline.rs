//! The declarations of a file or of the project, as a tree or as a list.

use lsp_types::{
    DocumentSymbol, DocumentSymbolResponse, SymbolInformation, SymbolKind, TextDocumentIdentifier,
    WorkspaceSymbolResponse,
};

use super::{Places, Scene};
use crate::check::inquiry::Kind;
use crate::source::{Sources, Span};
use crate::syntax::ast::{self, Body, ItemKind, Name, Section, TypeExprKind};

struct Entry<'u> {
    name: &'u Name,
    kind: Kind,
    /// The type of a variable.
    ty: Option<Span>,
    /// Whether it is of use only inside its POU.
    is_local: bool,
    children: Vec<Self>,
}

impl<'u> Entry<'u> {
    fn new(name: &'u Name, kind: Kind, children: Vec<Self>) -> Self {
        Self { name, kind, ty: None, is_local: false, children }
    }

    fn of_declarations(declarations: &'u [ast::Declaration], kind: Kind, is_local: bool) -> impl Iterator<Item = Self> {
        declarations.iter().flat_map(move |declaration| {
            let ty = Some(declaration.ty.span);
            declaration.names.iter().map(move |name| Self { ty, is_local, ..Self::new(name, kind, Vec::new()) })
        })
    }

    fn of_block(block: &'u ast::VariableBlock) -> impl Iterator<Item = Self> {
        let kind = if block.constant { Kind::Constant } else { Kind::Variable };
        Self::of_declarations(&block.declarations, kind, block.section != Section::Global)
    }

    fn of_pou(pou: &'u ast::Pou) -> Self {
        let mut children = Vec::from_iter(pou.variables.iter().flat_map(Self::of_block));
        children.extend(pou.members.iter().map(Self::of_pou));
        // A property's accessors share its name.
        children.dedup_by_key(|it| it.name.span);
        if let Body::Chart(chart) = &pou.body {
            children.extend(chart.steps.iter().map(|it| Self::new(&it.name, Kind::Step, Vec::new())));
            children.extend(chart.actions.iter().map(|it| Self::new(&it.name, Kind::Method, Vec::new())));
        }
        Self::new(&pou.name, Kind::of_pou(pou.kind), children)
    }

    fn of_item(item: &'u ast::Item) -> Vec<Self> {
        match &item.kind {
            ItemKind::Pou(pou) => vec![Self::of_pou(pou)],
            ItemKind::Globals(block) => Self::of_block(block).collect(),
            ItemKind::Type(declaration) => {
                let children = match &declaration.ty.kind {
                    TypeExprKind::Structure { members, .. } => {
                        Self::of_declarations(members, Kind::Member, true).collect()
                    }
                    TypeExprKind::Enumeration { values, .. } => {
                        let names = values.iter().filter_map(crate::names::declared_value);
                        names.map(|(name, _)| Self::new(name, Kind::Value, Vec::new())).collect()
                    }
                    _ => Vec::new(),
                };
                vec![Self::new(&declaration.name, Kind::of_type(&declaration.ty), children)]
            }
            ItemKind::Configuration(configuration) => {
                let resources = configuration.resources.iter().chain([&configuration.own]);
                let globals = resources.flat_map(|it| &it.variables).flat_map(Self::of_block);
                vec![Self::new(&configuration.name, Kind::Namespace, globals.collect())]
            }
            ItemKind::Broken { names, .. } => {
                names.iter().map(|name| Self::new(name, Kind::Block, Vec::new())).collect()
            }
        }
    }

    fn symbol_kind(&self) -> SymbolKind {
        match self.kind {
            Kind::Variable | Kind::Parameter => SymbolKind::VARIABLE,
            Kind::Constant => SymbolKind::CONSTANT,
            Kind::Member => SymbolKind::FIELD,
            Kind::Function => SymbolKind::FUNCTION,
            Kind::Method => SymbolKind::METHOD,
            Kind::Property => SymbolKind::PROPERTY,
            Kind::Block => SymbolKind::CLASS,
            Kind::Interface => SymbolKind::INTERFACE,
            Kind::Structure | Kind::Type => SymbolKind::STRUCT,
            Kind::Enumeration => SymbolKind::ENUM,
            Kind::Value => SymbolKind::ENUM_MEMBER,
            Kind::Step => SymbolKind::EVENT,
            Kind::Namespace => SymbolKind::NAMESPACE,
        }
    }
}

pub(in crate::cli::lsp) fn document_symbols(
    scene: &Scene<'_, '_, '_>,
    document: &TextDocumentIdentifier,
) -> Option<DocumentSymbolResponse> {
    let (places, sources) = (scene.places(), scene.analysis.sources);
    let file = places.file(document)?;
    let entries = scene.analysis.unit.items.iter().flat_map(Entry::of_item).collect();
    Some(nested(entries, Span::new(file, 0, sources[file].text.len()), sources, &places).into())
}

/// The tree does not say where a declaration ends, so one with parts runs as far as the line of the next.
fn nested(mut entries: Vec<Entry<'_>>, within: Span, sources: &Sources, places: &Places<'_>) -> Vec<DocumentSymbol> {
    entries.retain(|it| within.holds(it.name.span) && it.name.span != Span::NOWHERE);
    entries.sort_by_key(|it| it.name.span);
    let file = &sources[within.file];
    let line_start = |entry: &Entry<'_>| file.line_start(file.line(entry.name.span.start)).max(within.start);
    let ends =
        Vec::from_iter(entries.iter().skip(1).map(|next| line_start(next).saturating_sub(1)).chain([within.end]));
    let symbol = |(entry, end): (Entry<'_>, u32)| {
        let (name, kind) = (entry.name.span, entry.symbol_kind());
        let last =
            entry.children.iter().map(|it| it.name.span).filter(|it| it.file == name.file).map(|it| it.end).max();
        let whole = match entry.ty.filter(|ty| ty.file == name.file) {
            Some(ty) => name.to(ty),
            None if matches!(entry.kind, Kind::Value | Kind::Step) => name,
            None => Span { start: line_start(&entry), end: end.max(last.unwrap_or(0)).max(name.end), ..name },
        };
        let detail = entry.ty.map(|ty| sources.text(ty)).filter(|it| !it.contains(['<', '\n'])).map(String::from);
        #[expect(deprecated, reason = "the protocol's type still has this field")]
        DocumentSymbol {
            name: entry.name.to_string(),
            detail,
            kind,
            tags: None,
            deprecated: None,
            range: places.range(whole),
            selection_range: places.range(name),
            children: Some(nested(entry.children, whole, sources, places)),
        }
    };
    entries.into_iter().zip(ends).map(symbol).collect()
}

/// Those whose names have the letters of the query, in their order.
pub(in crate::cli::lsp) fn workspace_symbols(scene: &Scene<'_, '_, '_>, query: &str) -> WorkspaceSymbolResponse {
    let (places, query, mut found) = (scene.places(), query.to_uppercase(), Vec::new());
    let items = scene.analysis.unit.items.iter().flat_map(Entry::of_item);
    let mut pending = std::collections::VecDeque::from_iter(items.map(|it| (it, None)));
    while let Some((entry, container_name)) = pending.pop_front() {
        let mut letters = entry.name.key.chars();
        if query.chars().all(|wanted| letters.any(|it| it == wanted))
            && let Some(location) = places.location(entry.name.span)
        {
            let (name, kind) = (entry.name.to_string(), entry.symbol_kind());
            #[expect(deprecated, reason = "the protocol's type still has this field")]
            found.push(SymbolInformation { name, kind, tags: None, deprecated: None, location, container_name });
        }
        let children = entry.children.into_iter().filter(|it| !it.is_local);
        pending.extend(children.map(|it| (it, Some(entry.name.to_string()))));
    }
    WorkspaceSymbolResponse::Flat(found)
}
