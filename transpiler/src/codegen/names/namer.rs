//! Turns wishes into identifiers in Rust's casing, each unique in its scope.

use std::fmt::Write;

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use proc_macro2::Ident;
use rustc_hash::FxHashMap;

use crate::codegen::rust::build::ident;

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum extern false final fn for \
    gen if impl in let loop macro match mod move mut override priv pub ref return static struct trait true try type typeof \
    unsafe unsized use virtual where while yield";
/// These cannot be raw identifiers either.
const PATH_KEYWORDS: [&str; 4] = ["self", "Self", "super", "crate"];

#[derive(Clone, Copy)]
pub(in crate::codegen) enum Case {
    Snake,
    Camel,
    Shouting,
}

/// Hands out names that are unique within one scope.
#[derive(Clone, Default)]
pub(in crate::codegen) struct Namer {
    /// Each name that is taken, with the number to try next for it.
    taken: FxHashMap<String, u32>,
    reserved: &'static str,
}

impl Namer {
    pub fn reserving(reserved: &'static str) -> Self {
        Self { reserved, ..Self::default() }
    }

    pub fn name(&mut self, wish: &str, case: Case) -> Ident {
        self.name_unless(wish, case, |_| false)
    }

    pub fn release(&mut self, name: &Ident) {
        self.taken.remove(&name.to_string());
    }

    pub fn name_unless(&mut self, wish: &str, case: Case, is_hidden: impl Fn(&str) -> bool) -> Ident {
        let stem = cased(wish, case);
        let is_reserved = PATH_KEYWORDS.contains(&&*stem) || has_word(self.reserved, &stem) || is_hidden(&stem);
        let mut name = if is_reserved { format!("{stem}_") } else { stem.clone() };
        let separator = if matches!(case, Case::Camel) { "" } else { "_" };
        let first = name.clone();
        while self.taken.contains_key(&name) || is_hidden(&name) {
            let number = self.taken.entry(first.clone()).or_insert(2);
            name = format!("{stem}{separator}{number}");
            *number += 1;
        }
        self.taken.insert(name.clone(), 2);
        if has_word(KEYWORDS, &name) { ident(&format!("r#{name}")) } else { ident(&name) }
    }
}

fn has_word(words: &str, name: &str) -> bool {
    words.contains(name) && words.split(' ').any(|word| word == name)
}

fn cased(wish: &str, case: Case) -> String {
    let mut plain = String::with_capacity(wish.len());
    for letter in wish.chars() {
        // Rust warns of letters outside the common scripts, and of those that look like others.
        match letter {
            '\0'..='\u{7f}' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='į' | 'Ł'..='ň' | 'Ō'..='ž' | 'А'..='я' | '一'..='龥' => {
                plain.push(letter)
            }
            _ => _ = write!(plain, "u{:x}", u32::from(letter)),
        }
    }
    let name = match case {
        Case::Snake => plain.to_snake_case(),
        Case::Camel => plain.to_upper_camel_case(),
        Case::Shouting => plain.to_shouty_snake_case(),
    };
    if name.starts_with(char::is_alphabetic) { name } else { cased(&format!("n{name}"), case) }
}
