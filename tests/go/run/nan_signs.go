// A NaN has the sign that the processor gives it, even where an optimiser could work it out beforehand.
package main

import (
	"fmt"
	"math"
	"strconv"
)

func quotient(a, b float64) float64 { return a / b }

func mean(sum, count int) float64 { return float64(sum) / float64(count) }

func main() {
	unknown, _ := strconv.ParseFloat("0", 64)
	expected := math.Signbit(unknown / unknown)
	zero, small := 0.0, float32(0)
	infinity := math.Inf(1)
	for _, nan := range []float64{
		zero / zero, quotient(0, 0), mean(0, 0), float64(small / small),
		infinity - infinity, infinity * zero, infinity / infinity, 1/zero + -1/zero,
	} {
		fmt.Println(nan, math.Signbit(nan) == expected)
	}
}
