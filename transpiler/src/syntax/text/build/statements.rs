//! Builds the statements of Structured Text.

use crate::dialect::Feature;
use crate::source::{Code, Diagnostic, Span};
use crate::syntax::Extension;
use crate::syntax::ast::{
    AssignKind, Body, Branch, CaseArm, Expr, ExprKind, ForLoop, Notes, Range, Statement, StatementKind, Try,
};
use crate::syntax::text::reader::{Children, Node, Reader, Rule, is_unclosed};

/// What follows a heading.
const BODIES: [Rule; 3] = [Rule::statements, Rule::case_arm, Rule::arm_statements];

impl Reader<'_> {
    pub(in crate::syntax) fn body(&mut self, node: Node<'_>) -> Option<Body> {
        self.refuse_code_pragmas(&node)?;
        let (start, declared) = (self.start(&node), self.code[..self.start(&node)].trim_ascii_end().len());
        self.begin_part(self.code[declared..start].find('\n').map_or(start, |at| declared + at + 1));
        match node.as_rule() {
            Rule::chart => self.chart(node).map(|chart| Body::Chart(Box::new(chart))),
            Rule::instructions => self.instructions(node).map(Body::Instructions),
            _ => self.statements(node).map(Body::Statements),
        }
    }

    pub(super) fn statements(&mut self, node: Node<'_>) -> Option<Vec<Statement>> {
        let (end, whole) = (self.end(&node), self.span(&node));
        let mut statements = Vec::new();
        for child in node.into_inner() {
            let is_simple = matches!(
                child.as_rule(),
                Rule::simple_statement | Rule::jump | Rule::go_to | Rule::jump_label | Rule::stray | Rule::misplaced
            );
            let notes = if is_simple { self.notes_of(&child) } else { self.notes_before(self.start(&child)) };
            statements.extend(comments(notes, self.span(&child)));
            let span = self.span(&child);
            let broken = |error| Statement { kind: StatementKind::Broken(error), span };
            if is_simple {
                let statement = self.attempt(std::slice::from_ref(&child), |reader| reader.statement(child.clone()))?;
                statements.push(statement.unwrap_or_else(broken));
                continue;
            }
            // Without its end, a statement may hold others that were meant to follow it.
            if child.clone().into_inner().next_back().is_some_and(|last| is_unclosed(last.as_rule())) {
                statements.extend(self.errors_in(&child).into_iter().map(|error| broken(self.recovered(error))));
                continue;
            }
            if child.as_rule() != Rule::conditional && !self.code[self.end(&child)..].starts_with(';') {
                let end = self.start(&child) + child.as_str().trim_ascii_end().len();
                let span = self.span_of(end - 1, end);
                self.unit.extensions.push((span, Extension::Neutral("a statement without its closing `;`")));
            }
            statements.push(self.statement(child)?);
        }
        statements.extend(comments(self.notes_before(end), whole));
        statements.shrink_to_fit();
        Some(statements)
    }

    fn statement(&mut self, node: Node<'_>) -> Option<Statement> {
        let outer = self.statement_start.replace(self.start(&node));
        let statement = self.statement_at(node);
        self.statement_start = outer;
        statement
    }

    fn statement_at(&mut self, node: Node<'_>) -> Option<Statement> {
        let (rule, whole) = (node.as_rule(), self.span(&node));
        let start = self.start(&node);
        let mut span = whole;
        if let Some(body) =
            node.clone().into_inner().find(|it| matches!(it.as_rule(), Rule::statements | Rule::case_arm))
        {
            span = self.span_of(start, self.code[..self.start(&body)].trim_ascii_end().len());
        }
        let mut children = Children::of(node);
        let kind = match rule {
            Rule::if_statement => {
                let mut branches = Vec::new();
                loop {
                    let parts = children.until(&BODIES);
                    let Some(first) = parts.first() else { break };
                    let keyword =
                        self.code[..self.start(first)].trim_ascii_end().trim_end_matches(char::is_alphabetic).len();
                    let end = match &*parts {
                        [_] => self.end(first) + "THEN".len(),
                        [_, last] if last.as_rule() == Rule::assigned => self.end(last) + "THEN".len(),
                        _ => self.end(first),
                    };
                    let (heading, condition) = (self.span_of(keyword, end), self.heading(&parts, 1)?.pop()?);
                    branches.push(Branch { heading, condition, body: self.statements(children.next()?)? });
                }
                StatementKind::If(branches, self.otherwise(children)?)
            }
            Rule::case_statement => {
                let selector = self.heading(&children.until(&BODIES), 1)?.pop()?;
                let arms = self.each(std::iter::from_fn(|| children.next_if(Rule::case_arm)), Self::case_arm)?;
                StatementKind::Case(selector, arms, self.otherwise(children)?)
            }
            Rule::for_statement => {
                let mut parts = self.heading(&children.until(&BODIES), 3)?.into_iter();
                StatementKind::For(Box::new(ForLoop {
                    variable: parts.next()?,
                    start: parts.next()?,
                    end: parts.next()?,
                    step: parts.next(),
                    body: self.statements(children.next()?)?,
                }))
            }
            Rule::while_statement => {
                let condition = self.heading(&children.until(&BODIES), 1)?.pop()?;
                StatementKind::While(condition, self.statements(children.next()?)?)
            }
            Rule::repeat_statement => {
                let body = self.statements(children.next()?)?;
                StatementKind::Repeat(body, self.heading(&children.until(&BODIES), 1)?.pop()?)
            }
            Rule::jump => match children.next()?.as_rule() {
                Rule::exit => StatementKind::Exit,
                Rule::resume => StatementKind::Continue,
                _ => {
                    let condition = children.next();
                    let needed = Extension::Needs(Feature::Statements, "RETURN with a condition");
                    condition.iter().for_each(|condition| self.note(condition, needed));
                    self.only_if(condition, StatementKind::Return, span)?
                }
            },
            Rule::try_statement => {
                self.unit.extensions.push((span, Extension::Needs(Feature::Statements, "__TRY")));
                let body = self.statements(children.next()?)?;
                let code = self.heading(&children.until(&BODIES), 1)?.pop();
                let catch = self.statements(children.next()?)?;
                StatementKind::Try(Box::new(Try { body, code, catch, finally: self.otherwise(children)? }))
            }
            Rule::conditional => self.conditional(children)?,
            Rule::jump_label => StatementKind::Label(self.name(&children.next()?)),
            Rule::go_to => {
                self.unit.extensions.push((span, Extension::Needs(Feature::Statements, "JMP in Structured Text")));
                let condition = children.next_if(Rule::expression);
                let jump = StatementKind::Jump(self.name(&children.next()?));
                self.only_if(condition, jump, span)?
            }
            _ => self.assignment_or_call(children)?,
        };
        Some(Statement { kind, span })
    }

    fn only_if(&mut self, condition: Option<Node<'_>>, kind: StatementKind, span: Span) -> Option<StatementKind> {
        let Some(condition) = condition else { return Some(kind) };
        let (condition, body) = (self.expression(condition)?, vec![Statement { kind, span }]);
        Some(StatementKind::If(vec![Branch { heading: span, condition, body }], Vec::new()))
    }

    /// The expressions of a heading; or, after an error in it, as many broken ones as it needs.
    fn heading(&mut self, parts: &[Node<'_>], least: usize) -> Option<Vec<Expr>> {
        match self.attempt(parts, |reader| reader.values(parts.iter().cloned()))? {
            Ok(expressions) => Some(expressions),
            Err(error) => Some(vec![broken_expression(error, self.span(parts.first()?)); least]),
        }
    }

    fn otherwise(&mut self, mut children: Children<'_>) -> Option<Vec<Statement>> {
        children.next().map_or(Some(Vec::new()), |body| self.statements(body))
    }

    fn case_arm(&mut self, node: Node<'_>) -> Option<CaseArm> {
        let mut children = Children::of(node);
        let parts = children.until(&BODIES);
        let span = self.span(parts.first()?);
        let labels = self.attempt(&parts, |reader| reader.each(parts.iter().cloned(), Self::range))?;
        let labels = labels.unwrap_or_else(|error| vec![Range { low: broken_expression(error, span), high: None }]);
        Some(CaseArm { labels, body: self.statements(children.next()?)? })
    }

    fn assignment_or_call(&mut self, mut children: Children<'_>) -> Option<StatementKind> {
        let mut last = self.expression(children.next()?)?;
        let mut targets = Vec::with_capacity(1);
        while let Some(operator) = children.next() {
            let (kind, extension) = match operator.as_str() {
                "?=" => (AssignKind::Attempt, None),
                "S=" => (AssignKind::Set, Some("S=")),
                "R=" => (AssignKind::Reset, Some("R=")),
                "REF=" => (AssignKind::Reference, Some("REF=")),
                _ => (AssignKind::Value, targets.first().map(|_| "a chain of assignments")),
            };
            if let Some(name) = extension {
                let feature = if matches!(kind, AssignKind::Reference) {
                    Feature::ImplicitReferences
                } else {
                    Feature::Statements
                };
                self.note(&operator, Extension::Needs(feature, name));
            }
            targets.push((last, kind));
            last = self.expression(children.next()?)?;
        }
        if !targets.is_empty() {
            return Some(StatementKind::Assign(targets, last));
        }
        if !matches!(last.kind, ExprKind::Call(..)) {
            self.unit.extensions.push((last.span, Extension::BARE_CALL));
        }
        if matches!(last.kind, ExprKind::Address(_)) {
            return self.fail(Code::Syntax, last.span, "this does nothing; assign to it with `:=`");
        }
        Some(StatementKind::Call(last))
    }
}

fn broken_expression(error: Box<Diagnostic>, span: Span) -> Expr {
    Expr { kind: ExprKind::Broken(error), span }
}

pub(in crate::syntax) fn comments(notes: Notes, span: Span) -> impl Iterator<Item = Statement> {
    notes.comments.into_iter().map(move |text| Statement { kind: StatementKind::Comment(text), span })
}
