//! Option and Selection: what a script knows one entry of a list as.

use tuirun_core::prelude::*;
use tuirun_text::CompactString;
use tuirun_value::{Described, TypeBuilder};

/// The class that scripts know as `Option`.
#[derive(Default)]
pub(crate) struct Choice {
    pub(crate) prompt: Value,
    pub(crate) id: Option<CompactString>,
    pub(crate) disabled: bool,
}

/// An option that stands for a value.
pub(crate) struct Selection {
    pub(crate) choice: Choice,
    pub(crate) value: Value,
    pub(crate) initial_state: bool,
}

/// Runs `use_choice` on the Option or Selection that `item` is, if it is either.
pub(crate) fn with_choice<R>(item: &Value, use_choice: impl FnOnce(&mut Choice) -> R) -> Option<R> {
    match item.downcast::<Choice>() {
        Some(choice) => Some(use_choice(&mut *choice.write().ok()?)),
        None => Some(use_choice(&mut item.downcast::<Selection>()?.write().ok()?.choice)),
    }
}

impl Choice {
    pub(crate) fn new(prompt: Value) -> Self {
        Self { prompt, ..Self::default() }
    }

    pub(crate) fn keep_first_line(&mut self) {
        if let Some((line, _)) = self.prompt.as_str().and_then(|text| text.split_once('\n')) {
            self.prompt = line.into();
        } else if let Some(text) = self.prompt.cloned::<Text>() {
            self.prompt = text.first_line().into();
        }
    }

    fn from_args(args: &Args) -> Result<Self> {
        let (id, disabled) = (args.get("id")?, args.get_or("disabled", false)?);
        Ok(Self { prompt: args.value("prompt").clone(), id, disabled })
    }
}

impl Described for Choice {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Option", "One entry of an OptionList.")
            .constructor("Option(prompt: any, id?: string, disabled?: boolean)", Self::from_args)
            .getter("prompt: any", "What it shows.", |it| it.prompt.clone())
            .getter("id: string?", "Its name, unique in its list.", |it| it.id.clone())
            .field("disabled: boolean", "Whether it cannot be chosen.", |it| &mut it.disabled)
    }
}

impl Described for Selection {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Selection", "One entry of a SelectionList.")
            .constructor(
                "Selection(prompt: any, value: any, initial_state?: boolean, id?: string, \
                 disabled?: boolean)",
                |args| {
                    Ok(Self {
                        choice: Choice::from_args(args)?,
                        value: args.value("value").clone(),
                        initial_state: args.get_or("initial_state", false)?,
                    })
                },
            )
            .getter("prompt: any", "What it shows.", |it| it.choice.prompt.clone())
            .getter("value: any", "What it stands for.", |it| it.value.clone())
            .getter("initial_state: boolean", "Whether it starts selected.", |it| it.initial_state)
            .getter("id: string?", "Its name, unique in its list.", |it| it.choice.id.clone())
            .field("disabled: boolean", "Whether it cannot be toggled.", |it| {
                &mut it.choice.disabled
            })
    }
}

/// `items` with each list of rows opened, where a row is a `{ prompt, value }` table or an object.
pub(crate) fn rows_in(items: &[Value]) -> Vec<Value> {
    let is_row =
        |item: &Value| item.as_plain_table().is_some() || with_choice(item, |_| ()).is_some();
    let open = |item: &Value| {
        let inner = item.as_plain_table().map(|table| table.items());
        inner.filter(|inner| inner.first().is_none_or(is_row)).unwrap_or_else(|| vec![item.clone()])
    };
    items.iter().flat_map(open).collect()
}
