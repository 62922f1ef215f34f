fn announce(word : String) -> String {
  println(word)
  word
}

let first = announce("first") // => first
let early = late.length() + pair_sum()
let late = announce("late") // => late
let pair = (1, 2)
let _last = announce("last") // => last
let table : Array[(Int) -> Int] = [countdown]

fn pair_sum() -> Int {
  let (a, b) = pair
  a + b
}

fn countdown(n : Int) -> Int { if n == 0 { 0 } else { table[0](n - 1) } }

fn init { println("init") } // => init

fn main {
  println(early + countdown(3)) // => 7
}
