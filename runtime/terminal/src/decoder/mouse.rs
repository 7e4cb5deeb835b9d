//! Mouse reports.

use tuirun_text::Offset;
use tuirun_text::input::{Modifiers, Mouse, MouseAction};

const BUTTON: u8 = 0b11;
const MOTION: u8 = 32;
const WHEEL: u8 = 64;
const EXTRA_BUTTON: u8 = 128;

/// The report `code;x;y`, which ends in `M` for a press and `m` for a release.
pub fn sgr(report: &str, last: u8) -> Option<Mouse> {
    let mut numbers = report.split(';').map(|number| number.parse::<i16>().ok());
    let (code, x, y) = (numbers.next()??, numbers.next()??, numbers.next()??);
    matches!(last, b'M' | b'm').then_some(())?;
    describe(u8::try_from(code).ok()?, x.into(), y.into(), last == b'm')
}

/// The three bytes of the older report, which does not say which button was released.
///
/// Past column or row 223 a byte is NUL, or has wrapped round. Of such reports only a release
/// counts, at that edge, so that a drag ends and nothing is pressed in the wrong place.
pub fn legacy(code: u8, x: u8, y: u8) -> Option<Mouse> {
    let code = code.checked_sub(b' ')?;
    let released = code & (BUTTON | MOTION | WHEEL) == BUTTON;
    let place = |byte: u8| byte.checked_sub(b' ').filter(|it| *it > 0).or(released.then_some(224));
    let code = if released { code & !BUTTON } else { code };
    describe(code, place(x)?.into(), place(y)?.into(), released)
}

fn describe(code: u8, x: i32, y: i32, released: bool) -> Option<Mouse> {
    use MouseAction::{Down, Move, ScrollDown, ScrollLeft, ScrollRight, ScrollUp, Up};

    let button = ((code & BUTTON) + 1) & BUTTON;
    let (action, button) = match code & (MOTION | WHEEL | EXTRA_BUTTON) {
        0 => (if released { Up } else { Down }, button),
        MOTION => (Move, button),
        WHEEL if !released => {
            ([ScrollUp, ScrollDown, ScrollLeft, ScrollRight][usize::from(code & BUTTON)], 0)
        }
        _ => return None,
    };
    let modifiers = Modifiers::from_bits_truncate(code >> 2);
    Some(Mouse { action, position: Offset::new(x - 1, y - 1), button, modifiers })
}
