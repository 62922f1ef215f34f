// The results of `math` to the last bit, as sums over many arguments.
package main

import (
	"fmt"
	"math"
)

func digest(name string, f func(float64) float64) {
	var sum uint64
	add := func(x float64) {
		if y := f(x); y == y {
			sum = sum*31 + math.Float64bits(y)
		}
	}
	for _, x := range []float64{0, math.Copysign(0, -1), math.Inf(1), math.Inf(-1), math.NaN(), 1e-300, 709.7, -745, 1023.9} {
		add(x)
	}
	for n := -200.0; n <= 200; n++ {
		add(n)
		add(n / 200)
		add(n / 7.3)
		add(n * n * n)
		add(n * math.Pi / 180)
	}
	fmt.Println(name, f(0.5), f(27), sum)
}

func main() {
	digest("Cbrt", math.Cbrt)
	digest("Sin", math.Sin)
	digest("Cos", math.Cos)
	digest("Tan", math.Tan)
	digest("Asin", math.Asin)
	digest("Acos", math.Acos)
	digest("Atan", math.Atan)
	digest("Atan2", func(y float64) float64 { return math.Atan2(y, -3) })
	digest("Sinh", math.Sinh)
	digest("Cosh", math.Cosh)
	digest("Tanh", math.Tanh)
	digest("Exp", math.Exp)
	digest("Exp2", math.Exp2)
	digest("Log", math.Log)
	digest("Log2", math.Log2)
	digest("Log10", math.Log10)
	digest("Logb", math.Logb)
	digest("Gamma", math.Gamma)
	digest("Pow", func(x float64) float64 { return math.Pow(x, x) })
	digest("Pow", func(x float64) float64 { return math.Pow(x, 1.0/3) })
	digest("Pow", func(y float64) float64 { return math.Pow(-1.1, y) })
	fmt.Println(math.Pow10(-324), math.Pow10(-323), math.Pow10(-45), math.Pow10(23), math.Pow10(308), math.Pow10(309))
	logarithm, sign := math.Lgamma(-0.5)
	fmt.Printf("%.12f %.12f %.12f %.12f %.12f %d\n", math.Asinh(-3), math.Acosh(1.5), math.Atanh(0.7), math.Erfc(1), logarithm, sign)
	fmt.Println(math.FMA(0.1, 10, -1), math.Ilogb(1024), math.Nextafter32(1, 0))
}
