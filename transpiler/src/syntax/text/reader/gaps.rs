//! Sorts the gaps that the grammar has left: which are errors of their own, and which cost the whole item.

use super::expectation::is_gap;
use super::{Node, Reader, Rule};
use crate::source::{Code, Diagnostic};

/// What is around a node.
#[derive(Clone)]
struct Around<'c> {
    construct: Node<'c>,
    /// Where the innermost statement, instruction or declaration starts.
    piece: Option<usize>,
    /// Where the body starts, if nothing parts it from its POU's heading.
    after_heading: Option<usize>,
    is_in_transition: bool,
}

#[derive(Default)]
struct Survey {
    /// Each gap's offset and error. One that follows from another has that one's error.
    gaps: Vec<(usize, Diagnostic)>,
    last_end: usize,
    /// The last gap of this body in which a keyword may have been lost.
    doubt: Option<usize>,
    lost_keyword: Option<Code>,
}

impl Reader<'_> {
    /// Notes the error of each gap. Gives the first, with its offset, if a gap has no place in the tree.
    pub(super) fn survey<'c>(&mut self, nodes: impl Iterator<Item = Node<'c>>) -> Result<(), (Box<Diagnostic>, usize)> {
        let mut survey = Survey::default();
        let is_contained = nodes.into_iter().all(|node| {
            let around = Around { construct: node.clone(), piece: None, after_heading: None, is_in_transition: false };
            self.visit(&node, around, &mut survey).is_some()
        });
        let first = survey.gaps.first().filter(|_| !is_contained);
        self.lost_keyword = first.map(|(_, error)| error.code).or(survey.lost_keyword);
        match survey.gaps.first() {
            Some((at, error)) if !is_contained => return Err((Box::new(error.clone()), *at)),
            _ => self.gaps.extend(survey.gaps),
        }
        Ok(())
    }

    /// `None` for a gap that has no place in the tree.
    fn visit<'c>(&self, node: &Node<'c>, mut around: Around<'c>, survey: &mut Survey) -> Option<()> {
        let rule = node.as_rule();
        if is_piece(rule) {
            around.piece = Some(self.start(node));
        }
        if is_gap(node) {
            return self.note_gap(node, &around, survey);
        }
        match rule {
            Rule::body_statements => survey.doubt = None,
            Rule::statements | Rule::instructions => {}
            _ => around.construct = node.clone(),
        }
        around.is_in_transition |= rule == Rule::transition;
        let mut is_after_heading = matches!(rule, Rule::pou | Rule::method);
        for child in node.clone().into_inner() {
            match child.as_rule() {
                Rule::variable_block | Rule::method | Rule::property => is_after_heading = false,
                Rule::body_statements if is_after_heading => around.after_heading = Some(self.start(&child)),
                _ => {}
            }
            self.visit(&child, around.clone(), survey)?;
        }
        Some(())
    }

    fn note_gap(&self, gap: &Node<'_>, around: &Around<'_>, survey: &mut Survey) -> Option<()> {
        let (rule, at) = (gap.as_rule(), self.start(gap));
        let has_no_assignment = || !around.construct.clone().into_inner().any(|it| it.as_rule() == Rule::assignment);
        let is_doubtful = match (rule, around.construct.as_rule()) {
            (Rule::stray | Rule::misplaced, _) => true,
            (Rule::no_semicolon, Rule::simple_statement) => has_no_assignment(),
            _ => false,
        };
        let is_scrap = is_doubtful || matches!(rule, Rule::stray_declaration | Rule::no_colon);
        // What seems to begin in the middle of `x := CASE;` or `f(a; b);` is the rest of the statement before.
        let continues_line = |start: usize| {
            let before = self.code[..start].trim_end_matches(' ');
            let is_after_semicolon = before.len() == survey.last_end + 1 && before.ends_with(';');
            start == survey.last_end && !before.ends_with('\n') || is_scrap && is_after_semicolon
        };
        let follows = at == survey.last_end || around.piece.is_some_and(continues_line);
        let cause = survey.gaps.len().checked_sub(1).filter(|_| follows);
        let error = match cause.or(survey.doubt.filter(|_| is_unclosed(rule) || rule == Rule::misplaced)) {
            Some(cause) => survey.gaps.get(cause)?.1.clone(),
            None => self.gap_error(gap, &around.construct)?,
        };
        if is_doubtful {
            survey.doubt = Some(survey.gaps.len());
        }
        if is_unclosed(rule) || rule == Rule::misplaced {
            survey.lost_keyword.get_or_insert(error.code);
        }
        survey.gaps.push((at, error));
        survey.last_end = self.end(gap);
        // In `FUNCTION F INT` it is the heading that is wrong, and every call would fail with it.
        let may_be_heading = is_doubtful && around.piece == around.after_heading;
        (around.piece.is_some() && !may_be_heading && !around.is_in_transition).then_some(())
    }

    /// The errors of the gaps in a node, each once.
    pub(in crate::syntax) fn errors_in(&self, node: &Node<'_>) -> Vec<Diagnostic> {
        if self.gaps.is_empty() {
            return Vec::new();
        }
        let gaps = std::iter::once(node.clone()).chain(node.clone().into_inner().flatten()).filter(is_gap);
        let mut errors: Vec<Diagnostic> = gaps.filter_map(|gap| self.gaps.get(&self.start(&gap)).cloned()).collect();
        errors.dedup();
        errors
    }

    /// Reads something that stands in these nodes. Its error is for a `Broken` node, and spares the item.
    pub(in crate::syntax) fn attempt<T>(
        &mut self,
        nodes: &[Node<'_>],
        read: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<Result<T, Box<Diagnostic>>> {
        let error = match nodes.iter().find_map(|node| self.errors_in(node).into_iter().next()) {
            Some(error) => error,
            None => {
                let earlier = self.error.take();
                let result = read(self);
                match std::mem::replace(&mut self.error, earlier) {
                    Some(error) => error,
                    None => return result.map(Ok),
                }
            }
        };
        Some(Err(self.recovered(error)))
    }

    pub(in crate::syntax) fn recovered(&mut self, error: Diagnostic) -> Box<Diagnostic> {
        self.unit.recovered.push(error.clone());
        Box::new(error)
    }
}

/// Whether a gap stands for the word that ends a statement.
pub(in crate::syntax) fn is_unclosed(rule: Rule) -> bool {
    use Rule::*;
    matches!(rule, no_end_if | no_end_case | no_end_for | no_end_while | no_end_repeat | no_until | no_end_conditional)
        || matches!(rule, no_catch | no_end_try)
}

/// Whether the tree has a node to put in the place of a broken one of these.
fn is_piece(rule: Rule) -> bool {
    use Rule::*;
    let is_compound = matches!(
        rule,
        if_statement | case_statement | for_statement | while_statement | repeat_statement | conditional
    );
    is_compound
        || matches!(rule, try_statement | simple_statement | jump | go_to | stray | misplaced)
        || matches!(rule, instruction | stray_line | declaration | stray_declaration)
}
