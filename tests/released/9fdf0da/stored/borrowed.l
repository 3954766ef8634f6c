%option token-type="&'a str" error-type="String" extra-type="Vec<&'input str>"
%%
[a-z]+  { let text = yy.text(); yy.extra.push(text); text }
" "     ;
