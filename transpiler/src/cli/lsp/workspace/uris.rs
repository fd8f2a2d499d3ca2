//! From the protocol's names of files to paths, and back.

use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::disk;

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'_').remove(b'-').remove(b'~').remove(b':');

/// The same for every spelling of a file's URI. A document that is no file gets a path that leads nowhere.
pub(in crate::cli::lsp) fn path_of(uri: &Uri) -> PathBuf {
    let decoded = percent_decode_str(uri.as_str()).decode_utf8_lossy();
    let Some(path) = decoded.strip_prefix("file:") else { return decoded.replace(['/', '\\'], "_").into() };
    let path = ["//localhost", "//"]
        .iter()
        .find_map(|host| path.strip_prefix(host).filter(|it| it.starts_with('/')))
        .unwrap_or(path);
    // As in `/c:/plant`.
    let path = Path::new(if cfg!(windows) && path.get(2..3) == Some(":") { &path[1..] } else { path });
    match path.parent().zip(path.file_name()) {
        Some((folder, name)) if !path.exists() => disk::identity(folder).join(name),
        _ => disk::identity(path),
    }
}

pub(in crate::cli::lsp) fn uri_of(path: &Path) -> Option<Uri> {
    let mut path = path.to_str()?.to_owned();
    if cfg!(windows) {
        path = format!("/{}", path.trim_start_matches(r"\\?\").replace('\\', "/"));
    }
    format!("file://{}", utf8_percent_encode(&path, ESCAPED)).parse().ok()
}
