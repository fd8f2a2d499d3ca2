//! Which characters a part of a grammar can start with, and which parts are no more than a set of characters.

use pest_meta::ast::RuleType;
use pest_meta::optimizer::{OptimizedExpr as Expr, OptimizedRule};

#[derive(Clone, Copy, PartialEq)]
pub struct Set {
    /// A bit for each character of ASCII.
    pub ascii: u128,
    /// Whether it has all the others.
    pub others: bool,
}

impl Set {
    const NONE: Self = Self { ascii: 0, others: false };
    const ALL: Self = Self { ascii: u128::MAX, others: true };

    fn ascii(is_in: impl Fn(&u8) -> bool) -> Self {
        Self { ascii: (0..128).filter(is_in).map(|byte| 1 << byte).sum(), others: false }
    }

    /// `None` if it would have only some of the characters outside ASCII.
    fn range(low: char, high: char) -> Option<Self> {
        let others = low <= '\u{80}' && high == char::MAX;
        (others || high.is_ascii()).then(|| Self { others, ..Self::ascii(|&it| (low..=high).contains(&it.into())) })
    }

    fn or(self, other: Self) -> Self {
        Self { ascii: self.ascii | other.ascii, others: self.others || other.others }
    }
}

pub struct Characters<'g>(pub &'g [OptimizedRule]);

impl Characters<'_> {
    pub fn rule(&self, name: &str) -> Option<&OptimizedRule> {
        self.0.iter().find(|rule| rule.name == name)
    }

    /// The set, if the expression takes one of its characters and makes no node.
    pub fn as_set(&self, expr: &Expr) -> Option<Set> {
        match expr {
            Expr::Str(text) => Set::range(text.parse().ok()?, text.parse().ok()?),
            Expr::Range(low, high) => Set::range(low.parse().ok()?, high.parse().ok()?),
            Expr::Choice(one, other) => Some(self.as_set(one)?.or(self.as_set(other)?)),
            Expr::Seq(first, second) => {
                let Expr::NegPred(excluded) = &**first else { return None };
                let (excluded, set) = (self.as_set(excluded)?, self.as_set(second)?);
                Some(Set { ascii: set.ascii & !excluded.ascii, others: set.others && !excluded.others })
            }
            Expr::Ident(name) => match &**name {
                "ANY" => Some(Set::ALL),
                "ASCII_ALPHA" => Some(Set::ascii(u8::is_ascii_alphabetic)),
                "ASCII_ALPHANUMERIC" => Some(Set::ascii(u8::is_ascii_alphanumeric)),
                "ASCII_BIN_DIGIT" => Set::range('0', '1'),
                "ASCII_DIGIT" => Set::range('0', '9'),
                "ASCII_HEX_DIGIT" => Some(Set::ascii(u8::is_ascii_hexdigit)),
                _ => self.as_set(&self.rule(name).filter(|rule| rule.ty == RuleType::Silent)?.expr),
            },
            _ => None,
        }
    }

    /// A set outside of which the expression is sure to fail, as it then does at the end of the text.
    pub fn gate(&self, expr: &Expr) -> Option<Set> {
        let (set, may_pass) = self.start(expr);
        (!may_pass).then_some(set)
    }

    /// To succeed, it needs a character of the set; or, if the flag is set, it may instead take nothing.
    fn start(&self, expr: &Expr) -> (Set, bool) {
        match expr {
            Expr::Str(text) | Expr::Insens(text) => match text.bytes().next() {
                Some(first) => {
                    let ignores_case = matches!(expr, Expr::Insens(_));
                    let set = Set::ascii(|it| *it == first || ignores_case && it.eq_ignore_ascii_case(&first));
                    (Set { others: !first.is_ascii(), ..set }, false)
                }
                None => (Set::NONE, true),
            },
            Expr::Seq(first, rest) => match self.start(first) {
                (set, true) => {
                    let (later, may_pass) = self.start(rest);
                    (set.or(later), may_pass)
                }
                certain => certain,
            },
            Expr::Choice(one, other) => {
                let (one, other) = (self.start(one), self.start(other));
                (one.0.or(other.0), one.1 || other.1)
            }
            Expr::Opt(inner) | Expr::Rep(inner) => (self.start(inner).0, true),
            Expr::PosPred(inner) => self.gate(inner).map_or((Set::NONE, true), |set| (set, false)),
            Expr::NegPred(_) => (Set::NONE, true),
            Expr::Push(inner) | Expr::RestoreOnErr(inner) => self.start(inner),
            _ => {
                let rule = if let Expr::Ident(name) = expr { self.rule(name) } else { None };
                let known = rule.map(|rule| self.start(&rule.expr)).or_else(|| Some((self.as_set(expr)?, false)));
                known.unwrap_or((Set::ALL, true))
            }
        }
    }
}
