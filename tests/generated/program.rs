//! The programs that are generated, in no language's spelling.

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Int,
    UInt,
    Int64,
    UInt64,
    Double,
}

#[derive(Clone, Copy)]
pub enum Value {
    /// Always within the range of its type.
    Integer(Type, i128),
    Double(f64),
}

/// Variables, arrays, cells and functions are all named by numbers that are never reused.
pub type Name = usize;

/// A seed, and the statements that came of it.
pub type Program = (u64, Vec<Stmt>);

pub enum Expr {
    Literal(Value),
    Read(Place),
    Negate(Box<Expr>),
    /// The right side of `/` and `%` on integers is made odd, so that it is never zero.
    Binary(&'static str, Type, Box<[Expr; 2]>),
    Convert {
        from: Type,
        to: Type,
        operand: Box<Expr>,
    },
    If(Type, Box<Condition>, Box<[Expr; 2]>),
    Block(Type, Vec<Stmt>, Box<Expr>),
    Call(Name, Box<[Expr; 2]>),
    /// Builds a list of all but the last, and takes the one at the index, or else the last.
    Pick(Type, Box<Expr>, Vec<Expr>),
}

pub enum Place {
    Variable(Name),
    Cell(Name),
    /// Arrays start with four elements and only grow. The index is masked to fit.
    Element(Name, Box<Expr>),
    /// The element at a loop's counter, which needs no mask. Its check can be taken out of the loop.
    Counted(Name, Name),
}

pub enum Condition {
    Compare(&'static str, [Expr; 2]),
    And(Box<[Condition; 2]>),
    Or(Box<[Condition; 2]>),
}

pub enum Stmt {
    Let(Name, Expr),
    NewCell(Name, Expr),
    NewArray(Name, Type, Vec<Expr>),
    /// Two new variables, through a tuple.
    LetPair([Name; 2], [Expr; 2]),
    Assign(Place, Option<&'static str>, Expr),
    Push(Name, Expr),
    Print(Expr),
    For(Name, i128, Vec<Stmt>),
    /// `break`, or else `continue`.
    Leave(Condition, bool),
    Function {
        name: Name,
        params: [(Name, Type); 2],
        result: Type,
        body: Expr,
    },
}
