//! Shamos and Hoey's test for segments that meet: the leftmost two that do are neighbours on a sweep line before it.

use super::arrangement::Arrangement;

/// Whether any piece crosses or touches another, or a vertex, anywhere but at its own ends.
pub(super) fn has_contact(graph: &Arrangement) -> bool {
    // From the bottom up.
    let mut line: Vec<[usize; 2]> = Vec::new();
    graph.vertices().any(|(vertex, leaving)| {
        let place = line.partition_point(|&ends| graph.side(ends, vertex) > 0.0);
        let ending = line[place..].iter().take_while(|ends| ends[1] == vertex).count();
        if line.get(place + ending).is_some_and(|&ends| graph.side(ends, vertex) == 0.0) {
            return true;
        }
        line.splice(place..place + ending, leaving.iter().map(|piece| piece.segment.ends));
        let changed = &line[place.saturating_sub(1)..line.len().min(place + leaving.len() + 1)];
        changed.windows(2).any(|pair| meet(graph, pair[0], pair[1]))
    })
}

/// For two pieces that one sweep line crosses.
fn meet(graph: &Arrangement, one: [usize; 2], other: [usize; 2]) -> bool {
    let sides = |line: [usize; 2], ends: [usize; 2]| ends.map(|end| graph.side(line, end));
    let reaches = |[first, second]: [f64; 2]| first.min(second) <= 0.0 && first.max(second) >= 0.0;
    if one[0] == other[0] || one[1] == other[1] {
        sides(one, other) == [0.0; 2]
    } else {
        reaches(sides(one, other)) && reaches(sides(other, one))
    }
}
