//! An error or a warning, with its place.

use front_grammar::Span;

use crate::model::name::Name;

/// An error or a warning, ready to be shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: &'static str,
    pub message: String,
    pub span: Span,
    /// What to say under the span.
    pub label: String,
    /// Other places that explain the error, each with its label.
    pub causes: Vec<(Span, String)>,
    pub help: Option<String>,
    /// Text to put in place of a span, which is likely to mend the fault.
    pub fix: Option<(Span, String)>,
    /// Of the diagnostics with one topic, only the first is shown.
    pub(crate) topic: Option<Name>,
}

impl Diagnostic {
    /// Whether it says only that something is never used.
    pub(crate) fn is_about_disuse(&self) -> bool {
        self.code == "E0120"
    }

    pub(crate) fn is_about_import_path(&self) -> bool {
        self.code == "E0116"
    }

    /// The same diagnostic, for an item that starts at `offset` in its file.
    pub fn shifted(&self, offset: u32) -> Diagnostic {
        let causes = self.causes.iter().map(|(span, label)| (span.shifted(offset), label.clone())).collect();
        let fix = self.fix.clone().map(|(span, text)| (span.shifted(offset), text));
        Diagnostic { span: self.span.shifted(offset), causes, fix, ..self.clone() }
    }

    pub fn is_warning(&self) -> bool {
        self.code.starts_with('W')
    }

    /// Also points at the use that fixed a type, unless that is the fault itself.
    pub(crate) fn with_type_origin(self, origin: Option<Span>) -> Diagnostic {
        let origin = origin.filter(|origin| origin.end <= self.span.start || origin.start >= self.span.end);
        self.cause(origin, "this use decides the type")
    }

    /// Offers `similar` in place of the name at `misspelt`.
    pub(crate) fn suggest(self, misspelt: Span, similar: Option<Name>) -> Diagnostic {
        let Some(similar) = similar else { return self };
        self.help(format!("did you mean `{similar}`?")).fix(misspelt, similar.to_string())
    }

    pub(crate) fn about(self, topic: &str) -> Diagnostic {
        Diagnostic { topic: Some(topic.into()), ..self }
    }

    pub(crate) fn new(code: &'static str, message: String) -> Diagnostic {
        Diagnostic {
            code,
            message,
            span: Span::default(),
            label: String::new(),
            causes: Vec::new(),
            help: None,
            fix: None,
            topic: None,
        }
    }

    pub(crate) fn label(self, label: String) -> Diagnostic {
        Diagnostic { label, ..self }
    }

    pub(crate) fn cause(mut self, span: Option<Span>, label: &str) -> Diagnostic {
        self.causes.extend(span.map(|span| (span, label.to_owned())));
        self
    }

    pub(crate) fn help(self, help: String) -> Diagnostic {
        self.help_if(true, help)
    }

    pub(crate) fn help_if(self, applies: bool, help: String) -> Diagnostic {
        Diagnostic { help: applies.then_some(help), ..self }
    }

    pub(crate) fn fix(self, span: Span, replacement: String) -> Diagnostic {
        Diagnostic { fix: Some((span, replacement)), ..self }
    }
}
