// `twice` is copied into `f`, and then so is the closure that it is given.
fn twice(g : (Int) -> Int, n : Int) -> Int {
  g(g(n))
}

fn f(n : Int) -> Int {
  fn next(x : Int) -> Int { x + 1 }
  twice(next, n) * 2
}

fn main {
  println(f(1))
}
