//! The limit on all sources together. A translation takes memory for each word and sign, and little for anything else.

use super::{editor4, step5, xml};
use crate::source::{Code, Diagnostic, SourceFile, Sources, Span};

const LIMIT: usize = 10_000_000;

/// A line of STEP 5 has few words, and becomes much Rust.
const WEIGHT_IN_LISTINGS: usize = 3;

/// The error for sources that are too large, at the word that passes the limit.
pub(crate) fn excess(sources: &Sources) -> Option<Diagnostic> {
    let weight = |source| if step5::is_step5(source) { WEIGHT_IN_LISTINGS } else { 1 };
    if sources.iter().map(|(_, source)| source.text.len() * weight(source)).sum::<usize>() <= LIMIT {
        return None;
    }
    let mut left = LIMIT;
    let span = sources.iter().find_map(|(file, source)| {
        let weight = weight(source);
        let at = starts(source).find(|_| left.checked_sub(weight).map(|rest| left = rest).is_none())?;
        Some(Span::new(file, at, at))
    })?;
    let message = format!("the sources pass the limit of {LIMIT} words and signs here, and would take too much memory");
    let help = "give only the files that the program needs, or split it into parts and translate each by itself";
    Some(Diagnostic::new(Code::Limit, span, message).with_help(help))
}

/// Where each word and sign starts. The signs that XML and JSON are made of do not count.
fn starts(source: &SourceFile) -> impl Iterator<Item = usize> {
    let is_markup = xml::is_xml(&source.text) || editor4::is_json(source);
    let free: &[u8] = if is_markup { b"<>/=\":" } else { b"" };
    let mut is_in_word = false;
    source.text.bytes().enumerate().filter_map(move |(at, byte)| {
        let is_letter = byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii();
        let was_in_word = std::mem::replace(&mut is_in_word, is_letter);
        let counts = if is_letter { !was_in_word } else { byte.is_ascii_graphic() && !free.contains(&byte) };
        counts.then_some(at)
    })
}
