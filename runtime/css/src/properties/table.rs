//! The property table: each property is declared here and nowhere else.

use tuirun_text::{Color, ColorKind, Spacing};

use super::generate::properties;
use super::read::{self, Reader};
use super::typed::Typed;
use super::value::PropertyValue;
use super::words::Read;
use crate::syntax::Token;
use crate::values::{
    AlignHorizontal, AlignItems, AlignVertical, BoxSizing, Constrain, Display, Edge, Expand,
    FlexDirection, FlexWrap, Hatch, JustifyContent, Keyline, Layout, Overflow, Overlay, Pointer,
    Position, Scalar, ScalarOffset, ScrollbarGutter, Side, TextAlign, TextOverflow, TextStyle,
    TextWrap, Transition, Visibility,
};
use crate::{Effects, Name, PropertySet};

const fn ansi(index: u8, r: u8, g: u8, b: u8) -> Color {
    Color { kind: ColorKind::Indexed(index), ..Color::rgb(r, g, b) }
}

impl Styles {
    /// Whether a rule or an inline style gave `property` its value.
    pub fn is_set(&self, property: Property) -> bool {
        self.set.contains(property)
    }

    /// The properties that a rule or an inline style gave a value.
    pub fn set_properties(&self) -> PropertySet {
        self.set
    }
}

properties! {
    // Presence and place
    /// Whether the widget is laid out at all.
    Display display: Display = Display::Block, keyword, [LAYOUT];
    /// Whether the widget is drawn; a hidden one keeps its space.
    Visibility visibility: Visibility = Visibility::Visible, keyword, [LAYOUT INHERITED];
    /// How the children are placed.
    Layout layout: Layout = Layout::Vertical, keyword, [LAYOUT];
    /// Whether `offset` counts from the widget's own place or from its container's corner.
    Position position: Position = Position::Relative, keyword, [LAYOUT];
    /// How far the widget is moved across and down.
    Offset offset: ScalarOffset = ScalarOffset::ZERO, offset, [LAYOUT ANIMATES];
    /// The edge of the container that the widget is fixed to, unscrolled.
    Dock dock: Side = Side::None, keyword, [LAYOUT];
    /// The edge of the container that the widget cuts off for itself.
    Split split: Side = Side::None, keyword, [LAYOUT];
    /// The layer that the widget is on.
    Layer layer: Option<Name> = None, name, [LAYOUT];
    /// The layers that descendants can be on, lowest first.
    Layers layers: Vec<Name> = Vec::new(), names, [LAYOUT INHERITED];
    /// Whether the widget floats above the screen and takes no space.
    Overlay overlay: Overlay = Overlay::None, keyword, [LAYOUT];
    /// How the widget is kept between the left and right of the screen.
    ConstrainX constrain_x: Constrain = Constrain::None, keyword, [LAYOUT];
    /// How the widget is kept between the top and bottom of the screen.
    ConstrainY constrain_y: Constrain = Constrain::None, keyword, [LAYOUT];
    /// Where the children sit, from left to right.
    AlignHorizontal align_horizontal: AlignHorizontal = AlignHorizontal::Left, keyword, [LAYOUT];
    /// Where the children sit, from top to bottom.
    AlignVertical align_vertical: AlignVertical = AlignVertical::Top, keyword, [LAYOUT];

    // Size
    /// Whether sizes include the padding and border.
    BoxSizing box_sizing: BoxSizing = BoxSizing::BorderBox, keyword, [LAYOUT];
    /// The width; unset, the widget fills its container.
    Width width: Option<Scalar> = None, width, [LAYOUT ANIMATES];
    /// The height; unset, the widget fills its container.
    Height height: Option<Scalar> = None, height, [LAYOUT ANIMATES];
    /// The least width.
    MinWidth min_width: Option<Scalar> = None, width_limit, [LAYOUT ANIMATES];
    /// The least height.
    MinHeight min_height: Option<Scalar> = None, height_limit, [LAYOUT ANIMATES];
    /// The greatest width.
    MaxWidth max_width: Option<Scalar> = None, width_limit, [LAYOUT ANIMATES];
    /// The greatest height.
    MaxHeight max_height: Option<Scalar> = None, height_limit, [LAYOUT ANIMATES];
    /// Room between the border and the content.
    Padding padding: Spacing = Spacing::default(), spacing, [LAYOUT ANIMATES];
    /// Room outside the border.
    Margin margin: Spacing = Spacing::default(), spacing, [LAYOUT ANIMATES];
    /// In a stream layout, whether the widget takes the full width or what it needs.
    Expand expand: Expand = Expand::Greedy, keyword, [LAYOUT];

    // Grid
    /// The number of columns.
    GridSizeColumns grid_size_columns: i32 = 1, count, [LAYOUT];
    /// The number of rows; 0 makes as many as are needed.
    GridSizeRows grid_size_rows: i32 = 0, count, [LAYOUT];
    /// The widths of the columns, repeated as needed.
    GridColumns grid_columns: Vec<Scalar> = Vec::new(), columns, [LAYOUT];
    /// The heights of the rows, repeated as needed.
    GridRows grid_rows: Vec<Scalar> = Vec::new(), rows, [LAYOUT];
    /// Lines between rows.
    GridGutterHorizontal grid_gutter_horizontal: i32 = 0, count, [LAYOUT];
    /// Cells between columns.
    GridGutterVertical grid_gutter_vertical: i32 = 0, count, [LAYOUT];
    /// How many columns the widget covers.
    ColumnSpan column_span: i32 = 1, positive, [LAYOUT];
    /// How many rows the widget covers.
    RowSpan row_span: i32 = 1, positive, [LAYOUT];

    // Flex
    /// The main axis of a flex container.
    FlexDirection flex_direction: FlexDirection = FlexDirection::Row, keyword, [LAYOUT];
    /// Whether a flex container starts a new line when one is full.
    FlexWrap flex_wrap: FlexWrap = FlexWrap::NoWrap, keyword, [LAYOUT];
    /// The widget's share of the spare room in a flex line.
    FlexGrow flex_grow: f32 = 0.0, factor, [LAYOUT ANIMATES];
    /// The widget's share of the shortfall in a flex line.
    FlexShrink flex_shrink: f32 = 1.0, factor, [LAYOUT ANIMATES];
    /// The size along the main axis before growing or shrinking.
    FlexBasis flex_basis: Scalar = Scalar::AUTO, basis, [LAYOUT ANIMATES];
    /// Lines between the rows of a flex container.
    RowGap row_gap: i32 = 0, count, [LAYOUT ANIMATES];
    /// Cells between the columns of a flex container.
    ColumnGap column_gap: i32 = 0, count, [LAYOUT ANIMATES];
    /// How spare room along the main axis is shared.
    JustifyContent justify_content: JustifyContent = JustifyContent::FlexStart, keyword, [LAYOUT];
    /// Where children sit across the main axis.
    AlignItems align_items: AlignItems = AlignItems::Stretch, keyword, [LAYOUT];

    // Colour
    /// The colour of text; `auto` picks black or white for contrast.
    Color color: Color = Color::WHITE, color, [INHERITED ANIMATES];
    /// The colour behind the content, mixed with the parent's where translucent.
    Background background: Color = Color::TRANSPARENT, color, [INHERITED ANIMATES];
    /// A colour mixed into the background.
    BackgroundTint background_tint: Color = Color::TRANSPARENT, color, [INHERITED ANIMATES];
    /// A colour laid over all that the widget draws.
    Tint tint: Color = Color::TRANSPARENT, color, [ANIMATES];
    /// How much the widget and its descendants show against what is behind.
    Opacity opacity: f32 = 1.0, fraction, [INHERITED ANIMATES];
    /// How much the text shows against its background.
    TextOpacity text_opacity: f32 = 1.0, fraction, [ANIMATES];
    /// A pattern that fills empty cells.
    Hatch hatch: Option<Hatch> = None, hatch, [];

    // Text
    /// Bold, italic and the other text attributes.
    TextStyle text_style: TextStyle = TextStyle::NONE, text_style, [INHERITED];
    /// Where each line of text sits.
    TextAlign text_align: TextAlign = TextAlign::Start, keyword, [];
    /// Whether long lines wrap.
    TextWrap text_wrap: TextWrap = TextWrap::Wrap, keyword, [LAYOUT ANIMATES];
    /// What becomes of a word or line that does not fit.
    TextOverflow text_overflow: TextOverflow = TextOverflow::Fold, keyword, [LAYOUT ANIMATES];
    /// Spaces added at both ends of each line of text.
    LinePad line_pad: i32 = 0, count, [LAYOUT ANIMATES];
    /// Where the content sits, from left to right.
    ContentAlignHorizontal content_align_horizontal: AlignHorizontal = AlignHorizontal::Left,
        keyword, [];
    /// Where the content sits, from top to bottom.
    ContentAlignVertical content_align_vertical: AlignVertical = AlignVertical::Top, keyword, [];

    // Links
    /// The colour of links.
    LinkColor link_color: Color = Color::TRANSPARENT, color, [ANIMATES];
    /// The background of links.
    LinkBackground link_background: Color = Color::TRANSPARENT, color, [ANIMATES];
    /// The text style of links.
    LinkStyle link_style: TextStyle = TextStyle::NONE, text_style, [];
    /// The colour of a link under the pointer.
    LinkColorHover link_color_hover: Color = Color::TRANSPARENT, color, [ANIMATES];
    /// The background of a link under the pointer.
    LinkBackgroundHover link_background_hover: Color = Color::TRANSPARENT, color, [ANIMATES];
    /// The text style of a link under the pointer.
    LinkStyleHover link_style_hover: TextStyle = TextStyle::NONE, text_style, [];
    /// The shape of the mouse pointer over the widget, where the terminal allows.
    Pointer pointer: Pointer = Pointer::Default, keyword, [];

    // Borders
    /// The top border.
    BorderTop border_top: Edge = Edge::NONE, edge, [LAYOUT];
    /// The right border.
    BorderRight border_right: Edge = Edge::NONE, edge, [LAYOUT];
    /// The bottom border.
    BorderBottom border_bottom: Edge = Edge::NONE, edge, [LAYOUT];
    /// The left border.
    BorderLeft border_left: Edge = Edge::NONE, edge, [LAYOUT];
    /// The top outline, drawn over the content.
    OutlineTop outline_top: Edge = Edge::NONE, edge, [];
    /// The right outline, drawn over the content.
    OutlineRight outline_right: Edge = Edge::NONE, edge, [];
    /// The bottom outline, drawn over the content.
    OutlineBottom outline_bottom: Edge = Edge::NONE, edge, [];
    /// The left outline, drawn over the content.
    OutlineLeft outline_left: Edge = Edge::NONE, edge, [];
    /// Where the title sits in the border.
    BorderTitleAlign border_title_align: AlignHorizontal = AlignHorizontal::Left, keyword, [];
    /// The colour of the title.
    BorderTitleColor border_title_color: Color = Color::rgba(255, 255, 255, 0.0), color, [];
    /// The background of the title.
    BorderTitleBackground border_title_background: Color = Color::TRANSPARENT, color, [];
    /// The text style of the title.
    BorderTitleStyle border_title_style: TextStyle = TextStyle::NONE, text_style, [];
    /// Where the subtitle sits in the border.
    BorderSubtitleAlign border_subtitle_align: AlignHorizontal = AlignHorizontal::Right,
        keyword, [];
    /// The colour of the subtitle.
    BorderSubtitleColor border_subtitle_color: Color = Color::rgba(255, 255, 255, 0.0), color, [];
    /// The background of the subtitle.
    BorderSubtitleBackground border_subtitle_background: Color = Color::TRANSPARENT, color, [];
    /// The text style of the subtitle.
    BorderSubtitleStyle border_subtitle_style: TextStyle = TextStyle::NONE, text_style, [];
    /// Lines drawn around and between the children.
    Keyline keyline: Keyline = Keyline::NONE, keyline, [LAYOUT];

    // Scrolling
    /// When the horizontal scrollbar shows.
    OverflowX overflow_x: Overflow = Overflow::Hidden, keyword, [LAYOUT];
    /// When the vertical scrollbar shows.
    OverflowY overflow_y: Overflow = Overflow::Hidden, keyword, [LAYOUT];
    /// Whether room is always kept for the vertical scrollbar.
    ScrollbarGutter scrollbar_gutter: ScrollbarGutter = ScrollbarGutter::Auto, keyword, [LAYOUT];
    /// The height of the horizontal scrollbar.
    ScrollbarSizeHorizontal scrollbar_size_horizontal: i32 = 1, count, [LAYOUT];
    /// The width of the vertical scrollbar.
    ScrollbarSizeVertical scrollbar_size_vertical: i32 = 2, count, [LAYOUT];
    /// Whether scrollbars are drawn.
    ScrollbarVisibility scrollbar_visibility: Visibility = Visibility::Visible,
        keyword, [LAYOUT ANIMATES];
    /// The colour of the thumb.
    ScrollbarColor scrollbar_color: Color = ansi(13, 255, 0, 255), color, [ANIMATES];
    /// The colour of the thumb under the pointer.
    ScrollbarColorHover scrollbar_color_hover: Color = ansi(3, 128, 128, 0), color, [ANIMATES];
    /// The colour of the thumb while it is dragged.
    ScrollbarColorActive scrollbar_color_active: Color = ansi(11, 255, 255, 0), color, [ANIMATES];
    /// The colour of the track.
    ScrollbarBackground scrollbar_background: Color = Color::rgb(85, 85, 85), color, [ANIMATES];
    /// The colour of the track under the pointer.
    ScrollbarBackgroundHover scrollbar_background_hover: Color = Color::rgb(68, 68, 68),
        color, [ANIMATES];
    /// The colour of the track while the thumb is dragged.
    ScrollbarBackgroundActive scrollbar_background_active: Color = Color::BLACK, color, [ANIMATES];
    /// The colour of the corner between two scrollbars.
    ScrollbarCornerColor scrollbar_corner_color: Color = Color::rgb(102, 102, 102), color, [];

    // Animation
    /// Which properties move gradually when the stylesheet changes them.
    Transition transition: Vec<Transition> = Vec::new(), transitions, [];
}
