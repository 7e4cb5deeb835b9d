use std::sync::Arc;

use tuirun_text::{Attributes, Color, ColorSystem, Link, Style};

use super::*;

const SIZE: Size = Size::new(40, 5);

fn screen(colors: ColorSystem, is_inline: bool) -> Screen {
    Screen::new(Abilities { colors, erases_in_color: true }, is_inline)
}

fn emulator(height: i32) -> vt100::Parser {
    let cells = |count: i32| (count as u16).try_into().unwrap();
    vt100::Parser::new(cells(height), cells(SIZE.width), 0)
}

fn put(frame: &mut Frame, x: i32, y: i32, text: &str, style: &Style) {
    frame.draw_str(Offset::new(x, y), text, style, frame.size().region());
}

fn send(screen: &mut Screen, frame: &Frame) -> String {
    screen.update(frame, 0..frame.size().height);
    screen.bytes().replace(BEGIN_UPDATE, "").replace(END_UPDATE, "")
}

/// The bytes that put `text` at 10,2 of a blank screen.
fn change(colors: ColorSystem, text: &str, style: &Style) -> String {
    let (mut screen, mut frame) = (screen(colors, false), Frame::new(SIZE));
    send(&mut screen, &frame);
    put(&mut frame, 10, 2, text, style);
    send(&mut screen, &frame)
}

fn assert_shows(terminal: &vt100::Screen, frame: &Frame) {
    let color = |color: Option<Color>| {
        color.map_or(vt100::Color::Default, |it| vt100::Color::Rgb(it.r, it.g, it.b))
    };
    for y in 0..SIZE.height {
        for (x, cell) in frame.row(y).iter().enumerate().filter(|it| !it.1.is_continuation()) {
            let seen = terminal.cell(y as u16, x as u16).unwrap();
            assert_eq!(seen.contents().trim(), cell.symbol().trim(), "at {x},{y}");
            assert_eq!(seen.bgcolor(), color(cell.style().bg), "at {x},{y}");
            assert_eq!(seen.underline(), cell.style().on.contains(Attributes::UNDERLINE));
            if !is_bare(cell) {
                assert_eq!(seen.fgcolor(), color(cell.style().fg), "at {x},{y}");
                assert_eq!(seen.bold(), cell.style().on.contains(Attributes::BOLD));
            }
        }
    }
}

#[test]
fn an_emulator_shows_every_frame_of_a_random_walk() {
    let mut random = fastrand::Rng::with_seed(3);
    let texts = ["a", "hello", "a b", "日本語", "e\u{301}", "😀", "──", " ", &" ".repeat(25)];
    let colors = [None, Some(Color::WHITE), Some(Color::rgb(1, 2, 3))];
    let attributes = [Attributes::empty(), Attributes::BOLD, Attributes::UNDERLINE];
    for is_inline in [false, true] {
        let (mut screen, mut frame) = (screen(ColorSystem::TrueColor, is_inline), Frame::new(SIZE));
        let mut terminal = emulator(SIZE.height);
        for _ in 0..400 {
            for _ in 0..random.usize(..5) {
                let (fg, bg) = (random.choice(colors).unwrap(), random.choice(colors).unwrap());
                let style = Style { fg, bg, on: random.choice(attributes).unwrap(), ..Style::NONE };
                let (x, y) = (random.i32(-2..SIZE.width), random.i32(0..SIZE.height));
                put(&mut frame, x, y, random.choice(texts).unwrap(), &style);
            }
            let caret = Offset::new(random.i32(0..SIZE.width), random.i32(0..SIZE.height));
            frame.cursor = random.bool().then_some(caret);
            terminal.process(send(&mut screen, &frame).as_bytes());
            assert_shows(terminal.screen(), &frame);
            if frame.cursor.is_some() {
                assert_eq!(terminal.screen().cursor_position(), (caret.y as u16, caret.x as u16));
            }
        }
    }
}

#[test]
fn only_what_changed_is_sent() {
    assert_eq!(change(ColorSystem::TrueColor, "1 2", &Style::NONE), "\x1b[3;11H1 2");
    assert_eq!(change(ColorSystem::TrueColor, "  ", &Style::NONE.with_fg(Color::WHITE)), "");
}

#[test]
fn the_cursor_is_set_again_after_a_doubtful_grapheme() {
    let sent = change(ColorSystem::TrueColor, "\u{2764}\u{fe0f}x", &Style::NONE);
    assert_eq!(sent, "\x1b[3;11H\x1b[2X\u{2764}\u{fe0f}\x1b[13Gx");
}

#[test]
fn simpler_terminals_get_colours_that_they_have() {
    let style = Style::NONE.with_bg(Color::rgb(0, 255, 0));
    assert_eq!(change(ColorSystem::EightBit, "x", &style), "\x1b[3;11H\x1b[48;5;46mx");
    assert_eq!(change(ColorSystem::Standard, "x", &style), "\x1b[3;11H\x1b[42mx");
    assert_eq!(change(ColorSystem::Monochrome, "x", &style), "\x1b[3;11H\x1b[7mx");
}

#[test]
fn a_link_ends_with_its_frame() {
    let link = Link::for_url("https://example.com".into());
    let sent =
        change(ColorSystem::TrueColor, "x", &Style { link: Some(Arc::new(link)), ..Style::NONE });
    assert_eq!(sent, "\x1b[3;11H\x1b]8;id=tuirun;https://example.com\x1b\\x\x1b]8;;\x1b\\");
}

#[test]
fn an_inline_frame_grows_shrinks_and_leaves_below_the_prompt() {
    let mut terminal = emulator(4);
    terminal.process(b"one\r\ntwo\r\n$ run\r\n");
    let mut screen = screen(ColorSystem::TrueColor, true);
    for height in [1, 3, 2] {
        let mut frame = Frame::new(Size::new(40, height));
        put(&mut frame, 0, height - 1, "end", &Style::NONE);
        terminal.process(send(&mut screen, &frame).as_bytes());
    }
    let rows = |terminal: &vt100::Parser| -> Vec<String> {
        terminal.screen().rows(0, 40).map(|row| row.trim_end().into()).collect()
    };
    assert_eq!(rows(&terminal), ["$ run", "", "end", ""]);
    terminal.process(format!("{}$", screen.farewell(false)).as_bytes());
    assert_eq!(rows(&terminal), ["$ run", "$", "", ""]);
}
