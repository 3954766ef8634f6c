%option token-type="u8" extra-type="struct context *"
NUMBER (?<digits>[0-9]+)
%%
ab{-}cd                 1
(ab){+}(cd)             2
(a+){&}((?<all>a+))     3
a/(b*){-}(<<EOF>>)      4
a(?!b)c                 5
a(?!bc)                 6
(a|b(?!c))              7
a<<EOF>>                8
(?<=a)b                 9
(?<1st>a)               10
{NUMBER}-{NUMBER}       11
a/(?<next>b)            12
