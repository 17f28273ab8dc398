//! Puts the shared library and the headers inside the `fixedgl` command.
//!
//! `cargo install` installs executables alone, so the command carries the rest. Cargo builds a
//! package's library before its executable and gives the compiler the path of the rlib. The shared
//! library lies beside it, under a name that no build script can know: only a macro sees it.

use proc_macro::TokenStream;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Expands to `Payload { id, library, headers }`.
///
/// The files come in through `include_bytes!`, so the compiler tracks them and they are never stale.
/// `library` is empty when the command is only checked.
#[proc_macro]
pub fn payload(_: TokenStream) -> TokenStream {
    let code = expand().unwrap_or_else(|error| format!("compile_error!({:?})", error.to_string()));
    code.parse().expect("the generated code is well formed")
}

fn expand() -> io::Result<String> {
    let mut hasher = DefaultHasher::new();
    let library = match shared_library() {
        Some(path) => include(&path, &mut hasher)?,
        None => "&[]".to_owned(),
    };
    let root = Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join("include");
    let mut headers = String::new();
    for path in files_under(&root)? {
        let name = path.strip_prefix(&root).map_err(io::Error::other)?;
        name.hash(&mut hasher);
        headers += &format!("({name:?}, {}),", include(&path, &mut hasher)?);
    }
    Ok(format!("Payload {{ id: \"{:016x}\", library: {library}, headers: &[{headers}] }}", hasher.finish()))
}

fn include(path: &Path, hasher: &mut impl Hasher) -> io::Result<String> {
    let bytes = fs::read(path).map_err(|error| io::Error::other(format!("{}: {error}", path.display())))?;
    bytes.hash(hasher);
    Ok(format!("include_bytes!({:?})", std::path::absolute(path)?))
}

fn shared_library() -> Option<PathBuf> {
    let arguments = env::args().flat_map(|argument| match argument.strip_prefix('@') {
        Some(file) => fs::read_to_string(file).unwrap_or_default().lines().map(str::to_owned).collect(),
        None => vec![argument],
    });
    let mut stems =
        arguments.filter_map(|word| Some(word.strip_prefix("fixedgl_ffi=")?.strip_suffix(".rlib")?.to_owned()));
    stems.next().map(|stem| PathBuf::from(stem + ".so"))
}

fn files_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_under(&path)?);
        } else {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
