//! All that a running program has, and how a value gets into it and out of it.

mod blocks;
mod cells;
mod facts;
mod hidden;
mod image;
mod machine;
mod schedule;
mod storage;

pub(super) use blocks::run_standard_block;
pub(super) use cells::{Cell, Property, Target};
pub(super) use hidden::{ActionState, ChartState, Key, StepState};
pub(super) use machine::{Frame, Machine, Run, Slot, fault};
pub(super) use schedule::Task;
pub(super) use storage::Storage;
