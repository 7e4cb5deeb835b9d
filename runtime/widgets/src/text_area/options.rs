//! A TextArea's options: how it looks, and how it takes keys.

use tuirun_console::code::Language;
use tuirun_core::prelude::*;
use tuirun_core::styles;
use tuirun_css::{Declaration, Property};
use tuirun_text::spelling;

use super::highlighter::Highlighter;
use super::layout::Layout;
use super::theme::{BUILT_IN, Theme};
use super::{TextArea, is_read_only};

tuirun_value::string_enum! {
    pub(super) enum TabBehavior { Focus = "focus", Indent = "indent" }
}

tuirun_value::string_enum! {
    pub(super) enum IndentType { Spaces = "spaces", Tabs = "tabs" }
}

const CODE_EDITOR: &str = "code_editor(text?: string, *, language?: string, theme?: string, \
    soft_wrap?: boolean, tab_behavior?: 'focus'|'indent', read_only?: boolean, show_cursor?: boolean, \
    show_line_numbers?: boolean, line_number_start?: integer, max_checkpoints?: integer, \
    highlight_cursor_line?: boolean, placeholder?: string|Text, compact?: boolean, name?: string, \
    id?: string, classes?: string, disabled?: boolean, tooltip?: any, border_title?: string|Text, \
    border_subtitle?: string|Text, styles?: table): TextArea";

fn code_editor(cx: &mut Context, args: &Args) -> Result<NodeId> {
    let mut keywords = vec![
        ("theme", "monokai".into()),
        ("soft_wrap", false.into()),
        ("tab_behavior", TabBehavior::Indent.into()),
        ("show_line_numbers", true.into()),
    ];
    keywords.retain(|(name, _)| !args.has(name));
    keywords.extend_from_slice(args.named());
    cx.make::<TextArea>(&[], &keywords)
}

impl TextArea {
    fn themes(&self) -> impl Iterator<Item = &Theme> {
        self.registered_themes.iter().chain(BUILT_IN.iter())
    }

    fn theme_names(&self) -> Vec<String> {
        sorted_set(self.themes().map(|theme| theme.name.clone()))
    }

    fn set_theme(&mut self, cx: &mut Context, name: String) -> Result {
        let Some(theme) = self.themes().find(|theme| theme.name == name).cloned() else {
            let names = self.theme_names().join(", ");
            bail!("must be one of {names}, or be given to `register_theme` first; got {name:?}");
        };
        // The padding and the scrollbars take their colours from the widget's own.
        let [old, new] =
            [&self.theme, &theme].map(|theme| theme.part("base_style").unwrap_or_default());
        let colors = [
            (Property::Color, old.fg, new.fg.map(Declaration::Color)),
            (Property::Background, old.bg, new.bg.map(Declaration::Background)),
        ];
        for (property, old, new) in colors {
            match new {
                Some(declaration) => styles::set(cx.ui, cx.id, declaration),
                None if old.is_some() => styles::clear(cx.ui, cx.id, property),
                None => {}
            }
        }
        self.theme = theme;
        cx.refresh();
        Ok(())
    }

    fn set_language(&mut self, cx: &mut Context, name: Option<String>) -> Result {
        let language = name.as_deref().and_then(Language::named);
        if let Some(name) =
            name.as_deref().filter(|name| language.is_none() && !Language::is_plain(name))
        {
            let known = language_names();
            bail!(
                "must be one of `available_languages`; got {name:?}{}",
                spelling::hint(name, known)
            );
        }
        (self.language, self.highlighter) = (name, language.map(Highlighter::new));
        cx.refresh();
        Ok(())
    }

    fn set_indent_width(&mut self, cx: &mut Context, width: u8) -> Result {
        self.buffer.layout = Layout::new(&self.buffer.document, usize::from(width.max(1)));
        self.refit(cx)
    }

    fn refit(&mut self, cx: &mut Context) -> Result {
        self.fit(cx);
        self.follow_cursor(cx);
        cx.refresh();
        Ok(())
    }
}

fn sorted_set(names: impl Iterator<Item = String>) -> Vec<String> {
    names.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}

fn language_names() -> Vec<String> {
    sorted_set(Language::all().map(Language::name))
}

fn refit(cx: &mut Context) -> Result {
    cx.this(TextArea::refit)
}

fn redraw(cx: &mut Context) -> Result {
    cx.refresh();
    Ok(())
}

pub(super) fn describe(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .function(
            CODE_EDITOR,
            "One with line numbers and the monokai theme, that does not wrap, and indents on tab.",
            code_editor,
        )
        .setting("soft_wrap: boolean", "Whether long lines wrap.", true)
        .then(refit)
        .setting("show_line_numbers: boolean", "Whether lines are numbered.", false)
        .then(refit)
        .setting("line_number_start: integer", "The number of the first line.", 1_i64)
        .then(refit)
        .getter("indent_width: integer", "The cells between tab stops.", |this, _| {
            this.buffer.layout.tab()
        })
        .setter(TextArea::set_indent_width)
        .setting("indent_type: 'spaces'|'tabs'", "What the tab key inserts.", IndentType::Spaces)
        .setting(
            "tab_behavior: 'focus'|'indent'",
            "Whether tab moves the focus, or indents and leaves that to escape.",
            TabBehavior::Focus,
        )
        .setting("read_only: boolean", "Whether only code may change the text.", false)
        .then(|cx| {
            cx.set_class("-read-only", is_read_only(cx));
            redraw(cx)
        })
        .class_flag("compact: boolean", "Whether it has no border.", "-textual-compact")
        .setting("show_cursor: boolean", "Whether it has a cursor while it is read-only.", true)
        .then(redraw)
        .setting("cursor_blink: boolean", "Whether the cursor blinks.", true)
        .then(redraw)
        .setting("highlight_cursor_line: boolean", "Whether the cursor's line is marked.", true)
        .then(redraw)
        .setting(
            "match_cursor_bracket: boolean",
            "Whether the partner of a bracket at the cursor is marked.",
            true,
        )
        .then(redraw)
        .setting("placeholder: string|Text", "What it shows while it is empty.", Value::from(""))
        .then(redraw)
        .field(
            "suggestion: string",
            "Text that is offered at the cursor, for the right key to take.",
            |this| &mut this.suggestion,
        )
        .setting(
            "hide_suggestion_on_blur: boolean",
            "Whether the suggestion needs the focus to show.",
            true,
        )
        .then(redraw)
        .node_method(
            "update_suggestion()",
            "Override it to set `suggestion` after each edit.",
            |_, _| Ok(()),
        )
        .and(describe_highlighting)
}

fn describe_highlighting(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .getter(
            "language: string?",
            "The language that it highlights, by name or file extension.",
            |this, _| this.language.clone(),
        )
        .setter(TextArea::set_language)
        .node_getter("available_languages: string[]", "The names that `language` may be.", |_| {
            language_names()
        })
        .getter("is_syntax_aware: boolean", "Whether it highlights.", |this, _| {
            this.highlighter.is_some()
        })
        .getter(
            "theme: string",
            "The name of its colours. `css` leaves them to the stylesheet.",
            |this, _| this.theme.name.clone(),
        )
        .setter(TextArea::set_theme)
        .getter("available_themes: string[]", "The names that `theme` may be.", |this, _| {
            this.theme_names()
        })
        .method(
            "register_theme(theme: TextAreaTheme|table)",
            "Adds a theme, or replaces the one of its name.",
            |this, cx, args| {
                let theme: Theme = args.get("theme")?;
                let name = theme.name.clone();
                this.registered_themes.retain(|known| known.name != name);
                this.registered_themes.push(theme);
                if this.theme.name == name { this.set_theme(cx, name) } else { Ok(()) }
            },
        )
}
