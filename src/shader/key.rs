//! What a program must do, as facts and never as values.

use glam::Mat4;

use crate::geometry::ObjectLayout;
use crate::state::reflection::Reflection;
use crate::state::*;

/// What is being drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Drawn {
    Points,
    Lines,
    Polygons,
    Image(ImageKind),
}

impl Drawn {
    pub fn of(topology: Topology) -> Drawn {
        match topology {
            Topology::Points => Drawn::Points,
            Topology::Lines => Drawn::Lines,
            Topology::Triangles => Drawn::Polygons,
        }
    }

    pub fn topology(self) -> Topology {
        match self {
            Drawn::Points => Topology::Points,
            Drawn::Lines => Topology::Lines,
            _ => Topology::Triangles,
        }
    }
}

/// How a line that is wider than a pixel is drawn. A core profile draws only the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum LineShape {
    /// Columns or rows of pixels.
    Aliased,
    /// A rectangle, for multisampling.
    Rectangle,
    /// A rectangle whose edges fade over a pixel.
    Smooth,
}

impl LineShape {
    pub fn of(settings: &Settings, multisampled: bool) -> Option<LineShape> {
        match settings.is_on(Capability::LineSmooth) {
            _ if settings.lines.width <= 1.0 => None,
            _ if multisampled => Some(LineShape::Rectangle),
            true => Some(LineShape::Smooth),
            false => (settings.lines.width >= 1.5).then_some(LineShape::Aliased),
        }
    }
}

/// What the texture of a rectangle of pixels holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ImageKind {
    /// Which fragments there are.
    Bitmap,
    Color,
    Depth,
    /// Stencil indices, drawn a bit at a time, since a shader cannot write them.
    StencilBit,
    /// Colours that skip texturing, fog and the tests: the accumulation buffer's.
    Raw,
}

impl ImageKind {
    pub fn skips_fragment_operations(self) -> bool {
        matches!(self, ImageKind::StencilBit | ImageKind::Raw)
    }
}

/// Facts from outside the GL state.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Options {
    /// The CPU has transformed, lit and clipped the vertices.
    pub processed: bool,
    /// The lines are the sides of polygons.
    pub outlines: bool,
    /// Smooth shading is done per pixel, unasked by the program.
    pub force_per_pixel: bool,
    pub multisampled: bool,
    /// Both the front and the back buffer are drawn to, which takes an output for each.
    pub two_outputs: bool,
}

/// The choices that are made when a batch is drawn, since they depend on what it came to hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Variant {
    /// Whether each vertex finds its object in a table. Otherwise the one object is in uniforms.
    pub table: bool,
    /// Whether there is a highlight to compute.
    pub specular: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct LightKey {
    pub positional: bool,
    pub attenuated: bool,
    pub spot: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct LightingKey {
    pub lights: [Option<LightKey>; MAX_LIGHTS],
    pub tracked: [Option<TrackedColor>; 2],
    /// Each fragment takes the colour of the side that its polygon shows.
    pub two_sided: bool,
    /// Each vertex is lit on the side that its tag names. This is two-sided lighting for outlines.
    pub tagged_side: bool,
    pub local_viewer: bool,
    pub per_pixel: bool,
    pub reflection: Reflection,
}

impl LightingKey {
    fn new(settings: &Settings, drawn: Drawn, options: Options) -> LightingKey {
        let lighting = &settings.lighting;
        let mut lights = [None; MAX_LIGHTS];
        for index in set_bits(settings.enables.lights()) {
            let light = &lighting.lights[index];
            let (positional, attenuated, spot) = (light.is_positional(), light.is_attenuated(), light.is_spot());
            lights[index] = Some(LightKey { positional, attenuated, spot });
        }
        let two_sided = lighting.two_side && drawn == Drawn::Polygons;
        let tagged_side = lighting.two_side && options.outlines;
        let [front, back] = settings.tracked_colors();
        LightingKey {
            lights,
            tracked: [front, back.filter(|_| two_sided || tagged_side)],
            two_sided,
            tagged_side,
            local_viewer: lighting.local_viewer,
            per_pixel: lighting.shade_model == ShadeModel::Phong || (options.force_per_pixel && !settings.is_flat()),
            reflection: lighting.reflection,
        }
    }

    pub fn reads_eye_position(&self) -> bool {
        self.local_viewer || self.lights.iter().flatten().any(|light| light.positional)
    }

    /// The sides whose materials are read.
    pub fn material_sides(&self) -> &'static [&'static str] {
        if self.tagged_side { &["front", "back"] } else { self.sides() }
    }

    /// The sides that are lit.
    pub fn sides(&self) -> &'static [&'static str] {
        if self.two_sided { &["front", "back"] } else { &["front"] }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct UnitKey {
    pub sampling: Sampling,
    /// For colour and for alpha.
    pub combiners: [Combiner; 2],
    pub generated: [Option<TexGenMode>; 4],
    pub has_matrix: bool,
    pub has_lod_bias: bool,
    /// The coordinates are those within a point sprite.
    pub sprite: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum PointShape {
    /// A square of whole pixels.
    Aliased,
    Smooth,
    /// As a core profile draws it: sprites, and points under multisampling.
    Exact,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PointKey {
    pub shape: PointShape,
    pub attenuated: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ShaderKey {
    /// See [`Options::processed`]. The normal and tag of such a vertex hold what its points or images need.
    pub processed: bool,
    pub lighting: Option<LightingKey>,
    pub normalize: bool,
    pub flat: bool,
    pub color_sum: bool,
    pub fog: Option<(FogMode, FogSource)>,
    pub clip_planes: u8,
    pub units: [Option<UnitKey>; MAX_TEXTURE_UNITS],
    pub alpha_test: Option<Comparison>,
    pub points: Option<PointKey>,
    pub wide_lines: Option<LineShape>,
    pub polygon_stipple: bool,
    pub image: Option<ImageKind>,
    pub two_outputs: bool,
}

impl ShaderKey {
    pub fn new(
        settings: &Settings,
        matrices: &Matrices,
        textures: &[Option<Sampling>; MAX_TEXTURE_UNITS],
        drawn: Drawn,
        options: Options,
    ) -> ShaderKey {
        let Options { processed, two_outputs, .. } = options;
        let image = if let Drawn::Image(kind) = drawn { Some(kind) } else { None };
        if image.is_some_and(ImageKind::skips_fragment_operations) {
            return ShaderKey { processed, image, two_outputs, ..ShaderKey::default() };
        }
        let on = |capability: Capability| settings.is_on(capability);
        let sprites = drawn == Drawn::Points && on(Capability::PointSprite);
        let point_shape = match on(Capability::PointSmooth) {
            _ if sprites || options.multisampled => PointShape::Exact,
            true => PointShape::Smooth,
            false => PointShape::Aliased,
        };
        let fog_source = if processed { FogSource::FogCoord } else { settings.fog.source };
        let mut key = ShaderKey {
            processed,
            lighting: (on(Capability::Lighting) && !processed).then(|| LightingKey::new(settings, drawn, options)),
            normalize: false,
            flat: settings.is_flat() && !processed && drawn != Drawn::Points,
            color_sum: settings.adds_secondary_color(),
            fog: on(Capability::Fog).then_some((settings.fog.mode, fog_source)),
            clip_planes: if processed { 0 } else { settings.enables.clip_planes() as u8 },
            units: [None; MAX_TEXTURE_UNITS],
            alpha_test: Some(settings.color.alpha_test)
                .filter(|test| on(Capability::AlphaTest) && *test != Comparison::Always),
            points: (drawn == Drawn::Points)
                .then(|| PointKey { shape: point_shape, attenuated: settings.points.is_attenuated() }),
            wide_lines: LineShape::of(settings, options.multisampled).filter(|_| drawn == Drawn::Lines),
            polygon_stipple: drawn == Drawn::Polygons && on(Capability::PolygonStipple),
            image,
            two_outputs,
        };
        for (unit, sampling) in textures.iter().enumerate() {
            let Some(sampling) = *sampling else { continue };
            let environment = &settings.texturing.environments[unit];
            let sprite = sprites && settings.points.coord_replace[unit];
            let given = processed || sprite;
            key.units[unit] = Some(UnitKey {
                sampling,
                combiners: environment.combiners(sampling.format),
                generated: if given { [None; 4] } else { settings.generated_modes(unit) },
                has_matrix: !given && matrices.texture[unit].top != Mat4::IDENTITY,
                has_lod_bias: environment.lod_bias != 0.0,
                sprite,
            });
        }
        key.normalize = on(Capability::Normalize) && key.reads_normal();
        key
    }

    pub fn textured_units(&self) -> impl Iterator<Item = (usize, &UnitKey)> {
        self.units.iter().enumerate().filter_map(|(index, unit)| Some((index, unit.as_ref()?)))
    }

    pub fn generates(&self, wanted: impl Fn(TexGenMode) -> bool) -> bool {
        self.units.iter().flatten().any(|unit| unit.generated.into_iter().flatten().any(&wanted))
    }

    pub fn reads_normal(&self) -> bool {
        self.lighting.is_some() || self.generates(TexGenMode::reads_normal)
    }

    pub fn reads_eye_position(&self) -> bool {
        self.lighting.is_some_and(|lighting| lighting.reads_eye_position())
            || matches!(self.fog, Some((_, FogSource::FragmentDepth)))
            || self.clip_planes != 0
            || (!self.processed && self.points.is_some_and(|points| points.attenuated))
            || self.generates(TexGenMode::reads_eye_position)
    }

    /// Whether the highlight's colour is the vertex's, and so cannot be known to be black.
    pub fn tracks_specular(&self) -> bool {
        self.lighting.is_some_and(|lighting| lighting.tracked.contains(&Some(TrackedColor::Specular)))
    }

    pub fn object_layout(&self) -> ObjectLayout {
        ObjectLayout {
            modelview: self.reads_eye_position(),
            normal_matrix: self.reads_normal(),
            materials: self.lighting.map_or(0, |lighting| lighting.material_sides().len()),
        }
    }

    /// The attributes that the vertex shader reads, but for the tag.
    pub fn attributes(&self) -> AttributeSet {
        let common = AttributeSet::POSITION
            .with(Attribute::NORMAL, self.reads_normal())
            .with(Attribute::COLOR, self.lighting.is_none_or(|lighting| lighting.tracked != [None; 2]))
            .with(Attribute::SECONDARY_COLOR, self.color_sum && self.lighting.is_none())
            .with(Attribute::FOG, matches!(self.fog, Some((_, FogSource::FogCoord))));
        self.textured_units().fold(common, |set, (index, unit)| set.with(Attribute::tex_coord(index), !unit.sprite))
    }
}
