//! Functions and methods: their signatures, around a body.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::Stmt;

use crate::analysis::Needs;
use crate::codegen::Generator;
use crate::codegen::bodies::body::Body;
use crate::codegen::bodies::parts::Method;
use crate::codegen::bodies::places::area_name;
use crate::codegen::data::types::{Life, borrowed};
use crate::codegen::rust::build::{self, expression, ident, joined};
use crate::codegen::rust::lints;
use crate::codegen::rust::markers::{Landmark, Remark};
use crate::model::*;
use crate::source::FileId;

/// A function's heading, in parts.
#[derive(Clone)]
pub(super) struct Signature {
    pub name: Ident,
    /// `&mut self` or the like.
    pub receiver: Option<TokenStream>,
    pub parameters: Vec<(TokenStream, TokenStream)>,
    pub result: Option<TokenStream>,
    /// Whether the `impl` or trait around it declares `'p`.
    pub has_lifetime: bool,
    /// Whether the receiver is an `impl Trait`.
    pub is_generic: bool,
}

impl Signature {
    pub fn tokens(&self) -> TokenStream {
        let Self { name, receiver, result, .. } = self;
        let parameters = receiver.iter().cloned().chain(self.parameters.iter().map(|(name, ty)| quote!(#name: #ty)));
        let result = result.iter();
        let rest = quote!((#(#parameters),*) #(-> #result)*);
        let count = if self.has_lifetime { 0 } else { lifetime_count(rest.clone()) };
        if count == 1 && !self.is_generic && !self.returns_lifetime() {
            let rest = elided(rest);
            return quote!(fn #name #rest);
        }
        let lifetime = Life::Named.argument(count > 0);
        quote!(fn #name #lifetime #rest)
    }

    fn returns_lifetime(&self) -> bool {
        self.result.clone().is_some_and(|result| lifetime_count(result) > 0)
    }
}

/// A signature without its one `'p`.
fn elided(tokens: TokenStream) -> TokenStream {
    let mut result: Vec<TokenTree> = Vec::new();
    for token in tokens {
        let is_mark = |back: usize, mark| {
            result.iter().nth_back(back).is_some_and(|it| matches!(it, TokenTree::Punct(it) if it.as_char() == mark))
        };
        match token {
            TokenTree::Group(group) => {
                result.push(proc_macro2::Group::new(group.delimiter(), elided(group.stream())).into())
            }
            TokenTree::Ident(_) if is_mark(0, '\'') && is_mark(1, '&') => _ = result.pop(),
            TokenTree::Ident(_) if is_mark(0, '\'') => result.push(ident("_").into()),
            other => result.push(other),
        }
    }
    result.into_iter().collect()
}

/// How often `'p` is written.
fn lifetime_count(tokens: TokenStream) -> usize {
    let mut is_after_quote = false;
    let count = |token| match (
        std::mem::replace(&mut is_after_quote, matches!(&token, TokenTree::Punct(mark) if mark.as_char() == '\'')),
        token,
    ) {
        (_, TokenTree::Group(group)) => lifetime_count(group.stream()),
        (true, TokenTree::Ident(name)) => usize::from(name == "p"),
        _ => 0,
    };
    tokens.into_iter().map(count).sum()
}

impl Generator<'_> {
    /// The parameters for the clock, the globals, the process image and the host.
    pub fn surroundings(self, routine: RoutineId, needs: Needs) -> Vec<(Ident, TokenStream)> {
        let is_in_plc = self.model.plc.as_ref().is_some_and(|plc| self.model[routine].owner == Some(plc.record));
        let mut parameters: Vec<(Ident, TokenStream)> =
            needs.context.then(|| (ident("cx"), quote!(&rt::Context))).into_iter().collect();
        for area in needs.areas().filter(|_| !is_in_plc) {
            let (borrowed, ty) = (borrowed(self.facts.sharing.area_mode(area)), self.record_type(area, Life::Named));
            parameters.push((ident(area_name(area)), quote!(#borrowed #ty)));
        }
        let host = joined(self.path_to(ModuleId::ROOT, &ident("Externals")));
        parameters.extend(needs.host.then(|| (ident("host"), quote!(&mut dyn #host))));
        parameters
    }

    pub fn result_type(self, routine: RoutineId, faults: bool) -> Option<TokenStream> {
        let result = self.model[routine].result.map(|result| self.value_type(self.model[result].ty, Life::Named));
        if !faults {
            return result;
        }
        let result = result.unwrap_or_else(|| quote!(()));
        Some(quote!(Result<#result, rt::Fault>))
    }

    /// A function, or a method for an `impl` that may declare `'p`.
    pub fn routine(self, id: RoutineId, has_lifetime: bool) -> TokenStream {
        let (routine, needs) = (&self.model[id], self.facts.needs.of_routine(id));
        let mut body = Body::new(self, id);
        body.write_routine();
        self.print_ahead(&mut body.statements, body.depth);
        let (is_scan, is_init) = self.model.plc.as_ref().map_or((false, false), |plc| (plc.scan == id, plc.init == id));
        let init_with = self.names.init_with.as_ref().filter(|_| is_init);
        let makes_context = is_init && needs.context && init_with.is_none();
        let mut parameters = self.surroundings(id, needs.with_context(is_scan || needs.context && !makes_context));
        if is_scan && !needs.context {
            parameters[0].0 = ident("_cx");
        }
        if makes_context {
            body.statements.insert(
                0,
                build::declare(
                    build::binding(&ident("cx"), false),
                    None,
                    expression(quote!(&rt::Context::new(rt::Time::ZERO))),
                ),
            );
        }
        self.name_file(body.file, &mut body.statements);
        let mut parameters: Vec<(TokenStream, TokenStream)> =
            parameters.into_iter().map(|(name, ty)| (quote!(#name), ty)).collect();
        parameters.extend(
            routine
                .parameters
                .iter()
                .map(|&parameter| (body.parameter_binding(parameter), self.parameter_type(parameter))),
        );
        let receiver = routine.owner.map(|owner| {
            let borrowed = borrowed(self.facts.sharing.receiver_mode(self.model, id));
            let bound = self.facts.dispatch.is_open(id).then(|| self.trait_type(owner, Life::Named));
            bound.map_or_else(|| quote!(#borrowed self), |bound| quote!(this: #borrowed impl #bound))
        });
        let name = init_with.or(self.names.open_bodies.get(&id)).unwrap_or(&self.names.routines[&id]).clone();
        let (result, is_generic) = (self.result_type(id, needs.faults), self.facts.dispatch.is_open(id));
        let signature = Signature { name, receiver, parameters, result, has_lifetime, is_generic };
        // A method's `impl` has the fixed list.
        let fixed = routine.owner.is_none().then(lints::for_logic);
        let allowed = TokenStream::from_iter(fixed.into_iter().chain(body.oddities.iter().map(|it| it.allowance())));
        let parts = body
            .methods
            .into_iter()
            .filter_map(|(label, method)| Some(self.part(label, method?, &signature, &allowed)));
        let parts = self.methods(parts);
        let docs = if routine.kind == RoutineKind::Body {
            TokenStream::new()
        } else {
            self.docs(&routine.heading, routine.owner.map_or("FUNCTION", |_| "METHOD"))
        };
        let plain_init = init_with.map(|_| self.plain_init(id, &signature));
        let (signature, body) = (signature.tokens(), self.body(body.statements));
        let landmark = self.landmark_of(id).map(|landmark| self.landmark(landmark));
        quote!(#plain_init #docs #allowed #landmark pub #signature #body #parts)
    }

    fn name_file(self, file: Option<FileId>, statements: &mut Vec<Stmt>) {
        if let Some(file) = file {
            let name = &self.sources[file].name;
            statements.insert(0, Stmt::Item(build::parse(quote!(const FILE: &str = #name;), syn::Item::Verbatim)));
        }
    }

    /// The heading and the statements of a private method, with the receiver of the routine that it is a part of.
    fn part(
        self,
        label: Label,
        mut method: Method,
        whole: &Signature,
        allowed: &TokenStream,
    ) -> (TokenStream, Vec<Stmt>) {
        let Part { routine, heading } = &self.model.parts[&label];
        let parameters = self.surroundings(*routine, method.needs).into_iter().chain(method.parameters);
        let signature = Signature {
            name: self.names.parts[&label].clone(),
            parameters: parameters.map(|(name, ty)| (quote!(#name), ty)).collect(),
            result: method.needs.faults.then(|| quote!(Result<(), rt::Fault>)),
            ..whole.clone()
        };
        self.name_file(method.file, &mut method.statements);
        let docs = match heading.span {
            Some(span) => self.origin(&format!("ACTION {}", heading.name), span),
            None => self.docs(heading, ""),
        };
        let (gap, signature) = (self.above(Remark::BlankLine), signature.tokens());
        (quote!(#gap #docs #allowed #signature), method.statements)
    }

    /// `init`, where `init_with` does the work.
    fn plain_init(self, id: RoutineId, with: &Signature) -> TokenStream {
        let (name, parameters) = (self.names.routines[&id].clone(), with.parameters[1..].to_vec());
        let (inner, arguments) = (&with.name, with.parameters[1..].iter().map(|(name, _)| name));
        let signature = Signature { name, parameters, ..with.clone() }.tokens();
        let docs = self.above(Remark::Doc(format!("As `{inner}`, with no log, no files and a virtual clock.")));
        let (landmark, gap) = (self.landmark(Landmark::Init), self.above(Remark::BlankLine));
        quote!(#docs #landmark pub #signature { self.#inner(&rt::Context::new(rt::Time::ZERO) #(, #arguments)*) } #gap)
    }

    fn landmark_of(self, routine: RoutineId) -> Option<Landmark> {
        match &self.model.plc {
            Some(plc) if plc.init == routine => Some(Landmark::Init),
            Some(plc) if plc.scan == routine => Some(Landmark::Scan),
            Some(Plc { scheduler: Some((release, next)), .. }) if [*release, *next].contains(&routine) => {
                Some(Landmark::Scheduler)
            }
            _ => (self.model[routine].kind == RoutineKind::Init).then_some(Landmark::Init),
        }
    }
}
