//! Declares enumerations and named values.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::data_types::DeclaredType;
use super::site::{Site, Wanted};
use crate::job::job;
use crate::names::declared_value;
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::ast;
use crate::typed::{Elementary, Enumeration, Expr, Heading, Type, TypeId, Value};

job!(pub(super) Enumerations(Site<'r, 'a>));

impl Enumerations<'_, '_, '_> {
    pub fn declare_enumeration(
        &mut self,
        heading: &Heading,
        arguments: &[ast::Argument],
        written_base: Option<(TypeId, Span)>,
    ) -> Checked<DeclaredType> {
        let span = heading.span.sure(self.reporter)?;
        let Some(values) = arguments.iter().map(declared_value).collect::<Option<Vec<_>>>().filter(|it| !it.is_empty())
        else {
            return self.fail(
                Code::BadDeclaration,
                span,
                "write the values like `(Idle, Running)` or `INT (Low := 1)`",
            );
        };
        let base = match written_base {
            Some((ty, span)) => match self.declared.elementary(ty).filter(|base| base.is_integral()) {
                Some(base) => Some(base),
                None => {
                    return self.fail(Code::BadDeclaration, span, "named values need an integer or a bit string type");
                }
            },
            None if values.iter().any(|(_, number)| number.is_some()) => {
                self.beyond_standard(span, "an enumeration with numbers but no type");
                Some(Elementary::Int)
            }
            None => None,
        };
        let spans = values.iter().map(|(name, _)| name.span).collect();
        let id = self.declared.add(Enumeration {
            heading: heading.clone(),
            values: Vec::new(),
            initial: 0,
            spans,
            base,
            constants: Vec::new(),
        });
        let ty = self.intern(Type::Enumeration(id));
        let mut seen: FxHashMap<&str, Span> = FxHashMap::default();
        let mut next = 0;
        for (position, (name, written)) in values.into_iter().enumerate() {
            if let Some(first) = seen.insert(&name.key, name.span) {
                self.duplicate(name, first);
            }
            if let Some(base) = base {
                let wanted = written.map_or(Wanted::Implied(next, base, name.span), |it| Wanted::As(it, base.id()));
                // After an error the value still has a number, so that its uses cause no more.
                next = self.constant(wanted).ok().and_then(|value| value.as_integer()).unwrap_or(next);
                self.earlier_values.push((name.clone(), Expr::integer(next, base.id(), name.span)));
            }
            self.declared[id].values.push((Rc::clone(&name.text), next));
            base.into_iter().for_each(|base| self.declared.name_value(id, position, base));
            next += 1;
        }
        self.earlier_values.clear();
        // CODESYS starts at the value that is zero, where there is one.
        let starts_at_zero =
            self.rules.lenient_numbers && self.declared[id].values.iter().any(|(_, number)| *number == 0);
        Ok(DeclaredType {
            ty,
            initial: if starts_at_zero { Value::Integer(0) } else { self.declared.default_value(ty) },
        })
    }
}
