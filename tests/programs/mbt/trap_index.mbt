
fn[T] at(items : Array[T], index : Int) -> T {
  items[index] // trap: index -1 is out of range for length 2
}

fn main {
  println(at(["a"], 0)) // => a
  println(at([1, 2], -1))
}
