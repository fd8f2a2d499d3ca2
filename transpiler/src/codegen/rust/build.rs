//! Constructors for Rust's syntax tree. The printer adds whatever parentheses precedence needs.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::{BinOp, Block, Expr, Pat, Stmt, UnOp};

pub(in crate::codegen) fn ident(name: &str) -> Ident {
    name.strip_prefix("r#")
        .map_or_else(|| Ident::new(name, Span::call_site()), |raw| Ident::new_raw(raw, Span::call_site()))
}

/// Reads tokens that this stage wrote. If they are wrong, rustc says so where they stand.
pub(in crate::codegen) fn parse<T: syn::parse::Parse>(tokens: TokenStream, verbatim: fn(TokenStream) -> T) -> T {
    syn::parse2(tokens).unwrap_or_else(|error| verbatim(error.into_compile_error()))
}

pub(in crate::codegen) fn expression(tokens: TokenStream) -> Expr {
    parse(tokens, Expr::Verbatim)
}

pub(in crate::codegen) fn path(segments: impl IntoIterator<Item = Ident>) -> Expr {
    let segments = segments.into_iter().map(syn::PathSegment::from).collect();
    Expr::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path: syn::Path { leading_colon: None, segments } })
}

pub(in crate::codegen) fn joined(segments: impl IntoIterator<Item = Ident>) -> TokenStream {
    let segments = segments.into_iter();
    quote!(#(#segments)::*)
}

pub(in crate::codegen) fn number(number: impl Into<i128>) -> Literal {
    Literal::i128_unsuffixed(number.into())
}

pub(in crate::codegen) fn variable(name: &Ident) -> Expr {
    path([name.clone()])
}

/// A path such as `rt::index`.
pub(in crate::codegen) fn named(text: &str) -> Expr {
    path(text.split("::").map(ident))
}

pub(in crate::codegen) fn literal(lit: syn::Lit) -> Expr {
    Expr::Lit(syn::ExprLit { attrs: Vec::new(), lit })
}

/// An integer as it is spelled, with its sign.
pub(in crate::codegen) fn integer(text: impl ToString) -> Expr {
    let text = text.to_string();
    match text.strip_prefix('-') {
        Some(digits) => negate(integer(digits)),
        None => literal(syn::Lit::Int(syn::LitInt::new(&text, Span::call_site()))),
    }
}

pub(in crate::codegen) fn call(function: Expr, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Call(syn::ExprCall {
        attrs: Vec::new(),
        func: Box::new(function),
        paren_token: Default::default(),
        args: arguments.into_iter().collect(),
    })
}

pub(in crate::codegen) fn method(receiver: Expr, name: &Ident, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::MethodCall(syn::ExprMethodCall {
        attrs: Vec::new(),
        receiver: Box::new(receiver),
        dot_token: Default::default(),
        method: name.clone(),
        turbofish: None,
        paren_token: Default::default(),
        args: arguments.into_iter().collect(),
    })
}

pub(in crate::codegen) fn send(receiver: Expr, name: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    method(receiver, &ident(name), arguments)
}

pub(in crate::codegen) fn field(base: Expr, name: &Ident) -> Expr {
    Expr::Field(syn::ExprField {
        attrs: Vec::new(),
        base: Box::new(base),
        dot_token: Default::default(),
        member: name.clone().into(),
    })
}

pub(in crate::codegen) fn index(base: Expr, index: Expr) -> Expr {
    Expr::Index(syn::ExprIndex {
        attrs: Vec::new(),
        expr: Box::new(base),
        bracket_token: Default::default(),
        index: Box::new(index),
    })
}

pub(in crate::codegen) fn array(elements: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Array(syn::ExprArray {
        attrs: Vec::new(),
        bracket_token: Default::default(),
        elems: elements.into_iter().collect(),
    })
}

pub(in crate::codegen) fn field_value(name: Ident, value: Expr) -> syn::FieldValue {
    syn::FieldValue { attrs: Vec::new(), member: name.into(), colon_token: Some(Default::default()), expr: value }
}

/// `Self { … }`, as the value of a block.
pub(in crate::codegen) fn own_struct(fields: Vec<syn::FieldValue>) -> Stmt {
    let value = syn::ExprStruct {
        attrs: Vec::new(),
        qself: None,
        path: ident("Self").into(),
        brace_token: Default::default(),
        fields: fields.into_iter().collect(),
        dot2_token: None,
        rest: None,
    };
    Stmt::Expr(Expr::Struct(value), None)
}

pub(in crate::codegen) fn operation(left: Expr, op: BinOp, right: Expr) -> Expr {
    let is_assignment = matches!(
        op,
        BinOp::BitAndAssign(_)
            | BinOp::BitOrAssign(_)
            | BinOp::BitXorAssign(_)
            | BinOp::DivAssign(_)
            | BinOp::RemAssign(_)
    );
    // Few readers know where a shift, or an operator on bits, stands among the others.
    let is_on_bits =
        matches!(op, BinOp::BitAnd(_) | BinOp::BitOr(_) | BinOp::BitXor(_) | BinOp::Shl(_) | BinOp::Shr(_));
    let [left, right] = [left, right].map(|side| match side {
        Expr::Binary(syn::ExprBinary { op: BinOp::Shl(_) | BinOp::Shr(_), .. }) if !is_assignment => {
            parenthesised(side)
        }
        Expr::Binary(syn::ExprBinary {
            op: BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) | BinOp::Div(_) | BinOp::Rem(_),
            ..
        }) if is_on_bits => parenthesised(side),
        other => other,
    });
    Expr::Binary(syn::ExprBinary { attrs: Vec::new(), left: Box::new(left), op, right: Box::new(right) })
}

fn parenthesised(inner: Expr) -> Expr {
    Expr::Paren(syn::ExprParen { attrs: Vec::new(), paren_token: Default::default(), expr: Box::new(inner) })
}

fn unary(op: UnOp, operand: Expr) -> Expr {
    Expr::Unary(syn::ExprUnary { attrs: Vec::new(), op, expr: Box::new(operand) })
}

pub(in crate::codegen) fn not(operand: Expr) -> Expr {
    unary(UnOp::Not(Default::default()), operand)
}

pub(in crate::codegen) fn negate(operand: Expr) -> Expr {
    // rustc takes `--x` for a slip from C.
    let is_negative = matches!(operand, Expr::Unary(syn::ExprUnary { op: UnOp::Neg(_), .. }));
    unary(UnOp::Neg(Default::default()), if is_negative { parenthesised(operand) } else { operand })
}

pub(in crate::codegen) fn dereference(operand: Expr) -> Expr {
    unary(UnOp::Deref(Default::default()), operand)
}

/// A method's receiver, which needs no `*`.
pub(in crate::codegen) fn undereferenced(receiver: Expr) -> Expr {
    match receiver {
        Expr::Unary(syn::ExprUnary { op: UnOp::Deref(_), expr, .. }) => *expr,
        other => other,
    }
}

pub(in crate::codegen) fn borrow(place: Expr, is_mutable: bool) -> Expr {
    let mutability = is_mutable.then(Default::default);
    Expr::Reference(syn::ExprReference {
        attrs: Vec::new(),
        and_token: Default::default(),
        mutability,
        expr: Box::new(place),
    })
}

pub(in crate::codegen) fn cast(value: Expr, ty: TokenStream) -> Expr {
    Expr::Cast(syn::ExprCast {
        attrs: Vec::new(),
        expr: Box::new(value),
        as_token: Default::default(),
        ty: Box::new(parse(ty, syn::Type::Verbatim)),
    })
}

/// `value?`.
pub(in crate::codegen) fn propagate(value: Expr) -> Expr {
    Expr::Try(syn::ExprTry { attrs: Vec::new(), expr: Box::new(value), question_token: Default::default() })
}

/// `Ok(value)`, without undoing a `?`.
pub(in crate::codegen) fn success(value: Expr) -> Expr {
    match value {
        Expr::Try(attempt) => *attempt.expr,
        value => call(named("Ok"), [value]),
    }
}

/// `return value`.
pub(in crate::codegen) fn leave(value: Option<Expr>) -> Expr {
    Expr::Return(syn::ExprReturn { attrs: Vec::new(), return_token: Default::default(), expr: value.map(Box::new) })
}

pub(in crate::codegen) fn assign(place: Expr, value: Expr) -> Expr {
    Expr::Assign(syn::ExprAssign {
        attrs: Vec::new(),
        left: Box::new(place),
        eq_token: Default::default(),
        right: Box::new(value),
    })
}

pub(in crate::codegen) fn closure(parameter: Option<&Ident>, body: Expr) -> Expr {
    match expression(quote!(|#parameter| 0)) {
        Expr::Closure(closure) => Expr::Closure(syn::ExprClosure { body: Box::new(body), ..closure }),
        other => other,
    }
}

pub(in crate::codegen) fn block(stmts: Vec<Stmt>) -> Block {
    Block { brace_token: Default::default(), stmts }
}

pub(in crate::codegen) fn labelled_block(label: Option<syn::Label>, statements: Vec<Stmt>) -> Expr {
    Expr::Block(syn::ExprBlock { attrs: Vec::new(), label, block: block(statements) })
}

/// A value after some statements, if there are any.
pub(in crate::codegen) fn after(mut statements: Vec<Stmt>, value: Expr) -> Expr {
    if statements.is_empty() {
        return value;
    }
    statements.push(Stmt::Expr(value, None));
    labelled_block(None, statements)
}

pub(in crate::codegen) fn if_else(condition: Expr, then: Vec<Stmt>, otherwise: Option<Expr>) -> Expr {
    let else_branch = otherwise.map(|otherwise| (Default::default(), Box::new(otherwise)));
    Expr::If(syn::ExprIf {
        attrs: Vec::new(),
        if_token: Default::default(),
        cond: Box::new(condition),
        then_branch: block(then),
        else_branch,
    })
}

pub(in crate::codegen) fn choice(selector: Expr, arms: Vec<syn::Arm>) -> Expr {
    Expr::Match(syn::ExprMatch {
        attrs: Vec::new(),
        match_token: Default::default(),
        expr: Box::new(selector),
        brace_token: Default::default(),
        arms,
    })
}

pub(in crate::codegen) fn range(start: Expr, end: Expr, is_closed: bool) -> Expr {
    let limits = if is_closed {
        syn::RangeLimits::Closed(Default::default())
    } else {
        syn::RangeLimits::HalfOpen(Default::default())
    };
    Expr::Range(syn::ExprRange { attrs: Vec::new(), start: Some(Box::new(start)), limits, end: Some(Box::new(end)) })
}

pub(in crate::codegen) fn for_loop(label: Option<syn::Label>, pattern: Pat, items: Expr, body: Vec<Stmt>) -> Expr {
    Expr::ForLoop(syn::ExprForLoop {
        attrs: Vec::new(),
        label,
        for_token: Default::default(),
        pat: Box::new(pattern),
        in_token: Default::default(),
        expr: Box::new(items),
        body: block(body),
    })
}

pub(in crate::codegen) fn ends_in_brace(expr: &Expr) -> bool {
    matches!(expr, Expr::If(_) | Expr::Match(_) | Expr::While(_) | Expr::Loop(_) | Expr::ForLoop(_) | Expr::Block(_))
}

pub(in crate::codegen) fn statement(expr: Expr) -> Stmt {
    let semicolon = (!ends_in_brace(&expr)).then(Default::default);
    Stmt::Expr(expr, semicolon)
}

pub(in crate::codegen) fn binding(name: &Ident, is_mutable: bool) -> Pat {
    Pat::Ident(syn::PatIdent {
        attrs: Vec::new(),
        by_ref: None,
        mutability: is_mutable.then(Default::default),
        ident: name.clone(),
        subpat: None,
    })
}

pub(in crate::codegen) fn pattern(tokens: TokenStream) -> Pat {
    syn::parse::Parser::parse2(Pat::parse_multi, tokens)
        .unwrap_or_else(|error| Pat::Verbatim(error.into_compile_error()))
}

pub(in crate::codegen) fn declare(mut pat: Pat, ty: Option<TokenStream>, value: Expr) -> Stmt {
    if let Some(ty) = ty {
        pat = Pat::Type(syn::PatType {
            attrs: Vec::new(),
            pat: Box::new(pat),
            colon_token: Default::default(),
            ty: Box::new(parse(ty, syn::Type::Verbatim)),
        });
    }
    let init = Some(syn::LocalInit { eq_token: Default::default(), expr: Box::new(value), diverge: None });
    Stmt::Local(syn::Local {
        attrs: Vec::new(),
        let_token: Default::default(),
        modifiers: Default::default(),
        pat,
        init,
        semi_token: Default::default(),
    })
}

pub(in crate::codegen) fn attribute(name: Ident) -> syn::Attribute {
    syn::Attribute {
        pound_token: Default::default(),
        style: syn::AttrStyle::Outer,
        bracket_token: Default::default(),
        meta: syn::Meta::Path(name.into()),
    }
}

pub(in crate::codegen) fn printed(item: syn::Item) -> String {
    prettyplease::unparse(&syn::File { shebang: None, frontmatter: None, attrs: Vec::new(), items: vec![item] })
}
