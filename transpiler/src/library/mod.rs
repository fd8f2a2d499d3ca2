//! The standard functions and blocks. Each is described once, in a table that checking and the docs both read.

mod blocks;
mod foreign;
mod functions;
mod generics;
mod missing;
mod names;
#[cfg(test)]
mod reference;
mod shipped;
#[cfg(test)]
mod shipped_page;
mod system;
mod unshipped;

pub(crate) use blocks::parameter_key;
pub(crate) use foreign::{Counterpart, rockwell_member, types_meant_by};
pub(crate) use functions::{Class, FUNCTIONS, Function, Rule, Vendor};
pub(crate) use generics::{Generic, type_class};
pub(crate) use missing::trace_missing_names;
pub(crate) use names::{Conversion, Convertible, StandardFunction, find_function};
pub(crate) use shipped::Shipped;
pub(crate) use system::find_system_function;

use crate::dialect::Profile;
use crate::source::Sources;
use crate::syntax::ast;
use crate::typed::RecordKind;

/// The declarations that every program can use.
pub(crate) struct BuiltIn {
    pub blocks: Vec<(ast::Pou, RecordKind)>,
    pub types: Vec<ast::TypeDeclaration>,
    /// Only those that the sources can reach.
    pub libraries: Vec<(&'static Shipped, ast::Unit)>,
}

impl BuiltIn {
    pub fn new(profile: &Profile, sources: &Sources) -> Self {
        let items = crate::syntax::parse_built_in(profile.names.declarations).items.into_iter();
        let types = items.filter_map(|item| if let ast::ItemKind::Type(ty) = item.kind { Some(ty) } else { None });
        let libraries = shipped::needed_libraries(sources, profile);
        Self { blocks: blocks::standard_blocks(profile), types: types.collect(), libraries }
    }
}

#[test]
fn a_vendors_declarations_parse_and_point_into_no_file() {
    let profile = Profile::of(crate::options::Dialect::Codesys);
    let types = BuiltIn::new(profile, &Sources::default()).types;
    assert_eq!(types.len(), crate::syntax::parse_built_in(profile.names.declarations).items.len());
    assert_eq!(&*types[0].name.text, "ST_LibVersion");
    assert_eq!([types[0].name.span, types[0].ty.span], [crate::source::Span::NOWHERE; 2]);
}
