//! The Lua modules that are built into tuirun.

/// Each module's name, as `require` takes it, and its source.
pub const MODULES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/modules.rs"));

/// The editor types that are not generated, each with its file's name.
pub const DEFINITIONS: &[(&str, &str)] = &[
    ("shapes.lua", include_str!("../types/shapes.lua")),
    ("testing.lua", include_str!("../types/testing.lua")),
];

const CHUNKS: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/chunks.rs"));

/// The module `name`, compiled when tuirun was, so that no app's start waits for that.
pub fn chunk(name: &str) -> Option<&'static [u8]> {
    CHUNKS.iter().find(|(known, _)| *known == name).map(|(_, chunk)| *chunk)
}
