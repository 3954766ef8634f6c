%%
[0-9]+  yy.text().parse()?
x       return 'x' as i32;
y       7
%%
#[test]
fn tokens_are_i32_and_need_no_annotation() {
    check!("12xy?", "12<12> 120<x> 7<y> Unmatched<?>");
}
