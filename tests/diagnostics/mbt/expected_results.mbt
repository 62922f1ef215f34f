// The type that is expected of a call conflicts with what is known of the function's result.
fn nested() -> Unit {
  fn grow() {
    [[grow()], grow()] // E0214
  }
  let _ = grow()
}

fn main {
  fn twice(a) { a + a }
  let _ : (Int, Int) = twice((1, 2)) // E0202
}
