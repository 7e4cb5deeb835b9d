//! How the binary is linked.

/// The starts of the names in Lua's C interface, which C modules expect the binary to export.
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
    let is_static = target("FEATURE").contains("crt-static");
    if target("OS") == "linux" && target("ENV") == "gnu" && !is_static {
        // At a fixed address, each start is spared some 40,000 relocations and the pages they dirty.
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
}
