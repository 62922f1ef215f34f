// Values of the wrong type, and places that cannot be assigned to.
package main

type ID int
type Ints []int
type Others []int
type Pt struct{ X, Y int }
type Flag bool
type Alias = int

const fixed = 1

var (
	i      int
	i64    int64
	id     ID
	s      string
	b      bool
	flag   Flag
	ints   Ints
	others Others
	plain  []int
	boxed  any
	err    error
	points map[string]Pt
	arrays map[string][2]int
	lists  map[string][]int
)

func point() Pt          { return Pt{} }
func pointer() *Pt       { return nil }
func two() (int, string) { return 0, "" }

func types() {
	i = Alias(1)
	i = i64 // refused E0201
	id = i // refused E0201
	s = 'a' // refused E0201
	s = []byte("a") // refused E0201
	b = 0 // refused E0201
	flag = i < 2
	flag = b // refused E0201
	ints = plain
	plain = others
	ints = others // refused E0201
	plain = [2]int{} // refused E0201
	i = nil // refused E0201
	s = nil // refused E0201
	boxed = err
	err = boxed // refused E0225
	i = boxed // refused E0201
	err = "text" // refused E0225
	var _ []any = plain // refused E0201
	var _ *ID = &i // refused E0201
	var _ *any = &i // refused E0201
	var _ [3]int = [2]int{} // refused E0201
	var _ struct{ X, Y int } = Pt{}
	var _ struct{ X, Z int } = Pt{} // refused E0201
	var _ func(...int) = func([]int) {} // refused E0201
	var _ func() any = point // refused E0201
	var _ = nil // refused E0223
	_ = nil // refused E0223
}

func places() {
	fixed = 2 // refused E0303
	s[0] = 'a' // refused E0304
	points["a"].X = 1 // refused E0228
	arrays["a"][0] = 1 // refused E0228
	lists["a"][0] = 1
	point().X = 1 // refused E0228
	pointer().X = 1
	point = nil // refused E0305
	point() = Pt{} // refused E0305
	i + 1 = 2 // refused E0305
	plain[1:] = nil // refused E0305
	boxed.(Pt).X = 1 // refused E0228
	boxed.(*Pt).X = 1
	[2]int{}[0] = 1 // refused E0228
	[]int{1}[0] = 1
	true = false // refused E0303
	i = _ // refused E0101
	_ += 1 // refused E0101
}

func counts() {
	i, s = two()
	s, s = two() // refused E0201
	i = two() // refused E0314
	i, s, b = two() // refused E0314
	i, s = 1 // refused E0314
	i = 1, 2 // refused E0314
	i, s, b = two(), true // refused E0222
	_, flag = points["a"]
	_, i = points["a"] // refused E0201
	i, b = plain[0] // refused E0314
	i, b, b = boxed.(int) // refused E0314
	i = main() // refused E0215
}

func main() {}
