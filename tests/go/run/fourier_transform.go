// A fast Fourier transform that multiplies polynomials.
package main

import (
	"fmt"
	"math"
	"math/cmplx"
)

func transform(a []complex128, sign float64) []complex128 {
	n := len(a)
	if n == 1 {
		return a
	}
	var halves [2][]complex128
	for i, x := range a {
		halves[i%2] = append(halves[i%2], x)
	}
	even, odd := transform(halves[0], sign), transform(halves[1], sign)
	result := make([]complex128, n)
	for k := range n / 2 {
		t := cmplx.Rect(1, sign*2*math.Pi*float64(k)/float64(n)) * odd[k]
		result[k], result[k+n/2] = even[k]+t, even[k]-t
	}
	return result
}

func main() {
	a := transform([]complex128{1, 2, 3, 7: 0}, 1)
	b := transform([]complex128{4, 5, 6, 7, 7: 0}, 1)
	fmt.Printf("%.3f\n", a[1:3])
	for i := range a {
		a[i] *= b[i]
	}
	for _, c := range transform(a, -1)[:6] {
		fmt.Print(math.Round(real(c/8)), " ")
	}
	fmt.Println()
}
