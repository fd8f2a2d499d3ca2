//! The tables of items, scopes and variables' names.

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::charts::ChartNames;
use super::libraries::{Library, LibraryId};
use super::mentions::Mentions;
use super::registrar::check_name;
use super::sight::Sight;
use crate::dialect::Profile;
use crate::source::{Diagnostic, Reporter};
use crate::syntax::Address;
use crate::syntax::ast::{self, Name, Path};
use crate::typed::{Module, ModuleId, RecordId, RecordKind, RoutineId};

#[derive(Default)]
pub(crate) struct Symbols<'a> {
    /// The user's come last.
    pub(super) items: Vec<Item<'a>>,
    pub(super) first_own_item: usize,
    pub(super) libraries: Vec<Library>,
    pub(super) scopes: Vec<Scope>,
    decls: Vec<Decl<'a>>,
    pub(super) modules: FxHashMap<ModuleId, Module>,
    pub(super) internal_modules: Vec<ModuleId>,
    pub(super) members: IndexMap<(ModuleId, Rc<str>), Named, FxBuildHasher>,
    pub(super) built_in: FxHashMap<Rc<str>, ItemId>,
    /// Every global variable of each name that the user declares.
    pub globals: IndexMap<Rc<str>, Vec<DeclId>, FxBuildHasher>,
    pub(super) shipped_globals: FxHashMap<Rc<str>, Vec<DeclId>>,
    /// The types that declare each enumerated value, each with its scope; `None` for one that is declared in place.
    pub(super) value_owners: FxHashMap<Rc<str>, Vec<(ScopeId, Option<ItemId>)>>,
    /// The user's enumerated values, as they are spelt.
    pub(super) value_names: Vec<Rc<str>>,
    /// For the name of each property of a list of globals, the blocks that hold one.
    pub(super) list_properties: FxHashMap<Rc<str>, Vec<ItemId>>,
    /// The names that stand before `.ENO` somewhere.
    pub with_eno_read: FxHashSet<Rc<str>>,
    /// Names whose declarations have syntax errors.
    pub broken: FxHashMap<Rc<str>, &'a Diagnostic>,
    /// The scopes of the globals that only one resource or program sees, each with its name.
    pub homes: Vec<(ScopeId, &'a Name)>,
    pub configuration: Option<ScopeId>,
    /// The addresses of the hardware's channels that have bits of their own.
    pub channels: &'a [Address],
    pub tasks: Vec<&'a Name>,
    pub charts: ChartNames<'a>,
    pub mentions: Mentions,
}

/// A type or a POU.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ItemId(pub(super) usize);

pub(crate) struct Item<'a> {
    pub source: ItemSource<'a>,
    pub scope: ScopeId,
    /// Set for a block that the runtime has.
    pub built_in: Option<RecordKind>,
}

#[derive(Clone, Copy)]
pub(crate) enum ItemSource<'a> {
    Type(&'a ast::TypeDeclaration),
    Pou(&'a ast::Pou),
}

impl<'a> ItemSource<'a> {
    pub fn name(self) -> &'a Name {
        match self {
            Self::Type(declaration) => &declaration.name,
            Self::Pou(pou) => &pou.name,
        }
    }
}

/// What a name in a namespace stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Named {
    Item(ItemId),
    Namespace(ModuleId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ScopeId(usize);

impl ScopeId {
    pub const ROOT: Self = Self(0);
}

pub(crate) struct Scope {
    pub module: ModuleId,
    pub usings: Vec<ModuleId>,
    /// `None` in the project itself.
    pub library: Option<LibraryId>,
    /// The dialect of the file that it stands in.
    pub rules: &'static Profile,
    /// The record whose members are in view.
    pub record: Option<RecordId>,
    /// Set if the variables are a routine's.
    pub routine: Option<RoutineId>,
    pub variables: IndexMap<Rc<str>, DeclId, FxBuildHasher>,
}

impl Scope {
    pub(super) fn new(module: ModuleId, rules: &'static Profile) -> Self {
        let (usings, variables) = (Vec::new(), IndexMap::default());
        Self { module, usings, library: None, rules, record: None, routine: None, variables }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct DeclId(usize);

/// One name in a declaration of variables.
pub(crate) struct Decl<'a> {
    pub name: Name,
    pub block: &'a ast::VariableBlock,
    pub declaration: &'a ast::Declaration,
    pub scope: ScopeId,
    /// The first name of the same declaration.
    pub first: DeclId,
}

macro_rules! index {
    ($($id:ty => $list:ident: $item:ty,)*) => {$(
        impl<'a> std::ops::Index<$id> for Symbols<'a> {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$list[id.0]
            }
        }
    )*};
}

index! {
    ItemId => items: Item<'a>,
    ScopeId => scopes: Scope,
    DeclId => decls: Decl<'a>,
    LibraryId => libraries: Library,
}

impl<'a> Symbols<'a> {
    pub(super) fn add_scope(&mut self, scope: Scope) -> ScopeId {
        self.scopes.push(scope);
        ScopeId(self.scopes.len() - 1)
    }

    /// A scope inside another one, for a record or a routine.
    pub fn inner_scope(&mut self, outer: ScopeId, record: Option<RecordId>, routine: Option<RoutineId>) -> ScopeId {
        let Scope { module, rules, usings, library, .. } = &self[outer];
        self.add_scope(Scope {
            usings: usings.clone(),
            library: *library,
            record,
            routine,
            ..Scope::new(*module, rules)
        })
    }

    pub fn use_namespaces(&mut self, scope: ScopeId, paths: &[Path], reporter: &Reporter<'_>) {
        let modules = Vec::from_iter(paths.iter().flat_map(|path| Sight::new(self, scope, reporter).namespace(path)));
        self.scopes[scope.0].usings.extend(modules);
    }

    /// Gives each name of a declaration its id, without putting it in view.
    pub fn declare(
        &mut self,
        block: &'a ast::VariableBlock,
        declaration: &'a ast::Declaration,
        scope: ScopeId,
        reporter: &Reporter<'_>,
    ) -> Vec<DeclId> {
        let nameless = declaration.location.iter().filter(|_| declaration.names.is_empty());
        let nameless = nameless.map(|(address, span)| Name::new(&address.to_string(), *span));
        declaration.names.iter().for_each(|name| check_name(name, reporter));
        let first = DeclId(self.decls.len());
        let names = declaration.names.iter().cloned().chain(nameless);
        self.decls.extend(names.map(|name| Decl { name, block, declaration, scope, first }));
        (first.0..self.decls.len()).map(DeclId).collect()
    }

    /// Declares variables, and puts them in their scope.
    pub fn add_variables(
        &mut self,
        block: &'a ast::VariableBlock,
        declarations: &'a [ast::Declaration],
        scope: ScopeId,
        reporter: &Reporter<'_>,
    ) {
        for declaration in declarations {
            for decl in self.declare(block, declaration, scope, reporter) {
                let name = &self.decls[decl.0].name;
                let first = *self.scopes[scope.0].variables.entry(Rc::clone(&name.key)).or_insert(decl);
                if first != decl {
                    reporter.declared_twice(&name.text, name.span, self[first].name.span);
                }
            }
        }
    }

    pub fn variables_of(&self, scope: ScopeId) -> Vec<DeclId> {
        self[scope].variables.values().copied().collect()
    }

    pub fn decls(&self) -> impl Iterator<Item = DeclId> + use<> {
        (0..self.decls.len()).map(DeclId)
    }

    pub fn all_globals(&self) -> impl Iterator<Item = DeclId> {
        self.globals.values().flatten().copied()
    }

    /// Those that the user declares.
    pub fn own_items(&self) -> impl Iterator<Item = ItemId> + use<> {
        (self.first_own_item..self.items.len()).map(ItemId)
    }

    /// Every type, POU and namespace that has a name of its own in a namespace.
    #[cfg(feature = "cli")]
    pub fn members(&self) -> impl Iterator<Item = (ModuleId, Named)> {
        let built_in = self.built_in.values().map(|&item| (ModuleId::ROOT, Named::Item(item)));
        self.members.iter().map(|(&(module, _), &member)| (module, member)).chain(built_in)
    }

    pub fn built_in_item(&self, key: &str) -> Option<ItemId> {
        self.built_in.get(key).copied()
    }

    /// A namespace, then those around it.
    pub fn enclosing_modules(&self, module: ModuleId) -> impl Iterator<Item = ModuleId> + '_ {
        std::iter::successors(Some(module), |module| self.modules.get(module)?.parent)
    }

    pub fn module_of(&self, decl: DeclId) -> ModuleId {
        self[self[decl].scope].module
    }

    pub fn global_in(&self, module: ModuleId, key: &str) -> Option<DeclId> {
        let all = self.globals.get(key).into_iter().chain(self.shipped_globals.get(key)).flatten();
        all.copied().find(|&it| self.module_of(it) == module)
    }

    /// The instances that stand for the lists of globals with a property of this name.
    pub fn lists_with_property(&self, key: &str) -> Vec<DeclId> {
        let instance =
            |&holder: &ItemId| self.global_in(self[self[holder].scope].module, &self[holder].source.name().key);
        self.list_properties.get(key).into_iter().flatten().filter_map(instance).collect()
    }

    pub fn is_qualified_only(&self, global: DeclId) -> bool {
        self[global].declaration.notes.has_attribute("QUALIFIED_ONLY")
    }

    /// The user's enumerated values, for suggestions.
    pub fn value_names(&self) -> impl Iterator<Item = &str> {
        self.value_names.iter().map(|it| &**it)
    }

    /// The resource or program that alone sees a global.
    pub fn home_of(&self, global: DeclId) -> Option<&'a Name> {
        self.homes.iter().find(|(scope, _)| *scope == self[global].scope).map(|(_, name)| *name)
    }

    pub fn home_named(&self, name: &Name) -> Option<ScopeId> {
        self.homes.iter().find(|(_, home)| home.span == name.span).map(|(scope, _)| *scope)
    }

    /// Whether several globals have this name.
    pub fn is_shared_name(&self, key: &str) -> bool {
        self.globals.get(key).is_some_and(|all| all.len() > 1)
    }

    /// A global's name, after that of its resource or program if it needs that.
    pub fn global_label(&self, global: DeclId) -> Rc<str> {
        let name = &self[global].name;
        let home = self.home_of(global).filter(|_| self.is_shared_name(&name.key));
        home.map_or_else(|| Rc::clone(&name.text), |home| format!("{home}.{name}").into())
    }

    /// A global's name, after those of all that stands around it.
    pub fn global_path(&self, global: DeclId) -> String {
        let modules = self.enclosing_modules(self.module_of(global)).filter_map(|module| self.modules.get(&module));
        let around = modules.filter(|_| self.home_of(global).is_none());
        around.fold(self.global_label(global).to_string(), |path, module| format!("{}.{path}", module.name))
    }

    /// The global of a name that is seen from the first of these homes that has one, or else from everywhere.
    pub fn global_seen_from(&self, homes: &[ScopeId], key: &str) -> Option<DeclId> {
        let all = self.globals.get(key)?.iter().copied();
        let own = homes.iter().find_map(|&home| all.clone().find(|&it| self[it].scope == home));
        own.or_else(|| all.clone().find(|&it| self.home_of(it).is_none()))
    }
}
