//! What else a message may name: the rules of the coding guidelines, and the kinds of fault.

pub(super) const RULES: [(&str, &str); 9] = [
    ("CP2", "Code can never run, or the program never uses a POU. Remove it, or call it."),
    ("CP3", "A variable is read, but is never written and starts at zero. Write it, or give it an initial value."),
    ("CP4", "Two addresses overlap, so a write to one variable changes the other. Give each an address of its own."),
    (
        "CP8",
        "Real numbers are compared with `=` or `<>`, which rounding can defeat. Use `>=`, or compare the difference with a tolerance.",
    ),
    ("CP10", "Several tasks write one variable, so its value depends on their timing. Let one task own it."),
    (
        "CP11",
        "One task writes a variable and another reads it. On a controller whose tasks interrupt each other, it can change in the middle of a scan. Copy it once, at the start of the reader.",
    ),
    (
        "CP12",
        "One scan can write an output more than once, and only the last value reaches the plant. Write it in one place.",
    ),
    ("CP24", "A variable is never used. Remove it."),
    ("L22", "The body of a `FOR` changes its control variable. Leave the loop with `EXIT`, or use `WHILE`."),
];

pub(super) const FAULTS: [(&str, &str); 9] = [
    ("division-by-zero", "An integer or a duration was divided by zero. Test the divisor first."),
    (
        "index",
        "The index of an array or a string, or the selector of a `MUX`, was outside its bounds. Test it first, or bound it with `LIMIT`.",
    ),
    ("subrange", "A value was outside its subrange type. Bound it with `LIMIT` before it is assigned."),
    ("null", "A reference or an interface was used before anything was assigned to it. Assign it first, or test it."),
    (
        "pointer",
        "A pointer was used outside the variable that it was taken from, or after `__DELETE`. Check its offset and the size that is copied.",
    ),
    (
        "endless-loop",
        "A loop passed `--loop-limit`, or its `BY` was 0. Inputs and timers stand still during a scan, so wait for them with `IF`.",
    ),
    (
        "call-depth",
        "Recursive or dynamically bound calls nested deeper than `--call-depth-limit`. End the recursion sooner, or raise the limit.",
    ),
    ("stop", "A STEP 5 program reached `STP`, which stops the processor."),
    (
        "range",
        "Under `--checked`, a result overflowed or was not finite, a conversion lost its value, or a function was given an argument outside its range. Use a wider type, or test the operands first.",
    ),
];

#[test]
fn every_rule_is_explained() {
    assert_eq!(RULES.map(|(name, _)| name), crate::audit::RULES);
}
