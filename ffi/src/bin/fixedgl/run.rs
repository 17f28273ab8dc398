//! `fixedgl run`.

use crate::cli::{Flags, Run};
use crate::failure::{BAD_USAGE, CANNOT_RUN, Failure, NOT_FOUND, Result};
use crate::options::settings::Options;
use crate::runtime::{Runtime, SONAME};
use crate::source::Language;
use crate::{binary, compiler, supervise};
use std::ffi::{OsStr, OsString};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, io};

pub fn run(Run { flags, words }: Run) -> Result<u8> {
    let options = read_options(&flags)?;
    let runtime = Runtime::unpack()?;
    let sources: Vec<&Path> = words.iter().map(Path::new).take_while(|word| Language::of(word).is_some()).collect();
    let mut command = match sources.len() {
        0 => existing_program(&words[0], &words[1..])?,
        count => {
            let mut command =
                Command::new(compiler::build(&runtime, &sources, options.explain || options.probe.is_some())?);
            // A program that looks for its data beside argv[0] finds the source's folder.
            command.arg0(Path::new(".").join(sources[0].with_extension("")));
            command.args(words[count..].strip_prefix(&["--".into()]).unwrap_or(&words[count..]));
            command
        }
    };
    export(&flags, &options, &mut command);
    command.env("LD_LIBRARY_PATH", joined(Some(runtime.library_folder().into()), env::var_os("LD_LIBRARY_PATH")));
    if options.screenshot.is_some() || options.timeout.is_some() {
        supervise::run(command, &options, &runtime)
    } else {
        let error = command.exec();
        Err(cannot_start(&command, &error))
    }
}

pub fn cannot_start(command: &Command, error: &io::Error) -> Failure {
    let program = Path::new(command.get_program());
    let name = program.display();
    match error.kind() {
        io::ErrorKind::NotFound if !program.exists() => {
            Failure::new(NOT_FOUND, format!("{name}: no such file or command; give a .c or .cpp file, or a program"))
        }
        io::ErrorKind::NotFound if program.components().count() == 1 => {
            Failure::new(NOT_FOUND, format!("{name}: no such command on PATH; for the file here, write ./{name}"))
        }
        _ => Failure::new(CANNOT_RUN, format!("cannot run {name}: {error}; give a .c or .cpp file, or a program")),
    }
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
