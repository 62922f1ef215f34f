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

use front_hir::body::{BinaryOp, Body, Expr, ExprId, FunctionId, GoExpr, LocalId, Pat, Stmt};
use front_hir::go::Types;
use front_hir::item::ItemKind;
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Inference, Item, Resolution, def_name, find, typed};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

/// How many calls deep the summaries look.
const DEEPEST_CALL: u8 = 4;

/// The first two nodes, and their depths.
const HEAP: usize = 0;
const RESULT: usize = 1;

/// Following this many pointers stands for following any more as well.
const MOST_DEREFS: usize = 2;

/// What must be on the heap.
#[derive(Default)]
pub(super) struct Escapes {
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

pub(super) fn escapes<'db>(db: &'db dyn Db, item: Item<'db>, type_args: &[Ty]) -> Escapes {
    let (body, ..) = typed(db, item, type_args);
    let makes_object = |expr: &Expr| matches!(expr, Expr::Closure(..) | Expr::Go(GoExpr::New(_)));
    if !body.locals.values().any(|local| local.is_addressed)
        && !body.exprs.values().any(|expr| makes_object(&expr.value))
    {
        return Escapes::default();
    }
    let graph = Graph::solved(db, item, type_args, DEEPEST_CALL);
    // A `goto` can make a loop that has no depth.
    let escapes = |node: usize| graph.nodes[node].escapes || graph.inference.has_goto;
    let mut found = Escapes::default();
    for (variable, _) in body.locals.iter() {
        if escapes(node_of(variable)) {
            found.variables.insert(variable);
        }
    }
    for &(expr, node) in &graph.objects {
        if escapes(node) {
            found.objects.insert(expr);
        }
    }
    found
}

/// The summary of a function: how each of its parameters leaks.
#[salsa::tracked(returns(deref))]
fn leaks<'db>(db: &'db dyn Db, function: Item<'db>, type_args: Box<[Ty]>, calls_left: u8) -> Vec<Leak> {
    let graph = Graph::solved(db, function, &type_args, calls_left);
    let mut leaks = Vec::new();
    for &param in &graph.own_params {
        let held_at = graph.nodes[node_of(param)].held_at;
        let derefs_to = |depth| held_at.iter().position(|&held| held == depth).map(|derefs| derefs as i8);
        leaks.push(Leak { heap: derefs_to(HEAP), result: derefs_to(RESULT) });
    }
    leaks
}

fn node_of(local: LocalId) -> usize {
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

const TO_HEAP: Sink = Some((HEAP, 0));

fn deeper(sink: Sink, derefs: i8) -> Sink {
    sink.map(|(node, own)| (node, own.saturating_add(derefs)))
}

struct Graph<'db> {
    db: &'db dyn Db,
    item: Item<'db>,
    type_args: Box<[Ty]>,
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
    fn solved(db: &'db dyn Db, item: Item<'db>, type_args: &[Ty], calls_left: u8) -> Graph<'db> {
        let (body, kind, inference) = typed(db, item, type_args);
        let types = Types::new(db, item.project(db));
        let nodes = vec![Node::default(); RESULT + 1 + body.locals.len()];
        let mut graph = Graph {
            db,
            item,
            type_args: type_args.into(),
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
            ItemKind::Global { value, .. } => graph.nested(|graph| graph.flow(value, TO_HEAP)),
            ref other => unreachable!("{other:?} has no code to analyse"),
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
                let reached = &mut self.nodes[source];
                let total = derefs as i32 + i32::from(more);
                let is_address = total < 0;
                reached.escapes |= is_address && holder < reached.depth;
                // What is in something that escapes is on the heap with it.
                let holder = if is_address && reached.escapes { HEAP } else { holder };
                let total = total.clamp(0, MOST_DEREFS as i32) as usize;
                if holder < reached.held_at[total] {
                    reached.held_at[total] = holder;
                    pending.push((source, total));
                }
            }
        }
    }

    /// Puts a node at the current depth.
    fn place(&mut self, node: usize) {
        const BY_NOTHING: usize = usize::MAX;
        self.nodes[node].depth = self.depth;
        self.nodes[node].held_at = [self.depth, BY_NOTHING, BY_NOTHING];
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
        let function = &self.body.functions[function];
        let outer_result = std::mem::replace(&mut self.result, result);
        self.nested(|graph| {
            for &(param, _) in &function.params {
                graph.place(node_of(param));
            }
            graph.flow(function.body, None);
        });
        self.result = outer_result;
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            &Stmt::Let { pat, value, .. } => {
                let Pat::Bind(variable) = self.body[pat] else { unreachable!("a `var` has a pattern") };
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
                if let Some(condition) = repeated.condition {
                    graph.flow(condition, None);
                }
                graph.flow(repeated.body, None);
                for stmt in &repeated.step {
                    graph.stmt(stmt);
                }
            }),
            // Its value lasts through the loop, but each pass has a variable of its own.
            Stmt::Renew(variable) => self.nodes[node_of(*variable)].depth = self.depth,
            Stmt::Return(None, _) | Stmt::Break(_) | Stmt::Continue(_) | Stmt::Label(_) | Stmt::Goto(..) => {}
            Stmt::Step(_) | Stmt::Function(..) => unreachable!("Go has no such statement as {stmt:?}"),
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
        // A scalar points to nothing, so only its address matters.
        let sink = match sink {
            Some((_, derefs)) if derefs >= 0 && self.is_scalar(expr) => None,
            _ => sink,
        };
        match &self.body[expr] {
            &Expr::Local(variable) => self.edge(sink, node_of(variable)),
            &Expr::Unary(_, operand) => self.flow(operand, None),
            // A sum of strings may be one of them.
            &Expr::Binary(operator, left, right) => {
                let sink = if operator == BinaryOp::Add { sink } else { None };
                self.flow(left, sink);
                self.flow(right, sink);
            }
            &Expr::Index { base, index } => {
                let derefs = if self.is_array(base) { 0 } else { 1 };
                self.flow(base, deeper(sink, derefs));
                self.flow(index, None);
            }
            Expr::Block { stmts, tail } => {
                for stmt in stmts {
                    self.stmt(stmt);
                }
                if let Some(tail) = *tail {
                    self.flow(tail, sink);
                }
            }
            &Expr::If { condition, then, otherwise } => {
                self.flow(condition, None);
                if let Some(otherwise) = otherwise {
                    self.flow(otherwise, sink);
                }
                self.flow(then, sink);
            }
            Expr::Call { callee, args } => self.call(*callee, args, sink),
            &Expr::Closure(_, function) => {
                let environment = self.object(expr, sink);
                for &capture in &self.body.functions[function].captures {
                    let derefs = if self.body.locals[capture].is_addressed { -1 } else { 0 };
                    self.edge(Some((environment, derefs)), node_of(capture));
                }
                self.function(function, HEAP);
            }
            Expr::Go(form) => self.flow_of_form(expr, form, sink),
            Expr::Literal(_) | Expr::Zero | Expr::Path(_) => {}
            other => unreachable!("Go has no such expression as {other:?}"),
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
            GoExpr::Method(..) | GoExpr::MethodOfPointee(..) => TO_HEAP,
            GoExpr::HeldType(_) => None,
            _ => sink,
        };
        for operand in form.operands() {
            self.flow(operand, sink);
        }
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
        let resolution = match self.body[callee] {
            Expr::Path(_) => self.inference.resolutions.get(&callee),
            _ => None,
        };
        match resolution {
            Some(Resolution::Function(name, type_args))
                if def_name(self.db, self.item) == Some(*name) && *type_args == self.type_args =>
            {
                self.edge(sink, RESULT);
                for (&arg, param) in args.iter().zip(self.own_params.clone()) {
                    self.flow(arg, Some((node_of(param), 0)));
                }
            }
            Some(Resolution::Function(name, type_args)) if self.calls_left > 0 => {
                self.known_call(*name, type_args, args, sink)
            }
            // The C runtime keeps no pointer, but may copy what one points to.
            Some(Resolution::Foreign(_)) => {
                for &arg in args {
                    let is_function = self.inference.type_of(arg).as_function().is_some();
                    self.flow(arg, if is_function { None } else { deeper(TO_HEAP, 1) });
                }
            }
            _ => {
                for &arg in args {
                    self.flow(arg, TO_HEAP);
                }
            }
        }
    }

    fn known_call(&mut self, name: DefName, type_args: &[Ty], args: &[ExprId], sink: Sink) {
        let mut summary: &[Leak] = &[];
        if !args.iter().all(|&arg| self.is_scalar(arg)) {
            let Some(callee) = find(self.db, self.item.project(self.db), name) else {
                unreachable!("`{name}` is called but not declared")
            };
            summary = leaks(self.db, callee, type_args.into(), self.calls_left - 1);
        }
        for (index, &arg) in args.iter().enumerate() {
            // With no summary all the arguments are scalars, which lead nowhere.
            let Some(&Leak { heap, result }) = summary.get(index) else {
                self.flow(arg, TO_HEAP);
                continue;
            };
            let param = self.new_node();
            self.edge(heap.map(|derefs| (HEAP, derefs)), param);
            self.edge(result.and_then(|derefs| deeper(sink, derefs)), param);
            self.flow(arg, Some((param, 0)));
        }
    }
}
