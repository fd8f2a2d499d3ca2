//! What each variable's declaration binds its name to.

use std::rc::Rc;

use super::data_types::{DeclaredType, TypeReader};
use super::image::Addresses;
use super::initial_values::InitialValues;
use super::placement::check_placement;
use super::pous::Generics;
use super::resolver::Lazy;
use super::site::Site;
use crate::job::job;
use crate::names::{Decl, DeclId, Meant, Scope};
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::ast::{Section, TypeExprKind};
use crate::typed::{
    Constant, ConstantId, Edge, EdgeInput, Heading, LocationId, Owner, Place, Reach, RecordId, RecordKind, Role, Root,
    RoutineKind, Type, TypeId, Value, Variable, VariableId,
};

job!(pub(crate) Variables(Site<'r, 'a>));

#[derive(Clone)]
pub(crate) struct Binding {
    pub bound: Bound,
    pub ty: TypeId,
    /// For a constant, and for an overlay's member: its initial value.
    pub value: Option<Value>,
}

#[derive(Clone, Copy)]
pub(crate) enum Bound {
    Field(VariableId),
    /// An input of which the body sees only the edges.
    EdgeInput(VariableId),
    /// A block's in-out.
    InOut(VariableId),
    Local(VariableId),
    Global(VariableId),
    Located(LocationId),
    Constant(ConstantId),
    /// A member of an overlay.
    Overlaid,
}

impl Binding {
    pub fn as_field(&self) -> Option<VariableId> {
        if let Bound::Field(field) | Bound::EdgeInput(field) = self.bound { Some(field) } else { None }
    }

    /// Its place, if that is the same from everywhere.
    pub fn as_global(&self) -> Option<Place> {
        match self.bound {
            Bound::Global(global) => Some(Place::new(Root::Global(global), self.ty)),
            Bound::Located(location) => Some(Place::new(Root::Located(location), self.ty)),
            _ => None,
        }
    }
}

impl<'a> Variables<'_, '_, 'a> {
    /// Resolves a variable's declaration if this is its first use.
    pub fn binding(&mut self, decl: DeclId, used_at: Span) -> Checked<Binding> {
        let binding = self.resolve_binding(decl, used_at)?;
        let record = self.declared.as_record(self.declared.innermost(binding.ty)).filter(|_| self.has_rival_globals);
        if let Some((item, _)) = record.and_then(|record| self.records.get(&record)?.pou) {
            self.lend_homes(item);
        }
        Ok(binding)
    }

    fn resolve_binding(&mut self, decl: DeclId, used_at: Span) -> Checked<Binding> {
        let state = &mut self.variables.entry(decl).or_default().binding;
        match state {
            Lazy::Done(binding) => return binding.clone(),
            Lazy::InProgress => return self.defined_by_itself(&self.symbols[decl].name, used_at),
            Lazy::Pending => *state = Lazy::InProgress,
        }
        let scope = self.symbols[decl].scope;
        let binding = self.in_declaration(scope, used_at, |site| Variables(site).bind(decl));
        self.variables.entry(decl).or_default().binding = Lazy::Done(binding.clone());
        binding
    }

    /// As `binding`, where nothing in particular uses it.
    pub fn binding_of(&mut self, decl: DeclId) -> Checked<Binding> {
        self.binding(decl, self.symbols[decl].name.span)
    }

    /// Its heading, with the name of the routine or record that declares it before its own.
    fn qualified_heading(&self, decl: DeclId) -> Heading {
        let Decl { name, declaration, scope, .. } = &self.symbols[decl];
        let (scope, mut heading) = (&self.symbols[*scope], self.heading(name, &declaration.notes));
        let routine =
            scope.routine.map(|routine| &self.declared[routine]).filter(|routine| routine.kind != RoutineKind::Body);
        if let Some(declarer) =
            routine.map(|routine| &routine.heading).or(scope.record.map(|record| &self.declared[record].heading))
        {
            heading.name = format!("{}_{}", declarer.name, heading.name).into();
        }
        heading
    }

    fn bind(&mut self, decl: DeclId) -> Checked<Binding> {
        let Decl { block, declaration, .. } = self.symbols[decl];
        if block.section == Section::External {
            return self.bind_external(decl);
        }
        let mut declared = self.declared_type(decl)?;
        check_placement(self, decl, declared.ty)?;
        // After a bad initial value the variable is still known, so its uses are checked.
        if let Some(Ok((initial, deferred))) =
            declaration.initial.as_ref().map(|it| InitialValues(self).initial_value(&declared, it))
        {
            (declared.initial, self.variables.entry(decl).or_default().deferred) = (initial, deferred);
        }
        if block.is_generic {
            declared.initial = Generics(self).value(decl, &declared)?;
        }
        let is_parameter = matches!(block.section, Section::Input | Section::InOut);
        let is_constant =
            block.constant && !is_parameter && self.deferred(decl).is_empty() && declaration.location.is_none();
        let bound = self.add_variable(decl, &declared, is_constant)?;
        let value = (is_constant || matches!(bound, Bound::Overlaid)).then_some(declared.initial);
        Ok(Binding { bound, ty: declared.ty, value })
    }

    fn declared_type(&mut self, decl: DeclId) -> Checked<DeclaredType> {
        let Decl { block, declaration, first, .. } = self.symbols[decl];
        // Names that share a declaration share a type that is declared in place.
        let is_shared = declaration.names.len() > 1
            && !matches!(&declaration.ty.kind, TypeExprKind::Named(_, values) if values.is_empty());
        if is_shared && first != decl {
            let span = self.symbols[decl].name.span;
            let ty = self.binding(first, span)?.ty;
            if matches!(self.declared[self.declared.innermost(ty)], Type::Enumeration(_) | Type::Record(_)) {
                let initial = self.variables.get(&first).and_then(|it| it.type_initial.clone()).sure(self.reporter)?;
                self.variables.entry(decl).or_default().type_initial = Some(initial.clone());
                return Ok(DeclaredType { ty, initial });
            }
        }
        let heading = self.qualified_heading(decl);
        let declared = TypeReader(self).data_type(&declaration.ty, &heading)?;
        if is_shared || declaration.initial.is_some() {
            self.variables.entry(decl).or_default().type_initial = Some(declared.initial.clone());
        }
        // An abstract type has no instance to copy into.
        if block.section == Section::Input
            && self.declared.as_record(declared.ty).is_some_and(|record| self.declared[record].is_abstract)
        {
            return Ok(DeclaredType {
                ty: self.intern(Type::Reference { target: declared.ty, reach: Reach::Implicit }),
                initial: Value::Null,
            });
        }
        Ok(declared)
    }

    fn add_variable(&mut self, decl: DeclId, declared: &DeclaredType, is_constant: bool) -> Checked<Bound> {
        let Decl { block, declaration, scope, .. } = self.symbols[decl];
        let (name, ty) = (self.symbols[decl].name.clone(), declared.ty);
        if is_constant && (self.declared.elementary(ty).is_some() || matches!(self.declared[ty], Type::Enumeration(_)))
        {
            let heading = self.qualified_heading(decl);
            return Ok(Bound::Constant(self.declared.add(Constant { heading, ty, value: declared.initial.clone() })));
        }
        if let Some((address, span)) =
            declaration.location.as_ref().filter(|(it, _)| it.area.is_some() && !it.is_partial())
        {
            let location = Addresses(self).locate(&name.text, declared, address, &declaration.notes.comments, *span)?;
            self.image.locations[location.0].is_retained |= block.retain == Some(true);
            return Ok(Bound::Located(location));
        }
        let Scope { routine, record, .. } = self.symbols[scope];
        let is_body = routine.is_some_and(|routine| self.declared[routine].kind == RoutineKind::Body);
        let owner = match (block.section, routine, record) {
            (Section::Global | Section::Static, ..) => Owner::Record(RecordId::GLOBALS),
            (Section::InOut, _, Some(record)) if is_body => Owner::Record(record),
            (Section::Instance, _, Some(record)) | (_, None, Some(record)) => Owner::Record(record),
            (_, Some(routine), _) => Owner::Routine(routine),
            (_, None, None) => return self.reporter.impossible(),
        };
        if matches!(owner, Owner::Record(record) if self.declared[record].kind == RecordKind::Overlay) {
            return Ok(Bound::Overlaid);
        }
        let role = match block.section {
            Section::Input if matches!(self.declared[ty], Type::OpenArray { .. }) => Role::InOut,
            Section::Input => Role::Input,
            Section::Output => Role::Output,
            Section::InOut => Role::InOut,
            _ => Role::Internal,
        };
        let variable = Variable {
            name: match block.section {
                Section::Static | Section::Instance => self.qualified_heading(decl).name,
                Section::Global => self.symbols.global_label(decl),
                _ => Rc::clone(&name.text),
            },
            ty,
            owner,
            role,
            initial: declared.initial.clone(),
            retain: self.qualifier_of(decl, ty, is_constant),
            location: declaration.location.as_ref().map(|(address, _)| address.clone()),
            span: Some(name.span),
            comments: declaration.notes.comments.clone(),
        };
        let variable = self.declared.add(variable);
        let Owner::Record(record) = owner else { return Ok(Bound::Local(variable)) };
        if role == Role::InOut {
            return Ok(Bound::InOut(variable));
        }
        self.declared[record].fields.push(variable);
        if record == RecordId::GLOBALS {
            return Ok(Bound::Global(variable));
        }
        let Some(edge) = declaration.edge else { return Ok(Bound::Field(variable)) };
        let item =
            self.symbols.built_in_item(if edge == Edge::Rising { "R_TRIG" } else { "F_TRIG" }).sure(self.reporter)?;
        let detector = TypeReader(self).type_of_item(item, name.span)?.ty;
        let detector = self.declared.as_record(detector).sure(self.reporter)?;
        let input =
            EdgeInput { input: variable, detector, retain: block.retain, span: name.span.to(declaration.ty.span) };
        self.blocks.entry(record).or_default().edges.push(input);
        Ok(Bound::EdgeInput(variable))
    }

    /// A field without a qualifier is retained if what holds it is (6.5.6.2). Constants and nested instances are not.
    fn qualifier_of(&self, decl: DeclId, ty: TypeId, is_constant: bool) -> Option<bool> {
        let is_nested = self.record().is_some_and(|it| self.declared[it].kind.is_instance())
            && self.declared.as_instance(self.declared.innermost(ty)).is_some()
            && !self.rules.retains_nested_instances;
        if is_constant { Some(false) } else { self.symbols[decl].block.retain.or(is_nested.then_some(false)) }
    }

    fn bind_external(&mut self, decl: DeclId) -> Checked<Binding> {
        let Decl { block, declaration, .. } = self.symbols[decl];
        let name = self.symbols[decl].name.clone();
        if let Some(initialiser) = &declaration.initial {
            self.report(
                Code::BadInitialiser,
                initialiser.span(),
                "a VAR_EXTERNAL has no initial value; give it in the VAR_GLOBAL",
            );
        }
        let Some(global) = self.find_global(&name) else {
            self.sight().unless_broken(&name)?;
            return self
                .report(Code::ExternalMismatch, name.span, format!("there is no global variable `{name}`"))
                .suggest(&name.text, self.symbols.all_globals().map(|it| &*self.symbols[it].name.text))
                .help("declare it in a VAR_GLOBAL section, or add the file that does")
                .fail();
        };
        self.symbols.mentions.note(name.span, Meant::Variable(global));
        let (binding, global_span) = (self.binding(global, name.span)?, self.symbols[global].name.span);
        if !matches!(declaration.ty.kind, TypeExprKind::Enumeration { .. }) {
            let heading = self.qualified_heading(decl);
            let ty = TypeReader(self).data_type(&declaration.ty, &heading)?.ty;
            let is_any_string = matches!(declaration.ty.kind, TypeExprKind::String { length: None, .. })
                && self.declared.are_strings_alike(ty, binding.ty);
            if ty != binding.ty && !is_any_string {
                let message =
                    format!("`{name}` is {} here, but {} as a global", self.describe(ty), self.describe(binding.ty));
                self.report(Code::ExternalMismatch, declaration.ty.span, message)
                    .related(global_span, "the global is declared here");
            }
        }
        if self.symbols[global].block.constant && !block.constant {
            self.report(Code::ExternalMismatch, name.span, format!("`{name}` is a global constant"))
                .related(global_span, "declared CONSTANT here")
                .help("declare it in VAR_EXTERNAL CONSTANT");
        }
        Ok(binding)
    }
}
