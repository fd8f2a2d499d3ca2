//! Writes the manual's page on the library from the tables, and holds the page to them.

use super::blocks::{BLOCKS, LONG_NAMES, has_blocks_type};
use super::functions::{Class, FUNCTIONS, Function, Rule};

const MARK: &str =
    "<!-- The rest of this page comes from the compiler's tables. ST2RS_BLESS=1 cargo test rewrites it. -->\n";

fn class_name(class: Class) -> String {
    match class {
        Class::Is(elementary) => elementary.name().into(),
        Class::Variable => "a variable".into(),
        generic => format!("{generic:?}").replacen("Any", "ANY_", 1).to_uppercase().trim_end_matches('_').into(),
    }
}

fn function_row(function: &Function) -> String {
    let mut parameters: Vec<String> =
        function.inputs.iter().map(|(name, class)| format!("{name}: {}", class_name(*class))).collect();
    parameters.extend(function.is_extensible.then(|| "…".into()));
    if let Rule::Split(parts) = function.rule {
        parameters.extend(parts.iter().map(|(name, _)| format!("{name} =>")));
    }
    format!("| `{}` | {} | {} |\n", function.name, parameters.join(", "), function.summary)
}

fn tables() -> String {
    let functions = |is_vendors| {
        FUNCTIONS.iter().filter(move |it| matches!(it.rule, Rule::Vendor(_)) == is_vendors).map(function_row)
    };
    let heading = "| Function | Parameters | Result |\n| --- | --- | --- |\n";
    let blocks = BLOCKS.iter().map(|block| {
        let types: Vec<&str> = block.types.iter().map(|ty| ty.name()).collect();
        let pin = |name: &&str| format!("{name}: {}", if has_blocks_type(name) { types[0] } else { "BOOL" });
        let pins = |names: &[&str]| Vec::from_iter(names.iter().map(pin)).join(", ");
        let (inputs, outputs, types) = (pins(block.inputs), pins(block.outputs), types.join(", "));
        format!("| `{}` | {inputs} | {outputs} | {types} | {} |\n", block.name, block.summary)
    });
    let long_names: Vec<String> = LONG_NAMES.iter().map(|(long, short)| format!("{long} for {short}")).collect();
    format!(
        "\n## Functions\n\n{heading}{}\n## Functions of the codesys dialect\n\n{heading}{}\n## Blocks\n\n\
         | Block | Inputs | Outputs | Typed as | Behaviour |\n| --- | --- | --- | --- | --- |\n{}\nInputs also have long names: {}.\n",
        functions(false).collect::<String>(),
        functions(true).collect::<String>(),
        blocks.collect::<String>(),
        long_names.join(", "),
    )
}

/// Holds what follows the mark on a page of the manual.
pub(super) fn hold_page(name: &str, rest: &str) {
    let path = format!("{}/../docs/{name}", env!("CARGO_MANIFEST_DIR"));
    let page = std::fs::read_to_string(&path).unwrap();
    let expected = format!("{}{MARK}{rest}", page.split(MARK).next().unwrap());
    if std::env::var_os("ST2RS_BLESS").is_some() {
        std::fs::write(&path, &expected).unwrap();
    }
    assert_eq!(std::fs::read_to_string(&path).unwrap(), expected);
}

#[test]
fn the_manual_lists_what_the_tables_hold() {
    hold_page("library.md", &tables());
}
