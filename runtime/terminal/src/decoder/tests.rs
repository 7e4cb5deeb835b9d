use super::*;

/// Bytes, and the events that they are.
const SAMPLES: &[(&[u8], &str)] = &[
    (b"aA? ", "a A question_mark space"),
    ("é日😀".as_bytes(), "é 日 😀"),
    (b"\r\t\x7f\x08\n", "enter tab backspace backspace ctrl+j"),
    (b"\x03\x00\x1c", "ctrl+c ctrl+@ ctrl+backslash"),
    (b"\x1ba\x1bA\x1b\x01\x1b\r", "alt+a alt+shift+a alt+ctrl+a alt+enter"),
    ("\x1bé".as_bytes(), "alt+é"),
    (b"\x1b[A\x1bOB\x1b[1;6D\x1b[Z", "up down ctrl+shift+left shift+tab"),
    (b"\x1b\x1b[A\x1b\x1b[1;5C", "alt+up alt+ctrl+right"),
    (b"\x1b[3~\x1b[5;5~\x1b[24~\x1bOP\x1b[1;2R\x1b[[B", "delete ctrl+pageup f12 f1 shift+f3 f2"),
    (b"\x1b[7$\x1b[3^\x1bOc\x1bOp", "shift+home ctrl+delete ctrl+right 0"),
    (b"\x1b[13;2u\x1b[105;5u\x1b[27u\x1b[99;69u", "shift+enter ctrl+i escape ctrl+c"),
    (b"\x1b[97;2u\x1b[47:63;2u\x1b[57414u\x1b[27;5;13~", "A question_mark enter ctrl+enter"),
    (b"\x1b[1089::99;5u\x1b[1092:1060:97;6u\x1b[97::113;5u", "ctrl+c ctrl+shift+a ctrl+a"),
    (b"\x1b[97;1:3u\x1b[57441;2u", ""),
    (b"\x1b[<0;3;2M\x1b[<2;3;2m\x1b[<35;1;1M", "Down:1@2,1 Up:3@2,1 Move:0@0,0"),
    (b"\x1b[<65;300;2M\x1b[M !\"\x1b[M#!\"", "ScrollDown:0@299,1 Down:1@0,1 Up:1@0,1"),
    (b"\x1b[M \0q\x1b[M@q\x03\x1b[M#\0!\x1b[M \xff!", "Up:1@223,0 Down:1@222,0"),
    (b"\x1b\x1b[<32;1;1M", "escape Move:1@0,0"),
    (b"\x1b[I\x1b[O\x1b[7;1R", "Focus(true) Focus(false) CursorRow(6)"),
    (b"\x1b[200~q\r\n\x1b[A\x03\rz\x1b[201~", r#"Paste("q\n[A\nz")"#),
    (b"\x1b]11;rgb:00/00/00\x07\x1b]52;c;YQ==\x1b\\\x1bP>|term 1\x1b\\\x1b_Gi=1;OK\x1b\\", ""),
    (b"\x1b[?62;4c\x1b[?1u\x1b[?2026;2$y\x1b[12;40R\x1b[8;24;80t\x1b[0n\x1b[201~", ""),
    (b"\xff\xc3x\x1b[1;\x03", "x ctrl+c"),
    (b"\x1b]x\x1bPy", "alt+right_square_bracket x alt+shift+p y"),
];

fn shown(messages: Vec<Message>) -> String {
    let show = |message| match message {
        Message::Input(Input::Key(key)) => key.name.to_string(),
        Message::Input(Input::Mouse(it)) => {
            format!("{:?}:{}@{},{}", it.action, it.button, it.position.x, it.position.y)
        }
        Message::Input(other) => format!("{other:?}"),
        other => format!("{other:?}"),
    };
    messages.into_iter().map(show).collect::<Vec<_>>().join(" ")
}

#[test]
fn sequences_become_their_events() {
    for (bytes, expected) in SAMPLES {
        let mut decoder = Decoder::default();
        assert_eq!(shown(decoder.feed(bytes)), *expected, "{}", bytes.escape_ascii());
        assert_eq!(decoder.patience(), None, "{}", bytes.escape_ascii());
    }
}

#[test]
fn a_pause_settles_what_is_unfinished() {
    let cases: [(&[u8], &str); 5] = [
        (b"\x1b", "escape"),
        (b"\x1b\x1b", "escape escape"),
        (b"\x1b[", "alt+left_square_bracket"),
        (b"\x1b[<0;1", ""),
        (b"\x1b]11;rgb", ""),
    ];
    for (bytes, expected) in cases {
        let mut decoder = Decoder::default();
        assert_eq!(decoder.feed(bytes), []);
        assert!(decoder.patience().is_some());
        assert_eq!(shown(decoder.give_up()), expected);
        assert_eq!(shown(decoder.feed(b"a")), "a");
    }
}

/// What `parts` become, with a pause after each.
fn with_pauses(parts: &[&[u8]]) -> Vec<Message> {
    let mut decoder = Decoder::default();
    let decode = |part: &&[u8]| {
        let mut messages = decoder.feed(part);
        if decoder.patience().is_some() {
            messages.extend(decoder.give_up());
        }
        assert_eq!(decoder.patience(), None);
        messages
    };
    parts.iter().flat_map(decode).collect()
}

#[test]
fn a_paste_stays_text_wherever_it_pauses() {
    let long = "word\r".repeat(20);
    let rest = "q\r\n\té日😀\r\r\nz\x1b[201~".as_bytes();
    for cut in 0..rest.len() {
        let middle = [long.as_bytes(), &rest[..cut]].concat();
        let mut messages = with_pauses(&[b"\x1b[200~a", &middle, &rest[cut..], b"k"]);
        assert_eq!(shown(messages.split_off(messages.len() - 1)), "k");
        let text = |message| match message {
            Message::Input(Input::Paste(text)) => text,
            other => panic!("{other:?}, with a pause at {cut}"),
        };
        let whole = format!("a{}q\n\té日😀\n\nz", long.replace('\r', "\n"));
        assert_eq!(messages.into_iter().map(text).collect::<String>(), whole);
    }
}

#[test]
fn typing_after_a_pause_ends_a_paste_whose_end_is_lost() {
    let cases: [(&[&[u8]], &str); 9] = [
        (&[b"\x1b[200~a", b"q"], "q"),
        (&[b"\x1b[200~a", b"hi\r"], "h i enter"),
        (&[b"\x1b[200~a", b"\x1b"], "escape"),
        (&[b"\x1b[200~a", b"\x03"], "ctrl+c"),
        (&[b"\x1b[200~a", b"\x1b[99;5u"], "ctrl+c"),
        (&[b"\x1b[200~a\x03\x03\x03"], "ctrl+c ctrl+c"),
        (&[b"\x1b[200~a", b"\x1b[A"], "up"),
        (&[b"\x1b[200~a", b"\x1b[<0;1;1M"], "Down:1@0,0"),
        (&[b"\x1b[200~a", b"\x1b[200~b\x1b[201~"], r#"Paste("b")"#),
    ];
    for (parts, expected) in cases {
        let messages = with_pauses(&[parts, &[b"k"]].concat());
        assert_eq!(shown(messages), format!(r#"Paste("a") {expected} k"#));
    }
}

#[test]
fn samples_mean_the_same_in_any_order_and_however_they_are_split() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let chosen: Vec<_> = (0..6).map(|_| random.choice(SAMPLES).unwrap()).collect();
        let bytes: Vec<u8> = chosen.iter().flat_map(|(bytes, _)| bytes.to_vec()).collect();
        let expected: Vec<_> = chosen.iter().map(|it| it.1).filter(|it| !it.is_empty()).collect();
        let mut decoder = Decoder::default();
        let decoded = bytes.chunks(random.usize(1..9)).flat_map(|read| decoder.feed(read));
        assert_eq!(shown(decoded.collect()), expected.join(" "));
    }
}

#[test]
fn keys_work_again_after_any_noise() {
    let mut random = fastrand::Rng::with_seed(2);
    let alphabet = b"\x1b\x1b\x1b[[O]P<;;:0129~uMmR$\xff\xe6\x97\x00\x07";
    for _ in 0..3000 {
        let noise: Vec<u8> = (0..24).map(|_| *random.choice(alphabet).unwrap()).collect();
        let mut decoder = Decoder::default();
        decoder.feed(&noise);
        decoder.give_up();
        assert_eq!(shown(decoder.feed(b"\x1b[Aq")), "up q", "{}", noise.escape_ascii());
    }
}

#[test]
fn an_endless_sequence_takes_no_memory_and_types_nothing() {
    let mut decoder = Decoder::default();
    decoder.feed(b"\x1b[");
    assert_eq!(decoder.feed(&[b'1'; 10_000]), []);
    assert!(decoder.pending.len() <= MAX_PARAMETER_BYTES + 1);
    assert_eq!(shown(decoder.feed(b"Aa")), "a");
}
