//! Checks a term, whatever it turns out to be: a value, a type, a package or a built-in function.

mod builtin;
pub mod call;
mod channel;
mod comparison;
pub mod composite;
mod conversion;
pub mod generic;
pub mod index;
mod interface;
mod misuse;
pub mod operand;
pub mod operator;
mod selector;

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::Term;

use crate::model::body::{Expr, ExprId};
use crate::model::name::{DefName, short_name};
use crate::model::problem::go::{Fault, LiteralError, Placed};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Ty, Untyped};
use crate::model::typed::Resolution;
use crate::names::library;
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::constants::literal::literal_value;
use crate::typing::go::expressions::generic::GenericFunction;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::scopes::Meaning;

/// In the library, a function whose name starts with this is the C function that the rest names.
const FOREIGN_PREFIX: &str = "c_";

impl<'db> Checker<'db> {
    /// The operand's type is never [`Ty::Error`].
    pub fn term(&mut self, term: Term<'db>) -> Option<Operand> {
        let span = term.span();
        let operand = match term {
            Term::Name(name) => self.name(name.name()?, NameKind::Any),
            Term::Literal(written) => self.basic_literal(written.token()?),
            Term::Paren(paren) => self.term(paren.inner()?),
            Term::Binary(binary) => self.binary(binary),
            Term::Prefix(prefix) => self.unary(prefix),
            Term::Call(call) => self.call(call),
            Term::Selector(selector) => self.selector(selector),
            Term::Index(index) => self.index(index),
            Term::Slice(slice) => self.slice(slice),
            Term::Assert(assertion) => self.type_assertion(assertion),
            Term::Composite(composite) => self.composite_literal(composite),
            Term::Closure(closure) => self.function_literal(closure),
            Term::Elements(_) => self.fail(span, Fault::BadLiteral(LiteralError::MissingType)),
            // This is the base of an instance, as `List` is in `var l List[int]`.
            Term::NamedType(_) => {
                let meaning = self.meaning_of_type_name(term)?;
                self.operand_for(meaning, span)
            }
            Term::ChanType(_)
            | Term::PointerType(_)
            | Term::SliceType(_)
            | Term::ArrayType(_)
            | Term::MapType(_)
            | Term::FnType(_)
            | Term::StructType(_)
            | Term::InterfaceType(_) => Some(Operand { mode: Mode::Type, ty: self.ty(Some(term)), span }),
        }?;
        if matches!(operand.mode, Mode::Type) {
            self.note_use_of_type(operand.ty, span);
        }
        if operand.ty == Ty::Error { None } else { Some(Operand { span, ..operand }) }
    }

    /// Exactly one value, which may still be untyped.
    pub fn value(&mut self, term: Option<Term<'db>>) -> Option<Operand> {
        let operand = self.term(term?)?;
        self.single_value(operand)
    }

    /// The code for one value, with the type that it has by itself.
    pub fn typed_value(&mut self, term: Option<Term<'db>>) -> Option<ExprId> {
        let operand = self.value(term)?;
        self.typed_expr(operand)
    }

    /// The code for a value that can be assigned to `expected`.
    pub fn value_as(&mut self, term: Option<Term<'db>>, expected: Ty) -> Option<ExprId> {
        let operand = self.value(term)?;
        self.coerce(operand, expected)
    }

    pub fn condition(&mut self, term: Option<Term<'db>>) -> Option<ExprId> {
        let operand = self.value(term)?;
        if !self.types.is_bool(operand.ty) {
            return self
                .refuse_operand(&operand, Problem::Mismatch { expected: Ty::Bool, found: operand.ty });
        }
        Some(self.expr_of(operand))
    }

    fn basic_literal(&mut self, token: Leaf<'_>) -> Option<Operand> {
        match literal_value(token) {
            Ok((value, kind)) => Some(Operand::untyped(value, kind, token.span)),
            Err(problem) => self.fail(token.span, problem),
        }
    }

    /// A name that is read. If it means nothing, that is reported as the lack of an `expected` thing.
    fn name(&mut self, name: Leaf<'db>, expected: NameKind) -> Option<Operand> {
        let meaning = self.resolve(name, expected);
        if let Meaning::Local(variable, _) = meaning {
            self.scopes.mark_used(variable);
        }
        self.operand_for(meaning, name.span)
    }

    /// The operand for a name at `span` that has this meaning.
    pub fn operand_for(&mut self, meaning: Meaning, span: Span) -> Option<Operand> {
        let (mode, ty) = match meaning {
            Meaning::Local(variable, ty) => {
                (Mode::Variable(self.hir.node(Expr::Local(variable), ty, span)), ty)
            }
            Meaning::Global(name, ty) => {
                (Mode::Variable(self.hir.path(name, Resolution::Global(name), ty, span)), ty)
            }
            Meaning::Function(name, ty) => {
                (Mode::Value(self.hir.path(name, function_resolution(name), ty, span)), ty)
            }
            Meaning::Constant(value, ty) => (Mode::Constant(value), ty),
            Meaning::Type(ty) => (Mode::Type, ty),
            Meaning::GenericType(name, count) => (Mode::GenericType(name, count), Ty::Unit),
            Meaning::GenericFunction(name, count) => {
                return self.generic_operand(
                    GenericFunction { name, count, given: Vec::new(), receiver: None },
                    span,
                );
            }
            Meaning::Builtin(builtin) => (Mode::Builtin(builtin), Ty::Unit),
            Meaning::Package(import) => (Mode::Package(import), Ty::Unit),
            Meaning::Nil => (Mode::Nil, Ty::Untyped(Untyped::Nil)),
            Meaning::Iota => {
                let Some(iota) = self.iota else { return self.fail(span, Fault::Misplaced(Placed::Iota)) };
                return Some(Operand::untyped(Constant::integer(iota), Untyped::Integer, span));
            }
            Meaning::Error => return None,
        };
        Some(Operand { mode, ty, span })
    }
}

/// What the name of a top-level function that is not generic refers to.
fn function_resolution(name: DefName) -> Resolution {
    let qualified = name.qualified();
    match short_name(qualified).strip_prefix(FOREIGN_PREFIX) {
        Some(symbol) if library::owns(&qualified) => Resolution::Foreign(symbol.into()),
        _ => Resolution::Function(name, Box::default()),
    }
}
