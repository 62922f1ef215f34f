//! Escape analysis: which variables, new objects and closures may outlive their place on the stack.
//!
//! Every assignment is an edge of a graph, labelled with how many pointers are followed on the way;
//! taking an address counts as -1. Each node has a depth: the heap is shallowest, then the results, then
//! the function's body, and each loop or closure is one deeper. Something must go on the heap if its
//! address reaches a node that is shallower than itself. Whatever is stored through a pointer is taken
//! to reach the heap.
//!
//! A node of a linked structure goes on the heap too. On the stack it would keep alive all that is linked
//! after it, even when the program has moved on, as it does from the first node of a queue.
//!
//! A call is understood through a summary of its callee. Summaries look only a few calls deep, so
//! recursion cannot make them circular, and an edit can disturb only the nearest callers.

use la_arena::Idx;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::Types;
use crate::db::{Db, Item};
use crate::model::body::{BinaryOp, Body, Expr, ExprId, FunctionId, GoExpr, LocalId, Pat, Stmt};
use crate::model::item::ItemKind;
use crate::model::name::DefName;
use crate::model::ty::Ty;
use crate::model::typed::{Inference, Resolution};
use crate::names::scope::{def_name, find};
use crate::queries::typed;

const DEEPEST_CALL: u8 = 4;

/// The first two nodes, and their depths.
const HEAP: usize = 0;
const RESULT: usize = 1;

/// Following this many pointers stands for following any more as well.
const MOST_DEREFS: usize = 2;

/// What must be on the heap.
#[derive(Default)]
pub struct Escapes {
    pub variables: FxHashSet<LocalId>,
    /// Expressions that make an object or a closure.
    pub objects: FxHashSet<ExprId>,
}

/// For one parameter, after how many pointers its value may reach the heap, and the result.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Leak {
    heap: Option<i8>,
    result: Option<i8>,
}

pub fn escapes<'db>(db: &'db dyn Db, item: Item<'db>) -> Escapes {
    let (body, ..) = typed(db, item);
    let makes_object = |expr: &Expr| matches!(expr, Expr::Closure(..) | Expr::Go(GoExpr::New(_)));
    if !body.locals.values().any(|local| local.is_addressed)
        && !body.exprs.values().any(|expr| makes_object(&expr.value))
    {
        return Escapes::default();
    }
    let graph = Graph::solved(db, item, DEEPEST_CALL);
    // A `goto` can make a loop that has no depth.
    let escapes = |node: usize| graph.nodes[node].escapes || graph.inference.has_goto;
    Escapes {
        variables: body
            .locals
            .iter()
            .map(|(local, _)| local)
            .filter(|&local| escapes(node_of(local)))
            .collect(),
        objects: graph.objects.iter().filter(|&&(_, node)| escapes(node)).map(|&(expr, _)| expr).collect(),
    }
}

#[salsa::tracked(returns(deref))]
fn leaks<'db>(db: &'db dyn Db, function: Item<'db>, calls_left: u8) -> Vec<Leak> {
    let graph = Graph::solved(db, function, calls_left);
    let leak = |&param: &LocalId| {
        let reaching = |depth| {
            graph.nodes[node_of(param)]
                .held_at
                .iter()
                .position(|&held| held == depth)
                .map(|derefs| derefs as i8)
        };
        Leak { heap: reaching(HEAP), result: reaching(RESULT) }
    };
    graph.own_params.iter().map(leak).collect()
}

fn node_of<T>(local: Idx<T>) -> usize {
    RESULT + 1 + local.into_raw().into_u32() as usize
}

#[derive(Clone, Default)]
struct Node {
    /// How deep its own memory is.
    depth: usize,
    /// What flows into it, and through how many pointers.
    sources: SmallVec<[(usize, i8); 2]>,
    /// For its value, what that points to and so on, the least depth of a node that may hold it.
    held_at: [usize; MOST_DEREFS + 1],
    escapes: bool,
}

/// Where a value goes, and through how many pointers. `None` if it is only looked at.
type Sink = Option<(usize, i8)>;

fn deeper(sink: Sink, derefs: i8) -> Sink {
    sink.map(|(node, own)| (node, own.saturating_add(derefs)))
}

struct Graph<'db> {
    db: &'db dyn Db,
    item: Item<'db>,
    body: &'db Body,
    inference: &'db Inference,
    types: Types<'db>,
    calls_left: u8,
    own_params: Vec<LocalId>,
    nodes: Vec<Node>,
    objects: Vec<(ExprId, usize)>,
    depth: usize,
    /// Where the innermost function's `return` sends its value.
    result: usize,
}

impl<'db> Graph<'db> {
    fn solved(db: &'db dyn Db, item: Item<'db>, calls_left: u8) -> Graph<'db> {
        let (body, kind, inference) = typed(db, item);
        let (types, nodes) =
            (Types::new(db, item.project(db)), vec![Node::default(); RESULT + 1 + body.locals.len()]);
        let mut graph = Graph {
            db,
            item,
            body,
            inference,
            types,
            calls_left,
            own_params: Vec::new(),
            nodes,
            objects: Vec::new(),
            depth: RESULT,
            result: RESULT,
        };
        graph.place(RESULT);
        match *kind {
            ItemKind::Function(function) => {
                graph.own_params = body.functions[function].params.iter().map(|&(param, _)| param).collect();
                graph.function(function, RESULT);
            }
            ItemKind::Global { value, .. } => graph.nested(|graph| graph.flow(value, Some((HEAP, 0)))),
            _ => {}
        }
        graph.solve();
        graph
    }

    fn solve(&mut self) {
        let mut pending: Vec<(usize, usize)> = (0..self.nodes.len()).map(|node| (node, 0)).collect();
        while let Some((node, derefs)) = pending.pop() {
            let holder = self.nodes[node].held_at[derefs];
            for index in 0..self.nodes[node].sources.len() {
                let (source, more) = self.nodes[node].sources[index];
                let (total, reached) = (derefs as i32 + i32::from(more), &mut self.nodes[source]);
                reached.escapes |= total < 0 && holder < reached.depth;
                let (total, holder) = (
                    total.clamp(0, MOST_DEREFS as i32) as usize,
                    if total < 0 && reached.escapes { HEAP } else { holder },
                );
                if holder < reached.held_at[total] {
                    reached.held_at[total] = holder;
                    pending.push((source, total));
                }
            }
        }
    }

    /// Puts a node at the current depth.
    fn place(&mut self, node: usize) {
        (self.nodes[node].depth, self.nodes[node].held_at) =
            (self.depth, [self.depth, usize::MAX, usize::MAX]);
    }

    fn new_node(&mut self) -> usize {
        self.nodes.push(Node::default());
        self.place(self.nodes.len() - 1);
        self.nodes.len() - 1
    }

    fn edge(&mut self, sink: Sink, source: usize) {
        if let Some((node, derefs)) = sink {
            self.nodes[node].sources.push((source, derefs));
        }
    }

    fn nested(&mut self, walk: impl FnOnce(&mut Self)) {
        self.depth += 1;
        walk(self);
        self.depth -= 1;
    }

    fn function(&mut self, function: FunctionId, result: usize) {
        let (function, outer_result) =
            (&self.body.functions[function], std::mem::replace(&mut self.result, result));
        self.nested(|graph| {
            function.params.iter().for_each(|&(param, _)| graph.place(node_of(param)));
            graph.flow(function.body, None);
        });
        self.result = outer_result;
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            &Stmt::Let { pat, value, .. } => {
                let Pat::Bind(variable) = self.body[pat] else { return };
                self.place(node_of(variable));
                if self.body.locals[variable].is_addressed {
                    self.expel_if_linked(node_of(variable), self.inference.type_of_local(variable));
                }
                self.flow(value, Some((node_of(variable), 0)));
            }
            Stmt::Assign(assign) => {
                self.flow(assign.target, None);
                let holder = self.holder(assign.target);
                self.flow(assign.value, Some((holder, 0)));
            }
            Stmt::Expr(expr) => self.flow(*expr, None),
            Stmt::Return(Some(value), _) => self.flow(*value, Some((self.result, 0))),
            Stmt::Loop(repeated) => self.nested(|graph| {
                repeated.condition.iter().chain([&repeated.body]).for_each(|&part| graph.flow(part, None));
                repeated.step.iter().for_each(|stmt| graph.stmt(stmt));
            }),
            // Its value lasts through the loop, but each pass has a variable of its own.
            Stmt::Renew(variable) => self.nodes[node_of(*variable)].depth = self.depth,
            _ => {}
        }
    }

    fn holder(&mut self, place: ExprId) -> usize {
        match self.body[place] {
            Expr::Local(variable) => node_of(variable),
            Expr::Go(GoExpr::Part(base, _)) => self.holder(base),
            Expr::Index { base, .. } if self.is_array(base) => self.holder(base),
            _ => HEAP,
        }
    }

    fn is_array(&mut self, expr: ExprId) -> bool {
        self.types.array(self.inference.type_of(expr)).is_some()
    }

    fn is_scalar(&self, expr: ExprId) -> bool {
        let ty = self.inference.type_of(expr);
        ty == Ty::Bool || ty.number().is_some()
    }

    fn flow(&mut self, expr: ExprId, sink: Sink) {
        let sink = sink.filter(|&(_, derefs)| derefs < 0 || !self.is_scalar(expr));
        match &self.body[expr] {
            &Expr::Local(variable) => self.edge(sink, node_of(variable)),
            &Expr::Unary(_, operand) => self.flow(operand, None),
            // A sum of strings may be one of them.
            &Expr::Binary(operator, left, right) => {
                [left, right]
                    .into_iter()
                    .for_each(|operand| self.flow(operand, sink.filter(|_| operator == BinaryOp::Add)));
            }
            &Expr::Index { base, index } => {
                let derefs = if self.is_array(base) { 0 } else { 1 };
                self.flow(base, deeper(sink, derefs));
                self.flow(index, None);
            }
            Expr::Block { stmts, tail } => {
                stmts.iter().for_each(|stmt| self.stmt(stmt));
                tail.iter().for_each(|&tail| self.flow(tail, sink));
            }
            &Expr::If { condition, then, otherwise } => {
                self.flow(condition, None);
                otherwise.into_iter().chain([then]).for_each(|branch| self.flow(branch, sink));
            }
            Expr::Call { callee, args } => self.call(*callee, args, sink),
            &Expr::Closure(_, function) => {
                let environment = self.object(expr, sink);
                for &capture in &self.body.functions[function].captures {
                    self.edge(
                        Some((environment, -i8::from(self.body.locals[capture].is_addressed))),
                        node_of(capture),
                    );
                }
                self.function(function, HEAP);
            }
            Expr::Go(form) => self.flow_of_form(expr, form, sink),
            _ => {}
        }
    }

    fn flow_of_form(&mut self, expr: ExprId, form: &GoExpr, sink: Sink) {
        let sink = match form {
            GoExpr::AddressOf(_) => deeper(sink, -1),
            GoExpr::Deref { .. } => deeper(sink, 1),
            &GoExpr::New(value) => {
                let object = self.object(expr, sink);
                self.expel_if_linked(object, self.inference.type_of(value));
                Some((object, 0))
            }
            // Nothing is known of what the method does with its receiver.
            GoExpr::Method(..) | GoExpr::MethodOfPointee(..) => Some((HEAP, 0)),
            GoExpr::HeldType(_) => None,
            _ => sink,
        };
        form.operands().for_each(|operand| self.flow(operand, sink));
    }

    fn object(&mut self, expr: ExprId, sink: Sink) -> usize {
        let node = self.new_node();
        self.objects.push((expr, node));
        self.edge(deeper(sink, -1), node);
        node
    }

    fn expel_if_linked(&mut self, node: usize, ty: Ty) {
        if self.leads_to_itself(ty) {
            self.edge(Some((HEAP, -1)), node);
        }
    }

    /// Whether a struct can point to another of its type, through a few other types at most.
    fn leads_to_itself(&mut self, ty: Ty) -> bool {
        const MOST_TYPES_SEARCHED: usize = 64;
        if self.types.fields(ty).is_none() {
            return false;
        }
        let (mut reached, mut next) = (vec![ty], 0);
        while next < reached.len().min(MOST_TYPES_SEARCHED) {
            let parts = self.types.underlying(reached[next]).as_applied().map_or(&[][..], |(_, parts)| parts);
            if parts.contains(&ty) {
                return true;
            }
            reached.extend(parts.iter().filter(|part| part.as_applied().is_some()));
            next += 1;
        }
        false
    }

    fn call(&mut self, callee: ExprId, args: &[ExprId], sink: Sink) {
        // Calling a closure lets nothing out that its own code does not, and that is seen where it is made.
        self.flow(callee, None);
        let resolution =
            self.inference.resolutions.get(&callee).filter(|_| matches!(self.body[callee], Expr::Path(_)));
        match resolution {
            Some(&Resolution::Function(name, _)) if def_name(self.db, self.item) == Some(name) => {
                self.edge(sink, RESULT);
                args.iter()
                    .zip(self.own_params.clone())
                    .for_each(|(&arg, param)| self.flow(arg, Some((node_of(param), 0))));
            }
            Some(&Resolution::Function(name, _)) if self.calls_left > 0 => self.known_call(name, args, sink),
            // The C runtime keeps no pointer, but may copy what one points to.
            Some(Resolution::Foreign(_)) => {
                args.iter().for_each(|&arg| {
                    self.flow(arg, self.inference.type_of(arg).as_function().is_none().then_some((HEAP, 1)))
                });
            }
            _ => args.iter().for_each(|&arg| self.flow(arg, Some((HEAP, 0)))),
        }
    }

    fn known_call(&mut self, name: DefName, args: &[ExprId], sink: Sink) {
        let callee = (!args.iter().all(|&arg| self.is_scalar(arg)))
            .then(|| find(self.db, self.item.project(self.db), name));
        let summary = callee.flatten().map_or(&[][..], |callee| leaks(self.db, callee, self.calls_left - 1));
        for (index, &arg) in args.iter().enumerate() {
            let (Leak { heap, result }, param) = (
                summary.get(index).copied().unwrap_or(Leak { heap: Some(0), result: None }),
                self.new_node(),
            );
            self.edge(heap.map(|derefs| (HEAP, derefs)), param);
            self.edge(result.and_then(|derefs| deeper(sink, derefs)), param);
            self.flow(arg, Some((param, 0)));
        }
    }
}
