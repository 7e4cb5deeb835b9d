//! Reading a file or a pipe on another thread, for `tui.stream` to split into lines.

use std::io::{self, BufRead, BufReader, ErrorKind, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use mlua::{BString, Lua, Table};

use crate::jobs::Job;

const CHUNK_BYTES: usize = 64 << 10;
pub(super) const FOREIGN_TEXT: &str = "the text is not UTF-8, UTF-16 or Windows-1252; save it as \
    UTF-8, or name its encoding, such as windows-1251 or shift_jis";

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let is_encoding = |_: &Lua, label: BString| Ok(encoding(Some(label)).is_some());
    let is_piped = |_: &Lua, ()| Ok(!io::IsTerminal::is_terminal(&io::stdin()));
    lua.create_table_from([
        ("decode", lua.create_function(decode)?),
        ("is_encoding", lua.create_function(is_encoding)?),
        ("is_piped", lua.create_function(is_piped)?),
        ("stdin", lua.create_function(stdin)?),
    ])
}

/// The encoding that a script names, as in `shift_jis` or `cp1251`.
pub(super) fn encoding(label: Option<BString>) -> Option<&'static Encoding> {
    Encoding::for_label_no_replacement(&label?)
}

fn decode(_: &Lua, (bytes, label): (BString, Option<BString>)) -> mlua::Result<String> {
    let named = encoding(label).map(|encoding| encoding.decode(&bytes).0);
    Ok(tuirun_text::decode(named.as_ref().map_or(&bytes, |text| text.as_bytes())))
}

fn stdin(lua: &Lua, (): ()) -> mlua::Result<Job> {
    Job::spawn(lua, |reporter| {
        // An input that fails has ended, as far as its reader can tell.
        let _ = pump(io::stdin(), |chunk| reporter.send(|_| Ok(chunk)));
    })
}

/// Hands `send` each piece of `source` as it comes, until it ends or `send` gives `false`.
pub(super) fn pump(mut source: impl Read, send: impl Fn(BString) -> bool) -> io::Result<()> {
    let mut buffer = vec![0; CHUNK_BYTES];
    loop {
        match source.read(&mut buffer) {
            Ok(count) if count == 0 || !send(buffer[..count].into()) => return Ok(()),
            Err(error) if error.kind() != ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
    }
}

/// `source` without a byte-order mark, and as UTF-8 if it was UTF-16 or in the `named` encoding.
/// A mark outranks the name, as on the web.
/// Windows-1252 cannot be told from a file's start, so that is left for each line or cell.
pub(super) fn transcoded(
    source: impl Read,
    named: Option<&'static Encoding>,
) -> io::Result<impl Read> {
    let mut source = BufReader::with_capacity(CHUNK_BYTES, source);
    let start = source.fill_buf()?;
    let named = named.filter(|_| Encoding::for_bom(start).is_none());
    let encoding = tuirun_text::detect_encoding(start);
    let wide = [UTF_16LE, UTF_16BE].contains(&encoding).then_some(encoding);
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(named.or(wide))
        .utf8_passthru(true)
        .strip_bom(true)
        .build(source))
}
