//! `st2rs explain`, and the page of the manual that it writes.

use crate::Folder;

fn codes() -> impl Iterator<Item = &'static str> {
    let lines = include_str!("../../src/source/codes.rs").lines();
    lines.filter_map(|line| line.split_once(" = \"")?.1.strip_suffix("\","))
}

#[test]
fn every_code_is_explained_and_its_examples_behave_as_shown() {
    let (folder, mut examples, mut wrong) = (Folder::new(), 0, Vec::new());
    for code in codes() {
        let entry = folder.st2rs(&format!("explain {code}"), 0).out;
        assert!(entry.starts_with(&format!("## {code}\n")));
        let [text, failing, _, mended, _] = entry.split("```").collect::<Vec<_>>()[..] else {
            // Only what is about files, options and tools may go without an example.
            assert!(
                code.starts_with("E00") || ["W0030", "W0039", "W0051", "W0052"].contains(&code),
                "{code} has no example"
            );
            continue;
        };
        let command = text.rsplit("`st2rs ").next().unwrap().split('`').next().unwrap();
        let [failing, mended] = [failing, mended].map(|block| {
            let (extension, source) = block.split_once('\n').unwrap();
            folder.write(&format!("example.{extension}"), source);
            let output =
                folder.command(&format!("{command} example.{extension} --message-format short")).output().unwrap();
            (output.status.success(), String::from_utf8(output.stderr).unwrap())
        });
        let is_the_only_code =
            !failing.1.is_empty() && failing.1.lines().all(|line| line.contains(&format!("[{code}]")));
        if !is_the_only_code || failing.0 != code.starts_with('W') || mended != (true, String::new()) {
            wrong.push(format!("{code}: {failing:?}, then {mended:?}"));
        }
        examples += 1;
    }
    assert!(wrong.is_empty() && examples > 0, "{}", wrong.join("\n"));
}

#[test]
fn the_manual_has_the_same_text() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/errors.md");
    let page = Folder::new().st2rs("explain", 0).out;
    if std::env::var_os("ST2RS_BLESS").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == page, "run this test with ST2RS_BLESS=1 to write docs/errors.md");
}

#[test]
fn a_code_has_any_letter_case_and_an_unknown_one_is_wrong_usage() {
    assert!(Folder::new().st2rs("explain e0204", 0).out.contains("sped"));
    Folder::new().st2rs("explain E9999", 2).assert_mentions("there is no code `E9999`");
}

#[test]
fn the_guidelines_and_every_kind_of_fault_are_explained() {
    let folder = Folder::new();
    assert!(folder.st2rs("explain cp24", 0).out.starts_with("## CP24\n\nA variable is never used."));
    let lines = include_str!("../../../plc-rt/src/fault.rs").lines();
    let kinds = Vec::from_iter(lines.filter_map(|line| line.split_once(" => \"")?.1.strip_suffix("\",")));
    assert!(kinds.contains(&"division-by-zero"));
    for kind in kinds {
        assert!(folder.st2rs(&format!("explain {kind}"), 0).out.starts_with(&format!("## {kind}\n")));
    }
}
