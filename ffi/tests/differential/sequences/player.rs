//! The process that plays sequences on one library and writes their transcript.

use std::fs::File;
use std::io::Write;
use std::ops::Range;
use std::path::Path;

use super::exceptions;
use crate::calls::generate::{Call, Choices};
use crate::calls::library::{GetProcAddress, Library};
use crate::calls::memory::{Block, LONGEST_ANSWER};
use crate::calls::registry::{Command, Kind, Passing, REGISTRY, code};
use crate::calls::{Audience, Place, Session};

const STEPS: usize = 60;
const ORDERS: &str = "SEQUENCES_ORDERS";

/// Each is asked after every step, with every plausible set of arguments that it knows.
const QUERIES: [&str; 17] = [
    "GetFloatv",
    "IsEnabled",
    "GetLightfv",
    "GetMaterialfv",
    "GetClipPlane",
    "GetTexEnvfv",
    "GetTexGenfv",
    "GetTexParameterfv",
    "GetTexLevelParameteriv",
    "GetMapfv",
    "GetPixelMapfv",
    "GetBufferParameteriv",
    "GetQueryiv",
    "IsList",
    "IsTexture",
    "IsBuffer",
    "IsQuery",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Mesa,
    /// fixedgl, with the calls that Mesa gets.
    Compared,
    /// fixedgl, with any calls.
    Survive,
    /// The same, and then a picture.
    Draw,
}

pub fn orders(role: Role, seeds: Range<usize>, file: &Path) -> [(&'static str, String); 1] {
    [(ORDERS, format!("{} {} {} {}", role as usize, seeds.start, seeds.end, file.display()))]
}

/// Returns false if this process is no player.
pub fn obey_orders() -> bool {
    let Ok(orders) = std::env::var(ORDERS) else { return false };
    let words: Vec<_> = orders.splitn(4, ' ').collect();
    let [role, first, end] = [0, 1, 2].map(|index| words[index].parse::<usize>().unwrap());
    let role = [Role::Mesa, Role::Compared, Role::Survive, Role::Draw][role];
    let file = File::create(words[3]).unwrap();
    let mut gl = open(role);
    let mut state = State::discover(&gl);
    // A panic's message, or the driver's, then follows the call that caused it.
    // SAFETY: both descriptors are open.
    unsafe { libc::dup2(std::os::fd::AsRawFd::as_raw_fd(&file), libc::STDERR_FILENO) };
    for seed in first..end {
        end_a_hang();
        let mut random = fastrand::Rng::with_seed(seed as u64);
        let choices = &mut Choices(&mut |limit| random.usize(..limit));
        let mut scribe = Scribe { file: &file, role };
        scribe.write(format!("seed {seed}"));
        match role {
            Role::Mesa | Role::Compared => {
                play_compared(Session::new(&mut gl, Compared(scribe), choices), choices, &mut state)
            }
            Role::Survive | Role::Draw => play_freely(Session::new(&mut gl, scribe, choices), choices),
        }
    }
    true
}

/// Ends the process once it has used far more of the processor than any sequence needs.
fn end_a_hang() {
    let [it_interval, it_value] = [0, 20].map(|tv_sec| libc::timeval { tv_sec, tv_usec: 0 });
    // SAFETY: the old timer is not asked for.
    unsafe { libc::setitimer(libc::ITIMER_PROF, &libc::itimerval { it_interval, it_value }, std::ptr::null_mut()) };
}

fn open(role: Role) -> Library {
    let ours = std::env::current_exe().unwrap().with_file_name("libfixedgl_ffi.so");
    // SAFETY: either library may be loaded, and has this function with this type.
    let lookup = unsafe {
        let library = libloading::Library::new(if role == Role::Mesa { Path::new("libEGL.so.1") } else { &ours });
        *Box::leak(Box::new(library.unwrap())).get::<GetProcAddress>(b"eglGetProcAddress\0").unwrap()
    };
    let mut gl = Library::open(lookup);
    gl.start_again();
    let version = gl.version();
    assert!(version.starts_with("1.5 ") && version.contains("fixedgl") == (role != Role::Mesa), "{version}");
    gl
}

fn play_compared(mut session: Session<Compared>, choices: &mut Choices, state: &mut State) {
    state.variables.iter_mut().for_each(|variable| variable.value.clear());
    for _ in 0..STEPS {
        state.note_changes(session.gl, &mut session.audience);
        session.step(choices);
    }
    state.note_changes(session.gl, &mut session.audience);
}

fn play_freely(mut session: Session<Scribe>, choices: &mut Choices) {
    (0..3 * STEPS).for_each(|_| session.step(choices));
    if session.audience.role == Role::Draw {
        assert_eq!(session.draw_orange(), [255, 128, 0, 255]);
    }
}

struct Scribe<'a> {
    file: &'a File,
    role: Role,
}

impl Scribe<'_> {
    /// Unbuffered, so that a crash loses nothing.
    fn write(&mut self, line: String) {
        self.file.write_all((line + "\n").as_bytes()).unwrap();
    }
}

impl Audience for Scribe<'_> {
    fn note_call(&mut self, call: &Call) {
        self.write(format!("call {}{call}", if call.is_wild { "wild " } else { "" }));
    }
}

struct Compared<'a>(Scribe<'a>);

impl Audience for Compared<'_> {
    const IS_COMPARED: bool = true;

    /// Mesa reads four values of any setting that goes into a list.
    fn slack(&self) -> usize {
        if self.0.role == Role::Mesa { 4096 } else { 0 }
    }

    fn leaves_out(&self, gl: &Library, call: &Call, place: Place) -> bool {
        exceptions::is_left_out(gl, call, place)
    }

    fn note_call(&mut self, call: &Call) {
        self.0.note_call(call);
    }

    fn note_answer(&mut self, name: &str, numbers: &[f64]) {
        if !exceptions::is_ignored(name) {
            self.0.write(format!("answer {name} = {numbers:?}"));
        }
    }
}

struct Variable {
    name: String,
    command: &'static Command,
    arguments: Vec<f64>,
    value: Vec<f64>,
}

/// All that queries can see.
struct State {
    variables: Vec<Variable>,
    answer: Block,
}

/// Every set of plausible arguments, but for the output.
fn combinations(command: &Command) -> Vec<Vec<f64>> {
    let inputs = command.parameters.iter().filter(|parameter| parameter.passing == Passing::Value);
    inputs.fold(vec![Vec::new()], |starts, parameter| {
        let mut values = parameter.plausible.clone();
        values.sort_by(f64::total_cmp);
        values.dedup();
        starts.iter().flat_map(|start| values.iter().map(|value| [start, &[*value][..]].concat())).collect()
    })
}

impl State {
    fn discover(gl: &Library) -> State {
        let mut state = State { variables: Vec::new(), answer: Block::new(8 * LONGEST_ANSWER, 0) };
        for command in QUERIES.map(|name| &REGISTRY.commands[name]) {
            for mut arguments in combinations(command) {
                let name = Call::new(&command.name, &arguments).to_string();
                arguments.push(state.answer.address());
                let variable = Variable { name, command, arguments, value: Vec::new() };
                variable.ask(gl, &mut state.answer, &mut Vec::new());
                if gl.call("GetError", &[]) != code("INVALID_ENUM") && !exceptions::is_ignored(&variable.name) {
                    state.variables.push(variable);
                }
            }
        }
        state
    }

    fn note_changes(&mut self, gl: &Library, audience: &mut Compared) {
        let (mut value, mut changes) = (Vec::new(), String::new());
        for variable in &mut self.variables {
            variable.ask(gl, &mut self.answer, &mut value);
            if !value.iter().map(|number| number.to_bits()).eq(variable.value.iter().map(|number| number.to_bits())) {
                std::mem::swap(&mut value, &mut variable.value);
                changes += &format!("answer {} = {:?}\n", variable.name, variable.value);
            }
        }
        audience.0.write(changes);
        gl.call("GetError", &[]);
    }
}

impl Variable {
    fn ask(&self, gl: &Library, answer: &mut Block, value: &mut Vec<f64>) {
        value.clear();
        // SAFETY: the block holds the longest answer.
        let result = unsafe { gl.invoke(self.command, &self.arguments) };
        match self.command.result {
            Kind::Void => value.extend(answer.take_written(self.command.parameters.last().unwrap().kind)),
            _ => value.push(result),
        }
    }
}
