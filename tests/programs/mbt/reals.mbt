extern "C" fn power(x : Double, y : Double) -> Double = "pow"

fn main {
  let zero = 0.0
  println(zero / zero) // => nan
  println(-1.0 / zero) // => -inf
  println(-zero) // => -0.000000
  println(1e999) // => inf
  println(1e30.to_int()) // => 2147483647
  println((-1e30).to_int64()) // => -9223372036854775808
  println((-5.5).to_uint()) // => 0
  println(1e30F.to_uint64()) // => 18446744073709551615
  println((zero / zero).to_int()) // => 0
  println(truncate(-2.9)) // => -2
  println(!(zero / zero < 1.0)) // => true
  println(16777216.0F + 1.0F) // => 16777216.000000
  println(0.1F.to_string()) // => 0.10000000149011612
  println((1.0 / 3.0).to_string()) // => 0.333333333
  println(1.0F.reinterpret_as_int()) // => 1065353216
  println(0x4000000000000000L.reinterpret_as_double()) // => 2.000000
  println(power(2., 10.) + floor(-0.5) + abs_float(-3.0) + 9.0.sqrt() + cos(zero)) // => 1030.000000
  println(-7.5 % 2.0) // => -1.500000
  println(7.5F % 2.0F) // => 1.500000
  println(0.0 - [0][0].to_double()) // => 0.000000
  println(0.0 - abs_float(zero)) // => 0.000000
  // Fused, this would leave the rounding error of the product.
  let third = 1.0 / power(3.0, 1.0)
  println((third * 3.0 - 1.0).to_string()) // => 0
}
