//! What must hold of any text, whichever parser made it.

use tuirun_text::{ColorSystem, Dialect, Justify, Overflow, RenderOptions, Text, sgr};

const JUSTIFIES: [Justify; 5] =
    [Justify::Default, Justify::Left, Justify::Center, Justify::Right, Justify::Full];
const OVERFLOWS: [Overflow; 3] = [Overflow::Fold, Overflow::Crop, Overflow::Ellipsis];

/// Lays `text` out in the way that `choice` picks. Every line must fit, and hold no control
/// character, in its text or in its links.
pub fn assert_draws_safely(text: &Text, dialect: Dialect, choice: usize) {
    let options = RenderOptions {
        justify: JUSTIFIES[choice % JUSTIFIES.len()],
        overflow: OVERFLOWS[choice % OVERFLOWS.len()],
        dialect,
        ..RenderOptions::new(2 + choice % 17)
    };
    for line in text.render(&options) {
        assert!(line.width() <= options.width, "{line:?} is wider than {}", options.width);
        assert!(!line.text().contains(char::is_control), "{line:?}");
        let mut sent = String::new();
        sgr::write_strip(&mut sent, &line, ColorSystem::TrueColor);
        let known = sent.replace("\x1b[", "").replace("\x1b]8;", "").replace("\x1b\\", "");
        assert!(!known.contains(char::is_control), "{sent:?}");
    }
}
