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
	_ = Out{x: 1, In: In{}} // refused E0230
	_ = Out{In: In{}, x: 1} // refused E0230
	_ = Out{x: 1, x: 2} // refused E0102
	_ = Out{y: 1} // refused E0227
	_ = Out{M: nil} // refused E0207
	_ = Out{x: "one"} // refused E0201
	_ = Behind{x: 1} // refused E0230
	_ = string(1 << n) // refused E0201
	_ = Text('a' + 1<<n) // refused E0201
	_ = []byte(1 << n) // refused E0224
	_ = float64(1 << n) // refused E0202
	_ = string(rune(1 << n))
	_ = any(1 << n)
	_ = 1 << half // refused E0202
	_ = 1 << real // refused E0202
	_ = min(-1, 1, n) // refused E0007
	_ = max(-1, 1, n) // refused E0007
	_ = 1e20000 // refused E0007
	_ = int(1e20000) // refused E0007
	_ = int(1e-20000) // refused E0007
	_ = 1 / 1e-20000 // refused E0007
	_ = 1e999999999 * 0 // refused E0406
}
