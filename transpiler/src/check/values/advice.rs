//! What was probably meant, where a value has the wrong type.

use super::typer::Typer;
use crate::source::{Checked, Code, Mend, Span};
use crate::syntax::quoted_statement;
use crate::typed::{Elementary, Expr, Family, Role, TimeKind, Type, TypeId};

pub(crate) struct Advice {
    help: String,
    mend: Option<Mend>,
}

impl Typer<'_, '_> {
    /// Fails with the advice for a value where another type is wanted, or else with `help`.
    pub fn fail_with_advice<T>(
        &self,
        (code, span, message): (Code, Span, String),
        advice: Option<Advice>,
        help: Option<String>,
    ) -> Checked<T> {
        let (help, mend) = advice.map_or((help, None), |it| (Some(it.help), it.mend));
        self.report(code, span, message).maybe_help(help).mend(mend).fail()
    }

    pub fn advice(&self, value: &Expr, wanted: TypeId) -> Option<Advice> {
        let is_duration =
            self.declared.elementary(wanted).map(Elementary::family) == Some(Family::Time(TimeKind::Duration));
        match (self.declared[value.ty], self.declared[wanted]) {
            (Type::Record(_), Type::Elementary(_) | Type::UntypedInteger) => self.meant_output(value, wanted),
            (Type::Elementary(Elementary::Bool), Type::Record(block)) if self.declared.is_standard_record(wanted) => {
                let (name, input) = (self.describe(wanted), &self.declared[*self.declared[block].fields.first()?].name);
                Some(Advice {
                    help: format!("a {name} is called, not assigned: write `name({input} := …);`"),
                    mend: None,
                })
            }
            (Type::String { wide, .. }, Type::String { wide: other, .. }) if wide != other => {
                self.other_quotes(value, wide)
            }
            (Type::UntypedInteger | Type::UntypedReal, _) if is_duration && value.value().is_some() => {
                let number = value.value()?.as_real()?;
                let help = format!("a time has `T#` and a unit: write `T#{number}ms` or `T#{number}s`");
                Some(Advice { help, mend: (number == 0.0).then(|| Mend::write(value.span, "T#0s")) })
            }
            _ => None,
        }
    }

    /// An instance that stands for one of its outputs.
    fn meant_output(&self, value: &Expr, wanted: TypeId) -> Option<Advice> {
        let block = self.declared.as_instance(value.ty)?;
        let fits = |ty| ty == wanted || wanted == TypeId::UNTYPED_INTEGER && ty != TypeId::BOOL;
        let fields = self.declared[block].fields.iter().map(|&it| &self.declared[it]);
        let outputs = Vec::from_iter(fields.filter(|it| it.role == Role::Output && fits(it.ty)).take(6));
        let names = Vec::from_iter(outputs.iter().map(|it| format!("`.{}`", it.name)));
        let help =
            format!("an instance has no value of its own; read its output, by writing {} after it", names.join(" or "));
        let end = Span { start: value.span.end, ..value.span };
        let mend = Mend::write(end, format!(".{}", outputs.first()?.name));
        let is_written = !crate::syntax::is_markup(&self.reporter.sources[end.file])
            || self.reporter.sources.text(value.span).ends_with(|it: char| it.is_alphanumeric() || it == ']');
        Some(Advice { help, mend: (outputs.len() == 1 && is_written).then_some(mend) })
    }

    fn other_quotes(&self, literal: &Expr, is_wide: bool) -> Option<Advice> {
        let (own, other, help) = match is_wide {
            true => ('"', '\'', "double quotes make a WSTRING; a STRING has single quotes"),
            false => ('\'', '"', "single quotes make a STRING; a WSTRING has double quotes"),
        };
        let written = quoted_statement(self.reporter.sources, literal.span);
        let inside = written.strip_prefix(own)?.strip_suffix(own).filter(|_| literal.value().is_some())?;
        // The two kinds have other escapes.
        let mend =
            (!inside.contains(['$', other])).then(|| Mend::write(literal.span, format!("{other}{inside}{other}")));
        Some(Advice { help: help.into(), mend })
    }
}
