//! What the inspector says of one widget: its box, its reactives, and the rules that match it.

use tuirun_core::{BaseWidget, Ui, Widget};
use tuirun_css::MatchedRule;
use tuirun_text::{Attributes, Spacing, Text};
use tuirun_value::{NodeId, Value};

use super::tree;
use crate::devtools::look::{AMBER, BLUE, FAINT, GREEN, PLAIN, bold, ink, line};

/// How many characters of a value show.
const LONGEST_VALUE: usize = 80;

pub(super) fn describe(ui: &mut Ui, id: NodeId) -> Vec<Text> {
    let rules = ui.view.element(id).map(|it| ui.view.stylesheet().explain(it)).unwrap_or_default();
    let (default_rules, own_rules): (Vec<_>, Vec<_>) =
        rules.iter().partition(|rule| rule.file.starts_with('['));
    let mut lines = vec![tree::selector(ui, id)];
    lines.extend(box_model(ui, id));
    lines.extend(scripted_reactives(ui, id));
    let inline = ui.view.inline_styles(id);
    if !inline.is_empty() {
        lines.push(line([("styles", bold(PLAIN)), ("  set from Lua", ink(FAINT))]));
        lines.extend(inline.iter().map(|it| line([(&format!("  {it}"), ink(GREEN))])));
    }
    lines.extend(own_rules.into_iter().flat_map(rule_lines));
    lines.extend(native_fields(ui, id));
    lines.extend(default_rules.into_iter().flat_map(rule_lines));
    lines
}

fn box_model(ui: &mut Ui, id: NodeId) -> [Text; 2] {
    let (outer, content, styles) = (ui.view.region(id), ui.view.size(id), ui.view.styles(id));
    let (margin, border, padding) = (styles.margin, styles.border_spacing(), styles.padding);
    let place = format!("{}x{} at {},{}", outer.width, outer.height, outer.x, outer.y);
    let content = format!("  content {}x{}", content.width, content.height);
    [
        line([(&place, ink(PLAIN)), (&content, ink(BLUE))]),
        line([
            (&format!("margin {}", shorthand(margin)), ink(AMBER)),
            (&format!("  border {}", shorthand(border)), ink(GREEN)),
            (&format!("  padding {}", shorthand(padding)), ink(GREEN)),
        ]),
    ]
}

fn shorthand(Spacing { top, right, bottom, left }: Spacing) -> String {
    match ((top, right) == (bottom, left), top == right) {
        (true, true) => top.to_string(),
        (true, false) => format!("{top} {right}"),
        (false, _) => format!("{top} {right} {bottom} {left}"),
    }
}

fn scripted_reactives(ui: &mut Ui, id: NodeId) -> Vec<Text> {
    let listed = ui.hook("reactives", &[id.into()]).to::<Vec<Vec<Value>>>().unwrap_or_default();
    let pair = |pair: &Vec<Value>| Some(field(pair.first()?.as_str()?, pair.get(1)));
    listed.iter().filter_map(pair).collect()
}

/// The assignable fields that its native class has, beyond those of every widget.
fn native_fields(ui: &mut Ui, id: NodeId) -> Vec<Text> {
    let Ok(native) = ui.class_of(id).map(|class| class.native) else { return Vec::new() };
    let own = native.lineage().take_while(|class| !BaseWidget::class().extends(class));
    let assignable = own.flat_map(|class| &class.properties).filter(|it| it.set.is_some());
    let names = assignable.map(|property| property.signature.name);
    names.filter_map(|name| Some(field(name, Some(&ui.get(id, name).ok()?)))).collect()
}

fn field(name: &str, value: Option<&Value>) -> Text {
    let shown = brief(value.unwrap_or(&Value::Nil), 2);
    let shown = match shown.char_indices().nth(LONGEST_VALUE) {
        Some((end, _)) => format!("{}…", &shown[..end]),
        None => shown,
    };
    line([(name, ink(BLUE)), (" = ", ink(FAINT)), (&shown, ink(PLAIN))])
}

/// `value` on one line, with tables opened `depth` deep.
fn brief(value: &Value, depth: usize) -> String {
    match (value, value.as_plain_table()) {
        (Value::Str(text), _) => {
            format!("{:?}", &text[..text.floor_char_boundary(LONGEST_VALUE * 4)])
        }
        (_, Some(_)) if depth == 0 => "{…}".to_owned(),
        (_, Some(table)) => {
            let items = table.items().into_iter().map(|item| brief(&item, depth - 1));
            let fields = table.fields().into_iter();
            let fields = fields.map(|(key, item)| format!("{key} = {}", brief(&item, depth - 1)));
            format!(
                "{{ {} }}",
                items.chain(fields).take(LONGEST_VALUE).collect::<Vec<_>>().join(", ")
            )
        }
        _ => value.to_string().replace('\n', " "),
    }
}

fn rule_lines(rule: &MatchedRule) -> Vec<Text> {
    let file = std::path::Path::new(&rule.file).file_name().unwrap_or_default();
    let place = format!("  {}:{}", file.to_string_lossy(), rule.line);
    let mut lines = vec![line([(&rule.selector, bold(PLAIN)), (&place, ink(AMBER))])];
    for declaration in &rule.declarations {
        let importance = if declaration.important { " !important" } else { "" };
        let text = format!("{}: {}{importance};", declaration.property.name(), declaration.value);
        let struck = ink(FAINT).with(Attributes::STRIKE);
        lines.push(match declaration.overridden {
            true => line([("✗ ", ink(FAINT)), (&text, struck), (" overridden", ink(FAINT))]),
            false => line([("  ", ink(FAINT)), (&text, ink(GREEN))]),
        });
    }
    lines
}
