//! The generated types, by the names that the user may call them.

use proc_macro2::Ident;

use super::Declared;
use crate::codegen::items::is_written;
use crate::codegen::names::Names;
use crate::model::*;
use crate::options::EVERY_TYPE;
use crate::source::{Code, Diagnostic};

/// A generated type, with its path in the source and in Rust.
pub(super) struct Candidate {
    pub declared: Declared,
    source: Vec<String>,
    rust: Vec<String>,
}

impl Candidate {
    pub fn is_called(&self, wanted: &str) -> bool {
        let ends_with = |path: &[String], end: Vec<String>| path.ends_with(&end);
        ends_with(&self.source, wanted.split('.').map(str::to_uppercase).collect())
            || ends_with(&self.rust, wanted.split("::").map(str::to_owned).collect())
    }
}

pub(super) fn generated_types(model: &Model, names: &Names) -> Vec<Candidate> {
    let candidate = |declared, heading: &Heading, name: &Ident| {
        let (mut source, mut rust) = (vec![heading.name.to_uppercase()], vec![name.to_string()]);
        let mut module = heading.module;
        while let Some(parent) = model[module].parent {
            source.insert(0, model[module].name.to_uppercase());
            rust.insert(0, names.modules[&module].to_string());
            module = parent;
        }
        Candidate { declared, source, rust }
    };
    let records = model.records().filter(|&(id, it)| is_written(id, it) && it.kind != RecordKind::Interface);
    let records = records.map(|(id, it)| candidate(Declared::Record(id), &it.heading, &names.records[&id]));
    let enumerations = model.enumerations().filter(|(_, it)| it.base.is_none());
    let enumerations =
        enumerations.map(|(id, it)| candidate(Declared::Enumeration(id), &it.heading, &names.enumerations[&id].0));
    records.chain(enumerations).collect()
}

pub(super) fn unmatched(wanted: &str, types: &[Candidate], model: &Model) -> Diagnostic {
    if wanted == EVERY_TYPE {
        let message = format!("an attribute is for `{wanted}`, but no generated type is free of references");
        return Diagnostic::new(Code::BadOption, None, message).with_help("name the type that is to have it");
    }
    let message = format!("an attribute is for `{wanted}`, but no generated struct or enum has that name");
    let mut error = Diagnostic::new(Code::BadOption, None, message);
    if model.enumerations().any(|(_, it)| it.base.is_some() && it.heading.name.eq_ignore_ascii_case(wanted)) {
        return error.with_help("its values have numbers, so it is an integer in Rust, with a constant for each");
    }
    error.suggest(wanted, types.iter().filter_map(|it| it.rust.last()).map(String::as_str));
    error.with_help(format!("name a type that the program reaches, or write `{EVERY_TYPE}` for all"))
}
