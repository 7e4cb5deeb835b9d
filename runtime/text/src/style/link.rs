//! What a run of text leads to, and what a script has noted on it.

use std::collections::BTreeMap;
use std::sync::Arc;

/// One value of a style's `meta`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Datum {
    Bool(bool),
    Int(i64),
    /// Its bits, so that it can be compared and hashed.
    Float(u64),
    Text(String),
}

/// Where a run of text leads.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Link {
    /// An address for the terminal to open.
    pub url: Option<String>,
    /// An action string that a click runs.
    pub click: Option<String>,
    /// What mouse events over it tell the script.
    pub meta: BTreeMap<String, Datum>,
}

impl Link {
    /// A link to an address.
    pub fn for_url(url: String) -> Self {
        Self { url: Some(url), ..Self::default() }
    }

    /// A link that runs an action string.
    pub fn for_action(action: String) -> Self {
        Self { click: Some(action), ..Self::default() }
    }

    /// One link replaces another, but `meta` neither hides a link nor is hidden by one.
    #[inline]
    pub(super) fn stacked(below: Option<&Arc<Self>>, top: Option<&Arc<Self>>) -> Option<Arc<Self>> {
        match (below, top) {
            (Some(below), Some(top)) if !(below.meta.is_empty() && top.meta.is_empty()) => {
                let leading = if top.url.is_some() || top.click.is_some() { top } else { below };
                let meta = below.meta.clone().into_iter().chain(top.meta.clone()).collect();
                Some(Arc::new(Self {
                    url: leading.url.clone(),
                    click: leading.click.clone(),
                    meta,
                }))
            }
            _ => top.or(below).cloned(),
        }
    }
}
