fn consume(items : Array[Int]) -> Unit { }

fn f(first : Array[Int], second : Array[Int]) -> Int {
  consume(first)
  second.length()
}

fn main { }
