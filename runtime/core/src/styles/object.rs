//! `widget.styles`.

use std::rc::Rc;

use tuirun_css::values::{Scalar, Side, Unit};
use tuirun_css::{Property, StyleName, Styles, Typed};
use tuirun_text::{ColorKind, Style};
use tuirun_value::{Args, Described, NodeId, Operator, Result, Shared, TypeBuilder, Value, bail};

use super::reading::read;
use super::writing::{style_named, write};
use crate::{Context, UiHandle};

/// Which of a node's styles are read.
#[derive(Clone)]
pub(super) enum Layer {
    /// The inline ones over the stylesheet's.
    Computed,
    Inline,
    Sheet,
    Components(Vec<String>),
}

/// A live view of a node's styles.
#[derive(Clone)]
pub(super) struct NodeStyles {
    ui: UiHandle,
    id: NodeId,
    layer: Layer,
}

impl NodeStyles {
    pub fn of(cx: &Context, layer: Layer) -> Value {
        Value::object(Self { ui: cx.handle(), id: cx.id, layer })
    }

    fn with_layer(&self, layer: Layer) -> Value {
        Value::object(Self { layer, ..self.clone() })
    }

    fn styles(&self) -> Result<Rc<Styles>> {
        self.ui.with(|ui| {
            ui.node(self.id)?;
            let view = &mut ui.view;
            Ok(match &self.layer {
                Layer::Computed => Rc::clone(view.styles(self.id)),
                Layer::Inline => view.inline_styles(self.id).over(&Rc::default()),
                Layer::Sheet => Rc::clone(view.sheet_styles(self.id)),
                Layer::Components(names) => view.merged_components(
                    self.id,
                    &names.iter().map(String::as_str).collect::<Vec<_>>(),
                ),
            })
        })
    }

    fn change(&self, change: impl FnOnce(&mut Context) -> Result) -> Result {
        if matches!(self.layer, Layer::Sheet | Layer::Components(_)) {
            bail!("these styles come from the stylesheet; set those of `widget.styles`");
        }
        self.ui.with(|ui| change(&mut ui.at(self.id)))
    }

    fn assign(&self, style: StyleName, value: &Value) -> Result {
        self.change(|cx| {
            super::edit(cx, |inline, variables| write(inline, style, value, variables))
        })
    }

    fn has(&self, style: StyleName) -> Result<bool> {
        let styles = self.styles()?;
        Ok(style.properties().iter().any(|&property| styles.is_set(property)))
    }

    fn css(&self) -> Result<String> {
        let styles = self.styles()?;
        let mut lines: Vec<String> =
            styles.set_properties().iter().map(|it| styles.get(it).to_string()).collect();
        lines.sort();
        Ok(lines.join("\n"))
    }
}

fn rule(args: &Args) -> Result<StyleName> {
    style_named(&args.get::<String>("rule_name")?)
}

/// The LuaCATS type of a style: what it reads as, or the TCSS that it also takes.
fn type_of(style: StyleName) -> &'static str {
    let StyleName::Property(property) = style else { return "any" };
    match property.initial().typed() {
        Typed::Word(_) | Typed::Name(_) => "string",
        Typed::Integer(_) => "integer|string",
        Typed::Number(_) => "number|string",
        Typed::Color(_) => "Color|string",
        Typed::Length(_) => "Scalar|number|string|nil",
        Typed::TextStyle(_) => "Style|string",
        _ => "table|number|string|nil",
    }
}

impl Described for NodeStyles {
    fn describe() -> TypeBuilder<Self> {
        let doc = "A widget's styles. Assigning one sets it inline, and `nil` clears it.";
        let mut described = TypeBuilder::<Self>::new("Styles", doc);
        for style in StyleName::all() {
            // A description is built once, and lasts as long as the program.
            let signature = format!("{}: {}", style.field(), type_of(style)).leak();
            let doc = match style {
                StyleName::Property(property) => property.doc(),
                StyleName::Shorthand(_) => "A shorthand, as in a stylesheet.",
            };
            described = described
                .try_getter(signature, doc, move |this| Ok(read(&*this.styles()?, style)))
                .setter(move |this, value: Value| this.assign(style, &value));
        }
        describe_methods(describe_summaries(described)).operator(Operator::ToString, |this, _| {
            Ok(this.to::<Shared<Self>>()?.read()?.css()?.into())
        })
    }
}

fn describe_summaries(mut described: TypeBuilder<NodeStyles>) -> TypeBuilder<NodeStyles> {
    fn is_relative(size: Option<Scalar>) -> bool {
        size.is_some_and(|it| matches!(it.unit, Unit::Fraction | Unit::Width | Unit::Height))
    }
    type Flag = (&'static str, &'static str, fn(&Styles) -> bool);
    let flags: [Flag; 7] = [
        ("auto_color: boolean", "Whether `color` is `auto`.", |it| {
            it.color.kind == ColorKind::Auto
        }),
        ("is_auto_width: boolean", "Whether `width` is `auto`.", |it| {
            it.width == Some(Scalar::AUTO)
        }),
        ("is_auto_height: boolean", "Whether `height` is `auto`.", |it| {
            it.height == Some(Scalar::AUTO)
        }),
        ("is_relative_width: boolean", "Whether the container decides the width.", |it| {
            is_relative(it.width)
        }),
        ("is_relative_height: boolean", "Whether the container decides the height.", |it| {
            is_relative(it.height)
        }),
        ("is_docked: boolean", "Whether `dock` names an edge.", |it| it.dock != Side::None),
        ("is_split: boolean", "Whether `split` names an edge.", |it| it.split != Side::None),
    ];
    for (signature, doc, flag) in flags {
        described = described.try_getter(signature, doc, move |this| Ok(flag(&*this.styles()?)));
    }
    let transition = StyleName::Property(Property::Transition);
    described
        .try_getter("transitions: table", "The same as `transition`.", move |this| {
            Ok(read(&*this.styles()?, transition))
        })
        .setter(move |this, value: Value| this.assign(transition, &value))
        .try_getter("gutter: Spacing", "The room that the border and padding take.", |this| {
            Ok(this.styles()?.gutter())
        })
        .try_getter(
            "partial_rich_style: Style",
            "The colours and text style that are set.",
            |this| {
                let styles = this.styles()?;
                let if_set = |property, color| styles.is_set(property).then_some(color);
                let (fg, bg) = (
                    if_set(Property::Color, styles.color),
                    if_set(Property::Background, styles.background),
                );
                Ok(Style { fg, bg, ..styles.text_style.to_style() })
            },
        )
        .try_getter("css: string", "Every style that is set, as TCSS.", NodeStyles::css)
        .getter("inline: Styles", "Only the styles set on the widget itself.", |this| {
            this.with_layer(Layer::Inline)
        })
        .getter("base: Styles", "Only the styles from the stylesheet.", |this| {
            this.with_layer(Layer::Sheet)
        })
        .getter("node: DOMNode", "Whose styles they are.", |this| this.id)
}

fn describe_methods(described: TypeBuilder<NodeStyles>) -> TypeBuilder<NodeStyles> {
    described
        .shared_method(
            "animate(attribute: string, value: any, *, final_value?: any, duration?: number, \
             speed?: number, delay?: number, easing?: string|function, on_complete?: function, \
             level?: string)",
            "Moves a style to `value`, over `duration` seconds or at `speed` units a second.",
            |this, args| {
                let this = this.read()?.clone();
                this.change(|cx| super::motion::animate(cx, args))
            },
        )
        .method("has_rule(rule_name: string): boolean", "Whether a style is set.", |this, args| {
            this.has(rule(args)?)
        })
        .method(
            "get_rule(rule_name: string, default?: any): any",
            "A style's value if it is set.",
            |this, args| {
                let style = rule(args)?;
                Ok(if this.has(style)? {
                    read(&*this.styles()?, style)
                } else {
                    args.value("default").clone()
                })
            },
        )
        .method(
            "set_rule(rule_name: string, value?: any)",
            "Sets a style by name.",
            |this, args| this.assign(rule(args)?, args.value("value")),
        )
        .method("clear_rule(rule_name: string)", "Clears an inline style.", |this, args| {
            this.assign(rule(args)?, &Value::Nil)
        })
        .method(
            "get_rules(): table<string, any>",
            "Every style that is set, by name.",
            |this, _| {
                let styles = this.styles()?;
                let rule = |it: Property| (it.field(), read(&styles, StyleName::Property(it)));
                Ok(Value::record(styles.set_properties().iter().map(rule)))
            },
        )
        .method("reset()", "Clears every inline style.", |this, _| {
            this.change(|cx| {
                super::reset(cx);
                Ok(())
            })
        })
}
