//! The Graphviz back end: a picture of the control-flow graph of each function in the source.

use front_mir::{Block, BlockId, Function, Terminator};

use crate::interface::{Backend, Route};
use crate::unit::Unit;

pub(crate) struct Dot;

impl Backend for Dot {
    fn name(&self) -> &'static str {
        "dot"
    }

    fn route(&self) -> Route {
        Route::None
    }

    /// A function that has no title is the library's or the compiler's own, and would only be in the way.
    fn function(&self, function: &Function) -> String {
        let Some(title) = function.title else { return String::new() };
        let blocks: String =
            (0..function.blocks.len()).map(|index| block(function, BlockId(index))).collect();
        format!(
            "  subgraph cluster_{} {{\n    label=\"{}\"\n{blocks}  }}\n",
            function.prototype.symbol,
            escape(&title)
        )
    }

    fn unit(&self, unit: &Unit<'_>) -> String {
        let functions: String = unit.functions().map(|function| function.text).collect();
        format!("digraph {{\n  node [shape=box, fontname=monospace]\n{functions}}}\n")
    }
}

/// One node, and the edges that leave it.
fn block(function: &Function, id: BlockId) -> String {
    let Block { statements, terminator, .. } = &function.blocks[id.0];
    let node = |id: BlockId| format!("{}_{}", function.prototype.symbol, id.0);
    let (last, labels) = match terminator {
        Terminator::Goto(_) => (None, Vec::new()),
        Terminator::Branch { condition, .. } => {
            (Some(format!("if {}", function.show_value(condition))), vec!["yes".into(), "no".into()])
        }
        Terminator::Switch { value, cases, .. } => {
            let labels = cases.iter().map(|&(bits, _)| value.ty().integer(bits).to_string());
            (Some(format!("switch {}", function.show_value(value))), labels.chain(["else".into()]).collect())
        }
        _ => (Some(function.show_terminator(terminator)), Vec::new()),
    };
    let lines = statements.iter().map(|statement| function.show_statement(statement)).chain(last);
    let text: String = lines.map(|line| format!("  {}\\l", escape(&line))).collect();
    let edges = terminator.successors().into_iter().enumerate().map(|(index, target)| {
        let label = labels.get(index).map_or("", String::as_str);
        format!("    {} -> {} [label=\" {label}\"]\n", node(id), node(target))
    });
    format!("    {} [label=\"{}:\\l{text}\"]\n{}", node(id), function.label(id), edges.collect::<String>())
}

/// Graphviz reads entities such as `&lt;` in labels, as well as backslashes.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
