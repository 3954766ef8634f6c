%option nodefault
DIGIT   [0-9]
HEX     [0-9a-f]
%x COMMENT STRING
%%
[a-z]+           return 1;
{DIGIT}+         return 2;
while|42         return 3;
"/*"             yy.begin(COMMENT);
<COMMENT>.*?     ;
COMMENT>"*/"     BEGIN(INITIAL);
[{DIGIT}_]x      ;
#[+|-]           ;
#[añ]            ;
\xff             first();
                 second(yy);
<*>.|\n          ;
