//! Runs the example.

#[test]
fn flattens_its_sample() {
    let output =
        std::process::Command::new(env!("CARGO_BIN_EXE_example-settings")).output().unwrap();
    let expected = "window.title = \"Año\"\nwindow.size[0] = 640\nwindow.size[1] = 480\n";
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected);
}
