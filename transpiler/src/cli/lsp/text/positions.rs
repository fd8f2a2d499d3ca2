//! The protocol counts lines from 0, and columns in units of UTF-16.

use lsp_types::Position;

use crate::source::SourceFile;

pub(in crate::cli::lsp) fn width(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

pub(in crate::cli::lsp) fn position_of(file: &SourceFile, offset: u32) -> Position {
    let offset = file.text.floor_char_boundary(offset as usize);
    let line = file.line(offset as u32);
    Position::new(line - 1, width(&file.text[file.line_start(line) as usize..offset]))
}

pub(in crate::cli::lsp) fn offset_of(file: &SourceFile, position: Position) -> u32 {
    let start = file.line_start(position.line.saturating_add(1)) as usize;
    (start + within_line(&file.text[start..], position.character)) as u32
}

/// For a text with any line ends. A position beyond a line, or beyond the text, is at its end.
pub(in crate::cli::lsp) fn offset_in(text: &str, position: Position) -> usize {
    let bytes = text.as_bytes();
    let ends_line = |&at: &usize| bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n');
    let mut starts = [0].into_iter().chain((0..bytes.len()).filter(ends_line).map(|at| at + 1));
    starts
        .nth(position.line as usize)
        .map_or(text.len(), |start| start + within_line(&text[start..], position.character))
}

fn within_line(text: &str, column: u32) -> usize {
    let mut units = 0;
    let is_past = |letter: char| {
        units += letter.len_utf16() as u64;
        units > column.into() || matches!(letter, '\n' | '\r')
    };
    text.find(is_past).unwrap_or(text.len())
}

#[test]
fn positions_count_utf_16_under_any_line_ends() {
    let text = "a\r\nü😀x\rb\n";
    let at = |line, column| offset_in(text, Position::new(line, column));
    assert_eq!([at(0, 9), at(1, 1), at(1, 2), at(1, 3), at(2, 0), at(3, 0), at(7, 0)], [1, 5, 5, 9, 11, 13, 13]);
    let file = SourceFile::new(String::new(), String::new(), "a\nü😀x\n".into());
    assert_eq!((position_of(&file, 8), offset_of(&file, Position::new(1, 3))), (Position::new(1, 3), 8));
}
