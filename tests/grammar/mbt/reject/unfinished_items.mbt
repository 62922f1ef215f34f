fn f(
let g =
struct S
enum E[]
extern "C" fn h()
