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
	_ = int(2.5) // refused E0007
	_ = uint(-1) // refused E0007
	_ = byte(300) // refused E0007
	_ = int8(uint8(200)) // refused E0007
	_ = float32(1e100) // refused E0007
	_ = string('a')
	_ = string(65.0) // refused E0224
	_ = int("1") // refused E0224
	_ = bool(1) // refused E0224
	_ = int(nil) // refused E0201
	_ = string(nil) // refused E0201
	_ = []int(nil)
	_ = Pt(nil) // refused E0201
}

func values() {
	_ = uint8(f)
	_ = string(f) // refused E0224
	_ = int(b) // refused E0224
	_ = bool(i) // refused E0224
	_ = float64(s) // refused E0224
	_ = string(b) // refused E0224
	_ = []rune(s)
	_ = []int(s) // refused E0224
	_ = []uint16(s) // refused E0224
	_ = string(ints) // refused E0224
	_ = []rune(bytes) // refused E0224
	_ = []ID(ints) // refused E0224
	_ = []any(ints) // refused E0224
	_ = string([2]byte{}) // refused E0224
	_ = [2]int(ints)
	_ = (*[2]int)(ints)
	_ = [2]int64(ints) // refused E0224
	_ = []int([2]int{}) // refused E0224
	_ = [3]int([2]int{}) // refused E0224
	_ = [2]byte(s) // refused E0224
	_ = (*ID)(p)
	_ = (*int64)(p) // refused E0224
	_ = (**ID)(&p) // refused E0224
	_ = uintptr(p) // refused E0224
	_ = (*int)(i) // refused E0224
	_ = Tagged(pt)
	_ = (*Tagged)(&pt)
	_ = Swapped(pt) // refused E0224
	_ = struct{ X int }(pt) // refused E0224
	_ = int(boxed) // refused E0224
	_ = Speaker(pt) // refused E0225
	_ = Speaker(boxed) // refused E0225
	_ = (func(int))(main) // refused E0224
	_ = map[ID]int(map[int]int{}) // refused E0224
	_ = int() // refused E0203
	_ = int(i, i) // refused E0203
	_ = int(i)
	_ = []int(ints...) // refused E0016
}

func main() {}
