//! The tessellator against the definition of the winding number.

use fastrand::Rng;
use fixedgl::glam::{DVec2, DVec3};
use fixedgl::glu::{Error, Tessellator, WindingRule};

use crate::cover::{check, tessellate};

fn check_random(rounds: usize, scale: f64, mut point: impl FnMut(&mut Rng) -> DVec2) {
    let mut rng = Rng::with_seed(5);
    for round in 0..rounds {
        let contour = |_| (0..rng.usize(0..14)).map(|_| (point(&mut rng) * scale).extend(0.0)).collect();
        let contours = (0..1 + round % 4).map(contour).collect();
        check(&contours, round, (0..30).map(|_| anywhere(&mut rng) * scale));
    }
}

fn anywhere(rng: &mut Rng) -> DVec2 {
    DVec2::new(rng.f64(), rng.f64()) * 2.0 - 1.0
}

fn on_lattice(rng: &mut Rng) -> DVec2 {
    DVec2::new(rng.i32(-2..=2).into(), rng.i32(-2..=2).into()) / 2.0
}

#[test]
fn random_polygons_are_covered_once() {
    check_random(1000, 1.0, anywhere);
}

#[test]
fn so_are_those_with_repeated_vertices_and_overlapping_edges() {
    check_random(2000, 1.0, on_lattice);
}

#[test]
fn so_are_those_whose_edges_overlap_but_for_rounding() {
    check_random(2000, 1.0, |rng| DVec2::from_angle(0.3).rotate(on_lattice(rng)));
}

#[test]
fn so_are_those_whose_vertices_nearly_coincide() {
    for noise in [1e-16, 1e-15, 1e-14, 1e-13, 1e-11, 1e-7] {
        check_random(400, 1.0, |rng| on_lattice(rng) + anywhere(rng) * noise);
    }
}

#[test]
fn so_are_huge_ones_tiny_ones_and_those_of_mixed_sizes() {
    check_random(100, 1e150, anywhere);
    check_random(100, 1e-300, anywhere);
    check_random(500, 1.0, |rng| anywhere(rng) * 10f64.powi(-rng.i32(0..3) * rng.i32(0..40)));
}

#[test]
fn polygons_with_no_area_give_no_triangles() {
    let line = |count: usize| (0..count).map(|index| DVec3::splat((index * index % 5) as f64)).collect::<Vec<_>>();
    for contours in [vec![], vec![line(0), line(1), line(2)], vec![line(7)], vec![vec![DVec3::ONE; 4]]] {
        let result = tessellate(&contours, WindingRule::NonZero, DVec3::ZERO).unwrap();
        assert!(result.triangles().is_empty() && result.outlines().len() == 0, "{contours:?}");
    }
}

#[test]
fn coordinates_that_are_not_in_range_are_refused() {
    for bad in [f64::NAN, f64::INFINITY, -2e150] {
        let contours = vec![vec![DVec3::ZERO, DVec3::X, DVec3::new(0.0, 1.0, bad)]];
        assert_eq!(tessellate(&contours, WindingRule::Odd, DVec3::ZERO), Err(Error::CoordinateTooLarge));
    }
}

#[test]
fn an_endless_contour_is_refused() {
    assert_eq!(Tessellator::default().tessellate([std::iter::repeat(DVec3::ZERO)]), Err(Error::OutOfMemory));
}

#[test]
fn triangles_face_the_given_normal_or_else_that_of_the_contour() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..100 {
        let facing = anywhere(&mut rng).extend(rng.f64() - 0.5).normalize();
        let (x, y) = facing.any_orthonormal_pair();
        let corners = [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [1.0, 0.5], [0.0, 2.0]];
        let contours = vec![corners.map(|[a, b]| x * a + y * b).to_vec()];
        for (given, expected) in [(DVec3::ZERO, x.cross(y)), (facing, facing), (-facing, -facing)] {
            let result = tessellate(&contours, WindingRule::Odd, given).unwrap();
            assert_eq!(result.triangles().len(), 3);
            for triangle in result.triangles() {
                let [a, b, c] = triangle.vertices.map(|index| result.positions()[index]);
                assert!((b - a).cross(c - a).dot(expected) > 0.0);
            }
        }
    }
}

#[test]
fn a_crossing_is_weighted_by_its_place_on_both_edges() {
    let bow = [[0.0, 0.0], [4.0, 4.0], [2.0, 0.0], [0.0, 2.0]].map(|point| DVec2::from(point).extend(0.0));
    let result = tessellate(&vec![bow.to_vec()], WindingRule::Odd, DVec3::Z).unwrap();
    let [blend] = result.combined_vertices() else { panic!("{:?}", result.combined_vertices()) };
    let mut shares: Vec<_> = blend.sources.into_iter().zip(blend.weights).collect();
    shares.sort_by_key(|share| share.0);
    assert_eq!(shares, [(0, 0.375), (1, 0.125), (2, 0.25), (3, 0.25)]);
    assert_eq!(result.positions()[4], DVec3::new(1.0, 1.0, 0.0));
}

/// These need no splitting, unless the stray vertex lands on an edge or across it.
#[test]
fn a_long_saw_and_stars_with_one_stray_vertex_are_covered_once() {
    let teeth = (0..20_000).map(|tooth| DVec3::new(tooth.into(), (1 + tooth % 2 * 100).into(), 0.0));
    let saw = teeth.chain([DVec3::X * 20_000.0, DVec3::ZERO]).collect();
    check(&vec![saw], 0, [[10.5, 0.5], [10.5, 40.0], [10.5, 60.0]].map(DVec2::from));

    let mut rng = Rng::with_seed(9);
    for round in 0..2000 {
        let corner = |index: u8| (DVec2::from_angle(f64::from(index) / 2.0) * (2.0 + 4.0 * rng.f64())).round();
        let mut star: Vec<_> = (0..12).map(corner).map(|corner| corner.extend(0.0)).collect();
        star[round % 12] += (on_lattice(&mut rng) * 4.0).extend(0.0);
        check(&vec![star], round, (0..30).map(|_| anywhere(&mut rng) * 6.0));
    }
}

fn flat(points: &[[f64; 2]]) -> Vec<DVec3> {
    points.iter().map(|&point| DVec2::from(point).extend(0.0)).collect()
}

/// Found by fuzzing. The spike's first edge leaves a piece of the triangle 2e-8 long, which its second must cross.
#[test]
fn a_long_edge_is_not_bent_where_it_crosses_a_tiny_one() {
    let triangle = flat(&[
        [1.0160713721835053, 0.7625369306942722],
        [0.42551246436097656, -4.101089994461649],
        [-1.5970821092081064, 2.7935513245004864],
    ]);
    let spike = flat(&[
        [1.5566249690212892, -3.2522175059210707],
        [0.0, 0.0],
        [9.0489000372825, 6.790979908324625],
        [-1.1620301732968848e-11, 2.0325761030111508e-11],
    ]);
    check(&vec![triangle, spike], 0, [DVec2::new(0.7010892459175625, 0.5261504759420951)]);
}
