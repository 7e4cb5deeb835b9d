//! The built binary, as users meet it. All modules share one test program, which links once.

mod check;
mod command_line;
mod conformance;
#[cfg(unix)]
mod console;
#[cfg(unix)]
mod files;
mod http;
mod lua_tests;
#[cfg(unix)]
mod pick;
#[cfg(unix)]
mod pipes;
#[cfg(unix)]
mod reload;
mod support;
#[cfg(unix)]
mod terminal;
mod test_command;
