// Promoted fields in literals, and the types that shifts take from their context.
package main

type In struct{ x, y int }
type Two struct{ y int }
type Out struct {
	In
	Two
	z int
}
type Behind struct{ *In }
type Text string

func (In) M() {}

const half float64 = 0.5

func main() {
	var n uint = 6
	var real float64 = 2
	_ = Out{x: 1, Two: Two{}, z: 2}
	_ = Out{x: 1, In: In{}} // refused
	_ = Out{In: In{}, x: 1} // refused
	_ = Out{x: 1, x: 2} // refused
	_ = Out{y: 1} // refused
	_ = Out{M: nil} // refused
	_ = Out{x: "one"} // refused
	_ = Behind{x: 1} // refused
	_ = string(1 << n) // refused
	_ = Text('a' + 1<<n) // refused
	_ = []byte(1 << n) // refused
	_ = float64(1 << n) // refused
	_ = string(rune(1 << n))
	_ = any(1 << n)
	_ = 1 << half // refused
	_ = 1 << real // refused
	_ = min(-1, 1, n) // refused
	_ = max(-1, 1, n) // refused
	_ = 1e20000 // refused
	_ = int(1e20000) // refused
	_ = int(1e-20000) // refused
	_ = 1 / 1e-20000 // refused
	_ = 1e999999999 * 0 // refused
}
