//! From text to rules.

mod lexer;
mod parser;
mod scope;

pub(crate) use lexer::{Kind, Token, span_of, tokenize};
pub(crate) use parser::{Parsed, Rule, parse_block, parse_sheet};
pub(crate) use scope::Scope;
