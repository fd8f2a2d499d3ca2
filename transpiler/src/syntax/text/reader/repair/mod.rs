//! Reads a text that has lost a keyword as if it had been mended, so that the slip costs nothing else.
//!
//! The grammar cannot tell where a keyword belongs. The indentation can, and a second parse shows whether it was right.

mod ends;
mod words;

use std::ops::Range;

use super::{Node, Reader, Rule};
use crate::source::{Code, Diagnostic};
use crate::syntax::ast::{Body, Statement, StatementKind};
use crate::syntax::text::scan::Remark;

/// A change for the parser alone.
struct Patch {
    range: Range<usize>,
    code: String,
    /// `None` if the patch leaves a gap, which has the error.
    error: Option<Diagnostic>,
}

/// Finds the patches for a stretch of text.
struct Repair<'r, 't> {
    reader: &'r Reader<'t>,
    /// That of the gap which has led here.
    code: Code,
    patches: Vec<Patch>,
}

#[derive(Default)]
struct Patched {
    text: String,
    code: String,
    origins: Vec<(usize, usize)>,
}

impl Reader<'_> {
    /// If the latest parse, which was of this part, has lost a keyword that can be put back: what `read` gives then.
    ///
    /// The errors wait in `slips`. One that `read` leaves there costs the whole part, since nothing would report it.
    pub(in crate::syntax) fn read_repaired<T>(
        &mut self,
        rule: Rule,
        part: Range<usize>,
        read: impl for<'p> FnOnce(&mut Reader<'p>, Node<'p>) -> Option<T>,
    ) -> Option<Option<T>> {
        let code = self.lost_keyword.take()?;
        let patches = Repair { reader: self, code, patches: Vec::new() }.find(part.clone(), rule == Rule::item);
        if patches.is_empty() {
            return None;
        }
        let patched = self.patched(&patches, part.end);
        let pending = self.remarks.iter().take_while(|it| it.whole.start < part.end);
        let remarks = Vec::from_iter(pending.map(|remark| moved(remark, &patches)));
        let mut reader = Reader {
            text: &patched.text,
            code: &patched.code,
            origins: &patched.origins,
            remarks: &remarks,
            unit: &mut *self.unit,
            slips: patches.into_iter().filter_map(|it| it.error).collect(),
            error: None,
            names: Default::default(),
            gaps: Default::default(),
            ..*self
        };
        let node = reader.parse(rule, part.start).ok()?;
        if reader.lost_keyword.is_some() || !reader.code[reader.end(&node)..].trim_matches([' ', '\n', ';']).is_empty()
        {
            return None;
        }
        let result = read(&mut reader, node);
        let error = reader.slips.into_iter().next().or(reader.error);
        self.remarks = &self.remarks[remarks.len() - reader.remarks.len()..];
        let result = result.filter(|_| error.is_none());
        self.error = self.error.take().or(error);
        Some(result)
    }

    /// Puts the errors of a repair at the start of a body, so that whatever reaches the body fails.
    pub(in crate::syntax) fn place_slips(&mut self, body: &mut Body) {
        let Body::Statements(statements) = body else { return };
        for error in std::mem::take(&mut self.slips).into_iter().rev() {
            let span = error.span.unwrap_or_default();
            statements.insert(0, Statement { kind: StatementKind::Broken(self.recovered(error)), span });
        }
    }

    fn patched(&self, patches: &[Patch], end: usize) -> Patched {
        let (mut patched, mut copied) = (Patched::default(), 0);
        for Patch { range, code, .. } in patches {
            self.copy(copied..range.start, &mut patched);
            let start = patched.code.len();
            if code.len() == range.len() {
                self.copy(range.clone(), &mut patched);
                patched.code.replace_range(start.., code);
            } else {
                let place = self.span_of(range.start, range.start).start as usize;
                patched.origins.extend((start..start + code.len()).map(|at| (at, place)));
                // No message may quote a `;` that nobody wrote.
                patched.text += &code.replace(';', " ");
                patched.code += code;
            }
            copied = range.end;
        }
        self.copy(copied..end, &mut patched);
        patched
    }

    fn copy(&self, range: Range<usize>, patched: &mut Patched) {
        let first = (range.start, self.span_of(range.start, range.start).start as usize);
        let others = self.origins.iter().copied().filter(|(from, _)| range.start < *from && *from < range.end);
        let start = patched.code.len();
        patched.origins.extend(std::iter::once(first).chain(others).map(|(from, to)| (start + from - range.start, to)));
        patched.text += &self.text[range.clone()];
        patched.code += &self.code[range];
    }
}

fn moved(remark: &Remark, patches: &[Patch]) -> Remark {
    let earlier = patches.iter().take_while(|it| it.range.end <= remark.whole.start);
    let (added, removed) =
        earlier.fold((0, 0), |(added, removed), it| (added + it.code.len(), removed + it.range.len()));
    let shift = |range: &Range<usize>| range.start + added - removed..range.end + added - removed;
    Remark { whole: shift(&remark.whole), inner: shift(&remark.inner), ..*remark }
}

impl Repair<'_, '_> {
    /// More than this many are no slips.
    const LIMIT: usize = 200;

    /// The patches in order, or none if any two overlap.
    fn find(mut self, part: Range<usize>, is_item: bool) -> Vec<Patch> {
        let words = self.words(part);
        self.end_members(&words);
        self.end_sections(&words);
        self.end_selectors(&words);
        words.split(words::Word::parts_bodies).for_each(|body| self.end_statements(body));
        if is_item {
            self.end_pou(&words);
        }
        self.patches.sort_by_key(|it| (it.range.start, it.range.end));
        let is_sound =
            self.patches.len() <= Self::LIMIT && self.patches.windows(2).all(|it| it[0].range.end <= it[1].range.start);
        if is_sound { self.patches } else { Vec::new() }
    }
}
