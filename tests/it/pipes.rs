//! `tui.stdin`, and the end of child processes.

use crate::support::{Finished, Project};

#[test]
fn piped_lines_arrive_with_their_bytes() {
    let project = Project::with_script(
        "for line in require('tui').stdin.lines() do io.write(#line, ' ') end",
    );
    let finished = Finished::of(&mut project.command(&["app.lua"]), b"one\r\n\n\xff\0\nlast");
    assert_eq!(finished.success(), "3 0 2 4 ");
}

#[test]
fn a_cancelled_reader_leaves_the_input_for_the_next() {
    let project = Project::with_script(
        "local lines = require('tui').stdin.lines()
         local first = require('tui.task').new(nil, lines)
         first:step()
         first:cancel()
         print(lines())",
    );
    assert_eq!(Finished::of(&mut project.command(&["app.lua"]), b"kept\n").success(), "kept\n");
}

/// The grandchild holds a named pipe open, so reading that pipe ends only when it has gone.
#[test]
fn cancelling_a_task_ends_its_child_and_the_childs_children() {
    let project = Project::with_script(
        "local tui = require('tui')
         assert(tui.process.run { 'mkfifo', 'alive' })
         local script = 'trap \"\" TERM; (echo started; sleep 600) > alive; true'
         local worker = require('tui.task').new(nil, tui.process.run)
         worker:step { 'sh', '-c', script }
         local alive = assert(io.open('alive'))
         print(alive:read('l'))
         worker:cancel()
         print(alive:read('l'))",
    );
    assert_eq!(project.run(&["app.lua"]).success(), "started\nnil\n");
}
