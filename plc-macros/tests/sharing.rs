//! What the manual says that each form allows. `errors/sharing.rs` and `errors/borrowing.rs` have the rest.

#![cfg(test)]

use plc_rt::{Context, Time};
use std::thread;

include!("plc/forms.rs");

const START: Context = Context::new(Time::ZERO);

#[test]
fn a_plain_plc_is_copied_sent_and_read_from_other_threads() {
    let mut plc = plain::Plc::new();
    let plc = thread::spawn(move || plc.scan(&START).map(|()| plc)).join().unwrap().unwrap();
    assert_eq!(thread::scope(|scope| scope.spawn(|| plc.main.n).join().unwrap()), 1);
}

#[test]
fn cells_without_a_lifetime_move_to_another_thread_between_scans() {
    let plc = cells::Plc::new();
    plc.scan(&START).unwrap();
    let plc = thread::spawn(move || plc.scan(&START).map(|()| plc)).join().unwrap().unwrap();
    assert_eq!(plc.main.n.get(), 4);
}

#[test]
fn a_plc_with_a_lifetime_is_read_and_written_while_it_is_borrowed() {
    let plc = linked::Plc::new();
    let n = &plc.main.n;
    plc.scan(&START).unwrap();
    n.set(n.get() + 10);
    plc.scan(&START).unwrap();
    assert_eq!(n.get(), 12);
}

#[test]
fn the_references_of_a_clone_lead_to_the_original() {
    let plc = linked::Plc::new();
    plc.scan(&START).unwrap();
    plc.clone().main.link.get().unwrap().set(5);
    assert_eq!(plc.main.n.get(), 5);
}
