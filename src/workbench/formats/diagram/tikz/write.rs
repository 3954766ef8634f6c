//! Writes the state diagram as a TikZ picture.

use crate::workbench::error::Error;
use crate::workbench::formats::diagram::layout::{Course, Layout, Point, LINE};
use crate::workbench::formats::diagram::view::{Arrow, Node, View};
use crate::workbench::formats::tex;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::wording::Wording;

/// The layout's pixels in a centimetre, at which its type is about that of 10 points.
const PER_CM: f64 = 50.0;

/// TeX cannot measure a length of more than 575 cm.
const MAX_CM: f64 = 560.0;

/// The picture, with a document around it that is left out when TikZ is loaded already. So the file
/// may be compiled by itself, or taken into notes with `\input`.
pub fn write(automaton: &Automaton, wording: Wording) -> Result<String, Error> {
    let view = View::new(automaton, wording);
    let layout = Layout::new(&view, tex::width)?;
    let (width, height) = (layout.size.x / PER_CM, layout.size.y / PER_CM);
    if width.max(height) > MAX_CM {
        return Err(Error::diagram_too_large());
    }
    let mut lines = vec![format!("\\useasboundingbox (0,0) rectangle {};", place(layout.size))];
    lines.extend(
        view.nodes.iter().enumerate().map(|(id, node)| state(id, node, layout.circles[id])),
    );
    lines
        .extend(view.arrows.iter().zip(&layout.courses).map(|(arrow, course)| edge(arrow, course)));
    lines.extend((0..).zip(&view.legend).map(|(line, rule)| {
        let at = place(layout.legend.add(Point::new(0.0, (f64::from(line) + 0.5) * LINE)));
        format!("\\node[right, inner sep=0pt] at {at} {{{}}};", tex::escape(rule))
    }));
    lines.extend(view.footnotes.iter().map(|footnote| format!("% {footnote}")));
    let body: String = lines.iter().flat_map(|line| ["  ", line, "\n"]).collect();
    let (paper_width, paper_height) = (width + 1.2, height + 1.2);
    Ok(format!(
        r"% Compile this file as it is, or \input it after \usepackage{{tikz}}\usetikzlibrary{{automata}}.
\ifdefined\tikzpicture \let\endautomaton\relax \else
  \documentclass{{article}}
  \usepackage[papersize={{{paper_width:.1}cm,{paper_height:.1}cm}}, margin=5mm]{{geometry}}
  \usepackage{{tikz}}
  \usetikzlibrary{{automata}}
  \pagestyle{{empty}} \parindent=0pt
  \def\endautomaton{{\end{{document}}}}
  \begin{{document}}
\fi
\begin{{tikzpicture}}[>=stealth, semithick, initial text={{}}, every state/.style={{inner sep=1pt}}]
{body}\end{{tikzpicture}}%
\endautomaton
"
    ))
}

fn state(id: usize, node: &Node, (centre, radius): (Point, f64)) -> String {
    let mut options = vec!["state".to_owned()];
    options.extend(node.start.as_ref().map(|conditions| match conditions.is_empty() {
        true => "initial".to_owned(),
        false => format!("initial, initial text={{{}}}", tex::escape(conditions)),
    }));
    options.extend(node.fill.map(|_| "accepting".to_owned()));
    options.extend(node.is_unreachable.then(|| "dashed".to_owned()));
    options.push(format!("minimum size={:.2}cm", 2.0 * radius / PER_CM));
    let mut name = tex::escape(&node.name);
    if let Some(rule) = &node.rule {
        options.push("align=center".to_owned());
        name += &format!("\\\\\\scriptsize {rule}");
    }
    format!("\\node[{}] (s{id}) at {} {{{name}}};", options.join(", "), place(centre))
}

fn edge(Arrow { from, to, label }: &Arrow, course: &Course) -> String {
    let text = tex::escape(label);
    let Course::Curves { start, curves, label, is_below } = course else {
        return format!(
            "\\path[->] (s{from}) edge[loop above, min distance=8mm, looseness=1] \
             node {{{text}}} (s{to});"
        );
    };
    if curves.iter().all(|curve| (curve.end.y - start.y).abs() < 0.5) && curves.len() == 2 {
        return format!("\\path[->] (s{from}) edge node[above] {{{text}}} (s{to});");
    }
    let side = if *is_below { "below" } else { "above" };
    let pieces = curves.iter().enumerate().map(|(index, curve)| {
        let end = if index + 1 == curves.len() { format!("(s{to})") } else { place(curve.end) };
        let node =
            if index == *label { format!(" node[{side}] {{{text}}}") } else { String::new() };
        format!(
            ".. controls {} and {} .. {end}{node}",
            place(curve.controls[0]),
            place(curve.controls[1])
        )
    });
    format!("\\draw[->] (s{from}) {};", pieces.collect::<Vec<_>>().join("\n    "))
}

/// TikZ measures upwards.
fn place(point: Point) -> String {
    format!("({:.2},{:.2})", point.x / PER_CM, -point.y / PER_CM)
}
