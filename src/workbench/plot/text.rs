//! Draws the plane with box-drawing characters, and lists its paths below it.

use unicode_width::UnicodeWidthStr;

use super::plane::{Plane, Stage};
use crate::workbench::notation::{grid, labels};
use crate::workbench::wording::Phrase;

/// The character for each cell, by the weights of its arms as a number in base 3: up, right, down
/// and left, with up the lowest digit.
const GLYPHS: &str =
    " ╵╹╶└┖╺┕┗╷│╿┌├┞┍┝┡╻╽┃┎┟┠┏┢┣╴┘┚─┴┸╼┶┺┐┤┦┬┼╀┮┾╄┒┧┨┰╁╂┲╆╊╸┙┛╾┵┹━┷┻┑┥┩┭┽╃┯┿╇┓┪┫┱╅╉┳╈╋";

const UP: usize = 0;
const RIGHT: usize = 1;
const DOWN: usize = 2;
const LEFT: usize = 3;

/// How many paths are listed.
const MAX_PATHS: usize = 20;

#[derive(Clone, Copy, Default)]
struct Cell {
    /// 0 for none, 1 for a light line and 2 for a heavy one.
    arms: [usize; 4],
    /// Whether lines meet here. Otherwise one only passes over the other.
    is_joint: bool,
    point: Option<char>,
}

/// Each state has a line of cells, and a spare one above it.
struct Canvas(Vec<Vec<Cell>>);

pub fn text(plane: &Plane) -> String {
    let mut canvas = Canvas(vec![vec![Cell::default()]; 2 * plane.rows.len()]);
    let mut headings = String::from(" ");
    canvas.points(plane, 0);
    for (index, stage) in plane.stages.iter().enumerate() {
        let width = canvas.stage(stage, &plane.live[index + 1]);
        canvas.points(plane, index + 1);
        let before = (width - 1 - stage.heading.width()) / 2;
        let after = width - before - stage.heading.width();
        headings += &format!("{}{}{}", " ".repeat(before), stage.heading, " ".repeat(after));
    }
    let drawn = canvas.0.iter().enumerate().map(|(y, cells)| {
        let name = if y % 2 == 1 { plane.rows[y / 2].clone() } else { String::new() };
        vec![name, cells.iter().map(glyph).collect()]
    });
    let mut rows: Vec<_> = [vec![String::new(), headings]].into_iter().chain(drawn).collect();
    if rows[1][1].trim().is_empty() {
        rows.remove(1);
    }
    let key = plane.is_accepted().then(|| [String::new(), plane.wording.say(Phrase::PlaneKey)]);
    let lines = grid::lines(&rows)
        .chain(key.into_iter().flatten())
        .chain([String::new()])
        .chain(paths(plane));
    let body: String = lines.map(|line| format!("  {line}").trim_end().to_owned() + "\n").collect();
    format!("{}\n\n{body}", plane.title)
}

impl Canvas {
    /// Adds the lines of a stage, and returns its width. All that change rows to the same state share
    /// a vertical lane.
    fn stage(&mut self, stage: &Stage, live: &[bool]) -> usize {
        let mut lanes: Vec<_> =
            stage.lines.iter().filter(|line| line.0 != line.1).map(|line| line.1).collect();
        // A state is mostly left for later ones, and should be entered to the right of where it is left.
        lanes.sort_unstable_by(|a, b| b.cmp(a));
        lanes.dedup();
        let (left, width) =
            (self.0[0].len() - 1, (2 * lanes.len() + 2).max(stage.heading.width() + 3).max(6));
        self.0.iter_mut().for_each(|cells| cells.resize(left + width + 1, Cell::default()));
        let first = left + width / 2 + 1 - lanes.len();
        let lane =
            |to: usize| lanes.iter().position(|&other| other == to).map(|place| first + 2 * place);
        let right = left + width;
        for &(from, to) in &stage.lines {
            let (y, target, weight) = (2 * from + 1, 2 * to + 1, 1 + usize::from(live[to]));
            let Some(x) = lane(to).filter(|_| from != to) else {
                self.line(&[(left, y), (right, y)], weight);
                continue;
            };
            // A row that still branches off further right is entered from above.
            let is_busy = stage
                .lines
                .iter()
                .any(|line| line.0 == to && line.1 != to && lane(line.1) > Some(x));
            let entry = target - usize::from(is_busy);
            self.line(&[(left, y), (x, y), (x, entry), (right, entry), (right, target)], weight);
        }
        width
    }

    /// Joins the corners with horizontal and vertical strokes.
    fn line(&mut self, corners: &[(usize, usize)], weight: usize) {
        for pair in corners.windows(2) {
            let ((left, top), (right, bottom)) = (pair[0].min(pair[1]), pair[0].max(pair[1]));
            self.0[pair[1].1][pair[1].0].is_joint = true;
            let across = (left..right).flat_map(|x| [(x, top, RIGHT), (x + 1, top, LEFT)]);
            let down = (top..bottom).flat_map(|y| [(left, y, DOWN), (left, y + 1, UP)]);
            for (x, y, arm) in across.chain(down) {
                let old = &mut self.0[y][x].arms[arm];
                *old = weight.max(*old);
            }
        }
    }

    /// Marks the states that are reached in the last column so far.
    fn points(&mut self, plane: &Plane, column: usize) {
        let on_path = if column == plane.stages.len() { '◉' } else { '●' };
        for row in plane.reached(column) {
            let cell = self.0[2 * row + 1].last_mut().expect("a row has cells");
            cell.point = Some(if plane.live[column][row] { on_path } else { '○' });
        }
    }
}

fn glyph(cell: &Cell) -> char {
    let mut arms = cell.arms;
    if !cell.is_joint && arms[LEFT] > 0 {
        (arms[UP], arms[DOWN]) = (0, 0);
    }
    let index = arms.iter().rev().fold(0, |number, digit| number * 3 + digit);
    cell.point.or(GLYPHS.chars().nth(index)).unwrap_or(' ')
}

/// The first paths, one to a line, with those that accept before the others.
fn paths(plane: &Plane) -> Vec<String> {
    let mut found: Vec<Vec<usize>> = Vec::new();
    for wants_accepting in [true, false] {
        let mut pending = vec![vec![plane.start]];
        while let Some(path) = pending.pop().filter(|_| found.len() <= MAX_PATHS) {
            let (column, row) = (path.len() - 1, path[path.len() - 1]);
            let lines = plane.stages.get(column).map_or(&[][..], |stage| &stage.lines);
            let next: Vec<_> =
                lines.iter().filter(|line| line.0 == row).map(|line| line.1).collect();
            if next.is_empty() && plane.live[column][row] == wants_accepting {
                found.push(path.clone());
            }
            let next =
                next.into_iter().rev().filter(|&to| !wants_accepting || plane.live[column + 1][to]);
            pending.extend(next.map(|to| [&path[..], &[to]].concat()));
        }
    }
    let rows = found.iter().take(MAX_PATHS).map(|path| {
        let moves = plane.stages.iter().zip(&path[1..]);
        let moves = moves.map(|(stage, &to)| labels::arrow("", &stage.heading, &plane.rows[to]));
        let column = path.len() - 1;
        let outcome = match plane.stages.get(column) {
            Some(stage) => Phrase::HasNoMove(&stage.heading),
            None if plane.live[column][path[column]] => Phrase::Accepts,
            None => Phrase::DoesNotAccept,
        };
        vec![plane.rows[path[0]].clone() + &moves.collect::<String>(), plane.wording.say(outcome)]
    });
    let more = (found.len() > MAX_PATHS).then(|| plane.wording.say(Phrase::MorePaths));
    grid::lines(&rows.collect::<Vec<_>>()).chain(more).collect()
}
