%%
[0-9]+  yy.text().parse()?
x       return 'x' as i32;
y       7
v       { let n = "3".parse()?; Ok(n) }
w+      match yy.text().len() { 1 => Ok(1), 2 => Err("two".into()), _ => { Err("more") } }
z+      return if yy.text().len() == 1 { Ok(1) } else { Err("many") };
%%
#[test]
fn tokens_are_i32_and_need_no_annotation() {
    check!("zyzz", "1<z> 7<y> Action<zz>");
    check!("wvwwvwww", "1<w> 3<v> Action<ww> 3<v> Action<www>");
    check!("12xy?", "12<12> 120<x> 7<y> Unmatched<?>");
}
