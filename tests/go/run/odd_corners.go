// Blank and non-ASCII names, types that shadow or contain themselves, empty and huge values, and odd panics.
package main

import "fmt"

type 点 struct {
	横, 纵 int
	_    int
	_    string
}

func (p 点) 长() int { return p.横 }
func (点) _()       {}
func (点) _()       {}
func _()           {}
func _()           { println("x") }

var _ = f("blank1")
var _, _ = f("b2"), f("b3")
var _ int

func f(s string) int { fmt.Println(s); return 1 }

type int32 struct{ a bool }
type string2 = string
type double float64
type F func(F) F

func (f F) M() {}

type S []S
type M map[int]M
type P *P
type Z struct{}
type ZA [0]func()
type Big [100000]int

func big(b Big) Big { b[5]++; return b }

type E struct {
	error
	*点
	Z
}
type word int
type I interface{ 长() int }

func init() { f("i1") }
func init() { f("i2") }
func named() (a, _ int, b [3]string) {
	defer func() { b[1] = "x"; recover() }()
	a = 4
	var p *Big
	_ = p[a]
	return
}
func loop() {
	i := 0
	var ps []*int
L:
	x := i
	ps = append(ps, &x)
	i++
	if i < 3 {
		goto L
	}
	fmt.Println(*ps[0], *ps[1], *ps[2])
}
func try(f func()) { defer func() { fmt.Println(recover()) }(); f() }

var g [3][2]struct {
	a int8
	b float32
	s string
}
var tbl = [...]struct {
	a int8
	b float32
	s string
	c uint16
}{{-1, 1.5, "a", 7}, {2, 2, "b", 65535}, {}, {}, {}, {}, {}, {-128, -0.25, "z", 1}}

func main() {
	变量 := 3
	h := func() int { 变量++; return 变量 }
	h()
	fmt.Printf("%v %+v %T %#v\n", 点{横: 1}, &点{}, int32{}, double(2))
	var ff F = func(f F) F { return f }
	ff(ff)(ff).M()
	fmt.Println(S{S{}, nil}, M{1: M{2: nil}}, len(ZA{}), Z{} == Z{}, []Z{{}, {}}, map[Z]Z{{}: {}})
	var p P
	p = &p
	fmt.Println(***p == p)
	var b Big
	c := big(big(b))
	fmt.Println(b[5], c[5], b == c, big(b)[5])
	try(func() { var e E; _ = e.Error() })
	try(func() { var i I = E{}; i.长() })
	try(func() { var i I = (*点)(nil); i.长() })
	fmt.Println(named())
	loop()
	g[1][1].s += "q"
	g[2] = g[1]
	fmt.Println(g, tbl, []any{word(1), 1}[0] == 1)
	a := [2]int{1, 2}
	a = [2]int{a[1], a[0]}
	fmt.Println(a)
	type T struct{ x, y [2]int }
	t := T{a, [2]int{5, 6}}
	t = T{t.y, t.x}
	t.x, t.y = t.y, t.x
	fmt.Println(t)
	m := map[any]int{}
	m[[2]any{1, "a"}]++
	m[[2]any{1, "a"}]++
	m[0.0]++
	z := 0.0
	m[-z]++
	m[nil]++
	fmt.Println(len(m), m[[2]any{1, "a"}])
	try(func() { m[[]int{}] = 1 })
	try(func() { n := -1; _ = make([]int, n) })
	try(func() { n := 1 << 60; _ = make([]int, 1, n) })
	try(func() {
		var pa *[4]int
		for i := range pa {
			_ = i
		}
		_ = len(pa)
		_ = pa[:]
	})
	try(func() { n := -1; _ = 1 << n })
	try(func() { _ = [3]int([]int{1}) })
	try(func() { panic(fmt.Errorf("w%w", error(nil))) })
	var u8 uint8 = 200
	var s8 int8 = -128
	var sh uint64 = 1 << 40
	fmt.Println(u8<<1, u8>>sh, s8>>sh, -s8, s8/-1, ^u8, u8*u8, s8%-1, uint8(s8)>>7, float32(u8)/3, string(rune(u8)))
	const huge = 1 << 100
	fmt.Println(huge>>98, float64(huge), 'a'*2.0, len([huge >> 99]int{}))
	for i := range 3 {
		defer func() { fmt.Print(i) }()
	}
	var e any = [0]int{}
	_, ok := e.([0]int)
	fmt.Println(ok, e == [0]int{})
	switch x := any(h).(type) {
	case func() int:
		fmt.Println(x())
	case nil:
	}
	mv := 点{横: 7}.长
	me := (*点).长
	ie := I.长
	fmt.Println(mv(), me(&点{横: 8}), ie(点{横: 9}))
	bs := append([]byte("ab"), "cd"...)
	copy(bs[1:], bs)
	fmt.Println(string(bs), min("b", "a"), max(1, 2.5))
	var nilp *Z
	try(func() { x := *nilp; _ = x })
	try(func() { var f func(int); defer f(1); fmt.Println("body") })
	try(func() { defer panic(2); panic(1) })
	try(func() { defer recover(); panic(3) })
	try(func() { defer func() { defer recover() }(); panic(4) })
	mm := map[string][]int{}
	mm["a"] = append(mm["a"], 1)
	mm["a"][0]++
	ms := map[int][20]int{1: {3: 4}}
	fmt.Println(mm, ms[1][3], ms[2][3])
	for i, v := range [3]int{1, 2, 3} {
		func() { i += v }()
		fmt.Print(i)
	}
	arr := [3]int{1, 2, 3}
	var k int
	for k, arr[k] = range arr {
	}
	fmt.Println(arr)
	panic(E{error: fmt.Errorf("bye")})
}
