//! What happens to a colour between lighting and the framebuffer.

use glam::Vec4;

use super::with_bytes;
use crate::explain::drawing::{Corner, Drawing};
use crate::explain::text::{number, vector};
use crate::state::{Capability, Fog, FogMode, FogSource, Settings, saturate, unit_range};

pub(super) fn explain(drawing: &Drawing, point: &Corner, [primary, secondary]: [Vec4; 2], lines: &mut Vec<String>) {
    let settings = drawing.settings;
    // Only the driver has the texels, so after a texture the colour is known from the pixel alone.
    let mut color = Some(primary);
    for unit in drawing.units {
        let mode = settings.texturing.environments[unit.index].mode.gl_name();
        let effect =
            if unit.sampling.is_some() { &format!("is applied with {mode}") } else { "is incomplete, and skipped" };
        lines.push(format!("texture {} on unit {} {effect}", unit.name, unit.index));
        color = color.filter(|_| unit.sampling.is_none());
    }
    if settings.adds_secondary_color() {
        lines.push(format!("the secondary colour {} is added", vector(&secondary.truncate())));
        color = color.map(|color| saturate(color + secondary.with_w(0.0)));
    }
    if drawing.is_on(Capability::Fog) {
        let fog = settings.fog;
        let distance = if fog.source == FogSource::FogCoord { point.fog_coord } else { point.eye.z }.abs();
        let clearness = clearness(&fog, distance);
        let (mode, tint) = (fog.mode.gl_name(), vector(&fog.color.truncate()));
        let [distance, kept] = [distance, clearness].map(number);
        lines.push(format!("{mode} fog at distance {distance} keeps {kept} of the colour, and the rest is {tint}"));
        color = color.map(|color| fog.color.lerp(color, clearness).with_w(color.w));
    }
    lines.extend(color.map(|color| format!("final colour {}", with_bytes(color))));
    lines.extend(mixing(settings));
}

fn clearness(fog: &Fog, distance: f32) -> f32 {
    let thickness = fog.density * distance;
    unit_range(match fog.mode {
        FogMode::Linear if fog.end == fog.start => fog.end - distance,
        FogMode::Linear => (fog.end - distance) / (fog.end - fog.start),
        FogMode::Exp => (-thickness).exp(),
        FogMode::Exp2 => (-thickness * thickness).exp(),
    })
}

fn mixing(settings: &Settings) -> Option<String> {
    let blending = settings.color.blending;
    if settings.is_on(Capability::ColorLogicOp) {
        Some(format!("it is joined to the pixel below by glLogicOp({})", settings.color.logic_op.gl_name()))
    } else if settings.is_on(Capability::Blend) {
        let [source, destination, ..] = blending.factors.map(|factor| factor.gl_name());
        let equation = blending.equation.gl_name();
        Some(format!("it is blended with the pixel below by glBlendFunc({source}, {destination}) and {equation}"))
    } else {
        settings.color.mask[..3]
            .contains(&false)
            .then(|| "glColorMask keeps some channels of the pixel below".to_owned())
    }
}
