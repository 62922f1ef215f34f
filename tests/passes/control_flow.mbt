// After inlining, `is_digit` leaves its answer in a local. Each way to that goes straight to its branch instead.
fn is_digit(c : Int) -> Bool {
  if c < 48 { false } else { c <= 57 }
}

fn f(c : Int) -> Unit {
  if is_digit(c) {
    println(c)
  }
}

fn main {
  f(50)
}
