//! Resolves type expressions and type declarations.

use super::enumerations::Enumerations;
use super::inheritance::Inheritance;
use super::initial_values::InitialValues;
use super::layout::{DEPTH_LIMIT, Layouts, too_deep};
use super::pous::{Generics, Pous};
use super::resolver::{Lazy, Meaning};
use super::site::Site;
use crate::dialect::Feature;
use crate::job::job;
use crate::library::Generic;
use crate::names::{ItemId, ItemSource};
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::Extension;
use crate::syntax::ast::{self, Name, Path, ReferenceKind, TypeExprKind};
use crate::typed::{Elementary, Heading, Reach, RecordKind, STRING_CAPACITY_LIMIT, Type, TypeId, Value};

/// A type with the initial value that its declaration gives it.
#[derive(Clone)]
pub(crate) struct DeclaredType {
    pub ty: TypeId,
    pub initial: Value,
}

job!(pub(crate) TypeReader(Site<'r, 'a>));

impl<'a> TypeReader<'_, '_, 'a> {
    pub fn declare_type(&mut self, declaration: &'a ast::TypeDeclaration, item: ItemId) -> Checked<DeclaredType> {
        let heading = self.heading(&declaration.name, &declaration.notes);
        let declared = if let TypeExprKind::Structure { layout, members } = &declaration.ty.kind {
            let record = Pous(self).declare_structure(heading.clone(), *layout, members);
            if let Some(mode) = declaration.notes.attribute("PACK_MODE").filter(|_| self.rules.packs_structures) {
                let Ok(packing @ (0 | 1 | 2 | 4 | 8)) = mode.trim().parse::<u64>() else {
                    return self.fail(Code::BadDeclaration, declaration.name.span, "pack_mode is 0, 1, 2, 4 or 8");
                };
                self.records.entry(record).and_modify(|source| source.packing = packing.max(1));
            }
            let declared = self.plain(Type::Record(record));
            // Its members may refer to it.
            self.items.insert(item, Lazy::Done(Ok(Meaning::Type(declared.clone()))));
            Inheritance(self).extend(record, &declaration.extends, &[]);
            declared
        } else {
            self.data_type(&declaration.ty, &heading)?
        };
        if let Type::Enumeration(id) = self.declared[declared.ty]
            && self.rules.enumerations_as_names
            && declaration.notes.has_attribute("TO_STRING")
        {
            self.shown_by_name.insert(id);
        }
        if matches!(declaration.ty.kind, TypeExprKind::Named(..)) && declaration.initial.is_none() {
            InitialValues(self).note_alias_value(&declared, "an alias of it", declaration.ty.span);
        }
        let Some(initialiser) = &declaration.initial else { return Ok(declared) };
        // The initial value may name one of its own values.
        self.items.insert(item, Lazy::Done(Ok(Meaning::Type(declared.clone()))));
        let initial = InitialValues(self).constant_initial_value(&declared, initialiser)?;
        // An alias has a value of its own, but is the same type in Rust.
        if let (Type::Enumeration(id), Some(number)) = (self.declared[declared.ty], initial.as_integer())
            && self.declared[id].heading.span == heading.span
        {
            self.declared[id].initial = number;
        }
        Ok(DeclaredType { initial, ..declared })
    }

    fn plain(&mut self, ty: Type) -> DeclaredType {
        let ty = self.intern(ty);
        DeclaredType { ty, initial: self.declared.default_value(ty) }
    }

    /// `heading` names an enumeration or structure that is declared in place.
    pub fn data_type(&mut self, written: &'a ast::TypeExpr, heading: &Heading) -> Checked<DeclaredType> {
        let declared = self.data_type_of_any_depth(written, heading)?;
        if self.declared.layers(declared.ty).nth(DEPTH_LIMIT).is_some() {
            return too_deep(written.span, self.reporter);
        }
        Ok(declared)
    }

    fn data_type_of_any_depth(&mut self, written: &'a ast::TypeExpr, heading: &Heading) -> Checked<DeclaredType> {
        match &written.kind {
            TypeExprKind::Broken(error) => self.reporter.add((**error).clone()).fail(),
            TypeExprKind::Named(path, values) => {
                let declared = self.named_type(path)?;
                if values.is_empty() || self.declared.as_record(declared.ty).is_some() {
                    return Ok(declared);
                }
                Enumerations(self).declare_enumeration(heading, values, Some((declared.ty, path.span())))
            }
            TypeExprKind::Constructed(path, _) => {
                self.extension(written.span, Extension::Needs(Feature::Constructors, "an argument for FB_init"))?;
                let declared = self.named_type(path)?;
                if self.declared.as_record(declared.ty).is_none() {
                    return self.fail(
                        Code::BadArgument,
                        written.span,
                        format!("`{path}` has no FB_init to take these"),
                    );
                }
                Ok(declared)
            }
            TypeExprKind::Enumeration { values, base } => {
                let base = match base {
                    Some(path) => Some((self.named_type(path)?.ty, path.span())),
                    None => None,
                };
                Enumerations(self).declare_enumeration(heading, values, base)
            }
            TypeExprKind::Subrange(path, limits) => {
                let base = self.named_type(path)?.ty;
                let is_allowed =
                    |base: &Elementary| base.is_integer() || base.is_integral() && self.rules.lenient_numbers;
                let Some(base) = self.declared.elementary(base).filter(is_allowed) else {
                    return self.fail(Code::BadDeclaration, path.span(), "a subrange needs an integer type");
                };
                let (low, high) = self.limits(limits, base)?;
                let starts_at_zero = self.rules.subranges_start_at_zero && low < 0 && high >= 0;
                let is_guarded = !self.rules.unguarded_subranges || self.checks_ranges();
                Ok(self.plain(Type::Subrange { base, low, high, starts_at_zero, is_guarded }))
            }
            TypeExprKind::String { wide, length } => {
                let capacity = match length {
                    Some(length) => self.string_capacity(length)?,
                    None => self.rules.default_string_capacity,
                };
                Ok(self.plain(Type::String { wide: *wide, capacity }))
            }
            TypeExprKind::Array(dimensions, element) => self.array_type(dimensions, element, heading, written.span),
            TypeExprKind::Structure { layout, members } => {
                self.beyond_standard(written.span, "a structure declared in place");
                let record = Pous(self).declare_structure(heading.clone(), *layout, members);
                Ok(self.plain(Type::Record(record)))
            }
            TypeExprKind::Reference(kind, target) => {
                let target = self.data_type(target, heading)?.ty;
                let ty = match (kind, self.declared[target]) {
                    (_, Type::OpenArray { .. } | Type::Reference { reach: Reach::Implicit, .. }) => {
                        return self.fail(Code::BadDeclaration, written.span, "nothing can refer to this type");
                    }
                    (ReferenceKind::Implicit, _) => Type::Reference { target, reach: Reach::Implicit },
                    (ReferenceKind::Pointer, _) => self.pointer_to(target),
                    (ReferenceKind::Explicit, _) => Type::Reference { target, reach: Reach::Explicit },
                };
                Ok(self.plain(ty))
            }
        }
    }

    /// A pointer to an instance or to a reference is a reference, unless storage finds that it must be more.
    pub fn pointer_to(&mut self, target: TypeId) -> Type {
        if Layouts(self).is_plain(target) {
            Type::Pointer(target)
        } else {
            Type::Reference { target, reach: Reach::Explicit }
        }
    }

    pub fn elementary_named(&self, name: &Name) -> Option<Elementary> {
        let key = crate::dialect::standard_name(self.rules.names.types, &name.key);
        Elementary::from_name(key).filter(|_| name.is(key) || self.sight().find(name).is_none())
    }

    /// A type of a shipped library, such as `("__SYSTEM", "ANYTYPE")`, whatever the user declares.
    pub fn shipped_type(&mut self, library: &str, key: &str, used_at: Span) -> Checked<TypeId> {
        let item = self.symbols.shipped_item(library, key).sure(self.reporter)?;
        Ok(self.type_of_item(item, used_at)?.ty)
    }

    pub fn named_type(&mut self, path: &Path) -> Checked<DeclaredType> {
        if path.qualifiers.iter().all(|library| self.is_built_in_library(library)) && path.constants.is_empty() {
            if let Some(&(_, capacity)) = self.rules.names.string_types.iter().find(|(key, _)| path.name.is(key))
                && self.sight().find(&path.name).is_none()
            {
                return Ok(self.plain(Type::String { wide: false, capacity }));
            }
            if let Some(elementary) = self.elementary_named(&path.name) {
                return Ok(self.plain(Type::Elementary(elementary)));
            }
            if path.name.is("ANY") || path.name.key.starts_with("ANY_") && self.sight().find(&path.name).is_none() {
                if self.rules.has(Feature::Pointers) && Generic::named(&path.name.key).is_some() {
                    self.extension(path.span(), Extension::Needs(Feature::Pointers, "a generic input"))?;
                    let ty = self.shipped_type("__SYSTEM", "ANYTYPE", path.span())?;
                    self.declared.descriptor = self.declared.as_record(ty);
                    return Ok(self.plain(self.declared[ty]));
                }
                let message = format!("`{path}` is a generic type, which only standard functions can have");
                return self.fail_with_help(
                    Code::Unsupported,
                    path.span(),
                    message,
                    "declare one POU for each type, or give `--dialect codesys`",
                );
            }
            if path.name.is("PVOID") && self.sight().find(&path.name).is_none() {
                self.extension(path.span(), Extension::Needs(Feature::Pointers, "PVOID"))?;
                return Ok(self.plain(Type::Pointer(Elementary::Byte.id())));
            }
        }
        let item = self.find_item(path)?;
        self.note_order(path.span(), self.symbols[item].source.name().span);
        let meaning = Generics(self).meaning(item, path)?;
        self.type_meant(meaning, item, path.span())
    }

    pub fn type_of_item(&mut self, item: ItemId, span: Span) -> Checked<DeclaredType> {
        let meaning = Pous(self).meaning(item, span)?;
        self.type_meant(meaning, item, span)
    }

    fn type_meant(&mut self, meaning: Meaning, item: ItemId, span: Span) -> Checked<DeclaredType> {
        let source: ItemSource<'a> = self.symbols[item].source;
        match meaning {
            Meaning::Type(declared) => Ok(declared),
            Meaning::Record(record) => match self.declared[record].kind {
                RecordKind::Interface => {
                    let target = self.intern(Type::Record(record));
                    Ok(self.plain(Type::Reference { target, reach: Reach::Interface }))
                }
                RecordKind::Program => {
                    let message =
                        format!("`{}` is a program, which only a configuration can instantiate", source.name());
                    self.fail_with_help(Code::BadDeclaration, span, message, "make it a FUNCTION_BLOCK")
                }
                _ => Ok(self.plain(Type::Record(record))),
            },
            Meaning::Function(_) => {
                self.fail(Code::UnknownType, span, format!("`{}` is a function, not a type", source.name()))
            }
        }
    }

    pub fn string_capacity(&mut self, length: &ast::Expr) -> Checked<u32> {
        let capacity = self.constant_integer(length)?;
        let (least, most) = if self.rules.long_strings { (0, STRING_CAPACITY_LIMIT) } else { (1, i16::MAX as u32) };
        match u32::try_from(capacity) {
            Ok(capacity) if (least..=most).contains(&capacity) => Ok(capacity),
            _ => self.fail(Code::Limit, length.span, format!("a string holds from {least} to {most} characters")),
        }
    }

    fn limits(&mut self, range: &ast::Range, within: Elementary) -> Checked<(i128, i128)> {
        let upper = range.high.as_ref().sure(self.reporter)?;
        let (low, high) = (self.constant_integer(&range.low)?, self.constant_integer(upper)?);
        let span = range.low.span.to(upper.span);
        if let Some(limit) = [low, high].into_iter().find(|limit| !within.range().contains(limit)) {
            return self.fail(Code::OutOfRange, span, format!("the limit {limit} does not fit {}", within.name()));
        }
        if low > high {
            return self.fail(
                Code::BadDeclaration,
                span,
                format!("{low}..{high} is empty; write the lower limit first"),
            );
        }
        Ok((low, high))
    }

    fn array_type(
        &mut self,
        dimensions: &[Option<ast::Range>],
        element: &'a ast::TypeExpr,
        heading: &Heading,
        span: Span,
    ) -> Checked<DeclaredType> {
        let mut declared = self.data_type(element, heading)?;
        if matches!(self.declared[declared.ty], Type::OpenArray { .. } | Type::Reference { reach: Reach::Implicit, .. })
        {
            return self.fail(Code::BadDeclaration, element.span, "an array cannot hold this type");
        }
        if dimensions.iter().all(Option::is_none) {
            return Ok(self.plain(Type::OpenArray { element: declared.ty, dimensions: dimensions.len() as u32 }));
        }
        if dimensions.len() > 16 {
            return self.fail(Code::Limit, span, "an array has at most 16 dimensions");
        }
        for (inner_dimensions, dimension) in dimensions.iter().rev().enumerate() {
            let Some(range) = dimension else {
                return self.fail(Code::BadDeclaration, span, "either every dimension is `*`, or none");
            };
            let (low, high) = self.limits(range, Elementary::Dint)?;
            let continues = inner_dimensions > 0;
            let ty = self.intern(Type::Array { element: declared.ty, low: low as i64, high: high as i64, continues });
            declared = DeclaredType { ty, initial: Value::Array([((high - low + 1) as u64, declared.initial)].into()) };
        }
        Layouts(self).check_element_count(declared.ty, span)?;
        Ok(declared)
    }
}
