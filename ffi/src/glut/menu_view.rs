//! How a menu looks. Its measures are freeglut's, so that a recorded click finds the same entry.

use fixedgl::window::abi::MAX_SIDE;
use fixedgl::{Buffers, Context, FramebufferConfig, MatrixMode, Primitive};

use super::menu::{Action, Menu};
use super::native::{Blueprint, Role};
use super::state::Glut;

const BORDER: i32 = 2;
const INK: [f32; 3] = [0.0; 3];
const PAPER: [f32; 3] = [0.7; 3];
const LIGHT: [f32; 3] = [1.0; 3];
const SHADE: [f32; 3] = [0.5; 3];

impl Menu {
    fn row_height(&self) -> i32 {
        self.font.height() as i32 + BORDER
    }

    fn arrow_width(&self) -> i32 {
        self.font.width("_") as i32
    }

    pub fn size(&self) -> [i32; 2] {
        let widths = self.entries.iter().map(|entry| {
            let text = self.font.width(&entry.label).min(MAX_SIDE) as i32;
            if matches!(entry.action, Action::Submenu(_)) { text + self.arrow_width() } else { text }
        });
        let rows = self.entries.len().min(MAX_SIDE as usize) as i32;
        [widths.max().unwrap_or(0) + 4 * BORDER, rows * self.row_height() + 2 * BORDER]
            .map(|side| side.min(MAX_SIDE as i32))
    }

    pub fn row_at(&self, point: [i32; 2]) -> Option<usize> {
        let size = self.size();
        let is_inside = (0..2).all(|axis| (BORDER..size[axis] - BORDER).contains(&point[axis]));
        is_inside.then(|| ((point[1] - BORDER) / self.row_height()) as usize)
    }

    /// The top and the bottom of a menu of one entry that would stand level with `row`.
    pub fn span_beside(&self, row: usize) -> [i32; 2] {
        let top = row as i32 * self.row_height();
        [top, top + self.row_height() + 2 * BORDER]
    }

    fn draw(&self, gl: &mut Context, highlighted: Option<usize>) {
        let [width, height] = self.size();
        gl.viewport(0, 0, width, height);
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_identity();
        gl.ortho(0.0, width.into(), height.into(), 0.0, -1.0, 1.0);
        gl.clear_color(SHADE);
        gl.clear(Buffers::COLOR);
        fill_box(gl, LIGHT, [0, 0], [width - BORDER, height - BORDER]);
        fill_box(gl, PAPER, [BORDER, BORDER], [width - BORDER, height - BORDER]);
        let (row_height, right) = (self.row_height(), width - BORDER);
        for ((row, entry), top) in self.entries.iter().enumerate().zip((BORDER..height).step_by(row_height as usize)) {
            let bottom = top + row_height;
            if highlighted == Some(row) {
                fill_box(gl, LIGHT, [BORDER, top], [right, bottom]);
            }
            if matches!(entry.action, Action::Submenu(_)) {
                let (left, middle, reach) = (right - self.arrow_width() + BORDER, top + row_height / 2, row_height / 4);
                fill(gl, INK, &[[left, middle - reach], [right - BORDER, middle], [left, middle + reach]]);
            }
            gl.color(INK);
            gl.window_pos([2 * BORDER, height - bottom + BORDER + self.font.descent() as i32].map(|at| at as f32));
            self.font.draw(gl, &entry.label);
        }
        gl.swap_buffers();
    }
}

fn fill_box(gl: &mut Context, color: [f32; 3], [left, top]: [i32; 2], [right, bottom]: [i32; 2]) {
    fill(gl, color, &[[left, top], [right, top], [right, bottom], [left, bottom]]);
}

fn fill(gl: &mut Context, color: [f32; 3], corners: &[[i32; 2]]) {
    gl.color(color);
    gl.draw(Primitive::Polygon, |gl| corners.iter().for_each(|corner| gl.vertex(corner.map(|at| at as f32))));
}

impl Glut {
    /// Brings the open menu and its submenus to the screen. Each has a window and a context of its own.
    pub fn show_menus(&mut self) -> Option<()> {
        let (desktop, open) = (self.desktop?, self.open_menu.as_mut()?);
        let role = Role::Popup(&self.windows.get(&open.top_level)?.native);
        for level in open.levels.iter_mut().filter(|level| level.needs_drawing) {
            let menu = self.menus.get(&level.menu)?;
            if level.view.is_none() {
                let (size, config) = (menu.size().map(|side| side as u32), FramebufferConfig::default());
                match (Blueprint { role, position: Some(level.origin), size, config, share: None }).build(Some(desktop))
                {
                    Ok((native, canvas)) => level.view = Some((canvas, native)),
                    Err(error) => {
                        self.warn(format!("cannot show a menu: {error}"));
                        self.close_menu();
                        return None;
                    }
                }
            }
            let (canvas, native) = level.view.as_mut()?;
            menu.draw(&mut canvas.gl, level.highlighted);
            native.reveal();
            level.needs_drawing = false;
        }
        Some(())
    }
}
