// The ways in which a report on Go can word an operation, a place, a bound or a literal.
package main

import (
	"fmt"
	"strings"
)

type Point struct{ x, y int }
type Pointer *Point
type Inner struct{ Point }
type Outer struct{ *Point }
type Embeds struct{ Pointer } // E0202

func (p *Point) Move()     {}
func (a, b Point) Two()    {} // E0121
func (n int) Foreign()     {} // E0121
func (p Pointer) Pointed() {} // E0121

func operations(n int, p Point) {
	_ = append(n, 1) // E0202
	_ = cap(n) // E0202
	clear(n) // E0202
	copy(n, n) // E0202
	delete(n, 1) // E0202
	_ = len(n) // E0202
	_ = make(int) // E0202
	print(p) // E0202
	_ = int{} // E0202
	_ = *n // E0202
	_ = n[1:] // E0202
	_ = n.(int) // E0202
	for range p { // E0202
	}
	switch n.(type) { // E0202
	}
}

func places(s []int, v any) {
	_ = len(s...) // E0016
	var _ [...]int // E0016
	_ = "text"[0:1:2] // E0016
	_ = v.(type) // E0016
	_ = iota // E0016
	defer len(s) // E0016
	fallthrough // E0016
}

func values() {
	_ = Point // E0221
	_ = fmt // E0221
}

func addresses(m map[int]Point) {
	_ = &m[0] // E0228
	m[0].x = 1 // E0228
	m[0].Move() // E0228
	_ = [2]int{}[:] // E0228
}

func bounds(a [2]int, n int) {
	_ = a[-1] // E0229
	_ = a[2] // E0229
	_ = a[2:1] // E0229
	_ = make([]int, 2, 1) // E0229
	_ = n << -1 // E0229
}

func literals() {
	_ = Point{{1}, 2} // E0230
	_ = (Point){} // E0230
	_ = [1]int{1, 2} // E0230
	_ = map[int]int{1} // E0230
	_ = Point{x: 1, 2} // E0230
	_ = strings.Reader{"", 0, 0} // E0230
	_ = Point{1: 1} // E0230
	_ = Inner{Point: Point{}, x: 1} // E0230
	_ = Outer{x: 1} // E0230
}

func main() {}
