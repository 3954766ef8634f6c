%%
[A-Za-z_][A-Za-z0-9_]*  return 1;
[0-9]+                  return 2;
[ \t\r\n]+              ;
.                       return 3;
