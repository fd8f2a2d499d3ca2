//! Prints the parts of a large item ahead of it, since a syntax tree takes some thirty times the memory of its text.
//!
//! Each piece leaves a marker, in whose place the printer puts its lines. The text is the same as without pieces.

use std::borrow::Cow;

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::Parser;
use syn::{Arm, FieldValue, Stmt};

use super::build;
use super::markers::Remark;
use crate::codegen::Generator;

/// An item is large once it has so many statements.
const LARGE: usize = 2000;
/// The statements, arms or fields in a piece.
const PIECE: usize = 64;
const INDENTATION: usize = 4;

/// Lines of Rust with markers, indented as in their item.
pub(in crate::codegen) struct Piece {
    text: String,
    has_arms: bool,
}

impl Piece {
    /// The lines of an item, without so many at its start and at its end.
    fn inside(item: syn::Item, depth: usize) -> Self {
        let text = build::printed(item);
        let lines = Vec::from_iter(text.split_inclusive('\n'));
        Self { text: lines.get(depth..lines.len().saturating_sub(depth)).unwrap_or_default().concat(), has_arms: false }
    }

    fn of_statements(statements: Vec<Stmt>, depth: usize) -> Self {
        Self::inside(holding(statements, depth), depth)
    }

    fn of_arms(arms: Vec<Arm>, depth: usize) -> Self {
        let choice = build::statement(build::choice(build::named("x"), arms));
        Self { has_arms: true, ..Self::inside(holding(vec![choice], depth - 1), depth) }
    }

    /// Takes the methods, unless their tokens are wrong. Those stay, for the printer to report.
    fn of_methods(methods: &mut Vec<(TokenStream, Vec<Stmt>)>) -> Option<Self> {
        let headings = methods.iter().map(|(heading, _)| heading);
        let mut holder: syn::ItemImpl = syn::parse2(quote! { impl S { #(#headings {})* } }).ok()?;
        for (item, (_, statements)) in holder.items.iter_mut().zip(methods.drain(..)) {
            if let syn::ImplItem::Fn(method) = item {
                method.block.stmts = statements;
            }
        }
        Some(Self::inside(syn::Item::Impl(holder), 1))
    }

    /// Its lines. They are printed again if they have come to stand at another depth than was foreseen.
    pub fn indented(&self, indentation: usize) -> syn::Result<Cow<'_, str>> {
        let (text, depth) = (&self.text, indentation / INDENTATION);
        Ok(if text.len() - text.trim_start().len() == indentation {
            text.into()
        } else if self.has_arms {
            Self::of_arms(syn::parse_str::<syn::ExprMatch>(&format!("match x {{ {text} }}"))?.arms, depth).text.into()
        } else {
            Self::of_statements(syn::Block::parse_within.parse_str(text)?, depth).text.into()
        })
    }
}

/// An item in which the statements stand so deep, since that decides where their lines break.
fn holding(statements: Vec<Stmt>, depth: usize) -> syn::Item {
    if depth > 1 {
        return syn::Item::Mod(syn::ItemMod {
            attrs: Vec::new(),
            vis: syn::Visibility::Inherited,
            unsafety: None,
            mod_token: Default::default(),
            ident: build::ident("m"),
            content: Some((Default::default(), vec![holding(statements, depth - 1)])),
            semi: None,
        });
    }
    let mut item = build::parse(quote! { fn f() {} }, syn::Item::Verbatim);
    if let syn::Item::Fn(function) = &mut item {
        function.block.stmts = statements;
    }
    item
}

impl Generator<'_> {
    fn is_large(self) -> bool {
        self.pending.borrow().statements > LARGE
    }

    /// Called before each statement, with those of its block so far and the depth of that block in the item.
    pub fn before_statement(self, earlier: &mut Vec<Stmt>, depth: usize) {
        self.pending.borrow_mut().statements += 1;
        if earlier.len() >= PIECE {
            self.print_ahead(earlier, depth);
        }
    }

    /// In a large item, leaves one marker for the statements. A lone one stays, as it may share its block's line.
    pub fn print_ahead(self, statements: &mut Vec<Stmt>, depth: usize) {
        if statements.len() < 2 || !self.is_large() {
            return;
        }
        // A block's value could not be read again with the comments after it.
        let is_value = |it: &Stmt| matches!(it, Stmt::Expr(value, None) if !build::ends_in_brace(value));
        let rest = statements.split_off(statements.iter().position(is_value).unwrap_or(statements.len()));
        if statements.len() > 1 {
            let piece = Piece::of_statements(std::mem::take(statements), depth);
            statements.push(self.remark(Remark::Piece(piece)));
        }
        statements.extend(rest);
    }

    /// Collects the arms of a `match` that stands at this depth. A piece's marker is on the arm after it.
    pub fn arms(self, all: impl Iterator<Item = Arm>, depth: usize) -> Vec<Arm> {
        let mut arms = Vec::new();
        for mut arm in all {
            if arms.len() >= PIECE && self.is_large() {
                let piece = Piece::of_arms(std::mem::take(&mut arms), depth + 1);
                arm.attrs.insert(0, build::attribute(self.marker(Remark::Piece(piece))));
            }
            arms.push(arm);
        }
        arms
    }

    /// Collects methods, each a heading and its statements. A piece's marker is on the method after it.
    pub fn methods(self, all: impl Iterator<Item = (TokenStream, Vec<Stmt>)>) -> TokenStream {
        let mut methods = Vec::new();
        let mut tokens = TokenStream::new();
        for method in all {
            if methods.len() >= PIECE && self.is_large() {
                tokens.extend(Piece::of_methods(&mut methods).map(|piece| self.above(Remark::Piece(piece))));
            }
            methods.push(method);
        }
        tokens.extend(methods.into_iter().flat_map(|(heading, statements)| [heading, self.body(statements)]));
        tokens
    }

    /// The `Self { … }` that is the whole body of a method. A piece's marker is on the field after it.
    pub fn own_struct(self, all: impl Iterator<Item = FieldValue>) -> Stmt {
        let mut fields = Vec::new();
        for mut field in all {
            if fields.len() >= PIECE {
                let piece = Piece::inside(holding(vec![build::own_struct(std::mem::take(&mut fields))], 2), 3);
                field.attrs.insert(0, build::attribute(self.marker(Remark::Piece(piece))));
            }
            fields.push(field);
        }
        build::own_struct(fields)
    }

    /// Called before each field of a struct, with its number and those so far, each with its comma.
    pub fn before_field(self, number: usize, earlier: &mut TokenStream) {
        // Wrong tokens stay, for the printer to report.
        if number > 0
            && number.is_multiple_of(PIECE)
            && let Ok(item) = syn::parse2(quote! { struct S { #earlier } })
        {
            *earlier = self.above(Remark::Piece(Piece::inside(item, 1)));
        }
    }
}
