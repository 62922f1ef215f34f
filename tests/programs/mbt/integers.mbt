fn id(n : Int) -> Int { n }

fn main {
  let min = -2147483648
  println(2147483647 + id(1)) // => -2147483648
  println(min / id(-1)) // => -2147483648
  println(min % id(-1)) // => 0
  println(min / -1) // => -2147483648
  println(-min) // => -2147483648
  println(-7 / id(2)) // => -3
  println(-7 % id(2)) // => -1
  println(1 << id(33)) // => 2
  println(1 << id(-1)) // => -2147483648
  println(-8 >> 1) // => -4
  println(0x80000000U >> 31) // => 1
  println(0xFFFFFFFF) // => -1
  println(0U - 1U) // => 4294967295
  println(1L << 63) // => -9223372036854775808
  println(18446744073709551615UL / 2UL) // => 9223372036854775807
  println(4000000000U > 1U) // => true
  println(id(-1).to_uint64()) // => 18446744073709551615
  println(4294967295U.to_int64()) // => 4294967295
  println(4294967297L.to_int()) // => 1
  println(6 & 3 == 2) // => true
  println(min == min && 0U >= 0U) // => true
}
