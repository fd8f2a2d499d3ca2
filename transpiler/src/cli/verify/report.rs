//! Says what a verification has found: as text, as JSON, and as a stimulus to replay.

use std::collections::BTreeMap;
use std::path::PathBuf;

use indexmap::IndexMap;
use plc_sim::protocol::{FaultReport, Value};
use serde_json::json;

use super::Verification;
use super::comparison::{Difference, Trial};
use super::search::{Findings, Found};
use crate::cli::console::Console;
use crate::cli::evidence;
use crate::cli::failure::{Failure, Status};
use crate::cli::run::{fault_span, write_value};
use crate::disk;
use crate::interpreter::Point;
use crate::pipeline::Probe;
use crate::source::{Level, Message, Span, inert, place};

const MOST_PLACES_SHOWN: usize = 20;
const KINDS: [&str; 3] = ["statements", "branches", "steps"];

fn kind(point: Point) -> usize {
    match point {
        Point::Statement(_) => 0,
        Point::Branch(..) => 1,
        Point::Step(_) => 2,
    }
}

/// A difference in words.
struct Told {
    variable: Option<String>,
    span: Option<Span>,
    compiled: String,
    interpreted: String,
}

pub(super) fn deliver(
    verification: &Verification,
    findings: &Findings,
    console: &mut Console,
) -> Result<Status, Failure> {
    let (report, sources) = (Report { verification, findings }, &verification.project.sources);
    if let Some(path) = &verification.arguments.report {
        disk::write_if_changed(path, &format!("{:#}\n", report.json()))?;
    }
    let Some(found) = &findings.difference else {
        // The exit status tells the result, whether or not anybody still reads.
        let _ = console.out.write_all(report.agreement().as_bytes());
        return Ok(Status::Success);
    };
    let (Told { variable, span, compiled, interpreted }, scan) = (report.tell(found), found.difference.scan());
    let text = &match &variable {
        Some(name) => {
            format!("after scan {scan}, `{name}` is {compiled} in the Rust, but {interpreted} in the interpreter")
        }
        None => format!("in scan {scan}, the Rust has {compiled}, but the interpreter has {interpreted}"),
    };
    let mut numbered =
        (1..).map(|it| PathBuf::from(if it == 1 { "difference.csv".into() } else { format!("difference-{it}.csv") }));
    let path = verification.arguments.stimulus.clone().or_else(|| numbered.find(|it| !it.exists())).unwrap_or_default();
    let written = report.stimulus(&found.trial).map_err(|error| disk::cannot_write(&path, error));
    let written = written.and_then(|text| disk::write_if_changed(&path, &text));
    let help = format!(
        "`st2rs run` replays it with the same sources and options and `--inputs {} --scans {} --invent-externals`, and \
         the interpreter's side with `--interpret` too; please report it",
        path.display(),
        found.trial.scans
    );
    let help = Some(&*help).filter(|_| written.is_ok());
    console
        .say(&Message { level: Level::Error, code: "difference", text, span, help, mend: None, related: &[] }, sources);
    written.err().into_iter().for_each(|problem| console.say(&(&problem).into(), sources));
    let _ = writeln!(console.out, "differs: in run {}, with seed {}", findings.runs, verification.arguments.seed);
    Ok(Status::Differs)
}

struct Report<'r> {
    verification: &'r Verification,
    findings: &'r Findings,
}

impl Report<'_> {
    /// How many points of a kind have been reached, and how many there are.
    fn coverage(&self, wanted: usize) -> (usize, usize) {
        let all = self.findings.points.iter().filter(|(point, _)| kind(*point) == wanted);
        (all.clone().filter(|(_, is_reached)| *is_reached).count(), all.count())
    }

    fn not_reached(&self) -> Vec<Point> {
        let mut points =
            Vec::from_iter(self.findings.points.iter().filter(|(_, is_reached)| !is_reached).map(|(it, _)| *it));
        points.sort_by_key(|it| (it.span(), kind(*it)));
        points
    }

    fn left_out(&self) -> u64 {
        self.verification.simulation.inventory.as_ref().map_or(0, |it| it.left_out)
    }

    fn agreement(&self) -> String {
        let (Findings { runs, scans, faults, abandoned, .. }, sources) =
            (self.findings, &self.verification.project.sources);
        let (variables, seed) = (self.verification.simulation.watched.len(), self.verification.arguments.seed);
        let mut lines =
            vec![format!("agreed: {variables} variables in {scans} scans of {runs} runs, with seed {seed}")];
        lines.extend(
            (*faults > 0)
                .then(|| format!("faults: {faults} of the runs end with one, which is the same on both sides")),
        );
        let left_out = self.left_out();
        lines.extend(
            (left_out > 0).then(|| {
                format!("not compared: {left_out} values, at the ends of long arrays or deep inside instances")
            }),
        );
        lines.extend(abandoned.first().map(|&span| {
            format!(
                "cut short: {} runs, before a scan that takes too long to interpret, as at {}",
                abandoned.len(),
                place(span, sources)
            )
        }));
        let counts = (0..KINDS.len()).map(|it| (self.coverage(it), KINDS[it])).filter(|((_, all), _)| *all > 0);
        let counts = Vec::from_iter(counts.map(|((reached, all), name)| format!("{reached} of {all} {name}")));
        lines.extend((!counts.is_empty()).then(|| format!("covered: {}", counts.join(", "))));
        let missed = self.not_reached();
        lines.extend(missed.iter().take(MOST_PLACES_SHOWN).map(|&point| {
            let what = match point {
                Point::Statement(_) => "the statement".into(),
                Point::Branch(_, way) => format!("way {} of the decision", way + 1),
                Point::Step(_) => "the step".into(),
            };
            format!("not reached: {what} at {}", place(point.span(), sources))
        }));
        let more = missed.len().saturating_sub(MOST_PLACES_SHOWN);
        lines.extend((more > 0).then(|| format!("not reached: {more} more, which `--report` lists")));
        lines.iter().map(|line| inert(line) + "\n").collect()
    }

    fn text_of(&self, value: &Value, probe: &Probe) -> String {
        let mut text = String::new();
        write_value(&mut text, value, &probe.kind, self.verification.project.options.code_page);
        text
    }

    fn tell(&self, Found { difference, store, .. }: &Found) -> Told {
        let (simulation, sources) = (&self.verification.simulation, &self.verification.project.sources);
        let fault = |it: &Option<FaultReport>| {
            it.as_ref().map_or("no fault".into(), |it| format!("the fault `{}` at {}:{}", it.kind, it.file, it.line))
        };
        match difference {
            Difference::Value { column, compiled, interpreted, .. } => {
                let (probe, declared) =
                    (&simulation.watched[*column], simulation.inventory.as_ref().map(|it| it.declarations[*column]));
                let [compiled, interpreted] = [compiled, interpreted].map(|it| self.text_of(it, probe));
                Told { variable: Some(probe.name.clone()), span: store.or(declared), compiled, interpreted }
            }
            Difference::Fault { compiled, interpreted } => {
                let span = interpreted.as_ref().or(compiled.as_ref()).and_then(|it| fault_span(it, sources));
                Told { variable: None, span, compiled: fault(compiled), interpreted: fault(interpreted) }
            }
            Difference::Silence { .. } => {
                Told { variable: None, span: None, compiled: "stopped answering".into(), interpreted: "gone on".into() }
            }
        }
    }

    fn json(&self) -> serde_json::Value {
        let (Verification { project, arguments, simulation, .. }, findings) = (self.verification, self.findings);
        let position = |span: Span| (&project.sources[span.file].name, project.sources[span.file].position(span.start));
        let difference = findings.difference.as_ref().map(|found| {
            let Told { variable, span, compiled, interpreted } = self.tell(found);
            let (file, line) = span.map(position).map(|(file, (line, _))| (file, line)).unzip();
            json!({ "variable": variable, "scan": found.difference.scan(), "file": file, "line": line, "compiled": compiled, "interpreted": interpreted })
        });
        let coverage = (0..KINDS.len()).map(|it| (KINDS[it], self.coverage(it)));
        let not_reached = self.not_reached().into_iter().map(|point| {
            let (file, (line, column)) = position(point.span());
            json!({ "kind": (["statement", "branch", "step"][kind(point)]), "file": file, "line": line, "column": column })
        });
        json!({
            "format": "st2rs-verification",
            "version": 1,
            "tool": evidence::tool(),
            "sources_sha256": evidence::sources_sha256(project),
            "seed": arguments.seed,
            "runs": findings.runs,
            "scans": findings.scans,
            "variables": simulation.watched.len(),
            "not_compared": self.left_out(),
            "cut_short": findings.abandoned.len(),
            "result": if difference.is_some() { "differs" } else { "agreed" },
            "difference": difference,
            "coverage": BTreeMap::from_iter(coverage.map(|(name, (reached, total))| (name, json!({ "reached": reached, "total": total })))),
            "not_reached": Vec::from_iter(not_reached),
        })
    }

    /// As `run --inputs` reads it.
    fn stimulus(&self, trial: &Trial) -> Result<String, Box<dyn std::error::Error>> {
        let (probes, mut names, mut rows) =
            (&self.verification.simulation.stimulated, IndexMap::new(), BTreeMap::new());
        // The simulator writes the variables of one scan in this order.
        let mut inputs = Vec::from_iter(&trial.inputs);
        inputs.sort_by_key(|it| it.column);
        for input in inputs {
            let probe = &probes[input.column as usize];
            let (column, _) = names.insert_full(probe.name.to_uppercase(), &*probe.name);
            rows.entry(input.scan).or_insert_with(BTreeMap::new).insert(column, self.text_of(&input.value, probe));
        }
        let mut file = csv::Writer::from_writer(Vec::new());
        file.write_record(["scan"].iter().chain(names.values()))?;
        for (scan, mut row) in rows {
            file.write_record(
                [scan.to_string()].into_iter().chain((0..names.len()).map(|it| row.remove(&it).unwrap_or_default())),
            )?;
        }
        Ok(String::from_utf8(file.into_inner()?)?)
    }
}
