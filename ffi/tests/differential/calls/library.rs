//! A GL library on an EGL pbuffer, whose commands are called by name.

use std::ffi::{CStr, CString, c_char, c_void};
use std::mem::transmute;

use super::registry::{Command, Kind, REGISTRY, code};

pub type GetProcAddress = unsafe extern "C" fn(*const c_char) -> *const c_void;

pub const SIDE: f64 = 16.0;

/// On x86-64 and AArch64 Linux, integers and floats fill their own registers in turn, a `float` lies in the low
/// half of a `double`, and a function ignores arguments that it does not have. So one signature serves all.
#[rustfmt::skip]
type Function = unsafe extern "C" fn(
    u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, u64, f64, f64, f64, f64, f64, f64,
) -> u64;

pub struct Library {
    lookup: GetProcAddress,
    functions: Vec<Function>,
    display: u64,
    config: u64,
    surface: u64,
    context: u64,
}

pub fn address<T>(pointer: *const T) -> f64 {
    pointer.expose_provenance() as f64
}

/// # Safety
/// The arguments must be what the function demands.
unsafe fn invoke(function: Function, arguments: impl Iterator<Item = (Kind, f64)>) -> u64 {
    let (mut i, mut f, mut counts) = ([0; 11], [0.0; 6], [0; 2]);
    for (kind, number) in arguments {
        let is_float = matches!(kind, Kind::Float(_));
        if is_float {
            f[counts[1]] = f64::from_bits(kind.encode(number));
        } else {
            i[counts[0]] = kind.encode(number);
        }
        counts[usize::from(is_float)] += 1;
    }
    // SAFETY: the caller's promise, and see `Function`.
    unsafe {
        function(i[0], i[1], i[2], i[3], i[4], i[5], i[6], i[7], i[8], i[9], i[10], f[0], f[1], f[2], f[3], f[4], f[5])
    }
}

impl Library {
    pub fn open(lookup: GetProcAddress) -> Library {
        const SURFACELESS_PLATFORM: u64 = 0x31DD;
        const OPENGL_API: u64 = 0x30A2;
        // A pbuffer for OpenGL, with 8 bits of alpha and stencil and 24 of depth.
        const WISHES: [i32; 11] = [0x3033, 1, 0x3040, 8, 0x3021, 8, 0x3026, 8, 0x3025, 24, 0x3038];
        const SIZE: [i32; 5] = [0x3057, SIDE as i32, 0x3056, SIDE as i32, 0x3038];

        let mut gl = Library { lookup, functions: Vec::new(), display: 0, config: 0, surface: 0, context: 0 };
        gl.display = gl.egl("GetPlatformDisplay", &[SURFACELESS_PLATFORM]);
        gl.egl("Initialize", &[gl.display]);
        gl.egl("BindAPI", &[OPENGL_API]);
        let (mut config, mut count) = (0_u64, 0_i32);
        let [wishes, size] = [WISHES.as_ptr(), SIZE.as_ptr()].map(|list| address(list) as u64);
        gl.egl(
            "ChooseConfig",
            &[gl.display, wishes, address(&raw mut config) as u64, 1, address(&raw mut count) as u64],
        );
        gl.config = config;
        gl.surface = gl.egl("CreatePbufferSurface", &[gl.display, gl.config, size]);
        let mut commands = Vec::from_iter(REGISTRY.commands.values());
        commands.sort_by_key(|command| command.index);
        gl.functions = commands.into_iter().map(|command| gl.function(&format!("gl{}", command.name))).collect();
        gl
    }

    fn function(&self, name: &str) -> Function {
        let text = CString::new(name).unwrap();
        // SAFETY: the result is null or a C function, and see `Function`.
        let function = unsafe { transmute::<*const c_void, Option<Function>>((self.lookup)(text.as_ptr())) };
        function.unwrap_or_else(|| panic!("there is no {name}"))
    }

    /// Missing arguments are zero, and so is the result of a failure.
    fn egl(&self, name: &str, arguments: &[u64]) -> u64 {
        let arguments = arguments.iter().map(|argument| (Kind::Address, *argument as f64));
        // SAFETY: the callers in this file pass what EGL demands.
        let result = unsafe { invoke(self.function(&format!("egl{name}")), arguments) };
        assert_ne!(result as u32, 0, "egl{name} failed");
        result
    }

    /// Replaces the context with a new one.
    pub fn start_again(&mut self) {
        if self.context != 0 {
            self.egl("MakeCurrent", &[self.display]);
            self.egl("DestroyContext", &[self.display, self.context]);
        }
        self.context = self.egl("CreateContext", &[self.display, self.config]);
        self.egl("MakeCurrent", &[self.display, self.surface, self.surface, self.context]);
    }

    /// # Safety
    /// Each pointer among the arguments, and each array that the call draws, must be as long as the call defines.
    pub unsafe fn invoke(&self, command: &Command, arguments: &[f64]) -> f64 {
        let kinds = command.parameters.iter().map(|parameter| parameter.passed_kind());
        // SAFETY: the caller's promise.
        let bits = unsafe { invoke(self.functions[command.index], kinds.zip(arguments.iter().copied())) };
        if command.result == Kind::Void { 0.0 } else { command.result.decode(bits) }
    }

    /// A call that has no pointers and draws no arrays.
    pub fn call(&self, name: &str, arguments: &[f64]) -> f64 {
        // SAFETY: it touches none of our memory.
        unsafe { self.invoke(&REGISTRY.commands[name], arguments) }
    }

    /// A query of one integer or pointer, which is 0 if it is refused.
    pub fn query(&self, name: &str, arguments: &[f64]) -> f64 {
        let mut answer = 0_u64;
        let arguments = [arguments, &[address(&raw mut answer)]].concat();
        // SAFETY: there is room for the one value.
        unsafe { self.invoke(&REGISTRY.commands[name], &arguments) };
        answer as f64
    }

    pub fn integer(&self, name: &str) -> f64 {
        self.query("GetIntegerv", &[code(name)])
    }

    pub fn version(&self) -> String {
        let text = std::ptr::with_exposed_provenance(self.call("GetString", &[code("VERSION")]) as usize);
        // SAFETY: a context is current, so this is a C string.
        unsafe { CStr::from_ptr(text) }.to_string_lossy().into_owned()
    }
}
