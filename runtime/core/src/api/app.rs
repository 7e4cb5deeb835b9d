//! App: the root of the tree.

use tuirun_text::input::Key;
use tuirun_text::{Attributes, Offset, Style, Text};
use tuirun_value::{Args, NodeId, Result, Table, Value};

use super::{DomNode, screen, structure};
use crate::app::{Exit, Request};
use crate::query::{self, Selector};
use crate::{
    Binding, Context, Describe, Widget, bindings, create, focus, frame, keyboard, pointer, screens,
    tree,
};

/// The root of the tree.
pub struct App;

impl Widget for App {
    fn describe() -> Describe<Self> {
        let quit = Binding::new("ctrl+q", "quit", "Quit").priority();
        Describe::<Self>::root(
            "App",
            "An application. Extend it, give it `compose`, and return or run it.",
        )
        .base::<DomNode>()
        .global_css(include_str!("app.tcss"))
        .bindings([
            quit.tooltip("Quit the app and return to the command prompt."),
            Binding { system: true, ..Binding::new("ctrl+c", "help_quit", "") },
        ])
        .constructor("App(*, css_path?: string|string[])", |cx, args| {
            let css_paths: Vec<String> = match args.value("css_path") {
                Value::Str(_) => vec![args.get("css_path")?],
                _ => args.get_or("css_path", Vec::new())?,
            };
            cx.ui.store_setting(cx.id, "css_path", css_paths);
            cx.ui.store_setting(cx.id, "title", cx.class_of(cx.id)?.name.to_string());
            Ok(Self)
        })
        .and(settings)
        .and(state)
        .and(crate::themes::describe)
        .and(crate::animation::describe_level)
        .and(structure::mounting)
        .and(crate::notifications::describe_app)
        .and(crate::loading::describe_app)
        .and(methods)
        .and(actions)
        .and(help_actions)
    }
}

fn settings(class: Describe<App>) -> Describe<App> {
    class
        .setting(
            "title: string",
            "What the Header shows; by default, the name of the class.",
            String::new(),
        )
        .setting("sub_title: string", "What the Header shows after the title.", String::new())
        .setting(
            "auto_focus: string?",
            "Selects the widget that has the focus first; empty for none.",
            Some("*".to_owned()),
        )
        .setting("default_mode: string", "The mode that it starts in.", "_default".to_owned())
        .setting("allow_select: boolean", "Whether text can be selected with the mouse.", true)
        .setting("enable_command_palette: boolean", "Whether there is a command palette.", true)
        .setting(
            "command_palette_binding: string",
            "The key that opens the palette.",
            "ctrl+p".to_owned(),
        )
        .setting::<Option<String>>(
            "command_palette_display: string?",
            "What the footer shows for that key.",
            None,
        )
        .setting(
            "allow_in_maximized_view: string",
            "Selects what stays beside a maximized widget.",
            "Footer".to_owned(),
        )
        .setting(
            "scroll_sensitivity_x: number",
            "The columns that a turn of the wheel scrolls.",
            4.0,
        )
        .setting("scroll_sensitivity_y: number", "The lines that a turn of the wheel scrolls.", 2.0)
        .setting("show_tooltips: boolean", "Whether tooltips appear.", true)
        .setting(
            "tooltip_delay: number",
            "The seconds that the pointer rests before one does.",
            0.5,
        )
        .setting("escape_to_minimize: boolean", "Whether Escape undoes `maximize`.", true)
        .setting(
            "click_chain_time_threshold: number",
            "The most seconds between the clicks of a double click.",
            0.5,
        )
        .and(screen::breakpoints)
}

fn state(class: Describe<App>) -> Describe<App> {
    class
        .node_getter("app: App", "Itself.", |cx| cx.id)
        .node_getter("screen: Screen", "The top screen.", |cx| screens::top(cx))
        .node_getter("children: Screen[]", "The top screen, in a list.", |cx| {
            Value::list(screens::top(cx))
        })
        .node_getter(
            "default_screen: Screen",
            "The screen that it composed into, and that its queries search.",
            |cx| screens::default(cx).ok(),
        )
        .node_getter(
            "screen_stack: Screen[]",
            "The screens of the current mode, bottom first.",
            |cx| screens::stack(cx).to_vec(),
        )
        .node_getter("current_mode: string", "The mode that is shown.", |cx| {
            screens::mode(cx).to_owned()
        })
        .node_getter("focused: Widget?", "The widget that has the focus.", |cx| focus::focused(cx))
        .node_getter("size: Size", "The terminal's size.", |cx| cx.app.size)
        .node_getter("viewport_size: Size", "The size of the screens.", |cx| cx.view.viewport())
        .node_getter("app_focus: boolean", "Whether the terminal's window has the focus.", |cx| {
            cx.app.has_focus()
        })
        .node_getter("is_inline: boolean", "Whether it is drawn below the prompt.", |cx| {
            cx.app.is_inline
        })
        .node_getter("is_headless: boolean", "Whether it runs in a test or a snapshot.", |cx| {
            cx.app.is_headless
        })
        .node_getter("clipboard: string", "The text that it copied last.", |cx| {
            cx.app.clipboard.clone()
        })
        .node_getter("mouse_position: Offset", "Where the pointer is.", |cx| {
            pointer::position(cx).unwrap_or_default()
        })
        .node_getter(
            "cursor_position: Offset",
            "Where the terminal's hidden cursor is, for input methods. A focused text field sets it.",
            |cx| frame::caret(cx).or(cx.app.cursor).unwrap_or_default(),
        )
        .node_setter(|cx, position: Offset| {
            cx.app.cursor = Some(position);
            Ok(())
        })
        .node_getter("mouse_over: Widget?", "The widget under the pointer.", |cx| {
            pointer::hovered(cx)
        })
        .node_getter("mouse_captured: Widget?", "The widget that has captured the mouse.", |cx| {
            pointer::captor(cx)
        })
        .node_getter(
            "active_bindings: table<string, ActiveBinding>",
            "The binding that answers each key.",
            |cx| screens::top(cx).map(|top| screen::active_bindings(cx, top)),
        )
        .node_getter("return_value: any", "What `exit` was given.", |cx| {
            cx.setting::<Value>(cx.id, "return_value")
        })
        .node_getter("return_code: integer?", "The exit status, once it has exited.", |cx| {
            cx.setting::<Value>(cx.id, "return_code")
        })
}

fn exit(cx: &mut Context, args: &Args) -> Result {
    let (result, return_code) = (args.value("result").clone(), args.get_or("return_code", 0)?);
    cx.ui.store_setting(cx.id, "return_value", result.clone());
    cx.ui.store_setting(cx.id, "return_code", return_code);
    if cx.view.root() == Some(cx.id) {
        cx.app.exit = Some(Exit { result, return_code, message: args.value("message").clone() });
    }
    Ok(())
}

fn bell(cx: &mut Context, _: &Args) -> Result {
    cx.app.requests.push(Request::Bell);
    Ok(())
}

fn simulate_key(cx: &mut Context, args: &Args) -> Result {
    let key = Key::from_name(&args.get::<String>("key")?);
    cx.later(move |cx| keyboard::press(cx, key));
    Ok(())
}

fn update_keymap(cx: &mut Context, args: &Args) -> Result {
    for (id, keys) in args.get::<Table>("keymap")?.fields() {
        let keys =
            keys.to().map_err(|error| error.prefixed(format_args!("the keys of `{id}` ")))?;
        cx.app.keymap.insert(id.to_string(), keys);
    }
    bindings::refresh(cx);
    Ok(())
}

fn format_title(_: &mut Context, args: &Args) -> Result<Text> {
    let mut text = Text::plain(&args.get::<String>("title")?);
    let sub_title: String = args.get("sub_title")?;
    if !sub_title.is_empty() {
        text.push_styled(&format!(" — {sub_title}"), Style::NONE.with(Attributes::DIM));
    }
    Ok(text)
}

fn methods(class: Describe<App>) -> Describe<App> {
    class
        .node_method(
            "exit(result?: any, return_code?: integer, message?: any)",
            "Ends the app. `run` gives `result`, and `message` is printed once the terminal is restored.",
            exit,
        )
        .node_method("clear_selection()", "Selects no text on the top screen.", |cx, _| {
            Ok(screens::top(cx).map(|top| cx.call_script(top, "clear_selection", &[])))
        })
        .node_method("bell()", "Rings the terminal's bell.", bell)
        .node_method("copy_to_clipboard(text: string)", "Puts text on the clipboard.", |cx, args| {
            cx.app.copy(&args.get::<String>("text")?);
            Ok(())
        })
        .node_method("set_focus(widget?: Widget|false, scroll_visible?: boolean)", "Gives the focus to a widget, or to none.", |cx, args| {
            screen::set_focus(cx, screens::expect_top(cx)?, args)
        })
        .node_method("capture_mouse(widget?: Widget|false)", "Sends all mouse events to a widget, or ends that.", |cx, args| {
            pointer::capture(cx, args.get("widget")?);
            Ok(())
        })
        .node_method("get_widget_at(x: integer, y: integer): Widget?, Region?", "The topmost widget at a cell, and its region.", |cx, args| {
            screen::widget_at(cx, screens::expect_top(cx)?, args)
        })
        .node_method("get_screen_stack(mode?: string): Screen[]", "The screens of a mode, bottom first.", |cx, args| {
            Ok(screens::stack_of(cx, &args.get_or("mode", screens::mode(cx).to_owned())?).to_vec())
        })
        .node_method("simulate_key(key: string)", "Acts as if a key were pressed.", simulate_key)
        .node_method("set_keymap(keymap: table<string, string>)", "Gives other keys to the bindings with these ids.", |cx, args| {
            cx.app.keymap.clear();
            update_keymap(cx, args)
        })
        .node_method("update_keymap(keymap: table<string, string>)", "Adds to the keymap.", update_keymap)
        .node_method("format_title(title: string, sub_title: string): Text", "Gives what the Header shows. Override it.", format_title)
        .node_method("get_key_display(binding: table): string", "How the footer shows the key of a binding. Override it.", |_, args| {
            Ok(args.get::<Binding>("binding")?.key_label())
        })
}

fn step_focus(cx: &mut Context, forwards: bool) -> Result {
    focus::step(cx.ui, screens::expect_top(cx)?, forwards, None);
    Ok(())
}

fn set_class_on_matches(cx: &mut Context, args: &Args, on: fn(bool) -> bool) -> Result {
    let name = super::classes::checked_name(&args.get::<String>("class_name")?)?;
    for id in query::all(cx, screens::expect_top(cx)?, &args.get("selector")?) {
        cx.ui.view.set_class(id, name, on(cx.view.has_class(id, name)));
    }
    Ok(())
}

fn actions(class: Describe<App>) -> Describe<App> {
    class
        .node_method("action_quit()", "Ends the app.", exit)
        .node_method(
            "action_help_quit()",
            "What ctrl+c does when no text is selected: the `quit` action.",
            |cx, _| crate::actions::run(cx.ui, cx.id, "quit").map(drop),
        )
        .node_method("action_bell()", "Rings the bell.", bell)
        .node_method(
            "action_simulate_key(key: string)",
            "Acts as if a key were pressed.",
            simulate_key,
        )
        .node_method(
            "action_suspend_process()",
            "Stops the process, as ctrl+z does in a shell.",
            |cx, _| {
                cx.app.requests.push(Request::StopProcess);
                Ok(())
            },
        )
        .node_method("action_focus_next()", "Moves the focus on.", |cx, _| step_focus(cx, true))
        .node_method("action_focus_previous()", "Moves the focus back.", |cx, _| {
            step_focus(cx, false)
        })
        .node_method(
            "action_focus(widget_id: string)",
            "Focuses the widget with this id.",
            |cx, args| {
                let selector = Selector::parse(&format!("#{}", args.get::<String>("widget_id")?))?;
                let found = query::first(cx, screens::expect_top(cx)?, &selector);
                found.into_iter().for_each(|id| focus::focus(cx, id, true));
                Ok(())
            },
        )
        .node_method(
            "action_add_class(selector: string, class_name: string)",
            "Adds a class to every match.",
            |cx, args| set_class_on_matches(cx, args, |_| true),
        )
        .node_method(
            "action_remove_class(selector: string, class_name: string)",
            "Removes a class from every match.",
            |cx, args| set_class_on_matches(cx, args, |_| false),
        )
        .node_method(
            "action_toggle_class(selector: string, class_name: string)",
            "Toggles a class on every match.",
            |cx, args| set_class_on_matches(cx, args, |has| !has),
        )
}

fn help_panels(cx: &Context) -> Result<Vec<NodeId>> {
    Ok(query::all(cx, screens::expect_top(cx)?, &Selector::parse("HelpPanel")?))
}

fn help_actions(class: Describe<App>) -> Describe<App> {
    class
        .node_method("action_show_help_panel()", "Adds a HelpPanel to the top screen.", |cx, _| {
            if !help_panels(cx)?.is_empty() {
                return Ok(());
            }
            let panel = create::make_named(cx, "HelpPanel", &[], &[])?;
            tree::mount(cx.ui, screens::expect_top(cx)?, &[panel], usize::MAX)
        })
        .node_method("action_hide_help_panel()", "Removes it.", |cx, _| {
            let panels = help_panels(cx)?;
            tree::remove(cx, &panels)
        })
}
