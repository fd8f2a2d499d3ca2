//! One place in the program: what can be seen and used from there, and under which rules.

use std::rc::Rc;

use super::resolver::Resolver;
use crate::dialect::Profile;
use crate::job::extends;
use crate::library::{Counterpart, parameter_key, rockwell_member};
use crate::names::{DeclId, ItemId, LibraryId, Meant, ScopeId, Sight};
use crate::source::{Checked, Code, Diagnostics, Span, Sure, quoted};
use crate::syntax::ast::{self, Access, Name, Path, Section};
use crate::syntax::{Character, Extension, encode_text};
use crate::typed::{Elementary, Expr, Heading, ModuleId, Pou, RecordId, RoutineId, RoutineKind, Type, TypeId, Value};

pub(crate) struct Site<'r, 'a> {
    resolver: &'r mut Resolver<'a>,
    pub scope: ScopeId,
    pub rules: &'static Profile,
    /// `None` in a declaration, where only constants can be evaluated.
    pub routine: Option<RoutineId>,
    /// Set for the simulator, the configuration and tests, which may touch any variable.
    pub is_privileged: bool,
    /// A variable's path from the command line, which the spans then point into.
    pub typed_path: Option<String>,
    /// The named values declared so far, which the next one may use.
    pub earlier_values: Vec<(Name, Expr)>,
    /// Where a declaration met something that has a value only at run time. Whoever asked decides if that is an error.
    pub run_time_uses: Diagnostics,
}

extends!(Site<'r, 'a>.resolver: Resolver<'a>);

/// An expression that must be constant, and what it is for.
pub(crate) enum Wanted<'w> {
    As(&'w ast::Expr, TypeId),
    /// As `As`, but a `REFERENCE TO` is bound.
    Initial(&'w ast::Expr, TypeId),
    /// To be compared with a value of a type.
    Operand(&'w ast::Expr, TypeId),
    Integer(&'w ast::Expr),
    /// The number that a named value has by its position.
    Implied(i128, Elementary, Span),
}

pub(crate) enum Evaluated {
    Constant(Checked<Expr>),
    /// Where it needs the running program.
    AtRunTime(Span),
}

impl<'r, 'a> Site<'r, 'a> {
    pub fn new(resolver: &'r mut Resolver<'a>, scope: ScopeId, routine: Option<RoutineId>) -> Self {
        let (rules, run_time_uses) = (resolver.symbols[scope].rules, Diagnostics::default());
        Self {
            resolver,
            scope,
            rules,
            routine,
            is_privileged: false,
            typed_path: None,
            earlier_values: Vec::new(),
            run_time_uses,
        }
    }

    pub fn sight(&self) -> Sight<'_, 'a> {
        Sight::new(&self.symbols, self.scope, self.reporter)
    }

    /// The record whose members are in view.
    pub fn record(&self) -> Option<RecordId> {
        self.symbols[self.scope].record
    }

    pub fn is_in_test(&self) -> bool {
        self.routine.is_some_and(|routine| self.belongs_to_test(routine))
    }

    /// The routine being checked. A declaration has none, so what stands at `span` is not constant.
    pub fn running(&self, span: Span) -> Checked<RoutineId> {
        self.routine.map_or_else(|| self.run_time_uses.fail(Code::NotConstant, span, "this is not a constant"), Ok)
    }

    pub fn try_constant(&mut self, wanted: Wanted<'_>) -> Evaluated {
        let (evaluate, earlier_values) = (self.evaluate, self.earlier_values.clone());
        evaluate(Site { earlier_values, ..Site::new(self.resolver, self.scope, None) }, wanted)
    }

    pub fn constant(&mut self, wanted: Wanted<'_>) -> Checked<Expr> {
        match self.try_constant(wanted) {
            Evaluated::Constant(value) => value,
            Evaluated::AtRunTime(span) => self.not_constant(span),
        }
    }

    pub fn constant_integer(&mut self, written: &ast::Expr) -> Checked<i128> {
        self.constant(Wanted::Integer(written))?.as_integer().sure(self.reporter)
    }

    pub fn not_constant<T>(&self, span: Span) -> Checked<T> {
        let message = format!("{} is not a constant", self.quote(span));
        self.fail_with_help(Code::NotConstant, span, message, "use a literal, or a variable of a CONSTANT section")
    }

    /// A declared name as a value of a string type, cut to fit. A letter that the code page lacks becomes `?`.
    pub fn name_as_text(&self, name: &str, ty: TypeId) -> Option<Value> {
        let Type::String { wide, capacity } = self.declared[ty] else { return None };
        let encode = |letter| encode_text(&[Character::Written(letter)], wide, self.options.code_page);
        let units = name.chars().flat_map(|letter| encode(letter).unwrap_or_else(|_| vec![b'?'.into()]));
        Some(Value::Text(units.take(capacity as usize).collect()))
    }

    /// Source text for a message.
    pub fn quote(&self, span: Span) -> String {
        self.typed_path
            .as_ref()
            .and_then(|path| path.get(span.range()))
            .map_or_else(|| self.reporter.quote(span), quoted)
    }

    /// Notes the use of an extension. It fails if the dialect cannot give it a meaning.
    pub fn extension(&self, span: Span, extension: Extension) -> Checked<()> {
        match extension {
            Extension::Doubtful(message) => _ = self.report(Code::DialectsDiffer, span, message),
            Extension::Needs(feature, _) if extension == Extension::BARE_CALL && !self.rules.has(feature) => {
                if self.reporter.sources.text(span).eq_ignore_ascii_case("BREAK") {
                    let message =
                        "Structured Text has no BREAK; EXIT leaves a loop, and an arm of a CASE needs nothing";
                    return self.fail(Code::NeedsDialect, span, message);
                }
                let message = format!("{} stands alone, so this statement does nothing", self.quote(span));
                let help = "assign to it with `:=`, or call it with `()`; a call without parentheses needs `--dialect codesys`";
                return self.fail_with_help(Code::NeedsDialect, span, message, help);
            }
            Extension::Needs(feature, name) if !self.rules.has(feature) => {
                let message = format!("{name} is CODESYS, not IEC 61131-3; translate with `--dialect codesys`");
                return self.fail(Code::NeedsDialect, span, message);
            }
            Extension::Needs(_, name) | Extension::Neutral(name) => self.beyond_standard(span, name),
        }
        Ok(())
    }

    /// Notes an extension that cannot change the meaning of a standard program.
    pub fn beyond_standard(&self, span: Span, name: &'static str) {
        if !self.is_privileged {
            self.reporter.note_extension(span, name);
        }
    }

    /// Files have no order, so only a declaration further down in the same file comes too late.
    pub fn note_order(&self, used: Span, declared: Span) {
        if used.file == declared.file
            && used.start < declared.start
            && !crate::syntax::is_markup(&self.reporter.sources[used.file])
        {
            self.beyond_standard(used, "a use before the declaration");
        }
    }

    pub fn heading(&self, name: &Name, notes: &ast::Notes) -> Heading {
        let module = self.symbols[self.scope].module;
        Heading { name: Rc::clone(&name.text), module, span: Some(name.span), comments: notes.comments.clone() }
    }

    /// The declaration of a variable that is in view here.
    pub fn find_variable(&self, name: &Name) -> Option<DeclId> {
        let field = || self.visible_field(self.record()?, &name.key).filter(|&decl| self.is_accessible(decl));
        self.own_variable(name).or_else(field).or_else(|| self.find_global(name))
    }

    /// A variable of the scope itself. A body also has the in-outs of its bases.
    pub fn own_variable(&self, name: &Name) -> Option<DeclId> {
        let scope = &self.symbols[self.scope];
        let is_body = scope.routine.is_some_and(|routine| self.declared[routine].kind == RoutineKind::Body);
        scope
            .variables
            .get(&name.key)
            .copied()
            .or_else(|| self.call_variable(scope.record.filter(|_| is_body)?, &name.key))
    }

    /// The global that a name means here.
    pub fn find_global(&self, name: &Name) -> Option<DeclId> {
        let (symbols, all) = (&self.symbols, self.sight().layers().globals(&name.key, self.is_privileged));
        let is_listed =
            |&global: &DeclId| symbols.module_of(global) != ModuleId::ROOT && symbols.home_of(global).is_none();
        if all.is_empty() || all.iter().any(is_listed) {
            return self.sight().listed_globals(name, self.is_privileged).first().copied();
        }
        if symbols.homes.is_empty() {
            return all.first().copied();
        }
        let global = symbols.global_seen_from(&self.homes(), &name.key).or(all.first().copied())?;
        let scope = &symbols[self.scope];
        if let Some(pou) = scope.record.map(Pou::Record).or(scope.routine.map(Pou::Function)) {
            self.global_uses.borrow_mut().entry((pou, Rc::clone(&name.key))).or_insert((name.span, global));
        }
        Some(global)
    }

    /// The program and the resource whose globals come first here. A POU has those from which it was first reached.
    pub fn homes(&self) -> Vec<ScopeId> {
        match self.item_of(self.scope) {
            Some(item) => self.homes_of(item),
            None => self.symbols.homes.iter().map(|(home, _)| *home).filter(|&home| home == self.scope).collect(),
        }
    }

    /// Lets an item that has not been reached from a resource or a program yet see the globals that are seen here.
    pub(super) fn lend_homes(&mut self, item: ItemId) {
        if self.has_rival_globals && self.item_homes.get(&item).is_none_or(Vec::is_empty) {
            let homes = self.homes();
            self.item_homes.insert(item, homes);
        }
    }

    fn is_undeclared(&self, name: &Name) -> bool {
        self.find_variable(name).is_none() && self.sight().find(name).is_none()
    }

    pub fn is_built_in_library(&self, name: &Name) -> bool {
        self.rules.names.libraries.contains(&&*name.key) && self.is_undeclared(name)
    }

    /// Whether `--checked` applies here. A shipped library wraps on purpose, and the user cannot mend it.
    pub fn checks_ranges(&self) -> bool {
        self.options.checked && !self.symbols.is_shipped(self.scope)
    }

    pub fn is_given_library(&self, name: &Name) -> bool {
        self.rules.names.projects_are_libraries && self.is_undeclared(name) && self.sight().is_project(name)
    }

    /// The library that a name means, if its declarations are at hand.
    pub fn find_library(&self, name: &Name) -> Option<LibraryId> {
        self.symbols.library_named(&name.key).filter(|_| self.rules.names.ships_libraries && self.is_undeclared(name))
    }

    /// A library that is named through another, as in `SysFile.SysTypes`.
    pub fn library_inside(&self, outer: LibraryId, name: &Name) -> Option<LibraryId> {
        self.find_library(name).filter(|_| self.symbols.seen_from(Some(outer)).own_member(&name.key).is_none())
    }

    /// The type or POU that a path names.
    pub fn find_item(&self, path: &Path) -> Checked<ItemId> {
        let is_library = |name| self.is_built_in_library(name) || self.is_given_library(name);
        let (mut count, mut library) = (0, None);
        for name in &path.qualifiers {
            let next = library.map_or_else(|| self.find_library(name), |outer| self.library_inside(outer, name));
            let Some(next) = next else { break };
            (count, library) = (count + 1, Some(next));
        }
        let count = count.max(matches!(&*path.qualifiers, [first] if is_library(first)).into());
        self.sight().find_item(path, count, library)
    }

    fn access_of_variable(&self, decl: DeclId) -> Access {
        let block = self.symbols[decl].block;
        let is_open = matches!(block.section, Section::Input | Section::Output)
            || self.rules.open_classes
            || self.rules.open_variables;
        block.access.unwrap_or(if is_open { Access::Public } else { Access::Protected })
    }

    pub fn is_accessible(&self, decl: DeclId) -> bool {
        let scope = &self.symbols[self.symbols[decl].scope];
        scope
            .record
            .filter(|_| scope.routine.is_none())
            .is_none_or(|owner| self.may_use(self.access_of_variable(decl), owner))
    }

    pub fn check_access(&self, decl: DeclId, name: &Name) -> Checked<()> {
        if self.is_accessible(decl) {
            Ok(())
        } else {
            self.inaccessible(name, self.access_of_variable(decl), Some(self.symbols[decl].name.span))
        }
    }

    pub fn may_use(&self, access: Access, owner: RecordId) -> bool {
        self.is_privileged
            || match access {
                Access::Public => true,
                Access::Private => self.record() == Some(owner),
                Access::Protected => {
                    self.record().is_some_and(|own| self.declared.lineage(own).any(|record| record == owner))
                }
                Access::Internal => self.sight().is_inside(self.declared[owner].heading.module),
            }
    }

    pub fn inaccessible<T>(&self, name: &Name, access: Access, declared: Option<Span>) -> Checked<T> {
        let message = format!("`{name}` is {}, so it cannot be used from here", format!("{access:?}").to_uppercase());
        self.report(Code::Inaccessible, name.span, message)
            .related(declared, "declared here")
            .help("declare it PUBLIC")
            .fail()
    }

    /// What stands after a dot, or in a structure's initial value.
    pub fn find_field(&self, record: RecordId, name: &Name) -> Checked<DeclId> {
        self.field_named(record, name).inspect(|&decl| self.symbols.mentions.note(name.span, Meant::Variable(decl)))
    }

    fn field_named(&self, record: RecordId, name: &Name) -> Checked<DeclId> {
        if let Some(field) = self.visible_field(record, parameter_key(self.declared[record].kind, &name.key)) {
            return Ok(field);
        }
        match self.call_variable(record, &name.key) {
            Some(decl) if self.symbols[decl].block.section == Section::InOut && self.rules.in_outs_are_members => {
                Ok(decl)
            }
            Some(_) => self.fail(Code::Inaccessible, name.span, format!("`{name}` exists only during a call")),
            None => {
                self.unless_base_is_missing(record)?;
                let before = self.reporter.sources.text(Span { start: 0, end: name.span.start, ..name.span });
                let end = before.trim_end().len();
                if before[..end].ends_with('.') && before[end..].contains('\n') {
                    let message =
                        format!("a member's name is missing after this `.`; `{name}` on the next line is none");
                    return self.fail(Code::UnknownMember, Span::new(name.span.file, end - 1, end), message);
                }
                let message = format!("`{}` has no member `{name}`", self.declared[record].heading.name);
                let error = self.report(Code::UnknownMember, name.span, message);
                match rockwell_member(self.declared[record].kind, &name.key) {
                    Some(Counterpart::Member(member)) => {
                        error.propose(&name.text, &[member]).help(format!("Rockwell's `.{name}` is `.{member}` here"))
                    }
                    Some(Counterpart::Condition(condition)) => {
                        error.help(format!("for Rockwell's `.{name}`, write `{condition}`"))
                    }
                    None => error.suggest(&name.text, self.member_names_of(record)),
                }
                .fail()
            }
        }
    }
}
