//! Collects the names that are declared outside any POU.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::libraries::{Library, LibraryId};
use super::rivals::{Rivals, library_of};
use super::symbols::{Decl, DeclId, Item, ItemId, ItemSource, Named, Scope, ScopeId, Symbols};
use crate::dialect::Profile;
use crate::library::{BuiltIn, Shipped};
use crate::source::{Code, Reporter};
use crate::syntax::ast::{self, ItemKind, Name, PouKind, Section, TypeExprKind};
use crate::typed::{Declarations, Elementary, Module, ModuleId};

struct Registrar<'a, 'r> {
    symbols: Symbols<'a>,
    reporter: &'r Reporter<'r>,
    scopes: FxHashMap<(*const ast::Surroundings, ModuleId, Option<LibraryId>), ScopeId>,
}

/// Namespaces become modules of `declared`.
pub(crate) fn register<'a>(
    unit: &'a ast::Unit,
    built_in: &'a BuiltIn,
    rules: &'static Profile,
    with_tests: bool,
    declared: &mut Declarations,
    reporter: &Reporter<'_>,
) -> Symbols<'a> {
    let mut registrar = Registrar { symbols: Symbols::default(), reporter, scopes: FxHashMap::default() };
    registrar.symbols.channels = &unit.channels;
    registrar.symbols.with_eno_read = unit.with_eno_read.iter().map(|it| Rc::clone(&it.key)).collect();
    let root = registrar.symbols.add_scope(Scope::new(ModuleId::ROOT, rules));
    let blocks = built_in.blocks.iter().map(|(pou, kind)| (ItemSource::Pou(pou), Some(*kind)));
    for (source, built_in) in blocks.chain(built_in.types.iter().map(|it| (ItemSource::Type(it), None))) {
        let item = registrar.add_item(Item { source, scope: root, built_in });
        registrar.symbols.built_in.insert(Rc::clone(&source.name().key), item);
    }
    unit.libraries.iter().for_each(|it| _ = registrar.add_library(&it.names, false, it.is_open, declared));
    let rivals = Rivals::of(unit);
    let open = |item: &ast::Item| {
        let library = library_of(unit, item).map(LibraryId);
        let outermost =
            library.filter(|_| rivals.has_rival(item)).map_or(ModuleId::ROOT, |it| registrar.symbols[it].module);
        Scope { library, ..Scope::new(registrar.open_namespaces(outermost, &item.surroundings, declared), rules) }
    };
    let scopes = Vec::from_iter(unit.items.iter().map(open));
    built_in.libraries.iter().for_each(|(library, unit)| registrar.add_shipped(library, unit, declared));
    registrar.symbols.first_own_item = registrar.symbols.items.len();
    for (item, scope) in unit.items.iter().zip(scopes) {
        let scope = registrar.scope_of(item, scope);
        if with_tests || !matches!(&item.kind, ItemKind::Pou(pou) if is_test(pou)) {
            registrar.add(&item.kind, scope);
        }
    }
    registrar.symbols
}

impl<'a> Registrar<'a, '_> {
    fn add_library(
        &mut self,
        names: &[impl AsRef<str>],
        is_shipped: bool,
        is_open: bool,
        declared: &mut Declarations,
    ) -> LibraryId {
        let name = names.first().map_or("", AsRef::as_ref).into();
        let module = declared.add(Module { name, parent: Some(ModuleId::ROOT), is_library: true });
        self.symbols.modules.insert(module, declared[module].clone());
        let keys = names.iter().map(|name| name.as_ref().to_uppercase().into()).collect();
        self.symbols.libraries.push(Library { keys, module, is_shipped, is_open });
        LibraryId(self.symbols.libraries.len() - 1)
    }

    fn add_shipped(&mut self, shipped: &Shipped, unit: &'a ast::Unit, declared: &mut Declarations) {
        let library = self.add_library(shipped.names, true, shipped.is_open, declared);
        let (module, library) = (self.symbols[library].module, Some(library));
        let rules = shipped.rules(self.symbols[ScopeId::ROOT].rules);
        for item in &unit.items {
            let module = self.open_namespaces(module, &item.surroundings, declared);
            let scope = self.scope_of(item, Scope { library, ..Scope::new(module, rules) });
            self.add(&item.kind, scope);
        }
    }

    /// Items with the same surroundings share the scope of the first.
    fn scope_of(&mut self, item: &ast::Item, scope: Scope) -> ScopeId {
        *self.scopes.entry((Rc::as_ptr(&item.surroundings), scope.module, scope.library)).or_insert_with(|| {
            let scope = self.symbols.add_scope(scope);
            self.symbols.use_namespaces(scope, &item.surroundings.usings, self.reporter);
            scope
        })
    }

    fn add(&mut self, item: &'a ItemKind, scope: ScopeId) {
        match item {
            ItemKind::Type(declaration) => {
                let item = self.add_named(ItemSource::Type(declaration), scope);
                self.add_values(&declaration.ty, scope, Some(item));
            }
            ItemKind::Pou(pou) => self.add_pou(pou, scope),
            ItemKind::Globals(block) => self.add_globals(std::slice::from_ref(block), scope),
            ItemKind::Configuration(configuration) => {
                let scope = self.symbols.inner_scope(scope, None, None);
                self.symbols.use_namespaces(scope, &configuration.usings, self.reporter);
                self.symbols.configuration.get_or_insert(scope);
                for resource in std::iter::once(&configuration.own).chain(&configuration.resources) {
                    let home = resource.name.as_ref().map_or(scope, |name| self.add_home(scope, name));
                    self.add_globals(&resource.variables, home);
                    self.symbols.tasks.extend(resource.tasks.iter().map(|task| &task.name));
                }
            }
            ItemKind::Broken { names, is_library, error } => {
                self.symbols.broken.extend(names.iter().map(|name| (Rc::clone(&name.key), error)));
                if !is_library || names.is_empty() {
                    self.reporter.add(error.clone());
                }
            }
        }
    }

    fn add_item(&mut self, item: Item<'a>) -> ItemId {
        self.symbols.items.push(item);
        ItemId(self.symbols.items.len() - 1)
    }

    fn add_named(&mut self, source: ItemSource<'a>, scope: ScopeId) -> ItemId {
        let (name, item) = (source.name(), self.add_item(Item { source, scope, built_in: None }));
        check_name(name, self.reporter);
        let key = (self.symbols[scope].module, Rc::clone(&name.key));
        match *self.symbols.members.entry(key).or_insert(Named::Item(item)) {
            Named::Item(first) if first != item => {
                _ = self.reporter.declared_twice(&name.text, name.span, self.symbols[first].source.name().span)
            }
            Named::Namespace(_) => {
                _ = self.reporter.report(Code::Duplicate, name.span, format!("`{name}` is also a namespace"))
            }
            Named::Item(_) => {}
        }
        item
    }

    fn add_pou(&mut self, pou: &'a ast::Pou, scope: ScopeId) {
        let item = self.add_named(ItemSource::Pou(pou), scope);
        let blocks = pou.members.iter().chain([pou]).flat_map(|pou| &pou.variables);
        blocks.flat_map(|block| &block.declarations).for_each(|it| self.add_values(&it.ty, scope, None));
        self.symbols.charts.add(item, pou);
        for accessor in pou.members.iter().filter(|_| pou.is_list) {
            let holders = self.symbols.list_properties.entry(Rc::clone(&accessor.name.key)).or_default();
            holders.push(item);
            holders.dedup();
        }
        if pou.kind == PouKind::Program && pou.variables.iter().any(|it| it.section == Section::Global) {
            let home = self.add_home(scope, &pou.name);
            self.symbols.use_namespaces(home, &pou.usings, self.reporter);
            self.add_globals(&pou.variables, home);
        }
    }

    fn add_home(&mut self, outer: ScopeId, name: &'a Name) -> ScopeId {
        let scope = self.symbols.inner_scope(outer, None, None);
        self.symbols.homes.push((scope, name));
        scope
    }

    fn add_globals(&mut self, blocks: &'a [ast::VariableBlock], scope: ScopeId) {
        for block in blocks.iter().filter(|block| block.section == Section::Global) {
            for declaration in &block.declarations {
                self.add_values(&declaration.ty, scope, None);
                self.symbols
                    .declare(block, declaration, scope, self.reporter)
                    .into_iter()
                    .for_each(|it| self.add_global(it));
            }
        }
    }

    fn add_global(&mut self, global: DeclId) {
        let symbols = &self.symbols;
        let Decl { name, scope, .. } = &symbols[global];
        let key = Rc::clone(&name.key);
        if symbols.is_shipped(*scope) {
            return self.symbols.shipped_globals.entry(key).or_default().push(global);
        }
        let is_apart = |other: DeclId| {
            symbols[other].scope != *scope && symbols.home_of(other).and(symbols.home_of(global)).is_some()
                || symbols.module_of(other) != symbols.module_of(global)
        };
        if let Some(&first) = symbols.globals.get(&name.key).into_iter().flatten().find(|&&other| !is_apart(other)) {
            self.reporter.declared_twice(&name.text, name.span, symbols[first].name.span);
        }
        self.symbols.globals.entry(key).or_default().push(global);
    }

    /// Makes the names of a type's values known before the type is resolved.
    fn add_values(&mut self, written: &ast::TypeExpr, scope: ScopeId, item: Option<ItemId>) {
        let values = match &written.kind {
            TypeExprKind::Named(base, values)
                if !values.is_empty() && Elementary::from_name(&base.name.key).is_some() =>
            {
                values
            }
            TypeExprKind::Enumeration { values, .. } => values,
            TypeExprKind::Array(_, element) => return self.add_values(element, scope, None),
            TypeExprKind::Structure { members, .. } => {
                return members.iter().for_each(|member| self.add_values(&member.ty, scope, None));
            }
            _ => return,
        };
        for (name, _) in values.iter().filter_map(declared_value) {
            self.symbols.value_owners.entry(Rc::clone(&name.key)).or_default().push((scope, item));
            self.symbols.value_names.extend((!name.span.file.is_shipped()).then(|| Rc::clone(&name.text)));
        }
    }

    fn open_namespaces(
        &mut self,
        outermost: ModuleId,
        surroundings: &ast::Surroundings,
        declared: &mut Declarations,
    ) -> ModuleId {
        let symbols = &mut self.symbols;
        surroundings.namespaces.iter().fold(outermost, |parent, (name, is_internal)| {
            let key = (parent, Rc::clone(&name.key));
            let module = match symbols.members.get(&key) {
                Some(Named::Namespace(module)) => *module,
                _ => {
                    let is_library = outermost != ModuleId::ROOT;
                    declared.add(Module { name: Rc::clone(&name.text), parent: Some(parent), is_library })
                }
            };
            symbols.modules.insert(module, declared[module].clone());
            symbols.members.insert(key, Named::Namespace(module));
            if *is_internal && !symbols.internal_modules.contains(&module) {
                symbols.internal_modules.push(module);
            }
            module
        })
    }
}

/// The name that a value's declaration gives, and its number if it gives one.
pub(crate) fn declared_value(argument: &ast::Argument) -> Option<(&Name, Option<&ast::Expr>)> {
    match (&argument.name, &argument.value) {
        (Some(name), Some(number)) if !argument.is_output => Some((name, Some(number))),
        (None, Some(ast::Expr { kind: ast::ExprKind::Name(name), .. })) => Some((name, None)),
        _ => None,
    }
}

pub(crate) fn is_test(pou: &ast::Pou) -> bool {
    pou.notes.pragmas.iter().any(|pragma| pragma.trim() == "TEST")
}

/// Refuses a keyword as a name, most of them only under `--strict`.
pub(crate) fn check_name(name: &Name, reporter: &Reporter<'_>) {
    const KEYWORDS: &str = "ABSTRACT ACTION AND ARRAY AT BY CLASS CONFIGURATION CONSTANT CONTINUE EXIT EXTENDS FINAL \
        FROM F_EDGE IMPLEMENTS INITIAL_STEP INTERFACE INTERNAL METHOD MOD NAMESPACE NON_RETAIN NOT NULL ON OR OVERLAP \
        OVERRIDE PRIVATE PROTECTED PUBLIC READ_ONLY READ_WRITE REF REF_TO RESOURCE RETAIN RETURN R_EDGE STEP STRING \
        STRUCT SUPER TASK THIS TO TRANSITION TYPE USING WITH WSTRING XOR";
    if matches!(&*name.key, "TRUE" | "FALSE" | "NOT" | "EXIT" | "RETURN") {
        reporter.report(Code::BadDeclaration, name.span, format!("`{name}` is a keyword, and cannot be a name"));
    } else if reporter.is_strict {
        if KEYWORDS.split(' ').any(|keyword| name.is(keyword)) || Elementary::from_name(&name.key).is_some() {
            reporter.note_extension(name.span, "a keyword as a name");
        } else if name.key.contains("__") || name.key.ends_with('_') || !name.key.is_ascii() {
            reporter
                .note_extension(name.span, "a name with a double or trailing underscore, or a letter outside ASCII,");
        }
    }
}
