//! Every variable that lasts from scan to scan, as `verify` compares them.

use crate::source::Span;
use crate::typed::{Expr, RoutineId, VariableId};

#[derive(Clone, Default)]
pub(crate) struct Inventory {
    pub compared: Vec<Compared>,
    /// Together they show each value to the simulator, in order.
    pub routines: Vec<RoutineId>,
    /// How many values there is no room for.
    pub left_out: u64,
    /// How many of the stimulated variables, after those that the user names, the program never writes.
    pub inputs: usize,
}

/// A variable, or the same one in each element of the arrays around it.
#[derive(Clone)]
pub(crate) struct Compared {
    /// What stands before, between and behind the subscripts.
    pub name: Vec<String>,
    pub value: Expr,
    /// The outermost first.
    pub counters: Vec<Counter>,
    pub span: Span,
    /// Whether it lies at `%I`.
    pub is_input: bool,
    /// For the live view: its position among the stimulated variables.
    pub writer: Option<u32>,
}

#[derive(Clone, Copy)]
pub(crate) struct Counter {
    pub variable: VariableId,
    /// Of its subscript in the place's path.
    pub position: usize,
    pub low: i64,
    pub high: i64,
}

impl Compared {
    /// Those of each of its values. The last one changes fastest.
    pub fn subscripts(&self) -> Vec<Vec<i64>> {
        self.counters.iter().fold(vec![Vec::new()], |outer, &Counter { low, high, .. }| {
            outer.iter().flat_map(|first| (low..=high).map(move |last| [first, &[last][..]].concat())).collect()
        })
    }

    pub fn name_with(&self, subscripts: &[i64]) -> String {
        let numbers = subscripts.iter().map(i64::to_string).chain([String::new()]);
        self.name.iter().zip(numbers).flat_map(|(text, number)| [text.clone(), number]).collect()
    }
}
