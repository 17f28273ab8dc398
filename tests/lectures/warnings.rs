//! The demos get no warning, except for the mistakes that they show on purpose.

use fixedgl::WarningKind;

use crate::demos;
use crate::shot::Shot;

const ON_PURPOSE: &[(&str, WarningKind)] = &[("normals", WarningKind::NormalLength)];

#[test]
fn only_the_mistakes_on_show_are_warned_of() {
    let mut warned = Vec::new();
    for (name, mut demo) in demos::all() {
        for warning in Shot::warnings_of(demo.as_mut()) {
            println!("{name}: {warning}");
            warned.push((name, warning.kind()));
        }
    }
    warned.dedup();
    assert_eq!(warned, ON_PURPOSE);
}
