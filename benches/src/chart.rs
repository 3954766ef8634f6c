//! Draws the ratios to logos of the lexers with real habits, as a bar chart.

use crate::entrant::Side;
use crate::measure::Row;
use crate::workloads::Group;

const SERIES: [(Side, &str, &str); 2] =
    [(Side::Derive, "lexgen, derive", "#1f5fa8"), (Side::Spec, "lexgen, spec", "#6aa7e0")];

const WIDTH: usize = 820;
const LEFT: usize = 250;
const TOP: usize = 64;
const BAR: usize = 10;

pub fn draw(rows: &[Row]) -> String {
    let rows: Vec<_> = rows.iter().filter(|row| row.workload.group == Group::Habits).collect();
    let ratios =
        |row: &&Row| -> Vec<_> { SERIES.iter().map(|(side, ..)| row.ratio(side.name())).collect() };
    let row_height = (SERIES.len() + 1) * BAR + 2;
    let largest = rows.iter().flat_map(ratios).flatten().fold(1.0, f64::max);
    let scale = (WIDTH - LEFT - 50) as f64 / largest;
    let height = TOP + rows.len() * row_height;
    let mut shapes = vec![format!(r#"<rect width="{WIDTH}" height="{height}" fill="white"/>"#)];

    for (index, (_, name, colour)) in SERIES.iter().enumerate() {
        let x = LEFT + index * 135;
        shapes.push(format!(r#"<rect x="{x}" y="14" width="12" height="12" fill="{colour}"/>"#));
        shapes.push(format!(r#"<text x="{}" y="25">{name}</text>"#, x + 18));
    }
    shapes
        .push(format!(r#"<text x="{}" y="25" text-anchor="end">Speed ÷ logos</text>"#, LEFT - 10));
    for (index, row) in rows.iter().enumerate() {
        let top = TOP + index * row_height;
        let name = row
            .workload
            .name
            .replace('`', "")
            .replace(char::is_control, " ")
            .replace('&', "&amp;")
            .replace('<', "&lt;");
        let (x, y) = (LEFT - 10, top + SERIES.len() * BAR / 2 + 4);
        shapes.push(format!(r#"<text x="{x}" y="{y}" text-anchor="end">{name}</text>"#));
        for (place, (ratio, (.., colour))) in ratios(row).into_iter().zip(&SERIES).enumerate() {
            let Some(ratio) = ratio else { continue };
            let (y, width) = (top + place * BAR, (ratio * scale) as usize);
            shapes.push(format!(
                r#"<rect x="{LEFT}" y="{y}" width="{width}" height="{}" fill="{colour}"/>"#,
                BAR - 1
            ));
            let (x, y) = (LEFT + width + 4, y + BAR - 1);
            shapes.push(format!(r#"<text x="{x}" y="{y}" font-size="10">{ratio:.2}</text>"#));
        }
    }
    let x = LEFT + scale as usize;
    shapes.push(format!(
        r#"<path d="M{x} {}V{height}" stroke="black" stroke-dasharray="4"/>"#,
        TOP - 8
    ));
    shapes.push(format!(r#"<text x="{x}" y="{}" text-anchor="middle">logos</text>"#, TOP - 12));

    let attributes =
        format!(r#"viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13""#);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" {attributes}>\n{}\n</svg>\n",
        shapes.join("\n")
    )
}
