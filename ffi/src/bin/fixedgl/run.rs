//! `fixedgl run`.

use crate::cli::{Flags, Run};
use crate::failure::{BAD_USAGE, Failure, Result, cannot_start};
use crate::options::settings::{Options, SHADER_CACHE_VARIABLE};
use crate::runtime::{Runtime, SONAME};
use crate::source::Language;
use crate::{binary, program, supervise};
use std::env;
use std::ffi::{OsStr, OsString};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn run(Run { flags, words }: Run) -> Result<u8> {
    let options = read_options(&flags)?;
    let runtime = Runtime::unpack()?;
    let (sources, arguments) = split_sources(&words);
    let mut command = match sources.first() {
        None => existing_program(&words[0], &words[1..])?,
        Some(first) => {
            let mut command =
                Command::new(program::build(&runtime, &sources, options.explain || options.probe.is_some())?);
            // A program that looks for its data beside argv[0] finds the source's folder.
            command.arg0(Path::new(".").join(first.with_extension(""))).args(arguments);
            command
        }
    };
    export(&flags, &options, &mut command);
    if env::var_os(SHADER_CACHE_VARIABLE).is_none_or(|value| value.is_empty()) {
        command.env(SHADER_CACHE_VARIABLE, runtime.shader_folder());
    }
    command.env("LD_LIBRARY_PATH", joined(Some(runtime.library_folder().into()), env::var_os("LD_LIBRARY_PATH")));
    if options.screenshot.is_some() || options.timeout.is_some() {
        supervise::run(command, &options, &runtime)
    } else {
        let error = command.exec();
        Err(cannot_start(&command, &error))
    }
}

/// The source files, and the program's arguments. `fixedgl run *` names headers too, which are passed over.
fn split_sources(words: &[OsString]) -> (Vec<&Path>, &[OsString]) {
    let is_header = |word: &Path| {
        word.extension().is_some_and(|end| ["h", "hpp"].iter().any(|known| end.eq_ignore_ascii_case(known)))
    };
    let count = words.iter().map(Path::new).take_while(|word| Language::of(word).is_some() || is_header(word)).count();
    let (files, rest) = words.split_at(count);
    let sources = files.iter().map(Path::new).filter(|file| !is_header(file)).collect();
    (sources, rest.strip_prefix(&["--".into()]).unwrap_or(rest))
}

/// Flags go over variables. Any mistake shows here, before anything is compiled.
fn read_options(flags: &Flags) -> Result<Options> {
    let overridden = |variable: &str| flags.0.iter().any(|(setting, _)| setting.variable == variable);
    let mut options = Options::from_variables(|name| env::var_os(name).filter(|_| !overridden(name)))
        .map_err(|message| Failure::new(BAD_USAGE, message))?;
    for (setting, value) in &flags.0 {
        (setting.apply)(&mut options, value)
            .map_err(|reason| Failure::new(BAD_USAGE, format!("--{} {}: {reason}", setting.flag, value.display())))?;
    }
    if let Some(picture) = &options.screenshot {
        check_screenshot(picture)
            .map_err(|reason| Failure::new(BAD_USAGE, format!("cannot save {}: {reason}", picture.display())))?;
    }
    Ok(options)
}

fn check_screenshot(picture: &Path) -> std::result::Result<(), &'static str> {
    if Language::of(picture).is_some() {
        Err("that is a source file's name; write --screenshot OUT.png FILE.c")
    } else if picture.is_dir() {
        Err("it is a folder; name a PNG file")
    } else if !picture.parent().is_some_and(Path::is_dir) {
        Err("its folder does not exist; create it first")
    } else {
        Ok(())
    }
}

fn export(flags: &Flags, options: &Options, command: &mut Command) {
    command.envs(flags.0.iter().map(|(setting, value)| (setting.variable, value)));
    // These go in full, since a script may change its folder before it starts the program.
    for (variable, path) in
        [("FIXEDGL_SCREENSHOT", &options.screenshot), ("FIXEDGL_DUMP_SHADERS", &options.dump_shaders)]
    {
        command.envs(path.iter().map(|path| (variable, path)));
    }
}

fn existing_program(name: &OsStr, arguments: &[OsString]) -> Result<Command> {
    let mut command = Command::new(name);
    command.args(arguments);
    if let Some(path) = locate(name)
        && binary::inspect(&path)?.bypasses_search_path
    {
        // By name, not by path: LD_PRELOAD cannot hold a space.
        command.env("LD_PRELOAD", joined(env::var_os("LD_PRELOAD"), Some(SONAME.into())));
    }
    Ok(command)
}

fn locate(name: &OsStr) -> Option<PathBuf> {
    if name.as_encoded_bytes().contains(&b'/') {
        return Some(name.into());
    }
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(name)).find(|path| path.is_file())
}

/// An empty entry in a search path would mean the current folder.
fn joined(first: Option<OsString>, second: Option<OsString>) -> OsString {
    let parts: Vec<OsString> = [first, second].into_iter().flatten().filter(|part| !part.is_empty()).collect();
    parts.join(OsStr::new(":"))
}
