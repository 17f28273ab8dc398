//! Where the command unpacks its library.

use crate::sample::{SOURCE, assert_draws};
use crate::support::{Running, Scratch, fixedgl_run, run};
use std::fs::{self, File, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

/// `fixedgl run PROGRAM` for a user with this home, whose temporary folder is `scratch`.
fn at_home(scratch: &Scratch, home: &Path, program: impl AsRef<Path>) -> Command {
    let mut command = fixedgl_run(program.as_ref());
    command.env_remove("XDG_CACHE_HOME").env_remove("XDG_RUNTIME_DIR").env_remove("LD_LIBRARY_PATH");
    command.env("HOME", home).env("TMPDIR", scratch.root());
    command
}

fn library_folder(scratch: &Scratch, home: &Path) -> PathBuf {
    run(at_home(scratch, home, "printenv").arg("LD_LIBRARY_PATH")).success().stdout.trim_end().into()
}

#[test]
fn any_home_folder_will_do() {
    let scratch = Scratch::new();
    let source = scratch.write("a.c", SOURCE);
    for (name, holds_cache) in [("José \"J\" O'Neil $5, `x`", true), ("a:b", false), ("a;b", false), ("$LIB", false)] {
        let home = scratch.path(name);
        fs::create_dir(&home).unwrap();
        assert_draws(&mut at_home(&scratch, &home, &source));
        assert_eq!(library_folder(&scratch, &home).starts_with(&home), holds_cache, "{name}");
    }
    // Nobody can make a folder in /proc, not even root.
    for home in [scratch.path("missing"), PathBuf::from("/proc"), PathBuf::new()] {
        assert_draws(&mut at_home(&scratch, &home, &source));
        assert!(library_folder(&scratch, &home).starts_with(scratch.root()));
    }
    assert!(!library_folder(&scratch, &scratch.path("missing")).starts_with(scratch.path("missing")));
}

#[test]
fn the_cache_is_private_and_an_open_one_is_passed_over() {
    let scratch = Scratch::new();
    let cache = scratch.path(".cache/fixedgl");
    assert!(library_folder(&scratch, scratch.root()).starts_with(&cache));
    assert_eq!(fs::metadata(&cache).unwrap().mode() & 0o777, 0o700);
    for open in [&cache, &scratch.path(".cache")] {
        fs::set_permissions(open, Permissions::from_mode(0o777)).unwrap();
        assert!(!library_folder(&scratch, scratch.root()).starts_with(&cache));
        fs::set_permissions(open, Permissions::from_mode(0o700)).unwrap();
    }
}

#[test]
fn a_warm_cache_is_not_rewritten_and_a_damaged_one_is_mended() {
    let scratch = Scratch::new();
    let folder = library_folder(&scratch, scratch.root());
    let library = folder.join("libfixedgl.so.1");
    let identity = || fs::metadata(&library).map(|found| (found.ino(), found.modified().unwrap())).unwrap();
    let first = identity();
    library_folder(&scratch, scratch.root());
    assert_eq!(identity(), first);

    fs::write(&library, "cut short").unwrap();
    fs::remove_file(folder.join("libglut.so.3.12")).unwrap();
    let program = scratch.compile_for_system(scratch.write("a.c", SOURCE), &[]);
    assert_draws(&mut at_home(&scratch, scratch.root(), program));
}

#[test]
fn runs_can_start_at_once_on_a_cold_cache() {
    let scratch = Scratch::new();
    let source =
        scratch.write("a.c", "#include <GL/glut.h>\nint main(int c, char **v) { return c > 1 ? glGetError() : 5; }");
    let runs: Vec<Running> = (0..6).map(|_| Running::start(&mut at_home(&scratch, scratch.root(), &source))).collect();
    for running in runs {
        running.finish().failure(5, &[]);
    }
}

#[test]
fn compiled_shaders_are_kept_where_the_variable_says() {
    let scratch = Scratch::new();
    let source = scratch.write("a.c", SOURCE);
    let draw = |value: &str| {
        let mut command = at_home(&scratch, scratch.root(), &source);
        assert_draws(command.env("FIXEDGL_SHADER_CACHE", value).current_dir(scratch.root()));
    };
    let kept = |folder: &Path| fs::read_dir(folder).map_or(0, Iterator::count);
    let default = library_folder(&scratch, scratch.root()).with_file_name("shaders");
    draw("off");
    draw("mine");
    assert_eq!([kept(&scratch.path("off")), kept(&scratch.path("mine")), kept(&default)], [0, 1, 0]);
    draw("");
    draw("");
    assert_eq!(kept(&default), 1);

    let file = fs::read_dir(&default).unwrap().next().unwrap().unwrap().path();
    let whole = fs::read(&file).unwrap();
    fs::write(&file, &whole[..whole.len() - 9]).unwrap();
    draw("");
    assert_eq!(fs::read(&file).unwrap().len(), whole.len(), "a damaged file is replaced");
}

#[test]
fn old_versions_and_builds_are_removed() {
    let scratch = Scratch::new();
    let cache = scratch.path(".cache/fixedgl");
    for index in 0..40 {
        for kind in ["versions", "builds"] {
            let folder = cache.join(kind).join(index.to_string());
            fs::create_dir_all(&folder).unwrap();
            File::open(folder).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
        }
    }
    for folder in [&cache, &scratch.path(".cache")] {
        fs::set_permissions(folder, Permissions::from_mode(0o700)).unwrap();
    }
    assert_draws(&mut at_home(&scratch, scratch.root(), scratch.write("a.c", SOURCE)));
    let count = |kind| fs::read_dir(cache.join(kind)).unwrap().count();
    assert_eq!((count("versions"), count("builds")), (4, 16));
}
