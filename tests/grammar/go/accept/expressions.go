package main

var (
	a = x[1:][:2][1:2:3]
	b = x.(T).f(y...)
	c = &[...]Point{{1, 2}, 5: {x: 'x'}}
	d = func() { return }
	e = ^a &^ b ^ c<<2 | *p
	f = []byte("text")
)
