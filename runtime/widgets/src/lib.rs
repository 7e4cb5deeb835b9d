//! The native widgets: one module for each, with its stylesheet beside it.
//!
//! To add one, write its module and add it to [`CLASSES`].

mod aligned;
mod blink;
mod button;
mod collapsible;
mod containers;
mod content_switcher;
mod data_table;
mod digits;
mod directory_tree;
mod footer;
mod fuzzy;
mod header;
mod help_panel;
mod input;
mod key_panel;
mod label;
mod link;
mod list_view;
mod loading_indicator;
mod log;
mod markdown;
mod navigation;
mod option_list;
mod parts;
mod placeholder;
mod pretty;
mod progress_bar;
mod radio_set;
mod rule;
mod select;
mod selection_list;
mod sparkline;
mod static_content;
mod switch;
mod tabbed_content;
mod tabs;
mod text_area;
mod thin_bar;
mod ticker;
mod toast;
mod toggle_button;
mod tooltip;
mod tree;
mod welcome;

pub use input::WholePattern;
use tuirun_core::{ClassRef, Widget};
use tuirun_value::TypeRef;

/// Every native class, by the name that scripts know it by.
pub const CLASSES: &[(&str, ClassRef)] = &[
    ("App", tuirun_core::App::class),
    ("Bar", progress_bar::Bar::class),
    ("BindingsTable", key_panel::BindingsTable::class),
    ("Button", button::Button::class),
    ("Center", containers::Center::class),
    ("CenterMiddle", containers::CenterMiddle::class),
    ("Checkbox", toggle_button::Checkbox::class),
    ("Collapsible", collapsible::Collapsible::class),
    ("CollapsibleTitle", collapsible::CollapsibleTitle::class),
    ("Container", containers::Container::class),
    ("ContentSwitcher", content_switcher::ContentSwitcher::class),
    ("ContentTab", tabbed_content::ContentTab::class),
    ("ContentTabs", tabbed_content::ContentTabs::class),
    ("Contents", collapsible::Contents::class),
    ("DOMNode", tuirun_core::DomNode::class),
    ("DataTable", data_table::DataTable::class),
    ("Digits", digits::Digits::class),
    ("ETAStatus", progress_bar::ETAStatus::class),
    ("DirectoryTree", directory_tree::DirectoryTree::class),
    ("Footer", footer::Footer::class),
    ("FooterKey", footer::FooterKey::class),
    ("FooterLabel", footer::FooterLabel::class),
    ("Grid", containers::Grid::class),
    ("Header", header::Header::class),
    ("HeaderClock", header::HeaderClock::class),
    ("HeaderClockSpace", header::HeaderClockSpace::class),
    ("HeaderIcon", header::HeaderIcon::class),
    ("HeaderTitle", header::HeaderTitle::class),
    ("HelpPanel", help_panel::HelpPanel::class),
    ("Horizontal", containers::Horizontal::class),
    ("HorizontalGroup", containers::HorizontalGroup::class),
    ("HorizontalScroll", containers::HorizontalScroll::class),
    ("Input", input::Input::class),
    ("ItemGrid", containers::ItemGrid::class),
    ("KeyGroup", footer::KeyGroup::class),
    ("KeyPanel", key_panel::KeyPanel::class),
    ("Label", label::Label::class),
    ("Link", link::Link::class),
    ("ListItem", list_view::ListItem::class),
    ("ListView", list_view::ListView::class),
    ("LoadingIndicator", loading_indicator::LoadingIndicator::class),
    ("Log", log::Log::class),
    ("MaskedInput", input::MaskedInput::class),
    ("Markdown", markdown::Markdown::class),
    ("MarkdownBlock", markdown::MarkdownBlock::class),
    ("MarkdownBlockQuote", markdown::MarkdownBlockQuote::class),
    ("MarkdownBullet", markdown::MarkdownBullet::class),
    ("MarkdownBulletList", markdown::MarkdownBulletList::class),
    ("MarkdownCode", markdown::MarkdownCode::class),
    ("MarkdownFence", markdown::MarkdownFence::class),
    ("MarkdownGap", markdown::MarkdownGap::class),
    ("MarkdownH1", markdown::MarkdownH1::class),
    ("MarkdownH2", markdown::MarkdownH2::class),
    ("MarkdownH3", markdown::MarkdownH3::class),
    ("MarkdownH4", markdown::MarkdownH4::class),
    ("MarkdownH5", markdown::MarkdownH5::class),
    ("MarkdownH6", markdown::MarkdownH6::class),
    ("MarkdownHeader", markdown::MarkdownHeader::class),
    ("MarkdownHorizontalRule", markdown::MarkdownHorizontalRule::class),
    ("MarkdownList", markdown::MarkdownList::class),
    ("MarkdownOrderedList", markdown::MarkdownOrderedList::class),
    ("MarkdownParagraph", markdown::MarkdownParagraph::class),
    ("MarkdownTable", markdown::MarkdownTable::class),
    ("MarkdownTableCellContents", markdown::MarkdownTableCellContents::class),
    ("MarkdownTableContent", markdown::MarkdownTableContent::class),
    ("MarkdownTableOfContents", markdown::MarkdownTableOfContents::class),
    ("MarkdownViewer", markdown::MarkdownViewer::class),
    ("Middle", containers::Middle::class),
    ("ModalScreen", tuirun_core::ModalScreen::class),
    ("OptionList", option_list::OptionList::class),
    ("PercentageStatus", progress_bar::PercentageStatus::class),
    ("Placeholder", placeholder::Placeholder::class),
    ("Pretty", pretty::Pretty::class),
    ("ProgressBar", progress_bar::ProgressBar::class),
    ("RadioButton", toggle_button::RadioButton::class),
    ("RadioSet", radio_set::RadioSet::class),
    ("RichLog", log::RichLog::class),
    ("Right", containers::Right::class),
    ("Rule", rule::Rule::class),
    ("Screen", tuirun_core::Screen::class),
    ("ScrollView", containers::ScrollView::class),
    ("ScrollableContainer", containers::ScrollableContainer::class),
    ("Select", select::Select::class),
    ("SelectCurrent", select::SelectCurrent::class),
    ("SelectOverlay", select::SelectOverlay::class),
    ("SelectionList", selection_list::SelectionList::class),
    ("Sparkline", sparkline::Sparkline::class),
    ("Static", static_content::Static::class),
    ("Switch", switch::Switch::class),
    ("Tab", tabs::Tab::class),
    ("TabPane", tabbed_content::TabPane::class),
    ("TabbedContent", tabbed_content::TabbedContent::class),
    ("Tabs", tabs::Tabs::class),
    ("TextArea", text_area::TextArea::class),
    ("Toast", toast::Toast::class),
    ("ToastHolder", toast::ToastHolder::class),
    ("ToastRack", toast::ToastRack::class),
    ("ToggleButton", toggle_button::ToggleButton::class),
    ("Tooltip", tooltip::Tooltip::class),
    ("Tree", tree::Tree::class),
    ("Underline", tabs::Underline::class),
    ("Vertical", containers::Vertical::class),
    ("VerticalGroup", containers::VerticalGroup::class),
    ("VerticalScroll", containers::VerticalScroll::class),
    ("Welcome", welcome::Welcome::class),
    ("Widget", tuirun_core::BaseWidget::class),
];

/// The other types in `tui.widgets`, such as `Option`.
pub const OBJECT_TYPES: &[(&str, TypeRef)] = &[
    ("Selection", <option_list::choice::Selection as tuirun_value::Described>::object_type),
    ("Option", <option_list::choice::Choice as tuirun_value::Described>::object_type),
    ("TextAreaTheme", <text_area::Theme as tuirun_value::Described>::object_type),
    ("Matcher", <fuzzy::Matcher as tuirun_value::Described>::object_type),
];
