//! Which types get the user's attributes, and which text is refused.

use crate::{Folder, Said};

const PLANT: &str = "TYPE RUN_MODE : (Idle, Busy); Level : INT (Low := 1); Unused : (A, B); END_TYPE
    NAMESPACE North TYPE Tank : STRUCT litres : INT; END_STRUCT; END_TYPE END_NAMESPACE
    NAMESPACE South TYPE Tank : STRUCT litres : INT; END_STRUCT; END_TYPE END_NAMESPACE
    PROGRAM main VAR m : RUN_MODE; l : Level; a : North.Tank; b : South.Tank; r : REF_TO INT; END_VAR
    r := REF(a.litres);
    END_PROGRAM";

fn build(attribute: &str, status: i32) -> Said {
    let folder = Folder::new();
    folder.write("plant.st", PLANT);
    Said::checked(folder.command("build plant.st --type-attribute").arg(attribute).output().unwrap(), status)
}

#[test]
fn a_type_is_named_as_in_the_source_or_as_in_rust() {
    let expected: [(&str, &[&str]); 7] = [
        ("run_mode=", &["RunMode"]),
        ("RunMode=", &["RunMode"]),
        ("Tank=", &["Tank", "Tank"]),
        ("North.Tank=", &["Tank"]),
        ("south::Tank=", &["Tank"]),
        ("Plc=", &["Plc<'p>"]),
        ("", &["RunMode", "Tank", "Tank"]),
    ];
    for (name, types) in expected {
        let rust = build(&format!("{name}#[must_use = \"a = b\"]"), 0).out;
        let marked = rust.split("#[must_use = \"a = b\"]").skip(1);
        let marked = marked.filter_map(|it| it.split_once("pub ")?.1.split_whitespace().nth(1));
        assert_eq!(Vec::from_iter(marked), types, "{name}");
    }
}

#[test]
fn a_name_that_matches_nothing_is_an_error() {
    build("Tanks=#[must_use]", 1).assert_mentions("did you mean `Tank`?");
    build("Unused=#[must_use]", 1).assert_mentions("name a type that the program reaches");
    build("Level=#[must_use]", 1).assert_mentions("it is an integer in Rust");
    let folder = Folder::new();
    folder.write("linked.st", "PROGRAM main VAR r : REF_TO INT; END_VAR END_PROGRAM");
    folder.st2rs("build linked.st --type-attribute #[must_use]", 1).assert_mentions("no generated type is free of");
    build("Tank", 2).assert_mentions("write it like");
}

#[test]
fn nothing_but_attributes_gets_into_the_rust() {
    let texts = [
        "",
        "derive(Hash)",
        "#[derive(Hash)",
        "#[derive(Hash)] fn other() {}",
        "#[must_use]] } mod other { #[must_use]",
        "#![allow(unused)]",
        "#[derive]",
        "#[derive(1)]",
        "#[doc = \"one\\ntwo\"]",
        "#[doc = { 1 }]",
        "#[_R0]",
    ];
    for text in texts {
        build(&format!("Tank={text}"), 1).assert_mentions("cannot stand above a type");
    }
    assert!(!build("Tank=#[must_use] // a remark", 0).out.contains("a remark"));
}

#[test]
fn enums_get_their_traits_on_request_or_in_a_crate_of_their_own() {
    let folder = Folder::new();
    folder.write("plant.st", PLANT);
    let has_them = |rust: &str| rust.contains("Display for RunMode");
    assert!(!has_them(&folder.st2rs("build plant.st", 0).out));
    assert!(has_them(&folder.st2rs("build plant.st --enum-traits", 0).out));
    folder.st2rs("build plant.st --crate plant", 0);
    assert!(has_them(&folder.read("plant/src/lib.rs")));
}
