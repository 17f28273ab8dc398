use std::thread;

use fixedgl::window::Headless;
use fixedgl::{Buffers, FramebufferConfig, Primitive, StateVariable};

fn fill(gl: &mut Headless, red: u8) {
    gl.color([f32::from(red) / 255.0, 0.0, 0.0]);
    gl.draw(Primitive::Triangles, |gl| {
        [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]].into_iter().for_each(|at| gl.vertex(at))
    });
}

#[test]
fn targets_on_one_thread_keep_their_own_pictures() {
    let mut targets: Vec<_> = (1..=3).map(|side| Headless::new(8 * side, 8).unwrap()).collect();
    targets.iter_mut().zip([10, 20, 30]).for_each(|(gl, red)| fill(gl, red));
    targets.remove(1);
    for (gl, (width, red)) in targets.iter_mut().zip([(8, 10), (24, 30)]) {
        let picture = gl.capture();
        assert_eq!((picture.width(), picture.pixel(width - 1, 7)), (width, [red, 0, 0, 255]));
    }
}

#[test]
fn targets_come_and_go_on_many_threads() {
    thread::scope(|scope| {
        for first in [0, 50, 100, 150] {
            scope.spawn(move || {
                for red in first..first + 3 {
                    let mut gl = Headless::new(4, 4).unwrap();
                    fill(&mut gl, red);
                    assert_eq!(gl.capture().pixel(2, 2), [red, 0, 0, 255]);
                }
            });
        }
    });
}

#[test]
fn the_config_chooses_the_buffers() {
    let mut config = FramebufferConfig::default();
    config.stencil = true;
    config.alpha = true;
    let bits = |mut gl: Headless| {
        gl.clear(Buffers::COLOR);
        [StateVariable::AlphaBits, StateVariable::StencilBits].map(|variable| gl.get(variable).integers()[0])
    };
    assert_eq!(bits(Headless::with_config(4, 4, config).unwrap()), [8, 8]);
    assert_eq!(bits(Headless::new(4, 4).unwrap()), [0, 0]);
}

#[test]
fn an_impossible_size_is_refused_in_one_line() {
    for [width, height] in [[0, 1], [1, 16385], [u32::MAX, u32::MAX]] {
        let message = Headless::new(width, height).unwrap_err().to_string();
        assert_eq!(message, format!("cannot draw in {width} by {height} pixels: ask for sides from 1 to 16384"));
    }
}
