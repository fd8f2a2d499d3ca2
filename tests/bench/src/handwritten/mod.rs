//! The benchmark programs as a Rust programmer would write them: with tables, loops and locals, and safe.

pub mod arrays;
pub mod control;
pub mod ladder;
pub mod logic;
pub mod objects;
pub mod pointers;
pub mod sequence;
pub mod strings;

use plc_rt::Time;

const FIRST_SEED: i32 = 12345;

fn advance(seed: &mut i32) -> i32 {
    *seed = (*seed * 75 + 74) % 65537;
    *seed
}

fn fold(checksum: &mut i32, item: i32) {
    *checksum = (*checksum * 31 + item) % 1_000_003;
}

#[derive(Clone, Copy, Default)]
struct OnDelay {
    since: Option<i64>,
}

impl OnDelay {
    fn update(&mut self, input: bool, now: Time, milliseconds: i64) -> bool {
        self.since = input.then(|| self.since.unwrap_or(now.as_nanos()));
        self.since.is_some_and(|since| now.as_nanos() - since >= milliseconds * 1_000_000)
    }
}

#[derive(Clone, Copy, Default)]
struct Edge(bool);

impl Edge {
    fn rises(&mut self, input: bool) -> bool {
        !std::mem::replace(&mut self.0, input) & input
    }
}
