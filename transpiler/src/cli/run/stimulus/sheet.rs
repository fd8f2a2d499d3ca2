//! CSV as spreadsheets save it, split into cells that know their place in the file.

use std::ops::Range;

const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];

pub(super) struct Sheet {
    pub header: Vec<Cell>,
    /// Those below the header that are not empty.
    pub rows: Vec<Vec<Cell>>,
    pub delimiter: u8,
}

pub(super) struct Cell {
    /// Without its quotes, and the spaces around it.
    pub text: String,
    pub range: Range<usize>,
}

impl Sheet {
    /// The header is the first row that `is_header`, which skips titles and settles the delimiter.
    pub fn parse(text: &str, is_header: impl Fn(&[Cell]) -> bool) -> Option<Self> {
        let candidates = DELIMITERS.into_iter().filter_map(|delimiter| {
            let mut rows = rows(text, delimiter);
            let header = rows.find(|row| is_header(row))?;
            Some((header, rows, delimiter))
        });
        let (header, rows, delimiter) =
            candidates.min_by_key(|(header, ..)| header.first().map(|cell| cell.range.start))?;
        Some(Self { header, rows: rows.collect(), delimiter })
    }
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Vec<Cell>> {
    let reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // With valid UTF-8 in memory and rows of any length, the reader has no way to fail.
    let rows = reader.into_records().map_while(Result::ok).map(move |record| {
        let mut start = record.position().map_or(0, |position| position.byte() as usize);
        start += text.bytes().skip(start).take_while(|&byte| byte == b'\n').count();
        let cells = record.iter().map(|content| {
            let range = start..start + written_length(text.as_bytes().get(start..).unwrap_or_default(), delimiter);
            start = range.end + 1;
            Cell { text: content.trim().to_owned(), range }
        });
        cells.collect::<Vec<_>>()
    });
    rows.filter(|row| row.iter().any(|cell| !cell.text.is_empty()))
}

/// The reader tells only where a row starts, so this finds the end of the cell at the start of `rest`.
fn written_length(rest: &[u8], delimiter: u8) -> usize {
    let is_quoted = rest.starts_with(b"\"");
    let mut in_quotes = false;
    let ends_cell = |&byte: &u8| {
        in_quotes ^= is_quoted && byte == b'"';
        !in_quotes && (byte == delimiter || byte == b'\n')
    };
    rest.iter().position(ends_cell).unwrap_or(rest.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn titles_and_empty_rows_are_skipped_and_cells_know_their_place() {
        let text = "sep=;\nTrial 3, morning;;\n\nscan;\"a;\"\"b\";c\n;;\n\n 1 ;;2,5";
        let sheet = Sheet::parse(text, |row| row[0].text == "scan").unwrap();
        let cells =
            |row: &[Cell]| row.iter().map(|cell| (cell.text.clone(), &text[cell.range.clone()])).collect::<Vec<_>>();
        assert_eq!(cells(&sheet.header)[1..], [("a;\"b".into(), "\"a;\"\"b\""), ("c".into(), "c")]);
        assert_eq!(sheet.rows.len(), 1);
        assert_eq!(cells(&sheet.rows[0]), [("1".into(), " 1 "), (String::new(), ""), ("2,5".into(), "2,5")]);
    }
}
