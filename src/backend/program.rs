//! Compiled programs, cached by key.

use std::cell::{Cell, RefCell};
use std::path::PathBuf;
use std::rc::Rc;

use glam::Vec4;
use glow::HasContext;
use rustc_hash::FxHashMap;

use super::program_store::ProgramStore;
use super::resource::{Garbage, Name};
use super::texture::TABLE_UNIT;
use super::{Backend, driver};
use crate::error::{Error, Outcome};
use crate::geometry::{ObjectLayout, ObjectTable};
use crate::shader::{self, IMAGE_UNIT, ObjectField, ShaderKey, ShaderSource, Shape, Uniform, Variant};
use crate::state::AttributeSet;

/// Far more states than a real program has. Beyond it, the one unused for longest is dropped.
const MAX_FAMILIES: usize = 1024;

/// The programs of one key: one for each [`Variant`], compiled when first drawn with.
pub(crate) struct ProgramFamily {
    pub key: ShaderKey,
    /// What any of the variants reads, in the order of a pipeline's values.
    pub uniforms: Vec<Uniform>,
    pub layout: ObjectLayout,
    pub attributes: AttributeSet,
    pub stride: usize,
    /// Once set it stays so: switching programs for each matt object would cost more than it saves.
    specular: Cell<bool>,
    variants: RefCell<[Option<Outcome<Program>>; 4]>,
    last_use: Cell<u64>,
}

struct Program {
    name: glow::Program,
    scene: UniformSet,
    object: UniformSet,
    table_start: Option<glow::UniformLocation>,
}

/// Uniforms whose values lie together in rows, with the rows that the program has now.
struct UniformSet {
    slots: Vec<(glow::UniformLocation, Shape, usize)>,
    uploaded: Vec<Vec4>,
}

impl UniformSet {
    fn locate(
        gl: &glow::Context,
        program: glow::Program,
        uniforms: impl Iterator<Item = (String, Shape)>,
    ) -> UniformSet {
        let mut slots = Vec::new();
        let mut row = 0;
        for (name, shape) in uniforms {
            // SAFETY: the context is current, and the program is linked.
            slots.extend(unsafe { gl.get_uniform_location(program, &name) }.map(|location| (location, shape, row)));
            row += shape.rows();
        }
        // Linking sets every uniform to zero.
        UniformSet { slots, uploaded: vec![Vec4::ZERO; row] }
    }

    fn upload(&mut self, gl: &glow::Context, rows: &[Vec4]) {
        if bytemuck::cast_slice::<Vec4, u8>(rows) == bytemuck::cast_slice(&self.uploaded) {
            return;
        }
        for (location, shape, row) in &self.slots {
            let range = *row..row + shape.rows();
            let new = &rows[range.clone()];
            if new == &self.uploaded[range] {
                continue;
            }
            let (location, floats): (_, &[f32]) = (Some(location), bytemuck::cast_slice(new));
            // SAFETY: the program is in use, and each slice is as long as the uniform's type.
            unsafe {
                match shape {
                    Shape::Float => gl.uniform_1_f32(location, floats[0]),
                    Shape::Vec3 => gl.uniform_3_f32_slice(location, &floats[..3]),
                    Shape::Vec4 | Shape::Array(_) => gl.uniform_4_f32_slice(location, floats),
                    Shape::Mat4 => gl.uniform_matrix_4_f32_slice(location, false, floats),
                    Shape::Mat3 => {
                        let columns = [0, 1, 2].map(|column| new[column].truncate());
                        gl.uniform_matrix_3_f32_slice(location, false, bytemuck::cast_slice(&columns));
                    }
                }
            }
        }
        self.uploaded.copy_from_slice(rows);
    }
}

#[derive(Default)]
pub(super) struct ProgramCache {
    families: FxHashMap<ShaderKey, Rc<ProgramFamily>>,
    /// The last two that were asked for. Programs often take turns, and comparing a key is quicker than hashing it.
    recent: [Option<Rc<ProgramFamily>>; 2],
    clock: u64,
    store: Option<ProgramStore>,
}

impl ProgramCache {
    pub fn discard_all(&mut self, garbage: &Garbage) {
        self.families.drain().for_each(|(_, family)| family.discard(garbage));
    }
}

impl ProgramFamily {
    fn new(key: &ShaderKey) -> ProgramFamily {
        let (_, uniforms) = shader::generate(key, Variant { table: false, specular: true });
        let (layout, attributes) = (key.object_layout(), key.attributes());
        ProgramFamily {
            key: *key,
            uniforms,
            layout,
            attributes,
            stride: attributes.stride(),
            specular: Cell::new(key.tracks_specular()),
            variants: RefCell::default(),
            last_use: Cell::new(0),
        }
    }

    fn discard(&self, garbage: &Garbage) {
        self.variants
            .take()
            .into_iter()
            .flatten()
            .flatten()
            .for_each(|program| garbage.add(Name::Program(program.name)));
    }
}

impl Backend {
    /// From now on, programs are looked for in `folder` before they are compiled, and saved there after.
    pub fn keep_programs_in(&mut self, folder: PathBuf) {
        self.enter();
        self.programs.store = ProgramStore::new(&self.gl, folder);
    }

    /// Compiles nothing yet.
    pub fn family(&mut self, key: &ShaderKey) -> Rc<ProgramFamily> {
        let ProgramCache { recent: [_, before_last], families, .. } = &self.programs;
        let known = before_last.as_ref().filter(|family| family.key == *key).or_else(|| families.get(key));
        let family = known.cloned().unwrap_or_else(|| self.add_family(key));
        self.programs.recent = [Some(Rc::clone(&family)), self.programs.recent[0].take()];
        self.programs.clock += 1;
        family.last_use.set(self.programs.clock);
        family
    }

    #[cold]
    fn add_family(&mut self, key: &ShaderKey) -> Rc<ProgramFamily> {
        let families = &mut self.programs.families;
        if families.len() >= MAX_FAMILIES
            && let Some(oldest) = families.values().min_by_key(|family| family.last_use.get()).map(|family| family.key)
            && let Some(family) = families.remove(&oldest)
        {
            family.discard(&self.garbage);
        }
        let family = Rc::new(ProgramFamily::new(key));
        self.programs.families.insert(*key, Rc::clone(&family));
        family
    }

    /// Binds the variant that suits `objects`, and gives it its uniforms.
    pub(super) fn use_program(&mut self, family: &ProgramFamily, values: &[Vec4], objects: &ObjectTable) -> Outcome {
        let (table, specular) = (objects.count() > 1, family.specular.get() || objects.has_specular());
        family.specular.set(specular);
        let mut variants = family.variants.borrow_mut();
        let program = variants[2 * usize::from(table) + usize::from(specular)]
            .get_or_insert_with(|| self.build(family, Variant { table, specular }))
            .as_mut()
            .map_err(|error| *error)?;
        self.bind_program(program.name);
        program.scene.upload(&self.gl, values);
        if table {
            let start = self.upload_table(objects)?;
            // SAFETY: the program is in use, and the call takes no pointers.
            unsafe { self.gl.uniform_1_i32(program.table_start.as_ref(), start) };
        } else if objects.count() == 1 {
            program.object.upload(&self.gl, objects.rows());
        }
        Ok(())
    }

    fn bind_program(&mut self, program: glow::Program) {
        if self.known().program.replace(program) != Some(program) {
            // SAFETY: the context is current, and the program is linked.
            unsafe { self.gl.use_program(Some(program)) };
        }
    }

    #[cold]
    fn build(&mut self, family: &ProgramFamily, variant: Variant) -> Outcome<Program> {
        self.counters.shader_compiles += 1;
        self.debug.note_program(&family.key, variant);
        let (source, _) = shader::generate(&family.key, variant);
        let name = program_of(&self.gl, &source, self.programs.store.as_ref()).map_err(|log| {
            let cause = log.lines().next().unwrap_or("it gave no reason");
            eprintln!("fixedgl: the driver refused a generated shader, so some drawing is missing: {cause}");
            Error::operation("the driver refused the shader for this state")
        })?;
        self.bind_program(name);
        let gl = &self.gl;
        driver::label(gl, glow::PROGRAM, name.0, || format!("program {}", self.counters.shader_compiles));
        let units = family.key.textured_units().map(|(unit, _)| unit).chain(family.key.image.map(|_| IMAGE_UNIT));
        // SAFETY: the program is in use, and these calls take no pointers.
        let table_start = unsafe {
            for unit in units {
                gl.uniform_1_i32(gl.get_uniform_location(name, &shader::sampler_name(unit)).as_ref(), unit as i32);
            }
            gl.uniform_1_i32(gl.get_uniform_location(name, shader::TABLE_SAMPLER).as_ref(), TABLE_UNIT as i32);
            gl.get_uniform_location(name, shader::TABLE_START)
        };
        let scene = family.uniforms.iter().map(|uniform| (uniform.name(), uniform.shape()));
        let object = ObjectField::all(family.layout).map(|field| (field.name.to_owned(), field.shape));
        let (scene, object) = (UniformSet::locate(gl, name, scene), UniformSet::locate(gl, name, object));
        Ok(Program { name, scene, object, table_start })
    }
}

/// The program, or the driver's log.
fn program_of(
    gl: &glow::Context,
    source: &ShaderSource,
    store: Option<&ProgramStore>,
) -> Result<glow::Program, String> {
    // SAFETY: the context is current, and these calls take no pointers. There is a store only if there are binaries.
    unsafe {
        let program = gl.create_program()?;
        if let Some(store) = store {
            if store.load(gl, program, source) {
                return Ok(program);
            }
            gl.program_binary_retrievable_hint(program, true);
        }
        link(gl, program, source).inspect_err(|_| gl.delete_program(program))?;
        store.inspect(|store| store.save(gl, program, source));
        Ok(program)
    }
}

fn link(gl: &glow::Context, program: glow::Program, source: &ShaderSource) -> Result<(), String> {
    let stages = [
        (glow::VERTEX_SHADER, Some(&source.vertex)),
        (glow::GEOMETRY_SHADER, source.geometry.as_ref()),
        (glow::FRAGMENT_SHADER, Some(&source.fragment)),
    ];
    let (mut shaders, mut log) = (Vec::new(), String::new());
    // SAFETY: the context is current, and glow passes each text with its length.
    unsafe {
        for (kind, text) in stages.into_iter().filter_map(|(kind, text)| Some((kind, text?))) {
            let shader = gl.create_shader(kind)?;
            gl.shader_source(shader, text);
            gl.compile_shader(shader);
            gl.attach_shader(program, shader);
            shaders.push(shader);
        }
        gl.link_program(program);
        let linked = gl.get_program_link_status(program);
        for shader in shaders {
            if !linked {
                log += &gl.get_shader_info_log(shader);
            }
            gl.detach_shader(program, shader);
            gl.delete_shader(shader);
        }
        if linked { Ok(()) } else { Err(log + &gl.get_program_info_log(program)) }
    }
}
