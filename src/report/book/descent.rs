//! Lox's grammar once more, as a recursive-descent recogniser with panic-mode recovery. It builds nothing.
//!
//! It complains where the book's clox does. After a complaint it goes on in silence to the end of the declaration,
//! and then skips to where a statement is likely to start.

use front_grammar::{MAX_NESTING, Span, SyntaxKind, Token};

use super::Complaint;

const MOST_IN_A_LIST: usize = 255;
/// Deeper code could overflow the stack. It is reported in the compiler's own words.
const DEEPEST: usize = 2 * MAX_NESTING;

const BINARY_OPERATORS: &[&str] = &["or", "and", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/"];
const OTHER_PUNCTUATION: &[&str] = &["(", ")", "{", "}", ",", ".", ";", "=", "!"];
const STATEMENT_KEYWORDS: &[&str] = &["class", "fun", "var", "for", "if", "while", "print", "return"];

/// `tokens` are those of `text`, without trivia.
pub(super) fn syntax_errors(text: &str, tokens: &[Token]) -> Vec<Complaint> {
    // The end of the file is a token with no text.
    let end = Token { kind: SyntaxKind::Whitespace, span: Span::empty(text.len() as u32) };
    let mut parser = Parser {
        text,
        rest: tokens,
        end,
        last: end,
        next: end,
        depth: 0,
        has_given_up: false,
        is_panicking: false,
        complaints: Vec::new(),
    };
    parser.advance();
    while !parser.is_at_end() {
        parser.declaration();
    }
    parser.complaints
}

struct Parser<'a> {
    text: &'a str,
    /// The tokens after `next`.
    rest: &'a [Token],
    end: Token,
    last: Token,
    next: Token,
    depth: usize,
    has_given_up: bool,
    is_panicking: bool,
    complaints: Vec<Complaint>,
}

// ---- Tokens and recovery ----
impl Parser<'_> {
    fn complain(&mut self, at: Token, words: &str) {
        self.record(Complaint { at: at.span, names_token: true, words: words.to_owned() });
    }

    fn record(&mut self, complaint: Complaint) {
        if !self.is_panicking && !self.has_given_up {
            self.complaints.push(complaint);
        }
        self.is_panicking = true;
    }

    fn advance(&mut self) {
        self.last = self.next;
        while let [token, rest @ ..] = self.rest {
            (self.next, self.rest) = (*token, rest);
            let Some(words) = scanner_error(token.text(self.text)) else { return };
            self.record(Complaint { at: token.span, names_token: false, words: words.to_owned() });
        }
        self.next = self.end;
    }

    fn is_at(&self, spelling: &str) -> bool {
        self.next.text(self.text) == spelling
    }

    fn is_at_end(&self) -> bool {
        self.is_at("")
    }

    fn eat(&mut self, spelling: &str) -> bool {
        let is_there = self.is_at(spelling);
        if is_there {
            self.advance();
        }
        is_there
    }

    /// `place` completes the sentence, as in "after value".
    fn expect(&mut self, spelling: &str, place: &str) {
        if !self.eat(spelling) {
            self.complain(self.next, &format!("Expect '{spelling}' {place}."));
        }
    }

    fn expect_name(&mut self, what: &str) {
        if self.next.kind == SyntaxKind::Ident {
            self.advance();
        } else {
            self.complain(self.next, &format!("Expect {what}."));
        }
    }

    fn synchronise(&mut self) {
        self.is_panicking = false;
        while !self.is_at_end()
            && self.last.text(self.text) != ";"
            && !STATEMENT_KEYWORDS.contains(&self.next.text(self.text))
        {
            self.advance();
        }
    }

    /// Every cycle of calls goes through here.
    fn nested(&mut self, rule: impl FnOnce(&mut Self)) {
        if self.depth == DEEPEST {
            (self.rest, self.next, self.has_given_up) = (&[], self.end, true);
            return;
        }
        self.depth += 1;
        rule(self);
        self.depth -= 1;
    }
}

// ---- Declarations and statements ----
impl Parser<'_> {
    fn declaration(&mut self) {
        if self.eat("class") {
            self.class();
        } else if self.eat("fun") {
            self.function("function name");
        } else if self.eat("var") {
            self.variable();
        } else {
            self.nested(Self::statement);
        }
        if self.is_panicking {
            self.synchronise();
        }
    }

    fn class(&mut self) {
        self.expect_name("class name");
        if self.eat("<") {
            self.expect_name("superclass name");
        }
        self.expect("{", "before class body");
        while !self.is_at("}") && !self.is_at_end() {
            self.function("method name");
        }
        self.expect("}", "after class body");
    }

    fn function(&mut self, name: &str) {
        self.expect_name(name);
        self.expect("(", "after function name");
        self.list(|parser, count| {
            if count > MOST_IN_A_LIST {
                parser.complain(parser.next, "Can't have more than 255 parameters.");
            }
            parser.expect_name("parameter name");
        });
        self.expect(")", "after parameters");
        self.expect("{", "before function body");
        self.nested(Self::block);
    }

    /// Whatever stands before a `)`, with commas between. `element` is told its number, from 1.
    fn list(&mut self, element: impl Fn(&mut Self, usize)) {
        if self.is_at(")") {
            return;
        }
        for count in 1.. {
            element(self, count);
            if !self.eat(",") {
                return;
            }
        }
    }

    fn variable(&mut self) {
        self.expect_name("variable name");
        if self.eat("=") {
            self.expression();
        }
        self.expect(";", "after variable declaration");
    }

    fn block(&mut self) {
        while !self.is_at("}") && !self.is_at_end() {
            self.declaration();
        }
        self.expect("}", "after block");
    }

    fn statement(&mut self) {
        if self.eat("print") {
            self.expression();
            self.expect(";", "after value");
        } else if self.eat("return") {
            self.optional_expression(";", "after return value");
        } else if self.eat("if") {
            self.condition_and_body("after 'if'");
            if self.eat("else") {
                self.nested(Self::statement);
            }
        } else if self.eat("while") {
            self.condition_and_body("after 'while'");
        } else if self.eat("for") {
            self.for_loop();
        } else if self.eat("{") {
            self.block();
        } else {
            self.expression();
            self.expect(";", "after expression");
        }
    }

    fn condition_and_body(&mut self, after_keyword: &str) {
        self.expect("(", after_keyword);
        self.expression();
        self.expect(")", "after condition");
        self.nested(Self::statement);
    }

    fn for_loop(&mut self) {
        self.expect("(", "after 'for'");
        if self.eat("var") {
            self.variable();
        } else {
            self.optional_expression(";", "after expression");
        }
        self.optional_expression(";", "after loop condition");
        self.optional_expression(")", "after for clauses");
        self.nested(Self::statement);
    }

    fn optional_expression(&mut self, closer: &str, place: &str) {
        if !self.eat(closer) {
            self.expression();
            self.expect(closer, place);
        }
    }
}

// ---- Expressions, whose precedence makes no difference to whether they are well formed ----
impl Parser<'_> {
    fn expression(&mut self) {
        self.nested(|parser| {
            if !parser.operand(true) {
                return;
            }
            while BINARY_OPERATORS.iter().any(|operator| parser.eat(operator)) {
                parser.operand(false);
            }
            if parser.eat("=") {
                parser.complain(parser.last, "Invalid assignment target.");
            }
        });
    }

    /// Gives whether anything like one was there.
    fn operand(&mut self, stands_first: bool) -> bool {
        let mut has_prefix = false;
        while self.eat("-") || self.eat("!") {
            has_prefix = true;
        }
        let may_assign = stands_first && !has_prefix;
        if !self.primary(may_assign) {
            self.complain(self.last, "Expect expression.");
            return has_prefix;
        }
        loop {
            if self.eat("(") {
                self.arguments();
            } else if self.eat(".") {
                self.expect_name("property name after '.'");
                self.assignment(may_assign);
            } else {
                return true;
            }
        }
    }

    /// Takes a token even if no expression starts with it, so that the parser always moves on.
    fn primary(&mut self, may_assign: bool) -> bool {
        self.advance();
        match (self.last.kind, self.last.text(self.text)) {
            (SyntaxKind::IntNumber | SyntaxKind::RealNumber | SyntaxKind::String, _) => {}
            (_, "true" | "false" | "nil" | "this") => {}
            (SyntaxKind::Ident, _) => self.assignment(may_assign),
            (_, "super") => {
                self.expect(".", "after 'super'");
                self.expect_name("superclass method name");
            }
            (_, "(") => {
                self.expression();
                self.expect(")", "after expression");
            }
            _ => return false,
        }
        true
    }

    fn assignment(&mut self, may_assign: bool) {
        if may_assign && self.eat("=") {
            self.expression();
        }
    }

    fn arguments(&mut self) {
        self.list(|parser, count| {
            parser.expression();
            if count > MOST_IN_A_LIST {
                parser.complain(parser.last, "Can't have more than 255 arguments.");
            }
        });
        self.expect(")", "after arguments");
    }
}

/// Our lexer is shared with other languages, and so makes tokens that the book's scanner refuses.
fn scanner_error(token: &str) -> Option<&'static str> {
    if let Some(inside) = token.strip_prefix('"') {
        return if inside.ends_with('"') { None } else { Some("Unterminated string.") };
    }
    let is_word = token.starts_with(|first: char| first.is_ascii_alphanumeric() || first == '_');
    if is_word || BINARY_OPERATORS.contains(&token) || OTHER_PUNCTUATION.contains(&token) {
        None
    } else {
        Some("Unexpected character.")
    }
}
