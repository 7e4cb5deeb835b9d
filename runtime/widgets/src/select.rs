//! Select: shows one value, and opens a menu to choose another.

mod current;
mod overlay;

use tuirun_core::focus;
use tuirun_core::prelude::*;
use tuirun_text::Attributes;

use crate::containers::Vertical;
use crate::option_list::{OptionList, choice};
use crate::parts::part;
use crate::static_content::Static;
pub(crate) use current::SelectCurrent;
pub(crate) use overlay::SelectOverlay;

static CHANGED: MessageType = MessageType::new(
    "Select.Changed",
    "(select: Select, value?: any)",
    "It has another value; nil is blank.",
);

#[derive(Default)]
pub(crate) struct Select {
    /// Each label with its value.
    options: Vec<(Value, Value)>,
    chosen: Option<usize>,
    prompt: Value,
    allow_blank: bool,
    /// Whether its value has been posted since it last changed.
    is_announced: bool,
}

fn read_options(items: &[Value]) -> Result<Vec<(Value, Value)>> {
    let read = |(item, position): (Value, usize)| match item
        .as_plain_table()
        .map(|pair| pair.items())
        .as_deref()
    {
        Some([label, value]) => Ok((label.clone(), value.clone())),
        _ => Err(item
            .mismatch("a `{ label, value }` pair")
            .prefixed(format_args!("option {position} "))),
    };
    choice::rows_in(items).into_iter().zip(1..).map(read).collect()
}

fn take_focus(cx: &mut Context, widget: NodeId, scroll_visible: bool) {
    cx.defer(move |cx| {
        focus::focus(cx.ui, widget, scroll_visible);
        Ok(())
    });
}

impl Select {
    fn new(cx: &mut Context, args: &Args) -> Result<Self> {
        let current = cx.make::<SelectCurrent>(&[], &[])?;
        let overlay = cx.make::<SelectOverlay>(&[args.value("type_to_search").clone()], &[])?;
        cx.mount(&[current, overlay])?;
        let mut select = Self {
            prompt: args.get_or("prompt", "Select".into())?,
            allow_blank: args.get_or("allow_blank", true)?,
            ..Self::default()
        };
        select.set_options(cx, args.rest())?;
        if args.has("value") {
            select
                .set_value(cx, args.value("value").clone())
                .map_err(|it| it.prefixed("`value` "))?;
        }
        Ok(select)
    }

    fn value(&self) -> Value {
        self.chosen_option().map(|(_, value)| value.clone()).unwrap_or_default()
    }

    fn chosen_option(&self) -> Option<&(Value, Value)> {
        self.options.get(self.chosen?)
    }

    /// How many entries of the menu come before the first option.
    fn blanks(&self) -> usize {
        self.allow_blank.into()
    }

    fn set_options(&mut self, cx: &mut Context, items: &[Value]) -> Result {
        let options = read_options(items)?;
        if options.is_empty() && !self.allow_blank {
            bail!("it needs at least one option, since `allow_blank` is false");
        }
        let old = self.value();
        self.options = options;
        self.chosen = (!self.allow_blank).then_some(0);
        self.fill_menu(cx)?;
        self.show_value(cx, &old)
    }

    fn fill_menu(&mut self, cx: &mut Context) -> Result {
        let mut blank = self.prompt.to_plain_text();
        blank.stylize(Style::NONE.with(Attributes::DIM), ..);
        let labels = self.options.iter().map(|(label, _)| match label {
            Value::Bool(_) => label.to_string().into(),
            _ => label.clone(),
        });
        let entries = self.allow_blank.then(|| blank.into()).into_iter().chain(labels).collect();
        cx.ui
            .with(part::<SelectOverlay>(cx)?, |menu: &mut OptionList, cx| menu.replace(cx, entries))
    }

    fn set_value(&mut self, cx: &mut Context, value: Value) -> Result {
        let found = self.options.iter().position(|(_, own)| *own == value);
        if found.is_none() && (value.is_truthy() || !self.allow_blank) {
            return Err(value.mismatch("the value of one of its options"));
        }
        self.choose(cx, found)
    }

    fn choose(&mut self, cx: &mut Context, index: Option<usize>) -> Result {
        let old = self.value();
        self.chosen = index;
        self.show_value(cx, &old)
    }

    /// Shows the chosen option, and announces its value unless that is still `old`.
    fn show_value(&mut self, cx: &mut Context, old: &Value) -> Result {
        let label = self.chosen_option().map_or(&self.prompt, |(label, _)| label).clone();
        let current = part::<SelectCurrent>(cx)?;
        cx.set(current, "has_value", self.chosen.is_some())?;
        let text = part::<Static>(&cx.at(current))?;
        cx.set(text, "content", label)?;
        self.highlight_chosen(cx)?;
        if self.value() != *old {
            self.announce(cx);
        }
        Ok(())
    }

    fn announce(&mut self, cx: &mut Context) {
        self.is_announced = cx.is_mounted(cx.id);
        if self.is_announced {
            cx.post(&CHANGED, [cx.id.into(), self.value()]);
        }
    }

    fn highlight_chosen(&self, cx: &mut Context) -> Result {
        let position = self.chosen.map(|index| index + self.blanks() + 1);
        cx.ui.set(part::<SelectOverlay>(cx)?, "highlighted", position)
    }

    fn set_expanded(&mut self, cx: &mut Context, expanded: bool) -> Result {
        if expanded && !cx.has_class("-expanded") {
            self.highlight_chosen(cx)?;
            take_focus(cx, part::<SelectOverlay>(cx)?, false);
        } else if !expanded && focus::focused(cx) == Some(part::<SelectOverlay>(cx)?) {
            take_focus(cx, cx.id, true);
        }
        cx.set_class("-expanded", expanded);
        Ok(())
    }

    fn show_overlay(&mut self, cx: &mut Context, _: &Args) -> Result {
        self.set_expanded(cx, true)?;
        if self.chosen.is_none() {
            cx.ui.set(part::<SelectOverlay>(cx)?, "highlighted", 1)?;
        }
        Ok(())
    }
}

fn from_values(cx: &mut Context, args: &Args) -> Result<NodeId> {
    let pair = |value: Value| Value::list([value.to_string().into(), value]);
    let options: Vec<Value> = args.get::<Vec<Value>>("values")?.into_iter().map(pair).collect();
    let given = args.get::<Option<tuirun_value::Table>>("keywords")?;
    let given = given.map(|table| table.fields()).unwrap_or_default();
    let keywords = given.iter().filter_map(|(key, value)| Some((key.as_str()?, value.clone())));
    cx.make::<Select>(&options, &keywords.collect::<Vec<_>>())
}

impl Widget for Select {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Select", "Shows one value, and opens a menu to choose another.")
            .example(r#"ui.Select { options = { { "Small", "s" }, { "Large", "l" } }, value = "s" }"#)
            .base::<Vertical>()
            .css(include_str!("select.tcss"))
            .focusable()
            .preset("allow_select", false)
            .bindings([Binding::new("enter,down,space,up", "show_overlay", "Show menu")])
            .messages(&[&CHANGED])
            .constructor(
                "Select(*options: any[], prompt?: string, allow_blank?: boolean, value?: any, \
                 type_to_search?: boolean)",
                Self::new,
            )
            .function(
                "from_values(values: any[], keywords?: table): Select",
                "A Select whose labels are its values as text. It takes the constructor's keywords.",
                from_values,
            )
            .and(properties)
            .method(
                "set_options(options: any[])",
                "Replaces the `{ label, value }` pairs, and goes back to blank or to the first.",
                |this, cx, args| this.set_options(cx, &args.get::<Vec<Value>>("options")?),
            )
            .method("is_blank(): boolean", "Whether it has no value.", |this, _, _| {
                Ok(this.chosen.is_none())
            })
            .method("clear()", "Makes it blank.", |this, cx, _| match this.allow_blank {
                true => this.choose(cx, None),
                false => bail!("it cannot be blank, since `allow_blank` is false"),
            })
            .method("action_show_overlay()", "Opens the menu.", Self::show_overlay)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) && !self.is_announced && self.chosen.is_some() {
            self.announce(cx);
        } else if message.is(&current::TOGGLE) {
            message.stop();
            self.set_expanded(cx, !cx.has_class("-expanded"))?;
        } else if message.is(&overlay::DISMISS) {
            message.stop();
            self.set_expanded(cx, false)?;
        } else if message.is(&overlay::UPDATE_SELECTION) {
            message.stop();
            let index = message.get::<usize>("option_index")?.checked_sub(self.blanks() + 1);
            self.choose(cx, index.filter(|index| *index < self.options.len()))?;
            self.set_expanded(cx, false)?;
        }
        Ok(())
    }
}

fn properties(class: Describe<Select>) -> Describe<Select> {
    class
        .getter("value: any", "The chosen value; nil while it is blank.", |this, _| this.value())
        .setter(Select::set_value)
        .getter("selection: any", "The same as `value`.", |this, _| this.value())
        .getter("prompt: string", "What it shows while it is blank.", |this, _| this.prompt.clone())
        .setter(|this, cx, prompt: Value| {
            this.prompt = prompt;
            this.fill_menu(cx)?;
            this.choose(cx, this.chosen)
        })
        .getter("expanded: boolean", "Whether its menu is open.", |_, cx| cx.has_class("-expanded"))
        .setter(Select::set_expanded)
        .class_flag("compact: boolean", "Whether it has no border.", "-textual-compact")
        .then(|cx| {
            let compact = cx.has_class("-textual-compact");
            cx.ui.set(part::<SelectOverlay>(cx)?, "compact", compact)
        })
}
