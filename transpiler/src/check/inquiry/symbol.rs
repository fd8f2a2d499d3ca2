//! What a name stands for, in the words of the sources.

use crate::check::declarations::Resolver;
use crate::library::{Class, Function};
use crate::names::{Decl, DeclId, ItemSource, Meant};
use crate::source::Span;
use crate::syntax::ast::{self, PouKind, Section, TypeExprKind};
use crate::typed::{RecordId, RecordKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Variable,
    Constant,
    Parameter,
    Member,
    Function,
    Method,
    Property,
    Block,
    Interface,
    Structure,
    Enumeration,
    Type,
    Value,
    Step,
    Namespace,
}

pub(crate) struct Symbol {
    pub name: String,
    pub kind: Kind,
    /// One line of Structured Text.
    pub declaration: String,
    pub comments: Vec<String>,
}

impl Kind {
    pub(super) fn of(resolver: &Resolver<'_>, meant: Meant) -> Self {
        match meant {
            Meant::Variable(decl) => {
                let Decl { block, scope, .. } = resolver.symbols[decl];
                let is_data = |record: RecordId| !resolver.declared[record].kind.is_instance();
                match block.section {
                    Section::Input | Section::Output | Section::InOut => Self::Parameter,
                    _ if block.constant => Self::Constant,
                    _ if resolver.symbols[scope].record.is_some_and(is_data) => Self::Member,
                    _ => Self::Variable,
                }
            }
            Meant::Item(item) => match resolver.symbols[item].source {
                ItemSource::Pou(pou) => Self::of_pou(pou.kind),
                ItemSource::Type(declaration) => Self::of_type(&declaration.ty),
            },
            Meant::Routine(routine) => {
                resolver.routines.get(&routine).map_or(Self::Method, |it| Self::of_pou(it.pou.kind))
            }
            Meant::Value(..) => Self::Value,
            Meant::Step(_) => Self::Step,
            Meant::ChartAction(_) => Self::Method,
            Meant::Namespace(_) => Self::Namespace,
            Meant::Standard(_) => Self::Function,
            Meant::Pin => Self::Parameter,
        }
    }

    pub fn of_pou(kind: PouKind) -> Self {
        match kind {
            PouKind::Function => Self::Function,
            PouKind::FunctionBlock | PouKind::Program | PouKind::Class => Self::Block,
            PouKind::Interface => Self::Interface,
            PouKind::Method | PouKind::Action => Self::Method,
            PouKind::Getter | PouKind::Setter => Self::Property,
        }
    }

    pub fn of_type(ty: &ast::TypeExpr) -> Self {
        match ty.kind {
            TypeExprKind::Structure { .. } => Self::Structure,
            TypeExprKind::Enumeration { .. } => Self::Enumeration,
            _ => Self::Type,
        }
    }
}

impl Symbol {
    /// `written` is its name where it has no declaration to give one.
    pub(super) fn of(resolver: &Resolver<'_>, meant: Meant, written: &str) -> Self {
        let words = Words(resolver);
        let of_pou = |pou: &ast::Pou| (pou.name.to_string(), words.pou(pou), pou.notes.comments.clone());
        let plain = |declaration: String| (written.to_owned(), declaration, Vec::new());
        let (name, declaration, comments) = match meant {
            Meant::Variable(decl) => {
                let Decl { name, block, declaration, .. } = &resolver.symbols[decl];
                let line = format!("{} {}", words.section(decl, block), words.variable(decl));
                (name.to_string(), line.trim_start().into(), declaration.notes.comments.clone())
            }
            Meant::Item(item) => match resolver.symbols[item].source {
                ItemSource::Pou(pou) => of_pou(pou),
                ItemSource::Type(it) => (it.name.to_string(), words.data_type(it), it.notes.comments.clone()),
            },
            Meant::Routine(routine) => {
                resolver.routines.get(&routine).map_or(plain(written.into()), |it| of_pou(it.pou))
            }
            Meant::Value(id, position) => {
                let (enumeration, (name, number)) = (&resolver.declared[id], &resolver.declared[id].values[position]);
                let number = enumeration.base.map(|_| format!(" := {number}")).unwrap_or_default();
                (name.to_string(), format!("{}#{name}{number}", enumeration.heading.name), Vec::new())
            }
            Meant::Step(_) => plain(format!("STEP {written}")),
            Meant::ChartAction(_) => plain(format!("ACTION {written}")),
            Meant::Namespace(module) => {
                let name = &resolver.declared[module].name;
                (name.to_string(), format!("NAMESPACE {name}"), Vec::new())
            }
            Meant::Standard(function) => {
                let inputs = inputs_of(function).join(", ");
                (
                    written.into(),
                    format!("FUNCTION {}({inputs})", written.to_uppercase()),
                    vec![function.summary.into()],
                )
            }
            Meant::Pin => plain(written.into()),
        };
        Self { name, kind: Kind::of(resolver, meant), declaration, comments }
    }
}

/// Each as `IN : ANY_NUM`.
pub(super) fn inputs_of(function: &Function) -> Vec<String> {
    let described = |class| match class {
        Class::Is(elementary) => elementary.name().to_owned(),
        Class::Variable => "ANY".into(),
        generic => format!("{generic:?}").to_uppercase().replace("ANY", "ANY_").trim_end_matches('_').into(),
    };
    let inputs = function.inputs.iter().map(|&(name, class)| format!("{name} : {}", described(class)));
    inputs.chain(function.is_extensible.then(|| "…".into())).collect()
}

/// Spells declarations.
#[derive(Clone, Copy)]
pub(super) struct Words<'r, 'a>(pub &'r Resolver<'a>);

impl Words<'_, '_> {
    /// Source text on one line, unless it is long or is markup.
    fn quoted(self, span: Span) -> Option<String> {
        let text = Vec::from_iter(self.0.reporter.sources.text(span).split_whitespace()).join(" ");
        Some(text).filter(|it| (1..=100).contains(&it.len()) && !it.starts_with('<'))
    }

    fn section(self, decl: DeclId, block: &ast::VariableBlock) -> String {
        let record = self.0.symbols[self.0.symbols[decl].scope].record;
        if record.is_some_and(|it| matches!(self.0.declared[it].kind, RecordKind::Structure | RecordKind::Overlay)) {
            return String::new();
        }
        let section = match block.section {
            Section::Var => "VAR",
            Section::Input => "VAR_INPUT",
            Section::Output => "VAR_OUTPUT",
            Section::InOut => "VAR_IN_OUT",
            Section::Temp => "VAR_TEMP",
            Section::External => "VAR_EXTERNAL",
            Section::Global => "VAR_GLOBAL",
            Section::Static => "VAR_STAT",
            Section::Instance => "VAR_INST",
            Section::Config => "VAR_CONFIG",
            Section::Access => "VAR_ACCESS",
        };
        let qualifiers = [(block.constant, " CONSTANT"), (block.retain == Some(true), " RETAIN")];
        qualifiers.iter().filter(|(applies, _)| *applies).fold(section.into(), |all, (_, word)| all + word)
    }

    /// As `speed AT %IW0 : INT := 5`.
    pub fn variable(self, decl: DeclId) -> String {
        let Decl { name, declaration, .. } = &self.0.symbols[decl];
        let address = declaration.location.as_ref().map(|(address, _)| format!(" AT {address}"));
        let resolved = || self.0.resolved(decl).map(|binding| self.0.describe(binding.ty));
        let ty = self.quoted(declaration.ty.span).or_else(resolved).unwrap_or("?".into());
        let initial = declaration.initial.as_ref().and_then(|it| self.quoted(it.span())).map(|it| format!(" := {it}"));
        format!("{name}{} : {ty}{}", address.unwrap_or_default(), initial.unwrap_or_default())
    }

    pub fn pou(self, pou: &ast::Pou) -> String {
        let keyword = match pou.kind {
            PouKind::Function => "FUNCTION",
            PouKind::FunctionBlock => "FUNCTION_BLOCK",
            PouKind::Program => "PROGRAM",
            PouKind::Class => "CLASS",
            PouKind::Interface => "INTERFACE",
            PouKind::Method => "METHOD",
            PouKind::Getter | PouKind::Setter => "PROPERTY",
            PouKind::Action => "ACTION",
        };
        let base = pou.extends.first().map(|base| format!(" EXTENDS {base}")).unwrap_or_default();
        format!("{keyword} {}{base}{}", pou.name, self.result(pou))
    }

    /// With its colon.
    pub fn result(self, pou: &ast::Pou) -> String {
        pou.result.as_ref().and_then(|it| self.quoted(it.span)).map(|it| format!(" : {it}")).unwrap_or_default()
    }

    fn data_type(self, declaration: &ast::TypeDeclaration) -> String {
        let ty = match declaration.ty.kind {
            TypeExprKind::Structure { .. } => Some("STRUCT".into()),
            _ => self.quoted(declaration.ty.span),
        };
        format!("TYPE {}{}", declaration.name, ty.map(|it| format!(" : {it}")).unwrap_or_default())
    }
}
