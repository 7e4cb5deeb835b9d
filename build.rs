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
        gather_hot_functions();
    }
}

/// Puts the functions that every app runs side by side, so that far fewer pages are loaded.
fn gather_hot_functions() {
    let setting = |name| std::env::var(name).unwrap_or_default();
    // GNU ld and lld read this kind of script; gold and mold do not.
    let has_own_linker =
        setting("CARGO_ENCODED_RUSTFLAGS").contains("link") || !setting("RUSTC_LINKER").is_empty();
    if setting("PROFILE") == "release" && !has_own_linker {
        println!("cargo::rerun-if-changed=hot-functions.ld");
        // Cargo keeps what is printed here when the checkout moves, and mends only paths in OUT_DIR.
        let copy = format!("{}/hot-functions.ld", setting("OUT_DIR"));
        if std::fs::copy("hot-functions.ld", &copy).is_ok() {
            println!("cargo::rustc-link-arg-bins=-T{copy}");
        }
    }
}
