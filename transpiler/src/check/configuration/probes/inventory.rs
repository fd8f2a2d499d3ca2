//! Lists the variables that `verify` compares and the live view shows, and adds the routines that reach them.

use super::Probes;
use crate::check::configuration::PlcChecker;
use crate::check::declarations::{Bound, Variables};
use crate::job::job;
use crate::names::{Decl, DeclId};
use crate::source::Span;
use crate::syntax::ast::Section;
use crate::typed::{
    BinaryOp, Compared, Expr, ExprKind, Flag, FlagKind, For, Heading, Inventory, InventoryCounter, Job, LocationId,
    Node, Owner, Place, Probe, RecordId, Role, Root, RoutineId, RoutineKind, Statement, StepKind, Type, TypeId, Value,
    binary,
};

job!(pub(in crate::check::configuration) Stocktaking(PlcChecker<'r, 'a>));

/// More values than these would make a scan slow, and more variables the compiler.
const MOST_VALUES: u64 = 50_000;
const MOST_VARIABLES: usize = 20_000;
const VARIABLES_IN_A_ROUTINE: usize = 100;

/// A variable, with the lowest subscript of each array on the way to it.
#[derive(Clone)]
struct Found {
    name: Vec<String>,
    place: Place,
    /// For each of those arrays: the position of its subscript in the place's path, and its bounds.
    arrays: Vec<(usize, i64, i64)>,
    flag: Option<(crate::typed::ChartId, FlagKind)>,
    span: Span,
}

impl Found {
    fn new(name: String, place: Place, span: Span) -> Self {
        Self { name: vec![name], place, arrays: Vec::new(), flag: None, span }
    }

    fn named(&self, more: &str) -> Self {
        let mut named = self.clone();
        named.name.last_mut().into_iter().for_each(|last| *last += more);
        named
    }

    fn path(&self) -> String {
        let lowest = self.arrays.iter().map(|(_, low, _)| low.to_string()).chain([String::new()]);
        self.name.iter().zip(lowest).flat_map(|(text, number)| [text.clone(), number]).collect()
    }

    /// With at most so many elements of each array.
    fn values(&self, most: u64) -> u64 {
        self.arrays.iter().fold(1, |count, (_, low, high)| count.saturating_mul(most.min(high.abs_diff(*low) + 1)))
    }
}

impl Stocktaking<'_, '_, '_> {
    pub fn inventory(&mut self, jobs: &[Job]) -> Inventory {
        let mut found = Vec::new();
        for root in self.roots(jobs) {
            self.add_parts(root, &mut found);
        }
        let is_listed = |it: usize, found: &[Found]| {
            found.iter().any(|own| matches!(own.place.root, Root::Located(own) if own.0 == it))
        };
        for number in Vec::from_iter((0..self.image.locations.len()).filter(|&it| !is_listed(it, &found))) {
            let location = &self.image.locations[number];
            let place = Place::new(Root::Located(LocationId(number)), location.ty);
            self.add_parts(Found::new(location.address.to_string(), place, location.span), &mut found);
        }
        let total = |found: &[Found], most| found.iter().fold(0, |sum: u64, it| sum.saturating_add(it.values(most)));
        let all = total(&found, u64::MAX);
        if found.len() > MOST_VARIABLES {
            found.sort_by_key(|it| it.place.path.len());
            found.truncate(MOST_VARIABLES);
        }
        let mut lengths = std::iter::successors(Some(MOST_VALUES), |it| Some(it * 7 / 8).filter(|&it| it > 0));
        let most = lengths.find(|&it| total(&found, it) <= MOST_VALUES).unwrap_or(1);
        let mut inventory = Inventory { left_out: all - total(&found, most), ..Inventory::default() };
        for (number, some) in found.chunks(VARIABLES_IN_A_ROUTINE).enumerate() {
            let heading = Heading::generated(&format!("show_{number}"), "Shows variables to `st2rs verify`.");
            let added = self.add_routine(heading, RoutineKind::Probe, |checker, routine| {
                Ok(Vec::from_iter(some.iter().map(|it| Stocktaking(checker).show(it, most, routine))))
            });
            for (routine, compared) in added.into_iter() {
                inventory.routines.push(routine);
                inventory.compared.extend(compared);
            }
        }
        inventory
    }

    /// The program instances, the programs that are only called by name, and the globals.
    fn roots(&mut self, jobs: &[Job]) -> Vec<Found> {
        let mut named = Vec::new();
        let mut note = |node: Node<'_>| {
            if let Node::Place(Place { root: Root::Program(record), root_type, .. }, _) = node {
                named.extend(Some((*record, *root_type)).filter(|it| !named.contains(it)));
            }
        };
        self.walk_all(&mut |_, node| note(node));
        jobs.iter().for_each(|job| Node::Statements(&job.body).walk(&mut note));
        let mut roots = Vec::new();
        for position in 0..self.instances.len() {
            let (name, span) = (Probes(self).instance_path(position), self.instances[position].span);
            roots.push(Found::new(name, self.instance_place(position), span));
        }
        for (record, ty) in named.into_iter().filter(|(record, _)| self.instances.iter().all(|it| it.record != *record))
        {
            let Heading { name, span, .. } = &self.declared[record].heading;
            roots.push(Found::new(
                name.to_string(),
                Place::new(Root::Program(record), ty),
                span.unwrap_or(Span::NOWHERE),
            ));
        }
        for global in Vec::from_iter(self.symbols.all_globals().filter(|&it| !self.symbols[it].block.constant)) {
            if let Some(place) = Variables(self).binding_of(global).ok().and_then(|it| it.as_global()) {
                roots.push(Found::new(Probes(self).global_label(global), place, self.symbols[global].name.span));
            }
        }
        roots
    }

    fn add_parts(&mut self, mut whole: Found, found: &mut Vec<Found>) {
        match self.declared[whole.place.ty()] {
            _ if found.len() > 10 * MOST_VARIABLES => {}
            Type::Array { element, low, high, continues } => {
                let is_open = whole.name.last().is_some_and(|it| it == ",");
                whole = whole.named(if is_open { "" } else { "[" });
                whole.name.push(String::from(if continues { "," } else { "]" }));
                whole.arrays.push((whole.place.path.len(), low, high));
                let lowest = Expr::integer(low.into(), TypeId::DINT, Span::NOWHERE);
                whole.place = whole.place.then(StepKind::Index(Box::new(lowest)), element);
                self.add_parts(whole, found);
            }
            Type::Record(record) => {
                for level in Vec::from_iter(self.declared.lineage(record)).into_iter().rev() {
                    self.add_members(&whole, level, found);
                }
            }
            // Which of the two forms an address has, where it lies among bytes, is not to change.
            Type::Reference { .. } | Type::Pointer(_) if whole.place.is_in_bytes() => {}
            _ if whole.arrays.is_empty() => {
                found.push(Found { place: self.through_wire(whole.place.clone()), ..whole })
            }
            _ => found.push(whole),
        }
    }

    fn add_members(&mut self, whole: &Found, record: RecordId, found: &mut Vec<Found>) {
        for decl in self.variables_of_record(record) {
            self.member(whole, decl).into_iter().for_each(|member| self.add_parts(member, found));
        }
        for routine in self.declared[record].methods.clone() {
            for field in self.bodies.get(&routine).map_or(Vec::new(), |it| it.own_fields.clone()) {
                let (method, own) = (&self.declared[routine].heading.name, &self.declared[field]);
                let member =
                    Found { span: own.span.unwrap_or(whole.span), ..whole.named(&format!(".{method}.{}", own.name)) };
                self.add_parts(
                    Found { place: member.place.clone().then(StepKind::Field(field), own.ty), ..member },
                    found,
                );
            }
        }
        for (&id, chart) in self.charts.iter().filter(|(_, it)| it.record == record) {
            for (number, step) in chart.steps.iter().enumerate() {
                let flag = Some((id, FlagKind::Active(number)));
                found.push(Found { flag, span: step.span, ..whole.named(&format!(".{}.X", step.name)) });
            }
        }
    }

    fn member(&mut self, whole: &Found, decl: DeclId) -> Option<Found> {
        let (&Decl { block, declaration, .. }, name) = (&self.symbols[decl], &self.symbols[decl].name);
        let span = if name.span == Span::NOWHERE { whole.span } else { name.span };
        let member = Found { span, ..whole.named(&format!(".{name}")) };
        if block.constant || block.section == Section::External || declaration.names.is_empty() {
            return None;
        }
        let binding = Variables(self).binding_of(decl).ok()?;
        match binding.bound {
            // It may stand for another instance, which is listed by itself.
            Bound::Field(_) if block.section == Section::Input && self.declared.as_instance(binding.ty).is_some() => {
                None
            }
            Bound::Field(field) | Bound::EdgeInput(field) => {
                Some(Found { place: member.place.clone().then(StepKind::Field(field), binding.ty), ..member })
            }
            Bound::Overlaid => {
                let step = StepKind::Overlaid(self.offset(decl));
                Some(Found { place: member.place.clone().then(step, binding.ty), ..member })
            }
            _ => Some(Found::new(member.path(), binding.as_global()?, span)),
        }
    }

    /// Emits the loops that show a variable, with at most so many elements of each array.
    fn show(&mut self, found: &Found, most: u64, routine: RoutineId) -> Compared {
        let (mut place, mut counters, span) = (found.place.clone(), Vec::new(), Span::NOWHERE);
        for (depth, &(position, low, high)) in found.arrays.iter().enumerate() {
            if self.declared[routine].locals.len() == depth {
                let local = self.declared.new_variable("i", TypeId::DINT, Owner::Routine(routine), Role::Internal);
                self.declared[routine].locals.push(local);
            }
            let variable = self.declared[routine].locals[depth];
            place.path[position].kind = StepKind::Index(Box::new(Expr::read(self.local(variable), span)));
            counters.push(InventoryCounter {
                variable,
                position,
                low,
                high: high.min(low.saturating_add_unsigned(most - 1)),
            });
        }
        let is_input = matches!(place.root, Root::Located(it) if self.image.locations[it.0].address.area == Some('I'));
        let (ty, is_address) = (place.ty(), self.declared.target_of(place.ty()).is_some());
        let value = match found.flag {
            Some((chart, kind)) => {
                Expr::new(ExprKind::Flag(Box::new(Flag { instance: place, chart, kind })), TypeId::BOOL, span)
            }
            None if is_address => {
                binary(BinaryOp::Unequal, Expr::read(place, span), Expr::constant(Value::Null, ty, span), TypeId::BOOL)
            }
            None => Expr::read(place, span),
        };
        let statement = counters.iter().rev().fold(Statement::Show(value.clone()), |inner, counter| {
            let [start, end] = [counter.low, counter.high].map(|it| Expr::integer(it.into(), TypeId::DINT, span));
            let (variable, step) = (self.local(counter.variable), Expr::integer(1, TypeId::LINT, span));
            let (check, body) = (None, vec![inner]);
            Statement::For(Box::new(For {
                variable,
                start,
                end,
                has_range_in_each_pass: false,
                step,
                check,
                body,
                span,
            }))
        });
        self.emit(statement);
        Compared { name: found.name.clone(), value, counters, span: found.span, is_input, writer: None }
    }

    /// Its routine takes the subscripts, and then the value. A step or an address has none.
    pub fn writer(&mut self, compared: &Compared, number: usize) -> Option<Probe> {
        let ExprKind::Read(place) = &compared.value.kind else { return None };
        let (mut place, name, span) = (Place::clone(place), compared.name.concat(), Span::NOWHERE);
        let (ty, heading) = (place.ty(), Heading::generated(&format!("put_{number}"), &name));
        let work = |checker: &mut PlcChecker<'_, '_>, routine| {
            for counter in &compared.counters {
                let subscript = checker.declared.new_variable("i", TypeId::DINT, Owner::Routine(routine), Role::Input);
                checker.declared[routine].parameters.push(subscript);
                place.path[counter.position].kind =
                    StepKind::Index(Box::new(Expr::read(checker.local(subscript), span)));
            }
            checker.take_value(routine, place, span)
        };
        let (routine, ()) = self.add_routine(heading, RoutineKind::Probe, work).ok()?;
        Some(Probe { name, ty, routine })
    }
}
