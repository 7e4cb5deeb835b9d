//! The Lua modules that are built into tuirun.

/// Each module's name, as `require` takes it, and its source.
pub const MODULES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/modules.rs"));

/// The editor types that are not generated, each with its file's name.
pub const DEFINITIONS: &[(&str, &str)] = &[
    ("shapes.lua", include_str!("../types/shapes.lua")),
    ("testing.lua", include_str!("../types/testing.lua")),
];

/// The source of the module `name`.
pub fn source(name: &str) -> Option<&'static str> {
    MODULES.iter().find(|(known, _)| *known == name).map(|(_, source)| *source)
}
