//! The containers, which only lay out their children, and ScrollView.

use tuirun_core::BaseWidget;
use tuirun_core::prelude::*;
use tuirun_view::GridTuning;

/// Declares containers that are just a name, a base and some declarations.
macro_rules! containers {
    ($(#[doc = $doc:literal] $name:ident: $base:ty { $css:literal })+) => {$(
        #[doc = $doc]
        pub(crate) struct $name;

        impl Widget for $name {
            fn describe() -> Describe<Self> {
                Describe::<Self>::new(stringify!($name), $doc.trim_start())
                    .base::<$base>()
                    .example(concat!("ui.", stringify!($name), r#" { ui.Label("one"), ui.Label("two") }"#))
                    .css(concat!(stringify!($name), " { ", $css, " }"))
                    .constructor(concat!(stringify!($name), "(*children: Widget)"), |_, _| Ok(Self))
            }
        }
    )+};
}

containers! {
    /// Fills its own container, with its children from the top down.
    Container: BaseWidget { "width: 1fr; height: 1fr; layout: vertical; overflow: hidden hidden;" }
    /// Fills its own container, with its children in a column.
    Vertical: BaseWidget { "width: 1fr; height: 1fr; layout: vertical; overflow: hidden hidden;" }
    /// A column that is as tall as its children.
    VerticalGroup: BaseWidget { "width: 1fr; height: auto; layout: vertical; overflow: hidden hidden;" }
    /// A column that scrolls up and down.
    VerticalScroll: ScrollableContainer { "layout: vertical; overflow: hidden auto;" }
    /// Fills its own container, with its children in a row.
    Horizontal: BaseWidget { "width: 1fr; height: 1fr; layout: horizontal; overflow: hidden hidden;" }
    /// A row that is as tall as its children.
    HorizontalGroup: BaseWidget { "width: 1fr; height: auto; layout: horizontal; overflow: hidden hidden;" }
    /// A row that scrolls left and right.
    HorizontalScroll: ScrollableContainer { "layout: horizontal; overflow: auto hidden;" }
    /// Centres its children between left and right.
    Center: BaseWidget { "width: 1fr; height: auto; align-horizontal: center;" }
    /// Puts its children at the right.
    Right: BaseWidget { "width: 1fr; height: auto; align-horizontal: right;" }
    /// Centres its children between top and bottom.
    Middle: BaseWidget { "width: auto; height: 1fr; align-vertical: middle;" }
    /// Centres its children both ways.
    CenterMiddle: BaseWidget { "width: 1fr; height: 1fr; align: center middle;" }
    /// Fills its own container, with its children in the cells of a grid.
    Grid: BaseWidget { "width: 1fr; height: 1fr; layout: grid;" }
}

/// The base of whatever scrolls by key.
pub(crate) struct ScrollableContainer;

impl Widget for ScrollableContainer {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ScrollableContainer", "A column that takes the focus and scrolls both ways.")
            .example(r#"ui.ScrollableContainer { ui.Label("one"), ui.Label("two") }"#)
            .css("ScrollableContainer { width: 1fr; height: 1fr; layout: vertical; overflow: auto auto; }")
            .focusable()
            .preset("allow_maximize", false)
            .bindings([
                Binding::new("up", "scroll_up", "Scroll Up"),
                Binding::new("down", "scroll_down", "Scroll Down"),
                Binding::new("left", "scroll_left", "Scroll Left"),
                Binding::new("right", "scroll_right", "Scroll Right"),
                Binding::new("home", "scroll_home", "Scroll Home"),
                Binding::new("end", "scroll_end", "Scroll End"),
                Binding::new("pageup", "page_up", "Page Up"),
                Binding::new("pagedown", "page_down", "Page Down"),
                Binding::new("ctrl+pageup", "page_left", "Page Left"),
                Binding::new("ctrl+pagedown", "page_right", "Page Right"),
            ])
            .constructor("ScrollableContainer(*children: Widget)", |_, _| Ok(Self))
            .node_getter("can_maximize: boolean", "The same as `allow_maximize`.", |cx| {
                cx.setting::<bool>(cx.id, "allow_maximize")
            })
            .node_setter(|cx, allowed: bool| cx.ui.set(cx.id, "allow_maximize", allowed))
    }
}

/// The base of widgets that draw only the lines in view. They call `set_virtual_size`.
pub(crate) struct ScrollView;

impl Widget for ScrollView {
    fn describe() -> Describe<Self> {
        let doc = "Scrolls over lines that it draws itself: assign `virtual_size`, and give it `render_line`.";
        Describe::<Self>::new("ScrollView", doc)
            .example(
                r#"ui.ScrollView:extend("Numbers", {
  on_mount = function(self)
    self.virtual_size = { width = 20, height = 1000000 }
  end,
  render_line = function(self, y)
    return tui.Strip { "Line " .. y + self.scroll_offset.y }
  end,
})()"#,
            )
            .base::<ScrollableContainer>()
            .css("ScrollView { overflow: auto auto; }")
            .preset("allow_maximize", true)
            .preset("is_scroll_view", true)
            .constructor("ScrollView()", |_, _| Ok(Self))
            .node_method(
                "refresh_line(y: integer)",
                "Draws one line of its virtual size again, from 0.",
                |cx, args| refresh_lines(cx, args.get("y")?, 1),
            )
            .node_method(
                "refresh_lines(y_start: integer, line_count?: integer)",
                "Draws some lines again.",
                |cx, args| refresh_lines(cx, args.get("y_start")?, args.get_or("line_count", 1)?),
            )
    }
}

fn refresh_lines(cx: &mut Context, first: i32, count: i32) -> Result {
    let rows = Region::new(0, first.saturating_sub(cx.scroll_offset().y), cx.size().width, count);
    cx.ui.view.refresh_region(cx.id, rows);
    Ok(())
}

/// A grid that chooses its own number of columns.
pub(crate) struct ItemGrid;

impl Widget for ItemGrid {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ItemGrid", "A grid with as many columns as fit.")
            .example(r#"ui.ItemGrid { min_column_width = 10, ui.Label("one"), ui.Label("two") }"#)
            .css("ItemGrid { width: 1fr; height: auto; layout: grid; }")
            .constructor("ItemGrid(*children: Widget)", |cx, _| tune(cx).map(|()| Self))
            .setting::<Option<i32>>(
                "min_column_width: integer?",
                "The narrowest that a column may be.",
                None,
            )
            .then(tune)
            .setting::<Option<i32>>(
                "max_column_width: integer?",
                "The widest that a column may be.",
                None,
            )
            .then(tune)
            .setting("stretch_height: boolean", "Whether each child is as tall as its row.", true)
            .then(tune)
            .setting(
                "regular: boolean",
                "Whether it drops columns until the last row is full.",
                false,
            )
            .then(tune)
    }
}

fn tune(cx: &mut Context) -> Result {
    let tuning = GridTuning {
        min_column_width: cx.setting(cx.id, "min_column_width"),
        max_column_width: cx.setting(cx.id, "max_column_width"),
        stretch_height: cx.setting(cx.id, "stretch_height"),
        regular: cx.setting(cx.id, "regular"),
        ..GridTuning::default()
    };
    cx.ui.view.set_grid_tuning(cx.id, tuning);
    Ok(())
}
