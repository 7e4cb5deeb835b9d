//! Any script value as a renderable.

use tuirun_text::{Segment, Strip, Text};
use tuirun_value::{Function, Result, Value};

use crate::renderable::{Drawable, Visitor, written};
use crate::repeats::Visit;
use crate::table::remembered::measure_once;
use crate::{Console, Highlighter, Json, Lines, Measurement, Options, Pretty, Renderable, pretty};

fn hook(value: &Value, name: &str) -> Option<Function> {
    if let Value::Table(table) = value { table.metamethod(name) } else { None }
}

/// Whether `value` draws itself, and is not just shown as text or data.
pub(crate) fn draws_itself(value: &Value) -> bool {
    match value {
        Value::Object(object) => {
            object.object_type().facet::<Drawable>().is_some()
                || value.downcast::<Segment>().is_some()
                || value.downcast::<Strip>().is_some()
        }
        _ => hook(value, "__render").or_else(|| hook(value, "__rich")).is_some(),
    }
}

/// `value`, or what its `__rich` stands it in for.
pub(crate) fn cast(value: &Value, options: &Options) -> Result<Value> {
    match hook(value, "__rich") {
        Some(cast_once) => cast(&cast_once.call(std::slice::from_ref(value))?, &options.deeper()?),
        None => match value.downcast::<Json>() {
            Some(json) => Ok(json.read()?.text.clone().into()),
            None => Ok(value.clone()),
        },
    }
}

/// Whether `value` is a table that is shown by its entries.
pub(crate) fn is_data(value: &Value) -> bool {
    matches!(value, Value::Table(table) if pretty::is_data(table))
}

/// What `tostring` says of `value`, highlighted if strings are, and never read as markup.
pub(crate) fn scalar_text(value: &Value, options: &Options) -> Result<Text> {
    let highlighter = &options.environment.highlighter;
    if options.highlight
        && matches!((value, highlighter), (Value::Nil | Value::Bool(_), Highlighter::Repr))
    {
        return Ok(Pretty::new(value.clone()).text(options.width));
    }
    let mut text = Text::plain(&value.to_string());
    if options.highlight {
        highlighter.highlight(&mut text)?;
    }
    Ok(text)
}

/// Calls `visit` with the renderable that `value` stands for.
pub(crate) fn visit_renderable(value: &Value, options: &Options, visit: Visitor) -> Result {
    match value {
        Value::Str(source) => visit(&options.read(source)?),
        Value::Nil => visit(&Text::default()),
        Value::Int(_) | Value::Float(_) | Value::Bool(_) => visit(&scalar_text(value, options)?),
        Value::Object(object) => {
            if let Some(Drawable(draw)) = object.object_type().facet() {
                draw(value, visit)
            } else if let Some(text) = value.downcast::<Text>() {
                visit(&*text.read()?)
            } else if let Some(segment) = value.downcast::<Segment>() {
                visit(&*segment.read()?)
            } else {
                visit(&value.to_plain_text())
            }
        }
        _ if hook(value, "__rich").is_some() => visit(&cast(value, options)?),
        _ => match hook(value, "__render") {
            Some(render) => visit(&Scripted { value, render }),
            None if is_data(value) => visit(&Pretty::new(value.clone())),
            None => visit(&scalar_text(value, options)?),
        },
    }
}

impl Renderable for Value {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        written(self, options)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        let options = Options { highlight: false, ..options.deeper()? };
        let _visit = Visit::begin(self, false)?;
        measure_once(self, &options, || {
            let mut measurement = Measurement::default();
            if options.width > 0 {
                visit_renderable(self, &options, &mut |renderable| {
                    measurement = renderable.measure(&options)?.at_most(options.width);
                    Ok(())
                })?;
            }
            Ok(measurement)
        })
    }

    fn write(&self, options: &Options, lines: &mut Lines) -> Result {
        let options = options.deeper()?;
        if options.width == 0 {
            return Ok(());
        }
        let _visit = Visit::begin(self, true)?;
        visit_renderable(self, &options, &mut |renderable| renderable.write(&options, lines))
    }
}

/// A segment is drawn as it is: not wrapped, and with no newline after it.
impl Renderable for Segment {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        written(self, options)
    }

    fn write(&self, _: &Options, lines: &mut Lines) -> Result {
        lines.push_str(&self.text, &self.style);
        Ok(())
    }
}

/// A script's table that has `__render`, and perhaps `__measure`.
struct Scripted<'a> {
    value: &'a Value,
    render: Function,
}

impl Scripted<'_> {
    /// `self, console, options`.
    fn arguments(&self, options: &Options) -> [Value; 3] {
        let console = Console::for_hook(options);
        [self.value.clone(), Value::object(console), options.to_value()]
    }
}

impl Renderable for Scripted<'_> {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        written(self, options)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        let Some(measure) = hook(self.value, "__measure") else {
            return Ok(Measurement::new(0, options.width));
        };
        let mut results = measure.call_multi(&self.arguments(options))?;
        if let [Value::Table(pair)] = results.as_slice() {
            results = pair.items();
        }
        let width = |index: usize| {
            let result = results.get(index).or(results.first()).cloned().unwrap_or_default();
            let width = result.to::<f64>().map_err(|it| it.prefixed("`__measure`'s result "))?;
            Ok(width as usize)
        };
        Ok(Measurement::new(width(0)?, width(1)?))
    }

    fn write(&self, options: &Options, lines: &mut Lines) -> Result {
        let result = self.render.call(&self.arguments(options))?;
        let parts = result.as_plain_table().map_or_else(|| vec![result.clone()], |it| it.items());
        let options = options.with_height(None);
        parts.iter().filter(|part| part.is_truthy()).try_for_each(|it| it.write(&options, lines))
    }
}

impl Options<'_> {
    /// As `__render` and `__measure` are given them.
    pub(crate) fn to_value(self) -> Value {
        let environment = self.environment;
        let size = [("width", environment.width.into()), ("height", environment.height.into())];
        Value::record([
            ("min_width", 1.into()),
            ("max_width", self.width.into()),
            ("height", self.height.into()),
            ("max_height", self.height.unwrap_or(environment.height).into()),
            ("size", Value::record(size)),
            ("justify", self.justify.into()),
            ("overflow", self.overflow.into()),
            ("no_wrap", self.no_wrap.into()),
            ("highlight", self.highlight.into()),
            ("markup", self.markup.into()),
            ("is_terminal", environment.is_terminal.into()),
            ("encoding", "utf-8".into()),
            ("ascii_only", false.into()),
        ])
    }
}
