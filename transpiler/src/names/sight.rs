//! Which namespaces, types, POUs and globals can be seen from one scope.

use std::rc::Rc;

use super::libraries::{Layers, LibraryId};
use super::symbols::{DeclId, ItemId, ItemSource, Named, Scope, ScopeId, Symbols};
use crate::dialect::standard_name;
use crate::library::{find_function, types_meant_by};
use crate::source::{Checked, Code, Reporter};
use crate::syntax::ast::{Access, Name, Path};
use crate::typed::{Elementary, ModuleId};

#[derive(Clone, Copy)]
pub(crate) struct Sight<'s, 'a> {
    symbols: &'s Symbols<'a>,
    scope: &'s Scope,
    reporter: &'s Reporter<'s>,
}

impl<'s, 'a> Sight<'s, 'a> {
    pub fn new(symbols: &'s Symbols<'a>, scope: ScopeId, reporter: &'s Reporter<'s>) -> Self {
        Self { symbols, scope: &symbols[scope], reporter }
    }

    pub fn layers(self) -> Layers<'s, 'a> {
        self.symbols.seen_from(self.scope.library)
    }

    /// The namespace after `USING`.
    pub(super) fn namespace(self, path: &Path) -> Checked<ModuleId> {
        let from = |start| {
            path.segments().try_fold(start, |module, name| match self.member(module, name)? {
                Named::Namespace(inner) => Some(inner),
                Named::Item(_) => None,
            })
        };
        let Some(module) = self.symbols.enclosing_modules(self.scope.module).find_map(from) else {
            return self.reporter.fail(Code::Undeclared, path.span(), format!("there is no namespace `{path}`"));
        };
        if self.symbols.enclosing_modules(module).any(|it| !self.can_enter(it)) {
            self.reporter.report(Code::Inaccessible, path.span(), format!("`{path}` is INTERNAL to its namespace"));
        }
        Ok(module)
    }

    fn member(self, module: ModuleId, name: &Name) -> Option<Named> {
        self.symbols.members.get(&(module, Rc::clone(&name.key))).copied()
    }

    fn can_enter(self, module: ModuleId) -> bool {
        let parent = self.symbols.modules.get(&module).and_then(|it| it.parent);
        !self.symbols.internal_modules.contains(&module) || parent.is_some_and(|it| self.is_inside(it))
    }

    pub fn is_inside(self, module: ModuleId) -> bool {
        self.symbols.enclosing_modules(self.scope.module).any(|enclosing| enclosing == module)
    }

    /// Whether an item's name can be used here without a namespace before it.
    pub fn is_in_view(self, item: ItemId) -> bool {
        let module = self.symbols[self.symbols[item].scope].module;
        self.is_inside(module)
            || self.symbols.libraries.iter().any(|it| it.module == module)
            || self.scope.usings.contains(&module)
    }

    /// The name under which a function or a block is built in.
    pub fn standard_key(self, key: &str) -> &str {
        standard_name(self.scope.rules.names.pous, key)
    }

    /// What a name means here: in the nearest namespace, in one that is used, in a library, or in the standard.
    pub fn find(self, name: &Name) -> Option<Named> {
        let scope = self.scope;
        let mut inner = self.symbols.enclosing_modules(scope.module).filter(|&module| module != ModuleId::ROOT);
        let near = inner.find_map(|module| Some((module, self.member(module, name)?))).or_else(|| self.outermost(name));
        let mut used: Vec<Named> = scope.usings.iter().filter_map(|&module| self.member(module, name)).collect();
        // USING brings in a namespace's elements, but not the namespaces inside it.
        used.retain(|member| matches!(member, Named::Item(_)));
        used.dedup();
        let is_beside = |member| self.member(scope.module, name) == Some(member);
        match (near, &*used) {
            (Some((module, member)), _) if module != ModuleId::ROOT || is_beside(member) => Some(member),
            (_, [first, rest @ ..]) => {
                if rest.iter().any(|other| other != first) {
                    let message = format!("`{name}` is in more than one of the namespaces in use");
                    self.reporter.report(Code::Ambiguous, name.span, message).help("write its namespace before it");
                }
                self.check_visible(*first, name);
                Some(*first)
            }
            (Some((_, member)), []) => Some(member),
            (None, []) => self.symbols.built_in_item(self.standard_key(&name.key)).map(Named::Item),
        }
    }

    /// What the project or a library declares outside any namespace.
    fn outermost(self, name: &Name) -> Option<(ModuleId, Named)> {
        let mut all = self.layers().members(&name.key);
        // Such as `BCD_TO_INT`, which takes more types than the library's.
        let is_shipped =
            |it: &Named| matches!(*it, Named::Item(item) if self.symbols.is_shipped(self.symbols[item].scope));
        all.retain(|member| !is_shipped(member) || find_function(&name.key).is_none());
        if all.len() > 1 {
            let message = format!("several libraries have a `{name}`");
            self.reporter.report(Code::Ambiguous, name.span, message).help("write the library's name before it");
        }
        Some((ModuleId::ROOT, *all.first()?))
    }

    pub fn member_of_namespace(self, module: ModuleId, name: &Name) -> Checked<Named> {
        if let Some(member) = self.member(module, name) {
            self.check_visible(member, name);
            return Ok(member);
        }
        self.unless_broken(name)?;
        let message = format!("the namespace `{}` has no `{name}`", self.module_name(module));
        self.reporter
            .report(Code::Undeclared, name.span, message)
            .suggest(&name.text, self.names_in(|owner| owner == module))
            .fail()
    }

    fn module_name(self, module: ModuleId) -> &'s str {
        self.symbols.modules.get(&module).map_or("", |it| &it.name)
    }

    fn check_visible(self, member: Named, name: &Name) {
        let is_visible = match member {
            Named::Namespace(module) => self.can_enter(module),
            Named::Item(item) => {
                let item = &self.symbols[item];
                let modifiers = match item.source {
                    ItemSource::Type(declaration) => declaration.modifiers,
                    ItemSource::Pou(pou) => pou.modifiers,
                };
                modifiers.access != Some(Access::Internal) || self.is_inside(self.symbols[item.scope].module)
            }
        };
        if !is_visible {
            self.reporter
                .report(Code::Inaccessible, name.span, format!("`{name}` is INTERNAL to its namespace"))
                .help("use it from inside that namespace, or remove INTERNAL");
        }
    }

    /// Fails if the name's declaration has a syntax error, which is then the one error to report.
    pub fn unless_broken(self, name: &Name) -> Checked<()> {
        self.symbols.broken.get(&name.key).map_or(Ok(()), |&error| self.reporter.add(error.clone()).fail())
    }

    fn names_in(self, is_wanted: impl Fn(ModuleId) -> bool) -> Vec<&'s str> {
        let members = self.symbols.members.iter().filter(|((module, _), _)| is_wanted(*module));
        let name = |member: &Named| match *member {
            Named::Item(item) => &*self.symbols[item].source.name().text,
            Named::Namespace(module) => self.module_name(module),
        };
        let built_in = self.symbols.built_in.keys().filter(|_| is_wanted(ModuleId::ROOT)).map(|it| &**it);
        members.map(|(_, member)| name(member)).chain(built_in).collect()
    }

    /// For suggestions.
    pub fn names_in_view(self) -> Vec<&'s str> {
        self.names_in(|module| self.is_inside(module))
    }

    /// The type or POU that a path names. It starts with `libraries` names of libraries, the last of which is looked
    /// into first if it is among the sources.
    pub fn find_item(self, path: &Path, libraries: usize, library: Option<LibraryId>) -> Checked<ItemId> {
        let mut segments = path.segments().skip(libraries);
        let first = segments.next().unwrap_or(&path.name);
        let undeclared = |span| {
            self.reporter
                .report(Code::UnknownType, span, format!("the type `{path}` is not declared"))
                .of_missing_name()
        };
        let in_library = library.and_then(|library| self.symbols.seen_from(Some(library)).own_member(&first.key));
        let Some(mut member) = in_library.or_else(|| self.find(first)) else {
            self.unless_broken(first)?;
            if let meant @ [_, ..] = types_meant_by(&first.key) {
                return undeclared(first.span).propose(&first.text, meant).fail();
            }
            let elementary = Elementary::ALL.iter().map(|elementary| elementary.name()).chain(["STRING", "WSTRING"]);
            return undeclared(first.span)
                .suggest(&first.text, self.names_in_view().into_iter().chain(elementary.map(|name| name as &str)))
                .help(
                    "add the file that declares it; \
                     a library's block can be declared with `{external}` and written in Rust",
                )
                .once()
                .fail();
        };
        self.symbols.mentions.note(first.span, member.into());
        for name in segments {
            let Named::Namespace(module) = member else { return undeclared(path.span()).fail() };
            member = self.member_of_namespace(module, name)?;
            self.symbols.mentions.note(name.span, member.into());
        }
        match member {
            Named::Item(item) => Ok(item),
            Named::Namespace(_) => {
                self.reporter.fail(Code::UnknownType, path.span(), format!("`{path}` is a namespace, not a type"))
            }
        }
    }

    /// Whether a name is that of one of the projects or exports among the sources.
    pub fn is_project(self, name: &Name) -> bool {
        // An export's file name ends in the library's version.
        let is_named = |stem: &str| {
            let stem = stem.to_uppercase();
            stem.strip_prefix(&*name.key).is_some_and(|rest| rest.chars().all(|it| it.is_ascii_digit() || it == '_'))
        };
        let sources = self.reporter.sources;
        let exports = sources.with_projects().filter_map(|(_, file)| file.name.rsplit('/').next()?.rsplit_once('.'));
        let is_whole = |kind: &str| ["exp", "txt", "plcproj"].iter().any(|it| it.eq_ignore_ascii_case(kind));
        exports.filter(|(_, kind)| is_whole(kind)).map(|(stem, _)| stem).any(is_named)
    }

    /// Of globals of one name in namespaces or in CODESYS's lists, those that the bare name can mean here.
    pub fn listed_globals(self, name: &Name, sees_qualified: bool) -> Vec<DeclId> {
        let all = self.layers().globals(&name.key, sees_qualified);
        let enclosing = self.symbols.enclosing_modules(self.scope.module).filter(|&it| it != ModuleId::ROOT);
        let mut nearest = enclosing.chain(self.scope.usings.iter().copied());
        let is_bare = |global: &DeclId| sees_qualified || !self.symbols.is_qualified_only(*global);
        match nearest.find_map(|module| all.iter().find(|&&it| self.symbols.module_of(it) == module)) {
            Some(&own) => vec![own],
            None => all.into_iter().filter(is_bare).collect(),
        }
    }
}
