struct Wide { a : (Int, Int, Int, Int); b : (Double, Double, Double, Double); c : (String, Bool, Char) }
struct Slot[T] { mut item : T }
struct Nothing {}
struct Itself { again : Itself }

fn[T] round_trip(x : T) -> T {
  let items = Array::make(2, x)
  items.push(x)
  let slot = Slot::{ item: items[2] }
  slot.item = items[0]
  slot.item
}

fn unreachable(x : Itself) -> Itself { x.again }

fn main {
  let wide = round_trip(Wide::{ a: (1, 2, 3, 4), b: (0.5, 1.5, 2.5, 3.5), c: ("s", true, 'c') })
  let ((_, _, _, a), (_, b, _, _), (s, flag, c)) = (wide.a, wide.b, wide.c)
  println(a.to_string() + b.to_string() + s + c.to_string()) // => 41.5sc
  println(flag) // => true
  round_trip(())
  let _ = round_trip(Nothing::{})
  let units = [(), ()]
  units.push(())
  println(units.length()) // => 3
  println(round_trip(round_trip)(-0.0)) // => -0.000000
  let rows = Array::make(2, [0])
  rows[0][0] = 5
  println(rows[1][0]) // => 5
}
