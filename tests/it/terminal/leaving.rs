//! Every way out leaves the terminal as it was found.

use rustix::process::Signal;

use super::{project, start};
use crate::support::Session;

const LEAVE_SCREEN: &str = "\x1b[?1049l";

/// What was printed once the app had left its screen.
fn last_words(session: &Session) -> String {
    session.received().rsplit(LEAVE_SCREEN).next().unwrap().to_owned()
}

#[test]
fn an_app_ends_with_the_status_that_it_asks_for() {
    for (body, status) in [("self:exit(nil, { return_code = 4 })", 4), ("os.exit(5)", 5)] {
        let (mut session, _project) = start(&format!("function Probe:key_x() {body} end"));
        assert_eq!(session.send("x").wait_for_exit(), Some(status));
        session.assert_restored();
    }
}

#[test]
fn ctrl_c_quits() {
    let (mut session, _project) = start("");
    assert_eq!(session.send("\x03").wait_for_exit(), Some(0));
    session.assert_restored();
}

#[test]
fn an_error_is_printed_after_the_terminal_is_restored() {
    let (mut session, _project) = start("function Probe:key_x() error('boom') end");
    assert_eq!(session.send("x").wait_for_exit(), Some(1));
    session.assert_restored();
    assert!(last_words(&session).contains(": boom\r\n"), "{:?}", last_words(&session));
}

#[test]
fn signals_end_the_app_with_their_status() {
    for (signal, status) in [(Signal::HUP, 129), (Signal::INT, 130), (Signal::TERM, 143)] {
        let (mut session, _project) = start("");
        assert_eq!(session.signal(signal).wait_for_exit(), Some(status));
        session.assert_restored();
    }
}

#[test]
fn the_app_ends_when_its_terminal_goes_away() {
    let (session, _project) = start("");
    assert_eq!(session.hang_up(), Some(129));
}

/// Starts an app whose handler writes "stuck" straight to the terminal, and then runs `body`.
fn stuck_in(body: &str) -> (Session, crate::support::Project) {
    let announce = "io.open('/dev/tty', 'w'):write('\\27[Hstuck'):close()";
    let (mut session, project) = start(&format!("function Probe:key_x() {announce}\n{body}\nend"));
    session.send("x").wait_for("stuck");
    (session, project)
}

#[test]
fn ctrl_c_gets_out_of_an_endless_loop_and_names_its_line() {
    for body in ["while true do end", "while true do pcall(function() while true do end end) end"] {
        let (mut session, _project) = stuck_in(body);
        assert_eq!(session.send("\x03").wait_for_exit(), Some(130));
        session.assert_restored();
        assert!(last_words(&session).contains(body), "{:?}", last_words(&session));
    }
}

#[test]
fn a_signal_gets_out_of_a_call_that_never_returns_to_lua() {
    let (mut session, _project) = stuck_in("string.find(('a'):rep(200), ('a*'):rep(30) .. 'b')");
    assert_eq!(session.signal(Signal::TERM).wait_for_exit(), Some(143));
    session.assert_restored();
}

#[test]
fn suspending_lends_the_terminal_and_then_draws_everything_again() {
    let (mut session, _project) = start(
        "function Probe:key_e()
           self:suspend(function()
             local script = 'printf name?; read name; echo $name > name'
             tui.process.run { 'sh', '-c', script, interactive = true }
           end)
           self:say('hello ' .. tui.fs.read('name'))
         end",
    );
    session.send("e").wait_for("name?").assert_restored();
    session.send("Ada\rk").wait_for("hello Ada").wait_for("Press").wait_for("2 keys: e k.");
    assert!(session.screen().alternate_screen());
}

#[test]
fn ctrl_z_stops_the_app_until_the_shell_continues_it() {
    let project = project("");
    let line = "set -m; tuirun app.lua; echo shell is back; read line; fg";
    let mut session = Session::spawn(project.shell(line));
    session.wait_for("ready").send("\x1a").wait_for("shell is back").assert_restored();
    session.send("\r").wait_for("ready").send("a").wait_for(" a.");
    assert_eq!(session.send("\x11").wait_for_exit(), Some(0));
    session.assert_restored();
}

#[test]
fn a_signal_after_the_app_has_ended_kills_the_script() {
    let (mut session, _project) = start("Probe():run() print('after') tui.sleep(600)");
    session.send("\x11").wait_for("after");
    assert_eq!(session.send("\x03").wait_for_exit(), None);
}
