//! A panic, which no script can cause, so the test program itself takes the terminal and panics.

use std::process::Command;

use tuirun_terminal::{Options, Terminal, Waker};

use crate::support::Session;

const IS_CHILD: &str = "TUIRUN_TEST_PANICS";

#[test]
fn a_panic_is_printed_after_the_terminal_is_restored() {
    if std::env::var_os(IS_CHILD).is_some() {
        let _terminal =
            Terminal::open(Options { mouse: true, ..Options::default() }, &Waker::new());
        panic!("on purpose");
    }
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["--nocapture", "a_panic_is_printed_after"]).env(IS_CHILD, "1");
    let mut session = Session::spawn(command);
    assert_eq!(session.wait_for_exit(), Some(101));
    session.assert_restored();
    let sent = session.received();
    assert!(sent.rsplit_once("\x1b[?1049l").unwrap().1.contains("on purpose\r\n"), "{sent:?}");
}
