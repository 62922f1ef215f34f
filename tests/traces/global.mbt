fn share(total : Int, people : Int) -> Int { total / people }

let each = share(10, 0)

fn main { println(each) }
