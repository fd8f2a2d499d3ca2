//! A slip in a statement gets one error, in the user's words.

use st2rs_tests::Program;

#[test]
fn each_slip_is_named() {
    for (statement, message) in [
        ("IF i == 1 THEN END_IF;", "has no `==`; write `=`"),
        ("IF i != 1 THEN END_IF;", "has no `!=`; write `<>`"),
        ("IF i = 1 && i = 2 THEN END_IF;", "has no `&&`; write `AND`"),
        ("IF i = 1 || i = 2 THEN END_IF;", "has no `||`; write `OR`"),
        ("i += 1;", "has no `+=`"),
        ("i := i << 1;", "write `SHL(x, n)`"),
        ("i = 1;", "`=` does not assign; write `:=`"),
        ("i := (1 + 2;", "expected `)` before `;`"),
        ("IF i = 1 THEN i := 2; ELSEIF i = 2 THEN END_IF;", "write `ELSIF`"),
        ("WHILE i = 1 DO i := 2; END_IF;", "END_IF cannot end a WHILE"),
        ("i := TIME_TO_INT(T#3ms1s);", "this is not a duration"),
    ] {
        let said =
            Program::text(&format!("PROGRAM main VAR i : INT; END_VAR\n{statement}\nEND_PROGRAM")).check().stderr;
        assert!(said.starts_with("test.st:2:") && said.contains(message) && said.lines().count() == 1, "{said}");
    }
}

/// Each line that ends in `//!` must have one error, and no other line an error or a warning.
#[track_caller]
fn assert_marked_lines(name: &str, source: &str) {
    let said = Program::named(name, source).flags("--dialect codesys").check().stderr;
    let found: Vec<usize> = said.lines().filter_map(|line| line.split(':').nth(1)?.parse().ok()).collect();
    let marked: Vec<usize> = (1..).zip(source.lines()).filter(|(_, it)| it.ends_with("//!")).map(|it| it.0).collect();
    assert_eq!(found, marked, "\n{source}\n{said}");
}

fn block(variables: &str, body: &str) -> String {
    format!(
        "FUNCTION_BLOCK Unit VAR_INPUT x : INT; b : BOOL; END_VAR VAR\n{variables}\nEND_VAR\n{body}\nEND_FUNCTION_BLOCK
        PROGRAM main VAR u : Unit; END_VAR u(x := 1);
        u.missing := 1; //!
        END_PROGRAM"
    )
}

#[test]
fn a_broken_statement_hides_no_other_error_and_causes_none() {
    for slip in [
        "x := ; //!",
        "x := x +* 1; //!",
        "x := (1 + (2; //!",
        "x := MAX(1 2); //!",
        "x := 1 //!",
        "x := MAX(x; x); //!",
        "x = 1; //!",
        "5 := x; //!",
        "x := 16#FG; //!",
        "END_IF; //!",
        "IF x +* 1 THEN //!\n x := nope; //!\n ELSE x := ; //!\n END_IF;",
        "IF b //!\n x := 1;\n x := nope; //!\n END_IF;",
        "IF THEN //!\n RETURN; ELSIF x == 1 THEN //!\n x := nope; //!\n END_IF;",
        "IFF b THEN //!\n RETURN; ELSE x := 1; END_IF;",
        "WHIL b DO //!\n EXIT; END_WHILE;",
        "WHILE b THEN //!\n EXIT; END_WHILE;",
        "FOR x = 1 TO 3 DO //!\n x := nope; //!\n CONTINUE; END_FOR;",
        "FOR x := 1 3 DO //!\n EXIT; END_FOR;",
        "REPEAT x := ; //!\n EXIT; UNTIL b b END_REPEAT; //!",
        "CASE x + OF //!\n 1: x := nope; //!\n END_CASE;",
        "CASE x OF 1: x := 1 //!\n 2, : x := 2; //!\n 3: x := nope; //!\n END_CASE;",
    ] {
        assert_marked_lines("test.st", &block("", &format!("x := nope; //!\n{slip}\nx := ; //!\nb := nope; //!")));
    }
}

#[test]
fn a_lost_keyword_costs_at_most_the_rest_of_its_body() {
    for slip in [
        "IF b THEN //!\n x := ; //!\n FOR x := 1 TO 2 DO END_FOR;",
        "FOR x := 1 TO 2 DO //!\n b := TRUE;",
        "IF b THEN x := 1;\n ENDIF //!\n x := 2;",
        "IF b THEN\n IFF b THEN //!\n END_IF; END_IF;",
        "CAS x OF //!\n 1: x := 1;\n 2: x := 2; END_CASE;",
        "x := CASE + 1; //!",
    ] {
        let method = "METHOD M : INT M := nope; //!\nEND_METHOD";
        assert_marked_lines("test.st", &block("", &format!("x := nope; //!\n{slip}\n{method}")));
    }
}

#[test]
fn a_broken_declaration_keeps_its_names() {
    for slip in [
        "p, q : ; //!",
        "p q : INT; //!",
        "p : INT //!\n q : INT;",
        "p INT //!\n q : INT;",
        "p, q : INT := 1 +; //!",
        "p, q : INT := 16#FG; //!",
        "p : ARRAY[1..3 OF INT; //!\n q : ARAY[1..3] OF INT; //!",
        "p AT %MW0 INT; //!\n , q : INT; //!",
    ] {
        assert_marked_lines("test.st", &block(&format!("{slip}\nr : Nope; //!"), "p := q + 1;\nx := nope; //!"));
    }
}

#[test]
fn a_broken_heading_causes_no_error_where_its_pou_is_used() {
    for pou in [
        "FUNCTION F INT //!\n F := 1; END_FUNCTION",
        "FUNCTION F : INT VAR_INPUT END_VAR\n VAR_INPT n : INT; END_VAR //!\n END_FUNCTION",
    ] {
        assert_marked_lines("test.st", &format!("{pou}\nPROGRAM main VAR x : INT; END_VAR x := F(1); END_PROGRAM"));
    }
}

#[test]
fn each_broken_line_of_an_instruction_list_is_named() {
    for slip in [
        "LD x + //!",
        "LD x; //!",
        "LD //!",
        "42 //!",
        ") //!",
        "LD x\nADD( x + //!\nMUL 2\n)",
        "LD x\nADD(\nLD 16#FG //!\n)",
    ] {
        let body = format!("LD nope //!\nST x\n{slip}\nST x\nnext: LD x +* 1 //!\nST x\nRET x //!");
        assert_marked_lines("test.il", &block("", &body));
    }
    assert_marked_lines("test.il", &block("", "LD x + //!\nADD( x //!\nJMP next\nnext: ST x"));
}

#[test]
fn text_inside_xml_recovers_too() {
    let source = "<TcPlcObject><POU Name=\"MAIN\"><Declaration><![CDATA[PROGRAM MAIN VAR x : INT;
        p : ; //!
        END_VAR]]></Declaration><Implementation><ST><![CDATA[p := 1;
        x := ; //!
        x := nope; //!
        ]]></ST></Implementation></POU></TcPlcObject>";
    assert_marked_lines("test.TcPOU", source);
}

#[test]
fn a_build_stops_only_at_a_broken_block_that_it_reaches() {
    for inside in [
        "VAR p : POINTER TO INT; END_VAR x := ;",
        "VAR x : ; END_VAR",
        "VAR x : INT; END_VAR FOR x := DO END_FOR;",
        "VAR x : INT; END_VAR CASE x OF 1.. : ; END_CASE;",
        "VAR x : INT; END_VAR RETURN; x := ;",
        "VAR x : INT; END_VAR\nRET\nST x +\n",
        "METHOD Unused : INT Unused := ; END_METHOD",
    ] {
        let program = |variables: &str| {
            let main = format!("PROGRAM main VAR {variables} END_VAR END_PROGRAM");
            Program::text(&format!("FUNCTION_BLOCK Unit {inside} END_FUNCTION_BLOCK {main}"))
        };
        program("").build().assert_success();
        assert!(program("").check().stderr.contains("E0101"), "{inside}");
        assert!(program("u : Unit;").build().stderr.contains("E0101"), "{inside}");
    }
    let other = Program::text("PROGRAM other VAR x : INT; END_VAR x := ; END_PROGRAM PROGRAM main END_PROGRAM");
    assert!(other.build().stderr.contains("E0101"));
}
