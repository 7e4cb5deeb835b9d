//! Errors while files are watched.

use super::{F2, edit, project, start, wait_until_gone};
use crate::support::Session;

#[test]
fn broken_files_show_until_they_are_mended() {
    let project = project();
    let mut session = start(&project);
    edit(&project, "app.lua", "self.count + 1", "self.count + + 10");
    session.wait_for("app.lua:15: unexpected symbol").wait_for("❱  15 │   self.count = ");
    session.send(F2).wait_for("count 2");
    edit(&project, "app.lua", "+ + 10", "+ 10");
    wait_until_gone(&mut session, "Error").send(F2).wait_for("count 12");

    edit(&project, "app.tcss", "border", "bordr");
    session.wait_for("app.tcss:2:9: unknown property `bordr`").wait_for("╭");
    edit(&project, "app.tcss", "bordr: round", "border: double");
    wait_until_gone(session.wait_for("╔"), "Error").wait_for("typed");
}

#[test]
fn a_handler_that_fails_shows_its_frames_and_the_app_lives_on() {
    let project = project();
    let mut session = start(&project);
    edit(&project, "app.lua", r#"update("count " .. count)"#, "update(count.nothing)");
    edit(&project, "app.lua", "first", "second");
    session.wait_for("second").send(F2).wait_for("app.lua:12:").wait_for("from app.lua:15");
    wait_until_gone(session.send("\x1b"), "Error").send("on").wait_for("typedon");
    session.send(F2).wait_for("Error");
}

#[test]
fn a_timer_that_fails_on_every_tick_shows_once_and_can_be_mended() {
    let project = project();
    let timer = "function Live:tick() self.count = self.count + 1; error('tick ' .. self.count) end\n\
        function Live:key_f3() self:set_interval(0.01, function() self:tick() end) end\nreturn Live";
    edit(&project, "app.lua", "return Live", timer);
    let mut session = start(&project);
    wait_until_gone(session.send("\x1bOR").wait_for("tick 2").send("\x1b"), "Error");
    let count = |session: &Session| {
        session.rows().iter().find_map(|row| row.strip_prefix("count ")?.parse::<u32>().ok())
    };
    let seen = count(&session);
    session.wait_until("more ticks", |it| count(it) > seen.map(|count| count + 3));
    assert!(session.rows().iter().all(|row| !row.contains("Error")));
    edit(&project, "app.lua", "self.count + 1; error('tick ' .. self.count)", "-1");
    session.wait_for("count -1");
}

#[test]
fn without_watching_an_error_ends_the_app() {
    let project = project();
    edit(&project, "app.lua", "self.count + 1", "self.cuont + 1");
    let mut session = Session::spawn(project.command(&["--no-watch", "app.lua"]));
    assert_eq!(session.wait_for("count 0").send(F2).wait_for_exit(), Some(1));
    session.assert_restored();
    assert!(session.received().contains("app.lua:15: attempt to perform arithmetic"));
}
