//! Nested labels joined by guide lines.

use tuirun_text::{Attributes, Justify, Segment, Strip, Style, StyleSpec};
use tuirun_value::{Described, Result, Shared, TypeBuilder, Value, bail};

use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Measurement, Options, Renderable};

/// The cells of one level's guide.
const INDENT: usize = 4;
/// No console is wide enough for more, and both drawing and freeing a tree recurse.
const DEEPEST_LEVEL: usize = 200;

/// A label with other trees below it.
#[derive(Clone, Default)]
pub struct Tree {
    label: Value,
    style: StyleSpec,
    guide_style: StyleSpec,
    expanded: bool,
    highlight: bool,
    hide_root: bool,
    level: usize,
    children: Vec<Shared<Tree>>,
}

/// The guide of one level, beside one node.
struct Guide {
    style: Style,
    is_last: bool,
}

impl Guide {
    /// A bold style asks for heavy lines, and a doubly underlined one for double lines.
    fn segment(&self, joins_label: bool, label_style: &Style) -> Segment {
        let [passing, fork, end] = match self.style.on {
            on if on.contains(Attributes::BOLD) => ["┃   ", "┣━━ ", "┗━━ "],
            on if on.contains(Attributes::UNDERLINE2) => ["║   ", "╠══ ", "╚══ "],
            _ => ["│   ", "├── ", "└── "],
        };
        let glyphs = match (joins_label, self.is_last) {
            (true, true) => end,
            (true, false) => fork,
            (false, true) => "    ",
            (false, false) => passing,
        };
        let style = &label_style.background_only() + &self.style;
        Segment::new(glyphs, style.without(Attributes::BOLD | Attributes::UNDERLINE2))
    }
}

/// One pass down a tree.
struct Drawing<'a> {
    options: Options<'a>,
    /// How many of the outer levels have no guide: one if the root is hidden.
    hidden_levels: usize,
    guides: Vec<Guide>,
    lines: Vec<Strip>,
}

impl Drawing<'_> {
    fn node(&mut self, node: &Tree, above: &Style, guides_above: &Style) -> Result {
        let style = above + &self.options.style(&node.style)?;
        let guide_style = guides_above + &self.options.style(&node.guide_style)?;
        if self.guides.len() >= self.hidden_levels {
            self.label(&node.label, &style)?;
        }
        for (index, child) in node.shown_children().iter().enumerate() {
            let is_last = index + 1 == node.children.len();
            self.guides.push(Guide { style: guide_style.clone(), is_last });
            self.node(&*child.read()?, &style, &guide_style)?;
            self.guides.pop();
        }
        Ok(())
    }

    fn label(&mut self, label: &Value, style: &Style) -> Result {
        let guides = &self.guides[self.hidden_levels..];
        let width = self.options.width.saturating_sub(guides.len() * INDENT);
        for (row, content) in label.render(&self.options.with_width(width))?.into_iter().enumerate()
        {
            let segment = |(level, guide): (usize, &Guide)| {
                guide.segment(row == 0 && level + 1 == guides.len(), style)
            };
            let mut line: Strip = guides.iter().enumerate().map(segment).collect();
            let fills = self.options.justify != Justify::Default;
            let width = if fills { width } else { width.min(content.width()) };
            line.append(content.on_style(style).fit(width, &Style::NONE));
            self.lines.push(line);
        }
        Ok(())
    }
}

impl Tree {
    /// An open node above `children`.
    pub(crate) fn new(label: Value, guide_style: StyleSpec, children: Vec<Self>) -> Self {
        let (style, children) =
            (StyleSpec::console("tree"), children.into_iter().map(Shared::new).collect());
        Self { label, style, guide_style, expanded: true, children, ..Self::default() }
    }

    fn shown_children(&self) -> &[Shared<Self>] {
        if self.expanded { &self.children } else { &[] }
    }
}

impl Renderable for Tree {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let mut drawing = Drawing {
            options: Options { highlight: self.highlight, height: None, ..*options },
            hidden_levels: self.hide_root.into(),
            guides: Vec::new(),
            lines: Vec::new(),
        };
        drawing.node(self, &Style::NONE, &Style::NONE)?;
        Ok(drawing.lines)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        self.shown_children().iter().try_fold(self.label.measure(options)?, |all, child| {
            Ok(all.union(child.read()?.measure(options)?.plus(INDENT)))
        })
    }
}

impl Described for Tree {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Tree", "Nested labels joined by guide lines.")
            .renderable()
            .constructor(
                "Tree(label: Renderable, *, style?: string|Style, guide_style?: string|Style, \
                 expanded?: boolean, highlight?: boolean, hide_root?: boolean)",
                |args| {
                    configured(
                        Self::new(Value::Nil, StyleSpec::console("tree.line"), Vec::new()),
                        args,
                    )
                },
            )
            .method(
                "add(label: Renderable, *, style?: string|Style, guide_style?: string|Style, \
                 expanded?: boolean, highlight?: boolean): Tree",
                "Adds a child with this node's styles, and gives it.",
                |this, args| {
                    if this.level >= DEEPEST_LEVEL {
                        bail!("a tree cannot be more than {DEEPEST_LEVEL} levels deep");
                    }
                    let (style, guide_style) = (this.style.clone(), this.guide_style.clone());
                    let level = this.level + 1;
                    let child =
                        Self { style, guide_style, level, expanded: true, ..Self::default() };
                    let child = Shared::new(configured(child, args)?);
                    this.children.push(child.clone());
                    Ok(child)
                },
            )
            .getter("children: Tree[]", "The nodes below it.", |this| this.children.clone());
        fields! { described;
            label: "Renderable" = "What the node shows.",
            style: "string|Style" = "The style of it and all below it.",
            guide_style: "string|Style" = "The style of the lines below it; `bold` or `uu` widen them.",
            expanded: "boolean" = "Whether its children show.",
            highlight: "boolean" = "On the root: whether labels are highlighted.",
            hide_root: "boolean" = "On the root: whether only its children show.",
        }
    }
}
