//! One walk over statements, expressions and places, for everything that only looks.

use super::{Argument, Call, Expr, ExprKind, Label, Place, Statement, VariableId};

#[derive(Clone, Copy)]
pub(crate) enum Node<'m> {
    Statements(&'m [Statement]),
    Statement(&'m Statement),
    Expr(&'m Expr),
    Place(&'m Place, Usage),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Usage {
    Read,
    Write,
    /// As an in-out, an output or a receiver.
    Lend,
    Address,
}

impl<'m> Node<'m> {
    /// Visits this node, then everything in it.
    pub fn walk(self, visit: &mut impl FnMut(Node<'m>)) {
        visit(self);
        self.for_each_child(|child| child.walk(visit));
    }

    /// Visits what is directly in this node, in the order of evaluation.
    pub fn for_each_child(self, visit: impl FnMut(Node<'m>)) {
        match self {
            Self::Statements(statements) => statements.iter().map(Self::Statement).for_each(visit),
            Self::Statement(statement) => walk_statement(statement, visit),
            Self::Expr(expr) => walk_expr(expr, visit),
            Self::Place(place, _) => place.operands().map(Self::Expr).for_each(visit),
        }
    }

    pub fn any(self, mut test: impl FnMut(Node<'m>) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |node| found = found || test(node));
        found
    }

    pub fn as_call(self) -> Option<&'m Call> {
        if let Self::Expr(Expr { kind: ExprKind::Call(call), .. }) = self { Some(call) } else { None }
    }

    /// Whether it runs a routine or a statement, and so might change a variable.
    pub fn runs_code(self) -> bool {
        self.any(|node| node.as_call().is_some() || matches!(node, Self::Statement(_)))
    }

    /// Whether this very node can fault, apart from its operands and from what it calls.
    pub fn faults_by_itself(self) -> bool {
        match self {
            Self::Place(place, _) => !place.is_fixed(),
            Self::Expr(Expr { kind: ExprKind::Runtime(call), .. }) | Self::Statement(Statement::Modify(_, call)) => {
                call.function.faults()
            }
            Self::Statements(_) | Self::Statement(_) | Self::Expr(_) => false,
        }
    }

    /// How many of the places in it start at a local.
    pub fn mentions(self, local: VariableId) -> usize {
        let mut count = 0;
        self.walk(&mut |node| {
            count += usize::from(matches!(node, Self::Place(it, _) if it.root_variable() == Some(local)))
        });
        count
    }

    pub fn breaks(self, label: Label) -> bool {
        self.any(|node| matches!(node, Self::Statement(Statement::Break(left)) if *left == label))
    }
}

fn walk_statement<'m>(statement: &'m Statement, mut walk: impl FnMut(Node<'m>)) {
    match statement {
        Statement::Comment(_)
        | Statement::Source(_)
        | Statement::Break(_)
        | Statement::Continue(_)
        | Statement::Return => {}
        Statement::Let(_, value) | Statement::Evaluate(value) => walk(Node::Expr(value)),
        Statement::Assign(place, value) => {
            [Node::Expr(value), Node::Place(place, Usage::Write)].into_iter().for_each(walk)
        }
        Statement::Modify(place, call) => {
            call.arguments.iter().map(Node::Expr).chain([Node::Place(place, Usage::Write)]).for_each(walk);
        }
        Statement::Guard(_, body) => walk(Node::Statements(body)),
        Statement::Attempt(_, value, success, failure) => {
            [Node::Expr(value), Node::Statements(success), Node::Statements(failure)].into_iter().for_each(walk);
        }
        Statement::If(branches, otherwise) => {
            let branches =
                branches.iter().flat_map(|(condition, body)| [Node::Expr(condition), Node::Statements(body)]);
            branches.chain([Node::Statements(otherwise)]).for_each(walk);
        }
        Statement::Match(choice) => {
            walk(Node::Expr(&choice.selector));
            choice
                .arms
                .iter()
                .map(|(_, body)| body)
                .chain(&choice.otherwise)
                .for_each(|body| walk(Node::Statements(body)));
        }
        Statement::For(counting) => {
            [&counting.start, &counting.end, &counting.step].into_iter().map(Node::Expr).for_each(&mut walk);
            walk(Node::Place(&counting.variable, Usage::Write));
            walk(Node::Statements(&counting.body));
        }
        Statement::Loop(repetition) => {
            repetition.condition.iter().map(Node::Expr).chain([Node::Statements(&repetition.body)]).for_each(walk);
        }
        Statement::Labelled(_, body) => walk(Node::Statements(body)),
    }
}

fn walk_expr<'m>(expr: &'m Expr, mut walk: impl FnMut(Node<'m>)) {
    match &expr.kind {
        ExprKind::Constant(..) | ExprKind::Clock | ExprKind::CodePage => {}
        ExprKind::Read(place) => walk(Node::Place(place, Usage::Read)),
        ExprKind::Address(place) => walk(Node::Place(place, Usage::Address)),
        ExprKind::Not(operand) | ExprKind::Negate(operand) | ExprKind::Cast(operand) | ExprKind::Cut(operand) => {
            walk(Node::Expr(operand));
        }
        ExprKind::Binary(_, left, right) => [Node::Expr(left), Node::Expr(right)].into_iter().for_each(walk),
        ExprKind::Runtime(call) => call.arguments.iter().map(Node::Expr).for_each(walk),
        ExprKind::Call(call) => {
            call.receiver.iter().for_each(|receiver| walk(Node::Place(receiver, Usage::Lend)));
            call.arguments.iter().for_each(|argument| match argument {
                Argument::Value(value) => walk(Node::Expr(value)),
                Argument::Place(place) => walk(Node::Place(place, Usage::Lend)),
            });
        }
        ExprKind::Block(statements, value) => {
            [Node::Statements(statements), Node::Expr(value)].into_iter().for_each(walk)
        }
    }
}

impl Statement {
    /// Whether control never reaches what follows it.
    pub fn diverges(&self) -> bool {
        let ends = |body: &Vec<Self>| body.iter().rfind(|it| !it.is_remark()).is_some_and(Self::diverges);
        match self {
            Self::Break(_) | Self::Continue(_) | Self::Return => true,
            Self::If(branches, otherwise) => ends(otherwise) && branches.iter().all(|(_, body)| ends(body)),
            Self::Attempt(_, _, success, failure) => ends(success) && ends(failure),
            Self::Match(choice) => choice.arms.iter().map(|(_, body)| body).chain(&choice.otherwise).all(ends),
            Self::Loop(repetition) => {
                repetition.condition.is_none() && !Node::Statements(&repetition.body).breaks(repetition.label)
            }
            Self::Labelled(label, body) => ends(body) && !Node::Statements(body).breaks(*label),
            Self::Comment(_)
            | Self::Source(_)
            | Self::Let(..)
            | Self::Assign(..)
            | Self::Modify(..)
            | Self::Evaluate(_)
            | Self::Guard(..)
            | Self::For(_) => false,
        }
    }

    /// Statements inside a labelled block, if one of them leaves it.
    pub fn labelled_if_left(label: Label, body: Vec<Self>) -> Vec<Self> {
        if Node::Statements(&body).breaks(label) { vec![Self::Labelled(label, body)] } else { body }
    }

    pub fn is_remark(&self) -> bool {
        matches!(self, Self::Comment(_) | Self::Source(_))
    }
}

impl Call {
    /// The receiver and the arguments that are passed by reference.
    pub fn places(&self) -> impl Iterator<Item = &Place> + Clone {
        let lent =
            self.arguments.iter().filter_map(|it| if let Argument::Place(place) = it { Some(place) } else { None });
        self.receiver.iter().chain(lent)
    }
}
