//! Mends in the format of their file, since every stage words them as plain Structured Text.

use super::{editor4, xml};
use crate::source::{Diagnostic, SourceFile, Sources, Span};

/// Escapes each edit as its place needs, and drops a mend that would cut through markup.
pub(crate) fn fit_mends(sources: &Sources, diagnostics: &mut [Diagnostic]) {
    for diagnostic in diagnostics {
        let Some(mend) = &mut diagnostic.mend else { continue };
        let fit = |(span, text): &(Span, String)| Some((*span, fitted(&sources[span.file], *span, text)?));
        match mend.edits.iter().map(fit).collect() {
            Some(edits) => mend.edits = edits,
            None => diagnostic.mend = None,
        }
    }
}

fn fitted(file: &SourceFile, span: Span, text: &str) -> Option<String> {
    let (before, replaced) = (file.text.get(..span.start as usize)?, file.text.get(span.range())?);
    let escaped =
        |escapes: &[(char, &str)]| escapes.iter().fold(text.to_owned(), |all, (from, to)| all.replace(*from, to));
    if span.file.is_shipped() || span == Span::NOWHERE {
        None
    } else if editor4::is_json(file) {
        Some(escaped(&[('\\', "\\\\"), ('"', "\\\""), ('\n', "\\n"), ('\t', "\\t")]))
    } else if !xml::is_xml(&file.text) {
        Some(text.into())
    } else if before.rfind("<![CDATA[") > before.rfind("]]>") {
        (!replaced.contains("]]>") && !text.contains("]]>")).then(|| text.into())
    } else {
        let escapes = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&apos;")];
        (!replaced.contains('<')).then(|| escaped(&escapes))
    }
}
