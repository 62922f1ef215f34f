// Every float32 operation and conversion rounds to single precision, once.
package main

import (
	"fmt"
	"math"
)

const tenth32 float32 = 0.1

func add(a, b float32) float32 { return a + b }

func main() {
	var edge float32 = 1 << 24
	fmt.Println(edge+1 == edge, add(edge, 2), add(edge, 3), add(add(edge, 1), 1))
	fmt.Println(tenth32, float64(tenth32), float64(tenth32) == 0.1, tenth32 == 0.1)
	var sum float32
	for i := 0; i < 100; i++ {
		sum += 0.1
	}
	fmt.Println(sum, float64(sum))
	// Going through float64 first would round these twice.
	const above = 1 + 0x1p-24 + 0x1p-80
	wide := float64(above)
	fmt.Printf("%x %x\n", math.Float32bits(above), math.Float32bits(float32(wide)))
	var n int64 = 1<<60 + 1<<36 + 1
	fmt.Printf("%x %x\n", math.Float32bits(float32(n)), math.Float32bits(float32(float64(n))))
	var u uint64 = 1<<63 + 1<<39 + 1
	fmt.Printf("%x\n", math.Float32bits(float32(u)))
	one, three := float32(1), float32(3)
	fmt.Println(one/three, float64(one/three), float32(2)/3)
	var top float32 = math.MaxFloat32
	var bottom float32 = math.SmallestNonzeroFloat32
	fmt.Println(top, top*2, -top*2, bottom, bottom/2, bottom*3)
	fmt.Println(float32(1e-50), float32(16777217), float32(0.3), float32(1e10))
	const product = tenth32 * tenth32
	fmt.Println(product, float64(product))
	edge++
	fmt.Println(edge, int(edge))
	var boxed any = one / three
	fmt.Println(boxed, []float32{0.7, 1e-7}, struct{ f float32 }{2.2})
	fmt.Printf("%.10f %g %e\n", tenth32, tenth32, tenth32)
}
