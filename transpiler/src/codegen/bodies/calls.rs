//! Calls of routines, and the borrows that they take.

use proc_macro2::Ident;

use super::body::{Body, Uses};
use super::places::{Access, Form, Purpose};
use crate::analysis::{Mode, Needs};
use crate::codegen::rust::build::{self, borrow, call, ident, integer, named, propagate, send, variable};
use crate::model::*;

/// Bounds the search for the call that some assignments belong to.
const MOST_INPUTS: usize = 64;

/// A place that a call takes by reference.
struct Loan<'m> {
    place: &'m Place,
    /// `None` for the receiver.
    parameter: Option<VariableId>,
    mode: Mode,
    way: Way,
    /// Whether finding it runs no code, and so can be a part of the call.
    is_found_in_call: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    /// Its storage has the form that the callee takes.
    Direct,
    /// It is owned, and the callee takes a `Cell`.
    AsCell,
    /// Nothing can reach it during the call, so a copy does as well.
    Copied,
}

impl<'g> Body<'g> {
    /// Adds what must come before the call, and gives the call or its result.
    pub fn call(&mut self, routine: &Call) -> syn::Expr {
        self.call_after(&[], routine)
    }

    /// `inputs` assign to a receiver that is in a `Cell`.
    fn call_after(&mut self, inputs: &[Statement], routine: &Call) -> syn::Expr {
        let facts = self.generator.facts;
        let needs = facts.needs.of_call(self.model, &facts.dispatch, routine);
        let parameters = &self.model[routine.routine].parameters;
        let lent = routine.arguments.iter().zip(parameters).filter_map(|(it, &parameter)| {
            if let Argument::Place(place) = it { Some((place, Some(parameter))) } else { None }
        });
        let is_found_in_call = routine.receiver.iter().flat_map(Place::operands).all(|it| !Node::Expr(it).runs_code());
        let loans: Vec<Loan<'_>> = routine
            .receiver
            .iter()
            .map(|place| (place, None))
            .chain(lent)
            .map(|(place, parameter)| Loan { is_found_in_call, ..self.loan(place, parameter, needs) })
            .collect();
        self.evaluate_ahead(routine, &loans, needs);
        self.checks += usize::from(needs.faults);
        let mut copied = loans.iter().filter(|loan| loan.way == Way::Copied);
        let updated = copied.next().filter(|loan| copied.next().is_none() && self.can_update(routine, loan, &loans));
        let cell = updated.map(|loan| (self.access(loan.place, Purpose::Write), self.name_for_copy(loan.place)));
        let (mut cells, mut copies) = (Vec::new(), Vec::new());
        let accesses = Vec::from_iter(loans.iter().map(|loan| match &cell {
            Some((_, name)) if loan.way == Way::Copied => Access::of_local(name, Form::Owned, loan.place.ty(), true),
            _ => self.lend(loan, &loans, &mut cells, &mut copies),
        }));
        let mut accesses = accesses.into_iter();
        let receiver = routine.receiver.as_ref().and_then(|_| accesses.next());
        let mut arguments = self.surroundings(routine, needs, cell.is_none() && copies.is_empty());
        for (argument, &parameter) in routine.arguments.iter().zip(parameters) {
            arguments.extend(match argument {
                Argument::Value(value) if matches!(self.model[value.ty], Type::String { .. }) => Some(self.view(value)),
                Argument::Value(value) => Some(self.value(value)),
                Argument::Place(_) => accesses.next().map(|access| self.reference(access, parameter)),
            });
        }
        let takes_only_copy = matches!((&receiver, &*arguments, &**parameters), (None, [_], [only])
            if updated.is_some_and(|loan| loan.place.ty() == self.model[*only].ty && self.model.as_record(loan.place.ty()).is_none()));
        let mut code = self.invocation(routine, receiver, arguments);
        if let Some((cell, name)) = cell {
            let inputs = Vec::from_iter(inputs.iter().filter_map(|input| self.input(&name, input)));
            let change = match code {
                syn::Expr::Call(function) if takes_only_copy => *function.func,
                code => build::closure(Some(&name), build::after(inputs, code)),
            };
            code = call(named("rt::update"), [cell.borrowed(), change]);
        }
        if !copies.is_empty() {
            // The copies go back first, so that a fault loses none of the callee's writes.
            if needs.faults || self.model[routine.routine].result.is_some() {
                code = variable(&self.store(if needs.faults { "outcome" } else { "result" }, false, code));
            } else {
                let call = std::mem::replace(&mut code, build::labelled_block(None, Vec::new()));
                self.push(call);
            }
            copies.into_iter().for_each(|copy_back| self.push(copy_back));
        }
        if needs.faults { propagate(code) } else { code }
    }

    /// Whether the call can stand in a closure that is given the value of a whole `Cell`.
    fn can_update(&self, routine: &Call, loan: &Loan<'_>, loans: &[Loan<'_>]) -> bool {
        let is_plain = |value: &Expr| {
            self.is_evaluated(value) || !Node::Expr(value).runs_code() && !Node::Expr(value).any(Node::faults_by_itself)
        };
        loan.mode == Mode::Exclusive
            && self.is_in_cells(loan.place)
            && !self.is_inside_cell(loan.place)
            && !matches!(self.model[loan.place.ty()], Type::OpenArray { .. })
            && loans.iter().all(|other| other.way == Way::Copied || other.place.is_fixed())
            && routine.arguments.iter().all(|it| if let Argument::Value(value) = it { is_plain(value) } else { true })
    }

    fn name_for_copy(&mut self, place: &Place) -> Ident {
        self.fresh(place.fields().last().or(place.root_variable()).map_or("copy", |named| &self.model[named].name))
    }

    /// Writes the call of a block in a `Cell` and the assignments to its inputs as one change. Gives what follows them.
    pub fn call_with_its_inputs<'s>(&mut self, statements: &'s [Statement]) -> Option<&'s [Statement]> {
        let Some(Statement::Assign(first, _)) = statements.first() else { return None };
        let (Step { kind: StepKind::Field(_), .. }, path) = first.path.split_last()? else { return None };
        let is_lent = first.root_variable().is_some_and(|it| self.model[it].is_by_reference());
        if is_lent || !self.is_inside_cell(first) {
            return None;
        }
        let instance = Place { path: path.to_vec(), ..first.clone() };
        // What may read the instance would miss the inputs before it.
        let is_telling = |node: Node<'_>| match node {
            Node::Place(read, _) if self.is_in_cells(read) => {
                let mut types = read.path.iter().map(|step| step.ty).chain([read.root_type]);
                let is_own = matches!((&read.root, &instance.root), (Root::This, Root::This));
                !read.is_fixed() || read.meets(&instance) || !is_own && types.any(|ty| ty == instance.ty())
            }
            Node::Expr(value) if self.model.elementary(value.ty).is_none() => {
                !matches!(value.kind, ExprKind::Constant(..))
            }
            _ => node.faults_by_itself() || node.as_call().is_some() || matches!(node, Node::Statement(_)),
        };
        let is_input = |statement: &&Statement| match statement {
            Statement::Assign(input, value) => {
                input.is_fixed()
                    && input.path.len() == first.path.len()
                    && instance.is_same(&Place { path: input.path[..path.len()].to_vec(), ..input.clone() })
                    && !Node::Expr(value).any(is_telling)
            }
            _ => false,
        };
        let (inputs, rest) = statements.split_at(statements.iter().take(MOST_INPUTS).take_while(is_input).count());
        let [Statement::Evaluate(Expr { kind: ExprKind::Call(routine), .. }), rest @ ..] = rest else { return None };
        let receiver = routine.receiver.as_ref().filter(|it| it.is_same(&instance) && routine.arguments.is_empty())?;
        let loan = self.loan(receiver, None, Needs::default());
        if inputs.is_empty() || loan.way != Way::Copied || !self.can_update(routine, &loan, &[]) {
            return None;
        }
        let code = self.call_after(inputs, routine);
        self.push(code);
        Some(rest)
    }

    /// An assignment to an input of the instance that a local refers to.
    fn input(&mut self, instance: &Ident, input: &Statement) -> Option<syn::Stmt> {
        let Statement::Assign(place, value) = input else { return None };
        let (member, outer) = place.path.split_last()?;
        let instance = Access::of_local(instance, Form::Owned, outer.last().map_or(place.root_type, |it| it.ty), true);
        let value = self.value_as(value, member.ty);
        Some(build::statement(self.follow(instance, std::slice::from_ref(member), Purpose::Write).write(value)))
    }

    fn loan<'m>(&self, place: &'m Place, parameter: Option<VariableId>, needs: Needs) -> Loan<'m> {
        let mode = self.mode_of(parameter, place);
        let is_in_cells = self.is_in_cells(place);
        let is_in_lent_area = matches!(place.root, Root::Area(area) if needs.areas().any(|needed| needed == area));
        let is_matrix = parameter.is_some_and(|it| {
            matches!(self.model[self.model[it].ty], Type::OpenArray { dimensions: 2.., .. })
                && self.model[it].ty != place.ty()
        });
        let way = match (is_in_cells, mode) {
            (false, _) if is_in_lent_area => Way::Copied,
            (false, Mode::Exclusive) => Way::Direct,
            (false, _) => Way::AsCell,
            (true, Mode::Exclusive) => Way::Copied,
            (true, _) if self.is_inside_cell(place) || is_matrix && !self.generator.is_shared(place.ty()) => {
                Way::Copied
            }
            (true, _) => Way::Direct,
        };
        Loan { place, parameter, mode, way, is_found_in_call: false }
    }

    /// Evaluates the subscripts and values that could not be evaluated while the call's borrows are held.
    fn evaluate_ahead(&mut self, routine: &Call, loans: &[Loan<'_>], needs: Needs) {
        let facts = self.generator.facts;
        let exclusive: Vec<&Loan<'_>> = loans
            .iter()
            .filter(|loan| loan.way != Way::Copied && !facts.sharing.is_in_cells(self.model, loan.place))
            .collect();
        let owned_areas: Vec<RecordId> = needs.areas().filter(|&area| !facts.sharing.is_shared_record(area)).collect();
        let values = routine.arguments.iter().zip(&self.model[routine.routine].parameters);
        let values: Vec<(&Expr, VariableId)> = values
            .filter_map(
                |(it, &parameter)| if let Argument::Value(value) = it { Some((value, parameter)) } else { None },
            )
            .collect();
        let holds_something =
            !loans.is_empty() || !owned_areas.is_empty() || needs.host || facts.needs.is_depth_limited(routine);
        let runs_code = holds_something && values.iter().any(|(value, _)| Node::Expr(value).runs_code());
        if loans.len() + owned_areas.len() > 1 || runs_code {
            loans.iter().for_each(|loan| self.evaluate_subscripts(loan.place));
        }
        let is_in_plc = self.model.plc.as_ref().is_some_and(|plc| self.model[self.routine].owner == Some(plc.record));
        for &(value, parameter) in &values {
            // A plain value may be read between a method call's borrow of its receiver and the call itself.
            let is_borrowed = Node::Expr(value)
                .any(|node| matches!(node, Node::Expr(part) if matches!(self.model[part.ty], Type::String { .. })));
            let collides = |read: &Place| {
                let meets = |loan: &&Loan<'_>| {
                    let has_accessor = facts.dispatch.polymorphic_root(self.model, loan.place).is_some();
                    let is_late = loan.parameter.is_none()
                        && loan.place.is_fixed()
                        && !has_accessor
                        && !facts.dispatch.is_open(routine.routine)
                        && !self.generator.names.is_contested(routine.routine)
                        && !is_borrowed;
                    !is_late
                        && (loan.place.meets(read)
                            || has_accessor && Place::new(read.root.clone(), read.root_type).meets(loan.place))
                };
                exclusive.iter().any(meets)
                    || (is_borrowed || is_in_plc)
                        && matches!(read.root, Root::Area(area) if owned_areas.contains(&area))
            };
            let is_out_of_reach = value.as_place().and_then(Place::as_variable).is_some_and(|local| {
                let Uses { writes, loans, .. } = self.uses_of(local);
                writes + loans == 0 && !self.model[local].is_by_reference() && self.mode(local) == Mode::Exclusive
            });
            if runs_code && !is_out_of_reach
                || Node::Expr(value).any(|node| matches!(node, Node::Place(read, _) if collides(read)))
            {
                self.evaluate(value, &self.model[parameter].name);
            }
        }
        self.protect(values.iter().map(|(value, _)| *value));
    }

    /// Finds a loan's place in the form that the callee takes, or for a variable-length array in its own.
    fn lend<'m>(
        &mut self,
        loan: &Loan<'m>,
        loans: &[Loan<'m>],
        cells: &mut Vec<(&'m Place, Access)>,
        copies: &mut Vec<syn::Expr>,
    ) -> Access {
        let place = loan.place;
        let is_matrix = loan
            .parameter
            .is_some_and(|it| matches!(self.model[self.model[it].ty], Type::OpenArray { dimensions: 2.., .. }));
        let owned = match loan.way {
            // Nothing is borrowed exclusively, so the reference need not wait in a local.
            Way::Direct
                if loans.len() == 1
                    && loan.parameter.is_none()
                    && loan.is_found_in_call
                    && place.path.is_empty()
                    && matches!(place.root, Root::Target(_)) =>
            {
                return self.access(place, Purpose::Read);
            }
            Way::Direct => return self.access(place, Purpose::Write),
            Way::Copied => {
                let access = self.access(place, Purpose::Hold);
                let copy = self.name_for_copy(place);
                self.statements.push(build::declare(build::binding(&copy, true), None, access.clone().read()));
                copies.push(access.write(variable(&copy)));
                Access::of_local(&copy, Form::Owned, place.ty(), false)
            }
            Way::AsCell if loans.iter().filter(|other| other.place.meets(place)).count() > 1 => {
                let whole = place.path.iter().take_while(|step| matches!(step.kind, StepKind::Field(_))).count();
                if !cells.iter().any(|(other, _)| other.meets(place)) {
                    let owned =
                        self.access(&Place { path: place.path[..whole].to_vec(), ..place.clone() }, Purpose::Write);
                    let (ty, cell) = (owned.ty, self.as_cell(owned).borrowed());
                    cells.push((place, Access::of_local(&self.store("cell", false, cell), Form::Cell, ty, true)));
                }
                let cell = cells.iter().find(|(other, _)| other.meets(place)).map(|(_, cell)| cell.clone());
                return cell
                    .map(|cell| self.follow(cell, &place.path[whole..], Purpose::Read))
                    .unwrap_or_else(|| self.access(place, Purpose::Write));
            }
            Way::AsCell => self.access(place, Purpose::Write),
        };
        if loan.mode == Mode::Exclusive || is_matrix && !matches!(self.model[owned.ty], Type::OpenArray { .. }) {
            owned
        } else {
            self.as_cell(owned)
        }
    }

    fn as_cell(&self, owned: Access) -> Access {
        let cell = call(named("Cell::from_mut"), [owned.clone().borrowed()]);
        let is_slice = matches!(self.model[owned.ty], Type::OpenArray { .. });
        owned.through(if is_slice { send(cell, "as_slice_of_cells", []) } else { cell }, Form::Cell)
    }

    /// The argument for an in-out or an output.
    fn reference(&mut self, access: Access, parameter: VariableId) -> syn::Expr {
        let (Type::OpenArray { dimensions, .. }, Type::Array { .. }) =
            (self.model[self.model[parameter].ty], self.model[access.ty])
        else {
            return access.borrowed();
        };
        let form = access.form;
        if dimensions == 1 {
            return if form == Form::Cell {
                send(access.receiver(), "as_array_of_cells", [])
            } else {
                access.borrowed()
            };
        }
        let flatten = if form == Form::Owned { "as_flattened_mut" } else { "as_flattened" };
        let slice = (1..dimensions).fold(access.receiver(), |array, _| send(array, flatten, []));
        if form == Form::Owned && self.mode(parameter) != Mode::Exclusive {
            send(call(named("Cell::from_mut"), [slice]), "as_slice_of_cells", [])
        } else {
            slice
        }
    }

    /// The arguments for the clock, the globals, the process image and the host. Unless they `may_fault`, what can comes first.
    fn surroundings(&mut self, routine: &Call, needs: Needs, may_fault: bool) -> Vec<syn::Expr> {
        let mut arguments = Vec::new();
        if self.generator.facts.needs.is_depth_limited(routine) {
            let deeper = send(named("cx"), "deeper", [integer(self.model.call_depth_limit), self.site(routine.span)]);
            // A callee that is part of a cycle always takes the context.
            let nested = |body: &mut Self| match propagate(deeper) {
                nested if may_fault => nested,
                nested => variable(&body.store("nested", false, nested)),
            };
            arguments.extend(needs.context.then(|| borrow(nested(self), false)));
        } else if needs.context
            && self.model.suite.is_run
            && matches!(self.model[routine.routine].implementation, Implementation::Runtime { .. })
        {
            // A test moves the clock in the middle of a call.
            arguments.push(build::expression(quote::quote!(&rt::Context::new(plc_sim::testing::now()))));
        } else if needs.context {
            arguments.push(named("cx"));
        }
        // The PLC holds its areas itself.
        let is_plc = self.model.plc.as_ref().is_some_and(|plc| self.model[routine.routine].owner == Some(plc.record));
        arguments.extend(
            needs.areas().filter(|_| !is_plc).map(|area| self.area(area, TypeId::VOID).borrowed()).collect::<Vec<_>>(),
        );
        arguments.extend(needs.host.then(|| named("host")));
        arguments
    }

    fn invocation(&mut self, routine: &Call, receiver: Option<Access>, arguments: Vec<syn::Expr>) -> syn::Expr {
        let (generator, callee) = (self.generator, &self.model[routine.routine]);
        let (dispatch, name) = (&generator.facts.dispatch, &generator.names.routines[&routine.routine]);
        let (Some(receiver), Some(owner)) = (receiver, callee.owner) else {
            let is_hidden = generator.names.is_contested(routine.routine) && callee.heading.module == generator.module;
            let start = is_hidden.then(|| ident("self"));
            return call(
                build::path(start.into_iter().chain(generator.path_to(callee.heading.module, name))),
                arguments,
            );
        };
        let function = match dispatch.through_trait(self.model, routine).and_then(|declared| self.model[declared].owner)
        {
            Some(_) if self.is_only_method_of_its_name(&receiver, routine.routine) => {
                return build::method(receiver.receiver(), name, arguments);
            }
            Some(declarer) => generator.trait_path(declarer).into_iter().chain([name.clone()]).collect::<Vec<_>>(),
            None if dispatch.is_open(routine.routine) => generator
                .record_path(owner)
                .into_iter()
                .chain([generator.names.open_bodies[&routine.routine].clone()])
                .collect(),
            None if generator.names.is_contested(routine.routine) => {
                let function = build::path(generator.record_path(owner).into_iter().chain([name.clone()]));
                let receiver = self.as_base(receiver, owner, Purpose::Write).borrowed();
                return call(function, [receiver].into_iter().chain(arguments));
            }
            None => return build::method(self.as_base(receiver, owner, Purpose::Write).receiver(), name, arguments),
        };
        call(build::path(function), [receiver.borrowed()].into_iter().chain(arguments))
    }

    /// Whether Rust finds a trait's method by its name alone.
    fn is_only_method_of_its_name(&self, receiver: &Access, routine: RoutineId) -> bool {
        let names = &self.generator.names.routines;
        let interfaces = receiver
            .polymorphic
            .filter(|&record| self.model[record].kind == RecordKind::Interface)
            .map(|record| self.model.ancestors(record));
        interfaces.is_none_or(|interfaces| {
            interfaces
                .iter()
                .flat_map(|&it| &self.model[it].methods)
                .filter(|method| names[method] == names[&routine])
                .count()
                == 1
        })
    }
}
