//! `FOR` loops in each of the forms that their Rust takes. The harness holds every one against the interpreter.

use fastrand::Rng;
use st2rs_tests::{Program, lint_all, run_all, seeds};

/// Each with its limits. A loop over any of them is short.
const TYPES: [(&str, i32, i32); 3] = [("SINT", -128, 127), ("USINT", 0, 255), ("INT", -32768, 32767)];
const LOOPS: usize = 24;

/// A value near one of a type's limits, or near zero.
fn bound(random: &mut Rng, near: i32, (_, low, high): (&str, i32, i32)) -> i32 {
    (near + random.i32(-6..=6)).clamp(low, high)
}

/// A block with one loop, whose outputs show each pass and the variable afterwards.
fn block(random: &mut Rng, number: usize) -> String {
    let ty @ (name, low, high) = TYPES[random.usize(..TYPES.len())];
    let near = [low, 0, high][random.usize(..3)];
    let (first, last, step) =
        (bound(random, near, ty), bound(random, near, ty), [1, 1, -1, -1, 2, -3][random.usize(..6)]);
    let start = if random.bool() { first.to_string() } else { "first".into() };
    let end = [last.to_string(), "last".into(), "past - 1".into()][random.usize(..3)].clone();
    let by = if random.u8(..4) == 0 { "stride".into() } else { step.to_string() };
    let section = ["VAR", "VAR_TEMP"][random.usize(..2)];
    let extra = [
        "",
        "",
        "IF passes = 3 THEN EXIT; END_IF;",
        "IF passes = 2 THEN CONTINUE; END_IF;",
        "IF passes = 4 THEN RETURN; END_IF;",
        "seen[passes MOD 4] := passes;",
        "IF passes = 1 THEN last := first; END_IF;",
    ][random.usize(..7)];
    let after = if random.bool() { "after := i;" } else { "" };
    format!(
        "FUNCTION_BLOCK Loop{number}
        VAR_OUTPUT passes, sum : DINT; after : {name}; END_VAR
        VAR first : {name} := {first}; last : {name} := {last}; past : {name} := {past}; stride : SINT := {step};
            seen : ARRAY[0..3] OF DINT; END_VAR
        {section} i : {name}; END_VAR
        FOR i := {start} TO {end} BY {by} DO
            passes := passes + 1; {extra} sum := sum * 3 + {name}_TO_DINT(i);
        END_FOR;
        {after}
        END_FUNCTION_BLOCK\n",
        past = (last + 1).min(high),
    )
}

fn program(seed: u64) -> (Program, Vec<String>) {
    let random = &mut Rng::with_seed(seed);
    let each = |text: fn(usize) -> String| String::from_iter((0..LOOPS).map(text));
    let blocks = String::from_iter((0..LOOPS).map(|number| block(random, number)));
    let (instances, calls) = (each(|it| format!("b{it} : Loop{it}; ")), each(|it| format!("b{it}(); ")));
    let watched = (0..LOOPS).flat_map(|number| ["passes", "sum", "after"].map(|it| format!("b{number}.{it}")));
    let program = Program::text(&format!("{blocks}PROGRAM main VAR {instances} END_VAR {calls} END_PROGRAM"));
    (program.flags(["--dialect iec", "--dialect codesys"][seed as usize % 2]), watched.collect())
}

#[test]
fn loops_make_the_passes_that_the_interpreter_makes() {
    let (programs, watched): (Vec<_>, Vec<_>) = seeds(0..8).into_iter().map(program).unzip();
    let runs =
        programs.iter().zip(&watched).map(|(program, names)| program.run(2).watch(names.iter().map(String::as_str)));
    run_all(&Vec::from_iter(runs)).iter().for_each(|outcome| _ = outcome.assert_success());
    let complaints: String = lint_all(&programs).into_iter().flatten().collect();
    assert!(complaints.is_empty(), "{complaints}");
}
