//! Markup in both dialects. Escaped, or given as a variable, any text must show as it is.
#![no_main]

use tuirun_fuzz::assert_draws_safely;
use tuirun_text::{Dialect, Text, markup};

fn assert_is_plain(text: &Text, source: &str) {
    assert_eq!(text.as_str(), Text::plain(source).as_str());
    assert_eq!(text.spans(), []);
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = String::from_utf8_lossy(bytes);
    let console = |source: &str| markup::console(source, Some(Default::default()));

    assert_draws_safely(&markup::content(&source), Dialect::Content, bytes.len());
    let filled = markup::content_with(&source, &|name| Some(format!("'{name}]")));
    assert_draws_safely(&filled, Dialect::Content, bytes.len());
    if let Ok(text) = console(&source) {
        assert_draws_safely(&text, Dialect::Console, bytes.len());
    }

    let escaped = markup::escape(&source);
    assert_is_plain(&markup::content(&escaped), &source);
    assert_is_plain(&console(&escaped).expect("escaped text has no tags"), &source);
    assert_is_plain(&markup::content_with("$it", &|_| Some(source.to_string())), &source);
});
