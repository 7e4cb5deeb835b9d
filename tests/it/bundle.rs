//! `tuirun bundle`, and the executables that it makes.

use std::fs;

use crate::support::{Project, Session};

/// Bundles `src` as `tool`, removes the sources, and gives what was printed.
fn bundle(project: &Project, options: &[&str]) -> String {
    let printed = project.run(&[&["bundle", "src", "-o", "tool"], options].concat()).success();
    fs::remove_dir_all(project.path("src")).unwrap();
    printed
}

#[test]
fn modules_and_data_are_found_with_the_sources_gone() {
    let project = Project::new();
    let script = r#"
        local fs = require("tui").fs
        print((require("parts." .. arg[1])), (require("rock")), table.concat(arg, " "))
        print(fs.read(fs.beside("data/é.txt")), #fs.list(fs.beside("data")))
        print(io.open((arg[0]:gsub("app%.lua$", "one.bin"))):read("a"):byte(1, 2))
        os.exit(3)"#;
    project.write("src/app.lua", script).write("src/parts/new/init.lua", "return 'computed'");
    project.write("src/lua_modules/share/lua/5.4/rock.lua", "return 'rock'");
    project.write("src/data/é.txt", "text").write("src/one.bin", [0, 255]);
    bundle(&project, &["--include", "src/data", "src/one.bin"]);
    let finished = project.run_shell("cd / && \"$HOME/tool\" new --help");
    assert_eq!(finished.stdout, "computed\trock\tnew --help\ntext\t1\n0\t255\n");
    assert_eq!(finished.status, Some(3));
}

#[test]
fn an_app_has_its_stylesheets_and_its_threads_have_its_files() {
    let project = Project::new();
    let script = r##"
        local tui = require("tui")
        local App = tui.App:extend("A", { css_path = { "app.tcss", "../look/shared.tcss" } })
        function App:compose() return { tui.widgets.Label { "", id = "out" } } end
        function App:on_mount()
          local worker = self:run_worker(function()
            local fs = require("tui").fs
            return require("later") .. fs.read(fs.beside("word.txt"))
          end, { thread = true })
          self:query_one("#out"):update(worker:wait())
        end
        return App"##;
    project.write("src/app.lua", script).write("src/later.lua", "return 'from a '");
    project.write("src/app.tcss", "Label { border: double red; }").write("src/word.txt", "thread");
    project.write("look/shared.tcss", "Label { padding: 0 2; }");
    bundle(&project, &["-i", "src/word.txt"]);
    fs::remove_dir_all(project.path("look")).unwrap();
    let mut session = Session::spawn(project.shell("exec ./tool"));
    assert_eq!(session.wait_for("║  from a thread  ║").send("\x11").wait_for_exit(), Some(0));
}

#[test]
fn it_says_what_it_packed_and_what_may_be_missing() {
    let project = Project::new();
    project.write("src/app.lua", "local a, b = 'notes.txt', require 'lpeg' -- require 'no'");
    for left_out in [".env", ".git/x.lua", "app_test.lua", "spec/help.lua", "notes.txt"] {
        project.write(&format!("src/{left_out}"), "");
    }
    project.write("src/ui/app.tcss", "");
    let printed = bundle(&project, &[]);
    let lines: Vec<_> = printed.lines().map(str::trim).collect();
    assert_eq!(lines[..2], ["56 B  app.lua", "0 B  ui/app.tcss"]);
    assert!(lines[2].starts_with("Packed 2 files into tool"));
    let warnings = [
        "warning: app.lua names src/notes.txt; to pack it, add --include src/notes.txt",
        "warning: app.lua requires `lpeg`, which is not packed; install it in lua_modules",
    ];
    assert_eq!(lines[3..], warnings);
}

#[test]
fn only_an_earlier_bundle_is_written_over() {
    let project = Project::new();
    project.write("src/app.lua", "print(1)").write("notes", "mine");
    assert!(project.run(&["bundle", "src", "-o", "notes"]).failure(1).contains("not a bundle"));
    assert!(project.run(&["bundle", "src"]).failure(1).contains("src: it is a folder"));
    assert_eq!(project.read("notes"), "mine");
    project.run(&["bundle", "src", "-o", "tool"]).success();
    assert_eq!(project.run_shell("./tool").success(), "1\n");
    project.write("src/app.lua", "print(2)");
    bundle(&project, &[]);
    assert_eq!(project.run_shell("./tool").success(), "2\n");
}

#[test]
fn a_fault_in_the_input_makes_no_bundle() {
    let project = Project::with_script("local = 1");
    assert!(project.run(&["bundle", "app.lua", "-o", "t"]).failure(1).starts_with("app.lua:1:7:"));
    project.write("app.lua", "");
    let message = project.run(&["bundle", "app.lua", "-o", "t", "-i", "gone.csv"]).failure(1);
    assert!(message.starts_with("cannot include gone.csv:"), "{message}");
    assert!(!project.path("t").exists());
}

#[test]
fn a_damaged_or_newer_payload_is_refused() {
    let project = Project::new();
    project.write("src/app.lua", "print('ran')");
    bundle(&project, &[]);
    let whole = fs::read(project.path("tool")).unwrap();
    let with_byte = |from_end: usize, byte| {
        let mut bytes = whole.clone();
        bytes[whole.len() - from_end] = byte;
        bytes
    };
    let mut cases = vec![
        (with_byte(26, b'!'), "damaged"),
        (with_byte(17, 0x7f), "damaged"),
        (with_byte(12, 9), "has format 9, and this runtime reads only format 1"),
    ];
    if !cfg!(target_vendor = "apple") {
        cases.push((whole[..whole.len() - 30].to_vec(), "cut short"));
    }
    for (bytes, cause) in cases {
        // Written by another process, since a file that this one has open may not be run.
        project.write("changed", bytes);
        let message = project.run_shell("cat changed > tool && ./tool").failure(1);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn unpacked_code_is_restored_and_written_data_is_kept() {
    let project = Project::new();
    let script = r#"
        local fs = require("tui").fs
        local count = fs.read(fs.beside("count")) + 1
        fs.write(fs.beside("count"), tostring(count))
        fs.write(arg[0], "error('changed')")
        print(count)"#;
    project.write("src/app.lua", script).write("src/count", "0");
    bundle(&project, &["-i", "src/count"]);
    assert_eq!(project.run_shell("./tool && ./tool").success(), "1\n2\n");
    let without_cache = "mkdir tmp && XDG_CACHE_HOME=$HOME/tool TMPDIR=$HOME/tmp ./tool && ls tmp";
    assert_eq!(project.run_shell(without_cache).success(), "1\n");
}

#[test]
fn only_the_user_can_open_the_unpacked_files() {
    let project = Project::new();
    project.write("src/app.lua", r#"os.execute("ls -ld " .. arg[0]:gsub("/app%.lua$", ""))"#);
    bundle(&project, &[]);
    for command in ["./tool", "XDG_CACHE_HOME=$HOME/tool ./tool"] {
        let listed = project.run_shell(&format!("umask 022 && {command}")).success();
        assert!(listed.starts_with("drwx------"), "{listed}");
    }
}

#[test]
fn a_new_build_clears_out_those_that_are_old_and_not_running() {
    let project = Project::new();
    let cache = project.path(".cache/tuirun/bundles");
    let build = |name: &str| {
        let script = format!("print('{name} is up') if arg[1] then io.read() end");
        project.write(&format!("{name}/app.lua"), script).write(&format!("{name}/{name}.lua"), "");
        project.run(&["bundle", name, "-o", &format!("{name}.bin")]).success();
    };
    let run = |name: &str| project.run_shell(&format!("./{name}.bin")).success();
    let unpacked = |name: &str| {
        let mut folders = fs::read_dir(&cache).unwrap().map(|entry| entry.unwrap().path());
        folders.any(|folder| folder.join(format!("{name}.lua")).exists())
    };
    ["old", "running", "reused", "new"].into_iter().for_each(build);
    run("old");
    run("reused");
    let mut running = Session::spawn(project.shell("exec ./running.bin wait"));
    running.wait_for("running is up");
    project.write(".cache/tuirun/bundles/other/other.lua", "");
    project.run_shell("touch -t 200001010000 .cache/tuirun/bundles/*").success();
    run("reused");
    run("new");
    assert_eq!(["running", "reused", "new", "other"].map(unpacked), [true; 4]);
    assert!(!unpacked("old"));
    assert_eq!(run("old"), "old is up\n");
    assert_eq!(running.send("\n").wait_for_exit(), Some(0));
}

#[test]
fn a_new_project_bundles_under_its_own_name() {
    let project = Project::new();
    project.run_shell("tuirun new tally && cd tally && tuirun bundle app.lua").success();
    let again = project.run_shell("cd tally && tuirun bundle app.lua && mv tally ../t").success();
    assert!(!again.contains("warning"), "{again}");
    fs::remove_dir_all(project.path("tally")).unwrap();
    let mut session = Session::spawn(project.shell("exec ./t"));
    assert_eq!(session.wait_for("Reset").send("q").wait_for_exit(), Some(0));
}
