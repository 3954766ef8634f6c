%option token-type="i64"
%{
// Doc comments, operators and lifetimes are cut into token trees in their own ways.
/// One.
/** Two. */
#[derive(Clone, Copy)]
pub struct Pair((i64, i64), i64);
%}
%%
a  {
	/// Three.
	fn same<'x>(text: &'x &str) -> &'x str { text }
	let mut n = Pair((1, 2), 3).0.1 + Pair((1, 2), 3).1; // 5
	n<<=2;n>>=1;n+=-1;n-=1;n*=2;n/=2;n%=100;n^=1;n&=!0;n|=0; // 9
	'outer: for m in (0..=n).chain(1..2) { if m>=1&&m<=8||m!=m&15 { continue 'outer } if m==9 { n = n<<1>>1; break } }
	let v: Vec<Vec<i64>>= vec![vec![n]; same(&r#"
	"#).len()];
	match &&v[..] { [.., last] if last[0] < -1 => return -1, [_, _] => return Ok(v[1][0]), _ => {} }
	return -2
}
%%
#[test]
fn code_keeps_its_meaning() {
    assert_eq!(Lexer::new("a").next(), Some(Ok(9)));
}
