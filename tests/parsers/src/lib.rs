//! Writes the transpiler's parsers from its grammars. pest reads, checks and optimises each grammar.

mod characters;
mod writer;

use std::error::Error;
use std::path::{Path, PathBuf};

use pest_meta::optimizer::OptimizedRule;

#[derive(Clone, Copy)]
pub struct Grammar {
    module: &'static str,
    /// From `syntax`.
    file: &'static str,
}

pub const TEXT: Grammar = Grammar { module: "text", file: "text/reader/st.pest" };
pub const XML: Grammar = Grammar { module: "xml", file: "xml/xml.pest" };
pub const EDITOR4: Grammar = Grammar { module: "editor4", file: "editor4/files.pest" };
pub const STEP5: Grammar = Grammar { module: "step5", file: "step5/step5.pest" };
pub const GRAMMARS: [Grammar; 4] = [TEXT, XML, EDITOR4, STEP5];

fn syntax_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../transpiler/src/syntax")
}

impl Grammar {
    pub fn rules(self) -> Result<Vec<OptimizedRule>, Box<dyn Error>> {
        let text = std::fs::read_to_string(syntax_folder().join(self.file))?;
        let (_, rules) = pest_meta::parse_and_optimize(&text)
            .map_err(|errors| errors.iter().map(|error| format!("{error}\n")).collect::<String>())?;
        Ok(rules)
    }

    pub fn parser(self) -> Result<String, Box<dyn Error>> {
        Ok(writer::parser(self.file, &self.rules()?)?)
    }

    pub fn parser_path(self) -> PathBuf {
        syntax_folder().join("parsers").join(self.module).with_extension("rs")
    }
}
