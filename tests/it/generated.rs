//! The generated files that are committed. `UPDATE_DOCS=1` writes them afresh.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::Project;

/// Written by tuirun-css's own test.
const PROPERTIES_PAGE: &str = "properties.md";

fn texts_under(folder: &Path) -> BTreeMap<PathBuf, String> {
    let entries = walkdir::WalkDir::new(folder).into_iter().flatten();
    let files = entries.filter(|it| it.file_type().is_file() && it.file_name() != PROPERTIES_PAGE);
    let read = |path: &Path| fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    files.map(|it| (it.path().strip_prefix(folder).unwrap().into(), read(it.path()))).collect()
}

fn assert_current(committed: &str, generated: &Path) {
    let committed = Path::new(env!("CARGO_MANIFEST_DIR")).join(committed);
    let wanted = texts_under(generated);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        for name in texts_under(&committed).keys() {
            fs::remove_file(committed.join(name)).unwrap();
        }
        for (name, text) in &wanted {
            fs::create_dir_all(committed.join(name).parent().unwrap()).unwrap();
            fs::write(committed.join(name), text).unwrap();
        }
    }
    let found = texts_under(&committed);
    let mut stale: Vec<_> = wanted.keys().chain(found.keys()).collect();
    stale.retain(|name| wanted.get(*name) != found.get(*name));
    stale.sort();
    stale.dedup();
    assert!(stale.is_empty(), "{stale:?}: run UPDATE_DOCS=1 cargo test --workspace is_current");
}

#[test]
fn the_folder_of_types_is_current() {
    let project = Project::new();
    project.run(&["types"]).success();
    assert_current("stdlib/types/generated", &project.path(".tuirun/types/generated"));
}

#[test]
fn the_api_reference_is_current() {
    let project = Project::new();
    project.run(&["types", "--reference", "pages"]).success();
    assert_current("docs/reference", &project.path("pages"));
}
