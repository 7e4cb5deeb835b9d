//! The error that a script sees and can catch.

use std::fmt;

/// A fault, in words that name the cause and the way out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    /// Whether a script raised it, so that it already names its own file and line.
    from_script: bool,
}

/// The result of anything that a script can ask for.
pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    /// A fault found by Rust. The binding adds the script's file and line.
    pub fn new(message: impl fmt::Display) -> Self {
        Self { message: message.to_string(), from_script: false }
    }

    /// A fault that a script raised while Rust was calling it.
    pub fn from_script(message: String) -> Self {
        Self { message, from_script: true }
    }

    /// Whether a script raised it.
    pub fn is_from_script(&self) -> bool {
        self.from_script
    }

    /// Puts `prefix` before a message of Rust's own.
    pub fn prefixed(self, prefix: impl fmt::Display) -> Self {
        if self.from_script { self } else { Self::new(format_args!("{prefix}{}", self.message)) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Returns an [`Error`] made as `format!` would.
#[macro_export]
macro_rules! bail {
    ($($message:tt)*) => {
        return Err($crate::Error::new(format_args!($($message)*)))
    };
}
