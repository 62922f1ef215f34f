// Dynamic dispatch, copies in interfaces, and interface comparison.
package main

import "fmt"

type Shape interface {
	Area() int
	Scale(by int) Shape
}

type Square int
type Rect struct{ w, h int }
type Dot struct{}
type Bars []int

func (s Square) Area() int          { return int(s * s) }
func (s Square) Scale(by int) Shape { return s * Square(by) }
func (r Rect) Scale(by int) Shape   { r.w *= by; r.h *= by; return r }
func (r Rect) Area() int            { return r.w * r.h }
func (Dot) Area() int               { return 0 }
func (d Dot) Scale(int) Shape       { return d }
func (b Bars) Area() int            { return len(b) }
func (b Bars) Scale(by int) Shape   { return make(Bars, len(b)*by) }

type Wrong struct{}

func (Wrong) Area() int64 { return 0 }

var _ Shape = (*Rect)(nil)

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	r := Rect{2, 3}
	shapes := []Shape{Square(3), r, &r, Dot{}, Bars{1, 2}}
	r.w = 10
	for _, s := range shapes {
		fmt.Printf("%T %v %d %d\n", s, s, s.Area(), s.Scale(2).Area())
	}
	fmt.Println(shapes[0] == Square(3), Rect{2, 3} == shapes[1], shapes[2] == &r, shapes[2] == &Rect{10, 3})
	var wide any = shapes[0]
	var part interface{ Area() int } = shapes[0]
	fmt.Println(wide == shapes[0], part == shapes[0], wide == 3, shapes[3] == Dot{})
	_, ok := any(Wrong{}).(interface{ Area() int })
	fmt.Println(ok, any(1) == any(int64(1)), any('a') == int32(97), any(1.0) == 1)
	var self any = &wide
	fmt.Println(*self.(*any), any(wide) == wide)
	try("different types", func() { fmt.Println(shapes[4] == shapes[0], shapes[4] != nil) })
	try("slices", func() { fmt.Println(shapes[4] == shapes[4]) })
	try("maps", func() { fmt.Println(any(map[int]int{}) == any(map[int]int{})) })
	try("functions", func() { fmt.Println(any(main) == any(main)) })
}
