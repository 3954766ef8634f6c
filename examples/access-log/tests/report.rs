//! Runs the example.

#[test]
fn sums_up_its_sample() {
    let mut program = std::process::Command::new(env!("CARGO_BIN_EXE_example-access-log"));
    let expected = "\
line 4 has a faulty address or number
03/Mar/2025:10:16:02 +0000: ben was refused at 198.51.100.2
line 6 is no request
/index.html: 5120 bytes to 1 of the clients
/search: 1742 bytes to 2 of the clients
";
    assert_eq!(String::from_utf8_lossy(&program.output().unwrap().stdout), expected);
}
