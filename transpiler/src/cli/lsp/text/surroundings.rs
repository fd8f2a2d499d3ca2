//! What has been typed just before the cursor: a path, or an open call.

use super::tokens::{Token, TokenKind, tokens};

pub(in crate::cli::lsp) struct Surroundings<'t> {
    text: &'t str,
    /// The code before the word that is being typed.
    before: Vec<Token<'t>>,
}

/// A call whose brackets the cursor is in.
pub(in crate::cli::lsp) struct OpenCall<'t> {
    pub callee: &'t str,
    /// The name of each argument so far, if it has one. The last is the one being typed.
    pub arguments: Vec<Option<&'t str>>,
    /// Whether nothing of that one stands before the cursor's word.
    pub is_at_start: bool,
}

impl<'t> Surroundings<'t> {
    /// `None` in a comment, a string or a number.
    pub fn of(text: &'t str, cursor: usize) -> Option<Self> {
        let mut before = tokens(text);
        before.truncate(before.partition_point(|it| it.start < cursor));
        if let Some(last) = before.last().filter(|it| cursor <= it.end()) {
            let is_open = cursor < last.end() || last.text.starts_with("//");
            match last.kind {
                TokenKind::Word => _ = before.pop(),
                TokenKind::Comment | TokenKind::Text | TokenKind::Pragma if is_open => return None,
                _ => {}
            }
        }
        before.retain(|it| !matches!(it.kind, TokenKind::Comment | TokenKind::Pragma));
        Some(Self { text, before })
    }

    pub fn follows_number(&self, cursor: usize) -> bool {
        self.before.last().is_some_and(|it| it.kind == TokenKind::Number && cursor <= it.end())
    }

    /// The path before a dot or a `#`, if one of them comes last.
    pub fn owner(&self) -> Option<&'t str> {
        let (last, earlier) = self.before.split_last()?;
        matches!(last.text, "." | "#").then(|| self.path_at_end(earlier).unwrap_or_default())
    }

    /// From the innermost outwards.
    pub fn open_calls(&self) -> Vec<OpenCall<'t>> {
        let start = self.before.iter().rposition(|it| it.text == ";").map_or(0, |at| at + 1);
        let mut open: Vec<OpenCall<'t>> = Vec::new();
        for (at, token) in self.before.iter().enumerate().skip(start) {
            match (token.text, open.last_mut()) {
                ("(" | "[", _) => {
                    let callee = self.path_at_end(&self.before[start..at]).filter(|_| token.text == "(");
                    open.push(OpenCall {
                        callee: callee.unwrap_or_default(),
                        arguments: vec![None],
                        is_at_start: false,
                    });
                }
                (")" | "]", _) => _ = open.pop(),
                (",", Some(call)) => call.arguments.push(None),
                (":=" | "=>", Some(call)) => {
                    call.arguments.last_mut().into_iter().for_each(|it| *it = Some(self.before[at - 1].text))
                }
                _ => {}
            }
        }
        let is_at_start = self.before.last().is_some_and(|it| matches!(it.text, "(" | ","));
        open.last_mut().into_iter().for_each(|call| call.is_at_start = is_at_start);
        open.into_iter().rev().filter(|call| !call.callee.is_empty()).collect()
    }

    /// Such as `line[2].drive^`.
    fn path_at_end(&self, tokens: &[Token<'_>]) -> Option<&'t str> {
        let mut depth = 0_usize;
        for (at, token) in tokens.iter().enumerate().rev() {
            match token.text {
                ";" => return None,
                ")" | "]" => depth += 1,
                "(" | "[" => depth = depth.checked_sub(1)?,
                "." | "^" => {}
                _ if depth > 0 => {}
                _ if token.kind != TokenKind::Word => return None,
                _ if at > 0 && tokens[at - 1].text == "." => {}
                _ => return self.text.get(token.start..tokens.last()?.end()),
            }
        }
        None
    }
}
