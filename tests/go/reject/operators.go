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
	_ = i + u // refused E0201
	_ = i * f // refused E0201
	_ = id - i // refused E0201
	_ = id - 1
	_ = f % f // refused E0202
	_ = f & f // refused E0202
	_ = s - s // refused E0202
	_ = s * 2 // refused E0201
	_ = s + 'a' // refused E0201
	_ = b | b // refused E0202
	_ = p + 1 // refused E0201
	_ = list + list // refused E0202
	_ = boxed + 1 // refused E0201
	_ = i && b // refused E0201
	_ = !i // refused E0202
	_ = -s // refused E0202
	_ = +b // refused E0202
	_ = ^f // refused E0202
	_ = -u
	_ = u + -1 // refused E0007
	s++ // refused E0202
	f++
	i += 0.5 // refused E0007
	i /= 0 // refused E0220
	f <<= 1 // refused E0202
}

func shifts() {
	_ = i << u << id << 2.0
	_ = i << f // refused E0202
	_ = i << 1.5 // refused E0007
	_ = i >> -1 // refused E0229
	_ = s << 1 // refused E0202
	var _ int = 1.0 << u
	var _ = 1.0 << u // refused E0202
	var _ float64 = 1 << u // refused E0202
	_ = float32(2 << u) // refused E0202
	_ = f + 1<<u // refused E0202
	_ = 1<<u == 2.0 // refused E0202
	var _ int8 = 200 << u // refused E0007
	var _ any = 4.0 << u // refused E0202
}

func comparisons() {
	_ = i == u // refused E0201
	_ = b < b // refused E0202
	_ = p < p // refused E0202
	_ = pt <= pt // refused E0202
	_ = list == list // refused E0226
	_ = list == nil
	_ = table != table // refused E0226
	_ = main == main // refused E0226
	_ = main != nil
	_ = holder == holder // refused E0226
	_ = [1][]int{} == [1][]int{} // refused E0226
	_ = [1]int{} == [2]int{} // refused E0201
	_ = nil == nil // refused E0226
	_ = i == nil // refused E0201
	_ = pt == nil // refused E0201
	_ = p == &f // refused E0201
	_ = boxed == pt
	_ = boxed == err
	_ = boxed == list // refused E0226
	_ = boxed < 1 // refused E0202
	_ = err == pt // refused E0201
	_ = err == speaker // refused E0201
	_ = 1 < i < 3 // refused E0201
	_ = 1 < i == b
}

func addresses() {
	_ = &Pt{}
	_ = &(pt)
	_ = &list[0]
	_ = &1 // refused E0228
	_ = &table[0] // refused E0228
	_ = &s[0] // refused E0228
	_ = &main // refused E0228
	_ = &Pt{}.X // refused E0228
	_ = &(i + 1) // refused E0228
	_ = *i // refused E0202
	_ = *nil // refused E0202
	_ = **p // refused E0202
}

func main() {}
