//! `st2rs-bench PROGRAM generated|handwritten SCANS` prints the checksum after 1000 scans, and the nanoseconds that each
//! further scan takes. `run.py` is the benchmark that calls it.

mod handwritten;

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use plc_rt::board::Program;
use plc_rt::{Context, Fault, Time};

const CHECKED_SCANS: i64 = 1000;

/// A program, in either version.
trait Contender {
    fn scan(&mut self, now: Time) -> Result<(), Fault>;
    fn checksum(&self) -> f64;
}

fn measure(contender: &mut impl Contender, scans: i64) -> Result<(f64, f64), Fault> {
    let clock = |scan: i64| Time::from_millis(10 * scan);
    (0..CHECKED_SCANS).try_for_each(|scan| black_box(&mut *contender).scan(clock(scan)))?;
    let (checksum, start) = (contender.checksum(), Instant::now());
    (CHECKED_SCANS..CHECKED_SCANS + scans).try_for_each(|scan| black_box(&mut *contender).scan(clock(scan)))?;
    Ok((checksum, start.elapsed().as_nanos() as f64 / scans as f64))
}

macro_rules! programs {
    ($($name:ident: $plc:ident => $checksum:expr, as $ty:ty;)*) => {
        pub mod generated {
            $(pub mod $name { include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs")); })*
        }

        $(#[allow(clippy::extra_unused_lifetimes, clippy::needless_lifetimes)]
        impl<'p> Contender for $ty {
            fn scan(&mut self, now: Time) -> Result<(), Fault> {
                generated::$name::Plc::scan(self, &Context::new(now))
            }

            fn checksum(&self) -> f64 {
                let $plc = self;
                $checksum.into()
            }
        })*

        fn run(program: &str, is_generated: bool, scans: i64) -> Option<Result<(f64, f64), Fault>> {
            match program {
                $(stringify!($name) if is_generated => {
                    let plc = &mut generated::$name::Plc::new();
                    let mut plc = plc.program();
                    Some(plc.initialise(&mut ()).and_then(|()| measure(&mut plc, scans)))
                }
                stringify!($name) => Some(measure(&mut handwritten::$name::Program::new(), scans)),)*
                _ => None,
            }
        }
    };
}

programs! {
    logic: plc => plc.main.checksum, as &mut generated::logic::Plc;
    control: plc => plc.main.checksum, as &mut generated::control::Plc;
    arrays: plc => plc.main.checksum, as &mut generated::arrays::Plc;
    strings: plc => plc.main.checksum, as &mut generated::strings::Plc;
    sequence: plc => plc.main.checksum, as &mut generated::sequence::Plc;
    objects: plc => plc.main.checksum.get(), as &'p generated::objects::Plc<'p>;
    ladder: plc => plc.main.checksum, as &mut generated::ladder::Plc;
    pointers: plc => plc.main.checksum.get(), as &'p generated::pointers::Plc;
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [program, version, scans] = &*arguments else {
        return Err("give a program, a version and a number of scans".into());
    };
    let (checksum, nanos) =
        run(program, version == "generated", scans.parse()?).ok_or("there is no such program")??;
    println!("{checksum} {nanos}");
    Ok(())
}

#[test]
fn both_versions_give_the_same_checksum() {
    for program in ["logic", "control", "arrays", "strings", "sequence", "objects", "ladder", "pointers"] {
        let [generated, handwritten] = [true, false].map(|it| run(program, it, 1).unwrap().unwrap().0);
        assert!(generated == handwritten && generated != 0.0, "{program}: {generated} and {handwritten}");
    }
}
