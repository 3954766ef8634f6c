//! Checks the cases from one number up to another, for a long run or one under a memory checker.

fn main() {
    let numbers: Vec<u32> = std::env::args().skip(1).flat_map(|word| word.parse()).collect();
    let [first, end] = numbers[..] else { panic!("usage: lexgen-model FIRST END") };
    let failures = (first..end)
        .filter(|&number| std::panic::catch_unwind(|| lexgen_model::check_case(number)).is_err());
    let failures: Vec<_> = failures.take(3).collect();
    assert!(failures.is_empty(), "these cases fail: {failures:?}");
    println!("{} passed, 0 failed", end - first);
}
