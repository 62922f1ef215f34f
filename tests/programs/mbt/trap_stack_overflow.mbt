// stops with: stack overflow
fn factorial(n : Int) -> Int { if n == 0 { 1 } else { n * factorial(n - 1) } }

fn main {
  println("flushed") // => flushed
  println(factorial(-1))
}
