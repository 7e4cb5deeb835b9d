//! What other programs print.
#![no_main]

use tuirun_fuzz::assert_draws_safely;
use tuirun_text::{Dialect, Text};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = Text::from_ansi(&String::from_utf8_lossy(bytes));
    assert_draws_safely(&text, Dialect::Console, bytes.len());
});
