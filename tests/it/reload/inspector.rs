//! The inspector.

use super::{F2, edit, project, start, wait_until_gone};

const F12: &str = "\x1b[24~";

#[test]
fn it_shows_the_tree_and_what_is_picked() {
    let project = project();
    let mut session = start(&project);
    session.resize(120, 40).send(F12).wait_for("Label#card").wait_for(r#"value = "typed""#);
    session
        .click("first")
        .wait_for("7x3 at 0,0")
        .wait_for("border 1")
        .wait_for("#card  app.tcss:2");
    session.wait_for("Label  app.tcss:1").wait_for("color: #FF0000; overridden");
    session.send("\x1b[A\x1b[A").wait_for("count = 1");
    wait_until_gone(session.send(F12), "Inspector").send("on").wait_for("typedon");
}

#[test]
fn it_shows_messages_and_what_was_printed() {
    let project = project();
    let printing = "function Live:action_add() print('said'); self:log('logged')";
    edit(&project, "app.lua", "function Live:action_add()", printing);
    let mut session = start(&project);
    assert!(!session.received().contains("said"));
    session.resize(120, 40).send(F12).wait_for("said").wait_for("logged");
    session.wait_for("Key f2 → Input").send(F2).wait_for("count 2");
}

#[test]
fn an_app_that_binds_its_key_keeps_it() {
    let project = project();
    edit(&project, "app.lua", r#""f2""#, r#""f2,f12""#);
    let mut session = start(&project);
    session.send(F12).wait_for("count 2");
    assert!(!session.received().contains("Inspector"));
}
