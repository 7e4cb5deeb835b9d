//! The seam between tuirun and the operating system. Each side offers the same names.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub use unix::{
    Device, Keyboard, Patient, Reader, before_exit, capture_mouse, children, exit_on_closed_pipe,
    ignore_interrupts, permissions, restore_at_exit, survive_closed_pipes, survive_size_limits,
};
#[cfg(windows)]
pub use windows::{
    Device, Keyboard, Patient, Reader, before_exit, capture_mouse, children, exit_on_closed_pipe,
    ignore_interrupts, permissions, restore_at_exit, survive_closed_pipes, survive_size_limits,
};
