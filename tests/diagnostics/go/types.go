package main

import "fmt"

type Point struct{ x, y int }
type Width struct{ size int }
type Height struct{ size int }
type Box struct {
	Width
	Height
}

type ByPointer struct{}
type OtherResult struct{}

func (*ByPointer) Error() string { return "" }
func (OtherResult) Error() int   { return 0 }

func pair() (int, int) { return 1, 2 }

var points map[string]Point
var sides [3]int
var list []int

var _ int = 2.5      // E0007
var _ = len(1)       // E0202
var _ = Point{}.z    // E0207
var _ list           // E0221
var _ = int          // E0221
var _ = fmt          // E0221
var _ = pair() + 1   // E0222
var _ = nil          // E0223
var _ = int("12")    // E0224
var _ = list == list // E0226
var _ = Box{}.size   // E0227

var _ error = Point{}       // E0225
var _ error = ByPointer{}   // E0225
var _ error = OtherResult{} // E0225

var _ = &points["a"]        // E0228
var _ = [3]int{}[:]         // E0228
var _ = ByPointer{}.Error() // E0228

var _ = sides[3]          // E0229
var _ = list[-1]          // E0229
var _ = list[2:1]         // E0229
var _ = make([]int, 3, 2) // E0229
var _ = 1 << -1           // E0229

var _ = Point{1}           // E0230
var _ = Point{x: 1, 2}     // E0230
var _ = Point{0: 1}        // E0230
var _ = [1]int{1, 2}       // E0230
var _ = map[int]int{1}     // E0230
var _ = Box{{1}, Height{}} // E0230

func main() {}
