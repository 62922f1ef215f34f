// Endless lists, made from generics and closures: the sieve of Eratosthenes.

struct Stream[T] {
  head : T
  rest : () -> Stream[T]
}

fn count_from(n : Int) -> Stream[Int] {
  fn rest() { count_from(n + 1) }
  Stream::{ head: n, rest: rest }
}

fn[T] Stream::filter(self : Stream[T], keep : (T) -> Bool) -> Stream[T] {
  fn rest() { (self.rest)().filter(keep) }
  if keep(self.head) { Stream::{ head: self.head, rest: rest } } else { rest() }
}

fn sieve(numbers : Stream[Int]) -> Stream[Int] {
  fn survives(n) { n % numbers.head != 0 }
  fn rest() { sieve((numbers.rest)().filter(survives)) }
  Stream::{ head: numbers.head, rest: rest }
}

fn main {
  for primes = sieve(count_from(2)); primes.head < 30; primes = (primes.rest)() {
    print(primes.head.to_string() + " ")
  }
  println("...") // => 2 3 5 7 11 13 17 19 23 29 ...
}
