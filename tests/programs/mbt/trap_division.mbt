fn main {
  println("flushed") // => flushed
  let _ = 1 / 0 // trap: division by zero
}
