fn main { let a = while b {} }
