//! What could be written at a place: names, members and parameters.

use super::symbol::{Symbol, Words, inputs_of};
use crate::check::bodies::checker_at;
use crate::check::declarations::{Formal, Resolver, RoutineSource, Signatures, Site};
use crate::check::expressions::{Lookup, Resolved};
use crate::check::values::Drafting;
use crate::library::FUNCTIONS;
use crate::names::{DeclId, Meant, Named, ScopeId};
use crate::source::Span;
use crate::syntax::ast::{self, PouKind, Section};
use crate::syntax::parse_variable_path;
use crate::typed::{Member, Reach, RecordId, RoutineId, Type, TypeId};

pub(crate) struct Choices<'r, 'a> {
    resolver: &'r mut Resolver<'a>,
    /// The routine that the place is in, and its scope.
    within: Option<(RoutineId, ScopeId)>,
}

/// What a call takes.
pub(crate) struct Signature {
    pub name: String,
    /// Each with whether it is an output.
    pub parameters: Vec<(Symbol, bool)>,
    /// With its colon, or empty.
    pub result: String,
    pub comments: Vec<String>,
}

/// The last place before another one that certainly belongs to a routine.
fn anchor(source: &RoutineSource<'_>, place: Span) -> Option<u32> {
    let pou = source.pou;
    let spans = [pou.name.span].into_iter().chain(pou.variables.iter().map(|it| it.span)).chain(pou.body.first_span());
    spans.filter(|it| *it != Span::NOWHERE && it.file == place.file && it.start <= place.start).map(|it| it.start).max()
}

impl<'r, 'a> Choices<'r, 'a> {
    pub(super) fn at(resolver: &'r mut Resolver<'a>, place: Span) -> Self {
        let anchors = resolver.routines.iter().filter_map(|(&routine, source)| Some((anchor(source, place)?, routine)));
        let routine = anchors.max().and_then(|(start, routine)| {
            // A POU's body follows its methods.
            let passed = resolver.reporter.sources.text(Span { start, end: place.start, ..place }).to_uppercase();
            let has_ended = passed.contains("END_METHOD") || passed.contains("END_PROPERTY");
            let body = || resolver.find_method(resolver.declared[routine].owner?, &Member::Body);
            if has_ended { body().or(Some(routine)) } else { Some(routine) }
        });
        let within = routine.and_then(|routine| Some((routine, resolver.routines.get(&routine)?.scope)));
        Self { resolver, within }
    }

    fn site(&mut self) -> Site<'_, 'a> {
        let (routine, scope) = self.within.unzip();
        Site::new(self.resolver, scope.unwrap_or(ScopeId::ROOT), routine)
    }

    fn symbols(&self, all: impl IntoIterator<Item = Meant>) -> Vec<Symbol> {
        all.into_iter().map(|meant| Symbol::of(self.resolver, meant, "")).collect()
    }

    /// Every name that needs nothing before it, the nearest first.
    pub fn names(&mut self) -> Vec<Symbol> {
        let site = self.site();
        let (symbols, own) = (&site.symbols, site.symbols.variables_of(site.scope));
        let mut all = Vec::from_iter(own.into_iter().map(Meant::Variable));
        all.extend(site.record().into_iter().flat_map(|record| members_of(&site, record)));
        let is_bare = |&global: &DeclId| site.find_global(&symbols[global].name) == Some(global);
        all.extend(symbols.all_globals().filter(is_bare).map(Meant::Variable));
        for (id, enumeration) in site.declared.enumerations().filter(|(_, it)| it.heading.span.is_some()) {
            all.extend((0..enumeration.values.len()).map(|position| Meant::Value(id, position)));
        }
        let is_in_view = |&(module, member): &(_, Named)| match member {
            Named::Item(item) => site.sight().is_in_view(item),
            Named::Namespace(_) => site.sight().is_inside(module),
        };
        all.extend(symbols.members().filter(is_in_view).map(|(_, member)| Meant::from(member)));
        let mut found = self.symbols(all);
        found.extend(FUNCTIONS.iter().map(|it| Symbol::of(self.resolver, Meant::Standard(it), it.name)));
        found
    }

    /// What a path such as `line[2].drive` is here.
    fn resolve(&mut self, path: &str, is_called: bool) -> Option<Resolved> {
        let (written, (routine, scope)) = (parse_variable_path(path)?, self.within?);
        let checker = &mut checker_at(self.resolver, scope, routine);
        checker.typed_path = Some(path.into());
        checker.trial(|checker| Lookup(checker).resolve(&written, is_called))
    }

    /// The type whose members a dot after a value of this one leads to.
    fn behind(&self, ty: TypeId) -> TypeId {
        match self.resolver.declared[ty] {
            Type::Reference { target, reach } if reach != Reach::Explicit => target,
            _ => ty,
        }
    }

    /// What can follow a path and a dot.
    pub fn members(&mut self, path: &str) -> Vec<Symbol> {
        let ty = match self.resolve(path, false) {
            Some(Resolved::Variable(variable)) => self.behind(variable.place.ty()),
            Some(Resolved::Value(value)) => self.behind(value.ty),
            Some(Resolved::Type(ty)) => ty,
            Some(Resolved::Super(base)) => self.resolver.intern(Type::Record(base)),
            Some(Resolved::Namespace(module)) => {
                let symbols = &self.resolver.symbols;
                let globals = symbols.all_globals().filter(|&it| symbols.module_of(it) == module).map(Meant::Variable);
                let members = symbols.members().filter(|(owner, _)| *owner == module).map(|(_, it)| Meant::from(it));
                return self.symbols(globals.chain(members));
            }
            _ => return Vec::new(),
        };
        let site = self.site();
        let members = match site.declared[ty] {
            Type::Record(record) => members_of(&site, record),
            Type::Enumeration(id) => (0..site.declared[id].values.len()).map(|at| Meant::Value(id, at)).collect(),
            _ => Vec::new(),
        };
        self.symbols(members)
    }

    pub fn signature(&mut self, callee: &str) -> Option<Signature> {
        let (pou, formals) = match self.resolve(callee, true)? {
            Resolved::Standard(standard) => {
                let parameter = |declaration: String| {
                    let name = declaration.split(' ').next().unwrap_or_default();
                    (Symbol { declaration: declaration.clone(), ..Symbol::of(self.resolver, Meant::Pin, name) }, false)
                };
                let parameters = inputs_of(standard.function).into_iter().map(parameter).collect();
                let comments = vec![standard.function.summary.into()];
                return Some(Signature { name: callee.to_uppercase(), parameters, result: String::new(), comments });
            }
            Resolved::Function(routine) | Resolved::Method { routine, .. } => {
                (self.resolver.routines.get(&routine)?.pou, Signatures(&mut self.site()).signature(routine).ok()?)
            }
            Resolved::Variable(instance) => {
                let record = self.resolver.declared.as_record(self.behind(instance.place.ty()))?;
                (self.resolver.pou_of_record(record)?, Signatures(&mut self.site()).block_formals(record).ok()?)
            }
            _ => return None,
        };
        Some(self.signature_of(pou, &formals))
    }

    fn signature_of(&self, pou: &ast::Pou, formals: &[Formal]) -> Signature {
        let words = Words(self.resolver);
        let parameter = |formal: &Formal| {
            let decl = formal.decl?;
            let symbol =
                Symbol { declaration: words.variable(decl), ..Symbol::of(self.resolver, Meant::Variable(decl), "") };
            Some((symbol, formal.section == Section::Output))
        };
        Signature {
            name: pou.name.to_string(),
            parameters: formals.iter().filter_map(parameter).collect(),
            result: words.result(pou),
            comments: pou.notes.comments.clone(),
        }
    }
}

/// The own and inherited variables, methods and properties of a record that may be used from a site.
fn members_of(site: &Site<'_, '_>, record: RecordId) -> Vec<Meant> {
    let mut members = Vec::new();
    for ancestor in site.declared.ancestors(record) {
        let variables = site.variables_of_record(ancestor).into_iter().filter(|&decl| site.is_accessible(decl));
        members.extend(variables.map(Meant::Variable));
        let is_offered = |routine: &RoutineId| {
            let is_member = |it: &RoutineSource<'_>| !matches!(it.pou.kind, PouKind::FunctionBlock | PouKind::Program);
            site.routines.get(routine).is_some_and(is_member) && site.may_use(site.access_of(*routine), ancestor)
        };
        members.extend(site.declared[ancestor].methods.iter().copied().filter(is_offered).map(Meant::Routine));
    }
    members
}
