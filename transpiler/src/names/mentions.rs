//! What each name in the sources has been found to mean. Only an editor asks for this.

use std::cell::RefCell;

use super::symbols::{DeclId, ItemId, Named};
use crate::library::Function;
use crate::source::Span;
use crate::typed::{EnumerationId, ModuleId, RoutineId};

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the language server reads it"))]
pub(crate) enum Meant {
    Variable(DeclId),
    Item(ItemId),
    /// A method, an accessor or an action, or a routine's own result.
    Routine(RoutineId),
    /// By its position.
    Value(EnumerationId, usize),
    /// This and the next by where their names are declared.
    Step(Span),
    ChartAction(Span),
    Namespace(ModuleId),
    Standard(&'static Function),
    /// A parameter of a standard function.
    Pin,
}

impl From<Named> for Meant {
    fn from(member: Named) -> Self {
        match member {
            Named::Item(item) => Self::Item(item),
            Named::Namespace(module) => Self::Namespace(module),
        }
    }
}

/// Empty and idle until it is started.
#[derive(Default)]
pub(crate) struct Mentions(RefCell<Option<Vec<(Span, Meant)>>>);

impl Mentions {
    #[cfg(feature = "cli")]
    pub fn start(&self) {
        self.0.replace(Some(Vec::new()));
    }

    /// The name is the last word of `span`. A later note for the same word corrects an earlier one.
    pub fn note(&self, span: Span, meant: Meant) {
        if let Some(all) = &mut *self.0.borrow_mut() {
            all.push((span, meant));
        }
    }

    #[cfg(feature = "cli")]
    pub fn finish(&self) -> Vec<(Span, Meant)> {
        self.0.take().unwrap_or_default()
    }
}
