%option token-type="Token" buffer columns="utf16" tab="4" newline="any" skip-bom
%option allow="foreign-syntax, empty-token" warn="empty-result" deny="zero-token, action-macro"
%include "declarations.l"
%x NOTE
%%
(?<size>{DIGIT}+)(?<unit>[a-z]+)?  Token::Size(yy.group("size").unwrap().parse()?, yy.group_span("unit"))
<INITIAL,NOTE>{
%include "keywords.l"
}
([a-z]+){-}(if|do)                 Token::Name(yy.first())
([A-Z]+){&}(.*X.*)                 Token::Crossed
{DIGIT}{+}[.]"!"                   Token::Mark
";"/(\n|<<EOF>>)                   Token::Last
#{DIGIT}+\n                        yy.set_line(number(&yy.text()[1..]));
"("                                yy.push(NOTE);
<NOTE>")"                          yy.pop();
[ \t\r\n🦀]                        ;
