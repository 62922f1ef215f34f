// Rounding, roots, limits and bit patterns from package math.
package main

import (
	"fmt"
	"math"
)

func rounding() {
	for _, x := range []float64{2.5, -2.5, 0.49999999999999994, -0.2, 7, 1e17} {
		fmt.Println(math.Floor(x), math.Ceil(x), math.Trunc(x), math.Round(x), math.Abs(x))
	}
}

func limits() {
	fmt.Println(math.MaxInt8, math.MinInt16, math.MaxUint16, math.MaxInt32, math.MinInt64, math.MaxInt)
	fmt.Println(uint64(math.MaxUint64), math.MaxUint64/math.MaxUint32)
	fmt.Println(math.MaxFloat64, math.SmallestNonzeroFloat64, math.MaxFloat32)
	fmt.Println(math.Pi, float32(math.Pi), math.E, math.Sqrt2, math.Pi-3.141592653589793)
}

func bits() {
	fmt.Printf("%x %x\n", math.Float64bits(-1.5), math.Float32bits(0.15625))
	fmt.Println(math.Float64frombits(0x3ff0000000000001), math.Float32frombits(0x7f800000))
	minus := math.Copysign(0, -1)
	fmt.Println(minus, math.Signbit(minus), math.Abs(minus), math.Sqrt(minus))
}

func main() {
	rounding()
	limits()
	bits()
	fmt.Println(math.Sqrt(2), math.Sqrt(144), math.Sqrt(-1))
	fmt.Println(math.Pow(2, 10), math.Pow(2, -2), math.Pow(0, 0), math.Pow(-8, 0.5))
	fmt.Println(math.Mod(7.5, 2), math.Mod(-7, 3), math.Mod(1, 0))
	fmt.Println(math.Modf(-3.25))
	fmt.Println(math.Max(1, math.NaN()), math.Min(1, math.Inf(-1)))
	fmt.Println(math.IsNaN(math.NaN()), math.IsInf(math.Inf(-1), 1), math.IsInf(math.Inf(-1), 0))
	fmt.Printf("%.6f %.6f %.6f %.6f\n", math.Sin(1), math.Cos(1), math.Tan(1), math.Atan2(1, -1))
	fmt.Printf("%.6f %.6f %.6f %.6f %.6f\n", math.Exp(2), math.Log(10), math.Log2(10), math.Log10(2), math.Hypot(3, 4))
}
