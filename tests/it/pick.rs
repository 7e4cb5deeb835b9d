//! `apps/pick` in a real pipeline.

use crate::support::{Project, Session};

fn pick(project: &Project, producer: &str, arguments: &str) -> Session {
    let mut command = project.shell(&format!("{producer} | tuirun \"$PICK\" {arguments} > chosen"));
    command.env("PICK", concat!(env!("CARGO_MANIFEST_DIR"), "/apps/pick"));
    Session::spawn(command)
}

/// The producer ends only when the picker has gone, so the choice is made while it still runs.
#[test]
fn a_line_is_chosen_while_input_still_streams() {
    let project = Project::new();
    let producer = "(printf 'apple\\nbanana split\\ncherry\\n'; while echo; do sleep 0.1; done)";
    let mut session = pick(&project, producer, "");
    session.wait_for("cherry").send("bsp").wait_for(" 1/").send("\r");
    assert_eq!(session.wait_for_exit(), Some(0));
    session.assert_restored();
    assert_eq!(project.read("chosen"), "banana split\n");
}

#[test]
fn marked_lines_of_a_long_input_end_in_zero_bytes() {
    let project = Project::new();
    let mut session = pick(&project, "seq 500000", "-0 123456");
    session.wait_for("1/500000").send("\t\x7f\x7f\x7f\x7f\x7f\x7f\t\r");
    assert_eq!(session.wait_for_exit(), Some(0));
    assert_eq!(project.read("chosen"), "1\x00123456\0");
}

#[test]
fn cancelling_prints_nothing() {
    let project = Project::new();
    assert_eq!(
        pick(&project, "echo one", "").wait_for("1/1").send("\x03").wait_for_exit(),
        Some(130)
    );
    assert_eq!(project.read("chosen"), "");
}
