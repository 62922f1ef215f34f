struct Point { width : Int }
enum Light { Green }

func helper() -> Unit {} // E0012

fn keywords() -> Unit {
  var count = 0 // E0012
}

fn comparison(a : Int) -> Unit {
  if a = 1 { println(a) } // E0013
}

fn keyboard() -> Unit {
  println(“你好”)； // E0011 E0011
}

fn line_break() -> Unit {
  let total // E0014
  println(1)
}

fn inner_brace(a : Int) -> Unit {
  if a > 0 { // E0003
    println(a)
  println(0)
}

fn spelling(point : Point, items : Array[Itn]) -> Light { // E0101
  helper()
  pritnln(1) // E0101
  println(piont.width) // E0101
  println(point.widht) // E0207
  println("a".lenght()) // E0208
  Gren // E0101
}

fn main {}
