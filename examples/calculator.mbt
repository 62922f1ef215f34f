// A compiler in miniature: parse an arithmetic expression to a tree, then evaluate the tree.

enum Expr {
  Number(Int)
  Binary(Char, Expr, Expr)
}

struct Parser {
  text : String
  mut at : Int
}

fn Parser::peek(self : Parser) -> Char {
  if self.at < self.text.length() { self.text[self.at] } else { '\n' }
}

fn Parser::next(self : Parser) -> Char {
  let char = self.peek()
  self.at += 1
  char
}

// atom = digits | "(" expression ")"
fn Parser::atom(self : Parser) -> Expr {
  if self.peek() == '(' {
    self.at += 1
    let inner = self.expression(1)
    self.at += 1
    return inner
  }
  let mut value = 0
  while self.peek() >= '0' && self.peek() <= '9' {
    value = value * 10 + self.next().to_int() - '0'.to_int()
  }
  Number(value)
}

fn power(operator : Char) -> Int {
  if operator == '*' || operator == '/' { 2 } else if operator == '+' || operator == '-' { 1 } else { 0 }
}

// Takes operators for as long as they bind at least as tightly as `weakest`.
fn Parser::expression(self : Parser, weakest : Int) -> Expr {
  let mut left = self.atom()
  while power(self.peek()) >= weakest {
    let operator = self.next()
    left = Binary(operator, left, self.expression(power(operator) + 1))
  }
  left
}

fn show(expr : Expr) -> String {
  match expr {
    Number(value) => value.to_string()
    Binary(operator, left, right) => "(" + show(left) + " " + operator.to_string() + " " + show(right) + ")"
  }
}

fn evaluate(expr : Expr) -> Int {
  match expr {
    Number(value) => value
    Binary(operator, a, b) if operator == '+' => evaluate(a) + evaluate(b)
    Binary(operator, a, b) if operator == '-' => evaluate(a) - evaluate(b)
    Binary(operator, a, b) if operator == '*' => evaluate(a) * evaluate(b)
    Binary(_, a, b) => evaluate(a) / evaluate(b)
  }
}

fn main {
  let tree = Parser::{ text: "2*(30-4-5)+6/2", at: 0 }.expression(1)
  println(show(tree)) // => ((2 * ((30 - 4) - 5)) + (6 / 2))
  println(evaluate(tree)) // => 45
}
