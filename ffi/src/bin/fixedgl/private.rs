//! Folders that only the user can write, from which code can be run.

use std::env;
use std::ffi::CString;
use std::fs::{self, DirBuilder, Metadata, Permissions};
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

/// The usable places for the cache, best first. Each is made only when it is reached.
pub fn cache_folders() -> impl Iterator<Item = PathBuf> {
    let own = [variable("XDG_CACHE_HOME"), in_home(".cache"), variable("XDG_RUNTIME_DIR")];
    let shared = [variable("TMPDIR"), Some("/tmp".into()), Some("/var/tmp".into())];
    let own = own.into_iter().flatten().map(|base| base.join("fixedgl"));
    let shared = shared.into_iter().flatten().map(|base| base.join(format!("fixedgl-{}", user())));
    own.chain(shared).filter_map(|folder| claim(&folder))
}

/// A place that lasts, unlike the cache.
pub fn data_folder() -> Option<PathBuf> {
    [variable("XDG_DATA_HOME"), in_home(".local/share")]
        .into_iter()
        .flatten()
        .find_map(|base| claim(&base.join("fixedgl")))
}

pub fn create_folders(path: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(path)
}

/// Another run sees the old file or the whole new one, and a program that has the old one keeps it.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    let folder = path.parent().ok_or(io::ErrorKind::InvalidInput)?;
    create_folders(folder)?;
    let mut file = tempfile::Builder::new().permissions(Permissions::from_mode(0o644)).tempfile_in(folder)?;
    file.write_all(contents)?;
    file.persist(path)?;
    Ok(())
}

/// Removes all but the `keep` newest folders in `parent`, sparing any that is younger than `grace`.
pub fn prune(parent: &Path, keep: usize, grace: Duration) {
    let entries = fs::read_dir(parent).into_iter().flatten().flatten();
    let mut dated: Vec<_> =
        entries.filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path()))).collect();
    dated.sort();
    let limit = SystemTime::now() - grace;
    for (_, path) in dated.iter().rev().skip(keep).filter(|(modified, _)| *modified < limit) {
        // Another run may be removing it too.
        let _ = fs::remove_dir_all(path);
    }
}

/// The loader splits its search paths at colons and semicolons, and expands a few names after `$`.
pub fn loader_can_search(path: &Path) -> bool {
    let text = path.to_string_lossy();
    ![":", ";", "${", "$ORIGIN", "$LIB", "$PLATFORM"].iter().any(|special| text.contains(special))
}

fn variable(name: &str) -> Option<PathBuf> {
    env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute())
}

/// A missing home folder is not ours to create.
fn in_home(path: &str) -> Option<PathBuf> {
    variable("HOME").filter(|home| home.is_dir()).map(|home| home.join(path))
}

/// Makes the folder if need be, and gives its real path if nobody else can change what it holds.
fn claim(folder: &Path) -> Option<PathBuf> {
    let existing = folder.ancestors().find_map(|ancestor| ancestor.canonicalize().ok())?;
    if !loader_can_search(folder) || !existing.ancestors().all(is_safe_parent) {
        return None;
    }
    if !folder.exists() {
        create_folders(folder).ok()?;
    }
    let real = folder.canonicalize().ok()?;
    let own = fs::symlink_metadata(folder).ok()?.uid() == user();
    let closed = fs::metadata(&real).is_ok_and(|found| found.uid() == user() && found.mode() & 0o722 == 0o700);
    (own && closed && loader_can_search(&real) && can_write_and_run(&real)).then_some(real)
}

fn is_safe_parent(path: &Path) -> bool {
    let sticky = |found: &Metadata| found.mode() & 0o1000 != 0;
    // SAFETY: getegid has no preconditions.
    let own_group = |found: &Metadata| found.gid() == unsafe { libc::getegid() };
    let closed = |found: &Metadata| found.mode() & if own_group(found) { 0o002 } else { 0o022 } == 0;
    fs::metadata(path).is_ok_and(|found| [0, user()].contains(&found.uid()) && (sticky(&found) || closed(&found)))
}

fn can_write_and_run(folder: &Path) -> bool {
    let Ok(path) = CString::new(folder.as_os_str().as_bytes()) else { return false };
    // SAFETY: zeroes are a valid statvfs, and both pointers outlive the call.
    unsafe {
        let mut system: libc::statvfs = std::mem::zeroed();
        libc::statvfs(path.as_ptr(), &mut system) == 0 && system.f_flag & (libc::ST_NOEXEC | libc::ST_RDONLY) == 0
    }
}

fn user() -> u32 {
    // SAFETY: geteuid has no preconditions.
    unsafe { libc::geteuid() }
}
