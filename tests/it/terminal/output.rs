//! What is sent to the terminal, and what to stdout.

use super::{project, start};
use crate::support::{Finished, Project, Session};

#[test]
fn stdin_and_stdout_stay_the_scripts() {
    let project = project(
        "function Probe:on_mount() self.line = tui.stdin.lines()() self:say('got ' .. self.line) end
         function Probe:key_x() print('noise') self:exit(self.line:upper()) end
         print(Probe():run())",
    );
    let mut session = Session::spawn(project.shell("echo data | tuirun app.lua > result"));
    assert_eq!(session.wait_for("got data").send("x").wait_for_exit(), Some(0));
    session.assert_restored();
    assert_eq!(project.read("result"), "DATA\n");
}

#[cfg(target_os = "linux")]
#[test]
fn without_a_terminal_one_line_points_to_snapshot() {
    let message =
        Finished::of(&mut project("").shell("setsid --wait tuirun app.lua"), b"").failure(1);
    assert!(message.contains("tuirun snapshot") && message.lines().count() == 1, "{message}");
}

#[test]
fn a_script_places_the_real_cursor() {
    let (mut session, _project) =
        start("function Probe:key_x() self.cursor_position = { x = 9, y = 4 } end");
    session.send("x").wait_until("the cursor", |it| it.screen().cursor_position() == (4, 9));
}

#[test]
fn text_cursors_blink() {
    for widget in ["Input", "TextArea"] {
        let project = Project::with_script(&format!(
            "local tui = require('tui')
             local Form = tui.App:extend('Form')
             function Form:compose() return {{ tui.widgets.{widget} {{ placeholder = 'name' }} }} end
             return Form"
        ));
        let is_lit = |it: &Session| {
            let (row, column) = it.screen().cursor_position();
            let ground = |column| it.screen().cell(row, column).map(vt100::Cell::bgcolor);
            ground(column) != ground(column + 1)
        };
        let mut session = Session::start(&project);
        session.wait_for("name").send("ab").wait_for("ab");
        for wanted in [true, false, true, false] {
            session.wait_until("the cursor to change", |it| is_lit(it) == wanted);
        }
    }
}

#[test]
fn the_real_cursor_stands_at_the_caret() {
    let project = Project::with_script(
        "local tui = require('tui')
         local Form = tui.App:extend('Form')
         function Form:compose() return { tui.widgets.Input { placeholder = 'name' } } end
         return Form",
    );
    let mut session = Session::start(&project);
    session.wait_for("name").send("日本").wait_for("日本");
    assert_eq!(session.screen().cursor_position(), (1, 7));
}

#[test]
fn a_changed_digit_costs_one_short_synchronized_write() {
    let (mut session, _project) =
        start("function Probe:on_key(event) self:say('count ' .. event.key) end");
    let before = session.send("1").wait_for("count 1").received().len();
    let sent = session.send("2").wait_for("count 2").received().split_off(before);
    assert!(sent.starts_with("\x1b[?2026h") && sent.ends_with("2\x1b[?2026l"), "{sent:?}");
    assert!(sent.len() < 64 && sent.matches("?2026h").count() == 1, "{sent:?}");
}

#[test]
fn ticks_that_change_nothing_send_nothing() {
    let (mut session, _project) = start(
        "function Probe:on_key()
           for _ = 1, 5 do self:say('ready') self:refresh() tui.sleep(0.005) end
           self:bell()
         end",
    );
    let before = session.received().len();
    session.send("x").wait_until("the bell", |it| it.received().len() > before);
    assert_eq!(&session.received()[before..], "\x07");
}

#[test]
fn no_color_sends_no_colour() {
    let project = project("");
    let mut session = Session::spawn(project.shell("NO_COLOR=1 tuirun app.lua"));
    let sent = session.wait_for("Press").received();
    assert!(!sent.contains("38;") && !sent.contains("48;"), "{sent:?}");
}

#[test]
fn an_inline_app_draws_below_the_prompt_and_tidies_up() {
    let project = project("Probe():run { inline = true } print('after')");
    let mut session = Session::spawn(project.shell("echo before; tuirun app.lua"));
    session.wait_for("Press");
    assert!(!session.screen().alternate_screen());
    assert_eq!(session.rows()[0], "before");
    session.send("\x1b[2;1R").click("Press").wait_for("pressed");
    assert_eq!(session.send("\x11").wait_for_exit(), Some(0));
    session.assert_restored();
    assert_eq!(session.rows()[..3], ["before", "after", ""]);
}

#[test]
fn what_is_printed_goes_to_the_log_and_to_widgets_that_ask_but_not_to_the_screen() {
    let project = project(
        "function Probe:on_print(event) self:say('heard ' .. event.text) end
         function Probe:key_x()
           io.write('one', 1, '\\n')
           io.stderr:write('two\\27\\n')
           tui.rich.Console():print('[b]three')
           self.log:warning('four', { a = 1 })
           self:begin_capture_print()
           print('five')
         end",
    );
    let mut session = Session::spawn(project.command(&["--log", "log", "app.lua"]));
    let sent = session.wait_for("ready").send("x").wait_for("heard five").received();
    assert!(["one", "two", "three", "four"].iter().all(|word| !sent.contains(word)), "{sent:?}");
    let expected = r"^one1\ntwo\nthree\n[\d:]{8} WARNING app.lua:\d+: four \{ ?a = 1 ?\}\nfive\n$";
    assert!(
        regex::Regex::new(expected).unwrap().is_match(&project.read("log")),
        "{}",
        project.read("log")
    );
}

#[test]
fn only_web_and_mail_addresses_reach_the_browser() {
    let project = project(
        "function Probe:key_x()
           assert(not self:open_url('javascript:alert(1)') and not self:open_url('/bin/sh'))
           assert(self:open_url('https://example.com/a b;c'))
           self:say(tui.fs.read('opened'))
         end",
    );
    project.write("browser", "#!/bin/sh\necho \"$1\" > opened\n");
    let line = "chmod +x browser; mkfifo opened; BROWSER=./browser tuirun app.lua";
    let mut session = Session::spawn(project.shell(line));
    session.wait_for("ready").send("x").wait_for("https://example.com/a%20b;c");
}

#[test]
fn the_title_and_the_clipboard_are_set_and_the_title_is_put_back() {
    let (mut session, _project) = start(
        "function Probe:on_mount() self:set_window_title('a\\7b') self:copy_to_clipboard('hi') end",
    );
    session.send("\x11").wait_for_exit();
    for sequence in ["\x1b[22;2t\x1b]2;ab\x07", "\x1b]52;c;aGk=\x07", "\x1b[23;2t"] {
        assert!(session.received().contains(sequence), "{sequence:?}");
    }
}

#[test]
fn a_job_that_has_run_ahead_is_read_to_its_end_with_no_input() {
    let (mut session, project) = start(
        "function Probe:key_r()
           local reader, count = tui.csv.open('rows.csv'), 0
           for rows in reader:batches() do count = count + #rows end
           self:say('read ' .. count)
         end",
    );
    project.write("rows.csv", "a,b,c,d\n".repeat(100_001));
    session.send("r").wait_for("read 100000");
}

#[test]
fn a_non_blocking_terminal_gets_every_byte() {
    let project = super::project(
        "function Probe:key_c() self:copy_to_clipboard(('abc'):rep(100000)) end
         Probe():run()
         tui.rich.Console():print(tui.rich.Text(('#'):rep(120000)))",
    );
    let mut session = crate::support::Session::start_non_blocking(&project);
    session.wait_for("ready").send("c").wait_for("1 keys: c.");
    assert_eq!(session.send("\x11").wait_for_exit(), Some(0));
    let received = session.received();
    assert_eq!(
        (received.matches("YWJj").count(), received.matches('#').count()),
        (100_000, 120_000)
    );
    session.assert_restored();
}
