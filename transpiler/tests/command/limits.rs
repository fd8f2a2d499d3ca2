//! Large programs are translated, and those past a limit refused, within 2 GiB, 10 s of processor time and a small stack.

use crate::{Folder, Said};
use std::process::Command;

#[track_caller]
fn build(name: &str, text: impl AsRef<[u8]>, status: i32) -> Said {
    let folder = Folder::new();
    folder.write(name, text);
    let script =
        format!("ulimit -v 2097152; ulimit -t 10; ulimit -s 512; exec \"$0\" build {name} --message-format short");
    let mut command = Command::new("sh");
    command.args(["-c", &script, env!("CARGO_BIN_EXE_st2rs")]).current_dir(folder.path(""));
    Said::checked(command.output().unwrap(), status)
}

fn program(variables: &str, body: &str) -> String {
    format!("PROGRAM main VAR x : DINT; b : BOOL; {variables} END_VAR\n{body}\nEND_PROGRAM\n")
}

fn each(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(|number| line(number) + "\n").collect()
}

fn project(body: &str) -> String {
    let variables = r#"<localVars><variable name="b"><type><BOOL/></type></variable></localVars>"#;
    let pou =
        format!(r#"<pou name="main" pouType="program"><interface>{variables}</interface><body>{body}</body></pou>"#);
    format!(r#"<project xmlns="http://www.plcopen.org/xml/tc6_0201"><types><pous>{pou}</pous></types></project>"#)
}

#[test]
fn text_past_a_limit_is_refused() {
    let chain = |count, line: fn(usize) -> String| {
        program(&format!("a : T{count};"), "") + "TYPE T0 : INT; END_TYPE " + &each(count, line)
    };
    for (text, message) in [
        (program("", &format!("x := {}x;", "(".repeat(100_000))), "nest more than 256"),
        (program("", &"IF b THEN ".repeat(100_000)), "nest more than 256"),
        (program("", &format!("x := {}x;", "x + ".repeat(50_000))), "more than 40000 parts"),
        (program("", &format!("b := {}b;", "NOT ".repeat(50_000))), "more than 40000 parts"),
        (program("", &format!("x := MAX({}x);", "x, ".repeat(1000))), "takes 1000 arguments"),
        (program(&format!("a : {}INT;", "REF_TO ".repeat(100_000)), ""), "types nest more than"),
        (program(&format!("a : {}INT;", "ARRAY[0..0] OF ".repeat(48)), ""), "types nest more than 48"),
        (program(&format!("a : ARRAY[{}0..0] OF INT;", "0..0, ".repeat(16)), ""), "at most 16 dimensions"),
        (program("a : ARRAY[0..2000000000] OF LINT;", ""), "more than 256 MiB"),
        (program("a : STRING[32768];", ""), "32767 characters"),
        (program("a : ARRAY[0..9] OF INT := [9999999999999(1)];", ""), "count is out of range"),
        (program("a : ARRAY[0..20000000] OF BYTE := [10000000(1, 2)];", ""), "more than 1000000 values"),
        (chain(6000, |n| format!("TYPE T{n} : T{}; END_TYPE", n - 1)), "more than 5000 declarations"),
        (chain(500, |n| format!("TYPE T{n} : STRUCT a : T{}; END_STRUCT; END_TYPE", n - 1)), "types nest more than 48"),
        (chain(40, |n| format!("TYPE T{n} : STRUCT a, b : T{}; END_STRUCT; END_TYPE", n - 1)), "more than 256 MiB"),
        (
            "INTERFACE I0 END_INTERFACE\n".to_owned()
                + &each(300, |n| format!("INTERFACE I{n} EXTENDS I{} END_INTERFACE", n - 1)),
            "more than 100 bases",
        ),
        (format!("NAMESPACE {}a END_NAMESPACE", "a.".repeat(50_000)), "namespaces nest more than 32"),
        (" ".repeat((64 << 20) + 1), "limit of 64 MiB"),
        (program("", &"IF ) ".repeat(100_000)), "this cannot be read"),
    ] {
        build("big.st", text, 1).assert_mentions(message);
    }
}

#[test]
fn drawings_and_listings_past_a_limit_are_refused() {
    build("big.xml", project(&"<a>".repeat(50_000)), 1).assert_mentions("nest deeper than 256");
    let contact = |n: usize| {
        let wire = format!(r#"<connectionPointIn><connection refLocalId="{n}"/></connectionPointIn>"#);
        format!(r#"<coil localId="{}">{wire}<variable>b</variable></coil>"#, n + 1)
    };
    let ladder = format!(r#"<LD><leftPowerRail localId="1"/>{}</LD>"#, each(6001, contact));
    build("big.xml", project(&ladder), 1).assert_mentions("more than 6000 elements");
    build("big.awl", format!("OB 1\n{}BE", "U(\n".repeat(5000)), 1).assert_mentions("nest more than 14");
}

#[test]
fn sources_that_would_take_too_much_memory_are_refused_where_they_pass_the_limit() {
    // The heading has 12 words and signs, and each line 5.
    let said = build("big.st", program("", &"x:=1;\n".repeat(2_100_000)), 1);
    said.assert_mentions("big.st:1999999:").assert_mentions("limit of 10000000 words and signs");
    build("big.awl", format!("OB 1\n{}BE", "U E 0.0\n".repeat(700_000)), 1).assert_mentions("words and signs");
}

/// A large item is printed in pieces, of which the reader must see nothing.
#[test]
fn statements_and_fields_look_the_same_in_a_large_program_as_in_a_small_one() {
    let long = "x := MAX(x, 100000) / MIN(x, 200000) + a_long_name[x + 1] * a_long_name[x + 2]; b := NOT b;";
    let body = format!(
        "{long} IF b THEN {long} ELSIF x > 1 THEN IF b THEN {long} END_IF; END_IF;\n\
        CASE x OF 1: {long} 2: WHILE b DO {long} END_WHILE; END_CASE; text := CONCAT(text, DINT_TO_STRING(x / x));\n"
    );
    let rust = |fillers: usize| {
        let variables = format!(
            "a_long_name : ARRAY[0..9] OF DINT; text : STRING; {}",
            each(fillers, |n| format!("filler{n} : INT;"))
        );
        let filling = each(fillers, |n| format!("filler{n} := 1;"));
        let arms = each(100, |n| format!("{n}: {long}"));
        build(
            "big.st",
            program(&variables, &format!("{filling}{body}CASE x OF {arms} END_CASE;")).replace(";\nfiller", "; filler"),
            0,
        )
        .out
    };
    let (small, large) = (rust(2), rust(3000));
    let without_fillers = |rust: &str| {
        let lines = rust.lines().filter(|line| !line.contains("filler"));
        Vec::from_iter(lines.map(|line| line.replace(|it: char| it.is_ascii_digit(), "")))
    };
    assert_eq!(without_fillers(&large), without_fillers(&small));
    let fillers = Vec::from_iter(large.lines().filter(|line| line.contains("filler") && !line.contains("//")));
    let forms = [("    pub ", ": i16,"), ("            ", ": 0,"), ("        self.", " = 1;")];
    let expected = forms.iter().flat_map(|(start, end)| (1..=3000).map(move |n| format!("{start}filler{n}{end}")));
    assert_eq!(fillers, Vec::from_iter(expected));
}

#[test]
fn a_chart_too_wide_to_analyse_gets_a_warning() {
    let steps = each(2000, |n| format!("STEP a{n}: END_STEP"));
    let fork = format!("TRANSITION FROM first TO ({}last) := b; END_TRANSITION", each(2000, |n| format!("a{n},")));
    let text = program("", &format!("INITIAL_STEP first: END_STEP STEP last: END_STEP {steps}{fork}"));
    build("big.st", text, 0).assert_mentions("the search ended at its bound");
}

#[test]
fn very_many_errors_and_jumps_take_no_longer_than_their_text() {
    let unknown = program(&each(3000, |n| format!("known{n} : INT;")), &each(3000, |n| format!("other{n} := 1;")));
    build("big.st", unknown, 1).assert_mentions("`other1` is not declared");
    let jumps = each(2000, |n| format!("LD b\nJMPC L{n}")) + &each(2000, |n| format!("L{n}: LD {n}\nST x"));
    assert!(build("big.st", program("", &jumps), 0).out.contains("match label"));
}

#[test]
fn unclosed_brackets_are_not_tried_in_every_combination() {
    for (start, unit) in [("LD x\nDIV ", "("), ("LD x\nCAL f", "("), ("", "f("), ("x := ", "f(a := (LD x\n")] {
        build("big.st", program("", &format!("{start}{}", unit.repeat(100))), 1).assert_mentions("error[E01");
    }
}

#[test]
fn long_expressions_and_choices_run() {
    let variables = "one : DINT := 1; sum, quotient, chosen, tested, nested : DINT; wait : TIME;";
    let body = format!(
        "x := 1999; sum := one{}; quotient := x{}; b := x > 0{}; wait := wait{};\n\
        CASE x OF {}END_CASE;\nIF x = 0 THEN ;\n{}END_IF;\nnested := {}one{};",
        " + one".repeat(4999),
        " / one".repeat(4999),
        " AND x > 1".repeat(2499),
        " + T#1ms".repeat(5000),
        each(2000, |n| format!("{n}: chosen := {};", 2 * n)),
        each(2000, |n| format!("ELSIF x = {n} THEN tested := {};", 3 * n)),
        "one + (".repeat(250),
        ")".repeat(250),
    );
    build("big.st", program(variables, &body), 0);
    let folder = Folder::new();
    folder.write("big.st", program(variables, &body));
    let trace = folder.st2rs("run big.st --scans 1 --trace -", 0).out;
    assert_eq!(trace.lines().last(), Some("0,T#0s,1999,TRUE,1,5000,1999,3998,5997,251,T#5s"));
}

#[test]
fn many_syntax_errors_take_linear_time() {
    for body in [
        each(10_000, |_| "x := ;".into()),
        each(10_000, |_| "x := 1".into()),
        format!("IF b THEN\n{}END_IF;", each(10_000, |_| "x ELSIF b THEN".into())),
        format!("IF b THEN\n{}END_IF;", each(10_000, |_| "* 1;".into())),
        each(10_000, |_| "END_IF".into()),
        each(10_000, |_| "LD x +".into()),
    ] {
        build("many.st", program("", &body), 1);
    }
}

#[test]
fn a_full_pool_gets_one_warning() {
    let folder = Folder::new();
    folder.write("p.st", "PROGRAM main VAR p : POINTER TO BYTE; END_VAR p := __NEW(BYTE, 600); END_PROGRAM");
    let run = |scans| folder.st2rs(&format!("run p.st --dialect codesys --pool-size 1000 --scans {scans}"), 0).err;
    assert_eq!([1, 5].map(|scans| run(scans).matches("a pool is full").count()), [0, 1]);
}
