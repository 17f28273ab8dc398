//! Drives the system's C and C++ compilers as forgivingly as old course programs need.

use crate::failure::{Failure, NOT_FOUND, Result, shell_status};
use crate::lacking;
use crate::remedies::Attempt;
use crate::runtime::Runtime;
use crate::source::{Language, Sources};
use std::env;
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};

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

/// Visual C's keywords. The names are reserved, so no program has another use for them.
const KEYWORDS: &[&str] = &[
    "-D__cdecl=",
    "-D__stdcall=",
    "-D__declspec(what)=",
    "-D__forceinline=inline",
    "-D_inline=inline",
    "-D__int8=char",
    "-D__int16=short",
    "-D__int32=int",
    "-D__int64=long long",
];

/// The compiler for a language, with the dialect of old programs and our headers.
pub fn command(language: Language, runtime: &Runtime) -> Result<Command> {
    let mut command = bare_command(language);
    command.args(if language == Language::C { C_DIALECT } else { CXX_DIALECT }).args(KEYWORDS);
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
pub fn attempt(command: &mut Command, sources: &Sources) -> Result<Attempt> {
    // The messages are searched for English words.
    command.env("LANGUAGE", "en").stderr(Stdio::piped()).stdout(Stdio::inherit());
    let output = command.output().map_err(|error| {
        let name = command.get_program().display();
        let remedy = "install a C and C++ compiler (on Debian: apt install build-essential), or name one in CC and CXX";
        Failure::new(NOT_FOUND, format!("cannot run the compiler {name}: {error}; {remedy}"))
    })?;
    Ok(Attempt {
        status: shell_status(output.status),
        messages: output.stderr,
        file: None,
        includes_windows: sources.includes_windows,
    })
}

/// Shows a compiler's messages, and after a failure the reason for each call that we lack.
pub fn relay(attempt: &Attempt) {
    // After any message, GCC before 14 remarks on an option of ours that only later versions know.
    let is_remark = |line: &[u8]| String::from_utf8_lossy(line).contains("-Wno-return-mismatch");
    let lines = attempt.messages.split_inclusive(|&byte| byte == b'\n').filter(|line| !is_remark(line));
    let shown = lines.collect::<Vec<_>>().concat();
    // With standard error closed there is nobody to tell.
    let _ = io::stderr().write_all(shown.strip_suffix(b"At top level:\n").unwrap_or(&shown));
    if attempt.status != 0 {
        lacking::report_from_diagnostics(&String::from_utf8_lossy(&attempt.messages), attempt.includes_windows);
    }
}

/// The compiler that `CC` or `CXX` names, with no options of ours.
pub fn bare_command(language: Language) -> Command {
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

pub fn accepts(language: Language, flag: &str) -> bool {
    let mut command = bare_command(language);
    command.args([flag, "-fsyntax-only", "-x", language.name(), "-"]);
    command.output().is_ok_and(|output| output.status.success())
}

/// A variable split at white space. No shell reads it.
pub fn words(variable: &str) -> Vec<OsString> {
    env::var(variable).unwrap_or_default().split_whitespace().map(OsString::from).collect()
}
