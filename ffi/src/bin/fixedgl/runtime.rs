//! The library and the headers that the command carries, unpacked into the cache.

use crate::failure::{FAILED, Failure, Result};
use crate::private;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use tempfile::TempDir;

pub const SONAME: &str = "libfixedgl.so.1";

/// The libraries that ours stands in for.
pub const REPLACED: [&str; 13] = [
    "libGL.so.1",
    "libGL.so",
    "libOpenGL.so.0",
    "libOpenGL.so",
    "libGLX.so.0",
    "libGLX.so",
    "libEGL.so.1",
    "libEGL.so",
    "libGLU.so.1",
    "libGLU.so",
    "libglut.so.3",
    "libglut.so.3.12",
    "libglut.so",
];

const KEPT_VERSIONS: usize = 4;
/// A program may open the library by name long after it starts.
const VERSION_GRACE: Duration = Duration::from_secs(6 * 3600);
const KEPT_BUILDS: usize = 16;
const BUILD_GRACE: Duration = Duration::from_secs(600);

pub struct Payload {
    /// A hash of the rest, made when the command was built.
    id: &'static str,
    pub library: &'static [u8],
    headers: &'static [(&'static str, &'static [u8])],
}

pub static PAYLOAD: Payload = fixedgl_embed::payload!();

pub struct Runtime {
    cache: PathBuf,
    folder: PathBuf,
}

impl Runtime {
    /// Finds or restores the library. With a warm cache this writes no file.
    pub fn unpack() -> Result<Self> {
        if PAYLOAD.library.is_empty() {
            return Err(Failure::new(FAILED, "this command was built without its library; build it with Cargo"));
        }
        let mut candidates =
            private::cache_folders().map(|cache| Self { folder: cache.join("versions").join(PAYLOAD.id), cache });
        candidates.find(|runtime| runtime.restore_library().is_ok()).ok_or_else(|| {
            let message = "found no private folder with room for the library; set XDG_CACHE_HOME to a folder that \
                           only you can write, on a disk that allows running programs";
            Failure::new(FAILED, message)
        })
    }

    /// The folder for the loader's search path.
    pub fn library_folder(&self) -> PathBuf {
        self.folder.join("lib")
    }

    /// Where the library keeps the driver's compiled programs. It makes the folder itself.
    pub fn shader_folder(&self) -> PathBuf {
        self.folder.join("shaders")
    }

    /// Restores the headers, and gives the folders to search for them.
    pub fn include_folders(&self) -> Result<[PathBuf; 2]> {
        let include = self.folder.join("include");
        for (name, contents) in PAYLOAD.headers {
            restore(&include.join(name), contents).map_err(Failure::cannot("write to", &include))?;
        }
        Ok([include.join("compat"), include])
    }

    /// A new empty folder. One that outlives its run is removed by a later one.
    pub fn scratch(&self) -> Result<TempDir> {
        let builds = self.cache.join("builds");
        private::prune(&builds, KEPT_BUILDS, BUILD_GRACE);
        private::create_folders(&builds)
            .and_then(|()| tempfile::Builder::new().prefix("").tempdir_in(&builds))
            .map_err(Failure::cannot("write to", &builds))
    }

    /// Every run checks every name: with one link cleaned away, a program would get the system's GL.
    fn restore_library(&self) -> io::Result<()> {
        let folder = self.library_folder();
        let written = restore(&folder.join(SONAME), PAYLOAD.library)?;
        for link in REPLACED.map(|name| folder.join(name)).iter().filter(|link| !link.is_symlink()) {
            match std::os::unix::fs::symlink(SONAME, link) {
                Err(error) if !link.is_symlink() => return Err(error),
                _ => {}
            }
        }
        File::open(&self.folder)?.set_modified(SystemTime::now())?;
        if written {
            private::prune(&self.cache.join("versions"), KEPT_VERSIONS, VERSION_GRACE);
        }
        Ok(())
    }
}

/// The names of our headers as a program includes them.
pub fn header_names() -> impl Iterator<Item = &'static str> {
    PAYLOAD.headers.iter().map(|(name, _)| name.strip_prefix("compat/").unwrap_or(name))
}

/// The text of each of our headers.
pub fn header_texts() -> impl Iterator<Item = &'static str> {
    PAYLOAD.headers.iter().filter_map(|(_, contents)| str::from_utf8(contents).ok())
}

/// Writes the file unless it is there and whole. Says whether it wrote.
fn restore(path: &Path, contents: &[u8]) -> io::Result<bool> {
    let whole = fs::metadata(path).is_ok_and(|found| found.len() == contents.len() as u64);
    if !whole {
        private::write_atomically(path, contents)?;
    }
    Ok(!whole)
}
