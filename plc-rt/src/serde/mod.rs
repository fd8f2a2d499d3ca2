//! What serde needs for generated types beyond a derive, without an allocator.
//!
//! A time is its nanoseconds, a string is its text, and a standard block is all of its state.

mod arrays;
mod text;

pub use arrays::{As, Shape};
