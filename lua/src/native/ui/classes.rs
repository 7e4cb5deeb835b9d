//! Classes and their instances.

use std::path::{Path, PathBuf};

use mlua::Lua;
use tuirun_core::classes::{Definition, Overrides, Snippet};
use tuirun_core::{BaseWidget, Binding, Ui, Widget, create, tree};
use tuirun_value::{Result, Table, Value};

use super::{Given, Module};
use crate::binding::{class_table, describe_class, node_number, numbered_node};
use crate::runtime::Host;

pub(super) fn register(module: &Module) -> mlua::Result<()> {
    module.table.raw_set("describe", module.lua.create_function(describe)?)?;
    module.table.raw_set("object_class", module.lua.create_function(object_class)?)?;
    module.add("class_names", |_, _| {
        let classes = tuirun_widgets::CLASSES.iter().map(|(name, _)| *name);
        let names = classes.chain(tuirun_widgets::OBJECT_TYPES.iter().map(|(name, _)| *name));
        Ok(Value::record(names.map(|name| (name, true.into()))))
    })?;
    module.add("define_class", |ui, given| {
        let spec: Table = given.get(0)?;
        define_class(ui, &spec).map_err(|error| {
            let [file, line, name] = ["file", "line", "name"].map(|key| spec.get(key));
            tuirun_value::Error::from_script(format!("{file}:{line}: {name}: {error}"))
        })
    })?;
    module.add("create", create)?;
    module.add("class_of", class_of)?;
    module.add("draft_families", |ui, _| {
        let numbers = |family: Vec<_>| Value::list(family.into_iter().map(node_number));
        Ok(Value::list(tree::draft_families(ui).into_iter().map(numbers)))
    })?;
    module.add("free_draft", |ui, given| {
        tree::free_draft(ui, numbered_node(given.get(0)?));
        Ok(())
    })
}

fn describe(lua: &Lua, name: mlua::Value) -> mlua::Result<Option<mlua::Table>> {
    let name = name.as_string().map(mlua::LuaString::to_string_lossy);
    let found = tuirun_widgets::CLASSES.iter().find(|(known, _)| Some(*known) == name.as_deref());
    found.map(|(_, class)| describe_class(lua, &Host::of(lua)?.ui, class())).transpose()
}

fn object_class(lua: &Lua, name: String) -> mlua::Result<Option<mlua::Table>> {
    let found = tuirun_widgets::OBJECT_TYPES.iter().find(|(known, _)| *known == name);
    found.map(|(_, described)| class_table(lua, described())).transpose()
}

fn create(ui: &mut Ui, given: &Given) -> Result<i64> {
    let (values, keywords) = given.get::<Table>(1)?.parts();
    let request = create::Request {
        values,
        keywords,
        presets: given.get::<Option<Table>>(2)?.map(|presets| presets.fields()).unwrap_or_default(),
        declared: given.get(3)?,
        takes_anything: given.get(4)?,
    };
    let id = create::create(ui, ui.classes.numbered(given.get(0)?)?, request)?;
    ui.mark_instance(id);
    Ok(node_number(id))
}

/// The number and name of a node's class, and whether the node is still there.
fn class_of(ui: &mut Ui, given: &Given) -> Result<Value> {
    let id = numbered_node(given.get(0)?);
    ui.mark_instance(id);
    let own = ui.class_of(id).map(|class| class.id).ok();
    let class = own.unwrap_or_else(|| ui.classes.native(BaseWidget::class()));
    let name = ui.classes[class].name;
    Ok(Value::several(vec![class.number().into(), name.as_str().into(), own.is_some().into()]))
}

/// TCSS from a Lua file, with the line that it starts on there, or else the line of its class.
fn snippet(text: String, file: &str, class_line: usize) -> Snippet {
    let source = crate::modules::read_source(Path::new(file)).unwrap_or_default();
    let line =
        source.find(&text).map_or(class_line, |start| source[..start].matches('\n').count() + 1);
    Snippet { text, file: file.to_owned(), line }
}

fn css_paths(settings: &Table, folder: &Path) -> Result<Option<Vec<PathBuf>>> {
    let paths: Option<Vec<String>> = match settings.get("css_path") {
        Value::Str(path) => Some(vec![path.into()]),
        _ => settings.field("css_path")?,
    };
    Ok(paths.map(|paths| paths.iter().map(|path| folder.join(path)).collect()))
}

fn define_class(ui: &mut Ui, spec: &Table) -> Result<usize> {
    let (settings, file, line): (Table, String, usize) =
        (spec.field("settings")?, spec.field("file")?, spec.field("line")?);
    let css = |key| {
        Ok::<_, tuirun_value::Error>(
            settings.field::<Option<String>>(key)?.map(|text| snippet(text, &file, line)),
        )
    };
    let is_off = |key| settings.field::<Option<bool>>(key).map(|flag| flag == Some(false));
    let bindings: Option<Vec<Binding>> = settings.field("bindings")?;
    let hooks: Vec<String> = spec.field("hooks")?;
    let folder = Path::new(&file).parent().unwrap_or(Path::new(""));
    let own = Definition {
        default_css: css("default_css")?,
        css: css("css")?,
        css_paths: css_paths(&settings, folder)?,
        folder: folder.to_owned(),
        components: settings.field::<Option<_>>("component_classes")?.unwrap_or_default(),
        is_css_global: is_off("scoped_css")?,
        drops_base_css: is_off("inherit_css")?,
        drops_base_bindings: is_off("inherit_bindings")?,
        bindings: bindings.into_iter().flatten().flat_map(Binding::per_key).collect(),
        binding_group_title: settings.field("binding_group_title")?,
        help: settings.field("help")?,
        overrides: hooks
            .iter()
            .filter_map(|name| Overrides::from_name(&name.to_uppercase()))
            .collect(),
    };
    let existing =
        spec.field::<Option<usize>>("id")?.map(|number| ui.classes.numbered(number)).transpose()?;
    let base = ui.classes.numbered(spec.field("base")?)?;
    Ok(ui.classes.define(existing, &spec.field::<String>("name")?, base, own).number())
}
