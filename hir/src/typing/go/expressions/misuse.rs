//! Calls of the library that Go allows, but that cannot do what their author meant. Each gets a warning only
//! where that is certain.

use crate::model::body::{Expr, ExprId};
use crate::model::name::Name;
use crate::model::problem::Problem;
use crate::model::ty::Ty;
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Mode, Operand};

/// Each function that takes a format, and which of its arguments that is.
const FORMATTERS: [(&str, usize); 5] =
    [("fmt.Printf", 0), ("fmt.Sprintf", 0), ("fmt.Errorf", 0), ("fmt.Fprintf", 1), ("fmt.Appendf", 1)];

/// A function whose name starts with one of these does nothing but give its result.
const PURE: [&str; 8] =
    ["strings.", "strconv.", "math.", "math/bits.", "unicode.", "fmt.Sprint", "fmt.Errorf", "errors.New"];

impl Checker<'_> {
    /// `call` stands as a statement.
    pub fn warn_of_dropped_result(&mut self, call: ExprId) {
        if let Expr::Call { callee, .. } = self.hir.body()[call]
            && let Some(name) = self.library_function(callee)
            && PURE.iter().any(|start| name.starts_with(start))
            && !calls_back(name)
        {
            self.warnings.push(Problem::DroppedResult(name.into()).at(self.hir.span(call)));
        }
    }

    /// `args` are written one by one, with no `...`.
    pub(super) fn warn_of_format(&mut self, callee: &Operand, args: &[Option<Operand>]) -> Option<()> {
        let Mode::Value(callee) = callee.mode else { return None };
        let name = self.library_function(callee)?;
        let (_, position) = FORMATTERS.into_iter().find(|&(formatter, _)| formatter == name)?;
        let (format, values) = args.get(position..)?.split_first()?;
        let format = format.as_ref()?;
        let Constant::String(text) = format.constant()? else { return None };
        let verbs = verbs(&String::from_utf8_lossy(text))?;
        if verbs.len() != values.len() {
            let problem = Problem::FormatCount { expected: verbs.len(), found: values.len() };
            self.warnings.push(problem.at(format.span));
            return Some(());
        }
        for (verb, value) in verbs.into_iter().zip(values) {
            let value = value.as_ref()?;
            let ty = value.ty.default_type(self.rules);
            if let Some((usual, others)) = self.verbs_for(ty)
                && verb != usual
                && !others.contains(verb)
            {
                self.warnings.push(Problem::FormatVerb { verb, ty, usual }.at(value.span));
            }
        }
        Some(())
    }

    /// The usual verb for a type and all its others, if it is a basic one with no method that could print it.
    fn verbs_for(&self, ty: Ty) -> Option<(char, &'static str)> {
        let verbs = if matches!(ty, Ty::Param(..)) {
            return None;
        } else if self.types.is_integer(ty) {
            ('d', "vT*bcoOqxXU")
        } else if self.types.is_numeric(ty) {
            ('f', "vTbeEFgGxX")
        } else if self.types.is_string(ty) {
            ('s', "vTqxX")
        } else if self.types.is_bool(ty) {
            ('t', "vT")
        } else {
            return None;
        };
        let prints_itself =
            ["String", "Error"].iter().any(|&name| self.types.method(ty, Name::from(name)).is_some());
        if prints_itself { None } else { Some(verbs) }
    }

    /// A name such as `strings.ToUpper`. The paths of the library's packages are those that start with `/`.
    fn library_function(&self, callee: ExprId) -> Option<&'static str> {
        match self.hir.body()[callee] {
            Expr::Path(path) if path.owner.is_none() => path.name.as_str().strip_prefix('/'),
            _ => None,
        }
    }
}

/// Such a function may be called for what the function that it is given does.
fn calls_back(name: &str) -> bool {
    name.ends_with("Func") || name == "strings.Map"
}

/// What takes each argument, in order: a verb, or `*` for a width. There is no telling if a format numbers them.
fn verbs(format: &str) -> Option<Vec<char>> {
    let (mut verbs, mut is_in_directive) = (Vec::new(), false);
    for character in format.chars() {
        match character {
            '%' => is_in_directive = !is_in_directive,
            _ if !is_in_directive => {}
            '[' => return None,
            '+' | '-' | '#' | ' ' | '.' | '0'..='9' => {}
            '*' => verbs.push(character),
            verb => {
                verbs.push(verb);
                is_in_directive = false;
            }
        }
    }
    Some(verbs)
}
