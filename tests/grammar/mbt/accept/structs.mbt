struct Empty {}
struct Pair[T] { first : T; mut second : T; }
