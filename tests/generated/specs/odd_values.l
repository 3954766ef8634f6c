%option token-type="i32"
%{
struct Unit;
trait Blanket: Sized {
    fn expect(self, _: &str) {}
    fn ended(&self) {}
}
impl<T> Blanket for T {}

pub trait Lines {
    fn end_line(&self) -> usize { 0 }
}
impl Lines for Lexer<'_> {
    fn end_line(&self) -> usize { Lexer::end_line(self) }
}
thread_local! { static ONE: usize = { let source = 1; source }; }
%}
%%
a   if yy.text() == "a" { #[allow(non_local_definitions)] impl Unit { fn one() -> i32 { 1 } } Unit::one() } else { 0 }
b   { #[cfg(all())] { 2 } #[cfg(any())] { 0 } }
c   if yy.text() == "c" { #[expect(unused_variables)] let unused = 0; 3 } else { 0 }
d   i32::from(4_u8)
e   i32::from(5_u8)
f   i32::from(6_u8)
%%
#[test]
fn values_with_items_and_attributes_stand_once() {
    assert!(Lexer::new("abcdef").flatten().eq(1..7));
    Unit.ended();
    Unit.expect("");
}

#[test]
fn methods_of_the_same_names_elsewhere_leave_ours_alone() {
    let lexer = Lexer::new("a");
    assert_eq!((Lines::end_line(&lexer), Lexer::source(&lexer)), (ONE.with(|one| *one), "a"));
}
