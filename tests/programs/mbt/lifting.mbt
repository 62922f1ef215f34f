// Local functions that are only called, beside ones that escape.
fn counters(step : Int, label : String) -> Array[() -> String] {
  let made = []
  let mut total = 0
  for i = 0; i < 2; i = i + 1 {
    fn advance() -> Int {
      total += step + i
      total
    }
    fn show() -> String { label + advance().to_string() }
    made.push(show)
  }
  made
}

fn swap_down(a : Int, b : Int) -> Int {
  fn first() -> Int { a }
  fn second() -> Int { b }
  if a <= 0 { first() * 100 + second() } else { swap_down(second() - 1, first()) }
}

fn many(a : (Int, Int, Int, Int, Int), b : (Int, Int, Int, Int, Int)) -> Int {
  fn left() -> Int { let (x, _, _, _, y) = a; x + y }
  fn right() -> Int { let (x, _, _, _, y) = b; x * y }
  fn both(n : Int) -> Int {
    fn again() -> Int { both(n - 1) }
    if n == 0 { left() + right() } else { again() + 1 }
  }
  both(3)
}

fn main {
  let made = counters(10, "n")
  println(made[1]() + made[0]() + made[1]()) // => n11n21n32
  println(swap_down(3, 2)) // => 2
  println(many((1, 0, 0, 0, 2), (3, 0, 0, 0, 4))) // => 18
  let limit = 30000000
  fn count(i : Int) -> Int { if i == limit { i } else { count(i + 1) } }
  println(count(0)) // => 30000000
}
