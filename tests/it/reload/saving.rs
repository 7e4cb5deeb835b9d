//! The ways in which files get saved.

use std::fs;

use super::{APP, F2, SHEET, edit, project, start, wait_until_gone};
use crate::support::{Project, Session};

#[test]
fn saves_in_place_and_by_rename_keep_the_state() {
    let project = project();
    let mut session = start(&project);
    edit(&project, "app.lua", "first", "second");
    session.wait_for("second");
    for (border, corner) in [("heavy", "┏"), ("double", "╔"), ("round", "╭")] {
        project.write(".app.tcss.new", SHEET.replace("round", border));
        fs::rename(project.path(".app.tcss.new"), project.path("app.tcss")).unwrap();
        session.wait_for(corner);
    }
    session.send("on").send(F2).wait_for("typedon").wait_for("count 2");
}

#[test]
fn old_styles_hold_while_a_file_is_missing_or_empty() {
    let project = project();
    let mut session = start(&project);
    fs::remove_file(project.path("app.tcss")).unwrap();
    edit(&project, "app.lua", "first", "second");
    session.wait_for("│second│");
    project.write("app.tcss", "");
    edit(&project, "app.lua", "second", "third");
    session.wait_for("│third│");
    project.write("app.tcss", SHEET.replace("round", "double"));
    session.wait_for("║third║");
}

#[test]
fn a_stylesheet_that_stays_empty_counts() {
    let project = project();
    let mut session = start(&project);
    project.write("app.tcss", "");
    wait_until_gone(&mut session, "╭");
}

#[test]
fn the_target_of_a_link_is_watched() {
    let project = Project::with_script(APP);
    project.write("elsewhere/real.tcss", SHEET);
    std::os::unix::fs::symlink("elsewhere/real.tcss", project.path("app.tcss")).unwrap();
    let mut session = start(&project);
    edit(&project, "elsewhere/real.tcss", "round", "double");
    session.wait_for("╔");
}

#[cfg(target_os = "linux")]
#[test]
fn a_link_to_a_folder_may_be_pointed_elsewhere() {
    use std::os::unix::fs::symlink;

    let project = Project::with_script(APP);
    project.write("looks/old/real.tcss", SHEET);
    project.write("looks/new/real.tcss", SHEET.replace("round", "double"));
    symlink("old", project.path("looks/current")).unwrap();
    symlink("looks/current/real.tcss", project.path("app.tcss")).unwrap();
    let mut session = start(&project);
    symlink("new", project.path("looks/next")).unwrap();
    fs::rename(project.path("looks/next"), project.path("looks/current")).unwrap();
    session.wait_for("╔");
    edit(&project, "looks/new/real.tcss", "double", "heavy");
    session.wait_for("┏");
}

#[test]
fn a_module_in_a_new_folder_is_found_once_it_is_saved() {
    let project = project();
    let mut session = start(&project);
    edit(&project, "app.lua", r#""first""#, r#"require("parts.title")"#);
    session.wait_for("module 'parts.title' not found");
    project.write("parts/title.lua", "return 'from a module'");
    wait_until_gone(session.wait_for("│from a module│"), "Error");
    edit(&project, "parts/title.lua", "from a", "changed");
    session.wait_for("changed module").wait_for("typed");
}

#[test]
fn a_script_that_runs_its_app_starts_no_second_one() {
    let project = project();
    let ending = "local ok, result = pcall(function() return Live():run() end)\nprint('ended', ok)";
    edit(&project, "app.lua", "return Live", ending);
    let mut session = start(&project);
    edit(&project, "app.lua", "first", "second");
    session.wait_for("second").wait_for("typed").send("\x11");
    assert_eq!(session.wait_for_exit(), Some(0));
    assert_eq!(session.received().matches("ended\ttrue").count(), 1);
    assert_eq!(session.received().matches("\x1b[?1049h").count(), 1);
}

#[test]
fn the_top_level_may_wait_while_timers_stand_still() {
    let project = project();
    let timer = "function Live:tick() end\n\
        function Live:on_mount() self:set_interval(0.001, function() self:tick() end) end\nreturn Live";
    edit(&project, "app.lua", "return Live", timer);
    edit(&project, "app.lua", "function Live:compose", "tui.sleep(0.02)\nfunction Live:compose");
    let mut session = start(&project);
    edit(&project, "app.lua", "first", "second");
    session.wait_for("second");
    assert!(!session.received().contains("Error"));
}

#[test]
fn an_app_grows_from_an_empty_file() {
    let project = Project::with_script("");
    let mut session = Session::start(&project);
    session.wait_for("runs no app yet");
    project.write("app.lua", APP);
    session.wait_for("cannot read the stylesheet");
    project.write("app.tcss", SHEET);
    session.wait_for("│first│");
    project.write("app.lua", APP.replace("Live", "Renamed").replace("first", "second"));
    session.wait_for("│second│").send("\x11");
    assert_eq!(session.wait_for_exit(), Some(0));
    session.assert_restored();
}

#[test]
fn the_palette_restarts_the_app_from_nothing() {
    let project = project();
    let mut session = start(&project);
    session.send("\x10").wait_for("Search for commands").send("restart");
    wait_until_gone(session.wait_for("from nothing"), "Quit").send("\r").wait_for("count 0");
    assert!(session.rows().iter().all(|row| !row.contains("typed")));
}
