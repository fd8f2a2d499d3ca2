//! Diagnostics and faults as JSON, for tools.

use crate::source::{Mend, Message, Sources, Span, is_disruptive};
use serde_json::{Value, json};

/// One object on one line. Every key is always there, and `null` where it does not apply.
pub(super) fn object(message: &Message, sources: &Sources) -> String {
    let related = message.related.iter().map(|(span, label)| placed(json!({ "message": label }), Some(*span), sources));
    let object = json!({
        "severity": message.level.name(),
        "code": message.code,
        "message": message.text,
        "help": message.help,
        "mend": message.mend.map(|mend| mend_object(mend, sources)),
        "related": related.collect::<Vec<_>>(),
        "rendered": message.full(sources, false),
    });
    // JSON itself escapes only the ASCII controls.
    let escape = |letter: char| match is_disruptive(letter) {
        true => format!("\\u{:04x}", u32::from(letter)),
        false => letter.into(),
    };
    placed(object, message.span, sources).to_string().chars().map(escape).collect()
}

fn mend_object(mend: &Mend, sources: &Sources) -> Value {
    let edits = mend.edits.iter().map(|(span, text)| placed(json!({ "text": text }), Some(*span), sources));
    json!({ "title": mend.title, "edits": edits.collect::<Vec<_>>() })
}

fn placed(mut object: Value, span: Option<Span>, sources: &Sources) -> Value {
    let (line, column) = span.map(|span| sources[span.file].position(span.start)).unzip();
    let (end_line, end_column) = span.map(|span| sources[span.file].position(span.end)).unzip();
    object["file"] = json!(span.map(|span| &sources[span.file].path));
    for (key, number) in [("line", line), ("column", column), ("end_line", end_line), ("end_column", end_column)] {
        object[key] = json!(number);
    }
    object
}
