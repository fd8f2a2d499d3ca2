//! One walk over the typed tree, for everything that only looks.

use crate::typed::{
    Argument, Call, ChartBody, Delivery, Effect, Exit, Expr, ExprKind, Fate, Operation, Place, Root, RoutineId,
    Statement,
};

#[derive(Clone, Copy)]
pub(crate) enum Node<'t> {
    Statements(&'t [Statement]),
    Statement(&'t Statement),
    Expr(&'t Expr),
    Call(&'t Call),
    Place(&'t Place, Usage),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Usage {
    Read,
    Write,
    /// As an in-out or a receiver.
    Lend,
    Address,
}

impl<'t> Node<'t> {
    /// Visits this node, then everything in it.
    pub fn walk(self, visit: &mut impl FnMut(Node<'t>)) {
        visit(self);
        let walk: &mut dyn FnMut(Node<'t>) = &mut |node| node.walk(visit);
        match self {
            Self::Statements(statements) => statements.iter().map(Self::Statement).for_each(walk),
            Self::Statement(statement) => parts_of_statement(statement, walk),
            Self::Expr(expr) => parts_of_expr(expr, walk),
            Self::Call(call) => parts_of_call(call, walk),
            Self::Place(place, _) => {
                if let Root::Property(property) = &place.root {
                    walk(Self::Place(&property.receiver, Usage::Lend));
                }
                place.operands().map(Self::Expr).for_each(walk);
            }
        }
    }

    pub fn any(self, mut test: impl FnMut(Node<'t>) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |node| found = found || test(node));
        found
    }

    /// The routines that this very node calls, each with its receiver and whether it binds late.
    pub fn callees(self) -> impl Iterator<Item = (RoutineId, Option<&'t Place>, bool)> {
        let (routines, receiver, binds_late) = match self {
            Self::Call(call) => ([Some(call.routine), None], call.receiver.as_ref(), call.binds_late),
            Self::Place(Place { root: Root::Property(it), path, .. }, usage) => {
                let getter = it.getter.filter(|_| usage != Usage::Write || !path.is_empty());
                ([getter, it.setter.filter(|_| usage != Usage::Read)], Some(&it.receiver), it.binds_late)
            }
            _ => ([None; 2], None, false),
        };
        routines.into_iter().flatten().map(move |routine| (routine, receiver, binds_late))
    }

    pub fn is_call(self) -> bool {
        self.callees().next().is_some()
    }

    /// Whether it runs a routine or a statement, and so might change a variable.
    pub fn runs_code(self) -> bool {
        self.any(|node| {
            node.is_call() || matches!(node, Self::Statement(_) | Self::Expr(Expr { kind: ExprKind::New(_), .. }))
        })
    }

    /// Whether this very node can fault, apart from its operands and from what it calls.
    pub fn faults_by_itself(self) -> bool {
        match self {
            Self::Place(place, _) => !place.is_fixed(),
            Self::Expr(Expr { kind: ExprKind::Apply(it), .. }) => {
                it.function.is_checked() || it.function.operation().can_fault()
            }
            Self::Expr(Expr { kind: ExprKind::New(_), .. }) => true,
            Self::Expr(Expr { kind: ExprKind::Bound { dimension, .. }, .. }) => dimension.value().is_none(),
            Self::Statements(_) | Self::Statement(_) | Self::Expr(_) | Self::Call(_) => false,
        }
    }

    /// Whether anything in it can fault or calls something.
    pub fn is_delicate(self) -> bool {
        self.any(|node| node.faults_by_itself() || node.is_call())
    }

    /// Whether this very node reads or writes through a pointer.
    pub fn follows_pointer(self) -> bool {
        match self {
            Self::Place(place, _) => matches!(place.root, Root::Pointee(_)),
            Self::Expr(Expr { kind: ExprKind::Apply(it), .. }) => {
                it.function.operation().works_on_memory() || it.function.operation() == Operation::Release
            }
            _ => false,
        }
    }
}

fn parts_of_statement<'t>(statement: &'t Statement, walk: &mut dyn FnMut(Node<'t>)) {
    let list = |statements: &'t Vec<Statement>| Node::Statements(statements);
    match statement {
        Statement::Comment(_)
        | Statement::Source(_)
        | Statement::Exit
        | Statement::Continue
        | Statement::Return
        | Statement::Jump(..)
        | Statement::Error(_) => {}
        Statement::Hold(_, value) | Statement::Evaluate(value) | Statement::Advance(value) | Statement::Show(value) => {
            walk(Node::Expr(value))
        }
        Statement::Assign(place, value) => {
            [Node::Expr(value), Node::Place(place, Usage::Write)].into_iter().for_each(walk)
        }
        Statement::Call(call, fate) => {
            walk(Node::Call(call));
            if let Fate::Stored(delivery) = &**fate {
                parts_of_delivery(delivery, walk);
            }
        }
        Statement::Disable(instance, _) => walk(Node::Place(instance, Usage::Lend)),
        Statement::Guard(_, body) | Statement::Scan(body) => walk(list(body)),
        Statement::Attempt(_, value, success, failure) => {
            [Node::Expr(value), list(success), list(failure)].into_iter().for_each(walk)
        }
        Statement::If(branches, otherwise) => {
            branches
                .iter()
                .flat_map(|it| [Node::Expr(&it.condition), list(&it.body)])
                .chain([list(otherwise)])
                .for_each(walk);
        }
        Statement::Case(case) => {
            walk(Node::Expr(&case.selector));
            case.arms.iter().map(|(_, body)| body).chain([&case.otherwise]).map(list).for_each(walk);
        }
        Statement::For(it) => {
            let values = [&it.start, &it.end, &it.step].into_iter().chain(&it.check).map(Node::Expr);
            values.chain([Node::Place(&it.variable, Usage::Write), list(&it.body)]).for_each(walk);
        }
        Statement::While(condition, body, _) | Statement::Repeat(body, condition, _) => {
            [Node::Expr(condition), list(body)].into_iter().for_each(walk)
        }
        Statement::Inner(body) | Statement::Action(.., body) | Statement::Initialise(_, body) => walk(list(body)),
        Statement::Labelled(stretches, _) => stretches.iter().map(list).for_each(walk),
        Statement::Flow(blocks) => {
            for block in blocks {
                walk(list(&block.statements));
                if let Exit::Branch(condition, ..) = &block.exit {
                    walk(Node::Expr(condition));
                }
            }
        }
        Statement::Report(_, values) => values.iter().map(Node::Expr).for_each(walk),
        Statement::Chart(chart) => parts_of_chart(chart, walk),
        Statement::Assert(it) => {
            std::iter::once(&it.holds).chain(it.shown.iter().map(|(_, value)| value)).map(Node::Expr).for_each(walk)
        }
    }
}

fn parts_of_chart<'t>(chart: &'t ChartBody, walk: &mut dyn FnMut(Node<'t>)) {
    let flags = &chart.flags;
    chart
        .transitions
        .iter()
        .map(|it| &it.condition)
        .chain([&flags.init, &flags.reset, &flags.pause, &flags.quit].into_iter().flatten())
        .for_each(|it| walk(Node::Expr(it)));
    flags.passed.iter().for_each(|it| walk(Node::Place(it, Usage::Write)));
    [&flags.reports, &flags.on_reset, &flags.on_quit].into_iter().for_each(|it| walk(Node::Statements(it)));
    for control in &chart.controls {
        control.associations.iter().flat_map(|it| &it.duration).for_each(|it| walk(Node::Expr(it)));
        walk(match &control.effect {
            Effect::Run(body) => Node::Statements(body),
            Effect::Variable(place) => Node::Place(place, Usage::Write),
        });
    }
    let own = chart.step_actions.iter().flat_map(|it| [&it.entry, &it.active, &it.exit]);
    own.flatten().for_each(|body| walk(Node::Statements(body)));
}

fn parts_of_expr<'t>(expr: &'t Expr, walk: &mut dyn FnMut(Node<'t>)) {
    match &expr.kind {
        ExprKind::Constant(..) | ExprKind::Delivered | ExprKind::Clock | ExprKind::CodePage => {}
        ExprKind::Read(place) => walk(Node::Place(place, Usage::Read)),
        ExprKind::Address(place) => walk(Node::Place(place, Usage::Address)),
        ExprKind::Flag(flag) => walk(Node::Place(&flag.instance, Usage::Read)),
        ExprKind::Not(operand)
        | ExprKind::Negate(operand)
        | ExprKind::Cast(operand)
        | ExprKind::Cut { wide: operand, .. }
        | ExprKind::Within(operand) => walk(Node::Expr(operand)),
        ExprKind::Bound { array, dimension, .. } => {
            walk(Node::Place(array, Usage::Read));
            walk(Node::Expr(dimension));
        }
        ExprKind::IsBound(in_out) => walk(Node::Place(in_out, Usage::Read)),
        ExprKind::Binary(_, left, right) => [Node::Expr(left), Node::Expr(right)].into_iter().for_each(walk),
        ExprKind::Apply(application) => application.arguments.iter().map(Node::Expr).for_each(walk),
        ExprKind::Call(call) => walk(Node::Call(call)),
        ExprKind::New(it) => [Node::Expr(&it.count), Node::Statements(&it.constructor)].into_iter().for_each(walk),
        ExprKind::Block(statements, value) => {
            [Node::Statements(statements), Node::Expr(value)].into_iter().for_each(walk)
        }
    }
}

fn parts_of_call<'t>(call: &'t Call, walk: &mut dyn FnMut(Node<'t>)) {
    call.receiver.iter().for_each(|receiver| walk(Node::Place(receiver, Usage::Lend)));
    for argument in &call.arguments {
        match argument {
            Argument::Input(_, value) => walk(Node::Expr(value)),
            Argument::InOut { variable, .. } => walk(Node::Place(variable, Usage::Lend)),
            Argument::Output(_, delivery) => parts_of_delivery(delivery, walk),
        }
    }
    call.eno.iter().for_each(|delivery| parts_of_delivery(delivery, walk));
}

fn parts_of_delivery<'t>(delivery: &'t Delivery, walk: &mut dyn FnMut(Node<'t>)) {
    walk(Node::Expr(&delivery.value));
    walk(Node::Place(&delivery.target, Usage::Write));
}
