//! Random sequences of calls: their errors and the state after them against Mesa's, and that fixedgl survives them.
//!
//! Each library plays in a process of its own, which is this test run again.

mod exceptions;
mod player;
mod transcript;

use std::collections::BTreeSet;
use std::ops::Range;
use std::process::Command;

use crate::calls::registry::{OFFERED_EXTENSIONS, REGISTRY};
use crate::setting;
use crate::support::{CORE_ONLY, Scratch, run, system};
use player::Role;
use transcript::{Sequence, compare};

fn seeds(count: usize) -> Range<usize> {
    let first = setting("DIFFERENTIAL_SEED", 1);
    first..first + setting("DIFFERENTIAL_SCENES", count)
}

fn player(role: Role) -> Command {
    let mut command = system(std::env::current_exe().unwrap());
    command.args(["--exact", std::thread::current().name().unwrap(), "--nocapture"]);
    if role != Role::Draw {
        // Nothing is rasterised, so no shader is compiled to machine code.
        command.env("GALLIUM_NOOP", "1");
    }
    if role == Role::Mesa {
        let withheld = REGISTRY.other_extensions.iter().map(|name| format!("-{name} "));
        // These come last, since some share a switch with one of the others.
        let offered = OFFERED_EXTENSIONS.lines().filter(|name| !name.contains("_WIN_")).map(|name| format!("+{name} "));
        command
            .env("MESA_GL_VERSION_OVERRIDE", "1.5")
            .env("MESA_EXTENSION_OVERRIDE", String::from_iter(withheld.chain(offered)));
    } else {
        // The driver then prints the errors of the calls that fixedgl makes.
        command.envs(CORE_ONLY).env("MESA_DEBUG", "1");
    }
    command
}

/// Plays the seeds. A sequence that ended its process or made it complain has a `failure`.
fn play(role: Role, mut seeds: Range<usize>) -> Vec<Sequence> {
    const SEEDS_IN_A_PROCESS: usize = 50;
    let scratch = Scratch::new();
    let mut sequences = Vec::new();
    while !seeds.is_empty() {
        let (file, share) = (scratch.path("transcript"), seeds.start..seeds.end.min(seeds.start + SEEDS_IN_A_PROCESS));
        let outcome = run(player(role).envs(player::orders(role, share, &file)));
        let mut played = transcript::read(&std::fs::read_to_string(file).unwrap_or_default());
        let last = played.last_mut().unwrap_or_else(|| panic!("{outcome:#?}"));
        seeds.start = last.seed + 1;
        if !outcome.status.success() {
            last.failure = Some(format!("{} {}", outcome.status, outcome.stderr));
        }
        sequences.append(&mut played);
    }
    sequences
}

fn assert_no_faults(faults: impl Iterator<Item = String>) {
    let faults: Vec<_> = faults.collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn errors_and_state_after_random_calls_are_mesas() {
    if player::obey_orders() {
        return;
    }
    let [expected, actual] = [Role::Mesa, Role::Compared].map(|role| play(role, seeds(100)));
    let calls: Vec<_> = actual.iter().flat_map(Sequence::commands).collect();
    let commands = BTreeSet::from_iter(&calls).len();
    println!("{} calls of {commands} commands were compared", calls.len());
    assert!(commands > 400, "the exceptions leave only {commands} commands");
    assert_no_faults(expected.iter().zip(&actual).filter_map(|(expected, actual)| compare(expected, actual)));
}

#[test]
fn any_calls_touch_only_their_own_memory_and_never_panic() {
    if !player::obey_orders() {
        assert_no_faults(play(Role::Survive, seeds(60)).iter().filter_map(Sequence::fault));
    }
}

#[test]
fn drawing_goes_on_after_any_calls() {
    if !player::obey_orders() {
        assert_no_faults(play(Role::Draw, seeds(10)).iter().filter_map(Sequence::fault));
    }
}
