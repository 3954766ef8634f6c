%option token-type="Token" nodefalt
DIGIT   [0-9]
LETTER  [z-a]
WORD    {LETTER}+
LOOP    x{LOOP}
%x COMMENT
%%
{DIGT}+          return Token::Number;
{WORD}           { let length = ; }
{LOOP}           ;
<COMENT>"*/"     yy.begin(INITIAL);
(a b)            { return Token::Pair; }
"abc             {
    return Token::Text;
}
<=               return Token::AtMost;
[[:alhpa:]]      ;
\p{Greak}        ;
x{3,2}           ;
y                { open();
