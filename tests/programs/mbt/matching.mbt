enum Shape { Dot; Gap; Line(Int); Box(Int, Int) }
enum Light { Red; Green }
enum Only { Only(Int, (Bool, String)) }
enum Flag { Red; Raised(Unit) }

fn describe(shape : Shape, light : Light) -> String {
  match (shape, light) {
    (Dot, Red) => "red dot"
    (Line(0), _) => "empty"
    (Line(n), _) if n < 0 => "backwards"
    (_, Green) => "green"
    (Box(-1, _), _) => "odd box"
    (Box(_), _) => "box"
    _ => "other"
  }
}

fn main {
  println(describe(Dot, Red)) // => red dot
  println(describe(Dot, Green)) // => green
  println(describe(Line(0), Green)) // => empty
  println(describe(Line(-1), Red)) // => backwards
  println(describe(Line(1), Red)) // => other
  println(describe(Box(-1, 2), Red)) // => odd box
  println(describe(Box(1, 2), Red)) // => box
  println(describe(Gap, Red)) // => other
  let Only(n, (_, word)) = Only(1, (true, "one"))
  println(word + n.to_string()) // => one1
  println(match Raised(()) { Red => 0; Raised(_) => 1 }) // => 1
  let mut changing = 1
  fn change() { changing = 2; false }
  println(match changing { 1 if change() => "no"; 1 => "kept"; _ => "changed" }) // => kept
  for i = 0; ; i = i + 1 {
    match i { 0 => continue; 2 => break; _ => println(i) } // => 1
  }
  println(match 5000000000L { 5000000000L => true; _ => false }) // => true
}
