//! Action strings.
#![no_main]

// The parser alone, so that the rest of its crate need not be built.
#[path = "../../runtime/core/src/actions/parse.rs"]
mod parse;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    if let Ok(action) = parse::Action::parse(&text) {
        assert!(!action.name.is_empty() && text.contains(&action.name));
    }
});
