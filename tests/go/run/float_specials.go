// Infinities, NaN, signed zero and conversions between floats and integers.
package main

import "fmt"

func compare(a, b float64) {
	fmt.Println(a, b, a == b, a != b, a < b, a <= b, a > b, a >= b, !(a < b))
}

func main() {
	var zero float64
	inf, nan, minus := 1/zero, zero/zero, -zero
	compare(nan, nan)
	compare(nan, 1)
	compare(zero, minus)
	compare(-inf, inf)
	fmt.Println(inf-inf, inf*0, 1/inf, -1/inf, 1/minus, inf+1)
	fmt.Println(0-zero, minus+0, minus-0, minus*1, zero*-1, minus+minus)
	if nan >= 0 || nan < 0 {
		fmt.Println("ordered")
	} else {
		fmt.Println("unordered")
	}
	switch nan {
	case nan:
		fmt.Println("equal")
	default:
		fmt.Println("no case")
	}
	for _, f := range []float64{2.99, -2.99, 0.5, -0.5, 127.9} {
		fmt.Print(int(f), int8(f), " ")
	}
	fmt.Println()
	high := 1.5e19
	fmt.Println(uint64(high), uint32(high/4e9), int64(-high/2))
	var all uint64 = 1<<64 - 1
	var odd int64 = 1<<53 + 1
	fmt.Println(float64(all), int64(float64(odd)), int64(float64(odd+2)))
	pair := [2]float64{minus, 1}
	fmt.Println(pair == [2]float64{0, 1}, any(nan) == any(nan), any(minus) == any(zero))
	pair[1] = nan
	fmt.Println(pair == pair, pair != pair)
}
