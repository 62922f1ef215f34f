// Package-level declarations in every form, and the order in which they are initialised.
package main

import "fmt"

type Size int
type List []int
type Flag bool
type Pair struct{ a, b int }

func (s Size) String() string { return fmt.Sprint(int(s), "px") }

var trace string

func note(name string) int { trace += name; return len(trace) }

func size() (int, int)          { return 80, note("s") }
func sizes() (Size, Size, Size) { return 1, 2, 3 }
func lists() ([]int, []int)     { return []int{1}, nil }
func grids() ([3]int, [3]int)   { return [3]int{1, 2, 3}, [3]int{2: width} }

var area = width * height
var width, height int = size()
var a, _, b fmt.Stringer = sizes()
var _, _ int = size()
var _, _ = size()
var _, last any = size()
var full, empty List = lists()
var g, h [3]int = grids()

var (
	flags        = map[string]Flag{"on": true}
	boxed   any  = Size(7)
	on, has Flag = flags["on"]
	s, ok        = boxed.(Size)
	t, is   any  = boxed.(fmt.Stringer)
	_, no        = (flags["off"])
	x, y, z int
	p, q    float64 = 1, 2
	_               = note("_")
	u, v            = note("u") + v, note("v")
	f, k    func() int = func() (func() int, func() int) {
		n := width
		return func() int { n++; return n }, func() int { return n }
	}()
)

const (
	c0, d0 = iota, 1 << iota
	c1, d1
	_, _
	c3, d3
)

// A literal is filled in element by element.
var count = 1

func bump() int { count++; return 0 }

var pair = Pair{count, bump()}
var list = []int{count, bump(), count}
var nested any = &[]Pair{{count, bump()}, {count + bump(), count}}
var sum = count + bump()
var first, second = count, bump()

func main() {
	fmt.Println(area, width, height, a, b, last, full, empty == nil, g, h)
	fmt.Println(on, has, s, ok, t, is, no, x, y, z, p, q, u, v, f(), k())
	fmt.Println(c0, d0, c1, d1, c3, d3, trace)
	fmt.Println(pair, list, nested, sum, first, second)
}
