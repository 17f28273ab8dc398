//! `fixedgl cc` and `fixedgl c++`.

use crate::failure::{Failure, Result};
use crate::remedies::{Attempt, Remedies, persevere};
use crate::runtime::{PAYLOAD, Runtime, SONAME};
use crate::source::{Language, Sources};
use crate::{binary, compiler, lacking, private};
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

/// What Linux, MinGW and Xcode Makefiles link for GL, after `-l` or `-framework`.
const OURS: &str = "GL GLU glut OpenGL GLX EGL GLEW \
    freeglut freeglut_static gdi32 glaux glew32 glew32s glu32 glut32 opengl32 winmm \
    Carbon Cocoa Foundation GLUT";

/// Options whose value is the next word, and might look like a source file.
const TAKE_A_VALUE: [&str; 7] = ["-o", "-include", "-imacros", "-MF", "-MT", "-MQ", "-Xlinker"];
const STOP_BEFORE_LINKING: [&str; 6] = ["-c", "-S", "-E", "-M", "-MM", "-fsyntax-only"];

pub fn run(driver: Language, arguments: Vec<OsString>) -> Result<u8> {
    let runtime = Runtime::unpack()?;
    let scratch = runtime.scratch()?;
    let arguments = without_gl_libraries(arguments);
    let library = if links(&arguments) { library_flags(&runtime)? } else { Vec::new() };
    let compile = |remedies: &Remedies| attempt(driver, &arguments, &library, remedies, &runtime, scratch.path());
    // Standard input can be read only once.
    let outcome =
        if arguments.iter().any(|word| word == "-") { compile(&Remedies::default()) } else { persevere(compile) }?;
    compiler::relay(&outcome);
    if links(&arguments) && outcome.status == 0 {
        let named = arguments.iter().skip_while(|word| *word != "-o").nth(1);
        lacking::report_later_gl(&binary::imports(named.map_or(Path::new("a.out"), Path::new)));
    }
    Ok(outcome.status)
}

fn attempt(
    driver: Language,
    arguments: &[OsString],
    library: &[OsString],
    remedies: &Remedies,
    runtime: &Runtime,
    folder: &Path,
) -> Result<Attempt> {
    // Files that are compiled apart would not agree on a new name.
    let renamed = if links(arguments) { remedies.renamed.clone() } else { Default::default() };
    let mut sources = Sources::new(folder, compiler::include_folders(arguments), renamed);
    let files = source_positions(arguments);
    let has_cxx = files.iter().any(|&at| Language::of(Path::new(&arguments[at])) == Some(Language::Cxx));
    let language = if has_cxx { Language::Cxx } else { driver };
    let mut command = compiler::command(language, runtime)?;
    // Rules for make must name the user's files, not copies.
    let writes_rules = arguments.iter().any(|word| word.as_encoded_bytes().starts_with(b"-M"));
    if !writes_rules {
        command.args(remedies.flags(language, folder)?);
    }
    for (at, word) in arguments.iter().enumerate() {
        if files.contains(&at) && !writes_rules {
            add_source(&mut command, &mut sources, Path::new(word))?;
        } else if !remedies.absent_libraries.iter().any(|absent| word == absent) {
            command.arg(word);
        }
    }
    compiler::attempt(command.args(library).stdin(Stdio::inherit()), &sources)
}

fn without_gl_libraries(arguments: Vec<OsString>) -> Vec<OsString> {
    let is_ours = |name: &OsStr| OURS.split_whitespace().any(|ours| name == ours);
    let mut kept = Vec::new();
    let mut words = arguments.into_iter().peekable();
    while let Some(word) = words.next() {
        let joined = word.to_str().and_then(|word| word.strip_prefix("-l")).is_some_and(|name| is_ours(name.as_ref()));
        let apart = (word == "-l" || word == "-framework") && words.next_if(|name| is_ours(name)).is_some();
        if !joined && !apart && word != "-mwindows" {
            kept.push(word);
        }
    }
    kept
}

fn source_positions(arguments: &[OsString]) -> Vec<usize> {
    let is_value = |at: usize| at > 0 && TAKE_A_VALUE.iter().any(|option| arguments[at - 1] == *option);
    let is_source = |word: &Path| !is_option(word.as_ref()) && Language::of(word).is_some() && word.is_file();
    (0..arguments.len()).filter(|&at| !is_value(at) && is_source(Path::new(&arguments[at]))).collect()
}

fn is_option(word: &OsStr) -> bool {
    word.as_encoded_bytes().starts_with(b"-") && word != "-"
}

/// With no input, as in `cc --version`, the library would become one.
fn links(arguments: &[OsString]) -> bool {
    let stops = arguments.iter().any(|word| STOP_BEFORE_LINKING.iter().any(|option| word == option));
    !stops && !arguments.iter().all(|word| is_option(word))
}

/// The user's own file goes to the compiler unless it has to be mended.
fn add_source(command: &mut Command, sources: &mut Sources, file: &Path) -> Result<()> {
    let prepared = sources.prepare(file)?;
    if prepared.mended {
        command.args(sources.flags_for(file)).arg(prepared.path);
    } else {
        command.arg(file);
    }
    Ok(())
}

fn library_flags(runtime: &Runtime) -> Result<Vec<OsString>> {
    let lasting = lasting_library_folder()?;
    let folder = lasting.clone().unwrap_or_else(|| runtime.library_folder());
    let mut flags = vec!["-x".into(), "none".into(), folder.join(SONAME).into(), "-lm".into()];
    if lasting.is_some() {
        // DT_RUNPATH lets `fixedgl run` supply its own copy. -Xlinker keeps a comma in the path whole.
        flags.extend(["-Wl,--enable-new-dtags", "-Xlinker", "-rpath", "-Xlinker"].map(OsString::from));
        flags.push(folder.into());
    } else {
        eprintln!(
            "fixedgl: there is no lasting folder for the library; start the program with `fixedgl run`, or set XDG_DATA_HOME"
        );
    }
    Ok(flags)
}

/// The program must go on working when the cache is emptied.
fn lasting_library_folder() -> Result<Option<PathBuf>> {
    let is_current = |folder: &Path| fs::read(folder.join(SONAME)).is_ok_and(|found| found == PAYLOAD.library);
    let installed = env::current_exe().ok().and_then(|command| Some(command.parent()?.parent()?.join("lib")));
    if let Some(folder) = installed.filter(|folder| private::loader_can_search(folder) && is_current(folder)) {
        return Ok(Some(folder));
    }
    let Some(folder) = private::data_folder().map(|data| data.join("lib")) else { return Ok(None) };
    if !is_current(&folder) {
        private::write_atomically(&folder.join(SONAME), PAYLOAD.library)
            .map_err(Failure::cannot("write to", &folder))?;
    }
    Ok(Some(folder))
}
