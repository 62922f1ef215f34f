let rising = a || b && c == d < e | f & g << h + i * j
let falling = a / b - c >> d & e | f >= g != h && i || j
