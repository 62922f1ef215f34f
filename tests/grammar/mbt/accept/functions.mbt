fn main {}
fn none() -> Unit {};
fn two(a : Int, _ : Bool,) -> Int { a }
fn[T, U] generic(a : T) -> U {}
fn Point::method(self : Point) -> Unit {}
