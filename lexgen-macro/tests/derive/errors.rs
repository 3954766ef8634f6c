//! What a faulty enum is told. `TRYBUILD=overwrite` updates the `.stderr` files.

#[test]
fn each_fault_is_reported_once_and_in_its_place() {
    trybuild::TestCases::new().compile_fail("tests/errors/*.rs");
}
