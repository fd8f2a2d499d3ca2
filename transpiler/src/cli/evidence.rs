//! What ties a report to the sources that it is about, and to the tool that wrote it.

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::project::Project;
use crate::options::{DIALECTS, Mnemonics, Options};
use crate::source::SourceFile;

/// Starts the versions that st2rs gives to the sources in a tracefile.
pub(super) const LCOV_VERSION: &str = "sha256:";

pub(super) fn lcov_version(file: &SourceFile) -> String {
    format!("{LCOV_VERSION}{}", sha256(file.text.as_bytes()))
}

/// How a tracefile names a source that has no record; its hash follows. lcov 2.0 takes no comment, but any test name.
pub(super) fn lcov_mention(file: &SourceFile) -> String {
    let name = file.name.rsplit('/').next().unwrap_or_default();
    format!("TN:source_{}_", name.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_"))
}

pub(super) fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// One digest of the sources' names and decoded text, and of the options. No folder and no order is part of it.
pub(super) fn sources_sha256(project: &Project) -> String {
    let files = project.sources.with_projects().map(|(_, file)| (&file.name, sha256(file.text.as_bytes())));
    let mut files = Vec::from_iter(files);
    files.sort();
    // No `..`, so that a new option cannot be forgotten. The last two are not the user's.
    let Options {
        dialect,
        strict,
        checked,
        byte_addresses,
        word_addresses,
        ref program,
        code_page,
        mnemonics,
        loop_limit,
        call_depth_limit,
        pool_size,
        wide_addresses: _,
        invents_externals: _,
        enum_traits: _,
        type_attributes: _,
    } = project.options;
    let options = json!([
        DIALECTS.iter().find(|(_, it)| Some(*it) == dialect).map(|(name, _)| name),
        [strict, checked, byte_addresses, word_addresses],
        program.as_ref().map(|name| name.to_uppercase()),
        code_page.name(),
        mnemonics.map(|it| it == Mnemonics::German),
        [loop_limit, u32::from(call_depth_limit), pool_size],
    ]);
    sha256(json!([files, options]).to_string().as_bytes())
}

/// The keys `version` and `commit`. The commit is null if it is not known, and ends in `-dirty` after changes to it.
pub(super) fn tool() -> Value {
    let commit = Some(env!("ST2RS_COMMIT")).filter(|it| !it.is_empty());
    json!({ "version": env!("CARGO_PKG_VERSION"), "commit": commit })
}
