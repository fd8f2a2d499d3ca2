//! Reading sources and writing output, for the command, the build API and the macro alike.

mod beremiz;
mod editor4;
mod load;
mod twincat;
mod write;

pub(crate) use editor4::folder_of_project;
pub(crate) use load::{Loaded, identity, load, read_text};
#[cfg(feature = "cli")]
pub(crate) use load::{load_with, project_around};
pub(crate) use write::{cannot_write, refuse_to_overwrite, write_if_changed};
