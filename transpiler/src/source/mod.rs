//! Decoded text, positions in it, and the diagnostics that point at them.

mod codes;
mod decode;
mod diagnostic;
mod diagnostics;
mod files;
mod mend;
mod printout;
mod render;
mod reporter;
mod wildcards;

pub(crate) use codes::Code;
pub(crate) use decode::{MAX_FILE_BYTES, code_page_named, decode, has_extension, stray_byte, unify_line_ends};
pub(crate) use diagnostic::{Diagnostic, Severity, closest};
pub(crate) use diagnostics::{Checked, Diagnostics, Report, Reported, Sure};
pub(crate) use files::{FileId, SourceFile, Sources, Span};
pub(crate) use mend::Mend;
pub(crate) use printout::code_in_850;
pub(crate) use render::{Level, Message, inert, is_disruptive, place};
pub(crate) use reporter::{Reporter, quoted};
pub(crate) use wildcards::Wildcards;
