//! Styles on the move.

use std::rc::Rc;

use tuirun_css::values::{BoxSizing, Scalar, ScalarOffset, Unit};
use tuirun_css::{Declaration, Declarations, Effects, Property, StyleName, Typed};
use tuirun_text::Size;
use tuirun_value::{Args, NodeId, Result, Value, bail};

use super::writing::{style_named, write};
use crate::animation::{self, Animation, Path, Timing};
use crate::{Context, Ui, frame};

/// The way between two values of one property.
pub(crate) struct Move {
    from: Declaration,
    to: Declaration,
}

impl Move {
    /// Lengths whose units differ are measured in cells, as `id` is laid out now.
    pub fn new(ui: &mut Ui, id: NodeId, from: Declaration, to: Declaration) -> Self {
        if from == to || from.interpolate(&to, 0.5) != to {
            return Self { from, to };
        }
        let ruler = Ruler::of(ui, id);
        Self { from: ruler.in_cells(from, true), to: ruler.in_cells(to, false) }
    }

    pub fn at(&self, progress: f64) -> Declaration {
        self.from.interpolate(&self.to, progress)
    }

    /// How far it is, in the property's own units; 1 where it has none.
    pub fn distance(&self) -> f64 {
        match (self.from.clone().typed(), self.to.clone().typed()) {
            (Typed::Number(from), Typed::Number(to)) => f64::from(to - from).abs(),
            (Typed::Integer(from), Typed::Integer(to)) => f64::from(to.abs_diff(from)),
            (Typed::Length(Some(from)), Typed::Length(Some(to))) => (to.value - from.value).abs(),
            (Typed::Offset(from), Typed::Offset(to)) => {
                (to.x.value - from.x.value).hypot(to.y.value - from.y.value)
            }
            (from, to) => f64::from(from != to),
        }
    }
}

/// The sizes that one widget's lengths are measured against.
struct Ruler {
    own: Size,
    container: Size,
    viewport: Size,
}

impl Ruler {
    fn of(ui: &mut Ui, id: NodeId) -> Self {
        let is_border_box = ui.view.styles(id).box_sizing == BoxSizing::BorderBox;
        let view = &ui.view;
        Self {
            own: if is_border_box { view.outer_size(id) } else { view.size(id) },
            container: view
                .parent(id)
                .map_or(view.viewport(), |parent| view.scrollable_size(parent)),
            viewport: view.viewport(),
        }
    }

    /// `value` in cells. If it `is_shown`, a size that only layout can tell is the present one.
    fn in_cells(&self, value: Declaration, is_shown: bool) -> Declaration {
        let measure = |length: Scalar, basis: Size, whole: i32| {
            length.resolve(basis, self.viewport, whole.into()).map_or(length, Scalar::cells)
        };
        let size = |length: Option<Scalar>, axis: fn(Size) -> i32| match length.map(|it| it.unit) {
            None | Some(Unit::Auto | Unit::Fraction) if is_shown => {
                Some(Scalar::cells(axis(self.own).into()))
            }
            _ => length.map(|it| measure(it, self.container, axis(self.container))),
        };
        let (width, height) = (|it: Size| it.width, |it: Size| it.height);
        match value {
            Declaration::Width(it) => Declaration::Width(size(it, width)),
            Declaration::MinWidth(it) => Declaration::MinWidth(size(it, width)),
            Declaration::MaxWidth(it) => Declaration::MaxWidth(size(it, width)),
            Declaration::Height(it) => Declaration::Height(size(it, height)),
            Declaration::MinHeight(it) => Declaration::MinHeight(size(it, height)),
            Declaration::MaxHeight(it) => Declaration::MaxHeight(size(it, height)),
            Declaration::Offset(ScalarOffset { x, y }) => Declaration::Offset(ScalarOffset {
                x: measure(x, self.own, self.own.width),
                y: measure(y, self.own, self.own.height),
            }),
            other => other,
        }
    }
}

/// The animator's name for the style `name`, which no field's can be.
pub(crate) fn animation_key(name: &str) -> String {
    format!("styles.{}", name.replace('-', "_"))
}

/// What assigning `value` to `style` would set, with the other sides of a spacing as they are now.
fn declared(cx: &mut Context, style: StyleName, value: &Value) -> Result<Declarations> {
    let mut block = Declarations::new();
    for &property in style.properties() {
        block.set(cx.ui.view.styles(cx.id).get(property));
    }
    write(&mut block, style, value, &super::variables(cx))?;
    Ok(block)
}

/// `styles:animate`
pub(super) fn animate(cx: &mut Context, args: &Args) -> Result {
    let style = style_named(&args.get::<String>("attribute")?)?;
    let property: Property = match style.properties() {
        &[property] if property.effects().contains(Effects::ANIMATES) => property,
        _ => bail!(
            "`{}` cannot be animated; sizes, spacing, offset, opacity and colours can",
            style.field()
        ),
    };
    let target = declared(cx, style, args.value("value"))?.get(property).cloned();
    let last = match args.has("final_value") {
        true => declared(cx, style, args.value("final_value"))?.get(property).cloned(),
        false => target.clone(),
    };
    let (timing, on_complete) = Timing::of_animate(args)?;
    let plan = Box::new(move |cx: &mut Context| {
        if property.effects().contains(Effects::LAYOUT) {
            frame::layout(cx);
        }
        let from = cx.ui.view.styles(cx.id).get(property);
        let to = target.unwrap_or_else(|| cx.ui.view.sheet_styles(cx.id).get(property));
        let way = Move::new(cx.ui, cx.id, from, to);
        let distance = way.distance();
        let show = move |cx: &mut Context, progress: Option<f64>| {
            match progress.map(|at| way.at(at)).or_else(|| last.clone()) {
                Some(value) => super::set(cx.ui, cx.id, value),
                None => super::clear(cx.ui, cx.id, property),
            }
            Ok(())
        };
        Ok(Path { distance, show: Rc::new(show) })
    });
    let key = (cx.id, animation_key(style.field()));
    animation::start(cx, Animation { key, timing, plan, on_complete })
}
