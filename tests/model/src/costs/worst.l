/* The rules on which each call costs most. The build script can leave out the marked lines. */
%option token-type="u8"
%x TEXT
%%
"/*"([^*]|\*+[^*/])*\*+"/"  ;
[ \t\n]+                    ;
[a-z]+                      1
\(                          { yy.push(INITIAL); 2 }
\)                          { yy.pop(); 3 }
\?                          { (yy.line() + yy.column() + yy.end_line()) as u8 }
=                           { yy.set_line(7); 4 }
(?<first>G)G*(?![a-zé])     yy.group("first").map_or(0, str::len) as u8
"<<"                        { yy.less(1); 5 }
R+                          { yy.reject(); }
L+                          { if yy.line() + yy.column() + yy.end_line() > 0 { yy.reject(); } }
[RL]                        { while yy.input().is_some() {} 6 }
\"                          { yy.begin(TEXT); yy.more(); }
<TEXT>(?s:.)                { if yy.line() + yy.column() + yy.end_line() > 0 { yy.more(); } }
Q                           { (0..3).for_each(|_| yy.queue(7)); }
U                           { yy.unput('u'); yy.unput('+'); 8 } // unput
W+                          { for _ in yy.text().chars() { yy.unput('+'); } } // unput
.                           9
