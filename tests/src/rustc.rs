//! Runs of rustc and clippy over many generated modules, with each error traced to its module.

use crate::workspace::RUNTIME;
use st2rs::internal::command::Runtime;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fmt, fs};

/// A number, which makes the name `module_7`, and the text.
pub(crate) type Module<'a> = (usize, &'a str);

/// What the compiler said, by module. Under `None` is what lies in no module.
pub(crate) struct Errors(BTreeMap<Option<usize>, String>);

impl fmt::Display for Errors {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.values().try_for_each(|text| formatter.write_str(text))
    }
}

/// Unlike the command, this keeps overflow checks on: generated code must not panic in a user's debug build either.
pub(crate) fn executable(folder: &Path, root: &str, modules: &[Module]) -> Result<PathBuf, Errors> {
    let executable = folder.join("root").with_extension(std::env::consts::EXE_EXTENSION);
    let mut rustc = RUNTIME.command(Runtime::rustc());
    rustc.args(["-Cdebug-assertions=on", "-Cstrip=symbols", "--cap-lints=allow", "-o"]).arg(&executable);
    compile(rustc, folder, root, modules).map(|()| executable)
}

/// As `st2rs verify` builds it.
pub(crate) fn optimised(folder: &Path, root: &str, modules: &[Module]) -> Result<PathBuf, Errors> {
    let executable = folder.join("root").with_extension(std::env::consts::EXE_EXTENSION);
    let mut rustc = RUNTIME.command(Runtime::rustc());
    rustc.args(["-Copt-level=2", "-Cstrip=symbols", "--cap-lints=allow", "-o"]).arg(&executable);
    compile(rustc, folder, root, modules).map(|()| executable)
}

/// Clippy's lints that judge a PLC program's logic and names. Any other finds a fault in its translation.
const LINTS_OF_LOGIC: &str = "\
    absurd_extreme_comparisons almost_swapped approx_constant assign_op_pattern bad_bit_mask blocks_in_conditions \
    bool_comparison collapsible_if collapsible_match disallowed_names double_comparisons enum_variant_names eq_op \
    erasing_op float_equality_without_abs identity_op if_same_then_else ifs_same_cond implicit_saturating_sub \
    impossible_comparisons ineffective_bit_mask int_plus_one len_without_is_empty let_and_return manual_checked_ops \
    manual_clamp manual_div_ceil manual_is_multiple_of manual_memcpy manual_range_contains manual_range_patterns \
    manual_rem_euclid manual_swap match_single_binding misrefactored_assign_op modulo_one mut_range_bound \
    needless_bool needless_bool_assign needless_ifs needless_lifetimes needless_range_loop needless_return \
    neg_cmp_op_on_partial_ord neg_multiply never_loop nonminimal_bool only_used_in_recursion \
    overly_complex_bool_expr redundant_comparisons redundant_locals reversed_empty_ranges self_assignment \
    self_named_constructors should_implement_trait single_match suspicious_operation_groupings too_many_arguments \
    while_immutable_condition wrong_self_convention";

/// Stricter than a user's build: of all the lints that generated items allow, only those of logic stay allowed.
pub(crate) fn lint(folder: &Path, modules: &[Module]) -> Result<(), Errors> {
    let allowed = Vec::from_iter(LINTS_OF_LOGIC.split(' ').map(|lint| format!("clippy::{lint}"))).join(", ");
    let narrowed = |text: &str| text.replace("#[allow(clippy::all", &format!("#[allow({allowed}"));
    let texts = Vec::from_iter(modules.iter().map(|(_, text)| narrowed(text)));
    let modules = &Vec::from_iter(modules.iter().zip(&texts).map(|((number, _), text)| (*number, text.as_str())));
    let mut clippy = RUNTIME.command("clippy-driver");
    clippy.args(["--crate-type=lib", "--emit=metadata", "-Dwarnings"]);
    compile(clippy, folder, "#![no_std]\n#![forbid(unsafe_code)]\n", modules)
}

/// Leaves out the modules that have errors until the rest pass, since one kind of error can hide another. Gives the
/// result for the rest, and the errors of each module that was left out.
pub(crate) fn sift<T>(
    modules: &[Module],
    attempt: impl Fn(&[Module]) -> Result<T, Errors>,
) -> (Option<T>, BTreeMap<usize, String>) {
    let (mut remaining, mut rejected) = (modules.to_vec(), BTreeMap::new());
    while !remaining.is_empty() {
        let errors = match attempt(&remaining) {
            Ok(result) => return (Some(result), rejected),
            Err(errors) => errors,
        };
        if errors.0.keys().all(Option::is_none) {
            rejected.extend(remaining.iter().map(|&(number, _)| (number, format!("its batch failed: {errors}"))));
        }
        rejected.extend(errors.0.into_iter().filter_map(|(number, text)| Some((number?, text))));
        remaining.retain(|(number, _)| !rejected.contains_key(number));
    }
    (None, rejected)
}

fn compile(mut compiler: Command, folder: &Path, root: &str, modules: &[Module]) -> Result<(), Errors> {
    let mut root = root.to_owned();
    for (number, text) in modules {
        fs::write(folder.join(format!("module_{number}.rs")), text).unwrap();
        root += &format!("pub mod module_{number};\n");
    }
    fs::write(folder.join("root.rs"), root).unwrap();
    let output = compiler.current_dir(folder).args(["--error-format=json", "root.rs"]).output();
    let output = output.unwrap_or_else(|error| panic!("cannot start {:?}: {error}", compiler.get_program()));
    if output.status.success() {
        return Ok(());
    }
    let mut errors = BTreeMap::<_, String>::new();
    for line in String::from_utf8_lossy(&output.stderr).lines() {
        let message: serde_json::Value = serde_json::from_str(line).unwrap_or_default();
        let rendered = message["rendered"].as_str().unwrap_or(line);
        let module = rendered.split_once("--> module_").and_then(|(_, rest)| rest.split('.').next()?.parse().ok());
        errors.entry(module).or_default().push_str(rendered);
    }
    Err(Errors(errors))
}
