//! Validating an Input's text, and the messages that carry the result.

use tuirun_core::prelude::*;

use super::{BLURRED, CHANGED, Input, SUBMITTED, editing};

tuirun_value::string_enum! {
    pub(super) enum Occasion {
        Blur = "blur",
        Changed = "changed",
        Submitted = "submitted",
    }
}

pub(super) struct Checks {
    validators: Vec<Value>,
    occasions: Vec<Occasion>,
    valid_empty: bool,
}

impl Default for Checks {
    fn default() -> Self {
        let occasions = vec![Occasion::Blur, Occasion::Changed, Occasion::Submitted];
        Self { validators: Vec::new(), occasions, valid_empty: false }
    }
}

/// Whether `value` is a script's object with the method `name`.
pub(super) fn has_method(value: &Value, name: &str) -> bool {
    matches!(value, Value::Table(table) if matches!(table.get(name), Value::Function(_)))
}

fn set_validators(input: &mut Input, _: &mut Context, given: Value) -> Result {
    let validators = match given.as_plain_table() {
        Some(list) if !has_method(&given, "validate") => list.items(),
        _ => given.is_truthy().then_some(given).into_iter().collect(),
    };
    if let Some(wrong) = validators.iter().find(|it| !has_method(it, "validate")) {
        return Err(wrong.mismatch("validators, such as `tui.validation.Function(fn, message)`"));
    }
    input.checks.validators = validators;
    Ok(())
}

/// Checks `text`, and marks the Input valid or not. The result is nil if nothing checks it.
fn validate(cx: &mut Context, text: &str) -> Result<Value> {
    let (validators, kind, fits_template) = cx.this(|input: &mut Input, _| {
        let is_excused = input.checks.valid_empty && text.is_empty();
        let validators = if is_excused { Vec::new() } else { input.checks.validators.clone() };
        let kind = Some(input.filter.kind).filter(|it| !is_excused && *it != Default::default());
        let mask = input.mask.as_ref().filter(|_| !is_excused);
        Ok((validators, kind, mask.map(|mask| mask.is_complete(text))))
    })?;
    let result = match validators.is_empty() && kind.is_none() && fits_template.is_none() {
        true => Value::Nil,
        false => cx
            .hook("validate", &[text.into(), validators.into(), kind.into(), fits_template.into()]),
    };
    let is_invalid = matches!(&result, Value::Table(result) if !result.get("is_valid").is_truthy());
    cx.set_class("-invalid", is_invalid);
    cx.set_class("-valid", !is_invalid);
    Ok(result)
}

/// Posts the message of `occasion`, having validated the text if `validate_on` says so.
pub(super) fn announce(cx: &mut Context, occasion: Occasion) -> Result {
    let (text, validates) = cx.this(|input: &mut Input, _| {
        Ok((input.line.text().to_owned(), input.checks.occasions.contains(&occasion)))
    })?;
    let result = if !validates {
        Value::Nil
    } else if cx.ui.script_defines(cx.id, "validate") {
        cx.ui.call_script(cx.id, "validate", &[text.as_str().into()])
    } else {
        validate(cx, &text)?
    };
    let kind = match occasion {
        Occasion::Blur => &BLURRED,
        Occasion::Changed => &CHANGED,
        Occasion::Submitted => &SUBMITTED,
    };
    cx.post(kind, [cx.id.into(), text.into(), result]);
    Ok(())
}

pub(super) fn describe(class: Describe<Input>) -> Describe<Input> {
    class
        .getter(
            "validators: Validator|Validator[]",
            "What checks its text; see `tui.validation`. With none, a numeric `type` is checked.",
            |this, _| this.checks.validators.clone(),
        )
        .setter(set_validators)
        .field(
            "validate_on: ('blur'|'changed'|'submitted')[]",
            "When its text is checked; by default, at all three.",
            |this| &mut this.checks.occasions,
        )
        .getter("valid_empty: boolean", "Whether no text at all is valid.", |this, _| {
            this.checks.valid_empty
        })
        .setter(|this, cx, valid_empty: bool| {
            let old = std::mem::replace(&mut this.checks.valid_empty, valid_empty);
            if old != valid_empty && cx.is_mounted(cx.id) {
                cx.defer(editing::text_changed);
            }
            Ok(())
        })
        .node_getter("is_valid: boolean", "Whether its text passed the last check.", |cx| {
            !cx.has_class("-invalid")
        })
        .node_method(
            "validate(value: string): ValidationResult?",
            "Checks a text, and takes the class `-valid` or `-invalid`.",
            |cx, args| validate(cx, &args.get::<String>("value")?),
        )
}
