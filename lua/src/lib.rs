//! Runs Lua scripts. This is the only crate that knows of Lua.

mod binding;
mod devtools;
mod driver;
#[allow(unsafe_code)]
mod interrupt;
mod jobs;
mod modules;
mod native;
mod reload;
mod report;
mod rocks;
mod route;
mod runtime;
mod scheduler;
mod syntax;
mod testing;
mod tools;

pub use driver::Script;
pub use reload::run_restarting;
pub use report::Report;
pub use rocks::find_rocks;
pub use runtime::{Options, Runtime};
pub use syntax::{SyntaxError, find_syntax_error};
pub use testing::{TestOptions, TestResult, Verdict};
