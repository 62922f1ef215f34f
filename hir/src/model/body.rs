//! The code of one item, free of syntax: arenas of expressions, patterns, locals and functions.
//!
//! Local names are already resolved, and each local function knows what it captures. A node's
//! children always come before it in their arena.

mod go;

use std::cmp::Ordering;
use std::ops::Index;

use front_grammar::Span;
use la_arena::{Arena, Idx};

pub use go::{Derived, GoExpr, InterfaceField, SliceField};

use crate::model::name::Name;
use crate::model::ty::Number;
use crate::model::type_ref::TypeRef;

pub type ExprId = Idx<Spanned<Expr>>;
pub type PatId = Idx<Spanned<Pat>>;
pub type LocalId = Idx<Local>;
pub type FunctionId = Idx<Function>;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Body {
    pub exprs: Arena<Spanned<Expr>>,
    pub pats: Arena<Spanned<Pat>>,
    pub locals: Arena<Local>,
    pub functions: Arena<Function>,
    /// The texts of the [`Expr::Handle`]s, in source order.
    pub handles: Vec<Box<[u8]>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spanned<T> {
    pub value: T,
    pub span: Span,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Expr {
    /// Stands for code whose error has been reported.
    Missing,
    Literal(Literal),
    /// The zero of the type that is expected.
    Zero,
    /// A string that stands for its number in the whole program. This is its number in the item.
    Handle(u32),
    Local(LocalId),
    /// A name that is no local: a function, a global, a constructor or a built-in.
    Path(Path),
    Unary(UnaryOp, ExprId),
    Binary(BinaryOp, ExprId, ExprId),
    Cast(ExprId, Box<TypeRef>),
    /// An assignment that gives the value stored.
    Assign(Assign),
    Call {
        callee: ExprId,
        args: Box<[ExprId]>,
    },
    MethodCall {
        receiver: ExprId,
        method: Spanned<Name>,
        args: Box<[ExprId]>,
    },
    Field {
        base: ExprId,
        field: Spanned<Name>,
    },
    Index {
        base: ExprId,
        index: ExprId,
    },
    Tuple(Box<[ExprId]>),
    Array(Box<[ExprId]>),
    Struct {
        name: Spanned<Name>,
        fields: Box<[(Spanned<Name>, ExprId)]>,
    },
    Block {
        stmts: Box<[Stmt]>,
        tail: Option<ExprId>,
    },
    If {
        condition: ExprId,
        then: ExprId,
        otherwise: Option<ExprId>,
    },
    Match {
        scrutinee: ExprId,
        arms: Box<[Arm]>,
    },

    /// A function as a value, with its name.
    Closure(Name, FunctionId),
    Go(GoExpr),
    // Only in a dynamic language.
    Class(Box<Class>),
    Super {
        class: LocalId,
        this: LocalId,
        method: Spanned<Name>,
    },
    Print(ExprId),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Class {
    pub name: Name,
    /// The variable through which the methods reach it, and its value.
    pub superclass: Option<(LocalId, ExprId)>,
    pub methods: Box<[(Name, FunctionId)]>,
    /// Which of the methods initialises a new instance.
    pub initialiser: Option<usize>,
    /// The fields that the methods are seen to give an instance. It may get others.
    pub fields: Box<[Name]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Path {
    pub owner: Option<Name>,
    pub name: Name,
    pub is_constructor: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Unit,
    Bool(bool),
    Char(u8),
    /// The bits of the value in its own width. A `Float` is kept as the `Double` that equals it.
    Number(Number, u64),
    String(Box<[u8]>),
    /// A string that is to become an [`Expr::Handle`].
    Handle(Box<[u8]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Negate,
    Not,
    /// Flips every bit.
    Complement,
    /// Makes a condition of a number.
    IsNonZero,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Stmt {
    Let {
        pat: PatId,
        ty: Option<Box<TypeRef>>,
        value: ExprId,
    },
    Assign(Assign),
    /// Updates loop variables. All of the values are computed before any is stored.
    Step(Box<[Assign]>),
    Expr(ExprId),
    Return(Option<ExprId>, Span),
    Break(Span),
    Continue(Span),
    Loop(Box<Loop>),
    Function(LocalId, FunctionId),
    /// A place to jump to, by a number that is unique in the item.
    Label(u32),
    /// It has a span if the source has a statement for it.
    Goto(u32, Option<Span>),
    /// Goes on with a copy of a variable, so that whatever has its address keeps the old one.
    Renew(LocalId),
}

/// `target = value`, or with an operator `target += value`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assign {
    pub target: ExprId,
    pub operator: Option<BinaryOp>,
    pub value: ExprId,
}

/// Every kind of loop.
#[derive(Debug, PartialEq, Eq)]
pub struct Loop {
    pub condition: Option<ExprId>,
    /// What runs after the body, and after a `continue`.
    pub step: Box<[Stmt]>,
    pub body: ExprId,
    pub has_break: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arm {
    pub pat: PatId,
    pub guard: Option<ExprId>,
    pub body: ExprId,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Pat {
    Wildcard,
    Bind(LocalId),
    Literal(Literal),
    Tuple(Box<[PatId]>),
    Variant { path: Path, fields: Box<[PatId]> },
}

#[derive(Debug, PartialEq, Eq)]
pub struct Local {
    pub name: Name,
    pub span: Span,
    pub kind: LocalKind,
    /// The keyword of the statement that declares it and nothing else.
    pub keyword: Option<Span>,
    /// Whether a function nested in its own refers to it.
    pub is_captured: bool,
    pub is_assigned: bool,
    /// Whether anything points to it.
    pub is_addressed: bool,
}

impl Local {
    pub(crate) fn new(name: Name, span: Span, kind: LocalKind) -> Local {
        Local { name, span, kind, keyword: None, is_captured: false, is_assigned: false, is_addressed: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalKind {
    Immutable,
    Mutable,
    /// Its value is known at compile time.
    Constant,
    /// A parameter that cannot be assigned.
    Parameter,
    LoopVariable,
    Function,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Function {
    /// The `this` of a dynamic method.
    pub receiver: Option<LocalId>,
    pub params: Box<[(LocalId, Option<TypeRef>)]>,
    pub result: Option<TypeRef>,
    pub body: ExprId,
    /// The outer locals that it, or a function inside it, uses. Its own name is not among them.
    pub captures: Box<[LocalId]>,
    /// Whether the checker has made it, from statements of the function around it.
    pub is_implicit: bool,
}

impl Index<ExprId> for Body {
    type Output = Expr;

    fn index(&self, expr: ExprId) -> &Expr {
        &self.exprs[expr].value
    }
}

impl Index<PatId> for Body {
    type Output = Pat;

    fn index(&self, pat: PatId) -> &Pat {
        &self.pats[pat].value
    }
}

impl Body {
    pub fn span(&self, expr: ExprId) -> Span {
        self.exprs[expr].span
    }
}

impl Stmt {
    /// Whether control never reaches the statement after this one.
    pub fn jumps(&self) -> bool {
        matches!(self, Stmt::Return(..) | Stmt::Break(_) | Stmt::Continue(_))
    }
}

impl BinaryOp {
    pub fn compares(self) -> bool {
        use BinaryOp::*;
        matches!(self, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual)
    }

    /// Whether a comparison is true of two values that are in this order.
    pub(crate) fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
            _ => unreachable!("`{}` is no comparison", self.symbol()),
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::BitAnd => "&",
            Self::BitOr => "|",
            Self::BitXor => "^",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
            Self::And => "&&",
            Self::Or => "||",
        }
    }
}

impl std::fmt::Display for Path {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.owner {
            Some(owner) => write!(f, "{owner}::{}", self.name),
            None => f.write_str(&self.name),
        }
    }
}
