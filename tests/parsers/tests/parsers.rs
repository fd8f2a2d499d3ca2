//! The parsers that are checked in are those of the grammars, and read what pest's own machine reads.

use std::fmt::Debug;

use pest::RuleType;
use pest::iterators::Pairs;
use st2rs_parsers::Grammar;

use syntax::parsers;

#[path = "../../../transpiler/src/syntax"]
mod syntax {
    #[path = "parsers/mod.rs"]
    pub mod parsers;
}

#[test]
fn every_parser_is_up_to_date() {
    for grammar in st2rs_parsers::GRAMMARS {
        let stored = std::fs::read_to_string(grammar.parser_path()).unwrap();
        assert!(stored == grammar.parser().unwrap(), "run `cargo run -p st2rs-parsers`");
    }
}

/// The texts of the cases that have one of these extensions, each also with a piece cut out.
fn texts(extensions: &[&str]) -> Vec<String> {
    let folders =
        ["../cases", "../../plc-macros/tests/editor4"].map(|it| format!("{}/{it}", env!("CARGO_MANIFEST_DIR")));
    let files = folders.iter().flat_map(|folder| walkdir::WalkDir::new(folder).sort_by_file_name());
    let is_wanted = |file: &walkdir::DirEntry| extensions.iter().any(|it| file.path().extension() == Some(it.as_ref()));
    let whole = files.flatten().filter(is_wanted).flat_map(|file| std::fs::read_to_string(file.path()));
    let mut random = fastrand::Rng::with_seed(1);
    let with_damaged = |text: String| {
        let start = text.floor_char_boundary(random.usize(..=text.len()));
        [[&text[..start], &text[text.floor_char_boundary(start + random.usize(1..9))..]].concat(), text]
    };
    whole.flat_map(with_damaged).collect()
}

fn nodes<R: RuleType>(pairs: Pairs<'_, R>) -> Vec<(String, usize, usize)> {
    let name = |rule: R| format!("{rule:?}").replace('"', "");
    pairs.flatten().map(|it| (name(it.as_rule()), it.as_span().start(), it.as_span().end())).collect()
}

fn assert_agrees<R: RuleType + Debug>(
    grammar: Grammar,
    parse: for<'t> fn(R, &'t str) -> Option<Pairs<'t, R>>,
    rules: &[R],
    texts: &[String],
) -> Result<(), Box<dyn std::error::Error>> {
    let (machine, mut count) = (pest_vm::Vm::new(grammar.rules()?), 0);
    for (rule, text) in rules.iter().flat_map(|rule| texts.iter().map(move |text| (*rule, text))) {
        let ours = parse(rule, text).map(nodes);
        assert_eq!(ours, machine.parse(&format!("{rule:?}"), text).ok().map(nodes), "{rule:?} on {text}");
        count += ours.map_or(0, |nodes| nodes.len());
    }
    assert!(count > 1000, "only {count} nodes");
    Ok(())
}

#[test]
fn text_is_read_as_pest_reads_it() {
    use parsers::text::{Rule, parse};
    let texts = Vec::from_iter(texts(&["st"]).iter().step_by(7).map(|text| text.to_uppercase()));
    let items = |text: &String| {
        let starts = ["\nPROGRAM", "\nFUNCTION", "\nTYPE", "\nCONFIGURATION", "\nCLASS"];
        Vec::from_iter(starts.iter().filter_map(|start| Some(text[text.find(start)? + 1..].to_owned())))
    };
    assert_agrees(st2rs_parsers::TEXT, parse, &[Rule::item], &Vec::from_iter(texts.iter().flat_map(items))).unwrap();
}

#[test]
fn xml_is_read_as_pest_reads_it() {
    use parsers::xml::{Rule, parse};
    let texts = Vec::from_iter(texts(&["xml"]).into_iter().step_by(9));
    assert_agrees(st2rs_parsers::XML, parse, &[Rule::tokens], &texts).unwrap();
}

#[test]
fn editor_4_is_read_as_pest_reads_it() {
    use parsers::editor4::{Rule, parse};
    let texts = texts(&["json", "ld", "fbd", "st"]);
    assert_agrees(st2rs_parsers::EDITOR4, parse, &[Rule::tokens, Rule::heading], &texts).unwrap();
}

#[test]
fn step_5_is_read_as_pest_reads_it() {
    use parsers::step5::{Rule, parse};
    let texts = texts(&["awl"]);
    let lines = texts.iter().flat_map(|text| text.lines()).step_by(3);
    let operands = lines.flat_map(|line| [line, line.trim().split_once(' ').unwrap_or_default().1]);
    let rules = [Rule::line, Rule::data, Rule::place];
    assert_agrees(st2rs_parsers::STEP5, parse, &rules, &Vec::from_iter(operands.map(String::from))).unwrap();
}
