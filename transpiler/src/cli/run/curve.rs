//! The course of a number, as a lane of a timing diagram.

use crate::pipeline::ProbeKind;
use plc_sim::protocol::Value;

/// In pixels.
pub(super) const HEIGHT: usize = 52;

/// The values from one pixel's width of the run. That bounds the file, however long the run, and keeps each peak.
struct Step {
    start: u64,
    low: f64,
    high: f64,
    last: f64,
}

pub(super) struct Curve<'a> {
    kind: &'a ProbeKind,
    scans_per_pixel: u64,
    steps: Vec<Step>,
    /// The least and the greatest finite value.
    extremes: Option<[(f64, Value); 2]>,
}

impl<'a> Curve<'a> {
    /// `None` for what is no quantity, such as a bit string.
    pub fn new(kind: &'a ProbeKind, scans_per_pixel: u64) -> Option<Self> {
        use ProbeKind::{Duration, Integer, LongReal, Real, UnsignedDuration};
        let is_quantity = matches!(kind, Integer { .. } | Real | LongReal | Duration | UnsignedDuration);
        is_quantity.then(|| Self { kind, scans_per_pixel, steps: Vec::new(), extremes: None })
    }

    pub fn add(&mut self, scan: u64, value: &Value) {
        let number = match (value, self.kind) {
            (&Value::Integer(nanos), ProbeKind::UnsignedDuration) => nanos as u64 as f64,
            (&Value::Integer(number), _) => number as f64,
            (&Value::Real(bits), _) => Some(f64::from_bits(bits)).filter(|it| it.is_finite()).unwrap_or(f64::NAN),
            (Value::Text(_), _) => return,
        };
        if !number.is_nan() {
            let [least, greatest] = self.extremes.get_or_insert_with(|| [(); 2].map(|()| (number, value.clone())));
            if number < least.0 {
                *least = (number, value.clone());
            } else if number > greatest.0 {
                *greatest = (number, value.clone());
            }
        }
        match self.steps.last_mut().filter(|step| scan - step.start < self.scans_per_pixel) {
            Some(step) => (step.low, step.high, step.last) = (step.low.min(number), step.high.max(number), number),
            None => self.steps.push(Step { start: scan, low: number, high: number, last: number }),
        }
    }

    /// The ends of the scale, each with the height of its text. A constant has only one.
    pub fn scale(&self) -> Vec<(usize, &Value)> {
        match &self.extremes {
            Some([least, greatest]) if least.0 < greatest.0 => vec![(8, &greatest.1), (HEIGHT, &least.1)],
            Some([only, _]) => vec![(HEIGHT / 2 + 4, &only.1)],
            None => Vec::new(),
        }
    }

    /// A value holds until the next, so the line has steps. `x` places a scan, and `scans` is their number.
    pub fn draw(&self, x: impl Fn(u64) -> f64, scans: u64) -> String {
        let (mut svg, mut line, mut pen) = (String::new(), String::new(), None);
        let ends = self.steps.iter().skip(1).map(|next| next.start).chain([scans]);
        for (step, end) in self.steps.iter().zip(ends) {
            let (left, right) = (x(step.start), x(end));
            for y in [step.low, step.high, step.last].into_iter().filter(|it| !it.is_nan()).map(|it| self.y(it)) {
                match pen.replace(y) {
                    None => line += &format!("M{left:.1} {y}"),
                    Some(before) if before != y => line += &format!("V{y}"),
                    Some(_) => {}
                }
            }
            if step.last.is_nan() {
                let area = format!("x=\"{left:.1}\" width=\"{:.1}\" height=\"{HEIGHT}\"", (right - left).max(1.0));
                svg += &format!("<rect class=\"gap\" {area}><title>not a finite number</title></rect>\n");
                pen = None;
            } else {
                line += &format!("H{right:.1}");
            }
        }
        svg + &format!("<path class=\"curve\" d=\"{line}\"/>\n")
    }

    /// To a tenth of a pixel.
    fn y(&self, number: f64) -> f64 {
        let share = match &self.extremes {
            // Halves, since the whole range of an LREAL is no LREAL.
            Some([(low, _), (high, _)]) if low / 2.0 < high / 2.0 => {
                (high / 2.0 - number / 2.0) / (high / 2.0 - low / 2.0)
            }
            _ => 0.5,
        };
        (share * HEIGHT as f64 * 10.0).round() / 10.0
    }
}
