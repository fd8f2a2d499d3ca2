//! The course of a run as text: CSV for tools, or a table of changes for people.

use super::value_text::write_value;
use crate::pipeline::{Probe, ProbeKind};
use crate::source::inert;
use encoding_rs::Encoding;
use plc_rt::Time;
use plc_sim::protocol::{Plan, Value};
use std::collections::HashSet;
use std::io::{self, BufWriter, Write};

/// What a run is written to, in whatever format.
pub(super) trait Recorder {
    fn begin(&mut self) -> io::Result<()>;
    /// A value that differs from the scan before. In the first scan, all do.
    fn change(&mut self, column: usize, value: &Value);
    fn end_scan(&mut self) -> io::Result<()>;
    fn end(&mut self) -> io::Result<()>;
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Layout {
    /// A row for each scan.
    Csv,
    /// A row for each value that differs from the scan before.
    Changes,
}

pub(super) struct Trace<'a> {
    out: BufWriter<&'a mut dyn Write>,
    layout: Layout,
    probes: &'a [Probe],
    code_page: &'static Encoding,
    period_nanos: i64,
    /// The latest text of each column, ready to copy, so that only a change costs any formatting.
    cells: Vec<String>,
    changed: Vec<usize>,
    /// The columns that the table leaves out.
    hidden: HashSet<usize>,
    scan: u64,
    /// Of the table's scan, time and variable columns.
    widths: [usize; 3],
}

impl<'a> Trace<'a> {
    pub fn new(
        out: &'a mut dyn Write,
        layout: Layout,
        probes: &'a [Probe],
        plan: &Plan,
        code_page: &'static Encoding,
    ) -> Self {
        let last_scan = plan.scans.saturating_sub(1);
        let longest_name = probes.iter().map(|probe| probe.name.chars().count()).max().unwrap_or(0);
        let widths =
            [last_scan.to_string().len().max(4), time_width(plan.period_nanos, last_scan), longest_name.max(8)];
        Self {
            out: BufWriter::with_capacity(1 << 16, out),
            layout,
            probes,
            code_page,
            period_nanos: plan.period_nanos,
            cells: vec![String::new(); probes.len()],
            changed: Vec::new(),
            hidden: HashSet::new(),
            scan: 0,
            widths,
        }
    }

    /// A running timer changes in each scan, which would bury all else. It is whatever has a `Q` and a duration `ET`.
    pub fn without_elapsed_times(mut self) -> Self {
        let names: HashSet<&str> = self.probes.iter().map(|probe| &*probe.name).collect();
        let is_elapsed_time = |probe: &Probe| {
            matches!(probe.kind, ProbeKind::Duration | ProbeKind::UnsignedDuration)
                && probe.name.strip_suffix(".ET").is_some_and(|timer| names.contains(&*format!("{timer}.Q")))
        };
        self.hidden = (0..self.probes.len()).filter(|&column| is_elapsed_time(&self.probes[column])).collect();
        self
    }
}

impl Recorder for Trace<'_> {
    fn begin(&mut self) -> io::Result<()> {
        if self.layout == Layout::Changes {
            return table_row(&mut self.out, self.widths, ["scan", "time", "variable", "value"]);
        }
        write!(self.out, "scan,time")?;
        for probe in self.probes {
            let mut name = probe.name.clone();
            quote_for_csv(&mut name);
            write!(self.out, ",{name}")?;
        }
        writeln!(self.out)
    }

    fn change(&mut self, column: usize, value: &Value) {
        let Some((cell, probe)) = self.cells.get_mut(column).zip(self.probes.get(column)) else { return };
        cell.clear();
        write_value(cell, value, &probe.kind, self.code_page);
        match self.layout {
            Layout::Csv => quote_for_csv(cell),
            Layout::Changes if self.hidden.contains(&column) => {}
            Layout::Changes => self.changed.push(column),
        }
    }

    fn end_scan(&mut self) -> io::Result<()> {
        let (scan, time) = (self.scan, clock(self.period_nanos, self.scan));
        self.scan += 1;
        if self.layout == Layout::Csv {
            write!(self.out, "{scan},{time}")?;
            for cell in &self.cells {
                self.out.write_all(b",")?;
                self.out.write_all(cell.as_bytes())?;
            }
            return self.out.write_all(b"\n");
        }
        for (row, column) in self.changed.drain(..).enumerate() {
            let (scan, time) = if row == 0 { (scan.to_string(), time.to_string()) } else { Default::default() };
            table_row(
                &mut self.out,
                self.widths,
                [&scan, &time, &inert(&self.probes[column].name), &self.cells[column]],
            )?;
        }
        Ok(())
    }

    fn end(&mut self) -> io::Result<()> {
        if self.layout == Layout::Changes {
            let plural = if self.scan == 1 { "" } else { "s" };
            writeln!(self.out, "{} scan{plural} of {}", self.scan, Time::from_nanos(self.period_nanos))?;
            if !self.hidden.is_empty() {
                writeln!(self.out, "timers' ET is left out; --watch '*.ET' shows it")?;
            }
        }
        self.out.flush()
    }
}

pub(super) fn clock(period_nanos: i64, scan: u64) -> Time {
    Time::from_nanos(period_nanos.saturating_mul(scan as i64))
}

/// Rows are printed as they come, so the widest time is foreseen: it has the most digits in every unit that occurs.
fn time_width(period_nanos: i64, last_scan: u64) -> usize {
    const UNITS: [(i64, i64, &str); 7] = [
        (86_400_000_000_000, i64::MAX, "d"),
        (3_600_000_000_000, 24, "h"),
        (60_000_000_000, 60, "m"),
        (1_000_000_000, 60, "s"),
        (1_000_000, 1000, "ms"),
        (1_000, 1000, "us"),
        (1, 1000, "ns"),
    ];
    let end = clock(period_nanos, last_scan).as_nanos();
    let occurring =
        UNITS.iter().filter(|&&(nanos, count, _)| end >= nanos && period_nanos % nanos.saturating_mul(count) != 0);
    let widths = occurring.map(|&(nanos, count, unit)| (end / nanos).min(count - 1).to_string().len() + unit.len());
    ("T#".len() + widths.sum::<usize>()).max("T#0s".len())
}

fn table_row(out: &mut impl Write, widths: [usize; 3], [scan, time, name, value]: [&str; 4]) -> io::Result<()> {
    let [scan_width, time_width, name_width] = widths;
    writeln!(out, "{scan:>scan_width$}  {time:time_width$}  {name:name_width$}  {value}")
}

/// The `csv` crate's writer would examine every cell again in every scan.
fn quote_for_csv(cell: &mut String) {
    if cell.bytes().any(|byte| matches!(byte, b',' | b'"' | b'\n' | b'\r')) {
        *cell = format!("\"{}\"", cell.replace('"', "\"\""));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn three_scans(layout: Layout) -> String {
        let probes = [
            Probe { name: "grid[1,2]".into(), kind: ProbeKind::Bool },
            Probe { name: "text".into(), kind: ProbeKind::String { wide: true, capacity: 9 } },
        ];
        let plan = Plan { period_nanos: 750_000_000, scans: 3, inputs: Vec::new(), retained: None };
        let mut out = Vec::new();
        let mut trace = Trace::new(&mut out, layout, &probes, &plan, encoding_rs::WINDOWS_1252);
        trace.begin().unwrap();
        for changes in [vec![Value::Integer(0), Value::Text(vec![65])], vec![], vec![Value::Integer(1)]] {
            changes.iter().enumerate().for_each(|(column, value)| trace.change(column, value));
            trace.end_scan().unwrap();
        }
        trace.end().unwrap();
        drop(trace);
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn csv_has_every_value_in_every_row() {
        let expected = r#"scan,time,"grid[1,2]",text
0,T#0s,FALSE,"""A"""
1,T#750ms,FALSE,"""A"""
2,T#1s500ms,TRUE,"""A"""
"#;
        assert_eq!(three_scans(Layout::Csv), expected);
    }

    #[test]
    fn the_table_has_only_changes() {
        let expected = r#"scan  time       variable   value
   0  T#0s       grid[1,2]  FALSE
                 text       "A"
   2  T#1s500ms  grid[1,2]  TRUE
3 scans of T#750ms
"#;
        assert_eq!(three_scans(Layout::Changes), expected);
    }
}
