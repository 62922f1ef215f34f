//! The one vocabulary of tokens and nodes from which every language's tree is built.

macro_rules! syntax_kinds {
    (tokens { $($token:ident $($spelling:literal)?)* } nodes { $($node:ident)* }) => {
        /// What a token or a node is.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u16)]
        pub enum SyntaxKind {
            $($token,)*
            $($node,)*
        }

        impl SyntaxKind {
            /// Every kind, in the order of their numbers.
            pub const ALL: &[SyntaxKind] = &[$(Self::$token,)* $(Self::$node,)*];

            /// The text of a keyword, a bracket or an operator. Other kinds have no text of their own.
            pub fn spelling(self) -> Option<&'static str> {
                match self {
                    $($(Self::$token => Some($spelling),)?)*
                    _ => None,
                }
            }
        }
    };
}

syntax_kinds! {
    tokens {
        Whitespace  Comment  BadChar
        // Only Go's parser sees this, in place of some `[`. No tree has it.
        GenericBracket

        Ident  UpperIdent  IntNumber  RealNumber  Char  String

        AsKw "as"  BreakKw "break"  ConstKw "const"  ContinueKw "continue"  ElseKw "else"
        EnumKw "enum"  ExternKw "extern"  FalseKw "false"  FnKw "fn"  ForKw "for"  FuncKw "func"
        IfKw "if"  ImportKw "import"  InKw "in"  LetKw "let"  MatchKw "match"  MutKw "mut"
        PackageKw "package"  ReturnKw "return"  StructKw "struct"  TrueKw "true"  VarKw "var"
        WhileKw "while"  AndKw "and"  ClassKw "class"  FunKw "fun"  NilKw "nil"  OrKw "or"
        PrintKw "print"  SuperKw "super"  ThisKw "this"
        CaseKw "case"  DefaultKw "default"  DeferKw "defer"  FallthroughKw "fallthrough"  GotoKw "goto"
        InterfaceKw "interface"  MapKw "map"  RangeKw "range"  ChanKw "chan"  GoKw "go"  SelectKw "select"
        SwitchKw "switch"  TypeKw "type"

        LParen "("  RParen ")"  LBracket "["  RBracket "]"  LBrace "{"  RBrace "}"
        Comma ","  Semicolon ";"  VirtualSemicolon
        Colon ":"  ColonColon "::"  Dot "."  Arrow "->"  FatArrow "=>"  Underscore "_"

        Plus "+"  Minus "-"  Star "*"  Slash "/"  Percent "%"  Bang "!"
        Amp "&"  Pipe "|"  Shl "<<"  Shr ">>"  AmpAmp "&&"  PipePipe "||"
        EqEq "=="  BangEq "!="  Lt "<"  LtEq "<="  Gt ">"  GtEq ">="
        Eq "="  PlusEq "+="  MinusEq "-="  StarEq "*="  SlashEq "/="  PercentEq "%="
        ColonEq ":="  DotDot ".."  PlusPlus "++"  MinusMinus "--"  Ellipsis "..."
        Caret "^"  AmpCaret "&^"  AmpEq "&="  PipeEq "|="  CaretEq "^="  AmpCaretEq "&^="
        ShlEq "<<="  ShrEq ">>="  LeftArrow "<-"  Tilde "~"
    }
    nodes {
        SourceFile Error

        FnDecl ExternDecl GlobalDecl StructDecl EnumDecl PackageDecl ImportDecl ClassDecl Script
        DeclGroup ValueSpec TypeSpec Receiver ResultClause
        TypeParamList ParamList Param FieldDecl VariantDecl

        NamedType TupleType FnType PointerType SliceType ArrayType MapType StructType InterfaceType ChanType

        LetStmt AssignStmt ExprStmt ReturnStmt BreakStmt ContinueStmt WhileStmt ForStmt ForBinding
        ForInStmt AssignListStmt PrintStmt EmptyStmt InitClause PostClause ExprList
        SwitchStmt CaseClause LabelStmt GotoStmt FallthroughStmt DeferStmt GoStmt SendStmt SelectStmt CommClause

        Literal NameExpr ParenExpr TupleExpr ArrayExpr StructExpr FieldInit
        CallExpr ArgList IndexExpr FieldExpr PrefixExpr BinaryExpr AssignExpr CastExpr RangeExpr
        ThisExpr SuperExpr
        SliceExpr AssertExpr CompositeExpr ElementList ClosureExpr Block IfExpr MatchExpr MatchArm Guard

        WildcardPat NamePat LiteralPat TuplePat VariantPat
    }
}

impl SyntaxKind {
    /// Whether the grammar never sees tokens of this kind.
    pub fn is_trivia(self) -> bool {
        matches!(self, Self::Whitespace | Self::Comment)
    }

    pub fn is_name(self) -> bool {
        matches!(self, Self::Ident | Self::UpperIdent)
    }

    pub fn is_keyword(self) -> bool {
        (Self::AsKw..=Self::TypeKw).contains(&self)
    }

    pub fn is_literal(self) -> bool {
        use SyntaxKind::*;
        matches!(self, IntNumber | RealNumber | Char | String | TrueKw | FalseKw)
    }

    /// The bracket that closes this one, if this is an opening bracket.
    pub fn closer(self) -> Option<SyntaxKind> {
        match self {
            Self::LParen => Some(Self::RParen),
            Self::LBracket => Some(Self::RBracket),
            Self::LBrace => Some(Self::RBrace),
            _ => None,
        }
    }

    pub fn is_closer(self) -> bool {
        matches!(self, Self::RParen | Self::RBracket | Self::RBrace)
    }
}
