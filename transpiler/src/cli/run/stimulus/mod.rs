//! A stimulus file: which variables it writes, and what before each scan.

pub(super) mod cell;
mod heading;
mod sheet;

use crate::cli::console::Console;
use crate::cli::failure::Failure;
use crate::cli::project::Project;
use crate::disk;
use crate::pipeline::{Goal, Probe, ProbeKind};
use crate::source::{Code, Diagnostic, FileId, SourceFile, Sources, Span};
use crate::syntax::TimeKind;
use cell::{Notation, may_be_grouped, read_integer, read_time, read_value};
use heading::{is_named, name_and_unit, suggests_comment, time_unit, without_brackets};
use plc_sim::protocol::Input;
use sheet::{Cell, Sheet};
use std::collections::HashSet;
use std::ops::Range;
use std::path::Path;

/// A column in the wrong notation is wrong in every row, and its first few errors say it all.
const MOST_ERRORS: usize = 10;

/// The headings of the column that says when. The later ones count only in a file without the first two.
const CLOCKS: [&str; 4] = ["scan", "time", "zeit", "timestamp"];

const HOUR_NANOS: i64 = 3_600_000_000_000;

pub(in crate::cli) struct Stimulus {
    /// Holds this one file, for excerpts.
    sources: Sources,
    file: FileId,
    sheet: Sheet,
    /// The position in a row of the scan or the time.
    clock: usize,
    /// The positions that stand for variables, each with its name.
    variables: Vec<(usize, String)>,
    comments: Vec<usize>,
    notation: Notation<'static>,
}

impl Stimulus {
    pub fn read(path: &Path, project: &Project, console: &mut Console) -> Result<Self, Failure> {
        let (path_text, code_page) = (path.display().to_string(), project.options.code_page);
        let mut sources = Sources::default();
        let file = sources.add(SourceFile::new(path_text.clone(), path_text, disk::read_text(path, code_page)?));
        let text = &sources[file].text;
        let Some((sheet, clock)) = sheet_and_clock(text) else {
            let first_line = Span::new(file, 0, text.find('\n').unwrap_or(text.len()));
            let problem = Diagnostic::new(Code::BadStimulus, first_line, "no row names a column `scan` or `time`")
                .with_help("the header names that column and the variables, as in `scan,start,level`");
            return Err(console.reject(&[problem], &sources));
        };
        let (mut variables, mut comments, unknown) = (Vec::new(), Vec::new(), unknown_headings(&sheet.header, project));
        // A trace has both `scan` and `time`, and may serve as a stimulus.
        let is_other =
            |&(at, cell): &(usize, &Cell)| at != clock && !cell.text.is_empty() && !is_named(&cell.text, "time");
        for (at, Cell { text, .. }) in sheet.header.iter().enumerate().filter(is_other) {
            match (is_doubtful(text), unknown.contains(text)) {
                (true, true) if suggests_comment(text) => comments.push(at),
                (true, false) => variables.push((at, text.clone())),
                _ => variables.push((at, name_and_unit(text).0.to_owned())),
            }
        }
        let notation = Notation { decimal_commas: has_decimal_commas(&sheet, &comments), ..Notation::plain(code_page) };
        let stimulus = Self { sources, file, sheet, clock, variables, comments, notation };
        console.report(&[stimulus.repeated_names(), stimulus.open_quotes()].concat(), &stimulus.sources)?;
        Ok(stimulus)
    }

    pub fn names(&self) -> Vec<String> {
        self.variables.iter().map(|(_, name)| name.clone()).collect()
    }

    /// Takes out the translation's complaints about this file's names, and reports them at their cells.
    pub fn report_bad_names(&self, diagnostics: &mut Vec<Diagnostic>, console: &mut Console) -> Result<(), Failure> {
        let is_placed_here = |diagnostic: &mut Diagnostic| {
            let Some(subject) = diagnostic.subject.as_deref() else { return false };
            let heading = self.variables.iter().find(|(_, name)| name == subject);
            diagnostic.span = heading.map(|&(at, _)| self.span(&self.sheet.header[at].range));
            diagnostic.span.is_some()
        };
        let placed: Vec<_> = diagnostics.extract_if(.., is_placed_here).collect();
        console.report(&placed, &self.sources)
    }

    /// `probes` are those of [`Self::names`]. The inputs come in the order of their scans.
    pub fn inputs(&self, probes: &[Probe], period_nanos: i64, console: &mut Console) -> Result<Vec<Input>, Failure> {
        let (units, rows) = match self.sheet.rows.split_first() {
            Some((first, rest)) if self.is_row_of_units(first, probes) => (&**first, rest),
            _ => (&[][..], &*self.sheet.rows),
        };
        let notations: Result<Vec<_>, _> = (0..self.sheet.header.len()).map(|at| self.notation(at, units)).collect();
        let notations = notations.map_err(|problem| console.reject(&[problem], &self.sources))?;
        let (mut inputs, mut problems) = (Vec::new(), Vec::from_iter(self.time_of_day(rows)));
        for row in rows {
            match self.row_inputs(row, probes, &notations, period_nanos) {
                Ok(more) => inputs.extend(more),
                Err(problem) => problems.push(problem),
            }
            if problems.len() == MOST_ERRORS {
                break;
            }
        }
        console.report(&problems, &self.sources)?;
        inputs.sort_by_key(|input| input.scan);
        Ok(inputs)
    }

    fn row_inputs(
        &self,
        row: &[Cell],
        probes: &[Probe],
        notations: &[Notation],
        period_nanos: i64,
    ) -> Result<Vec<Input>, Diagnostic> {
        const SPLIT: &str = "a decimal comma splits a number in two; use a point, or semicolons between cells";
        let is_filled = |at: usize| !text_at(row, at).is_empty();
        if let Some(at) = (0..row.len()).find(|&at| is_filled(at) && self.heading(at).is_empty()) {
            let mut problem = self.problem(row, at, "this value is under no name");
            if self.sheet.delimiter == b',' {
                problem.help(SPLIT);
            }
            return Err(problem);
        }
        let is_whole = |at: usize| text_at(row, at).parse::<i64>().is_ok();
        let may_be_fraction = |&&at: &&usize| self.sheet.delimiter == b',' && at > 0 && is_whole(at);
        if let Some(&at) = self.comments.iter().find(may_be_fraction).filter(|&&at| (1..at).any(is_whole)) {
            return Err(self.problem(row, at, "this comment is a number").with_help(SPLIT));
        }
        if (0..row.len()).all(|at| !is_filled(at) || self.comments.contains(&at)) {
            return Ok(Vec::new());
        }
        let scan = self.scan_of(text_at(row, self.clock), &notations[self.clock], period_nanos);
        let scan = scan.map_err(|cause| self.problem(row, self.clock, &cause))?;
        let filled = (0..).zip(self.variables.iter().zip(probes)).filter(|&(_, (&(at, _), _))| is_filled(at));
        let inputs =
            filled.map(|(column, (&(at, _), probe))| match read_value(&row[at].text, &probe.kind, &notations[at]) {
                Ok(value) => Ok(Input { scan, column, value }),
                Err(cause) => Err(self.problem(row, at, &cause)),
            });
        inputs.collect()
    }

    /// A time between two scans counts as the later one.
    fn scan_of(&self, text: &str, notation: &Notation, period_nanos: i64) -> Result<u64, String> {
        if text.is_empty() {
            return Err("this row has values, but does not say when to write them".into());
        }
        if is_named(self.heading(self.clock), "scan") {
            return read_integer(text, 0, i64::MAX.into(), notation).map(|scan| scan as u64);
        }
        let nanos = read_time(text, TimeKind::Duration, notation)?;
        let nanos = u64::try_from(nanos).map_err(|_| format!("{text} is before the clock starts"))?;
        Ok(nanos.div_ceil(period_nanos.unsigned_abs()))
    }

    /// Refuses a log that goes by the clock on the wall, which would first simulate the hours since midnight.
    fn time_of_day(&self, rows: &[Vec<Cell>]) -> Option<Diagnostic> {
        let is_late = |text: &str| {
            text.contains(':') && read_time(text, TimeKind::Duration, &self.notation).is_ok_and(|it| it >= HOUR_NANOS)
        };
        let mut timed = rows.iter().filter(|row| !text_at(row, self.clock).is_empty()).peekable();
        let first = *timed.peek()?;
        timed.all(|row| is_late(text_at(row, self.clock))).then(|| {
            self.problem(first, self.clock, "this looks like a time of day, but the clock starts at 00:00:00")
                .with_help("subtract the first time from all; or, if the wait is meant, add a row for 00:00:00")
        })
    }

    /// Without a unit of time to show it, each cell must be one that cannot be a mistyped value.
    fn is_row_of_units(&self, row: &[Cell], probes: &[Probe]) -> bool {
        let is_unit = |(&(at, _), probe): (&(usize, String), &Probe)| {
            let text = text_at(row, at);
            let is_word = text.parse::<f64>().is_err() && !text.contains(|it: char| it.is_ascii_digit());
            match probe.kind {
                _ if matches!(text, "" | "-") || is_word && without_brackets(text) != text => true,
                ProbeKind::Duration | ProbeKind::UnsignedDuration => time_unit(text).is_some(),
                ProbeKind::Integer { .. } | ProbeKind::Real | ProbeKind::LongReal => is_word,
                _ => false,
            }
        };
        match without_brackets(text_at(row, self.clock)) {
            "" | "-" | "#" => self.variables.iter().zip(probes).all(is_unit),
            unit => time_unit(unit).is_some() || unit.to_lowercase().contains("h:mm:ss"),
        }
    }

    fn repeated_names(&self) -> Vec<Diagnostic> {
        let mut seen = HashSet::new();
        let repeated = self.variables.iter().filter(|(_, name)| !seen.insert(name.to_uppercase()));
        repeated.map(|&(at, _)| self.problem(&self.sheet.header, at, "an earlier column has the same name")).collect()
    }

    /// Such a cell takes in the rows below it, and as a comment it would hide them.
    fn open_quotes(&self) -> Vec<Diagnostic> {
        let is_open = |cell: &Cell| {
            let written = self.sources[self.file].text.get(cell.range.clone()).unwrap_or_default().trim_end();
            cell.text.contains('\n') && !written.ends_with('"')
        };
        let open = self.sheet.rows.iter().filter_map(|row| Some((row, row.iter().position(is_open)?)));
        open.map(|(row, at)| self.problem(row, at, "the `\"` that starts this cell is not closed")).collect()
    }

    fn heading(&self, at: usize) -> &str {
        text_at(&self.sheet.header, at)
    }

    fn notation(&self, at: usize, units: &[Cell]) -> Result<Notation<'static>, Diagnostic> {
        match (name_and_unit(self.heading(at)).1.and_then(time_unit), time_unit(text_at(units, at))) {
            (Some(above), Some(below)) if above != below => Err(self.problem(units, at, "the header has another unit")),
            (above, below) => Ok(Notation { unit: above.or(below), ..self.notation }),
        }
    }

    fn problem(&self, row: &[Cell], at: usize, cause: &str) -> Diagnostic {
        let span = self.span(row.get(at).or(row.last()).map_or(&(0..0), |cell| &cell.range));
        let line = self.sources[self.file].line(span.start);
        let name = Some(self.heading(at)).filter(|name| !name.is_empty()).map(|name| format!(" (`{name}`)"));
        let message = format!("row {line}, column {}{}: {cause}", at + 1, name.unwrap_or_default());
        Diagnostic::new(Code::BadStimulus, span, message)
    }

    fn span(&self, range: &Range<usize>) -> Span {
        Span::new(self.file, range.start, range.end)
    }
}

fn text_at(row: &[Cell], at: usize) -> &str {
    row.get(at).map_or("", |cell| &cell.text)
}

/// A row that starts with the clock is preferred, since a title may have the word `Time` further along.
fn sheet_and_clock(text: &str) -> Option<(Sheet, usize)> {
    let position = |row: &[Cell], names: &[&str], width: usize| {
        names.iter().find_map(|name| row.iter().take(width).position(|cell| is_named(&cell.text, name)))
    };
    [(&CLOCKS[..2], 1), (&CLOCKS[..2], usize::MAX), (&CLOCKS[2..], usize::MAX)].into_iter().find_map(
        |(names, width)| {
            let sheet = Sheet::parse(text, |row| position(row, names, width).is_some())?;
            position(&sheet.header, names, width).map(|clock| (sheet, clock))
        },
    )
}

/// Whether only the program can tell what a heading is: `Note` may be a variable, and `level[max]` an element.
fn is_doubtful(heading: &str) -> bool {
    suggests_comment(heading)
        || heading.ends_with(']') && name_and_unit(heading).1.is_some_and(|unit| time_unit(unit).is_none())
}

/// Those of the doubtful headings that name no variable.
fn unknown_headings(header: &[Cell], project: &Project) -> HashSet<String> {
    let doubtful = Vec::from_iter(header.iter().map(|cell| cell.text.clone()).filter(|it| is_doubtful(it)));
    if doubtful.is_empty() {
        return HashSet::new();
    }
    let compiled = project.compile(&Goal::Simulate { watch: Vec::new(), stimulate: doubtful });
    compiled.diagnostics.iter().filter_map(|it| it.subject.as_deref().map(str::to_owned)).collect()
}

/// Semicolons go with decimal commas, unless a number shows otherwise.
fn has_decimal_commas(sheet: &Sheet, comments: &[usize]) -> bool {
    let cells = sheet.rows.iter().flat_map(|row| row.iter().enumerate()).filter(|(at, _)| !comments.contains(at));
    let mut numbers = cells.map(|(_, cell)| &cell.text).filter(|text| text.replace(',', ".").parse::<f64>().is_ok());
    sheet.delimiter == b';'
        && (numbers.clone().any(|text| text.contains(','))
            || !numbers.any(|text| text.contains('.') && !may_be_grouped(text, '.')))
}
