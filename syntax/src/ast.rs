//! Typed views of the tree, shared by every language.
//!
//! A view is a [`Node`] whose kind is known. Broken code has trees too, so every part is optional.

use front_grammar::{Span, SyntaxKind};

use crate::node::{Leaf, Node};

pub trait View<'a>: Copy {
    fn cast(node: Node<'a>) -> Option<Self>;

    fn node(self) -> Node<'a>;

    fn span(self) -> Span {
        self.node().span()
    }
}

/// Declares a view for each kind. A part reads `name: how Target`, where `how` is one of:
/// `first`, `second` or `all` for child views, and `token`, `tokens` or `has` for tokens.
macro_rules! views {
    ($($(#[$doc:meta])* $view:ident { $($part:ident: $how:ident $target:ident),* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $view<'a>(Node<'a>);

        impl<'a> View<'a> for $view<'a> {
            fn cast(node: Node<'a>) -> Option<Self> {
                (node.kind() == SyntaxKind::$view).then_some(Self(node))
            }

            fn node(self) -> Node<'a> {
                self.0
            }
        }

        impl<'a> $view<'a> {
            $(views!(@part $part $how $target);)*
        }
    )*};
    (@part $part:ident first $target:ident) => {
        pub fn $part(self) -> Option<$target<'a>> { self.0.children().find_map($target::cast) }
    };
    (@part $part:ident second $target:ident) => {
        pub fn $part(self) -> Option<$target<'a>> { self.0.children().filter_map($target::cast).nth(1) }
    };
    (@part $part:ident all $target:ident) => {
        pub fn $part(self) -> impl Iterator<Item = $target<'a>> { self.0.children().filter_map($target::cast) }
    };
    (@part $part:ident token Any) => {
        pub fn $part(self) -> Option<Leaf<'a>> { self.0.leaves().next() }
    };
    (@part $part:ident token AnyName) => {
        pub fn $part(self) -> Option<Leaf<'a>> { self.0.leaves().find(|leaf| leaf.kind.is_name()) }
    };
    (@part $part:ident token $kind:ident) => {
        pub fn $part(self) -> Option<Leaf<'a>> { self.0.leaves().find(|leaf| leaf.kind == SyntaxKind::$kind) }
    };
    (@part $part:ident tokens $kind:ident) => {
        pub fn $part(self) -> impl Iterator<Item = Leaf<'a>> {
            self.0.leaves().filter(|leaf| leaf.kind == SyntaxKind::$kind)
        }
    };
    (@part $part:ident has $kind:ident) => {
        pub fn $part(self) -> bool { self.0.leaves().any(|leaf| leaf.kind == SyntaxKind::$kind) }
    };
}

/// Declares a view that is any one of several others.
macro_rules! choices {
    ($($choice:ident { $($variant:ident($view:ident)),* })*) => {$(
        #[derive(Clone, Copy)]
        pub enum $choice<'a> {
            $($variant($view<'a>)),*
        }

        impl<'a> View<'a> for $choice<'a> {
            fn cast(node: Node<'a>) -> Option<Self> {
                match node.kind() {
                    $(SyntaxKind::$view => Some(Self::$variant($view(node))),)*
                    _ => None,
                }
            }

            fn node(self) -> Node<'a> {
                match self {
                    $(Self::$variant(view) => view.0),*
                }
            }
        }
    )*};
}

pub mod go;

choices! {
    Item {
        Fn(FnDecl), Extern(ExternDecl), Global(GlobalDecl), Struct(StructDecl), Enum(EnumDecl),
         Script(Script), Class(ClassDecl)
    }
    Type { Named(NamedType), Tuple(TupleType), Fn(FnType) }
    Stmt {
        Let(LetStmt), Assign(AssignStmt), Expr(ExprStmt), Return(ReturnStmt), Break(BreakStmt),
        Continue(ContinueStmt), While(WhileStmt), For(ForStmt), Fn(FnDecl), ForIn(ForInStmt),
         Print(PrintStmt), Class(ClassDecl)
    }
    Expr {
        Literal(Literal), Name(NameExpr), Paren(ParenExpr), Tuple(TupleExpr), Array(ArrayExpr),
        Struct(StructExpr), Call(CallExpr), Index(IndexExpr), Field(FieldExpr), Prefix(PrefixExpr),
        Binary(BinaryExpr), Block(Block), If(IfExpr), Match(MatchExpr), Assign(AssignExpr),
        Cast(CastExpr), Range(RangeExpr), This(ThisExpr), Super(SuperExpr)
    }
    Pat { Wildcard(WildcardPat), Name(NamePat), Literal(LiteralPat), Tuple(TuplePat), Variant(VariantPat) }
}

views! {
    FnDecl {
        type_params: first TypeParamList, owner: token UpperIdent, name: token Ident,
        params: first ParamList, result: first Type, body: first Block
    }
    /// Its two strings are the calling convention and the symbol.
    ExternDecl { name: token Ident, params: first ParamList, result: first Type, strings: tokens String }
    ClassDecl { name: token Ident, superclass: first Expr, methods: all FnDecl }

    /// Statements at the top level of a file.
    Script { stmts: all Stmt }
    GlobalDecl { keyword: token Any, name: token AnyName, ty: first Type, value: first Expr }
    StructDecl { name: token UpperIdent, type_params: first TypeParamList, fields: all FieldDecl }
    EnumDecl { name: token UpperIdent, type_params: first TypeParamList, variants: all VariantDecl }
    TypeParamList { names: tokens UpperIdent }
    ParamList { params: all Param }
    Param { is_constant: has ConstKw, ty: first Type }
    FieldDecl { is_mutable: has MutKw, name: token Ident, ty: first Type }
    VariantDecl { name: token UpperIdent, fields: all Type }

    NamedType { name: token Any, args: all Type }
    TupleType { elements: all Type }
    /// Its types are the parameters and then the result.
    FnType { types: all Type }

    LetStmt { keyword: token Any, is_mutable: has MutKw, pat: first Pat, ty: first Type, value: first Expr }
    AssignStmt { target: first Expr, operator: token Any, value: second Expr }
    ExprStmt { expr: first Expr }
    ReturnStmt { value: first Expr }
    PrintStmt { value: first Expr }
    BreakStmt {}
    ContinueStmt {}
    WhileStmt { condition: first Expr, body: second Expr }
    ForStmt { bindings: all ForBinding, steps: all AssignStmt, init: first InitClause, post: first PostClause }
    ForInStmt { name: token Ident, range: first Expr, body: second Expr }
    InitClause { stmt: first Stmt }
    PostClause { stmt: first Stmt }

    ForBinding { name: token Ident, value: first Expr }

    Literal { token: token Any }
    NameExpr {}
    ThisExpr {}
    SuperExpr { name: token Ident }
    ParenExpr { inner: first Expr }
    TupleExpr { elements: all Expr }
    ArrayExpr { elements: all Expr }
    StructExpr { name: token UpperIdent, fields: all FieldInit }
    FieldInit { name: token Ident, value: first Expr }
    CallExpr { callee: first Expr, args: first ArgList }
    ArgList { args: all Expr }
    IndexExpr { base: first Expr, index: second Expr }
    FieldExpr { base: first Expr, name: token Ident }
    PrefixExpr { operator: token Any, operand: first Expr }
    BinaryExpr { left: first Expr, operator: token Any, right: second Expr }
    AssignExpr { target: first Expr, value: second Expr }
    CastExpr { operand: first Expr, ty: first Type }
    RangeExpr { start: first Expr, end: second Expr }
    Block { stmts: all Stmt }
    /// Its parts are the condition, the first branch, and the `else` branch if it has one.
    IfExpr { parts: all Expr }
    MatchExpr { keyword: token MatchKw, scrutinee: first Expr, arms: all MatchArm }
    MatchArm { pat: first Pat, guard: first Guard, body: first Stmt }
    Guard { condition: first Expr }

    WildcardPat {}
    NamePat { name: token AnyName }
    LiteralPat { is_negative: has Minus }
    TuplePat { elements: all Pat }
    VariantPat { fields: all Pat }
}

/// A name, perhaps after the type that it belongs to: `x`, `Leaf`, `Tree::Leaf`.
#[derive(Clone, Copy)]
pub struct Path<'a> {
    pub owner: Option<Leaf<'a>>,
    pub name: Leaf<'a>,
}

fn path(node: Node<'_>) -> Option<Path<'_>> {
    let mut names = node.leaves().filter(|leaf| leaf.kind.is_name());
    let first = names.next()?;
    Some(names.next().map_or(Path { owner: None, name: first }, |name| Path { owner: Some(first), name }))
}

impl<'a> NameExpr<'a> {
    pub fn path(self) -> Option<Path<'a>> {
        path(self.0)
    }
}

impl<'a> VariantPat<'a> {
    pub fn path(self) -> Option<Path<'a>> {
        path(self.0)
    }
}

impl<'a> LiteralPat<'a> {
    pub fn token(self) -> Option<Leaf<'a>> {
        self.0.leaves().last()
    }
}

impl<'a> ForStmt<'a> {
    /// The condition, if there is one, and the body. Both are expressions, and the body is last.
    pub fn condition_and_body(self) -> (Option<Expr<'a>>, Option<Expr<'a>>) {
        let mut exprs = self.0.children().filter_map(Expr::cast);
        match (exprs.next(), exprs.next()) {
            (body, None) => (None, body),
            both => both,
        }
    }
}

impl<'a> Param<'a> {
    pub fn name(self) -> Option<Leaf<'a>> {
        self.0.leaves().find(|leaf| leaf.kind.is_name() || leaf.kind == SyntaxKind::Underscore)
    }
}

impl Expr<'_> {
    pub fn without_parentheses(self) -> Self {
        match self {
            Expr::Paren(paren) => paren.inner().map_or(self, Expr::without_parentheses),
            _ => self,
        }
    }
}
