//! What an executable's ELF tables say about how it will find GL.

use crate::failure::{CANNOT_RUN, Failure, Result};
use crate::lacking;
use crate::runtime::{PAYLOAD, REPLACED};
use elf::endian::AnyEndian;
use elf::{ElfBytes, ElfStream, abi};
use std::fs::File;
use std::path::Path;

#[derive(Default)]
pub struct Binary {
    /// Its DT_RPATH, which the loader searches before LD_LIBRARY_PATH, holds a GL library.
    pub bypasses_search_path: bool,
}

type Stream = ElfStream<AnyEndian, File>;

/// Refuses a program that could only get the system's GL. A script, or a damaged file, is left to the system.
pub fn inspect(path: &Path) -> Result<Binary> {
    let Some(mut program) = open(path) else { return Ok(Binary::default()) };
    let Some(dynamic) = Dynamic::read(&mut program) else { return Ok(Binary::default()) };
    let uses_gl = dynamic.needed.iter().any(|name| REPLACED.contains(&name.as_str()));
    if uses_gl && library().is_some_and(|ours| ours.ehdr.e_machine != program.ehdr.e_machine) {
        let message =
            format!("{} was built for another processor than fixedgl; run its source instead", path.display());
        return Err(Failure::new(CANNOT_RUN, message));
    }
    if uses_gl {
        warn_of_unresolved(&imports_of(&mut program));
    }
    let origin = path.canonicalize().unwrap_or_default().parent().unwrap_or(path).to_string_lossy().into_owned();
    let folders = dynamic.rpath.replace("${ORIGIN}", &origin).replace("$ORIGIN", &origin);
    let holds_gl = |folder: &str| REPLACED.iter().any(|name| Path::new(folder).join(name).exists());
    Ok(Binary { bypasses_search_path: folders.split(':').filter(|folder| !folder.is_empty()).any(holds_gl) })
}

/// The functions that an executable expects from its libraries.
pub fn imports(path: &Path) -> Vec<String> {
    open(path).map(|mut program| imports_of(&mut program)).unwrap_or_default()
}

/// Whether our library has this symbol.
pub fn is_exported(name: &str) -> bool {
    thread_local! {
        static TABLES: Option<elf::CommonElfData<'static, AnyEndian>> = library().and_then(|ours| ours.find_common_data().ok());
    }
    TABLES.with(|tables| {
        let Some(elf::CommonElfData {
            gnu_hash: Some(hash), dynsyms: Some(symbols), dynsyms_strs: Some(names), ..
        }) = tables
        else {
            return true;
        };
        matches!(hash.find(name.as_bytes(), symbols, names), Ok(Some(_)))
    })
}

/// The loader would stop at these with a bare "undefined symbol".
fn warn_of_unresolved(imports: &[String]) {
    for name in imports.iter().filter(|name| lacking::is_of_replaced_library(name) && !is_exported(name)) {
        lacking::report(name);
    }
}

fn library() -> Option<ElfBytes<'static, AnyEndian>> {
    ElfBytes::minimal_parse(PAYLOAD.library).ok()
}

fn open(path: &Path) -> Option<Stream> {
    // Opening a pipe would wait for a writer.
    path.is_file().then(|| Stream::open_stream(File::open(path).ok()?).ok())?
}

fn imports_of(program: &mut Stream) -> Vec<String> {
    let Ok(Some((symbols, names))) = program.dynamic_symbol_table() else { return Vec::new() };
    let wanted = symbols.iter().filter(|symbol| symbol.is_undefined() && symbol.st_bind() == abi::STB_GLOBAL);
    wanted.filter_map(|symbol| Some(names.get(symbol.st_name as usize).ok()?.to_owned())).collect()
}

struct Dynamic {
    needed: Vec<String>,
    /// Empty when a DT_RUNPATH overrides it.
    rpath: String,
}

impl Dynamic {
    fn read(program: &mut Stream) -> Option<Self> {
        let entries: Vec<_> = program.dynamic().ok()??.iter().map(|entry| (entry.d_tag, entry.d_val())).collect();
        let (_, names) = program.dynamic_symbol_table().ok()??;
        let strings = |tag: i64| -> Vec<String> {
            let tagged = entries.iter().filter(|entry| entry.0 == tag);
            tagged.filter_map(|entry| Some(names.get(entry.1 as usize).ok()?.to_owned())).collect()
        };
        let rpath = if strings(abi::DT_RUNPATH).is_empty() { strings(abi::DT_RPATH).join(":") } else { String::new() };
        Some(Self { needed: strings(abi::DT_NEEDED), rpath })
    }
}
