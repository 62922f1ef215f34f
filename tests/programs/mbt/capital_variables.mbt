// A name with a capital is a variable, unless a constructor has it.
enum Only { Just }

let Limit : Int = 3
let Next = Limit + 1

fn twice(N : Int) -> Int { let M = N + N; M }

fn main {
  let Just = Just
  let mut Sum = 0
  fn add(F, X) { Sum += F(X) + Limit }
  add(twice, Next)
  println(Sum) // => 11
  let Limit = "hidden"
  println(Limit) // => hidden
}
