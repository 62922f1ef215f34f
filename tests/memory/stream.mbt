// A caller does not keep the head of a list that its callee walks and extends.
struct Cell {
  mut next : Link
  payload : Array[Int]
}

enum Link {
  End
  To(Cell)
}

fn cell() -> Cell {
  Cell::{ next: End, payload: Array::make(250, 0) }
}

fn walk(at : Cell, left : Int) -> Unit {
  if left > 0 {
    let next = cell()
    at.next = To(next)
    walk(next, left - 1)
  }
}

fn main {
  let first = cell()
  walk(first, 400000)
  println("done")
}
