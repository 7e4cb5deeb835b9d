//! Runs Lua scripts. This is the only crate that knows of Lua.

mod binding;
mod driver;
#[allow(unsafe_code)]
mod interrupt;
mod jobs;
mod modules;
mod native;
mod report;
mod rocks;
mod runtime;
mod scheduler;
mod syntax;
mod testing;
mod tools;

pub use driver::Script;
pub use report::Report;
pub use rocks::find_rocks;
pub use runtime::{Options, Runtime};
pub use syntax::{SyntaxError, find_syntax_error};
pub use testing::{TestOptions, TestResult, Verdict};
