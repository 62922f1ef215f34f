fn broken(a : Int) -> Int {
  a + // the operand is missing
} // E0001

struct Damaged { x Int } // E0001

fn unclosed() -> Unit { // E0003
  println(1)

fn main {
  let d : Damaged = Damaged::{ x: broken(1) }
  println(d.x)
  unclosed()
  println("中文" + broken(2)) // E0201
}
