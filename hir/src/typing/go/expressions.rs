//! Checks a term, whatever it turns out to be.

pub(crate) mod builtin;
pub(crate) mod call;
pub(crate) mod composite;
pub(crate) mod conversion;
pub(crate) mod index;
pub(crate) mod interface;
pub(crate) mod operand;
pub(crate) mod operator;
pub(crate) mod order;
pub(crate) mod selector;

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::Term;

use crate::model::body::{Expr, ExprId};
use crate::model::name::DefName;
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Ty, Untyped};
use crate::model::typed::Resolution;
use crate::names::library;
use crate::typing::go::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::constants::literal::literal;
use crate::typing::go::expressions::operand::{Form, Operand};
use crate::typing::go::names::Meaning;

impl<'db> Checker<'db> {
    pub(crate) fn term(&mut self, term: Term<'db>) -> Option<Operand> {
        let span = term.span();
        let operand = match term {
            Term::Name(name) => self.named(name.name()?, NameKind::Any),
            Term::Literal(written) => self.literal(written.token()?),
            Term::Paren(paren) => self.term(paren.inner()?),
            Term::Binary(binary) => self.binary(binary),
            Term::Prefix(prefix) => self.prefix(prefix),
            Term::Call(call) => self.call(call),
            Term::Selector(selector) => self.selector(selector),
            Term::Index(index) => self.index(index),
            Term::Slice(slice) => self.slice(slice),
            Term::Assert(assertion) => self.assertion(assertion, false),
            Term::Composite(composite) => self.composite(composite),
            Term::Closure(closure) => self.closure(closure),
            Term::Elements(_) => {
                self.fail(span, Fault::BadLiteral("this literal needs its type before the `{`"))
            }
            _ => Some(Operand { form: Form::Type, ty: self.ty(Some(term)), span }),
        };
        operand.filter(|operand| operand.ty != Ty::Error).map(|operand| Operand { span, ..operand })
    }

    /// Exactly one value, which may still be untyped.
    pub(crate) fn value(&mut self, term: Option<Term<'db>>) -> Option<Operand> {
        let operand = self.term(term?)?;
        self.single(operand)
    }

    /// The code for one value, with the type that it has by itself.
    pub(crate) fn typed_value(&mut self, term: Option<Term<'db>>) -> Option<ExprId> {
        let operand = self.value(term)?;
        self.typed_code(operand)
    }

    pub(crate) fn typed_code(&mut self, operand: Operand) -> Option<ExprId> {
        let operand = self.with_default_type(operand)?;
        let (ty, value) = (operand.ty, self.code(operand));
        Some(self.convert(value, ty))
    }

    /// The code for a value that can be assigned to `expected`.
    pub(crate) fn value_as(&mut self, term: Option<Term<'db>>, expected: Ty) -> Option<ExprId> {
        let operand = self.value(term)?;
        self.coerce(operand, expected)
    }

    pub(crate) fn condition(&mut self, term: Option<Term<'db>>, otherwise: Span) -> ExprId {
        let condition = self.value(term).and_then(|operand| match self.types.is_bool(operand.ty) {
            true => Some(self.code(operand)),
            false => self.refuse(
                operand.ty,
                operand.span,
                Problem::Mismatch { expected: Ty::Bool, found: operand.ty },
            ),
        });
        condition.unwrap_or_else(|| self.missing(otherwise))
    }

    fn literal(&mut self, token: Leaf<'_>) -> Option<Operand> {
        match literal(token) {
            Ok((value, kind)) => match value.excess() {
                Some(problem) => self.fail(token.span, problem),
                None => {
                    Some(Operand { form: Form::Constant(value), ty: Ty::Untyped(kind), span: token.span })
                }
            },
            Err(problem) => self.fail(token.span, problem),
        }
    }

    /// `what` is the kind of thing that the name is expected to be, for the message if it is nothing.
    pub(crate) fn named(&mut self, name: Leaf<'db>, what: NameKind) -> Option<Operand> {
        let meaning = self.resolve(name, what);
        if let Meaning::Local(variable) = meaning {
            self.scopes.set_unused(variable, false);
        }
        self.meant(meaning, name.span)
    }

    pub(crate) fn meant(&mut self, meaning: Meaning, span: Span) -> Option<Operand> {
        let (form, ty) = match (meaning, self.iota) {
            (Meaning::Local(variable), _) => {
                let ty = self.output.type_of_local(variable);
                (Form::Variable(self.node(Expr::Local(variable), ty, span)), ty)
            }
            (Meaning::Global(name, ty), _) => {
                (Form::Variable(self.path(name, Resolution::Global(name), ty, span)), ty)
            }
            (Meaning::Function(name, ty), _) => {
                (Form::Value(self.path(name, function(name, ty), ty, span)), ty)
            }
            (Meaning::Constant(value, ty), _) => (Form::Constant(value), ty),
            (Meaning::Type(ty), _) => (Form::Type, ty),
            (Meaning::Builtin(builtin), _) => (Form::Builtin(builtin), Ty::Unit),
            (Meaning::Package(import), _) => (Form::Package(import), Ty::Unit),
            (Meaning::Nil, _) => (Form::Nil, Ty::Untyped(Untyped::Nil)),
            (Meaning::Iota, Some(iota)) => {
                (Form::Constant(Constant::integer(iota)), Ty::Untyped(Untyped::Integer))
            }
            (Meaning::Iota, None) => {
                return self.fail(span, Fault::Misplaced("`iota`", "in the declaration of a constant"));
            }
            (Meaning::Unsupported(feature), _) => return self.fail(span, feature),
            (Meaning::Lost, _) => return None,
        };
        Some(Operand { form, ty, span })
    }
}

/// In the library, a function whose name starts with `c_` is a C function, and one of the runtime's that
/// is generic takes the types of its caller.
fn function(name: DefName, ty: Ty) -> Resolution {
    let DefName::Value(qualified) = name else { return Resolution::Function(name, Box::default()) };
    if let Some((_, symbol)) = qualified.split_once(".c_").filter(|_| library::owns(&qualified)) {
        return Resolution::Foreign(symbol.into());
    }
    let mentions = |index: u32| ty.any_open(&|part| matches!(part, Ty::Param(own, _) if own >= index));
    Resolution::Function(
        name,
        (0..2).filter(|&index| mentions(index)).map(|index| Ty::Param(index, qualified)).collect(),
    )
}
