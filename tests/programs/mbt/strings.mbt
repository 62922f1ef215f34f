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
  print((-9223372036854775807L - 1L).to_string())
  print_char(33)
  print_endline() // => -9223372036854775808!
}
