//! Statements, expressions and places.

use super::{
    BinaryOp, ConstantId, Heading, Intrinsic, Model, Pattern, RecordId, RoutineId, Type, TypeId, Value, VariableId,
};
use crate::source::Span;

#[derive(Clone, Debug)]
pub(crate) enum Statement {
    /// One of the user's comments.
    Comment(String),
    /// Announces the source of the statements that follow.
    Source(Span),
    /// Declares a temporary for the rest of the enclosing statements.
    Let(VariableId, Expr),
    /// The value is evaluated before the place.
    Assign(Place, Expr),
    /// Calls a method of the runtime that changes a value in place.
    Modify(Place, Box<RuntimeCall>),
    Evaluate(Expr),
    /// Where the value does not fault, runs the first statements with it in the variable. Otherwise runs the others.
    Attempt(VariableId, Expr, Vec<Statement>, Vec<Statement>),
    /// Runs statements that no jump leaves, and declares a local with the vendor's code for their fault, or 0.
    Guard(VariableId, Vec<Statement>),
    If(Vec<(Expr, Vec<Statement>)>, Vec<Statement>),
    Match(Box<Match>),
    For(Box<ForLoop>),
    Loop(Box<Loop>),
    /// Statements that a `Break` can leave.
    Labelled(Label, Vec<Statement>),
    Break(Label),
    Continue(Label),
    Return,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Label(pub u32);

/// A phase of a chart, or an action. An action that runs in two places has the same label in both.
pub(crate) struct Part {
    pub routine: RoutineId,
    pub heading: Heading,
}

#[derive(Clone, Debug)]
pub(crate) struct Match {
    pub selector: Expr,
    /// No two patterns overlap.
    pub arms: Vec<(Vec<Pattern>, Vec<Statement>)>,
    /// `None` if the arms cover every value.
    pub otherwise: Option<Vec<Statement>>,
}

#[derive(Clone, Debug)]
pub(crate) struct ForLoop {
    pub label: Label,
    pub variable: Place,
    pub start: Expr,
    /// Evaluated in each pass. Its type may be wider than the variable's.
    pub end: Expr,
    /// A `LINT` that is not zero: a constant, or a temporary that the body may assign last.
    pub step: Expr,
    pub body: Vec<Statement>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) struct Loop {
    pub label: Label,
    pub condition: Option<Expr>,
    pub body: Vec<Statement>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub kind: ExprKind,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum ExprKind {
    Constant(Value, Option<ConstantId>),
    Read(Place),
    Not(Box<Expr>),
    /// Wraps.
    Negate(Box<Expr>),
    /// An operation that cannot fault, on operands of one type. Integers wrap.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// As Rust's `as` does it. Between references, null if the instance is not of the new type.
    Cast(Box<Expr>),
    /// An integer computed in a wider type. Unless the checker uses the wide value, it is a `Cast`.
    Cut(Box<Expr>),
    Runtime(Box<RuntimeCall>),
    Call(Box<Call>),
    /// A reference, interface or pointer to a place.
    Address(Place),
    Block(Vec<Statement>, Box<Expr>),
    /// The scan's time.
    Clock,
    CodePage,
}

impl Expr {
    pub fn new(kind: ExprKind, ty: TypeId, span: Span) -> Self {
        Self { kind, ty, span }
    }

    pub fn constant(value: Value, ty: TypeId, span: Span) -> Self {
        Self::new(ExprKind::Constant(value, None), ty, span)
    }

    pub fn integer(number: i128, ty: TypeId, span: Span) -> Self {
        Self::constant(Value::Integer(number), ty, span)
    }

    pub fn bool(truth: bool, span: Span) -> Self {
        Self::constant(Value::Bool(truth), TypeId::BOOL, span)
    }

    pub fn read(place: Place, span: Span) -> Self {
        Self { ty: place.ty(), kind: ExprKind::Read(place), span }
    }

    /// The opposite of a `BOOL`.
    pub fn negated(self) -> Self {
        let kind = match self.kind {
            ExprKind::Constant(Value::Bool(truth), _) => ExprKind::Constant(Value::Bool(!truth), None),
            ExprKind::Not(inner) => return *inner,
            ExprKind::Binary(BinaryOp::Equal, left, right) => ExprKind::Binary(BinaryOp::Unequal, left, right),
            ExprKind::Binary(BinaryOp::Unequal, left, right) => ExprKind::Binary(BinaryOp::Equal, left, right),
            // Reals are not ordered where one is not a number.
            ExprKind::Binary(op, left, right) if !left.ty.may_be_real() && opposite_order(op).is_some() => {
                ExprKind::Binary(opposite_order(op).unwrap_or(op), left, right)
            }
            kind => ExprKind::Not(Box::new(Self { kind, ..self })),
        };
        Self { kind, ..self }
    }

    pub fn value(&self) -> Option<&Value> {
        if let ExprKind::Constant(value, _) = &self.kind { Some(value) } else { None }
    }

    pub fn as_integer(&self) -> Option<i128> {
        self.value()?.as_integer()
    }

    pub fn as_place(&self) -> Option<&Place> {
        if let ExprKind::Read(place) = &self.kind { Some(place) } else { None }
    }
}

fn opposite_order(op: BinaryOp) -> Option<BinaryOp> {
    match op {
        BinaryOp::Less => Some(BinaryOp::AtLeast),
        BinaryOp::AtMost => Some(BinaryOp::Greater),
        BinaryOp::Greater => Some(BinaryOp::AtMost),
        BinaryOp::AtLeast => Some(BinaryOp::Less),
        _ => None,
    }
}

pub(crate) fn runtime(function: Intrinsic, arguments: Vec<Expr>, ty: TypeId, span: Span) -> Expr {
    Expr::new(ExprKind::Runtime(Box::new(RuntimeCall { function, arguments, span })), ty, span)
}

pub(crate) fn binary(op: BinaryOp, left: Expr, right: Expr, ty: TypeId) -> Expr {
    let span = left.span.to(right.span);
    Expr::new(ExprKind::Binary(op, Box::new(left), Box::new(right)), ty, span)
}

#[derive(Clone, Debug)]
pub(crate) struct RuntimeCall {
    pub function: Intrinsic,
    pub arguments: Vec<Expr>,
    pub span: Span,
}

impl RuntimeCall {
    pub fn follows_pointer(&self, model: &Model) -> bool {
        self.function.faults()
            && self.arguments.first().is_some_and(|first| matches!(model[first.ty], Type::Pointer(_)))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Call {
    pub routine: RoutineId,
    pub receiver: Option<Place>,
    /// False for `SUPER`.
    pub binds_late: bool,
    /// One for each parameter.
    pub arguments: Vec<Argument>,

    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum Argument {
    Value(Expr),
    Place(Place),
}

/// Where a value is stored.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub root: Root,
    pub root_type: TypeId,
    pub path: Vec<Step>,
}

#[derive(Clone, Debug)]
pub(crate) enum Root {
    Variable(VariableId),
    This,
    Area(RecordId),
    /// Faults if the reference is null.
    Target(Box<Expr>),
}

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub kind: StepKind,
    pub ty: TypeId,
}

#[derive(Clone, Debug)]
pub(crate) enum StepKind {
    Field(VariableId),
    /// Faults outside the bounds. A constant is inside them.
    Index(Box<Expr>),
    /// `LINT` subscripts into a variable-length array, and the parameter that holds its bounds.
    OpenIndex(Vec<Expr>, VariableId),
}

impl Place {
    pub fn new(root: Root, root_type: TypeId) -> Self {
        Self { root, root_type, path: Vec::new() }
    }

    pub fn ty(&self) -> TypeId {
        self.path.last().map_or(self.root_type, |step| step.ty)
    }

    pub fn then(mut self, kind: StepKind, ty: TypeId) -> Self {
        self.path.reserve_exact(1);
        self.path.push(Step { kind, ty });
        self
    }

    pub fn as_variable(&self) -> Option<VariableId> {
        self.root_variable().filter(|_| self.path.is_empty())
    }

    pub fn root_variable(&self) -> Option<VariableId> {
        if let Root::Variable(variable) = self.root { Some(variable) } else { None }
    }

    pub fn fields(&self) -> impl Iterator<Item = VariableId> + '_ {
        self.path.iter().filter_map(|step| if let StepKind::Field(field) = step.kind { Some(field) } else { None })
    }

    /// The expressions that finding the place evaluates, in order.
    pub fn operands(&self) -> impl Iterator<Item = &Expr> {
        let reference = if let Root::Target(reference) = &self.root { Some(&**reference) } else { None };
        reference.into_iter().chain(self.path.iter().flat_map(|step| match &step.kind {
            StepKind::Field(_) => &[][..],
            StepKind::Index(index) => std::slice::from_ref(&**index),
            StepKind::OpenIndex(subscripts, _) => subscripts,
        }))
    }

    /// Whether it is the same storage at every use, and finding it cannot fault.
    pub fn is_fixed(&self) -> bool {
        self.operands().all(|operand| operand.as_integer().is_some())
            && !self.path.iter().any(|step| matches!(step.kind, StepKind::OpenIndex(..)))
    }

    /// Whether the two start from the same variable and no field parts them. Any two subscripts may be equal.
    pub fn meets(&self, other: &Self) -> bool {
        let same_root = match (&self.root, &other.root) {
            (Root::Variable(one), Root::Variable(other)) => one == other,
            (Root::Area(one), Root::Area(other)) => one == other,
            (Root::This, Root::This) => true,
            _ => false,
        };
        same_root && self.fields().zip(other.fields()).all(|(one, other)| one == other)
    }

    /// Whether the two are certainly the same storage.
    pub fn is_same(&self, other: &Self) -> bool {
        self.is_fixed()
            && self.meets(other)
            && self.path.len() == other.path.len()
            && self.operands().map(Expr::as_integer).eq(other.operands().map(Expr::as_integer))
    }
}
