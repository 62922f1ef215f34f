// Redeclarations, invalid types, scopes, and declarations that depend on themselves.
package main

var taken int

var taken string // refused E0102
func taken() {} // refused E0102
type taken int // refused E0102
const taken = 1 // refused E0102
var twin, twin int // refused E0102
var init = 1 // refused E0105

func init() {}
func init() {}

func init(int) {} // refused E0105
func init() int { return 0 } // refused E0105
func parameters(a, a int) {} // refused E0102
func results(a int) (a int) { return 0 } // refused E0102
func redeclares(a int) { var a int; _ = a } // refused E0102
func nested(a int) { { var a int; _ = a } }
func hidesType(int string) { var _ int } // refused E0221

type Good struct {
	next  *Good
	kids  []Good
	index map[string]Good
	visit func(Good) Good
	_, _  int
}

type Fields struct{ a, b, a int } // refused E0102
type Embedded struct{ Good; *Good } // refused E0102
type Self struct{ inner Self } // refused E0231
type Array [2]Array // refused E0231
type Deep struct{ a [1]struct{ d Deep } } // refused E0231
type Direct Direct // refused E0231
type Alias = []Alias // refused E0231
type Embeds interface{ Embeds } // refused E0231
type Returns interface{ Next() Returns }
type Ping struct{ p Pong }; type Pong struct{ p Ping } // refused E0231
type Sized [len(Sized{})]int // refused E0231
type Negative [-1]int // refused E0229
type Fraction [1.5]int // refused E0007
type Whole [2.0]int
type Varying [count]int // refused E0219
type BySlice map[[]int]int // refused E0226
type ByFunc map[func()]int // refused E0226
type ByStruct map[Good]int // refused E0226
type ByPointer map[*Good]any
type Unknown []Nowhere // refused E0101
type OfValue *count // refused E0221

var count = 3

const itself = itself + 1 // refused E0213
const hen = egg; const egg = hen // refused E0213
var loop int = loop // refused E0213
var front, back int = back, front // refused E0213
var viaFunction int = read(); func read() int { return viaFunction } // refused E0213
var viaClosure func() = func() { viaClosure() } // refused E0213
var viaMethod int = M{}.get(); func (M) get() int { return viaMethod } // refused E0213
var viaInterface int = Getter(M{}).other(); func (M) other() int { return viaInterface }

type M struct{}
type Getter interface{ other() int }

var few, fewer = 1 // refused E0314
var surplus = 1, 2 // refused E0314
const short, shorter = 1 // refused E0314
const long = 1, 2 // refused E0314
const valueless int // refused E0001

func scopes() {
	a := 1
	a := 2 // refused E0315
	a, b := 3, 4
	a, b := 5, 6 // refused E0315
	_ := 7 // refused E0315
	c, c := 8, 9; _ = c // refused E0102
	a, d := "text", 1; _ = d // refused E0201
	var b int // refused E0102
	type a int // refused E0102
	e := e; _ = e // refused E0101
	f := func() { f() }; f() // refused E0101
	_ = later // refused E0101
	later := a + b
	if inner := later; inner > 0 {
	}
	_ = inner // refused E0101
	var _ Local // refused E0101
	type Local struct{ next *Local }
	init() // refused E0205
	var _ _ // refused E0101
	_ = Good // refused E0221
}

func main() {}
