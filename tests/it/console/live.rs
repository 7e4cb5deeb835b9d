//! Live, Status and Progress.

use rustix::process::Signal;

use super::{project, shown, start};

#[test]
fn a_spinner_turns_while_the_script_is_blocked() {
    let (mut session, _project) =
        start("rich.Console():status('working', function() io.read() end) print('done')");
    session.wait_for("⠙ working").wait_for("⠼ working");
    assert!(session.screen().hide_cursor());
    assert_eq!(session.signal(Signal::TERM).wait_for_exit(), None);
    session.assert_restored();
}

#[test]
fn a_status_leaves_nothing_behind() {
    let (mut session, _project) = start(
        "print('before')
         rich.Console():status('working', function(status) status:update('more') end)
         print('after')",
    );
    assert_eq!(session.wait_for_exit(), Some(0));
    assert_eq!(shown(&session), "before\nafter");
    session.assert_restored();
}

#[test]
fn a_change_to_a_live_table_shows_while_the_script_computes_or_sleeps() {
    for wait in [
        "while true do end",
        "tui.sleep(1000)",
        "coroutine.wrap(function() while true do end end)()",
    ] {
        let (mut session, _project) = start(&format!(
            "local rows = rich.Table {{ 'Haul' }}
             rich.Live {{ rows, refresh_per_second = 30 }}:start()
             rows:add_row('herring')
             {wait}"
        ));
        assert_eq!(session.wait_for("herring").send("\x03").wait_for_exit(), None);
        session.assert_restored();
    }
}

#[test]
fn progress_shows_its_last_change_and_counts_time_while_the_script_is_blocked() {
    let (mut session, _project) = start(
        "local progress = rich.Progress(rich.MofNCompleteColumn(), rich.TimeElapsedColumn())
         local task = progress:add_task('', { total = 4 })
         progress:start():advance(task, 3)
         io.read()",
    );
    session.wait_for("3/4 0:00:0").wait_until("a later time", |it| !shown(it).ends_with(":00"));
}

#[test]
fn what_is_printed_goes_above_the_display() {
    let (mut session, _project) = start(
        "local live <close> = rich.Live('one\\ntwo'):start()
         rich.print('a') print('b', 1) io.write('c') io.write('d\\n') io.stderr:write('e')
         live:update('last')",
    );
    assert_eq!(session.wait_for_exit(), Some(0));
    assert_eq!(shown(&session), "a\nb       1\ncd\ne\nlast");
}

#[test]
fn nested_displays_stack_and_end_in_any_order() {
    let (mut session, _project) = start(
        "local outer, inner = rich.Live('outer'):start(), rich.Live('inner'):start()
         rich.Console():input('Ask:')
         outer:stop()
         outer:update('late', { refresh = true })
         inner:update('changed')
         inner:stop()",
    );
    session.wait_for("Ask:");
    assert!(session.received().contains("inner") && !session.screen().hide_cursor());
    assert_eq!(session.send("ok\r").wait_for_exit(), Some(0));
    assert_eq!(shown(&session), "Ask:ok\nouter\nchanged");
    session.assert_restored();
}

#[test]
fn a_tall_display_is_cut_while_it_runs_and_whole_at_the_end() {
    let (mut session, project) = start(
        "local lines = {}
         for number = 1, 20 do lines[number] = 'line ' .. number end
         rich.Live(rich.Text(table.concat(lines, '\\n'))):run(function() 
           while not tui.fs.exists('go') do tui.sleep(0.02) end
         end)",
    );
    session.wait_for("...");
    assert_eq!(
        session.rows()[..15].join(","),
        (1..=15).map(|it| format!("line {it}")).collect::<Vec<_>>().join(",")
    );
    project.write("go", "");
    assert_eq!(session.wait_for_exit(), Some(0));
    assert_eq!(session.received().matches("line 1\r").count(), 1);
    assert!(shown(&session).ends_with("line 19\nline 20"));
}

#[test]
fn every_way_out_gives_the_terminal_back() {
    for (ending, status) in [("error('boom')", 1), ("os.exit(3)", 3), ("return", 0)] {
        for screen in [false, true] {
            let (mut session, _project) =
                start(&format!("rich.Live {{ 'shown', screen = {screen} }}:start()\n{ending}"));
            assert_eq!(session.wait_for_exit(), Some(status));
            session.assert_restored();
            assert_eq!(shown(&session).starts_with("shown"), !screen);
            assert_eq!(shown(&session).ends_with("app.lua:2: boom"), status == 1);
        }
    }
}

#[test]
fn the_alternate_screen_is_left_on_ctrl_c() {
    let (mut session, _project) =
        start("rich.Console():screen(function(screen) screen:update('shown') io.read() end)");
    assert_eq!(session.wait_for("shown").send("\x03").wait_for_exit(), None);
    session.assert_restored();
}

#[test]
fn a_loop_that_is_left_early_ends_its_bar() {
    let (mut session, _project) = start(
        "for index in rich.track { 1, 2, 3, 4 } do if index == 3 then break end end print('after')",
    );
    assert_eq!(session.wait_for_exit(), Some(0));
    assert!(session.rows()[0].contains(" 50% ") && session.rows()[1] == "after");
    session.assert_restored();
}

#[test]
fn a_pipe_gets_each_display_once() {
    let project = project(
        "rich.Console():status('working', function(status) status:update('more') end)
         rich.Live('first'):run(function(live) live:update('last', { refresh = true }) end)
         rich.Progress('{task.percentage:.0f}'):run(function(it) it:advance(it:add_task(''), 7) end)",
    );
    assert_eq!(project.run(&["app.lua"]).success(), "working\nlast\n7\n");
}
