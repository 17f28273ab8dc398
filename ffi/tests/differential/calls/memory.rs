//! Memory that ends at a page which faults, and how much of it each call defines.

use std::{ptr, slice};

use super::generate::Call;
use super::library::{Library, address};
use super::registry::{Kind, Parameter, Passing, code};

/// A multiple of the size of a page on any machine.
const PAGE: usize = 1 << 16;
/// What an output holds until it is written.
const UNWRITTEN: u8 = 0xa5;
/// A query's length is checked by comparing what was written. The longest answer is a surface of 30 by 30 points.
pub const LONGEST_ANSWER: usize = 3600;

pub struct Block {
    pages: *mut u8,
    mapped: usize,
    bytes: &'static mut [u8],
}

impl Block {
    /// `length` bytes, then `slack` more, and then a fault.
    pub fn new(length: usize, slack: usize) -> Block {
        let usable = (length + slack).next_multiple_of(PAGE);
        let (access, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        // SAFETY: the mapping is new, and the slice lies in its usable part.
        let block = unsafe {
            let pages = libc::mmap(ptr::null_mut(), usable + PAGE, libc::PROT_NONE, flags, -1, 0);
            assert!(pages != libc::MAP_FAILED && libc::mprotect(pages, usable, access) == 0);
            let bytes = slice::from_raw_parts_mut(pages.cast::<u8>().add(usable - slack - length), length);
            Block { pages: pages.cast(), mapped: usable + PAGE, bytes }
        };
        block.bytes.fill(UNWRITTEN);
        block
    }

    pub fn address(&self) -> f64 {
        address(self.bytes.as_ptr())
    }

    pub fn holds(&self, address: f64) -> bool {
        (self.address()..self.address() + self.bytes.len() as f64).contains(&address)
    }

    /// Repeats `numbers` to the end.
    pub fn fill(&mut self, kind: Kind, numbers: &[f64]) {
        for (place, number) in self.bytes.chunks_exact_mut(kind.bytes()).zip(numbers.iter().cycle()) {
            place.copy_from_slice(&kind.encode(*number).to_le_bytes()[..kind.bytes()]);
        }
    }

    /// Takes the numbers that were written from the start on.
    pub fn take_written(&mut self, kind: Kind) -> impl Iterator<Item = f64> {
        let places = self.bytes.chunks_exact_mut(kind.bytes());
        places.take_while(|place| place.iter().any(|byte| *byte != UNWRITTEN)).map(move |place| {
            let bits = place.iter().rev().fold(0, |bits, byte| bits << 8 | u64::from(*byte));
            place.fill(UNWRITTEN);
            kind.decode(bits)
        })
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: the block owns the mapping.
        unsafe { libc::munmap(self.pages.cast(), self.mapped) };
    }
}

/// The bytes of one number or packed pixel of a type, and whether it is packed.
pub fn type_bytes(name: &str) -> (f64, bool) {
    let bytes = match name.trim_start_matches("UNSIGNED_").split('_').next() {
        Some("BYTE") => 1.0,
        Some("SHORT" | "2") => 2.0,
        Some("3") => 3.0,
        Some("INT" | "FLOAT" | "4") => 4.0,
        _ => 0.0,
    };
    (bytes, name.starts_with("UNSIGNED") && name.contains(char::is_numeric))
}

/// Section 3.6.4 of the specification. `store` is `PACK` or `UNPACK`.
fn image_bytes(gl: &Library, store: &str, size: [Option<f64>; 3], format: &str, kind: &str) -> f64 {
    let components = match format {
        "COLOR_INDEX" | "STENCIL_INDEX" | "DEPTH_COMPONENT" | "RED" | "GREEN" | "BLUE" | "ALPHA" | "LUMINANCE" => 1.0,
        "LUMINANCE_ALPHA" => 2.0,
        "RGB" | "BGR" => 3.0,
        "RGBA" | "BGRA" | "ABGR_EXT" => 4.0,
        _ => 0.0,
    };
    let (element, is_packed) = if kind == "BITMAP" { (0.125, true) } else { type_bytes(kind) };
    let pixel = element * if is_packed { 1.0 } else { components };
    let [width, height, depth] = size.map(|side| side.unwrap_or(1.0));
    if width.min(height).min(depth) <= 0.0 {
        return 0.0;
    }
    let setting = |name: &str| gl.integer(&format!("{store}_{name}"));
    let or_own = |given: f64, own: f64| if given > 0.0 { given } else { own };
    let row = (or_own(setting("ROW_LENGTH"), width) * pixel / setting("ALIGNMENT")).ceil() * setting("ALIGNMENT");
    let images = if size[2].is_some() { setting("SKIP_IMAGES") + depth - 1.0 } else { 0.0 };
    let rows = images * or_own(setting("IMAGE_HEIGHT"), height) + setting("SKIP_ROWS") + height - 1.0;
    rows * row + ((setting("SKIP_PIXELS") + width) * pixel).ceil()
}

fn texture_bytes(gl: &Library, call: &Call) -> f64 {
    let [target, level] = ["target", "level"].map(|name| call.get(name).unwrap());
    let side = |name: &str| Some(gl.query("GetTexLevelParameteriv", &[target, level, code(name)]));
    let size =
        [side("TEXTURE_WIDTH"), side("TEXTURE_HEIGHT"), side("TEXTURE_DEPTH").filter(|_| target == code("TEXTURE_3D"))];
    gl.call("GetError", &[]);
    image_bytes(gl, "PACK", size, call.named("format"), call.named("type"))
}

fn control_values(call: &Call) -> f64 {
    let components = match call.named("target").get(5..).unwrap_or_default() {
        "INDEX" => 1.0,
        "NORMAL" => 3.0,
        other => other.rsplit('_').next().and_then(|digit| digit.parse().ok()).unwrap_or(0.0),
    };
    let reach = |axis: &str| Some((call.get(&format!("{axis}order"))? - 1.0) * call.get(&format!("{axis}stride"))?);
    ["", "u", "v"].into_iter().filter_map(reach).sum::<f64>() + components
}

fn setting_values(pname: &str) -> f64 {
    match pname {
        "AMBIENT"
        | "DIFFUSE"
        | "SPECULAR"
        | "EMISSION"
        | "AMBIENT_AND_DIFFUSE"
        | "POSITION"
        | "LIGHT_MODEL_AMBIENT" => 4.0,
        "FOG_COLOR" | "TEXTURE_ENV_COLOR" | "TEXTURE_BORDER_COLOR" | "OBJECT_PLANE" | "EYE_PLANE" => 4.0,
        "SPOT_DIRECTION" | "COLOR_INDEXES" | "DISTANCE_ATTENUATION_EXT" => 3.0,
        "" => 0.0,
        _ => 1.0,
    }
}

pub fn is_vector_setting(call: &Call) -> bool {
    setting_values(call.named("pname")) > 1.0
}

/// How many values of its kind the call defines at a pointer. It must be asked outside `glBegin`.
pub fn values_defined(gl: &Library, call: &Call, pointer: &Parameter) -> f64 {
    let store = if pointer.passing == Passing::Input { "UNPACK" } else { "PACK" };
    let size = ["width", "height", "depth"].map(|side| call.get(side));
    let count = match pointer.name.as_str() {
        "pixels" if call.is(&["GetTexImage"]) => texture_bytes(gl, call),
        "pixels" if call.named("target").starts_with("PROXY") => 0.0,
        "pixels" => image_bytes(gl, store, size, call.named("format"), call.named("type")),
        "bitmap" => image_bytes(gl, store, size, "COLOR_INDEX", "BITMAP"),
        "mask" => image_bytes(gl, store, [Some(32.0), Some(32.0), None], "COLOR_INDEX", "BITMAP"),
        "points" => control_values(call),
        _ if call.is(&["MultiDraw"]) => call.get("drawcount").unwrap(),
        "lists" | "indices" => call.get("n").or(call.get("count")).unwrap() * type_bytes(call.named("type")).0,
        _ if !pointer.length.starts_with("COMPSIZE") => {
            pointer.length.parse().ok().or(call.get(&pointer.length)).unwrap()
        }
        _ if pointer.passing == Passing::Output => LONGEST_ANSWER as f64,
        _ => setting_values(call.named("pname")),
    };
    count.max(0.0)
}
