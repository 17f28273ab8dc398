//! Projections, viewing and picking.

use fixedgl::glam::DMat4;
use fixedgl::glu::{self, View};

use super::report_null;
use crate::current::with_context;

#[unsafe(no_mangle)]
extern "C" fn gluOrtho2D(left: f64, right: f64, bottom: f64, top: f64) {
    with_context(|gl| glu::ortho_2d(gl, left, right, bottom, top));
}

#[unsafe(no_mangle)]
extern "C" fn gluPerspective(fovy: f64, aspect: f64, near: f64, far: f64) {
    with_context(|gl| glu::perspective(gl, fovy, aspect, near, far));
}

#[unsafe(no_mangle)]
extern "C" fn gluLookAt(
    eye_x: f64,
    eye_y: f64,
    eye_z: f64,
    center_x: f64,
    center_y: f64,
    center_z: f64,
    up_x: f64,
    up_y: f64,
    up_z: f64,
) {
    with_context(|gl| glu::look_at(gl, [eye_x, eye_y, eye_z], [center_x, center_y, center_z], [up_x, up_y, up_z]));
}

#[unsafe(no_mangle)]
extern "C" fn gluPickMatrix(x: f64, y: f64, width: f64, height: f64, viewport: Option<&[i32; 4]>) {
    match viewport {
        Some(&viewport) => with_context(|gl| glu::pick_matrix(gl, [x, y], [width, height], viewport)),
        None => report_null("gluPickMatrix"),
    }
}

/// The three arguments that describe a view.
type ViewArguments<'a> = (Option<&'a [f64; 16]>, Option<&'a [f64; 16]>, Option<&'a [i32; 4]>);

/// Stores the point that `map` finds in a view. The result is 1 if there is one, and 0 if not.
///
/// # Safety
/// Each of `results` is null or can be written. They may be the same.
unsafe fn transform<const N: usize>(
    function: &str,
    view: ViewArguments,
    results: [*mut f64; N],
    map: impl FnOnce(View) -> Option<[f64; N]>,
) -> i32 {
    let ((Some(modelview), Some(projection), Some(&viewport)), false) = (view, results.iter().any(|to| to.is_null()))
    else {
        report_null(function);
        return 0;
    };
    let view = View::new(DMat4::from_cols_array(modelview), DMat4::from_cols_array(projection), viewport);
    let Some(point) = map(view) else { return 0 };
    for (result, value) in results.into_iter().zip(point) {
        // SAFETY: it is not null, so the caller vouches for it.
        unsafe { result.write_unaligned(value) };
    }
    1
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluProject(
    x: f64,
    y: f64,
    z: f64,
    modelview: Option<&[f64; 16]>,
    projection: Option<&[f64; 16]>,
    viewport: Option<&[i32; 4]>,
    window_x: *mut f64,
    window_y: *mut f64,
    window_z: *mut f64,
) -> i32 {
    let project = |view: View| view.project([x, y, z]).map(Into::into);
    // SAFETY: the program gave these for the results.
    unsafe { transform("gluProject", (modelview, projection, viewport), [window_x, window_y, window_z], project) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluUnProject(
    window_x: f64,
    window_y: f64,
    window_z: f64,
    modelview: Option<&[f64; 16]>,
    projection: Option<&[f64; 16]>,
    viewport: Option<&[i32; 4]>,
    x: *mut f64,
    y: *mut f64,
    z: *mut f64,
) -> i32 {
    let unproject = |view: View| view.unproject([window_x, window_y, window_z]).map(Into::into);
    // SAFETY: the program gave these for the results.
    unsafe { transform("gluUnProject", (modelview, projection, viewport), [x, y, z], unproject) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluUnProject4(
    window_x: f64,
    window_y: f64,
    window_z: f64,
    clip_w: f64,
    modelview: Option<&[f64; 16]>,
    projection: Option<&[f64; 16]>,
    viewport: Option<&[i32; 4]>,
    near: f64,
    far: f64,
    x: *mut f64,
    y: *mut f64,
    z: *mut f64,
    w: *mut f64,
) -> i32 {
    let window = [window_x, window_y, window_z, clip_w];
    let unproject = |view: View| view.unproject_homogeneous(window, [near, far]).map(Into::into);
    // SAFETY: the program gave these for the results.
    unsafe { transform("gluUnProject4", (modelview, projection, viewport), [x, y, z, w], unproject) }
}
