//! Views of Go's trees. Its types and its expressions can stand in the same places, so both are terms.

use front_grammar::SyntaxKind;

use super::View;
use crate::node::{Element, Leaf, Node};

choices! {
    Term {
        Literal(Literal), Name(NameExpr), Paren(ParenExpr), Call(CallExpr), Selector(FieldExpr),
        Index(IndexExpr), Slice(SliceExpr), Assert(AssertExpr), Prefix(PrefixExpr), Binary(BinaryExpr),
        Composite(CompositeExpr), Elements(ElementList), Closure(ClosureExpr),
        NamedType(NamedType), PointerType(PointerType), SliceType(SliceType), ArrayType(ArrayType),
        MapType(MapType), FnType(FnType), StructType(StructType), InterfaceType(InterfaceType),
        ChanType(ChanType)
    }
    Stmt {
        Decl(DeclGroup), Expr(ExprStmt), Update(AssignStmt), Assign(AssignListStmt), Block(Block), If(IfExpr),
        For(ForStmt), Range(ForInStmt), Switch(SwitchStmt), Label(LabelStmt), Break(BreakStmt),
        Continue(ContinueStmt), Goto(GotoStmt), Fallthrough(FallthroughStmt), Return(ReturnStmt),
        Defer(DeferStmt), Go(GoStmt), Send(SendStmt), Select(SelectStmt)
    }
    Spec { Import(ImportDecl), Value(ValueSpec), Type(TypeSpec) }
}

views! {
    PackageDecl { name: token Ident }
    DeclGroup { keyword: token Any, specs: all Spec }
    ImportDecl { alias: token Ident, dot: token Dot, path: token String }
    ValueSpec { names: all NamePat, ty: first Term, values: first ExprList }
    TypeSpec { name: token Ident, type_params: first TypeParamList, is_alias: has Eq, ty: first Term }
    NamePat { name: token Any }
    /// A function, a method, or a method of an interface.
    FnDecl {
        receiver: first Receiver, name: token Ident, type_params: first TypeParamList, params: first ParamList,
        result: first ResultClause, body: first Block
    }
    /// A name that shares the constraint of a later one has no type.
    TypeParamList { params: all Param }
    Receiver { params: first ParamList }
    ParamList { params: all Param }
    /// A name that shares the type of a later parameter is parsed as a type.
    Param { name: first NamePat, ellipsis: token Ellipsis, ty: first Term }
    ResultClause { list: first ParamList, ty: first Term }

    /// Its names are a type's, or a package's and then a type's.
    NamedType { names: tokens Ident }
    PointerType { target: first Term }
    SliceType { element: first Term }
    /// Its parts are the length, unless that is `...`, and the element.
    ArrayType { ellipsis: token Ellipsis, parts: all Term }
    MapType { key: first Term, value: second Term }
    FnType { params: first ParamList, result: first ResultClause }
    StructType { fields: all FieldDecl }
    FieldDecl { names: all NamePat, ty: first Term, tag: token String }
    /// The type of what is embedded may also be `~T`, or a union.
    InterfaceType { methods: all FnDecl, embedded: all FieldDecl }
    ChanType { first: token Any, has_arrow: has LeftArrow, element: first Term }

    Block { stmts: all Stmt }
    ExprStmt { expr: first Term }
    AssignStmt { target: first Term, operator: token Any, value: second Term }
    AssignListStmt { targets: first ExprList, declares: has ColonEq, values: second ExprList }
    ExprList { terms: all Term }
    /// Its branches are a block, and then perhaps another or an `if`.
    IfExpr { init: first InitClause, condition: first Term, branches: all Stmt }
    ForStmt { init: first InitClause, condition: first Term, post: first PostClause, body: first Block }
    ForInStmt { targets: first ExprList, declares: has ColonEq, range: first Term, body: first Block }
    InitClause { stmt: first Stmt }
    PostClause { stmt: first Stmt }
    SwitchStmt { init: first InitClause, subject: first Stmt, cases: all CaseClause }
    CaseClause { keyword: token Any, choices: first ExprList, communication: first CommClause, stmts: all Stmt }
    SelectStmt { cases: all CaseClause }
    CommClause { stmt: first Stmt }
    SendStmt { channel: first Term, value: second Term }
    GoStmt { call: first Term }
    LabelStmt { name: token Any, stmt: first Stmt }
    BreakStmt { label: token Ident }
    ContinueStmt { label: token Ident }
    GotoStmt { label: token Ident }
    FallthroughStmt {}
    ReturnStmt { values: first ExprList }
    DeferStmt { call: first Term }

    Literal { token: token Any }
    NameExpr { name: token Any }
    ParenExpr { inner: first Term }
    CallExpr { callee: first Term, args: first ArgList }
    ArgList { args: all Term, ellipsis: token Ellipsis }
    FieldExpr { base: first Term, name: token Ident }
    /// An index, or type arguments. Its parts are the base, and then those.
    IndexExpr { base: first Term, index: second Term, parts: all Term }
    SliceExpr { base: first Term }
    /// With no type, it is `x.(type)`.
    AssertExpr { base: first Term, ty: second Term }
    PrefixExpr { operator: token Any, operand: first Term }
    BinaryExpr { left: first Term, operator: token Any, right: second Term }
    CompositeExpr { ty: first Term, elements: first ElementList }
    ElementList {}
    FieldInit { key: first Term, value: second Term }
    ClosureExpr { ty: first FnType, body: first Block }
}

impl<'a> Term<'a> {
    pub fn without_parentheses(self) -> Self {
        match self {
            Term::Paren(paren) => paren.inner().map_or(self, Term::without_parentheses),
            _ => self,
        }
    }

    /// The name, if the term is nothing else.
    pub fn as_name(self) -> Option<Leaf<'a>> {
        match self {
            Term::Name(name) => name.name(),
            Term::NamedType(ty) if ty.names().count() == 1 => ty.names().next(),
            _ => None,
        }
    }
}

impl<'a> ValueSpec<'a> {
    pub fn leaves(self) -> impl Iterator<Item = Leaf<'a>> {
        self.names().filter_map(NamePat::name)
    }
}

impl<'a> SliceExpr<'a> {
    /// Two or three bounds, each of which may be left out.
    pub fn bounds(self) -> Vec<Option<Term<'a>>> {
        let mut bounds = Vec::new();
        for element in self.0.elements() {
            match (element, bounds.last_mut()) {
                (Element::Leaf(Leaf { kind: SyntaxKind::LBracket | SyntaxKind::Colon, .. }), _) => {
                    bounds.push(None)
                }
                (Element::Node(node), Some(bound)) => *bound = Term::cast(node),
                _ => {}
            }
        }
        bounds
    }
}

impl<'a> ElementList<'a> {
    /// Each value, after its key if it has one.
    pub fn elements(self) -> impl Iterator<Item = (Option<Term<'a>>, Term<'a>)> {
        self.0.children().filter_map(|node| match FieldInit::cast(node) {
            Some(keyed) => Some((keyed.key(), keyed.value()?)),
            None => Some((None, Term::cast(node)?)),
        })
    }
}
