//! A program as data, in no language's spelling.
//!
//! Every expression carries its type. No two variables have one name, so nothing is ever shadowed. A
//! program holds only the forms that its language has.

use std::fmt;

use crate::language::Language;
use crate::types::{Signature, Type};

/// A letter that tells the reader what is named, and a number: `v7`, `f12`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name(pub char, pub u32);

#[derive(Clone, Debug)]
pub struct Program {
    pub language: Language,
    pub records: Vec<Record>,
    pub enums: Vec<Enum>,
    /// In the order of the source.
    pub items: Vec<Item>,
    pub main: Block,
    /// Whether a Go program prints with `fmt`, and not with the built-in `println`.
    pub uses_fmt: bool,
}

/// A struct, or a class.
#[derive(Clone, Debug)]
pub struct Record {
    /// The superclass. Its fields are the first of `fields`.
    pub parent: Option<usize>,
    /// In Go: whether the first field is an embedded record.
    pub embeds: bool,
    pub fields: Vec<Variable>,
}

#[derive(Clone, Debug)]
pub struct Enum {
    pub is_generic: bool,
    /// What each variant holds. The first never holds the enum itself.
    pub variants: Vec<Vec<Type>>,
}

#[derive(Clone, Debug)]
pub enum Item {
    /// One `var`, or a group of them.
    Globals(Vec<Declaration>),
    /// A group in which each constant is `first + iota*step`.
    Constants {
        names: Vec<Name>,
        ty: Type,
        first: i128,
        step: i128,
    },
    Function(Function),
    /// Runs after the globals are set, and before `main`.
    Init(Block),
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub struct Declaration {
    pub variables: Vec<Variable>,
    /// One for each variable, or one tuple for all, or none for zeros.
    pub values: Vec<Expr>,
    pub is_mutable: bool,
    /// Whether the type is written even if it could be inferred. Then all the variables have one type.
    pub is_typed: bool,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// Methods of different records may have one name, and then they have one signature.
    pub name: Name,
    pub is_generic: bool,
    pub receiver: Option<Variable>,
    pub params: Vec<Variable>,
    pub result: Type,
    /// Go's named result, which a deferred call can change.
    pub result_name: Option<Name>,
    pub body: Block,
}

pub type Block = Vec<Stmt>;

#[derive(Clone, Debug)]
pub enum Stmt {
    Let(Declaration),
    Function(Function),
    /// Places, and a value for each or one tuple for all.
    Assign(Vec<Expr>, Vec<Expr>),
    /// `place += value`, and so on.
    Update(Expr, Operator, Expr),
    Expr(Expr),
    /// One line. Only Go prints more than one scalar on it.
    Print(Vec<Expr>),
    /// Prints a value whose evaluation may fail. It makes no call, so it is clear what has happened by
    /// then. A failure anywhere else gets the program rejected.
    Risk(Expr),
    If(Expr, Block, Block),
    /// The cases with their constants, and the default.
    Switch(Expr, Vec<(Vec<i128>, Block)>, Block),
    While(Expr, Block),
    /// `for counter = start; counter test limit; counter += step`.
    For {
        counter: Name,
        start: Expr,
        test: Operator,
        limit: Expr,
        step: i128,
        body: Block,
    },
    /// Over an integer, a string, an array or a pointer to one, a slice, or a map. For a map, the order of
    /// the passes must not matter.
    Range {
        key: Name,
        value: Option<Name>,
        over: Expr,
        body: Block,
    },
    /// Leaves the innermost loop, and this many more.
    Break(usize),
    Continue(usize),
    Return(Option<Expr>),
    /// Adds an element to a list.
    Push(Expr, Expr),
    /// Removes a key from a map.
    Delete(Expr, Expr),
    /// Copies to the first slice from the second.
    Copy(Expr, Expr),
    /// A callee and its arguments.
    Defer(Expr, Vec<Expr>),
    Panic,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Nil,
    Bool(bool),
    Int(i128),
    Float(f64),
    Str(&'static str),
    /// A variable or a function.
    Variable(Name),
    Constant(Name),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    /// To this expression's type: between numbers, from an integer to its digits, from anything to its
    /// truth, or to a wider type (an interface, a superclass, `Any`).
    Convert(Box<Expr>),
    Length(Box<Expr>),
    Index(Box<Expr>, Box<Expr>),
    /// A map's element, and whether it is there.
    Lookup(Box<Expr>, Box<Expr>),
    Field(Box<Expr>, usize),
    Deref(Box<Expr>),
    /// Of a place, or of a `Composite`, which is then allocated.
    Address(Box<Expr>),
    /// The parts of an array, slice, list, record or tuple. For a map, keys and values take turns. An
    /// array with no parts is all zeros.
    Composite(Vec<Expr>),
    Variant(usize, Vec<Expr>),
    /// A slice of zeros, with its length and its capacity.
    Make(usize, usize),
    /// A list that holds one value this many times.
    Repeat(usize, Box<Expr>),
    /// A slice, and more elements.
    Append(Box<Expr>, Vec<Expr>),
    /// `append(a, b...)`.
    AppendAll(Box<Expr>, Box<Expr>),
    /// `a[low:high]`, of a slice, a string, or a pointer to an array.
    Slice(Box<Expr>, Box<Expr>, Box<Expr>),
    Call(Box<Expr>, Vec<Expr>),
    /// A method that is bound to its receiver.
    Method(Box<Expr>, Name),
    /// The same, but found from the given record upwards.
    Super(Box<Expr>, usize, Name),
    Closure(Box<Function>),
    /// Stops a panic, and tells whether there was one.
    Recover,
    Assign(Box<Expr>, Box<Expr>),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    Match(Box<Expr>, Vec<Arm>),
    Block(Block, Box<Expr>),
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub value: Expr,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Wildcard,
    Bind(Name),
    Bool(bool),
    Int(i128),
    Tuple(Vec<Pattern>),
    /// The enum, the variant, and its parts.
    Variant(usize, usize, Vec<Pattern>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    BitClear,
    ShiftLeft,
    ShiftRight,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    And,
    Or,
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.0, self.1)
    }
}

impl Function {
    pub fn signature(&self) -> Signature {
        Signature::new(self.params.iter().map(|param| param.ty.clone()).collect(), self.result.clone())
    }

    /// The record whose method this is.
    pub fn owner(&self) -> Option<usize> {
        self.receiver.as_ref()?.ty.record()
    }
}

impl Program {
    /// The top-level functions and the methods.
    pub fn functions(&self) -> impl Iterator<Item = &Function> {
        self.items.iter().filter_map(|item| match item {
            Item::Function(function) => Some(function),
            _ => None,
        })
    }

    pub fn field(&self, record: &Type, index: usize) -> Name {
        let Type::Record(record) = record else { unreachable!("{record:?} has no fields") };
        self.records[*record].fields[index].name
    }

    /// A method that the record itself declares.
    pub fn method(&self, record: usize, name: Name) -> Option<&Function> {
        self.functions().find(|function| function.name == name && function.owner() == Some(record))
    }
}

impl Operator {
    pub fn is_arithmetic(self) -> bool {
        use Operator::*;
        matches!(self, Add | Subtract | Multiply | Divide | Remainder)
    }
}
