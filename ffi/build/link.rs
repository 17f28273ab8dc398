//! How the shared library is linked.

pub fn emit() {
    // The command carries every header, so a new one must rebuild it.
    println!("cargo::rerun-if-changed=include");
    if std::env::var("CARGO_CFG_TARGET_OS").as_deref() != Ok("linux") {
        return;
    }
    for argument in [
        "-soname,libfixedgl.so.1",
        // Our own calls must not reach a preloaded wrapper. Data stays preemptible, because a
        // program holds GLUT's fonts by copy relocation.
        "-Bsymbolic-functions",
        // Programs `dlclose` libGL while our exit handlers and contexts live on.
        "-z,nodelete",
    ] {
        println!("cargo::rustc-cdylib-link-arg=-Wl,{argument}");
    }
}
