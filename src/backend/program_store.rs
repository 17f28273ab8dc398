//! The driver's compiled programs, kept on disk from run to run.
//!
//! Mesa takes about 10 ms to start its compiler, even when its own cache holds the result. Loading a binary
//! never starts it. A file is a checksum, the binary's format, the text that it stands for, and the binary.
//! The text decides the file's name, so the folder is bounded and nothing has to be evicted.

use std::fs;
use std::hash::BuildHasher;
use std::io::{self, Write};
use std::path::PathBuf;

use glow::{HasContext, ProgramBinary};
use rustc_hash::FxBuildHasher;

use crate::shader::ShaderSource;

const MAX_FILES: u64 = 1024;

pub(super) struct ProgramStore {
    folder: PathBuf,
    /// A binary is of use only to the driver that made it.
    driver: String,
}

impl ProgramStore {
    /// `None` if the driver gives out no binaries.
    pub fn new(gl: &glow::Context, folder: PathBuf) -> Option<ProgramStore> {
        // SAFETY: the context is current, and each query gives one value.
        unsafe {
            let has_binaries = gl.supported_extensions().contains("GL_ARB_get_program_binary")
                && gl.get_parameter_i32(glow::NUM_PROGRAM_BINARY_FORMATS) > 0;
            let driver = [glow::RENDERER, glow::VERSION].map(|name| gl.get_parameter_string(name)).join("\n");
            has_binaries.then_some(ProgramStore { folder, driver })
        }
    }

    fn entry(&self, source: &ShaderSource) -> Entry {
        let geometry = source.geometry.as_deref().unwrap_or_default();
        let text = [&self.driver, &source.vertex, geometry, &source.fragment, ""].join("\0");
        let name = FxBuildHasher.hash_one(&text) % MAX_FILES;
        Entry { path: self.folder.join(format!("{name:03x}")), text }
    }

    /// Whether `program` is now linked as from `source`.
    pub fn load(&self, gl: &glow::Context, program: glow::Program, source: &ShaderSource) -> bool {
        // SAFETY: the context is current, and glow passes the binary with its length.
        self.entry(source).read().is_some_and(|binary| unsafe {
            gl.program_binary(program, &binary);
            gl.get_program_link_status(program)
        })
    }

    /// A folder that cannot be written costs only time, so it is no error.
    pub fn save(&self, gl: &glow::Context, program: glow::Program, source: &ShaderSource) {
        // SAFETY: the context is current, and glow asks for the binary's length first.
        if let Some(binary) = unsafe { gl.get_program_binary(program) } {
            let _ = self.entry(source).write(&binary);
        }
    }
}

struct Entry {
    path: PathBuf,
    text: String,
}

impl Entry {
    fn read(&self) -> Option<ProgramBinary> {
        let file = fs::read(&self.path).ok()?;
        let (sum, contents) = file.split_first_chunk()?;
        let (format, rest) = contents.split_first_chunk()?;
        let buffer = rest.strip_prefix(self.text.as_bytes())?.to_vec();
        (*sum == checksum(contents)).then_some(ProgramBinary { buffer, format: u32::from_le_bytes(*format) })
    }

    /// Two runs that write at once may garble the file, which its checksum then shows.
    fn write(&self, binary: &ProgramBinary) -> io::Result<()> {
        let mut builder = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        self.path.parent().map_or(Ok(()), |folder| builder.recursive(true).create(folder))?;
        let contents = [&binary.format.to_le_bytes(), self.text.as_bytes(), &binary.buffer].concat();
        fs::File::create(&self.path)?.write_all(&[&checksum(&contents)[..], &contents].concat())
    }
}

fn checksum(contents: &[u8]) -> [u8; 8] {
    FxBuildHasher.hash_one(contents).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_file_of_the_same_text_is_read() {
        let folder = std::env::temp_dir().join(format!("fixedgl-store-{}", std::process::id()));
        let entry = |text: &str| Entry { path: folder.join("000"), text: text.to_owned() };
        entry("one\0").write(&ProgramBinary { buffer: vec![1, 2, 3], format: 7 }).unwrap();
        assert_eq!(entry("one\0").read().map(|binary| (binary.buffer, binary.format)), Some((vec![1, 2, 3], 7)));
        assert!(entry("two\0").read().is_none());

        let whole = fs::read(folder.join("000")).unwrap();
        for length in 0..whole.len() {
            fs::write(folder.join("000"), &whole[..length]).unwrap();
            assert!(entry("one\0").read().is_none(), "{length} bytes");
        }
        fs::remove_dir_all(folder).unwrap();
    }
}
