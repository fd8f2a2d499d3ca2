//! Writes a function for each rule, in terms of `syntax/parsers/steps.rs`.

use pest_meta::ast::RuleType;
use pest_meta::optimizer::{OptimizedExpr as Expr, OptimizedRule};

use crate::characters::{Characters, Set};

pub fn parser(file: &str, rules: &[OptimizedRule]) -> Result<String, String> {
    let mut writer = Writer { characters: Characters(rules), sets: Vec::new(), has_end: false };
    let functions = rules.iter().map(|rule| writer.function(rule)).collect::<Result<String, _>>()?;
    let names = || rules.iter().map(|rule| &rule.name);
    let end = if writer.has_end { "    EOI,\n" } else { "" };
    let end_arm = if writer.has_end { "        Rule::EOI => end(s, Rule::EOI),\n" } else { "" };
    let variants: String = names().map(|name| format!("    {name},\n")).collect();
    let arms: String = names().map(|name| format!("        Rule::{name} => r_{name}(s),\n")).collect();
    let set = |(number, Set { ascii, others }): (usize, &Set)| {
        format!("const S{number}: Set = Set::new({ascii:#x}, {others});\n")
    };
    let sets: String = writer.sets.iter().enumerate().map(set).collect();
    Ok(format!(
        "// Written from `{file}` by `cargo run -p st2rs-parsers`. Do not edit.\n\n\
        use super::steps::*;\n\n\
        #[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms, reason = \"the grammar names them\")]\n\
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]\n\
        pub enum Rule {{\n{end}{variants}}}\n\n\
        pub fn parse(rule: Rule, text: &str) -> Option<pest::iterators::Pairs<'_, Rule>> {{\n    \
        run(text, |s| match rule {{\n{end_arm}{arms}    }})\n}}\n\n\
        type S<'t> = State<'t, Rule>;\ntype O<'t> = Outcome<'t, Rule>;\n\n{sets}\n{functions}"
    ))
}

struct Writer<'g> {
    characters: Characters<'g>,
    sets: Vec<Set>,
    has_end: bool,
}

impl Writer<'_> {
    fn function(&mut self, OptimizedRule { name, ty, expr }: &OptimizedRule) -> Result<String, String> {
        let body = match ty {
            _ if name == "WHITESPACE" || name == "COMMENT" => return Err(format!("`{name}` is not supported")),
            RuleType::Silent => self.code(expr)?,
            RuleType::Normal => format!("node(s, Rule::{name}, {})", self.gated(expr)?),
            RuleType::Atomic => format!("atom(s, Rule::{name}, {})", self.gated(expr)?),
            _ => return Err(format!("the kind of rule that `{name}` is, is not supported")),
        };
        Ok(format!("fn r_{name}(s: S<'_>) -> O<'_> {{ {body} }}\n"))
    }

    fn set(&mut self, set: Set) -> String {
        if !self.sets.contains(&set) {
            self.sets.push(set);
        }
        format!("&S{}", self.sets.iter().take_while(|it| **it != set).count())
    }

    fn gate(&mut self, expr: &Expr) -> String {
        self.characters.gate(expr).map_or("None".into(), |set| format!("Some({})", self.set(set)))
    }

    /// The gate and the parser, as two arguments.
    fn gated(&mut self, expr: &Expr) -> Result<String, String> {
        Ok(format!("{}, {}", self.gate(expr), self.value(expr)?))
    }

    /// The parser as a value.
    fn value(&mut self, expr: &Expr) -> Result<String, String> {
        Ok(match expr {
            Expr::Ident(name) if self.characters.rule(name).is_some() => format!("r_{name}"),
            _ => format!("|s| {}", self.code(expr)?),
        })
    }

    /// An expression that takes the state `s`, and gives the outcome.
    fn code(&mut self, expr: &Expr) -> Result<String, String> {
        if let Some(set) = self.characters.as_set(expr) {
            return Ok(format!("one_of(s, {})", self.set(set)));
        }
        Ok(match expr {
            Expr::Str(text) => format!("exactly(s, {text:?})"),
            Expr::Insens(text) => format!("s.match_insensitive({text:?})"),
            Expr::Skip(ends) => format!("s.skip_until(&{ends:?})"),
            Expr::Ident(name) => self.call(name)?,
            Expr::Seq(..) => format!("sequence(s, {}, |s| {{ {} }})", self.gate(expr), self.steps(expr)?),
            Expr::Choice(..) => format!("'c: {{ {} }}", self.choices(expr)?),
            Expr::Opt(inner) => format!("optional(s, {})", self.gated(inner)?),
            Expr::Rep(inner) => match self.characters.as_set(inner) {
                Some(set) => format!("any_of(s, {})", self.set(set)),
                None => format!("repeat(s, {})", self.gated(inner)?),
            },
            Expr::PosPred(inner) | Expr::NegPred(inner) => {
                let is_wanted = matches!(expr, Expr::PosPred(_));
                match self.characters.as_set(inner) {
                    Some(set) => format!("next_is(s, {is_wanted}, {})", self.set(set)),
                    None => format!("ahead(s, {is_wanted}, {})", self.gated(inner)?),
                }
            }
            Expr::Push(inner) => format!("s.stack_push({})", self.value(inner)?),
            Expr::RestoreOnErr(inner) => format!("s.restore_on_err({})", self.value(inner)?),
            _ => return Err(format!("`{expr}` is not supported")),
        })
    }

    fn steps(&mut self, expr: &Expr) -> Result<String, String> {
        let Expr::Seq(first, rest) = expr else { return self.code(expr) };
        Ok(format!("let s = {}?; {}", self.code(first)?, self.steps(rest)?))
    }

    /// The inside of a block with the label `'c`.
    fn choices(&mut self, expr: &Expr) -> Result<String, String> {
        let Expr::Choice(first, rest) = expr else { return self.code(expr) };
        Ok(format!("let s = or!('c, {}); {}", self.code(first)?, self.choices(rest)?))
    }

    fn call(&mut self, name: &str) -> Result<String, String> {
        self.has_end |= name == "EOI";
        Ok(match name {
            _ if self.characters.rule(name).is_some() => format!("r_{name}(s)"),
            "SOI" => "s.start_of_input()".into(),
            "EOI" => "end(s, Rule::EOI)".into(),
            "PEEK" => "s.stack_peek()".into(),
            "POP" => "s.stack_pop()".into(),
            "LETTER" | "WHITE_SPACE" => format!("s.match_char_by(pest::unicode::{name})"),
            _ => return Err(format!("`{name}` is not supported")),
        })
    }
}
