%option token-type="&'static str"
%%
"@"      yy.push_input("a");
"&"      yy.push_input("a.a");
"."      yy.pop_input();
a        "a"
<<EOF>>  {
             if yy.input_depth() == 0 {
                 return yy.terminate();
             }
             yy.pop_input();
             "left"
         }
%%
#[test]
fn a_spec_that_pops_sees_the_end_of_each_input() {
    check!("@&a.", "a<a> left<> a<a> a<a> Misuse<.>");
}
