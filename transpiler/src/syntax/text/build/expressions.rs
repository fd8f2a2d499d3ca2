//! Builds expressions.

use std::sync::LazyLock;

use pest::pratt_parser::{Assoc, Op, PrattParser};

use crate::dialect::Feature;
use crate::source::{Code, Diagnostic, Mend};
use crate::syntax::ast::{Argument, BinaryOp, Creation, Expr, ExprKind, Range, UnaryOp};
use crate::syntax::text::reader::{Children, Node, Reader, Rule};
use crate::syntax::tree::address::size_prefix;
use crate::syntax::tree::literal::{SIGNED_BASE, departure};
use crate::syntax::{Character, Extension, LONG_DURATION, Literal};

/// Operands and operators in one expression. Its tree is about half as deep, and later stages recurse over it.
const LENGTH_LIMIT: usize = 40_000;
const CHAIN_LIMIT: usize = 256;

const ASSIGNMENT: &str = "an assignment inside an expression";

static XOR_BEFORE_OR: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    with_higher_levels(PrattParser::new().op(left(Rule::or) | left(Rule::or_else)).op(left(Rule::xor)))
});
static XOR_LIKE_OR: LazyLock<PrattParser<Rule>> =
    LazyLock::new(|| with_higher_levels(PrattParser::new().op(left(Rule::or) | left(Rule::or_else) | left(Rule::xor))));

fn left(rule: Rule) -> Op<Rule> {
    Op::infix(rule, Assoc::Left)
}

fn with_higher_levels(lowest: PrattParser<Rule>) -> PrattParser<Rule> {
    lowest
        .op(left(Rule::and) | left(Rule::and_then))
        .op(left(Rule::equal) | left(Rule::unequal))
        .op(left(Rule::less) | left(Rule::at_most) | left(Rule::greater) | left(Rule::at_least))
        .op(left(Rule::add) | left(Rule::subtract))
        .op(left(Rule::multiply) | left(Rule::divide) | left(Rule::modulo))
        .op(left(Rule::power))
        .op(Op::prefix(Rule::negate) | Op::prefix(Rule::plus) | Op::prefix(Rule::not))
        .op(Op::postfix(Rule::member)
            | Op::postfix(Rule::arguments)
            | Op::postfix(Rule::subscripts)
            | Op::postfix(Rule::dereference)
            | Op::postfix(Rule::typed))
        .op(Op::prefix(Rule::global_scope))
}

impl Reader<'_> {
    /// Reads an `expression` or a `variable`.
    pub(in crate::syntax) fn expression(&mut self, node: Node<'_>) -> Option<Expr> {
        let span = self.span(&node);
        let mut parts = node.into_inner();
        match parts.len() {
            1 => return self.operand(parts.next()?),
            length if length > LENGTH_LIMIT => {
                let message = format!("this expression has more than {LENGTH_LIMIT} parts; split it into several");
                return self.fail(Code::Limit, span, message);
            }
            _ => {}
        }
        self.note_signed_bases(parts.clone());
        let precedence = if self.xor_binds_like_or { &XOR_LIKE_OR } else { &XOR_BEFORE_OR };
        let reader = std::cell::RefCell::new(self);
        precedence
            .map_primary(|operand| reader.borrow_mut().operand(operand))
            .map_prefix(|operator, operand| reader.borrow_mut().prefix(&operator, operand?))
            .map_postfix(|base, operator| reader.borrow_mut().postfix(base?, operator))
            .map_infix(|left, operator, right| reader.borrow_mut().infix(left?, &operator, right?))
            .parse(parts)
    }

    /// Reads expressions, of which each may be followed by `assigned`.
    pub(in crate::syntax) fn values<'c>(&mut self, nodes: impl Iterator<Item = Node<'c>>) -> Option<Vec<Expr>> {
        let mut values = Vec::new();
        for node in nodes {
            let value = match node.as_rule() {
                Rule::assigned => self.assigned(values.pop()?, node)?,
                _ => self.expression(node)?,
            };
            values.push(value);
        }
        Some(values)
    }

    fn assigned(&mut self, target: Expr, node: Node<'_>) -> Option<Expr> {
        let operator = self.span_of(self.start(&node), self.start(&node) + ":=".len());
        // Elsewhere this is far more likely a slip than a vendor's construct.
        if !self.unit.rules().has(Feature::Statements) {
            let error = Diagnostic::new(Code::Syntax, operator, "`:=` cannot stand here; compare with `=`");
            let is_condition = !matches!(self.token_at(self.end(&node)), "]" | "," | "OF" | "TO" | "BY");
            let error = error.with_mend(is_condition.then(|| Mend::write(operator, "=")));
            self.error.get_or_insert(error.with_help("an assignment is an expression only with `--dialect codesys`"));
            return None;
        }
        self.unit.extensions.push((operator, Extension::Needs(Feature::Statements, ASSIGNMENT)));
        let values = self.each(node.into_inner(), Self::expression)?;
        if values.len() > CHAIN_LIMIT {
            return self.fail(Code::Limit, operator, format!("more than {CHAIN_LIMIT} assignments are chained here"));
        }
        std::iter::once(target).chain(values).rev().reduce(|value, target| Expr {
            span: target.span.to(value.span),
            kind: ExprKind::Assign(Box::new(target), Box::new(value)),
        })
    }

    /// `-16#10` reads as one literal, which the standard forbids. `-(16#10)` is an operation.
    fn note_signed_bases(&mut self, parts: pest::iterators::Pairs<'_, Rule>) {
        let mut is_signed = false;
        for part in parts {
            let text = part.as_str();
            if is_signed && text.starts_with(|c: char| c.is_ascii_digit()) && text.contains('#') {
                self.note(&part, Extension::Neutral(SIGNED_BASE));
            }
            is_signed = matches!(part.as_rule(), Rule::negate | Rule::plus);
        }
    }

    fn operand(&mut self, node: Node<'_>) -> Option<Expr> {
        let span = self.span(&node);
        let kind = match node.as_rule() {
            Rule::word => ExprKind::Name(self.name(&node)),
            Rule::address => ExprKind::Address(Box::new(self.address(&node)?)),
            Rule::parenthesised => {
                let mut children = Children::of(node);
                let first = self.expression(children.next()?)?;
                let Some(value) = children.next() else { return Some(Expr { kind: first.kind, span }) };
                self.note(&value, Extension::Needs(Feature::Statements, ASSIGNMENT));
                ExprKind::Assign(Box::new(first), Box::new(self.expression(value)?))
            }
            Rule::pointer_type => ExprKind::PointerTo(Box::new(self.data_type(node.into_inner().next()?)?)),
            Rule::creation => {
                let mut children = Children::of(node);
                let ty = self.data_type(children.next()?)?;
                let count = match children.next() {
                    Some(count) => Some(self.expression(count)?),
                    None => None,
                };
                ExprKind::New(Box::new(Creation { ty, count }))
            }
            _ => return self.literal(&node),
        };
        Some(Expr { kind, span })
    }

    pub(in crate::syntax) fn literal(&mut self, node: &Node<'_>) -> Option<Expr> {
        let span = self.span(node);
        if let Some(departure) = departure(self.written(node)) {
            self.note(node, Extension::Neutral(departure));
        }
        let has_unsigned_long = self.unit.rules().counted_times;
        match Literal::parse(self.written(node)) {
            Ok(Literal::Time { nanos, long, .. }) if nanos > i64::MAX.into() && !(long && has_unsigned_long) => {
                self.fail(Code::BadLiteral, span, LONG_DURATION)
            }
            Ok(literal) => Some(Expr { kind: ExprKind::Literal(Box::new(literal)), span }),
            Err(message) => self.fail(Code::BadLiteral, span, message),
        }
    }

    fn prefix(&mut self, operator: &Node<'_>, operand: Expr) -> Option<Expr> {
        let span = self.span(operator).to(operand.span);
        let kind = match (operator.as_rule(), &operand.kind) {
            (Rule::global_scope, ExprKind::Name(name)) => {
                self.note(operator, Extension::Needs(Feature::Statements, "a leading `.` for a global name"));
                ExprKind::GlobalName(name.clone())
            }
            (Rule::negate, _) => ExprKind::Unary(UnaryOp::Negate, Box::new(operand)),
            (Rule::not, _) => ExprKind::Unary(UnaryOp::Not, Box::new(operand)),
            _ => ExprKind::Unary(UnaryOp::Plus, Box::new(operand)),
        };
        Some(Expr { kind, span })
    }

    fn postfix(&mut self, base: Expr, operator: Node<'_>) -> Option<Expr> {
        let span = base.span.to(self.span(&operator));
        let base = Box::new(base);
        let kind = match operator.as_rule() {
            Rule::arguments
                if matches!(&base.kind, ExprKind::Name(name) if name.is("__POSITION"))
                    && operator.clone().into_inner().next().is_none() =>
            {
                self.unit.extensions.push((span, Extension::Needs(Feature::Operators, "__POSITION")));
                let characters = self.position(self.start(&operator)).chars().map(Character::Written).collect();
                ExprKind::Literal(Box::new(Literal::Text { wide: false, characters }))
            }
            Rule::arguments => ExprKind::Call(base, self.arguments(operator)?),
            Rule::subscripts => ExprKind::Index(base, self.values(operator.into_inner())?),
            Rule::dereference => ExprKind::Dereference(base),
            Rule::typed => ExprKind::Typed(base, Box::new(self.operand(operator.into_inner().next()?)?)),
            _ => match operator.into_inner().next()? {
                word if word.as_rule() == Rule::word => {
                    let member = self.name(&word);
                    if let (ExprKind::Name(instance), true) = (&base.kind, member.is("ENO")) {
                        self.unit.with_eno_read.push(instance.clone());
                    }
                    ExprKind::Member(base, member)
                }
                part => {
                    if matches!(base.kind, ExprKind::Address(_)) {
                        self.note(&part, Extension::Needs(Feature::Statements, "partial access to a direct address"));
                    }
                    let width = part.as_str().chars().find_map(size_prefix).unwrap_or(1);
                    let number = part.as_str().trim_start_matches(|letter: char| !letter.is_ascii_digit());
                    ExprKind::Part(base, width, number.parse().unwrap_or(u32::MAX))
                }
            },
        };
        Some(Expr { kind, span })
    }

    pub(super) fn infix(&mut self, left: Expr, operator: &Node<'_>, right: Expr) -> Option<Expr> {
        let op = match operator.as_rule() {
            Rule::add => BinaryOp::Add,
            Rule::subtract => BinaryOp::Subtract,
            Rule::multiply => BinaryOp::Multiply,
            Rule::divide => BinaryOp::Divide,
            Rule::modulo => BinaryOp::Modulo,
            Rule::power => BinaryOp::Power,
            Rule::equal => BinaryOp::Equal,
            Rule::unequal => BinaryOp::Unequal,
            Rule::less => BinaryOp::Less,
            Rule::at_most => BinaryOp::AtMost,
            Rule::greater => BinaryOp::Greater,
            Rule::at_least => BinaryOp::AtLeast,
            Rule::and => BinaryOp::And,
            Rule::or => BinaryOp::Or,
            Rule::xor => BinaryOp::Xor,
            Rule::and_then => BinaryOp::AndThen,
            Rule::or_else => BinaryOp::OrElse,
            _ => return None,
        };
        if matches!(op, BinaryOp::AndThen | BinaryOp::OrElse) {
            self.note(operator, Extension::Needs(Feature::Operators, op.symbol()));
        }
        Some(Expr { span: left.span.to(right.span), kind: ExprKind::Binary(op, Box::new(left), Box::new(right)) })
    }

    pub(in crate::syntax) fn arguments(&mut self, node: Node<'_>) -> Option<Vec<Argument>> {
        self.each(node.into_inner(), Self::argument)
    }

    pub(in crate::syntax) fn argument(&mut self, node: Node<'_>) -> Option<Argument> {
        let mut argument =
            Argument { name: None, is_output: false, negated: false, value: None, span: self.span(&node) };
        for child in node.clone().into_inner() {
            match child.as_rule() {
                Rule::not => argument.negated = true,
                Rule::word => argument.name = Some(self.name(&child)),
                Rule::input => {}
                Rule::computed => argument.value = Some(self.computed(&child)?),
                Rule::output => argument.is_output = true,
                _ => argument.value = Some(self.expression(child)?),
            }
        }
        if argument.value.is_none() {
            self.note(&node, Extension::Neutral("a parameter without a value"));
        }
        if argument.negated && !argument.is_output {
            return self.fail(
                Code::Syntax,
                argument.span,
                "only an output takes NOT before its name; negate the value",
            );
        }
        Some(argument)
    }

    /// Reads a `range` or a `dimension` that is not `*`.
    pub(in crate::syntax) fn range(&mut self, node: Node<'_>) -> Option<Range> {
        let mut limits = self.each(node.into_inner(), Self::expression)?.into_iter();
        Some(Range { low: limits.next()?, high: limits.next() })
    }

    pub(in crate::syntax) fn each<'c, T>(
        &mut self,
        nodes: impl Iterator<Item = Node<'c>>,
        mut read: impl FnMut(&mut Self, Node<'c>) -> Option<T>,
    ) -> Option<Vec<T>> {
        nodes.map(|node| read(self, node)).collect()
    }
}
