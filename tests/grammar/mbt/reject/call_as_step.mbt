fn main { for i = 0; i < 1; f(i) {} }
