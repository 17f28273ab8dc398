//! What a program took for granted of its first compiler, learnt from the errors of ours.
//!
//! Each remedy could break another program, so none is tried until an error asks for it.

use crate::diagnostics::{clashing_names, error_saying, missing_name, words};
use crate::failure::{Failure, Result};
use crate::source::Language;
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

/// The file that is compiled ahead of each source, with what it lacks.
const PRELUDE: &str = "fixedgl-prelude.h";

/// Each of its parts is switched on by this prefix and a name that the part defines.
const STAND_INS: &str = include_str!("stand_ins.h");
const SWITCH: &str = "FIXEDGL_LACKS_";

/// Headers that others bring in on Windows or macOS, with the names that programs use from them.
const HEADERS: [(&str, &str); 13] = [
    ("assert.h", "assert"),
    ("ctype.h", "isalnum isalpha isdigit islower isspace isupper tolower toupper"),
    ("float.h", "DBL_EPSILON DBL_MAX DBL_MIN FLT_EPSILON FLT_MAX FLT_MIN"),
    ("limits.h", "INT_MAX INT_MIN LONG_MAX SHRT_MAX UCHAR_MAX UINT_MAX USHRT_MAX"),
    (
        "math.h",
        "M_PI acos acosf asin asinf atan atan2 atan2f atanf ceil ceilf cos cosf exp expf fabs fabsf floor floorf \
         fmod fmodf log log10 logf pow powf round sin sinf sqrt sqrtf tan tanf",
    ),
    ("stdbool.h", "bool false true"),
    ("stdint.h", "int16_t int32_t int64_t int8_t uint16_t uint32_t uint64_t uint8_t"),
    ("stdio.h", "FILE fclose fopen fprintf fread fscanf getchar printf puts scanf sprintf sscanf stderr stdout"),
    ("stdlib.h", "RAND_MAX abs atof atoi calloc exit free malloc rand srand system"),
    ("string.h", "memcmp memcpy memset strcat strchr strcmp strcpy strlen strncmp strncpy strstr strtok"),
    ("time.h", "CLOCKS_PER_SEC clock clock_t time time_t"),
    ("windows.h", "APIENTRY BOOL BYTE CALLBACK DWORD FALSE LONG TRUE UINT WORD"),
    ("algorithm", "find reverse sort"),
];

/// Names that are the program's to define elsewhere, and that glibc, libstdc++ or our windows.h take.
const TAKEN: &str = "BOOL DWORD LONG array clock count distance finite fmax fmin function gamma getline hash index j0 \
    j1 jn link log2 move next pause prev random rank ratio read ref remainder round select signal sleep time \
    timezone trunc uint ulong ushort write y0 y1 yn";

/// What old Makefiles link only because GLUT once needed it.
const GLUTS_LIBRARIES: [&str; 4] = ["-lXmu", "-lXi", "-lXext", "-lX11"];

#[derive(Clone, Default, PartialEq)]
pub struct Remedies {
    headers: BTreeSet<&'static str>,
    stand_ins: BTreeSet<&'static str>,
    /// C++17 added `std::size`, `std::data` and `std::byte`, and removed `throw(...)`.
    before_cxx17: bool,
    /// The program's own uses of these names get another.
    pub renamed: BTreeSet<&'static str>,
    pub absent_libraries: BTreeSet<&'static str>,
}

/// One try at a build.
pub struct Attempt {
    /// The compiler's, which is 0 for success.
    pub status: u8,
    pub messages: Vec<u8>,
    /// The source file at which a build of several steps stopped.
    pub file: Option<PathBuf>,
    pub includes_windows: bool,
}

/// Builds until it works, or its errors suggest nothing new. Gives the attempt to tell the user of.
pub fn persevere(mut build: impl FnMut(&Remedies) -> Result<Attempt>) -> Result<Attempt> {
    let mut remedies = Remedies::default();
    let mut shown = build(&remedies)?;
    let mut messages = String::from_utf8_lossy(&shown.messages).into_owned();
    while shown.status != 0 && remedies.learn(&messages) {
        let attempt = build(&remedies)?;
        messages = String::from_utf8_lossy(&attempt.messages).into_owned();
        // An error that a remedy caused would only mislead.
        if attempt.status == 0 || !messages.contains(PRELUDE) {
            shown = attempt;
        }
    }
    Ok(shown)
}

/// The name, if it is one of Visual C's that a remedy supplies.
pub fn stand_in(name: &str) -> Option<&'static str> {
    words(STAND_INS).filter_map(|word| word.strip_prefix(SWITCH)).find(|known| *known == name)
}

impl Remedies {
    /// Says whether the messages suggest a remedy that has not been tried.
    fn learn(&mut self, messages: &str) -> bool {
        let before = self.clone();
        for line in messages.lines() {
            if let Some(name) = missing_name(line) {
                let declares = |(_, names): &&(&str, &'static str)| listed(names, name).is_some();
                self.headers.extend(HEADERS.iter().find(declares).map(|(header, _)| header));
                self.stand_ins.extend(stand_in(name));
            }
            self.renamed.extend(clashing_names(line).filter_map(|name| listed(TAKEN, name)));
            self.before_cxx17 |= error_saying(line, &["is ambiguous", "C++17 does not allow"]).is_some();
            let is_absent = |library: &&str| line.contains("find") && words(line).any(|word| word == &library[1..]);
            self.absent_libraries.extend(GLUTS_LIBRARIES.into_iter().filter(is_absent));
        }
        *self != before
    }

    /// The compiler's options. They may name a file that this writes into `folder`.
    pub fn flags(&self, language: Language, folder: &Path) -> Result<Vec<OsString>> {
        let mut flags = Vec::new();
        if self.before_cxx17 && language == Language::Cxx {
            flags.push("-std=gnu++14".into());
        }
        if !self.headers.is_empty() || !self.stand_ins.is_empty() {
            let path = folder.join(PRELUDE);
            fs::write(&path, self.prelude()).map_err(Failure::cannot("write", &path))?;
            flags.extend(["-include".into(), path.into()]);
        }
        Ok(flags)
    }

    fn prelude(&self) -> String {
        let includes = self.headers.iter().map(|header| match header.ends_with(".h") {
            true => format!("#include <{header}>\n"),
            false => format!("#ifdef __cplusplus\n#include <{header}>\n#endif\n"),
        });
        let switches = self.stand_ins.iter().map(|name| format!("#define {SWITCH}{name}\n"));
        switches.chain([STAND_INS.to_owned()]).chain(includes).collect()
    }
}

fn listed(names: &'static str, name: &str) -> Option<&'static str> {
    names.split_whitespace().find(|known| *known == name)
}
