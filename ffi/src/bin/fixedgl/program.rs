//! Builds the program of `fixedgl run` from its source files.

use crate::compiler::{self, accepts, attempt, bare_command, include_folders, words};
use crate::diagnostics::missing_name;
use crate::failure::{FAILED, Failure, Result};
use crate::remedies::{Attempt, Remedies, persevere};
use crate::runtime::{Runtime, SONAME};
use crate::source::{Language, Sources};
use crate::{binary, lacking};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// GCC 13 and Clang trap where a C++ function ends without `return`. Each knows only its own switch.
const FALL_OFF_THE_END: [&str; 2] = ["-fno-unreachable-traps", "-fno-strict-return"];

/// Builds a program in the cache. `debug` keeps every call's file and line.
pub fn build(runtime: &Runtime, files: &[&Path], debug: bool) -> Result<PathBuf> {
    let scratch = runtime.scratch()?;
    let folder = scratch.path();
    let program = folder.join("bin").join(files[0].file_stem().unwrap_or_default());
    fs::create_dir(folder.join("bin")).map_err(Failure::cannot("write to", folder))?;
    let search = include_folders(&["CPPFLAGS", "CFLAGS", "CXXFLAGS"].map(words).concat());
    let outcome = persevere(|remedies| {
        let sources = Sources::new(folder, search.clone(), remedies.renamed.clone());
        Build { runtime, folder, remedies, sources, debug, alone: files.len() == 1 }.all(files, &program)
    })?;
    compiler::relay(&outcome);
    if outcome.status != 0 {
        return Err(Failure::new(FAILED, verdict(&outcome)));
    }
    lacking::report_later_gl(&binary::imports(&program));
    // The program replaces this process, so a later run removes the folder.
    let _ = scratch.keep();
    Ok(program)
}

fn verdict(failed: &Attempt) -> String {
    let lacks_main = String::from_utf8_lossy(&failed.messages).lines().any(|line| missing_name(line) == Some("main"));
    match &failed.file {
        Some(file) => format!("{} did not compile", file.display()),
        None if lacks_main => {
            "these files have no main function; name the one that has, or rewrite WinMain as main".into()
        }
        None => "the program did not link; name all of its source files".into(),
    }
}

struct Build<'a> {
    runtime: &'a Runtime,
    folder: &'a Path,
    remedies: &'a Remedies,
    sources: Sources,
    debug: bool,
    /// The program has one source file.
    alone: bool,
}

impl Build<'_> {
    /// Stops at the first step that fails.
    fn all(&mut self, files: &[&Path], program: &Path) -> Result<Attempt> {
        let objects: Vec<PathBuf> = (0..files.len()).map(|index| self.folder.join(format!("{index}.o"))).collect();
        let mut link_as = Language::C;
        let mut messages = Vec::new();
        for (file, object) in files.iter().zip(&objects) {
            let (language, compiled) = self.compile(file, object)?;
            if compiled.status != 0 {
                return Ok(Attempt { file: Some(file.into()), ..compiled });
            }
            messages.extend(compiled.messages);
            link_as = link_as.max(language);
        }
        let linked = self.link(link_as, &objects, program)?;
        messages.extend(linked.messages);
        Ok(Attempt { messages, ..linked })
    }

    /// Also gives the language that the file turned out to be in.
    fn compile(&mut self, file: &Path, object: &Path) -> Result<(Language, Attempt)> {
        let copy = self.sources.prepare(file)?.path;
        let compile_as = |language| attempt(&mut self.compile_command(language, file, &copy, object)?, &self.sources);
        let language = Language::of(file).unwrap_or(Language::C);
        let first = compile_as(language)?;
        // `.C` is C to Windows and C++ to Unix.
        if first.status != 0
            && file.extension().is_some_and(|extension| extension == "C")
            && let Ok(second @ Attempt { status: 0, .. }) = compile_as(Language::Cxx)
        {
            return Ok((Language::Cxx, second));
        }
        Ok((language, first))
    }

    fn compile_command(&self, language: Language, file: &Path, copy: &Path, object: &Path) -> Result<Command> {
        let mut command = compiler::command(language, self.runtime)?;
        command.args(self.remedies.flags(language, self.folder)?).args(["-w", "-fno-strict-aliasing", "-fwrapv"]);
        // Otherwise a program's own function `read` or `write` replaces the C library's, for the driver too.
        command.arg("-fvisibility=hidden");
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

    fn link(&self, language: Language, objects: &[PathBuf], program: &Path) -> Result<Attempt> {
        let mut command = bare_command(language);
        command.args(words(language.flags_variable())).args(words("LDFLAGS")).args(objects).arg("-o").arg(program);
        command.arg(self.runtime.library_folder().join(SONAME)).args(words("LDLIBS")).args(["-lm", "-pthread"]);
        if self.sources.includes_xlib {
            command.arg("-lX11");
        }
        attempt(&mut command, &self.sources)
    }
}
