//! One entry for each code. A test runs both forms of every example.

use super::{Entry, entry};
use crate::source::Code::*;

pub(super) const ENTRIES: &[Entry] = &[
    entry(CannotRead, "A file or folder cannot be read. Check its path and its permissions.", ""),
    entry(NotText, "A source is a binary file, or is damaged in its encoding. Export it as text, or give `--code-page`.", ""),
    entry(FileTooLarge, "A file holds more than 64 MiB. Split it.", ""),
    entry(NoSources, "No source was given, or a folder holds none. Name a file directly if its extension is unusual.", ""),
    entry(CannotWrite, "An output cannot be written, or writing it would destroy an input. Choose another path.", ""),
    entry(BadOption, "An option has a value that cannot be used, or conflicts with another. The message says which.", ""),
    entry(UnknownVariablePath, "A name given to `--watch`, or in a stimulus's header, leads to no variable that can be used.", "VAR «sped|speed» : INT; END_VAR").with("run --watch speed"),
    entry(BadStimulus, "A stimulus file has a bad header, or a cell that does not fit its variable. The message names the row and column.", ""),
    entry(BadRetainFile, "The file given to `--retain` is damaged, or is no retain file. It is left as it is; delete it for a cold start.", ""),
    entry(AssertionFailed, "An assertion in a test does not hold. Mend the logic, or else the expectation.", "FUNCTION Twice : INT\nVAR_INPUT x : INT; END_VAR\nTwice := x «+|*» 2;\nEND_FUNCTION\n{test}\n--\nASSERT_EQ(Twice(3), 6);").with("test"),
    entry(StaleOutput, "`build --check` found that the Rust on disk is not what the sources give now. Build again without `--check`.", ""),
    entry(UnfitEvidence, "A file for `audit --coverage` or `--verification` is damaged, or is about other sources. Write it again from these.", ""),
    entry(Toolchain, "rustc or cargo is missing or has failed, or the cache cannot be used. Only commands that run a program need them.", ""),
    entry(Internal, "st2rs has a bug. Please report it with the sources.", ""),
    entry(Syntax, "The text does not follow the language's grammar here. The message says what was expected.", "VAR x : INT; END_VAR\nx := 1 +«| 2»;"),
    entry(Unclosed, "A comment, a string or a pragma is never closed, or a construct lacks its `END_…`.", "VAR x : INT; END_VAR\n(* Count the scans.«| *)»\nx := x + 1;"),
    entry(BadLiteral, "A literal is malformed, or names a value that does not exist.", "VAR due : DATE := D#2023-02-«29|28»; END_VAR"),
    entry(BadCharacter, "A character cannot stand outside comments and strings. Word processors often bring these in.", "VAR s : STRING := «‘ok’|'ok'»; END_VAR"),
    entry(Limit, "The program passes a limit of st2rs, such as the size of a variable or the depth of nesting.", "VAR s : STRING[«40000|4000»]; END_VAR"),
    entry(Extension, "With `--strict`, the program uses something beyond IEC 61131-3. Write the standard's form.", "VAR s : STRING«(10)|[10]»; END_VAR").with("check --strict"),
    entry(NeedsDialect, "The construct belongs to a vendor's dialect. Give `--dialect`, or write the standard's form.", "VAR p : «POINTER TO|REF_TO» INT; END_VAR"),
    entry(Unsupported, "st2rs cannot translate this, mostly because it cannot be made safe.", "VAR speed : INT; END_VAR\n«{ SetFbVar(SPEED, 7); }|speed := 7;»").with("check --dialect openplc"),
    entry(BadXml, "An XML file is not well formed, or lacks something that its format requires.", r#"<project xmlns="http://www.plcopen.org/xml/tc6_0201"><types><pous>
<pou name="main" pouType="program">
<body><ST>;«|</ST>»</body>
</pou>
</pous></types></project>"#),
    entry(BadJson, "The JSON in a file of OpenPLC Editor 4 is not well formed, or lacks something that its format requires.", r#"{"type": "program", "data": {
"name": "main"«|,»
"body": {"language": "st", "value": ";"}
}}"#),
    entry(Duplicate, "A name is declared twice in one scope. Letter case does not tell names apart.", "VAR level : INT; «Level|limit_level» : REAL; END_VAR"),
    entry(UnknownType, "No type has this name. Mend it, or add the file that declares the type.", "VAR delay : «TONN|TON»; END_VAR"),
    entry(UnknownMember, "The structure or instance has no member of this name.", "VAR delay : TON; done : BOOL; END_VAR\ndelay(IN := TRUE, PT := T#1s);\ndone := delay.«OUT|Q»;"),
    entry(Undeclared, "Nothing of this name is in view here.", "VAR speed : INT; END_VAR\n«sped|speed» := 1;"),
    entry(Ambiguous, "A name has several meanings here. Write its type, namespace or resource before it.", "TYPE Valve : (Open, Shut); Door : (Open, Locked); END_TYPE\n--\nVAR same : BOOL; END_VAR\nsame := «|Valve#»Open = «|Valve#»Open;"),
    entry(Inaccessible, "An access specifier hides this from here, or a property lacks the accessor.", "CLASS Pump\nMETHOD «PRIVATE|PUBLIC» Start END_METHOD\nEND_CLASS\n--\nVAR p : Pump; END_VAR\np.Start();"),
    entry(CyclicDeclaration, "A declaration depends on itself, so it has no size or no value.", "TYPE Node : STRUCT next : «|REF_TO »Node; END_STRUCT; END_TYPE"),
    entry(BadDeclaration, "This declaration, section or qualifier cannot stand here.", "FUNCTION Half : INT\nVAR« RETAIN|» x : INT := 4; END_VAR\nHalf := x / 2;\nEND_FUNCTION"),
    entry(BadInitialiser, "An initial value does not have the shape of its variable.", "VAR x : INT := «[1, 2]|1»; END_VAR"),
    entry(BadLocation, "A direct address is incomplete, or does not suit its variable.", "VAR level AT «%IX0.0|%IW0» : INT; END_VAR"),
    entry(ExternalMismatch, "A `VAR_EXTERNAL` does not agree with its global, or the global is out of scope.", "VAR_GLOBAL total : DINT; END_VAR\n--\nVAR_EXTERNAL total : «INT|DINT»; END_VAR"),
    entry(TypeMismatch, "A value has another type than is needed, and no implicit conversion keeps every value.", "VAR small : INT; large : DINT; END_VAR\nsmall := «large|DINT_TO_INT(large)»;"),
    entry(BadOperand, "The operator or function does not take this type.", "VAR x : «WORD|UINT»; END_VAR\nx := x + 1;"),
    entry(OutOfRange, "A constant does not fit the type or the range that it must.", "VAR x : «SINT|INT» := 200; END_VAR"),
    entry(NotConstant, "This value must be known before the program runs.", "VAR «|CONSTANT »n : INT := 4; END_VAR\nVAR table : ARRAY[1..n] OF INT; END_VAR"),
    entry(NotWritable, "This cannot be changed from here: it is a constant, another instance's output, or a step's flag.", "VAR «CONSTANT |»x : INT := 1; END_VAR\nx := 2;"),
    entry(NotAVariable, "A variable is needed here, and this is only a value.", "FUNCTION Clear\nVAR_IN_OUT x : INT; END_VAR\nx := 0;\nEND_FUNCTION\n--\nVAR n : INT; END_VAR\nClear(n« + 1|»);"),
    entry(CertainFault, "Constants prove that this would fault whenever it ran.", "VAR table : ARRAY[1..3] OF INT; END_VAR\ntable[«0|1»] := 7;"),
    entry(OutsideCodePage, "A `STRING` cannot hold this character. Use a `WSTRING`, or another `--code-page`.", r#"VAR unit : «STRING := 'Ω'|WSTRING := "Ω"»; END_VAR"#),
    entry(NotCallable, "Only a function, a method or a block's instance can be called.", "VAR delay : TON; END_VAR\n«TON|delay»(IN := TRUE, PT := T#1s);"),
    entry(BadArgument, "The arguments of a call do not match the parameters.", "VAR delay : TON; END_VAR\ndelay(IN := TRUE, «TIME_OUT|PT» := T#1s);"),
    entry(NoResult, "A call stands in an expression, but gives no result.", "VAR edge : R_TRIG; x : BOOL; END_VAR\n«x := edge(CLK := TRUE)|edge(CLK := TRUE, Q => x)»;"),
    entry(Recursion, "A POU calls itself, directly or through others, so its stack has no bound.", "FUNCTION Sum : INT\nVAR_INPUT n : INT; END_VAR\n«IF n > 0 THEN Sum := n + Sum(n - 1); END_IF|Sum := n * (n + 1) / 2»;\nEND_FUNCTION"),
    entry(Misplaced, "This statement has no meaning where it stands.", "VAR x : INT; END_VAR\nIF x > 9 THEN «EXIT|RETURN»; END_IF;"),
    entry(BadChart, "A chart is incomplete, unsafe, or has a transition that can never clear.", "--\n«|INITIAL_»STEP Idle: END_STEP"),
    entry(BadDiagram, "A ladder or block diagram is wired in a way that has no meaning.", r#"<project xmlns="http://www.plcopen.org/xml/tc6_0201"><types><pous>
<pou name="main" pouType="program">
<interface><localVars>
<variable name="button"><type><BOOL/></type></variable>
<variable name="lamp"><type><BOOL/></type></variable>
</localVars></interface>
<body><LD>
<leftPowerRail localId="1"/>
<contact localId="2">
«|<connectionPointIn><connection refLocalId="1"/></connectionPointIn>»
<variable>button</variable>
</contact>
<coil localId="3">
<connectionPointIn><connection refLocalId="2"/></connectionPointIn>
<variable>lamp</variable>
</coil>
</LD></body>
</pou>
</pous></types></project>"#),
    entry(BadInheritance, "This type cannot extend or implement that one.", "CLASS «FINAL |»Motor END_CLASS\nCLASS Servo EXTENDS Motor END_CLASS"),
    entry(BadOverride, "A method does not agree with the one that it overrides, or overrides nothing.", "CLASS Motor METHOD PUBLIC Start END_METHOD END_CLASS\nCLASS Servo EXTENDS Motor\nMETHOD PUBLIC OVERRIDE «Begin|Start» END_METHOD\nEND_CLASS"),
    entry(NotImplemented, "A type that is not abstract lacks a method of its interface or of its abstract base.", "INTERFACE Drive METHOD Start END_METHOD END_INTERFACE\nCLASS Motor IMPLEMENTS Drive\n«|METHOD PUBLIC Start END_METHOD»\nEND_CLASS"),
    entry(AbstractInstance, "An abstract type has no instances. Use a type that extends it.", "CLASS ABSTRACT Drive METHOD PUBLIC ABSTRACT Start END_METHOD END_CLASS\nCLASS Motor EXTENDS Drive METHOD PUBLIC OVERRIDE Start END_METHOD END_CLASS\n--\nVAR m : «Drive|Motor»; END_VAR"),
    entry(DanglingReference, "A reference could outlive the variable that it refers to.", "VAR kept : REF_TO INT; END_VAR\nVAR«_TEMP|» x : INT; END_VAR\nkept := REF(x);"),
    entry(CannotReference, "This has no storage of its own that a reference could lead to.", "VAR flags : BYTE; ready : BOOL; r : REF_TO BOOL; END_VAR\nr := REF(«flags.%X0|ready»);"),
    entry(NoProgram, "There is nothing to run, or it is not clear which program is meant. Name one `main`, or give `--program`.", "PROGRAM «fill|main» END_PROGRAM\nPROGRAM drain END_PROGRAM").with("build"),
    entry(BadConfiguration, "A configuration's tasks, instances or paths do not fit together.", "PROGRAM fill END_PROGRAM\nCONFIGURATION plant RESOURCE cpu ON plc\nTASK fast(INTERVAL := T#10ms, PRIORITY := 1);\nPROGRAM one WITH «slow|fast» : fill;\nEND_RESOURCE END_CONFIGURATION"),
    entry(MissingExternal, "The simulator has no Rust for an `{external}` POU. Give it a declaration with a body instead.", "«{external}|»\nFUNCTION Sensor : INT\n«|Sensor := 42;»\nEND_FUNCTION\n--\nVAR x : INT; END_VAR\nx := Sensor();").with("run"),
    entry(AssignedInput, "A POU assigns its own input, which the standard forbids. The caller's variable does not change.", "FUNCTION Next : INT\nVAR_INPUT x : INT; END_VAR\n«x := x + 1; Next := x|Next := x + 1»;\nEND_FUNCTION"),
    entry(AssignedLoopVariable, "The body of a `FOR` assigns its control variable, which the standard forbids.", "VAR x : INT; END_VAR\nFOR x := 1 TO 9 DO\nIF x = 5 THEN «x := 9|EXIT»; END_IF;\nEND_FOR;"),
    entry(DialectsDiffer, "Vendors give this different values. Choose a `--dialect`, or write what is meant.", "VAR w : WORD; any : BOOL; END_VAR\nany := «WORD_TO_BOOL(w)|w <> 0»;"),
    entry(Narrowing, "The dialect converts this implicitly, and the value may change.", "VAR small : INT; large : DINT; END_VAR\nsmall := «large|DINT_TO_INT(large)»;").with("check --dialect codesys"),
    entry(InitialiserLength, "An array has more or fewer initial values than elements.", "VAR table : ARRAY[1..2] OF INT := [1, 2«, 3|»]; END_VAR"),
    entry(NeverRuns, "A program, a statement, a label, a task or a drawn element can never take effect.", "VAR x : INT; END_VAR\n«RETURN;|»\nx := 1;"),
    entry(ResultNeverSet, "A function or method never assigns its result, so that is always the type's default.", "FUNCTION Twice : INT\nVAR_INPUT x : INT; END_VAR\n«|Twice := x * 2;»\nEND_FUNCTION"),
    entry(StringCut, "A constant string is longer than its target, and is cut.", "VAR s : STRING[«3|5»]; END_VAR\ns := 'ready';"),
    entry(CopiedInOut, "An in-out is referred to, or belongs to an external POU, so it needs a whole variable of its own type. It gets a copy, and the call may reach the original in another way. Or the reverse: an input cannot be given a copy of its own.", "VAR_GLOBAL text : STRING[«10|20»]; END_VAR\nFUNCTION Fill\nVAR_IN_OUT s : STRING[20]; END_VAR\nVAR r : REF_TO STRING[20]; END_VAR\nr := REF(s);\nr^ := 'full';\nEND_FUNCTION\nPROGRAM main\nFill(text);\nEND_PROGRAM"),
    entry(DoubtfulChart, "A chart runs, but may not do what is meant: it cannot be shown to be safe, or uses a flag that has no effect.", "VAR «SFCTip|SFCPause» : BOOL; END_VAR\nINITIAL_STEP Idle: END_STEP").with("check --dialect codesys"),
    entry(RuntimeDiffers, "OpenPLC or Beremiz may compute something else here, by a slip that `st2rs` does not copy.", "VAR go : BOOL; END_VAR\nINITIAL_STEP Idle: END_STEP\nSTEP Left: END_STEP\nSTEP Right: END_STEP\nTRANSITION FROM Idle TO Left := go; END_TRANSITION\nTRANSITION FROM Idle TO Right := «TRUE|NOT go»; END_TRANSITION").with("check --dialect openplc"),
    entry(NotRestored, "A saved value has no retained variable of its name and type any more. Such a variable starts from its initial value.", ""),
    entry(ColumnsLeftOut, "Without `--watch`, a trace has at most 256 columns, and no array of more than 16 elements. Wildcards reach 100,000 names,
and arrays of 4,096 elements. Name what you need.", "VAR samples : ARRAY[1..«100|10»] OF INT; END_VAR").with("run"),
    entry(DoubtfulEvidence, "The audit shows a file that it cannot tie to these sources or to this build of st2rs, and says so. Write the file again.", ""),
    entry(PassedOver, "A pragma, a part of an XML file or a file of a project has no effect here, though it may have one in the tool that it was written for.", "VAR «{attribute 'TcRetain'}|RETAIN»\nhours : DINT;\nEND_VAR").with("check --dialect codesys"),
    entry(EmptySource, "A source holds nothing. The editor may have failed to save or export it.", ""),
    entry(StrayByte, "A source looks like UTF-8 but for a few bytes, so all of it is read in the code page, and its other literals change. Remove those bytes.", ""),
    entry(MissingBlock, "A STEP 5 block is called or opened, but is not among the sources.", "OB 1\nSPA PB 1\nBE\n«|PB 1\nBE»"),
    entry(SystemData, "A STEP 5 program uses system data. The system program is not simulated, so the word holds only what the program or the host puts there.", "OB 1\nL MW 0\nT «BS|MW» 20\nBE"),
    entry(DoubtfulMnemonics, "A STEP 5 listing is sound in German and in English, with different meanings. Give `--mnemonics`.", "OB 1\nL «KC|KZ» 12\nT DW 0\nBE"),
    entry(UncalledTimer, "A timer's output is read, but nothing calls the timer, so the output never changes.", "VAR delay : TON; start, done : BOOL; END_VAR\n«|delay(IN := start, PT := T#1s);»\ndone := delay.Q;"),
    entry(TimerWithoutPreset, "No call, assignment or initial value gives a timer its `PT`, so its time is 0.", "VAR delay : TON; start, done : BOOL; END_VAR\ndelay(IN := start«|, PT := T#1s»);\ndone := delay.Q;"),
    entry(ShortLivedTimer, "A timer in a function, a method or `VAR_TEMP` starts anew in each call, so it never runs out.", "FUNCTION Late : BOOL\nVAR«|_IN_OUT» delay : TON; END_VAR\ndelay(IN := TRUE, PT := T#1s);\nLate := delay.Q;\nEND_FUNCTION"),
    entry(TimerNeverReset, "A timer is called only inside a branch, and only with `IN := TRUE`. It never sees `IN` fall, so it has run out already when the branch is next taken. A branch that is passed only once gets no warning.", "VAR delay : TON; start, done : BOOL; END_VAR\n«IF start THEN delay(IN := TRUE, PT := T#1s); END_IF|delay(IN := start, PT := T#1s)»;\ndone := delay.Q;"),
    entry(WrittenInput, "The program writes to an input, which the next scan reads from the plant again. Code that stands in for the plant gets no warning: a test, a POU that reads outputs and writes none, or a write whose POU, statement or `IF` has `sim`, `test`, `mock`, `emul`, `model`, `plant` or `force` in a name.", "VAR lamp AT «%IX0.0|%QX0.0» : BOOL; END_VAR\nlamp := TRUE;"),
    entry(SharedOutput, "Two variables of one type are at the same output, and both are written, so the later write wins.", "VAR pump AT %QX0.0 : BOOL; valve AT %QX0.«0|1» : BOOL; END_VAR\npump := TRUE;\nvalve := FALSE;"),
    entry(BitBeyondByte, "An address has bit 8 or 9, but a byte has bits 0 to 7. A program that has a higher bit, or is translated with `--word-addresses`, counts words and gets no warning.", "VAR lamp AT «%QX0.8|%QX1.0» : BOOL; END_VAR\nlamp := TRUE;"),
    entry(IntegerDivision, "Integers are divided, and the result becomes a real number only after its fraction is lost. A written conversion of the result says that this is meant.", "VAR raw : INT; level : REAL; END_VAR\nlevel := «raw / 10|TO_REAL(raw) / 10.0»;"),
    entry(WaitingLoop, "Only a change of an input could end this loop, but the inputs are read between scans.", "VAR ready AT %IX0.0 : BOOL; belt : BOOL; END_VAR\n«WHILE NOT ready DO belt := TRUE; END_WHILE|belt := NOT ready»;"),
    entry(Guideline, "The program goes against a PLCopen coding guideline, whose number is in the message.", "VAR level : REAL := 0.5; END_VAR\nVAR_OUTPUT full : BOOL; END_VAR\nlevel := level + 0.1;\nfull := level «=|>=» 1.0;").with("check --guidelines"),
];
