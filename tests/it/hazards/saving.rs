//! The to-do app loses nothing when there is no room to save.

use crate::support::{Project, Session};

#[test]
fn without_room_the_old_list_stays_and_the_new_one_is_printed() {
    const OLD: &str = r#"[{ "title": "old" }]"#;
    let project = Project::new();
    project.write("data/todo.json", OLD);
    let mut command = project.shell(r#"ulimit -f 0; tuirun "$APP" data/todo.json"#);
    command.env("APP", concat!(env!("CARGO_MANIFEST_DIR"), "/apps/todo"));
    let mut session = Session::spawn(command);
    session.wait_for("0 of 1 done").send("a").wait_for("To the list");
    session.send("fresh\r").wait_for("Not saved");
    assert_eq!(session.send("\x11").wait_for_exit(), Some(1));
    session.assert_restored();
    assert!(session.screen().contents().contains(r#"fresh""#));
    assert_eq!(project.read("data/todo.json"), OLD);
    assert_eq!(project.path("data").read_dir().unwrap().count(), 1);
}
