//! The `tuirun` command line.

fn main() {}
