fn count(n : Int) -> Int { 1 + count(n - 1) }

fn main {
  println(count(3))
}
