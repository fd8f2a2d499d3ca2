//! The shapes of the Rust that a reader depends on, each beside its source.

use st2rs_tests::{Program, assert_translation};

const CELLS: &str = "\
INTERFACE Drive METHOD Start END_METHOD END_INTERFACE

FUNCTION_BLOCK Pump IMPLEMENTS Drive
  VAR_OUTPUT starts : INT; END_VAR
  METHOD PUBLIC Start starts := starts + 1; END_METHOD
END_FUNCTION_BLOCK

FUNCTION_BLOCK Ratio
  VAR_INPUT parts : INT; END_VAR
  VAR_OUTPUT calls, share : INT; END_VAR
  calls := calls + 1;
  share := 100 / parts;
END_FUNCTION_BLOCK

FUNCTION Kick VAR_INPUT d : Drive; END_VAR d.Start(); END_FUNCTION

PROGRAM main
  VAR p : Pump; wait : TON; ratio : Ratio; go : BOOL; END_VAR
  wait(IN := go, PT := T#1s);
  IF wait.Q THEN Kick(p); END_IF;
  ratio(parts := p.starts);
END_PROGRAM
";

const BRANCHES: &str = "\
FUNCTION Band : INT
  VAR_INPUT x : INT; END_VAR
  VAR size : INT; END_VAR
  IF x = 0 THEN Band := -1; RETURN; END_IF;
  IF x > 0 AND x < 10 THEN
    Band := 1;
  ELSIF x >= 10 THEN
    size := x / 10;
    Band := size * size;
  ELSE
    Band := 0;
  END_IF;
  (* 1.1 squares the large ones *)
END_FUNCTION
";

const LOOPS: &str = "\
FUNCTION Total : INT
  VAR_INPUT a : ARRAY[1..8] OF INT; n : INT; END_VAR
  VAR i : INT; END_VAR
  FOR i := 1 TO n DO Total := Total + a[i]; END_FOR;
  FOR i := 8 TO 1 BY -1 DO IF a[i] = 0 THEN CONTINUE; END_IF; Total := Total + 1; END_FOR;
  FOR i := 0 TO n BY 2 DO Total := Total - i; END_FOR;
END_FUNCTION

FUNCTION_BLOCK Search
  VAR_INPUT wanted : INT; END_VAR
  VAR a : ARRAY[1..8] OF INT; i, sum : INT; END_VAR
  FOR i := 1 TO 8 DO sum := sum + a[i]; END_FOR;
  FOR i := 1 TO 8 DO IF a[i] = wanted THEN EXIT; END_IF; END_FOR;
END_FUNCTION_BLOCK
";

const ARITHMETIC: &str = "\
FUNCTION Scale : INT
  VAR_INPUT raw, gain, offset : INT; END_VAR
  Scale := (raw * gain + offset) / 100 - 3 * offset;
END_FUNCTION

FUNCTION Late : BOOL
  VAR_INPUT t0, t1, allowed : LTIME; END_VAR
  Late := t1 - t0 > allowed + LTIME#5ms;
END_FUNCTION
";

const PARALLEL_STEPS: &str = "\
FUNCTION_BLOCK Press
  VAR go, down, clamp, oil : BOOL; strokes : INT; END_VAR
  INITIAL_STEP Idle: END_STEP
  TRANSITION FROM Idle TO (Close, Lube) := go; END_TRANSITION
  STEP Close: clamp(S); Count(P); END_STEP
  STEP Lube: oil(L, T#2s); END_STEP
  TRANSITION FROM (Close, Lube) TO Open := down; END_TRANSITION
  STEP Open: clamp(R); END_STEP
  TRANSITION FROM Open TO Idle := NOT down; END_TRANSITION
  ACTION Count: IF strokes = 999 THEN RETURN; END_IF; strokes := strokes + 1; END_ACTION
END_FUNCTION_BLOCK
";

#[test]
fn a_block_in_a_cell_is_called_in_one_update() {
    assert_translation!("cells", Program::text(CELLS));
}

#[test]
fn a_fault_loses_no_write_of_a_block_in_a_cell() {
    let driver = r#"
        let plc = Plc::new();
        plc.init().unwrap();
        let fault = plc.scan(&plc_rt::Context::new(plc_rt::Time::ZERO)).unwrap_err();
        print!("{} {}", fault.kind.name(), plc.main.ratio.get().calls);"#;
    assert_eq!(Program::text(CELLS).drive(driver), "division-by-zero 1");
}

#[test]
fn a_fault_in_a_loop_leaves_its_fields_as_they_were_then() {
    let source = "PROGRAM main VAR a : ARRAY[1..4] OF INT := [6, 3, 0, 1]; i, sum : INT; END_VAR
        FOR i := 1 TO 4 DO sum := sum + 6 / a[i]; END_FOR; END_PROGRAM";
    let driver = r#"
        let mut plc = Plc::new();
        plc.scan(&plc_rt::Context::new(plc_rt::Time::ZERO)).unwrap_err();
        print!("{} {}", plc.main.i, plc.main.sum);"#;
    assert_eq!(Program::text(source).drive(driver), "3 3");
}

#[test]
fn a_final_if_gives_the_result() {
    assert_translation!("branches", Program::text(BRANCHES));
}

#[test]
fn a_for_is_a_for() {
    assert_translation!("loops", Program::text(LOOPS));
}

#[test]
fn arithmetic_that_cannot_wrap_has_operators() {
    assert_translation!("arithmetic", Program::text(ARITHMETIC).flags("--dialect codesys"));
}

#[test]
fn a_chart_has_a_method_for_each_phase_and_action() {
    assert_translation!("parallel_steps", Program::text(PARALLEL_STEPS));
}
