//! The answer to a query, and its conversion to each type (OpenGL 1.5, section 6.1.2).

use glam::{Mat4, Vec3, Vec4};

/// The value of a state variable: up to 16 numbers, which can be read as any type. It is empty after an error.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Value {
    numbers: [f64; 16],
    length: usize,
    /// Colours, normals and depths map -1 to 1 onto all the integers.
    is_fraction: bool,
}

impl Value {
    pub(super) fn of(numbers: impl IntoIterator<Item: Into<f64>>) -> Value {
        let mut value = Value::default();
        for number in numbers {
            value.numbers[value.length] = number.into();
            value.length += 1;
        }
        value
    }

    pub(super) fn fractions(numbers: impl IntoIterator<Item: Into<f64>>) -> Value {
        Value { is_fraction: true, ..Value::of(numbers) }
    }

    fn each<T>(&self, convert: impl Fn(f64) -> T) -> Vec<T> {
        self.numbers[..self.length].iter().copied().map(convert).collect()
    }

    /// A matrix comes column by column.
    #[doc(alias = "glGetDoublev")]
    pub fn doubles(&self) -> Vec<f64> {
        self.each(|number| number)
    }

    /// A matrix comes column by column.
    #[doc(alias = "glGetFloatv")]
    pub fn floats(&self) -> Vec<f32> {
        self.each(|number| number as f32)
    }

    /// Rounded to the nearest, but colours, normals and depths are scaled so that 1 is the largest integer.
    #[doc(alias = "glGetIntegerv")]
    pub fn integers(&self) -> Vec<i32> {
        self.each(|number| if self.is_fraction { number * f64::from(i32::MAX) } else { number.round() } as i32)
    }

    /// Whether each number is not zero.
    #[doc(alias = "glGetBooleanv")]
    pub fn booleans(&self) -> Vec<bool> {
        self.each(|number| number != 0.0)
    }
}

/// What the table of state variables may give as a value.
pub(super) trait IntoValue {
    fn into_value(self) -> Value;
}

macro_rules! into_value {
    ($($kind:ty: |$this:ident| $value:expr,)*) => {$(
        impl IntoValue for $kind {
            fn into_value(self) -> Value {
                let $this = self;
                $value
            }
        }
    )*};
}

into_value! {
    Value: |value| value,
    bool: |flag| Value::of([flag]),
    i32: |number| Value::of([number]),
    // Masks of all ones read as -1, as they do in every driver.
    u32: |bits| Value::of([bits as i32]),
    usize: |count| Value::of([count as f64]),
    f32: |number| Value::of([number]),
    Vec3: |vector| Value::of(vector.to_array()),
    Vec4: |vector| Value::of(vector.to_array()),
    Mat4: |matrix| Value::of(matrix.to_cols_array()),
}

impl<T: Into<f64>, const N: usize> IntoValue for [T; N] {
    fn into_value(self) -> Value {
        Value::of(self)
    }
}
