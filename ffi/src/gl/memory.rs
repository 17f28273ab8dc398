//! The program's pointers, which may be null or unaligned.
//!
//! The entry point that makes one vouches for as many values as its call defines, and its work asks for
//! exactly that many.

use std::ffi::c_void;
use std::slice;

use fixedgl::ErrorCode;

use super::convert::Scalar;
use super::{Outcome, Refusal};

const NULL: Refusal = Refusal::value("a pointer is null");
const NO_MEMORY: Refusal = Refusal(ErrorCode::OutOfMemory, "there is not enough memory");

pub struct Input<T>(*const T);

pub struct Output<T>(*mut T);

impl<T> Input<T> {
    /// # Safety
    /// `pointer` is null, or can be read for as many values as the call defines until the call returns.
    #[inline(always)]
    pub unsafe fn new(pointer: *const T) -> Self {
        Self(pointer)
    }

    #[inline(always)]
    pub fn as_ptr(&self) -> *const T {
        self.0
    }

    #[inline(always)]
    pub fn is_null(&self) -> bool {
        self.0.is_null()
    }

    #[inline(always)]
    pub fn cast<U>(self) -> Input<U> {
        Input(self.0.cast())
    }
}

impl<T: Copy> Input<T> {
    #[inline(always)]
    pub fn array<const N: usize>(&self) -> Outcome<[T; N]> {
        // SAFETY: the promise made to `new`.
        if self.is_null() { Err(NULL) } else { Ok(unsafe { self.0.cast::<[T; N]>().read_unaligned() }) }
    }

    #[inline]
    pub fn at(&self, index: usize) -> Outcome<T> {
        // SAFETY: the promise made to `new`.
        if self.is_null() { Err(NULL) } else { Ok(unsafe { self.0.add(index).read_unaligned() }) }
    }

    #[inline]
    pub fn values(&self, count: usize) -> Outcome<impl ExactSizeIterator<Item = T>> {
        if count > 0 && self.is_null() {
            return Err(NULL);
        }
        // SAFETY: the promise made to `new`.
        Ok((0..count).map(|index| unsafe { self.0.add(index).read_unaligned() }))
    }
}

/// Images and buffers, which C passes as `void *` or `GLubyte *`.
pub trait Untyped {}

impl Untyped for c_void {}

impl Untyped for u8 {}

impl<T: Untyped> Input<T> {
    #[inline]
    pub fn bytes(&self, length: usize) -> Outcome<&[u8]> {
        match length {
            0 => Ok(&[]),
            _ if self.is_null() => Err(NULL),
            // SAFETY: the promise made to `new`.
            _ => Ok(unsafe { slice::from_raw_parts(self.0.cast(), length) }),
        }
    }
}

impl<T> Output<T> {
    /// # Safety
    /// `pointer` is null, or can be written for as many values as the call defines until the call returns.
    #[inline(always)]
    pub unsafe fn new(pointer: *mut T) -> Self {
        Self(pointer)
    }

    pub fn as_ptr(&self) -> *mut T {
        self.0
    }

    /// For a call that must know before it changes anything.
    pub fn check_room(&self, count: usize) -> Outcome {
        if count > 0 && self.0.is_null() { Err(NULL) } else { Ok(()) }
    }

    #[inline]
    pub fn write(&self, values: impl IntoIterator<Item = T>) -> Outcome {
        for (index, value) in values.into_iter().enumerate() {
            self.check_room(1)?;
            // SAFETY: the promise made to `new`.
            unsafe { self.0.add(index).write_unaligned(value) };
        }
        Ok(())
    }
}

impl<T: Scalar> Output<T> {
    /// Writes values, rounded if the program wants integers.
    pub fn numbers(&self, values: impl IntoIterator<Item: Into<f64>>) -> Outcome {
        self.write(values.into_iter().map(|value| T::from_number(value.into())))
    }

    pub fn number(&self, value: impl Into<f64>) -> Outcome {
        self.numbers([value])
    }

    /// Writes the components of a colour, which fill an integer's whole range.
    pub fn fractions(&self, values: impl IntoIterator<Item = f32>) -> Outcome {
        self.write(values.into_iter().map(|value| T::from_fraction(value.into())))
    }
}

impl<T: Untyped> Output<T> {
    pub fn bytes(&mut self, length: usize) -> Outcome<&mut [u8]> {
        self.check_room(length)?;
        // SAFETY: the promise made to `new`.
        Ok(if length == 0 { &mut [] } else { unsafe { slice::from_raw_parts_mut(self.0.cast(), length) } })
    }
}

/// `collect`, for a count that the program chose.
pub fn collect<T>(values: impl ExactSizeIterator<Item = T>) -> Outcome<Vec<T>> {
    let mut collected = Vec::new();
    collected.try_reserve_exact(values.len()).map_err(|_| NO_MEMORY)?;
    collected.extend(values);
    Ok(collected)
}
