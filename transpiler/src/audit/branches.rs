//! Gives each ELSIF, ELSE, CASE label, transition and step the lines of Rust that test for it.
//!
//! The comment that announces a statement stands above its Rust. An `else`, an arm and the test of a step have none, so
//! they are known by what is inside them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Auditor;
use super::clauses::Clause;
use super::lines::{Origin, Rule};
use crate::source::{Sources, Span};
use crate::syntax::ast::{self, Body, Condition, ElementKind, ItemKind, StatementKind};

/// An IF or a CASE.
struct Decision {
    headings: Vec<Span>,
    otherwise: Option<Span>,
}

pub(super) struct Branches<'a> {
    sources: &'a Sources,
    /// What the comments announce, by their lines, counted from 1.
    statements: &'a FxHashMap<u32, Span>,
    decisions: FxHashMap<Span, Decision>,
    /// Each with the step that it leaves, if that is one alone.
    transitions: FxHashMap<Span, Option<Span>>,
    associations: FxHashSet<Span>,
}

impl<'a> Branches<'a> {
    pub fn of(auditor: Auditor<'a>, statements: &'a FxHashMap<u32, Span>) -> Self {
        let (decisions, transitions, associations) = Default::default();
        let mut branches = Self { sources: auditor.sources, statements, decisions, transitions, associations };
        for item in &auditor.unit.items {
            if let ItemKind::Pou(pou) = &item.kind {
                branches.find_in_pou(pou);
            }
        }
        branches
    }

    fn find_in_pou(&mut self, pou: &ast::Pou) {
        self.find_in_body(&pou.body);
        pou.members.iter().for_each(|member| self.find_in_pou(member));
    }

    fn find_in_body(&mut self, body: &Body) {
        match body {
            Body::Statements(statements) => self.find_in(statements),
            Body::Instructions(_) => {}
            Body::Diagram(diagram) => diagram.elements.iter().for_each(|element| {
                if let ElementKind::Execute(body) = &element.kind {
                    self.find_in_body(body);
                }
            }),
            Body::Chart(chart) => {
                chart.actions.iter().for_each(|action| self.find_in_body(&action.body));
                self.associations.extend(chart.steps.iter().flat_map(|step| &step.associations).map(|it| it.span));
                for transition in &chart.transitions {
                    let step =
                        chart.steps.iter().find(|it| matches!(&*transition.from, [from] if from.key == it.name.key));
                    self.transitions.insert(transition.span, step.map(|it| it.name.span));
                    if let Condition::Body(_, body) = &transition.condition {
                        self.find_in_body(body);
                    }
                }
            }
        }
    }

    fn find_in(&mut self, statements: &[ast::Statement]) {
        for statement in statements {
            let label = |arm: &ast::CaseArm| {
                let last = arm.labels.last()?;
                Some(arm.labels.first()?.low.span.to(last.high.as_ref().unwrap_or(&last.low).span))
            };
            let bodies: Vec<&Vec<ast::Statement>> = match &statement.kind {
                StatementKind::If(branches, otherwise) => {
                    let later = branches.iter().skip(1).map(|it| it.heading);
                    self.add_decision(statement.span, [statement.span].into_iter().chain(later).collect(), otherwise);
                    branches.iter().map(|it| &it.body).chain([otherwise]).collect()
                }
                StatementKind::Case(_, arms, otherwise) => {
                    self.add_decision(statement.span, arms.iter().filter_map(label).collect(), otherwise);
                    arms.iter().map(|it| &it.body).chain([otherwise]).collect()
                }
                StatementKind::For(counting) => vec![&counting.body],
                StatementKind::While(_, body) | StatementKind::Repeat(body, _) => vec![body],
                StatementKind::Try(parts) => vec![&parts.body, &parts.catch, &parts.finally],
                StatementKind::Conditional(branches) => branches.iter().map(|(_, body)| body).collect(),
                _ => continue,
            };
            bodies.into_iter().for_each(|body| self.find_in(body));
        }
    }

    /// The tree has no place for `ELSE`, which is the last such word before its first statement or comment.
    fn add_decision(&mut self, span: Span, headings: Vec<Span>, otherwise: &[ast::Statement]) {
        let otherwise = otherwise.first().and_then(|first| {
            let between = Span { start: headings.last().unwrap_or(&span).end, end: first.span.start, ..span };
            let found =
                self.sources.text(between).as_bytes().windows(4).rposition(|it| it.eq_ignore_ascii_case(b"ELSE"));
            found.map(|at| Span { start: between.start + at as u32, end: between.start + at as u32 + 4, ..span })
        });
        self.decisions.insert(span, Decision { headings, otherwise });
    }

    fn announced(&self, clause: &Clause) -> Option<Span> {
        self.statements.get(&(clause.lines.start as u32 + 1)).copied()
    }

    /// Works on clauses that stand side by side, and says whether a chart's transition or association is among them.
    pub fn attribute(&self, clauses: &[Clause], origins: &mut [Origin]) -> bool {
        let (mut has_chart, mut is_past_its_statement, mut is_transition) = (false, false, false);
        for (position, clause) in clauses.iter().enumerate() {
            if let Some(span) = self.announced(clause) {
                if let Some(decision) = self.decisions.get(&span) {
                    self.attribute_decision(decision, &clauses[position + 1..], origins);
                }
                is_transition = self.transitions.contains_key(&span);
                has_chart |= is_transition || self.associations.contains(&span);
                is_past_its_statement = false;
            }
            let holds_chart = self.attribute(&clause.inner, origins);
            let is_code = !clause.is_comment() && !clause.head.trim_start_matches("pub ").starts_with("fn ");
            let is_choice = clause.is_branch() || clause.is_arm || clause.head.starts_with("match ");
            if clause.is_branch() && std::mem::take(&mut is_transition) {
                is_past_its_statement = true;
            } else if holds_chart && is_choice {
                (has_chart, is_past_its_statement) = (true, true);
                give(clause, self.origin_in_chart(clause), origins);
            } else if is_past_its_statement && is_code {
                give(clause, Origin { source: None, rule: Rule::Chart }, origins);
            }
        }
        has_chart
    }

    /// The test of a step has the comment of a transition from it right inside.
    fn origin_in_chart(&self, clause: &Clause) -> Origin {
        let step = clause.inner.iter().find_map(|it| self.transitions.get(&self.announced(it)?));
        Origin { source: step.copied().flatten(), rule: Rule::Chart }
    }

    /// `following` starts with the decision's Rust.
    fn attribute_decision(&self, decision: &Decision, following: &[Clause], origins: &mut [Origin]) {
        let is_heading = |it: &&Clause| self.announced(it).is_some_and(|span| decision.headings.contains(&span));
        let mut own = following.iter().filter(|it| !is_heading(it)).take_while(|it| self.announced(it).is_none());
        let Some(first) = own.find(|it| it.is_branch() || it.head.starts_with("match ")) else { return };
        let ways: Vec<&Clause> = if first.is_branch() {
            [first].into_iter().chain(own.take_while(|it| it.follows_a_branch())).collect()
        } else {
            first.inner.iter().filter(|it| it.is_arm).collect()
        };
        let mut next = 0;
        for way in ways {
            let heading = if way.head == "} else {" || way.head.starts_with("_ =>") {
                decision.otherwise
            } else {
                // A label that is never chosen has no arm, so the order counts only where the arm is empty.
                let inside = way.inner.iter().find_map(|it| self.announced(it));
                let before = inside.map(|it| decision.headings.partition_point(|heading| heading.start <= it.start));
                next = before.unwrap_or_default().max(next + 1);
                decision.headings.get(next - 1).copied()
            };
            if heading.is_some() {
                give(way, Origin { source: heading, rule: Rule::Statement }, origins);
            }
        }
    }
}

/// Changes the lines of a clause that no statement inside it has taken.
fn give(clause: &Clause, new: Origin, origins: &mut [Origin]) {
    let old = origins[clause.lines.start];
    origins[clause.lines.clone()].iter_mut().filter(|it| **it == old).for_each(|it| *it = new);
}
