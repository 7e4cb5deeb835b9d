//! Modules from `lua_modules`, `LUA_PATH` and `LUA_CPATH`, in Lua and in C.

use crate::support::Project;

/// It declares the little of Lua's interface that it uses, so that it needs no headers.
const C_MODULE: &str = r#"
typedef struct lua_State lua_State;
long long luaL_checkinteger(lua_State *, int);
void lua_pushinteger(lua_State *, long long);
void lua_pushcclosure(lua_State *, int (*)(lua_State *), int);
const char *luaL_gsub(lua_State *, const char *, const char *, const char *);

static int twice(lua_State *L) { lua_pushinteger(L, 2 * luaL_checkinteger(L, 1)); return 1; }
int luaopen_tiny(lua_State *L) { lua_pushcclosure(L, twice, 0); return 1; }
int luaopen_tiny_name(lua_State *L) { luaL_gsub(L, "a-b", "-", "+"); return 1; }
"#;

const USES_C_MODULE: &str =
    "local twice = require('tiny') print(twice(21), (pcall(twice, {})), (require('tiny.name')))";

fn compile(project: &Project, folder: &str) {
    let flags = if cfg!(target_vendor = "apple") { "-undefined dynamic_lookup" } else { "" };
    project.write("tiny.c", C_MODULE);
    let line = format!("mkdir -p {folder} && cc -shared -fPIC {flags} tiny.c -o {folder}/tiny.so");
    project.run_shell(&line).success();
}

#[test]
fn the_nearest_source_of_a_module_wins() {
    let project = Project::new();
    project.write("p/src/app.lua", "for n in ('abcd'):gmatch('.') do io.write((require(n))) end");
    let places = [("p/src", "a"), ("p/lua_modules/share/lua/5.4", "ab"), ("p/lua_modules", "abc")];
    for (rank, (folder, names)) in places.into_iter().chain([("path", "abcd")]).enumerate() {
        for name in names.chars() {
            project.write(&format!("{folder}/{name}.lua"), format!("return {rank}"));
        }
    }
    assert_eq!(project.run_shell("LUA_PATH='path/?.lua;;' tuirun p/src").success(), "0123");
}

#[test]
fn a_folder_that_all_users_share_is_no_project() {
    let project = Project::new();
    project
        .write("all/lua_modules/m.lua", "")
        .write("all/p/app.lua", "print((pcall(require, 'm')))");
    let printed = project.run_shell("tuirun all/p && chmod 1777 all && tuirun all/p").success();
    assert_eq!(printed, "true\nfalse\n");
}

#[test]
fn a_missing_module_lists_where_it_was_sought() {
    let project = Project::with_script("require('absent')");
    project.write("lua_modules/other.lua", "");
    let message = project.run(&["app.lua"]).failure(1);
    assert!(message.contains("lua_modules") && message.contains("/usr/share/lua/5.4/absent.lua"));
    let message = project.run_shell("LUA_PATH='only/?.lua' tuirun app.lua").failure(1);
    assert!(message.contains("only/absent.lua") && !message.contains("/usr/share"), "{message}");
}

#[test]
fn a_c_module_loads_from_lua_cpath() {
    let project = Project::with_script(USES_C_MODULE);
    compile(&project, "libs");
    let printed = project.run_shell("LUA_CPATH='libs/?.so' tuirun app.lua").success();
    assert_eq!(printed, "42\tfalse\ta+b\n");
}

#[test]
fn a_c_module_loads_from_lua_modules_and_from_a_bundle() {
    let project = Project::new();
    project.write("p/app.lua", USES_C_MODULE);
    compile(&project, "p/lua_modules/lib/lua/5.4");
    assert_eq!(project.run(&["p"]).success(), "42\tfalse\ta+b\n");
    assert!(!project.run(&["bundle", "p", "-o", "tool"]).success().contains("warning"));
    assert_eq!(project.run_shell("rm -r p && ./tool").success(), "42\tfalse\ta+b\n");
}

#[test]
fn a_library_that_cannot_load_is_named() {
    let project = Project::with_script("require('broken')");
    project.write("lua_modules/broken.so", "not a library");
    let message = project.run(&["app.lua"]).failure(1);
    assert!(message.contains("`broken`") && message.contains("broken.so"), "{message}");
}
