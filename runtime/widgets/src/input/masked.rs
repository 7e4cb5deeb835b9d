//! MaskedInput: an Input whose text follows a template.

use tuirun_core::prelude::*;

use super::{Input, Mask, editing};

pub(crate) struct MaskedInput(Input);

impl MaskedInput {
    fn new(_: &mut Context, args: &Args) -> Result<Self> {
        let mask = Mask::parse(&args.get::<String>("template")?);
        let mut input = Input {
            mask: Some(mask.map_err(|error| error.prefixed("`template` "))?),
            placeholder: args.get_or("placeholder", String::new())?,
            ..Input::default()
        };
        let line = input.line_with(args.get_or("value", String::new())?);
        input.replace_line(line.map_err(|error| error.prefixed("`value` "))?);
        input.has_had_text = !input.line.text().is_empty();
        input.has_unannounced_text = input.has_had_text;
        Ok(Self(input))
    }

    /// Keeps the text if it fits the new template, and else starts empty.
    fn set_template(&mut self, cx: &mut Context, template: String) -> Result {
        let (input, mask) = (&mut self.0, Mask::parse(&template)?);
        let text = mask.fitted(input.line.text()).or_else(|_| mask.fitted(""))?;
        input.replace_line(input.line.with_text(text));
        input.mask = Some(mask);
        input.measure(cx);
        cx.defer(editing::text_changed);
        Ok(())
    }
}

impl Widget for MaskedInput {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("MaskedInput", "An Input whose text must follow a template.")
            .example(r#"ui.MaskedInput { "9999-99-99", placeholder = "YYYY-MM-DD" }"#)
            .base::<Input>()
            .constructor(
                "MaskedInput(template: string, value?: string, placeholder?: string)",
                Self::new,
            )
            .getter(
                "template: string",
                "One symbol for each character: `A` a letter, `N` a letter or digit, `X` anything, \
                 `9` a digit, `D` 1 to 9, `H` hexadecimal, `B` binary. In lower case (`0` for `9`) \
                 it is optional, as is `#`, a digit or sign. `>`, `<` and `!` start upper case, \
                 lower case and neither. `;c` ends it, and shows `c` in blank places. Any other \
                 character, or one after a backslash, is a separator.",
                |this, _| this.0.mask.as_ref().map(|mask| mask.template.clone()),
            )
            .setter(Self::set_template)
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }
}
