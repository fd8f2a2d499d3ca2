//! Rust's syntax: how to build it, mark it and judge it. Nothing here knows the model.

pub(super) mod build;
pub(super) mod lints;
pub(super) mod markers;
pub(super) mod pieces;
