//! A run that the live view looks at. The scan only ever tries its channels, so it cannot wait for the view.

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use plc_rt::board::{Exchange, Program, Statistics, Stop};
use plc_rt::retain::Retainer;
use plc_rt::{Context, Fault, Time};
use plc_sim::live::{Change, Figures, Order, Probed, Target, View};
use plc_sim::protocol::{FaultReport, Value, Wire};
use signal_hook::consts::SIGTERM;

use super::gpio::{self, Gpio};
use super::run::{Error, run_observed};
use super::timing::Report;
use crate::Settings;

const BETWEEN_VIEWS: Duration = Duration::from_millis(50);

/// A view that still lacks its changes, and all the values.
type Snapshot = (View, Vec<Value>);

/// A program that takes orders, and shows itself.
struct Tapped<P> {
    program: P,
    orders: Receiver<Vec<Order>>,
    snapshots: SyncSender<Snapshot>,
    writes: Vec<(Target, Value)>,
    forces: BTreeMap<Target, Value>,
    is_scanning: bool,
    next_view: Instant,
}

#[doc(hidden)]
pub fn run_live(program: impl Program + Probed, settings: &Settings) -> Result<Report, Error> {
    let wiring = Gpio::open(&settings.lines, gpio::request).map_err(Error::Setup)?;
    let ((order, orders), (snapshots, taken)) = (mpsc::sync_channel(64), mpsc::sync_channel(1));
    thread::spawn(move || {
        while Wire::read(&mut io::stdin().lock()).is_ok_and(|list| order.send(list).is_ok()) {}
        // Without the view, nobody could release a force.
        signal_hook::low_level::raise(SIGTERM)
    });
    let sender = thread::spawn(|| send_views(taken));
    let (writes, forces) = Default::default();
    let tapped = Tapped { program, orders, snapshots, writes, forces, is_scanning: false, next_view: Instant::now() };
    let outcome = run_observed(tapped, settings, wiring, Tapped::end_scan);
    _ = sender.join();
    outcome
}

fn send_views(snapshots: Receiver<Snapshot>) -> io::Result<()> {
    let (mut out, mut known) = (BufWriter::new(io::stdout().lock()), Vec::new());
    for (view, values) in snapshots {
        let changed = (0..).zip(&values).filter(|&(column, value)| known.get(column as usize) != Some(value));
        let changes = changed.map(|(column, value)| Change { column, value: Value::clone(value) }).collect();
        View { changes, ..view }.write(&mut out).and_then(|()| out.flush())?;
        known = values;
    }
    Ok(())
}

impl<P: Probed> Tapped<P> {
    fn take_orders(&mut self) {
        for order in self.orders.try_iter().flatten() {
            match order {
                Order::Write(target, value) => self.writes.push((target, value)),
                Order::Force(target, value) => _ = self.forces.insert(target, value),
                Order::Release(target, value) => {
                    self.forces.remove(&target);
                    value.iter().for_each(|value| self.program.put(&target, value));
                }
            }
        }
    }

    fn apply_forces(&mut self) {
        self.forces.iter().for_each(|(target, value)| self.program.put(target, value));
    }

    fn end_scan(&mut self, statistics: &Statistics, stop: Option<Stop>) {
        self.is_scanning = false;
        if stop.is_none() && Instant::now() < self.next_view {
            return;
        }
        self.next_view = Instant::now() + BETWEEN_VIEWS;
        let &Statistics { scans, overruns, skipped, last_delay, longest_delay, longest_scan, .. } = statistics;
        let [last_delay_nanos, longest_delay_nanos, longest_scan_nanos] =
            [last_delay, longest_delay, longest_scan].map(|time| time.as_nanos());
        let figures = Figures { scans, overruns, skipped, last_delay_nanos, longest_delay_nanos, longest_scan_nanos };
        let fault = if let Some(Stop::Fault(fault)) = stop { Some(FaultReport::of(fault, Some(scans))) } else { None };
        let view = View { figures, changes: Vec::new(), stop: stop.map(|it| it.to_string()), fault };
        let snapshot = (view, self.program.values());
        // After a stop, the outputs are safe and no scan is left to delay.
        if stop.is_some() { _ = self.snapshots.send(snapshot) } else { _ = self.snapshots.try_send(snapshot) }
    }
}

impl<P: Program + Probed> Program for Tapped<P> {
    const PERIOD: Time = P::PERIOD;

    fn show_retained(&mut self, store: &mut Retainer<'_>) {
        self.program.show_retained(store);
    }

    /// The cycle calls this to read the inputs, and again after the programs to write the outputs.
    fn show_located(&mut self, image: &mut Exchange<'_>) {
        if self.is_scanning {
            self.apply_forces()
        } else {
            self.take_orders()
        }
        self.program.show_located(image);
    }

    fn initialise(&mut self, host: &mut ()) -> Result<(), Fault> {
        self.program.initialise(host)
    }

    fn initialise_with(&mut self, cx: &Context, host: &mut ()) -> Result<(), Fault> {
        self.program.initialise_with(cx, host)
    }

    fn begin_scan(&mut self, cx: &Context, host: &mut ()) -> Result<(), Fault> {
        self.is_scanning = true;
        self.writes.drain(..).for_each(|(target, value)| self.program.put(&target, &value));
        self.apply_forces();
        self.program.begin_scan(cx, host)
    }

    fn continue_scan(&mut self, cx: &Context, host: &mut ()) -> Result<bool, Fault> {
        self.apply_forces();
        self.program.continue_scan(cx, host)
    }
}
