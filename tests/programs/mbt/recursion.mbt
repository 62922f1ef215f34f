fn count(n : Int, total : Int64) -> Int64 {
  if n == 0 { return total }
  count(n - 1, total + 1L)
}

fn depth(n : Int) -> Int { if n == 0 { 0 } else { 1 + depth(n - 1) } }

fn main {
  println(count(30000000, 0L)) // => 30000000
  fn spin(n) { if n > 0 { spin(n - 1) } }
  spin(30000000)
  println(depth(500000)) // => 500000
}
