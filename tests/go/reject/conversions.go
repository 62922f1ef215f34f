// Conversions between types that cannot be converted.
package main

type Pt struct{ X, Y int }
type Tagged struct {
	X int `k:"x"`
	Y int
}
type Swapped struct{ Y, X int }
type ID int
type Speaker interface{ Speak() }

var (
	i     int
	f     float64
	s     string
	b     bool
	ints  []int
	bytes []byte
	p     *int
	pt    Pt
	boxed any
)

func constants() {
	_ = int(2.0)
	_ = int(2.5) // refused
	_ = uint(-1) // refused
	_ = byte(300) // refused
	_ = int8(uint8(200)) // refused
	_ = float32(1e100) // refused
	_ = string('a')
	_ = string(65.0) // refused
	_ = int("1") // refused
	_ = bool(1) // refused
	_ = int(nil) // refused
	_ = string(nil) // refused
	_ = []int(nil)
	_ = Pt(nil) // refused
}

func values() {
	_ = uint8(f)
	_ = string(f) // refused
	_ = int(b) // refused
	_ = bool(i) // refused
	_ = float64(s) // refused
	_ = string(b) // refused
	_ = []rune(s)
	_ = []int(s) // refused
	_ = []uint16(s) // refused
	_ = string(ints) // refused
	_ = []rune(bytes) // refused
	_ = []ID(ints) // refused
	_ = []any(ints) // refused
	_ = string([2]byte{}) // refused
	_ = [2]int(ints)
	_ = (*[2]int)(ints)
	_ = [2]int64(ints) // refused
	_ = []int([2]int{}) // refused
	_ = [3]int([2]int{}) // refused
	_ = [2]byte(s) // refused
	_ = (*ID)(p)
	_ = (*int64)(p) // refused
	_ = (**ID)(&p) // refused
	_ = uintptr(p) // refused
	_ = (*int)(i) // refused
	_ = Tagged(pt)
	_ = (*Tagged)(&pt)
	_ = Swapped(pt) // refused
	_ = struct{ X int }(pt) // refused
	_ = int(boxed) // refused
	_ = Speaker(pt) // refused
	_ = Speaker(boxed) // refused
	_ = (func(int))(main) // refused
	_ = map[ID]int(map[int]int{}) // refused
	_ = int() // refused
	_ = int(i, i) // refused
	_ = int(i)
	_ = []int(ints...) // refused
}

func main() {}
