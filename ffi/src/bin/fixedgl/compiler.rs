//! Drives the system's C and C++ compilers as forgivingly as old course programs need.

use crate::failure::{FAILED, Failure, NOT_FOUND, Result};
use crate::runtime::{Runtime, SONAME};
use crate::source::{Language, Sources};
use crate::{binary, lacking};
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::{env, fs};

/// What compilers of the time accepted, and newer ones refuse or optimise away.
const C_DIALECT: &[&str] = &[
    "-std=gnu17",
    "-fcommon",
    "-Wno-implicit-function-declaration",
    "-Wno-implicit-int",
    "-Wno-int-conversion",
    "-Wno-incompatible-pointer-types",
    "-Wno-return-type",
    "-Wno-return-mismatch",
];
const CXX_DIALECT: &[&str] = &["-std=gnu++17", "-fpermissive", "-Wno-narrowing", "-Wno-register", "-Wno-write-strings"];

/// GCC 13 and Clang trap where a C++ function ends without `return`. Each knows only its own switch.
const FALL_OFF_THE_END: [&str; 2] = ["-fno-unreachable-traps", "-fno-strict-return"];

/// The compiler for a language, with the dialect of old programs and our headers.
pub fn command(language: Language, runtime: &Runtime) -> Result<Command> {
    let mut command = bare_command(language);
    command.args(if language == Language::C { C_DIALECT } else { CXX_DIALECT });
    for folder in runtime.include_folders()? {
        command.arg("-isystem").arg(folder);
    }
    Ok(command)
}

/// The folders that `-I` options name.
pub fn include_folders(arguments: &[OsString]) -> Vec<PathBuf> {
    let folder = |(at, word): (usize, &OsString)| match word.as_encoded_bytes().strip_prefix(b"-I")? {
        [] => arguments.get(at + 1).map(PathBuf::from),
        joined => Some(OsStr::from_bytes(joined).into()),
    };
    arguments.iter().enumerate().filter_map(folder).collect()
}

/// Runs a compiler and keeps its messages.
pub fn output(command: &mut Command) -> Result<Output> {
    // The messages are searched for English words.
    command.env("LANGUAGE", "en").stderr(Stdio::piped()).stdout(Stdio::inherit()).output().map_err(|error| {
        let name = command.get_program().display();
        let remedy = "install a C and C++ compiler (on Debian: apt install build-essential), or name one in CC and CXX";
        Failure::new(NOT_FOUND, format!("cannot run the compiler {name}: {error}; {remedy}"))
    })
}

/// Shows a compiler's messages, and after a failure the reason for each call that we lack.
pub fn relay(output: &Output, sources: &Sources) {
    // With standard error closed there is nobody to tell.
    let _ = io::stderr().write_all(&output.stderr);
    if !output.status.success() {
        lacking::report_from_diagnostics(&String::from_utf8_lossy(&output.stderr), sources.includes_windows);
    }
}

/// Builds a program in the cache. `debug` keeps every call's file and line.
pub fn build(runtime: &Runtime, files: &[&Path], debug: bool) -> Result<PathBuf> {
    let scratch = runtime.scratch()?;
    let mut build = Build {
        runtime,
        sources: Sources::new(
            scratch.path(),
            include_folders(&[words("CPPFLAGS"), words("CFLAGS"), words("CXXFLAGS")].concat()),
        ),
        debug,
        alone: files.len() == 1,
    };
    let mut link_as = Language::C;
    let mut objects = Vec::new();
    for (index, file) in files.iter().enumerate() {
        objects.push(scratch.path().join(format!("{index}.o")));
        if build.compile(file, &objects[index])? == Language::Cxx {
            link_as = Language::Cxx;
        }
    }
    let program = scratch.path().join("bin").join(files[0].file_stem().unwrap_or_default());
    fs::create_dir(scratch.path().join("bin")).map_err(Failure::cannot("write to", scratch.path()))?;
    build.link(link_as, &objects, &program)?;
    lacking::report_later_gl(&binary::imports(&program));
    // The program replaces this process, so a later run removes the folder.
    let _ = scratch.keep();
    Ok(program)
}

struct Build<'a> {
    runtime: &'a Runtime,
    sources: Sources,
    debug: bool,
    /// The program has one source file.
    alone: bool,
}

impl Build<'_> {
    /// Gives the language that the file turned out to be in.
    fn compile(&mut self, file: &Path, object: &Path) -> Result<Language> {
        let copy = self.sources.prepare(file)?.path;
        let language = Language::of(file).unwrap_or(Language::C);
        let first = output(&mut self.compile_command(language, file, &copy, object)?)?;
        // `.C` is C to Windows and C++ to Unix.
        if !first.status.success() && file.extension().is_some_and(|extension| extension == "C") {
            let second = output(&mut self.compile_command(Language::Cxx, file, &copy, object)?);
            if second.is_ok_and(|second| second.status.success()) {
                return Ok(Language::Cxx);
            }
        }
        self.check(&first, &format!("{} did not compile", file.display())).map(|()| language)
    }

    fn compile_command(&self, language: Language, file: &Path, copy: &Path, object: &Path) -> Result<Command> {
        let mut command = command(language, self.runtime)?;
        command.args(["-w", "-fno-strict-aliasing", "-fwrapv"]);
        // An optimised C++ function that lacks its `return` runs on into the next one.
        command.arg(if self.debug || language == Language::Cxx { "-O0" } else { "-O2" });
        if self.debug {
            command.arg("-g");
        }
        match language {
            // A plain `inline` function needs its own copy where the compiler does not inline it.
            Language::C => command.args(self.alone.then_some("-fgnu89-inline")),
            Language::Cxx => command.args(FALL_OFF_THE_END.into_iter().find(|flag| accepts(language, flag))),
        };
        command.args(self.sources.flags_for(file)).args(words("CPPFLAGS")).args(words(language.flags_variable()));
        command.args(["-c", "-x", language.name()]).arg(copy).arg("-o").arg(object);
        Ok(command)
    }

    fn link(&self, language: Language, objects: &[PathBuf], program: &Path) -> Result<()> {
        let mut command = bare_command(language);
        command.args(words(language.flags_variable())).args(words("LDFLAGS")).args(objects).arg("-o").arg(program);
        command.arg(self.runtime.library_folder().join(SONAME)).args(words("LDLIBS")).args(["-lm", "-pthread"]);
        if self.sources.includes_xlib {
            command.arg("-lX11");
        }
        self.check(&output(&mut command)?, "the program did not link; name all of its source files")
    }

    fn check(&self, output: &Output, message: &str) -> Result<()> {
        relay(output, &self.sources);
        if output.status.success() { Ok(()) } else { Err(Failure::new(FAILED, message)) }
    }
}

fn bare_command(language: Language) -> Command {
    let (variable, default) = if language == Language::C { ("CC", "cc") } else { ("CXX", "c++") };
    let chosen = words(variable);
    // Under `make CC='fixedgl cc'` the variable names this command.
    let is_us = chosen.iter().any(|word| word.as_encoded_bytes().windows(7).any(|part| part == b"fixedgl"))
        && chosen.last().is_some_and(|word| word == "cc" || word == "c++");
    let (program, arguments) = match chosen.split_first() {
        Some((program, arguments)) if !is_us => (program.clone(), arguments),
        _ => (default.into(), &[][..]),
    };
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::null());
    command
}

fn accepts(language: Language, flag: &str) -> bool {
    let mut command = bare_command(language);
    command.args([flag, "-fsyntax-only", "-x", language.name(), "-"]);
    command.output().is_ok_and(|output| output.status.success())
}

/// A variable split at white space. No shell reads it.
fn words(variable: &str) -> Vec<OsString> {
    env::var(variable).unwrap_or_default().split_whitespace().map(OsString::from).collect()
}
