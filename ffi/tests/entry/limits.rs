//! Programs that ask for too much get an error soon, and can draw on.

use crate::program::Program;

fn program() -> Program {
    Program::for_system("limits", &["-lEGL", "-lGL", "-lglut"])
}

#[test]
fn huge_counts_and_endless_recursion_take_no_time() {
    program().passes(&["huge_counts", "list_that_calls_itself_twice"]);
}

#[test]
fn objects_run_out_of_memory_with_an_error() {
    program().passes(&["textures", "buffers", "names", "queries", "many_lists"]);
}

#[test]
fn endless_lists_and_primitives_run_out_of_memory_with_an_error() {
    program().passes(&["endless_lists", "end_of_a_long_list", "endless_primitives"]);
}

#[test]
fn pixels_run_out_of_memory_with_an_error() {
    program().with_display().passes(&["pixel_transfers", "accumulation"]);
}

#[test]
fn the_drivers_lack_of_memory_reaches_the_program() {
    program().passes(&["mipmaps_in_the_driver"]);
}
