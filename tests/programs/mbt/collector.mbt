enum List { Nil; Cons(String, List) }
struct Ring { mut next : Array[Ring]; label : Int }

let kept : Array[String] = []

fn build(n : Int) -> List {
  if n == 0 { Nil } else { Cons(n.to_string(), build(n - 1)) }
}

fn total(list : List) -> Int {
  match list { Nil => 0; Cons(word, rest) => word.length() + total(rest) }
}

fn main {
  let list = build(200)
  let ring = Ring::{ next: [], label: 7 }
  ring.next.push(ring)
  let sizes = []
  // Objects of every size class and beyond, of which one in five survives.
  for size = 1; size < 40000; size = size + size / 8 + 1 {
    let numbers = Array::make(size, size)
    let words = Array::make(size, size.to_string())
    if size % 5 == 0 { sizes.push((numbers, words)) }
    kept.push(size.to_string() + "!")
  }
  for i = 0; i < 300; i = i + 1 { Array::make(30000, i)[0] = 0 }
  let mut intact = true
  for i = 0; i < sizes.length(); i = i + 1 {
    let (numbers, words) = sizes[i]
    let last = numbers.length() - 1
    intact = intact && numbers[0] == last + 1 && words[last] == numbers[last].to_string()
  }
  println(intact) // => true
  println(total(list)) // => 492
  println(ring.next[0].next[0].label) // => 7
  println(kept[0] + kept[8]) // => 1!10!
}
