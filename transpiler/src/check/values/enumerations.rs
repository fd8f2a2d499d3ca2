//! The names of enumerated values, and the types that they take from their context.

use super::typer::Typer;
use crate::check::declarations::TypeReader;
use crate::job::job;
use crate::names::{ItemId, ItemSource};
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::ast::Name;
use crate::typed::{Expr, Type, TypeId, Value};

job!(pub(crate) ValueNames(Typer<'r, 'a>));

impl ValueNames<'_, '_, '_> {
    pub fn qualified_value(&mut self, ty: TypeId, name: &Name, span: Span) -> Checked<Expr> {
        if let Some(value) = self.value_named(ty, &name.key, span) {
            return Ok(value);
        }
        let values = if let Type::Enumeration(id) = self.declared[ty] { &*self.declared[id].values } else { &[] };
        let message = format!("{} has no value `{name}`", self.describe(ty));
        self.report(Code::UnknownMember, name.span, message)
            .suggest(&name.text, values.iter().map(|(name, _)| &**name))
            .fail()
    }

    /// A value's name with no type before it, if it is one. Where several types have it, the context will choose.
    pub fn bare_value(&mut self, name: &Name) -> Option<Checked<Expr>> {
        if let Some((_, value)) = self.earlier_values.iter().find(|(earlier, _)| earlier.key == name.key) {
            return Some(Ok(value.clone()));
        }
        Some(match *self.sight().layers().value_owners(&name.key) {
            [] => return None,
            [Some(item)] if self.sight().is_in_view(item) => TypeReader(self)
                .type_of_item(item, name.span)
                .and_then(|owner| self.qualified_value(owner.ty, name, name.span)),
            _ => Ok(Expr::constant(Value::Text(name.key.encode_utf16().collect()), TypeId::UNTYPED_NAME, name.span)),
        })
    }

    fn key_of(&self, name: &Expr) -> Checked<String> {
        let Some(Value::Text(key)) = name.value() else { return self.reporter.impossible() };
        Ok(String::from_utf16_lossy(key))
    }

    /// Chooses the type of a value's name: the wanted one if it has the value, or else the only one in view.
    pub fn choose_value(&mut self, name: &Expr, wanted: Option<TypeId>) -> Checked<Expr> {
        let key = self.key_of(name)?;
        if let Some(value) = wanted.and_then(|ty| self.value_named(ty, &key, name.span)) {
            return Ok(value);
        }
        let mut types = Vec::new();
        let nearest = self.sight().layers().nearest_value_owners(&key);
        for &item in &nearest {
            if self.sight().is_in_view(item) && !self.is_being_resolved(item) {
                types.push(TypeReader(self).type_of_item(item, name.span)?.ty);
            }
        }
        // A library's type does not compete with the project's, even if a variable in view has it.
        let all = self.sight().layers().value_owners(&key.as_str().into()).into_iter().flatten();
        let farther = Vec::from_iter(all.filter(|it| !nearest.contains(it)).filter_map(|it| self.resolved_type(it)));
        types.extend(self.types_of_variables_in_view().into_iter().filter(|ty| !farther.contains(ty)));
        let mut values: Vec<Expr> = types.iter().filter_map(|&ty| self.value_named(ty, &key, name.span)).collect();
        values.sort_by_key(|value| value.ty);
        values.dedup_by_key(|value| value.ty);
        // A type that asks to be written before its values yields to one that does not.
        let is_qualified = |&item: &ItemId| matches!(self.symbols[item].source, ItemSource::Type(it) if it.notes.has_attribute("QUALIFIED_ONLY"));
        let qualified =
            Vec::from_iter(nearest.into_iter().filter(is_qualified).filter_map(|it| self.resolved_type(it)));
        if values.iter().any(|value| !qualified.contains(&value.ty)) {
            values.retain(|value| !qualified.contains(&value.ty));
        }
        let written = self.quote(name.span);
        match &*values {
            // Once more, so that this is the last that the name is noted to mean.
            [only] => self.value_named(only.ty, &key, name.span).sure(self.reporter),
            [] => self.fail(Code::Undeclared, name.span, format!("{written} is not declared here")),
            [first, second, ..] => {
                let (first, second) = (self.describe(first.ty), self.describe(second.ty));
                let message = format!("{written} is a value of both {first} and {second}");
                self.fail_with_help(
                    Code::Ambiguous,
                    name.span,
                    message,
                    format!("write its type before it, as in `{first}#…`"),
                )
            }
        }
    }

    /// The types of the variables in view that are resolved, for their enumerations declared in place.
    fn types_of_variables_in_view(&self) -> Vec<TypeId> {
        let records = self.record().into_iter().flat_map(|record| self.declared.lineage(record));
        let scopes =
            records.filter_map(|record| self.records.get(&record)).map(|source| source.scope).chain([self.scope]);
        let decls = scopes.flat_map(|scope| self.symbols.variables_of(scope)).chain(self.symbols.all_globals());
        decls.filter_map(|decl| self.resolved(decl)).map(|binding| self.declared.innermost(binding.ty)).collect()
    }

    /// The type of the first of these names that only one type declares, or else of the first.
    pub fn type_of_names(&mut self, names: &[Expr]) -> Checked<TypeId> {
        let is_unique = |key: &String| self.sight().layers().value_owners(&key.as_str().into()).len() == 1;
        let keys = names.iter().filter(|it| it.ty == TypeId::UNTYPED_NAME).map(|it| (it, self.key_of(it)));
        let unique = keys.clone().find(|(_, key)| key.as_ref().is_ok_and(is_unique)).map(|(name, _)| name);
        let name = unique.or(names.first()).sure(self.reporter)?;
        Ok(self.choose_value(name, None)?.ty)
    }
}
