extern "C" fn c_length(s : String) -> UInt = "strlen"
extern "C" fn put(s : String) -> Int = "puts"

fn main {
  println("100% \"??/\" \\ */ 中文\t1") // => 100% "??/" \ */ 中文	1
  println("中".length()) // => 3
  let mut s = ""
  for i = 0; i < 4; i = i + 1 {
    s += i.to_string() + 'x'.to_string()
  }
  println(s) // => 0x1x2x3x
  println(s[1]) // => x
  println(s == "0x1x" + "2x3x") // => true
  println(s != "0x1x") // => true
  println(c_length(s)) // => 8
  put("from C") // => from C
  let mut lengths = ""
  for n = 1UL; n < 1000000UL; n = n * 10UL {
    lengths += (n - 1UL).to_string() + ("," + n.to_string()) + " "
  }
  println(lengths + (-10).to_string()) // => 0,1 9,10 99,100 999,1000 9999,10000 99999,100000 -10
  println(18446744073709551615UL.to_string().length()) // => 20
  s = "a"
  s += s + { s = "b"; "" } + s
  println(s) // => aab
  print((-9223372036854775807L - 1L).to_string())
  print_char(33)
  print_endline() // => -9223372036854775808!
}
