//! Calls that were meant as something else.

use crate::check::expressions::checker::BodyChecker;
use crate::check::expressions::names::Lookup;
use crate::check::expressions::operand::{Actual, AsOperand, OperandKind};
use crate::check::values::Drafting;
use crate::job::job;
use crate::source::{Checked, Code, Mend, Span};
use crate::syntax::{ast, quoted_statement};
use crate::typed::RecordId;

job!(pub(super) Slips(BodyChecker<'r, 'a>));

impl Slips<'_, '_, '_> {
    pub fn called_array<T>(&self, callee: Span, arguments: &[Actual<'_>], span: Span) -> Checked<T> {
        let brackets = Span { start: callee.end, ..span };
        let written = quoted_statement(self.reporter.sources, brackets);
        let inside = written.trim_start().strip_prefix('(').and_then(|it| it.strip_suffix(')'));
        let inside = inside.filter(|_| !arguments.is_empty() && arguments.iter().all(|it| it.name.is_none()));
        let message = format!("{} is an array, whose index stands in square brackets", self.quote(callee));
        self.report(Code::NotCallable, callee, message)
            .help(format!("write `{}[{}]`", self.reporter.sources.text(callee), inside.unwrap_or("i")))
            .mend(inside.map(|it| Mend::write(brackets, format!("[{it}]"))))
            .fail()
    }

    /// `timer(IN = start)` reads as a comparison with a name that is not declared.
    pub fn refuse_compared_inputs(&mut self, block: RecordId, arguments: &[Actual<'_>]) -> Checked<()> {
        let mut edits = Vec::new();
        for value in arguments.iter().filter(|it| it.name.is_none()).flat_map(|it| &it.value) {
            let OperandKind::Written(mut written) = value.kind else { continue };
            // In `IN = a AND b` it is the leftmost operator.
            while let ast::ExprKind::Binary(op, left, right) = &written.kind {
                if let (ast::BinaryOp::Equal, ast::ExprKind::Name(name)) = (op, &left.kind)
                    && let Some(field) = self.visible_field(block, &name.key)
                    && self.trial(|checker| Lookup(checker).resolve(&left.operand(), false)).is_none()
                {
                    let is_output = self.symbols[field].block.section == ast::Section::Output;
                    let between = Span { start: name.span.end, end: right.span.start, ..name.span };
                    edits.push((between, if is_output { " => " } else { " := " }.to_owned()));
                }
                written = left;
            }
        }
        let Some(&(first, _)) = edits.first() else { return Ok(()) };
        let is_plain = edits.iter().all(|(span, _)| self.reporter.sources.text(*span).trim() == "=");
        self.report(
            Code::Undeclared,
            first,
            "`=` compares; an input is given its value with `:=`, and an output is read with `=>`",
        )
        .mend(is_plain.then(|| Mend { title: format!("Write `{}`", edits[0].1.trim()), edits }))
        .fail()
    }
}
