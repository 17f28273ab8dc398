//! Keys for `Context::draw_cached`.

/// Everything that this folder has compiled into nameless display lists.
#[derive(Clone, Copy)]
pub(super) enum Cached {
    Sphere,
    Cone,
    Cylinder,
    Torus,
    Cube,
    Tetrahedron,
    Octahedron,
    Dodecahedron,
    Icosahedron,
    RhombicDodecahedron,
    SierpinskiSponge,
    Teapot,
    Teacup,
    Teaspoon,
    StrokeGlyph,
}

impl Cached {
    /// `numbers` are the five or fewer values that the geometry depends on.
    pub fn key(self, variant: u8, numbers: &[u64]) -> [u64; 6] {
        // The prefix keeps these apart from the keys of the cache's other users.
        let mut key = [u64::from_be_bytes([b's', b'h', b'a', b'p', b'e', b's', self as u8, variant]), 0, 0, 0, 0, 0];
        key[1..=numbers.len()].copy_from_slice(numbers);
        key
    }
}
