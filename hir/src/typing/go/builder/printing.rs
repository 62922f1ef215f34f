//! What `print` and `println` become: one call of the C runtime for each value.

use front_grammar::Span;

use crate::model::body::{BinaryOp, ExprId, Stmt};
use crate::model::ty::{Head, Number, Ty};
use crate::typing::go::builder::Builder;
use crate::typing::go::types::Types;

const STANDARD_OUTPUT: u64 = 1;
const STANDARD_ERROR: u64 = 2;

const SHOW_STRING: &str = "front_show_string";

/// A value that `print` has no way to show, such as a struct.
pub(crate) struct Unprintable(pub ExprId);

impl Builder<'_> {
    /// Every value is computed before any is printed. `println` puts spaces between them, and ends the line.
    pub fn print(&mut self, values: &[ExprId], is_println: bool, span: Span) -> Result<ExprId, Unprintable> {
        let mut before = Vec::new();
        let mut printing = Vec::new();
        for value in self.temporaries(values, &mut before) {
            if is_println && !printing.is_empty() {
                printing.push(self.print_text(" ", span));
            }
            self.print_value(value, &mut printing)?;
        }
        if is_println {
            printing.push(self.print_text("\n", span));
        }
        let printing = self.block(printing, span);
        Ok(self.after(before, printing))
    }

    fn print_value(&mut self, value: ExprId, out: &mut Vec<Stmt>) -> Result<(), Unprintable> {
        let (ty, span) = (self.type_of(value), self.span(value));
        if let Some(part) = self.types.complex_part(ty) {
            let [real, imaginary] = [0, 1].map(|index| self.complex_part(value, index));
            let zero = self.zero(part, span);
            let (lacks_sign, plus) =
                (self.comparison(BinaryOp::GreaterOrEqual, imaginary, zero), self.print_text("+", span));
            out.push(self.print_text("(", span));
            self.print_value(real, out)?;
            out.push(self.if_then(lacks_sign, plus));
            self.print_value(imaginary, out)?;
            out.push(self.print_text("i)", span));
            return Ok(());
        }
        let symbol = printing_function(&self.types, ty).ok_or(Unprintable(value))?;
        out.push(self.print_with(symbol, value));
        Ok(())
    }

    fn print_text(&mut self, text: &str, span: Span) -> Stmt {
        let text = self.string(text, span);
        self.print_with(SHOW_STRING, text)
    }

    fn print_with(&mut self, symbol: &str, value: ExprId) -> Stmt {
        let span = self.span(value);
        // The `println` of the µGo book writes to standard output, and Go's to standard error.
        let stream = if self.rules.has_book_builtins() { STANDARD_OUTPUT } else { STANDARD_ERROR };
        let stream = self.int(stream, span);
        Stmt::Expr(self.call_foreign(symbol, &[stream, value], Ty::Unit, span))
    }
}

/// The symbol of the C function that prints a value of type `ty`, if there is one.
fn printing_function(types: &Types<'_>, ty: Ty) -> Option<&'static str> {
    if matches!(ty, Ty::Param(..)) {
        // Each instance picks the function for its own type.
        return Some(SHOW_STRING);
    }
    if let Some(number) = types.number(ty) {
        return Some(match number {
            Number::F32 => "front_show_float",
            Number::F64 => "front_show_double",
            _ if number.is_unsigned() => "front_show_unsigned",
            _ => "front_show_signed",
        });
    }
    match types.form(ty) {
        Some((Head::Slice, _)) => Some("front_show_slice"),
        Some((Head::Interface(_), _)) => Some("front_show_interface"),
        Some((Head::Pointer | Head::Map | Head::Channel(_), _)) => Some("front_show_pointer"),
        Some((Head::Function | Head::Variadic, _)) => Some("front_show_function"),
        _ if types.is_string(ty) => Some(SHOW_STRING),
        _ if types.is_bool(ty) => Some("front_show_bool"),
        _ => None,
    }
}
