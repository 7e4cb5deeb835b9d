//! The way from a path to what it names now. A change to any folder or link on that way can make
//! the path name something else.

use std::io;
use std::path::{Component, Path, PathBuf};

/// The longest chain of symbolic links that is followed.
const MOST_LINKS: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Route {
    /// Each folder and link that is passed, and the end, each in its real folder. It stops at the
    /// first that is missing.
    pub(crate) steps: Vec<PathBuf>,
    pub(crate) end: End,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum End {
    Folder(PathBuf),
    /// It need not exist, but its folder does.
    File(PathBuf),
    /// A folder on the way is missing, or the links go round in a circle.
    Nowhere,
}

impl Route {
    pub(crate) fn to(path: &Path) -> io::Result<Self> {
        let (mut ahead, mut here) = (std::path::absolute(path)?, PathBuf::new());
        let (mut steps, mut links) = (Vec::new(), 0);
        let end = loop {
            let mut components = ahead.components();
            let Some(component) = components.next() else { break End::Folder(here) };
            let mut rest = components.as_path().to_owned();
            match component {
                Component::CurDir => {}
                Component::ParentDir => drop(here.pop()),
                Component::Prefix(_) | Component::RootDir => here.push(component),
                Component::Normal(name) => {
                    let step = here.join(name);
                    steps.push(step.clone());
                    match step.read_link() {
                        Ok(_) if links == MOST_LINKS => break End::Nowhere,
                        Ok(target) => (rest, links) = (target.join(rest), links + 1),
                        Err(_) if step.is_dir() => here = step,
                        Err(_) if rest.as_os_str().is_empty() => break End::File(step),
                        Err(_) => break End::Nowhere,
                    }
                }
            }
            ahead = rest;
        };
        Ok(Self { steps, end })
    }

    /// The steps that a save may change: its links, and the last. Outside Linux a watch costs as
    /// much as all that is below its folder, so there links to folders are left out.
    pub(crate) fn links_and_end(mut self) -> impl Iterator<Item = PathBuf> {
        let last = self.steps.pop();
        self.steps
            .retain(|step| step.is_symlink() && (cfg!(target_os = "linux") || !step.is_dir()));
        self.steps.into_iter().chain(last)
    }

    /// The real path of the file or folder at its end.
    pub(crate) fn target(&self) -> Option<&Path> {
        match &self.end {
            End::Folder(path) | End::File(path) => Some(path),
            End::Nowhere => None,
        }
    }
}
