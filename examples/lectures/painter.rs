//! Draws egui with core-profile calls, in the same context that fixedgl draws the demos in.

use egui::epaint::{ImageDelta, Primitive, Vertex};
use egui::{ClippedPrimitive, ImageData};
use fixedgl::glow::{self, HasContext};

const VERTEX_SHADER: &str = "#version 330 core
uniform vec2 screen;
layout(location = 0) in vec4 positionAndTexel;
layout(location = 1) in vec4 colour;
out vec2 texel;
out vec4 tint;
void main() {
    gl_Position = vec4(positionAndTexel.xy / screen * vec2(2, -2) + vec2(-1, 1), 0, 1);
    texel = positionAndTexel.zw;
    tint = colour;
}";

const FRAGMENT_SHADER: &str = "#version 330 core
uniform sampler2D atlas;
in vec2 texel;
in vec4 tint;
out vec4 colour;
void main() {
    colour = tint * texture(atlas, texel);
}";

/// Its objects last as long as the context. The gallery shows no images, so egui's one texture is its font atlas.
pub struct Painter {
    program: glow::Program,
    layout: glow::VertexArray,
    vertices: glow::Buffer,
    indices: glow::Buffer,
    atlas: glow::Texture,
}

impl Painter {
    pub fn new(driver: &glow::Context) -> Result<Self, String> {
        // SAFETY: `with_driver` has made the context current, and no call takes a pointer.
        unsafe {
            let program = driver.create_program()?;
            for (kind, source) in [(glow::VERTEX_SHADER, VERTEX_SHADER), (glow::FRAGMENT_SHADER, FRAGMENT_SHADER)] {
                let shader = driver.create_shader(kind)?;
                driver.shader_source(shader, source);
                driver.compile_shader(shader);
                driver.attach_shader(program, shader);
            }
            driver.link_program(program);
            if !driver.get_program_link_status(program) {
                return Err(driver.get_program_info_log(program));
            }
            let (vertices, indices) = (driver.create_buffer()?, driver.create_buffer()?);
            let (layout, atlas) = (driver.create_vertex_array()?, driver.create_texture()?);
            let stride = size_of::<Vertex>() as i32;
            driver.bind_vertex_array(Some(layout));
            driver.bind_buffer(glow::ARRAY_BUFFER, Some(vertices));
            driver.vertex_attrib_pointer_f32(0, 4, glow::FLOAT, false, stride, 0);
            driver.vertex_attrib_pointer_f32(1, 4, glow::UNSIGNED_BYTE, true, stride, 16);
            driver.enable_vertex_attrib_array(0);
            driver.enable_vertex_attrib_array(1);
            Ok(Self { program, layout, vertices, indices, atlas })
        }
    }

    pub fn update_atlas(&self, driver: &glow::Context, change: &ImageDelta) {
        let ImageData::Color(image) = &change.image;
        let [width, height] = image.size.map(|side| side as i32);
        let pixels = glow::PixelUnpackData::Slice(Some(image.as_raw()));
        let (target, format, kind) = (glow::TEXTURE_2D, glow::RGBA, glow::UNSIGNED_BYTE);
        // SAFETY: the context is current with its default unpack state, and the slice holds the whole image.
        unsafe {
            driver.bind_texture(target, Some(self.atlas));
            driver.tex_parameter_i32(target, glow::TEXTURE_MIN_FILTER, glow::LINEAR as i32);
            driver.tex_parameter_i32(target, glow::TEXTURE_WRAP_S, glow::CLAMP_TO_EDGE as i32);
            driver.tex_parameter_i32(target, glow::TEXTURE_WRAP_T, glow::CLAMP_TO_EDGE as i32);
            match change.pos {
                Some([x, y]) => {
                    driver.tex_sub_image_2d(target, 0, x as i32, y as i32, width, height, format, kind, pixels);
                }
                None => driver.tex_image_2d(target, 0, glow::RGBA8 as i32, width, height, 0, format, kind, pixels),
            }
        }
    }

    /// `size` is in pixels, and `zoom` is the pixels in one of egui's points.
    pub fn paint(&self, driver: &glow::Context, size: [u32; 2], zoom: f32, primitives: &[ClippedPrimitive]) {
        let [width, height] = size.map(|side| side as i32);
        // SAFETY: the context is current, and egui's indices stay within their meshes.
        unsafe {
            driver.viewport(0, 0, width, height);
            driver.enable(glow::SCISSOR_TEST);
            driver.enable(glow::BLEND);
            driver.blend_func(glow::ONE, glow::ONE_MINUS_SRC_ALPHA);
            driver.use_program(Some(self.program));
            let screen = driver.get_uniform_location(self.program, "screen");
            driver.uniform_2_f32(screen.as_ref(), width as f32 / zoom, height as f32 / zoom);
            driver.bind_texture(glow::TEXTURE_2D, Some(self.atlas));
            driver.bind_vertex_array(Some(self.layout));
            driver.bind_buffer(glow::ARRAY_BUFFER, Some(self.vertices));
            driver.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(self.indices));
            for ClippedPrimitive { clip_rect, primitive } in primitives {
                let Primitive::Mesh(mesh) = primitive else { continue };
                let [x, y, clip_width, clip_height] = crate::stage::gl_rectangle(*clip_rect * zoom, size[1]);
                driver.scissor(x, y, clip_width, clip_height);
                let (vertices, indices) = (bytemuck::cast_slice(&mesh.vertices), bytemuck::cast_slice(&mesh.indices));
                driver.buffer_data_u8_slice(glow::ARRAY_BUFFER, vertices, glow::STREAM_DRAW);
                driver.buffer_data_u8_slice(glow::ELEMENT_ARRAY_BUFFER, indices, glow::STREAM_DRAW);
                driver.draw_elements(glow::TRIANGLES, mesh.indices.len() as i32, glow::UNSIGNED_INT, 0);
            }
        }
    }
}
