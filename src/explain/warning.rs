//! What is said about a mistake.

use std::fmt;
use std::path::PathBuf;

macro_rules! warning_kinds {
    ($($(#[$meta:meta])* $variant:ident = $name:literal,)*) => {
        /// The mistakes that [`Context::explain`](crate::Context::explain) notices.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum WarningKind {
            $($(#[$meta])* #[doc(alias = $name)] $variant,)*
        }

        impl WarningKind {
            /// The name in brackets in a printed warning, such as `no-light`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

warning_kinds! {
    /// A call was refused.
    GlError = "gl-error",
    /// Lighting is on, no light is enabled, and nothing emits.
    NoLight = "no-light",
    /// An enabled light has no colour.
    BlackLight = "black-light",
    /// Normals are far from unit length in eye space.
    NormalLength = "normal-length",
    /// Lit faces that point different ways share one normal.
    MissingNormals = "missing-normals",
    /// The current colour changes between lit draws and has no effect.
    ColorIgnored = "color-ignored",
    /// A material colour is set that `GL_COLOR_MATERIAL` replaces.
    MaterialOverridden = "material-overridden",
    /// A spot or a near light falls inside a polygon and misses its vertices.
    LightBetweenVertices = "light-between-vertices",
    /// The view is in the projection matrix while lighting or fog is on.
    CameraInProjection = "camera-in-projection",
    /// An enabled texture lacks the levels that its filter needs.
    IncompleteTexture = "incomplete-texture",
    /// `GL_REPLACE` or `GL_DECAL` discards a lit colour.
    TextureHidesLighting = "texture-hides-lighting",
    /// The colour was set after the raster position, so the text has another.
    RasterColor = "raster-color",
    /// The depth test is on with no depth buffer, or with one that is not cleared.
    NoDepthBuffer = "no-depth-buffer",
    /// A frame was drawn and neither swapped nor flushed.
    NotPresented = "not-presented",
    /// A whole frame's geometry was clipped or culled.
    NothingVisible = "nothing-visible",
}

/// A line of the program's source.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Location {
    /// As the debug information has it.
    pub file: PathBuf,
    /// Counted from 1.
    pub line: u32,
}

impl Location {
    fn source_line(&self) -> Option<String> {
        // The path comes from the program's debug information, and a pipe would block.
        let text = self.file.is_file().then(|| std::fs::read(&self.file).ok())??;
        let line = text.split(|byte| *byte == b'\n').nth(self.line.checked_sub(1)? as usize)?;
        Some(String::from_utf8_lossy(line).trim().replace(char::is_control, " "))
    }
}

impl fmt::Display for Location {
    /// A file below the current folder is named from there, as a compiler names it.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let folder = std::env::current_dir().ok().filter(|folder| folder.parent().is_some());
        let short = folder.and_then(|folder| self.file.strip_prefix(folder).ok());
        write!(f, "{}:{}", short.unwrap_or(&self.file).display(), self.line)
    }
}

/// Where a call was made, as well as that is known.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Place {
    Line(Location),
    /// A function or an address, in words.
    Code(String),
    Unknown,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Place::Line(location) => location.fmt(f),
            Place::Code(name) => f.write_str(name),
            Place::Unknown => f.write_str("an unknown place"),
        }
    }
}

/// A likely mistake. It displays as a compiler's warning does, over several lines; the wording may change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub(super) kind: WarningKind,
    pub(super) place: Place,
    pub(super) message: String,
    pub(super) notes: Vec<String>,
    pub(super) help: String,
}

impl Warning {
    /// Which mistake it is.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The values that were seen, a line each.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The call that fixes it, by its C name.
    pub fn help(&self) -> &str {
        &self.help
    }

    /// The responsible call, if the program has debug information.
    pub fn location(&self) -> Option<&Location> {
        if let Place::Line(location) = &self.place { Some(location) } else { None }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "warning[{}]: {}", self.kind.name(), self.message)?;
        let margin = " ".repeat(self.location().map_or(2, |location| location.line.to_string().len()));
        match &self.place {
            Place::Line(location) => {
                writeln!(f, "{margin}--> {location}")?;
                if let Some(text) = location.source_line() {
                    writeln!(f, "{margin} |\n{} | {text}\n{margin} |", location.line)?;
                }
            }
            Place::Code(name) => writeln!(f, "{margin}--> {name} (build with debug information to see the line)")?,
            Place::Unknown => {}
        }
        self.notes.iter().try_for_each(|note| writeln!(f, "{margin} = note: {note}"))?;
        write!(f, "{margin} = help: {}", self.help)
    }
}
