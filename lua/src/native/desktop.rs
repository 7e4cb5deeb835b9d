//! `tui.native.desktop`: the terminal and the browser, as things that an app hands over to.

use std::io;

use mlua::{BString, Lua, Table};
use tuirun_terminal::Terminal;
use tuirun_text::sgr::safe_url;

use super::fs::Outcome;
use crate::runtime::Host;

/// Any other could start a program, and addresses often come from users' data.
const OPENED_SCHEMES: [&str; 3] = ["http://", "https://", "mailto:"];

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    lua.create_table_from([
        ("open_url", lua.create_function(open_url)?),
        ("resume", lua.create_function(|lua, ()| on_terminal(lua, Terminal::resume))?),
        ("set_title", lua.create_function(set_title)?),
        ("suspend", lua.create_function(suspend)?),
    ])
}

/// Does nothing in a test or a snapshot.
fn on_terminal(lua: &Lua, act: impl FnOnce(&mut Terminal) -> io::Result<()>) -> mlua::Result<()> {
    Ok(Host::of(lua)?.terminal.borrow_mut().as_mut().map_or(Ok(()), act)?)
}

fn suspend(lua: &Lua, (): ()) -> mlua::Result<()> {
    on_terminal(lua, |terminal| {
        terminal.suspend();
        Ok(())
    })
}

fn set_title(lua: &Lua, title: BString) -> mlua::Result<()> {
    on_terminal(lua, |terminal| {
        terminal.set_title(&title.to_string());
        Ok(())
    })
}

fn open_url(lua: &Lua, url: BString) -> mlua::Result<Outcome<bool>> {
    let url = url.to_string();
    let is_opened =
        |url: &String| OPENED_SCHEMES.iter().any(|it| url.to_lowercase().starts_with(it));
    let Some(url) = safe_url(url.trim()).filter(is_opened) else {
        return Ok(Err(format!("not opening {url}: only http, https and mailto addresses are")));
    };
    let opened = match std::env::var("BROWSER") {
        _ if Host::of(lua)?.terminal.borrow().is_none() => Ok(()),
        Ok(browser) if !browser.is_empty() => open::with_detached(&url, browser),
        _ => open::that_detached(&url),
    };
    Ok(opened.map(|()| true).map_err(|error| format!("cannot open {url}: {error}")))
}
