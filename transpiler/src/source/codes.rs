//! The stable code of every diagnostic. A number is never reused for another meaning.

use super::Severity;

macro_rules! codes {
    (errors { $($name:ident = $id:literal,)* } warnings { $($warning:ident = $warning_id:literal,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Code {
            $($name,)*
            $($warning,)*
        }

        impl Code {
            pub fn id(self) -> &'static str {
                match self {
                    $(Self::$name => $id,)*
                    $(Self::$warning => $warning_id,)*
                }
            }

            pub fn severity(self) -> Severity {
                if matches!(self, $(Self::$warning)|*) { Severity::Warning } else { Severity::Error }
            }
        }
    };
}

codes! {
    errors {
        // Files and the command line.
        CannotRead = "E0001",
        NotText = "E0002",
        FileTooLarge = "E0003",
        NoSources = "E0004",
        CannotWrite = "E0005",
        BadOption = "E0006",
        UnknownVariablePath = "E0010",
        BadStimulus = "E0011",
        BadRetainFile = "E0012",
        StaleOutput = "E0015",
        UnfitEvidence = "E0019",
        AssertionFailed = "E0013",
        Toolchain = "E0020",
        Internal = "E0021",

        // Syntax.
        Syntax = "E0101",
        Unclosed = "E0102",
        BadLiteral = "E0103",
        BadCharacter = "E0104",
        Limit = "E0105",
        Extension = "E0106",
        NeedsDialect = "E0107",
        Unsupported = "E0108",
        BadXml = "E0109",
        BadJson = "E0110",

        // Names and declarations.
        Duplicate = "E0201",
        UnknownType = "E0202",
        UnknownMember = "E0203",
        Undeclared = "E0204",
        Ambiguous = "E0205",
        Inaccessible = "E0206",
        CyclicDeclaration = "E0207",
        BadDeclaration = "E0208",
        BadInitialiser = "E0209",
        BadLocation = "E0210",
        ExternalMismatch = "E0211",

        // Types and values.
        TypeMismatch = "E0301",
        BadOperand = "E0302",
        OutOfRange = "E0303",
        NotConstant = "E0304",
        NotWritable = "E0305",
        NotAVariable = "E0306",
        CertainFault = "E0307",
        OutsideCodePage = "E0308",

        // Calls and statements.
        NotCallable = "E0401",
        BadArgument = "E0402",
        NoResult = "E0403",
        Recursion = "E0404",
        Misplaced = "E0405",
        BadChart = "E0406",
        BadDiagram = "E0407",

        // Classes and references.
        BadInheritance = "E0501",
        BadOverride = "E0502",
        NotImplemented = "E0503",
        AbstractInstance = "E0504",
        DanglingReference = "E0505",
        CannotReference = "E0506",

        // Programs and configurations.
        NoProgram = "E0601",
        BadConfiguration = "E0602",
        MissingExternal = "E0603",
    }
    warnings {
        AssignedInput = "W0001",
        AssignedLoopVariable = "W0002",
        DialectsDiffer = "W0003",
        Narrowing = "W0004",
        InitialiserLength = "W0005",
        DoubtfulChart = "W0020",
        RuntimeDiffers = "W0021",
        NeverRuns = "W0006",
        ResultNeverSet = "W0007",
        StringCut = "W0008",
        CopiedInOut = "W0009",
        MissingBlock = "W0040",
        DoubtfulMnemonics = "W0041",
        SystemData = "W0042",
        NotRestored = "W0030",
        ColumnsLeftOut = "W0031",
        DoubtfulEvidence = "W0039",
        PassedOver = "W0050",
        EmptySource = "W0051",
        StrayByte = "W0052",
        UncalledTimer = "W0060",
        TimerWithoutPreset = "W0061",
        ShortLivedTimer = "W0062",
        TimerNeverReset = "W0063",
        WrittenInput = "W0064",
        SharedOutput = "W0065",
        BitBeyondByte = "W0066",
        IntegerDivision = "W0067",
        WaitingLoop = "W0068",
        Guideline = "W0100",
    }
}
