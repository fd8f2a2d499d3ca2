//! `st2rs test`.

use crate::Folder;

const MIXER: &str = include_str!("../../../examples/mixer/plc/mixer.st");
const MIXER_TESTS: &str = include_str!("../../../examples/mixer/plc/mixer_tests.st");

fn mixer(logic: &str) -> Folder {
    let folder = Folder::new();
    folder.write("plc/mixer.st", logic);
    folder.write("plc/tests.st", MIXER_TESTS);
    folder
}

#[test]
fn the_example_passes_and_its_tests_leave_the_build_alone() {
    let folder = mixer(MIXER);
    let said = folder.st2rs("test plc --coverage out.info", 0);
    assert!(said.out.contains("3 passed, 0 failed\ncovered: 23 of 23 statements"), "{}", said.out);
    let coverage = crate::lcov::sound_tracefile(&folder);
    assert!(coverage.contains("SF:plc/mixer.st\n") && !coverage.contains("tests.st"), "{coverage}");
    assert_eq!(folder.st2rs("build plc", 0).out, folder.st2rs("build plc/mixer.st", 0).out);
    assert_eq!(folder.st2rs("check plc --strict", 0).err, "");
    assert_eq!(folder.st2rs("test plc --filter STUCK", 0).out, "ok      TripsOnAStuckValve\n1 passed, 0 failed\n");
    folder.st2rs("test plc --filter nothing", 1).assert_mentions("no test's name matches");
    folder.st2rs("test plc --for 1s", 2).assert_mentions("`--for` limits TcUnit");
    folder.st2rs("test pump.st", 1).assert_mentions("there is no test");
    folder.st2rs("test plc --junit plc/mixer.st", 1).assert_mentions("overwrite");
}

#[test]
fn broken_logic_fails_with_both_values_and_the_line() {
    let folder = mixer(&MIXER.replace("litres >= BatchLitres", "litres > BatchLitres"));
    let said = folder.st2rs("test plc --message-format short --junit out.xml", 5);
    said.assert_mentions(
        "plc/tests.st:29:5: error[E0013]: `MixesOneBatch` fails at T#0s: actual Filling, expected Mixing",
    );
    assert!(said.out.ends_with("2 passed, 1 failed\n"));
    let xml = folder.read("out.xml");
    let document = roxmltree::Document::parse(&xml).unwrap();
    assert_eq!(["tests", "failures"].map(|key| document.root_element().attribute(key)), [Some("3"), Some("1")]);
    // An earlier report is replaced, but other XML may be a source.
    folder.st2rs("test plc --junit out.xml", 5);
    folder.write("drawing.xml", "<?xml version=\"1.0\"?>\n<project/>");
    folder.st2rs("test plc --junit drawing.xml", 1).assert_mentions("overwrite");
}

#[test]
fn each_kind_of_value_is_shown_and_a_fault_ends_only_its_own_test() {
    let folder = Folder::new();
    folder.write(
        "t.st",
        "TYPE Colour : (Red, Green); Light : (Green, Off); END_TYPE
VAR_GLOBAL total : INT; END_VAR
{test} PROGRAM faults total := 7; total := total / (total - 7); END_PROGRAM
{test} FUNCTION_BLOCK values
VAR i : INT := 32767; u : UINT := 3; s : STRING := '<a>'; w : WSTRING; c : Colour; t : TON; r : REAL; END_VAR
ASSERT_EQ(total, 0); ASSERT_NEAR(u, 5, 2); ASSERT_NE(c, Green); ASSERT_EQ(1 + 1, 2);
ASSERT_NEAR(i, -32768, 1);
ASSERT_EQ(s, 'b', '</failure>');
ASSERT_NE(w, \"\");
t(IN := TRUE, PT := T#1s); ADVANCE(T#250ms); t(); ASSERT_NEAR(t.ET, T#1s, T#1ms);
ASSERT_NEAR(r / r, 0.0, 1.0);
FOR i := 1 TO 9 DO ASSERT(i < 5, i); END_FOR;
END_FUNCTION_BLOCK",
    );
    let said = folder.st2rs("test t.st --message-format short --junit out.xml", 5);
    let expected = [
        "in `faults` at T#0s",
        "actual 32767, expected -32768, tolerance 1",
        "actual '<a>', expected 'b', note '</failure>'",
        "actual \"\", unexpected \"\"",
        "at T#250ms: actual T#250ms, expected T#1s, tolerance T#1ms",
        "actual NaN, expected 0.0, tolerance 1.0",
        "actual FALSE, expected TRUE, note 5",
    ];
    assert_eq!(said.err.lines().count(), expected.len(), "{}", said.err);
    said.err.lines().zip(expected).for_each(|(line, end)| assert!(line.ends_with(end), "{line}"));
    let xml = folder.read("out.xml");
    assert_eq!(roxmltree::Document::parse(&xml).unwrap().root_element().attribute("errors"), Some("1"));
}

#[test]
fn coverage_counts_statements_branches_and_steps_even_where_no_test_goes() {
    let folder = Folder::new();
    folder.write(
        "t.st",
        "FUNCTION_BLOCK Gate VAR_INPUT go : BOOL; END_VAR
INITIAL_STEP Shut: END_STEP
STEP Open: END_STEP
STEP Stuck: END_STEP
TRANSITION FROM Shut TO Open := go; END_TRANSITION
TRANSITION FROM Open TO Stuck := Open.T >= T#1s; END_TRANSITION
END_FUNCTION_BLOCK
FUNCTION Unused : INT VAR_INPUT x : INT; END_VAR
IF x > 0 THEN Unused := 1;
ELSIF x < 0 THEN
Unused := 2; END_IF;
END_FUNCTION
{external} FUNCTION Driver : INT END_FUNCTION
{test} PROGRAM opens VAR g : Gate; END_VAR g(); g(); g(go := TRUE); g(); ASSERT(g.Open.X); END_PROGRAM",
    );
    let said = folder.st2rs("test t.st --coverage out.info", 0);
    assert!(said.out.ends_with("covered: 1 of 5 statements, 3 of 7 branches, 2 of 3 steps\n"), "{}", said.out);
    let coverage = crate::lcov::sound_tracefile(&folder);
    let rows = [
        "FN:2,Gate.Shut",
        "FNDA:3,Gate.Shut",
        "FNDA:0,Gate.Stuck",
        "BRDA:6,1,0,0",
        "BRDA:9,2,2,-",
        "DA:5,2",
        "DA:11,0",
    ];
    rows.iter().for_each(|row| assert!(coverage.lines().any(|line| line == *row), "no {row} in {coverage}"));
}

#[test]
fn misuse_is_an_error_in_the_sources() {
    let folder = Folder::new();
    for (statement, code) in
        [("ASSERT_EQ(1)", "E0402"), ("ASSERT_EQ(a, a)", "E0302"), ("ADVANCE(T#-1s)", "E0303"), ("k := 2", "E0305")]
    {
        let variables = "VAR a : ARRAY[1..2] OF INT; END_VAR VAR CONSTANT k : INT := 1; END_VAR";
        folder.write("t.st", format!("{{test}} PROGRAM t {variables} {statement}; END_PROGRAM"));
        folder.st2rs("check t.st", 1).assert_mentions(code);
    }
    folder.write("t.st", "PROGRAM main ASSERT(TRUE); END_PROGRAM");
    folder.st2rs("check t.st", 1).assert_mentions("E0204");
}

const PLANT: &str = "
PROGRAM Counter VAR_INPUT stride : INT; END_VAR VAR_OUTPUT total : INT; END_VAR total := total + stride; END_PROGRAM
PROGRAM Pump
VAR start AT %IX0.0 : BOOL; running : BOOL; delay : TON; divisor : INT := 1; END_VAR
delay(IN := start, PT := T#2s, Q => running);
divisor := 1 / divisor;
END_PROGRAM
CONFIGURATION Plant
VAR_GLOBAL often : INT; END_VAR
RESOURCE cpu ON PLC
VAR_GLOBAL seldom : INT; END_VAR
TASK fast(INTERVAL := T#10ms, PRIORITY := 0);
TASK slow(INTERVAL := T#100ms, PRIORITY := 1);
PROGRAM one WITH fast : Counter(stride := 1, total => often);
PROGRAM two WITH slow : Counter(stride := 2, total => seldom);
PROGRAM feed WITH fast : Pump;
END_RESOURCE
END_CONFIGURATION";

#[test]
fn a_test_scans_the_tasks_for_a_time_or_until_a_condition_holds() {
    let folder = Folder::new();
    folder.write("plc/plant.st", PLANT);
    folder.write(
        "plc/tests.st",
        "{test} PROGRAM Counts VAR_EXTERNAL often, seldom : INT; END_VAR
            SCAN_FOR(T#1s); ASSERT_EQ(often, 100); ASSERT_EQ(seldom, 20);
            SCAN_FOR(T#0s); SCAN_FOR(T#1ms); ASSERT_EQ(often, 101); ASSERT_EQ(seldom, 22);
        END_PROGRAM
        {test} FUNCTION Press VAR_INPUT limit : TIME; END_VAR Pump.start := TRUE; SCAN_UNTIL(Pump.running, limit, 'no flow'); END_FUNCTION
        {test} FUNCTION Starts VAR_EXTERNAL often : INT; END_VAR Press(T#2s); ASSERT_EQ(often, 201); END_FUNCTION
        {test} FUNCTION IsLate Press(T#1990ms); END_FUNCTION
        {test} FUNCTION Faults Pump.divisor := 0; SCAN_FOR(T#1s); END_FUNCTION",
    );
    let said = folder.st2rs("test plc --message-format short --coverage out.info", 5);
    assert!(
        ["ok      Counts", "ok      Starts", "2 passed, 2 failed"].iter().all(|it| said.out.contains(it)),
        "{}",
        said.out
    );
    said.assert_mentions("`IsLate` fails at T#2s").assert_mentions("no flow").assert_mentions("division-by-zero");
    assert_eq!(folder.st2rs("check plc", 0).err, "");
}

#[test]
fn a_test_scans_the_only_program_where_there_is_no_configuration() {
    let folder = Folder::new();
    folder.write("scan.st", "{test} PROGRAM Runs main.start := TRUE; SCAN_UNTIL(main.running, T#1s); ASSERT_EQ(main.delay.ET, T#20ms); END_PROGRAM");
    assert!(folder.st2rs("test pump.st scan.st --dialect codesys", 0).out.ends_with("1 passed, 0 failed\n"));
    folder.st2rs("test scan.st", 1).assert_mentions("there is no PROGRAM to run");
}
