//! The textual languages: `scan` prepares the text, `reader` parses it, and `build` makes the tree.

mod build;
pub(super) mod export;
pub(super) mod reader;
mod scan;

#[cfg(feature = "cli")]
pub(crate) use scan::block_comment_length;
pub(super) use scan::listed_defines;

/// Whether a body has pragmas that matiec takes for C, and none that any dialect would refuse.
pub(super) fn has_only_unended_c(body: &str) -> bool {
    let remarks = scan::scan(body, &Default::default()).remarks;
    let is_code =
        |it: &scan::Remark| it.is_pragma && !super::passed_over::is_about_declarations(&body[it.inner.clone()]);
    remarks.iter().all(|it| it.refusal.is_none()) && remarks.iter().any(is_code)
}
