//! Source text as an editor sees it, whether or not it is a program.

mod positions;
mod surroundings;
mod tokens;

pub(super) use positions::{offset_in, offset_of, position_of, width};
pub(super) use surroundings::{OpenCall, Surroundings};
pub(super) use tokens::{KEYWORDS, Token, TokenKind, is_keyword, tokens};
