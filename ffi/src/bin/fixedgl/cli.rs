//! The command line and its help.

use crate::compare::Allowance;
use crate::options::settings::{SETTINGS, Setting};
use clap::{Arg, ArgAction, ArgMatches, Args, FromArgMatches, Parser, value_parser};
use std::ffi::OsString;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  fixedgl run spheres.c                          compile a GLUT program and show it
  fixedgl run glxgears                           run a program that is built already
  fixedgl run --explain black.c                  say why the scene is wrong
  fixedgl run --screenshot out.png spheres.c     save its first frame, with no display
  fixedgl compare expected.png out.png           check that picture
  make CC='fixedgl cc'                           build with an old Makefile";

const RUN_DETAILS: &str = "\
Options come before the program; all that follows it is the program's. A -- after the source files
ends their list. A program that is linked to libfixedgl reads the variables by itself.

Events of --input, separated by semicolons:
  key K...                  characters, Space, Enter, Escape, Tab, Backspace, Delete, Semicolon, Left,
                            Right, Up, Down, PageUp, PageDown, Home, End, Insert, F1 to F12;
                            each may follow Shift+, Ctrl+ or Alt+
  type TEXT                 each character as a key
  click X,Y [BUTTON]        left, middle, right, wheel-up or wheel-down; 0,0 is the top left corner
  drag X,Y X,Y [BUTTON]     press, move and release
  move X,Y                  move the pointer
  menu LABEL                choose an entry, as in Smooth or Shading/Smooth
  wait N                    let N frames of time pass

The compiler is CC or CXX, with CPPFLAGS, CFLAGS or CXXFLAGS, LDFLAGS and LDLIBS.
Compiled shaders are kept in the cache, unless a variable names a folder or is off [FIXEDGL_SHADER_CACHE].

Exit status: the program's own, or
    1  it did not compile, or ended before the frame of --screenshot
    2  an option is wrong
  124  it reached --timeout
  126  it cannot be run
  127  it, or the compiler, was not found";

/// Runs legacy OpenGL, GLU and GLUT programs on an OpenGL 3.3 core profile
#[derive(Parser)]
#[command(name = "fixedgl", version, after_help = EXAMPLES, arg_required_else_help = true)]
pub enum Cli {
    /// Compile and run C or C++ files, or run a command, with fixedgl as its GL
    #[command(
        override_usage = "fixedgl run [OPTIONS] FILE.c... [ARGS]...\n       fixedgl run [OPTIONS] COMMAND [ARGS]...",
        after_help = RUN_DETAILS
    )]
    Run(Run),
    /// Stand in for the C compiler, with fixedgl's headers and library in place of the system's
    #[command(disable_help_flag = true)]
    Cc {
        /// The compiler's own; -lglut, -lGLU and -lGL may stay
        #[arg(allow_hyphen_values = true, trailing_var_arg = true, required = true)]
        arguments: Vec<OsString>,
    },
    /// The same for the C++ compiler
    #[command(name = "c++", disable_help_flag = true)]
    Cxx {
        /// The compiler's own; -lglut, -lGLU and -lGL may stay
        #[arg(allow_hyphen_values = true, trailing_var_arg = true, required = true)]
        arguments: Vec<OsString>,
    },
    /// Compare two PNG pictures
    #[command(after_help = "Exit status: 0 when they match, 1 when they differ, 2 when they could not be compared")]
    Compare(Compare),
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub flags: Flags,
    /// Source files or a command, then the program's arguments
    #[arg(value_name = "PROGRAM", trailing_var_arg = true, required = true)]
    pub words: Vec<OsString>,
}

#[derive(Args)]
pub struct Compare {
    #[arg(value_name = "A.png")]
    pub first: PathBuf,
    #[arg(value_name = "B.png")]
    pub second: PathBuf,
    /// A pixel differs when a channel is off by more than this many levels of 255
    #[arg(long, value_name = "LEVELS", default_value_t = 0)]
    pub tolerance: u8,
    /// How many pixels may differ: a number, or a share such as 0.5%
    #[arg(long, value_name = "PIXELS", default_value = "0")]
    pub allow: Allowance,
    /// Write a picture with the differing pixels in red over a faded A
    #[arg(long, value_name = "OUT.png")]
    pub diff: Option<PathBuf>,
}

/// The options given to `run`, each with the value for its variable.
pub struct Flags(pub Vec<(&'static Setting, OsString)>);

impl Args for Flags {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args_override_self(true).args(SETTINGS.iter().map(|setting| {
            let help = format!("{} [{}]", setting.help, setting.variable);
            let flag = Arg::new(setting.flag).long(setting.flag).help(help).value_parser(value_parser!(OsString));
            match setting.value_name {
                "" => flag.action(ArgAction::Set).num_args(0).default_missing_value("1"),
                name => flag.value_name(name).allow_negative_numbers(true),
            }
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |setting: &'static Setting| Some((setting, matches.get_one::<OsString>(setting.flag)?.clone()));
        Ok(Self(SETTINGS.iter().filter_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
