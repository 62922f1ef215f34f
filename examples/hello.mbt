fn greet(name : String) -> String {
  "Hello, " + name + "!"
}

fn main {
  println(greet("world")) // => Hello, world!
  println(greet("世界")) // => Hello, 世界!
}
