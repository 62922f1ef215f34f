//! The built-in functions. Most become calls of the runtime, once their operands have been checked.

mod collection;
mod intrinsic;

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::go::ArgList;

use crate::model::body::{BinaryOp, ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Class, Head, Number, Ty};
use crate::typing::go::Checker;
use crate::typing::go::expressions::operand::{Form, Operand};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Builtin {
    Append,
    Cap,
    Clear,
    Copy,
    Delete,
    Len,
    Make,
    Max,
    Min,
    New,
    Panic,
    Print,
    Println,
    Recover,
    Exit,
    Input,
    Intrinsic(intrinsic::Intrinsic),
}

impl Builtin {
    pub fn named(name: &str) -> Option<Builtin> {
        Some(match name {
            "append" => Builtin::Append,
            "cap" => Builtin::Cap,
            "clear" => Builtin::Clear,
            "copy" => Builtin::Copy,
            "delete" => Builtin::Delete,
            "len" => Builtin::Len,
            "make" => Builtin::Make,
            "max" => Builtin::Max,
            "min" => Builtin::Min,
            "new" => Builtin::New,
            "panic" => Builtin::Panic,
            "print" => Builtin::Print,
            "println" => Builtin::Println,
            "recover" => Builtin::Recover,
            _ => return None,
        })
    }

    /// The members of µGo's package `builtin`.
    pub fn of_the_book(name: &str) -> Option<Builtin> {
        match name {
            "println" => Some(Builtin::Println),
            "exit" => Some(Builtin::Exit),
            "input" => Some(Builtin::Input),
            _ => None,
        }
    }

    /// The least and the most arguments.
    fn arity(self) -> (usize, usize) {
        match self {
            Builtin::Recover | Builtin::Input => (0, 0),
            Builtin::Cap | Builtin::Clear | Builtin::Len | Builtin::New | Builtin::Panic | Builtin::Exit => {
                (1, 1)
            }
            Builtin::Copy | Builtin::Delete => (2, 2),
            Builtin::Make => (1, 3),
            Builtin::Append | Builtin::Max | Builtin::Min | Builtin::Intrinsic(_) => (1, usize::MAX),
            Builtin::Print | Builtin::Println => (0, usize::MAX),
        }
    }

    fn may_stand_alone(self) -> bool {
        !matches!(self, Builtin::Append | Builtin::Cap | Builtin::Len | Builtin::Max | Builtin::Min)
    }
}

impl<'db> Checker<'db> {
    pub(crate) fn builtin(&mut self, builtin: Builtin, list: ArgList<'db>, span: Span) -> Option<Operand> {
        if let Some(ellipsis) = list.ellipsis().filter(|_| builtin != Builtin::Append) {
            return self.abandon(list).or_else(|| self.misplaced_ellipsis(ellipsis.span));
        }
        if matches!(builtin, Builtin::Make | Builtin::New | Builtin::Intrinsic(_)) {
            self.require_arity(builtin, list.args().count(), span).or_else(|| self.abandon(list))?;
            let value = match builtin {
                Builtin::Intrinsic(intrinsic) => self.intrinsic(intrinsic, list, span),
                Builtin::Make => self.make(list, span),
                _ => self.new_pointer(list, span),
            }?;
            self.call_count += 1;
            return Some(self.value_of(value, span));
        }
        let calls_before = self.call_count;
        let values = self.values(list.args());
        let args: Vec<Operand> = values.operands.into_iter().collect::<Option<_>>()?;
        self.require_arity(builtin, args.len(), span)?;
        let result = match builtin {
            Builtin::Len | Builtin::Cap => {
                self.measure(builtin, args.into_iter().next()?, self.call_count > calls_before)?
            }
            Builtin::Max | Builtin::Min => self.extreme(builtin, args, span)?,
            _ => self.effect(builtin, args, list, span).map(|expr| self.value_of(expr, span))?,
        };
        let Form::Value(expr) = result.form else { return Some(result) };
        self.call_count += 1;
        let (expr, is_panic) = (self.after(values.before, expr), builtin == Builtin::Panic);
        Some(Operand {
            form: if builtin.may_stand_alone() { Form::Call { expr, is_panic } } else { Form::Value(expr) },
            ..result
        })
    }

    fn require_arity(&mut self, builtin: Builtin, found: usize, span: Span) -> Option<()> {
        let (least, most) = builtin.arity();
        let expected = found.clamp(least, most);
        if found == expected { Some(()) } else { self.fail(span, Problem::ArgumentCount { expected, found }) }
    }

    fn effect(
        &mut self,
        builtin: Builtin,
        mut args: Vec<Operand>,
        list: ArgList<'db>,
        span: Span,
    ) -> Option<ExprId> {
        let (int, any) = (self.rules.integer, Ty::interface(&[]));
        Some(match builtin {
            Builtin::Append => self.append(args, list)?,
            Builtin::Clear => self.clear(args.pop()?)?,
            Builtin::Copy => self.copy(args.pop()?, args.pop()?)?,
            Builtin::Delete => self.delete(args.pop()?, args.pop()?)?,
            Builtin::Panic => {
                let args = [self.coerce(args.pop()?, any)?, self.line(span)];
                self.runtime(RuntimeFunction::StartPanic, &[], &args, Ty::Unit, span)
            }
            Builtin::Recover => {
                let offered = self.offered_panic(span);
                self.runtime(RuntimeFunction::StopPanic, &[], &[offered], any, span)
            }
            Builtin::Exit => {
                let status = self.coerce(args.pop()?, int)?;
                self.foreign("front_exit", &[status], Ty::Unit, span)
            }
            Builtin::Input => {
                let at_the_end = self.int(0, span);
                self.foreign("front_read_int", &[at_the_end], int, span)
            }
            _ => self.print(args, builtin == Builtin::Println, span)?,
        })
    }

    /// `new(T)`, or `new(value)`.
    fn new_pointer(&mut self, list: ArgList<'db>, span: Span) -> Option<ExprId> {
        let value = match self.term(list.args().next()?)? {
            Operand { form: Form::Type, ty, .. } => self.zero(ty, span),
            operand => self.single(operand).and_then(|operand| self.typed_code(operand))?,
        };
        let pointer = self.new_variable(value);
        Some(self.early(pointer))
    }

    fn extreme(&mut self, builtin: Builtin, args: Vec<Operand>, span: Span) -> Option<Operand> {
        let (name, operator) =
            if builtin == Builtin::Min { ("min", BinaryOp::Less) } else { ("max", BinaryOp::Greater) };
        // Every constant must fit the type of the others, even one that another constant beats.
        let typed = args.iter().map(|arg| arg.ty).find(|ty| !ty.is_untyped());
        let mut args = args.into_iter();
        let mut best = args.next()?;
        self.require(&best, Class::NUMERIC.or(Class::STRING), name)?;
        let mut values = Vec::new();
        for mut next in args {
            if let Some(ty) = typed {
                (best, next) = (self.with_type(best, ty)?, self.with_type(next, ty)?);
            }
            let (left, right) = self.in_one_type(best, next)?;
            best = match (left.constant(), right.constant()) {
                (Some(so_far), Some(next)) if operator.holds(next.compare(so_far)) => right,
                (Some(_), Some(_)) => left,
                _ => {
                    if values.is_empty() {
                        values.push(self.typed_code(left)?);
                    }
                    values.push(self.typed_code(right)?);
                    // Only its type matters from here on.
                    self.value_of(values[0], span)
                }
            };
        }
        if best.constant().is_some() {
            return Some(best);
        }
        if values.is_empty() {
            values.push(self.typed_code(best)?);
        }
        let mut stmts = Vec::new();
        let values = self.keep_all(&values, &mut stmts);
        let mut chosen = values[0];
        for &next in &values[1..] {
            let better = self.choose(operator, chosen, next);
            chosen = self.keep(better, &mut stmts);
        }
        let chosen = self.after(stmts, chosen);
        Some(self.value_of(chosen, span))
    }

    /// Both operands must be safe to evaluate twice.
    fn choose(&mut self, operator: BinaryOp, left: ExprId, right: ExprId) -> ExprId {
        let ty = self.type_of(left);
        if self.types.number(ty).is_some_and(|number| !number.is_integer()) {
            let function = if operator == BinaryOp::Less {
                RuntimeFunction::MinOfReals
            } else {
                RuntimeFunction::MaxOfReals
            };
            let args = [left, right].map(|real| self.convert(real, Ty::DOUBLE));
            let chosen = self.runtime(function, &[], &args, Ty::DOUBLE, self.body.span(left));
            return self.convert(chosen, ty);
        }
        let is_better = self.comparison(operator, right, left);
        self.choice(is_better, right, left)
    }

    /// Every value is computed before any is printed.
    fn print(&mut self, args: Vec<Operand>, ends_line: bool, span: Span) -> Option<ExprId> {
        let values: Vec<Option<ExprId>> = args.into_iter().map(|arg| self.typed_code(arg)).collect();
        let values: Vec<ExprId> = values.into_iter().collect::<Option<_>>()?;
        let (mut before, mut printing) = (Vec::new(), Vec::new());
        for value in self.keep_all(&values, &mut before) {
            if ends_line && !printing.is_empty() {
                printing.push(self.print_text(" ", span));
            }
            self.print_value(value, &mut printing)?;
        }
        printing.extend(ends_line.then(|| self.print_text("\n", span)));
        let printing = self.block(printing, span);
        Some(self.after(before, printing))
    }

    fn print_text(&mut self, text: &str, span: Span) -> Stmt {
        let text = self.string(text, span);
        self.show("string", text)
    }

    /// The book's `println` writes to standard output, and Go's to standard error.
    fn show(&mut self, kind: &str, value: ExprId) -> Stmt {
        let span = self.body.span(value);
        let stream = self.int(if self.rules.has_book_builtins() { 1 } else { 2 }, span);
        Stmt::Expr(self.foreign(&format!("front_show_{kind}"), &[stream, value], Ty::Unit, span))
    }

    fn print_value(&mut self, value: ExprId, out: &mut Vec<Stmt>) -> Option<()> {
        let (ty, span) = (self.type_of(value), self.body.span(value));
        let kind = match (self.types.number(ty), self.types.form(ty)) {
            (Some(Number::F32), _) => "float",
            (Some(Number::F64), _) => "double",
            (Some(number), _) => {
                if number.is_unsigned() {
                    "unsigned"
                } else {
                    "signed"
                }
            }
            (_, Some((Head::Slice, _))) => "slice",
            (_, Some((Head::Interface(_), _))) => "interface",
            (_, Some((Head::Pointer | Head::Map, _))) => "pointer",
            (_, Some((Head::Function | Head::Variadic, _))) => "function",
            _ if self.types.is_string(ty) => "string",
            _ if self.types.is_bool(ty) => "bool",
            _ => {
                return self.refuse(
                    ty,
                    span,
                    Fault::Inapplicable("`print`", ty, "single values; `fmt.Println` prints anything"),
                );
            }
        };
        out.push(self.show(kind, value));
        Some(())
    }
}
