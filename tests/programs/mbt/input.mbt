// input:   12 -7 x
fn main {
  println(read_int() + read_int()) // => 5
  println(read_int()) // => -2147483648
  println(read_char()) // => 120
  println(read_char()) // => -1
}
