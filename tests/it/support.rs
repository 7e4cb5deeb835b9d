//! What the tests share: a folder to run the binary in, and a terminal to run it on.

mod project;
#[cfg(unix)]
mod session;

use std::time::Duration;

pub use project::{Finished, Project};
#[cfg(unix)]
pub use session::Session;

/// How long anything may take before its test fails. No passing test waits this long.
pub const PATIENCE: Duration = Duration::from_secs(60);
