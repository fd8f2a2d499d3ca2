//! The macro's input, as options and a program.

use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use st2rs::Builder;
use st2rs::internal::{DIALECTS, dialect_named};

const OPTIONS: [&str; 13] = [
    "dialect",
    "strict",
    "checked",
    "byte_addresses",
    "word_addresses",
    "mnemonics",
    "program",
    "code_page",
    "loop_limit",
    "call_depth_limit",
    "pool_size",
    "enum_traits",
    "type_attribute",
];

const TYPE_ATTRIBUTE_FORM: &str = r##"write it like `type_attribute("Mode", "#[derive(Hash)]")`"##;

pub(crate) struct Arguments {
    /// With the options, and no sources yet.
    pub builder: Builder,
    pub body: Body,
}

pub(crate) enum Body {
    Tokens(Vec<TokenTree>),
    String(String, Span),
    Files(Vec<(String, Span)>),
}

/// An error in the use of the macro, as opposed to one in the program.
pub(crate) struct Mistake {
    pub message: String,
    pub span: Span,
}

impl Mistake {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { message: message.into(), span }
    }
}

impl Arguments {
    /// No Structured Text starts with a string, or with a name and then `=` or `,`. So the program is what remains.
    pub fn parse(input: TokenStream) -> Result<Self, Mistake> {
        let tokens = without_invisible_groups(input);
        let (mut builder, mut files, mut programs) = (Builder::new(), Vec::new(), Vec::new());
        let mut rest = &tokens[..];
        while let Some(first) = rest.first() {
            rest = match rest {
                [TokenTree::Ident(name), TokenTree::Punct(sign), tail @ ..] if *sign == '=' => {
                    let (value, tail) = tail.split_first().ok_or(Mistake::new(sign.span(), "a value must follow"))?;
                    if name.to_string() == "file" {
                        files.push((string(value)?, value.span()));
                    } else {
                        builder = with_option(builder, name, Some(value))?;
                    }
                    after_comma(tail)?
                }
                [TokenTree::Ident(name), TokenTree::Group(values), tail @ ..]
                    if name.to_string() == "type_attribute" =>
                {
                    builder = with_type_attribute(builder, values)?;
                    after_comma(tail)?
                }
                [TokenTree::Ident(name), tail @ ..] if after_comma(tail).is_ok() => {
                    builder = with_option(builder, name, None)?;
                    after_comma(tail)?
                }
                [text @ TokenTree::Literal(_), tail @ ..] => {
                    programs.push((Body::String(string(text)?, text.span()), text.span()));
                    after_comma(tail)?
                }
                _ => {
                    programs.push((Body::Tokens(rest.to_vec()), first.span()));
                    &[]
                }
            };
        }
        if let Some(&(_, span)) = files.first() {
            programs.insert(0, (Body::Files(files), span));
        }
        let forms = "bare tokens, a string literal, or `file = \"...\"`";
        let mut programs = programs.into_iter();
        match (programs.next(), programs.next()) {
            (Some((body, _)), None) => Ok(Self { builder, body }),
            (_, Some((_, span))) => Err(Mistake::new(span, format!("give the program in one form only: {forms}"))),
            (None, None) => Err(Mistake::new(Span::call_site(), format!("expected Structured Text: {forms}"))),
        }
    }
}

fn with_option(builder: Builder, name: &Ident, value: Option<&TokenTree>) -> Result<Builder, Mistake> {
    let required = || value.ok_or_else(|| Mistake::new(name.span(), format!("write `{name} = ...`")));
    Ok(match name.to_string().as_str() {
        "strict" => builder.strict(value.map_or(Ok(true), boolean)?),
        "byte_addresses" => builder.byte_addresses(value.map_or(Ok(true), boolean)?),
        "word_addresses" => builder.word_addresses(value.map_or(Ok(true), boolean)?),
        "checked" => builder.checked(value.map_or(Ok(true), boolean)?),
        "dialect" => builder.dialect(dialect(required()?)?),
        "mnemonics" => builder.mnemonics(match required()?.to_string().trim_matches('"') {
            "de" => st2rs::Mnemonics::German,
            "en" => st2rs::Mnemonics::English,
            _ => return Err(Mistake::new(required()?.span(), "the mnemonics are `de` or `en`")),
        }),
        "program" => builder.program(string(required()?)?),
        "code_page" => builder.code_page(string(required()?)?),
        "loop_limit" => builder.loop_limit(limit(required()?, u32::MAX)?),
        "call_depth_limit" => builder.call_depth_limit(limit(required()?, u16::MAX)?),
        "pool_size" => builder.pool_size(limit(required()?, u32::MAX)?),
        "enum_traits" => builder.enum_traits(value.map_or(Ok(true), boolean)?),
        "type_attribute" => return Err(Mistake::new(name.span(), TYPE_ATTRIBUTE_FORM)),
        _ => {
            let [others @ .., last] = OPTIONS;
            let known = format!("file, {} and {last}", others.join(", "));
            return Err(Mistake::new(name.span(), format!("`{name}` is not an option; there are {known}")));
        }
    })
}

fn with_type_attribute(builder: Builder, values: &Group) -> Result<Builder, Mistake> {
    match &without_invisible_groups(values.stream())[..] {
        [name, TokenTree::Punct(comma), attributes, rest @ ..]
            if *comma == ',' && matches!(after_comma(rest), Ok([])) =>
        {
            Ok(builder.type_attribute(string(name)?, string(attributes)?))
        }
        _ => Err(Mistake::new(values.span(), TYPE_ATTRIBUTE_FORM)),
    }
}

/// A diagnostic names the command's flags, such as `--dialect codesys`. The macro's user needs its options.
pub(crate) fn with_options_for_flags(message: &str) -> String {
    let as_option = |quoted: &str| {
        let flag = quoted.strip_prefix("--")?;
        let (name, value) = flag.split_once(' ').map_or((flag, None), |(name, value)| (name, Some(value)));
        let name = OPTIONS.into_iter().find(|option| option.replace('_', "-") == name)?;
        Some(value.map_or(name.to_owned(), |value| format!("{name} = {value:?}")))
    };
    Vec::from_iter(message.split('`').map(|part| as_option(part).unwrap_or_else(|| part.to_owned()))).join("`")
}

/// Those wrap the fragments that a `macro_rules!` passes on.
fn without_invisible_groups(input: TokenStream) -> Vec<TokenTree> {
    let opened = input.into_iter().flat_map(|token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => without_invisible_groups(group.stream()),
        token => vec![token],
    });
    opened.collect()
}

fn after_comma(tokens: &[TokenTree]) -> Result<&[TokenTree], Mistake> {
    match tokens {
        [] => Ok(tokens),
        [TokenTree::Punct(comma), rest @ ..] if *comma == ',' => Ok(rest),
        [other, ..] => Err(Mistake::new(other.span(), "expected `,` before this")),
    }
}

fn string(token: &TokenTree) -> Result<String, Mistake> {
    let literal = litrs::StringLit::parse(token.to_string());
    literal
        .map(|literal| literal.value().to_owned())
        .map_err(|_| Mistake::new(token.span(), "expected a string literal"))
}

fn boolean(token: &TokenTree) -> Result<bool, Mistake> {
    token.to_string().parse().map_err(|_| Mistake::new(token.span(), "expected `true` or `false`"))
}

fn dialect(token: &TokenTree) -> Result<st2rs::Dialect, Mistake> {
    dialect_named(&string(token)?).ok_or_else(|| {
        let known = DIALECTS.map(|(name, _)| format!("\"{name}\"")).join(", ");
        Mistake::new(token.span(), format!("the dialects are {known}"))
    })
}

fn limit<T: TryFrom<u64> + std::fmt::Display>(token: &TokenTree, most: T) -> Result<T, Mistake> {
    let number = litrs::IntegerLit::parse(token.to_string()).ok().and_then(|literal| literal.value::<u64>());
    let number = number.filter(|&number| number > 0).and_then(|number| number.try_into().ok());
    number.ok_or_else(|| Mistake::new(token.span(), format!("expected a number from 1 to {most}")))
}
