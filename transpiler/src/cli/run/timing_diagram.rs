//! The course of a run as a timing diagram in SVG, with a lane for each variable.

use super::curve::{self, Curve};
use super::trace::{Recorder, clock};
use super::value_text::write_value;
use crate::cli::markup::escaped;
use crate::pipeline::{Probe, ProbeKind};
use encoding_rs::Encoding;
use plc_sim::protocol::{Plan, Value};
use std::io::{self, Write};

/// In pixels.
const PLOT_WIDTH: f64 = 960.0;
const LANE_GAP: usize = 12;
const LANE_HEIGHT: usize = 20;
const LETTER_WIDTH: f64 = 7.3;
const MARGIN: usize = 16;

const STYLE: &str = "text{font:12px monospace;fill:#222;white-space:pre}.grid{stroke:#ddd}\
    .bit,.curve{fill:none;stroke:#0b5cad;stroke-width:1.5}.value{fill:#e8f1fb;stroke:#0b5cad}.busy{fill:#0b5cad}.gap{fill:#fbe3e0}";

pub(super) struct TimingDiagram<'a> {
    out: &'a mut dyn Write,
    probes: &'a [Probe],
    code_page: &'static Encoding,
    period_nanos: i64,
    planned_scans: u64,
    lanes: Vec<Lane<'a>>,
    scan: u64,
}

enum Lane<'a> {
    Curve(Curve<'a>),
    Stretches(Vec<Stretch>),
}

/// Lasts until the next one starts.
struct Stretch {
    start: u64,
    /// `None` where the value changes faster than a pixel can show. That bounds the file, however long the run.
    value: Option<Value>,
}

impl<'a> TimingDiagram<'a> {
    pub fn new(out: &'a mut dyn Write, probes: &'a [Probe], plan: &Plan, code_page: &'static Encoding) -> Self {
        let curves = probes.iter().map(|probe| Curve::new(&probe.kind, plan.scans.div_ceil(PLOT_WIDTH as u64)));
        let lanes = curves.map(|curve| curve.map_or(Lane::Stretches(Vec::new()), Lane::Curve)).collect();
        Self { out, probes, code_page, period_nanos: plan.period_nanos, planned_scans: plan.scans, lanes, scan: 0 }
    }

    fn x(&self, scan: u64) -> f64 {
        scan as f64 * PLOT_WIDTH / self.scan.max(1) as f64
    }

    fn axis(&self, bottom: usize) -> String {
        let steps = (0..19).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u64.pow(power)));
        let step = steps.into_iter().find(|&step| self.scan / step <= 8).unwrap_or(u64::MAX);
        let ticks = (0..=self.scan / step).map(|tick| {
            let (x, time, y) = (self.x(tick * step), clock(self.period_nanos, tick * step), bottom + MARGIN);
            format!("<path class=\"grid\" d=\"M{x:.1} 0V{bottom}\"/><text x=\"{x:.1}\" y=\"{y}\" text-anchor=\"middle\">{time}</text>\n")
        });
        ticks.collect()
    }

    fn text_of(&self, value: &Value, kind: &ProbeKind) -> String {
        let mut text = String::new();
        write_value(&mut text, value, kind, self.code_page);
        text
    }

    /// Also gives the width of the scale at its right.
    fn curve(&self, probe: &Probe, curve: &Curve) -> (String, usize) {
        let (mut svg, mut width) = (curve.draw(|scan| self.x(scan), self.scan), 0);
        for (y, value) in curve.scale() {
            let text = self.text_of(value, &probe.kind);
            width = width.max(width_of(&text) as usize);
            svg += &format!("<text x=\"{}\" y=\"{y}\">{text}</text>\n", PLOT_WIDTH + 8.0);
        }
        (svg, width)
    }

    fn stretches(&self, probe: &Probe, stretches: &[Stretch]) -> String {
        let (mut svg, mut line) = (String::new(), String::new());
        let ends = stretches.iter().skip(1).map(|next| next.start).chain([self.scan]);
        for (Stretch { start, value }, end) in stretches.iter().zip(ends) {
            let (left, right) = (self.x(*start), self.x(end));
            let area = format!("x=\"{left:.1}\" width=\"{:.1}\" height=\"{LANE_HEIGHT}\"", (right - left).max(1.0));
            match (value, &probe.kind) {
                (None, _) => {
                    svg += &format!("<rect class=\"busy\" {area}><title>changes too fast to draw</title></rect>\n");
                    line += &format!("M{right:.1} {LANE_HEIGHT}");
                }
                (Some(value), ProbeKind::Bool) => {
                    let y = if *value == Value::Integer(0) { LANE_HEIGHT } else { 0 };
                    line += &if line.is_empty() { format!("M0 {y}H{right:.1}") } else { format!("V{y}H{right:.1}") };
                }
                (Some(value), kind) => {
                    let text = self.text_of(value, kind);
                    let (fits, time) = (right - left >= width_of(&text) + 8.0, clock(self.period_nanos, *start));
                    let text = escaped(&text);
                    svg += &format!("<rect class=\"value\" {area}><title>{text} from {time}</title></rect>\n");
                    svg.extend(fits.then(|| format!("<text x=\"{:.1}\" y=\"14\">{text}</text>\n", left + 4.0)));
                }
            }
        }
        svg.extend(matches!(probe.kind, ProbeKind::Bool).then(|| format!("<path class=\"bit\" d=\"{line}\"/>\n")));
        svg
    }
}

fn width_of(text: &str) -> f64 {
    text.chars().count() as f64 * LETTER_WIDTH
}

impl Recorder for TimingDiagram<'_> {
    fn begin(&mut self) -> io::Result<()> {
        Ok(())
    }

    fn change(&mut self, column: usize, value: &Value) {
        let lane = match self.lanes.get_mut(column) {
            Some(Lane::Stretches(stretches)) => stretches,
            Some(Lane::Curve(curve)) => return curve.add(self.scan, value),
            None => return,
        };
        let pixel = self.planned_scans / PLOT_WIDTH as u64;
        // A single short pulse stays an edge. Only the third change within a pixel blurs.
        if let [.., before, last] = &mut lane[..]
            && self.scan - last.start < pixel
            && (before.value.is_none() || self.scan - before.start < pixel)
        {
            before.value = None;
            lane.pop();
        }
        lane.push(Stretch { start: self.scan, value: Some(value.clone()) });
    }

    fn end_scan(&mut self) -> io::Result<()> {
        self.scan += 1;
        Ok(())
    }

    fn end(&mut self) -> io::Result<()> {
        let left = self.probes.iter().map(|probe| width_of(&probe.name) as usize).max().unwrap_or(0) + 2 * MARGIN;
        let (mut lanes, mut bottom, mut right) = (String::new(), 0, 4 * MARGIN);
        for (probe, lane) in self.probes.iter().zip(&self.lanes) {
            let ((drawn, scale), height) = match lane {
                Lane::Curve(curve) => (self.curve(probe, curve), curve::HEIGHT),
                Lane::Stretches(stretches) => ((self.stretches(probe, stretches), 0), LANE_HEIGHT),
            };
            let (name, y) = (escaped(&probe.name), height / 2 + 4);
            lanes += &format!(
                "<g transform=\"translate(0 {bottom})\">\n<text x=\"-8\" y=\"{y}\" text-anchor=\"end\">{name}</text>\n{drawn}</g>\n"
            );
            (bottom, right) = (bottom + height + LANE_GAP, right.max(scale + MARGIN));
        }
        let (width, height) = (left + PLOT_WIDTH as usize + right, bottom + 3 * MARGIN);
        let svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n\
             <style>{STYLE}</style>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
             <g transform=\"translate({left} {MARGIN})\">\n{}",
            self.axis(bottom)
        );
        self.out.write_all((svg + &lanes + "</g>\n</svg>\n").as_bytes())?;
        self.out.flush()
    }
}
