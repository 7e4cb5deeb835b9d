//! What `tui.fs` promises about the disk itself.

use std::fs::{self, Permissions};
use std::io::{BufRead, BufReader};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Stdio;

use crate::support::{Finished, Project};

fn project(source: &str) -> Project {
    Project::with_script(&format!("local tui = require('tui')\nlocal fs = tui.fs\n{source}"))
}

#[test]
fn a_write_keeps_permissions_and_links() {
    let project = project("assert(fs.write('link', 'new'))");
    project.write("data/secret", "old");
    fs::set_permissions(project.path("data/secret"), Permissions::from_mode(0o640)).unwrap();
    symlink("data/secret", project.path("link")).unwrap();
    project.run(&["app.lua"]).success();
    assert_eq!(project.read("data/secret"), "new");
    assert!(project.path("link").is_symlink());
    assert_eq!(project.path("link").metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn a_write_that_runs_out_of_room_leaves_the_old_file_and_nothing_else() {
    let project = project("print(fs.write('data/file', ('x'):rep(100000)))");
    project.write("data/file", "old");
    let mut limited = project.shell("ulimit -f 8; tuirun app.lua");
    let printed = Finished::of(&mut limited, b"").success();
    assert_eq!(printed, "nil\tcannot write data/file: File too large\n");
    assert_eq!(project.read("data/file"), "old");
    assert_eq!(project.path("data").read_dir().unwrap().count(), 1);
}

#[test]
fn a_file_is_whole_at_every_moment_and_after_a_kill() {
    let project = project(
        "for round = 1, math.huge do
           assert(fs.write('file', tostring(round % 10):rep(500000)))
           print(round)
         end",
    );
    let assert_whole = || {
        let content = project.read("file");
        assert!(content == content[..1].repeat(500_000));
    };
    let mut child = project.command(&["app.lua"]).stdout(Stdio::piped()).spawn().unwrap();
    let mut rounds = BufReader::new(child.stdout.take().unwrap()).lines();
    rounds.by_ref().take(10).for_each(|_| assert_whole());
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_whole();
}

#[test]
fn writes_that_nobody_waits_for_land_in_order_before_the_exit() {
    let project = project(
        "for round = 1, 20 do
           require('tui.task').spawn(nil, fs.write, 'file', ('x'):rep(20 - round) .. round)
         end",
    );
    project.run(&["app.lua"]).success();
    assert_eq!(project.read("file"), "20");
}

#[test]
fn a_watch_sees_every_save_of_its_file_and_no_other() {
    let project = project(
        "local seen = {}
         fs.watch('link', function(paths) seen[fs.read(paths[1])] = table.concat(paths, ' ') end)
         for _, content in ipairs { 'one', 'two', 'three' } do
           fs.write('data/other', content)
           fs.write('data/file', content)
           repeat tui.sleep(0.005) until seen[content]
           print(seen[content])
         end",
    );
    project.write("data/file", "");
    symlink("data/file", project.path("link")).unwrap();
    assert_eq!(project.run(&["app.lua"]).success(), "link\nlink\nlink\n");
}
