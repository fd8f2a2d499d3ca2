//! Each slip gets one message, at its cause, and its mend leaves a clean file.

use crate::Folder;
use serde_json::Value;

const MISTAKES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/command/mistakes");

fn messages(name: &str, source: &str) -> Vec<Value> {
    let folder = Folder::new();
    folder.write(name, source);
    let said = folder.command(&format!("check {name} --message-format json")).output().unwrap().stderr;
    String::from_utf8(said).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn lines(messages: &[Value]) -> Vec<u64> {
    messages.iter().map(|it| it["line"].as_u64().unwrap()).collect()
}

#[track_caller]
fn only_message(name: &str, source: &str, code: &str, words: &str) -> Value {
    let mut all = messages(name, source);
    let is_wanted = |it: &Value| it["code"] == code && format!("{} {}", it["message"], it["help"]).contains(words);
    assert!(all.len() == 1 && is_wanted(&all[0]), "wanted {code} with {words} for\n{source}\n{all:#?}");
    all.remove(0)
}

/// The source after a message's mend, which must check clean.
#[track_caller]
fn mended(name: &str, source: &str, message: &Value) -> Option<String> {
    let offset = |line: &Value, column: &Value| {
        let [line, column] = [line, column].map(|it| it.as_u64().unwrap() as usize - 1);
        let start: usize = source.split_inclusive('\n').take(line).map(str::len).sum();
        start + source[start..].chars().take(column).map(char::len_utf8).sum::<usize>()
    };
    let mut text = source.to_owned();
    for edit in message["mend"]["edits"].as_array()?.iter().rev() {
        assert_eq!(edit["file"], name);
        let range = offset(&edit["line"], &edit["column"])..offset(&edit["end_line"], &edit["end_column"]);
        text.replace_range(range, edit["text"].as_str().unwrap());
    }
    assert_eq!(messages(name, &text), [] as [Value; 0], "{text}");
    Some(text)
}

fn mistake(name: &str) -> String {
    std::fs::read_to_string(format!("{MISTAKES}/{name}.st")).unwrap()
}

#[test]
fn each_mistake_in_the_filler_has_its_message() {
    let expected = [
        ("04-assign-in-if", 71, "E0101", "compare with `=`", Some("Write `=`")),
        ("06-no-end-if", 80, "E0101", "this IF has no END_IF", Some("Write `END_IF`")),
        ("09-endif", 71, "E0101", "`ENDIF` is no keyword", Some("Write `END_IF`")),
        ("11-time-no-prefix", 64, "E0101", "a time starts with `T#`", Some("Write `T#8s`")),
        ("12-time-int", 64, "E0301", "`T#8000ms`", None),
        ("13-s5time", 64, "E0101", "S5TIME is Siemens's", Some("Write `T#8s`")),
        ("14-timer-as-bool", 80, "E0301", "read its output", Some("Write `.Q`")),
        ("15-timer-DN", 80, "E0203", "Rockwell's `.DN` is `.Q`", Some("Write `Q`")),
        ("19-dquote", 9, "E0301", "a STRING has single quotes", Some("Write `'Water 0.5'`")),
        ("20-dec-comma", 32, "E0101", "write `1000.0`", Some("Write `.`")),
        ("22-index-paren", 81, "E0401", "write `history[slot]`", Some("Write `[slot]`")),
        ("23-siemens-addr", 37, "E0101", "an address starts with `%`", Some("Write `%IX0.0`")),
        ("25-no-endvar", 48, "E0101", "this VAR has no END_VAR", Some("Write `END_VAR`")),
        ("27-hash-local", 87, "E0101", "write `count`", Some("Remove `#`")),
        ("30-typo-enum", 74, "E0204", "did you mean `Dripping`?", Some("Write `Dripping`")),
        ("32-timer-never-called", 79, "W0060", "`drip` is read but never called", None),
        ("33-timer-no-pt", 64, "W0061", "`tooLong` is never given a PT", None),
        ("34-write-input", 101, "W0064", "writes to the input %IX0.3", None),
        ("35-dup-output", 45, "W0065", "`fine` and `coarse`", None),
        ("36-bit-8", 46, "W0066", "%QX1.0", None),
        ("38-return-val", 32, "E0101", "RETURN takes no value", Some("Write `ToGrams := …; RETURN;`")),
        ("39-int-div", 32, "W0067", "the fraction is lost", None),
        ("40-ton-in-func", 32, "W0062", "lives in a FUNCTION", None),
        ("41-timer-in-branch", 63, "W0063", "never resets", None),
        ("45-no-effect", 101, "E0107", "this statement does nothing", None),
        ("46-float", 52, "E0202", "did you mean `REAL`?", Some("Write `REAL`")),
        ("47-while-wait", 71, "W0068", "waits for an input", None),
    ];
    for (name, line, code, words, title) in expected {
        let source = mistake(name);
        let message = only_message("filler.st", &source, code, words);
        assert_eq!((message["line"].as_u64(), message["mend"]["title"].as_str()), (Some(line), title), "{name}");
        assert_eq!(mended("filler.st", &source, &message).is_some(), title.is_some());
    }
    assert!(messages("filler.st", &mistake("00-correct")).is_empty());
    assert_eq!(lines(&messages("four.st", &mistake("four-errors"))), [3, 4, 5, 8]);
    assert_eq!(std::fs::read_dir(MISTAKES).unwrap().count(), expected.len() + 3);
}

fn program(inside: &str) -> String {
    let variables =
        "i : INT; b, c : BOOL; r : REAL; s : STRING; a : ARRAY[1..3] OF INT; t : TON; edge : R_TRIG; count : CTU;";
    let calls = if inside.starts_with("VAR") { "" } else { "t(IN := c, PT := T#1s);" };
    format!("PROGRAM main VAR {variables} END_VAR {calls}\n{}\nEND_PROGRAM\n", inside.replace('⏎', "\n"))
}

/// Each kind's code, words, text with the slip, and text with the mend.
fn kinds() -> impl Iterator<Item = (&'static str, &'static str, [String; 2])> {
    include_str!("mistakes/kinds.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let [code, words, text] = line.splitn(3, " ¦ ").collect::<Vec<_>>()[..] else { panic!("{line}") };
        let side = |side| text.split(['«', '»']).map(|it| it.split('¦').nth(side).unwrap_or(it)).collect();
        (code, words, [side(0), side(1)])
    })
}

#[test]
fn each_kind_of_slip_has_its_message_and_a_mend_only_where_that_is_certain() {
    for (code, words, [slip, right]) in kinds() {
        let message = only_message("slip.st", &program(&slip), code, words);
        assert_eq!(mended("slip.st", &program(&slip), &message), (slip != right).then(|| program(&right)));
    }
}

#[test]
fn a_slip_hides_no_error_before_or_after_it() {
    for (.., [slip, _]) in kinds().filter(|(.., [slip, _])| !slip.starts_with("VAR") && !slip.contains("UNTIL")) {
        let source = program(&format!("i := nothing;⏎{slip}⏎i := nothing;"));
        let found = lines(&messages("slip.st", &source));
        assert!(matches!(*found, [2, _, last] if last == source.lines().count() as u64 - 1), "{found:?}\n{source}");
    }
}

#[test]
fn a_build_that_reaches_a_repaired_block_fails() {
    let folder = Folder::new();
    for inside in ["VAR x : INT;\nx := 1;", "VAR x : INT; END_VAR METHOD M IF x = 1 THEN x := 2; ENDIF; END_METHOD"] {
        for (variables, status) in [("", 0), ("u : Unit;", 1)] {
            let main = format!("PROGRAM main VAR {variables} END_VAR END_PROGRAM");
            folder.write("unit.st", format!("FUNCTION_BLOCK Unit {inside}\nEND_FUNCTION_BLOCK\n{main}"));
            folder.st2rs("build unit.st", status);
        }
    }
}

#[test]
fn a_mend_inside_xml_is_written_as_its_place_needs() {
    let file = |body: &str| {
        let declaration = "<Declaration><![CDATA[PROGRAM MAIN VAR i : INT; END_VAR]]></Declaration>";
        format!(
            "<TcPlcObject><POU Name=\"MAIN\">{declaration}<Implementation><ST>{body}</ST></Implementation></POU></TcPlcObject>"
        )
    };
    for (slip, right) in [
        ("<![CDATA[IF i != 1 THEN i := 1; END_IF]]>", "<![CDATA[IF i <> 1 THEN i := 1; END_IF]]>"),
        ("IF i &gt; 0 &amp;&amp; i != 1 THEN i := 1; END_IF", "IF i &gt; 0 AND i &lt;&gt; 1 THEN i := 1; END_IF"),
        ("IF i &lt; 1 THEN\n  i := 1;\ni := 2;", "IF i &lt; 1 THEN\n  i := 1;\nEND_IF;\ni := 2;"),
        ("<![CDATA[IF i < 1 THEN i := 1; ENDIF]]>", "<![CDATA[IF i < 1 THEN i := 1; END_IF]]>"),
        ("<![CDATA[IF i < 1 THEN i := 1;]]>", "<![CDATA[IF i < 1 THEN i := 1; END_IF;]]>"),
    ] {
        let all = messages("MAIN.TcPOU", &file(slip));
        assert_eq!(all.len(), 1, "{all:#?}");
        assert_eq!(mended("MAIN.TcPOU", &file(slip), &all[0]), Some(file(right)));
    }
}

#[test]
fn correct_code_gets_no_warning() {
    let timer = "VAR u : TON; END_VAR";
    let signals = "VAR key AT %IX0.0 : BOOL; lamp AT %QX0.0 : BOOL; END_VAR";
    for inside in [
        format!("{timer} u.PT := T#1s; u(IN := b); c := u.Q;"),
        "VAR u : TON := (PT := T#1s); END_VAR u(IN := b); c := u.Q;".into(),
        "VAR u : ARRAY[1..2] OF TON := [2((PT := T#1s))]; END_VAR u[i](IN := b); c := u[1].Q;".into(),
        format!("{timer} VAR p : REF_TO TON; END_VAR p := REF(u); p^(IN := b, PT := T#1s); c := u.Q;"),
        format!("{timer} IF b THEN u(IN := TRUE, PT := T#1s); ELSE u(IN := FALSE); END_IF; c := u.Q;"),
        format!("{timer} u(IN := TRUE, PT := T#1s); c := u.Q;"),
        format!("{timer} IF NOT b THEN u(IN := TRUE, PT := T#1s); IF u.Q THEN b := TRUE; END_IF; END_IF;"),
        format!("{timer} CASE i OF 0: u(IN := TRUE, PT := T#1s); IF u.Q THEN i := 1; END_IF; END_CASE;"),
        format!("{signals} VAR simulated : BOOL; END_VAR IF simulated THEN key := b; END_IF; lamp := key;"),
        format!("{signals} key := lamp;"),
        format!("{signals} VAR is_lit AT %QX0.0 : BOOL; END_VAR lamp := NOT is_lit;"),
        "VAR bits AT %QW0 : WORD; number AT %QW0 : INT; END_VAR bits := 1; number := 2;".into(),
        "VAR x AT %IX0.8 : BOOL; y AT %IX0.15 : BOOL; END_VAR b := x AND y;".into(),
        "r := INT_TO_REAL(i / 10); r := i / 10 * 10; r := i / 10.0; r := 4 / 2;".into(),
        format!("{signals} WHILE key AND i < 9 DO i := i + 1; END_WHILE; WHILE key DO EXIT; END_WHILE;"),
    ] {
        assert_eq!(messages("right.st", &program(&inside)), [] as [Value; 0], "{inside}");
    }
    let configured = "PROGRAM wait VAR u : TON; b : BOOL; END_VAR u(IN := NOT b, Q => b); END_PROGRAM
        CONFIGURATION plant PROGRAM one : wait; VAR_CONFIG one.u : TON := (PT := T#1s); END_VAR END_CONFIGURATION";
    assert_eq!(messages("right.st", configured), [] as [Value; 0]);
    let others = "FUNCTION Run VAR_IN_OUT t : TON; END_VAR t(IN := TRUE, PT := T#1s); END_FUNCTION
        FUNCTION_BLOCK Wait VAR_OUTPUT done : BOOL; END_VAR VAR PUBLIC t : TON; END_VAR t(IN := done); done := t.Q; END_FUNCTION_BLOCK
        {test} PROGRAM presses VAR key AT %IX0.0 : BOOL; END_VAR key := TRUE; END_PROGRAM\n";
    let main = program(&format!("{timer} VAR w : Wait := (t := (PT := T#1s)); END_VAR Run(u); b := u.Q; w();"));
    assert_eq!(messages("right.st", &format!("{others}{main}")), [] as [Value; 0]);
}
