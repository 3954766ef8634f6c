//! Text within TeX, written so that plain pdfLaTeX sets it with no package but TikZ.

use super::cursor::Cursor;

/// The characters that mathematics has a command for. Of two for one character the first is written.
#[rustfmt::skip]
const COMMANDS: [(char, &str); 47] = [
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"),
    ('ϵ', "epsilon"), ('ζ', "zeta"), ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"),
    ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"),
    ('σ', "sigma"), ('τ', "tau"), ('υ', "upsilon"), ('φ', "varphi"), ('ϕ', "phi"), ('χ', "chi"),
    ('ψ', "psi"), ('ω', "omega"), ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"),
    ('Ξ', "Xi"), ('Π', "Pi"), ('Σ', "Sigma"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"),
    ('∅', "emptyset"), ('∅', "varnothing"), ('→', "rightarrow"), ('→', "to"), ('←', "leftarrow"),
    ('…', "ldots"), ('…', "dots"), ('·', "cdot"), ('×', "times"), ('¬', "neg"), ('*', "ast"),
    ('*', "star"),
];

/// The letters beyond ASCII that LaTeX sets in its default fonts.
const LETTERS: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ";

/// TeX that sets a name or a label: `$q_{0}$` and `$a$, $b$` as courses print them, and anything
/// else in typewriter type.
pub fn escape(text: &str) -> String {
    let parts: Option<Vec<_>> = text.split(", ").map(formula).collect();
    match parts {
        Some(parts) => parts.iter().map(|part| format!("${part}$")).collect::<Vec<_>>().join(", "),
        None => format!("\\texttt{{{}}}", text.chars().map(typed).collect::<String>()),
    }
}

/// How many characters wide [`escape`] sets a text, at most.
pub fn width(text: &str) -> usize {
    text.chars()
        .map(|c| if typed(c).starts_with(NUMBER_OPEN) { "<U+10FFFF>".len() } else { 1 })
        .sum()
}

/// The mathematics for one symbol, a number, or a letter with an index.
fn formula(text: &str) -> Option<String> {
    let mut characters = text.chars();
    let (first, index) = (characters.next()?, characters.as_str());
    index.bytes().all(|byte| byte.is_ascii_digit()).then_some(())?;
    let head = match first {
        '0'..='9' => return Some(text.to_owned()),
        _ if first.is_ascii_alphabetic() => first.to_string(),
        _ => command(first)?,
    };
    Some(if index.is_empty() { head } else { format!("{head}_{{{index}}}") })
}

fn command(character: char) -> Option<String> {
    let found = COMMANDS.iter().find(|&&(other, _)| other == character && !other.is_ascii());
    found.map(|(_, name)| format!("\\{name}"))
}

/// One character in typewriter type. One that the fonts lack is shown by its number, as `<U+65E5>`.
fn typed(character: char) -> String {
    match character {
        ' ' => "\\ ".to_owned(),
        // These are special to TeX, form ligatures, or are made active by some language of babel.
        _ if "\\{}$&#^_%~`\"<>|!?".contains(character) => {
            format!("\\symbol{{{}}}", u32::from(character))
        }
        _ if character.is_ascii_graphic() || LETTERS.contains(character) => character.to_string(),
        _ => command(character).map_or_else(
            || format!("{NUMBER_OPEN}{:04X}{NUMBER_CLOSE}", u32::from(character)),
            |command| format!("${command}$"),
        ),
    }
}

const NUMBER_OPEN: &str = "$\\langle$U+";
const NUMBER_CLOSE: &str = "$\\rangle$";

/// The text that a piece of TeX sets, as far as names and labels go: `$q_{0}$` is `q0`.
pub fn plain(tex: &str) -> String {
    let mut cursor = Cursor::new(tex, 0);
    let mut text = String::new();
    while cursor.peek().is_some() {
        if let Some(character) = numbered(&mut cursor, NUMBER_OPEN, 16, NUMBER_CLOSE)
            .or_else(|| numbered(&mut cursor, "\\symbol{", 10, "}"))
        {
            text.push(character);
            continue;
        }
        match cursor.bump() {
            Some('$' | '{' | '}' | '_') => {}
            Some('\\') => match cursor.take_while(|c| c.is_ascii_alphabetic()).rest() {
                "" => text.extend(cursor.bump().filter(|sign| !",;!\\".contains(*sign))),
                // Any other command, such as `\texttt`, only chooses a font.
                name => text.extend(COMMANDS.iter().find(|known| known.1 == name).map(|c| c.0)),
            },
            other => text.extend(other),
        }
    }
    text
}

/// Takes a character that is given by its number between two marks.
fn numbered(cursor: &mut Cursor, open: &str, radix: u32, close: &str) -> Option<char> {
    let mut ahead = Cursor::new(cursor.rest().strip_prefix(open)?, 0);
    let digits = ahead.take_while(|digit| digit.is_digit(radix)).rest();
    let character = char::from_u32(u32::from_str_radix(digits, radix).ok()?)?;
    ahead
        .rest()
        .starts_with(close)
        .then(|| cursor.take(open.len() + digits.len() + close.len()))?;
    Some(character)
}
