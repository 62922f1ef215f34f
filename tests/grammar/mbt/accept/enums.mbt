enum List[T] {
  Nil
  Cons(T, List[T],)
}
