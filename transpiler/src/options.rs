//! What the user chooses about a translation.

/// Whose meaning a program has where the standard and the vendors differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// IEC 61131-3, edition 3.
    Iec,
    /// CODESYS and TwinCAT.
    Codesys,
    /// OpenPLC 3, with its own matiec.
    OpenPlc,
    /// Beremiz, with its own matiec.
    Beremiz,
    /// OpenPLC Editor 4, with STruC++.
    Openplc4,
}

/// The language that a STEP 5 listing is printed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mnemonics {
    /// `U E 1.0`
    German,
    /// `A I 1.0`
    English,
}

#[derive(Clone, Debug)]
pub(crate) struct Options {
    /// `None` lets the files decide, and warns where vendors differ.
    pub dialect: Option<Dialect>,
    pub strict: bool,
    pub checked: bool,
    /// In an overlaid image, `%IW1` starts at byte 1 rather than 2.
    pub byte_addresses: bool,
    /// In an overlaid image, `%IX1.0` is a bit of `%IW1` rather than of `%IB1`.
    pub word_addresses: bool,
    /// The program to instantiate where there is no configuration.
    pub program: Option<String>,
    /// What a `STRING` holds, and how source files that are not Unicode are read.
    pub code_page: &'static encoding_rs::Encoding,
    /// `None` lets each listing decide.
    pub mnemonics: Option<Mnemonics>,
    pub loop_limit: u32,
    pub call_depth_limit: u16,
    /// The bytes in each of the pools that `__NEW` takes from.
    pub pool_size: u32,
    /// `SIZEOF` of a pointer is 8 rather than 4. The pipeline sets it for a program that sees pointers as bytes.
    pub wide_addresses: bool,
    /// An external POU gets a body that makes up its answers.
    pub invents_externals: bool,
    /// Enums get `Default`, `Display` and `TryFrom`. That would clash with a host's own, so it must be asked for.
    pub enum_traits: bool,
    /// A type's name or `EVERY_TYPE`, and the text of attributes for it.
    pub type_attributes: Vec<(String, String)>,
}

pub(crate) const EVERY_TYPE: &str = "*";

impl Default for Options {
    fn default() -> Self {
        Self {
            dialect: None,
            strict: false,
            checked: false,
            byte_addresses: false,
            word_addresses: false,
            program: None,
            code_page: encoding_rs::WINDOWS_1252,
            mnemonics: None,
            loop_limit: 100_000_000,
            call_depth_limit: 64,
            pool_size: 1 << 18,
            wide_addresses: false,
            invents_externals: false,
            enum_traits: false,
            type_attributes: Vec::new(),
        }
    }
}

/// The dialects as options spell them.
pub const DIALECTS: [(&str, Dialect); 5] = [
    ("iec", Dialect::Iec),
    ("codesys", Dialect::Codesys),
    ("openplc", Dialect::OpenPlc),
    ("beremiz", Dialect::Beremiz),
    ("openplc4", Dialect::Openplc4),
];

pub fn dialect_named(name: &str) -> Option<Dialect> {
    DIALECTS.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|&(_, dialect)| dialect)
}
