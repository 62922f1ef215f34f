// Value and pointer receivers on structs, numbers, slices, maps and functions.
package main

import "fmt"

type Counter struct{ n int }

func (c Counter) Peek() int           { c.n += 100; return c.n }
func (c *Counter) Add(d int) *Counter { c.n += d; return c }
func (Counter) Kind() string          { return "counter" }
func (c *Counter) IsNil() bool        { return c == nil }

type Small uint8

func (s *Small) Double() { *s *= 2 }

type Stack []string

func (s *Stack) Push(v string) { *s = append(*s, v) }
func (s Stack) Mark()          { s[0] += "*" }

type Set map[int]bool

func (s Set) Put(v int) { s[v] = true }

type Fn func(int) int

func (f Fn) Then(g Fn) Fn { return func(x int) int { return g(f(x)) } }

type Cells [2]int

func (c Cells) Lost()  { c[0] = 1 }
func (c *Cells) Kept() { c[1] = 1 }

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	var c Counter
	c.Add(1).Add(2)
	fmt.Println(c.Peek(), (&c).Peek(), c.n, Counter{}.Kind())
	holder := struct {
		many [2]Counter
		s    Small
	}{s: 200}
	holder.many[1].Add(5)
	holder.s.Double()
	list := []Counter{{1}, {2}}
	for i, each := range list {
		each.Add(100)
		list[i].Add(10)
	}
	fmt.Println(holder, list)
	var stack Stack
	stack.Push("a")
	stack.Push("b")
	stack.Mark()
	set := Set{}
	set.Put(3)
	var cells Cells
	cells.Lost()
	cells.Kept()
	inc := Fn(func(x int) int { return x + 1 })
	fmt.Println(stack, set, cells, inc.Then(inc).Then(func(x int) int { return x * x })(3))
	var none *Counter
	fmt.Println(none.IsNil())
	try("value method through nil", func() { fmt.Println(none.Kind()) })
}
