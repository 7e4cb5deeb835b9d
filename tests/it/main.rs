//! The built binary, as users meet it. All modules share one test program, which links once.

#[cfg(unix)]
mod bundle;
mod check;
mod command_line;
mod conformance;
#[cfg(unix)]
mod console;
#[cfg(unix)]
mod examples;
#[cfg(unix)]
mod files;
mod generated;
#[cfg(unix)]
mod hazards;
mod http;
mod lua_tests;
#[cfg(unix)]
mod monkey;
#[cfg(unix)]
mod pick;
#[cfg(unix)]
mod pipes;
mod projects;
#[cfg(unix)]
mod reload;
#[cfg(unix)]
mod rocks;
mod support;
#[cfg(unix)]
mod terminal;
mod test_command;
