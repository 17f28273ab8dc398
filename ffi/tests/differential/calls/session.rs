//! One context, and the steps that are played on it.

use super::generate::{Call, Choices, POOLS, Pool};
use super::library::{Library, SIDE, address};
use super::memory::{Block, type_bytes, values_defined};
use super::registry::{Kind, Parameter, Passing, REGISTRY, code, name_of};

/// A call that defines more gets a null pointer.
const MOST_BYTES: f64 = 65536.0;
/// A draw stays within this many elements of an array in our memory, and the array within this stride.
const ELEMENTS: f64 = 256.0;
const STRIDE: f64 = 64.0;
const ARRAYS: [&str; 8] =
    ["VERTEX", "NORMAL", "COLOR", "SECONDARY_COLOR", "FOG_COORD", "INDEX", "EDGE_FLAG", "TEXTURE_COORD"];
const ARRAY_DRAWS: [&str; 5] = ["DrawArrays", "DrawElements", "DrawRange", "MultiDraw", "ArrayElement"];

/// Where a call comes.
#[derive(Clone, Copy, Default)]
pub struct Place {
    /// Whether it is part of a whole primitive, with its `glBegin` and `glEnd`.
    pub is_inside: bool,
    /// The mode of the list that is being recorded, or nothing.
    pub list_mode: &'static str,
    /// Whether the list that is being recorded calls a list already.
    pub nests: bool,
}

/// Whoever the calls are played for. The defaults let everything through and note nothing.
pub trait Audience {
    /// Whether another library must survive the calls, so that nothing may be read past the end of a buffer object.
    const IS_COMPARED: bool = false;

    /// Bytes between the end of each pointer's values and the page that faults.
    fn slack(&self) -> usize {
        0
    }

    fn leaves_out(&self, _: &Library, _: &Call, _: Place) -> bool {
        false
    }

    fn note_call(&mut self, _: &Call) {}

    fn note_answer(&mut self, _name: &str, _: &[f64]) {}
}

/// A call with its memory.
struct Ready {
    call: Call,
    arguments: Vec<f64>,
    blocks: Vec<(&'static Parameter, Block)>,
}

pub struct Session<'a, A> {
    pub gl: &'a Library,
    pub audience: A,
    theme: &'static Pool,
    place: Place,
    vertices: Block,
    /// Small numbers, whatever type they are read as.
    indices: Block,
    /// The buffers of feedback and selection.
    retained: Vec<Block>,
}

impl<'a, A: Audience> Session<'a, A> {
    pub fn new(gl: &'a mut Library, audience: A, choices: &mut Choices) -> Self {
        gl.start_again();
        let [mut vertices, mut indices] =
            [2.0 * ELEMENTS * STRIDE, 4.0 * ELEMENTS].map(|size| Block::new(size as usize, 0));
        vertices.fill(Kind::Float(4), &[-1.0, 0.5, 0.0, 1.0, 0.25, -0.75, 1.0]);
        indices.fill(Kind::Unsigned(4), &[0.0, 1.0, 2.0, 5.0, 40.0]);
        let theme = &POOLS.themes[choices.below(POOLS.themes.len())];
        Session { gl, audience, theme, place: Place::default(), vertices, indices, retained: Vec::new() }
    }

    /// Plays a call, a primitive or a display list, and ends whatever that leaves open.
    pub fn step(&mut self, choices: &mut Choices) {
        if choices.one_in(10) {
            let mode = choices.one_of(&["COMPILE", "COMPILE_AND_EXECUTE"]);
            self.play(vec![Call::new("NewList", &[choices.one_of(&[1.0, 2.0, 3.0]), code(mode)])]);
            self.place.list_mode = mode;
            (0..choices.below(6)).for_each(|_| self.call_or_primitive(choices));
            self.place = Place::default();
        } else {
            self.call_or_primitive(choices);
        }
        if self.gl.integer("LIST_INDEX") != 0.0 {
            self.play(vec![Call::new("EndList", &[])]);
        }
    }

    fn call_or_primitive(&mut self, choices: &mut Choices) {
        let (theme, everything) = (self.theme, &POOLS.everything);
        let pool = choices.one_of(&[theme, theme, theme, everything, everything, &POOLS.common]);
        if !choices.one_in(8) {
            return self.play(vec![choices.call(pool)]);
        }
        let mut calls = vec![Call::new("Begin", &[choices.below(10) as f64])];
        calls.extend((0..choices.below(4)).map(|_| choices.call(&POOLS.vertices)));
        let has_stranger = choices.one_in(2);
        if has_stranger {
            calls.push(Call { is_wild: true, ..choices.call(pool) });
        }
        for _ in 0..choices.below(4) {
            // A stranger may have changed the arrays since they were checked.
            let vertices = if !has_stranger && choices.one_in(4) { &POOLS.elements } else { &POOLS.vertices };
            calls.extend([choices.call(&POOLS.between), choices.call(vertices)]);
        }
        calls.push(Call::new("End", &[]));
        self.play(calls);
    }

    /// Makes calls with nothing between them, and notes the error.
    fn play(&mut self, calls: Vec<Call>) {
        self.place.is_inside = calls.len() > 1;
        let ready: Vec<_> = calls.into_iter().filter_map(|call| self.prepare(call)).collect();
        ready.into_iter().for_each(|ready| self.make(ready));
        let error = self.gl.call("GetError", &[]);
        self.audience.note_answer("error", &[error]);
        // A list may have left a primitive open, in which every query is refused.
        if self.gl.integer("MAX_LIGHTS") == 0.0 {
            self.audience.note_answer("inside", &[1.0]);
            self.gl.call("End", &[]);
            self.gl.call("GetError", &[]);
        }
    }

    fn prepare(&mut self, mut call: Call) -> Option<Ready> {
        let (mut arguments, mut blocks) = (Vec::new(), Vec::new());
        for (index, parameter) in call.command.parameters.iter().enumerate() {
            let mut argument = call.arguments[index].first().copied().unwrap_or(0.0);
            if let Some(place) = self.array_place(&call, parameter, argument) {
                argument = place;
            } else if parameter.passing != Passing::Value {
                let block = self.block(&call, parameter, &call.arguments[index]);
                if block.is_none() {
                    call.arguments[index].clear();
                }
                argument = block.as_ref().map_or(0.0, Block::address);
                blocks.extend(block.map(|block| (parameter, block)));
            }
            arguments.push(argument);
        }
        if self.audience.leaves_out(self.gl, &call, self.place) {
            return None;
        }
        self.place.nests |= !self.place.list_mode.is_empty() && call.is(&["CallList"]);
        if call.is(&ARRAY_DRAWS) {
            self.disable_short_arrays(&call);
        }
        Some(Ready { call, arguments, blocks })
    }

    /// The address or offset of an array, or the offset of indices in a buffer.
    fn array_place(&self, call: &Call, parameter: &Parameter, offset: f64) -> Option<f64> {
        match parameter.name.as_str() {
            "pointer" if self.gl.integer("ARRAY_BUFFER_BINDING") == 0.0 => Some(self.vertices.address() + 8.0 * offset),
            "pointer" => Some(offset),
            "indices" if !call.is(&["Multi"]) && self.has_index_buffer() => Some(offset),
            _ => None,
        }
    }

    fn has_index_buffer(&self) -> bool {
        if A::IS_COMPARED {
            self.gl.call("BindBuffer", &[code("ELEMENT_ARRAY_BUFFER"), 0.0]);
        }
        self.gl.integer("ELEMENT_ARRAY_BUFFER_BINDING") != 0.0
    }

    fn block(&self, call: &Call, pointer: &Parameter, numbers: &[f64]) -> Option<Block> {
        let length = values_defined(self.gl, call, pointer) * pointer.kind.bytes() as f64;
        let overruns_indices =
            call.is(&["MultiDrawElements"]) && call.arguments[1].iter().any(|count| *count > ELEMENTS);
        if numbers.is_empty() || length > MOST_BYTES || (overruns_indices && !self.has_index_buffer()) {
            return None;
        }
        let mut block = Block::new(length as usize, self.audience.slack());
        match (pointer.passing, pointer.name.as_str(), pointer.kind) {
            (Passing::Output, ..) => {}
            (_, _, Kind::Address) if self.has_index_buffer() => block.fill(Kind::Address, numbers),
            (_, _, Kind::Address) => block.fill(Kind::Address, &[self.indices.address()]),
            (_, "indices" | "lists", _) => {
                let bytes = type_bytes(call.named("type")).0 as usize;
                block.fill(Kind::Unsigned(bytes.max(1)), numbers);
            }
            (_, _, kind) => block.fill(kind, numbers),
        }
        Some(block)
    }

    /// Only the program can answer for arrays in its own memory.
    fn disable_short_arrays(&self, draw: &Call) {
        let gl = self.gl;
        let mut numbers =
            draw.command.parameters.iter().zip(&draw.arguments).filter(|(own, _)| own.kind != Kind::Enumerant);
        let reaches_far = self.has_index_buffer() || numbers.any(|(_, numbers)| numbers.iter().copied().any(is_far));
        let active_unit = gl.integer("CLIENT_ACTIVE_TEXTURE");
        let units = (0..8).map(|unit| (ARRAYS[7], code("TEXTURE0") + f64::from(unit)));
        for (array, unit) in ARRAYS.into_iter().map(|array| (array, active_unit)).chain(units) {
            gl.call("ClientActiveTexture", &[unit]);
            let [switch, buffer, pointer, stride] =
                ["", "_BUFFER_BINDING", "_POINTER", "_STRIDE"].map(|part| code(&format!("{array}_ARRAY{part}")));
            let is_safe = if gl.query("GetIntegerv", &[buffer]) != 0.0 {
                !A::IS_COMPARED
            } else {
                let is_ours = self.vertices.holds(gl.query("GetPointerv", &[pointer]));
                is_ours && !reaches_far && gl.query("GetIntegerv", &[stride]) <= STRIDE
            };
            if !is_safe {
                gl.call("DisableClientState", &[switch]);
            }
        }
        gl.call("ClientActiveTexture", &[active_unit]);
    }

    fn make(&mut self, Ready { call, arguments, blocks }: Ready) {
        self.audience.note_call(&call);
        // SAFETY: `prepare` gave each pointer its length, and disabled the arrays that are too short.
        let result = unsafe { self.gl.invoke(call.command, &arguments) };
        let portable = |kind: Kind, number: f64| if kind == Kind::Address { f64::from(number != 0.0) } else { number };
        if call.command.result != Kind::Void {
            self.audience.note_answer(&call.to_string(), &[portable(call.command.result, result)]);
        }
        for (parameter, mut block) in blocks {
            if parameter.name == "buffer" {
                self.retained.push(block);
            } else if parameter.passing == Passing::Output && parameter.name != "pixels" {
                let written = block.take_written(parameter.kind).map(|number| portable(parameter.kind, number));
                self.audience.note_answer(&format!("out of {call}"), &Vec::from_iter(written));
            }
        }
    }

    /// Puts back all the state that matters to a plain quad, draws one, and returns its colour, which should be orange.
    pub fn draw_orange(&self) -> [u8; 4] {
        let gl = self.gl;
        let plausible = |command: &str| REGISTRY.commands[command].parameters[0].plausible.iter().copied();
        gl.call("RenderMode", &[code("RENDER")]);
        for unit in 0..8 {
            gl.call("ActiveTexture", &[code("TEXTURE0") + f64::from(unit)]);
            plausible("Disable").for_each(|switch| _ = gl.call("Disable", &[switch]));
        }
        for command in ["PixelStoref", "PixelTransferf"] {
            for pname in plausible(command) {
                let is_one = ["SCALE", "ALIGNMENT"].iter().any(|end| name_of(pname).ends_with(end));
                gl.call(command, &[pname, f64::from(is_one)]);
            }
        }
        for stack in ["MODELVIEW", "PROJECTION"] {
            gl.call("MatrixMode", &[code(stack)]);
            gl.call("LoadIdentity", &[]);
        }
        gl.call("Viewport", &[0.0, 0.0, SIDE, SIDE]);
        gl.call("PolygonMode", &[code("FRONT_AND_BACK"), code("FILL")]);
        gl.call("ColorMask", &[1.0; 4]);
        gl.call("DrawBuffer", &[code("LEFT")]);
        gl.call("ReadBuffer", &[code("LEFT")]);
        gl.call("Clear", &[code("COLOR_BUFFER_BIT")]);
        gl.call("Color4ub", &[255.0, 128.0, 0.0, 255.0]);
        gl.call("Rectf", &[-1.0, -1.0, 1.0, 1.0]);
        let mut pixel = [0; 4];
        let arguments = [5.0, 5.0, 1.0, 1.0, code("RGBA"), code("UNSIGNED_BYTE"), address(pixel.as_mut_ptr())];
        // SAFETY: there is room for the one pixel.
        unsafe { gl.invoke(&REGISTRY.commands["ReadPixels"], &arguments) };
        pixel
    }
}

impl<A> Drop for Session<'_, A> {
    /// The retained buffers go with the session.
    fn drop(&mut self) {
        self.gl.call("RenderMode", &[code("RENDER")]);
    }
}

fn is_far(index: f64) -> bool {
    !(0.0..ELEMENTS).contains(&index)
}
