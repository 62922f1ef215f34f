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
	_ = Pt{1} // refused
	_ = Pt{1, 2, 3} // refused
	_ = Pt{X: 1, 2} // refused
	_ = Pt{1, Y: 2} // refused
	_ = Pt{Z: 1} // refused
	_ = Pt{x: 1} // refused
	_ = Pt{X: 1, X: 2} // refused
	_ = Pt{0: 1} // refused
	_ = Pt{"X": 1} // refused
	_ = Pt{X: "1"} // refused
	_ = Pt{1, 2.5} // refused
	_ = Line{{1, 2}, Pt{}} // refused
	_ = Line{From.X: 1} // refused
	_ = Gap{1, 2}
	_ = Gap{_: 2} // refused
	_ = struct{}{1} // refused
}

func sequences() {
	_ = [2]int{one: 1, 0: 2}
	_ = [2]int{1, 2, 3} // refused
	_ = [2]int{2: 1} // refused
	_ = [2]int{1: 1, 2} // refused
	_ = [0]int{0} // refused
	_ = []int{-1: 1} // refused
	_ = []int{n: 1} // refused
	_ = []int{2.0: 1, 'a': 2}
	_ = []int{1.5: 1} // refused
	_ = []int{"a": 1} // refused
	_ = []int{0: 1, 0: 2} // refused
	_ = [...]int{1, 2, one: 3} // refused
	_ = []int{1: 1, 0: 2, 3} // refused
	_ = []int{1, "2"} // refused
	_ = []byte{255, 256} // refused
	_ = []int{nil} // refused
	_ = []int{{1}} // refused
	_ = []any{{1, 2}} // refused
	_ = []*Pt{{1, 2}, nil}
	_ = []**Pt{{1, 2}} // refused
	_ = []*Pt{Pt{1, 2}} // refused
	_ = []Pt{&Pt{1, 2}} // refused
	_ = [][1]int{{1, 2}} // refused
	_ = [n]int{} // refused
}

func maps() {
	_ = map[int]int{n: 1, n: 2}
	_ = map[int]int{1} // refused
	_ = map[int]int{1: 1, one: 2} // refused
	_ = map[string]int{"ab": 1, "a" + "b": 2} // refused
	_ = map[float64]int{1: 1, 1.0: 2} // refused
	_ = map[bool]int{true: 1, 1 < 2: 2} // refused
	_ = map[any]int{1: 1, 1.0: 2, int8(1): 3}
	_ = map[any]int{1: 1, int(1): 2} // refused
	_ = map[Pt]Pt{{1, 2}: {}, {1, 2}: {}}
	_ = map[string]int{key: 1} // refused
	_ = map[string]int{1: 1} // refused
	_ = map[string]Pt{"a": {1}} // refused
}

func others() {
	_ = int{} // refused
	_ = string{"a"} // refused
	_ = error{} // refused
	_ = n{} // refused
	_ = Missing{} // refused
}

func main() {}
