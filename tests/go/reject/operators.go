// Operators on operands that do not support them.
package main

type Pt struct{ X int }
type Holder struct{ list []int }
type Speaker interface{ Speak() }
type ID int

var (
	i       int
	u       uint
	id      ID
	f       float64
	s       string
	b       bool
	p       *int
	list    []int
	table   map[int]int
	pt      Pt
	holder  Holder
	boxed   any
	err     error
	speaker Speaker
)

func arithmetic() {
	_ = i + u // refused
	_ = i * f // refused
	_ = id - i // refused
	_ = id - 1
	_ = f % f // refused
	_ = f & f // refused
	_ = s - s // refused
	_ = s * 2 // refused
	_ = s + 'a' // refused
	_ = b | b // refused
	_ = p + 1 // refused
	_ = list + list // refused
	_ = boxed + 1 // refused
	_ = i && b // refused
	_ = !i // refused
	_ = -s // refused
	_ = +b // refused
	_ = ^f // refused
	_ = -u
	_ = u + -1 // refused
	s++ // refused
	f++
	i += 0.5 // refused
	i /= 0 // refused
	f <<= 1 // refused
}

func shifts() {
	_ = i << u << id << 2.0
	_ = i << f // refused
	_ = i << 1.5 // refused
	_ = i >> -1 // refused
	_ = s << 1 // refused
	var _ int = 1.0 << u
	var _ = 1.0 << u // refused
	var _ float64 = 1 << u // refused
	_ = float32(2 << u) // refused
	_ = f + 1<<u // refused
	_ = 1<<u == 2.0 // refused
	var _ int8 = 200 << u // refused
	var _ any = 4.0 << u // refused
}

func comparisons() {
	_ = i == u // refused
	_ = b < b // refused
	_ = p < p // refused
	_ = pt <= pt // refused
	_ = list == list // refused
	_ = list == nil
	_ = table != table // refused
	_ = main == main // refused
	_ = main != nil
	_ = holder == holder // refused
	_ = [1][]int{} == [1][]int{} // refused
	_ = [1]int{} == [2]int{} // refused
	_ = nil == nil // refused
	_ = i == nil // refused
	_ = pt == nil // refused
	_ = p == &f // refused
	_ = boxed == pt
	_ = boxed == err
	_ = boxed == list // refused
	_ = boxed < 1 // refused
	_ = err == pt // refused
	_ = err == speaker // refused
	_ = 1 < i < 3 // refused
	_ = 1 < i == b
}

func addresses() {
	_ = &Pt{}
	_ = &(pt)
	_ = &list[0]
	_ = &1 // refused
	_ = &table[0] // refused
	_ = &s[0] // refused
	_ = &main // refused
	_ = &Pt{}.X // refused
	_ = &(i + 1) // refused
	_ = *i // refused
	_ = *nil // refused
	_ = **p // refused
}

func main() {}
