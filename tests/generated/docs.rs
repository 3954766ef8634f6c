//! Every spec in the README and the docs is generated and compiled, and its tests are run.

use crate::workshop::{files, succeed, Workshop};

#[test]
fn the_specs_in_the_docs_work() {
    let workshop = Workshop::new("docs");
    let mut root = "#![allow(dead_code)]\n".to_owned();
    for (page, text) in files(".", "md").into_iter().chain(files("docs", "md")) {
        for (index, block) in text.split("```lex\n").skip(1).enumerate() {
            let name = format!("{}_{index}", page.to_lowercase().replace('-', "_"));
            workshop.generate(&name, block.split_once("```").unwrap().0);
            root += &format!("mod {name};\n");
        }
    }
    workshop.write("all.rs", &root);
    let report = succeed(&mut workshop.build("all", &["--test"]));
    assert!(report.contains("actions_0::lexes ... ok"), "{report}");
}
