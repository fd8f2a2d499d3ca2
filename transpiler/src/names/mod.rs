//! Every declared name, the scope that it stands in, and what a name means from where. No type is known here.

mod charts;
mod libraries;
mod mentions;
mod registrar;
mod rivals;
mod sight;
mod symbols;

pub(crate) use libraries::LibraryId;
pub(crate) use mentions::Meant;
pub(crate) use registrar::{check_name, declared_value, is_test, register};
pub(crate) use sight::Sight;
pub(crate) use symbols::{Decl, DeclId, ItemId, ItemSource, Named, Scope, ScopeId, Symbols};
