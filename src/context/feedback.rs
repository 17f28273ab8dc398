//! Selection and feedback, in which primitives are reported and not drawn (OpenGL 1.5, sections 5.2 and 5.3).

use glam::Vec4;

use super::Context;
use super::pipeline::Dirty;
use crate::codes;
use crate::error::{Error, ErrorCode, Outcome, check_operation, non_negative};
use crate::geometry::assemble::Piece;
use crate::state::{gl_enum, unit_range};

pub(super) const MAX_NAME_STACK_DEPTH: usize = 64;

gl_enum! {
    /// Whether primitives are drawn or reported.
    #[derive(Default)]
    RenderMode {
        #[default]
        Render = GL_RENDER,
        Select = GL_SELECT,
        Feedback = GL_FEEDBACK,
    }
}

gl_enum! {
    /// What feedback reports of each vertex.
    #[derive(Default)]
    FeedbackType {
        /// : x and y.
        #[default]
        Xy = GL_2D,
        /// : x, y and z.
        Xyz = GL_3D,
        /// : x, y, z and RGBA.
        XyzColor = GL_3D_COLOR,
        /// : x, y, z, RGBA and four texture coordinates.
        XyzColorTexture = GL_3D_COLOR_TEXTURE,
        /// : x, y, z, w, RGBA and four texture coordinates.
        XyzwColorTexture = GL_4D_COLOR_TEXTURE,
    }
}

gl_enum! {
    /// What each record of [`Context::feedback`] starts with. [`from_gl`](Self::from_gl) reads it.
    FeedbackToken {
        /// : a vertex follows.
        Point = GL_POINT_TOKEN,
        /// : two vertices follow.
        Line = GL_LINE_TOKEN,
        /// : as for a line, and the stipple starts again.
        LineReset = GL_LINE_RESET_TOKEN,
        /// : a count follows, and that many vertices.
        Polygon = GL_POLYGON_TOKEN,
        /// : the raster position follows, as a vertex.
        Bitmap = GL_BITMAP_TOKEN,
        /// : as for a bitmap.
        DrawPixel = GL_DRAW_PIXEL_TOKEN,
        /// : as for a bitmap.
        CopyPixel = GL_COPY_PIXEL_TOKEN,
        /// : the marker follows.
        PassThrough = GL_PASS_THROUGH_TOKEN,
    }
}

/// Something that was in view during [`Context::select`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hit {
    /// The stack of names, bottom first.
    pub names: Vec<u32>,
    /// The least window depth, from 0 to 1.
    pub near: f64,
    /// The greatest window depth.
    pub far: f64,
}

/// What leaving a mode gives: `glRenderMode`'s result, and the words to write at the buffer's address.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct Rendered {
    pub result: i32,
    pub address: usize,
    /// For feedback, the bits of floats.
    pub words: Vec<u32>,
}

/// The program's buffer, which it gets to see when the mode ends.
#[derive(Clone, Copy, Default)]
pub(super) struct Destination {
    pub address: usize,
    pub capacity: usize,
}

#[derive(Default)]
pub(super) struct Feedback {
    pub mode: RenderMode,
    pub kind: FeedbackType,
    pub selection: Option<Destination>,
    pub destination: Option<Destination>,
    pub names: Vec<u32>,
    /// The depths of what has been hit since the names last changed.
    hit: Option<[f32; 2]>,
    hits: i32,
    words: Vec<u32>,
    overflowed: bool,
}

impl Feedback {
    fn active(&self) -> Destination {
        if self.mode == RenderMode::Select { self.selection } else { self.destination }.unwrap_or_default()
    }

    fn write(&mut self, word: u32) {
        self.overflowed |= self.words.len() >= self.active().capacity || self.words.try_reserve(1).is_err();
        if !self.overflowed {
            self.words.push(word);
        }
    }

    fn write_floats(&mut self, floats: &[f32]) {
        floats.iter().for_each(|float| self.write(float.to_bits()));
    }

    fn write_vertex(&mut self, window: Vec4, color: Vec4, tex_coord: Vec4) {
        let [position, colors, coordinates] =
            [[2, 0, 0], [3, 0, 0], [3, 4, 0], [3, 4, 4], [4, 4, 4]][self.kind as usize];
        self.write_floats(&window.to_array()[..position]);
        self.write_floats(&color.to_array()[..colors]);
        self.write_floats(&tex_coord.to_array()[..coordinates]);
    }

    pub fn note_hit(&mut self, depth: f32) {
        if self.mode == RenderMode::Select {
            let [near, far] = self.hit.unwrap_or([depth; 2]);
            self.hit = Some([near.min(depth), far.max(depth)]);
        }
    }

    fn write_hit(&mut self) {
        let Some(depths) = self.hit.take() else { return };
        let depths = depths.map(|depth| (f64::from(unit_range(depth)) * f64::from(u32::MAX)).round() as u32);
        let record = [&[self.names.len() as u32], &depths[..], &self.names].concat();
        record.into_iter().for_each(|word| self.write(word));
        self.hits = self.hits.saturating_add(1);
    }

    fn leave_mode(&mut self) -> Rendered {
        self.write_hit();
        self.names.clear();
        let (hits, words) = (std::mem::take(&mut self.hits), std::mem::take(&mut self.words));
        let result = if self.mode == RenderMode::Select { hits } else { words.len() as i32 };
        Rendered {
            result: if std::mem::take(&mut self.overflowed) { -1 } else { result },
            address: self.active().address,
            words,
        }
    }
}

impl Context {
    /// Finds what `scene` has in view, drawing nothing. Narrow the view with `glu::pick_matrix` to pick.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// # let mut gl = fixedgl::window::Headless::new(8, 8).unwrap();
    /// let hits = gl.select(|gl| {
    ///     gl.with_name(7, |gl| gl.rect([0.0, 0.0], [1.0, 1.0]));
    ///     gl.with_name(8, |gl| gl.rect([5.0, 5.0], [6.0, 6.0]));
    /// });
    /// assert_eq!(hits.len(), 1);
    /// assert_eq!(hits[0].names, [7]);
    /// # }
    /// ```
    #[doc(alias("glSelectBuffer", "glRenderMode"))]
    pub fn select(&mut self, scene: impl FnOnce(&mut Context)) -> Vec<Hit> {
        self.select_buffer(0, i32::MAX);
        let words = self.reported(RenderMode::Select, scene);
        let mut rest = words.as_slice();
        let hits = std::iter::from_fn(|| {
            let &[count, near, far] = rest.split_off(..3)?.first_chunk()?;
            let [near, far] = [near, far].map(|depth| f64::from(depth) / f64::from(u32::MAX));
            Some(Hit { names: rest.split_off(..count as usize)?.to_vec(), near, far })
        });
        hits.collect()
    }

    /// Reports what `scene` would draw, after lighting, clipping and culling, as records of a
    /// [`FeedbackToken`] and its numbers. Polygons come as triangles.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// use fixedgl::{FeedbackToken, FeedbackType, Primitive};
    ///
    /// # let mut gl = fixedgl::window::Headless::new(8, 8).unwrap();
    /// let report = gl.feedback(FeedbackType::Xy, |gl| gl.draw(Primitive::Points, |gl| gl.vertex([0.0, 0.5])));
    /// assert_eq!(FeedbackToken::from_gl(report[0] as u32), Some(FeedbackToken::Point));
    /// assert_eq!(report[1..], [4.0, 6.0]);
    /// # }
    /// ```
    #[doc(alias("glFeedbackBuffer", "glRenderMode"))]
    pub fn feedback(&mut self, kind: FeedbackType, scene: impl FnOnce(&mut Context)) -> Vec<f32> {
        self.feedback_buffer(0, i32::MAX, kind);
        self.reported(RenderMode::Feedback, scene).into_iter().map(f32::from_bits).collect()
    }

    fn reported(&mut self, mode: RenderMode, scene: impl FnOnce(&mut Context)) -> Vec<u32> {
        self.render_mode(mode);
        scene(self);
        self.render_mode(RenderMode::Render).words
    }

    #[doc(hidden)]
    pub fn select_buffer(&mut self, address: usize, size: i32) {
        self.immediately(|gl| {
            gl.feedback.selection = Some(gl.new_destination(RenderMode::Select, address, size)?);
            Ok(())
        })
    }

    #[doc(hidden)]
    pub fn feedback_buffer(&mut self, address: usize, size: i32, kind: FeedbackType) {
        self.immediately(|gl| {
            gl.feedback.destination = Some(gl.new_destination(RenderMode::Feedback, address, size)?);
            gl.feedback.kind = kind;
            Ok(())
        })
    }

    fn new_destination(&self, mode: RenderMode, address: usize, size: i32) -> Outcome<Destination> {
        check_operation(self.feedback.mode != mode, "the buffer cannot change while it is in use")?;
        Ok(Destination { address, capacity: non_negative(size, "the size cannot be negative")? })
    }

    /// The addresses of the selection buffer and of the feedback buffer, for `glGetPointerv`.
    #[doc(hidden)]
    pub fn report_addresses(&mut self) -> [Option<usize>; 2] {
        let address = |buffer: Option<Destination>| Some(buffer.unwrap_or_default().address);
        self.immediately(|gl| Ok([gl.feedback.selection, gl.feedback.destination].map(address)))
    }

    #[doc(hidden)]
    pub fn render_mode(&mut self, mode: RenderMode) -> Rendered {
        self.immediately(|gl| {
            let feedback = &mut gl.feedback;
            check_operation(
                mode != RenderMode::Select || feedback.selection.is_some(),
                "glSelectBuffer must come first",
            )?;
            check_operation(
                mode != RenderMode::Feedback || feedback.destination.is_some(),
                "glFeedbackBuffer must come first",
            )?;
            let rendered = feedback.leave_mode();
            feedback.mode = mode;
            gl.resolved.dirty |= Dirty::PIPELINE;
            Ok(rendered)
        })
    }

    /// Puts a marker in the feedback.
    #[doc(alias = "glPassThrough")]
    pub fn pass_through(&mut self, marker: f32) {
        self.command(move |gl| {
            if gl.feedback.mode == RenderMode::Feedback {
                gl.feedback.write_floats(&[codes::GL_PASS_THROUGH_TOKEN as f32, marker]);
            }
            Ok(())
        });
    }

    /// Empties the stack of names. Like the other name calls, it has effect only during selection.
    #[doc(alias = "glInitNames")]
    pub fn init_names(&mut self) {
        self.change_names(|_| Ok(()), Vec::clear);
    }

    /// Adds a name for what `body` draws, and then removes it.
    pub fn with_name<T>(&mut self, name: u32, body: impl FnOnce(&mut Context) -> T) -> T {
        self.push_name(name);
        let result = body(self);
        self.pop_name();
        result
    }

    /// Adds a name for what is drawn next.
    #[doc(alias = "glPushName")]
    pub fn push_name(&mut self, name: u32) {
        let full = Error::new(ErrorCode::StackOverflow, "the stack of names is full");
        self.change_names(
            move |depth| if depth < MAX_NAME_STACK_DEPTH { Ok(()) } else { Err(full) },
            move |names| names.push(name),
        );
    }

    /// Removes the last name.
    #[doc(alias = "glPopName")]
    pub fn pop_name(&mut self) {
        let empty = Error::new(ErrorCode::StackUnderflow, "the stack of names is empty");
        self.change_names(
            move |depth| if depth > 0 { Ok(()) } else { Err(empty) },
            |names| names.truncate(names.len() - 1),
        );
    }

    /// Replaces the last name.
    #[doc(alias = "glLoadName")]
    pub fn load_name(&mut self, name: u32) {
        let check =
            |depth: usize| check_operation(depth > 0, "the stack of names is empty: glPushName must come first");
        self.change_names(check, move |names| names.iter_mut().rev().take(1).for_each(|last| *last = name));
    }

    fn change_names(
        &mut self,
        check_depth: impl Fn(usize) -> Outcome + Send + Sync + 'static,
        change: impl Fn(&mut Vec<u32>) + Send + Sync + 'static,
    ) {
        self.command(move |gl| {
            if gl.feedback.mode == RenderMode::Select {
                check_depth(gl.feedback.names.len())?;
                gl.feedback.write_hit();
                change(&mut gl.feedback.names);
            }
            Ok(())
        });
    }

    pub(super) fn feed_back(&mut self, piece: Piece) -> Outcome {
        let (feedback, viewport) = (&mut self.feedback, self.settings.viewport);
        if feedback.mode == RenderMode::Select {
            piece.vertices().iter().for_each(|vertex| feedback.note_hit(viewport.to_window(vertex.clip).z));
            return Ok(());
        }
        match piece {
            Piece::Point(_) => feedback.write_floats(&[codes::GL_POINT_TOKEN as f32]),
            Piece::Line { restart: true, .. } => feedback.write_floats(&[codes::GL_LINE_RESET_TOKEN as f32]),
            Piece::Line { .. } => feedback.write_floats(&[codes::GL_LINE_TOKEN as f32]),
            Piece::Triangle(_) => feedback.write_floats(&[codes::GL_POLYGON_TOKEN as f32, 3.0]),
        }
        for vertex in piece.vertices() {
            feedback.write_vertex(
                viewport.to_window(vertex.clip).extend(vertex.clip.w),
                vertex.colors[0],
                vertex.tex_coords[0],
            );
        }
        Ok(())
    }

    pub(super) fn feed_back_raster_position(&mut self, token: u32) {
        let raster = &self.settings.current.raster;
        self.feedback.write_floats(&[token as f32]);
        self.feedback.write_vertex(raster.window, raster.color, raster.tex_coords[0]);
    }
}
