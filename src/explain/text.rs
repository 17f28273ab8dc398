//! Numbers as a person would write them.

/// Three decimals at most, or three digits of a very small or very large number.
pub(super) fn number(value: f32) -> String {
    match value.abs() {
        0.0..1e-6 => "0".to_owned(),
        1e-6..1e-3 | 1e7..=f32::MAX => format!("{value:.2e}"),
        _ => format!("{value:.3}").trim_end_matches('0').trim_end_matches('.').to_owned(),
    }
}

pub(super) fn vector<const N: usize>(values: &impl AsRef<[f32; N]>) -> String {
    format!("({})", values.as_ref().map(number).join(", "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short() {
        let shown = [100.0, -0.0, 0.25, 1.0 / 3.0, 0.0004, f32::NAN].map(number);
        assert_eq!(shown, ["100", "0", "0.25", "0.333", "4.00e-4", "NaN"]);
    }
}
