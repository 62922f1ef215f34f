// Operations on constants are done, and a branch on a constant becomes a jump.
fn f(n : Int) -> Int {
  if 2 * 3 > 5 { n * (7 - 6) + 60 * 60 } else { n / 0 }
}

fn main {
  println(f(1))
}
