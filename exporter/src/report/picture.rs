//! Places the graph of lemmas and laws, from the theorems on the left to the laws on the right.

use super::data::{Edge, Fact, Graph, Kind, Picture, Placed};
use super::printer::plain;
use dagre::graph::GraphOptions;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, Point, RankDir};
use std::collections::BTreeSet;
use unicode_width::UnicodeWidthStr;

/// Layout takes more than linear time, and a larger picture cannot be read anyway.
const MAX_BOXES: usize = 80;
const MAX_EDGES: usize = 160;
const MAX_LABEL: usize = 40;
/// Of a monospaced font at 12 pixels.
const CHARACTER_WIDTH: f64 = 7.25;
const PADDING: f64 = 16.0;
const BOX_HEIGHT: f64 = 22.0;
const MARGIN: f64 = 6.0;
/// The room for a line that says how much is left out.
const NOTE_SIZE: (i32, i32) = (220, 24);

pub fn draw(graph: &Graph) -> Picture {
    let (shown, edges) = selection(graph);
    let options = GraphOptions { directed: true, multigraph: true, compound: true };
    let mut layout = dagre::graph::Graph::with_options(options);
    for &node in &shown {
        let width = (label(&graph.nodes[node]).width() as f64 * CHARACTER_WIDTH + PADDING).ceil();
        let size = NodeLabel { width, height: BOX_HEIGHT, ..NodeLabel::default() };
        layout.set_node(node.to_string(), Some(size));
    }
    for Edge { from, to } in &edges {
        layout.set_edge(from.to_string(), to.to_string(), Some(EdgeLabel::default()), None);
    }
    if !shown.is_empty() {
        let options = LayoutOptions {
            rankdir: RankDir::LR,
            nodesep: 7.0,
            edgesep: 7.0,
            ranksep: 44.0,
            marginx: MARGIN,
            marginy: MARGIN,
            ..LayoutOptions::default()
        };
        dagre::layout(&mut layout, Some(options));
    }

    // The centre of a box, and half its width.
    let place = |node: usize| {
        let it = layout.node(&node.to_string()).expect("the node has been added");
        (Point::new(it.x.unwrap_or_default(), it.y.unwrap_or_default()), it.width / 2.0)
    };
    let columns = Columns::new(shown.iter().map(|&node| place(node)));
    let boxes: Vec<_> = (shown.iter().map(|&node| (&graph.nodes[node], place(node))))
        .map(|(fact, (centre, half))| Placed {
            fact: fact.clone(),
            label: label(fact),
            x: columns.edges_at(centre.x).0 as i32,
            y: (centre.y - BOX_HEIGHT / 2.0) as i32,
            width: (2.0 * half) as i32,
            height: BOX_HEIGHT as i32,
        })
        .collect();
    let (mut paths, mut bottom) = (Vec::new(), 0);
    for Edge { from, to } in edges {
        let route = layout.edge(&from.to_string(), &to.to_string(), None);
        let route = route.map_or(&[][..], |edge| &edge.points);
        bottom = route.iter().map(|point| point.y as i32).fold(bottom, i32::max);
        paths.push(columns.path(place(*from), route, &place(*to).0));
    }
    let omitted = graph.nodes.len() - boxes.len();
    let (note_width, note_height) = if omitted > 0 { NOTE_SIZE } else { (0, 0) };
    let right = boxes.iter().map(|it| it.x + it.width).fold(note_width, i32::max);
    let bottom = boxes.iter().map(|it| it.y + it.height).fold(bottom, i32::max) + note_height;
    Picture { width: right + MARGIN as i32, height: bottom + MARGIN as i32, omitted, boxes, paths }
}

fn label(fact: &Fact) -> String {
    plain(&fact.name, MAX_LABEL) + if fact.proved { "" } else { " (hole)" }
}

/// The whole graph if it is within the limits. Otherwise the theory's own theorems, from the last
/// backwards for as long as they are.
fn selection(graph: &Graph) -> (Vec<usize>, Vec<&Edge>) {
    let all = (0..graph.nodes.len()).rev();
    if graph.nodes.len() <= MAX_BOXES && graph.edges.len() <= MAX_EDGES {
        return (all.collect(), graph.edges.iter().collect());
    }
    let is_own = |&node: &usize| matches!(graph.nodes[node].kind, Kind::Theorem | Kind::Lemma);
    let mut shown: BTreeSet<_> = all.filter(is_own).take(MAX_BOXES).collect();
    let mut edges: Vec<_> = graph.edges.iter().collect();
    loop {
        edges.retain(|edge| shown.contains(&edge.from) && shown.contains(&edge.to));
        if edges.len() <= MAX_EDGES {
            return (shown.into_iter().rev().collect(), edges);
        }
        shown.pop_first();
    }
}

/// The centre and half the width of each column of boxes, from left to right. Boxes start at the
/// left of their column, and edges bend only between columns, so that none runs through a box.
struct Columns(Vec<(f64, f64)>);

impl Columns {
    fn new(boxes: impl Iterator<Item = (Point, f64)>) -> Self {
        let mut columns: Vec<_> = boxes.map(|(centre, half)| (centre.x, half)).collect();
        columns.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.total_cmp(&a.1)));
        columns.dedup_by(|next, widest| (next.0 - widest.0).abs() < 1.0);
        Self(columns)
    }

    fn find(&self, x: f64) -> Option<(f64, f64)> {
        let &(centre, half) = self.0.iter().find(|column| (column.0 - x).abs() < 1.0)?;
        Some((centre - half, centre + half))
    }

    fn edges_at(&self, x: f64) -> (f64, f64) {
        self.find(x).unwrap_or((x, x))
    }

    fn path(&self, (from, half): (Point, f64), route: &[Point], to: &Point) -> String {
        let ((left, mut x), mut y) = (self.edges_at(from.x), from.y);
        let mut path = format!("M{:.0} {y:.0}H{x:.0}", left + 2.0 * half);
        let between = route.iter().filter(|point| from.x + 1.0 < point.x && point.x < to.x - 1.0);
        let crossed = between.filter_map(|point| Some((self.find(point.x)?, point.y)));
        let end = self.edges_at(to.x).0;
        for ((left, right), next) in crossed.chain([((end - 6.0, end), to.y)]) {
            let bend = (x + left) / 2.0;
            path +=
                &format!("C{bend:.0} {y:.0} {bend:.0} {next:.0} {left:.0} {next:.0}H{right:.0}");
            (x, y) = (right, next);
        }
        path
    }
}
