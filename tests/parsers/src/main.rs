//! Rewrites `transpiler/src/syntax/parsers` after a change to a grammar.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for grammar in st2rs_parsers::GRAMMARS {
        std::fs::write(grammar.parser_path(), grammar.parser()?)?;
    }
    Ok(())
}
