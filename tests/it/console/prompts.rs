//! Prompts on a keyboard.

use super::{shown, start};

#[test]
fn a_password_is_never_sent_to_the_terminal() {
    let (mut session, _project) = start(
        "print(#rich.Prompt.ask('Secret', { password = true, default = 'swordfish' }))
         print('<' .. rich.Prompt.ask('Next') .. '>')",
    );
    session.wait_for("Secret:").send("hunter22\x7f\r").wait_for("Next:").send("\x1b[A\r");
    assert_eq!(session.wait_for_exit(), Some(0));
    assert_eq!(shown(&session), "Secret:\n7\nNext:\n<>");
    assert!(!session.received().contains("hunter") && !session.received().contains("swordfish"));
    session.assert_restored();
}

#[test]
fn a_line_can_be_edited_and_recalled() {
    let (mut session, _project) =
        start("for _ = 1, 2 do print(rich.Prompt.ask('Boat'):upper()) end");
    session.wait_for("Boat:").send("etrl\x1b[De\x01p\r");
    session.wait_until("the second prompt", |it| it.rows()[2] == "Boat:");
    session.send("no\x15\x1b[A 日本\x7f\r");
    assert_eq!(session.wait_for_exit(), Some(0));
    assert_eq!(shown(&session), "Boat: petrel\nPETREL\nBoat: petrel 日\nPETREL 日");
}

#[test]
fn a_long_line_scrolls_and_is_left_whole() {
    let (mut session, _project) = start("print(#rich.Prompt.ask('Say'))");
    session.wait_for("Say:").send("x".repeat(70) + "end").wait_for("xend");
    assert_eq!(session.screen().cursor_position(), (0, 59));
    assert_eq!(session.send("\r").wait_for_exit(), Some(0));
    assert_eq!(shown(&session).replace('\n', ""), format!("Say: {}end73", "x".repeat(70)));
}

#[test]
fn ctrl_c_and_ctrl_d_end_the_script_and_restore_the_terminal() {
    for (key, status) in [("\x03", 130), ("\x04", 1)] {
        let (mut session, _project) = start("rich.Prompt.ask('Secret', { password = true })");
        assert_eq!(session.wait_for("Secret:").send(key).wait_for_exit(), Some(status));
        assert_eq!(shown(&session).contains("the input ended"), status == 1);
        session.assert_restored();
    }
}

#[test]
fn a_signal_at_a_password_prompt_turns_echo_back_on() {
    let (mut session, _project) = start("rich.Prompt.ask('Secret', { password = true })");
    session.wait_for("Secret:").signal(rustix::process::Signal::TERM);
    assert_eq!(session.wait_for_exit(), None);
    session.assert_restored();
}
