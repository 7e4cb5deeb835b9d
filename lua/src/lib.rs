//! Runs Lua scripts. This is the only crate that knows of Lua.

mod binding;
mod jobs;
mod modules;
mod native;
mod report;
mod runtime;
mod scheduler;

pub use report::Report;
pub use runtime::{Options, Runtime};
