//! Exports Lua's C interface from the binary, where C modules expect to find it.

/// The starts of the names in that interface.
const PREFIXES: [&str; 3] = ["lua_", "luaL_", "luaopen_"];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let target = |key: &str| std::env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    if target("VENDOR") == "apple" {
        println!("cargo::rustc-link-arg-bins=-Wl,-export_dynamic");
    } else if target("FAMILY") == "unix" {
        for prefix in PREFIXES {
            println!("cargo::rustc-link-arg-bins=-Wl,--export-dynamic-symbol={prefix}*");
        }
    }
}
