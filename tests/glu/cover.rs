//! Holds the tessellator to the definition of the winding number. The fuzz target includes this file too.

use fixedgl::glam::{DVec2, DVec3};
use fixedgl::glu::{Error, Tessellation, Tessellator, WindingRule};

pub type Contours = Vec<Vec<DVec3>>;
type Loops = Vec<Vec<DVec2>>;
type IsInside = fn(i32) -> bool;

const RULES: [(WindingRule, IsInside); 5] = [
    (WindingRule::Odd, |winding| winding % 2 != 0),
    (WindingRule::NonZero, |winding| winding != 0),
    (WindingRule::Positive, |winding| winding > 0),
    (WindingRule::Negative, |winding| winding < 0),
    (WindingRule::AtLeastTwo, |winding| winding.abs() >= 2),
];

/// Rounding decides the side of a point that is this close to an edge, as a share of the largest coordinate.
const MARGIN: f64 = 1e-10;

pub fn tessellate(contours: &Contours, rule: WindingRule, normal: DVec3) -> Result<Tessellation, Error> {
    let mut tessellator = Tessellator::default();
    tessellator.winding_rule = rule;
    tessellator.normal = Some(normal);
    tessellator.tessellate(contours.clone())
}

fn edges(corners: &[DVec2]) -> impl Iterator<Item = (DVec2, DVec2)> {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

fn winding(corners: &[DVec2], point: DVec2) -> i32 {
    edges(corners)
        .filter(|(a, b)| (a.y > point.y) != (b.y > point.y))
        .filter(|(a, b)| a.x + (b.x - a.x) * ((point.y - a.y) / (b.y - a.y)) > point.x)
        .map(|(a, b)| if b.y > a.y { 1 } else { -1 })
        .sum()
}

fn is_near(point: DVec2, (a, b): (DVec2, DVec2)) -> bool {
    let along = (point - a).dot(b - a) / a.distance_squared(b).max(f64::MIN_POSITIVE);
    point.distance(a.lerp(b, along.clamp(0.0, 1.0))) < MARGIN
}

fn area(corners: &[DVec2]) -> f64 {
    edges(corners).map(|(a, b)| a.perp_dot(b) / 2.0).sum()
}

/// Tessellates contours in the plane z = 0 under the `rule`th winding rule. Each of `probes` that is inside must be in
/// one counterclockwise triangle and one outline, and each that is outside in none.
pub fn check(contours: &Contours, rule: usize, probes: impl IntoIterator<Item = DVec2>) {
    let (rule, is_inside) = RULES[rule % RULES.len()];
    let result = tessellate(contours, rule, DVec3::Z).unwrap_or_else(|error| panic!("{error}: {contours:?}"));
    let size = contours.iter().flatten().fold(f64::MIN_POSITIVE, |size, point| size.max(point.abs().max_element()));
    let corners = |indices: &[usize]| indices.iter().map(|&at| result.positions()[at].truncate() / size).collect();
    let given: Loops = contours.iter().map(|all| all.iter().map(|point| point.truncate() / size).collect()).collect();
    let triangles: Loops = result.triangles().iter().map(|triangle| corners(&triangle.vertices)).collect();
    let outlines: Loops = result.outlines().map(corners).collect();

    for point in probes.into_iter().map(|probe| probe / size) {
        if given.iter().chain(&triangles).flat_map(|corners| edges(corners)).any(|edge| is_near(point, edge)) {
            continue;
        }
        let windings = |loops: &Loops| loops.iter().map(|corners| winding(corners, point)).collect::<Vec<_>>();
        let expected = is_inside(windings(&given).iter().sum());
        let covering: Vec<_> = windings(&triangles).into_iter().filter(|&winding| winding != 0).collect();
        assert_eq!(covering, vec![1; expected.into()], "{rule:?} at {point}: {contours:?}");
        assert_eq!(windings(&outlines).iter().sum::<i32>(), expected.into(), "{rule:?} at {point}: {contours:?}");
    }
    // No probe is needed to find triangles that overlap or are turned over.
    let covered: f64 = triangles.iter().map(|corners| area(corners).abs()).sum();
    let enclosed: f64 = outlines.iter().map(|corners| area(corners)).sum();
    assert!((covered - enclosed).abs() < MARGIN, "{rule:?} covers {covered} of {enclosed}: {contours:?}");
    let flagged = result.triangles().iter().flat_map(|triangle| triangle.edge_flags).filter(|&flag| flag).count();
    assert_eq!(flagged, outlines.iter().map(Vec::len).sum(), "{rule:?}: {contours:?}");
    check_combined_vertices(&result);
}

fn check_combined_vertices(result: &Tessellation) {
    let given = result.positions().len() - result.combined_vertices().len();
    for (index, vertex) in result.combined_vertices().iter().enumerate() {
        assert!(vertex.sources.iter().all(|&source| source < given + index));
        assert!((vertex.weights.iter().sum::<f64>() - 1.0).abs() < 1e-12, "{vertex:?}");
    }
}
