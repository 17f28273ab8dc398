//! The text of one shader while it is written.

use super::{LineShape, PointShape, ShaderKey, Uniform};

/// One output of the vertex shader.
pub(super) struct Varying {
    pub qualifier: &'static str,
    pub kind: &'static str,
    pub name: String,
}

impl Varying {
    pub fn of_vertex(key: &ShaderKey) -> Vec<Varying> {
        let mut all = Vec::new();
        let mut add = |qualifier: &'static str, kind: &'static str, name: &str| {
            all.push(Varying { qualifier, kind, name: name.to_owned() });
        };
        let sides = key.lighting.map_or(&["front"][..], |lighting| lighting.sides());
        if let Some(lighting) = key.lighting.filter(|lighting| lighting.per_pixel) {
            sides.iter().for_each(|side| add("", "Material", &format!("{side}Material")));
            add("", "vec3", "surfaceNormal");
            if lighting.reads_eye_position() {
                add("", "vec3", "surfacePosition");
            }
        } else {
            let qualifier = if key.flat { "flat " } else { "" };
            for side in sides {
                add(qualifier, "vec4", &format!("{side}Primary"));
                if key.color_sum {
                    add(qualifier, "vec3", &format!("{side}Secondary"));
                }
            }
        }
        for (index, _) in key.textured_units().filter(|(_, unit)| !unit.sprite) {
            add("", "vec4", &format!("coordinates{index}"));
        }
        if key.fog.is_some() {
            add("", "float", "fogDistance");
        }
        if key.points.is_some_and(|points| points.shape == PointShape::Smooth) {
            add("flat ", "float", "pointRadius");
        }
        if key.image.is_some() {
            add("noperspective ", "vec4", "place");
        }
        all
    }
}

/// Lines are added unindented, and indented by their braces at the end.
#[derive(Default)]
pub(super) struct Stage {
    declarations: Vec<String>,
    uniforms: Vec<Uniform>,
    functions: Vec<String>,
    main: Vec<String>,
}

impl Stage {
    pub fn declare(&mut self, declaration: impl Into<String>) {
        self.declarations.push(declaration.into());
    }

    /// Declares a uniform on its first use, and gives its name.
    pub fn uniform(&mut self, uniform: Uniform) -> String {
        if !self.uniforms.contains(&uniform) {
            self.uniforms.push(uniform);
        }
        uniform.name()
    }

    pub fn function(&mut self, text: impl Into<String>) {
        self.functions.push(text.into());
    }

    /// Adds to `main`.
    pub fn line(&mut self, text: impl Into<String>) {
        self.main.push(text.into());
    }

    /// Starts a paragraph of `main`.
    pub fn section(&mut self, comment: &str) {
        if !self.main.is_empty() {
            self.line("");
        }
        self.line(format!("// {comment}"));
    }

    /// Declares what reaches the fragment shader. `direction` is `out` or `in`.
    pub fn varyings(&mut self, key: &ShaderKey, direction: &str) {
        for Varying { qualifier, kind, name } in Varying::of_vertex(key) {
            self.declare(format!("{qualifier}{direction} {kind} {name};"));
        }
        match key.wide_lines {
            Some(LineShape::Smooth) => self.declare(format!("noperspective {direction} vec4 place;")),
            Some(LineShape::Aliased) => self.declare(format!("flat {direction} vec4 depthRamp;")),
            _ => {}
        }
    }

    /// Declares what passes from the vertex shader to the geometry shader.
    pub fn varying_block(&mut self, key: &ShaderKey, direction: &str, instance: &str) {
        self.declare(format!("{direction} End {{"));
        for Varying { qualifier, kind, name } in Varying::of_vertex(key) {
            self.declare(format!("{qualifier}{kind} {name};"));
        }
        self.declare(format!("}}{instance};"));
    }

    pub fn finish(self) -> (String, Vec<Uniform>) {
        let uniforms = self.uniforms.iter().map(|uniform| {
            let declaration = uniform.shape().declaration(&uniform.name());
            match uniform.meaning() {
                "" => format!("uniform {declaration};"),
                meaning => format!("uniform {declaration}; // {meaning}"),
            }
        });
        let mut paragraphs = vec!["#version 330 core".to_owned(), self.declarations.join("\n")];
        paragraphs.push(uniforms.collect::<Vec<String>>().join("\n"));
        paragraphs.extend(self.functions);
        paragraphs.push(format!("void main() {{\n{}\n}}", self.main.join("\n")));
        paragraphs.retain(|paragraph| !paragraph.is_empty());
        let paragraphs: Vec<&str> = paragraphs.iter().map(|paragraph| paragraph.trim()).collect();
        (indented(&paragraphs.join("\n\n")), self.uniforms)
    }
}

fn indented(text: &str) -> String {
    let mut result = String::new();
    let mut depth = 0_usize;
    for line in text.lines().map(str::trim) {
        depth = depth.saturating_sub(line.starts_with('}').into());
        if !line.is_empty() {
            result.push_str(&"    ".repeat(depth));
        }
        result.push_str(line);
        result.push('\n');
        depth += usize::from(line.ends_with('{'));
    }
    result
}
