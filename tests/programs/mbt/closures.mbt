enum Maybe[T] { Nothing; Just(T) }

fn counter() -> (() -> Int, () -> Unit) {
  let mut count = 0
  fn read() { count }
  fn step() { count += 1 }
  (read, step)
}

fn[A, B] apply(f : (A) -> B, a : A) -> B { f(a) }

fn main {
  let (read, step) = counter()
  step()
  step()
  println(read()) // => 2
  let hooks = []
  for i = 0; i < 3; i = i + 1 {
    let mut own = i * 10
    fn hook() { own += 1; own + i }
    hooks.push(hook)
  }
  println(hooks[0]() + hooks[2]() + hooks[2]()) // => 48
  let base = "base"
  fn outer(n) {
    fn inner() { if n == 0 { base } else { outer(n - 1) + "!" } }
    inner()
  }
  println(outer(2)) // => base!!
  apply(println, apply(Int::to_double, 3)) // => 3.000000
  match apply(Just, 4) { Just(n) => println(n); Nothing => () } // => 4
  fn sum(items, at) { if at == items.length() { 0 } else { items[at] + sum(items, at + 1) } }
  println(sum([1, 2, 3], 0)) // => 6
  let mut nothing = ()
  fn touch() { nothing = () }
  touch()
}
