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
	i = i64 // refused
	id = i // refused
	s = 'a' // refused
	s = []byte("a") // refused
	b = 0 // refused
	flag = i < 2
	flag = b // refused
	ints = plain
	plain = others
	ints = others // refused
	plain = [2]int{} // refused
	i = nil // refused
	s = nil // refused
	boxed = err
	err = boxed // refused
	i = boxed // refused
	err = "text" // refused
	var _ []any = plain // refused
	var _ *ID = &i // refused
	var _ *any = &i // refused
	var _ [3]int = [2]int{} // refused
	var _ struct{ X, Y int } = Pt{}
	var _ struct{ X, Z int } = Pt{} // refused
	var _ func(...int) = func([]int) {} // refused
	var _ func() any = point // refused
	var _ = nil // refused
	_ = nil // refused
}

func places() {
	fixed = 2 // refused
	s[0] = 'a' // refused
	points["a"].X = 1 // refused
	arrays["a"][0] = 1 // refused
	lists["a"][0] = 1
	point().X = 1 // refused
	pointer().X = 1
	point = nil // refused
	point() = Pt{} // refused
	i + 1 = 2 // refused
	plain[1:] = nil // refused
	boxed.(Pt).X = 1 // refused
	boxed.(*Pt).X = 1
	[2]int{}[0] = 1 // refused
	[]int{1}[0] = 1
	true = false // refused
	i = _ // refused
	_ += 1 // refused
}

func counts() {
	i, s = two()
	s, s = two() // refused
	i = two() // refused
	i, s, b = two() // refused
	i, s = 1 // refused
	i = 1, 2 // refused
	i, s, b = two(), true // refused
	_, flag = points["a"]
	_, i = points["a"] // refused
	i, b = plain[0] // refused
	i, b, b = boxed.(int) // refused
	i = main() // refused
}

func main() {}
