//! A gallery of demos for lectures on lighting and shading. See `docs/lectures.md`.

mod demos;
mod gallery;
mod input;
mod painter;
mod props;
mod stage;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use fixedgl::Context;
use fixedgl::window::{Event, Headless, Window};

use gallery::Gallery;

const USAGE: &str = "\
usage: lectures [NAME]                        open the gallery, at the demo NAME
       lectures [NAME] --screenshot OUT.png   save what the window would show, with no display
       lectures --pictures FOLDER             save a small picture of every demo's scene
       lectures --list                        print the names";

const WINDOW_SIZE: [u32; 2] = [1280, 720];
const PICTURE_SIZE: [u32; 2] = [640, 440];

type Outcome = Result<(), Box<dyn Error>>;

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("lectures: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run() -> Outcome {
    let mut arguments = std::env::args_os().skip(1);
    let (mut demo, mut screenshot) = (0, None);
    while let Some(argument) = arguments.next() {
        let argument = argument.to_string_lossy();
        let mut path = || arguments.next().map(PathBuf::from).ok_or(format!("{argument} needs a path after it"));
        match &*argument {
            "--screenshot" => screenshot = Some(path()?),
            "--pictures" => return save_pictures(&path()?),
            "--list" => return print(&demos::all().map(|(name, _)| name).join("\n")),
            "--help" | "-h" => return print(USAGE),
            option if option.starts_with('-') => return Err(format!("no option {option}: try --help").into()),
            name => {
                let found = demos::all().iter().position(|&(other, _)| other == name);
                demo = found.ok_or(format!("no demo is called '{name}': --list prints the names"))?;
            }
        }
    }
    match screenshot {
        Some(path) => save_screenshot(demo, WINDOW_SIZE, true, &path),
        None => show_window(demo),
    }
}

/// Unlike `println!`, this does not panic when the reader has gone.
fn print(text: &str) -> Outcome {
    use std::io::Write;
    Ok(writeln!(std::io::stdout(), "{text}")?)
}

fn show_window(demo: usize) -> Outcome {
    let [width, height] = WINDOW_SIZE;
    let mut window = Window::with_config("fixedgl lectures", width, height, stage::framebuffer())?;
    let mut gallery = Gallery::new(&mut window, demo)?;
    let mut input = input::Input::default();
    let start = std::time::Instant::now();
    window.run(|window, event| {
        let size = window.size();
        match event {
            Event::Draw => {
                let wait = gallery.draw(window, size, start.elapsed().as_secs_f64(), input.take());
                window.request_redraw_after(wait);
            }
            Event::Winit(event) => input.add(event, Gallery::zoom(size)),
            _ => {}
        }
        if input.is_waiting() {
            window.request_redraw();
        }
    });
    Ok(())
}

fn save_screenshot(demo: usize, size: [u32; 2], shows_controls: bool, path: &Path) -> Outcome {
    let gl: &mut Context = &mut *Headless::with_config(size[0], size[1], stage::framebuffer())?;
    let mut gallery = Gallery::new(gl, demo)?;
    gallery.shows_controls = shows_controls;
    // egui measures its widgets in one frame and places them in the next.
    for _ in 0..2 {
        gallery.draw(gl, size, 0.0, Vec::new());
    }
    Ok(gl.capture().save_png(path).map_err(|error| format!("cannot write {}: {error}", path.display()))?)
}

fn save_pictures(folder: &Path) -> Outcome {
    for (demo, (name, _)) in demos::all().into_iter().enumerate() {
        save_screenshot(demo, PICTURE_SIZE, false, &folder.join(name).with_extension("png"))?;
    }
    Ok(())
}
