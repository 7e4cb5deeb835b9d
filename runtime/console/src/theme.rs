//! Named styles.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use tuirun_text::{NoNames, Style, StyleResolver, StyleSpec};
use tuirun_value::{Args, Described, Error, Result, Table, TypeBuilder, Value, bail};

/// Styles by name, over the built-in ones.
#[derive(Clone, Default)]
pub struct Theme {
    styles: Rc<FxHashMap<String, Style>>,
}

impl Theme {
    /// This theme with the styles of `top` added.
    pub fn overlaid(&self, top: &Self) -> Self {
        let both = self.styles.iter().chain(top.styles.iter());
        Self { styles: Rc::new(both.map(|(name, it)| (name.clone(), it.clone())).collect()) }
    }

    /// Without `inherit`, the built-in names mean no style at all.
    fn new(entries: Vec<(Value, Value)>, inherit: bool) -> Result<Self> {
        let hidden = StyleSpec::built_in_names().filter(|name| !inherit && name.contains('.'));
        let mut styles: FxHashMap<_, _> = hidden.map(|name| (name.into(), Style::NONE)).collect();
        for (name, style) in entries {
            let style = style.to().map_err(|error| error.prefixed(format_args!("`{name}`: ")))?;
            styles.insert(name.to_string(), style);
        }
        Ok(Self { styles: Rc::new(styles) })
    }

    /// Reads `name = style` lines, as [`Theme::config`] writes them.
    fn read(args: &Args) -> Result<Self> {
        let path: String = args.get("path")?;
        let bytes =
            std::fs::read(&path).map_err(|why| Error::new(format_args!("{path}: {why}")))?;
        let mut entries = Vec::new();
        for (number, line) in (1..).zip(tuirun_text::decode(&bytes).lines().map(str::trim)) {
            match line.split_once(['=', ':']) {
                _ if line.is_empty() || line.starts_with(['[', '#', ';']) => {}
                Some((name, style)) => entries.push((name.trim().into(), style.trim().into())),
                None => bail!("{path}:{number}: expected `name = style`"),
            }
        }
        Self::new(entries, args.get_or("inherit", true)?)
            .map_err(|error| error.prefixed(format_args!("{path}: ")))
    }

    /// Every style, the built-in ones too, in order of name.
    fn entries(&self) -> std::collections::BTreeMap<&str, Style> {
        let built_in = StyleSpec::built_in_names()
            .map(|name| (name, StyleSpec::console(name).resolve(&NoNames)));
        built_in.chain(self.styles.iter().map(|(name, it)| (name.as_str(), it.clone()))).collect()
    }

    fn config(&self) -> String {
        let lines = self.entries().into_iter().map(|(name, style)| format!("\n{name} = {style}"));
        std::iter::once("[styles]".to_owned()).chain(lines).collect()
    }
}

impl StyleResolver for Theme {
    fn named(&self, name: &str) -> Option<Style> {
        self.styles.get(name).cloned()
    }
}

impl Described for Theme {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Theme", "Styles by name, for markup and every `style` option.")
            .constructor("Theme(styles?: table<string, string|Style>, inherit?: boolean)", |args| {
                let styles = args.get::<Option<Table>>("styles")?;
                Self::new(
                    styles.map_or(Vec::new(), |it| it.fields()),
                    args.get_or("inherit", true)?,
                )
            })
            .function(
                "read(path: string, inherit?: boolean): Theme",
                "Reads a file of `name = style` lines.",
                |args| Self::read(args).map(Value::object),
            )
            .getter("config: string", "The theme as `Theme.read` reads it.", Self::config)
            .getter("styles: table<string, Style>", "Every style by name.", |theme| {
                Value::record(theme.entries().into_iter().map(|(name, it)| (name, it.into())))
            })
    }
}
