fn main { a = 1; a[0] += 1; a.b -= 1; a *= 1; a /= 1; a %= 1 }
