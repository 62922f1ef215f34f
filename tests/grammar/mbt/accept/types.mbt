let named : Map[Int, Bool] = x
let tuple : (Int, (Bool)) = x
let function : () -> (Int, Int) -> Int = x
