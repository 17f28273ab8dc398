//! The system's own GLX and EGL, whose usual names may lead back to this library.

use std::cell::Cell;
use std::ffi::{CStr, OsStr, c_char, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, fs, ptr};

use libloading::os::unix::{Library, RTLD_GLOBAL, RTLD_LAZY, RTLD_LOCAL};

use crate::current::report;

/// Without libglvnd there is no libGLX, and GLX is in libGL.
pub static GLX: SystemLibrary = SystemLibrary::new(&["libGLX.so.0", "libGL.so.1"], c"glXGetProcAddressARB", "libglx0");
pub static EGL: SystemLibrary = SystemLibrary::new(&["libEGL.so.1"], c"eglGetProcAddress", "libegl1");

/// Where libraries are when neither `LD_LIBRARY_PATH` nor the dynamic linker's cache says.
const LAST_RESORTS: [&str; 5] = ["/run/opengl-driver/lib", "/usr/local/lib", "/usr/lib64", "/usr/lib", "/lib"];

type GetProcAddress = unsafe extern "C" fn(*const c_char) -> *mut c_void;

static PROCESS_BYPASSES: AtomicBool = AtomicBool::new(false);

thread_local! {
    static THREAD_BYPASSES: Cell<bool> = const { Cell::new(false) };
}

/// While `work` runs, this thread's GLX and EGL calls reach the system untouched, and
/// GetProcAddress gives the driver's own pointers.
pub fn bypass<R>(work: impl FnOnce() -> R) -> R {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            THREAD_BYPASSES.set(self.0);
        }
    }
    let _restore = Restore(THREAD_BYPASSES.replace(true));
    work()
}

/// As [`bypass`], for every thread and for good.
pub fn bypass_from_now_on() {
    PROCESS_BYPASSES.store(true, Ordering::Relaxed);
}

pub fn is_bypassed() -> bool {
    THREAD_BYPASSES.get() || PROCESS_BYPASSES.load(Ordering::Relaxed)
}

/// A library of the system, loaded on first use and never unloaded.
pub struct SystemLibrary {
    names: &'static [&'static str],
    get_proc_address: &'static CStr,
    debian_package: &'static str,
    loaded: OnceLock<Option<Loaded>>,
}

struct Loaded {
    library: Library,
    get_proc_address: Option<GetProcAddress>,
}

impl SystemLibrary {
    const fn new(
        names: &'static [&'static str],
        get_proc_address: &'static CStr,
        debian_package: &'static str,
    ) -> Self {
        Self { names, get_proc_address, debian_package, loaded: OnceLock::new() }
    }

    /// The system's function of GL, GLX or EGL with this name, or null.
    pub fn function(&self, name: &CStr) -> *mut c_void {
        let Some(Loaded { library, get_proc_address }) = self.loaded.get_or_init(|| self.load()) else {
            return ptr::null_mut();
        };
        // SAFETY: the symbol is only passed on as an address.
        let exported = || unsafe { library.get::<*mut c_void>(name.to_bytes_with_nul()) }.ok().map(|symbol| *symbol);
        // SAFETY: the name is a C string.
        let found = || get_proc_address.map(|find| unsafe { find(name.as_ptr()) }).filter(|address| !address.is_null());
        // A failed look-up of an export is slow, and a context asks for a thousand GL functions.
        let is_of_gl = name.to_bytes().starts_with(b"gl") && !name.to_bytes().starts_with(b"glX");
        if is_of_gl { found().or_else(exported) } else { exported().or_else(found) }.unwrap_or(ptr::null_mut())
    }

    /// As [`Self::function`] for a name that ends in a zero byte, and says so if the library lacks it.
    pub fn address_of(&self, name: &str) -> usize {
        let name = CStr::from_bytes_with_nul(name.as_bytes()).unwrap_or_default();
        let address = self.function(name).expose_provenance();
        if address == 0 && self.loaded.get().is_some_and(Option::is_some) {
            let name = name.to_string_lossy();
            report(format_args!("the driver has no {name}: look for its extension before calling it"));
        }
        address
    }

    fn load(&self) -> Option<Loaded> {
        // The bare name comes first even where it leads to us. The dynamic linker then remembers that
        // it does, and a later `dlopen` by the program does not match the real library's soname.
        let by_name = |name: &&str| open_unless_ours(name.into()).or_else(|| paths_of(name).find_map(open_unless_ours));
        let library = self.names.iter().find_map(by_name);
        if library.is_none() && !THREAD_BYPASSES.get() {
            let (name, package) = (self.names[0], self.debian_package);
            report(format_args!("the system has no {name}: install an OpenGL 3.3 driver (on Debian, {package})"));
        }
        let library = library?;
        // SAFETY: the function has this type in GLX and in EGL, and the library is never unloaded.
        let symbol = unsafe { library.get::<GetProcAddress>(self.get_proc_address.to_bytes_with_nul()) };
        Some(Loaded { get_proc_address: symbol.ok().map(|symbol| *symbol), library })
    }
}

fn open_unless_ours(path: PathBuf) -> Option<Library> {
    // SAFETY: the program would have loaded this library itself, had fixedgl not been there, and the
    // symbol is not used.
    unsafe {
        let library = Library::open(Some(&path), RTLD_LAZY | RTLD_LOCAL).ok()?;
        if library.get::<*mut c_void>(b"fixedgl_attach\0").is_err() {
            return Some(library);
        }
        // Mesa makes its own GL functions global. Ours must come before them, for code that is loaded later.
        Library::open(Some(&path), RTLD_LAZY | RTLD_GLOBAL).ok()?;
        None
    }
}

/// Where the dynamic linker would look for `name`, in its order.
fn paths_of(name: &str) -> impl Iterator<Item = PathBuf> {
    let variable = env::var_os("LD_LIBRARY_PATH").unwrap_or_default();
    let folders = env::split_paths(&variable).filter(|folder| !folder.as_os_str().is_empty());
    let mut paths: Vec<_> = folders.map(|folder| folder.join(name)).collect();
    // Every format of the cache ends in a table of C strings. A library for another processor just fails to open.
    let cache = fs::read("/etc/ld.so.cache").unwrap_or_default();
    let cached =
        cache.split(|&byte| byte == 0).filter(|text| text.starts_with(b"/") && text.ends_with(name.as_bytes()));
    paths.extend(cached.map(|text| PathBuf::from(OsStr::from_bytes(text))));
    paths.extend(LAST_RESORTS.map(|folder| PathBuf::from(folder).join(name)));
    paths.into_iter().filter(move |path| path.file_name() == Some(name.as_ref()))
}

/// Declares a function of the [`SystemLibrary`] that `library()` gives where the macro is used.
/// `export` also exports a function of the same name that only calls it.
macro_rules! system_function {
    (import $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?) => {
        #[allow(dead_code, clippy::too_many_arguments)]
        pub unsafe fn $name($($parameter: $type),*) $(-> $result)? {
            static ADDRESS: std::sync::OnceLock<usize> = std::sync::OnceLock::new();
            let library = library();
            let address = *ADDRESS.get_or_init(|| library.address_of(concat!(stringify!($name), "\0")));
            // SAFETY: the signature is the registry's, the arguments are the caller's promise, and
            // zero is a value of every result type: the one that means failure.
            unsafe {
                match std::mem::transmute::<usize, Option<unsafe extern "C" fn($($type),*) $(-> $result)?>>(address) {
                    Some(function) => function($($parameter),*),
                    None => std::mem::zeroed(),
                }
            }
        }
    };
    (export $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?) => {
        system_function!(import $name($($parameter: $type),*) $(-> $result)?);
        const _: () = {
            #[unsafe(no_mangle)]
            unsafe extern "C" fn $name($($parameter: $type),*) $(-> $result)? {
                // SAFETY: the program's promise is passed on.
                unsafe { self::$name($($parameter),*) }
            }
        };
    };
}
pub(crate) use system_function;
