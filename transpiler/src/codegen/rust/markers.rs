//! Markers, which stand in the tokens for comments and bodies until the printer puts those in.

use proc_macro2::TokenStream;
use quote::quote;

use super::build;
use super::pieces::Piece;
use crate::codegen::Generator;
use crate::source::Span;

/// What the markers in the item being printed stand for.
#[derive(Default)]
pub(in crate::codegen) struct Pending {
    pub remarks: Vec<Remark>,
    pub bodies: Vec<syn::Block>,
    /// How many it has so far.
    pub statements: usize,
}

pub(in crate::codegen) enum Remark {
    Comment(String),
    /// Written by the generator, in Markdown.
    Doc(String),
    /// The user's comment, as documentation.
    UserDoc(String),
    Source(Span),
    /// As `Source`, at the end of a branch and for the `else if` that follows.
    NextBranch(Span),
    BlankLine,
    /// Says what the next line is, and is not printed.
    Landmark(Landmark),
    Piece(Piece),
}

/// What a line of Rust stands for, where only a name or a comment in it would tell.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the audit reads it"))]
pub(crate) enum Landmark {
    /// The comment that quotes a declaration.
    Declaration(Span),
    Constructor,
    /// `impl Default`, for a type without a lifetime.
    Default,
    Init,
    Retain,
    Scan,
    Scheduler,
}

impl Generator<'_> {
    pub(super) fn marker(self, remark: Remark) -> proc_macro2::Ident {
        let remarks = &mut self.pending.borrow_mut().remarks;
        remarks.push(remark);
        build::ident(&format!("_R{}", remarks.len() - 1))
    }

    /// A remark among statements.
    pub fn remark(self, remark: Remark) -> syn::Stmt {
        build::statement(build::variable(&self.marker(remark)))
    }

    /// A remark before an item or a field.
    pub fn above(self, remark: Remark) -> TokenStream {
        let marker = self.marker(remark);
        quote!(#[#marker])
    }

    pub fn landmark(self, landmark: Landmark) -> TokenStream {
        self.above(Remark::Landmark(landmark))
    }

    /// Stands for a function's body, which then need not be parsed again.
    pub fn body(self, statements: Vec<syn::Stmt>) -> TokenStream {
        let bodies = &mut self.pending.borrow_mut().bodies;
        bodies.push(build::block(statements));
        let marker = build::ident(&format!("_B{}", bodies.len() - 1));
        quote!({ #marker })
    }

    /// The file and line of a span.
    pub fn position(self, span: Span) -> String {
        let file = &self.sources[span.file];
        format!("{}:{}", file.name, file.line(span.start))
    }
}
