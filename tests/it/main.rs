//! The built binary, as users meet it. All modules share one test program, which links once.

mod check;
mod command_line;
mod conformance;
mod support;
