//! The code inside a function.

pub(super) mod body;
mod calls;
mod counters;
mod expressions;
mod held;
mod loops;
mod outline;
pub(super) mod parts;
pub(super) mod places;
mod space;
mod statements;
mod strings;
