/* The real lexer, and how it makes each call. The build script leaves out some of the marked lines. */
%option token-type="Item" extra-type="State"
%{
use super::calls::{Call, Item, Seen, State, CALLS, INPUTS, SYMBOLS};
use crate::text::plain;

fn run_script(yy: &mut Yy, script: &[(Call, usize)], ending: usize) -> Result<Option<Item>, &'static str> {
    let mut is_outermost = true;
    is_outermost &= yy.input_depth() == 0; // includes
    for &(call, number) in script {
        let condition = [INITIAL, INNER][number / 5];
        match call {
            Call::Look => {
                let stack = (yy.condition() == INNER, yy.top().map(|top| top == INNER));
                let groups = (yy.group("digits"), yy.group_span("dot"));
                let text = format!("{:?}", (yy.span(), plain(yy.text()), yy.first(), stack, groups));
                let seen = Seen(text, Some((yy.line(), yy.column())), Some(yy.end_line()));
                yy.extra.log.push(seen);
            }
            Call::SetLine => yy.set_line(10 * number),
            Call::Begin => yy.begin(condition),
            Call::Push => yy.push(condition),
            Call::Pop => yy.pop(),
            Call::Less => yy.less(number / 2),
            Call::More => yy.more(),
            Call::Input => {
                let symbol = yy.input();
                yy.extra.is_starved |= symbol.is_none() && std::mem::take(&mut is_outermost);
                yy.extra.log.push(Seen::text(plain(&String::from_iter(symbol))));
            }
            Call::Queue => yy.queue("Queued"),
            Call::Terminate if number == 0 && ending == 7 => yy.terminate(),
            Call::Unput => yy.unput(SYMBOLS[number]), // unput
            Call::PushInput => yy.push_input(INPUTS[number]), // includes
            Call::PopInput => yy.pop_input(), // includes
            _ => {}
        }
    }
    if ending == 2 { Err("refused") } else { Ok((ending > 2).then_some("Call")) }
}
%}
%before{ yy.extra.matches += 1; }
%x INNER
%%
[ \t]+                         ;
"/*"([^*]|\*+[^*/])*\*+"/"     ;
\r\n?|\n                       "Break"
if                             "If"
[a-zé🦀]+                      "Word"
^#                             "Hash"
[0-9]+/\.\.                    "From"
[0-9]+                         "Number"
\.\.?|"/"|\*|"%"               "Mark"
"%"(?<digits>[0-9]+)(?<dot>\.)?(?![a-zé])  { run_script(yy, &[(Call::Look, 0)], 0)?; "Share" }
\"[^"]*\"                      "String"
<*>\(                          { yy.push(INNER); "Open" }
<INNER>\)                      { yy.pop(); "Close" }
<INNER>[^()@]+                 "Text"
<*>@[a-z]*                     {
    let (script, ending) = yy.extra.scripts.next(&CALLS);
    if ending == 0 {
        yy.reject();
    }
    run_script(yy, &script, ending)?
}
<*>@[a-z]                      "Short"
<<EOF>>                        {
    yy.extra.matches += 1;
    let (script, ending) = yy.extra.scripts.next(&CALLS);
    run_script(yy, &script, ending)?
}
