//! Reading the app's CSS again.

use std::path::{Path, PathBuf};

use tuirun_value::{Error, Result};

use crate::Ui;

/// Each stylesheet file that the app has asked for, with the text in force, if it could be read.
pub fn files(ui: &Ui) -> impl ExactSizeIterator<Item = (&Path, Option<&str>)> {
    ui.classes.stylesheet_files.iter().map(|(path, text)| (path.as_path(), text.as_deref()))
}

/// Gives stylesheet files new texts. If there is a fault, nothing changes.
pub fn replace(ui: &mut Ui, texts: Vec<(PathBuf, String)>) -> Result {
    let files = &mut ui.classes.stylesheet_files;
    let before = files.clone();
    files.extend(texts.into_iter().map(|(path, text)| (path, Some(text))));
    rebuild(ui).inspect_err(|_| ui.classes.stylesheet_files.extend(before))
}

/// Makes the stylesheet afresh from the classes in use. If there is a fault, nothing changes.
pub fn rebuild(ui: &mut Ui) -> Result {
    let mut sources = Vec::new();
    for class in ui.classes.styled.clone() {
        sources.extend(ui.classes.sources(class)?);
    }
    let replaced = ui.view.stylesheet_mut().replace_all(sources);
    replaced.map_err(|faults| Error::from_script(faults.to_string()))?;
    // A fresh start would not animate.
    ui.view.take_transitions();
    Ok(())
}
