fn main {
  let _ = "\q" // E0005
  let _ = '中' // E0006
  let _ = 12ab // E0007
  let _ = 2147483648 // E0007
  let _ = -2147483649 // E0007
  let _ = 0x100000000 // E0007
  let _ = { 1 } * 2 // E0008
}

fn open() -> Unit {
  println("open) // E0004
}
