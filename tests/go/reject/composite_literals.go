// Malformed struct, array, slice and map literals.
package main

type Pt struct{ X, Y int }
type Line struct {
	From, To Pt
}
type Gap struct{ a, _ int }
type Ref *Pt

const one = 1

var n int

func structs() {
	_ = Pt{Y: 1}
	_ = Pt{1} // refused E0230
	_ = Pt{1, 2, 3} // refused E0230
	_ = Pt{X: 1, 2} // refused E0230
	_ = Pt{1, Y: 2} // refused E0230
	_ = Pt{Z: 1} // refused E0207
	_ = Pt{x: 1} // refused E0207
	_ = Pt{X: 1, X: 2} // refused E0102
	_ = Pt{0: 1} // refused E0230
	_ = Pt{"X": 1} // refused E0230
	_ = Pt{X: "1"} // refused E0201
	_ = Pt{1, 2.5} // refused E0007
	_ = Line{{1, 2}, Pt{}} // refused E0230
	_ = Line{From.X: 1} // refused E0230
	_ = Gap{1, 2}
	_ = Gap{_: 2} // refused E0207
	_ = struct{}{1} // refused E0230
}

func sequences() {
	_ = [2]int{one: 1, 0: 2}
	_ = [2]int{1, 2, 3} // refused E0230
	_ = [2]int{2: 1} // refused E0229
	_ = [2]int{1: 1, 2} // refused E0230
	_ = [0]int{0} // refused E0230
	_ = []int{-1: 1} // refused E0229
	_ = []int{n: 1} // refused E0219
	_ = []int{2.0: 1, 'a': 2}
	_ = []int{1.5: 1} // refused E0007
	_ = []int{"a": 1} // refused E0201
	_ = []int{0: 1, 0: 2} // refused E0102
	_ = [...]int{1, 2, one: 3} // refused E0102
	_ = []int{1: 1, 0: 2, 3} // refused E0102
	_ = []int{1, "2"} // refused E0201
	_ = []byte{255, 256} // refused E0007
	_ = []int{nil} // refused E0201
	_ = []int{{1}} // refused E0202
	_ = []any{{1, 2}} // refused E0202
	_ = []*Pt{{1, 2}, nil}
	_ = []**Pt{{1, 2}} // refused E0202
	_ = []*Pt{Pt{1, 2}} // refused E0201
	_ = []Pt{&Pt{1, 2}} // refused E0201
	_ = [][1]int{{1, 2}} // refused E0230
	_ = [n]int{} // refused E0219
}

func maps() {
	_ = map[int]int{n: 1, n: 2}
	_ = map[int]int{1} // refused E0230
	_ = map[int]int{1: 1, one: 2} // refused E0102
	_ = map[string]int{"ab": 1, "a" + "b": 2} // refused E0102
	_ = map[float64]int{1: 1, 1.0: 2} // refused E0102
	_ = map[bool]int{true: 1, 1 < 2: 2} // refused E0102
	_ = map[any]int{1: 1, 1.0: 2, int8(1): 3}
	_ = map[any]int{1: 1, int(1): 2} // refused E0102
	_ = map[Pt]Pt{{1, 2}: {}, {1, 2}: {}}
	_ = map[string]int{key: 1} // refused E0101
	_ = map[string]int{1: 1} // refused E0201
	_ = map[string]Pt{"a": {1}} // refused E0230
}

func others() {
	_ = int{} // refused E0202
	_ = string{"a"} // refused E0202
	_ = error{} // refused E0202
	_ = n{} // refused E0221
	_ = Missing{} // refused E0101
}

func main() {}
