// Redeclarations, invalid types, scopes, and declarations that depend on themselves.
package main

var taken int

var taken string // refused
func taken() {} // refused
type taken int // refused
const taken = 1 // refused
var twin, twin int // refused
var init = 1 // refused

func init() {}
func init() {}

func init(int) {} // refused
func init() int { return 0 } // refused
func parameters(a, a int) {} // refused
func results(a int) (a int) { return 0 } // refused
func redeclares(a int) { var a int; _ = a } // refused
func nested(a int) { { var a int; _ = a } }
func hidesType(int string) { var _ int } // refused

type Good struct {
	next  *Good
	kids  []Good
	index map[string]Good
	visit func(Good) Good
	_, _  int
}

type Fields struct{ a, b, a int } // refused
type Embedded struct{ Good; *Good } // refused
type Self struct{ inner Self } // refused
type Array [2]Array // refused
type Deep struct{ a [1]struct{ d Deep } } // refused
type Direct Direct // refused
type Alias = []Alias // refused
type Embeds interface{ Embeds } // refused
type Returns interface{ Next() Returns }
type Ping struct{ p Pong }; type Pong struct{ p Ping } // refused
type Sized [len(Sized{})]int // refused
type Negative [-1]int // refused
type Fraction [1.5]int // refused
type Whole [2.0]int
type Varying [count]int // refused
type BySlice map[[]int]int // refused
type ByFunc map[func()]int // refused
type ByStruct map[Good]int // refused
type ByPointer map[*Good]any
type Unknown []Nowhere // refused
type OfValue *count // refused

var count = 3

const itself = itself + 1 // refused
const hen = egg; const egg = hen // refused
var loop int = loop // refused
var front, back int = back, front // refused
var viaFunction int = read(); func read() int { return viaFunction } // refused
var viaClosure func() = func() { viaClosure() } // refused
var viaMethod int = M{}.get(); func (M) get() int { return viaMethod } // refused
var viaInterface int = Getter(M{}).other(); func (M) other() int { return viaInterface }

type M struct{}
type Getter interface{ other() int }

var few, fewer = 1 // refused
var surplus = 1, 2 // refused
const short, shorter = 1 // refused
const long = 1, 2 // refused
const valueless int // refused

func scopes() {
	a := 1
	a := 2 // refused
	a, b := 3, 4
	a, b := 5, 6 // refused
	_ := 7 // refused
	c, c := 8, 9; _ = c // refused
	a, d := "text", 1; _ = d // refused
	var b int // refused
	type a int // refused
	e := e; _ = e // refused
	f := func() { f() }; f() // refused
	_ = later // refused
	later := a + b
	if inner := later; inner > 0 {
	}
	_ = inner // refused
	var _ Local // refused
	type Local struct{ next *Local }
	init() // refused
	var _ _ // refused
	_ = Good // refused
}

func main() {}
