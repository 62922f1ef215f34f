fn f(to : Array[Int], from : Array[Int], n : Int) -> Unit {
  for i = 0; i < n; i = i + 1 {
    to[i] = from[i]
  }
}

fn main { }
