/* The tokens of C23, as they are before preprocessing. */
%option token-type="Token" nodefault
%{
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Token {
    Keyword,
    Identifier,
    Integer,
    Floating,
    Character,
    String,
    Punctuator,
    /// A character that starts no token, such as `@` or a lone quote.
    Stray,
}
%}

DIGITS      [0-9]('?[0-9])*
HEX         [0-9A-Fa-f]
HEX_DIGITS  {HEX}('?{HEX})*
UNIVERSAL   \\u{HEX}{4}|\\U{HEX}{8}
LETTER      [A-Za-z_$]|{UNIVERSAL}
SIZE        [lL]|ll|LL|wb|WB
INT_SUFFIX  [uU]{SIZE}?|{SIZE}[uU]?
EXPONENT    [eE][+-]?{DIGITS}
POWER       [pP][+-]?{DIGITS}
FP_SUFFIX   [fFlL]|df|dd|dl|DF|DD|DL
ENCODING    u8|[uUL]
SPLICE      \\\r?\n
ESCAPE      \\.|{SPLICE}

%%

alignas|alignof|auto|bool|break|case|char|const|constexpr|continue|default|do       |
double|else|enum|extern|false|float|for|goto|if|inline|int|long|nullptr|register     |
restrict|return|short|signed|sizeof|static|static_assert|struct|switch|thread_local  |
true|typedef|typeof|typeof_unqual|union|unsigned|void|volatile|while                 |
_(Alignas|Alignof|Atomic|BitInt|Bool|Complex|Decimal(32|64|128)|Generic|Imaginary)   |
_(Noreturn|Static_assert|Thread_local)                                               return Token::Keyword;

{LETTER}({LETTER}|[0-9])*                                         return Token::Identifier;

({DIGITS}|0[xX]{HEX_DIGITS}|0[bB][01]('?[01])*){INT_SUFFIX}?      return Token::Integer;

({DIGITS}?\.{DIGITS}|{DIGITS}\.){EXPONENT}?{FP_SUFFIX}?           |
{DIGITS}{EXPONENT}{FP_SUFFIX}?                                    |
0[xX]({HEX_DIGITS}?\.{HEX_DIGITS}|{HEX_DIGITS}\.?){POWER}{FP_SUFFIX}?  return Token::Floating;

{ENCODING}?'([^'\\\n]|{ESCAPE})+'                                 return Token::Character;
{ENCODING}?\"([^"\\\n]|{ESCAPE})*\"                               return Token::String;

[][(){}.~?:;,#]|"..."|"->"|"++"|"--"|"&&"|"||"|"::"|"##"          |
([-+*/%&|^!=<>]|"<<"|">>")=?                                      |
"<:"|":>"|"<%"|"%>"|"%:"|"%:%:"                                   return Token::Punctuator;

"/*"([^*]|\*+[^*/])*\*+"/"                                        |
"//"([^\n]|{SPLICE})*                                             |
([ \t\v\f\r\n]|{SPLICE})+                                         ;

.                                                                 return Token::Stray;
