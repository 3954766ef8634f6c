%option token-type="String" extra-type="usize" stack
%top{
use std::fmt::Write;
}
%{
fn place(yy: &mut Yy) -> String {
    let mut text = String::new();
    let _ = write!(text, "{}@{:?}:{}:{}:{}", yy.text(), yy.span(), yy.line(), yy.column(), yy.end_line());
    text
}
%}
%before{ *yy.extra += 1; }
%s SHARED
%x OWN
%%
    let empty = String::new();
w+        place(yy)
\(        { yy.push(OWN); return Ok(format!("{:?} {:?}", yy.condition(), yy.top())); }
<OWN>\)   yy.pop();
s         { yy.begin(SHARED); break; }
ll        { yy.less(1); Some("less".to_owned()) }
m         yy.more();
i         yy.input().map(String::from)
u         yy.unput('w');
rr        { yy.reject(); }
r|l       return yy.text().to_owned();
q         { yy.queue("queued".into()); empty.clone() }
p         { yy.push_input("d"); yy.push_reader(&b"ow"[..]); }
o         yy.pop_input();
d         yy.input_depth().to_string()
e         yy.echo();
!         return Err("refused");
t         yy.terminate();
\n        ;
<SHARED><<EOF>>  { yy.begin(INITIAL); "end".to_owned() }
