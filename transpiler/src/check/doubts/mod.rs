//! Warnings of what is valid, and can hardly be meant. Each stays quiet wherever there could be a reason for it.

mod addresses;
mod divisions;
mod inputs;
mod restarts;
mod timers;

use crate::check::declarations::Resolver;
use crate::source::Span;
use crate::typed::{Node, RoutineId, RoutineKind, Statement};

/// Where a node stands.
#[derive(Clone, Copy)]
struct Spot {
    routine: RoutineId,
    /// The latest statement that was announced.
    statement: Option<Span>,
    /// Whether the user wrote it for the controller, so that it is no test, no library, and nothing generated.
    is_judged: bool,
}

pub(super) fn report_doubts(resolver: &Resolver<'_>) {
    let mut timers = timers::Timers::new(resolver);
    let mut inputs = inputs::Inputs::new(resolver);
    let mut outputs = addresses::Outputs::new(resolver);
    let mut latest: Option<Spot> = None;
    resolver.walk_all(&mut |routine, node| {
        let declared = &resolver.declared[routine];
        // What the simulator watches and writes is no part of the program.
        if declared.kind == RoutineKind::Probe {
            return;
        }
        let mut spot = latest.filter(|it| it.routine == routine).unwrap_or_else(|| {
            let is_plain = resolver.bodies.get(&routine).is_some_and(|it| !it.is_test && !it.is_privileged);
            let is_users =
                declared.kind != RoutineKind::Init && declared.heading.span.is_some_and(|it| !it.file.is_shipped());
            Spot { routine, statement: None, is_judged: is_plain && is_users }
        });
        if let Node::Statement(Statement::Source(span)) = node {
            spot.statement = Some(*span);
        }
        latest = Some(spot);
        timers.visit(spot, node);
        if spot.is_judged {
            inputs.visit(spot, node);
            outputs.visit(spot, node);
            divisions::visit(resolver, node);
        }
    });
    timers.report();
    inputs.report();
    outputs.report();
    addresses::report_bits_beyond_bytes(resolver);
}
