//! Counting calls, draws and the reasons that batches end.

use std::fmt;

use super::Context;

macro_rules! batch_ends {
    ($($name:ident: $text:literal,)*) => {
        /// Why a batch was drawn.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum BatchEnd {
            $($name,)*
        }

        const REASONS: &[&str] = &[$($text,)*];
    };
}

batch_ends! {
    Primitive: "other kind of primitive",
    Shader: "other shader",
    Texture: "other texture",
    Raster: "other test, blending or viewport",
    Uniform: "other light, fog or texture setting",
    Full: "batch full",
    LargeObject: "large object",
    List: "display list",
    Arrays: "vertex arrays",
    Instances: "vertices after a list or buffers",
    TextureEdit: "texture edited",
    Image: "pixel rectangle",
    Deletion: "object deleted",
    Clear: "clear",
    Read: "read-back",
    Query: "occlusion query",
    Flush: "flush or swap",
}

/// What a context has done since [`Context::take_statistics`] was last called.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// The vertices sent to the driver.
    pub vertices: u64,
    /// The driver's draw calls.
    pub draws: u64,
    /// The programs that were compiled.
    pub shader_compiles: u64,
    /// Only the C library counts its calls.
    calls: Option<u64>,
    batch_ends: [u64; REASONS.len()],
}

impl fmt::Display for Statistics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(calls) = self.calls {
            write!(f, "{calls} calls, ")?;
        }
        write!(f, "{} vertices, {} draws, {} shader compiles", self.vertices, self.draws, self.shader_compiles)?;
        let mut reasons: Vec<(u64, &str)> = self.batch_ends.into_iter().zip(REASONS.iter().copied()).collect();
        reasons.sort_by_key(|(count, _)| std::cmp::Reverse(*count));
        for (rank, (count, reason)) in reasons.into_iter().take(3).filter(|(count, _)| *count > 0).enumerate() {
            write!(f, "{} {reason} ({count})", if rank == 0 { "; batches ended by:" } else { ";" })?;
        }
        Ok(())
    }
}

#[derive(Default)]
pub(super) struct Tally {
    pub vertices: u64,
    pub calls: Option<u64>,
    batch_ends: [u64; REASONS.len()],
}

impl Tally {
    pub fn note_batch(&mut self, reason: BatchEnd, vertices: u64) {
        self.batch_ends[reason as usize] += 1;
        self.vertices += vertices;
    }
}

impl Context {
    /// Draws what is pending, returns the counts, and starts them again.
    pub fn take_statistics(&mut self) -> Statistics {
        self.flush_batch(BatchEnd::Flush);
        let driver = std::mem::take(&mut self.backend.counters);
        Statistics {
            vertices: std::mem::take(&mut self.tally.vertices),
            draws: driver.draws,
            shader_compiles: driver.shader_compiles,
            calls: self.tally.calls.as_mut().map(std::mem::take),
            batch_ends: std::mem::take(&mut self.tally.batch_ends),
        }
    }

    /// Asks the C library for [`enter_call`](Self::enter_call) at each call.
    #[doc(hidden)]
    pub fn count_calls(&mut self) {
        self.tally.calls.get_or_insert(0);
    }
}
