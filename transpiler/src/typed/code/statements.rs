//! Statements. Instruction List and the drawings come down to these too.

use std::rc::Rc;

use crate::source::{Reported, Span};
use crate::typed::{
    Call, ChartBody, ConstantId, Declarations, Delivery, Expr, HeldId, Place, Root, Type, TypeId, VariableId,
};

#[derive(Clone, Debug)]
pub(crate) enum Statement {
    /// One of the user's comments.
    Comment(String),
    /// Announces the source of the statements that follow.
    Source(Span),
    /// Evaluates a value for the rest of the enclosing statements.
    Hold(Held, Expr),
    /// The value is evaluated before the place's subscripts.
    Assign(Place, Expr),
    Evaluate(Expr),
    Call(Box<Call>, Box<Fate>),
    /// Clears a block's `ENO`, if it has one, in place of a call whose `EN` is false.
    Disable(Place, Span),
    /// Where the value does not fault, holds it and runs the first statements. Otherwise runs the others.
    Attempt(Held, Box<Expr>, Vec<Statement>, Vec<Statement>),
    /// Runs statements that no jump leaves, and holds the vendor's code for their fault, or 0.
    Guard(Held, Vec<Statement>),
    If(Vec<Branch>, Vec<Statement>),
    Case(Box<Case>),
    For(Box<For>),
    While(Expr, Vec<Statement>, Span),
    Repeat(Vec<Statement>, Expr, Span),
    Exit,
    Continue,
    /// Leaves the routine, or the nearest `Inner` or `Action`.
    Return,
    /// An action's or a transition's body.
    Inner(Vec<Statement>),
    /// As `Inner`, for an action of a chart, with its name.
    Action(Rc<str>, Span, Vec<Statement>),
    /// Statements with a label between each two stretches, and the first label's span.
    Labelled(Vec<Vec<Statement>>, Span),
    /// To a label of the lists around it, counted from the outermost's first.
    Jump(usize, Span),
    /// A graph of jumps. It starts at the first block.
    Flow(Vec<FlowBlock>),
    Chart(Box<ChartBody>),
    /// Completes a variable's initial value.
    Initialise(VariableId, Vec<Statement>),
    Assert(Box<Assertion>),
    /// Tells the simulator what has happened in a suite of TcUnit.
    Report(SuiteEvent, Vec<Expr>),
    /// Gives the simulator the next value of the inventory.
    Show(Expr),
    /// Moves a test's clock.
    Advance(Expr),
    /// One scan of the PLC, for a test. It lists the calls of the programs, any of which may be due.
    Scan(Vec<Statement>),
    /// Stands where checking failed.
    Error(Reported),
}

#[derive(Clone, Debug)]
pub(crate) struct Held {
    pub id: HeldId,
    /// What a reader would call it.
    pub name: Rc<str>,
    pub ty: TypeId,
}

impl Held {
    pub fn place(&self) -> Place {
        Place::new(Root::Held(self.id), self.ty)
    }
}

/// What becomes of a call's result.
#[derive(Clone, Debug)]
pub(crate) enum Fate {
    Dropped,
    Held(Held),
    /// After the outputs, and before `ENO`.
    Stored(Delivery),
}

#[derive(Clone, Debug)]
pub(crate) struct Branch {
    /// From `ELSIF` to `THEN`.
    pub heading: Option<Span>,
    pub condition: Expr,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub selector: Expr,
    /// No two patterns overlap.
    pub arms: Vec<(Vec<Pattern>, Vec<Statement>)>,
    pub otherwise: Vec<Statement>,
}

#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    pub low: i128,
    pub high: i128,
    pub name: Option<ConstantId>,
}

#[derive(Clone, Debug)]
pub(crate) struct For {
    pub variable: Place,
    pub start: Expr,
    /// Its type may be wider than the variable's.
    pub end: Expr,
    /// The end is evaluated before each pass and the step after each, rather than both only once.
    pub has_range_in_each_pass: bool,
    /// A `LINT`. Zero is a fault.
    pub step: Expr,
    /// Faults outside the variable's subrange. Each pass starts with it, with the variable as `ExprKind::Delivered`.
    pub check: Option<Expr>,
    pub body: Vec<Statement>,
    pub span: Span,
}

/// Statements that run one after the other. What they hold is theirs alone.
#[derive(Clone, Debug)]
pub(crate) struct FlowBlock {
    pub statements: Vec<Statement>,
    pub exit: Exit,
    /// Where a loop through it is reported.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum Exit {
    Jump(usize),
    Branch(Expr, usize, usize),
    Return,
    /// To whatever follows the graph.
    End,
}

#[derive(Clone, Debug)]
pub(crate) struct Assertion {
    pub holds: Expr,
    /// Whether it is `ASSERT`, which shows no operands.
    pub is_condition: bool,
    /// Evaluated only on a failure, each with what it is.
    pub shown: Vec<(&'static str, Expr)>,
    pub span: Span,
}

/// All but `Log` take the suite's path and the test's name first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SuiteEvent {
    /// With whether the test has finished, has failed, and is skipped.
    State,
    /// With what was expected, what was found, and the assertion's message.
    Failure,
    Fault,
    /// A format, and the text for its `%s`.
    Log,
}

#[cfg(feature = "cli")]
impl SuiteEvent {
    pub fn numbered(number: u32) -> Option<Self> {
        [Self::State, Self::Failure, Self::Fault, Self::Log].into_iter().find(|&it| it as u32 == number)
    }
}

impl Statement {
    pub fn when(condition: Expr, body: Vec<Self>, otherwise: Vec<Self>) -> Self {
        Self::If(vec![Branch { heading: None, condition, body }], otherwise)
    }

    /// Whether control never reaches what follows it.
    pub fn diverges(&self, declared: &Declarations) -> bool {
        let ends = |body: &Vec<Self>| body.iter().any(|it| it.diverges(declared));
        match self {
            Self::Exit | Self::Continue | Self::Return | Self::Jump(..) => true,
            Self::If(branches, otherwise) => ends(otherwise) && branches.iter().all(|branch| ends(&branch.body)),
            Self::Case(case) => {
                (case.is_complete(declared) || ends(&case.otherwise)) && case.arms.iter().all(|(_, body)| ends(body))
            }
            Self::While(condition, body, _) => condition.is_always(true) && !leaves_pass(body, false),
            Self::Repeat(body, ..) => ends(body) && !leaves_pass(body, true),
            _ => false,
        }
    }
}

/// Whether a loop's body has an `EXIT` of its own or, if that counts, a `CONTINUE`.
fn leaves_pass(body: &[Statement], counts_continue: bool) -> bool {
    let inside = |body: &Vec<Statement>| leaves_pass(body, counts_continue);
    body.iter().any(|statement| match statement {
        Statement::Exit => true,
        Statement::Continue => counts_continue,
        Statement::If(branches, otherwise) => branches.iter().map(|it| &it.body).chain([otherwise]).any(inside),
        Statement::Case(case) => case.arms.iter().map(|(_, body)| body).chain([&case.otherwise]).any(inside),
        Statement::Labelled(stretches, _) => stretches.iter().any(inside),
        _ => false,
    })
}

impl Case {
    /// Whether the arms cover every value.
    pub fn is_complete(&self, declared: &Declarations) -> bool {
        let values = match (declared[self.selector.ty], declared.elementary(self.selector.ty)) {
            (_, Some(base)) => 1 << base.bits(),
            (Type::Enumeration(enumeration), None) => declared[enumeration].values.len() as i128,
            _ => return false,
        };
        self.arms.iter().flat_map(|(patterns, _)| patterns).map(|it| it.high - it.low + 1).sum::<i128>() >= values
    }
}
