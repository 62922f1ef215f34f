fn main {
  println(""[0]) // trap: index 0 is out of range for length 0
}
