fn main(argument : Int) -> Unit {} // E0105
fn bare {} // E0106
fn untyped(x) -> Unit {} // E0107
fn no_result() {} // E0108
extern "Rust" fn a() = "a" // E0109
extern "C" fn b() = "not a name" // E0109
extern "C" fn c(x : Array[Int]) = "c" // E0110
extern "C" fn d(x : Double) = "print_int" // E0111
extern "C" fn e(x : Int) = "e"
extern "C" fn f(x : Double) = "e" // E0111
let empty = [] // E0212
let chicken = egg // E0213
let egg = chicken
let early = { return 1 } // E0307 E0212
