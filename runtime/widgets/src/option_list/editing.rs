//! Adding, finding, changing and removing options.

use tuirun_core::prelude::*;
use tuirun_core::scroll;
use tuirun_view::Axis;

use super::OptionList;
use super::choice::with_choice;
use super::store::{Entry, Store};
use crate::navigation::{Direction, exact_index};

/// `items` with the lists among them opened. `false` stays, since it is a separator.
pub(super) fn opened(items: &[Value]) -> Vec<Value> {
    let mut all = Vec::with_capacity(items.len());
    for item in items {
        match item.as_plain_table() {
            Some(list) => all.append(&mut list.items()),
            None => all.push(item.clone()),
        }
    }
    all
}

fn check_prompts(items: &[Value]) -> Result {
    let is_wrong = |item: &Value| {
        matches!(item, Value::Node(_) | Value::Function(_) | Value::Bool(true))
            || item.as_plain_table().is_some()
    };
    match items.iter().zip(1..).find(|(item, _)| is_wrong(item)) {
        Some((item, position)) => Err(item
            .mismatch("an Option, text, a renderable or `false`")
            .prefixed(format_args!("option {position} "))),
        None => Ok(()),
    }
}

impl OptionList {
    pub(crate) fn add(&mut self, cx: &mut Context, items: Vec<Value>) -> Result {
        check_prompts(&items)?;
        self.store.extend(items)?;
        self.note_change(cx);
        Ok(())
    }

    /// Replaces every option. If one of `items` is wrong, the old ones stay.
    pub(crate) fn replace(&mut self, cx: &mut Context, items: Vec<Value>) -> Result {
        check_prompts(&items)?;
        let mut store = Store::default();
        store.extend(items)?;
        (self.store, self.widest) = (store, (0, 0));
        (self.highlighted, self.hovered) = (None, None);
        scroll::jump(cx.ui, cx.id, Axis::Vertical, 0.0);
        self.note_change(cx);
        Ok(())
    }

    /// The highlight keeps its position, as far as the list still reaches.
    pub(crate) fn remove(&mut self, cx: &mut Context, index: usize) -> Option<Entry> {
        let entry = self.store.remove(index);
        (self.hovered, self.widest) = (None, (0, 0));
        self.note_change(cx);
        let last = self.store.len().checked_sub(1);
        self.highlight(cx, self.highlighted.zip(last).map(|(index, last)| index.min(last)));
        entry
    }

    /// The option that the argument `option_id` or `index` names.
    pub(crate) fn named_by(&self, args: &Args) -> Result<usize> {
        match args.get::<Option<i64>>("index")? {
            Some(position) => exact_index(position, self.store.len(), "option"),
            None if args.has("option_id") => self.store.index_of(&args.get::<String>("option_id")?),
            None => bail!("say which option"),
        }
    }

    fn get_named(&mut self, _: &mut Context, args: &Args) -> Result<Value> {
        Ok(self.option(self.named_by(args)?))
    }

    fn remove_named(&mut self, cx: &mut Context, args: &Args) -> Result {
        self.remove(cx, self.named_by(args)?);
        Ok(())
    }

    fn replace_prompt(&mut self, cx: &mut Context, args: &Args) -> Result {
        let index = self.named_by(args)?;
        with_choice(&self.option(index), |it| it.prompt = args.value("prompt").clone());
        self.store.forget_height(index);
        self.widest = (0, 0);
        self.note_change(cx);
        Ok(())
    }

    fn enable(&mut self, cx: &mut Context, args: &Args) -> Result {
        self.set_disabled(cx, self.named_by(args)?, false)
    }

    fn disable(&mut self, cx: &mut Context, args: &Args) -> Result {
        self.set_disabled(cx, self.named_by(args)?, true)
    }

    fn set_disabled(&mut self, cx: &mut Context, index: usize, disabled: bool) -> Result {
        with_choice(&self.option(index), |it| it.disabled = disabled);
        self.refresh_option(cx, Some(index));
        if disabled && self.highlighted == Some(index) {
            self.step(cx, Direction::Forward)?;
        }
        Ok(())
    }
}

pub(super) fn describe(class: Describe<OptionList>) -> Describe<OptionList> {
    class
        .getter("options: Option[]", "Every option, without the separators.", |this, _| {
            Value::list(this.store.iter_mut().map(Entry::option))
        })
        .getter("option_count: integer", "How many options it has.", |this, _| this.store.len())
        .method(
            "add_option(option?: any): self",
            "Adds an Option or a prompt; with neither, a separator.",
            |this, cx, args| this.add(cx, vec![args.value("option").clone()]),
        )
        .method(
            "add_options(new_options: any[]): self",
            "Adds Options and prompts; `false` is a separator.",
            |this, cx, args| this.add(cx, args.get("new_options")?),
        )
        .method(
            "set_options(options: any[]): self",
            "Replaces every option, and leaves none highlighted.",
            |this, cx, args| this.replace(cx, args.get("options")?),
        )
        .method("clear_options(): self", "Removes every option.", |this, cx, _| {
            this.replace(cx, Vec::new())
        })
        .method(
            "get_option_index(option_id: string): integer",
            "The position of the option with an id.",
            |this, _, args| Ok(this.named_by(args)? + 1),
        )
        .and(by_id)
        .and(by_position)
}

fn by_id(class: Describe<OptionList>) -> Describe<OptionList> {
    class
        .method("get_option(option_id: string): Option", "Finds by id.", OptionList::get_named)
        .method("enable_option(option_id: string): self", "Enables by id.", OptionList::enable)
        .method("disable_option(option_id: string): self", "Disables by id.", OptionList::disable)
        .method(
            "remove_option(option_id: string): self",
            "Removes by id.",
            OptionList::remove_named,
        )
        .method(
            "replace_option_prompt(option_id: string, prompt: any): self",
            "Changes what the option with an id shows.",
            OptionList::replace_prompt,
        )
}

fn by_position(class: Describe<OptionList>) -> Describe<OptionList> {
    class
        .method(
            "get_option_at_index(index: integer): Option",
            "Finds by position.",
            OptionList::get_named,
        )
        .method(
            "enable_option_at_index(index: integer): self",
            "Enables by position.",
            OptionList::enable,
        )
        .method(
            "disable_option_at_index(index: integer): self",
            "Disables by position.",
            OptionList::disable,
        )
        .method(
            "remove_option_at_index(index: integer): self",
            "Removes by position.",
            OptionList::remove_named,
        )
        .method(
            "replace_option_prompt_at_index(index: integer, prompt: any): self",
            "Changes what the option at a position shows.",
            OptionList::replace_prompt,
        )
}
