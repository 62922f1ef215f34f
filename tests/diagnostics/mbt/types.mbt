struct Point { x : Int; hook : () -> Int }
fn Point::origin() -> Int { 0 }
fn[T] opaque(x : T) -> Int { x } // E0201
fn silent() -> Int { let a = 1 } // E0201
fn arity(a : Array, b : Int[Int]) -> Unit {} // E0204 E0204

fn uses(p : Point) -> Unit {
  let _ = 1 + 2.5 // E0201
  let _ = "a" < "b" // E0202
  let _ = 1.5 & 2.0 // E0202
  println(p) // E0202
  uses() // E0203
  p(1) // E0205
  let _ = p[0] // E0206
  let _ = p.y // E0207
  p.hook() // E0208
  p.origin() // E0209
  let _ = Point::{ x: 1 } // E0210
  let _ = Point::{ x: 1, hok: 2 } // E0207
  let _ = if true { 1 } // E0211
}

fn main {
  fn never_called(p) { p.x } // E0212
  fn omega(f) { f(f) } // E0214
  fn same(x) { x }
  same(1)
  same(true) // E0201
}
