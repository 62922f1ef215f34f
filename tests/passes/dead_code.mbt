// Nothing reads `cube`, and then nothing reads `square`. The check of the index stays, since it may fail.
fn f(a : Array[Int], n : Int) -> Int {
  let square = n * n
  let cube = square * a[0]
  n + 1
}

fn main {
  println(f([1], 2))
}
