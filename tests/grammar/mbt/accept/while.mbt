fn main { while a { b } c }
