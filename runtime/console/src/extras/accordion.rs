//! Titled sections, each open or closed.

use tuirun_text::{Strip, StyleSpec, Text, spelling};
use tuirun_value::{Args, Described, FromValue, Result, Table, TypeBuilder, Value, bail};

use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Group, Measurement, Options, Pad, Padding, Renderable};

#[derive(Clone)]
struct Section {
    title: Value,
    content: Value,
    expanded: bool,
}

/// `{ title, content, expanded = true }`.
impl FromValue for Section {
    fn from_value(value: &Value) -> Result<Self> {
        let section: Table = value.to()?;
        let [title, content] = <[Value; 2]>::try_from(section.items())
            .map_err(|_| value.mismatch("a table of a title and its content"))?;
        Ok(Self { title, content, expanded: section.get("expanded").is_truthy() })
    }
}

#[derive(Clone, Default)]
pub(crate) struct Accordion {
    sections: Vec<Section>,
    title_style: StyleSpec,
}

impl Accordion {
    fn group(&self, options: &Options) -> Result<Group> {
        let mut parts = Vec::new();
        for Section { title, content, expanded } in &self.sections {
            let mut heading =
                Text::styled(if *expanded { "▼ " } else { "▶ " }, self.title_style.clone());
            heading.append(&options.label(title)?);
            parts.push(heading.into());
            let indented = Padding::new(content.clone(), Pad { left: 2, ..Pad::default() });
            parts.extend(expanded.then(|| Value::object(Padding { expand: false, ..indented })));
        }
        Ok(Group::new(parts))
    }

    /// Opens or closes the section that a position or a title names, or else all of them.
    fn change(&mut self, args: &Args, change: fn(bool) -> bool) -> Result {
        let wanted = args.value("section");
        let is_wanted = |position: usize, section: &Section| {
            wanted.is_nil()
                || *wanted == position.into()
                || *wanted == section.title.to_string().into()
        };
        let mut found = wanted.is_nil();
        for (_, section) in (1..).zip(&mut self.sections).filter(|(at, it)| is_wanted(*at, it)) {
            (section.expanded, found) = (change(section.expanded), true);
        }
        if !found {
            let titles = self.sections.iter().map(|section| section.title.to_string());
            bail!("there is no section `{wanted}`{}", spelling::hint(&wanted.to_string(), titles));
        }
        Ok(())
    }
}

impl Renderable for Accordion {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        self.group(options)?.render(options)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        self.group(options)?.measure(options)
    }
}

impl Described for Accordion {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Accordion", "Titled sections, open or closed.")
            .renderable()
            .constructor("Accordion(*sections: table, title_style?: string|Style)", |args| {
                let title_style = StyleSpec::console("bold");
                configured(Self { sections: args.rest_as()?, title_style }, args)
            })
            .method(
                "add(title: string|Text, content: Renderable, *, expanded?: boolean): self",
                "Adds a section at the end.",
                |this, args| {
                    let (title, content) = (args.get("title")?, args.get("content")?);
                    this.sections.push(Section {
                        title,
                        content,
                        expanded: args.get_or("expanded", false)?,
                    });
                    Ok(())
                },
            )
            .method("expand(section?: integer|string): self", "Opens one, or all.", |this, args| {
                this.change(args, |_| true)
            })
            .method(
                "collapse(section?: integer|string): self",
                "Closes one, or all.",
                |this, args| this.change(args, |_| false),
            )
            .method("toggle(section?: integer|string): self", "Opens or closes.", |this, args| {
                this.change(args, |is_open| !is_open)
            });
        fields! { described;
            title_style: "string|Style" = "The style of the titles.",
        }
    }
}
