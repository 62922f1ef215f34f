enum Colour { Red; Green }

let Green = 1 // E0001

fn paint(Red : Int) -> Unit {} // E0001

fn main {
  let mut Red = 1 // E0001
  let (Blue, _) = (1, 2) // E0101
}
