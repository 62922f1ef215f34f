fn main {
  let _ = Array::make(2 - 5, 0) // trap: negative array size -3
}
