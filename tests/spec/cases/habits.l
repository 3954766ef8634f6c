%option token-type="u8" warn="overlapping-rules"
%%
\bint\b             1
end\z               2
[a-z&&[^aeiou]]     3
0[a[0-9]]           4
1(a|b)\1            5
2a++                6
3a{1,3}?b           7
^4|^a5              8
6(\n|$)             9
7|8(?![0-9])        10
9((a+){&}(b+))?     11
(?x: @ [a-z]+  # a name
     ! )            12
^[ ]*/[^ \n]        13
%[a-m]              14
%[k-z]              { yy_set_bol(true); 15 }
<<EOF>>             return 0;
