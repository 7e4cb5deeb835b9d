//! Hazards that need a whole process. Those that do not are in `tests/lua/hazards`.

mod control_bytes;
mod files;
#[cfg(target_os = "linux")]
mod leaks;
mod leaving;
mod saving;
