//! Reading and comparing what the players wrote.

use std::collections::BTreeMap;

use super::exceptions;

/// Calls with nothing between them, and what was then answered. State is only listed when it changes.
#[derive(Default)]
struct Passage {
    calls: Vec<String>,
    answers: BTreeMap<String, Vec<f64>>,
}

pub struct Sequence {
    pub seed: usize,
    passages: Vec<Passage>,
    pub failure: Option<String>,
}

pub fn read(text: &str) -> Vec<Sequence> {
    let mut sequences = Vec::<Sequence>::new();
    for line in text.lines().filter(|line| !line.is_empty()) {
        let (kind, rest) = line.split_once(' ').unwrap_or_default();
        if kind == "seed" {
            sequences.push(Sequence { seed: rest.parse().unwrap(), passages: vec![Passage::default()], failure: None });
            continue;
        }
        let sequence = sequences.last_mut().expect(line);
        if kind == "call" && sequence.passages.last().unwrap().is_closed() {
            sequence.passages.push(Passage::default());
        }
        let passage = sequence.passages.last_mut().unwrap();
        match (kind, rest.split_once(" = ")) {
            ("call", _) => passage.calls.push(rest.to_owned()),
            ("answer", Some((name, numbers))) => {
                let numbers = numbers.trim_matches(['[', ']']).split(", ").filter_map(|number| number.parse().ok());
                passage.answers.insert(name.to_owned(), numbers.collect());
            }
            // A panic, or an error in the driver.
            _ => *sequence.failure.get_or_insert_default() += &format!("{line} (at {:?}) ", passage.calls.last()),
        }
    }
    sequences
}

impl Passage {
    fn is_closed(&self) -> bool {
        self.answers.contains_key("error") || (self.calls.is_empty() && !self.answers.is_empty())
    }
}

impl Sequence {
    pub fn commands(&self) -> impl Iterator<Item = &str> {
        let calls = self.passages.iter().flat_map(|passage| &passage.calls);
        calls.filter_map(|call| call.trim_start_matches("wild ").split('(').next())
    }

    pub fn fault(&self) -> Option<String> {
        let last = self.passages.last().and_then(|passage| passage.calls.last());
        self.failure.as_ref().map(|failure| format!("seed {}: {failure} after {last:?}", self.seed))
    }
}

/// Equal but for the rounding of floats, which is relative to the largest of them.
fn agree(expected: &[f64], actual: &[f64]) -> bool {
    let scale = expected.iter().fold(1.0_f64, |largest, number| largest.max(number.abs()));
    let are_whole = expected.iter().chain(actual).all(|number| number.fract() == 0.0 && number.abs() < 1e6);
    let tolerance = if are_whole { 0.0 } else { 1e-4 * scale.min(f64::MAX) };
    let is_close = |(a, b): (&f64, &f64)| a == b || (a - b).abs() <= tolerance || (a.is_nan() && b.is_nan());
    expected.len() == actual.len() && expected.iter().zip(actual).all(is_close)
}

/// The first difference. All after it would only follow from it.
pub fn compare(mesa: &Sequence, ours: &Sequence) -> Option<String> {
    if ours.failure.is_some() || mesa.failure.is_some() {
        return ours.fault().or(mesa.fault().map(|fault| format!("Mesa failed at {fault}")));
    }
    let mut known = [BTreeMap::new(), BTreeMap::new()];
    for (index, (expected, actual)) in mesa.passages.iter().zip(&ours.passages).enumerate() {
        known[0].extend(&expected.answers);
        known[1].extend(&actual.answers);
        let differ = |name: &String| {
            let [mesas, ours] = [0, 1].map(|side| known[side].get(name).map_or(&[][..], |numbers| numbers.as_slice()));
            let is_same = agree(mesas, ours) || exceptions::allows(name, &actual.calls.concat(), mesas, ours);
            (!is_same).then(|| format!("{name} is {ours:?}, and Mesa has {mesas:?}"))
        };
        let mut differences: Vec<_> = expected.answers.keys().chain(actual.answers.keys()).filter_map(differ).collect();
        differences.sort();
        differences.dedup();
        if !differences.is_empty() || expected.calls != actual.calls {
            let calls =
                |passages: &[Passage]| Vec::from_iter(passages.iter().flat_map(|own| own.calls.clone())).join("; ");
            let (earlier, last) = (calls(&ours.passages[..index]), calls(&ours.passages[index..=index]));
            return Some(format!("seed {}: {last}: {}\n    after {earlier}", ours.seed, differences.join("; ")));
        }
    }
    None
}
