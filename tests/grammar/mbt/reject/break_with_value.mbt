fn main { break 1 }
