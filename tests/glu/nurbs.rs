//! NURBS against shapes whose equations are known.

use std::f32::consts::{FRAC_1_SQRT_2, PI, TAU};

use fastrand::Rng;
use fixedgl::glam::{Vec2, Vec3};
use fixedgl::glu::abi::{Patch, Sample, curve_patches, surface_patches};
use fixedgl::glu::{Curve, Error, Nurbs, Sampling, Surface, Trim};
use fixedgl::{MapTarget, Primitive};

const LINEAR: [f32; 4] = [0.0, 0.0, 1.0, 1.0];
const CIRCLE_KNOTS: [f32; 12] = [0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 4.0, 4.0];
const BORDER: [[f32; 2]; 5] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]];

/// The homogeneous control points of a counterclockwise circle.
fn circle(center: Vec2, radius: f32) -> Vec<Vec3> {
    let point = |index: usize| {
        let weight = [1.0, FRAC_1_SQRT_2][index % 2];
        (center * weight + Vec2::from_angle(TAU * (index % 8) as f32 / 8.0) * radius).extend(weight)
    };
    (0..9).map(point).collect()
}

/// The unit square, whose positions are its parameters, with `spans` spans each way.
fn sheet(spans: usize) -> Surface {
    let place = |index: usize| index as f32 / spans as f32;
    let knots: Vec<_> = [0].into_iter().chain(0..=spans).chain([spans]).map(place).collect();
    let points: Vec<_> = (0..=spans).flat_map(|u| (0..=spans).flat_map(move |v| [place(u), place(v), 0.0])).collect();
    Surface::new(MapTarget::Vertex3, [2, 2], [&knots, &knots], &points).unwrap()
}

fn lines(points: impl IntoIterator<Item = impl Into<Vec2>>) -> Trim {
    let mut trim = Trim::default();
    trim.push_lines(points);
    trim
}

fn sampled(sampling: Sampling) -> Nurbs {
    let mut nurbs = Nurbs::default();
    nurbs.sampling = sampling;
    nurbs
}

fn primitives(patches: &[Patch]) -> Vec<(Primitive, Vec<Sample>)> {
    let mut all = Vec::new();
    patches.iter().for_each(|patch| patch.evaluate(|primitive, samples| all.push((primitive, samples.to_vec()))));
    all
}

/// The area of each triangle, as seen from +z.
fn areas(patches: &[Patch]) -> Vec<f32> {
    let mut areas = Vec::new();
    for (primitive, samples) in primitives(patches) {
        let triangles = (2..samples.len()).filter_map(|last| match primitive {
            Primitive::Triangles => (last % 3 == 2).then_some([last - 2, last - 1, last]),
            Primitive::TriangleFan => Some([0, last - 1, last]),
            _ => Some([last - 2 + last % 2, last - 1 - last % 2, last]),
        });
        for [a, b, c] in triangles.map(|corners| corners.map(|index| samples[index].position.unwrap())) {
            areas.push((b - a).cross(c - a).z / 2.0);
        }
    }
    areas
}

#[test]
fn a_rational_circle_is_round_and_within_each_tolerance() {
    let points: Vec<_> = circle(Vec2::ZERO, 2.0).into_iter().flat_map(|p| [p.x, p.y, 0.0, p.z]).collect();
    let curve = [Curve::new(MapTarget::Vertex4, 3, &CIRCLE_KNOTS, &points).unwrap()];
    // A chord of 0.4 is 0.01 inside this circle.
    for (sampling, longest) in [(Sampling::ObjectPathLength(0.1), 0.1), (Sampling::ObjectParametricError(0.01), 0.4)] {
        let mut length = 0.0;
        for (_, samples) in primitives(&curve_patches(&sampled(sampling), &curve).unwrap()) {
            for [from, to] in samples.windows(2).map(|pair| [pair[0], pair[1]].map(|end| end.position.unwrap())) {
                assert!((from.length() - 2.0).abs() < 1e-5);
                assert!((longest / 3.0..longest).contains(&from.distance(to)), "{sampling:?}: {from} {to}");
                length += from.distance(to);
            }
        }
        assert!((length / (2.0 * TAU) - 1.0).abs() < 0.002);
    }
}

#[test]
fn the_normals_of_a_cone_lean_out_even_at_its_tip() {
    let ruling = |p: Vec3| [p.x, p.y, 0.0, p.z, 0.0, 0.0, p.z, p.z];
    let points: Vec<_> = circle(Vec2::ZERO, 1.0).into_iter().flat_map(ruling).collect();
    let cone = Surface::new(MapTarget::Vertex4, [3, 2], [&CIRCLE_KNOTS, &LINEAR], &points).unwrap();
    let all = primitives(&surface_patches(&sampled(Sampling::DomainDistance([4.0, 2.0])), &[cone], &[]).unwrap());
    assert_eq!(all.len(), 16);
    for sample in all.iter().flat_map(|(_, samples)| samples) {
        let (position, normal) = (sample.position.unwrap(), sample.normal.unwrap());
        assert!(
            (normal.z - FRAC_1_SQRT_2).abs() < 1e-3 && ((position - Vec3::Z).dot(normal)).abs() < 1e-3,
            "{sample:?}"
        );
    }
}

#[test]
fn trimming_leaves_exactly_the_area_inside_the_loops() {
    let mut rng = Rng::with_seed(7);
    for round in 0..600 {
        // Every other star has its corners on the lines between spans.
        let snap = |point: Vec2| if round % 2 == 0 { point } else { (point * 32.0).round() / 32.0 };
        let count = rng.usize(5..12);
        let corner = |index| Vec2::from_angle(TAU * index as f32 / count as f32) * (0.15 + 0.3 * rng.f32()) + 0.5;
        let star: Vec<_> = (0..count).map(corner).map(snap).collect();
        let area: f32 = (0..count).map(|index| star[index].perp_dot(star[(index + 1) % count]) / 2.0).sum();
        let (trims, expected) = match round % 3 {
            0 => (vec![lines(star)], area),
            1 => (vec![lines(BORDER), lines(star.into_iter().rev())], 1.0 - area),
            _ => (vec![lines(BORDER.map(|p| Vec2::from(p) * 3.0 - 1.0)), lines(star.into_iter().rev())], 1.0 - area),
        };
        let nurbs = sampled(Sampling::ObjectPathLength(if round % 50 == 0 { 0.015 } else { 0.05 + rng.f32() }));
        let areas = areas(&surface_patches(&nurbs, &[sheet(1 << rng.usize(0..3))], &trims).unwrap());
        assert!(areas.iter().all(|&area| area > -1e-7), "round {round}");
        assert!(
            (areas.iter().map(|&area| f64::from(area)).sum::<f64>() - f64::from(expected)).abs() < 1e-5,
            "round {round}"
        );
    }
}

#[test]
fn a_rational_curve_trims_out_a_disk() {
    let mut disk = Trim::default();
    disk.push_curve(3, &CIRCLE_KNOTS, circle(Vec2::splat(0.5), 0.4)).unwrap();
    let patches = surface_patches(&sampled(Sampling::ObjectPathLength(0.01)), &[sheet(3)], &[disk]).unwrap();
    assert!((areas(&patches).iter().sum::<f32>() / (PI * 0.16) - 1.0).abs() < 0.005);
}

#[test]
fn bad_trimming_loops_are_refused() {
    let mut open = Trim::default();
    open.push_curve(3, &[0.0, 0.0, 0.0, 1.0, 1.0, 1.0], circle(Vec2::splat(0.5), 0.4).into_iter().take(3)).unwrap();
    let inner = BORDER.map(|point| Vec2::from(point) * 0.5 + 0.25);
    let cases = [
        (vec![open], Error::UnconnectedTrim),
        (vec![Trim::default()], Error::InvalidTrim),
        (vec![lines([[0.0, 0.0], [1.0, f32::NAN], [0.0, 1.0]])], Error::InvalidTrim),
        (vec![lines(BORDER.into_iter().rev())], Error::MisorientedTrim),
        (vec![lines(BORDER), lines(inner)], Error::MisorientedTrim),
        (vec![lines([[0.0, 0.0], [1.0, 1.0], [1.0, 0.0], [0.0, 1.0]])], Error::IntersectingTrims),
    ];
    for (trims, error) in cases {
        assert_eq!(surface_patches(&Nurbs::default(), &[sheet(1)], &trims).err(), Some(error));
    }
}

#[test]
fn bad_splines_are_refused() {
    let curve = |knots: &[f32], points: &[f32]| Curve::new(MapTarget::TexCoord1, 2, knots, points).err();
    assert_eq!(curve(&LINEAR, &[0.0; 2]), None);
    assert_eq!(curve(&LINEAR, &[0.0; 3]), Some(Error::InvalidValue));
    assert_eq!(curve(&[0.0, f32::NAN, 1.0, 1.0], &[0.0; 2]), Some(Error::DecreasingKnots));
    assert_eq!(curve(&[0.0, 0.0, 1.0, f32::INFINITY], &[0.0; 2]), Some(Error::DecreasingKnots));
}

#[test]
fn a_surface_of_too_many_vertices_is_refused() {
    let finest = sampled(Sampling::DomainDistance([f32::MAX; 2]));
    assert!(surface_patches(&finest, &[sheet(2)], &[]).is_ok());
    assert_eq!(surface_patches(&finest, &[sheet(3)], &[]).err(), Some(Error::OutOfMemory));
}

#[test]
fn wild_numbers_cause_no_panic_and_no_endless_work() {
    let mut rng = Rng::with_seed(8);
    let wild = [0.0, -0.0, 1.0, -1.0, 1e-30, 2e-5, 1e7, 1e7 + 1.0, 3e38, -3e38, f32::INFINITY, f32::NAN];
    let mut drawn = 0;
    for _ in 0..1500 {
        let orders = [rng.usize(1..4), rng.usize(1..4)];
        let mut numbers = |count: usize| -> Vec<f32> {
            (0..count).map(|_| if rng.u8(..12) == 0 { wild[rng.usize(..wild.len())] } else { rng.f32() }).collect()
        };
        let mut knots = orders.map(|order| numbers(order + 3));
        knots.iter_mut().for_each(|knots| knots.sort_by(f32::total_cmp));
        let Ok(surface) = Surface::new(MapTarget::Vertex4, orders, [&knots[0], &knots[1]], &numbers(36)) else {
            continue;
        };
        let trims: Vec<_> =
            numbers(6 * (orders[0] % 2)).chunks(6).map(|all| lines(all.chunks(2).map(Vec2::from_slice))).collect();
        let sampling = if orders[1] == 2 { Sampling::ObjectParametricError } else { Sampling::ObjectPathLength };
        if let Ok(patches) = surface_patches(&sampled(sampling(numbers(1)[0] + 0.5)), &[surface], &trims) {
            drawn += usize::from(!patches.is_empty());
        }
    }
    assert!(drawn > 300, "{drawn}");
}
