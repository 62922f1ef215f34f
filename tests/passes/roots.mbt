fn work() -> Unit { }

fn f(items : Array[Int], again : Bool) -> Int {
  work()
  if again { work() }
  items.length()
}

fn main { }
