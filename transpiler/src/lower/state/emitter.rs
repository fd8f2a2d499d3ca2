//! The statements, temporaries and labels of the routine that is being lowered.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::lowerer::Lowerer;
use super::targets::Target;
use crate::job::extends;
use crate::model::{
    BinaryOp, Call, Elementary, Expr, ExprKind, Heading, Intrinsic, Label, Operation, Owner, Part, Place, Role,
    RoutineId, RuntimeCall, Statement, Type, TypeId, Value, VariableId, binary, runtime,
};
use crate::source::{Checked, Span, Sure};
use crate::typed::HeldId;

pub(crate) struct Emitter<'l, 'p> {
    lowerer: &'l mut Lowerer<'p>,
    pub routine: RoutineId,
    /// The routine of the typed program that it is made from.
    pub source: RoutineId,
    pub statements: Vec<Statement>,
    /// What stands for a parameter or a local, where that is not the variable itself.
    pub variables: FxHashMap<VariableId, Target>,
    /// For each variable-length array of the model, the parameter that holds its bounds.
    pub bounds: FxHashMap<VariableId, VariableId>,
    pub held: FxHashMap<HeldId, Place>,
    /// The routine's undeclared `ENO`.
    pub eno: Option<VariableId>,
    /// What `typed::ExprKind::Delivered` is at present.
    pub delivered: Option<Expr>,
    /// The globals that have changed places at present.
    pub swaps: &'p [(VariableId, VariableId)],
    /// Whether a call runs a block even if that has a task.
    pub is_privileged: bool,
    pub loops: Vec<OpenLoop>,
    pub labels: Vec<OpenLabel>,
    /// What `RETURN` leaves, inside an action or a transition.
    pub inner_body: Option<Label>,
    /// The label of each action that has been lowered, by its name and where that stands.
    pub actions: FxHashMap<(Rc<str>, Span), Label>,
}

extends!(Emitter<'l, 'p>.lowerer: Lowerer<'p>);

/// What `EXIT` and `CONTINUE` become in a loop.
pub(crate) struct OpenLoop {
    pub exit: Statement,
    pub next_pass: Statement,
}

/// A label in one of the statement lists that are being lowered.
pub(crate) struct OpenLabel {
    /// The block that ends at the label.
    pub block: Label,
    pub is_passed: bool,
    pub is_jumped_back_to: bool,
    /// The loop around the list, and the variable that says at which label it goes on.
    pub repetition: (Label, Place),
}

impl<'l, 'p> Emitter<'l, 'p> {
    pub fn new(lowerer: &'l mut Lowerer<'p>, routine: RoutineId, source: RoutineId) -> Self {
        let is_privileged = lowerer.program.bodies.get(&source).is_some_and(|body| body.is_privileged);
        Self {
            lowerer,
            routine,
            source,
            is_privileged,
            statements: Vec::new(),
            variables: FxHashMap::default(),
            bounds: FxHashMap::default(),
            held: FxHashMap::default(),
            eno: None,
            delivered: None,
            swaps: &[],
            loops: Vec::new(),
            labels: Vec::new(),
            inner_body: None,
            actions: FxHashMap::default(),
        }
    }

    pub fn emit(&mut self, statement: Statement) {
        self.statements.push(statement);
    }

    /// Statements as a part, if they do anything.
    pub fn part(&mut self, label: Label, heading: Heading, statements: Vec<Statement>) -> Vec<Statement> {
        if statements.iter().all(Statement::is_remark) {
            return statements;
        }
        let routine = self.routine;
        self.model.parts.insert(label, Part { routine, heading });
        vec![Statement::Labelled(label, statements)]
    }

    pub fn own_instance(&mut self) -> Checked<Place> {
        let record = self.model[self.routine].owner.sure(self.diagnostics)?;
        Ok(self.model.this(record))
    }

    pub fn new_local(&mut self, name: &str, ty: TypeId, role: Role) -> Place {
        let owner = Owner::Routine(self.routine);
        let variable = self.model.new_variable(name, ty, owner, role);
        self.model.local(variable)
    }

    /// Stores a value in a new temporary.
    pub fn temporary(&mut self, name: &str, value: Expr) -> Place {
        self.typed_temporary(name, value.ty, value)
    }

    /// A temporary of a given type, which for a string may differ from its value's.
    pub fn typed_temporary(&mut self, name: &str, ty: TypeId, value: Expr) -> Place {
        let (owner, value) = (Owner::Routine(self.routine), self.fitted(value, ty));
        let variable = self.model.new_variable(name, ty, owner, Role::Generated);
        self.emit(Statement::Let(variable, value));
        self.model.local(variable)
    }

    /// Evaluates a value now, so that it can be used later or more than once.
    pub fn keep(&mut self, name: &str, value: Expr) -> Expr {
        let is_kept =
            value.as_place().and_then(Place::as_variable).is_some_and(|it| self.model[it].role == Role::Generated);
        if is_kept || value.value().is_some() {
            return value;
        }
        let span = value.span;
        Expr::read(self.temporary(name, value), span)
    }

    /// Cuts a constant string to the type that it is stored as.
    pub fn fitted(&self, mut value: Expr, ty: TypeId) -> Expr {
        if let (ExprKind::Constant(Value::Text(text), _), Type::String { capacity, .. }) =
            (&mut value.kind, self.model[ty])
        {
            *text = text[..text.len().min(capacity as usize)].into();
        }
        value
    }

    pub fn capacity(&self, ty: TypeId) -> Option<u32> {
        if let Type::String { capacity, .. } = self.model[ty] { Some(capacity) } else { None }
    }

    pub fn assign(&mut self, place: Place, value: Expr) {
        let value = self.fitted(value, place.ty());
        self.emit(Statement::Assign(place, value));
    }

    pub fn modify(&mut self, place: Place, function: Intrinsic, arguments: Vec<Expr>, span: Span) {
        self.emit(Statement::Modify(place, Box::new(RuntimeCall { function, arguments, span })));
    }

    /// Emits a call without arguments.
    pub fn call_plainly(&mut self, routine: RoutineId, receiver: impl Into<Option<Place>>, span: Span) {
        let call = Call { routine, receiver: receiver.into(), binds_late: false, arguments: Vec::new(), span };
        self.emit(Statement::Evaluate(Expr::new(ExprKind::Call(Box::new(call)), TypeId::VOID, span)));
    }

    pub fn return_statement(&self) -> Statement {
        self.inner_body.map_or(Statement::Return, Statement::Break)
    }

    /// An integer as a `LINT`.
    pub fn as_lint(&self, integer: Expr) -> Expr {
        match (integer.as_integer(), self.model.elementary(integer.ty)) {
            (Some(number), _) => Expr::integer(Elementary::Lint.wrap(number), TypeId::LINT, integer.span),
            (None, Some(Elementary::Lint)) => Expr { ty: TypeId::LINT, ..integer },
            (None, _) => Expr::new(ExprKind::Cast(Box::new(integer.clone())), TypeId::LINT, integer.span),
        }
    }

    /// Where an element stands in its array, counted from 0. It faults outside the bounds.
    pub fn checked_position(&self, index: Expr, low: i64, high: i64) -> Expr {
        let span = index.span;
        let bounds = [low, high].map(|bound| Expr::integer(bound.into(), TypeId::LINT, span));
        runtime(Intrinsic::Index, [index].into_iter().chain(bounds).collect(), TypeId::OFFSET, span)
    }

    /// A pointer moved by `index - low` elements of a size.
    pub fn advanced_pointer(&self, pointer: Expr, index: Expr, low: i64, size: u64) -> Expr {
        let (ty, span, mut bytes) = (pointer.ty, index.span, self.as_lint(index));
        if let Some(number) = bytes.as_integer() {
            bytes = Expr::integer(
                Elementary::Lint.wrap((number - i128::from(low)).wrapping_mul(size.into())),
                TypeId::LINT,
                span,
            );
        }
        for (op, number, neutral) in [(BinaryOp::Subtract, i128::from(low), 0), (BinaryOp::Multiply, size.into(), 1)] {
            if number != neutral && bytes.value().is_none() {
                bytes = binary(op, bytes, Expr::integer(number, TypeId::LINT, span), TypeId::LINT);
            }
        }
        if bytes.as_integer() == Some(0) {
            pointer
        } else {
            runtime(Intrinsic::Operation(Operation::Offset), vec![pointer, bytes], ty, span)
        }
    }
}

/// Ways to gather statements, for any job that emits them.
pub(crate) trait Emitting: Sized {
    fn emitted(&mut self) -> &mut Vec<Statement>;

    /// The statements that `work` emits.
    fn collect<T>(&mut self, work: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<(Vec<Statement>, T)> {
        let outer = std::mem::take(self.emitted());
        let result = work(self);
        let mut statements = std::mem::replace(self.emitted(), outer);
        statements.shrink_to_fit();
        Ok((statements, result?))
    }

    fn block(&mut self, work: impl FnOnce(&mut Self) -> Checked<()>) -> Checked<Vec<Statement>> {
        Ok(self.collect(work)?.0)
    }

    /// A value together with the statements that must run just before it.
    fn with_statements(&mut self, work: impl FnOnce(&mut Self) -> Checked<Expr>) -> Checked<Expr> {
        let (statements, value) = self.collect(work)?;
        let (ty, span) = (value.ty, value.span);
        Ok(if statements.is_empty() {
            value
        } else {
            Expr::new(ExprKind::Block(statements, Box::new(value)), ty, span)
        })
    }
}

impl Emitting for Emitter<'_, '_> {
    fn emitted(&mut self) -> &mut Vec<Statement> {
        &mut self.statements
    }
}

impl<Job: std::ops::DerefMut<Target: Emitting + Sized>> Emitting for Job {
    fn emitted(&mut self) -> &mut Vec<Statement> {
        (**self).emitted()
    }
}
