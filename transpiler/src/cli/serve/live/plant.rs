//! The running program as the pages know it: the values of its latest view, and what is forced.

use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::sync::mpsc::SyncSender;

use encoding_rs::Encoding;
use plc_sim::live::{Figures, Order, Target, View};
use plc_sim::protocol::{FaultReport, Value};
use serde_json::{Value as Json, json};

use super::say;
use crate::cli::run::{read_typed, write_value};
use crate::pipeline::{Probe, ProbeKind, Simulation, Writer};
use crate::source::inert;

pub(super) struct Plant {
    variables: Vec<Variable>,
    code_page: &'static Encoding,
    allows_forcing: bool,
    orders: SyncSender<Vec<Order>>,
    /// How many have come.
    views: u64,
    /// Without its changes.
    latest: View,
    /// By column: the value as text.
    forces: BTreeMap<usize, String>,
}

struct Variable {
    probe: Probe,
    writer: Option<Writer>,
    /// For an input: what it is while it is not forced, unless the board says otherwise.
    unforced: Option<Value>,
    /// Its column, text and number as JSON, made once for all pages.
    shown: String,
    /// The view in which it last changed.
    changed: u64,
}

pub(super) enum Refusal {
    NotAllowed,
    Wrong(String),
}

impl From<&str> for Refusal {
    fn from(reason: &str) -> Self {
        Self::Wrong(reason.into())
    }
}

impl Variable {
    fn is_input(&self) -> bool {
        self.writer.as_ref().is_some_and(|it| it.is_input)
    }

    fn target(&self) -> Option<Target> {
        self.writer.as_ref().map(|it| Target { variable: it.variable, subscripts: it.subscripts.clone() })
    }

    fn release(&self) -> Option<Order> {
        Some(Order::Release(self.target()?, self.unforced.clone()))
    }

    fn text(&self, value: &Value, code_page: &'static Encoding) -> String {
        let mut text = String::new();
        write_value(&mut text, value, &self.probe.kind, code_page);
        text
    }
}

impl Plant {
    pub fn new(
        simulation: Simulation,
        code_page: &'static Encoding,
        allows_forcing: bool,
        orders: SyncSender<Vec<Order>>,
    ) -> Self {
        let Simulation { watched, stimulated, inventory, .. } = simulation;
        let operand = |probe: &Probe| {
            let variable = stimulated.iter().position(|it| it.name == probe.name)? as u32;
            Some(Writer { variable, subscripts: Vec::new(), is_input: probe.name.starts_with(['E', 'I', 'P']) })
        };
        let writers = inventory.map_or_else(|| watched.iter().map(operand).collect(), |it| it.writers);
        let variable = |(probe, writer)| Variable { probe, writer, unforced: None, shown: String::new(), changed: 0 };
        let variables = watched.into_iter().zip(writers).map(variable).collect();
        Self {
            variables,
            code_page,
            allows_forcing,
            orders,
            views: 0,
            latest: View::default(),
            forces: BTreeMap::new(),
        }
    }

    pub fn variables(&self) -> Json {
        let described = |it: &Variable| json!({ "name": it.probe.name, "is_bool": matches!(it.probe.kind, ProbeKind::Bool), "is_writable": it.writer.is_some() });
        self.variables.iter().map(described).collect()
    }

    pub fn has_stopped(&self) -> bool {
        self.latest.stop.is_some()
    }

    pub fn take(&mut self, mut view: View) {
        self.views += 1;
        for change in std::mem::take(&mut view.changes) {
            let Some(variable) = self.variables.get_mut(change.column as usize) else { continue };
            let number = match change.value {
                Value::Integer(number) => Some(number as f64),
                Value::Real(bits) => Some(f64::from_bits(bits)),
                Value::Text(_) => None,
            };
            variable.shown = json!([change.column, variable.text(&change.value, self.code_page), number]).to_string();
            if std::mem::replace(&mut variable.changed, self.views) == 0 && variable.is_input() {
                variable.unforced = Some(change.value);
            }
        }
        self.latest = view;
    }

    /// As JSON, with the values that have changed after a view.
    pub fn view(&self, since: u64) -> String {
        let Figures { scans, overruns, skipped, last_delay_nanos, longest_delay_nanos, longest_scan_nanos } =
            self.latest.figures;
        let place = |FaultReport { file, line, .. }: &FaultReport| json!({ "file": file, "line": line });
        let state = json!({
            "view": self.views, "scans": scans, "overruns": overruns, "skipped": skipped, "last_delay": last_delay_nanos,
            "longest_delay": longest_delay_nanos, "longest_scan": longest_scan_nanos,
            "stop": self.latest.stop, "fault": self.latest.fault.as_ref().map(place), "forces": Vec::from_iter(&self.forces),
        });
        let changes = Vec::from_iter(self.variables.iter().filter(|it| it.changed > since).map(|it| &*it.shown));
        format!(r#"{{"state":{state},"changes":[{}]}}"#, changes.join(","))
    }

    /// Carries out a page's order, and logs it.
    pub fn obey(&mut self, order: &Json, client: SocketAddr) -> Result<(), Refusal> {
        if !self.allows_forcing {
            return Err(Refusal::NotAllowed);
        }
        if self.has_stopped() || self.views == 0 {
            return Err("the program is not running".into());
        }
        let done = match order["do"].as_str() {
            Some("release-all") => self.release_all()?,
            Some(verb @ ("write" | "force" | "release")) => {
                let column = self.variables.iter().position(|it| order["variable"] == it.probe.name);
                self.change(
                    verb,
                    column.ok_or("there is no such variable")?,
                    order["value"].as_str().unwrap_or_default(),
                )?
            }
            _ => return Err("`do` is one of write, force, release and release-all".into()),
        };
        say(&format!("after scan {}, {}: {}", self.latest.figures.scans, client.ip(), inert(&done)));
        Ok(())
    }

    fn send(&self, orders: Vec<Order>) -> Result<(), Refusal> {
        self.orders.try_send(orders).map_err(|_| "the program has not yet taken the earlier orders".into())
    }

    fn release_all(&mut self) -> Result<String, Refusal> {
        self.send(self.forces.keys().filter_map(|&column| self.variables[column].release()).collect())?;
        Ok(format!("released all {} forces", std::mem::take(&mut self.forces).len()))
    }

    fn change(&mut self, verb: &str, column: usize, typed: &str) -> Result<String, Refusal> {
        let (variable, is_forced) = (&self.variables[column], self.forces.contains_key(&column));
        let (name, target) = (variable.probe.name.clone(), variable.target().ok_or("this cannot be written")?);
        if verb == "release" {
            self.send(vec![variable.release().filter(|_| is_forced).ok_or("it is not forced")?])?;
            self.forces.remove(&column);
            return Ok(format!("released {name}"));
        }
        let value = read_typed(typed, &variable.probe.kind, self.code_page).map_err(Refusal::Wrong)?;
        let text = variable.text(&value, self.code_page);
        if verb == "force" {
            self.send(vec![Order::Force(target, value)])?;
            self.forces.insert(column, text.clone());
            return Ok(format!("forced {name} to {text}"));
        }
        if is_forced {
            return Err("it is forced; release it first".into());
        }
        self.send(vec![Order::Write(target, value.clone())])?;
        self.variables[column].unforced = variable.is_input().then_some(value);
        Ok(format!("wrote {text} to {name}"))
    }
}
