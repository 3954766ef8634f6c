//! Draws the state diagram as SVG, with no help from Graphviz.

use unicode_width::UnicodeWidthStr;

use super::layout::{Course, Layout, Point, LINE, LOOP, START_ARROW};
use super::view::{Arrow, Node, View, PLAIN_FILL};
use crate::workbench::error::Error;
use crate::workbench::formats::{json, xml};
use crate::workbench::model::automaton::Automaton;
use crate::workbench::wording::Wording;

const INK: &str = "#1c2530";

/// The length of an arrow's head.
const HEAD: f64 = 10.0;

/// A picture of this size, in which text is centred on its place.
pub fn frame(size: Point, body: &str) -> String {
    let (width, height) = (size.x.ceil(), size.y.ceil());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" \
         font-family=\"Helvetica, Arial, sans-serif\" font-size=\"16\" \
              text-anchor=\"middle\" fill=\"{INK}\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{body}</svg>\n"
    )
}

/// Text whose middle is at this height.
pub fn text(at: Point, text: &str, attributes: &str) -> String {
    let (x, y, text) = (at.x, at.y + 5.5, xml::escape(text));
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\"{attributes} xml:space=\"preserve\">{text}</text>")
}

/// The picture with its automaton inside it as JSON, from which it can be read back.
pub fn with_data(picture: &str, automaton: &Automaton) -> String {
    let (body, end) = picture.split_at(picture.rfind("</svg>").unwrap_or(picture.len()));
    format!(
        "{body}<metadata id=\"lexgen-automaton\">{}</metadata>\n{end}",
        json::automaton(automaton)
    )
}

/// Each state is a group with its number as `data-state`, and each edge one with `data-from` and
/// `data-to`, by which a page lights them.
pub fn draw(automaton: &Automaton, wording: Wording) -> Result<String, Error> {
    let view = View::new(automaton, wording);
    let layout = Layout::new(&view, |text| text.width())?;
    let edges =
        view.arrows.iter().zip(&layout.courses).map(|(arrow, course)| edge(arrow, course, &layout));
    let states =
        view.nodes.iter().enumerate().map(|(id, node)| state(id, node, layout.circles[id]));
    let legend = (0..).zip(&view.legend).map(|(line, rule)| {
        let at = layout.legend.add(Point::new(0.0, (f64::from(line) + 0.5) * LINE));
        text(at, rule, " text-anchor=\"start\" font-size=\"14\"") + "\n"
    });
    Ok(frame(layout.size, &edges.chain(states).chain(legend).collect::<String>()))
}

fn state(id: usize, node: &Node, (centre, radius): (Point, f64)) -> String {
    let dashes = if node.is_unreachable { " stroke-dasharray=\"5 4\"" } else { "" };
    let circle = |radius: f64| {
        let (x, y, fill) = (centre.x, centre.y, node.fill.unwrap_or(PLAIN_FILL));
        format!(
            "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"{fill}\" \
             stroke=\"{INK}\" stroke-width=\"1.3\"{dashes}/>"
        )
    };
    let mut parts = vec![circle(radius)];
    parts.extend(node.fill.map(|_| circle(radius - 4.0)));
    let rise = Point::new(0.0, if node.rule.is_some() { 8.0 } else { 0.0 });
    parts.push(text(centre.sub(rise), &node.name, ""));
    parts.extend(node.rule.as_ref().map(|rule| text(centre.add(rise), rule, " font-size=\"12\"")));
    if let Some(conditions) = &node.start {
        let [tail, tip] =
            [START_ARROW, 0.0].map(|length| centre.sub(Point::new(radius + length, 0.0)));
        parts.push(line(&format!("M{} L{}", place(tail), place(tip)), tail, tip));
        let at = tail.sub(Point::new(4.0, 0.0));
        parts
            .extend((!conditions.is_empty()).then(|| text(at, conditions, " text-anchor=\"end\"")));
    }
    format!("<g class=\"state\" data-state=\"{id}\">{}</g>\n", parts.concat())
}

fn edge(Arrow { from, to, label }: &Arrow, course: &Course, layout: &Layout) -> String {
    let (drawn, under_label) = match course {
        Course::Loop => {
            let (centre, radius) = layout.circles[*from];
            let foot =
                |side: f64| centre.add(Point::new(side * 10.0, -(radius * radius - 100.0).sqrt()));
            let [left, right] =
                [-1.0, 1.0].map(|side| foot(side).add(Point::new(side * 14.0, -LOOP * 1.35)));
            let path = format!(
                "M{} C{} {} {}",
                place(foot(-1.0)),
                place(left),
                place(right),
                place(foot(1.0))
            );
            (
                line(&path, right.sub(Point::new(5.0, 0.0)), foot(1.0)),
                centre.sub(Point::new(0.0, radius + LOOP - 2.0)),
            )
        }
        Course::Curves { start, curves, label, is_below } => {
            let pieces = curves.iter().map(|c| {
                format!(" C{} {} {}", place(c.controls[0]), place(c.controls[1]), place(c.end))
            });
            let path = format!("M{}{}", place(*start), pieces.collect::<String>());
            let last = &curves[curves.len() - 1];
            let behind = last.controls[1].scale(0.8).add(last.controls[0].scale(0.2));
            let drop = Point::new(0.0, if *is_below { LINE + 4.0 } else { 0.0 });
            (line(&path, behind, last.end), curves[*label].end.add(drop))
        }
    };
    let label = text(under_label.sub(Point::new(0.0, LINE / 2.0 + 2.0)), label, "");
    format!("<g class=\"edge\" data-from=\"{from}\" data-to=\"{to}\">{drawn}{label}</g>\n")
}

/// A path with an arrow's head at `tip`, which points away from `behind`.
fn line(path: &str, behind: Point, tip: Point) -> String {
    let back = behind.sub(tip).scale(HEAD / behind.distance_to(tip));
    let [left, right] = [-0.36, 0.36].map(|angle| place(tip.add(back.rotate(angle))));
    format!(
        "<path d=\"{path}\" fill=\"none\" stroke=\"{INK}\" stroke-width=\"1.2\"/>\
         <polygon points=\"{} {left} {right}\"/>",
        place(tip)
    )
}

fn place(point: Point) -> String {
    format!("{:.1},{:.1}", point.x, point.y)
}
