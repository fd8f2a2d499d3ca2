//! Functions and blocks that the host writes in Rust.

use st2rs_tests::{Program, Status, lint_all};

const SOURCE: &str = "\
{external}
FUNCTION Scale : INT
VAR_INPUT raw : INT; label : STRING[8]; END_VAR
VAR_OUTPUT clipped : BOOL; END_VAR
VAR_IN_OUT letters : INT; END_VAR
END_FUNCTION

{external}
FUNCTION_BLOCK Accumulator
VAR_INPUT amount : INT; END_VAR
VAR_OUTPUT total : INT; END_VAR
END_FUNCTION_BLOCK

PROGRAM main
VAR sum : Accumulator; raw : INT := 20; letters : INT; clipped : BOOL; END_VAR
sum(amount := Scale(raw := raw, label := 'tank', clipped => clipped, letters := letters));
raw := raw + 40;
END_PROGRAM
";

#[test]
fn the_host_supplies_a_function_and_a_block() {
    let driver = r#"
        struct Host { calls: u32 }
        impl Externals for Host {
            fn scale(&mut self, _: &plc_rt::Context, raw: i16, label: &[u8], clipped: &mut bool, letters: &mut i16) -> i16 {
                *clipped = raw > 50;
                *letters += label.len() as i16;
                raw.min(50) * 2
            }
            fn accumulator(&mut self, _: &plc_rt::Context, this: &mut Accumulator) {
                this.total += this.amount;
                self.calls += 1;
            }
        }
        let (mut plc, mut host) = (Plc::new(), Host { calls: 0 });
        plc.init().unwrap();
        for _ in 0..2 {
            plc.scan(&plc_rt::Context::new(Plc::PERIOD), &mut host).unwrap();
            println!("{} {} {} {}", plc.main.sum.total, plc.main.clipped, plc.main.letters, host.calls);
        }"#;
    assert_eq!(Program::text(SOURCE).drive(driver), "40 false 4 1\n140 true 8 2\n");
    assert_eq!(lint_all(&[Program::text(SOURCE)]), [None]);
}

#[test]
fn run_names_each_one_that_is_missing() {
    let outcome = Program::text(SOURCE).run(1).outcome();
    assert_eq!(outcome.status, Some(Status::BadInput), "{}", outcome.stderr);
    for start in ["test.st:2:10: error[E0603]: `Scale`", "test.st:9:16: error[E0603]: `Accumulator`"] {
        assert!(outcome.stderr.lines().any(|line| line.starts_with(start)), "{}", outcome.stderr);
    }
}

#[test]
fn a_loop_sees_what_the_host_writes_through_a_reference() {
    let source = "\
{external}
FUNCTION Skip VAR_INPUT counter : REF_TO INT; END_VAR END_FUNCTION

PROGRAM main
VAR i, passes : INT; END_VAR
FOR i := 1 TO 9 DO passes := passes + 1; Skip(REF(i)); END_FOR;
END_PROGRAM
";
    let driver = r#"
        struct Host;
        impl Externals for Host {
            fn skip(&mut self, _: &plc_rt::Context, counter: Option<&core::cell::Cell<i16>>) {
                counter.unwrap().set(counter.unwrap().get() + 2);
            }
        }
        let plc = Plc::new();
        plc.scan(&plc_rt::Context::new(Plc::PERIOD), &mut Host).unwrap();
        println!("{} {}", plc.main.passes.get(), plc.main.i.get());"#;
    assert_eq!(Program::text(source).drive(driver), "3 10\n");
}
