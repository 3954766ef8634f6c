//! Has the crate `layout-rs` arrange boxes in layers from left to right, with few crossings.

use layout::adt::dag::NodeHandle;
use layout::core::base::Orientation;
use layout::core::geometry::{Point, Position};
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Element, ShapeKind};
use layout::topo::layout::VisualGraph;
use layout::topo::optimizer::{EdgeCrossOptimizer, RankOptimizer};
use layout::topo::placer::Placer;

/// The room that is kept free around each box, across and down.
const HALO: Point = Point { x: 22.0, y: 8.0 };

/// The height of the lane in which an edge passes a layer.
const LANE: f64 = 14.0;

/// With more boxes and lanes than this, a diagram is not laid out: placing them takes quadratic time.
const MAX_ELEMENTS: usize = 6_000;

/// Lessening the crossings takes time in the cube of each layer's size. Past this sum it is left out.
const MAX_UNTANGLING: usize = 700_000;

/// An edge from an earlier box to a later one, and the size of its label.
pub struct Link {
    pub ends: [usize; 2],
    pub label: Point,
}

/// The points that an edge passes between its ends, and which of them has its label.
pub struct Route {
    pub points: Vec<Point>,
    pub label: usize,
}

/// The centre of each box, and the route of each link. The links must form no cycle. `None` means
/// that there are too many.
pub fn arrange(boxes: &[Point], links: &[Link]) -> Option<(Vec<Point>, Vec<Route>)> {
    (boxes.len() + links.len() <= MAX_ELEMENTS).then_some(())?;
    let mut graph = VisualGraph::new(Orientation::LeftToRight);
    graph.dag.set_validate(false);
    let nodes: Vec<_> = boxes.iter().map(|&size| add(&mut graph, size)).collect();
    // Each label is a box too, in a layer between those of its ends.
    let labels: Vec<_> = links.iter().map(|link| add(&mut graph, link.label)).collect();
    for (link, &label) in links.iter().zip(&labels) {
        graph.dag.add_edge(nodes[link.ends[0]], label);
        graph.dag.add_edge(label, nodes[link.ends[1]]);
    }
    graph.dag.recompute_node_ranks();
    RankOptimizer::new(&mut graph.dag).optimize();

    let mut chains = Vec::new();
    for (link, &label) in links.iter().zip(&labels) {
        let [from, to] = link.ends.map(|end| nodes[end]);
        chains.push(chain(&mut graph, from, label, to));
        (graph.num_nodes() <= MAX_ELEMENTS).then_some(())?;
    }
    if graph.dag.ranks().iter().map(|layer| layer.len().pow(3)).sum::<usize>() <= MAX_UNTANGLING {
        EdgeCrossOptimizer::new(&mut graph.dag).optimize();
    }
    Placer::new(&mut graph).layout(false);

    let centre = |&node: &NodeHandle| graph.pos(node).center();
    let routes = chains.iter().zip(&labels).map(|(chain, label)| Route {
        points: chain.iter().map(centre).collect(),
        label: chain.iter().position(|node| node == label).unwrap_or(0),
    });
    Some((nodes.iter().map(centre).collect(), routes.collect()))
}

fn add(graph: &mut VisualGraph, size: Point) -> NodeHandle {
    let mut element =
        Element::create(ShapeKind::None, StyleAttr::simple(), Orientation::LeftToRight, size);
    element.pos = Position::new(Point::zero(), size, Point::zero(), HALO);
    graph.add_node(element)
}

/// Gives a link a box in each layer between its ends: its label near the middle, and lanes.
fn chain(
    graph: &mut VisualGraph,
    from: NodeHandle,
    label: NodeHandle,
    to: NodeHandle,
) -> Vec<NodeHandle> {
    let (first, last) = (graph.dag.level(from), graph.dag.level(to));
    graph.dag.remove_edge(from, label);
    graph.dag.remove_edge(label, to);
    let middle = first + (((last - first) / 2).saturating_sub(1) | 1);
    let chain: Vec<_> = (first + 1..last)
        .map(|level| {
            let node = if level == middle { label } else { add(graph, Point::new(1.0, LANE)) };
            graph.dag.update_node_rank_level(node, level, None);
            node
        })
        .collect();
    for pair in [&[from], &chain[..], &[to]].concat().windows(2) {
        graph.dag.add_edge(pair[0], pair[1]);
    }
    chain
}
