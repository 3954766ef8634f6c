//! Draws planes as SVG.

use unicode_width::UnicodeWidthStr;

use super::plane::Plane;
use crate::workbench::formats::diagram::layout::{Point, CHARACTER};
use crate::workbench::formats::diagram::svg;
use crate::workbench::wording::Phrase;

/// The distance between columns and between rows.
const STEP: Point = Point { x: 64.0, y: 40.0 };

const MARGIN: f64 = 24.0;

/// The class, the colour and the width of a path that accepts, and of one that does not.
const ACCEPTING: (&str, &str, f64) = ("accepting", "#14702e", 3.2);
const OTHER: (&str, &str, f64) = ("rejecting", "#7d8894", 1.4);

/// The planes, one below the other.
pub fn picture(planes: &[Plane]) -> String {
    let (mut size, mut body) = (Point::zero(), String::new());
    for plane in planes {
        let corner = draw(plane, size.y, &mut body);
        size = Point::new(size.x.max(corner.x), corner.y);
    }
    svg::frame(size, &body)
}

/// Adds a plane that starts at this height, and returns its bottom right corner.
fn draw(plane: &Plane, top: f64, body: &mut String) -> Point {
    let width = |text: &str| text.width() as f64 * CHARACTER;
    let left = MARGIN + plane.rows.iter().map(|name| width(name)).fold(0.0, f64::max) + MARGIN;
    let at = |column: usize, row: usize| {
        Point::new(left + column as f64 * STEP.x, top + 2.2 * STEP.y + row as f64 * STEP.y)
    };
    let (last, bottom) = (plane.stages.len(), plane.rows.len() - 1);
    let verdict =
        plane.wording.say(if plane.is_accepted() { Phrase::Accepted } else { Phrase::Rejected });
    let title = format!("{}: {verdict}", plane.title);

    let mut parts = vec![svg::text(
        Point::new(MARGIN, top + MARGIN),
        &title,
        " text-anchor=\"start\" font-weight=\"bold\"",
    )];
    let rule = ("grid", "#e3e7eb", 1.0);
    for (row, name) in plane.rows.iter().enumerate() {
        parts.push(line(at(0, row), at(last, row), rule));
        parts.push(svg::text(
            at(0, row).sub(Point::new(MARGIN, 0.0)),
            name,
            " text-anchor=\"end\"",
        ));
    }
    parts.extend((0..=last).map(|column| line(at(column, 0), at(column, bottom), rule)));
    for (column, stage) in plane.stages.iter().enumerate() {
        parts.push(svg::text(
            at(column, 0).add(Point::new(STEP.x / 2.0, -MARGIN)),
            &stage.heading,
            "",
        ));
        // The paths that accept are drawn over the others.
        for (is_live, style) in [(false, OTHER), (true, ACCEPTING)] {
            let lines = stage.lines.iter().filter(|line| plane.live[column + 1][line.1] == is_live);
            parts
                .extend(lines.map(|&(from, to)| line(at(column, from), at(column + 1, to), style)));
        }
    }
    for column in 0..=last {
        for row in plane.reached(column) {
            let is_live = plane.live[column][row];
            let (class, colour, _) = if is_live { ACCEPTING } else { OTHER };
            let Point { x, y } = at(column, row);
            let circle = |radius: f64, fill: &str| {
                format!(
                    "<circle class=\"{class}\" cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" \
                     fill=\"{fill}\" stroke=\"{colour}\" stroke-width=\"1.6\"/>"
                )
            };
            parts.extend((is_live && column == last).then(|| circle(10.0, "white")));
            parts.push(circle(5.0, if is_live { colour } else { "white" }));
        }
    }
    body.extend(parts.into_iter().map(|part| part + "\n"));
    let corner = at(last, bottom).add(Point::splat(MARGIN));
    Point::new(corner.x.max(width(&title) + 2.0 * MARGIN), corner.y)
}

fn line(from: Point, to: Point, (class, colour, width): (&str, &str, f64)) -> String {
    let (Point { x: x1, y: y1 }, Point { x: x2, y: y2 }) = (from, to);
    format!(
        "<line class=\"{class}\" x1=\"{x1:.1}\" y1=\"{y1:.1}\" x2=\"{x2:.1}\" y2=\"{y2:.1}\" \
         stroke=\"{colour}\" stroke-width=\"{width}\"/>"
    )
}
