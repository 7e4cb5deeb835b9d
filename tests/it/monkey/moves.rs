//! Random input, as the bytes that a terminal sends for it.

use fastrand::Rng;

/// The apps' own letters are among these. Escape is in the form that starts no sequence.
const KEYS: &str = "\r \r \r \t \t \x1b[Z \x7f \x1b[27u \x1b[A \x1b[A \x1b[B \x1b[B \x1b[B \x1b[C \
    \x1b[D \x1b[H \x1b[F \x1b[5~ \x1b[6~ \x1b[3~ \x1b[1;2A \x1b[1;2B \x1b[1;2D \x1b[32u \x1b[32u \
    \x01 \x0b \x10 \x15 \x17 \x1b[I \x1b[O é 日";
const TYPED: &str = "abcdefghijklmnopqrstuvwxyzJK0123456789/+-*.=%?[";
const PASTES: [&str; 4] = ["1", "[/b] 日本語", "one\rtwo", "12.5e3"];

fn cell(rng: &mut Rng, (columns, rows): (u16, u16)) -> String {
    format!("{};{}", rng.u16(1..=columns), rng.u16(1..=rows))
}

/// A key, a paste, or a move of the mouse on a screen of this size.
pub fn any_input(rng: &mut Rng, size: (u16, u16)) -> String {
    let (from, to) = (cell(rng, size), cell(rng, size));
    match rng.u8(..16) {
        0..5 => rng.choice(KEYS.split_terminator(' ').collect::<Vec<_>>()).unwrap().to_owned(),
        5..10 => rng.choice(TYPED.as_bytes()).map(|it| char::from(*it)).unwrap().into(),
        10..12 => format!("\x1b[<0;{from}M\x1b[<0;{from}m").repeat(rng.usize(1..=2)),
        12 => format!("\x1b[<0;{from}M\x1b[<32;{to}M\x1b[<0;{to}m"),
        13 => format!("\x1b[<{};{from}M", rng.u8(64..=65)),
        14 => format!("\x1b[<35;{from}M"),
        _ => format!("\x1b[200~{}\x1b[201~", rng.choice(PASTES).unwrap()),
    }
}

/// A rule that changes how most screens look.
pub fn any_rule(rng: &mut Rng) -> String {
    let selectors = ["Screen", "Label", "Button", "Input", "DataTable", "Footer", "*:focus"];
    let number = rng.u8(..4);
    let declarations = [
        format!("padding: {number}"),
        format!("offset: {number} 1"),
        format!("background: #{:06x} 60%", rng.u32(..1 << 24)),
        "border: round red".into(),
        "text-style: bold underline".into(),
    ];
    format!("{} {{ {}; }}\n", rng.choice(selectors).unwrap(), rng.choice(declarations).unwrap())
}
