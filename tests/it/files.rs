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

/// Waits until a watch on `path` has reported a time when `file` held `content`.
const WATCHING: &str = "
    local function watching(path, file)
      local seen
      assert(fs.watch(path, function() seen = fs.read(file) or 'nothing' end))
      return function(content)
        repeat tui.sleep(0.005) until seen == content
        print(content)
      end
    end";

#[test]
fn a_watch_stays_on_its_path_when_a_folder_on_the_way_is_replaced() {
    for (path, replaced) in [("a/b", "a/b"), ("a/b/file", "a/b"), ("a/b/file", "a"), ("link", "a")]
    {
        let project = project(&format!(
            "{WATCHING}
             local await = watching('{path}', 'a/b/file')
             assert(fs.rename('{replaced}', 'old'))
             await('nothing')
             assert(fs.mkdir('a/b') and fs.write('a/b/file', 'two'))
             await('two')
             assert(fs.write('a/b/file', 'three'))
             await('three')
             assert(os.execute('rm -r a && mkdir -p a/b && printf four > a/b/file'))
             await('four')
             assert(fs.write('a/b/file', 'five'))
             await('five')"
        ));
        project.write("a/b/file", "one");
        symlink("a/b", project.path("link")).unwrap();
        assert_eq!(project.run(&["app.lua"]).success(), "nothing\ntwo\nthree\nfour\nfive\n");
    }
}

#[test]
fn a_watch_follows_a_link_that_is_pointed_elsewhere() {
    let project = project(&format!(
        "{WATCHING}
         local await = watching('current/file', 'current/file')
         assert(os.execute('ln -sfn b current'))
         await('two')
         assert(fs.write('b/file', 'three'))
         await('three')"
    ));
    project.write("a/file", "one");
    project.write("b/file", "two");
    symlink("a", project.path("current")).unwrap();
    assert_eq!(project.run(&["app.lua"]).success(), "two\nthree\n");
}

/// While the script is stopped, other files fill the system's queue, which then drops the save.
#[cfg(target_os = "linux")]
#[test]
fn a_watch_reports_its_path_when_events_were_lost() {
    use std::io::Write;

    use rustix::process::{Pid, Signal, WaitOptions, kill_process, waitpid};

    let project = project(&format!(
        "{WATCHING}
         local await = watching('data/file', 'data/file')
         tui.process.spawn {{ 'sh', '-c', 'kill -STOP $PPID' }}
         await('two')"
    ));
    project.write("data/file", "one");
    let mut child = project.command(&["app.lua"]).stdout(Stdio::null()).spawn().unwrap();
    let pid = Pid::from_child(&child);
    assert!(waitpid(Some(pid), WaitOptions::UNTRACED).unwrap().unwrap().1.stopped());
    let room = fs::read_to_string("/proc/sys/fs/inotify/max_queued_events").unwrap();
    // Two take turns, since like events in a row count as one.
    let noise = ["data/a", "data/b"].map(|name| fs::File::create(project.path(name)).unwrap());
    for mut file in noise.iter().cycle().take(room.trim().parse::<usize>().unwrap() + 1) {
        file.write_all(b"x").unwrap();
    }
    project.write("data/file", "two");
    kill_process(pid, Signal::CONT).unwrap();
    let status = wait_timeout::ChildExt::wait_timeout(&mut child, crate::support::PATIENCE);
    let _ = child.kill().and_then(|()| child.wait());
    assert!(status.unwrap().is_some_and(|status| status.success()));
}
