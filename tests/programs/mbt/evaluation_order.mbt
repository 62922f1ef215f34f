struct Cell { mut value : Int; mut pair : (Int, Int) }
struct Two { a : Int; b : Int }

fn note(n : Int) -> Int {
  print(n)
  n
}

fn swap(n : Int, a : Int, b : Int) -> Int {
  if n == 0 { a * 10 + b } else { swap(n - 1, b, a) }
}

fn main {
  let two = Two::{ b: note(1), a: note(2) }
  println(two.a) // => 122
  let mut x = 1
  println(x + { x = 10; x } + x) // => 21
  fn bump() { x += 1; x }
  x += bump()
  println(x) // => 21
  let cell = Cell::{ value: 1, pair: (1, 2) }
  fn reset() { cell.value = 100; 5 }
  cell.value += reset()
  println(cell.value) // => 6
  println(cell.value + if x > 0 { reset() } else { 0 }) // => 11
  let (p, q) = cell.pair
  cell.pair = (q, p)
  let (first, _) = cell.pair
  println(first) // => 2
  let grown = [1]
  fn grow() { for i = 0; i < 100; i = i + 1 { grown.push(i) } 7 }
  grown[0] += grow()
  grown[150] = grow()
  println(grown[0] * 10 + grown[150]) // => 87
  let mut i = 0
  grown[i] = { i = 1; 9 }
  println(grown[0]) // => 9
  for a = 0, b = 1; a < 20; a = b, b = a + b { print(a) }
  println("") // => 011235813
  println(swap(3, 1, 2)) // => 21
  let mut point = Two::{ a: 1, b: 2 }
  point = Two::{ a: point.b, b: point.a }
  println(point.a * 10 + point.b) // => 21
  println(false && note(1) == 1 || note(2) == 2) // => 2true
}
