struct Point { x : Int }
let limit = 1

fn assign(p : Point, s : String) -> Unit {
  let a = 1
  a = 2 // E0301
  s = "" // E0301
  p.x += 1 // E0302
  limit = 2 // E0303
  s[0] = 'a' // E0304
  a + 1 = 2 // E0305
  fn later(q) { q.x = 1 } // E0302
  later(p)
}

fn main {
  let mut other = 0
  for i = 0; i < 1; other = 1 { // E0308
    i = 1 // E0301
    fn inner() { break } // E0306
  }
}
