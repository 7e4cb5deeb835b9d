//! The crate as its users meet it.

mod cascade;
mod faults;
mod random;
mod reference;
mod selectors;
mod themes;
mod tree;
mod values;
