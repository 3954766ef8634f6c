%option token-type="u8"
%{
macro_rules! keyword { ($token:expr) => {{ yy.begin(INITIAL); give!($token) }}; }
macro_rules! give { ($token:expr) => { return $token }; }
macro_rules! sound { ($yy:expr) => { $yy.text().bytes().map(|b| { return b; }).count() }; }
fn unit(lexer: &mut Yy) -> bool { lexer.group("units").is_some() }
%}
%%
if                                      keyword!(1)
(?<whole>[0-9]+)(?<unit>px)?            { yy.group("hole"); sound!(yy); 2 }
(?<name>[a-z]+)                         |
"$"(?<variable>[a-z]+)                  { yy.group("name"); yy.group_span("whole"); 3 }
.                                       { yy.group("all"); 4 }
