//! Source files as Visual Studio and Xcode save them, made fit for the system's compiler.
//!
//! The user's files are only read. Each mended copy keeps every line in its place and starts with
//! a `#line` directive, so that errors and debug information name the original.

mod encoding;
mod includes;
mod renaming;
mod scan;
mod void_main;

use crate::failure::{FAILED, Failure, NOT_FOUND, Result};
use includes::Target;
use std::collections::{BTreeSet, HashMap};
use std::ffi::OsString;
use std::fs;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

/// Far above any program's text, with room for a model or a picture kept as an array.
const MAX_BYTES: u64 = 256 << 20;

/// A program is linked as the greatest of its files' languages.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Language {
    C,
    Cxx,
}

impl Language {
    /// By the extension in either case. `None` for what is not a source file.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "c" => Some(Self::C),
            "cpp" | "cc" | "cxx" | "c++" | "cp" => Some(Self::Cxx),
            _ => None,
        }
    }

    /// As the compiler's `-x` takes it.
    pub fn name(self) -> &'static str {
        if self == Self::C { "c" } else { "c++" }
    }

    pub fn flags_variable(self) -> &'static str {
        if self == Self::C { "CFLAGS" } else { "CXXFLAGS" }
    }
}

/// A replacement for a range of a file's bytes.
type Edit = (Range<usize>, Vec<u8>);

pub struct Prepared {
    /// An absolute path with the original's stem, so that `-c` names its object as usual.
    pub path: PathBuf,
    /// Whether the file, or a header seen so far, differs from its copy.
    pub mended: bool,
}

/// The copies of one program's files.
pub struct Sources {
    folder: PathBuf,
    /// The folders of `-I`.
    search: Vec<PathBuf>,
    renamed: BTreeSet<&'static str>,
    /// The copy of each header, by the original's real path.
    headers: HashMap<PathBuf, String>,
    units: usize,
    mended: bool,
    /// The compiler cannot quote lines from an original.
    unquotable: bool,
    pub includes_windows: bool,
    pub includes_xlib: bool,
}

impl Sources {
    pub fn new(folder: &Path, search: Vec<PathBuf>, renamed: BTreeSet<&'static str>) -> Self {
        Self {
            folder: folder.to_owned(),
            search,
            renamed,
            headers: HashMap::new(),
            units: 0,
            mended: false,
            unquotable: false,
            includes_windows: false,
            includes_xlib: false,
        }
    }

    /// Copies a source file and the program's own headers that it reaches.
    pub fn prepare(&mut self, file: &Path) -> Result<Prepared> {
        self.units += 1;
        let extension = if Language::of(file) == Some(Language::Cxx) { "cpp" } else { "c" };
        let name = Path::new(file.file_name().unwrap_or_default()).with_extension(extension);
        let path = self.folder.join(format!("unit-{}", self.units)).join(name);
        // To GCC `.CPP` is C++, but `.Cpp` is an object file.
        self.mended |= file.extension().is_some_and(|found| found != "C" && found != found.to_ascii_lowercase());
        self.copy(file, &path, folder_of(file))?;
        Ok(Prepared { path, mended: self.mended })
    }

    /// What makes the copy of `file` compile as if it lay in the original's place.
    pub fn flags_for(&self, file: &Path) -> Vec<OsString> {
        let folder = Path::new(".").join(folder_of(file)).into_os_string();
        let mut flags = vec!["-iquote".into(), folder.clone(), "-idirafter".into(), folder];
        flags.extend(self.unquotable.then(|| "-fno-diagnostics-show-caret".into()));
        flags
    }

    /// `project` is the folder of the source file, which Visual Studio searches from every header.
    fn copy(&mut self, file: &Path, copy: &Path, project: &Path) -> Result<()> {
        let original = read(file)?;
        let text = encoding::normalize(&original).map_err(Failure::cannot("compile", file))?;
        let scan::Scan { code, mut edits } = scan::scan(&text);
        let includes = includes::find(&code);
        edits.extend(void_main::edits(&code));
        edits.extend(renaming::edits(&code, &includes, &self.renamed));
        self.unquotable |= original.contains(&0);
        self.mended |= text != original || !edits.is_empty();
        for name in includes {
            let spelled = &text[name.clone()];
            if let Some(replacement) = self.redirect(spelled, [folder_of(file), project])? {
                edits.push((name, replacement.into_bytes()));
            }
        }
        let contents = [line_directive(file), apply(&text, edits)].concat();
        fs::create_dir_all(folder_of(copy))
            .and_then(|()| fs::write(copy, contents))
            .map_err(Failure::cannot("write", copy))
    }

    /// What an include, with its quotes or brackets, becomes in a copy.
    fn redirect(&mut self, spelled: &[u8], folders: [&Path; 2]) -> Result<Option<String>> {
        let name = &spelled[1..spelled.len() - 1];
        self.includes_windows |= name.eq_ignore_ascii_case(b"windows.h");
        self.includes_xlib |= name.starts_with(b"X11/") || name == b"GL/glx.h";
        let search: Vec<&Path> = folders.into_iter().chain(self.search.iter().map(PathBuf::as_path)).collect();
        Ok(match includes::resolve(name, spelled[0] == b'"', &search) {
            Target::Unknown => None,
            Target::System(proper) => {
                self.mended |= proper.as_bytes() != name || spelled[0] == b'"';
                Some(format!("<{proper}>"))
            }
            Target::Own { path, exact } => {
                self.mended |= !exact;
                Some(format!("\"../headers/{}\"", self.header(&path, folders[1])?))
            }
        })
    }

    fn header(&mut self, path: &Path, project: &Path) -> Result<String> {
        let real = path.canonicalize().map_err(Failure::cannot("read", path))?;
        if let Some(name) = self.headers.get(&real) {
            return Ok(name.clone());
        }
        let name = format!("{}.h", self.headers.len());
        self.headers.insert(real, name.clone());
        self.copy(path, &self.folder.join("headers").join(&name), project)?;
        Ok(name)
    }
}

fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(Path::new(""))
}

fn read(file: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match fs::File::open(file).and_then(|opened| opened.take(MAX_BYTES + 1).read_to_end(&mut bytes)) {
        Ok(length) if length as u64 <= MAX_BYTES => Ok(bytes),
        Ok(_) => {
            Err(Failure::new(FAILED, format!("{} is over the limit of 256 MiB for a source file", file.display())))
        }
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            Err(Failure::new(NOT_FOUND, format!("{}: no such file; check its name and folder", file.display())))
        }
        Err(error) => Err(Failure::cannot("read", file)(error)),
    }
}

fn line_directive(file: &Path) -> Vec<u8> {
    let escape = |&byte: &u8| match byte {
        b'"' | b'\\' | b'?' | ..b' ' | 0x7f.. => format!("\\{byte:03o}"),
        _ => char::from(byte).to_string(),
    };
    format!("#line 1 \"{}\"\n", file.as_os_str().as_encoded_bytes().iter().map(escape).collect::<String>()).into_bytes()
}

/// Of two edits that overlap, the one that starts first counts.
fn apply(text: &[u8], mut edits: Vec<Edit>) -> Vec<u8> {
    edits.sort_by_key(|(range, _)| range.start);
    let mut result = Vec::with_capacity(text.len());
    let mut done = 0;
    for (range, replacement) in edits {
        if range.start >= done {
            result.extend(&text[done..range.start]);
            result.extend(replacement);
            done = range.end;
        }
    }
    result.extend(&text[done..]);
    result
}
