//! What a name means where it stands.

use super::designators::Designators;
use super::flags::Flags;
use super::members::Members;
use super::paths::Paths;
use super::subscripts::Subscripts;
use crate::check::declarations::{Addresses, Bound, Meaning, Pous, TypeReader, Variables};
use crate::check::expressions::checker::BodyChecker;
use crate::check::expressions::expression::Expressions;
use crate::check::expressions::operand::{Actual, AsOperand, Designator, Operand, OperandKind, Protection, Resolved};
use crate::check::values::ValueNames;
use crate::dialect::{Feature, standard_conversion};
use crate::job::job;
use crate::library::{FUNCTIONS, StandardFunction, find_function, find_system_function};
use crate::names::{Decl, DeclId, ItemSource, LibraryId, Meant, Named};
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::Extension;
use crate::syntax::ast::{self, Name, PouKind, Section};
use crate::typed::{
    Constant, Elementary, Expr, ExprKind, Place, RecordId, RecordKind, Root, RoutineKind, StepKind, Type, TypeId, Value,
};

job!(pub(crate) Lookup(BodyChecker<'r, 'a>));

impl Lookup<'_, '_, '_> {
    /// With `is_called`, a name means what can be called, even if a variable has it too.
    pub fn resolve(&mut self, operand: &impl AsOperand, is_called: bool) -> Checked<Resolved> {
        let operand = operand.operand();
        match &operand.kind {
            OperandKind::Written(written) => self.resolve_written(written, &operand, is_called),
            OperandKind::Resolved(resolved) => Ok(Resolved::clone(resolved)),
            OperandKind::Member(base, name) => {
                let resolved = self.resolve(&**base, false)?;
                Members(self).member_of(resolved, base.span, name, is_called)
            }
            OperandKind::Not(_) | OperandKind::Binary(..) | OperandKind::Call(..) => {
                Expressions(self).expression(&operand).map(Resolved::Value)
            }
        }
    }

    fn resolve_written(&mut self, written: &ast::Expr, operand: &Operand<'_>, is_called: bool) -> Checked<Resolved> {
        if let Some(found) = Paths(self).start_of_path(written) {
            return found;
        }
        let span = operand.span;
        match &written.kind {
            ast::ExprKind::Name(name) => self.resolve_name(name, is_called),
            ast::ExprKind::GlobalName(name) => self.resolve_outer_name(name, is_called),
            ast::ExprKind::PointerTo(target) => (self.lent.pointer_type)(self, target).map(Resolved::Type),
            ast::ExprKind::Address(address) => Addresses(self).direct_address(address, span).map(Resolved::from),
            ast::ExprKind::Member(base, name) => self.resolve_dotted(base, name, is_called),
            ast::ExprKind::Part(base, width, number) => {
                let whole = self.resolve(&**base, false).and_then(|it| Designators(self).with_parts(it, base.span))?;
                Subscripts(self).part(whole, *width, (*number).into(), span).map(Resolved::Variable)
            }
            ast::ExprKind::Index(base, subscripts) => {
                let array = self.resolve(&**base, false).and_then(|it| Designators(self).with_parts(it, base.span))?;
                Subscripts(self).element(array, subscripts, span).map(Resolved::Variable)
            }
            ast::ExprKind::Dereference(base) => match self.resolve(&**base, false)? {
                own @ Resolved::Super(_) => {
                    self.extension(span, Extension::Needs(Feature::Pointers, "SUPER^")).map(|()| own)
                }
                Resolved::Variable(this) if matches!(&base.kind, ast::ExprKind::Name(name) if name.is("THIS")) => self
                    .extension(span, Extension::Needs(Feature::Pointers, "THIS^"))
                    .map(|()| Resolved::Variable(this)),
                resolved => {
                    let reference = Designators(self).value_of(resolved, base.span)?;
                    Designators(self).dereference(reference, span).map(Resolved::from)
                }
            },
            ast::ExprKind::Call(callee, arguments) => {
                Expressions(self).call_result(callee, &Vec::from_iter(arguments.iter().map(Actual::of)), span)
            }
            _ => Expressions(self).expression(operand).map(Resolved::Value),
        }
    }

    fn resolve_dotted(&mut self, base: &ast::Expr, name: &Name, is_called: bool) -> Checked<Resolved> {
        if let Some(flag) = Flags(self).chart_flag(base, name) {
            return flag;
        }
        if let Some(library) = self.library_at_end(base) {
            let found = self.find_library(library);
            if let Some(member) = found.and_then(|library| self.library_member(library, name, is_called)) {
                return member;
            }
            if self.is_built_in_library(library) {
                // The library's own function is meant, even where the program has one of that name.
                let own = find_function(&format!("{}.{}", library.key, name.key));
                let function = own.or_else(|| self.standard_function(name)).filter(|_| is_called);
                return function
                    .map_or_else(|| self.resolve_outer_name(name, is_called), |it| Ok(Resolved::Standard(it)));
            }
            if found.is_some() || self.is_given_library(library) {
                return self.resolve_outer_name(name, is_called);
            }
        }
        let mut resolved = self.resolve(base, false)?;
        // An enumerated value has no members, so it does not hide a program, a type or a namespace here.
        if let (Resolved::Value(value), ast::ExprKind::Name(first)) = (&resolved, &base.kind)
            && (value.ty == TypeId::UNTYPED_NAME || matches!(self.declared[value.ty], Type::Enumeration(_)))
            && let Some(member) = self.sight().find(first)
        {
            resolved = self.resolve_member(member, base.span)?;
        }
        Members(self).member_of(resolved, base.span, name, is_called)
    }

    /// The name that may be a library's: the whole of `written`, or the last of several that each lead to the next.
    fn library_at_end<'w>(&self, written: &'w ast::Expr) -> Option<&'w Name> {
        match &written.kind {
            ast::ExprKind::Name(name) => Some(name),
            ast::ExprKind::Member(base, name) => {
                self.library_inside(self.find_library(self.library_at_end(base)?)?, name).map(|_| name)
            }
            _ => None,
        }
    }

    /// What a library itself declares under a name.
    fn library_member(&mut self, library: LibraryId, name: &Name, is_called: bool) -> Option<Checked<Resolved>> {
        let layers = self.symbols.seen_from(Some(library));
        if let Some(member) = layers.own_member(&name.key) {
            return Some(self.resolve_member(member, name.span));
        }
        let (globals, owners) = (layers.own_globals(&name.key), layers.own_value_owners(&name.key));
        match (&*globals, &*owners) {
            (&[global], _) => Some(self.variable_or_constant(global, name.span)),
            ([], &[owner]) if !is_called => Some(
                TypeReader(self)
                    .type_of_item(owner, name.span)
                    .and_then(|owner| ValueNames(self).qualified_value(owner.ty, name, name.span).map(Resolved::Value)),
            ),
            _ => None,
        }
    }

    fn standard_function(&self, name: &Name) -> Option<StandardFunction> {
        find_function(self.sight().standard_key(&name.key))
            .or_else(|| find_system_function(&name.key).filter(|_| self.symbols.is_shipped(self.scope)))
            .or_else(|| find_function(&standard_conversion(self.rules.names.types, &name.key)?))
    }

    fn names_a_function(&self, name: &Name) -> bool {
        self.sight().find(name).is_some() || self.standard_function(name).is_some()
    }

    /// Whether a variable is meant, although a function may have its name too.
    fn is_meant(&mut self, decl: DeclId, name: &Name, is_called: bool) -> Checked<bool> {
        let ty = Variables(self).binding(decl, name.span)?.ty;
        let is_callable = self.declared.as_record(ty).is_some() || self.declared.is_implicit_reference(ty);
        Ok(!is_called || is_callable || !self.names_a_function(name))
    }

    fn resolve_name(&mut self, name: &Name, is_called: bool) -> Checked<Resolved> {
        if let Some((_, place)) = self.aliases.iter().find(|(alias, _)| alias.key == name.key) {
            return Ok(place.clone().into());
        }
        let routine = self.symbols[self.scope].routine;
        // A structure's members are not in view of each other.
        let record = self.record().filter(|&record| self.declared[record].kind.is_instance());
        let own = self.own_variable(name).filter(|_| routine.is_some());
        let source = routine.and_then(|routine| self.routines.get(&routine)).filter(|it| it.pou.name.key == name.key);
        if let Some(variable) = source.and_then(|it| it.own_variable).filter(|_| own.is_none() && !is_called) {
            self.symbols.mentions.note(name.span, Meant::Routine(self.running(name.span)?));
            return Ok(self.local(variable?).into());
        }
        if let Some(decl) = own.or_else(|| self.visible_field(record?, &name.key)) {
            self.symbols.mentions.note(name.span, Meant::Variable(decl));
            self.check_access(decl, name)?;
            if self.is_meant(decl, name, is_called)? {
                return self.variable_or_constant(decl, name.span);
            }
        }
        if let Some(resolved) = record.and_then(|record| self.own_member(record, name, is_called)) {
            return resolved;
        }
        if name.is("ENO")
            && !is_called
            && (record.is_some() || self.find_global(name).is_none())
            && (routine.is_some() || self.routine.is_none())
        {
            return self.undeclared_eno(name.span);
        }
        self.resolve_outer_name(name, is_called)
    }

    fn undeclared_eno(&mut self, span: Span) -> Checked<Resolved> {
        let routine = self.running(span)?;
        match self.declared[routine].kind {
            RoutineKind::Body => Ok(self.own_instance(span)?.then(StepKind::Eno, TypeId::BOOL).into()),
            _ => Ok(Place::new(Root::Eno, TypeId::BOOL).into()),
        }
    }

    /// `THIS`, `SUPER`, or a method, property or in-out of the own instance, if it is one of them.
    fn own_member(&mut self, record: RecordId, name: &Name, is_called: bool) -> Option<Checked<Resolved>> {
        if name.is("THIS") {
            return Some(self.running(name.span).map(|_| self.this(record).into()));
        }
        if name.is("SUPER") {
            if let Err(error) = self.unless_base_is_missing(record) {
                return Some(Err(error));
            }
            let misplaced = || self.fail(Code::Misplaced, name.span, "SUPER needs a base, and this type extends none");
            return Some(self.declared[record].base.map_or_else(misplaced, |base| Ok(Resolved::Super(base))));
        }
        // In the standard, a bare name calls a function. A method needs THIS.
        let is_method = self.method_named(record, name).is_some()
            && (self.rules.open_classes || is_called && !self.names_a_function(name));
        if is_method || Members(self).accessors(record, name) != [None; 2] {
            if is_method {
                self.beyond_standard(name.span, "a call of an own method without THIS");
            }
            let this = self.this(record);
            return self
                .running(name.span)
                .map_or_else(|error| Some(Err(error)), |_| Members(self).routine_member(this, record, name, true));
        }
        let decl = self.call_variable(record, &name.key)?;
        let block = self.symbols[decl].block;
        let is_in_action = self.routine.is_some_and(|routine| self.is_action(routine));
        if block.constant || self.rules.open_classes && (block.section == Section::InOut || is_in_action) {
            return Some(self.variable_or_constant(decl, name.span));
        }
        let message = format!("`{name}` exists only while the body runs, so a method cannot use it");
        Some(self.running(name.span).and_then(|_| self.fail(Code::Inaccessible, name.span, message)))
    }

    fn resolve_outer_name(&mut self, name: &Name, is_called: bool) -> Checked<Resolved> {
        if let Some(decl) = self.find_global(name) {
            self.check_unambiguous(name);
            if self.is_meant(decl, name, is_called)? {
                let Decl { block, scope, .. } = self.symbols[decl];
                let own = self.record().and_then(|record| self.pou_of_record(record));
                let is_own = own.is_some_and(|pou| pou.variables.iter().any(|it| std::ptr::eq(it, block)));
                if self.routine.is_some() && !is_own && self.scope != scope {
                    self.beyond_standard(name.span, "a global variable without VAR_EXTERNAL");
                }
                return self.variable_or_constant(decl, name.span);
            }
        }
        if let Some(instance) = Paths(self).program_instance(name) {
            return Ok(self.instance_place(instance).into());
        }
        if let Some(value) = if is_called { None } else { ValueNames(self).bare_value(name) } {
            return value.map(Resolved::Value);
        }
        if let Some(member) = self.sight().find(name) {
            return self.resolve_member(member, name.span);
        }
        if let Some(function) = self.standard_function(name).filter(|_| is_called) {
            self.symbols.mentions.note(name.span, Meant::Standard(function.function));
            return Ok(Resolved::Standard(function));
        }
        if let [list] = *self.symbols.lists_with_property(&name.key) {
            return Members(self).property_of_list(list, name);
        }
        if let Some(&(_, number)) = self.rules.names.constants.iter().find(|(key, _)| name.is(key)) {
            return Ok(Resolved::Value(Expr::integer(number.into(), Elementary::Udint.id(), name.span)));
        }
        match (&*name.key, TypeReader(self).elementary_named(name)) {
            ("NULL", _) => Ok(Resolved::Value(Expr::constant(Value::Null, TypeId::NULL, name.span))),
            ("EN", _) => Ok(Resolved::Value(Expr::bool(true, name.span))),
            (_, Some(elementary)) => Ok(Resolved::Type(elementary.id())),
            (_, None) => Flags(self).bare_flag(name).unwrap_or_else(|| self.undeclared(name, is_called)),
        }
    }

    fn check_unambiguous(&self, name: &Name) {
        if self.symbols.is_shared_name(&name.key)
            && let [one, other, ..] = *self.sight().listed_globals(name, self.is_privileged)
            && self.symbols.module_of(one) != self.symbols.module_of(other)
        {
            self.report(Code::Ambiguous, name.span, format!("several lists of globals have a `{name}`"))
                .help("write the list's name before it");
        }
    }

    fn undeclared<T>(&self, name: &Name, is_called: bool) -> Checked<T> {
        self.sight().unless_broken(name)?;
        self.record().map_or(Ok(()), |record| self.unless_base_is_missing(record))?;
        // Nobody reads that far, and each suggestion looks at every name.
        let has_many = self.reporter.count() > 100;
        let error = self.report(Code::Undeclared, name.span, format!("`{name}` is not declared")).of_missing_name();
        if has_many {
            return error.fail();
        }
        let scope = &self.symbols[self.scope];
        let variables = scope.variables.values().copied().chain(self.symbols.all_globals());
        let mut names: Vec<&str> = variables.map(|decl| &*self.symbols[decl].name.text).collect();
        names.extend(scope.record.into_iter().flat_map(|record| self.member_names_of(record)));
        names.extend(scope.routine.map(|routine| &*self.declared[routine].heading.name));
        if !is_called {
            names.extend(self.symbols.value_names());
            return error.suggest(&name.text, names).fail();
        }
        names.extend(self.sight().names_in_view().into_iter().chain(FUNCTIONS.iter().map(|function| function.name)));
        let help =
            "add the file that declares it; a library's function can be declared with `{external}` and written in Rust";
        error.suggest(&name.text, names).help(help).once().fail()
    }

    pub(super) fn resolve_member(&mut self, member: Named, span: Span) -> Checked<Resolved> {
        self.symbols.mentions.note(span, member.into());
        let item = match member {
            Named::Namespace(module) => return Ok(Resolved::Namespace(module)),
            Named::Item(item) => item,
        };
        if matches!(self.symbols[item].source, ItemSource::Pou(pou) if pou.kind == PouKind::Function) {
            self.running(span)?;
        }
        match Pous(self).meaning(item, span)? {
            Meaning::Function(routine) => Ok(Resolved::Function(routine)),
            Meaning::Record(record) if self.declared[record].kind == RecordKind::Program => {
                self.program_by_name(record, span)
            }
            Meaning::Record(_) | Meaning::Type(_) => {
                TypeReader(self).type_of_item(item, span).map(|declared| Resolved::Type(declared.ty))
            }
        }
    }

    /// In CODESYS a program is its own single instance.
    fn program_by_name(&mut self, record: RecordId, span: Span) -> Checked<Resolved> {
        if !self.is_privileged {
            self.extension(span, Extension::Needs(Feature::NamedInstances, "using a program by its name"))?;
        }
        self.named_programs.insert(record);
        let (is_own, this) = (self.declared[self.running(span)?].owner == Some(record), self.this(record));
        Ok(if is_own { this } else { Place { root: Root::Program(record), ..this } }.into())
    }

    pub(super) fn variable_or_constant(&mut self, decl: DeclId, span: Span) -> Checked<Resolved> {
        self.symbols.mentions.note(span, Meant::Variable(decl));
        let Bound::Constant(id) = Variables(self).binding(decl, span)?.bound else {
            return self.declared_variable(decl, span).map(Resolved::Variable);
        };
        let Constant { value, ty, .. } = &self.declared[id];
        Ok(Resolved::Value(Expr::new(ExprKind::Constant(value.clone(), Some(id)), *ty, span)))
    }

    /// A variable of the routine, of its instance, or a global one.
    pub fn declared_variable(&mut self, decl: DeclId, span: Span) -> Checked<Designator> {
        let (binding, block) = (Variables(self).binding(decl, span)?, self.symbols[decl].block);
        let is_view =
            matches!(binding.bound, Bound::EdgeInput(_)) || matches!(self.declared[binding.ty], Type::OpenArray { .. });
        let is_copy = matches!(binding.bound, Bound::Local(_)) && !is_view;
        let protection = match block.section {
            Section::Input if is_copy && self.rules.writable_constant_inputs => Protection::OwnInput,
            _ if block.constant => Protection::Constant,
            Section::Input if is_view => Protection::Constant,
            Section::Input => Protection::OwnInput,
            _ => Protection::None,
        };
        if let Some(value) = binding.value.clone().filter(|_| self.routine.is_none()) {
            return Ok(Designator::of_value(Expr::constant(value, binding.ty, span)));
        }
        let routine = self.running(span)?;
        let place = match binding.bound {
            Bound::Local(variable) => self.local(variable),
            Bound::EdgeInput(input) if self.declared[routine].kind == RoutineKind::Body => {
                Place::new(Root::Edge(input), TypeId::BOOL)
            }
            Bound::EdgeInput(_) => {
                return self.fail(Code::Inaccessible, span, "only the body can use an input that detects an edge");
            }
            Bound::Field(field) => self.own_instance(span)?.then(StepKind::Field(field), binding.ty),
            Bound::InOut(in_out) => self.own_instance(span)?.then(StepKind::InOut(in_out), binding.ty),
            Bound::Global(_) | Bound::Located(_) | Bound::Constant(_) | Bound::Overlaid => {
                binding.as_global().sure(self.reporter)?
            }
        };
        Ok(Designator { place, protection, value: binding.value })
    }
}
