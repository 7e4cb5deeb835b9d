//! What Rust and scripts hand each other, with no word of Lua in it.
//!
//! A [`Value`] is any script value. A [`Signature`] binds a call's values to named [`Args`]. An
//! [`ObjectType`] describes a Rust type once, and both the script binding and the reference are
//! made from that description.

mod args;
mod convert;
mod error;
mod function;
mod numerals;
mod object;
mod repeats;
mod signature;
mod table;
mod text;
mod value;

pub use args::Args;
pub use convert::FromValue;
pub use error::{Error, Result};
pub use function::{Callable, Function};
pub use numerals::DecimalMark;
pub use object::{
    Described, Method, Object, ObjectType, Operator, Property, Shared, TypeBuilder, TypeRef,
};
pub use repeats::{VISITS_BEFORE_CHECK, check_repeats};
pub use signature::{Parameter, Signature};
pub use table::{ListVisitor, StringsVisitor, Table, TableSource, visit_list};
pub use text::{Pattern, text_functions};
pub use value::{NodeId, Value};
