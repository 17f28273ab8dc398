//! Display lists: naming, recording and calling them.

use std::sync::Arc;

use glam::Vec4;
use rustc_hash::FxHashMap;

use super::Context;
use super::command::Mode;
use super::list_compiler::ListCompiler;
use super::memory::keep_room;
use super::meshes::CompiledMesh;
use super::sharing::lock;
use super::statistics::BatchEnd;
use crate::error::{Error, ErrorCode, Outcome, check_operation, check_value, collected};
use crate::state::{Attribute, Face, MaterialParameter, Primitive, gl_enum};

pub(super) const MAX_LIST_NESTING: u32 = 64;
/// A list that calls itself twice would run 2⁶⁴ times. It is stopped after so many calls were too deep.
const MAX_CALLS_TOO_DEEP: u32 = 1 << 14;
/// The bounds of the cache of shapes. It is emptied when it passes either.
const MAX_CACHED_SHAPES: usize = 1024;
const MAX_CACHED_VERTICES: usize = 1 << 18;

gl_enum! {
    /// Whether commands also take effect while they are recorded.
    ListMode {
        Compile = GL_COMPILE,
        CompileAndExecute = GL_COMPILE_AND_EXECUTE,
    }
}

pub(super) type BoxedCommand = Box<dyn Fn(&mut Context) -> Outcome + Send + Sync>;

pub(super) enum Op {
    Begin(Primitive),
    End,
    Attribute(Attribute, Vec4),
    Vertex(Vec4),
    Material(Face, MaterialParameter),
    Mesh(Arc<CompiledMesh>),
    Command(BoxedCommand),
}

pub(super) type List = Arc<[Op]>;

pub(super) struct Recording {
    pub name: u32,
    pub mode: ListMode,
    /// An error once memory has run out.
    compiler: Outcome<Box<ListCompiler>>,
}

#[derive(Default)]
pub(super) struct Lists {
    pub recording: Option<Recording>,
    /// How many lists are running, one within another.
    pub depth: u32,
    /// The calls that were ignored for their depth, since the outermost began.
    too_deep: u32,
    /// A shape that has been drawn only once has no list yet: its size may be animated.
    shapes: FxHashMap<[u64; 6], Option<List>>,
    shape_vertices: usize,
    /// The last list's, whose memory the next one uses.
    spare_compiler: Option<Box<ListCompiler>>,
}

impl Lists {
    /// Returns the recording that the new one interrupts.
    fn start(&mut self, name: u32, mode: ListMode) -> Option<Recording> {
        let compiler = Ok(self.spare_compiler.take().unwrap_or_default());
        self.recording.replace(Recording { name, mode, compiler })
    }

    fn finish(&mut self, recording: Recording) -> Outcome<List> {
        let mut compiler = recording.compiler?;
        let list = compiler.finish()?;
        self.spare_compiler = Some(compiler);
        Ok(list)
    }
}

impl Context {
    /// Records what `commands` does as a new display list, without doing it, and returns the list's name.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// # let mut gl = fixedgl::window::Headless::new(8, 8).unwrap();
    /// let square = gl.compile_list(|gl| gl.rect([-1.0, -1.0], [1.0, 1.0]));
    /// gl.color([1.0, 0.0, 0.0]);
    /// gl.call_list(square);
    /// assert_eq!(gl.capture().pixel(4, 4), [255, 0, 0, 255]);
    /// # }
    /// ```
    pub fn compile_list(&mut self, commands: impl FnOnce(&mut Context)) -> u32 {
        let name = self.immediately(|gl| {
            gl.check_not_recording()?;
            lock(&gl.shared.lists).reserve_block(1)
        });
        if name != 0 {
            self.new_list(name, ListMode::Compile);
            commands(self);
            self.end_list();
        }
        name
    }

    /// Makes `count` empty lists with consecutive names, and returns the first, or 0 if there are none.
    #[doc(alias = "glGenLists")]
    pub fn gen_lists(&mut self, count: usize) -> u32 {
        self.immediately(|gl| lock(&gl.shared.lists).reserve_block(count))
    }

    /// Deletes the lists from `first` on.
    #[doc(alias = "glDeleteLists")]
    pub fn delete_lists(&mut self, first: u32, count: usize) {
        self.immediately(|gl| {
            lock(&gl.shared.lists).remove_block(first, count);
            gl.flush_and_collect(BatchEnd::Deletion);
            Ok(())
        })
    }

    /// Whether a list has this name.
    #[doc(alias = "glIsList")]
    pub fn is_list(&mut self, name: u32) -> bool {
        self.immediately(|gl| Ok(lock(&gl.shared.lists).is_reserved(name)))
    }

    fn check_not_recording(&self) -> Outcome {
        check_operation(self.lists.recording.is_none(), "another display list is still being recorded")
    }

    /// Starts to record commands as the list `name`.
    #[doc(alias = "glNewList")]
    pub fn new_list(&mut self, name: u32, mode: ListMode) {
        self.immediately(|gl| {
            check_value(name != 0, "0 is no name for a display list")?;
            gl.check_not_recording()?;
            gl.lists.start(name, mode);
            gl.mode |= Mode::RECORDING;
            Ok(())
        })
    }

    /// Ends the recording, and replaces any list of that name.
    #[doc(alias = "glEndList")]
    pub fn end_list(&mut self) {
        self.immediately(|gl| {
            let recording = gl.lists.recording.take().ok_or(Error::operation("glEndList came with no glNewList"))?;
            gl.mode -= Mode::RECORDING;
            let name = recording.name;
            let list = gl.lists.finish(recording)?;
            lock(&gl.shared.lists).insert(name, list)
        })
    }

    /// Runs a list. A name that has none does nothing, and 0 is refused.
    #[doc(alias = "glCallList")]
    #[inline]
    pub fn call_list(&mut self, name: u32) {
        self.vertex_command(move |gl| {
            check_value(name != 0, "0 is no name for a display list").map(|()| gl.run_named(name))
        });
    }

    /// Runs the list `base + offset` for each offset, where the base is from [`list_base`](Self::list_base).
    #[doc(alias = "glCallLists")]
    pub fn call_lists(&mut self, offsets: impl IntoIterator<Item = u32, IntoIter: ExactSizeIterator>) {
        if !self.is_recording() {
            return self.run_offsets(offsets.into_iter());
        }
        let offsets = offsets.into_iter();
        match keep_room(offsets.len().saturating_mul(size_of::<u32>())).and_then(|()| collected(offsets)) {
            Err(error) => self.fail_recording(error),
            Ok(offsets) => self.vertex_command(move |gl| {
                gl.run_offsets(offsets.iter().copied());
                Ok(())
            }),
        }
    }

    /// As [`refuse`](Self::refuse), for a command that may come between vertices, as `glCallLists` may.
    #[doc(hidden)]
    #[cold]
    pub fn refuse_anywhere(&mut self, code: ErrorCode, reason: &'static str) {
        self.vertex_command(move |_| Err(Error::new(code, reason)));
    }

    /// Sets what [`call_lists`](Self::call_lists) adds to each offset.
    #[doc(alias = "glListBase")]
    pub fn list_base(&mut self, base: u32) {
        self.command(move |gl| {
            gl.settings.list_base = base;
            Ok(())
        });
    }

    fn run_offsets(&mut self, offsets: impl Iterator<Item = u32>) {
        let base = self.settings.list_base;
        offsets.for_each(|offset| self.run_named(base.wrapping_add(offset)));
    }

    fn run_named(&mut self, name: u32) {
        if self.lists.depth == 0 {
            self.lists.too_deep = 0;
        } else if self.lists.depth == MAX_LIST_NESTING || self.lists.too_deep == MAX_CALLS_TOO_DEEP {
            return self.ignore_deep_call();
        }
        let list = lock(&self.shared.lists).get(name).cloned();
        if let Some(list) = list {
            self.lists.depth += 1;
            list.iter().for_each(|op| self.run(op));
            self.lists.depth -= 1;
        }
    }

    #[cold]
    fn ignore_deep_call(&mut self) {
        if self.lists.too_deep < MAX_CALLS_TOO_DEEP {
            self.lists.too_deep += 1;
        } else {
            self.raise(Error::new(ErrorCode::OutOfMemory, "display lists call each other without end"));
        }
    }

    #[inline]
    fn run(&mut self, op: &Op) {
        let outcome = match op {
            Op::Begin(primitive) => return self.begin(*primitive),
            Op::End => return self.end(),
            Op::Attribute(attribute, value) => return self.attribute(*attribute, *value),
            Op::Vertex(position) => return self.vertex(*position),
            Op::Material(face, parameter) => return self.material(*face, *parameter),
            Op::Mesh(mesh) => self.call_mesh(mesh),
            Op::Command(command) => command(self),
        };
        self.report(outcome);
    }

    #[inline(never)]
    pub(super) fn record(&mut self, op: Op) {
        if self.lists.recording.as_ref().is_some_and(|recording| recording.mode == ListMode::CompileAndExecute) {
            self.mode -= Mode::RECORDING;
            self.run(&op);
            self.mode |= Mode::RECORDING;
            // The next vertex must come here too.
            self.batch.vertices.close();
        }
        if let Some(Recording { compiler, .. }) = &mut self.lists.recording
            && let Err(error) =
                compiler.as_mut().map_or(Ok(()), |compiler| keep_room(0).and_then(|()| compiler.push(op)))
        {
            self.fail_recording(error);
        }
    }

    /// A list that lacks a command must not be kept.
    #[cold]
    pub(super) fn fail_recording(&mut self, error: Error) {
        if let Some(recording) = &mut self.lists.recording {
            recording.compiler = Err(error);
        }
        self.raise(error);
    }

    /// Draws a shape that `key` identifies as cheaply as a display list, and leaves the current attributes
    /// as they were. `shape` may only begin and end primitives and give vertices and their attributes.
    #[doc(hidden)]
    pub fn draw_cached(&mut self, key: [u64; 6], shape: impl FnOnce(&mut Context)) {
        self.cached::<true>(key, shape);
    }

    /// The same, but the shape's last attributes stay current, as they do after GLU's quadrics.
    pub(crate) fn draw_cached_leaving_attributes(&mut self, key: [u64; 6], shape: impl FnOnce(&mut Context)) {
        self.cached::<false>(key, shape);
    }

    fn cached<const KEEP_CURRENT: bool>(&mut self, key: [u64; 6], shape: impl FnOnce(&mut Context)) {
        if self.lists.shapes.len() > MAX_CACHED_SHAPES || self.lists.shape_vertices > MAX_CACHED_VERTICES {
            self.lists.shapes.retain(|other, _| *other == key);
            self.lists.shape_vertices = 0;
        }
        let list = match self.lists.shapes.get(&key) {
            Some(Some(list)) => Arc::clone(list),
            None if !self.is_recording() => {
                self.lists.shapes.insert(key, None);
                return if KEEP_CURRENT { self.keeping_current(shape) } else { shape(self) };
            }
            _ => match self.compile_shape(shape) {
                Ok(list) => Arc::clone(self.lists.shapes.entry(key).or_default().insert(list)),
                Err(error) => return self.raise(error),
            },
        };
        self.vertex_command(move |gl| {
            let run = |gl: &mut Context| list.iter().for_each(|op| gl.run(op));
            if KEEP_CURRENT {
                gl.keeping_current(run);
            } else {
                run(gl);
            }
            Ok(())
        });
    }

    fn compile_shape(&mut self, shape: impl FnOnce(&mut Context)) -> Outcome<List> {
        let outer = self.lists.start(0, ListMode::Compile);
        let mode = std::mem::replace(&mut self.mode, Mode::RECORDING);
        self.batch.vertices.close();
        shape(self);
        self.mode = mode;
        let recording = std::mem::replace(&mut self.lists.recording, outer);
        let list = self.lists.finish(recording.ok_or(Error::operation("a shape ended its own display list"))?)?;
        let size = |op: &Op| if let Op::Mesh(mesh) = op { mesh.mesh.element_count } else { 1 };
        self.lists.shape_vertices += list.iter().map(size).sum::<usize>();
        Ok(list)
    }

    #[inline]
    pub(super) fn keeping_current(&mut self, draw: impl FnOnce(&mut Context)) {
        let saved = self.batch.vertices.current;
        draw(self);
        self.batch.vertices.restore(&saved);
    }
}
