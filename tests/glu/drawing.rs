//! What GLU draws in a context.

use std::f64::consts::PI;

use fixedgl::glu::{self, Error, Nurbs, Quadric, QuadricOrientation, Surface, Tessellator, Trim, View};
use fixedgl::window::Headless;
use fixedgl::{
    Buffers, Capability, Context, Image, ImageTarget, InternalFormat, ListMode, MapTarget, MatrixMode, PixelFormat,
    PixelType, Primitive, StateVariable,
};

const SIDE: u32 = 100;

fn context() -> Headless {
    Headless::new(SIDE, SIDE).unwrap()
}

/// Asserts the area that `draw` paints white, in the units of a view that is 2 wide.
#[track_caller]
fn assert_area(gl: &mut Context, expected: f64, draw: impl FnOnce(&mut Context)) {
    gl.clear(Buffers::COLOR);
    draw(gl);
    assert_eq!(gl.get_error(), None);
    let white = gl.capture().rgba().chunks(4).filter(|pixel| pixel[0] == 255).count();
    let area = 4.0 * white as f64 / f64::from(SIDE * SIDE);
    assert!((area - expected).abs() < 0.03, "{area} is not {expected}");
}

#[test]
fn a_point_is_drawn_where_the_view_projects_it() {
    let mut gl = context();
    gl.matrix_mode(MatrixMode::Projection);
    glu::perspective(&mut gl, 90.0, 1.0, 1.0, 9.0);
    gl.matrix_mode(MatrixMode::Modelview);
    glu::look_at(&mut gl, [5.0, 0.0, 0.0], [0.0; 3], [0.0, 0.0, 1.0]);
    let view = View::current(&mut gl);
    let window = view.project([0.0, 2.05, 1.05]).unwrap();
    assert!(window.abs_diff_eq([70.5, 60.5, 0.9].into(), 1e-5), "{window}");
    assert!(view.unproject(window).unwrap().abs_diff_eq([0.0, 2.05, 1.05].into(), 1e-9));
    gl.clear(Buffers::COLOR);
    gl.draw(Primitive::Points, |gl| gl.vertex([0.0, 2.05, 1.05]));
    assert_eq!(gl.capture().pixel(70, SIDE - 1 - 60), [255; 4]);
}

#[test]
fn cached_quadrics_keep_their_own_measures_also_in_a_list() {
    let mut gl = context();
    let quadric = Quadric::default();
    for _ in 0..2 {
        assert_area(&mut gl, PI * 0.25, |gl| quadric.sphere(gl, 0.5, 60, 30).unwrap());
        assert_area(&mut gl, PI * 0.64, |gl| quadric.sphere(gl, 0.8, 60, 30).unwrap());
        assert_area(&mut gl, PI * 0.39, |gl| quadric.cylinder(gl, [0.5, 0.8], 0.5, 60, 2).unwrap());
        assert_area(&mut gl, PI * 0.39, |gl| quadric.disk(gl, [0.5, 0.8], 60, 2).unwrap());
        assert_area(&mut gl, PI * 0.13, |gl| quadric.partial_disk(gl, [0.5, 0.8], 60, 2, 0.0, 120.0).unwrap());
    }
    assert_area(&mut gl, 0.0, |gl| {
        gl.new_list(1, ListMode::Compile);
        quadric.sphere(gl, 0.5, 60, 30).unwrap();
        gl.end_list();
        assert_eq!(quadric.sphere(gl, f64::INFINITY, 60, 30), Err(Error::InvalidValue));
    });
    assert_area(&mut gl, PI * 0.25, |gl| gl.call_list(1));
}

#[test]
fn a_quadric_leaves_its_last_normal_current() {
    let mut gl = context();
    let mut quadric = Quadric::default();
    quadric.orientation = QuadricOrientation::Inside;
    for _ in 0..3 {
        gl.normal([1.0, 0.0, 0.0]);
        quadric.disk(&mut gl, [0.0, 1.0], 8, 1).unwrap();
        assert_eq!(gl.get(StateVariable::CurrentNormal).floats(), [0.0, 0.0, -1.0]);
    }
}

#[test]
fn a_tessellated_frame_and_a_trimmed_sheet_have_their_holes() {
    let mut gl = context();
    let square = |low: f32, high: f32| [[low, low], [high, low], [high, high], [low, high]];
    let contours = [square(-0.8, 0.8), square(-0.4, 0.4)].map(|points| points.map(|[x, y]| [x.into(), y.into(), 0.0]));
    assert_area(&mut gl, 1.92, |gl| Tessellator::default().tessellate(contours).unwrap().draw(gl));

    let knots = [0.0, 0.0, 1.0, 1.0];
    let points = [[-0.8, -0.8, 0.0], [-0.8, 0.8, 0.0], [0.8, -0.8, 0.0], [0.8, 0.8, 0.0]];
    let sheet = Surface::new(MapTarget::Vertex3, [2, 2], [&knots, &knots], points.as_flattened()).unwrap();
    let mut trims = [Trim::default(), Trim::default()];
    trims[0].push_lines(square(0.0, 1.0));
    trims[1].push_lines(square(0.25, 0.75).into_iter().rev());
    gl.enable(Capability::CullFace);
    assert_area(&mut gl, 1.92, |gl| Nurbs::default().draw_surface(gl, &[sheet], &trims).unwrap());
}

#[test]
fn a_distant_mipmapped_texture_shows_its_average() {
    let mut gl = context();
    let stripes = [[0u8, 0, 0, 255], [200, 100, 40, 255]].repeat(6 * 5);
    let image = Image::new([12, 5, 1], PixelFormat::Rgba, PixelType::UnsignedByte, stripes.as_flattened());
    let mut build = |image| glu::build_mipmaps(&mut gl, ImageTarget::Texture2D, InternalFormat::Rgb, image);
    let short = Image::new([12, 6, 1], PixelFormat::Rgba, PixelType::UnsignedByte, stripes.as_flattened());
    assert_eq!(build(&short), Err(Error::InvalidOperation));
    assert_eq!(build(&image), Ok(()));
    gl.enable(Capability::Texture2D);
    gl.draw(Primitive::Triangles, |gl| {
        for [x, y] in [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]] {
            gl.tex_coord([x * 999.0, y * 999.0]);
            gl.vertex([x, y]);
        }
    });
    let pixel = gl.capture().pixel(50, 50);
    assert!(pixel.into_iter().zip([100, 50, 20]).all(|(level, wanted)| level.abs_diff(wanted) <= 1), "{pixel:?}");
}
