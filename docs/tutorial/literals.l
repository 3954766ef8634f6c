%option main
%%
[+-]?(0|[1-9][0-9]*)(\.[0-9]*(E[+-][0-9]*)?)?[ ;]   println!("literal {:?}", yy.text());
[^ ;\n]*[ ;]                                        println!("fault   {:?}", yy.text());
\n                                                  ;
