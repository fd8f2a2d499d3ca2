//! Initial values of every form.

use super::data_types::DeclaredType;
use super::layout::Layouts;
use super::site::{Evaluated, Site, Wanted};
use super::variables::Variables;
use crate::job::job;
use crate::names::DeclId;
use crate::source::{Checked, Code, Mend, Span, Sure};
use crate::syntax::ast::{self, Initialiser, Name};
use crate::typed::{Expr, Member, RecordId, RecordKind, Step, StepKind, Type, TypeId, Value, VariableId, push_run};

/// Values in one array's initialiser, after repetitions of lists are spelled out.
const RUN_LIMIT: usize = 1_000_000;

/// A part of an initial value that only the running program can give, such as a reference.
#[derive(Clone)]
pub(crate) struct Deferred<'a> {
    pub path: Vec<Step>,
    /// Set if the value is for a property of the instance at the path.
    pub property: Option<&'a Name>,
    pub value: &'a Initialiser,
}

type Runs = Vec<(u64, Value)>;

job!(pub(crate) InitialValues(Site<'r, 'a>));

impl<'a> InitialValues<'_, '_, 'a> {
    pub fn constant_initial_value(&mut self, declared: &DeclaredType, initialiser: &'a Initialiser) -> Checked<Value> {
        let (value, deferred) = self.initial_value(declared, initialiser)?;
        match deferred.first() {
            Some(part) => self.not_constant(part.value.span()),
            None => Ok(value),
        }
    }

    pub fn initial_value(
        &mut self,
        declared: &DeclaredType,
        initialiser: &'a Initialiser,
    ) -> Checked<(Value, Vec<Deferred<'a>>)> {
        let span = initialiser.span();
        match (initialiser, self.declared[declared.ty]) {
            (Initialiser::Value(value), ty) => {
                let is_reference = matches!(ty, Type::Reference { .. } | Type::Pointer(_));
                match self.try_constant(Wanted::Initial(value, declared.ty)) {
                    Evaluated::Constant(constant) => Ok((constant?.value().sure(self.reporter)?.clone(), Vec::new())),
                    Evaluated::AtRunTime(span) => {
                        if !is_reference {
                            self.beyond_standard(span, "an initial value that is not constant");
                        }
                        Ok((
                            declared.initial.clone(),
                            vec![Deferred { path: Vec::new(), property: None, value: initialiser }],
                        ))
                    }
                }
            }
            (Initialiser::Array(elements, _), Type::Array { .. }) => self.initial_array(declared, elements, span),
            (Initialiser::Structure(members, _), Type::Record(record)) => {
                self.initial_record(declared, record, members)
            }
            (Initialiser::Structure(..), _) => {
                self.fail(Code::BadInitialiser, span, format!("{} has no members to set", self.describe(declared.ty)))
            }
            (Initialiser::Array(..), _)
                if declared.ty.may_be_real() && has_decimal_comma(self.reporter.sources.text(span)) =>
            {
                let standard = self.reporter.sources.text(span).replace(',', ".");
                let message = format!("a number has a decimal point, not a comma; write `{standard}`");
                self.report(Code::BadInitialiser, span, message).mend(Mend::write(span, standard)).fail()
            }
            (Initialiser::Array(..) | Initialiser::Repeat(..), _) => self.fail(
                Code::BadInitialiser,
                span,
                format!("{} takes one value, not a list", self.describe(declared.ty)),
            ),
        }
    }

    /// Warns where an alias's initial value is handed on, which it is not on the vendor's controller.
    pub fn note_alias_value(&self, alias: &DeclaredType, heir: &str, span: Span) {
        let is_plain = matches!(
            self.declared[self.declared.innermost(alias.ty)],
            Type::Elementary(_) | Type::Subrange { .. } | Type::String { .. }
        );
        if self.rules.shallow_alias_values && is_plain && alias.initial != self.declared.default_value(alias.ty) {
            let message = format!("CODESYS does not give an alias's initial value to {heir}, but st2rs does");
            self.report(Code::DialectsDiffer, span, message).help("write the value that is meant here");
        }
    }

    fn initial_record(
        &mut self,
        declared: &DeclaredType,
        record: RecordId,
        members: &'a [(Name, Initialiser)],
    ) -> Checked<(Value, Vec<Deferred<'a>>)> {
        if self.declared[record].kind == RecordKind::Overlay {
            return Layouts(self).initial_overlay(declared, record, members).map(|value| (value, Vec::new()));
        }
        let Value::Record(inherited) = &declared.initial else { return self.reporter.impossible() };
        let (mut fields, mut deferred) = (inherited.to_vec(), Vec::new());
        for (position, (name, initialiser)) in members.iter().enumerate() {
            if let Some((first, _)) = members[..position].iter().find(|(earlier, _)| earlier.key == name.key) {
                self.duplicate(name, first.span);
            }
            if self.is_property(record, name) {
                deferred.push(Deferred { path: Vec::new(), property: Some(name), value: initialiser });
                continue;
            }
            let decl = self.find_field(record, name)?;
            let field = self.initialised_field(decl, name)?;
            let ty = self.declared[field].ty;
            let steps = [Step { kind: StepKind::Field(field), ty }];
            // A setter must neither see this value nor overwrite it.
            if matches!(initialiser, Initialiser::Value(_)) && deferred.iter().any(|it| it.property.is_some()) {
                deferred.push(Deferred { path: steps.into(), property: None, value: initialiser });
                continue;
            }
            let initial = declared.initial.field(field).unwrap_or(&self.declared[field].initial).clone();
            let (value, parts) = self.initial_value(&DeclaredType { ty, initial }, initialiser)?;
            fields.retain(|(earlier, _)| *earlier != field);
            fields.push((field, value));
            deferred.extend(inside(&steps, parts));
        }
        Ok((Value::Record(fields.into()), deferred))
    }

    pub fn is_property(&self, record: RecordId, name: &Name) -> bool {
        let members = [Member::Getter, Member::Setter].map(|kind| kind(name.key.clone()));
        self.visible_field(record, &name.key).is_none()
            && members.iter().any(|it| self.find_method(record, it).is_some())
    }

    fn initialised_field(&mut self, decl: DeclId, name: &Name) -> Checked<VariableId> {
        if !self.rules.open_classes {
            self.check_access(decl, name)?;
        }
        let field = Variables(self).binding(decl, name.span)?.as_field();
        field.map_or_else(
            || self.fail(Code::BadInitialiser, name.span, format!("`{name}` cannot be given an initial value here")),
            Ok,
        )
    }

    fn initial_array(
        &mut self,
        declared: &DeclaredType,
        elements: &'a [Initialiser],
        span: Span,
    ) -> Checked<(Value, Vec<Deferred<'a>>)> {
        let (mut bounds, mut element) = self.declared.dimensions(declared.ty);
        let is_nested = elements.iter().any(|element| matches!(element, Initialiser::Array(..)));
        if is_nested && !matches!(self.declared[element], Type::Array { .. }) {
            // Brackets around each row are a common way to write several dimensions.
            if let Type::Array { element: row, continues: true, .. } = self.declared[declared.ty] {
                self.beyond_standard(span, "brackets around the rows of an array's initial value");
                (bounds, element) = (bounds[..1].to_vec(), row);
            }
        }
        let lengths: Vec<u64> = bounds.iter().map(|(low, high)| (high - low + 1) as u64).collect();
        let total: u64 = lengths.iter().product();
        let last = lengths
            .iter()
            .try_fold(&declared.initial, |value, length| value.element(length - 1))
            .sure(self.reporter)?;
        let is_uniform = matches!(&declared.initial, Value::Array(runs) if runs.len() == 1);
        let initial = if is_uniform { last.clone() } else { self.declared.default_value(element) };
        let mut list =
            List { element: DeclaredType { ty: element, initial }, runs: Vec::new(), count: 0, deferred: Vec::new() };
        self.initial_elements(&mut list, elements)?;
        if list.count != total {
            let fate = if list.count < total { "the others keep their default" } else { "the last ones are ignored" };
            self.report(Code::InitialiserLength, span, format!("{} values for {total} elements; {fate}", list.count));
        }
        if list.count < total {
            self.note_alias_value(&list.element, "the rest of a short list", span);
        }
        list.runs.push((total.saturating_sub(list.count), list.element.initial));
        let deferred = list.deferred.into_iter().filter(|(position, _)| *position < total);
        let deferred =
            deferred.flat_map(|(position, parts)| inside(&self.steps_to(declared.ty, &lengths, position, span), parts));
        let deferred = deferred.collect();
        list.runs.reverse();
        Ok((take_rows(&mut list.runs, &lengths), deferred))
    }

    fn initial_elements(&mut self, list: &mut List<'a>, elements: &'a [Initialiser]) -> Checked<()> {
        for element in elements {
            let Initialiser::Repeat(count, repeated) = element else {
                if self.named_repetition(list, element)? {
                    continue;
                }
                let (value, deferred) = self.initial_value(&list.element, element)?;
                if !deferred.is_empty() {
                    list.deferred.push((list.count, deferred));
                }
                list.push(1, value);
                continue;
            };
            let mut once = list.empty_copy();
            self.initial_elements(&mut once, repeated)?;
            if repeated.is_empty() {
                once.push(1, list.element.initial.clone());
            }
            self.repeat(list, once, count)?;
        }
        Ok(())
    }

    fn repeat(&mut self, list: &mut List<'a>, once: List<'a>, count: &ast::Expr) -> Checked<()> {
        let times = self.repetition_count(count)?;
        if let ([(length, value)], []) = (&*once.runs, &*once.deferred) {
            list.push(length.saturating_mul(times), value.clone());
            return Ok(());
        }
        if (once.runs.len() + once.deferred.len()).saturating_mul(times as usize) + list.runs.len() > RUN_LIMIT {
            let message = format!("this repeats to more than {RUN_LIMIT} values; fill it in a loop");
            return self.fail(Code::Limit, count.span, message);
        }
        for _ in 0..times {
            list.deferred.extend(once.deferred.iter().map(|(position, parts)| (list.count + position, parts.clone())));
            once.runs.iter().for_each(|(length, value)| list.push(*length, value.clone()));
        }
        Ok(())
    }

    /// Reads `COUNT(values)`, which looks like a call, where `COUNT` is a constant or ends in one.
    fn named_repetition(&mut self, list: &mut List<'a>, element: &'a Initialiser) -> Checked<bool> {
        let Initialiser::Value(written) = element else { return Ok(false) };
        let Some((count, arguments)) = self.count_and_values(written) else { return Ok(false) };
        self.beyond_standard(count.span, "a constant's name as a repetition count");
        let mut once = list.empty_copy();
        for value in arguments.iter().filter_map(|it| it.value.as_ref()) {
            once.push(1, self.constant(Wanted::As(value, list.element.ty))?.value().sure(self.reporter)?.clone());
        }
        if arguments.is_empty() {
            once.push(1, list.element.initial.clone());
        }
        self.repeat(list, once, &count).map(|()| true)
    }

    fn count_and_values(&self, written: &'a ast::Expr) -> Option<(ast::Expr, &'a [ast::Argument])> {
        match &written.kind {
            ast::ExprKind::Call(count, arguments) if arguments.iter().all(|it| it.name.is_none()) => {
                let path = count.as_path()?;
                let listed = || self.symbols.globals.get(&path.name.key)?.first().copied();
                let decl = if path.qualifiers.is_empty() { self.find_variable(&path.name) } else { listed() };
                self.symbols[decl?].block.constant.then(|| ((**count).clone(), &**arguments))
            }
            ast::ExprKind::Binary(op, left, right) => {
                let (right, arguments) = self.count_and_values(right)?;
                let span = left.span.to(right.span);
                Some((ast::Expr { kind: ast::ExprKind::Binary(*op, left.clone(), Box::new(right)), span }, arguments))
            }
            _ => None,
        }
    }

    fn repetition_count(&mut self, count: &ast::Expr) -> Checked<u64> {
        let times = self.constant_integer(count)?;
        u32::try_from(times)
            .map(u64::from)
            .or_else(|_| self.fail(Code::Limit, count.span, "this count is out of range"))
    }

    /// The subscripts of an array's element, counted from 0 across its dimensions.
    fn steps_to(&self, mut ty: TypeId, lengths: &[u64], position: u64, span: Span) -> Vec<Step> {
        let mut stride: u64 = lengths.iter().product();
        let step = |length: &u64| {
            let Type::Array { element, low, .. } = self.declared[ty] else { return None };
            (ty, stride) = (element, stride / length);
            let index = Expr::integer(i128::from(low) + i128::from(position / stride % length), TypeId::DINT, span);
            Some(Step { kind: StepKind::Index(Box::new(index)), ty })
        };
        lengths.iter().filter_map(step).collect()
    }
}

/// The elements of an array's initialiser so far.
struct List<'a> {
    element: DeclaredType,
    runs: Runs,
    count: u64,
    deferred: Vec<(u64, Vec<Deferred<'a>>)>,
}

impl List<'_> {
    fn empty_copy(&self) -> Self {
        Self { element: self.element.clone(), runs: Vec::new(), count: 0, deferred: Vec::new() }
    }

    fn push(&mut self, length: u64, value: Value) {
        self.count = self.count.saturating_add(length);
        push_run(&mut self.runs, length, value);
    }
}

fn inside<'a>(steps: &[Step], mut parts: Vec<Deferred<'a>>) -> Vec<Deferred<'a>> {
    for part in &mut parts {
        part.path.splice(..0, steps.iter().cloned());
    }
    parts
}

/// Takes one array from flat runs, which are in reverse order.
fn take_rows(runs: &mut Runs, lengths: &[u64]) -> Value {
    let Some((&length, inner)) = lengths.split_first() else { return Value::Null };
    let row_size: u64 = inner.iter().product();
    let (mut rows, mut missing) = (Vec::new(), length);
    while let Some((count, value)) = runs.last_mut().filter(|_| missing > 0) {
        let whole_rows = (*count / row_size).min(missing);
        if *count == 0 {
            runs.pop();
        } else if whole_rows == 0 {
            push_run(&mut rows, 1, take_rows(runs, inner));
            missing -= 1;
        } else {
            let row =
                inner.iter().rev().fold(value.clone(), |element, &length| Value::Array([(length, element)].into()));
            push_run(&mut rows, whole_rows, row);
            (*count, missing) = (*count - whole_rows * row_size, missing - whole_rows);
        }
    }
    Value::Array(rows.into())
}

fn has_decimal_comma(list: &str) -> bool {
    list.split_once(',')
        .is_some_and(|(whole, fraction)| whole.parse::<i64>().is_ok() && fraction.parse::<u64>().is_ok())
}
