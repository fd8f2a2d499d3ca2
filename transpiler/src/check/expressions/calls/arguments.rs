//! Matches arguments to parameters, and checks each by its direction.

use std::rc::Rc;

use super::generics::GenericInputs;
use super::pointers::Pointers;
use crate::check::declarations::Formal;
use crate::check::expressions::assignments::Assignments;
use crate::check::expressions::checker::BodyChecker;
use crate::check::expressions::expression::Expressions;
use crate::check::expressions::names::Designators;
use crate::check::expressions::operand::{Actual, Operand, Protection};
use crate::check::values::{Coercion, Drafting, Operators, References};
use crate::job::job;
use crate::names::Meant;
use crate::source::{Checked, Code, Span, Sure};
use crate::syntax::ast::{Name, Section};
use crate::typed::{Argument, Delivery, Expr, ExprKind, Place, Type, TypeId};

job!(pub(super) Arguments(BodyChecker<'r, 'a>));

/// A parameter, as far as matching needs it.
pub(super) struct Pin {
    pub name: Rc<str>,
    pub key: Rc<str>,
    pub section: Section,
    pub meant: Meant,
}

impl From<&Formal> for Pin {
    fn from(formal: &Formal) -> Self {
        let (name, key) = (Rc::clone(&formal.name.text), Rc::clone(&formal.name.key));
        Self { name, key, section: formal.section, meant: formal.decl.map_or(Meant::Pin, Meant::Variable) }
    }
}

/// An argument, with the position of its parameter.
pub(super) struct Given<'w> {
    pub position: usize,
    pub value: Operand<'w>,
    pub negated: bool,
}

impl<'w> Given<'w> {
    pub fn of(position: usize, argument: &Actual<'w>) -> Option<Self> {
        Some(Self { position, value: argument.value.clone()?, negated: argument.negated })
    }
}

impl Arguments<'_, '_, '_> {
    /// Pairs arguments with parameters, in the order in which they are written.
    pub fn match_arguments<'w>(
        &mut self,
        callee: &str,
        pins: &[Pin],
        arguments: &[Actual<'w>],
        key_of: impl Fn(&str) -> &str,
        span: Span,
    ) -> Checked<Vec<Given<'w>>> {
        let unnamed = arguments.iter().take_while(|argument| argument.name.is_none()).count();
        let is_control = |key: &str| key == "ENO" || key == "EN" && !self.has_ordinary_en();
        let mut order: Vec<usize> = (0..pins.len()).filter(|&at| !is_control(&pins[at].key)).collect();
        let inputs = order.iter().filter(|&&at| pins[at].section != Section::Output).count();
        if unnamed > order.len()
            || (1..inputs).contains(&unnamed) && unnamed == arguments.len() && !self.rules.loose_positional_arguments
        {
            let names: Vec<&str> = order.iter().map(|&at| &*pins[at].name).collect();
            let message = format!(
                "`{callee}` takes {} argument{} ({}), but is given {unnamed}",
                names.len(),
                if names.len() == 1 { "" } else { "s" },
                if names.len() > 20 { format!("{}, …", names[..3].join(", ")) } else { names.join(", ") }
            );
            return self.fail_with_help(
                Code::BadArgument,
                span,
                message,
                "give them all in order, or name each one, as in `IN := x`",
            );
        }
        if unnamed > 0 && unnamed < order.len() {
            self.beyond_standard(span, "a call that gives only some arguments by position");
            order.sort_by_key(|&at| pins[at].section == Section::Output);
        }
        let mut is_given = vec![false; pins.len()];
        let given = self.all(arguments.iter().enumerate(), |checker, (at, argument)| {
            let position = match &argument.name {
                Some(name) => checker.named_pin(callee, pins, name, key_of(&name.key), argument.is_output)?,
                None if at < unnamed => order[at],
                // TwinCAT takes it by its position.
                None if checker.rules.loose_positional_arguments && at < inputs => order[at],
                None => {
                    return checker.fail(
                        Code::BadArgument,
                        argument.span,
                        "after a named argument, every argument needs its name",
                    );
                }
            };
            if std::mem::replace(&mut is_given[position], true) && !argument.is_output {
                return checker.fail(
                    Code::BadArgument,
                    argument.span,
                    format!("`{}` is given twice", pins[position].name),
                );
            }
            Ok(Given::of(position, argument))
        });
        Ok(given?.into_iter().flatten().collect())
    }

    fn named_pin(&self, callee: &str, pins: &[Pin], name: &Name, key: &str, is_output: bool) -> Checked<usize> {
        let Some(position) = pins.iter().position(|pin| &*pin.key == key) else {
            let names: Vec<&str> = pins.iter().map(|pin| &*pin.name).take(20).collect();
            return self
                .report(Code::BadArgument, name.span, format!("`{callee}` has no parameter `{name}`"))
                .suggest(&name.text, names.iter().copied())
                .maybe_help((!names.is_empty()).then(|| format!("it has {}", names.join(", "))))
                .fail();
        };
        self.symbols.mentions.note(name.span, pins[position].meant);
        match (pins[position].section == Section::Output, is_output) {
            (true, false) => {
                self.fail(Code::BadArgument, name.span, format!("`{name}` is an output; write `{name} => variable`"))
            }
            (false, true) => {
                self.fail(Code::BadArgument, name.span, format!("`{name}` is not an output; write `{name} := …`"))
            }
            _ => Ok(position),
        }
    }

    /// Whether a parameter stands for its caller's variable.
    pub fn takes_variable(&self, formal: &Formal) -> bool {
        formal.section == Section::InOut || matches!(self.declared[formal.ty], Type::OpenArray { .. })
    }

    pub fn argument(&mut self, formal: &Formal, given: &Given<'_>) -> Checked<Argument> {
        if self.takes_variable(formal) {
            self.in_out(formal, &given.value)
        } else if formal.section == Section::Output {
            Ok(Argument::Output(
                formal.parameter,
                self.output(Expr::new(ExprKind::Delivered, formal.ty, given.value.span), given)?,
            ))
        } else {
            Ok(Argument::Input(formal.parameter, self.input_value(formal, &given.value)?))
        }
    }

    /// An instance of a derived type is copied as what it is, so its value keeps that type.
    fn input_value(&mut self, formal: &Formal, written: &Operand<'_>) -> Checked<Expr> {
        if let Some(generic) = GenericInputs(self).class_of(formal) {
            return GenericInputs(self).descriptor(formal, generic, written);
        }
        let Some(wanted) = self.declared.as_instance(formal.ty) else {
            return Designators(self).bound_value(written, formal.ty);
        };
        let value = Expressions(self).expression(written)?;
        if self.declared.as_record(value.ty).is_some_and(|actual| actual != wanted)
            && References(self).stands_for(value.ty, formal.ty, written.span)
        {
            self.derived_inputs.extend(formal.variable());
            return Ok(value);
        }
        Coercion(self).coerce(value, formal.ty)
    }

    pub fn in_out(&mut self, formal: &Formal, written: &Operand<'_>) -> Checked<Argument> {
        let (parameter, span) = (formal.variable().sure(self.reporter)?, written.span);
        let is_read_only =
            formal.section == Section::Input || formal.decl.is_some_and(|decl| self.symbols[decl].block.constant);
        let is_open = matches!(self.declared[formal.ty], Type::OpenArray { .. });
        let actual = if self.declared.is_implicit_reference(formal.ty) {
            Designators(self).unfollowed_variable(written)?
        } else {
            Designators(self).variable(written)?
        };
        let variable = match actual.place.as_value() {
            Some(_) if !is_read_only => {
                let message = format!("the in-out `{}` needs a variable", formal.name);
                return self.fail_with_help(
                    Code::NotAVariable,
                    span,
                    message,
                    "store the value in a variable, and pass that",
                );
            }
            Some(value) if is_open => Place::of_value(Coercion(self).with_default_type(value.clone())?),
            Some(value) => {
                let is_text = self.declared.are_strings_alike(value.ty, formal.ty);
                Place::of_value(if is_text {
                    value.clone()
                } else {
                    Coercion(self).coerce(value.clone(), formal.ty)?
                })
            }
            None => {
                if !is_read_only && actual.protection != Protection::OwnInput {
                    Assignments(self).check_writable(&actual, span)?;
                }
                Designators(self).read(actual.place.clone(), span)?;
                let own = actual.place.ty();
                if own != formal.ty && References(self).starts_with(own, formal.ty) {
                    Pointers(self).seen_as(actual.place, formal.ty, span)?
                } else {
                    self.check_in_out_type(formal, own, is_read_only, span)?;
                    actual.place
                }
            }
        };
        if let Type::OpenArray { element, dimensions } = self.declared[formal.ty] {
            let (bounds, own) = self.declared.dimensions(variable.ty());
            if variable.ty() != formal.ty && (bounds.len() != dimensions as usize || own != element) {
                return self.fail(
                    Code::TypeMismatch,
                    span,
                    format!("expected {}, found {}", self.describe(formal.ty), self.describe(variable.ty())),
                );
            }
        }
        Ok(Argument::InOut { parameter, variable, is_read_only, is_input: formal.section == Section::Input, span })
    }

    fn check_in_out_type(&mut self, formal: &Formal, actual: TypeId, is_read_only: bool, span: Span) -> Checked<()> {
        match (self.declared[actual], self.declared[formal.ty]) {
            (_, Type::OpenArray { .. }) => {}
            (Type::String { wide, capacity }, Type::String { wide: wanted, capacity: declared }) if wide == wanted => {
                if capacity < declared && !is_read_only {
                    self.beyond_standard(span, "a string of another length as an in-out");
                }
            }
            _ if References(self).stands_for(actual, formal.ty, span) => {}
            _ => {
                let message = format!(
                    "the in-out `{}` needs a variable of type {}, but this is {}",
                    formal.name,
                    self.describe(formal.ty),
                    self.describe(actual)
                );
                return self.fail(Code::TypeMismatch, span, message);
            }
        }
        Ok(())
    }

    /// `output => variable`.
    pub fn output(&mut self, output: Expr, given: &Given<'_>) -> Checked<Delivery> {
        let span = given.value.span;
        let output = Expr { span, ..output };
        let value = if given.negated { Operators(self).not(output)? } else { output };
        let target = Designators(self).variable(&given.value)?;
        Assignments(self).check_writable(&target, span)?;
        Ok(Delivery { value: Assignments(self).coerce_for(value, &target.place)?, target: target.place, span })
    }
}
