//! What stands after a dot.

use std::rc::Rc;

use super::designators::Designators;
use super::lookup::Lookup;
use super::subscripts::Subscripts;
use crate::check::declarations::{Bound, Layouts, Signatures, Variables};
use crate::check::expressions::checker::BodyChecker;
use crate::check::expressions::operand::{Designator, Protection, Resolved};
use crate::check::values::{Operators, ValueNames};
use crate::dialect::Feature;
use crate::job::job;
use crate::names::{DeclId, Meant};
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::Extension;
use crate::syntax::ast::{self, Access, Name, Section};
use crate::typed::{
    Elementary, Expr, Member, Place, Property, Reach, RecordId, RecordKind, Root, RoutineId, Step, StepKind, Type,
    TypeId, Value, VariableId,
};

job!(pub(crate) Members(BodyChecker<'r, 'a>));

impl Members<'_, '_, '_> {
    /// `written` is the span of the base.
    pub fn member_of(&mut self, base: Resolved, written: Span, name: &Name, is_called: bool) -> Checked<Resolved> {
        let span = written.to(name.span);
        let mut whole = match base {
            Resolved::Namespace(module) => {
                if let Some(global) = self.symbols.global_in(module, &name.key) {
                    return Lookup(self).variable_or_constant(global, span);
                }
                let mut lists = self.symbols.lists_with_property(&name.key).into_iter();
                if let Some(list) = lists.find(|&it| self.symbols.module_of(it) == module) {
                    return self.property_of_list(list, name);
                }
                let member = self.sight().member_of_namespace(module, name)?;
                return Lookup(self).resolve_member(member, span);
            }
            Resolved::Type(ty) => return self.member_of_type(ty, name, span),
            Resolved::Super(base) => {
                let this = self.own_instance(span)?;
                if let Some(resolved) = self.routine_member(this.clone(), base, name, false) {
                    return resolved;
                }
                this.into()
            }
            other => Designators(self).with_parts(other, written)?,
        };
        if let Type::Reference { target, reach: Reach::Interface } = self.declared[whole.place.ty()] {
            whole = Place::new(Root::Target(Box::new(Designators(self).read(whole.place, written)?)), target).into();
        }
        let Some(record) = self.declared.as_record(whole.place.ty()) else {
            return self.member_of_plain_value(whole, written, name);
        };
        if whole.place.is_whole()
            && self.declared[record].kind.is_instance()
            && (is_called || self.visible_field(record, &name.key).is_none())
            && let Some(resolved) = self.routine_member(whole.place.clone(), record, name, true)
        {
            return resolved;
        }
        self.field_of(whole, record, name, span)
    }

    pub(super) fn property_of_list(&mut self, list: DeclId, name: &Name) -> Checked<Resolved> {
        let instance = Lookup(self).variable_or_constant(list, name.span)?;
        self.member_of(instance, name.span, name, false)
    }

    fn member_of_type(&mut self, ty: TypeId, name: &Name, span: Span) -> Checked<Resolved> {
        // A variable may share its type's name, so `Color.Red` is read this way only when nothing else fits.
        let Some(record) = self.declared.as_record(ty) else {
            self.beyond_standard(span, "`.` before an enumerated value");
            return ValueNames(self).qualified_value(ty, name, span).map(Resolved::Value);
        };
        let decl = self.find_field(record, name)?;
        let block = self.symbols[decl].block;
        let is_of_type = match Variables(self).binding(decl, span)?.bound {
            Bound::Field(_) | Bound::EdgeInput(_) | Bound::InOut(_) => {
                let is_own = self.record().is_some_and(|own| self.declared.conforms(own, record));
                block.constant && (self.routine.is_none() || is_own)
            }
            _ => block.constant || block.section == Section::Static,
        };
        if !is_of_type {
            return self.fail(
                Code::NotAVariable,
                span,
                format!("`{}` is a type; name an instance of it", self.describe(ty)),
            );
        }
        self.extension(span, Extension::Needs(Feature::NamedInstances, "a member of a type"))?;
        Lookup(self).variable_or_constant(decl, span)
    }

    fn member_of_plain_value(&mut self, whole: Designator, written: Span, name: &Name) -> Checked<Resolved> {
        let (ty, span) = (whole.place.ty(), written.to(name.span));
        if let Some(value) = self.value_named(ty, &name.key, span) {
            self.beyond_standard(span, "`.` before an enumerated value");
            return Ok(Resolved::Value(value));
        }
        let is_integral = self.declared.elementary(ty).is_some_and(Elementary::is_integral);
        if is_integral && self.rules.named_bits && self.find_variable(name).is_some() {
            let number = self.constant_integer(&ast::Expr::named(name.clone()))?;
            return Subscripts(self).part(whole, 1, number, span).map(Resolved::Variable);
        }
        let message = format!("{} is {}, which has no member `{name}`", self.quote(written), self.describe(ty));
        let is_reference = matches!(self.declared[ty], Type::Reference { .. } | Type::Pointer(_));
        self.report(Code::UnknownMember, name.span, message)
            .maybe_help(is_reference.then(|| format!("follow it first, with `^.{name}`")))
            .fail()
    }

    /// A property's getter and setter.
    pub(super) fn accessors(&self, record: RecordId, name: &Name) -> [Option<RoutineId>; 2] {
        let members = [Member::Getter, Member::Setter].map(|kind| kind(Rc::clone(&name.key)));
        members.map(|member| self.rules.has(Feature::Properties).then(|| self.find_method(record, &member))?)
    }

    /// A method or a property, if the record has one of that name.
    pub fn routine_member(
        &mut self,
        receiver: Place,
        record: RecordId,
        name: &Name,
        binds_late: bool,
    ) -> Option<Checked<Resolved>> {
        let method = self.method_named(record, name);
        let [getter, setter] = if method.is_none() { self.accessors(record, name) } else { [None; 2] };
        let routine = method.or(getter).or(setter)?;
        self.symbols.mentions.note(name.span, Meant::Routine(routine));
        let access = self.access_of(routine);
        Some(if !self.may_use(access, self.declared[routine].owner?) {
            self.inaccessible(name, access, self.declared[routine].heading.span)
        } else if method.is_some() {
            Ok(Resolved::Method { receiver, routine, binds_late })
        } else {
            self.property(Property { receiver, getter, setter, binds_late, span: name.span }, routine)
        })
    }

    fn property(&mut self, property: Property, first: RoutineId) -> Checked<Resolved> {
        let span = property.span;
        for accessor in property.getter.into_iter().chain(property.setter) {
            if Signatures(self).signature(accessor)?.iter().any(|formal| formal.decl.is_some()) {
                return self.fail(Code::BadDeclaration, span, "a property's accessors take no parameters");
            }
        }
        let Some(variable) = self.routines.get(&first).and_then(|it| it.own_variable) else {
            return self.fail(Code::BadDeclaration, span, "this property has no type");
        };
        Ok(Place::new(Root::Property(Box::new(property)), self.declared[variable?].ty).into())
    }

    /// A standard block has no room for its `ENO`. Where that is read, the instance's owner keeps its opposite.
    pub fn disabled_flag(&self, instance: &Place) -> Option<Place> {
        let (Root::This, [Step { kind: StepKind::Field(field), ty }]) = (&instance.root, &*instance.path) else {
            return None;
        };
        let (field, kind) = (&self.declared[*field], self.declared[self.declared.as_record(*ty)?].kind);
        let is_read = self.rules.standard_eno_members
            && matches!(kind, RecordKind::Standard(..))
            && self.symbols.with_eno_read.contains(&*field.name.to_uppercase());
        let span = field.span.filter(|_| is_read)?;
        Some(Place::new(Root::Memory(span, 0, format!("{}_disabled", field.name).into()), TypeId::BOOL))
    }

    fn field_of(&mut self, whole: Designator, record: RecordId, name: &Name, span: Span) -> Checked<Resolved> {
        let kind = self.declared[record].kind;
        if kind.is_instance() && name.is("ENO") && whole.place.is_whole() && self.visible_field(record, "ENO").is_none()
        {
            if let Some(flag) = self.disabled_flag(&whole.place) {
                let eno = Operators(self).not(Expr::read(flag, span))?;
                let place = Place::new(Root::Value(Box::new(eno)), TypeId::BOOL);
                return Ok(Resolved::Variable(Designator { place, protection: Protection::Output, value: None }));
            }
            if matches!(kind, RecordKind::Standard(..)) {
                return self.fail(
                    Code::UnknownMember,
                    span,
                    "read a standard block's ENO in its call, with `ENO => variable`",
                );
            }
            if kind != RecordKind::Interface {
                let place = whole.place.then(StepKind::Eno, TypeId::BOOL);
                return Ok(Resolved::Variable(Designator { place, protection: Protection::Output, value: None }));
            }
        }
        let decl = self.find_field(record, name)?;
        self.check_access(decl, name)?;
        let (binding, block) = (Variables(self).binding(decl, name.span)?, self.symbols[decl].block);
        let is_outside = kind.is_instance() && !self.may_use(Access::Protected, record) && !whole.place.is_this();
        let protection = match (whole.protection, block.section) {
            (_, Section::InOut) => Protection::None,
            _ if block.constant && block.section != Section::Input => Protection::Constant,
            (Protection::OwnInput, _) if kind.is_instance() && !self.rules.open_classes => Protection::Constant,
            (Protection::Constant | Protection::Output, _) => whole.protection,
            (_, Section::Output) if is_outside && kind != RecordKind::Program => Protection::Output,
            (_, Section::Input) if is_outside => Protection::OthersInput,
            (inherited, _) => inherited,
        };
        let member =
            |(whole, field): (&Value, VariableId)| whole.field(field).unwrap_or(&self.declared[field].initial).clone();
        let value = whole.value.as_ref().zip(binding.as_field()).map(member);
        let place = match (binding.bound, &value) {
            (Bound::Constant(_), _) => return Lookup(self).variable_or_constant(decl, span),
            (Bound::Global(_) | Bound::Located(_) | Bound::Local(_), _) => binding.as_global().sure(self.reporter)?,
            (_, Some(value)) if self.routine.is_none() => {
                Place::of_value(Expr::constant(value.clone(), binding.ty, span))
            }
            (Bound::Field(field) | Bound::EdgeInput(field), _) => {
                self.running(span).map(|_| whole.place.then(StepKind::Field(field), binding.ty))?
            }
            (Bound::InOut(in_out), _) => whole.place.then(StepKind::InOut(in_out), binding.ty),
            (Bound::Overlaid, _) => {
                self.running(span)?;
                Layouts(self).overlay_bytes(record)?;
                whole.place.then(StepKind::Overlaid(self.offset(decl)), binding.ty)
            }
        };
        Ok(Resolved::Variable(Designator { place, protection, value }))
    }
}
