//! Keys, the mouse, pastes and resizes.

use super::start;

#[test]
fn an_app_takes_keys_a_click_and_a_resize_and_then_quits() {
    let (mut session, _project) = start(
        "function Probe:on_resize(event) self:say(('ready %dx%d'):format(event.size.width, event.size.height)) end",
    );
    assert!(session.screen().alternate_screen());
    session.send("a?\x1b[A").wait_for("3 keys: a question_mark up.");
    session.click("Press").wait_for("pressed");
    session.resize(40, 10).wait_for("ready 40x10");
    assert_eq!(session.send("\x11").wait_for_exit(), Some(0));
    session.assert_restored();
}

#[test]
fn a_lone_escape_is_a_key_and_replies_are_not() {
    let (mut session, _project) = start("");
    session.send("\x1b").wait_for("1 keys: escape.");
    session.send("\x1b]11;rgb:0/0/0\x1b\\\x1b[?62c\x1ba\x1b[13;2u");
    session.wait_for("3 keys: escape alt+a shift+enter.");
}

#[test]
fn a_paste_is_text_even_if_it_pauses_and_keys_go_on_if_its_end_is_lost() {
    let (mut session, _project) =
        start("function Probe:on_paste(event) self:say((event.text:gsub('\\n', '/'))) end");
    session.send("\x1b[200~one\rtwo\x11\x1b[201~").wait_for("one/two");
    session.send("\x1b[200~slow start").wait_for("slow start");
    session.send("the rest\x1b[201~").wait_for("the rest");
    session.send("\x1b[200~cut short").wait_for("cut short");
    session.send("a").wait_for("1 keys: a.");
}

#[test]
fn a_burst_of_keys_arrives_whole_in_few_frames() {
    let (mut session, _project) = start("");
    session.send("abcde".repeat(1000)).wait_for("5000 keys: a b c d e.");
    assert!(session.received().matches("\x1b[?2026h").count() < 500);
}

#[test]
fn the_first_screen_returns_after_the_smallest_sizes() {
    let (mut session, _project) = start("");
    let first = session.rows();
    for (columns, rows) in [(0, 0), (1, 1), (60, 16)] {
        let before = session.received().len();
        session.resize(columns, rows).wait_until("a frame", |it| it.received().len() > before);
    }
    session.wait_until("the first screen", |it| it.rows() == first);
}

/// The worker holds a named pipe open, so reading that pipe ends only when its state has closed.
#[test]
fn keys_are_drawn_while_a_thread_computes_and_cancelling_stops_it() {
    let (mut session, _project) = start(
        "function Probe:key_s()
           tui.process.run { 'mkfifo', 'alive' }
           self:run_worker(function()
             local alive = io.open('alive', 'w')
             self:call_from_thread(function() self:say('busy') end)
             while alive do pcall(function() while true do end end) end
           end, { thread = true })
           tui.fs.read('alive')
           self:say('stopped')
         end
         function Probe:key_c() self.workers:cancel_all() end",
    );
    session.send("s").wait_for("busy").send("a").wait_for("s a.").send("c").wait_for("stopped");
}

/// The process reads a named pipe, so it is slow for exactly as long as the test wants.
#[test]
fn keys_are_drawn_while_a_worker_waits_on_a_process() {
    let (mut session, project) = start(
        "function Probe:key_s()
           self:run_worker(function()
             tui.process.run { 'mkfifo', 'gate' }
             local child = tui.process.spawn { 'cat', 'gate' }
             self:say('waiting')
             self:say(child:lines()())
           end)
         end",
    );
    session.send("s").wait_for("waiting").send("a").wait_for("s a.");
    project.write("gate", "answered\n");
    session.wait_for("answered");
}
