//! A fixed area, split into rows and columns of panes.

mod script;

use tuirun_text::{Strip, Style, StyleSpec, Text};
use tuirun_value::{Result, Shared, Value, string_enum};

use crate::{Align, Highlighter, HorizontalAlign, Options, Panel, Renderable, VerticalAlign};

string_enum! {
    /// How a layout places its children: in a column, or in a row.
    pub enum Splitter { Column = "column", Row = "row" }
}

/// A pane, or several side by side or one above the other.
#[derive(Clone, Default)]
pub struct Layout {
    renderable: Value,
    name: Option<String>,
    size: Option<u16>,
    minimum_size: u16,
    ratio: u16,
    visible: bool,
    splitter: Splitter,
    children: Vec<Shared<Layout>>,
}

/// Shares `total` cells: fixed sizes first, then the rest by ratio, with none below its minimum.
fn share(total: usize, panes: &[Layout]) -> Vec<usize> {
    let ratio = |pane: &Layout| usize::from(pane.ratio.max(1));
    let mut sizes: Vec<Option<usize>> =
        panes.iter().map(|pane| pane.size.filter(|it| *it > 0).map(usize::from)).collect();
    loop {
        let spare = total.saturating_sub(sizes.iter().flatten().sum());
        let flexible: Vec<usize> = (0..panes.len()).filter(|it| sizes[*it].is_none()).collect();
        let weight: usize = flexible.iter().map(|it| ratio(&panes[*it])).sum();
        let minimum = |index: usize| usize::from(panes[index].minimum_size.max(1));
        match flexible.iter().find(|it| spare * ratio(&panes[**it]) <= minimum(**it) * weight) {
            Some(&starved) => sizes[starved] = Some(minimum(starved)),
            None => {
                let mut passed = 0;
                for index in flexible {
                    let start = spare * passed / weight;
                    passed += ratio(&panes[index]);
                    sizes[index] = Some(spare * passed / weight - start);
                }
                return sizes.into_iter().flatten().collect();
            }
        }
    }
}

fn highlighted(source: &str) -> Result<Text> {
    let mut text = Text::plain(source);
    Highlighter::Repr.highlight(&mut text).map(|()| text)
}

impl Layout {
    fn new(renderable: Value) -> Self {
        Self { renderable, minimum_size: 1, ratio: 1, visible: true, ..Self::default() }
    }

    fn shown_children(&self) -> Result<Vec<Self>> {
        let children = self.children.iter().map(|child| Ok(child.read()?.clone()));
        children.filter(|child| !matches!(child, Ok(Self { visible: false, .. }))).collect()
    }

    /// Its name and whatever else was chosen for it, on one line if that fits `width`.
    fn summary(&self, width: usize) -> Result<Text> {
        let chosen = [
            self.name.as_ref().map(|name| format!("name='{name}'")),
            self.size.map(|size| format!("size={size}")),
            (self.minimum_size != 1).then(|| format!("minimum_size={}", self.minimum_size)),
            (self.ratio != 1).then(|| format!("ratio={}", self.ratio)),
        ];
        let chosen: Vec<String> = chosen.into_iter().flatten().collect();
        match highlighted(&format!("Layout({})", chosen.join(", ")))? {
            flat if flat.width() <= width || chosen.is_empty() => Ok(flat),
            _ => highlighted(&format!("Layout(\n    {}\n)", chosen.join(",\n    "))),
        }
    }

    /// What a pane shows until it has content.
    fn placeholder(&self, width: usize, height: usize) -> Result<Value> {
        let name = self.name.as_ref().map(|name| format!("'{name}' ")).unwrap_or_default();
        let mut summary =
            Align::new(self.summary(width.saturating_sub(4))?.into(), HorizontalAlign::Center);
        summary.vertical = Some(VerticalAlign::Middle);
        Ok(Value::object(Panel {
            title: highlighted(&format!("{name}({width} x {height})"))?.into(),
            border_style: StyleSpec::console("blue"),
            ..Panel::new(Value::object(summary))
        }))
    }
}

impl Renderable for Layout {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let height = options.height.filter(|it| *it > 0).unwrap_or(options.environment.height);
        let (options, panes) =
            (options.deeper()?.with_height(Some(height)), self.shown_children()?);
        if panes.is_empty() {
            let content = match &self.renderable {
                Value::Nil | Value::Bool(false) => self.placeholder(options.width, height)?,
                content => content.clone(),
            };
            return content.render_block(&options, &Style::NONE);
        }
        let mut lines = Vec::new();
        if self.splitter == Splitter::Column {
            for (pane, rows) in panes.iter().zip(share(height, &panes)) {
                lines.extend(pane.render(&options.with_height(Some(rows)))?);
            }
        } else {
            lines.resize(height, Strip::default());
            for (pane, width) in panes.iter().zip(share(options.width, &panes)) {
                let parts = pane.render(&options.with_width(width))?;
                lines.iter_mut().zip(parts).for_each(|(line, part)| line.append(part));
            }
        }
        lines.resize(height, Strip::default());
        Ok(lines.into_iter().map(|line| line.fit(options.width, &Style::NONE)).collect())
    }
}
