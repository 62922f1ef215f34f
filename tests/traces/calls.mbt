struct Stack { items : Array[Int] }

fn Stack::top(self : Stack) -> Int {
  1 +
  self.items[self.items.length() - 1]
}

fn[T] apply(f : (T) -> Int, x : T) -> Int { f(x) + 1 }

fn main {
  for size = 5; size >= 0; size = size - 1 {
    fn peek(stack : Stack) -> Int { stack.top() * 2 }
    println(apply(peek, Stack::{ items: Array::make(size, 1) }))
  }
}
