//! The model and its facts to Rust, with a source map. Nothing here knows a dialect or a source language.
//!
//! Each part uses only those before it: `rust`, `names`, `data`, `bodies`, `items`, `printer`.

mod bodies;
mod data;
mod items;
mod names;
mod printer;
mod rust;

use std::cell::RefCell;
use std::collections::BTreeSet;

use crate::analysis::Facts;
use crate::model::{Model, ModuleId};
use crate::options::Options;
use crate::source::{Code, Diagnostic, Sources, Span};
use items::attributes::Attributes;
use items::traits;
use names::Names;
use printer::Printer;
pub(crate) use rust::markers::Landmark;
use rust::markers::Pending;

/// What is added to a program, so that the command can run it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Harness {
    Simulation,
    Live,
}

pub(crate) struct Generated {
    pub rust: String,
    pub source_map: Vec<(u32, Span)>,
    /// By line, in order.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the audit reads it"))]
    pub landmarks: Vec<(u32, Landmark)>,
    pub harness: Option<String>,
    /// Every position that a fault can name.
    pub fault_sites: BTreeSet<Span>,
}

/// What every part of this stage reads. It writes the items of one module.
#[derive(Clone, Copy)]
struct Generator<'g> {
    model: &'g Model,
    facts: &'g Facts,
    sources: &'g Sources,
    names: &'g Names,
    attributes: &'g Attributes,
    uses: &'g traits::Uses,
    pending: &'g RefCell<Pending>,
    fault_sites: &'g RefCell<BTreeSet<Span>>,
    module: ModuleId,
}

/// The error is about an attribute in the options, or else a bug of this stage.
pub(crate) fn generate(
    model: &Model,
    facts: &Facts,
    sources: &Sources,
    options: &Options,
    wanted: Option<Harness>,
) -> Result<Generated, Diagnostic> {
    let (names, uses, pending) = (Names::of(model, facts), traits::Uses::of(model, facts), RefCell::default());
    let fault_sites = &RefCell::default();
    let generator = Generator {
        model,
        facts,
        sources,
        names: &names,
        attributes: &Attributes::chosen(options, model, facts, &names)?,
        uses: &uses,
        pending: &pending,
        fault_sites,
        module: ModuleId::ROOT,
    };
    let print = || -> syn::Result<Generated> {
        let mut program = Printer::new(generator);
        program.module(ModuleId::ROOT)?;
        let mut harness = Printer::new(generator);
        if let Some(wanted) = wanted {
            harness.items(if wanted == Harness::Live { generator.live_harness() } else { generator.harness() })?;
        }
        Ok(Generated {
            rust: program.text,
            fault_sites: fault_sites.take(),
            source_map: program.source_map,
            landmarks: program.landmarks,
            harness: wanted.map(|_| harness.text),
        })
    };
    print().map_err(|error| {
        Diagnostic::new(Code::Unsupported, None, format!("st2rs could not write this program as Rust: {error}"))
            .with_help("this is a bug in st2rs; please report it with the sources")
    })
}
