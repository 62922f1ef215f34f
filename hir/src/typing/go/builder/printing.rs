//! What `print` and `println` become: one call of the C runtime for each value.

use front_grammar::Span;

use crate::model::body::{ExprId, Stmt};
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
            let Some(symbol) = printing_function(&self.types, self.type_of(value)) else {
                return Err(Unprintable(value));
            };
            if is_println && !printing.is_empty() {
                printing.push(self.print_text(" ", span));
            }
            printing.push(self.print_with(symbol, value));
        }
        if is_println {
            printing.push(self.print_text("\n", span));
        }
        let printing = self.block(printing, span);
        Ok(self.after(before, printing))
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
        Some((Head::Pointer | Head::Map, _)) => Some("front_show_pointer"),
        Some((Head::Function | Head::Variadic, _)) => Some("front_show_function"),
        _ if types.is_string(ty) => Some(SHOW_STRING),
        _ if types.is_bool(ty) => Some("front_show_bool"),
        _ => None,
    }
}
