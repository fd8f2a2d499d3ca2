//! [`iec_st!`] translates IEC 61131-3 Structured Text to safe, `no_std` Rust as a crate compiles.

// The compiler builds its output with `proc_macro2` on a thread of its own. That crate decides once for the whole
// process whether it is inside a macro, so it must never be used on this thread: `proc_macro` alone is.

mod arguments;
mod emit;
mod files;
mod inline;

use arguments::{Arguments, Body, Mistake};
use inline::Inline;
use proc_macro::{Span, TokenStream};
use st2rs::internal::{translate_files, translate_text};

/// Expands to the items that `st2rs build` would write. They need the crate `plc-rt`, and a module to themselves.
///
/// The program may be bare tokens. Rust's lexer reads those first, so a literal takes a space before its `#`, and
/// there are no `'strings'`:
///
/// ```
/// pub mod lamp {
///     plc_macros::iec_st! {
///         PROGRAM main
///         VAR button, lit : BOOL; afterglow : TOF; END_VAR
///         afterglow(IN := button, PT := T #5s, Q => lit);
///         END_PROGRAM
///     }
/// }
///
/// let mut plc = lamp::Plc::new();
/// plc.init()?;
/// plc.main.button = true;
/// plc.scan(&plc_rt::Context::new(plc_rt::Time::from_secs(0)))?;
/// assert!(plc.main.lit);
/// # Ok::<(), plc_rt::Fault>(())
/// ```
///
/// It may be a string literal, which holds any Structured Text. Options come first, in every form:
///
/// ```
/// pub mod greeter {
///     plc_macros::iec_st!(checked, dialect = "codesys", r#"
///         PROGRAM main
///         VAR text : STRING := 'Hello'; END_VAR
///         END_PROGRAM
///     "#);
/// }
/// ```
///
/// Or it may be in files and folders, as in `iec_st!(file = "pump.st", file = "library")`. A path starts beside the
/// Rust file, or else at the crate's root.
///
/// The options are those of the command: `dialect`, `strict`, `checked`, `byte_addresses`, `word_addresses`,
/// `mnemonics`, `program`, `code_page`, `loop_limit`, `call_depth_limit`, `pool_size` and `enum_traits`.
/// `type_attribute("Mode", "#[derive(Hash)]")` puts attributes above a generated type, or with `"*"` above all.
#[proc_macro]
pub fn iec_st(input: TokenStream) -> TokenStream {
    expand(input).unwrap_or_else(|mistake| emit::error(&mistake.message, mistake.span, mistake.span))
}

fn expand(input: TokenStream) -> Result<TokenStream, Mistake> {
    let Arguments { mut builder, body } = Arguments::parse(input)?;
    let inline = match body {
        Body::Tokens(tokens) => Inline::from_tokens(tokens),
        Body::String(text, span) if files::is_path(&text) => {
            return Err(Mistake::new(
                span,
                format!("a string is the program itself; for a file, write `file = {text:?}`"),
            ));
        }
        Body::String(text, span) => Inline::from_string(&text, span),
        Body::Files(paths) => {
            for (path, span) in &paths {
                builder = builder.source(files::locate(path, *span)?);
            }
            let span = if let [(_, only)] = paths[..] { only } else { Span::call_site() };
            return Ok(emit::translation(&translate_files(&builder), span, |_| None));
        }
    };
    let translation = translate_text(&builder, &inline.path, &inline.text);
    Ok(emit::translation(&translation, inline.span, |range| inline.tokens_at(range)))
}
