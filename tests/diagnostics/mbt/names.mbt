enum Light { Off; On }
enum Door { Open; Off; Open } // E0102
struct Point { x : Int; x : Int } // E0102
fn twice() -> Unit {}
fn twice() -> Unit {} // E0102
fn Nowhere::method() -> Unit {} // E0101
fn params(a : Int, a : Missing) -> Unit {} // E0102 E0101

fn main {
  println(missing + 1) // E0101
  let _ = Off // E0103
  let _ : Light = Off
  let _ = Light::Open // E0101
  let _ = Array::nothing // E0101
  let _ = Light::{} // E0101
  let (a, a) = (1, 2) // E0102
}
