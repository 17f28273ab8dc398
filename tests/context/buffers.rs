//! The buffers of the framebuffer, and sharing the driver.

use fixedgl::glow::{self, HasContext};
use fixedgl::*;

use crate::support::*;

fn read_color(gl: &mut Context, buffer: ColorBuffer) -> [u8; 4] {
    let mut pixel = [0; 4];
    gl.read_buffer(buffer);
    gl.read_pixels([5, 5, 1, 1], PixelFormat::Rgba, PixelType::UnsignedByte, &mut pixel);
    pixel
}

#[test]
fn front_and_back_buffers_keep_their_own_pictures() {
    let gl = &mut *context();
    let both = |gl: &mut Context| [ColorBuffer::Front, ColorBuffer::Back].map(|buffer| read_color(gl, buffer));
    fill(gl, RED);
    gl.draw_buffer(ColorBuffer::Front);
    fill(gl, GREEN);
    assert_eq!(both(gl), [GREEN, RED]);
    gl.swap_buffers();
    assert_eq!(read_color(gl, ColorBuffer::Front), RED);
    gl.draw_buffer(ColorBuffer::FrontAndBack);
    fill(gl, BLUE);
    gl.draw_buffer(ColorBuffer::None);
    fill(gl, RED);
    assert_eq!((both(gl), gl.get_error()), ([BLUE; 2], None));
}

#[test]
fn stencil_pixels_are_written_under_the_mask_and_gate_drawing() {
    let gl = &mut *context();
    let indices: Vec<u8> = (0..1024).map(|index| index as u8).collect();
    gl.window_pos([0.0, 0.0]);
    gl.stencil_mask(0x7f);
    gl.draw_pixels(&Image::new([32, 32, 1], PixelFormat::StencilIndex, PixelType::UnsignedByte, &indices));
    let mut read = vec![0_u8; 1024];
    gl.read_pixels(WHOLE, PixelFormat::StencilIndex, PixelType::UnsignedByte, &mut read);
    assert!(read.iter().zip(&indices).all(|(got, given)| *got == given & 0x7f), "{read:?}");
    gl.enable(Capability::StencilTest);
    gl.stencil_func(Comparison::Equal, 5, 0xff);
    fill(gl, GREEN);
    assert_eq!([count_pixels(gl, GREEN), count_pixels(gl, BLACK)], [8, 1016]);
}

#[test]
fn depth_pixels_can_be_drawn_copied_and_read() {
    let gl = &mut *context();
    gl.enable(Capability::DepthTest);
    gl.window_pos([0.0, 0.0]);
    gl.draw_pixels(&Image::new([2, 1, 1], PixelFormat::DepthComponent, PixelType::Float, &[0.25_f32, 0.75]));
    gl.window_pos([2.0, 0.0]);
    gl.copy_pixels([0, 0, 2, 1], CopiedBuffer::Depth);
    fill(gl, GREEN);
    let mut depths = [0.0_f32; 5];
    gl.read_pixels([0, 0, 5, 1], PixelFormat::DepthComponent, PixelType::Float, &mut depths);
    assert_eq!(depths.map(|depth| (depth * 1000.0).round()), [250.0, 500.0, 250.0, 500.0, 500.0]);
    assert_eq!(count_pixels(gl, GREEN), 1022);
}

/// Every level that goes in or out is 0 or 1, and so the same whether or not light is accumulated linearly.
#[test]
fn accumulation_weighs_and_adds_pictures_within_the_scissor_box() {
    let gl = &mut *context();
    fill(gl, RED);
    gl.accum(AccumOperation::Load, 0.25);
    fill(gl, GREEN);
    gl.accum(AccumOperation::Accumulate, 0.25);
    gl.accum(AccumOperation::Accumulate, 0.25);
    gl.accum(AccumOperation::Add, -0.25);
    gl.accum(AccumOperation::Multiply, 2.0);
    fill(gl, BLUE);
    gl.scissor(8, 8, 16, 16);
    gl.enable(Capability::ScissorTest);
    gl.accum(AccumOperation::Return, 2.0);
    assert_centre(gl, [0.0, 1.0, 0.0]);
    assert_eq!((count_pixels(gl, BLUE), gl.get_error()), (768, None));
}

#[test]
fn accumulation_needs_its_buffer() {
    let mut gl = window::Headless::new(4, 4).unwrap();
    gl.accum(AccumOperation::Load, 1.0);
    assert_eq!(error(&mut gl), Some(ErrorCode::InvalidOperation));
}

#[test]
fn the_driver_is_lent_in_its_default_state_and_taken_back_in_any() {
    let gl = &mut *context();
    enable(gl, &[Capability::DepthTest, Capability::CullFace]);
    fill(gl, RED);
    // SAFETY: the context is current inside `with_driver`, and no call takes a pointer.
    gl.with_driver(|driver| unsafe {
        assert!(!driver.is_enabled(glow::DEPTH_TEST) && !driver.is_enabled(glow::CULL_FACE));
        assert_eq!(driver.get_parameter_i32(glow::CURRENT_PROGRAM), 0);
        driver.enable(glow::SCISSOR_TEST);
        driver.scissor(0, 0, 16, 32);
        driver.clear_color(0.0, 0.0, 1.0, 1.0);
        driver.clear(glow::COLOR_BUFFER_BIT);
        driver.color_mask(false, false, false, false);
        driver.viewport(0, 0, 1, 1);
        driver.enable(glow::RASTERIZER_DISCARD);
        driver.polygon_mode(glow::FRONT_AND_BACK, glow::LINE);
        driver.pixel_store_i32(glow::PACK_SKIP_PIXELS, 1);
        driver.bind_framebuffer(glow::FRAMEBUFFER, None);
    });
    assert_eq!([count_pixels(gl, RED), count_pixels(gl, BLUE)], [512, 512]);
    gl.translate([0.0, 0.0, -0.5]);
    fill(gl, GREEN);
    assert_eq!(count_pixels(gl, GREEN), 1024);
}
