/* Counts lines, words and characters like `wc`, in constant memory:
 * cargo run -p example-word-count < FILE */
%option main extra-type="Counts"
%{
#[derive(Default)]
pub struct Counts {
    lines: u64,
    words: u64,
    characters: u64,
}
%}
%before{
    yy.extra.characters += yy.text().chars().count() as u64;
}
%%
\n               yy.extra.lines += 1;
\P{White_Space}+ yy.extra.words += 1;
.                ;
<<EOF>>          println!("{} {} {}", yy.extra.lines, yy.extra.words, yy.extra.characters);
