// Multiple and named results, bare returns, and calls that forward whole tuples.
package main

import "fmt"

type Span struct{ lo, hi int }

func divide(a, b int) (q, r int) {
	q = a / b
	r = a % b
	return
}

func swapped() (a, b int) {
	a, b = 1, 2
	return b, a
}

func rotated() (a, b, c Span) {
	a, b, c = Span{1, 1}, Span{2, 2}, Span{3, 3}
	return b, c, Span{a.hi, b.lo}
}

func blanks(_ int, _ string) (_ int, s string, _ *int) {
	s = "only"
	return
}

func shadowed() (n int) {
	n = 1
	{
		n := 5
		return n + 1
	}
}

func wide() (int8, float32, string, [2]int, bool, error, uint64) {
	return -1, 0.5, "s", [2]int{1, 2}, true, nil, 1 << 63
}

func boxed() (any, any) { return divide(9, 4) }

func show(a any, b int) { fmt.Println("show", a, b) }

func growth() ([]int, int, int) { return []int{1}, 2, 3 }

func buffers() ([]int, []int) { return make([]int, 2), []int{1, 2, 3} }

var first, second = divide(23, 5)

func main() {
	fmt.Println(divide(divide(47, 7)))
	fmt.Println(swapped())
	fmt.Println(rotated())
	fmt.Println(blanks(0, ""))
	fmt.Println(shadowed(), first, second)
	fmt.Println(wide())
	fmt.Println(boxed())
	show(swapped())
	fmt.Println(append(growth()), copy(buffers()))
	var anything any
	var span Span
	anything, span.hi = divide(7, 2)
	_, _, text, pair, _, err, _ := wide()
	wide()
	fmt.Println(anything, span, text, pair, err)
}
