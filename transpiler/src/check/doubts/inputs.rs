//! Code that takes the inputs for more than a picture that is made before each scan.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Spot;
use crate::check::declarations::Resolver;
use crate::source::{Code, Span};
use crate::typed::{Expr, LocationId, Node, Place, Root, RoutineId, Statement, Usage};

/// The parts of a name that show code to stand in for the plant.
const STAND_INS: [&str; 7] = ["SIM", "TEST", "MOCK", "EMUL", "MODEL", "PLANT", "FORCE"];

pub(super) struct Inputs<'p, 'a> {
    resolver: &'p Resolver<'a>,
    /// Each routine's first write to each input.
    writes: BTreeMap<(RoutineId, LocationId), Span>,
    reading_outputs: FxHashSet<RoutineId>,
    writing_outputs: FxHashSet<RoutineId>,
}

impl<'p, 'a> Inputs<'p, 'a> {
    pub fn new(resolver: &'p Resolver<'a>) -> Self {
        Self {
            resolver,
            writes: BTreeMap::new(),
            reading_outputs: Default::default(),
            writing_outputs: Default::default(),
        }
    }

    pub fn visit(&mut self, spot: Spot, node: Node<'_>) {
        match node {
            Node::Place(&Place { root: Root::Located(location), .. }, usage) => {
                match (self.resolver.image[location].address.area, usage, spot.statement) {
                    (Some('I'), Usage::Write, Some(span)) => {
                        _ = self.writes.entry((spot.routine, location)).or_insert(span)
                    }
                    (Some('Q'), Usage::Read, _) => _ = self.reading_outputs.insert(spot.routine),
                    (Some('Q'), ..) => _ = self.writing_outputs.insert(spot.routine),
                    _ => {}
                }
            }
            Node::Statement(Statement::While(condition, body, _) | Statement::Repeat(body, condition, _))
                if self.waits(condition, body) =>
            {
                let message =
                    "this loop waits for an input, but inputs change only between scans, so the scan would never end";
                let help = "test the input with IF, and let the next scan look again";
                self.resolver.reporter.report(Code::WaitingLoop, condition.span, message).help(help);
            }
            _ => {}
        }
    }

    fn is_input(&self, place: &Place) -> bool {
        let declared = &self.resolver.declared;
        match place.root {
            Root::Located(location) => self.resolver.image[location].address.area == Some('I'),
            _ => place.variables().any(|it| declared[it].location.as_ref().is_some_and(|it| it.area == Some('I'))),
        }
    }

    /// Whether only a change of an input could end a loop.
    fn waits(&self, condition: &Expr, body: &[Statement]) -> bool {
        let condition = Node::Expr(condition);
        let may_end = |node: Node<'_>| match node {
            Node::Statement(it) => {
                matches!(it, Statement::Exit | Statement::Return | Statement::Jump(..) | Statement::Error(_))
            }
            Node::Place(place, usage)
                if usage != Usage::Read && (self.is_input(place) || place.is_indirect(&self.resolver.declared)) =>
            {
                true
            }
            Node::Call(call) => {
                !call.receiver.as_ref().is_some_and(|it| self.resolver.declared.is_standard_record(it.ty()))
            }
            _ => false,
        };
        condition.any(|it| matches!(it, Node::Place(..)))
            && !condition.any(|it| it.is_call() || matches!(it, Node::Place(place, _) if !self.is_input(place)))
            && !Node::Statements(body).any(may_end)
    }

    /// Whether a write is there to stand in for the plant.
    fn simulates(&self, routine: RoutineId, write: Span) -> bool {
        let (declared, sources) = (&self.resolver.declared, self.resolver.reporter.sources);
        let says_so = |text: &str| STAND_INS.iter().any(|it| text.to_uppercase().contains(it));
        let owners = declared[routine].owner.into_iter().flat_map(|it| declared.lineage(it));
        let mut is_simulation =
            owners.map(|it| &declared[it].heading).chain([&declared[routine].heading]).any(|it| says_so(&it.name))
                || says_so(sources.text(write))
                || self.reading_outputs.contains(&routine) && !self.writing_outputs.contains(&routine);
        self.resolver.walk(routine, &mut |node| {
            if let Node::Statement(Statement::If(branches, _)) = node
                && branches.iter().any(|it| says_so(sources.text(it.condition.span)))
            {
                is_simulation |=
                    node.any(|it| matches!(it, Node::Statement(Statement::Source(span)) if *span == write));
            }
        });
        is_simulation
    }

    pub fn report(&self) {
        for (&(routine, location), &span) in &self.writes {
            if !self.simulates(routine, span) {
                let address = &self.resolver.image[location].address;
                let message =
                    format!("this writes to the input {address}, which the next scan reads from the plant again");
                let help = "write to an output (%Q) or to a variable without an address";
                self.resolver.reporter.report(Code::WrittenInput, span, message).help(help);
            }
        }
    }
}
