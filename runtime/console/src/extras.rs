//! Renderables and functions that Rich lacks.

mod accordion;
mod badge;
mod breadcrumbs;
mod canvas;
pub(crate) mod contrast;
mod diff;
mod figlet;
mod gradient;
mod ramp;
mod sparkline;

pub(crate) use accordion::Accordion;
pub(crate) use badge::badge_function;
pub(crate) use breadcrumbs::Breadcrumbs;
pub(crate) use canvas::Canvas;
pub(crate) use diff::Diff;
pub(crate) use figlet::Figlet;
pub(crate) use gradient::Gradient;
pub(crate) use sparkline::Sparkline;
