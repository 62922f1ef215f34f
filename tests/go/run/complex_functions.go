// The package math/cmplx, and a small Fourier transform.
package main

import (
	"fmt"
	"math"
	"math/cmplx"
)

func fft(xs []complex128) []complex128 {
	n := len(xs)
	if n == 1 {
		return xs
	}
	var even, odd []complex128
	for i := 0; i < n; i += 2 {
		even, odd = append(even, xs[i]), append(odd, xs[i+1])
	}
	even, odd = fft(even), fft(odd)
	out := make([]complex128, n)
	for k := range n / 2 {
		t := cmplx.Rect(1, -2*math.Pi*float64(k)/float64(n)) * odd[k]
		out[k], out[k+n/2] = even[k]+t, even[k]-t
	}
	return out
}
func main() {
	fmt.Println(cmplx.Sqrt(-5+12i), cmplx.Sqrt(-4), cmplx.Sqrt(2i), cmplx.Abs(3+4i), cmplx.Conj(1+1i), cmplx.Exp(1i*math.Pi)+1, cmplx.Pow(2i, 2))
	z := 0.5 - 1.25i
	fmt.Printf("%.9f\n", []complex128{cmplx.Log(z), cmplx.Log10(z), cmplx.Pow(z, z), cmplx.Sin(z), cmplx.Cos(z), cmplx.Tan(z), cmplx.Cot(z), cmplx.Tanh(z)})
	fmt.Printf("%.9f\n", []complex128{cmplx.Asin(z), cmplx.Acos(z), cmplx.Atan(z), cmplx.Asinh(-z), cmplx.Acosh(z), cmplx.Atanh(z)})
	fmt.Println(cmplx.IsNaN(cmplx.NaN()), cmplx.IsInf(cmplx.Inf()), cmplx.NaN())
	fmt.Printf("%.3f\n", fft([]complex128{1, 2, 3, 5, 0, 1, 0, 7}))
}
