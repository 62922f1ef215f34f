// None of these may clash with C, with LLVM, with the runtime, or with each other.
struct Int64 { int : Int; errno : Int }
struct A_b {}
struct A {}
fn A_b::c() -> Int { 1 }
fn A::b_c() -> Int { 2 }
fn A::_b() -> Int { 3 }
fn exp(double : Int) -> Int { double }
fn printf() -> Int { 4 }
fn x_1() -> Int { 5 }
fn truncate(n : Int) -> Int { n + 1 }
let stdout = 6

fn main {
  let (fn_x, fn_x_1, __LINE__, entry) = (1, 2, 3, 4)
  let struct_ = Int64::{ int: fn_x + fn_x_1, errno: __LINE__ + entry }
  println(A_b::c() + A::b_c() + A::_b() + exp(printf()) + x_1() + truncate(stdout)) // => 22
  println(struct_.int + struct_.errno) // => 10
}
