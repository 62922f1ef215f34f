// Each `init` runs after the globals and before `main`, in source order.
fn init { println(first) } // => 1

fn init { println(2) } // => 2

fn main { println(4) }

let first = 1

fn init() -> Unit { println(3) } // => 3
// => 4
