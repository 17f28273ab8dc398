//! GL's errors, and the errors of setting a context up.

use std::fmt;

use crate::state::gl_enum;

gl_enum! {
    /// The kinds of error that `glGetError` reports.
    ErrorCode {
        InvalidEnum = GL_INVALID_ENUM,
        InvalidValue = GL_INVALID_VALUE,
        InvalidOperation = GL_INVALID_OPERATION,
        StackOverflow = GL_STACK_OVERFLOW,
        StackUnderflow = GL_STACK_UNDERFLOW,
        OutOfMemory = GL_OUT_OF_MEMORY,
    }
}

/// Why a call was refused. A refused call changes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error {
    code: ErrorCode,
    reason: &'static str,
}

impl Error {
    pub(crate) const OUT_OF_MEMORY: Error = Error::new(ErrorCode::OutOfMemory, "there is not enough memory");

    pub(crate) const fn new(code: ErrorCode, reason: &'static str) -> Error {
        Error { code, reason }
    }

    pub(crate) const fn enumerant(reason: &'static str) -> Error {
        Error::new(ErrorCode::InvalidEnum, reason)
    }

    pub(crate) const fn value(reason: &'static str) -> Error {
        Error::new(ErrorCode::InvalidValue, reason)
    }

    pub(crate) const fn operation(reason: &'static str) -> Error {
        Error::new(ErrorCode::InvalidOperation, reason)
    }

    /// What `glGetError` would return.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    /// The rule that the call broke, in words. The wording may change.
    pub fn reason(&self) -> &'static str {
        self.reason
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.code.gl_name(), self.reason)
    }
}

impl std::error::Error for Error {}

impl From<std::collections::TryReserveError> for Error {
    fn from(_: std::collections::TryReserveError) -> Error {
        Error::OUT_OF_MEMORY
    }
}

/// Why no context could be made: one line, with the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SetupError(String);

impl SetupError {
    #[doc(hidden)]
    pub fn new(message: impl Into<String>) -> SetupError {
        SetupError(message.into())
    }
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for SetupError {}

pub(crate) type Outcome<T = ()> = Result<T, Error>;

#[inline]
pub(crate) fn check_enum(holds: bool, rule: &'static str) -> Outcome {
    if holds { Ok(()) } else { Err(Error::enumerant(rule)) }
}

#[inline]
pub(crate) fn check_value(holds: bool, rule: &'static str) -> Outcome {
    if holds { Ok(()) } else { Err(Error::value(rule)) }
}

#[inline]
pub(crate) fn check_operation(holds: bool, rule: &'static str) -> Outcome {
    if holds { Ok(()) } else { Err(Error::operation(rule)) }
}

/// A count or size that the caller gave as a signed number.
#[inline]
pub(crate) fn non_negative(number: i32, rule: &'static str) -> Outcome<usize> {
    usize::try_from(number).map_err(|_| Error::value(rule))
}

/// An empty vector with room for `capacity` items, for sizes that the caller chose.
pub(crate) fn reserved<T>(capacity: usize) -> Outcome<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity)?;
    Ok(items)
}

/// `vec![value; length]` that reports a lack of memory instead of aborting.
pub(crate) fn filled<T: Clone>(value: T, length: usize) -> Outcome<Vec<T>> {
    let mut items = reserved(length)?;
    items.resize(length, value);
    Ok(items)
}

/// `collect` that reports a lack of memory instead of aborting.
pub(crate) fn collected<T>(source: impl ExactSizeIterator<Item = T>) -> Outcome<Vec<T>> {
    let mut items = reserved(source.len())?;
    items.extend(source);
    Ok(items)
}
