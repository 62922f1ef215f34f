let x = a - b - c % d % e
let y = a <= b > c
