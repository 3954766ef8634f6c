//! State diagrams. Each format is written from one `view` of the automaton. SVG and TikZ also need a
//! `layout`, which Graphviz and Mermaid work out themselves.

pub mod dot;
mod layers;
pub mod layout;
pub mod mermaid;
pub mod svg;
pub mod tikz;
mod view;
