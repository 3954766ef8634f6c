//! Where the circles, curves and labels of a diagram lie, in pixels from its top left corner.

pub use ::layout::core::geometry::Point;

use super::layers::{self, Link, Route};
use super::view::{Node, View};
use crate::workbench::error::Error;

/// The width of a character and the height of a line, in the type of 16 pixels that labels have.
pub const CHARACTER: f64 = 9.6;
pub const LINE: f64 = 19.0;

/// How far a loop rises above its state, and how long the arrow to a start is.
pub const LOOP: f64 = 30.0;
pub const START_ARROW: f64 = 28.0;

const MIN_RADIUS: f64 = 22.0;
const MARGIN: f64 = 10.0;

/// The share of the angle towards its next point at which an edge leaves a state.
const FLATTENING: f64 = 0.7;

pub struct Layout {
    pub size: Point,
    /// The centre and the radius of each state.
    pub circles: Vec<(Point, f64)>,
    /// The course of each arrow.
    pub courses: Vec<Course>,
    /// Where the lines of the legend start.
    pub legend: Point,
}

pub enum Course {
    /// It rises from the top of its state.
    Loop,
    /// Bézier curves from `start`, on the rim of one state, to the rim of the other. The label stands at the
    /// end of one of them, on the outer side of the bend.
    Curves { start: Point, curves: Vec<Curve>, label: usize, is_below: bool },
}

/// A cubic Bézier curve, which starts where the one before it ends.
pub struct Curve {
    pub controls: [Point; 2],
    pub end: Point,
}

impl Layout {
    /// `columns` tells how many characters wide a text is set.
    pub fn new(view: &View, columns: fn(&str) -> usize) -> Result<Layout, Error> {
        let width = |text: &str| columns(text) as f64 * CHARACTER;
        let radii: Vec<_> = view.nodes.iter().map(|node| radius(node, width)).collect();
        let mut boxes: Vec<_> = radii.iter().map(|radius| Point::splat(2.0 * radius)).collect();
        let rank = ranks(view);
        let mut links = Vec::new();
        // Each box is as large above its centre as below, so that rows of states stay straight.
        for arrow in &view.arrows {
            let label = Point::new(width(&arrow.label).max(LINE), 2.0 * LINE);
            let mut ends = [arrow.from, arrow.to];
            ends.sort_by_key(|&end| rank[end]);
            match &mut boxes[arrow.from] {
                size if arrow.from == arrow.to => {
                    *size = Point::new(size.x.max(label.x), size.y + 2.0 * LOOP + label.y)
                }
                _ => links.push(Link { ends, label }),
            }
        }
        let (mut centres, mut routes) =
            layers::arrange(&boxes, &links).ok_or_else(Error::diagram_too_large)?;

        let [low, high] = bounds(view, &centres, &radii, &routes, width);
        let shift = Point::splat(MARGIN).sub(low);
        let points =
            centres.iter_mut().chain(routes.iter_mut().flat_map(|route| &mut route.points));
        points.for_each(|point| *point = point.add(shift));
        let mut routes = routes.into_iter();
        let courses = view.arrows.iter().map(|arrow| {
            let route = (arrow.from != arrow.to).then(|| routes.next()).flatten();
            let is_backward = rank[arrow.from] > rank[arrow.to];
            route.map_or(Course::Loop, |route| {
                course(
                    route,
                    [arrow.from, arrow.to].map(|end| (centres[end], radii[end])),
                    is_backward,
                )
            })
        });
        let courses = courses.collect();

        let drawn = high.add(shift).add(Point::splat(MARGIN));
        let widest = view.legend.iter().map(|line| width(line)).fold(0.0, f64::max);
        let legend_height =
            if view.legend.is_empty() { 0.0 } else { view.legend.len() as f64 * LINE + MARGIN };
        let size = Point::new(drawn.x.max(widest + 2.0 * MARGIN), drawn.y + legend_height);
        Ok(Layout {
            size,
            circles: centres.into_iter().zip(radii).collect(),
            courses,
            legend: Point::new(MARGIN, drawn.y),
        })
    }
}

fn radius(node: &Node, width: impl Fn(&str) -> f64) -> f64 {
    let rule = node.rule.as_deref().map_or(0.0, |rule| width(rule) * 0.75 + LINE / 2.0);
    MIN_RADIUS.max(width(&node.name).max(rule) / 2.0 + 8.0)
}

/// For each state, its place in an order in which most edges lead forwards: the reverse of that in
/// which a depth-first search from each start, and then from each other state, finishes with them.
fn ranks(view: &View) -> Vec<usize> {
    let mut targets = vec![Vec::new(); view.nodes.len()];
    view.arrows.iter().rev().for_each(|arrow| targets[arrow.from].push(arrow.to));
    let (mut seen, mut order) = (vec![false; targets.len()], Vec::new());
    for root in view.starts().map(|(id, _)| id).chain(0..targets.len()) {
        let first = order.len();
        let mut stack = Vec::from_iter((!std::mem::replace(&mut seen[root], true)).then_some(root));
        while let Some(&state) = stack.last() {
            match targets[state].pop() {
                Some(next) => {
                    stack.extend((!std::mem::replace(&mut seen[next], true)).then_some(next))
                }
                None => order.extend(stack.pop()),
            }
        }
        order[first..].reverse();
    }
    let mut rank = vec![0; order.len()];
    order.into_iter().enumerate().for_each(|(place, state)| rank[state] = place);
    rank
}

/// The corners of what is drawn.
fn bounds(
    view: &View,
    centres: &[Point],
    radii: &[f64],
    routes: &[Route],
    width: impl Fn(&str) -> f64,
) -> [Point; 2] {
    let mut corners = Vec::new();
    for ((node, centre), &radius) in view.nodes.iter().zip(centres).zip(radii) {
        let arrow = node.start.as_deref().map_or(0.0, |text| START_ARROW + width(text) + 4.0);
        corners.extend([
            centre.sub(Point::new(radius + arrow, radius)),
            centre.add(Point::splat(radius)),
        ]);
    }
    for arrow in view.arrows.iter().filter(|arrow| arrow.from == arrow.to) {
        let (half, rise) = (width(&arrow.label) / 2.0, radii[arrow.from] + LOOP + LINE + 4.0);
        corners.extend([-half, half].map(|x| centres[arrow.from].add(Point::new(x, -rise))));
    }
    for route in routes {
        let around = [-1.0, 1.0].map(|side| Point::new(0.0, side * (LINE + 4.0)));
        corners.extend(around.map(|offset| route.points[route.label].add(offset)));
        corners.extend(&route.points);
    }
    [f64::min, f64::max].map(|pick| {
        corners
            .iter()
            .fold(corners[0], |all, one| Point::new(pick(all.x, one.x), pick(all.y, one.y)))
    })
}

/// A smooth course through the points of a route, which never overshoots the next of them.
fn course(
    Route { mut points, mut label }: Route,
    [from, to]: [(Point, f64); 2],
    is_backward: bool,
) -> Course {
    if is_backward {
        points.reverse();
        label = points.len() - 1 - label;
    }
    let rim = |(centre, radius): (Point, f64), towards: Point| {
        // An edge leaves flatter than it goes on, which keeps it clear of loops and of neighbours.
        let offset = towards.sub(centre);
        let angle = FLATTENING * (offset.y / offset.x.abs()).atan();
        centre.add(Point::new(offset.x.signum() * angle.cos(), angle.sin()).scale(radius))
    };
    let start = rim(from, points[0]);
    let points = [&[start], &points[..], &[rim(to, points[points.len() - 1])]].concat();
    let radial = |rim: Point, centre: Point| (rim.y - centre.y) / (rim.x - centre.x);
    let slope = |at: usize| (points[at + 1].y - points[at].y) / (points[at + 1].x - points[at].x);
    let tangent = |at: usize| match at {
        0 => radial(start, from.0),
        _ if at + 1 == points.len() => radial(points[at], to.0),
        // The line is level under its label.
        _ if at == label + 1 || slope(at - 1) * slope(at) <= 0.0 => 0.0,
        _ => 2.0 / (1.0 / slope(at - 1) + 1.0 / slope(at)),
    };
    let curves = (0..points.len() - 1).map(|at| {
        let handle = |end: usize| {
            // A longer handle between the ends makes a rounder bend.
            let share = if end == 0 || end + 1 == points.len() { 0.3 } else { 0.5 };
            Point::new(1.0, tangent(end)).scale(share * (points[at + 1].x - points[at].x))
        };
        Curve {
            controls: [points[at].add(handle(at)), points[at + 1].sub(handle(at + 1))],
            end: points[at + 1],
        }
    });
    let is_below = points[label].y + points[label + 2].y < 2.0 * points[label + 1].y - LINE;
    Course::Curves { start, curves: curves.collect(), label, is_below }
}
