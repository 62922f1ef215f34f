fn main { fn f(a, b : Int) { a } fn g() -> Int { 1 } g }
